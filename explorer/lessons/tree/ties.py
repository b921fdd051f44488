"""The edges that are as good as the best one. The search itself never looks for them."""

from __future__ import annotations

from itertools import accumulate, chain, combinations, product
from operator import add, sub
from typing import NamedTuple

from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import Row
from solver.events import Probe
from solver.lengths import Length, is_less
from solver.shortcut.paper import WeightedPath


class Ties(NamedTuple):
    edges: int  # besides the winner's
    cells: list[tuple[int, int]]  # the other shortcuts that such edges act as


class _Trips:
    """The trips that must take the shortcut, if the diameter is to be at most `best`.

    Each end of a trip lies left or right of its end of the shortcut. That makes four cases, and
    one trip is the longest in each. docs/fast-method.md has the argument.
    """

    def __init__(self, path: WeightedPath, best: Length) -> None:
        # An edge far longer than `best` is on no such trip, and would round the others away.
        lengths = (min(length, 2 * best or length) for length in path.lengths)
        self._x = x = list(accumulate(lengths, initial=0))
        self._weights = w = path.weights
        too_far = [
            (a, b)
            for a, b in combinations(range(len(x)), 2)
            if is_less(best, w[a] + (x[b] - x[a]) + w[b])
        ]
        reaches = list(map(add, w, x)), list(map(sub, w, x))
        self._hardest = {
            max(too_far, key=lambda pair: of_start[pair[0]] + of_end[pair[1]])
            for of_start, of_end in product(reaches, repeat=2)
        }

    def longest(self, i: int, j: int) -> Length:
        """By a shortcut from v_i to v_j, without that shortcut's own length."""
        x, w = self._x, self._weights
        return max([w[a] + abs(x[a] - x[i]) + abs(x[b] - x[j]) + w[b] for a, b in self._hardest])


def find_ties(exhibit: TreeExhibit, rows: list[Row], winner: Probe) -> Ties:
    best = winner.diameter
    trips = _Trips(exhibit.path, best)
    tied_rows = [row for row in rows if row.best and not is_less(best, row.best.diameter)]
    edges, cells = 0, []
    for candidate in chain.from_iterable(row.candidates for row in tied_rows):
        rest = trips.longest(candidate.i, candidate.j)
        if is_less(best, rest + candidate.length):
            continue
        # An edge acts as a shortcut of length down + across + up.
        all_legs = exhibit.edges_between(candidate.i, candidate.j).values()
        edges += sum(not is_less(best, rest + sum(legs)) for legs in all_legs)
        if candidate != winner.candidate:
            cells.append((candidate.i, candidate.j))
    return Ties(edges - 1, cells)
