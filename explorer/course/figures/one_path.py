"""Why one path can stand for the tree, and a shortcut for a new edge."""

from __future__ import annotations

import networkx as nx

from explorer.course.figures import examples
from explorer.course.figures.runs import PATH_ENDS, symbols, weighed
from explorer.course.figures.stops import on_vertices
from explorer.drawing import shapes
from explorer.drawing.folding_picture import Route
from explorer.drawing.layout import PATH_Y
from explorer.drawing.scene import DOWN, WIDTH, Highlights, Layer
from explorer.drawing.styles import State
from explorer.lessons.script import Button, Handle, Reply, Script, Stop
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.text import say, sentences
from solver.events import Candidate

_LAID_Y = PATH_Y + 26


def one_path() -> Script:
    script = Script(say("scene-title-one-path"), "", start=("swing", 1, -1))
    exhibit, trace = weighed(examples.deep_subtrees())
    exhibit.scene.keep(symbols(exhibit, PATH_ENDS))
    shortcut = trace.rows[1].candidates[-1]
    _swing(script, exhibit)
    _any_edge(script, exhibit)
    _inside_one_subtree(script, exhibit, shortcut)
    _from_inside(script, exhibit, shortcut)
    _three_cases(script, exhibit, shortcut)
    script.views |= {"cases": ("case", 1)}
    script.views |= {"edge": ("edge", "Q"), "poles": ("to", "S"), "from": ("from", "R")}
    script.ask(
        say("ask-inside"),
        ("from", "R"),
        Reply(say("ask-inside-pays"), say("ask-inside-pays-hint"), ("from", "P")),
        Reply(say("ask-inside-end"), say("ask-inside-end-why"), ("from", "A"), is_right=True),
        Reply(say("ask-inside-same"), say("ask-inside-same-hint"), ("from", "S")),
    )
    return script


def _swing(script: Script, exhibit: TreeExhibit) -> None:
    tree, path, last = exhibit.tree, exhibit.path, len(exhibit.spine.lengths)
    swings = [(place, side) for place, w in enumerate(tree.weights) if w for side in (-1, 1)]

    def tip(place: int, side: int) -> float:
        return tree.xs[place] + side * WIDTH * float(tree.weights[place] / path.diameter)

    stops = [
        Stop(
            tip(place, side),
            _LAID_Y,
            ("swing", place, side),
            say("scene-stop-swing", pole=tree.name_at(place), leftward=side < 0),
        )
        for place, side in swings
    ]
    for place, side in swings:
        x, weight, end = tree.xs[place], tree.weights[place], 0 if side < 0 else last
        laid, sweep, label = ((piece, place, side) for piece in ("laid", "sweep", "laid label"))
        at = tip(place, side), _LAID_Y
        tree.poles.draw(laid, shapes.line((x, _LAID_Y), at), Layer.ARCS)
        tree.poles.draw(sweep, shapes.quarter((x, _LAID_Y), at[0], tree.tip(place)[1]), Layer.EDGES)
        tree.poles.write(label, ((x + at[0]) / 2, _LAID_Y), str(weight), DOWN)
        left, right = sorted((place, end))
        walk = tree.trip(Route(left, right, climbs=False))
        pole: Highlights = {laid: State.MEASURED, sweep: State.RIVAL, label: State.ORANGE_TEXT}
        text = say(
            "scene-swing",
            pole=exhibit.name(place),
            height=exhibit.board.term(str(weight), pole, "orange"),
            end=exhibit.name(end),
            room=exhibit.trip_term(str(path.distance(left, right)), walk),
        )
        script.add(
            ("swing", place, side),
            exhibit.board,
            text,
            exhibit.parts(),
            walk | pole | {("pole", place): State.CURRENT_POLE},
            handles=[Handle(say("scene-handle-swing"), stops)],
        )


def _stops(exhibit: TreeExhibit, view: str, names: str) -> list[Stop]:
    tree = exhibit.tree
    return on_vertices(tree, {tree.names.index(name): (view, name) for name in names})


def _any_edge(script: Script, exhibit: TreeExhibit) -> None:
    tree, forest, x = exhibit.tree, exhibit.spine.forest, exhibit.tree.names.index("P")
    owners = dict(
        zip(exhibit.subtrees.vertices.tolist(), exhibit.subtrees.owners.tolist(), strict=True)
    )
    handles = [Handle(say("scene-handle-edge-end"), _stops(exhibit, "edge", "SCDQ"))]
    for name in "SCDQ":
        y, length = tree.names.index(name), exhibit.instance.shortcut_length("P", name)
        marks, _, diameter = tree.augmented(x, y, length)
        edge, legs = exhibit.edge(x, y, "green"), [forest.depth(x), length, forest.depth(y)]
        text = say("scene-useless-edge", edge=edge, diameter=str(diameter))
        if owners[x] != owners[y]:
            stand_in = Candidate(owners[x], owners[y], sum(legs), x, y, length)
            marks |= tree.arc(stand_in, State.TOP_ARC, State.BLUE_TEXT)
            text = say(
                "scene-stand-in",
                edge=edge,
                shortcut=exhibit.link(stand_in, "blue"),
                sum=exhibit.show.sum(legs),
                with_edge=str(diameter),
                with_shortcut=str(exhibit.path.probe(stand_in).diameter),
            )
        parts = exhibit.parts(folded=False)
        script.add(("edge", name), exhibit.board, text, parts, marks, handles=handles)


