"""Why one path can stand for the tree, and why the critical pair suits every trip."""

from __future__ import annotations

import networkx as nx

from explorer.drawing import shapes
from explorer.drawing.folding_picture import Route
from explorer.drawing.layout import PATH_Y
from explorer.drawing.scene import DOWN, WIDTH, Highlights, Layer
from explorer.drawing.styles import State
from explorer.lessons.script import Handle, Reply, Script, Stop, pages
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.tour import examples
from explorer.tour.tree_scenes import weighed
from solver.events import Candidate

_PAGES = {"Swing": ("swing", 1, -1), "Any edge": ("edge", "Q"), "From inside": ("from", "R")}
_LAID_Y = PATH_Y + 26


def one_path() -> Script:
    script = Script(
        "One path stands for the tree",
        "Drag to swing each pole down along the path. None overhangs an end, or the path would "
        "not be a longest one.",
        start=_PAGES["Swing"],
    )
    exhibit = weighed(examples.deep_subtrees())[0]
    _swing(script, exhibit)
    _any_edge(script, exhibit)
    _from_inside(script, exhibit)
    script.ask(
        "A trip from R takes the new edge without climbing to B. Why does that change nothing?",
        ("from", "R"),
        Reply(
            "It still pays down + across + up",
            "Follow the trip from P. Which of the three legs does it skip?",
            ("from", "P"),
        ),
        Reply(
            "The trip from A is at least as long",
            "R is no deeper than the way to A, and that trip pays the full sum. So the least sum "
            "suits every trip.",
            ("from", "A"),
            is_right=True,
        ),
        Reply(
            "All starts in there cost the same",
            "This one climbs to B first, and costs more. Is any start farther out still?",
            ("from", "S"),
        ),
    )
    return script


def _swing(script: Script, exhibit: TreeExhibit) -> None:
    tree, path, last = exhibit.tree, exhibit.path, len(exhibit.spine.lengths)
    swings = [(place, side) for place, w in enumerate(tree.weights) if w for side in (-1, 1)]

    def tip(place: int, side: int) -> float:
        return tree.xs[place] + side * WIDTH * float(tree.weights[place] / path.diameter)

    stops = [
        Stop(tip(k, side), _LAID_Y, ("swing", k, side), f"{tree.name_at(k)} to the {way}")
        for k, side in swings
        for way in ["left" if side < 0 else "right"]
    ]
    for place, side in swings:
        x, weight, end = tree.xs[place], tree.weights[place], 0 if side < 0 else last
        laid, sweep, label = ((piece, place, side) for piece in ("laid", "sweep", "laid label"))
        at = tip(place, side), _LAID_Y
        tree.poles.draw(laid, shapes.line((x, _LAID_Y), at), Layer.ARCS)
        tree.poles.draw(sweep, shapes.quarter((x, _LAID_Y), at[0], tree.tip(place)[1]), Layer.EDGES)
        tree.poles.write(label, ((x + at[0]) / 2, _LAID_Y), str(weight), DOWN)
        room = path.distance(*sorted((place, end)))
        walk = tree.trip(Route(min(place, end), max(place, end), climbs=False))
        pole: Highlights = {laid: State.MEASURED, sweep: State.RIVAL, label: State.ORANGE_TEXT}
        script.add(
            ("swing", place, side),
            exhibit.board,
            f"The pole at {exhibit.name(place)} is {exhibit.board.term(str(weight), pole, 'orange')}, "
            f"and the way to {exhibit.name(end)} is {exhibit.trip_term(str(room), walk)}. So a trip "
            f"from its tip is no longer than the one from {exhibit.name(end)} that passes it.",
            exhibit.parts(),
            walk | pole | {("pole", place): State.CURRENT_POLE},
            handles=[Handle("The pole to swing", stops)],
            buttons=pages(_PAGES, "Swing"),
        )


def _stops(exhibit: TreeExhibit, page: str, names: str) -> list[Stop]:
    points = exhibit.tree.diagram.points.tolist()
    at = {name: points[exhibit.tree.names.index(name)] for name in names}
    return [Stop(x, y, (page, name), name) for name, (x, y) in at.items()]


def _any_edge(script: Script, exhibit: TreeExhibit) -> None:
    tree, forest, x = exhibit.tree, exhibit.spine.forest, exhibit.tree.names.index("P")
    owners = dict(
        zip(exhibit.subtrees.vertices.tolist(), exhibit.subtrees.owners.tolist(), strict=True)
    )
    for name in "SCDQ":
        y, length = tree.names.index(name), exhibit.instance.shortcut_length("P", name)
        marks, _, diameter = tree.augmented(x, y, length)
        edge, legs = exhibit.edge(x, y, "green"), [forest.depth(x), length, forest.depth(y)]
        text = f"{edge} stays in one subtree, and is useless: the path is still {diameter} long."
        if owners[x] != owners[y]:
            stand_in = Candidate(owners[x], owners[y], sum(legs), x, y, length)
            marks |= tree.arc(stand_in, State.TOP_ARC, State.BLUE_TEXT)
            text = (
                f"{edge} acts as a shortcut {exhibit.link(stand_in, 'blue')} of "
                f"{exhibit.show.sum(legs)}. The longest trip is {diameter} with the edge, and "
                f"{exhibit.path.probe(stand_in).diameter} with that shortcut."
            )
        script.add(
            ("edge", name),
            exhibit.board,
            text,
            exhibit.parts(folded=False),
            marks,
            lead="Drag the new edge's end. A trip from elsewhere must go down to the edge, across, "
            "and up again. So only that sum counts, and the least is best.",
            handles=[Handle("The end of the new edge", _stops(exhibit, "edge", "SCDQ"))],
            buttons=pages(_PAGES, "Any edge"),
        )


def _from_inside(script: Script, exhibit: TreeExhibit) -> None:
    tree, graph = exhibit.tree, exhibit.instance.with_shortcut("P", "Q").graph
    x, y = map(tree.names.index, "PQ")
    lengths, ways = nx.single_source_dijkstra(graph, "F")
    assert isinstance(lengths, dict) and isinstance(ways, dict)
    edge = tree.shortcut(x, y, graph["P"]["Q"]["weight"], State.SHORTCUT, State.GREEN_TEXT)
    for name in "ARPS":
        way = list(map(tree.names.index, ways[name]))
        trip = tree.longest(way, (x, y))
        own = exhibit.trip_term(str(lengths[name]), trip)
        text = f"From {exhibit.vertex(way[-1], 'purple')} to {exhibit.name(-1)} is {own}"
        script.add(
            ("from", name),
            exhibit.board,
            f"{text}, with the full sum."
            if name == "A"
            else f"{text}. From A it is {lengths['A']}.",
            exhibit.parts(folded=False),
            trip | edge,
            lead="A trip that starts inside the subtree may save some of the way down. But A lies "
            "at least as far out, so such a trip never matters. Drag the start.",
            handles=[Handle("Where the trip starts", _stops(exhibit, "from", "ARPS"))],
            buttons=pages(_PAGES, "From inside"),
        )
