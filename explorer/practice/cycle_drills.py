"""Being Theorem 1. Each writer draws an instance, and gives up on one that lacks a kind of move."""

from __future__ import annotations

from collections.abc import Hashable
from random import Random

from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, DOMINATED, STACKED, TOP, WAITING, State
from explorer.instances.instance import Instance
from explorer.lessons.unicycle.exhibit import CycleExhibit, survivors_in
from explorer.practice.drill import Drill, Option
from explorer.practice.random_graphs import cycle_of_poles, cycle_with_trees
from explorer.text import listing
from solver import events
from solver.events import Discarded, Popped


def trace_of(instance: Instance) -> list[events.Event]:
    trace: list[events.Event] = []
    instance.solve(trace.append)
    return trace


def pole_marks(exhibit: CycleExhibit, place: int, lap: int = 0) -> list[Hashable]:
    return [exhibit.ring.at(place), ("pole", place), ("tip", place), ("foot", place, lap)]


def roof_over(exhibit: CycleExhibit, winner: int, loser: int) -> tuple[str, Highlights]:
    """Where the roof of one pole passes another, whether above it or not."""
    weights, distance = exhibit.weights, exhibit.cycle.distance(winner, loser)
    sign = "<" if weights[loser] < weights[winner] - distance else "≥"
    crosses = (
        abs(exhibit.skyline.x(winner) - exhibit.skyline.x(loser)) > exhibit.skyline.x(0, 1) / 2
    )
    lap = crosses * (-1 if winner > loser else 1)  # of the copy whose roof comes across the cut
    roof = exhibit.skyline.whole_roof(winner, TOP, lap) | exhibit.skyline.whole_roof(winner, TOP)
    return f"{weights[loser]} {sign} {weights[winner]} − {distance}", roof


