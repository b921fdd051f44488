"""The few kinds of path that the drawings are made of."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.path import Path
from numpy.typing import ArrayLike, NDArray

Points = NDArray[np.float64]
_CURVE = np.array([Path.MOVETO, Path.CURVE4, Path.CURVE4, Path.CURVE4], Path.code_type)
_BOX = np.array([Path.MOVETO, *[Path.LINETO] * 3, Path.CLOSEPOLY], Path.code_type)


def circle(centre: ArrayLike, radius: float) -> Path:
    unit = Path.unit_circle()
    return Path(np.asarray(unit.vertices) * radius + np.asarray(centre), unit.codes)


def line(*points: ArrayLike) -> Path:
    return Path(np.array(points, dtype=float))


def polygon(*points: ArrayLike) -> Path:
    return Path(np.array([*points, points[0]], dtype=float), closed=True)


def rectangle(left: float, top: float, right: float, bottom: float) -> Path:
    return rectangles([(left, top, right, bottom)])


def rectangles(boxes: ArrayLike) -> Path:
    """From the left, top, right and bottom of each. It is far quicker than joining their paths."""
    corners = np.asarray(boxes, float)[:, [0, 1, 2, 1, 2, 3, 0, 3, 0, 1]].reshape(-1, 2)
    return Path(corners, np.tile(_BOX, len(corners) // 5))


def bow(start: ArrayLike, end: ArrayLike, offset: ArrayLike) -> Path:
    """A round curve whose middle lies `offset` away from that of the straight line."""
    # Plain numbers, as a lesson draws hundreds of these.
    (x0, y0), (x1, y1), (right, down) = np.array([start, end, offset], float).tolist()
    dx, dy, pull_x, pull_y = (x1 - x0) / 8, (y1 - y0) / 8, right * 4 / 3, down * 4 / 3
    controls = (x0 + dx + pull_x, y0 + dy + pull_y), (x1 - dx + pull_x, y1 - dy + pull_y)
    return Path(np.array([(x0, y0), *controls, (x1, y1)]), _CURVE)


def arc(centre: ArrayLike, radius: float, start: float, end: float) -> Path:
    """Clockwise, between two numbers of turns from the top."""
    pieces = 1 + int(4 * (end - start))
    turn, (x, y) = 2 * math.pi * (end - start) / pieces, np.asarray(centre).tolist()
    pull, corners = 4 / 3 * math.tan(turn / 4), []
    for k in range(pieces + 1):  # plain numbers, as a lesson draws hundreds of short arcs
        angle = 2 * math.pi * start + k * turn
        dx, dy = radius * math.sin(angle), -radius * math.cos(angle)
        corners += [(x + dx - side * dy, y + dy + side * dx) for side in (-pull, 0, pull)]
    return Path(np.array(corners[1:-1]), [Path.MOVETO] + [Path.CURVE4] * (3 * pieces))


def quarter(centre: tuple[float, float], x: float, y: float) -> Path:
    """Of an ellipse: from straight below the centre at `y`, to level with it at `x`."""
    turn = np.linspace(0, math.pi / 2, 24)
    across, down = (x - centre[0]) * np.sin(turn), (y - centre[1]) * np.cos(turn)
    return Path(np.column_stack([across, down]) + centre)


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
    return paths[0] if len(paths) == 1 else Path.make_compound_path(*paths)
