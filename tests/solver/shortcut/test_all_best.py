import math
import tracemalloc
from fractions import Fraction
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from solver import InputError, all_best_shortcuts, best_shortcut
from tests.reference import LENGTH_KINDS, brute_best_edges, random_tree

KINDS = LENGTH_KINDS | {"fractions": lambda random: Fraction(random.randint(0, 6), 3)}


def check(tree, table, lengths):
    found, best = list(all_best_shortcuts(tree, lengths)), best_shortcut(tree, lengths)
    assert sorted(tuple(sorted(each.edge)) for each in found) == brute_best_edges(tree, table)
    assert found[:1] == ([best] if best.edge else [])
    for each in found:
        assert each.length == pytest.approx(table[tuple(sorted(each.edge))])
        assert (each.diameter, each.original_diameter) == (best.diameter, best.original_diameter)


@pytest.mark.parametrize("kind", KINDS)
def test_seeded_trees(kind):
    random, length = Random(kind), KINDS[kind]
    for _ in range(60):
        tree = random_tree(random, random.randint(1, 9), length)
        forbidden = random.choice([0, 0, 0.5])
        table = {
            pair: math.inf if random.random() < forbidden else length(random)
            for pair in combinations(tree, 2)
        }
        check(tree, table, table)
        constant = length(random)
        check(tree, dict.fromkeys(table, constant), constant)


def test_whole_edges_beside_rounded_shortcuts():
    random = Random(1)
    for _ in range(60):
        tree = random_tree(random, 8, LENGTH_KINDS["zeros"])
        place = {vertex: (random.randrange(4) / 10, random.randrange(3)) for vertex in tree}
        nx.set_node_attributes(tree, place, "pos")
        lines = {(u, v): math.dist(place[u], place[v]) for u, v in combinations(tree, 2)}
        check(tree, lines, "euclidean")


def test_bad_input_is_refused_before_the_first_is_asked_for():
    with pytest.raises(InputError, match="needs a tree"):
        all_best_shortcuts(nx.cycle_graph(4), 1)


def test_many_ties_take_little_room():
    brooms = nx.Graph([(0, 1, {"cost": 9})])
    brooms.add_edges_from(((leaf % 2, leaf) for leaf in range(2, 400)), cost=0)
    tracemalloc.start()
    count = sum(1 for _ in all_best_shortcuts(brooms, 1, weight="cost"))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 200 * 200
    assert peak < 500_000


def test_a_gain_of_one_in_huge_integers():
    tree = nx.Graph([(0, 1, {"weight": 10**20}), (0, 2, {"weight": 0})])
    check(tree, dict.fromkeys(combinations(range(3), 2), 10**20 - 1), 10**20 - 1)
