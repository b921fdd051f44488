"""Seeded trees in the plane. Each edge is as long as the straight line between its ends."""

from __future__ import annotations

import math
from collections.abc import Callable
from random import Random

import networkx as nx
import numpy as np

from solver import diameter
from solver.generators import Recipe, generate
from solver.lengths import Metric, distances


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


def road(n: int, turn: float, wobble: float, metric: Metric = "euclidean") -> nx.Graph:
    """A path of equal steps that turns by `turn` in all, and by up to `wobble` at each vertex."""
    random = np.random.default_rng(n)
    headings = 0.5 + np.cumsum(turn / n + random.uniform(-wobble, wobble, n))
    points = np.cumsum(np.column_stack([np.cos(headings), np.sin(headings)]), axis=0)
    if metric == "great-circle":  # about 4,000 km, and if it is straight, along the equator
        points = (points - points[0]) @ [[np.cos(0.5), -np.sin(0.5)], [np.sin(0.5), np.cos(0.5)]]
        points *= 36 / n
    lengths = distances(points[:-1], points[1:], metric).tolist()
    tree: nx.Graph = nx.Graph()
    tree.add_nodes_from((v, {"pos": tuple(point)}) for v, point in enumerate(points.tolist()))
    tree.add_weighted_edges_from(zip(range(n - 1), range(1, n), lengths, strict=True))
    return tree


ROADS = {"Straight": (0.0, 0.0), "Gently bent": (0.5, 0.0), "Winding": (0.0, 0.5)}
TREES: dict[str, Callable[[int], nx.Graph]] = {"Thin": thin, "Bushy": bushy, "Points": points}


def closed(tree: nx.Graph) -> nx.Graph:
    """The tree with its two farthest vertices joined, which makes the cycle long."""
    u, v = diameter(tree).pair
    tree.add_edge(u, v, weight=math.dist(tree.nodes[u]["pos"], tree.nodes[v]["pos"]))
    return tree
