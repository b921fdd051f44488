"""Running the stack of Theorem 1: one lap, and at the last level the second scan and a tie."""

from __future__ import annotations

from random import Random

from explorer.course.drills.cycle_drills import (
    compare_with_roof,
    heights_in_plot_only,
    pole_marks,
    without_cycle_lengths,
)
from explorer.course.drills.drill import Contender, Drill, Option, stack_moves
from explorer.course.drills.random_graphs import cycle_of_poles
from explorer.drawing.styles import CURRENT, TOP
from explorer.lessons.stack import Stack
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.lessons.unicycle.trace import CycleTrace
from explorer.text import say, sentences
from solver.events import Decision, Discarded, HalfScanStarted, Popped, Rescanned

BOTH_SCANS = 4  # the level


def run_the_stack(random: Random, level: int) -> Drill | None:
    is_whole = level == BOTH_SCANS
    instance = cycle_of_poles(random, 7 if is_whole else 4 + 2 * level)
    trace = CycleTrace(instance)
    told = trace.events if is_whole else trace.first_scan
    compared = [event for event in told if isinstance(event, Decision) and event.top is not None]
    if len(set(map(type, compared))) < 3 or any(move.distance is None for move in compared):
        return None
    if is_whole and not (trace.dropped_late and _has_a_tie(trace, compared)):
        return None
    exhibit = CycleExhibit.folded(instance)
    lead = sentences(say("drill-stack-lead"), say("drill-stack-lead-second") if is_whole else None)
    drill = Drill(instance, exhibit.board, say("drill-stack-title"), lead, say("drill-stack-hint"))
    drill.givens = heights_in_plot_only(exhibit) | without_cycle_lengths(exhibit)
    stack, lifted = exhibit.new_stack(shades=False), set[int]()
    for event in told:
        if isinstance(event, HalfScanStarted):
            exhibit.flat_parts.append(exhibit.skyline.second_lap)
        elif isinstance(event, Rescanned):
            _lift_or_stop(drill, exhibit, stack, lifted, lifts=True)
            lifted.add(event.place)
            stack.lift()
        elif isinstance(event, Decision):
            if event.top is not None:
                _compare(drill, exhibit, stack, lifted, event)
            stack.apply(event)
    ending = say("drill-stack-end-first")
    if is_whole:
        _lift_or_stop(drill, exhibit, stack, lifted, lifts=False)
        exhibit.show_survivors(stack.places)
        ending = say("drill-stack-end-both")
    roofs = {key: state for place in stack.places for key, state in exhibit.shade(place).items()}
    return drill.finish(ending, exhibit.parts(), roofs, stack.side())


def _has_a_tie(trace: CycleTrace, compared: list[Decision]) -> bool:
    weights = trace.spine.weights()
    gaps = ((abs(weights[m.place] - weights[m.top or 0]), m.distance) for m in compared)
    return any(gap == distance for gap, distance in gaps)


def _compare(
    drill: Drill, exhibit: CycleExhibit, stack: Stack, lifted: set[int], move: Decision
) -> None:
    new, top, skyline, distance = move.place, stack.places[-1], exhibit.skyline, move.distance
    assert distance is not None
    lap, top_lap = int(new in lifted), int(top in lifted)
    terms = {new: exhibit.name(new, "orange", lap), top: exhibit.name(top, "blue", top_lap)}
    focus = exhibit.looks(new, CURRENT, lap) | exhibit.looks(top, TOP, top_lap)
    focus |= skyline.distance(skyline.x(top, top_lap), skyline.x(new, lap), str(distance))
    roofs = focus | skyline.whole_roof(top, TOP, top_lap) | skyline.whole_roof(new, CURRENT, lap)

    def contender(low: int, high: int, *, is_under: bool) -> Contender:
        test = compare_with_roof(exhibit, low, high, distance)
        verdict = say("drill-roof", low=terms[low], under=is_under, high=terms[high], test=test)
        clicks = pole_marks(exhibit, low, int(low in lifted))
        return Contender(exhibit.ring.name_at(low), clicks, verdict)

    newcomer = contender(new, top, is_under=isinstance(move, Discarded))
    on_top = contender(top, new, is_under=isinstance(move, Popped))
    options = stack_moves(move, newcomer, on_top, roofs)
    prompt = say("drill-stack-ask", new=terms[new], top=terms[top])
    graph = exhibit.ring.parts(folded=True)
    drill.task(prompt, graph, exhibit.flat_parts, focus, options, stack.side("top"))


def _lift_or_stop(
    drill: Drill, exhibit: CycleExhibit, stack: Stack, lifted: set[int], *, lifts: bool
) -> None:
    bottom = stack.places[0]
    name, half = exhibit.name(bottom, "orange"), exhibit.show(exhibit.half)
    if bottom in lifted:
        reason = say("drill-stack-had-its-turn", pole=name)
    else:
        offset = exhibit.show(exhibit.cycle.offsets[bottom])
        reason = say("drill-stack-past-the-cut", pole=name, offset=offset, lifts=lifts, half=half)
    marks = exhibit.looks(bottom, CURRENT, 0) | exhibit.ring.all_lengths()
    lift = say("drill-lift", name=exhibit.ring.name_at(bottom))
    options = [
        Option(lift, pole_marks(exhibit, bottom), lifts, reason, marks),
        Option(say("drill-stop"), (), not lifts, reason, marks),
    ]
    drill.task(
        say("drill-stack-ask-lift", bottom=name, half=half),
        exhibit.ring.parts(folded=True),
        exhibit.flat_parts,
        marks,
        options,
        stack.side(),
        hint=say("drill-stack-hint-lift"),
    )
