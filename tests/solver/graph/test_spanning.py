import itertools

import networkx as nx
import numpy as np
import pytest

from solver.graph import largest_piece, minimum_spanning_tree, spanning_tree_of_points
from solver.lengths import ShortcutRule, distances


def cloud(shape, n, rng):
    along = rng.random(n)
    return {
        "uniform": rng.random((n, 2)) * 80,
        "grid with copies": rng.integers(0, 7, (n, 2)).astype(float),
        "line": np.column_stack([along * 30, along * 70]),
        "circle": np.column_stack([np.cos(along * 7), np.sin(along * 7)]),
        "tight clusters": rng.integers(0, 3, (n, 2)) * 20 + rng.random((n, 2)) * 1e-8,
        "one place": np.ones((n, 2)),
        "whole globe": (rng.random((n, 2)) - 0.5) * [360, 180],
    }[shape]


def lengths(points, pairs, metric):
    starts, ends = np.array(pairs).T
    return distances(points[starts], points[ends], metric)


@pytest.mark.parametrize("metric", ["euclidean", "great-circle"])
@pytest.mark.parametrize("n", [2, 3, 14, 160])
@pytest.mark.parametrize(
    "shape",
    ["uniform", "grid with copies", "line", "circle", "tight clusters", "one place", "whole globe"],
)
def test_points_agree_with_kruskal_on_all_pairs(shape, n, metric):
    points = cloud(shape, n, np.random.default_rng(n))
    pairs = list(itertools.combinations(range(n), 2))
    complete = nx.Graph()
    complete.add_weighted_edges_from(
        (*pair, length) for pair, length in zip(pairs, lengths(points, pairs, metric), strict=True)
    )
    expected = sorted(w for *_, w in nx.minimum_spanning_tree(complete).edges(data="weight"))

    edges = spanning_tree_of_points(points, metric)

    assert edges == sorted(edges)
    assert nx.is_tree(nx.Graph(edges))
    assert sorted(lengths(points, edges, metric)) == pytest.approx(expected, rel=1e-9, abs=0)


def test_one_point_has_no_edges():
    assert spanning_tree_of_points(np.zeros((1, 2)), "euclidean") == []


def test_huge_coordinates_do_not_overflow():
    points = np.array([[0, 0], [3e200, 0], [1e200, 0]])
    assert spanning_tree_of_points(points, "euclidean") == [(0, 2), (1, 2)]


@pytest.fixture
def two_pieces():
    rule = ShortcutRule("table", pairs={("c", "a"): 1, ("a", "x"): 2})
    graph = nx.Graph(name="two", notices=["Earlier."], shortcut_lengths=rule)
    graph.add_nodes_from(["x", "c", ("b", {"label": "B"}), "a", "y"])
    graph.add_weighted_edges_from([("a", "b", 0), ("b", "c", 2), ("a", "c", 9), ("x", "y", 1)])
    return graph


def test_spanning_tree_drops_the_longest_edge_of_a_cycle(two_pieces):
    forest = minimum_spanning_tree(two_pieces)
    assert list(forest.nodes(data=True)) == list(two_pieces.nodes(data=True))
    assert sorted(w for *_, w in forest.edges(data="weight")) == [0, 1, 2]
    assert "keeps 3 of the 4 edges" in forest.graph["notices"][1]
    assert two_pieces.graph["notices"] == ["Earlier."]


def test_largest_piece_keeps_order_and_its_own_shortcuts(two_pieces):
    piece = largest_piece(two_pieces)
    assert list(piece.nodes(data="label")) == [("c", None), ("b", "B"), ("a", None)]
    assert piece.graph["shortcut_lengths"].pairs == {("c", "a"): 1}
    assert piece.name == "two"
    assert "3 of the 5 vertices" in piece.graph["notices"][1]
