import hashlib
import math
from collections import Counter
from dataclasses import replace

import networkx as nx
import pytest

from solver import InputError, events
from solver.generators import (
    KINDS,
    SHAPES,
    SHORTCUT_KINDS,
    Recipe,
    generate,
    shortcut_lengths,
    vertex_name,
)
from solver.graph import index_graph
from solver.lengths import make_oracle
from solver.shortcut import find_shortcut
from solver.unicycle import find_diameter


def worth_watching(recipe):
    graph, trace = generate(recipe), []
    if recipe.kind == "tree":
        find_shortcut(graph, graph.graph["shortcut_lengths"], method="paper", listen=trace.append)
    else:
        find_diameter(index_graph(graph, "weight"), trace.append)
    rounds = Counter(e.probes[0].candidate.i for e in trace if isinstance(e, events.Round))
    searches = recipe.kind == "unicycle" or max(rounds.values(), default=0) >= 2
    return searches and {events.Popped, events.Discarded} <= set(map(type, trace))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("shape", SHAPES)
def test_nine_in_ten_default_instances_are_worth_watching(kind, shape):
    assert sum(worth_watching(Recipe(kind, seed=seed, shape=shape)) for seed in range(200)) >= 180


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("n", [1, 2, 3, 4, 40])
def test_each_recipe_has_its_size_and_shape(shape, n):
    for lengths in SHORTCUT_KINDS:
        tree = generate(Recipe("tree", n, n, shape, low=2, high=4, lengths=lengths))
        assert nx.is_tree(tree) and len(tree) == n
        assert tree.graph["shortcut_lengths"].kind == lengths
        for u, v, length in tree.edges(data="weight"):
            assert shape == "points" or length in (2, 3, 4)
            if lengths == "euclidean":
                ends = tree.nodes[u]["pos"], tree.nodes[v]["pos"]
                assert math.dist(*ends) == pytest.approx(length)
    for cycle in range(3, min(n, 9) + 1):
        graph = generate(Recipe("unicycle", n, n, shape, cycle))
        (ring,) = nx.cycle_basis(graph)
        assert nx.is_connected(graph) and len(graph) == n
        assert len(ring) == cycle or shape == "points"


def test_a_recipe_gives_the_same_instance_in_every_release():
    digest = hashlib.sha256()
    for kind in KINDS:
        for shape in SHAPES:
            for lengths in SHORTCUT_KINDS:
                graph = generate(Recipe(kind, seed=7, shape=shape, lengths=lengths))
                edges = [(u, v, round(w, 6)) for u, v, w in graph.edges(data="weight")]
                digest.update(repr(edges).encode())
                if kind == "tree":
                    oracle = make_oracle(graph.graph["shortcut_lengths"], graph, list(graph))
                    others = index_graph(graph, None).heads
                    digest.update(repr(oracle(0, others).round(6).tolist()).encode())
    assert digest.hexdigest()[:16] == "c5469ab4237b16d6"


def test_names_are_letters():
    assert [vertex_name(k) for k in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"shape": "blob"}, "Unknown shape 'blob'"),
        ({"n": 0}, "needs n from 1"),
        ({"kind": "unicycle", "n": 2}, "needs n from 3"),
        ({"kind": "unicycle", "cycle": 31}, "cycle needs from 3"),
        ({"low": 5, "high": 4}, "low ≤ high"),
        ({"seed": -1}, "seed"),
    ],
)
def test_a_bad_recipe_names_its_cause(change, message):
    with pytest.raises(InputError, match=message):
        generate(replace(Recipe(), **change))


def test_the_shortcut_lengths_of_a_generated_tree():
    tree = generate(Recipe(n=9, lengths="euclidean"))
    length, at = shortcut_lengths(tree), dict(tree.nodes(data="pos"))
    assert length("A", "H") == length("H", "A") == pytest.approx(math.dist(at["A"], at["H"]))
    assert shortcut_lengths(generate(Recipe(lengths="constant", low=2, high=6)))("A", "B") == 4
    with pytest.raises(InputError, match="no vertex 'Z'"):
        length("A", "Z")
    with pytest.raises(InputError, match="carries no shortcut lengths"):
        shortcut_lengths(generate(Recipe("unicycle")))
