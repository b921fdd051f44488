"""A graph with its answer, small enough for a gallery. It is SVG, whose classes a page colours.

A cycle is a ring, as in its lesson. A longest path is bent into a bowl, so that a shortcut can
cross the inside, clear of the subtrees that hang outside.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

import numpy as np

from explorer.drawing.layout import bowl_layout, map_layout, ring_layout
from explorer.drawing.shapes import Points
from explorer.instances.instance import Instance
from solver.graph import Spine

WIDTH, HEIGHT, _MARGIN = 240, 140, 7
_LARGEST_DOT = 4.2
_MOST_STRETCH = 1.45  # of a diagram, sideways, to fill its card
_BOWS = (
    6,
    -6,
    16,
    -16,
    28,
    -28,
    42,
    -42,
)  # how far a shortcut may bend inward, in order of preference


class Miniature:
    """Vertices go by their numbers. Marks are painted in the order of `_LAYERS`."""

    _LAYERS = "trip", "edge", "spine", "shortcut", "vertex", "end"

    def __init__(self, instance: Instance, spine: Spine, *, on_map: bool = False) -> None:
        self._spine, self._ring = spine, spine.vertices
        self._marks: dict[str, list[str]] = {layer: [] for layer in self._LAYERS}
        self._spine_edges = list(pairwise(self._ring + self._ring[:1] * spine.is_cycle))
        self._branches = [(spine.forest.parent(low), low) for low in spine.forest.order]
        points, curves = self._on_map(instance) if on_map else self._in_diagram()
        everything = np.vstack([points, *curves.values()])
        low, high = everything.min(axis=0), everything.max(axis=0)
        size = np.array([WIDTH, HEIGHT])
        fitting = (size - 2 * _MARGIN) / np.maximum(high - low, 1e-9)
        scale = np.minimum(fitting, fitting.min() * np.array([1 if on_map else _MOST_STRETCH, 1]))
        shift = size / 2 - scale * (low + high) / 2
        self._points = scale * points + shift
        self._curves = {ends: scale * curve + shift for ends, curve in curves.items()}
        self._dot = min(_LARGEST_DOT, 17 / math.sqrt(len(points)))

    def _on_map(self, instance: Instance) -> tuple[Points, dict[tuple[int, int], Points]]:
        positions = instance.positions()
        points = map_layout(positions, geographic=False)[0](positions)
        return points, {ends: points[list(ends)] for ends in self._spine_edges + self._branches}

    def _in_diagram(self) -> tuple[Points, dict[tuple[int, int], Points]]:
        layout = (ring_layout if self._spine.is_cycle else bowl_layout)(self._spine)
        strips = {ends: layout.strip[list(ends)] for ends in self._spine_edges + self._branches}
        if self._spine.is_cycle:
            strips[self._spine_edges[-1]][1, 0] = 1  # the last edge completes the lap
        return layout.points(), {ends: layout.between(*strip) for ends, strip in strips.items()}

    def _line(self, layer: str, curves: Iterable[Points], look: str = "") -> None:
        data = "".join("M" + _numbers(curve) for curve in curves)
        if data:
            self._marks[layer].append(f'<path class="{look or layer}" d="{data}"/>')

    def _dots(self, layer: str, vertices: Iterable[int], look: str, size: float) -> None:
        circles = (
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{size:.1f}"/>'
            for x, y in self._points[list(vertices)].tolist()
        )
        group = f'<g class="{look}" stroke-width="{size / 4:.1f}">{"".join(circles)}</g>'
        self._marks[layer].append(group)

    def draw_graph(self, survivors: Collection[int] | None = None) -> None:
        """With the places of `survivors`, the other cycle vertices and their trees are greyed."""
        subtrees = self._spine.subtrees()
        greyed: set[int] = set()
        if survivors is not None:
            greyed = set(subtrees.vertices[~np.isin(subtrees.owners, list(survivors))].tolist())
        self._line("spine", map(self._curves.__getitem__, self._spine_edges))
        for look, is_greyed in ("dominated", True), ("kept", False):
            branches = [ends for ends in self._branches if (ends[1] in greyed) == is_greyed]
            roots = [root for root in self._ring if (root in greyed) == is_greyed]
            self._line("edge", map(self._curves.__getitem__, branches), f"edge {look}")
            self._dots("vertex", (low for _, low in branches), f"leaf {look}", 0.62 * self._dot)
            root_look = "survivor" if survivors is not None and not is_greyed else look
            self._dots("vertex", roots, f"root {root_look}", self._dot)

    def draw_shortcut(self, x: int, y: int) -> None:
        self._line("shortcut", [self._clearest_bow(x, y)])
        self._dots("end", (x, y), "shortcut-end", max(3.2, self._dot + 0.6))

    def _clearest_bow(self, x: int, y: int) -> Points:
        """A shortcut that runs through a vertex seems to end there."""
        start, end = self._points[[x, y]]
        inward = (end - start)[::-1] * (1, -1) / max(math.dist(start, end), 1e-9)
        if inward @ (self._points[self._ring].mean(axis=0) - start) < 0:
            inward = -inward
        along, others = np.linspace(0, 1, 41)[:, None], np.delete(self._points, [x, y], axis=0)
        for own in self._points[list({x, y} & set(self._ring))]:  # no bow avoids its neighbours
            others = others[np.linalg.norm(others - own, axis=1) > 3 * self._dot]
        line, bulge = start + along * (end - start), 4 * along * (1 - along) * inward

        def clearance(curve: Points) -> float:
            if (curve < 0).any() or (curve > (WIDTH, HEIGHT)).any():
                return -1
            gaps = np.linalg.norm(others[:, None] - curve, axis=2)
            return float(gaps.min(initial=3 * self._dot))

        return max((line + bow * bulge for bow in _BOWS), key=clearance)[::2]

    def draw_trip(self, way: Sequence[int]) -> None:
        steps = (step if step in self._curves else step[::-1] for step in pairwise(way))
        self._line("trip", map(self._curves.__getitem__, steps))
        self._dots("trip", (way[0], way[-1]), "trip-end", max(5, self._dot + 3))

    def svg(self) -> str:
        marks = "".join(mark for layer in self._marks.values() for mark in layer)
        return f'<svg viewBox="0 0 {WIDTH} {HEIGHT}" aria-hidden="true">{marks}</svg>'


def _numbers(points: Points) -> str:
    return " ".join([f"{number:.1f}" for number in points.ravel().tolist()])
