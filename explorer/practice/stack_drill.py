"""Running the stack of Theorem 1: one lap, and at the last level the second scan and a tie."""

from __future__ import annotations

from random import Random

from explorer.drawing.styles import CURRENT, TOP
from explorer.instances.instance import Instance
from explorer.lessons.stack import Stack
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.practice.cycle_drills import pole_marks, trace_of
from explorer.practice.drill import Drill, Option
from explorer.practice.random_graphs import cycle_of_poles
from solver.events import Decision, Discarded, Event, HalfScanStarted, Popped, Pushed, Rescanned

BOTH_SCANS = 4  # the level
_RULES = (
    "A roof falls by 1 for each unit of distance. Pop the top if it is strictly under the new "
    "pole's roof, and discard the new pole if it is strictly under the top's. Otherwise push."
)
_SECOND_SCAN = " Then scan again, for less than half a lap."
_HINT = "Take the distance off the taller pole. Is the shorter one strictly below what is left?"


def run_the_stack(random: Random, level: int) -> Drill | None:
    is_whole = level == BOTH_SCANS
    instance = cycle_of_poles(random, 7 if is_whole else 4 + 2 * level)
    trace = trace_of(instance)
    cut = trace.index(HalfScanStarted())
    told = trace if is_whole else trace[:cut]
    compared = [event for event in told if isinstance(event, Decision) and event.top is not None]
    if len(set(map(type, compared))) < 3 or any(move.distance is None for move in compared):
        return None
    if is_whole and not _has_a_tie_and_a_late_drop(instance, compared, trace[cut:]):
        return None
    exhibit = CycleExhibit.folded(instance)
    drill = Drill(instance, exhibit.board, "Run the stack", _RULES + _SECOND_SCAN * is_whole, _HINT)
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
    ending = "The first lap is done: the stack is the skyline so far."
    if is_whole:
        _lift_or_stop(drill, exhibit, stack, lifted, lifts=False)
        exhibit.show_survivors(stack.places)
        ending = "Both scans are done: the stack holds the survivors."
    roofs = {key: state for place in stack.places for key, state in exhibit.shade(place).items()}
    return drill.finish(ending, exhibit.parts(), roofs, stack.side())


def _has_a_tie_and_a_late_drop(
    instance: Instance, compared: list[Decision], second_scan: list[Event]
) -> bool:
    weights = instance.spine().weights()
    gaps = ((abs(weights[m.place] - weights[m.top or 0]), m.distance) for m in compared)
    has_tie = any(gap == distance for gap, distance in gaps)
    return has_tie and any(isinstance(event, Popped | Discarded) for event in second_scan)


def _compare(
    drill: Drill, exhibit: CycleExhibit, stack: Stack, lifted: set[int], move: Decision
) -> None:
    new, top, skyline, weights = move.place, stack.places[-1], exhibit.skyline, exhibit.weights
    lap, top_lap = int(new in lifted), int(top in lifted)
    a, b = exhibit.name(new, "orange", lap), exhibit.name(top, "blue", top_lap)
    focus = exhibit.looks(new, CURRENT, lap) | exhibit.looks(top, TOP, top_lap)
    focus |= skyline.distance(skyline.x(top, top_lap), skyline.x(new, lap), str(move.distance))
    roofs = focus | skyline.whole_roof(top, TOP, top_lap) | skyline.whole_roof(new, CURRENT, lap)

    def under(low: str, high: str, heights: tuple[object, object], is_under: bool) -> str:
        test = f"{heights[0]} {'<' if is_under else '≥'} {heights[1]} − {move.distance}"
        return f"{low} is {'' if is_under else 'not '}under the roof of {high}: {test}."

    pops, discards = isinstance(move, Popped), isinstance(move, Discarded)
    popping = under(b, a, (weights[top], weights[new]), pops)
    discarding = under(a, b, (weights[new], weights[top]), discards)
    pushing = popping if pops else discarding if discards else f"{popping} {discarding}"
    names = exhibit.ring.name_at(new), exhibit.ring.name_at(top)
    options = [
        Option(f"Push {names[0]}", (), isinstance(move, Pushed), pushing, roofs),
        Option(f"Pop {names[1]}", pole_marks(exhibit, top, top_lap), pops, popping, roofs),
        Option(f"Discard {names[0]}", pole_marks(exhibit, new, lap), discards, discarding, roofs),
    ]
    prompt = f"Next is {a}, and the top is {b}. Click the one that is dominated, or push."
    graph = exhibit.ring.parts(folded=True)
    drill.task(prompt, graph, exhibit.flat_parts, focus, options, stack.side("top"))


def _lift_or_stop(
    drill: Drill, exhibit: CycleExhibit, stack: Stack, lifted: set[int], *, lifts: bool
) -> None:
    bottom = stack.places[0]
    name, half = exhibit.name(bottom, "orange"), exhibit.show(exhibit.half)
    offset = exhibit.show(exhibit.cycle.offsets[bottom])
    reason = f"{name} stands {offset} past the cut: {'' if lifts else 'not '}less than {half}."
    if bottom in lifted:
        reason = f"{name} has had its second turn, and no pole gets a third."
    marks = exhibit.looks(bottom, CURRENT, 0) | exhibit.ring.all_lengths()
    options = [
        Option(
            f"Lift {exhibit.ring.name_at(bottom)}",
            pole_marks(exhibit, bottom),
            lifts,
            reason,
            marks,
        ),
        Option("Stop", (), not lifts, reason, marks),
    ]
    drill.task(
        f"Second scan: the bottom of the stack is {name}, and half the cycle is {half}. Lift it "
        "for another turn, or stop?",
        exhibit.ring.parts(folded=True),
        exhibit.flat_parts,
        marks,
        options,
        stack.side(),
        hint="Has this pole had a second turn yet? And how far from the cut does it stand?",
    )
