"""The few kinds of path that the drawings are made of."""

from __future__ import annotations

import numpy as np
from matplotlib.path import Path
from numpy.typing import ArrayLike, NDArray

Points = NDArray[np.float64]


def circle(centre: ArrayLike, radius: float) -> Path:
    unit = Path.unit_circle()
    return Path(np.asarray(unit.vertices) * radius + np.asarray(centre), unit.codes)


def line(*points: ArrayLike) -> Path:
    return Path(np.array(points, dtype=float))


def polygon(points: Points) -> Path:
    return Path(np.vstack([points, points[:1]]), closed=True)


def rectangle(left: float, top: float, right: float, bottom: float) -> Path:
    return polygon(np.array([(left, top), (right, top), (right, bottom), (left, bottom)]))


def bow(start: ArrayLike, end: ArrayLike, offset: ArrayLike) -> Path:
    """A round curve whose middle lies `offset` away from that of the straight line."""
    a, b, pull = np.asarray(start), np.asarray(end), np.asarray(offset) * 4 / 3
    corners = np.array([a, a + (b - a) / 8 + pull, b - (b - a) / 8 + pull, b])
    return Path(corners, [Path.MOVETO, Path.CURVE4, Path.CURVE4, Path.CURVE4])


def arrow(points: Points, head: float) -> Path:
    heading = points[-1] - points[-2]
    back = -head * heading / (np.hypot(*heading) or 1)
    side = 0.5 * np.array([-back[1], back[0]])
    return together(
        Path(points), line(points[-1] + back + side, points[-1], points[-1] + back - side)
    )


def together(*paths: Path) -> Path:
    return Path.make_compound_path(*paths)
