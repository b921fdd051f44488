"""Rounding is no gain. The reference keeps the lengths that are meant, as exact fractions."""

import math
from fractions import Fraction
from itertools import combinations, product
from random import Random

import networkx as nx
import pytest

from solver import best_shortcut
from solver.generators import Recipe, generate
from solver.lengths import ShortcutRule
from tests.reference import brute_diameter, random_tree, weighted_path, with_edge

METHODS = "fast", "paper"


def check(tree, lengths, meant):
    before = brute_diameter(tree)
    best = min(brute_diameter(with_edge(tree, *ends, length)) for ends, length in meant.items())
    for method in METHODS:
        found = best_shortcut(tree, lengths, method=method)
        assert found.diameter == pytest.approx(best, rel=1e-9)
        if found.edge:
            length = meant.get(found.edge, meant.get(found.edge[::-1]))
            assert brute_diameter(with_edge(tree, *found.edge, length)) < before


def lines_as_meant(tree):
    """A line along one edge, and any of length 0, is as long as that edge."""
    ways, at = dict(nx.all_pairs_dijkstra_path_length(tree)), tree.nodes(data="pos")
    lines = {(u, v): math.dist(at[u], at[v]) for u, v in combinations(tree, 2)}
    return {
        (u, v): ways[u][v] if abs(line - ways[u][v]) < 1e-8 else Fraction(line)
        for (u, v), line in lines.items()
    }


@pytest.mark.parametrize(("low", "high"), [(1, 9), (1, 1), (0, 2)])
def test_the_rounded_positions_of_a_random_tree(low, high):
    for n, seed in product([2, 4, 6], range(75, 90)):
        tree = generate(Recipe(n=n, seed=seed, low=low, high=high, lengths="euclidean"))
        check(tree, "euclidean", lines_as_meant(tree))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("decimals", [6, 8, 11])
def test_a_straight_road_whose_coordinates_are_rounded(decimals, method):
    tree = nx.path_graph(12)
    for k in tree:
        tree.nodes[k]["pos"] = round(k * math.cos(1), decimals), round(k * math.sin(1), decimals)
    assert best_shortcut(tree, "euclidean", method=method).edge is None


@pytest.mark.parametrize("method", METHODS)
def test_a_slight_but_true_gain_stays(method):
    tree = nx.path_graph(2)
    nx.set_node_attributes(tree, {0: (0, 0), 1: (0.9999, 0)}, "pos")
    assert best_shortcut(tree, "euclidean", method=method).diameter == 0.9999


def test_listed_pairs_bring_no_rounding_back():
    tree = generate(Recipe(n=4, seed=86, lengths="euclidean"))
    rule = ShortcutRule("euclidean", pairs={("A", "B"): 50})
    assert not any(best_shortcut(tree, rule, method=method).edge for method in METHODS)


def test_huge_integers_beside_a_float():
    random = Random(5)
    trees = [weighted_path([1, 10**16, 1])]
    for _ in range(60):
        huge = 10 ** random.choice([13, 16, 17, 25])
        trees.append(random_tree(random, 5, lambda r, h=huge: r.choice([1, 2, 3, h, h + 1])))
    for tree, length in product(trees, [1e30, 1e16, 2.5]):
        meant = dict.fromkeys(combinations(tree, 2), Fraction(length))
        check(tree, length, meant)
        check(tree, lambda u, v, length=length: length, meant)
