"""The first two scenes: a new road on a map, and the cycle that it makes."""

from __future__ import annotations

from collections.abc import Hashable
from itertools import permutations

from explorer.course.figures import examples
from explorer.course.figures.stops import on_ground
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, WAITING, State
from explorer.lessons.script import Handle, Reply, Script, Stop
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.text import say, sentences
from solver.shortcut import best_shortcut
from solver.unicycle import farthest_pair


def which_road() -> Script:
    instance = examples.road_map()
    exhibit, towns = TreeExhibit(instance, instance.spine()), list(instance.graph)
    tree, best = exhibit.tree, best_shortcut(instance.graph, instance.rule)
    assert tree.map and best.edge

    def road(*ends: Hashable) -> Hashable:
        return tuple(map(towns.index, ends))

    script = Script(say("scene-title-road"), "", start=road("Dale", "Fen"))
    tree.show_spine()
    tree.scene.keep({("name", u): State.STRONG_TEXT for u in range(len(towns))})
    tree.scene.keep({("vertex", u): State.SPINE_VERTEX for u in range(len(towns))})
    tree.scene.keep({edge.key: State.SPINE_EDGE for edge in tree.edges})
    points = list(enumerate(tree.map.points.tolist()))

    for x, y in permutations(range(len(towns)), 2):
        first, second = sorted((x, y))
        length = instance.shortcut_length(towns[x], towns[y])
        marks, way, diameter = tree.augmented(first, second, length)
        marks[tree.note(say("scene-longest-label", length=str(diameter)))] = State.PURPLE_TEXT
        trip = [key for key, state in marks.items() if state is State.TRIP]
        text = say(
            "scene-road",
            road=exhibit.edge(first, second, "green"),
            trip=exhibit.board.span(trip, "purple"),
            length=str(diameter),
            start=exhibit.vertex(way[0], "purple"),
            end=exhibit.vertex(way[-1], "purple"),
            before=str(best.original_diameter),
        )
        praise = say("scene-road-best") if diameter == best.diameter else None
        one_end = [Stop(at[0], at[1], (u, y), towns[u]) for u, at in points if u != y]
        other_end = [Stop(at[0], at[1], (x, u), towns[u]) for u, at in points if u != x]
        script.add(
            (x, y),
            exhibit.board,
            sentences(text, praise),
            [tree.map.trunk, tree.map.branches],
            marks,
            on_map=True,
            handles=[
                Handle(say("scene-handle-road-end"), one_end),
                Handle(say("scene-handle-other-end"), other_end),
            ],
        )

    script.views["best"] = road(*best.edge)
    script.ask(
        say("ask-road"),
        road("Ash", "Glen"),
        Reply(say("ask-road-useless"), say("ask-road-useless-hint"), road("Ash", "Glen")),
        Reply(
            say("ask-road-others"),
            say("ask-road-others-why", road=f"{best.edge[0]}–{best.edge[1]}"),
            road(*best.edge),
            is_right=True,
        ),
        Reply(say("ask-road-shortest"), say("ask-road-shortest-hint"), road("Fen", "Ivy")),
    )
    return script


def cycle_and_poles() -> Script:
    tree = examples.road_map()
    edge = best_shortcut(tree.graph, tree.rule).edge
    assert edge
    instance = tree.with_shortcut(*edge)
    exhibit = CycleExhibit(instance, instance.spine())
    ring, skyline, board = exhibit.ring, exhibit.skyline, exhibit.board
    script = Script(say("scene-title-poles"), "", start=0)
    ring.show_spine()
    new_road = ring.edge_between(*map(list(instance.graph).index, edge))
    assert new_road
    exhibit.scene.keep({new_road.key: State.SHORTCUT})
    stops = on_ground(exhibit, {place: place for place in exhibit.places})
    stops.append(Stop(skyline.x(0, 1), skyline.y(0), "folded", say("scene-stop-folded")))
    handle = Handle(say("scene-handle-fold"), stops, in_plot=True)

    for place in exhibit.places:
        way, root = ring.deepest(place), exhibit.name(place, "orange")
        exhibit.scene.keep(exhibit.looks(place, WAITING) | {("weight", place): State.TEXT})
        measured: Highlights = ring.along(way, State.MEASURED)
        text = say("scene-no-tree", root=root)
        if len(way) > 1:
            height = board.term(str(exhibit.weights[place]), measured, "orange")
            text = say("scene-fold", root=root, farthest=exhibit.vertex(way[0]), height=height)
        marks = ring.all_lengths() | measured | exhibit.looks(place, CURRENT, 0)
        script.show(place, exhibit, text, marks, handle, folded=False, on_map=True)

    short, tall = sorted(exhibit.places, key=exhibit.weights.__getitem__)[-2:]
    start, end = sorted(farthest_pair(exhibit.cycle)[1:])
    total, marks = exhibit.trip(start, end)
    text = say("scene-folded", start=exhibit.name(start), end=exhibit.name(end), sum=total)
    script.show("folded", exhibit, text, marks, handle)
    script.views["folded"] = "folded"
    farthest = ring.names[ring.deepest(tall)[0]]
    script.ask(
        say("ask-poles"),
        "folded",
        Reply(say("ask-poles-root"), say("ask-poles-root-why"), "folded", is_right=True),
        Reply(say("ask-poles-never"), say("ask-poles-never-hint", farthest=farthest), tall),
        Reply(say("ask-poles-same"), say("ask-poles-same-hint"), short),
    )
    return script
