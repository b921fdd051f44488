"""The edges that are as good as the best one. The search itself never looks for them."""

from __future__ import annotations

from bisect import bisect_left
from typing import NamedTuple

from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import trend_of
from explorer.lessons.tree.trace import Row
from solver.events import Candidate, Probe
from solver.lengths import Length, is_less


class Ties(NamedTuple):
    edges: int  # besides the winner's
    cells: list[tuple[int, int]]  # the other shortcuts that such edges act as


def find_ties(exhibit: TreeExhibit, rows: list[Row], winner: Probe) -> Ties:
    best = winner.diameter
    optimal = [
        candidate
        for row in rows
        for candidate in _not_ruled_out(row, best)
        if _attains(exhibit, candidate, best)
    ]
    edges = sum(_edges_attaining(exhibit, candidate, best) for candidate in optimal)
    return Ties(edges - 1, [(c.i, c.j) for c in optimal if c != winner.candidate])


def _not_ruled_out(row: Row, best: Length) -> list[Candidate]:
    """A probe that is worse than the best rules out its side, pruned shortcuts too."""
    if not row.best or is_less(best, row.best.diameter):
        return []
    worse = [probe for turn in row.rounds for probe in turn.probes if is_less(best, probe.diameter)]
    falling = [probe.candidate.j for probe in worse if trend_of(probe.function) == "falling"]
    rising = [probe.candidate.j for probe in worse if trend_of(probe.function) == "rising"]
    left, right = max(falling, default=row.i), min(rising, default=row.candidates[-1].j + 1)
    return [candidate for candidate in row.candidates if left < candidate.j < right]


def _attains(exhibit: TreeExhibit, candidate: Candidate, best: Length) -> bool:
    path = exhibit.path
    end_to_end = path.trip(candidate, 0, len(path.lengths)).length  # far quicker than a probe
    return not is_less(best, end_to_end) and not is_less(best, path.probe(candidate).diameter)


def _edges_attaining(exhibit: TreeExhibit, candidate: Candidate, best: Length) -> int:
    """An edge acts as a shortcut of length down + across + up, and a longer one is never better."""

    def is_worse(length: Length) -> bool:
        return not _attains(exhibit, candidate._replace(length=length), best)

    lengths = sorted(map(sum, exhibit.edges_between(candidate.i, candidate.j).values()))
    return bisect_left(lengths, True, lo=1, key=is_worse)
