"""Brute force and random graphs for the tests. Nothing here uses the solver."""

import math
from itertools import combinations, pairwise

import networkx as nx
import pytest

LENGTH_KINDS = {
    "ties": lambda random: random.randint(1, 3),
    "zeros": lambda random: random.choice([0, 0, 1, 2, 5]),
    "integers": lambda random: random.randint(1, 40),
    "huge integers": lambda random: 10**15 - random.randint(0, 5),
    "beyond int64": lambda random: 10**20 * random.randint(1, 3) + random.randint(0, 3),
    "decimals": lambda random: random.randint(0, 6) / 10,
    "tiny floats": lambda random: random.random() * 1e-9,
    "any scale": lambda random: 10 ** random.uniform(-9, 9),
    "rare giants": lambda random: random.random() * (1e9 if random.random() < 0.12 else 1e-9),
}


def same(found, expected):
    if isinstance(expected, int) and isinstance(found, int):
        return found == expected
    return found == pytest.approx(expected, rel=1e-10, abs=0)


def random_tree(random, n, length):
    reach = random.choice([1, 2, 3, n])
    order = random.sample(range(n), n)
    tree = nx.empty_graph(n)
    for k in range(1, n):
        tree.add_edge(
            order[random.randrange(max(0, k - reach), k)], order[k], weight=length(random)
        )
    return tree


def with_edge(graph, u, v, length):
    larger = nx.MultiGraph(graph)
    larger.add_edge(u, v, weight=length)
    return larger


def brute_diameter(graph):
    if any(isinstance(length, float) for *_, length in graph.edges(data="weight")):
        graph = graph.copy()  # Dijkstra trips over huge integers that a float rounds down
        for *_, data in graph.edges(data=True):
            data["weight"] = float(data.get("weight", 1))
    return max(max(row.values()) for _, row in nx.all_pairs_dijkstra_path_length(graph))


def brute_diameters(tree, lengths):
    """With each shortcut that is not forbidden."""
    d = dict(nx.all_pairs_dijkstra_path_length(tree))
    pairs = list(combinations(tree, 2))
    return {
        (u, v): max(
            min(d[a][b], d[a][u] + length + d[v][b], d[a][v] + length + d[u][b]) for a, b in pairs
        )
        for (u, v), length in lengths.items()
        if length < math.inf
    }


def brute_shortcut(tree, lengths):
    return min([brute_diameter(tree), *brute_diameters(tree, lengths).values()])


def brute_best_edges(tree, lengths):
    def ties(a, b):
        is_rounded = isinstance(a, float) or isinstance(b, float)
        return math.isclose(a, b, rel_tol=1e-12) if is_rounded else a == b

    before, after = brute_diameter(tree), brute_diameters(tree, lengths)
    best = min([before, *after.values()])
    return [] if ties(best, before) else sorted(edge for edge in after if ties(after[edge], best))


def path_length(graph, path):
    graph = nx.MultiGraph(graph)
    return sum(min(e.get("weight", 1) for e in graph[u][v].values()) for u, v in pairwise(path))


def weighted_path(lengths, weights=()):
    """v1..vm, with a leaf of the given length below each vertex."""
    tree = nx.Graph()
    for k, length in enumerate(lengths, 1):
        tree.add_edge(f"v{k}", f"v{k + 1}", weight=length)
    for k, weight in enumerate(weights, 1):
        if weight:
            tree.add_edge(f"v{k}", f"leaf{k}", weight=weight)
    return tree
