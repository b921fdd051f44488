import networkx as nx
import numpy as np
import pytest

from explorer.experiments.trial import measure_pairs, try_shortcut
from explorer.instances.source import File, Source
from solver.generators import Recipe
from tests.reference import brute_diameter


@pytest.mark.parametrize("seed", range(4))
def test_each_cell_is_the_best_edge_between_two_subtrees(seed):
    instance = Source(Recipe(n=11, seed=seed)).load()
    table = measure_pairs(instance)
    expected = np.full_like(table.diameters, np.nan)
    for ends in nx.complete_graph(instance.graph).edges:
        i, j = sorted(table.places[end] for end in ends)
        if i < j:
            found = brute_diameter(instance.with_shortcut(*ends).graph)
            expected[i, j] = np.fmin(expected[i, j], found)
    np.testing.assert_array_equal(table.diameters, expected)
    assert table.diameters[table.optimal] == table.best == np.nanmin(expected)
    assert table.probed[table.optimal]
    assert not (table.probed & table.pruned).any()


@pytest.mark.parametrize(
    ("ends", "words"),
    [
        ("", "Click a vertex"),
        ("A", "the other end"),
        ("AC", "A–C is forbidden"),
        ("AB", "the diameter is 10, from A to D. The best shortcut gets it down to 6."),
        ("DA", "No shortcut does better"),
    ],
)
def test_the_verdict_on_a_shortcut(ends, words):
    instance = Source(File("A B 3\nB C 4\nC D 5"), lengths=File("A,B,1\nA,D,1")).load()
    assert words in try_shortcut(instance, ends, measure_pairs(instance).best).answer


def test_one_end_shows_what_each_other_would_cost_and_nothing_of_the_best():
    instance = Source("first-tree").load()
    still, vertices = try_shortcut(instance, "D"), list(instance.graph)
    keys = still.scene.keys()
    labels = [(keys[label.mark], label.text) for part in still.scene.parts for label in part.labels]
    costs = {vertices[key[1]]: text for key, text in labels if key[0] == "cost"}
    assert costs == {v: str(instance.shortcut_length("D", v)) for v in vertices if v != "D"}
    assert try_shortcut(instance, "DF").answer.endswith("the diameter is 30, from H to B.")
