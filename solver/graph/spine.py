"""The spine v1..vm of a graph: its cycle (Section 2.1), or a diametral path (Section 3.1)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solver.graph.indexing import IndexedGraph
from solver.graph.peeling import Forest, Pair, peel
from solver.lengths import Indices, Length, LengthArray


@dataclass(frozen=True)
class Spine:
    """`vertices[k]` is v_(k+1), and `lengths[k]` is the edge from it to the next."""

    graph: IndexedGraph
    forest: Forest
    vertices: list[int]
    lengths: list[Length]

    @property
    def is_cycle(self) -> bool:
        return len(self.lengths) == len(self.vertices)

    def weights(self) -> list[Length]:
        """w(v): how far the tree T(v) reaches from v."""
        return list(map(self.forest.height.__getitem__, self.vertices))

    def subtrees(self) -> Subtrees:
        """By pointer doubling: each round doubles how far up every vertex has looked."""
        graph, count = self.graph, len(self.graph.vertices)
        members = np.array(self.vertices + self.forest.order[::-1])
        hanging = members[len(self.vertices) :]
        edges = np.asarray(self.forest.edge_sum)[hanging]
        above, depths = np.arange(count), np.zeros(count, graph.lengths.dtype)
        above[hanging] = graph.tails[edges] + graph.heads[edges] - hanging
        depths[hanging] = graph.lengths[edges]
        while ((higher := above[above]) != above).any():
            above, depths = higher, depths + depths[above]
        places = np.zeros(count, np.intp)
        places[self.vertices] = np.arange(len(self.vertices))
        members = members[np.argsort(places[above[members]], kind="stable")]
        return Subtrees(members, places[above[members]], depths[members])


@dataclass(frozen=True)
class Subtrees:
    """All vertices, sorted by the tree T(v) that holds them, with v first in each."""

    vertices: Indices
    owners: Indices  # the position of v on the spine
    depths: LengthArray  # the distance to v

    def only(self, chosen: NDArray[Any] | slice) -> Subtrees:
        return Subtrees(self.vertices[chosen], self.owners[chosen], self.depths[chosen])


def find_cycle(graph: IndexedGraph) -> Spine:
    """The cycle, from its earliest vertex toward the earlier of that vertex's two neighbours."""
    forest = peel(graph)
    degrees = np.asarray(forest.degree)
    if degrees.max() != 2:
        raise graph.shape_error()
    start = int(degrees.argmax())
    leaving = np.flatnonzero((graph.tails == start) & (degrees[graph.heads] == 2))
    edge = int(leaving[graph.heads[leaving].argmin()])
    vertices, lengths = _walk(forest, start, edge, start)
    if len(vertices) + len(forest.order) < len(graph.vertices):
        raise graph.shape_error()
    return Spine(graph, forest, vertices, lengths)


def tree_diameter(tree: IndexedGraph) -> tuple[Pair, Forest]:
    """A diametral pair of a tree with at least one edge, and the two trees it was found in.

    The tree is split at its longest edge. Floats then keep their precision on both sides, even
    if that edge dwarfs the rest.
    """
    longest = np.flatnonzero(tree.lengths == tree.lengths.max())
    edge = longest[np.argmin(tree.tails[longest] * len(tree.vertices) + tree.heads[longest])]
    tail, head = int(tree.tails[edge]), int(tree.heads[edge])
    forest = peel(tree, keep=(tail, head))
    if len(forest.order) + 2 < len(tree.vertices):
        raise tree.shape_error()
    length = forest.height[tail] + forest.edge_length[edge] + forest.height[head]
    if length < forest.widest.length:
        return forest.widest, forest
    return Pair(length, forest.farthest[tail], forest.farthest[head]), forest


def find_diametral_path(tree: IndexedGraph) -> Spine:
    """A diametral path, directed so that its earliest vertex comes before its second earliest.

    That direction seldom changes when the tree is edited.
    """
    if len(tree.vertices) == 1:
        return Spine(tree, peel(tree, keep=[0]), [0], [])
    (_, start, end), _ = tree_diameter(tree)
    forest = peel(tree, keep=(start, end))
    vertices, lengths = _walk(forest, start, forest.edge_sum[start], end)
    vertices.append(end)
    places = np.argpartition(vertices, 1)
    if places[0] > places[1]:
        vertices.reverse()
        lengths.reverse()
    return Spine(tree, forest, vertices, lengths)


def _walk(forest: Forest, vertex: int, edge: int, stop: int) -> tuple[list[int], list[Length]]:
    """Follow the edges that peeling left, up to `stop`, which is not listed."""
    edge_sum, end_sum, edge_length = forest.edge_sum, forest.end_sum, forest.edge_length
    vertices, lengths = [], []
    while True:
        vertices.append(vertex)
        lengths.append(edge_length[edge])
        vertex = end_sum[edge] - vertex
        if vertex == stop:
            return vertices, lengths
        edge = edge_sum[vertex] - edge
