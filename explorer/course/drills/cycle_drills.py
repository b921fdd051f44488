"""Being Theorem 1. Each writer draws an instance, and gives up on one that lacks a kind of move."""

from __future__ import annotations

from collections.abc import Hashable
from random import Random

from explorer.course.drills.drill import Drill, Option
from explorer.course.drills.random_graphs import cycle_of_poles, cycle_with_trees
from explorer.drawing.open_trees import open_trees
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import CURRENT, DOMINATED, STACKED, TOP, State
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.lessons.unicycle.trace import CycleTrace
from explorer.text import Term, listed, say
from solver.lengths import Length


def pole_marks(exhibit: CycleExhibit, place: int, lap: int = 0) -> list[Hashable]:
    return [exhibit.ring.at(place), ("pole", place), ("tip", place), ("foot", place, lap)]


def heights_in_plot_only(exhibit: CycleExhibit) -> Highlights:
    """A small ring has room for names and lengths, but not for a third label at each vertex."""
    return hidden(("weight", place) for place in exhibit.places)


def without_cycle_lengths(exhibit: CycleExhibit) -> Highlights:
    return hidden(("length", ("spine", place)) for place in exhibit.places)


def compare_with_roof(exhibit: CycleExhibit, low: int, high: int, distance: Length) -> Term:
    """As in "3 < 9 − 4": a pole against another's roof. As a term, it stays on one line."""
    weights = exhibit.weights
    sign = "<" if weights[low] < weights[high] - distance else "≥"
    return Term(f"{weights[low]} {sign} {weights[high]} − {distance}")


def _roof_toward(exhibit: CycleExhibit, high: int, low: int) -> Highlights:
    """The roof of one pole, with the copy that comes across the cut if that is nearer."""
    skyline = exhibit.skyline
    roof = skyline.whole_roof(high, TOP)
    half_a_lap = skyline.x(0, 1) / 2
    if abs(skyline.x(high) - skyline.x(low)) > half_a_lap:
        roof = skyline.whole_roof(high, TOP, -1 if high > low else 1) | roof
    return roof


