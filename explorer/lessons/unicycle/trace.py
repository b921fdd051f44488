"""Runs Theorem 1, and sorts what it reports."""

from __future__ import annotations

from itertools import groupby
from typing import TypeVar

from explorer.instances.instance import Instance
from solver import events
from solver.unicycle import find_diameter

Kind = TypeVar("Kind")


class CycleTrace:
    def __init__(self, instance: Instance) -> None:
        self.events: list[events.Event] = []
        self.result = find_diameter(instance.indexed(), self.events.append)
        cut = self.events.index(events.HalfScanStarted())
        self.first_scan, self.second_scan = (
            [event for event in scan if isinstance(event, events.Decision)]
            for scan in (self.events[:cut], self.events[cut:])
        )
        self.spine = self._all(events.SpineFound)[0].spine
        self.survivors = self._all(events.Pruned)[0].survivors
        self.sweeps, [self.ending] = self._all(events.Swept), self._all(events.Concluded)

    def _all(self, kind: type[Kind]) -> list[Kind]:
        return [event for event in self.events if isinstance(event, kind)]

    @property
    def dropped_late(self) -> int:
        """Poles that only the second scan finds to be dominated."""
        return sum(not isinstance(move, events.Pushed) for move in self.second_scan)

    @property
    def most_pops(self) -> int:
        """In a row."""
        runs = groupby(self.events, type)
        return max((len(list(run)) for kind, run in runs if kind is events.Popped), default=0)

    @property
    def longest_way(self) -> list[int]:
        """By the vertices' numbers."""
        return list(map(self.spine.graph.vertices.index, self.result.path))
