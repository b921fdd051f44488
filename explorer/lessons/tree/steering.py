"""What one probe says about the rest of its row."""

from __future__ import annotations

from collections.abc import Collection

from explorer.drawing.charts import TRENDS
from explorer.drawing.probe_chart import ProbeChart
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import Row
from solver.events import Candidate, Event, Probe, Round, Trip
from solver.shortcut.paper import RISING, WeightedPath, best_of_row

LANES = {"level": 0, "falling": 2, "rising": 3}


def longest_by_trend(path: WeightedPath, candidate: Candidate) -> dict[str, Trip]:
    """The longest trip of each trend that has one."""
    trips, longest = path.longest_trips(candidate), {}
    for name, trend in TRENDS.items():
        if own := [trip for letter, trip in trips.items() if letter in trend.functions]:
            longest[name] = max(own, key=lambda trip: trip.length)
    return longest


def setting_delta(path: WeightedPath, candidate: Candidate) -> dict[str, Trip]:
    """Those of them that are longest of all. λ says the most, so it stands alone."""
    trips = longest_by_trend(path, candidate)
    delta = max(trip.length for trip in trips.values())
    longest = {name: trip for name, trip in trips.items() if trip.length == delta}
    return {"level": longest["level"]} if "level" in longest else longest


def probe_chart(
    exhibit: TreeExhibit, row: Row, ends: Collection[int] = (), *, has_legend: bool = False
) -> ProbeChart:
    """The one picture of a row's search. If only some `ends` will be probed, they are a secret."""
    shown = [c for c in row.surviving() if c.j in ends or not ends]
    diameters = {c.j: max(exhibit.five_functions(c).values()) for c in shown}
    chart = ProbeChart(exhibit.axis, row.i, diameters, row.pruned(), keeps_secrets=bool(ends))
    if not has_legend:
        chart.explain_symbols()
    return chart


def longest_marks(exhibit: TreeExhibit, candidate: Candidate) -> Highlights:
    """The probe's arc, and each trip that sets its diameter, in the colour of its trend."""
    marks: Highlights = {}
    for trend, trip in setting_delta(exhibit.path, candidate).items():
        marks |= exhibit.trip(candidate, trip, LANES[trend], name=exhibit.between(trip))
    return marks | exhibit.tree.arc(candidate, State.ARC, State.STRONG_TEXT)


def search_unpruned(path: WeightedPath, row: Row) -> tuple[Probe, Probe | None]:
    """Where a search over all shortcuts ends, and the probe that turns it away from the best."""
    events: list[Event] = []
    found = best_of_row(path, list(row.candidates), events.append)
    assert row.best
    best = [k for k, c in enumerate(row.candidates) if path.probe(c).diameter == row.best.diameter]
    for turn in events:
        if isinstance(turn, Round) and not any(k in turn.kept for k in best):
            lost = row.candidates[next(k for k in best if k in turn.window)].j
            return found, next(
                probe
                for probe in (turn.decisive, *turn.probes)
                if lost != probe.candidate.j
                and (lost > probe.candidate.j) == (probe.function in RISING)
            )
    return found, None
