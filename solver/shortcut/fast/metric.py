"""Shortcuts as long as the distance between their ends, on any tree.

One end is tried against all others, and the triangle inequality then rules out many more.

The row of an end u is its edges to ends further right. Slack, x, A and B are as in docs/fast-
method.md.

Along a line. Let r_u be how far u lies in some direction; on the globe, its latitude if the pole
lay that way. Then |uv| ≥ r_v − r_u, so the slack of the whole row of u is at most

    r_u − depth(u) + max( A + max(x_v − c_v) before the middle,  B − min(x_v + c_v) from it on )

with c_v = r_v + depth(v). One range maximum and one suffix minimum give that for all rows, in O(n
log n) time and O(n) space. Rows whose bound is not positive leave. The row with the highest bound
is tried in full, and its best edge sets the next direction. On a straight road the bound is nearly
exact. The fifth round that leaves over three quarters of the rows ends this search.

By gaps. A random remaining row u is tried against all remaining ends. Afterwards each of its edges
fails by at least some gap g. Moving the end from u to u′ narrows a gap by at most |uu′| + |x_u −
x_u′| + depth(u) − depth(u′), by the triangle inequality. So u leaves together with every u′ for
which that is under g.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.events import Candidate, Progress
from solver.graph import Subtrees
from solver.lengths import Indices, LengthArray, MetricOracle
from solver.shortcut.fast.record import Record
from solver.shortcut.fast.threshold import Threshold

_MOST_POOR_ROUNDS = 4  # that leave over three quarters of the rows


class _Row(NamedTuple):
    """The edges from one end to all ends, none of which passes the test."""

    edge_lengths: LengthArray
    gaps: LengthArray  # by how much each fails


def _try_in_full(
    ends: Subtrees, u: int, oracle: MetricOracle, record: Record, random: np.random.Generator
) -> _Row:
    """Lowers the record as far as edges from the u-th end can."""
    edge_lengths = oracle(ends.vertices.item(u), ends.vertices)
    depths = np.asarray(ends.depths, np.float64)
    lengths, gaps = edge_lengths + depths + depths[u], np.zeros(len(depths))
    own = ends.owners == ends.owners[u]  # only rounding lets these pass
    while test := record.test:
        x = test.x[ends.owners]
        gaps = lengths - test.allowance(np.minimum(x, x[u]), np.maximum(x, x[u]))
        gaps[own] = np.maximum(gaps[own], 0)
        if gaps.min() >= 0:
            break
        v = random.choice(np.flatnonzero(gaps < 0))
        pair = ends.only(np.sort([u, v]))
        (i, j), (left, right) = pair.owners.tolist(), pair.vertices.tolist()
        record.evaluate(Candidate(i, j, lengths.item(v), left, right, edge_lengths.item(v)))
    return _Row(edge_lengths, gaps)


def search_metric(
    ends: Subtrees,
    oracle: MetricOracle,
    record: Record,
    random: np.random.Generator,
    progress: Progress,
) -> None:
    """A row is the edges from one end to those further right. Each row is tried or ruled out."""
    in_doubt = np.zeros(len(ends.vertices), bool)
    in_doubt[_search_along_lines(ends, oracle, record, random)] = True
    _search_by_gaps(ends, in_doubt, oracle, record, random, progress)


def _search_by_gaps(
    ends: Subtrees,
    in_doubt: NDArray[np.bool_],
    oracle: MetricOracle,
    record: Record,
    random: np.random.Generator,
    progress: Progress,
) -> None:
    """A vertex whose shortcuts all fail by a wide gap also rules out the vertices near it."""
    count = np.count_nonzero(in_doubt)
    while len(rows := np.flatnonzero(in_doubt)) and record.test:
        u = int(random.choice(rows))
        edge_lengths, gaps = _try_in_full(ends, u, oracle, record, random)
        if not (test := record.test):
            return
        x, depths = test.x[ends.owners], np.asarray(ends.depths, np.float64)
        # Moving the end from u to another vertex narrows no gap by more than this.
        narrowing = edge_lengths + abs(x - x[u]) + (depths[u] - depths)
        kept = narrowing > 0.999 * gaps.min()  # the rest is for rounding
        ends, in_doubt = ends.only(kept), in_doubt[kept]
        if progress:
            progress(1 - (len(rows) / count) ** 2)


def _search_along_lines(
    ends: Subtrees, oracle: MetricOracle, record: Record, random: np.random.Generator
) -> Indices:
    """For nearly straight roads, where all gaps are about 0. Returns the rows still in doubt.

    No edge is shorter than its advance along a line. That bounds the slack of all rows at once.
    """
    poor_rounds = 0
    rows = np.flatnonzero(ends.owners < ends.owners[-1])
    on_path = np.flatnonzero(np.diff(ends.owners, prepend=-1))
    line = on_path[[len(on_path) // 4, 3 * len(on_path) // 4]]
    while len(rows) and (test := record.test):
        start, end = ends.vertices[line].tolist()
        advance = oracle.advance(start, end, ends.vertices)
        bounds = _most_slack(test, ends, advance, rows) + oracle.rounding
        poor_rounds += int(4 * np.count_nonzero(bounds > 0) > 3 * len(rows))
        rows, bounds = rows[bounds > 0], bounds[bounds > 0]
        if poor_rounds > _MOST_POOR_ROUNDS:
            break
        if len(rows):
            u = rows.item(bounds.argmax())
            gaps = _try_in_full(ends, u, oracle, record, random).gaps
            later = np.searchsorted(ends.owners, ends.owners[u], side="right")
            line, rows = np.array([u, later + gaps[later:].argmin()]), rows[rows != u]
    return rows


def _most_slack(
    test: Threshold, ends: Subtrees, advance: LengthArray, rows: Indices
) -> LengthArray:
    """For each left end, no less than the slack of its best edge."""
    x, depths = (np.asarray(each, np.float64) for each in (test.x[ends.owners], ends.depths))
    low, high = test.right_ends(x[rows], 0)  # the allowance is min(x_j − low, high − x_j)
    first = np.searchsorted(ends.owners, ends.owners[rows], side="right")
    middle = np.maximum(np.searchsorted(x, (low + high) / 2), first)
    cost = advance + depths
    before = range_maxima(x - cost, first, middle) - low
    after = high - np.append(np.minimum.accumulate((x + cost)[::-1])[::-1], np.inf)[middle]
    return np.maximum(before, after) + (advance - depths)[rows]


def range_maxima(values: LengthArray, starts: Indices, stops: Indices) -> LengthArray:
    """Of each slice, or −∞ if it is empty. Only one level of a sparse table is kept at a time."""
    maxima, sizes, width = np.full(len(starts), -np.inf), stops - starts, 1
    longest = sizes.max(initial=0)
    while width <= longest:  # values[k] is the maximum of `width` values from k on
        now = np.flatnonzero((sizes >= width) & (sizes < 2 * width))
        maxima[now] = np.maximum(values[starts[now]], values[stops[now] - width])
        values, width = np.maximum(values[:-width], values[width:]), 2 * width
    return maxima
