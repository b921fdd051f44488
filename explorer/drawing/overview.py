"""One picture of a graph that is too large for a lesson, with its answer marked."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import numpy as np
from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.labels import LabelPlacer
from explorer.drawing.layout import map_layout, plain_layout
from explorer.drawing.scene import Layer, Scene
from explorer.drawing.shapes import Points
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.text import shortened
from solver.graph import IndexedGraph, index_graph
from solver.lengths import Indices

_MOST_SEGMENTS = 60_000


def overview_scene(
    instance: Instance, path: Sequence[Hashable], shortcut: tuple[Hashable, Hashable] | None
) -> Scene:
    """`path` is a diametral path, of the graph with its `shortcut` if there is one."""
    graph, scene = index_graph(instance.graph, "weight"), Scene()
    points, view = _points(instance, graph), scene.add_view("Overview", 0.5)
    numbers = {vertex: k for k, vertex in enumerate(graph.vertices)}
    way = np.array([numbers[vertex] for vertex in path])

    def draw(key: Hashable, outline: Path, state: State, layer: Layer) -> None:
        scene.draw(view, key, outline, layer)
        scene.set(key, state)

    draw("edges", _segments(points, graph.tails, graph.heads), State.EDGE, Layer.BACK)
    ends = [(path[0], State.PATH_END), (path[-1], State.PATH_END)]
    in_graph = np.ones(len(way) - 1, bool)
    if shortcut:
        x, y = (numbers[end] for end in shortcut)
        in_graph = ~(np.isin(way[:-1], (x, y)) & np.isin(way[1:], (x, y)))
        rise = (0, -12 - np.hypot(*(points[x] - points[y])) / 7)
        draw("shortcut", shapes.bow(points[x], points[y], rise), State.SHORTCUT, Layer.ARCS)
        ends += [(end, State.SHORTCUT_END) for end in shortcut]
    draw("path", _segments(points, way[:-1][in_graph], way[1:][in_graph]), State.PATH, Layer.EDGES)

    placer = LabelPlacer(scene, view)
    scene.set("names", State.STRONG_TEXT)
    for vertex, state in dict(ends).items():
        at = points[numbers[vertex]]
        draw(("end", vertex), shapes.circle(at, 4), state, Layer.VERTICES)
        name = shortened(instance.names[vertex], 24)
        placer.place("names", name, 11, at, clearance=5, heading=-np.pi / 2)
    return scene


def _points(instance: Instance, graph: IndexedGraph) -> Points:
    if instance.metric:
        positions = instance.positions()
        return map_layout(positions, geographic=instance.metric == "great-circle")(positions)
    return plain_layout(instance.problem.find_spine(graph)).points()


def _segments(points: Points, tails: Indices, heads: Indices) -> Path:
    """Edges that fall on the same pixels are drawn once."""
    ends = np.hstack([points[tails], points[heads]])
    grain = 0.25
    while len(ends) > _MOST_SEGMENTS:
        cells = np.round(ends / grain).astype(np.int64).clip(0, 4095)
        ends = cells[np.unique(cells @ 4096 ** np.arange(4), return_index=True)[1]] * grain
        grain *= 2
    return Path(ends.reshape(-1, 2), [Path.MOVETO, Path.LINETO] * len(ends) or None)
