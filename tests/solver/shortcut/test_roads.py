"""The search for roads, against brute force and the paper's method."""

import math
import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from solver import best_shortcut
from solver.lengths import MetricOracle, distances
from solver.lengths.geometry import EARTH_RADIUS_KM
from solver.shortcut.fast import roads, search
from solver.shortcut.fast.metric import range_maxima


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
    monkeypatch.setattr(search, "search_metric", None)  # it must not be needed
    assert bool(best_shortcut(tree, metric).edge) == bool(turn)
    assert sum(measured) < 30 * n


def straight_road(rng, n, metric, side_streets, decimals):
    """Lengths are rounded, so that all shortcuts nearly tie."""
    tree, on_road, unit = nx.Graph(), 0, 1 if metric == "euclidean" else 0.009
    tree.add_node(0, pos=(0, 0))
    for v in range(1, n):
        is_side = rng.random() < side_streets
        u, heading = (rng.choice([on_road, v - 1]), rng.uniform(0, 7)) if is_side else (on_road, 0)
        (x, y), step = tree.nodes[u]["pos"], rng.uniform(5, 15) * unit / (1 + n // 500 * (unit < 1))
        tree.add_node(v, pos=(at := (x + step * math.cos(heading), y + step * math.sin(heading))))
        tree.add_edge(u, v, weight=round(METRICS[metric]((x, y), at), decimals))
        on_road = on_road if is_side else v
    return tree


@pytest.mark.parametrize("metric", METRICS)
def test_rounded_straight_roads_against_brute_force_and_the_paper(metric):
    rng = random.Random(metric)
    for k in range(300):
        tree = straight_road(rng, rng.randint(2, 30), metric, rng.choice([0, 0.3]), k % 3)
        found = best_shortcut(tree, metric).diameter
        assert found == pytest.approx(best_shortcut(tree, metric, method="paper").diameter, 1e-10)
        if len(tree) < 12:
            assert found == pytest.approx(min(brute_force(tree, metric).values()), 1e-10)


@pytest.mark.parametrize("side_streets", [0, 0.3])
@pytest.mark.parametrize("metric", METRICS)
def test_a_rounded_road_is_measured_a_few_times_only(metric, side_streets, monkeypatch):
    n, measured, between = 5000, [], MetricOracle.between

    def counting(oracle, starts, ends):
        measured.append(len(ends))
        return between(oracle, starts, ends)

    monkeypatch.setattr(MetricOracle, "between", counting)
    best_shortcut(straight_road(random.Random(1), n, metric, side_streets, 2), metric)
    assert sum(measured) < 40 * n


def test_range_maxima():
    values = np.random.default_rng(0).random(20)
    slices = [(a, b) for a in range(21) for b in range(a, 21)]
    expected = [max(values[a:b], default=-math.inf) for a, b in slices]
    assert range_maxima(values, *np.array(slices).T).tolist() == expected


@pytest.mark.parametrize("method", ["fast", "paper"])
@pytest.mark.parametrize("span", [180, 179.9999999, 179.999, 171])
def test_a_tie_between_antipodes_is_no_gain(span, method):
    for west in range(-180, 0, 10):
        longitudes, road = [west, west + 90, west + span], nx.Graph()
        road.add_nodes_from((k, {"pos": (x, 0)}) for k, x in enumerate(longitudes))
        for k in 0, 1:
            degrees = longitudes[k + 1] - longitudes[k]
            road.add_edge(k, k + 1, weight=math.radians(degrees) * EARTH_RADIUS_KM)
        assert best_shortcut(road, "great-circle", method=method).edge is None
        ends = np.array([[west, 0]]), np.array([[west + span, 0]])
        expected = math.radians(span) * EARTH_RADIUS_KM
        assert distances(*ends, "great-circle") == pytest.approx([expected], rel=1e-14)
