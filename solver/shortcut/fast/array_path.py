"""Δ(i, j) in a few NumPy passes, for the fast method's long paths.

The cycle v_i..v_j is cut into two blocks, each at most half as long as the cycle. Inside a block
the direct way is the shortest. Between the blocks each vertex has one split point, with the
direct way on one side of it and the way through the shortcut on the other.
"""

from __future__ import annotations

import numpy as np

from solver.lengths import Length, LengthArray, longer
from solver.shortcut.fast.threshold import offsets


class ArrayPath:
    """The diametral path as arrays."""

    def __init__(self, weights: LengthArray, lengths: LengthArray) -> None:
        self.weights, self.lengths = weights, lengths
        self._from_start, self._to_end = offsets(lengths), offsets(lengths[::-1])[::-1]
        self._left_tail = np.maximum.accumulate(self._from_start + weights)
        self._right_tail = _suffix_maxima(self._to_end + weights)
        self.diameter: Length = self._from_start.item(-1)

    def diameter_with(self, i: int, j: int, shortcut: Length) -> Length:
        weights, lengths = self.weights[i : j + 1].copy(), self.lengths[i:j]
        weights[0], weights[-1] = self._from_start[i], self._to_end[j]
        if isinstance(shortcut, float):
            lengths = np.asarray(lengths, np.float64)
        # Cut open at its longest edge, the cycle's offsets stay precise whatever that edge is.
        longest = int(lengths.argmax())
        closing = shortcut
        if lengths.item(longest) > shortcut:
            closing = lengths.item(longest)
            weights = np.roll(weights, -longest - 1)
            lengths = np.concatenate([lengths[longest + 1 :], [shortcut], lengths[:longest]])
        across = _cycle_diameter(weights, offsets(lengths), closing)
        return longer(across, max(self._left_tail.item(i), self._right_tail.item(j)))


def _cycle_diameter(weights: LengthArray, x: LengthArray, closing: Length) -> Length:
    total = x.item(-1) + closing
    p, q, doubled = weights + x, weights - x, 2 * x
    cut = int(np.searchsorted(doubled, total, side="right"))
    sums = [
        np.maximum.accumulate(q[block])[:-1] + p[block][1:] for block in (np.s_[:cut], np.s_[cut:])
    ]
    split = np.searchsorted(doubled[:cut], doubled[cut:] - total)
    direct, around = split < cut, split > 0
    sums.append(_suffix_maxima(q[:cut])[split[direct]] + p[cut:][direct])
    sums.append(np.maximum.accumulate(p[:cut])[split[around] - 1] + (q[cut:][around] + total))
    return max(part.max(keepdims=True).item() for part in sums if len(part))


def _suffix_maxima(values: LengthArray) -> LengthArray:
    return np.maximum.accumulate(values[::-1])[::-1]
