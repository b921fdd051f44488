"""Every edge that is as good as the best one. Neither search looks for them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from solver.events import Candidate
from solver.graph import Spine
from solver.lengths import RELATIVE_TOLERANCE, Length, Oracle, blur_of
from solver.shortcut.fast.threshold import Thresholds


def edges_that_reach(spine: Spine, oracle: Oracle, best: Length) -> Iterator[Candidate]:
    """The edges that bring the diameter down to `best`, which is the least and below Δ(T).

    They come in order of i, in O(n²) time and O(n) space. Not all are critical pairs.
    """
    kind, ends = spine.graph.lengths.dtype, spine.subtrees()
    thresholds = Thresholds(np.array(spine.weights(), kind), np.array(spine.lengths, kind))
    is_exact = kind != np.float64 and not isinstance(best, float)
    exact = thresholds.up_to(best) if is_exact else None
    bar = best / (1 - RELATIVE_TOLERANCE) + blur_of(oracle)
    rounded = thresholds.up_to(bar or 0)  # 0.0 would round fractions, and leave no room for that
    if not (widest := rounded or exact):  # a gain in exact numbers may be too slight for floats
        return

    # For each left end, the right ends that would pass with an edge of length 0.
    x = widest.x[ends.owners]
    low, high = widest.right_ends(x, ends.depths)
    starts = np.maximum(np.searchsorted(x, low), np.searchsorted(ends.owners, ends.owners + 1))
    stops = np.searchsorted(x, high, side="right")
    for row in np.flatnonzero(starts < stops).tolist():
        i, left = ends.owners.item(row), ends.vertices.item(row)
        rights = ends.only(np.s_[starts[row] : stops[row]])
        edge_lengths = oracle(left, rights.vertices)
        lengths = edge_lengths + rights.depths + ends.depths[row : row + 1]
        test = exact if exact and edge_lengths.dtype != np.float64 else rounded
        if not test:
            continue
        passing = lengths <= test.allowance(test.x[i : i + 1], test.x[rights.owners])
        for k in np.flatnonzero(passing).tolist():
            j, right = rights.owners.item(k), rights.vertices.item(k)
            yield Candidate(i, j, lengths.item(k), left, right, edge_lengths.item(k))
