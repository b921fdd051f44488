"""Facts about a tree that hold however its ties are broken.

A tree may have several longest paths and several best edges. These count over all of them.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from solver.events import Candidate
from solver.graph import Spine
from solver.lengths import Length, is_less
from solver.shortcut.paper import WeightedPath


@dataclass
class BestEdges:
    """How many there are, and how many of them lie in each way."""

    count: int = 0
    at_path_end: int = 0
    on_path: int = 0
    over_centre: int = 0
    parallel: int = 0


def count_best_edges(spine: Spine, path: WeightedPath, edges: Iterable[Candidate]) -> BestEdges:
    """Each edge joins two subtrees of the spine, so their places say how far it is from all."""
    start, end, diameter = path.from_start, path.to_end, path.diameter
    height, depth = spine.forest.height, _depths(spine)

    def is_an_end(vertex: int, place: int) -> bool:
        return not is_less(depth[vertex] + max(start[place], end[place]), diameter)

    def leads_to_an_end(vertex: int, place: int, rest: Length) -> bool:
        """Whether a longest path comes through this vertex, and then has `rest` to go."""
        is_on_spine = vertex == spine.vertices[place]
        return is_on_spine or not is_less(height[vertex] + depth[vertex] + rest, diameter)

    found = BestEdges()
    for i, j, _, x, y, _ in edges:
        found.count += 1
        found.at_path_end += is_an_end(x, i) or is_an_end(y, j)
        found.on_path += leads_to_an_end(x, i, end[i]) and leads_to_an_end(y, j, start[j])
        found.over_centre += not is_less(end[i], start[i]) and not is_less(start[j], end[j])
        found.parallel += j == i + 1 and [x, y] == spine.vertices[i : j + 1]
    return found


def _depths(spine: Spine) -> list[Length]:
    forest = spine.forest
    depth: list[Length] = [0] * len(spine.graph.vertices)
    for vertex in reversed(forest.order):
        depth[vertex] = depth[forest.parent(vertex)] + forest.edge_above(vertex)
    return depth


def count_longest_paths(spine: Spine) -> int:
    """From the leaves to v_m, each vertex learns its height, and how many lie that far below it."""
    forest, diameter, size = spine.forest, sum(spine.lengths), len(spine.graph.vertices)
    edges = [(low, forest.parent(low), forest.edge_above(low)) for low in forest.order]
    edges += zip(spine.vertices, spine.vertices[1:], spine.lengths, strict=False)
    height: list[Length] = [0] * size
    deepest, paths = [1] * size, 0
    for low, high, length in edges:
        reach = height[low] + length
        if not is_less(reach + height[high], diameter):
            paths += deepest[low] * deepest[high]
        if is_less(height[high], reach):
            height[high], deepest[high] = reach, deepest[low]
        elif not is_less(reach, height[high]):
            deepest[high] += deepest[low]
    return paths or 1  # a lone vertex
