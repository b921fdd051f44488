"""The paper's lemmas as properties, and each case in which we differ from its procedures."""

import math
from itertools import combinations, pairwise
from random import Random

import networkx as nx
import numpy as np
import pytest

from solver import best_shortcut
from solver.events import Candidate, Rescanned, Round, Swept
from solver.graph.indexing import index_graph
from solver.graph.spine import find_diametral_path
from solver.lengths.oracle import make_oracle
from solver.shortcut.fast.array_path import ArrayPath
from solver.shortcut.fast.threshold import Thresholds
from solver.shortcut.paper.binary_search import best_of_row
from solver.shortcut.paper.critical_pairs import critical_pairs
from solver.shortcut.paper.pruning import undominated_shortcuts
from solver.shortcut.paper.weighted_path import WeightedPath
from solver.unicycle.cycle import WeightedCycle
from solver.unicycle.pruning import undominated
from solver.unicycle.sweep import farthest_pair
from tests.reference import LENGTH_KINDS, brute_diameter, random_tree, weighted_path, with_edge


def candidate(i, j, length):
    return Candidate(i, j, length, i, j, length)


def random_rows(seed, trees):
    random = Random(seed)
    for _ in range(trees):
        length = LENGTH_KINDS[random.choice(["ties", "zeros", "integers"])]
        tree = random_tree(random, random.randint(2, 14), length)
        table = {pair: length(random) + length(random) for pair in combinations(tree, 2)}
        spine = find_diametral_path(index_graph(tree, "weight"))
        path = WeightedPath(spine.weights(), spine.lengths)
        oracle = make_oracle(table, tree, list(tree))
        for i in range(len(spine.lengths)):
            yield tree, path, critical_pairs(spine.subtrees(), oracle, i)


def test_the_survivors_of_a_cycle_are_exactly_the_undominated():
    random = Random(1)
    for _ in range(10_000):
        m = random.randint(2, 9)
        weights = [random.randint(0, 9) for _ in range(m)]
        lengths = [random.choice([0, 1, 1, 2, 3, 9]) for _ in range(m)]

        def d(a, b, lengths=lengths):
            arc = sum(lengths[min(a, b) : max(a, b)])
            return min(arc, sum(lengths) - arc)

        expected = [
            v for v in range(m) if not any(weights[u] > weights[v] + d(u, v) for u in range(m))
        ]
        events = []
        assert undominated(WeightedCycle(weights, lengths), events.append) == expected
        rescanned = [event.place for event in events if isinstance(event, Rescanned)]
        assert len(rescanned) == len(set(rescanned))


@pytest.mark.parametrize(
    ("weights", "lengths", "survivors", "diameter"),
    [
        pytest.param([0, 0, 3], [1, 2, 1], [2], 5, id="v1 is rescanned too"),
        pytest.param([0, 2, 0], [1, 1, 1], [1], 3, id="no vertex is rescanned twice"),
        pytest.param([0.1 + 0.2, 0, 0], [0.3, 1, 1], [0, 1, 2], 1.3, id="rounding is a tie"),
    ],
)
def test_repairs_of_algorithm_1(weights, lengths, survivors, diameter):
    assert undominated(WeightedCycle(weights, lengths)) == survivors
    assert farthest_pair(WeightedCycle(weights, lengths)).length == pytest.approx(diameter)


def test_a_half_cycle_may_hold_no_survivor():
    events = []
    assert farthest_pair(WeightedCycle([9, 9, 0, 0], [1, 3, 3, 3]), events.append).length == 19
    sweeps = [(e.place, e.clockwise, e.counterclockwise) for e in events if isinstance(e, Swept)]
    assert sweeps == [(0, 1, None), (1, None, 0)]


