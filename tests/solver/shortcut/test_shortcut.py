import math
from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import combinations, product
from random import Random

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from solver import InputError, best_shortcut
from solver.generators import SHAPES, Recipe, generate
from tests.reference import (
    LENGTH_KINDS,
    brute_diameter,
    brute_shortcut,
    random_tree,
    same,
    weighted_path,
    with_edge,
)

METHODS = ["paper", "fast"]


def check(tree, table, lengths=None):
    expected = brute_shortcut(tree, table)
    if any(type(length) is float and length < math.inf for length in table.values()):
        expected = float(expected)  # once a float takes part, rounding is a tie
    for method in METHODS:
        result = best_shortcut(tree, table if lengths is None else lengths, method=method)
        assert same(result.diameter, expected), method
        assert same(result.original_diameter, brute_diameter(tree))
        if result.edge is None:
            assert (result.length, result.diameter) == (None, result.original_diameter)
        else:
            assert result.diameter < result.original_diameter
            assert same(result.length, table.get(result.edge, table.get(result.edge[::-1])))
            assert same(brute_diameter(with_edge(tree, *result.edge, result.length)), expected)
        if all(type(w) is int for w in [result.original_diameter, *table.values()]):
            assert type(result.diameter) is int


@pytest.mark.parametrize("n", range(2, 9))
def test_every_small_tree(n):
    random = Random(n)
    for tree in nx.nonisomorphic_trees(n):
        for constant in (0, 0.5, 1, 2):
            check(tree, dict.fromkeys(combinations(tree, 2), constant), constant)
        check(tree, {pair: random.randint(0, 4) for pair in combinations(tree, 2)})


@pytest.mark.parametrize("kind", LENGTH_KINDS)
def test_seeded_weighted_trees(kind):
    random, length = Random(kind), LENGTH_KINDS[kind]
    for _ in range(300):
        tree = random_tree(random, random.randint(2, 11), length)
        forbidden = random.choice([0, 0, 0.5, 0.9])
        table = {
            pair: math.inf if random.random() < forbidden else length(random)
            for pair in combinations(tree, 2)
        }
        check(tree, table)
        constant = length(random)
        check(tree, dict.fromkeys(table, constant), constant)


@pytest.mark.parametrize("kind", LENGTH_KINDS)
def test_positions_that_need_not_agree_with_the_edges(kind):
    random, length = Random(kind), LENGTH_KINDS[kind]
    for _ in range(120):
        tree = random_tree(random, random.randint(2, 12), length)
        place = {vertex: (float(length(random)), float(length(random))) for vertex in tree}
        nx.set_node_attributes(tree, place, "pos")
        table = {(u, v): math.dist(place[u], place[v]) for u, v in combinations(tree, 2)}
        check(tree, table, "euclidean")


def test_the_methods_agree_all_round_the_globe():
    random = Random(4)
    for _ in range(40):
        tree = random_tree(random, 60, lambda random: random.randint(1, 4000))
        for _, data in tree.nodes(data=True):
            data["pos"] = random.randrange(-180, 180, 30), random.randrange(-90, 91, 30)
        fast, paper = (best_shortcut(tree, "great-circle", method=method) for method in METHODS)
        assert same(fast.diameter, paper.diameter)


def test_edges_and_shortcuts_of_different_kinds():
    random = Random(7)
    kinds = [*LENGTH_KINDS.values(), lambda random: Fraction(random.randint(1, 9), 7)]
    for _ in range(600):
        edge, shortcut = random.choices(kinds, k=2)
        tree = random_tree(random, random.randint(2, 9), edge)
        check(tree, {pair: shortcut(random) for pair in combinations(tree, 2)})


