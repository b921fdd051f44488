"""Runs the paper's search and keeps the events of only those rows that a lesson will show."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

from explorer.instances.instance import Instance
from solver import events
from solver.graph import Spine
from solver.shortcut import Shortcut, find_shortcut

SHORT_PATH = 10  # up to this many path vertices, every row is shown in full


@dataclass
class Row:
    i: int
    candidates: tuple[events.Candidate, ...]
    decisions: list[events.Decision] = field(default_factory=list)
    survivors: tuple[int, ...] = ()
    rounds: list[events.Round] = field(default_factory=list)
    best: events.Probe | None = None
    improves: bool = False
    in_full: bool = True

    def surviving(self) -> list[events.Candidate]:
        kept = set(self.survivors)
        return [candidate for candidate in self.candidates if candidate.j in kept]

    def pruned(self) -> list[int]:
        kept = set(self.survivors)
        return [candidate.j for candidate in self.candidates if candidate.j not in kept]

    def probed(self) -> set[int]:
        probes = [probe for turn in self.rounds for probe in turn.probes]
        return {probe.candidate.j for probe in [*probes, *filter(None, [self.best])]}


@dataclass
class TreeTrace:
    result: Shortcut
    spine: Spine
    rows: list[Row]
    winner: events.Probe | None


def trace_search(instance: Instance, wanted: Collection[int] = ()) -> TreeTrace:
    """On a long path, rows other than the winning and the `wanted` ones lose their decisions."""
    spines: list[Spine] = []
    rows: list[Row] = []
    leader: list[Row] = []

    def sum_up(row: Row) -> None:
        if len(spines[0].vertices) > SHORT_PATH and row.i not in wanted:
            row.decisions, row.in_full = [], False

    def listen(event: events.Event) -> None:
        match event:
            case events.Pushed() | events.Popped() | events.Discarded():
                rows[-1].decisions.append(event)
            case events.SpineFound(spine):
                spines.append(spine)
            case events.RowStarted(i, candidates):
                rows.append(Row(i, candidates))
            case events.Pruned(survivors):
                rows[-1].survivors = survivors
            case events.Round():
                rows[-1].rounds.append(event)
            case events.RowFinished(best, improves):
                rows[-1].best, rows[-1].improves = best, improves
                if not improves:
                    sum_up(rows[-1])
                    return
                if leader:
                    sum_up(leader.pop())
                leader.append(rows[-1])

    result = find_shortcut(instance.graph, instance.rule, method="paper", listen=listen)
    return TreeTrace(result, spines[0], rows, leader[0].best if leader else None)
