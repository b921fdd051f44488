"""Strip leaves until only a cycle, or the way between two kept vertices, is left.

One linear pass, without recursion, measures every tree that hangs from what is left.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from solver.indexed import IndexedGraph
from solver.lengths import Length


class Pair(NamedTuple):
    """Two numbered vertices and how far apart they are."""

    length: Length
    first: int
    second: int


@dataclass(frozen=True)
class Forest:
    """The stripped vertices, each hanging from its parent. The roots are what was left."""

    order: list[int]  # the stripped vertices, children before parents
    edge_sum: Sequence[int]  # of a vertex's last edges: one if it was stripped, two on a cycle
    end_sum: Sequence[int]  # tail + head of each edge, so that one end gives the other
    edge_length: Sequence[Length]
    height: Sequence[Length]  # to the farthest vertex below: w(v) of a root
    farthest: Sequence[int]
    degree: Sequence[int]  # 0 once stripped
    widest: Pair  # the largest diameter of any one tree

    def parent(self, vertex: int) -> int:
        return self.end_sum[self.edge_sum[vertex]] - vertex

    def climb(self, vertex: int) -> list[int]:
        """The way from a vertex up to its root."""
        degree, edge_sum, end_sum = self.degree, self.edge_sum, self.end_sum
        way = [vertex]
        while not degree[vertex]:
            vertex = end_sum[edge_sum[vertex]] - vertex
            way.append(vertex)
        return way

    def path_within_tree(self, first: int, second: int) -> list[int]:
        up, down = self.climb(first), self.climb(second)
        while len(up) > 1 and len(down) > 1 and up[-2] == down[-2]:
            up.pop()
            down.pop()
        return up + down[-2::-1]


def peel(graph: IndexedGraph, keep: Sequence[int] = ()) -> Forest:
    """Strip every leaf but those in `keep`, again and again."""
    count = len(graph.vertices)
    ends = np.concatenate([graph.tails, graph.heads])
    degrees = np.bincount(ends, minlength=count)
    degrees[list(keep)] += 2
    # A leaf's only edge is the sum of its edge numbers, so no adjacency lists are needed.
    edge_sums = np.zeros(count, np.intp)
    np.add.at(edge_sums, ends, np.tile(np.arange(len(graph.tails)), 2))

    # Memory views index as quickly as lists do, and large ones miss the cache far less.
    degree, edge_sum, end_sum = degrees.data, edge_sums.data, (graph.tails + graph.heads).data
    farthest = np.arange(count).data
    edge_length, height = graph.lengths.tolist(), [0] * count
    width, widest_ends = 0, (0, 0)
    order = np.flatnonzero(degrees == 1).tolist()
    for leaf in order:  # grows as parents become leaves
        if not degree[leaf]:  # a whole piece has been stripped
            raise graph.shape_error()
        degree[leaf] = 0
        edge = edge_sum[leaf]
        parent = end_sum[edge] - leaf
        edge_sum[parent] -= edge
        reach, other_reach = height[leaf] + edge_length[edge], height[parent]
        if reach + other_reach > width:
            width, widest_ends = reach + other_reach, (farthest[parent], farthest[leaf])
        if reach >= other_reach:
            height[parent], farthest[parent] = reach, farthest[leaf]
        degree[parent] = left = degree[parent] - 1
        if left == 1:
            order.append(parent)
    widest = Pair(width, *widest_ends)
    return Forest(order, edge_sum, end_sum, edge_length, height, farthest, degree, widest)
