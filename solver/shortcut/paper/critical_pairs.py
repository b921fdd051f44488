"""Lemma 7: between two subtrees, only the cheapest way from v_i to v_j can matter."""

from __future__ import annotations

import math
from itertools import repeat
from typing import NamedTuple

import numpy as np

from solver.events import Candidate
from solver.graph import Subtrees
from solver.lengths import Indices, LengthArray, Oracle


class _Ways(NamedTuple):
    """To each later vertex y: down from v_i to some x in T(v_i), and over the new edge (x, y)."""

    xs: Indices
    edge_lengths: LengthArray
    lengths: LengthArray


def critical_pairs(subtrees: Subtrees, oracle: Oracle, i: int) -> list[Candidate]:
    """Lemma 7: the v_i-shortcuts that are not forbidden, in O(n · n_i) time and O(n) space.

    The critical pair of (i, j) is the x in T(v_i) and the y in T(v_j) that make the way
    v_i → x → y → v_j shortest. So find the best x for each y, and then the best y for each j.
    """
    first, split = subtrees.owners.searchsorted([i, i + 1]).tolist()
    ys, js, depths = subtrees.vertices[split:], subtrees.owners[split:], subtrees.depths[split:]

    to_y = _shortest_ways(subtrees, oracle, range(first, split), ys)
    to_v_j = to_y.lengths + depths
    best = _first_minimum_of_each(js - (i + 1), to_v_j)
    allowed = best[to_v_j[best] < math.inf]

    columns = (column[allowed].tolist() for column in (js, to_v_j, to_y.xs, ys, to_y.edge_lengths))
    return list(map(Candidate, repeat(i), *columns))


def _shortest_ways(subtrees: Subtrees, oracle: Oracle, own: range, ys: Indices) -> _Ways:
    """Tries each x of T(v_i) against all `ys` at once. The first x is v_i itself."""
    v_i = subtrees.vertices.item(own.start)
    xs = np.full(len(ys), v_i)
    edge_lengths = lengths = oracle(v_i, ys)
    for k in own[1:]:
        x = subtrees.vertices.item(k)
        from_x = oracle(x, ys)
        through_x = from_x + subtrees.depths[k : k + 1]
        is_shorter = through_x < lengths
        xs[is_shorter] = x
        edge_lengths = np.where(is_shorter, from_x, edge_lengths)
        lengths = np.where(is_shorter, through_x, lengths)
    return _Ways(xs, edge_lengths, lengths)


def _first_minimum_of_each(groups: Indices, values: LengthArray) -> Indices:
    """Where each group first has its least value. The groups are runs, numbered from 0.

    >>> _first_minimum_of_each(np.array([0, 0, 1, 1, 1]), np.array([5, 3, 2, 7, 2])).tolist()
    [1, 2]
    """
    starts = groups.searchsorted(np.arange(groups[-1] + 1))
    least = np.minimum.reduceat(values, starts)
    [minima] = (values == least[groups]).nonzero()
    return minima[minima.searchsorted(starts)]
