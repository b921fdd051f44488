"""The picture of a lesson: trees that fold into poles, trips along them, and a map."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.layout import Layout, map_layout
from explorer.drawing.picture import Diagram, Picture
from explorer.drawing.scene import (
    CAPTION,
    WIDTH,
    Girth,
    Highlights,
    Layer,
    Panel,
    Part,
    Placing,
    View,
)
from explorer.drawing.shapes import Points
from explorer.drawing.styles import TRIP_LOOKS, Look, State
from explorer.text import Text, say
from solver.events import Candidate


class Route(NamedTuple):
    """From the tip of one pole to that of another, between places on the spine.

    Without a shortcut it runs forward, which on a cycle is clockwise.
    """

    start: int
    end: int
    shortcut: Candidate | None = None
    climbs: bool = True  # otherwise it only joins the feet of the poles
    low: bool = False  # the shortcut's arc, to stay clear of a longer one


class FoldingPicture(Picture):
    """Adds the keys ("pole", place), ("weight", place), ("route", …) and ("sum", …)."""

    diagram: Diagram
    map: Diagram | None = None

    def lay_out(self, layout: Layout, view: View, diagram: Diagram, outward: list[float]) -> None:
        """`outward` is the direction of each pole."""
        self.layout, self.diagram, self.poles = layout, diagram, self.scene.add_part(view.panel)
        self.scene.views.append(view)
        ring, tallest = self.spine.vertices, max(self.weights) or 1
        feet = layout.strip[ring]
        lead = 0.17 if self.spine.is_cycle else 0.08  # about what the vertex hides
        heights = np.array([weight / tallest for weight in self.weights], float)
        self._tips = layout.bend(
            np.column_stack([feet[:, 0], (lead + (0.96 - lead) * heights) * (heights > 0)])
        )
        if layout.unit:
            self._tips = diagram.points[ring] + np.outer(self.weights, (0, layout.unit))
        spacing = math.pi * layout.radius * 2 / len(ring) or WIDTH / len(ring)
        for place, weight in enumerate(self.weights):
            if weight:
                self.poles.draw(("pole", place), self._pole(place), Layer.EDGES)
                self.poles.write(
                    ("weight", place),
                    self._tips[place],
                    self.show(weight),
                    outward[place],
                    Placing(rank=3, rings=2),
                    girth=Girth(4),
                    room=spacing,
                )
                pole = self.touchable_pole(place)._replace(heading=outward[place])
                self.poles.offer(("weight", place), pole)
        if self.instance.metric:
            self._draw_map()

    def tip(self, place: int) -> list[float]:
        return self._tips[place].tolist()

    def _pole(self, place: int) -> Path:
        return shapes.line(self.diagram.points[self.spine.vertices[place]], self._tips[place])

    def parts(self, *, folded: bool) -> list[Part]:
        """The trees of a map never fold."""
        diagram = [self.diagram.trunk, self.poles if folded else self.diagram.branches]
        return diagram + ([self.map.trunk, self.map.branches] if self.map else [])

    def raise_poles(self) -> None:
        for place in range(len(self.weights)):
            self.scene.keep({("pole", place): State.POLE, ("weight", place): State.TEXT})

    def looks(self, place: int, look: Look) -> Highlights:
        return {self.at(place): look.vertex, ("pole", place): look.pole}

    def stretch(self, start: int, end: int) -> Path:
        """The spine, forward from one place to another."""
        raise NotImplementedError

    def arc_of(self, candidate: Candidate, low: bool) -> Path:
        raise NotImplementedError

    def trip(self, route: Route, text: Text = "", lane: int = 0) -> Highlights:
        """A band along the route, with its sum. Lane 1 lies upon lane 0."""
        key, (band, colour) = ("route", route, lane), TRIP_LOOKS[lane]
        if self.poles.lacks(key):
            layer = Layer.OTHER_TRIPS if lane % 2 else Layer.TRIPS
            self.poles.draw(key, self._outline(route), layer)
            if self.map and len(way := self._vertices(route)) > 1:
                ends = route.shortcut and (route.shortcut.x, route.shortcut.y)
                self.map.trunk.draw(key, self.map.outline_of(way, ends), layer)
        return {key: band} | ({self.note(text, lane): colour} if text else {})

    def note(self, text: Text, lane: int = 0) -> Hashable:
        """A line of text above the graph: at the left, or in lane 1 at the right."""
        key = ("sum", text, lane)
        for diagram in self.diagrams:
            if diagram.trunk.lacks(key):
                self.write_note(diagram, key, text, lane % 2)
        return key

    def write_note(self, diagram: Diagram, key: Hashable, text: Text, lane: int) -> None:
        heading = math.pi * (3 if lane else 1) / 4
        diagram.trunk.write(key, (lane, 0), text, heading, CAPTION._replace(size=16))

    def _outline(self, route: Route) -> Path:
        start, end, shortcut, climbs, low = route
        pieces = [self._pole(start), self._pole(end)] if climbs else []
        if not shortcut:
            return shapes.together(*pieces, self.stretch(start, end))
        walks = (self.stretch(*sorted(ends)) for ends in ((start, shortcut.i), (shortcut.j, end)))
        return shapes.together(*pieces, *walks, self.arc_of(shortcut, low))

    def _vertices(self, route: Route) -> list[int]:
        start, end, shortcut, climbs, _ = route
        ring, climb = self.spine.vertices, self.spine.forest.climb

        def walk(a: int, b: int) -> list[int]:
            if a <= b or self.spine.is_cycle:
                return [ring[(a + k) % len(ring)] for k in range((b - a) % len(ring) + 1)]
            return walk(b, a)[::-1]

        if shortcut:
            down, up = climb(shortcut.x)[-2::-1], climb(shortcut.y)[:-1]
            way = walk(start, shortcut.i) + down + up + walk(shortcut.j, end)
        else:
            way = walk(start, end)
        return self.deepest(start)[:-1] + way + self.deepest(end)[-2::-1] if climbs else way

    def _draw_map(self) -> None:
        positions, geographic = self.instance.positions(), self.instance.metric == "great-circle"
        project, height = map_layout(positions, geographic=geographic)
        panel = Panel(height, keeps_shape=True, margins=(36, 44, 24))
        self.scene.views.append(View(say("map-view"), panel, share=0.56))
        self.map = Diagram(self, panel, project(positions))
        if geographic:
            lines = _graticule(project, positions, height)
            self.map.trunk.draw("graticule", lines, Layer.BACK, State.GRID)


def _graticule(project: Callable[[Points], Points], positions: Points, height: float) -> Path:
    extent = np.ptp(positions, axis=0).max()
    step = next((step for step in (0.1, 0.5, 1, 2, 5, 10) if extent < 8 * step), 30)
    ticks = np.arange(-20, 21)[:, None] * step + np.round(positions.mean(axis=0) / step) * step
    xs, ys = project(ticks).T
    meridians = [(x, 0, x, height) for x in xs if 0 < x < WIDTH]
    return shapes.segments(meridians + [(0, y, WIDTH, y) for y in ys if 0 < y < height])
