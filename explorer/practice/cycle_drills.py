"""Being Theorem 1. Each writer draws an instance, and gives up on one that lacks a kind of move."""

from __future__ import annotations

from collections.abc import Hashable
from random import Random

from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, DOMINATED, STACKED, TOP, WAITING, State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import SideRow
from explorer.lessons.unicycle.scan_steps import duel
from explorer.lessons.unicycle.stage import Stage, survivors_in
from explorer.practice.drill import Drill, Option
from explorer.practice.random_graphs import cycle_of_poles, cycle_with_trees
from explorer.text import listing
from solver import events
from solver.events import Discarded, Popped, Pushed


def _trace(instance: Instance) -> list[events.Event]:
    trace: list[events.Event] = []
    instance.solve(trace.append)
    return trace


def _pole(stage: Stage, place: int) -> list[Hashable]:
    return [stage.ring.at(place), ("pole", place), ("tip", place), ("foot", place, 0)]


def _cover(stage: Stage, winner: int, loser: int) -> tuple[str, Highlights]:
    """Where the roof of one pole passes another, whether above it or not."""
    weights, distance = stage.weights, stage.cycle.distance(winner, loser)
    sign = "<" if weights[loser] < weights[winner] - distance else "≥"
    crosses = abs(stage.skyline.x(winner) - stage.skyline.x(loser)) > stage.skyline.x(0, 1) / 2
    lap = crosses * (-1 if winner > loser else 1)  # of the copy whose roof comes across the cut
    roof = stage.skyline.whole_roof(winner, TOP, lap) | stage.skyline.whole_roof(winner, TOP)
    return f"{weights[loser]} {sign} {weights[winner]} − {distance}", roof


