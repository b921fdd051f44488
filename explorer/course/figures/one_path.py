"""Why one path can stand for the tree, and a shortcut for a new edge."""

from __future__ import annotations

import networkx as nx

from explorer.course.figures import examples
from explorer.course.figures.edge_proof import EdgeProof
from explorer.course.figures.runs import PATH_ENDS, symbols
from explorer.course.figures.stops import on_vertices
from explorer.course.figures.true_scale import weighed_to_scale
from explorer.drawing import shapes
from explorer.drawing.folding_picture import Route
from explorer.drawing.layout import PATH_Y
from explorer.drawing.scene import DOWN, WIDTH, Highlights, Layer
from explorer.drawing.styles import State
from explorer.lessons.script import Handle, Reply, Script, Stop
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.text import say
from solver.events import Candidate


def one_path() -> Script:
    script = Script(say("scene-title-one-path"), "", start=("swing", 1, -1))
    exhibit, trace = weighed_to_scale(examples.deep_subtrees())
    exhibit.scene.keep(symbols(exhibit, PATH_ENDS))
    shortcut = trace.rows[1].candidates[-1]
    _swing(script, exhibit)
    _any_edge(script, exhibit)
    _inside_one_subtree(script, exhibit, shortcut)
    EdgeProof(script, exhibit, shortcut).write()
    script.views |= {"edge": ("edge", "Q"), "poles": ("to", "S")}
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
            PATH_Y,
            ("swing", place, side),
            say("scene-stop-swing", pole=tree.name_at(place), leftward=side < 0),
        )
        for place, side in swings
    ]
    for place, side in swings:
        x, weight, end = tree.xs[place], tree.weights[place], 0 if side < 0 else last
        laid, sweep, label = ((piece, place, side) for piece in ("laid", "sweep", "laid label"))
        at = tip(place, side), PATH_Y
        tree.poles.draw(laid, shapes.line((x, PATH_Y), at), Layer.ARCS)
        tree.poles.draw(sweep, shapes.quarter((x, PATH_Y), at[0], tree.tip(place)[1]), Layer.EDGES)
        tree.poles.write(label, ((x + at[0]) / 2, PATH_Y), str(weight), DOWN)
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
        script.show(
            ("swing", place, side),
            exhibit,
            text,
            walk | pole | {("pole", place): State.CURRENT_POLE},
            Handle(say("scene-handle-swing"), stops),
        )


def _stops(exhibit: TreeExhibit, view: str, names: str) -> list[Stop]:
    tree = exhibit.tree
    return on_vertices(tree, {tree.names.index(name): (view, name) for name in names})


def _any_edge(script: Script, exhibit: TreeExhibit) -> None:
    tree, forest, x = exhibit.tree, exhibit.spine.forest, exhibit.tree.names.index("P")
    owners = dict(
        zip(exhibit.subtrees.vertices.tolist(), exhibit.subtrees.owners.tolist(), strict=True)
    )
    handle = Handle(say("scene-handle-edge-end"), _stops(exhibit, "edge", "SCDQ"))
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
        script.show(("edge", name), exhibit, text, marks, handle, folded=False)


def _inside_one_subtree(script: Script, exhibit: TreeExhibit, shortcut: Candidate) -> None:
    arc = exhibit.tree.arc(shortcut, State.TOP_ARC, State.BLUE_TEXT)
    handle = Handle(say("scene-handle-trip-end"), _stops(exhibit, "to", "AS"))
    for end in "AS":
        length, names = nx.single_source_dijkstra(exhibit.instance.graph, "R", end)
        way = list(map(exhibit.tree.names.index, names))
        trip = exhibit.tree.longest(way)
        text = say(
            "scene-trip",
            start=exhibit.vertex(way[0], "purple"),
            end=exhibit.vertex(way[-1], "purple"),
            length=exhibit.trip_term(str(length), trip),
        )
        script.show(("to", end), exhibit, text, trip | arc, handle, folded=False)
