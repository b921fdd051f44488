"""Does a shortcut bring the diameter under a bar? Four numbers answer that for every shortcut.

The test is the one used to solve the task "Shortcut" of IOI 2016. With x the distance along the
path from v1, let p = w + x and q = w - x. docs/fast-method.md has the argument.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from solver.lengths import Length, LengthArray


@dataclass(frozen=True)
class Threshold:
    """Each margin is the bar less one of the maxima over the pairs a < b that are too far."""

    x: LengthArray
    margin_pp: Length  # bar - max(p_a + p_b), and so on
    margin_pq: Length
    margin_qp: Length
    margin_qq: Length

    def allowance(self, x_i: LengthArray, x_j: LengthArray) -> LengthArray:
        """A shortcut from x_i to x_j gets under the bar exactly if it is shorter than this."""
        rising = np.minimum(self.margin_pp + x_i, self.margin_qp - x_i) + x_j
        falling = np.minimum(self.margin_pq + x_i, self.margin_qq - x_i) - x_j
        return np.minimum(rising, falling)

    def right_ends(self, x_i: LengthArray, least: Any) -> tuple[LengthArray, LengthArray]:
        """The open interval of x_j in which the allowance exceeds `least`."""
        return (
            least - np.minimum(self.margin_pp + x_i, self.margin_qp - x_i),
            np.minimum(self.margin_pq + x_i, self.margin_qq - x_i) - least,
        )

    def left_ends(self, x_j: LengthArray, least: Any) -> tuple[LengthArray, LengthArray]:
        """The same for x_i."""
        return (
            least - np.minimum(self.margin_pp + x_j, self.margin_pq - x_j),
            np.minimum(self.margin_qp + x_j, self.margin_qq - x_j) - least,
        )


class Thresholds:
    """Makes the test for falling bars, from one sort of the path."""

    def __init__(self, weights: LengthArray, lengths: LengthArray) -> None:
        self._weights, self._lengths = weights, lengths
        self._floor = 2 * weights.max(keepdims=True).item()
        self._lay_out(lengths)

    def _lay_out(self, lengths: LengthArray) -> None:
        self._x = offsets(lengths)
        p, q = self._weights + self._x, self._weights - self._x
        by_q, by_p = np.argsort(-q, kind="stable"), np.argsort(p, kind="stable")
        self._minus_q, self._p = -q[by_q], p[by_p]
        self._best_p = np.maximum.accumulate(p[by_q])
        self._q_by_p = q[by_p]

    def under(self, bar: Length) -> Threshold | None:
        """The test for a bar of at most Δ(T), or None if nothing can get under it."""
        if bar <= self._floor:  # from here on, q_a + p_b >= bar implies a < b
            return None
        return self._test(bar, at_the_bar_is_too_far=True)

    def up_to(self, bar: Length) -> Threshold | None:
        """The test for a bar that can be reached: a shortcut may be as long as its allowance."""
        return self._test(bar, at_the_bar_is_too_far=False)

    def _test(self, bar: Length, *, at_the_bar_is_too_far: bool) -> Threshold | None:
        if self._x.item(-1) > 64 * bar > 0:
            # An edge longer than the bar is useless, and would round the other offsets away.
            self._lay_out(np.minimum(self._lengths, 2 * bar))
        # The ends b that are too far from some a, and how many a that is, by falling q.
        nearest = bar + self._minus_q.item(0)
        first = np.searchsorted(self._p, nearest, "left" if at_the_bar_is_too_far else "right")
        p_b, q_b = self._p[first:], self._q_by_p[first:]
        if not len(p_b):
            return None
        partners = np.searchsorted(
            self._minus_q, p_b - bar, "right" if at_the_bar_is_too_far else "left"
        )
        p_a, q_a = self._best_p[np.maximum(partners, 1) - 1], -self._minus_q.item(0)
        return Threshold(
            self._x,
            margin_pp=bar - (p_a.item(-1) + p_b.item(-1)),
            margin_pq=bar - (p_a + q_b).max(keepdims=True).item(),
            margin_qp=bar - (q_a + p_b.item(-1)),
            margin_qq=bar - (q_a + q_b.max(keepdims=True).item()),
        )


def offsets(lengths: LengthArray) -> LengthArray:
    """The distance of each vertex from the first."""
    return np.concatenate([np.zeros(1, lengths.dtype), np.cumsum(lengths)])