def test_a_probe_is_the_diameter_with_the_critical_pair_and_the_largest_function():
    for tree, path, row in random_rows(2, 150):
        for shortcut in row:
            probe, functions = path.probe(shortcut), path.five_functions(shortcut)
            graph = with_edge(tree, shortcut.x, shortcut.y, shortcut.edge_length)
            assert probe.diameter == brute_diameter(graph) == max(functions.values())
            assert functions[probe.function] == probe.diameter


def test_no_surviving_shortcut_dominates_another_and_each_pruned_one_is_dominated():
    for _, path, row in random_rows(3, 500):

        def dominates(a, b, path=path):
            return a.length + abs(path.from_start[a.j] - path.from_start[b.j]) <= b.length

        survivors = undominated_shortcuts(path, row)
        assert not any(dominates(a, b) or dominates(b, a) for a, b in combinations(survivors, 2))
        assert all(any(dominates(kept, other) for kept in survivors) for other in row)


def test_the_five_functions_are_monotone_and_the_search_finds_the_best_of_its_row():
    for _, path, row in random_rows(4, 500):
        survivors = undominated_shortcuts(path, row)
        for left, right in pairwise(map(path.five_functions, survivors)):
            assert all(left.get(name, 0) >= right.get(name, 0) for name in "αλ")
            assert all(left.get(name, 0) <= right.get(name, 0) for name in "βδλ")
            assert left.get("γ", 0) >= right.get("γ", 0)
        rounds = []
        best = best_of_row(path, survivors, rounds.append)
        assert best.diameter == min(path.probe(shortcut).diameter for shortcut in row)
        assert len(rounds) <= math.ceil(math.log2(len(survivors)))


def test_the_threshold_test_and_the_array_diameter_agree_with_theorem_1():
    for _, path, row in random_rows(5, 150):
        arrays = ArrayPath(np.array(path.weights), np.array(path.lengths))
        thresholds = Thresholds(arrays.weights, arrays.lengths)
        for shortcut in row:
            i, j, exact = shortcut.i, shortcut.j, path.probe(shortcut).diameter
            assert arrays.diameter_with(i, j, shortcut.length) == exact
            for bar in {exact, min(exact + 1, path.diameter)}:
                test = Thresholds(arrays.weights, arrays.lengths).under(bar)
                passes = bool(test and shortcut.length < test.allowance(test.x[i], test.x[j]))
                assert passes == (exact < bar)
        assert thresholds.under(2 * max(path.weights)) is None


def test_a_later_shortcut_may_dominate_an_earlier_one():
    table = {("v1", "v2"): 3, ("v1", "v3"): 3, ("v1", "v4"): 1}
    result = best_shortcut(weighted_path([5, 1, 1]), table, method="paper")
    assert (result.edge, result.diameter) == (("v1", "v4"), 3)


def test_of_two_equal_shortcuts_the_one_on_the_stack_stays():
    path = WeightedPath([0, 0, 0], [4, 0])
    first, second = candidate(0, 1, 2), candidate(0, 2, 2)
    assert undominated_shortcuts(path, [first, second]) == [first]


def test_the_search_ends_when_it_keeps_the_right_of_two():
    path, rounds = WeightedPath([0] * 5, [1, 1, 1, 9]), []
    best = best_of_row(path, [candidate(0, 2, 1), candidate(0, 3, 1)], rounds.append)
    assert (best.candidate.j, [type(event) for event in rounds]) == (3, [Round])


def test_beta_adds_the_weight_outside_the_minimum():
    assert WeightedPath([0, 2, 0], [3, 2]).five_functions(candidate(0, 2, 2))["β"] == 5


def test_alpha_is_capped_for_a_useless_shortcut():
    assert WeightedPath([0, 0, 0], [3, 2]).five_functions(candidate(0, 2, 99))["α"] == 5


@pytest.mark.parametrize("method", ["paper", "fast"])
def test_no_shortcut_helps_a_star_with_three_equal_edges(method):
    result = best_shortcut(nx.star_graph(3), 0, method=method)
    assert (result.edge, result.length, result.diameter) == (None, None, 2)
