"""A tree on its diametral path, with candidate shortcuts as arcs above it."""

from __future__ import annotations

import math
from collections.abc import Hashable
from itertools import pairwise

import numpy as np
from matplotlib.bezier import BezierSegment

from explorer.drawing import shapes
from explorer.drawing.labels import text_width
from explorer.drawing.layout import flat_layout
from explorer.drawing.picture import Picture
from explorer.drawing.scene import HEIGHT, WIDTH, Highlights, Layer
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.text import brief
from solver.events import Candidate
from solver.graph import Spine
from solver.lengths import Length
from solver.unicycle import diameter

_PATH_Y = 112
_SAG_SHARES = (1, 1.25, 0.75, 1.5, 0.5, 1.75, 2, 2.5)  # of the usual sag, the best-looking first
_AMPLE_CLEARANCE = 6


class PathPicture(Picture):
    """Adds the keys "weights", ("arc", i, j), ("arc length", i, j) and ("shortcut", …)."""

    def __init__(self, instance: Instance, spine: Spine, bottom: float = HEIGHT) -> None:
        super().__init__(instance, spine)
        self._bottom = bottom
        self.diagram = self.draw_diagram(flat_layout(spine, _PATH_Y, bottom - 32))
        self._xs = self.diagram.points[spine.vertices, 0]
        placer = self.diagram.placer
        placer.avoid_box(WIDTH / 2, (bottom + HEIGHT) / 2 + 2, WIDTH / 2, (HEIGHT - bottom) / 2)
        placer.avoid_box(WIDTH / 2, 0, WIDTH / 2, _PATH_Y - max(20, self.diagram.spine_radius))
        weights, subtrees = spine.weights(), spine.subtrees()
        for place in sorted(range(len(weights)), key=lambda place: -weights[place]):
            members = subtrees.vertices[subtrees.owners == place]
            if len(members) > 1:
                lowest = (self.diagram.points[members, 1] + self.diagram.radii[members]).max()
                anchor = np.array([self._xs[place], lowest])
                text = f"w={brief(weights[place])}"
                placer.place(
                    "weights", text, 12.5, anchor, clearance=2, heading=math.pi / 2, turns=1
                )
        self.diagram.label_all(heading=math.pi / 2)
        self.draw_map()

    def point_at(self, place: int, state: State) -> Highlights:
        rise = 40 if state is State.CURRENT else 62
        return self.diagram.point_at(place, state, np.array([self._xs[place], _PATH_Y - rise]))

    def arc(self, candidate: Candidate, state: State, text: State) -> Highlights:
        """The shortcut ē(v_i, v_j). It lands on its length, which stands above v_j."""
        i, j = candidate.i, candidate.j
        arc, label = ("arc", i, j), ("arc length", i, j)
        if arc not in self.scene:
            length, size = brief(candidate.length), 13
            room = np.diff(self._xs[max(i, j - 1) : j + 2]).min() - 3
            zoom = next((z for z in (1, 2, 4) if text_width(length, size) <= room * z), 8)
            top = _PATH_Y - self.diagram.spine_radius
            height = 10 + 64 * ((self._xs[j] - self._xs[i]) / WIDTH) ** 0.6
            foot = top - 18 / zoom
            curve = shapes.bow((self._xs[i], top), (self._xs[j], foot), (0, -height))
            self.scene.draw(self.diagram.view, arc, curve)
            self.scene.write(
                self.diagram.view, label, self._xs[j], top - 9 / zoom, length, size, zoom
            )
            self.draw_on_map(arc, candidate.x, candidate.y)
        return {arc: state, label: text}

    def shortcut(self, x: int, y: int, layer: Layer = Layer.ARCS) -> Hashable:
        """The real edge e(x, y): above the path if both ends are on it, else below."""
        key = ("shortcut", x, y, layer)
        if key not in self.scene:
            start, end = self.diagram.points[[x, y]]
            sag = 14 + 50 * (abs(end[0] - start[0]) / WIDTH) ** 0.6
            if x in self.places and y in self.places:
                sag = -sag - 14
            else:
                deepest = self._bottom - 8 - (start[1] + end[1]) / 2
                sag = self._clearest(x, y, [min(sag * share, deepest) for share in _SAG_SHARES])
            self.scene.draw(self.diagram.view, key, shapes.bow(start, end, (0, sag)), layer)
            self.draw_on_map(key, x, y, layer)
        return key

    def _clearest(self, x: int, y: int, sags: list[float]) -> float:
        """The first sag with ample clearance, or else the one with the most."""
        clearances = {}
        for sag in dict.fromkeys(sags):
            clearances[sag] = self._clearance(x, y, sag)
            if clearances[sag] >= _AMPLE_CLEARANCE:
                return sag
        return max(clearances, key=clearances.__getitem__)

    def _clearance(self, x: int, y: int, sag: float) -> float:
        """From the nearest other vertex. A shortcut that runs through one seems to end there."""
        start, end = self.diagram.points[[x, y]]
        curve = BezierSegment(shapes.bow(start, end, (0, sag)).vertices)(np.linspace(0, 1, 60))
        distances = np.linalg.norm(self.diagram.points[:, None] - curve, axis=2)
        gaps = distances.min(axis=1) - self.diagram.radii
        return float(np.delete(gaps, [x, y]).min(initial=math.inf))

    def augmented(self, x: int, y: int) -> tuple[Highlights, list[int], Length]:
        """T + e(x, y), with its diametral path and diameter."""
        vertices = self.spine.graph.vertices
        length = self.instance.shortcut_length(vertices[x], vertices[y])
        result = diameter(self.instance.with_shortcut(vertices[x], vertices[y]).graph)
        path = [vertices.index(vertex) for vertex in result.path]
        highlights: Highlights = {("vertex", end): State.SHORTCUT_END for end in (x, y)}
        highlights |= self.diametral(path) | {self.shortcut(x, y): State.SHORTCUT}
        parallel = next((edge for edge in self.edges if {edge.tail, edge.head} == {x, y}), None)
        if {x, y} in map(set, pairwise(path)) and not (parallel and parallel.length <= length):
            highlights[self.shortcut(x, y, Layer.EDGES)] = State.PATH  # shows between the dashes
            if parallel:
                del highlights[parallel.key]
        return highlights, path, result.length
