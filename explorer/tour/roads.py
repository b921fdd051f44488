"""The first two scenes: a new road on a map, and the cycle that it makes."""

from __future__ import annotations

import math
from collections.abc import Hashable
from itertools import permutations

from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, WAITING, State
from explorer.lessons.script import Handle, Reply, Script, Stop
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.tour import examples
from solver.shortcut import best_shortcut


def which_road() -> Script:
    instance = examples.road_map()
    exhibit, towns = TreeExhibit(instance, instance.spine()), list(instance.graph)
    tree, best = exhibit.tree, best_shortcut(instance.graph, instance.rule)
    assert tree.map and best.edge
    script = Script(
        "Which road would you build?",
        "The longest trip between two towns sets how late an ambulance can be. You may build one "
        f"road: drag its ends. Can you find the best? Here there are {math.comb(len(towns), 2)} "
        "pairs to try. A thousand towns have half a million.",
        start=(towns.index("Dale"), towns.index("Fen")),
    )
    tree.show_spine()
    tree.scene.keep({("name", u): State.STRONG_TEXT for u in range(len(towns))})
    tree.scene.keep({("vertex", u): State.SPINE_VERTEX for u in range(len(towns))})
    tree.scene.keep({edge.key: State.SPINE_EDGE for edge in tree.edges})
    points = tree.map.points.tolist()

    for x, y in permutations(range(len(towns)), 2):
        length = instance.shortcut_length(towns[x], towns[y])
        marks, way, diameter = tree.augmented(min(x, y), max(x, y), length)
        marks[tree.note(f"longest trip: {diameter}")] = State.PURPLE_TEXT
        trip = [key for key, state in marks.items() if state is State.TRIP]
        verdict = f"It was {best.original_diameter}."
        if diameter == best.diameter:
            verdict = f"It was {best.original_diameter}, and no road does better!"
        others = range(len(towns))
        script.add(
            (x, y),
            exhibit.board,
            f"With {exhibit.edge(min(x, y), max(x, y), 'green')}, the "
            f"{exhibit.board.term('longest trip', trip, 'purple')} is {diameter}, from "
            f"{exhibit.vertex(way[0], 'purple')} to {exhibit.vertex(way[-1], 'purple')}. {verdict}",
            [tree.map.trunk, tree.map.branches],
            marks,
            on_map=True,
            handles=[
                Handle(
                    "One end of the road",
                    [Stop(points[u][0], points[u][1], (u, y), towns[u]) for u in others if u != y],
                ),
                Handle(
                    "Its other end",
                    [Stop(points[u][0], points[u][1], (x, u), towns[u]) for u in others if u != x],
                ),
            ],
        )

    def road(*ends: Hashable) -> Hashable:
        return tuple(map(towns.index, ends))

    script.ask(
        "Ash and Glen were the farthest apart. Why is the road between them not the best?",
        road("Ash", "Glen"),
        Reply(
            "It is too long to shorten any trip",
            "It does help: Ash and Glen are close now. But see where the longest trip has gone.",
            road("Ash", "Glen"),
        ),
        Reply(
            "Other towns are then farthest apart",
            f"The best road, {best.edge[0]}–{best.edge[1]}, serves them too. To judge a road, we "
            "must find the longest trip that it leaves.",
            road(*best.edge),
            is_right=True,
        ),
        Reply(
            "The shortest new road always wins",
            "This road is short, and the longest trip does not even use it.",
            road("Fen", "Ivy"),
        ),
    )
    return script


def cycle_and_poles() -> Script:
    tree = examples.road_map()
    edge = best_shortcut(tree.graph, tree.rule).edge
    assert edge
    instance = tree.with_shortcut(*edge)
    exhibit = CycleExhibit(instance, instance.spine())
    ring, skyline, board = exhibit.ring, exhibit.skyline, exhibit.board
    script = Script(
        "One cycle, and its poles",
        "The new road makes exactly one cycle, and all else hangs from it in trees. Cut the cycle "
        "and lay it flat. Drag along it: each tree folds into a pole, as tall as the tree is deep.",
        start=0,
    )
    ring.show_spine()
    new_road = ring.edge_between(*map(list(instance.graph).index, edge))
    assert new_road
    exhibit.scene.keep({new_road.key: State.SHORTCUT})
    stops = [
        Stop(skyline.x(place), skyline.y(0), place, ring.name_at(place)) for place in exhibit.places
    ]
    stops.append(Stop(skyline.x(0, 1), skyline.y(0), "folded", "All trees folded"))
    handles = [Handle("The tree to fold", stops, in_plot=True)]

    for place in exhibit.places:
        way, name = ring.deepest(place), exhibit.name(place, "orange")
        exhibit.scene.keep(exhibit.looks(place, WAITING) | {("weight", place): State.TEXT})
        measured: Highlights = ring.along(way, State.MEASURED)
        text = f"No tree hangs from {name}, so its pole has height 0."
        if len(way) > 1:
            height = board.term(str(exhibit.weights[place]), measured, "orange")
            end = exhibit.vertex(way[0])
            text = f"The tree at {name} reaches {end}, {height} away: that is its pole."
        marks = measured | exhibit.looks(place, CURRENT, 0)
        script.add(
            place, board, text, exhibit.parts(folded=False), marks, on_map=True, handles=handles
        )

    short, tall = sorted(exhibit.places, key=exhibit.weights.__getitem__)[-2:]
    total, marks = exhibit.trip(min(short, tall), max(short, tall))
    text = f"Each trip, like this one, goes down a pole, the short way round, and up: {total}."
    script.add("folded", board, text, exhibit.parts(), marks, handles=handles)
    script.views["folded"] = "folded"
    script.ask(
        "Why can one pole stand for a whole tree?",
        "folded",
        Reply(
            "Every trip into it passes its foot",
            "From there the longest goes on to the deepest town. Only trips that stay within one "
            "tree need a check of their own.",
            "folded",
            is_right=True,
        ),
        Reply(
            "No longest trip ever enters a tree",
            f"They do: a trip to {ring.names[ring.deepest(tall)[0]]} must climb all of this tree.",
            tall,
        ),
        Reply(
            "All trees here have the same depth",
            "Compare these poles. Each keeps the depth of its own tree.",
            short,
        ),
    )
    return script