def weigh(random: Random, level: int) -> Drill | None:
    instance = cycle_with_trees(random, 4 + 2 * level, 3 + level // 2, 2 + level // 3)
    exhibit = CycleExhibit(instance, instance.spine())
    ring, board, forest, subtrees = (
        exhibit.ring,
        exhibit.board,
        exhibit.spine.forest,
        exhibit.spine.subtrees(),
    )
    drill = Drill(
        instance,
        board,
        "Weigh the trees",
        "The weight of a cycle vertex is the distance to the farthest vertex of its tree.",
        "Add up the edges all the way from the cycle. The most edges need not be the farthest.",
    )
    ring.show_spine()
    drill.givens = ring.all_lengths()
    graph, plot = ring.parts(folded=False), exhibit.flat_parts
    for place in (p for p in exhibit.places if exhibit.weights[p]):
        root, options = exhibit.name(place, "orange"), []
        deepest = ring.along(ring.deepest(place), State.MEASURED)
        for vertex in sorted(subtrees.vertices[subtrees.owners == place][1:].tolist()):
            depth, way = forest.depth(vertex), forest.climb(vertex)
            is_right, marks = depth == exhibit.weights[place], ring.along(way, State.MEASURED)
            reason = (
                f"{exhibit.vertex(vertex)} is {depth} from {root}, and none is farther: that is the "
                "weight."
            )
            if is_right:
                marks |= exhibit.looks(place, CURRENT, 0)
            else:
                marks = ring.along(way, State.STACKED_POLE) | {
                    ring.band(ring.deepest(place)): State.TRIP
                }
                reason = (
                    f"{exhibit.vertex(vertex, 'blue')} is only {depth} from {root}. The "
                    f"{board.term('shaded way', deepest, 'purple')} is longer."
                )
            options.append(
                Option(
                    ring.names[vertex],
                    [("vertex", vertex), ("name", vertex)],
                    is_right,
                    reason,
                    marks,
                )
            )
        drill.task(
            f"Click the vertex that sets the weight of {root}.",
            graph,
            plot,
            {ring.at(place): State.CURRENT},
            options,
        )
        exhibit.scene.keep(exhibit.looks(place, WAITING))
    exhibit.fold()
    return drill.finish("Every tree has become a pole.", exhibit.parts(), {})


def mark_the_survivors(random: Random, level: int) -> Drill | None:
    instance = cycle_of_poles(random, 4 + 2 * level)
    trace = trace_of(instance)
    survivors, second = survivors_in(trace), trace[trace.index(events.HalfScanStarted()) :]
    crosses_the_cut = any(isinstance(event, Popped | Discarded) for event in second)
    if not 3 <= len(survivors) <= 2 + 2 * level or crosses_the_cut != (level > 1):
        return None
    exhibit = CycleExhibit.folded(instance)
    board, skyline, graph = exhibit.board, exhibit.skyline, exhibit.ring.parts(folded=True)
    plot = [skyline.first_lap, skyline.wrapped]
    drill = Drill(
        instance,
        board,
        "Mark the survivors",
        "A pole survives unless it is strictly under another's roof. Roofs fall by 1 for each "
        "unit of distance, and reach across the cut.",
        "Go from the left. Is a pole on either side still taller, once its distance is taken off?",
    )
    for before, survivor in zip([-1, *survivors], survivors, strict=False):
        options = []
        for place in exhibit.places[before + 1 :]:
            name, marks = exhibit.name(place, "orange"), exhibit.looks(place, CURRENT, 0)
            others = (u for u in exhibit.places if u != place)
            rival = max(others, key=lambda u: exhibit.weights[u] - exhibit.cycle.distance(u, place))
            test, roof = roof_over(exhibit, rival, place)
            reason = f"{name} is under the roof of {exhibit.name(rival, 'blue')}: {test}."
            if place == survivor:
                reason = (
                    f"The highest roof at {name} is that of {exhibit.name(rival, 'blue')}, and "
                    f"{test}."
                )
            elif place in survivors:
                roof = skyline.whole_roof(survivor, TOP)
                reason = f"{name} does survive, but so does an earlier pole, whose roof is drawn."
            options.append(
                Option(
                    exhibit.ring.name_at(place),
                    pole_marks(exhibit, place),
                    place == survivor,
                    reason,
                    roof | marks,
                )
            )
        prompt = (
            f"Click the next survivor after {exhibit.name(before, 'blue')}."
            if before >= 0
            else "Click the first survivor from the left."
        )
        drill.task(prompt, graph, plot, {}, options)
        for place in range(before + 1, survivor):
            exhibit.scene.keep(exhibit.looks(place, DOMINATED))
        exhibit.scene.keep(exhibit.looks(survivor, STACKED))
    exhibit.show_survivors(survivors)
    return drill.finish(
        f"That is all: {listing(survivors, exhibit.name, 9)} make the skyline.", graph + plot, {}
    )


def find_the_farthest_pair(random: Random, level: int) -> Drill | None:
    instance = cycle_of_poles(random, 4 + 2 * level, tallest=8)
    trace = trace_of(instance)
    survivors = survivors_in(trace)
    if len(survivors) != 3 + level:
        return None
    exhibit = CycleExhibit.folded(instance)
    ring, skyline, graph = exhibit.ring, exhibit.skyline, exhibit.ring.parts(folded=True)
    plot = [skyline.first_lap, skyline.wrapped]
    drill = Drill(
        instance,
        exhibit.board,
        "Find the farthest pair",
        "A trip goes down one pole, the shorter way round, and up another. Each survivor needs to "
        "try only the two survivors beside its opposite point.",
        "Go half a lap from it. Then add up height and distance for the survivor on either side.",
    )
    exhibit.show_survivors(survivors)
    for swept in (event for event in trace if isinstance(event, events.Swept)):
        (length, u, best), options = swept.farther, []
        focus = exhibit.looks(u, CURRENT, 0)
        for v in (place for place in survivors if place != u):
            total, marks = exhibit.trip(u, v)
            is_right = exhibit.cycle.weighted_distance(u, v) == length
            reason = f"{exhibit.name(v, 'purple')} gives {total}, and no survivor gives more."
            if not is_right:
                more, better = exhibit.trip(u, best, lane=1)
                reason, marks = (
                    f"{exhibit.name(v, 'purple')} gives {total}, but another gives {more}.",
                    marks | better,
                )
            options.append(
                Option(
                    ring.name_at(v),
                    pole_marks(exhibit, v),
                    is_right,
                    reason,
                    marks | focus | ring.opposite(u),
                )
            )
        drill.task(
            f"Click the survivor that is farthest from {exhibit.name(u, 'orange')}.",
            graph,
            plot,
            focus,
            options,
        )
    _, a, b = next(event.across for event in trace if isinstance(event, events.Concluded))
    total, marks = exhibit.trip(a, b)
    return drill.finish(
        f"The best of these joins {exhibit.name(a)} and {exhibit.name(b)}: {total}.",
        graph + plot,
        marks,
    )
