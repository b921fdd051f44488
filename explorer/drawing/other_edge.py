"""One of the edges that are as good as the best. There may be thousands, so one is drawn at a time.

player/other_edges.js does the same in the browser.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from explorer.drawing import shapes
from explorer.drawing.picture import Diagram
from explorer.drawing.scene import NOTE, UP, Girth, Highlights, Layer
from explorer.drawing.styles import State

END_LOOKS = {"vertex": State.SHORTCUT_END, "name": State.STRONG_TEXT}
_CURVE, _LENGTH = "other edge", "other edge's length"


class OtherEdge:
    """It has a part of its own in each diagram."""

    def __init__(self, diagrams: Sequence[Diagram]) -> None:
        self._points = [diagram.points for diagram in diagrams]
        self.parts = [each.picture.scene.add_part(each.trunk.panel) for each in diagrams]

    def draw(self, x: int, y: int, length: str) -> Highlights:
        """In place of the one before."""
        for part, points in zip(self.parts, self._points, strict=True):
            start, end = np.array(sorted(points[[x, y]].tolist()))
            (dx, dy), span = end - start, math.dist(start, end) or 1
            rise = min(20 + span / 10, max(min(start[1], end[1]) - 8, 12))
            offset = np.array([dy, -dx]) * rise / span
            part.outlines, part.labels = [], []
            part.draw(_CURVE, shapes.bow(start, end, offset), Layer.ARCS)
            part.write(_LENGTH, (start + end) / 2 + offset, length, UP, NOTE, girth=Girth(6))
        return {_CURVE: State.SHORTCUT, _LENGTH: State.GREEN_TEXT}
