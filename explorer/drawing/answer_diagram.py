"""The tree with its new edge. The two subtrees that the edge joins stand above the path."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.layout import PATH_Y, TREE_HEIGHT
from explorer.drawing.path_picture import FlatDiagram, PathPicture
from explorer.drawing.scene import DOWN, UP, WIDTH
from solver.graph import Spine

_HEADROOM = 30  # for the new edge, above the highest vertex
_WIDEST_PITCH = 50


class AnswerDiagram(FlatDiagram):
    """Each end of the edge is straight above its root, and the rest of its subtree leans outward.

    So nothing stands between the two ends, and the edge crosses nothing.
    """

    def __init__(self, picture: PathPicture, left_end: int, right_end: int) -> None:
        spine, points, room = picture.spine, picture.layout.points(), picture.layout.room.copy()
        raised = [_standing(spine, end) for end in (left_end, right_end)]
        stays = [v for v in spine.forest.order if v not in raised[0] and v not in raised[1]]
        levels_up = max(level for spots in raised for _, level in spots.values())
        levels_down = max((len(spine.forest.climb(v)) - 1 for v in stays), default=0)
        share_up = (levels_up + 1) / (levels_up + levels_down + 1)
        path_y = TREE_HEIGHT * min(max(share_up, 0.3), 0.6 if stays else 0.8)

        stretch = (TREE_HEIGHT - path_y) / (points[stays, 1].max() - PATH_Y) if stays else 1
        points[:, 1] = path_y + (points[:, 1] - PATH_Y) * stretch
        room[:, 1] *= stretch
        headings, step = [DOWN] * len(points), (path_y - _HEADROOM) / max(1, levels_up)
        for spots, outward in zip(raised, (-1, 1), strict=True):
            root, *others = spots
            foot = points[root, 0]
            to_the_edge = max(20, foot if outward < 0 else WIDTH - foot)
            pitch = min(_WIDEST_PITCH, to_the_edge / max(1, *(slot for slot, _ in spots.values())))
            for vertex in others:
                slot, level = spots[vertex]
                points[vertex] = foot + outward * slot * pitch, path_y - level * step
                room[vertex], headings[vertex] = (pitch, step), UP
        super().__init__(picture, picture.panel, points, room, headings=headings)
        self.trunk.share = 1

    def new_edge(self, x: int, y: int) -> Path:
        start, end = self.points[[x, y]]
        rise = min(start[1], end[1], 40 + 0.1 * abs(end[0] - start[0])) - 8
        return shapes.bow(start, end, np.array([0, -rise]))


def _standing(spine: Spine, end: int) -> dict[int, tuple[int, int]]:
    """The slot and level of each vertex in the subtree of `end`, from its root on.

    The way up to `end` has slot 0 to itself. If `end` is on the path, its subtree stays below.
    """
    forest, way = spine.forest, spine.forest.climb(end)
    if len(way) == 1:
        return {end: (0, 0)}
    children = defaultdict(list)
    for vertex in forest.order:
        children[forest.parent(vertex)].append(vertex)
    spots: dict[int, tuple[int, int]] = {}
    waiting, slot = [(way[-1], 0)], 0
    while waiting:
        vertex, level = waiting.pop()
        spots[vertex] = slot, level
        if vertex == end or not children[vertex]:
            slot += 1
        waiting += [(child, level + 1) for child in sorted(children[vertex], key=way.__contains__)]
    return spots
