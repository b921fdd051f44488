"""The few kinds of path that the drawings are made of."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.path import Path
from numpy.typing import ArrayLike, NDArray

Points = NDArray[np.float64]


def circle(centre: ArrayLike, radius: float) -> Path:
    unit = Path.unit_circle()
    return Path(np.asarray(unit.vertices) * radius + np.asarray(centre), unit.codes)


def line(*points: ArrayLike) -> Path:
    return Path(np.array(points, dtype=float))


def polygon(*points: ArrayLike) -> Path:
    return Path(np.array([*points, points[0]], dtype=float), closed=True)


def rectangle(left: float, top: float, right: float, bottom: float) -> Path:
    return polygon((left, top), (right, top), (right, bottom), (left, bottom))


def bow(start: ArrayLike, end: ArrayLike, offset: ArrayLike) -> Path:
    """A round curve whose middle lies `offset` away from that of the straight line."""
    a, b, pull = np.asarray(start), np.asarray(end), np.asarray(offset) * 4 / 3
    corners = np.array([a, a + (b - a) / 8 + pull, b - (b - a) / 8 + pull, b])
    return Path(corners, [Path.MOVETO, Path.CURVE4, Path.CURVE4, Path.CURVE4])


def arc(centre: ArrayLike, radius: float, start: float, end: float) -> Path:
    """Clockwise, between two numbers of turns from the top."""
    pieces = 1 + int(4 * (end - start))
    angles = 2 * math.pi * np.linspace(start, end, pieces + 1)
    on = np.column_stack([np.sin(angles), -np.cos(angles)])
    along = on[:, ::-1] * (-1, 1) * 4 / 3 * math.tan((angles[1] - angles[0]) / 4)
    controls = np.hstack([(on + along)[:-1], (on - along)[1:], on[1:]]).reshape(-1, 2)
    corners = np.vstack([on[:1], controls]) * radius + np.asarray(centre)
    return Path(corners, [Path.MOVETO] + [Path.CURVE4] * len(controls))


def segments(ends: ArrayLike) -> Path:
    """A straight line between each two points."""
    corners = np.reshape(np.asarray(ends, float), (-1, 2))
    return Path(corners, [Path.MOVETO, Path.LINETO] * (len(corners) // 2) or None)


def along(curve: Path, shares: ArrayLike) -> Points:
    """Points on a `bow`, at these shares of the way."""
    t = np.reshape(shares, (-1, 1))
    a, b, c, d = np.asarray(curve.vertices)
    return (1 - t) ** 3 * a + 3 * t * (1 - t) * ((1 - t) * b + t * c) + t**3 * d


def together(*paths: Path) -> Path:
    return Path.make_compound_path(*paths)
