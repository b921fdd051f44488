"""Steering the search of Theorem 2: by two probes, or at the last level by one, with ties and λ."""

from __future__ import annotations

from random import Random

from explorer.drawing.charts import SearchChart
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import LANE_COLOURS, TRIP_LOOKS, State
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import probe_marks, ruled_out, setting_delta
from explorer.lessons.tree.trace import Row, trace_search
from explorer.practice.drill import Drill, Option
from explorer.practice.random_graphs import path_of_poles
from solver.events import Candidate, Round, Verdict
from solver.shortcut.paper import RISING, WeightedPath

ONE_PROBE = 4  # the level
_TREE_SHARE = 0.66  # two arcs and two trips need the height more than two points do
_MOVES = {Verdict.KEEP_LEFT: "Left half", Verdict.KEEP_RIGHT: "Right half"}
_BECAUSE = {
    "Left half": "so nothing to the right is better",
    "Right half": "so nothing to the left is better",
    "Stop": "so nothing beats the better probe",
}
# By the trends of a probe's longest trips: where a better shortcut can be, and why.
_SIDES: dict[tuple[str, ...], tuple[str, str]] = {
    ("rising",): ("Left", "A rising trip is longest, and to the right it is no shorter."),
    ("falling",): ("Right", "A falling trip is longest, and to the left it is no shorter."),
    ("falling", "rising"): ("Nowhere", "A tie: one trip rules out the left, the other the right."),
    ("level",): ("Nowhere", "A level trip, λ, is longest. No shortcut of this row shortens it."),
}

Step = tuple[list[Candidate], Candidate, tuple[str, ...]]  # the window, its probe, the trends


def steer_the_search(random: Random, level: int) -> Drill | None:
    if level == ONE_PROBE:
        return _by_one_probe(random)
    instance = path_of_poles(random, 7 + level)
    trace = trace_search(instance)
    rows = [row for row in trace.rows if row.rounds][: 2 + level]
    if len({_MOVES.get(turn.verdict) for row in rows for turn in row.rounds}) < 3:
        return None
    exhibit = TreeExhibit.weighed(instance, trace.spine, _TREE_SHARE)
    drill = _new_drill(exhibit)
    for row in rows:
        chart = _chart(exhibit, row)
        for turn in row.rounds:
            _steer(drill, exhibit, row, chart, turn)
    ending = "Each round halved the window, or ended the search of its row."
    return drill.finish(ending, exhibit.parts(), {})


def _new_drill(exhibit: TreeExhibit) -> Drill:
    last = exhibit.tree.name_at(-1)
    return Drill(
        exhibit.instance,
        exhibit.board,
        "Steer the search",
        f"As the shortcut's end moves right, trips to {last} never get longer, other trips into "
        "the cycle never get shorter, and trips left of the shortcut stay level.",
        f"See where each trip ends: at {last}, inside the cycle, or before it. Which way must the "
        "shortcut's end move to shorten it?",
    )


def _chart(exhibit: TreeExhibit, row: Row) -> SearchChart:
    functions = {c.j: exhibit.path.five_functions(c) for c in row.surviving()}
    caption = f"The longest trip with each shortcut from {exhibit.tree.name_at(row.i)}"
    return SearchChart(exhibit.axis, functions, caption)


def _asking(exhibit: TreeExhibit, chart: SearchChart, ends: list[int]) -> Highlights:
    """The window and its survivors, without the curves."""
    marks = hidden(key for keys in chart.trends.values() for key in keys)
    marks |= chart.window(ends[0], ends[-1])
    return marks | {exhibit.tree.at(j): State.STACKED for j in ends}


