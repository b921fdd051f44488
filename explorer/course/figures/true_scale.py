"""A small tree with one scale for all its edges and poles, for arguments that compare them."""

from __future__ import annotations

import math

import numpy as np

from explorer.drawing.layout import PATH_Y, Layout, to_scale
from explorer.drawing.scene import DOWN, WIDTH
from explorer.instances.instance import Instance
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import TreeTrace, trace_search
from solver.graph import Spine

_LEAN = math.radians(45)
_ROOM, _BELOW = 90, 30


def weighed_to_scale(instance: Instance) -> tuple[TreeExhibit, TreeTrace]:
    trace = trace_search(instance)
    return TreeExhibit.weighed(instance, trace.spine, layout=_layout(trace.spine)), trace


def _layout(spine: Spine) -> Layout:
    """The deepest branch hangs straight down, like its pole. One more may lean to the left."""
    forest, unit = spine.forest, WIDTH / float(sum(spine.lengths))
    points = np.full((len(spine.graph.vertices), 2), float(PATH_Y))
    points[spine.vertices, 0] = WIDTH * to_scale(spine.lengths)
    deepest = {u for root in spine.vertices for u in forest.climb(forest.farthest[root])}
    for vertex in reversed(forest.order):
        heading = DOWN if vertex in deepest else DOWN + _LEAN
        edge = (
            unit * float(forest.edge_above(vertex)) * np.array([np.cos(heading), np.sin(heading)])
        )
        points[vertex] = points[forest.parent(vertex)] + edge
    room, height = np.full_like(points, _ROOM), points[:, 1].max() + _BELOW
    return Layout(points, lambda at: at, room, height, unit=unit)
