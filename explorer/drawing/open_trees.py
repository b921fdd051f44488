"""A unicycle graph with a small ring and large trees, for a task that is about the trees alone."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from explorer.drawing.layout import CENTRE
from explorer.drawing.picture import Diagram
from explorer.drawing.ring_picture import RingPicture
from explorer.drawing.scene import WIDTH
from explorer.drawing.shapes import Points
from solver.graph import Spine

_RING_RADIUS = 160
_WIDEST_PITCH = 0.1  # between two leaves, in turns


def open_trees(ring: RingPicture) -> Diagram:
    """Another diagram in the ring's panel. Nothing in it is to scale."""
    turns, levels = _polar(ring.spine)
    points = _at(turns, _RING_RADIUS + levels / levels.max() * (WIDTH / 2 - _RING_RADIUS))
    size = len(ring.spine.vertices)
    arcs = [_at(np.linspace(place, place + 1, 9) / size, _RING_RADIUS) for place in range(size)]
    branches = [points[[edge.tail, edge.head]] for edge in ring.edges[size:]]
    return Diagram(ring, ring.diagram.trunk.panel, points, curves=arcs + branches)


def _at(turns: Points, radius: Points | float) -> Points:
    angles = 2 * math.pi * turns
    return CENTRE + np.column_stack([radius * np.sin(angles), -radius * np.cos(angles)])


def _polar(spine: Spine) -> tuple[Points, Points]:
    """For each vertex, how far round it stands, and how many edges from the cycle."""
    children = defaultdict(list)
    for vertex in sorted(spine.forest.order):
        children[spine.forest.parent(vertex)].append(vertex)
    turns, levels = np.zeros((2, len(spine.graph.vertices)))

    def leaves_below(vertex: int) -> int:
        return sum(map(leaves_below, children[vertex])) or 1

    roots = [place for place, vertex in enumerate(spine.vertices) if children[vertex]]
    size = len(spine.vertices)
    narrowest_gap = np.diff([*roots, roots[0] + size]).min() / size
    pitch = min(_WIDEST_PITCH, narrowest_gap / max(map(leaves_below, spine.vertices)))

    def fan_out(vertex: int, turn: float, level: int) -> None:
        turns[vertex], levels[vertex] = turn, level
        edge_of_fan = turn - pitch * leaves_below(vertex) / 2
        for child in children[vertex]:
            width = pitch * leaves_below(child)
            fan_out(child, edge_of_fan + width / 2, level + 1)
            edge_of_fan += width

    for place, root in enumerate(spine.vertices):
        fan_out(root, place / size, 0)
    return turns, levels
