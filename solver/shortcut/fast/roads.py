"""Near-linear time where no edge is shorter than the straight line, as on any road map.

Both ends of a best shortcut then lie on the diametral path, and the best right end for each left
end can be looked up. docs/fast-method.md has the argument.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from solver.events import Candidate
from solver.graph import Spine
from solver.lengths import Indices, LengthArray, MetricOracle
from solver.shortcut.fast.record import Record
from solver.shortcut.fast.threshold import Threshold

LARGEST_SHORTFALL = 0.01  # of the diameter; with more, too little would be ruled out
LARGEST_ROUNDING = 1e-9  # likewise: all the rounding of coordinates that is taken for none


def search_road(
    spine: Spine, oracle: MetricOracle, record: Record, random: np.random.Generator
) -> NDArray[np.bool_]:
    """Lowers the record. Returns the places on the path whose subtrees may still hold a better end.

    There are none if the precondition holds. Edges that fall short of it, as rounded lengths do,
    can hide no more than their total shortfall, so only what fails by less stays in doubt.
    """
    graph, road = spine.graph, _Road(spine, oracle)
    excess = oracle.between(graph.tails, graph.heads) - np.asarray(graph.lengths, np.float64)
    shortfall = float(np.maximum(excess, 0).sum())
    in_doubt = np.zeros(len(spine.vertices), bool)
    if shortfall > LARGEST_SHORTFALL * record.diameter:
        return ~in_doubt
    road.lower(record, random)
    rounding = min(len(excess) * oracle.rounding, LARGEST_ROUNDING * record.diameter)
    if (test := record.test) and shortfall > rounding:
        places = np.arange(len(in_doubt))
        in_doubt[:-1] = road.best_right_ends(test, places[:-1])[1] > -shortfall
        in_doubt[1:] |= road.best_left_ends(test, places[1:])[1] > -shortfall
    return in_doubt


class _Road:
    """The slack of a shortcut is how much longer it could be and still pass the test."""

    def __init__(self, spine: Spine, oracle: MetricOracle) -> None:
        self._vertices, self._oracle = np.array(spine.vertices), oracle

    def lower(self, record: Record, random: np.random.Generator) -> None:
        """The most slack is nearly always the quickest way down. A random row bounds the rest."""
        rows, before = np.arange(len(self._vertices) - 1), 2 * len(self._vertices)
        while test := record.test:
            ends, slack = self.best_right_ends(test, rows)
            rows, ends, slack = (each[slack > 0] for each in (rows, ends, slack))
            if not len(rows):
                return
            self._evaluate(record, rows.item(slack.argmax()), ends.item(slack.argmax()))
            if 4 * len(rows) > 3 * before:
                self._exhaust(record, int(random.choice(rows)), random)
            before = len(rows)

    def _exhaust(self, record: Record, i: int, random: np.random.Generator) -> None:
        ends = np.arange(i + 1, len(self._vertices))
        while (test := record.test) and len(
            ends := ends[self._slack(test, np.array([i]), ends) > 0]
        ):
            self._evaluate(record, i, int(random.choice(ends)))

    def _evaluate(self, record: Record, i: int, j: int) -> None:
        u, v = self._vertices[[i, j]].tolist()
        length = self._oracle(u, np.array([v])).item()
        record.evaluate(Candidate(i, j, length, u, v, length))

    def best_right_ends(self, test: Threshold, i: Indices) -> tuple[Indices, LengthArray]:
        """Slack rises up to the middle of the interval that the test allows, and falls after it."""
        low, high = test.right_ends(test.x[i], 0)
        after = np.searchsorted(test.x, (low + high) / 2)
        one, other = (j.clip(i + 1, len(test.x) - 1) for j in (after - 1, after))
        return _better(one, self._slack(test, i, one), other, self._slack(test, i, other))

    def best_left_ends(self, test: Threshold, j: Indices) -> tuple[Indices, LengthArray]:
        low, high = test.left_ends(test.x[j], 0)
        after = np.searchsorted(test.x, (low + high) / 2)
        one, other = (i.clip(0, j - 1) for i in (after - 1, after))
        return _better(one, self._slack(test, one, j), other, self._slack(test, other, j))

    def _slack(self, test: Threshold, i: Indices, j: Indices) -> LengthArray:
        lengths = self._oracle.between(self._vertices[i], self._vertices[j])
        return test.allowance(test.x[i], test.x[j]) - lengths


def _better(
    one: Indices, its_slack: LengthArray, other: Indices, other_slack: LengthArray
) -> tuple[Indices, LengthArray]:
    return np.where(its_slack >= other_slack, one, other), np.maximum(its_slack, other_slack)
