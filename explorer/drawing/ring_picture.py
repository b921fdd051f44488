"""A unicycle graph, with the half-cycles and arrows of its lesson."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.bezier import BezierSegment

from explorer.drawing import shapes
from explorer.drawing.layout import CENTRE, ring_layout
from explorer.drawing.picture import Picture
from explorer.drawing.scene import Highlights, Layer
from explorer.drawing.shapes import Points
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.text import brief
from solver.graph import Spine
from solver.unicycle import WeightedCycle


class RingPicture(Picture):
    """Adds the keys ("weight", place), ("half", …) and ("arrow", dominated, dominator)."""

    def __init__(self, instance: Instance, spine: Spine) -> None:
        super().__init__(instance, spine)
        self.cycle = WeightedCycle(spine.weights(), spine.lengths)
        layout = ring_layout(spine)
        self._radius, self._turns = layout.radius, layout.strip[spine.vertices, 0]
        self.diagram = self.draw_diagram(layout)
        for place in sorted(range(len(spine.vertices)), key=lambda p: -self.cycle.weights[p]):
            weight = self.cycle.weights[place]
            self.diagram.placer.place(
                ("weight", place),
                brief(weight) if len(spine.vertices) > 12 else f"w={brief(weight)}",
                12.5,
                self.diagram.points[spine.vertices[place]],
                clearance=1.2 * self.diagram.spine_radius + 4,
                heading=2 * math.pi * self._turns[place] + math.pi / 2,
                turns=1,
                least_zoom=2 if self.diagram.crowded and not weight else 1,
            )
        self.diagram.label_all()
        self.draw_map()

    def _polar(self, turns: Points, radii: Points | float) -> Points:
        angles = 2 * math.pi * turns
        return CENTRE + np.column_stack([radii * np.sin(angles), -radii * np.cos(angles)])

    def point_at(self, place: int, state: State) -> Highlights:
        inward = 52 if state is State.CURRENT else 88
        tag_at = self._polar(self._turns[place : place + 1], self._radius - inward)[0]
        return self.diagram.point_at(place, state, tag_at)

    def half_cycle(self, place: int) -> Highlights:
        """Shade C_ccw(place). Arcs are not quite to scale, so the shade ends between vertices."""
        key, count = ("half", place), len(self._turns)
        if key not in self.scene:
            inside = sum(self.cycle.in_counterclockwise_half(p, of=place) for p in range(count))
            laps = np.concatenate([self._turns - 1, self._turns])
            end = laps[count + place - inside - 1 : count + place - inside + 1].mean()
            turns = np.linspace(self._turns[place], end, 48)
            width = max(9, self.diagram.spine_radius + 6)
            outer, inner = (self._polar(turns, self._radius + side) for side in (width, -width))
            band = shapes.polygon(np.vstack([outer, inner[::-1]]))
            self.scene.draw(self.diagram.view, key, band, Layer.BACK)
        return {key: State.SHADE}

    def arrow(self, dominated: int, dominator: int) -> tuple[str, int, int]:
        """Inside the ring, the way round that the distance is measured."""
        key = ("arrow", dominated, dominator)
        if key not in self.scene:
            start, sweep = self._turns[dominated], self._turns[dominator] - self._turns[dominated]
            clockwise = self.cycle.in_counterclockwise_half(dominated, of=dominator)
            sweep = sweep % 1 if clockwise else sweep % 1 - 1
            depth = max(0.0, np.cos(math.pi * sweep) - min(0.5, 0.12 + 3.2 * abs(sweep)))
            corners = self._polar(
                start + sweep * np.array([0, 0.5, 1]), self._radius * np.array([1, depth, 1])
            )
            points = BezierSegment(corners)(np.linspace(0, 1, 40))
            clear = np.hypot(*(points - points[-1]).T) > self.diagram.spine_radius + 2.5
            clear[:2] = True
            head = min(8, 2 + self.diagram.spine_radius)
            self.scene.draw(self.diagram.view, key, shapes.arrow(points[clear], head))
        return key

    def route(self, a: int, b: int) -> list[int]:
        """From the deepest vertex of T(a), the shorter way round, to that of T(b)."""
        count = len(self._turns)
        if not self.cycle.in_counterclockwise_half(a, of=b):
            a, b = b, a
        between = [self.spine.vertices[(a + k) % count] for k in range(1, (b - a) % count)]
        return self.deepest(a) + between + self.deepest(b)[::-1]
