"""The best shortcut in expected O(n²) time and O(n) space, beyond the paper.

Candidates are met in a seeded random order. Only one that passes the threshold test is evaluated,
and then it lowers the bar. docs/fast-method.md has the argument.
"""

from __future__ import annotations

import numpy as np

from solver.events import Candidate, Progress
from solver.graph import Spine, Subtrees
from solver.lengths import (
    ConstantOracle,
    Indices,
    Length,
    MetricOracle,
    Oracle,
    blur_of,
)
from solver.shortcut.fast.metric import search_metric
from solver.shortcut.fast.record import Record
from solver.shortcut.fast.roads import search_road
from solver.shortcut.fast.threshold import Threshold


def search_at_random(
    spine: Spine, oracle: Oracle, progress: Progress = None
) -> tuple[Candidate, Length] | None:
    """A best shortcut and the diameter with it, or None if none lowers the diameter."""
    record, random = Record(spine, blur_of(oracle)), np.random.default_rng(2021)
    if isinstance(oracle, ConstantOracle):
        _search_path(spine, oracle.length, record, random)
    elif isinstance(oracle, MetricOracle):
        in_doubt = search_road(spine, oracle, record, random)
        if in_doubt.any():
            ends = spine.subtrees()
            search_metric(ends.only(in_doubt[ends.owners]), oracle, record, random, progress)
    else:
        _search_tree(spine.subtrees(), oracle, record, random, progress)
    return (record.best, record.diameter) if record.best else None


def _search_path(spine: Spine, length: Length, record: Record, random: np.random.Generator) -> None:
    """With one length for all, both ends lie on the path and all rows are tested at once."""
    rows = np.arange(len(spine.vertices))
    while record.test and length < record.diameter:
        starts, stops = _slices(record.test, record.test.x[rows], length, record.test.x)
        starts = np.maximum(starts, rows + 1)  # only rounding lets j <= i pass
        alive = starts < stops
        rows, starts, stops = rows[alive], starts[alive], stops[alive]
        if not len(rows):
            return
        passed = np.cumsum(stops - starts)
        ticket = random.integers(passed[-1])
        row = np.searchsorted(passed, ticket, side="right")
        i, j = int(rows[row]), int(stops[row] - (passed[row] - ticket))
        record.evaluate(Candidate(i, j, length, spine.vertices[i], spine.vertices[j], length))


def _search_tree(
    subtrees: Subtrees,
    oracle: Oracle,
    record: Record,
    random: np.random.Generator,
    progress: Progress,
) -> None:
    """Each vertex is the left end once, so no pair is asked about twice."""
    count = len(subtrees.vertices)
    rows, columns = random.permutation(count), subtrees
    while len(rows) and (test := record.test):
        # Drop the ends that would fail even with an edge of length 0.
        low, high = test.left_ends(test.x[columns.owners], columns.depths)
        columns = columns.only(np.maximum(low, -1) < high)
        x_j, x_i = test.x[columns.owners], test.x[subtrees.owners[rows]]
        starts, stops = _slices(test, x_i, subtrees.depths[rows], x_j)
        starts = np.maximum(starts, np.searchsorted(columns.owners, subtrees.owners[rows] + 1))
        alive = starts < stops
        rows, x_i, starts, stops = rows[alive], x_i[alive], starts[alive], stops[alive]

        done = 0
        while done < len(rows) and record.test is test:
            row, part = rows[done], np.s_[starts[done] : stops[done]]
            edge_lengths = oracle(subtrees.vertices.item(row), columns.vertices[part])
            lengths = edge_lengths + columns.depths[part] + subtrees.depths[row : row + 1]
            passing = np.flatnonzero(lengths < test.allowance(x_i[done : done + 1], x_j[part]))
            i, x = subtrees.owners.item(row), subtrees.vertices.item(row)
            while len(passing):
                k = random.choice(passing)
                j, y = columns.owners[part].item(k), columns.vertices[part].item(k)
                record.evaluate(Candidate(i, j, lengths.item(k), x, y, edge_lengths.item(k)))
                if not (lowered := record.test):
                    return
                ends = lowered.x[columns.owners[part][passing]]
                passing = passing[lengths[passing] < lowered.allowance(lowered.x[i : i + 1], ends)]
            done += 1
            if progress and done % 256 == 0:
                progress(done / len(rows))
        rows = rows[done:]


def _slices(
    test: Threshold, x_i: np.ndarray, least: object, x_j: np.ndarray
) -> tuple[Indices, Indices]:
    """For each left end, the slice of the sorted right ends that a length of `least` would pass."""
    low, high = test.right_ends(x_i, least)
    return np.searchsorted(x_j, low, side="right"), np.searchsorted(x_j, high, side="left")
