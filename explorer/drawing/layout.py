"""Where the vertices go.

All layouts start from one strip: the spine runs along it, to scale, and each tree hangs level by
level in a slot as near its root as the others allow. The strip is then laid flat or bent into a
ring or a bowl. Edges are straight in the strip and bend with it, so they never cross.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from explorer.drawing.scene import WIDTH
from explorer.drawing.shapes import Points
from solver.graph import Spine
from solver.lengths import Length

CENTRE = np.array([WIDTH / 2, WIDTH / 2])
PATH_Y, TREE_HEIGHT = 105, 270
_BOWL_TURNS = 0.6
_LEAST_GAP, _MOST_KEPT_APART = 0.03, 50  # a share of the path, and a count of its edges


@dataclass(frozen=True)
class Layout:
    """`strip[v]` is (along, out), both from 0 to 1. `bend` takes such pairs to the panel."""

    strip: Points
    bend: Callable[[Points], Points]
    room: Points  # from each vertex to its neighbours, across and down
    height: float
    radius: float = 0  # of the ring
    unit: float = 0  # units to a length of 1, if the trees and poles are to scale too

    def points(self) -> Points:
        return self.bend(self.strip)

    def between(self, start: ArrayLike, end: ArrayLike) -> Points:
        """The image of a straight line in the strip."""
        a, b = np.asarray(start), np.asarray(end)
        pieces = 1 + int(abs(b[0] - a[0]) * 60) if self.radius else 1
        return self.bend(a + np.arange(pieces + 1)[:, None] / pieces * (b - a))


def to_scale(lengths: Sequence[Length]) -> Points:
    """The ends of consecutive edges, from 0 to 1. Evenly spaced if all lengths are 0."""
    gaps = np.array(lengths, float)
    offsets = np.concatenate([[0], np.cumsum(gaps if gaps.any() else gaps + 1)])
    return offsets / offsets[-1] if len(gaps) else np.array([0.5])


def _kept_apart(along: Points) -> Points:
    """Edges that are too short to see grow. A long path has its close-up instead."""
    gaps = np.diff(along)
    least = min(_LEAST_GAP, 0.6 / len(along))
    if not 0 < len(gaps) <= _MOST_KEPT_APART or gaps.min() >= least:
        return along
    return to_scale(np.maximum(gaps, least).tolist())


def flat_layout(spine: Spine) -> Layout:
    """The diametral path on a horizontal line, with the subtrees below it."""
    along, depth = _kept_apart(to_scale(spine.lengths)), TREE_HEIGHT - PATH_Y
    strip, room = _Hanging(spine).place(along, widest_pitch=0.05, start=0)
    gaps = np.diff(along, prepend=-1, append=2)
    room[spine.vertices, 0] = np.minimum(gaps[:-1], gaps[1:])
    size = (WIDTH, depth)
    return Layout(strip, lambda at: at * size + (0, PATH_Y), room * size, TREE_HEIGHT)


def ring_layout(spine: Spine, radius: float = 0, widest_pitch: float = 0.042) -> Layout:
    """The cycle on a circle, clockwise from the top, with its trees growing outward."""
    hanging = _Hanging(spine)
    radius = radius or (450, 345, 300, 275)[min(max(hanging.tallest), 3)]
    reach, span = WIDTH / 2 - radius, 2 * math.pi * radius

    def bend(at: Points) -> Points:
        angle, distance = 2 * math.pi * at[:, 0], radius + at[:, 1] * reach
        return CENTRE + np.column_stack([distance * np.sin(angle), -distance * np.cos(angle)])

    # The skyline is exactly to scale. Here the shortest edges grow, to keep their ends apart.
    gaps = np.diff(to_scale(spine.lengths))
    gaps = np.maximum(gaps, min(0.036, 0.5 / len(gaps)))
    gaps /= gaps.sum()
    strip, room = hanging.place(np.cumsum(gaps) - gaps, widest_pitch, start=None)
    room[spine.vertices, 0] = np.minimum(gaps, np.roll(gaps, 1))
    room[:, 0] *= span + 2 * math.pi * reach * strip[:, 1]
    room[:, 1] *= reach
    return Layout(strip, bend, room, WIDTH, radius)


def bowl_layout(spine: Spine) -> Layout:
    """The diametral path on a circle that is open at the top, with the subtrees outside."""
    along = _kept_apart(to_scale(spine.lengths))
    strip, room = _Hanging(spine).place(along, widest_pitch=0.06, start=0)
    radius, reach = 0.32 * WIDTH, 0.18 * WIDTH

    def bend(at: Points) -> Points:
        angle, distance = 2 * math.pi * _BOWL_TURNS * (at[:, 0] - 0.5), radius + at[:, 1] * reach
        return CENTRE + np.column_stack([distance * np.sin(angle), distance * np.cos(angle)])

    return Layout(strip, bend, room * (2 * math.pi * _BOWL_TURNS * radius, reach), WIDTH, radius)


def layout_of(spine: Spine) -> Layout:
    return ring_layout(spine) if spine.is_cycle else flat_layout(spine)


def map_layout(positions: Points, *, geographic: bool) -> tuple[Callable[[Points], Points], float]:
    """A projection into a panel, with north up, and the height of that panel."""
    squeeze = max(0.2, math.cos(math.radians(positions[:, 1].mean()))) if geographic else 1
    low, high = positions.min(axis=0), positions.max(axis=0)
    extent = (high - low) * (squeeze, 1)
    scale = extent.max() / WIDTH or 1
    height = max(WIDTH / 3, extent[1] / scale)
    middle = np.array([WIDTH, height]) / 2
    return lambda at: middle + (at - (low + high) / 2) * (squeeze, -1) / scale, height


def _spread(wanted: Points, widths: Points) -> Points:
    """Middles for slots in a row, as near the wanted ones as they can be without overlapping."""
    packed = np.cumsum(widths) - widths / 2
    runs: list[tuple[float, int]] = []  # slots that touch move as one: their total shift, and count
    for shift in (wanted - packed).tolist():
        size = 1
        while runs and runs[-1][0] / runs[-1][1] > shift / size:
            earlier_shift, earlier_size = runs.pop()
            shift, size = shift + earlier_shift, size + earlier_size
        runs.append((shift, size))
    return packed + np.repeat([shift / size for shift, size in runs], [size for _, size in runs])


class _Hanging:
    """Each tree in units of leaves across and levels down."""

    def __init__(self, spine: Spine) -> None:
        forest, size = spine.forest, len(spine.graph.vertices)
        parents = [forest.parent(vertex) for vertex in forest.order]
        leaves = [0] * size
        for vertex, parent in zip(forest.order, parents, strict=True):
            leaves[vertex] = leaves[vertex] or 1
            leaves[parent] += leaves[vertex]
        self._slots = np.array([leaves[root] for root in spine.vertices])
        self.tallest = [0] * len(spine.vertices)
        self._owner, self._level, self._across = [0] * size, [0] * size, [0.0] * size
        next_free = [-count / 2 for count in leaves]
        for place, root in enumerate(spine.vertices):
            self._owner[root] = place
        for vertex, parent in zip(forest.order[::-1], parents[::-1], strict=True):
            next_free[vertex] = next_free[parent]
            next_free[parent] += leaves[vertex]
            self._across[vertex] = next_free[vertex] + leaves[vertex] / 2
            place = self._owner[vertex] = self._owner[parent]
            self._level[vertex] = self._level[parent] + 1
            self.tallest[place] = max(self.tallest[place], self._level[vertex])

    def place(
        self, along: Points, widest_pitch: float, start: float | None
    ) -> tuple[Points, Points]:
        """The strip and the room in it. Slots begin at `start`, or on a ring anywhere."""
        owner, level, tallest = np.array(self._owner), np.array(self._level), np.array(self.tallest)
        pitch, rooted = min(widest_pitch, 0.9 / max(1, self._slots.sum())), self._slots > 0
        middles = along.copy()
        if rooted.any():
            widths = pitch * self._slots[rooted]
            spread, packed = _spread(along[rooted], widths), np.cumsum(widths) - widths / 2
            shifts, spare = spread - packed, 1 - widths.sum()
            start = (shifts[0] + shifts[-1] - spare) / 2 if start is None else start
            middles[rooted] = packed + shifts.clip(start, start + spare)
        # All first levels are alike, so that the edges which lead to the slots cannot cross.
        first = float(np.clip(1 / max(1, tallest.max()), 0.26, 0.6))
        step = np.minimum(first, (1 - first) / np.maximum(tallest - 1, 1))[owner]
        hangs = level > 0
        across = np.where(hangs, middles[owner] + pitch * np.array(self._across), along[owner])
        strip = np.column_stack([across, hangs * (first + (level - 1) * step)])
        return strip, np.column_stack(
            [np.full(len(owner), pitch), np.where(hangs, step, 1.2 * first)]
        )
