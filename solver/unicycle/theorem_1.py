"""Theorem 1 of Wang and Zhao: the diameter of a unicycle graph in O(n) time."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass

import networkx as nx

from solver.events import Concluded, Listener, SpineFound
from solver.graph import IndexedGraph, Weight, find_cycle, index_graph, tree_diameter
from solver.lengths import Length
from solver.unicycle.cycle import WeightedCycle
from solver.unicycle.sweep import farthest_pair


@dataclass(frozen=True)
class Diameter:
    """The largest distance in a graph, two vertices that far apart, and a shortest path."""

    length: Length
    pair: tuple[Hashable, Hashable]
    path: list[Hashable]


def diameter(graph: nx.Graph, *, weight: Weight = "weight") -> Diameter:
    """The diameter of a tree or a unicycle graph, in linear time.

    `weight` names the edge attribute that holds the lengths. A missing length is 1, and
    `weight=None` counts hops. As in networkx, it may also be a function (u, v, data), which hides
    an edge by returning None. Integer lengths give an exact integer. In a MultiGraph, two parallel
    edges make a cycle.

    Raises InputError if the graph is empty, directed or disconnected, has a second cycle, or has
    a length that is negative, infinite or no number.

    >>> graph = nx.cycle_graph(4)
    >>> graph.add_edge(0, "tail", weight=5)
    >>> result = diameter(graph)
    >>> result.length, result.pair
    (7, ('tail', 2))
    """
    return find_diameter(index_graph(graph, weight))


def find_diameter(graph: IndexedGraph, listen: Listener = None) -> Diameter:
    """`diameter`, for a listener to watch."""
    length: Length
    if len(graph.vertices) == 1:
        length, path = 0, [0]
    elif len(graph.tails) < len(graph.vertices):
        length, path = _in_tree(graph)
    else:
        length, path = _in_unicycle(graph, listen)
    named = list(map(graph.vertices.__getitem__, path))
    return Diameter(length, (named[0], named[-1]), named)


def _in_tree(tree: IndexedGraph) -> tuple[Length, list[int]]:
    pair, forest = tree_diameter(tree)
    if pair is forest.widest:
        return pair.length, forest.path_within_tree(pair.first, pair.second)
    return pair.length, forest.climb(pair.first) + forest.climb(pair.second)[::-1]


def _in_unicycle(graph: IndexedGraph, listen: Listener) -> tuple[Length, list[int]]:
    """Theorem 1: a longest trip stays in one tree, or joins the farthest pair of the cycle."""
    spine = find_cycle(graph)
    if listen:
        listen(SpineFound(spine))
    forest, ring = spine.forest, spine.vertices
    cycle = WeightedCycle(spine.weights(), spine.lengths)
    across, inside = farthest_pair(cycle, listen), forest.widest
    inside_wins = inside.length > across.length
    if listen:
        listen(Concluded(across, inside, inside_wins))
    if inside_wins:
        return inside.length, forest.path_within_tree(inside.first, inside.second)

    a, b = sorted((across.first, across.second))
    if cycle.in_counterclockwise_half(a, of=b):
        between = ring[a + 1 : b]
    else:
        between = (ring[b + 1 :] + ring[:a])[::-1]
    up, down = (forest.climb(forest.farthest[ring[place]]) for place in (a, b))
    return across.length, up + between + down[::-1]
