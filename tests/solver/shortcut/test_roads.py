"""The search for roads, against brute force and the paper's method."""

import math
import random
from fractions import Fraction

import networkx as nx
import pytest

from solver import best_shortcut
from solver.lengths import MetricOracle
from solver.lengths.geometry import EARTH_RADIUS_KM
from solver.shortcut.fast import roads, search


def haversine(a, b):
    (x, y), (u, v) = map(math.radians, a), map(math.radians, b)
    half = math.sin((v - y) / 2) ** 2 + math.cos(y) * math.cos(v) * math.sin((u - x) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * math.asin(math.sqrt(half))


METRICS = {"euclidean": math.dist, "great-circle": haversine}
EDGES = {
    "exact": lambda rng, d: d,
    "winding": lambda rng, d: d * rng.choice([1, 1, 1.5, 4]),
    "whole": lambda rng, d: math.ceil(d),
    "thirds": lambda rng, d: Fraction(math.ceil(3 * d), 3),
    "rounded": lambda rng, d: round(d, 1),
    "a little short": lambda rng, d: d * rng.choice([1, 1, 0.97]),
    "with tunnels": lambda rng, d: d * rng.choice([1, 1, 0.2]),
    "with one detour": lambda rng, d: d + 10**7 * (rng.random() < 0.1),
}


def random_road(rng, n, metric, edge):
    """Some are straight or on a grid, so that ties are common. Some have side roads."""
    wobble, step, side = rng.choice([0, 0.1, 1, 3]), rng.choice([0, 1]), rng.choice([0, 0.3])
    tree, heading = nx.Graph(), 0
    tree.add_node(0, pos=(0, 0))
    for v in range(1, n):
        u = rng.randrange(v) if rng.random() < side else v - 1
        heading += rng.uniform(-wobble, wobble)
        reach, (x, y) = rng.uniform(0, 3), tree.nodes[u]["pos"]
        at = x + reach * math.cos(heading), max(-80, min(80, y + reach * math.sin(heading)))
        tree.add_node(v, pos=tuple(map(round, at)) if step else at)
        tree.add_edge(u, v, weight=edge(rng, METRICS[metric]((x, y), tree.nodes[v]["pos"])))
    return tree


def brute_force(tree, metric):
    d = {
        u: {v: float(x) for v, x in row.items()}
        for u, row in nx.all_pairs_dijkstra_path_length(tree)
    }
    pairs = [(a, b) for a in tree for b in tree if a < b]

    def with_edge(u, v):
        length = METRICS[metric](tree.nodes[u]["pos"], tree.nodes[v]["pos"])
        return max(
            min(d[a][b], length + min(d[a][u] + d[v][b], d[a][v] + d[u][b])) for a, b in pairs
        )

    return {frozenset(pair): with_edge(*pair) for pair in pairs}


@pytest.mark.parametrize("edge", EDGES)
@pytest.mark.parametrize("metric", METRICS)
def test_against_brute_force(metric, edge):
    rng = random.Random(metric + edge)
    for _ in range(60):
        tree = random_road(rng, rng.randint(2, 12), metric, EDGES[edge])
        found, truth = best_shortcut(tree, metric), brute_force(tree, metric)
        assert found.diameter == pytest.approx(min(truth.values()), rel=1e-9, abs=1e-9)
        if found.edge:
            assert found.diameter == pytest.approx(truth[frozenset(found.edge)], rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("edge", ["exact", "winding", "rounded", "a little short"])
def test_against_the_paper(edge):
    rng = random.Random(edge)
    for metric in [*METRICS] * 4:
        tree = random_road(rng, 70, metric, EDGES[edge])
        expected = best_shortcut(tree, metric, method="paper").diameter
        assert best_shortcut(tree, metric).diameter == pytest.approx(expected, rel=1e-10)


def test_random_rows_alone_find_the_best(monkeypatch):
    """They are the guard against a slow descent, which ordinary roads never need for long."""

    def lower(road, record, generator):
        for i in range(len(road._vertices) - 1):
            road._exhaust(record, i, generator)

    rng = random.Random(0)
    trees = [random_road(rng, 40, "euclidean", EDGES["winding"]) for _ in range(10)]
    expected = [best_shortcut(tree, "euclidean").diameter for tree in trees]
    monkeypatch.setattr(roads._Road, "lower", lower)
    assert [best_shortcut(tree, "euclidean").diameter for tree in trees] == pytest.approx(expected)


@pytest.mark.parametrize("turn", [0, 0.5, 6])
@pytest.mark.parametrize("metric", METRICS)
def test_a_long_road_is_measured_a_few_times_only(metric, turn, monkeypatch):
    n, measured, between = 5000, [], MetricOracle.between
    tree, at = nx.path_graph(n), (10, 0)
    for v in tree:
        tree.nodes[v]["pos"] = at
        at = at[0] + 1e-4 * math.cos(turn * v / n), at[1] + 1e-4 * math.sin(turn * v / n)
    for u, v, data in tree.edges(data=True):
        data["weight"] = METRICS[metric](tree.nodes[u]["pos"], tree.nodes[v]["pos"])

    def counting(oracle, starts, ends):
        measured.append(len(ends))
        return between(oracle, starts, ends)

    monkeypatch.setattr(MetricOracle, "between", counting)
    monkeypatch.setattr(search, "_search_metric", None)  # it must not be needed
    assert bool(best_shortcut(tree, metric).edge) == bool(turn)
    assert sum(measured) < 30 * n