def test_a_tiny_float_shortcut_among_huge_integers():
    check(nx.Graph([(0, 1, {"weight": 10**15})]), {(0, 1): 1e-9})
    random = Random(8)
    for _ in range(150):
        tree = random_tree(random, 7, LENGTH_KINDS["beyond int64"])
        check(tree, {pair: random.random() * 1e-9 for pair in combinations(tree, 2)})


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("lengths", ["random", "constant", "euclidean"])
def test_the_methods_agree_on_larger_trees(shape, lengths):
    for seed in range(3):
        tree = generate(Recipe(n=150, seed=seed, shape=shape, lengths=lengths, high=99))
        rule = tree.graph["shortcut_lengths"]
        fast, paper = (best_shortcut(tree, rule, method=method) for method in ("fast", "paper"))
        assert same(fast.diameter, paper.diameter)
        assert best_shortcut(tree, rule) == fast


@pytest.mark.parametrize("method", METHODS)
def test_no_pair_is_asked_about_twice(method):
    random = Random(11)
    for _ in range(40):
        asked = Counter()

        def ask(u, v, asked=asked):
            asked[frozenset((u, v))] += 1
            return random.randint(1, 60)

        best_shortcut(random_tree(random, 40, LENGTH_KINDS["integers"]), ask, method=method)
        assert set(asked.values()) <= {1}
        assert all(len(pair) == 2 for pair in asked)


@pytest.mark.parametrize("scale", [1e-200, 1, 1e200])
def test_every_kind_of_lengths(scale):
    tree = generate(Recipe(n=12, shape="points"))
    for vertex, (x, y) in tree.nodes(data="pos"):
        tree.nodes[vertex]["pos"] = x * scale, y * scale
    for *_, data in tree.edges(data=True):
        data["weight"] *= scale

    def straight(u, v):
        return math.dist(tree.nodes[u]["pos"], tree.nodes[v]["pos"])

    table = {(u, v): straight(u, v) for u, v in combinations(tree, 2)}
    rows = [[straight(u, v) for v in tree] for u in tree]
    turned = {pair[::-1]: length for pair, length in table.items()}
    sets = {frozenset(pair): length for pair, length in table.items()}
    for lengths in "euclidean", straight, rows, np.array(rows), turned, sets:
        check(tree, table, lengths)


@pytest.mark.parametrize("method", METHODS)
def test_great_circle_takes_longitude_first_and_gives_kilometres(method):
    tree = nx.Graph([("Paris", "New York", {"weight": 9000})])
    nx.set_node_attributes(tree, {"Paris": (2.35, 48.86), "New York": (-74.01, 40.71)}, "pos")
    assert best_shortcut(tree, "great-circle", method=method).length == pytest.approx(5837, abs=2)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("lengths", [math.inf, {}, lambda u, v: math.inf])
def test_one_vertex_and_all_shortcuts_forbidden(method, lengths):
    for n in 1, 2, 5:
        result = best_shortcut(nx.path_graph(n), lengths, method=method)
        assert (result.edge, result.diameter, result.original_diameter) == (None, n - 1, n - 1)


def test_small_integer_types_do_not_overflow():
    tree = nx.Graph([(k, k + 1, {"weight": 200}) for k in range(5)])
    check(tree, dict.fromkeys(combinations(tree, 2), 250), np.full((6, 6), 250, np.uint8))


