"""Where the vertices go.

Both layouts start from one strip: the spine runs along it, and each tree hangs in a slot of its
own, level by level. The strip is then laid flat or bent into a ring. Edges are straight in the
strip and bend with it, so they never cross.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from explorer.drawing.scene import HEIGHT, WIDTH
from explorer.drawing.shapes import Points
from solver.graph import Spine

CENTRE = np.array([WIDTH / 2, HEIGHT / 2])
_LEVEL_GAP = 58


@dataclass(frozen=True)
class Layout:
    """`strip[v]` is (along, out), both from 0 to 1. `bend` takes such pairs to the drawing."""

    strip: Points
    bend: Callable[[Points], Points]
    radius: float = 0  # of the ring

    def points(self) -> Points:
        return self.bend(self.strip)

    def between(self, start: ArrayLike, end: ArrayLike) -> Points:
        """The image of a straight line in the strip."""
        a, b = np.asarray(start), np.asarray(end)
        pieces = 1 + int(abs(b[0] - a[0]) * 120) if self.radius else 1
        return self.bend(a + np.arange(pieces + 1)[:, None] / pieces * (b - a))


def flat_layout(spine: Spine, top: float, bottom: float) -> Layout:
    """The diametral path on the horizontal line y = top, with the subtrees below it."""
    margin, hanging = 30, _Hanging(spine)
    span = WIDTH - 2 * margin
    half_slots = np.array(hanging.slots) / 2
    # The first and last gaps keep the end vertices' own subtrees inside the drawing.
    slots = np.append(half_slots, -0.5) + np.insert(half_slots, 0, -0.5)
    least = np.pad(np.full(len(spine.lengths), min(52, 0.8 * span / len(spine.vertices))), 1)
    lengths = np.pad(np.array(spine.lengths, float), 1)
    gaps, pitch = _share_out(span, least, np.maximum(slots, 0), 36, lengths)
    along = np.cumsum(gaps)[:-1] if spine.lengths else np.array([span / 2])
    strip = hanging.place(along / span, pitch / span, np.full(len(along), bottom - top))
    return Layout(strip, lambda at: at * (span, bottom - top) + (margin, top))


def ring_layout(spine: Spine) -> Layout:
    """The cycle on a circle, clockwise from v1, with its trees growing outward."""
    hanging = _Hanging(spine)
    radius = (185, 165, 148, 132)[min(max(hanging.tallest), 3)]
    span, places = 2 * math.pi * radius, len(spine.vertices)

    def room(along: Points) -> Points:
        """From the circle out to the border of the drawing, with its corners rounded."""
        angle = 2 * math.pi * along
        x, y = np.abs(np.sin(angle)) / (CENTRE[0] - 30), np.abs(np.cos(angle)) / (CENTRE[1] - 13)
        return (x**2.4 + y**2.4) ** (-1 / 2.4) - radius

    def bend(at: Points) -> Points:
        angle, reach = 2 * math.pi * at[:, 0], radius + at[:, 1] * room(at[:, 0])
        return CENTRE + np.column_stack([reach * np.sin(angle), -reach * np.cos(angle)])

    slots = (np.array(hanging.slots) + np.roll(hanging.slots, -1)) / 2
    least = np.full(places, min(56, 0.8 * span / places))
    gaps, pitch = _share_out(span, least, slots, 30, np.array(spine.lengths, float))
    along = (np.cumsum(gaps) - gaps) / span

    def level_gap(turn: float) -> int:
        return round(min(34, (room(along + turn) / np.maximum(hanging.tallest, 1)).min()) / 4)

    # The drawing is wider than high, so tall trees are turned to the sides.
    along += max((turn / 16 for turn in range(8)), key=level_gap)
    return Layout(hanging.place(along, pitch / span, room(along)), bend, radius)


def plain_layout(spine: Spine) -> Layout:
    """A ring or a flat path, with the whole drawing to itself."""
    return ring_layout(spine) if spine.is_cycle else flat_layout(spine, 112, HEIGHT - 32)


def map_layout(positions: Points, *, geographic: bool) -> Callable[[Points], Points]:
    """A projection that fits the positions into the drawing, with north up."""
    squeeze = max(0.2, math.cos(math.radians(positions[:, 1].mean()))) if geographic else 1
    low, high = positions.min(axis=0), positions.max(axis=0)
    extent = (high - low) * (squeeze, 1) / (WIDTH - 120, HEIGHT - 50)
    return lambda at: CENTRE + (at - (low + high) / 2) * (squeeze, -1) / (extent.max() or 1)


def _share_out(
    span: float, least: Points, slots: Points, widest_pitch: float, lengths: Points
) -> tuple[Points, float]:
    """Gaps in proportion to the lengths, as far as the labels and the subtrees allow."""

    def largest(sizes: Points, floor: Points, total: float, limit: float) -> float:
        low, high = 0.0, limit
        for _ in range(40):
            middle = (low + high) / 2
            fits = np.maximum(floor, middle * sizes).sum() <= total
            low, high = (middle, high) if fits else (low, middle)
        return low

    pitch = largest(slots, least, 0.94 * span, widest_pitch)
    floor = np.maximum(least, pitch * slots)
    shares = lengths / lengths.max() if lengths.any() else (least > 0).astype(float)
    return np.maximum(floor, largest(shares, floor, span, span) * shares), pitch


class _Hanging:
    """Each tree in units of leaves across and levels down."""

    def __init__(self, spine: Spine) -> None:
        forest, size = spine.forest, len(spine.graph.vertices)
        parents = [forest.parent(vertex) for vertex in forest.order]
        leaves = [0] * size
        for vertex, parent in zip(forest.order, parents, strict=True):
            leaves[vertex] = leaves[vertex] or 1
            leaves[parent] += leaves[vertex]
        self.slots = [leaves[root] or 1 for root in spine.vertices]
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

    def place(self, along: Points, pitch: float, room: Points) -> Points:
        owner, level, tallest = np.array(self._owner), np.array(self._level), np.array(self.tallest)
        used = np.minimum(1, tallest * _LEVEL_GAP / room)
        # The first level starts further out, to clear the larger vertex above it.
        lead = np.minimum(0.6, 12 / room) * (tallest > 1)
        out = lead[owner] + level * ((used - lead) / np.maximum(tallest, 1))[owner]
        return np.column_stack([along[owner] + pitch * np.array(self._across), out * (level > 0)])
