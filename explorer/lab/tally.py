"""What happens as the paper's algorithms run on an instance, counted from their events."""

from __future__ import annotations

from dataclasses import dataclass

from explorer.instances.instance import Instance
from solver import events
from solver.graph import Spine
from solver.lengths import Length
from solver.unicycle import Diameter


@dataclass
class Tally:
    """`work` counts lengths read, stack decisions, sweep steps, and cycle vertices of probes."""

    diameter: Length = 0  # with the best shortcut, if the graph is a tree
    original_diameter: Length = 0
    candidates: int = 0  # cycle vertices, or shortcuts between path vertices
    pops: int = 0
    discards: int = 0
    longest_pop_chain: int = 0
    pruned_by_second_scan: int = 0
    inside_one_tree: bool = False
    deepest_search: int = 0
    work: int = 0

    @property
    def survivors(self) -> int:
        return self.candidates - self.pops - self.discards


def examine(instance: Instance) -> Tally:
    counter, size = _Counter(), len(instance.graph)
    found, best = counter.tally, instance.solve(counter.listen)
    if isinstance(best, Diameter):
        found.diameter = found.original_diameter = best.length
        found.candidates = len(counter.spine.vertices)
        found.work += size
        return found
    found.diameter, found.original_diameter = best.diameter, best.original_diameter
    owners = counter.spine.subtrees().owners
    found.work += size + int((owners[:, None] < owners).sum())
    return found


class _Counter:
    spine: Spine

    def __init__(self) -> None:
        self.tally = Tally()
        self._chain = self._rounds = 0
        self._second_scan = False
        self._probed: set[events.Probe] = set()

    def listen(self, event: events.Event) -> None:
        found = self.tally
        self._chain = self._chain + 1 if isinstance(event, events.Popped) else 0
        found.longest_pop_chain = max(found.longest_pop_chain, self._chain)
        match event:
            case events.Pushed() | events.Swept():
                found.work += 1
            case events.Popped() | events.Discarded():
                found.work += 1
                found.pops += isinstance(event, events.Popped)
                found.discards += isinstance(event, events.Discarded)
                found.pruned_by_second_scan += self._second_scan
            case events.SpineFound(spine):
                self.spine = spine
            case events.HalfScanStarted():
                self._second_scan = True
            case events.Concluded():
                found.inside_one_tree = event.inside_wins
            case events.RowStarted(_, candidates):
                found.candidates += len(candidates)
                self._rounds, self._probed = 0, set()
            case events.Round():
                self._rounds += 1
                self._probed.update(event.probes)
                found.deepest_search = max(found.deepest_search, self._rounds)
            case events.RowFinished(best) if best:
                probes = self._probed | {best}
                found.work += sum(probe.candidate.j - probe.candidate.i + 1 for probe in probes)
