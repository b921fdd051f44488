"""A cycle with weighted vertices, and its distances in constant time (Lemma 2)."""

from __future__ import annotations

from itertools import accumulate

from solver.lengths import Length

# So that 0.1 + 0.2 does not dominate 0.3. Far tighter than elsewhere, as it can add up.
_FLOAT_MARGIN = 1 - 1e-14


class WeightedCycle:
    """Place k has weight `weights[k]`, and `lengths[k]` leads clockwise to the next place."""

    def __init__(self, weights: list[Length], lengths: list[Length]) -> None:
        self.weights = weights
        if isinstance(sum(lengths), float):  # a huge integer plus a float can even get smaller
            lengths = _without_giant_edge(list(map(float, lengths)))
        self.offsets: list[Length] = list(accumulate(lengths, initial=0))
        self.total = self.offsets.pop()
        self._margin = _FLOAT_MARGIN if isinstance(self.total + max(weights), float) else 1

    def clockwise(self, start: int, end: int) -> Length:
        # The order of the places decides, since a zero gap may mean all the way round.
        gap = self.offsets[end] - self.offsets[start]
        return gap if start <= end else self.total + gap

    def distance(self, a: int, b: int) -> Length:
        gap = abs(self.offsets[a] - self.offsets[b])
        other_way = self.total - gap
        return gap if gap <= other_way else other_way

    def in_counterclockwise_half(self, place: int, of: int) -> bool:
        """Whether `place` is in C_ccw(of): `of` lies at most half the cycle clockwise from it."""
        gap = self.offsets[of] - self.offsets[place]
        if place < of:
            return 2 * gap <= self.total
        return place > of and 2 * (self.total + gap) <= self.total

    def dominates(self, u: int, v: int) -> bool:
        """Definition 1: w(u) > w(v) + d(u, v), by either way round. A tie is no domination."""
        high, low = self._margin * self.weights[u], self.weights[v]
        gap = abs(self.offsets[u] - self.offsets[v])
        return high > low + gap or high > low + (self.total - gap)

    def weighted_distance(self, a: int, b: int) -> Length:
        return self.weights[a] + self.distance(a, b) + self.weights[b]


def _without_giant_edge(lengths: list[Length]) -> list[Length]:
    """Shorten an edge that dwarfs the rest, so that it cannot round the other offsets away.

    At twice the rest it is still never used, and every half-cycle holds the same vertices.
    """
    longest = max(lengths)
    if longest > 0.99 * sum(lengths):
        place = lengths.index(longest)
        before, after = lengths[:place], lengths[place + 1 :]
        return [*before, 2 * (sum(before) + sum(after)) or longest, *after]
    return lengths
