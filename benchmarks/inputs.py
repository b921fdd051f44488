"""Seeded trees in the plane. Each edge is as long as the straight line between its ends."""

from __future__ import annotations

import math
from collections.abc import Callable
from random import Random

import networkx as nx

from solver import diameter
from solver.generators import Recipe, generate


def thin(n: int) -> nx.Graph:
    """A winding caterpillar, with half of its vertices on the diametral path."""
    return generate(Recipe(n=n, shape="caterpillar", lengths="euclidean"))


def bushy(n: int) -> nx.Graph:
    """Each random point hangs from a random earlier one, so paths have O(log n) vertices."""
    random = Random(n)
    points = [(random.random(), random.random()) for _ in range(n)]
    tree: nx.Graph = nx.Graph()
    tree.add_nodes_from((v, {"pos": point}) for v, point in enumerate(points))
    for v in range(1, n):
        parent = random.randrange(v)
        tree.add_edge(parent, v, weight=math.dist(points[parent], points[v]))
    return tree


def points(n: int) -> nx.Graph:
    """The minimum spanning tree of random points."""
    return generate(Recipe(n=n, shape="points"))


def straight(n: int) -> nx.Graph:
    """The worst case. No shortcut helps, so the bar never falls and nothing is ruled out."""
    tree = nx.path_graph(n)
    nx.set_node_attributes(tree, {v: (float(v), 0.0) for v in tree}, "pos")
    return tree


TREES: dict[str, Callable[[int], nx.Graph]] = {"Thin": thin, "Bushy": bushy, "Points": points}


def closed(tree: nx.Graph) -> nx.Graph:
    """The tree with its two farthest vertices joined, which makes the cycle long."""
    u, v = diameter(tree).pair
    tree.add_edge(u, v, weight=math.dist(tree.nodes[u]["pos"], tree.nodes[v]["pos"]))
    return tree
