"""Strip leaves until only a cycle, or the way between two kept vertices, is left.

One linear pass, without recursion, measures every tree that hangs from what is left.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from solver.graph.indexing import IndexedGraph
from solver.lengths import Length, LengthArray

SMALLEST_BATCH = 48  # fewer leaves are quicker to strip in a loop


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

    def edge_above(self, vertex: int) -> Length:
        """The length of the edge from a stripped vertex to its parent."""
        return self.edge_length[self.edge_sum[vertex]]

    def depth(self, vertex: int) -> Length:
        """How far a vertex is from its root."""
        return sum(map(self.edge_above, self.climb(vertex)[:-1]))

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
    peeler = _Peeler(graph, keep)
    return peeler.strip_one_by_one(*peeler.strip_in_batches())


class _Peeler:
    """The same step twice: on arrays while leaves are many, then in a loop for long branches."""

    def __init__(self, graph: IndexedGraph, keep: Sequence[int]) -> None:
        self.graph, count = graph, len(graph.vertices)
        ends = np.concatenate([graph.tails, graph.heads])
        self.degree = np.bincount(ends, minlength=count)
        self.degree[list(keep)] += 2
        # A leaf's only edge is the sum of its edge numbers, so no adjacency lists are needed.
        self.edge_sum = np.zeros(count, np.int64)  # a hub's sum needs more than 32 bits
        np.add.at(self.edge_sum, ends, np.tile(np.arange(len(graph.tails)), 2))
        self.end_sum = graph.tails + graph.heads
        self.height, self.farthest = np.zeros(count, graph.lengths.dtype), np.arange(count)
        self.widest = Pair(0, 0, 0)

    def strip_in_batches(self) -> tuple[list[int], list[int]]:
        """The vertices stripped so far, and the leaves that still wait."""
        degree, edge_sum, height, farthest = self.degree, self.edge_sum, self.height, self.farthest
        stripped: list[int] = []
        waiting, turn = np.flatnonzero(degree == 1), np.zeros_like(degree)
        while len(waiting) >= SMALLEST_BATCH:
            parents = self.end_sum[edge_sum[waiting]] - waiting
            if (degree[parents] == 1).any():  # a whole piece has shrunk to one edge
                raise self.graph.shape_error()
            turn[parents] = waiting  # a parent takes one leaf at a time
            chosen = turn[parents] == waiting
            leaves, parents, waiting = waiting[chosen], parents[chosen], waiting[~chosen]
            edges = edge_sum[leaves]
            reach, other_reach = height[leaves] + self.graph.lengths[edges], height[parents]
            widths = reach + other_reach
            if widths.item(k := widths.argmax()) > self.widest.length:
                self.widest = Pair(widths.item(k), *farthest[[parents[k], leaves[k]]].tolist())
            taller = reach >= other_reach
            height[parents[taller]] = reach[taller]
            farthest[parents[taller]] = farthest[leaves[taller]]
            edge_sum[parents] -= edges
            degree[parents] -= 1
            degree[leaves] = 0
            stripped += leaves.tolist()
            waiting = np.concatenate([waiting, parents[degree[parents] == 1]])
            if 16 * len(leaves) < len(waiting):  # a star would take quadratic time
                break
        return stripped, waiting.tolist()

    def strip_one_by_one(self, stripped: list[int], order: list[int]) -> Forest:
        degree, edge_sum, end_sum, edge_length, height, farthest = map(
            _cells,
            (
                self.degree,
                self.edge_sum,
                self.end_sum,
                self.graph.lengths,
                self.height,
                self.farthest,
            ),
        )
        width, *widest_ends = self.widest
        for leaf in order:  # grows as parents become leaves
            if not degree[leaf]:  # a whole piece has been stripped
                raise self.graph.shape_error()
            degree[leaf] = 0
            edge = edge_sum[leaf]
            parent = end_sum[edge] - leaf
            edge_sum[parent] -= edge
            reach, other_reach = height[leaf] + edge_length[edge], height[parent]
            if reach + other_reach > width:
                width, widest_ends = reach + other_reach, [farthest[parent], farthest[leaf]]
            if reach >= other_reach:
                height[parent], farthest[parent] = reach, farthest[leaf]
            degree[parent] = left = degree[parent] - 1
            if left == 1:
                order.append(parent)
        order, widest = stripped + order, Pair(width, *widest_ends)
        return Forest(order, edge_sum, end_sum, edge_length, height, farthest, degree, widest)


def _cells(array: LengthArray) -> Any:
    """Memory views index as quickly as lists do, and large ones miss the cache far less."""
    return array.tolist() if array.dtype == object else array.data
