"""A cycle with weighted vertices, and its distances in constant time (Lemma 2)."""

from __future__ import annotations

from itertools import accumulate

from solver.lengths import Length


class WeightedCycle:
    """Place k has weight `weights[k]`, and `lengths[k]` leads clockwise to the next place."""

    def __init__(self, weights: list[Length], lengths: list[Length]) -> None:
        self.weights = weights
        if isinstance(sum(lengths), float):  # a huge integer plus a float can even get smaller
            lengths = _without_giant_edge(list(map(float, lengths)))
        self.offsets: list[Length] = list(accumulate(lengths, initial=0))
        self.total = self.offsets.pop()

    def clockwise(self, start: int, end: int) -> Length:
        # The order of the places decides, since a zero gap may mean all the way round.
        gap = self.offsets[end] - self.offsets[start]
        return gap if start <= end else self.total + gap

    def distance(self, a: int, b: int) -> Length:
        gap = abs(self.offsets[a] - self.offsets[b])
        return min(gap, self.total - gap)

    def in_counterclockwise_half(self, place: int, of: int) -> bool:
        """Whether `place` is in C_ccw(of)."""
        return place != of and 2 * self.clockwise(place, of) <= self.total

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