def _trip(exhibit: TreeExhibit, graph: nx.Graph, start: str, end: str) -> tuple[list[int], str]:
    """Its vertices and its length."""
    way = nx.dijkstra_path(graph, start, end)
    return list(map(exhibit.tree.names.index, way)), str(nx.path_weight(graph, way, "weight"))


def _inside_one_subtree(script: Script, exhibit: TreeExhibit, shortcut: Candidate) -> None:
    arc = exhibit.tree.arc(shortcut, State.TOP_ARC, State.BLUE_TEXT)
    handles = [Handle(say("scene-handle-trip-end"), _stops(exhibit, "to", "AS"))]
    for end in "AS":
        way, length = _trip(exhibit, exhibit.instance.graph, "R", end)
        trip = exhibit.tree.longest(way)
        text = say(
            "scene-trip",
            start=exhibit.vertex(way[0], "purple"),
            end=exhibit.vertex(way[-1], "purple"),
            length=exhibit.trip_term(length, trip),
        )
        parts = exhibit.parts(folded=False)
        script.add(("to", end), exhibit.board, text, parts, trip | arc, handles=handles)


def _edge_and_shortcut(exhibit: TreeExhibit, shortcut: Candidate) -> Highlights:
    tree, length = exhibit.tree, shortcut.edge_length
    marks = tree.shortcut(shortcut.x, shortcut.y, length, State.SHORTCUT, State.GREEN_TEXT)
    marks |= tree.arc(shortcut, State.TOP_ARC, State.BLUE_TEXT)
    return marks | symbols(exhibit, {shortcut.i: "vᵢ", shortcut.j: "vⱼ"})


def _three_cases(script: Script, exhibit: TreeExhibit, shortcut: Candidate) -> None:
    """The cases in the proof of Lemma 8, each with a trip between two tips."""
    graph = exhibit.instance.with_shortcut("P", "Q").graph
    cases = {1: ("Q", "F"), 2: ("A", "R"), 3: ("A", "F")}
    places = {"A": 0, "R": shortcut.i, "Q": shortcut.j, "F": len(exhibit.spine.lengths)}
    for case, (start, end) in cases.items():
        way, length = _trip(exhibit, graph, start, end)
        trip = exhibit.tree.longest(way, (shortcut.x, shortcut.y))
        text = say(
            "scene-same-trip",
            start=exhibit.vertex(way[0], "purple"),
            end=exhibit.vertex(way[-1], "purple"),
            crosses=shortcut.x in way and shortcut.y in way,
            with_edge=exhibit.trip_term(length, trip),
            shortcut=exhibit.link(shortcut, "blue"),
            with_shortcut=str(exhibit.path.trip(shortcut, places[start], places[end]).length),
        )
        marks = trip | _edge_and_shortcut(exhibit, shortcut)
        buttons = [Button(say("scene-case", number=k), ("case", k), k == case) for k in cases]
        parts = exhibit.parts(folded=False)
        script.add(("case", case), exhibit.board, text, parts, marks, buttons=buttons)


def _from_inside(script: Script, exhibit: TreeExhibit, shortcut: Candidate) -> None:
    tree, graph = exhibit.tree, exhibit.instance.with_shortcut("P", "Q").graph
    x, y = map(tree.names.index, "PQ")
    edge = _edge_and_shortcut(exhibit, shortcut)
    handles = [Handle(say("scene-handle-start"), _stops(exhibit, "from", "ARPS"))]
    from_end = say(
        "scene-from-end", first=exhibit.name(0), length=_trip(exhibit, graph, "A", "F")[1]
    )
    for start in "ARPS":
        way, length = _trip(exhibit, graph, start, "F")
        trip = tree.longest(way, (x, y))
        own = say(
            "scene-trip",
            start=exhibit.vertex(way[0], "purple"),
            end=exhibit.vertex(way[-1], "purple"),
            length=exhibit.trip_term(length, trip),
        )
        text = sentences(own, say("scene-all-legs") if start == "A" else from_end)
        parts = exhibit.parts(folded=False)
        script.add(("from", start), exhibit.board, text, parts, trip | edge, handles=handles)