def test_a_long_path_of_equal_floats_ends_although_rounding_blurs_its_ties():
    tree = nx.Graph([(k, k + 1, {"weight": 0.1}) for k in range(50_001)])
    assert best_shortcut(tree, 0.1).diameter == pytest.approx(2500.1)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("lengths", "message"),
    [
        (-1, "negative"),
        (math.nan, "not a number"),
        (None, "must be a number, a function"),
        ("manhattan", "Unknown shortcut lengths"),
        ("euclidean", "vertex 0 has none"),
        (lambda u, v: -2, r"shortcut \(\d, \d\) is negative"),
        (lambda u, v: None, "not a number"),
        ({(0, 9): 1}, "9, which is not a vertex"),
        ({0: 2}, "not a pair"),
        ({0: {9: 2}}, "9, which is not a vertex"),
        ({0: {2: 1}, 2: {0: 2}}, "two lengths"),
        (Fraction(10**400), "300 digits"),
        (Decimal("1e400"), "300 digits"),
        (Decimal("sNaN"), "not a number"),
        (np.timedelta64(3, "s"), "not a number"),
        (np.ones((3, 3), "timedelta64[ns]"), "not numbers"),
        (pd.DataFrame(1, [0, 1, "x"], [0, 1, 2]), "no row for the vertex 2"),
        (pd.DataFrame(1, [0, 1, 2], [0, 1, 1]), "no column for the vertex 2"),
        ({(0, 2): 1, (2, 0): 2}, "two lengths"),
        (np.ones((2, 2)), r"needs \(3, 3\)"),
        (np.triu(np.ones((3, 3))), "two lengths"),
        (-np.ones((3, 3)), "negative"),
        ([["a"] * 3] * 3, "not a number"),
    ],
)
def test_bad_lengths_name_their_cause(method, lengths, message):
    with pytest.raises(InputError, match=message):
        best_shortcut(nx.path_graph(3), lengths, method=method)


def test_a_cycle_and_an_unknown_method_are_refused():
    with pytest.raises(InputError, match=r"needs a tree.*cycle of 4"):
        best_shortcut(nx.cycle_graph(4), 1)
    with pytest.raises(InputError, match="Unknown method"):
        best_shortcut(nx.path_graph(4), 1, method="slow")


def test_a_data_frame_is_read_by_its_labels():
    tree = nx.Graph([("b", "c"), ("a", "b"), ("c", "d")])
    frame = pd.DataFrame(9, list("abcd"), list("abcd"))
    frame.loc["a", "d"] = frame.loc["d", "a"] = 0
    in_order = frame.loc[list(tree), list(tree)].to_numpy()
    for table in frame, frame[list("dbca")], frame.reset_index(drop=True), pd.DataFrame(in_order):
        assert set(best_shortcut(tree, table).edge) == {"a", "d"}
    numbered = nx.relabel_nodes(tree, dict(zip("abcd", range(4), strict=True)))
    from_csv = pd.DataFrame(frame.to_numpy(), columns=list("0123"))
    assert set(best_shortcut(numbered, from_csv).edge) == {0, 3}


def test_masks_and_dicts_of_dicts():
    random = Random(12)
    for _ in range(40):
        tree = random_tree(random, 7, LENGTH_KINDS["integers"])
        table = {p: random.randint(0, 30) for p in combinations(tree, 2) if random.random() < 0.5}
        masked, graph = np.ma.array(np.zeros((7, 7), int), mask=True), nx.Graph()
        for (u, v), length in table.items():
            masked[u, v] = masked[v, u] = length
            graph.add_edge(u, v, weight=length)
        nested = {u: {v: data["weight"] for v, data in graph[u].items()} for u in graph}
        for lengths in masked, list(masked), nested, graph.adj, lambda u, v, m=masked: m[u, v]:
            check(tree, table, lengths)


@pytest.mark.parametrize("shortcut", [0.0, 0.5, 1e-9])
def test_float_shortcuts_on_exact_paths_whose_offsets_floats_blur(shortcut):
    for lengths in product([1, Fraction(1, 3), 10**20, 0], repeat=3):
        tree = weighted_path(lengths)
        table = dict.fromkeys(combinations(tree, 2), shortcut)
        check(tree, table, shortcut)
        check(tree, table)
        nx.set_node_attributes(tree, (0, 0), "pos")
        check(tree, dict.fromkeys(table, 0.0), "euclidean")


def test_a_frame_with_counted_labels_is_read_by_them():
    tree = nx.path_graph([2, 0, 3, 1])
    frame = pd.DataFrame(np.full((4, 4), 9))
    frame.loc[2, 1] = frame.loc[1, 2] = 0
    assert best_shortcut(tree, frame).edge in [(2, 1), (1, 2)]
    assert best_shortcut(tree, frame.to_numpy()).diameter == 2
