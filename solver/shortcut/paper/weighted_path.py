"""The diametral path P with its weights, and Δ(i, j) on it (Lemmas 8 and 11)."""

from __future__ import annotations

from itertools import accumulate
from operator import add

from solver.events import Candidate, FunctionName, Probe
from solver.lengths import Length
from solver.unicycle import WeightedCycle, farthest_pair


class WeightedPath:
    """Place k has weight `weights[k]`, and `lengths[k]` leads to the next place."""

    def __init__(self, weights: list[Length], lengths: list[Length]) -> None:
        self.weights, self.lengths = weights, lengths
        self.from_start: list[Length] = list(accumulate(lengths, initial=0))
        self.to_end: list[Length] = list(accumulate(reversed(lengths), initial=0))[::-1]
        self.diameter = self.from_start[-1]
        # The tails outside the cycle: λ(i, ·), and the part of γ(·, j) from v_j on.
        self.left_tail = list(accumulate(map(add, self.from_start, weights), max))
        self.right_tail = list(accumulate(map(add, self.to_end[::-1], weights[::-1]), max))[::-1]

    def distance(self, j: int, k: int) -> Length:
        """d_P for j <= k, measured from the nearer end, where floats are most precise."""
        if self.from_start[k] <= self.to_end[j]:
            return self.from_start[k] - self.from_start[j]
        return self.to_end[j] - self.to_end[k]

    def probe(self, candidate: Candidate) -> Probe:
        """Δ(i, j) by Theorem 1 on the cycle v_i..v_j, whose ends stand in for v1 and vm."""
        i, j = candidate.i, candidate.j
        weights = [self.from_start[i], *self.weights[i + 1 : j], self.to_end[j]]
        pair = farthest_pair(WeightedCycle(weights, [*self.lengths[i:j], candidate.length]))
        if self.left_tail[i] > max(pair.length, self.right_tail[j]):
            return Probe(candidate, self.left_tail[i], "λ")
        if self.right_tail[j] > pair.length:
            return Probe(candidate, self.right_tail[j], "γ")
        from_start, to_end = 0 in pair[1:], j - i in pair[1:]
        if from_start:
            return Probe(candidate, pair.length, "α" if to_end else "β")
        return Probe(candidate, pair.length, "γ" if to_end else "δ")

    def five_functions(self, candidate: Candidate) -> dict[FunctionName, Length]:
        """Those of α, β, γ, δ and λ that range over some pair. Their maximum is Δ(i, j)."""
        i, j, shortcut = candidate.i, candidate.j, candidate.length
        weights, from_start, to_end = self.weights, self.from_start, self.to_end
        inner = range(i + 1, j)
        values: dict[FunctionName, Length] = {
            "α": min(from_start[i] + shortcut + to_end[j], self.diameter)
        }
        if inner:
            values["β"] = max(
                min(from_start[b], from_start[i] + shortcut + self.distance(b, j)) + weights[b]
                for b in inner
            )
        toward_end = [
            weights[a] + min(to_end[a], self.distance(i, a) + shortcut + to_end[j]) for a in inner
        ]
        if inner or j < len(self.lengths):
            values["γ"] = max([*toward_end, self.right_tail[j]])
        if len(inner) > 1:
            way_back = self.lengths[j - 1] + shortcut + self.lengths[i]
            cycle = WeightedCycle(weights[i + 1 : j], [*self.lengths[i + 1 : j - 1], way_back])
            values["δ"] = farthest_pair(cycle).length
        if i > 0:
            values["λ"] = self.left_tail[i]
        return values
