"""The spine v1..vm of a graph: its cycle (Section 2.1), or a diametral path (Section 3.1)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from solver.indexed import IndexedGraph, Indices
from solver.lengths import Length, LengthArray
from solver.peeling import Forest, Pair, peel


@dataclass(frozen=True)
class Spine:
    """`vertices[k]` is v_(k+1), and `lengths[k]` is the edge from it to the next."""

    graph: IndexedGraph
    forest: Forest
    vertices: list[int]
    lengths: list[Length]

    def weights(self) -> list[Length]:
        """w(v): how far the tree T(v) reaches from v."""
        return list(map(self.forest.height.__getitem__, self.vertices))

    def subtrees(self) -> Subtrees:
        forest, count = self.forest, len(self.graph.vertices)
        owner = [0] * count
        depth: list[Length] = [0] * count
        for position, vertex in enumerate(self.vertices):
            owner[vertex] = position
        edge_sum, end_sum, edge_length = forest.edge_sum, forest.end_sum, forest.edge_length
        downward = forest.order[::-1]
        for vertex in downward:
            edge = edge_sum[vertex]
            parent = end_sum[edge] - vertex
            owner[vertex] = owner[parent]
            depth[vertex] = depth[parent] + edge_length[edge]
        owners, members = np.array(owner), np.array(self.vertices + downward)
        members = members[np.argsort(owners[members], kind="stable")]
        depths = np.array(depth, dtype=self.graph.lengths.dtype)
        return Subtrees(members, owners[members], depths[members])


@dataclass(frozen=True)
class Subtrees:
    """All vertices, sorted by the tree T(v) that holds them, with v first in each."""

    vertices: Indices
    owners: Indices  # the position of v on the spine
    depths: LengthArray  # the distance to v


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
