"""Lemma 7: between two subtrees, only the cheapest way from v_i to v_j can matter."""

from __future__ import annotations

import math

import numpy as np

from solver.events import Candidate
from solver.graph import Subtrees
from solver.lengths import Oracle


def critical_pairs(subtrees: Subtrees, oracle: Oracle, i: int) -> list[Candidate]:
    """The v_i-shortcuts that are not forbidden, in O(n · n_i) time and O(n) space."""
    first, split = np.searchsorted(subtrees.owners, [i, i + 1])
    later, owners = subtrees.vertices[split:], subtrees.owners[split:]

    # For each later vertex y, the best x in T(v_i).
    xs = np.full(len(later), subtrees.vertices[first])
    edge_lengths = up_to_y = oracle(subtrees.vertices.item(first), later)
    for row in range(first + 1, split):
        x = subtrees.vertices.item(row)
        asked = oracle(x, later)
        through_x = asked + subtrees.depths[row : row + 1]
        better = through_x < up_to_y
        xs[better] = x
        edge_lengths = np.where(better, asked, edge_lengths)
        up_to_y = np.where(better, through_x, up_to_y)

    # For each later subtree, the first y that is best.
    lengths = up_to_y + subtrees.depths[split:]
    starts = np.flatnonzero(np.diff(owners, prepend=i))
    best = np.flatnonzero(lengths == np.minimum.reduceat(lengths, starts)[owners - i - 1])
    best = best[np.searchsorted(best, starts)]
    best = best[lengths[best] < math.inf]
    columns = (column[best].tolist() for column in (owners, lengths, xs, later, edge_lengths))
    return [Candidate(i, *fields) for fields in zip(*columns, strict=True)]
