import copy
import math
from decimal import Decimal
from fractions import Fraction
from itertools import combinations
from random import Random

import networkx as nx
import numpy as np
import pytest

from solver import InputError, diameter
from solver.graph import peeling
from tests.reference import LENGTH_KINDS, brute_diameter, path_length, random_tree, same, with_edge


@pytest.fixture(params=[2, peeling.SMALLEST_BATCH], ids=["in batches", "one by one"])
def both_peelings(request, monkeypatch):
    monkeypatch.setattr(peeling, "SMALLEST_BATCH", request.param)


def check(graph):
    result, expected = diameter(graph), brute_diameter(graph)
    assert same(result.length, expected)
    assert result.pair == (result.path[0], result.path[-1])
    assert len(set(result.path)) == len(result.path)
    assert same(path_length(graph, result.path), expected)
    assert same(nx.dijkstra_path_length(graph, *result.pair), expected)


@pytest.mark.parametrize("n", range(2, 9))
def test_every_small_tree_and_every_edge_added_to_it(n):
    for tree in nx.nonisomorphic_trees(n):
        check(tree)
        for u, v in combinations(tree, 2):
            check(with_edge(tree, u, v, 1))


@pytest.mark.parametrize("kind", LENGTH_KINDS)
def test_seeded_weighted_graphs(kind, both_peelings):
    random, length = Random(kind), LENGTH_KINDS[kind]
    for _ in range(250):
        tree = random_tree(random, random.randint(2, 14), length)
        check(tree)
        check(with_edge(tree, *random.sample(list(tree), 2), length(random)))


def test_a_star_and_graphs_with_many_leaves():
    random = Random(2)
    check(nx.star_graph(200))
    for kind in "ties", "beyond int64", "any scale":
        tree = nx.random_labeled_tree(250, seed=random)
        nx.set_edge_attributes(tree, {e: LENGTH_KINDS[kind](random) for e in tree.edges}, "weight")
        check(tree)
        check(with_edge(tree, 0, 1, 1))


def test_one_vertex():
    result = diameter(nx.empty_graph(["only"]))
    assert (result.length, result.pair, result.path) == (0, ("only", "only"), ["only"])


def test_a_path_of_a_million_vertices():
    graph = nx.path_graph(10**6)
    assert diameter(graph).length == 10**6 - 1
    graph.add_edge(0, 10**6 - 1)
    assert diameter(graph).length == 10**6 // 2


def test_weight_names_an_attribute_and_the_graph_stays_as_it_was():
    graph = nx.Graph([((0, 0), "b", {"km": 7}), ("b", frozenset(), {"weight": 3})])
    before = copy.deepcopy(graph)
    lengths = [diameter(graph, weight=weight).length for weight in ("km", "weight", None)]
    assert lengths == [8, 4, 2]
    assert nx.utils.graphs_equal(graph, before)


@pytest.mark.parametrize(
    ("lengths", "expected"),
    [
        ([np.int8(100), np.int8(100)], 200),
        ([np.int64(2**62), np.int32(1), 2**62], 2**63 + 1),
        ([1, 0.5], 1.5),
        ([Fraction(1, 3), 1], Fraction(4, 3)),
        ([Decimal("0.5"), np.float32(2)], 2.5),
        ([2**58] * 40, 40 * 2**58),
    ],
)
def test_kinds_of_number(lengths, expected):
    graph = nx.Graph([(k, k + 1, {"weight": length}) for k, length in enumerate(lengths)])
    result = diameter(graph).length
    assert (result, type(result)) == (expected, type(expected))


def test_views_and_self_loops():
    graph = nx.path_graph(9)
    graph.add_edge(3, 3)
    assert diameter(graph.subgraph([5, 2, 4, 3])).length == 3
    ring = nx.MultiGraph(nx.cycle_graph(4))
    assert diameter(ring.edge_subgraph([(0, 1, 0), (1, 2, 0), (2, 3, 0)])).length == 3
    assert diameter(nx.restricted_view(ring, [], [(1, 2, 0)])).length == 3


def test_a_function_as_weight_means_what_it_does_in_networkx():
    def hiding(u, v, data):
        return None if {u, v} == {0, 4} else u + v

    def quickest(u, v, parallel):
        return min(data.get("time", 1) for data in parallel.values())

    doubled = nx.MultiGraph([(0, 1, {"time": 5}), (0, 1, {"time": 3}), (1, 2)])
    for graph, weight in (nx.cycle_graph(5), hiding), (doubled, quickest):
        assert diameter(graph, weight=weight).length == nx.diameter(graph, weight=weight)


def test_the_order_of_the_edges_changes_nothing():
    random = Random(5)
    for _ in range(200):
        graph = random_tree(random, 9, LENGTH_KINDS["ties"])
        if random.random() < 0.5:
            graph.add_edge(*random.choice(list(nx.non_edges(graph))), weight=2)
        shuffled = nx.empty_graph(9)
        shuffled.add_edges_from(random.sample(list(graph.edges(data=True)), len(graph.edges)))
        assert diameter(shuffled) == diameter(graph)


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        (nx.Graph(), "empty"),
        (nx.DiGraph([(0, 1)]), "directed"),
        ([(0, 1)], "networkx graph"),
        (nx.complete_graph(4), "3 independent cycles"),
        (nx.Graph([(0, 1), (2, 3)]), "not connected.*2 pieces"),
        *(
            (nx.Graph([("a", "b", {"weight": length})]), rf"edge \('a', 'b'\) is .*{cause}")
            for length, cause in [
                (-1, "negative"),
                (-0.5, "negative"),
                (math.nan, "not a number"),
                ("3", "not a number"),
                (None, "not a number"),
                (1j, "not a number"),
                (math.inf, "infinite"),
                (np.timedelta64(3, "s"), "not a number"),
                (Decimal("sNaN"), "not a number"),
            ]
        ),
        (nx.Graph([(0, 1, {"weight": 1e308}), (1, 2, {"weight": 1e308})]), "add up"),
        (nx.Graph([(0, 1, {"weight": Fraction(10**400)})]), "300 digits"),
    ],
)
def test_bad_input_names_its_cause(graph, message):
    with pytest.raises(InputError, match=message):
        diameter(graph)


def test_every_disconnected_graph_is_refused_even_with_the_right_number_of_edges(both_peelings):
    random = Random(3)
    for _ in range(3000):
        n = random.randint(3, 9)
        graph = nx.empty_graph(n, nx.MultiGraph)
        for _ in range(n - random.randint(0, 1)):
            graph.add_edge(*random.sample(range(n), 2), weight=random.randint(0, 4))
        if not nx.is_connected(graph):
            with pytest.raises(InputError, match="not connected"):
                diameter(graph)


def test_a_hub_where_indices_have_32_bits(monkeypatch):
    """The numbers of its 70,000 edges add up to more than 2³¹."""
    star = nx.star_graph(70_000)
    monkeypatch.setattr("numpy.intp", np.int32)
    assert diameter(star).length == 2
