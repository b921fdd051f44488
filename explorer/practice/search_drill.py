"""Steering the search of Theorem 2: by two probes, or at the last level by one, with ties and λ."""

from __future__ import annotations

from random import Random
from typing import NamedTuple

from explorer.drawing.charts import SearchChart
from explorer.drawing.folding_picture import Route
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import LANE_COLOURS, TRIP_LOOKS, State
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import probe_marks, ruled_out, setting_delta
from explorer.lessons.tree.trace import Row, trace_search
from explorer.practice.drill import Drill, Option
from explorer.practice.random_graphs import path_of_poles
from explorer.text import Message, Text, say
from solver.events import Candidate, FunctionName, Round, Trip, Verdict
from solver.shortcut.paper import RISING, WeightedPath

ONE_PROBE = 4  # the level
_TREE_SHARE = 0.66  # two arcs and two trips need the height more than two points do
_HALF_KEPT = {Verdict.KEEP_LEFT: "left", Verdict.KEEP_RIGHT: "right"}  # otherwise it stops
# By the trends of a probe's longest trips: the side on which a better shortcut can still be.
_OPEN_SIDE: dict[tuple[str, ...], str] = {
    ("rising",): "left",
    ("falling",): "right",
    ("falling", "rising"): "neither",
    ("level",): "neither",
}


class SingleProbe(NamedTuple):
    window: list[Candidate]
    probe: Candidate
    trends: tuple[str, ...]  # of its longest trips


def steer_the_search(random: Random, level: int) -> Drill | None:
    if level == ONE_PROBE:
        return _by_one_probe(random)
    instance = path_of_poles(random, 7 + level)
    trace = trace_search(instance)
    rows = [row for row in trace.rows if row.rounds][: 2 + level]
    if len({_HALF_KEPT.get(turn.verdict) for row in rows for turn in row.rounds}) < 3:
        return None
    exhibit = TreeExhibit.weighed(instance, trace.spine, _TREE_SHARE)
    last = exhibit.tree.name_at(-1)
    drill = _new_drill(exhibit, say("drill-search-lead-two", last=last))
    for row in rows:
        chart = _chart(exhibit, row)
        for turn in row.rounds:
            _steer(drill, exhibit, row, chart, turn)
    return drill.finish(say("drill-search-end-two"), exhibit.parts(), {})


def _new_drill(exhibit: TreeExhibit, lead: Text) -> Drill:
    hint = say("drill-search-hint", last=exhibit.tree.name_at(-1))
    return Drill(exhibit.instance, exhibit.board, say("drill-search-title"), lead, hint)


def _chart(exhibit: TreeExhibit, row: Row) -> SearchChart:
    functions = {c.j: exhibit.path.five_functions(c) for c in row.surviving()}
    caption = say("drill-search-chart", start=exhibit.tree.name_at(row.i))
    return SearchChart(exhibit.axis, functions, caption)


def _asking(exhibit: TreeExhibit, chart: SearchChart, ends: list[int]) -> Highlights:
    """The window and its survivors, without the curves."""
    marks = hidden(key for keys in chart.trends.values() for key in keys)
    marks |= chart.window(ends[0], ends[-1])
    return marks | {exhibit.tree.at(j): State.STACKED for j in ends}


def _trend_of(function: FunctionName) -> str:
    if function == "λ":
        return "level"
    return "rising" if function in RISING else "falling"


def _named(exhibit: TreeExhibit, trip: Trip) -> Message:
    name = exhibit.tree.name_at
    return say("drill-search-trip", start=name(trip.start), end=name(trip.end))


def probe_trip(
    exhibit: TreeExhibit, probe: Candidate, trip: Trip, lane: int = 0, *, low: bool = False
) -> Highlights:
    """The trip and the probe's arc, under a sum that names the probe."""
    route = Route(trip.start, trip.end, probe if trip.takes_shortcut else None, low=low)
    total = say("drill-search-sum", probe=exhibit.title(probe), sum=exhibit.sum_of(trip))
    arc = exhibit.tree.arc(probe, State.ARC, TRIP_LOOKS[lane][1], low)
    return exhibit.tree.trip(route, total, lane) | arc


