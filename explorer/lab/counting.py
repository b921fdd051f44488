"""What the paper's algorithms do on one graph, counted from their events."""

from __future__ import annotations

from solver import events
from solver.lengths import Length, is_less
from solver.shortcut.paper import RISING, WeightedPath


class Counts:
    """Of the cycle's scans, or over all rows of a tree. `listen` fills them in."""

    def __init__(self) -> None:
        self.candidates = self.survivors = self.pops = self.pop_chain = 0
        self.probes = self.row_probes = self.rounds = 0
        self.second_scan = 0
        self.across: Length = 0
        self.searches: list[list[events.Round]] = []  # one for each row
        self._chain, self._is_second_scan = 0, False
        self._row: list[events.Round] = []

    def listen(self, event: events.Event) -> None:
        match event:
            case events.Discarded():
                self._chain = 0
                self.second_scan += self._is_second_scan
            case events.Pushed():
                self._chain = 0
            case events.Popped():
                self._chain += 1
                self.pops += 1
                self.pop_chain = max(self.pop_chain, self._chain)
                self.second_scan += self._is_second_scan
            case events.RowStarted():
                self.candidates += len(event.candidates)
                self._row = []
            case events.Pruned():
                self.survivors += len(event.survivors)
            case events.Round():
                self._row.append(event)
            case events.RowFinished() if event.best:
                self._count_search()
            case events.HalfScanStarted():
                self._is_second_scan = True
            case events.Concluded():
                self.across = event.across.length

    def _count_search(self) -> None:
        probed = {probe.candidate.j for turn in self._row for probe in turn.probes}
        probes = len(probed) or 1  # a lone survivor needs no round
        self.probes += probes
        self.row_probes = max(self.row_probes, probes)
        self.rounds += len(self._row)
        self.searches.append(self._row)


def sure_rounds(path: WeightedPath, searches: list[list[events.Round]]) -> int:
    """The most that a row needs under every tie rule. Looking at ties is slow, so few rows are."""
    most = 0
    for rounds in sorted(searches, key=len, reverse=True):
        if len(rounds) > most:
            most = max(most, _rounds_without_ties(path, rounds))
    return most


def _rounds_without_ties(path: WeightedPath, rounds: list[events.Round]) -> int:
    """Of one row's search. After a probe with two trends, another tie rule might stop sooner."""
    for count, turn in enumerate(rounds[:-1], 1):
        if any(len(_trends(path, probe)) > 1 for probe in turn.probes):
            return count
    return len(rounds)


def _trends(path: WeightedPath, probe: events.Probe) -> set[str]:
    """Of the trips that are longest."""
    return {
        "level" if name == "λ" else "rising" if name in RISING else "falling"
        for name, length in path.five_functions(probe.candidate).items()
        if not is_less(length, probe.diameter)
    }
