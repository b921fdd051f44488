"""The diametral path P with its weights, and Δ(i, j) on it (Lemmas 8 and 11)."""

from __future__ import annotations

from itertools import accumulate
from operator import add

from solver.events import Candidate, FunctionName, Probe, Trip
from solver.lengths import Length, longer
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

    def as_meant(self, candidates: list[Candidate], blur: float) -> list[Candidate]:
        """A shortcut that is within `blur` of the walk between its ends is as long as that."""
        meant = list(candidates)
        for k, (i, j, length, x, y, edge_length) in enumerate(candidates):
            walk = self.from_start[j] - self.from_start[i]
            if walk - blur <= length <= walk + blur:
                depths = length - edge_length
                meant[k] = Candidate(i, j, walk, x, y, walk - depths if depths else walk)
        return meant

    def folded_cycle(self, candidate: Candidate) -> WeightedCycle:
        """The cycle v_i..v_j, whose ends stand in for v1 and vm."""
        i, j = candidate.i, candidate.j
        weights = [self.from_start[i], *self.weights[i + 1 : j], self.to_end[j]]
        return WeightedCycle(weights, [*self.lengths[i:j], candidate.length])

    def probe(self, candidate: Candidate) -> Probe:
        """Δ(i, j) by Theorem 1 on the folded cycle, and by the two tails."""
        i, j = candidate.i, candidate.j
        pair = farthest_pair(self.folded_cycle(candidate))
        if self.left_tail[i] > max(pair.length, self.right_tail[j]):
            return Probe(candidate, longer(pair.length, self.left_tail[i]), "λ")
        if self.right_tail[j] > pair.length:
            return Probe(candidate, longer(pair.length, self.right_tail[j]), "γ")
        from_start, to_end = 0 in pair[1:], j - i in pair[1:]
        if from_start:
            return Probe(candidate, pair.length, "α" if to_end else "β")
        return Probe(candidate, pair.length, "γ" if to_end else "δ")

    def by_shortcut(self, candidate: Candidate, a: int, b: int) -> Trip:
        """The trip between two places that takes the shortcut, whether or not it should."""
        i, j, weights = candidate.i, candidate.j, self.weights
        there, onward = self.distance(*sorted((a, i))), self.distance(*sorted((j, b)))
        return Trip(a, b, True, (weights[a], there, candidate.length, onward, weights[b]))

    def trip(self, candidate: Candidate, a: int, b: int) -> Trip:
        """The shortest trip between places a < b."""
        walk = Trip(a, b, False, (self.weights[a], self.distance(a, b), self.weights[b]))
        other = self.by_shortcut(candidate, a, b)
        return other if other.length < walk.length else walk

    def longest_trips(self, candidate: Candidate) -> dict[FunctionName, Trip]:
        """Lemma 8: α, β, γ, δ and λ, where they range over some pair. The longest is Δ(i, j)."""
        i, j, shortcut, last = candidate.i, candidate.j, candidate.length, len(self.lengths)
        weights, start, end = self.weights, self.from_start, self.to_end

        def from_first(b: int) -> Length:
            return min(start[b], start[i] + shortcut + self.distance(b, j)) + weights[b]

        def to_last(a: int) -> Length:
            return weights[a] + min(end[a], self.distance(i, a) + shortcut + end[j])

        pairs: dict[FunctionName, tuple[int, int]] = {"α": (0, last)}
        if i + 1 < j:
            pairs["β"] = 0, max(range(i + 1, j), key=from_first)
        if i + 1 < last:
            pairs["γ"] = max(range(i + 1, last), key=to_last), last
        if i + 2 < j:
            way_back = self.lengths[j - 1] + shortcut + self.lengths[i]
            cycle = WeightedCycle(weights[i + 1 : j], [*self.lengths[i + 1 : j - 1], way_back])
            _, a, b = farthest_pair(cycle)
            pairs["δ"] = i + 1 + min(a, b), i + 1 + max(a, b)
        if i > 0:
            pairs["λ"] = 0, max(range(1, i + 1), key=lambda b: start[b] + weights[b])
        return {name: self.trip(candidate, *pair) for name, pair in pairs.items()}

    def five_functions(self, candidate: Candidate) -> dict[FunctionName, Length]:
        return {name: trip.length for name, trip in self.longest_trips(candidate).items()}
