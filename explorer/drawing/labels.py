"""Places labels where they touch nothing. One that finds no room waits for a closer zoom."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Hashable

import numpy as np

from explorer.drawing.scene import HEIGHT, WIDTH, Scene, View
from explorer.drawing.shapes import Points

_CELLS = 2  # to a pixel
_TURNS = [math.radians(turn) for turn in (0, 180, 45, -45, 90, -90, 135, -135)]


def text_width(text: str, size: float) -> float:
    """A generous estimate, since the browser picks the font."""
    ems = (
        1 if unicodedata.east_asian_width(c) in "WF" else 0.36 if c in " .,iljtfrI" else 0.65
        for c in text
    )
    return size * sum(ems)


class LabelPlacer:
    def __init__(self, scene: Scene, view: View) -> None:
        self._scene, self._view = scene, view
        self._taken = np.zeros((HEIGHT * _CELLS, WIDTH * _CELLS), bool)

    def _cells(self, x: float, y: float, half_width: float, half_height: float) -> np.ndarray:
        left, top = max(0, int((x - half_width) * _CELLS)), max(0, int((y - half_height) * _CELLS))
        right, bottom = int((x + half_width) * _CELLS) + 1, int((y + half_height) * _CELLS) + 1
        return self._taken[top:bottom, left:right]

    def avoid_box(self, x: float, y: float, half_width: float, half_height: float) -> None:
        self._cells(x, y, half_width, half_height)[:] = True

    def avoid_disc(self, x: float, y: float, radius: float) -> None:
        for across, down in (1, 0.45), (0.75, 0.75), (0.45, 1):
            self.avoid_box(x, y, across * radius, down * radius)

    def avoid_line(self, points: Points) -> None:
        way = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(points, axis=0).T))])
        stops = np.arange(0, way[-1], 1)
        x, y = ((np.interp(stops, way, axis) * _CELLS).astype(int) for axis in points.T)
        inside = (x >= 0) & (x < WIDTH * _CELLS) & (y >= 0) & (y < HEIGHT * _CELLS)
        self._taken[y[inside], x[inside]] = True

    def place(
        self,
        key: Hashable,
        text: str,
        size: float,
        anchor: Points,
        *,
        clearance: float,
        heading: float,
        turns: int = len(_TURNS),
        least_zoom: int = 1,
    ) -> None:
        """Try `heading` first, then the opposite side, the ways in between, and a line further."""
        anchor_x, anchor_y = anchor.tolist()
        width = text_width(text, size)
        for zoom in (zoom for zoom in (1, 2, 4, 8) if zoom >= least_zoom):
            half_width, half_height = (width / 2 + 1) / zoom, 0.5 * size / zoom
            tries = [(turn, 0.0) for turn in _TURNS[:turns]] + [(0, (size + 2) / zoom)] * (
                turns > 2
            )
            for turn, further in tries:
                dx, dy = math.cos(heading + turn), math.sin(heading + turn)
                reach = (
                    clearance
                    + further
                    + 1
                    + 2 / zoom
                    + abs(dx) * half_width
                    + abs(dy) * half_height
                )
                if turns > 2 and abs(dx) > 0.1 and abs(dy) > 0.1:  # round a vertex, not a line
                    reach = 1.1 * clearance + 1 + 2 / zoom
                    x = anchor_x + dx * reach + math.copysign(half_width, dx)
                    y = anchor_y + dy * reach + math.copysign(half_height, dy)
                else:
                    x, y = anchor_x + dx * reach, anchor_y + dy * reach
                fits = (
                    half_width < x < WIDTH - half_width and half_height < y < HEIGHT - half_height
                )
                if fits and not self._cells(x, y, half_width, half_height).any():
                    self.avoid_box(x, y, half_width + 2 / zoom, half_height)
                    self._scene.write(self._view, key, x, y, text, size, zoom)
                    return