def _steer(drill: Drill, exhibit: TreeExhibit, row: Row, chart: SearchChart, turn: Round) -> None:
    ends, shown, kinds, trips = [row.survivors[k] for k in turn.window], Highlights(), [], []
    for lane, probe in enumerate(turn.probes):
        candidate, colour = probe.candidate, LANE_COLOURS[lane]
        trip = exhibit.path.longest_trips(candidate)[probe.function]
        own = exhibit.trip(
            candidate, trip, lane, f"with {exhibit.title(candidate)}: ", low=not lane
        )
        point = (State.PURPLE_POINT, State.GREEN_POINT)[lane]
        shown |= own | chart.probe(candidate.j, point, TRIP_LOOKS[lane][1])
        kind = "rising" if probe.function in RISING else "falling"
        kind = "level" if probe.function == "λ" else kind
        kinds.append(f"{exhibit.name(candidate.j, colour)} is a {kind} one")
        trips.append(exhibit.trip_term(exhibit.between(trip), own, lane))
    shown |= _without_lengths(exhibit)
    right, split = _MOVES.get(turn.verdict, "Stop"), ends.index(turn.probes[1].candidate.j)
    reason = f"The trip with {kinds[0]}, and that with {kinds[1]}, {_BECAUSE[right]}."
    kept = chart.window(row.survivors[turn.kept[0]], row.survivors[turn.kept[-1]])
    halves = {"Left half": ends[:split], "Right half": ends[split:], "Stop": []}
    options = [
        Option(label, list(map(exhibit.tree.at, half)), label == right, reason, shown | kept)
        for label, half in halves.items()
    ]
    prompt = (
        f"Row {row.i + 1}: the longest trips are {trips[0]} and {trips[1]}. Click an end in the "
        "half that the search keeps, or stop."
    )
    drill.task(prompt, exhibit.parts(), chart.parts, shown | _asking(exhibit, chart, ends), options)


def _without_lengths(exhibit: TreeExhibit) -> Highlights:
    """The sums stand in for them, and the arcs need their room."""
    return hidden(("length", edge.key) for edge in exhibit.tree.edges)


def _steps(path: WeightedPath, window: list[Candidate]) -> list[Step]:
    """Each probe is noted, and dropped with the side that it rules out."""
    steps: list[Step] = []
    while len(window) > 2:
        middle = len(window) // 2
        trends = tuple(setting_delta(path, window[middle]))
        steps.append((window, window[middle], trends))
        window = {"Left": window[:middle], "Right": window[middle + 1 :]}.get(_SIDES[trends][0], [])
    return steps


def _by_one_probe(random: Random) -> Drill | None:
    instance = path_of_poles(random, 10, every=0.8, tallest=20, longest=6)  # λ needs a tall pole
    trace = trace_search(instance)
    path = WeightedPath(trace.spine.weights(), trace.spine.lengths)
    searches = [(row, _steps(path, row.surviving())) for row in trace.rows]
    if {trends for _, steps in searches for *_, trends in steps} != _SIDES.keys():
        return None
    exhibit = TreeExhibit.weighed(instance, trace.spine, _TREE_SHARE)
    drill = _new_drill(exhibit)
    for row, steps in searches:
        for step in steps:
            _steer_by_one(drill, exhibit, _chart(exhibit, row), step)
    return drill.finish("One probe was always enough to tell the side.", exhibit.parts(), {})


def _steer_by_one(drill: Drill, exhibit: TreeExhibit, chart: SearchChart, step: Step) -> None:
    window, probe, trends = step
    ends, (right, reason) = [c.j for c in window], _SIDES[trends]
    shown = probe_marks(exhibit, chart, probe) | _without_lengths(exhibit)
    split = ends.index(probe.j)
    sides = {"Left": ends[:split], "Right": ends[split + 1 :], "Nowhere": []}
    explained = shown | ruled_out(chart, probe.j, trends)
    options = [
        Option(label, list(map(exhibit.tree.at, side)), label == right, reason, explained)
        for label, side in sides.items()
    ]
    trips = " and also ".join(map(exhibit.between, setting_delta(exhibit.path, probe).values()))
    prompt = (
        f"Row {probe.i + 1}: with {exhibit.link(probe, 'purple')}, the longest trip is {trips}. On "
        "which side can a better shortcut be?"
    )
    drill.task(prompt, exhibit.parts(), chart.parts, shown | _asking(exhibit, chart, ends), options)
