import networkx as nx
import numpy as np
import pytest

from explorer.instances.source import File, Source
from explorer.lab.trial import measure_pairs, try_shortcut
from explorer.text import say
from solver.generators import Recipe
from tests.reference import brute_diameter
from tests.words.saying import messages_in

WITHOUT = say("trial-without", diameter="12")


def result(edge, length, diameter, first, second):
    return say(
        "trial-result", edge=edge, length=length, diameter=diameter, first=first, second=second
    )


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
    ("ends", "told"),
    [
        ("", [result("A–D", "1", "6", "A", "C"), WITHOUT, say("trial-optimal")]),
        ("A", [say("trial-one-end", end="A")]),
        ("AC", [say("trial-forbidden", edge="A–C")]),
        ("AB", [result("A–B", "1", "10", "A", "D"), WITHOUT, say("trial-beaten", best="6")]),
        ("DA", [result("D–A", "1", "6", "A", "C"), WITHOUT, say("trial-optimal")]),
    ],
)
def test_the_verdict_on_a_shortcut(ends, told):
    instance = Source(File("A B 3\nB C 4\nC D 5"), lengths=File("A,B,1\nA,D,1")).load()
    assert messages_in(try_shortcut(instance, ends, measure_pairs(instance).best).answer) == told


def test_one_end_shows_what_each_other_would_cost_and_nothing_of_the_best():
    instance = Source("first-tree").load()
    still, vertices = try_shortcut(instance, "D"), list(instance.graph)
    keys = still.scene.keys()
    labels = [(keys[label.mark], label.text) for part in still.scene.parts for label in part.labels]
    costs = {vertices[key[1]]: text for key, text in labels if key[0] == "cost"}
    assert costs == {v: str(instance.shortcut_length("D", v)) for v in vertices if v != "D"}
    assert messages_in(try_shortcut(instance, "DF").answer)[:1] == [
        result("D–F", "1", "30", "H", "B")
    ]
