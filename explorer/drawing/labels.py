"""Finds each label a place where it touches no other. player/labels.js does so for the page."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path

from explorer.drawing.scene import Placing
from explorer.text import without_isolates

_TURNS = [math.radians(turn) for turn in (0, 180, 45, -45, 90, -90, 135, -135)]
_MOST_RINGS = 12
_LINE, _SOLID = 1, 2

Point = tuple[float, float]


def text_width(text: str, size: float, bold: bool = False) -> float:
    """A generous estimate, since a viewer may pick the font."""
    ems = (
        1
        if c in "MWmw" or unicodedata.east_asian_width(c) in "WF"
        else 0.36
        if c in " .,:iljtfrI"
        else 0.8
        if c in "+−=≈"
        else 0.66
        for c in without_isolates(text)
    )
    return size * sum(ems) * (1.1 if bold else 1)


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def at_share(self, x: float, y: float) -> Point:
        return self.left + x * (self.right - self.left), self.top + y * (self.bottom - self.top)


class Spot(NamedTuple):
    x: float
    y: float
    leader: tuple[Point, Point] | None


class LabelPlacer:
    def __init__(self, box: Box) -> None:
        self._box = box
        self._taken = np.zeros((int(box.bottom) + 2, int(box.right) + 2), np.uint8)

    def _cells(self, x: float, y: float, half_width: float, half_height: float) -> np.ndarray:
        left, top = max(0, round(x - half_width)), max(0, round(y - half_height))
        return self._taken[top : round(y + half_height), left : round(x + half_width)]

    def avoid_dot(self, x: float, y: float, radius: float) -> None:
        for across, down in (1, 0.55), (0.55, 1):
            self._cells(x, y, across * radius, down * radius)[:] = _SOLID

    def avoid_path(self, path: Path) -> None:
        box = self._box
        for corners in map(np.asarray, path.to_polygons(closed_only=False)):
            way = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(corners, axis=0).T))])
            x, y = (np.interp(np.arange(0, way[-1], 2), way, axis) for axis in corners.T)
            seen = (x >= box.left) & (x < box.right) & (y >= box.top) & (y < box.bottom)
            self._taken[y[seen].astype(int), x[seen].astype(int)] |= _LINE

    def place(
        self, at: Point, radius: float, width: float, heading: float, placing: Placing, named: bool
    ) -> Spot | None:
        box, half_width, half_height = self._box, width / 2 + 2, 0.5 * placing.size
        for ring, turn, tolerated in _attempts(placing, named):
            dx, dy = math.cos(heading + turn), math.sin(heading + turn)
            reach = radius + 3 + ring * 1.25 * placing.size
            x = at[0] + dx * reach + min(max(1.5 * dx, -1), 1) * half_width
            y = at[1] + dy * reach + min(max(1.5 * dy, -1), 1) * half_height
            if placing.centred and not ring and not turn:
                x, y = at
            x = min(max(x, box.left + half_width), box.right - half_width)
            fits = box.holds(x - half_width, y - half_height) and y + half_height <= box.bottom
            if fits and self._cells(x, y, half_width, half_height).max(initial=0) <= tolerated:
                self._cells(x, y, half_width + 1, half_height + 1)[:] = _SOLID
                start, end = ((at[0] + dx * r, at[1] + dy * r) for r in (radius + 1, reach - 1))
                return Spot(x, y, (start, end) if ring else None)
        return None


def _attempts(placing: Placing, named: bool) -> Iterator[tuple[int, float, int]]:
    """Clear of everything; then across a line, if it matters; then anywhere, if it is named."""
    yield from product(range(placing.rings), _TURNS[: placing.turns], [0])
    if named or placing.crosses:
        yield from product(range(placing.rings), _TURNS[: placing.turns], [_LINE])
    if named:
        yield from product(range(_MOST_RINGS), _TURNS, [_LINE])
