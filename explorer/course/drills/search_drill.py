"""Steering the search of Theorem 2: by two probes, or at the last level by one, with ties and λ."""

from __future__ import annotations

from collections.abc import Mapping
from random import Random
from typing import NamedTuple

from explorer.course.drills.drill import Drill, Option
from explorer.course.drills.random_graphs import path_of_poles
from explorer.drawing.probe_chart import ProbeChart, Trends
from explorer.drawing.scene import Highlights, hidden
from explorer.drawing.styles import LANE_COLOURS, State
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import trend_of
from explorer.lessons.tree.steering import longest_marks, probe_chart, setting_delta
from explorer.lessons.tree.trace import Row, trace_search
from explorer.text import Text, say
from solver.events import Candidate, Round, Verdict
from solver.shortcut.paper import WeightedPath

ONE_PROBE = 4  # the level
_TREE_SHARE = 0.52  # of the figure, for two arcs and two trips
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
        chart = probe_chart(exhibit, row, row.probed())
        earlier: dict[int, Trends] = {}
        for turn in row.rounds:
            _steer(drill, exhibit, row, chart, turn, earlier)
    return drill.finish(say("drill-search-end-two"), exhibit.parts(), {})


def _new_drill(exhibit: TreeExhibit, lead: Text) -> Drill:
    hint = say("drill-search-hint", last=exhibit.tree.name_at(-1))
    return Drill(exhibit.instance, exhibit.board, say("drill-search-title"), lead, hint)


def _asking(exhibit: TreeExhibit, ends: list[int]) -> Highlights:
    """The survivors that can be clicked."""
    return {exhibit.tree.at(j): State.STACKED for j in ends}


def _steer(
    drill: Drill,
    exhibit: TreeExhibit,
    row: Row,
    chart: ProbeChart,
    turn: Round,
    earlier: dict[int, Trends],
) -> None:
    """The new probes join the `earlier` ones. Their trends are for the student to find."""
    shown, probed, trends, trips = _without_lengths(exhibit), [], [], []
    for lane, probe in enumerate(turn.probes):
        candidate = probe.candidate
        trip = exhibit.longest_trips(candidate)[probe.function]
        name = say("drill-search-with", probe=exhibit.title(candidate))
        own = exhibit.trip(candidate, trip, lane, name=name, low=not lane)
        shown |= own
        probed.append(exhibit.name(candidate.j, LANE_COLOURS[lane]))
        trends.append(trend_of(probe.function))
        trips.append(exhibit.trip_term(exhibit.between(trip), own, lane))
    new = {probe.candidate.j: [trend] for probe, trend in zip(turn.probes, trends, strict=True)}
    ends, kept = ([row.survivors[k] for k in window] for window in (turn.window, turn.kept))
    asking = shown | chart.known(earlier, dict.fromkeys(new, ()), ends) | _asking(exhibit, ends)
    explained = shown | chart.known(earlier, new, kept)
    earlier |= new

    half_kept = _HALF_KEPT.get(turn.verdict, "neither")
    reason = say(
        "drill-search-reason-two",
        left=probed[0],
        left_trend=trends[0],
        right=probed[1],
        right_trend=trends[1],
        kept=half_kept,
    )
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
    drill.task(prompt, exhibit.parts(), chart.parts, asking, options)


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
        if steps:
            chart = probe_chart(exhibit, row, [step.probe.j for step in steps])
            for k, step in enumerate(steps):
                earlier = {before.probe.j: before.trends for before in steps[:k]}
                _steer_by_one(drill, exhibit, chart, step, earlier)
    return drill.finish(say("drill-search-end-one"), exhibit.parts(), {})


def _steer_by_one(
    drill: Drill,
    exhibit: TreeExhibit,
    chart: ProbeChart,
    step: SingleProbe,
    earlier: Mapping[int, Trends],
) -> None:
    window, probe, trends = step
    trips = [exhibit.between(trip) for trip in setting_delta(exhibit.path, probe).values()]
    is_tie = len(trips) > 1
    shown = longest_marks(exhibit, probe) | _without_lengths(exhibit)
    reason = say("drill-search-reason-one", trend="tie" if is_tie else trends[0])
    ends = [candidate.j for candidate in window]
    split, open_side = ends.index(probe.j), _OPEN_SIDE[trends]
    sides = {
        "left": (say("drill-search-left"), ends[:split]),
        "right": (say("drill-search-right"), ends[split + 1 :]),
        "neither": (say("drill-search-nowhere"), []),
    }
    asking = shown | chart.known(earlier, {probe.j: ()}, ends) | _asking(exhibit, ends)
    explained = shown | chart.known(earlier, {probe.j: trends}, sides[open_side][1])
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
    drill.task(prompt, exhibit.parts(), chart.parts, asking, options)
