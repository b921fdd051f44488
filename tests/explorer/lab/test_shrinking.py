from itertools import combinations

import networkx as nx
import pytest

from explorer import measure, shrink
from solver import InputError, best_shortcut
from solver.generators import Recipe, generate, shortcut_lengths
from tests.words.saying import like


def single_steps(graph):
    for u, v, length in graph.edges(data="weight"):
        for kept, gone in (u, v), (v, u):
            merged = nx.contracted_nodes(graph, kept, gone, self_loops=False)
            if len(merged) > 1 and len(merged.edges) == len(graph.edges) - 1:
                yield merged
        if length > 1:
            lower = graph.copy()
            lower.edges[u, v]["weight"] -= 1
            yield lower


@pytest.mark.parametrize(
    ("kind", "holds"),
    [
        ("tree", lambda found: found["optimal_edges"] > 0 == found["at_path_end"]),
        ("tree", lambda found: found["pops"] > 1),
        ("unicycle", lambda found: found["pop_chain"] > 1),
    ],
)
def test_no_single_step_is_left(kind, holds):
    graphs = [generate(Recipe(kind, 16, seed)) for seed in range(8)]
    graphs = [graph for graph in graphs if holds(measure(graph))]
    assert graphs
    for graph in graphs[:3]:
        before = graph.copy()
        small = shrink(graph, lambda each: holds(measure(each)))
        assert nx.utils.graphs_equal(graph, before)
        assert holds(measure(small)) and len(small) < 10
        assert nx.is_connected(small) and nx.is_tree(small) == (kind == "tree")
        assert not any(holds(measure(step)) for step in single_steps(small))


def test_each_tree_carries_the_lengths_that_were_given():
    def length(u, v):
        return 1 + u * v % 4

    def gains_two(tree):
        own = shortcut_lengths(tree)
        assert all(own(u, v) == length(u, v) for u, v in combinations(tree, 2))
        best = best_shortcut(tree, own)
        tree.clear()  # which must do no harm
        return best.original_diameter - best.diameter >= 2

    small = shrink(nx.path_graph(12), gains_two, length)
    assert len(small) == 2 and gains_two(small)


def test_a_graph_keeps_its_kind_and_an_edge():
    double = nx.MultiGraph([(0, 1), (0, 1), (1, 2), (2, 2)])
    for graph, edges in (nx.star_graph(20), 1), (nx.cycle_graph(20), 3), (double, 2):
        assert [w for *_, w in shrink(graph, "n > 0").edges(data="weight")] == [1] * edges


def test_large_graphs_and_lengths_take_few_tries():
    tries = []
    tree = generate(Recipe(n=300, high=10**9))
    small = shrink(tree, lambda each: tries.append(1) or each.size("weight") >= 10**6)
    assert (len(small), small.size("weight")) == (2, 10**6) and len(tries) < 400


def test_refusals():
    for holds, told in ("n > 9", "does-not-hold"), ("cycle > 1", "unknown"), (5, "not-text"):
        with pytest.raises(InputError, match=like(f"question-{told}", kind="tree")):
            shrink(nx.path_graph(4), holds)