def weigh(random: Random, level: int) -> Drill | None:
    instance = cycle_with_trees(random, 4 + 2 * level, 3 + level // 2, 2 + level // 3)
    stage = Stage(instance, instance.spine())
    ring, board, forest, subtrees = (
        stage.ring,
        stage.board,
        stage.spine.forest,
        stage.spine.subtrees(),
    )
    drill = Drill(
        instance,
        board,
        "Weigh the trees",
        "The weight of a cycle vertex is the distance to the farthest vertex of its tree.",
    )
    ring.show_spine()
    drill.givens = ring.all_lengths()
    graph, plot = ring.parts(folded=False), stage.flat_parts
    for place in (p for p in stage.places if stage.weights[p]):
        root, options = stage.name(place, "orange"), []
        deepest = ring.along(ring.deepest(place), State.MEASURED)
        for vertex in sorted(subtrees.vertices[subtrees.owners == place][1:].tolist()):
            depth, way = forest.depth(vertex), forest.climb(vertex)
            is_right, marks = depth == stage.weights[place], ring.along(way, State.MEASURED)
            reason = (
                f"{stage.vertex(vertex)} is {depth} from {root}, and none is farther: that is the "
                "weight."
            )
            if is_right:
                marks |= stage.looks(place, CURRENT, 0)
            else:
                marks = ring.along(way, State.STACKED_POLE) | {
                    ring.band(ring.deepest(place)): State.TRIP
                }
                reason = (
                    f"{stage.vertex(vertex, 'blue')} is only {depth} from {root}. The "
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
        stage.scene.keep(stage.looks(place, WAITING))
    stage.fold()
    return drill.finish("Every tree has become a pole.", stage.parts(), {})


def run_the_stack(random: Random, level: int) -> Drill | None:
    instance = cycle_of_poles(random, 4 + 2 * level)
    trace = _trace(instance)
    lap = trace[: trace.index(events.HalfScanStarted())]
    decisions = [event for event in lap if isinstance(event, events.Decision)]
    compared = [decision for decision in decisions if decision.top is not None]
    if len(set(map(type, compared))) < 3 or any(decision.distance is None for decision in compared):
        return None
    stage = Stage.folded(instance)
    board, skyline, graph = stage.board, stage.skyline, stage.ring.parts(folded=True)
    drill = Drill(
        instance,
        board,
        "Run the stack",
        "A roof falls by 1 for each unit of distance. Pop the top if it is strictly under the new "
        "pole's roof, and discard the new pole if it is strictly under the top's. Otherwise push.",
    )
    for decision in decisions:
        new, top = decision.place, decision.top
        if top is not None:
            a, b = stage.name(new, "orange"), stage.name(top, "blue")
            focus = stage.looks(new, CURRENT, 0) | stage.looks(top, TOP, 0)
            focus |= skyline.distance(skyline.x(top), skyline.x(new), str(decision.distance))
            roofs = focus | skyline.whole_roof(top, TOP) | skyline.whole_roof(new, CURRENT)
            over_top, over_new = _cover(stage, new, top)[0], _cover(stage, top, new)[0]
            popping = (
                f"{b} is {'' if isinstance(decision, Popped) else 'not '}under the roof of {a}: "
                f"{over_top}."
            )
            discarding = (
                f"{a} is {'' if isinstance(decision, Discarded) else 'not '}under the roof of "
                f"{b}: {over_new}."
            )
            pushing = {Popped: popping, Discarded: discarding}.get(
                type(decision), f"{popping} {discarding}"
            )
            names = stage.ring.name_at(new), stage.ring.name_at(top)
            options = [
                Option(f"Push {names[0]}", (), isinstance(decision, Pushed), pushing, roofs),
                Option(
                    f"Pop {names[1]}",
                    _pole(stage, top),
                    isinstance(decision, Popped),
                    popping,
                    roofs,
                ),
                Option(
                    f"Discard {names[0]}",
                    _pole(stage, new),
                    isinstance(decision, Discarded),
                    discarding,
                    roofs,
                ),
            ]
            prompt = f"Next is {a}, and the top is {b}. Click the one that is dominated, or push."
            drill.task(prompt, graph, stage.flat_parts, focus, options, board.side("top"))
        board.apply(decision, SideRow(stage.ring.name_at(new), str(stage.weights[new])))
        if isinstance(decision, Pushed):
            stage.scene.keep(stage.looks(new, STACKED))
        else:
            stage.scene.keep(stage.looks(duel(decision)[1], DOMINATED))
    stacked = [
        place
        for place in stage.places
        if stage.ring.name_at(place) in {row.name for row in board.stack}
    ]
    marks = {key: state for place in stacked for key, state in skyline.roof(place).items()}
    return drill.finish(
        "The first lap is done: the stack is the skyline so far.",
        stage.parts(),
        marks,
        board.side(),
    )


def mark_the_survivors(random: Random, level: int) -> Drill | None:
    instance = cycle_of_poles(random, 4 + 2 * level)
    trace = _trace(instance)
    survivors, second = survivors_in(trace), trace[trace.index(events.HalfScanStarted()) :]
    crosses_the_cut = any(isinstance(event, Popped | Discarded) for event in second)
    if not 3 <= len(survivors) <= 2 + 2 * level or crosses_the_cut != (level > 1):
        return None
    stage = Stage.folded(instance)
    board, skyline, graph = stage.board, stage.skyline, stage.ring.parts(folded=True)
    plot = [skyline.first_lap, skyline.wrapped]
    drill = Drill(
        instance,
        board,
        "Mark the survivors",
        "A pole survives unless it is strictly under another's roof. Roofs fall by 1 for each "
        "unit of distance, and reach across the cut.",
    )
    for before, survivor in zip([-1, *survivors], survivors, strict=False):
        options = []
        for place in stage.places[before + 1 :]:
            name, marks = stage.name(place, "orange"), stage.looks(place, CURRENT, 0)
            others = (u for u in stage.places if u != place)
            rival = max(others, key=lambda u: stage.weights[u] - stage.cycle.distance(u, place))
            test, roof = _cover(stage, rival, place)
            reason = f"{name} is under the roof of {stage.name(rival, 'blue')}: {test}."
            if place == survivor:
                reason = (
                    f"The highest roof at {name} is that of {stage.name(rival, 'blue')}, and "
                    f"{test}."
                )
            elif place in survivors:
                roof = skyline.whole_roof(survivor, TOP)
                reason = f"{name} does survive, but so does an earlier pole, whose roof is drawn."
            options.append(
                Option(
                    stage.ring.name_at(place),
                    _pole(stage, place),
                    place == survivor,
                    reason,
                    roof | marks,
                )
            )
        prompt = (
            f"Click the next survivor after {stage.name(before, 'blue')}."
            if before >= 0
            else "Click the first survivor from the left."
        )
        drill.task(prompt, graph, plot, {}, options)
        for place in range(before + 1, survivor):
            stage.scene.keep(stage.looks(place, DOMINATED))
        stage.scene.keep(stage.looks(survivor, STACKED))
    for place in stage.places:
        stage.scene.keep(
            skyline.roof(place) if place in survivors else stage.looks(place, DOMINATED)
        )
    return drill.finish(
        f"That is all: {listing(survivors, stage.name, 9)} make the skyline.", graph + plot, {}
    )


def find_the_farthest_pair(random: Random, level: int) -> Drill | None:
    instance = cycle_of_poles(random, 4 + 2 * level, tallest=8)
    trace = _trace(instance)
    survivors = survivors_in(trace)
    if len(survivors) != 3 + level:
        return None
    stage = Stage.folded(instance)
    ring, skyline, graph = stage.ring, stage.skyline, stage.ring.parts(folded=True)
    plot = [skyline.first_lap, skyline.wrapped]
    drill = Drill(
        instance,
        stage.board,
        "Find the farthest pair",
        "A trip goes down one pole, the shorter way round, and up another. Each survivor needs to "
        "try only the two survivors beside its opposite point.",
    )
    for place in stage.places:
        stage.scene.keep(
            stage.looks(place, STACKED) | skyline.roof(place)
            if place in survivors
            else stage.looks(place, DOMINATED)
        )
    for swept in (event for event in trace if isinstance(event, events.Swept)):
        (length, u, best), options = swept.farther, []
        focus = stage.looks(u, CURRENT, 0)
        for v in (place for place in survivors if place != u):
            total, marks = stage.trip(u, v)
            is_right = stage.cycle.weighted_distance(u, v) == length
            reason = f"{stage.name(v, 'purple')} gives {total}, and no survivor gives more."
            if not is_right:
                more, better = stage.trip(u, best, lane=1)
                reason, marks = (
                    f"{stage.name(v, 'purple')} gives {total}, but another gives {more}.",
                    marks | better,
                )
            options.append(
                Option(
                    ring.name_at(v),
                    _pole(stage, v),
                    is_right,
                    reason,
                    marks | focus | ring.opposite(u),
                )
            )
        drill.task(
            f"Click the survivor that is farthest from {stage.name(u, 'orange')}.",
            graph,
            plot,
            focus,
            options,
        )
    _, a, b = next(event.across for event in trace if isinstance(event, events.Concluded))
    total, marks = stage.trip(a, b)
    return drill.finish(
        f"The best of these joins {stage.name(a)} and {stage.name(b)}: {total}.",
        graph + plot,
        marks,
    )
