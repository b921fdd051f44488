"""The solver beside its peers, from a networkx graph to the answer."""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable
from random import Random
from typing import get_args

import igraph
import networkx as nx
import numpy as np

from benchmarks.inputs import ROADS, ROUNDED_ROADS, TREES, closed, road, rounded_road
from benchmarks.measuring import duration, peak_bytes, print_table, side_by_side
from solver import best_shortcut, diameter
from solver.lengths import Metric
from solver.shortcut import Method

SAMPLED_PAIRS = 200


def share(ours: float, theirs: float) -> str:
    return f"{ours / theirs:.2f}× ({duration(ours)})"


def speed_up(ours: float, theirs: float) -> str:
    return f"{theirs / ours:,.0f}× faster ({duration(ours)})"


def dijkstra(graph: nx.Graph) -> object:
    return nx.single_source_dijkstra_path_length(graph, next(iter(graph)))


def all_pair_lengths(tree: nx.Graph) -> float:
    """Each unordered pair once, a row at a time. Rows stay in the cache, so this is quickest."""
    x, y = np.array([data["pos"] for _, data in tree.nodes(data=True)]).T.copy()
    least = math.inf
    for k in range(1, len(x)):
        across, up = x[:k] - x[k], y[:k] - y[k]
        least = min(least, np.sqrt(across * across + up * up).min())
    return least


def against_dijkstra(tree: nx.Graph) -> str:
    graph = closed(tree)
    return share(*side_by_side(lambda: diameter(graph), lambda: dijkstra(graph)))


def against_igraph(tree: nx.Graph) -> str:
    """igraph is handed its own kind of graph, ready made."""
    graph, answers = closed(tree), []
    theirs = igraph.Graph.from_networkx(graph)
    (slow,) = side_by_side(lambda: answers.append(theirs.diameter(weights="weight")), rounds=1)
    assert math.isclose(answers[0], diameter(graph).length)
    (quick,) = side_by_side(lambda: diameter(graph), rounds=9)
    return speed_up(quick, slow)


def against_networkx(tree: nx.Graph) -> str:
    graph = closed(tree)
    works = lambda: diameter(graph), lambda: nx.diameter(graph, weight="weight")
    return speed_up(*side_by_side(*works, rounds=3))


def euclidean_against_one_pass(tree: nx.Graph) -> str:
    works = lambda: best_shortcut(tree, "euclidean"), lambda: all_pair_lengths(tree)
    return share(*side_by_side(*works))


def constant_against_dijkstra(tree: nx.Graph) -> str:
    length = statistics.median(data["weight"] for *_, data in tree.edges(data=True))
    return share(*side_by_side(lambda: best_shortcut(tree, length), lambda: dijkstra(tree)))


def paper_against_every_pair(tree: nx.Graph) -> str:
    random, trial = Random(1), tree.copy()
    pairs = random.sample(list(nx.non_edges(tree)), SAMPLED_PAIRS)

    def try_pairs() -> None:
        for u, v in pairs:
            trial.add_edge(u, v, weight=math.dist(tree.nodes[u]["pos"], tree.nodes[v]["pos"]))
            diameter(trial)
            trial.remove_edge(u, v)

    ours, sample = side_by_side(
        lambda: best_shortcut(tree, "euclidean", method="paper"), try_pairs, rounds=3
    )
    return speed_up(ours, sample * math.comb(len(tree), 2) / SAMPLED_PAIRS)


def memory(method: Method) -> Callable[[nx.Graph], str]:
    def per_vertex(tree: nx.Graph) -> str:
        peak = peak_bytes(lambda: best_shortcut(tree, "euclidean", method=method))
        return f"{peak / len(tree) / 1000:.2f} kB"

    return per_vertex


COMPARISONS = [
    ("Unicycle diameter", 200_000, "one networkx Dijkstra", against_dijkstra),
    ("Unicycle diameter", 10_000, "igraph's `diameter`", against_igraph),
    ("Unicycle diameter", 1_000, "networkx's `diameter`", against_networkx),
    (
        "Best shortcut, Euclidean",
        20_000,
        "one NumPy pass over all pairs",
        euclidean_against_one_pass,
    ),
    ("Best shortcut, constant", 300_000, "one networkx Dijkstra", constant_against_dijkstra),
    ("Paper's method", 1_000, "trying every pair (sampled)", paper_against_every_pair),
    ("Fast method", 20_000, "peak memory a vertex", memory("fast")),
    ("Paper's method", 1_000, "peak memory a vertex", memory("paper")),
]


def road_against_dijkstra(tree: nx.Graph, metric: Metric) -> str:
    return share(*side_by_side(lambda: best_shortcut(tree, metric), lambda: dijkstra(tree)))


def print_roads() -> None:
    for make, kinds in (road, ROADS), (rounded_road, ROUNDED_ROADS):
        rows = (
            (
                metric,
                f"{n:,}",
                *(road_against_dijkstra(make(n, *kind, metric), metric) for kind in kinds.values()),
            )
            for metric in get_args(Metric)
            for n in (30_000, 300_000)
        )
        title = "The best shortcut on a road, against one Dijkstra"
        print_table(title, ["Lengths", "n", *kinds], rows)


def main() -> None:
    print_roads()
    rows = (
        (work, f"{n:,}", peer, *(compare(make(n)) for make in TREES.values()))
        for work, n, peer, compare in COMPARISONS
    )
    print_table("The solver and its peers", ["Work", "n", "Against", *TREES], rows)