def _steer(drill: Drill, exhibit: TreeExhibit, row: Row, chart: SearchChart, turn: Round) -> None:
    shown, probed, trends, trips = Highlights(), [], [], []
    for lane, probe in enumerate(turn.probes):
        candidate = probe.candidate
        trip = exhibit.path.longest_trips(candidate)[probe.function]
        own = probe_trip(exhibit, candidate, trip, lane, low=not lane)
        point = (State.PURPLE_POINT, State.GREEN_POINT)[lane]
        shown |= own | chart.probe(candidate.j, point, TRIP_LOOKS[lane][1])
        probed.append(exhibit.name(candidate.j, LANE_COLOURS[lane]))
        trends.append(_trend_of(probe.function))
        trips.append(exhibit.trip_term(_named(exhibit, trip), own, lane))
    shown |= _without_lengths(exhibit)

    half_kept = _HALF_KEPT.get(turn.verdict, "neither")
    reason = say(
        "drill-search-reason-two",
        left=probed[0],
        left_trend=trends[0],
        right=probed[1],
        right_trend=trends[1],
        kept=half_kept,
    )
    explained = shown | chart.window(row.survivors[turn.kept[0]], row.survivors[turn.kept[-1]])
    ends = [row.survivors[k] for k in turn.window]
    split = ends.index(turn.probes[1].candidate.j)
    halves = {
        "left": (say("drill-search-left-half"), ends[:split]),
        "right": (say("drill-search-right-half"), ends[split:]),
        "neither": (say("drill-stop"), []),
    }
    options = [
        Option(label, list(map(exhibit.tree.at, places)), half == half_kept, reason, explained)
        for half, (label, places) in halves.items()
    ]
    prompt = say(
        "drill-search-ask-two",
        row=row.i + 1,
        start=exhibit.tree.name_at(row.i),
        left=probed[0],
        left_trip=trips[0],
        right=probed[1],
        right_trip=trips[1],
    )
    drill.task(prompt, exhibit.parts(), chart.parts, shown | _asking(exhibit, chart, ends), options)


def _without_lengths(exhibit: TreeExhibit) -> Highlights:
    """The sums stand in for them, and the arcs need their room."""
    return hidden(("length", edge.key) for edge in exhibit.tree.edges)


def _steps(path: WeightedPath, window: list[Candidate]) -> list[SingleProbe]:
    """Each probe is noted, and dropped with the side that it rules out."""
    steps: list[SingleProbe] = []
    while len(window) > 2:
        middle = len(window) // 2
        trends = tuple(setting_delta(path, window[middle]))
        steps.append(SingleProbe(window, window[middle], trends))
        sides = {"left": window[:middle], "right": window[middle + 1 :], "neither": []}
        window = sides[_OPEN_SIDE[trends]]
    return steps


def _by_one_probe(random: Random) -> Drill | None:
    instance = path_of_poles(random, 10, every=0.8, tallest=20, longest=6)  # λ needs a tall pole
    trace = trace_search(instance)
    path = WeightedPath(trace.spine.weights(), trace.spine.lengths)
    searches = [(row, _steps(path, row.surviving())) for row in trace.rows]
    if {step.trends for _, steps in searches for step in steps} != _OPEN_SIDE.keys():
        return None
    exhibit = TreeExhibit.weighed(instance, trace.spine, _TREE_SHARE)
    drill = _new_drill(exhibit, say("drill-search-lead-one", last=exhibit.tree.name_at(-1)))
    for row, steps in searches:
        for step in steps:
            _steer_by_one(drill, exhibit, _chart(exhibit, row), step)
    return drill.finish(say("drill-search-end-one"), exhibit.parts(), {})


def _steer_by_one(
    drill: Drill, exhibit: TreeExhibit, chart: SearchChart, step: SingleProbe
) -> None:
    window, probe, trends = step
    trips = [_named(exhibit, trip) for trip in setting_delta(exhibit.path, probe).values()]
    is_tie = len(trips) > 1
    shown = probe_marks(exhibit, chart, probe) | _without_lengths(exhibit)
    explained = shown | ruled_out(chart, probe.j, trends)
    reason = say("drill-search-reason-one", trend="tie" if is_tie else trends[0])
    ends = [candidate.j for candidate in window]
    split, open_side = ends.index(probe.j), _OPEN_SIDE[trends]
    sides = {
        "left": (say("drill-search-left"), ends[:split]),
        "right": (say("drill-search-right"), ends[split + 1 :]),
        "neither": (say("drill-search-nowhere"), []),
    }
    options = [
        Option(label, list(map(exhibit.tree.at, places)), side == open_side, reason, explained)
        for side, (label, places) in sides.items()
    ]
    prompt = say(
        "drill-search-ask-one",
        row=probe.i + 1,
        probe=exhibit.link(probe, "purple"),
        tie=is_tie,
        trip=trips[0],
        other_trip=trips[-1],
    )
    drill.task(prompt, exhibit.parts(), chart.parts, shown | _asking(exhibit, chart, ends), options)
