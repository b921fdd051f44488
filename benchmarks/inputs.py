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


def rounded_road(
    n: int, turn: float, side_streets: float, metric: Metric = "euclidean"
) -> nx.Graph:
    """Steps of 5 to 15, with lengths rounded to two decimals. A share of them leave the road."""
    random, points, parents, on_road = Random(n), [(0.0, 0.0)], [], 0
    for v in range(1, n):
        is_side, heading = random.random() < side_streets, turn * v / n
        parents.append(random.choice([on_road, v - 1]) if is_side else on_road)
        heading += is_side * random.uniform(0, 2 * math.pi)
        on_road = on_road if is_side else v
        (x, y), step = points[parents[-1]], random.uniform(5, 15)
        points.append((x + step * math.cos(heading), y + step * math.sin(heading)))
    at, decimals = np.array(points), 2
    if metric == "great-circle":  # steps are metres along the equator, and lengths kilometres
        at, decimals = at / 111_195, 5
    else:
        at = at @ [[0.8, 0.6], [-0.6, 0.8]]
    lengths = distances(at[parents], at[1:], metric).round(decimals).tolist()
    tree: nx.Graph = nx.Graph()
    tree.add_nodes_from((v, {"pos": tuple(point)}) for v, point in enumerate(at.tolist()))
    tree.add_weighted_edges_from(zip(parents, range(1, n), lengths, strict=True))
    return tree


ROUNDED_ROADS = {
    "Rounded": (0.0, 0.0),
    "With side streets": (0.0, 0.3),
    "Also bent": (0.05, 0.3),
}
ROADS = {"Straight": (0.0, 0.0), "Gently bent": (0.5, 0.0), "Winding": (0.0, 0.5)}
TREES: dict[str, Callable[[int], nx.Graph]] = {"Thin": thin, "Bushy": bushy, "Points": points}


def closed(tree: nx.Graph) -> nx.Graph:
    """The tree with its two farthest vertices joined, which makes the cycle long."""
    u, v = diameter(tree).pair
    tree.add_edge(u, v, weight=math.dist(tree.nodes[u]["pos"], tree.nodes[v]["pos"]))
    return tree
