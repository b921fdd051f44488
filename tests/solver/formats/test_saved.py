import json
import math
import random
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

from solver import InputError, best_shortcut, diameter, read_graph
from solver.formats import write_graph
from solver.generators import KINDS, SHAPES, Recipe, generate
from solver.lengths import ShortcutRule
from tests.solver.formats.helpers import read, refusal

FROZEN = Path(__file__).with_name("version_1.json")
NAMES = [7, "7", "007", 0, -1, 2.5, "", " a ", "NA", (0, 1), ("a", (1, 2)), "Köln", "東京", "🌳"]
NAMES += ['"', "\\", "a\nb", "\r", "\x00", "\u2028", "\x85", "\ufeff", "[{", "<b>", "#"]


def everything(graph):
    """All that a lesson depends on, with the order of vertices and neighbours and the types."""
    about = [graph.graph.get(k) for k in ("name", "description", "coordinates", "shortcut_lengths")]
    vertices = [(v, data.get("label"), data.get("pos")) for v, data in graph.nodes(data=True)]
    return repr([about, vertices, [list(graph[v].items()) for v in graph]])


def random_instance(rng):
    vertices = rng.sample(NAMES, rng.randint(1, 9))
    pairs = [(v, rng.choice(vertices[:k])) for k, v in enumerate(vertices) if k]
    pairs += [tuple(rng.sample(vertices, 2)) for _ in range(len(vertices) // 4)]

    def length():
        return rng.choice([0, 1, 1.0, 1.234, 10**30 + 1, rng.random() * 10 ** rng.randint(-99, 99)])

    graph = nx.Graph(name="An instance", description=rng.choice([None, "Two\nlines"]))
    graph.add_nodes_from(rng.sample(vertices, len(vertices)))
    graph.add_weighted_edges_from((*pair, length()) for pair in rng.sample(pairs, len(pairs)))
    for vertex in rng.sample(vertices, len(vertices) // 2):
        graph.nodes[vertex]["label"] = rng.choice(["twin", "1,5", " x\u2028\ufeff"])
    if kind := rng.choice([None, "geographic", "plane", "screen"]):
        graph.graph["coordinates"] = kind
        for vertex in graph:
            graph.nodes[vertex]["pos"] = rng.uniform(-180, 180), rng.randint(-90, 90)
    listed = {tuple(edge): rng.choice([length(), math.inf]) for edge in list(graph.edges)[:2]}
    graph.graph["shortcut_lengths"] = rng.choice(
        [
            None,
            ShortcutRule("constant", rng.choice([length(), math.inf])),
            ShortcutRule("euclidean", pairs=listed),
            ShortcutRule("great-circle"),
            ShortcutRule("random", seed=rng.getrandbits(53), low=0, high=9),
            ShortcutRule("table", pairs=listed),
        ]
    )
    return graph


def test_written_graphs_come_back_equal_and_open_in_networkx():
    rng = random.Random(1)
    for _ in range(500):
        graph = random_instance(rng)
        text = write_graph(graph)
        again = read(text.encode())
        assert everything(again) == everything(graph)
        assert write_graph(again) == text
        if all(type(v) is not tuple or v == (0, 1) for v in graph):  # networkx nests no tuples
            opened = nx.node_link_graph(json.loads(text), edges="edges")
            assert type(opened) is nx.Graph
            assert list(opened) == list(graph)
            assert opened.adj == graph.adj


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", KINDS)
def test_a_random_instance_gives_the_same_answer_again(kind, shape):
    graph = generate(Recipe(kind, n=25, shape=shape, high=2))
    again = read(write_graph(graph))
    assert everything(again) == everything(graph)
    assert diameter(again) == diameter(graph)
    if kind == "tree":
        first, second = (best_shortcut(g, g.graph["shortcut_lengths"]) for g in (graph, again))
        assert first == second


def test_version_1_stays_readable():
    graph = read_graph(FROZEN)
    assert list(graph.nodes(data=True)) == [
        ("Köln", {"pos": (6.96, 50.94)}),
        (7, {"label": "Seven", "pos": (7, 50)}),
        ("007", {"label": "Seven", "pos": (8, 50)}),
        ((1, 2), {"pos": (9, 49.5)}),
        ("E", {"pos": (-9, -49)}),
    ]
    assert list(graph["007"].items()) == [((1, 2), {"weight": 0}), (7, {"weight": 8.5})]
    assert (graph.name, graph.graph["coordinates"]) == ("Frozen", "geographic")
    rule = graph.graph["shortcut_lengths"]
    pairs = {("007", 7): math.inf, ("Köln", (1, 2)): 2.5}
    assert rule == ShortcutRule("random", seed=7, low=1, high=9, pairs=pairs)
    assert diameter(graph).length == 40.5
    best = best_shortcut(graph, rule)
    assert (set(best.edge), best.length, best.diameter) == ({"Köln", "E"}, 3, 20.5)


def test_numpy_values_are_saved_as_plain_numbers():
    graph = nx.Graph([(np.int64(1), 2, {"weight": np.float32(0.5)})])
    nx.set_node_attributes(graph, {1: np.zeros(2), 2: np.ones(2)}, "pos")
    again = read(write_graph(graph))
    assert list(again.edges(data="weight")) == [(1, 2, 0.5)]
    assert again.nodes[2]["pos"] == (1, 1)


def test_what_json_cannot_hold_is_refused():
    with pytest.raises(InputError, match="cannot be saved"):
        write_graph(nx.Graph([(frozenset(), 1)]))


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ('"doat_format":1', '"doat_format":2', "Update doat-explorer"),
        ('"doat_format":1', '"doat_format":"1"', "format version"),
        ('"geographic"', '"polar"', "'coordinates'"),
        ('"random"', '"magic"', "needs a 'kind'"),
        ('"random"', '"constant"', "need a 'value'"),
        ('"low":1', '"low":10', "'low' ≤ 'high'"),
        ('["007",7,null]', '["008",7,null]', "a vertex that the file lacks"),
        ('["007",7,null]', '["007",7,1],[7,"007",2]', "two different lengths"),
        ("2.5", "-2.5", "negative"),
    ],
)
def test_faults_are_named(old, new, told):
    assert told in refusal(FROZEN.read_text(encoding="utf-8").replace(old, new))
