"""The bar that each of the fast method's searches lowers."""

from __future__ import annotations

import numpy as np

from solver.events import Candidate
from solver.graph import Spine
from solver.lengths import RELATIVE_TOLERANCE, is_less
from solver.shortcut.fast.array_path import ArrayPath
from solver.shortcut.fast.threshold import Threshold, Thresholds


class Record:
    """The best candidate so far, and the test that a better one must pass (None: there is none)."""

    def __init__(self, spine: Spine, least_gain: float = 0) -> None:
        kind = spine.graph.lengths.dtype
        self._path = ArrayPath(np.array(spine.weights(), kind), np.array(spine.lengths, kind))
        self._thresholds = Thresholds(self._path.weights, self._path.lengths)
        self._tolerance = RELATIVE_TOLERANCE if kind == np.float64 else 0
        self.best: Candidate | None = None
        self.diameter = self._path.diameter
        self._highest_bar = self.diameter - least_gain
        self.test = self._next_test()

    def _next_test(self) -> Threshold | None:
        return self._thresholds.under(min(self._highest_bar, self.diameter * (1 - self._tolerance)))

    def evaluate(self, candidate: Candidate) -> None:
        diameter = self._path.diameter_with(candidate.i, candidate.j, candidate.length)
        if isinstance(candidate.length, float):
            self._tolerance = self._tolerance or RELATIVE_TOLERANCE
        if is_less(diameter, self.diameter):
            self.best, self.diameter = candidate, diameter
        else:  # rounding let a tie through: widen the margin, or every such tie would follow
            self._tolerance = 2 * self._tolerance or RELATIVE_TOLERANCE
        self.test = self._next_test()
