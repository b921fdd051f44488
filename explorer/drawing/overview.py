"""One picture of a graph that is too large for a lesson, with its answer marked."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

import numpy as np
from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.layout import layout_of, map_layout, to_scale
from explorer.drawing.scene import UP, WIDTH, Girth, Layer, Panel, Placing, Scene, View
from explorer.drawing.shapes import Points
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.text import say, shortened
from solver.graph import Spine
from solver.unicycle import WeightedCycle, undominated

_MOST_SEGMENTS = 60_000
_MOST_DOTS = 80
_SKY = 600


def overview_scene(
    instance: Instance, path: Sequence[Hashable], shortcut: tuple[Hashable, Hashable] | None
) -> Scene:
    """`path` is a diametral path, of the graph with its `shortcut` if there is one."""
    spine, scene = instance.spine(), Scene()
    graph, (points, panel) = spine.graph, _points(instance, spine)
    scene.views.append(View(say("picture-overview"), panel))
    part = scene.add_part(panel)
    part.caption(
        say("picture-overview-with-shortcut") if shortcut else say("picture-overview-trip")
    )
    numbers = {vertex: k for k, vertex in enumerate(graph.vertices)}
    way = np.array([numbers[vertex] for vertex in path])

    edges = _segments(points[graph.tails], points[graph.heads])
    part.draw("edges", edges, Layer.BACK, State.HAIRLINE)
    ends = [(path[0], State.PATH_END), (path[-1], State.PATH_END)]
    in_graph = np.ones(len(way) - 1, bool)
    if shortcut:
        x, y = (numbers[end] for end in shortcut)
        in_graph = ~(np.isin(way[:-1], (x, y)) & np.isin(way[1:], (x, y)))
        rise = (0, -12 - np.hypot(*(points[x] - points[y])) / 14)
        part.draw("shortcut", shapes.bow(points[x], points[y], rise), Layer.ARCS, State.SHORTCUT)
        ends += [(end, State.SHORTCUT_END) for end in shortcut]
    trip = _segments(points[way[:-1][in_graph]], points[way[1:][in_graph]])
    part.draw("path", trip, Layer.EDGES, State.FINE_TRIP)
    for vertex, state in dict(ends).items():
        at, name = points[numbers[vertex]], shortened(instance.names[vertex], 24)
        part.dot(("end", vertex), at, Girth(5), state)
        placing = Placing(rank=1, rings=3)
        part.write(("name", vertex), at, name, UP, placing, State.STRONG_TEXT, girth=Girth(5))
    if spine.is_cycle:
        _draw_skyline(scene, spine)
    return scene


def _points(instance: Instance, spine: Spine) -> tuple[Points, Panel]:
    if instance.metric:
        positions = instance.positions()
        project, height = map_layout(positions, geographic=instance.metric == "great-circle")
        return project(positions), Panel(height, keeps_shape=True)
    layout = layout_of(spine)
    return layout.points(), Panel(layout.height, keeps_shape=spine.is_cycle)


def _draw_skyline(scene: Scene, spine: Spine) -> None:
    weights, total = np.array(spine.weights(), float), float(sum(spine.lengths))
    survivors = undominated(WeightedCycle(spine.weights(), spine.lengths))
    part = scene.add_part(Panel(_SKY, is_plot=True, margins=(20, 60, 40)))
    part.caption(say("picture-overview-skyline", survivors=len(survivors), poles=len(weights)))
    few = len(survivors) <= _MOST_DOTS
    xs, rise = WIDTH * to_scale(spine.lengths)[:-1], _SKY / (weights.max() or 1)
    tips = np.column_stack([xs, _SKY - rise * weights])
    feet = np.column_stack([xs, np.full(len(xs), _SKY)])

    # Between two survivors the skyline dips to where their roofs cross.
    peaks = np.vstack(
        [tips[survivors[-1]] - (WIDTH, 0), tips[survivors], tips[survivors[0]] + (WIDTH, 0)]
    )
    slope, (gaps, drops) = rise * total / WIDTH, np.diff(peaks, axis=0).T
    runs = (gaps + drops / slope) / 2 if slope else gaps / 2
    dips = peaks[:-1] + runs[:, None] * (1, slope)
    edge = np.vstack([np.hstack([peaks[:-1], dips]).reshape(-1, 2), peaks[-1:]])
    stops = np.union1d(
        np.linspace(0, WIDTH, 2000), edge[:: 1 + len(edge) // 4000, 0].clip(0, WIDTH)
    )
    rim = np.column_stack([stops, np.interp(stops, *edge.T).clip(max=_SKY)])
    part.draw("roofs", shapes.polygon(*rim, (WIDTH, _SKY), (0, _SKY)), Layer.BACK, State.ROOF)
    part.draw("poles", _segments(feet, tips), Layer.RIMS, State.HAIRLINE)
    part.draw("rim", Path(rim), Layer.EDGES, State.RIM_ARC if few else State.FINE_RIM)
    part.draw("ground", shapes.line((0, _SKY), (WIDTH, _SKY)), Layer.EDGES, State.SPINE_EDGE)
    # Of many survivors, the tallest in each stretch stands for it.
    by_height = np.array(survivors)[np.argsort(-weights[survivors], kind="stable")]
    stretches = (xs[by_height] * _MOST_DOTS / WIDTH).astype(int)
    for place in by_height if few else by_height[np.unique(stretches, return_index=True)[1]]:
        part.dot("survivors", tips[place], Girth(4 if few else 3), State.BLUE_POINT)


def _segments(starts: Points, ends: Points) -> Path:
    """Lines that fall on the same pixels are drawn once."""
    lines, grain = np.hstack([starts, ends]), 0.25
    while len(lines) > _MOST_SEGMENTS:
        cells = np.round(lines / grain).astype(np.int64).clip(0, 4095)
        lines = cells[np.unique(cells @ 4096 ** np.arange(4), return_index=True)[1]] * grain
        grain *= 2
    return shapes.segments(lines)