def weigh(random: Random, level: int) -> Drill | None:
    instance = cycle_with_trees(random, 4 + 2 * level, 3 + level // 2, 2 + level // 3)
    exhibit = CycleExhibit(instance, instance.spine())
    ring, subtrees = exhibit.ring, exhibit.spine.subtrees()
    lead, hint = say("drill-weigh-lead"), say("drill-weigh-hint")
    drill = Drill(instance, exhibit.board, say("drill-weigh-title"), lead, hint)
    ring.show_spine()
    diagram = open_trees(ring)
    drill.givens = ring.all_lengths() | without_cycle_lengths(exhibit)
    for place in (p for p in exhibit.places if exhibit.weights[p]):
        below_the_root = subtrees.vertices[subtrees.owners == place][1:].tolist()
        options = [_as_farthest(exhibit, place, vertex) for vertex in sorted(below_the_root)]
        prompt = say("drill-weigh-ask", root=exhibit.name(place, "orange"))
        drill.task(
            prompt, [diagram.trunk, diagram.branches], (), {ring.at(place): State.CURRENT}, options
        )
    exhibit.fold()
    return drill.finish(say("drill-weigh-end"), exhibit.parts(), {})


def _as_farthest(exhibit: CycleExhibit, place: int, vertex: int) -> Option:
    """The answer that this vertex sets the weight of its root."""
    ring, forest, root = exhibit.ring, exhibit.spine.forest, exhibit.name(place, "orange")
    depth, way = forest.depth(vertex), forest.climb(vertex)
    is_right = depth == exhibit.weights[place]
    if is_right:
        marks = ring.along(way, State.MEASURED) | exhibit.looks(place, CURRENT, 0)
        name = exhibit.vertex(vertex)
        reason = say("drill-weigh-right", vertex=name, depth=str(depth), root=root)
    else:
        deepest = ring.deepest(place)
        marks = ring.along(way, State.STACKED_POLE) | {ring.band(deepest): State.TRIP}
        reason = say(
            "drill-weigh-wrong",
            vertex=exhibit.vertex(vertex, "blue"),
            depth=str(depth),
            root=root,
            way=exhibit.board.span(ring.along(deepest, State.MEASURED), "purple"),
        )
    clicks = [("vertex", vertex), ("name", vertex)]
    return Option(ring.names[vertex], clicks, is_right, reason, marks)


def mark_the_survivors(random: Random, level: int) -> Drill | None:
    instance = cycle_of_poles(random, 4 + 2 * level)
    trace = CycleTrace(instance)
    survivors, crosses_the_cut = trace.survivors, trace.dropped_late > 0
    if not 3 <= len(survivors) <= 2 + 2 * level or crosses_the_cut != (level > 1):
        return None
    exhibit = CycleExhibit.folded(instance)
    graph = exhibit.ring.parts(folded=True)
    plot = [exhibit.skyline.first_lap, exhibit.skyline.wrapped]
    lead, hint = say("drill-survivors-lead"), say("drill-survivors-hint")
    drill = Drill(instance, exhibit.board, say("drill-survivors-title"), lead, hint)
    drill.givens = exhibit.ring.all_lengths() | heights_in_plot_only(exhibit)
    for before, survivor in zip([-1, *survivors], survivors, strict=False):
        later = exhibit.places[before + 1 :]
        options = [_as_next_survivor(exhibit, place, survivor, survivors) for place in later]
        if before >= 0:
            prompt = say("drill-survivors-ask-next", before=exhibit.name(before, "blue"))
        else:
            prompt = say("drill-survivors-ask-first")
        drill.task(prompt, graph, plot, {}, options)
        for place in range(before + 1, survivor):
            exhibit.scene.keep(exhibit.looks(place, DOMINATED))
        exhibit.scene.keep(exhibit.looks(survivor, STACKED))
    exhibit.show_survivors(survivors)
    ending = say("drill-survivors-end", survivors=listed(map(exhibit.name, survivors), 9))
    return drill.finish(ending, graph + plot, {})


def _as_next_survivor(
    exhibit: CycleExhibit, place: int, next_survivor: int, survivors: tuple[int, ...]
) -> Option:
    def roof_height(other: int) -> Length:
        return exhibit.weights[other] - exhibit.cycle.distance(other, place)

    pole = exhibit.name(place, "orange")
    if place in survivors and place != next_survivor:
        roof = exhibit.skyline.whole_roof(next_survivor, TOP)
        reason = say("drill-survivors-too-late", pole=pole)
    else:
        rival = max((other for other in exhibit.places if other != place), key=roof_height)
        roof, high = _roof_toward(exhibit, rival, place), exhibit.name(rival, "blue")
        test = compare_with_roof(exhibit, place, rival, exhibit.cycle.distance(rival, place))
        if place == next_survivor:
            reason = say("drill-survivors-right", low=pole, high=high, test=test)
        else:
            reason = say("drill-roof", low=pole, under=True, high=high, test=test)
    label, marks = exhibit.ring.name_at(place), roof | exhibit.looks(place, CURRENT, 0)
    return Option(label, pole_marks(exhibit, place), place == next_survivor, reason, marks)


def find_the_farthest_pair(random: Random, level: int) -> Drill | None:
    instance = cycle_of_poles(random, 4 + 2 * level, tallest=8)
    trace = CycleTrace(instance)
    survivors = trace.survivors
    if len(survivors) != 3 + level:
        return None
    exhibit = CycleExhibit.folded(instance)
    ring, skyline, graph = exhibit.ring, exhibit.skyline, exhibit.ring.parts(folded=True)
    plot = [skyline.first_lap, skyline.wrapped]
    lead, hint = say("drill-farthest-lead"), say("drill-farthest-hint")
    drill = Drill(instance, exhibit.board, say("drill-farthest-title"), lead, hint)
    drill.givens = ring.all_lengths() | heights_in_plot_only(exhibit)
    exhibit.show_survivors(survivors)
    for swept in trace.sweeps:
        (length, u, best), options = swept.farther, []
        focus = exhibit.looks(u, CURRENT, 0)
        for v in (place for place in survivors if place != u):
            partner, (total, marks) = exhibit.name(v, "purple"), exhibit.trip(u, v)
            is_right = exhibit.cycle.weighted_distance(u, v) == length
            if is_right:
                reason = say("drill-farthest-right", partner=partner, sum=total)
            else:
                longer, its_marks = exhibit.trip(u, best, lane=1)
                reason = say("drill-farthest-wrong", partner=partner, sum=total, longer=longer)
                marks |= its_marks
            marks |= focus | ring.opposite(u)
            options.append(Option(ring.name_at(v), pole_marks(exhibit, v), is_right, reason, marks))
        prompt = say("drill-farthest-ask", start=exhibit.name(u, "orange"))
        drill.task(prompt, graph, plot, focus, options)
    _, a, b = trace.ending.across
    total, marks = exhibit.trip(a, b)
    ending = say("drill-farthest-end", start=exhibit.name(a), end=exhibit.name(b), sum=total)
    return drill.finish(ending, graph + plot, marks)
