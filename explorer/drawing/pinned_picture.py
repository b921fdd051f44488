"""A graph under edit. Its vertices stay where they were first drawn, whatever happens to it."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import networkx as nx
import numpy as np
from matplotlib.bezier import BezierSegment

from explorer.drawing.layout import layout_of
from explorer.drawing.picture import Diagram, Picture
from explorer.drawing.scene import WIDTH, Panel, View
from explorer.drawing.shapes import Points
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.text import say
from solver.graph import Spine

Pins = dict[Hashable, Points]
HEIGHT = 620


class PinnedPicture(Picture):
    """`pins` gains an entry for each vertex that has none."""

    def __init__(self, instance: Instance, pins: Pins) -> None:
        super().__init__(instance, instance.spine())
        _pin_new_vertices(instance, self.spine, pins)
        points = np.array([pins[vertex] for vertex in instance.graph])
        curves = [_clear_curve(points, edge.tail, edge.head) for edge in self.edges]
        panel = Panel(HEIGHT, keeps_shape=True, margins=(22, 20, 20))
        self.scene.views.append(View(say("picture-diagram"), panel))
        Diagram(self, panel, points, curves=curves)
        self.show_spine()

    def select(self, vertices: Sequence[Hashable]) -> None:
        numbers = list(map(self.spine.graph.vertices.index, vertices))
        for number in numbers:
            self.scene.set(("vertex", number), State.CURRENT)
        for key, state in self.along(numbers, State.MEASURED).items():
            self.scene.set(key, state)

    def picks(self) -> dict[int, tuple[int, ...]]:
        edges = {self.scene.mark(edge.key): (edge.tail, edge.head) for edge in self.edges}
        return self.vertex_picks() | edges


def _pin_new_vertices(instance: Instance, spine: Spine, pins: Pins) -> None:
    graph = instance.graph
    start = next((vertex for vertex in graph if vertex in pins), None)
    if start is None:
        layout = layout_of(spine)
        middle, scale = (WIDTH / 2, layout.height / 2), (1.5 * HEIGHT / WIDTH, HEIGHT / WIDTH)
        points = (layout.points() - middle) * (scale if spine.is_cycle else (0.94, 1.9))
        pins.update(zip(graph, points + np.array([WIDTH, HEIGHT]) / 2, strict=True))
        return
    angles = np.linspace(0.5, 2.5, 24, endpoint=False) * np.pi
    for placed, vertex in nx.bfs_edges(graph, start):
        if vertex not in pins:
            spots = pins[placed] + 70 * np.column_stack([np.cos(angles), np.sin(angles)])
            spots = spots.clip(16, (WIDTH - 16, HEIGHT - 16))
            drawn = [(pins[u], pins[v]) for u, v in graph.edges if u in pins and v in pins]
            room = [_distances(spots, *ends) for ends in [*drawn, (pins[placed], pins[placed])]]
            pins[vertex] = spots[np.min(room, axis=0).round().argmax()]


def _distances(points: Points, start: Points, end: Points) -> Points:
    """From each point to a segment."""
    way = end - start
    along = ((points - start) @ way / (way @ way or 1)).clip(0, 1)
    return np.hypot(*(points - start - along[:, None] * way).T)


def _clear_curve(points: Points, tail: int, head: int) -> Points:
    """Straight, unless that would run through another vertex."""
    start, end = points[tail], points[head]
    length = float(np.hypot(*(end - start)))
    if (_distances(points, start, end) < min(16, length / 12)).sum() <= 2:
        return points[[tail, head]]
    dx, dy = (end - start) / length * (1 if end[0] > start[0] else -1)
    pull = np.array([dy, -dx]) * min(230, 55 + length / 3)
    return BezierSegment([start, (start + end) / 2 + pull, end])(np.linspace(0, 1, 24))
