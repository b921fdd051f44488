"""What a lesson may claim, by brute force in exact arithmetic.

Only the choice of spine, among equally good ones, is taken from the solver, and it is checked.
"""

import math
from fractions import Fraction
from functools import cache
from itertools import combinations, pairwise, product

import networkx as nx

from solver.graph import find_cycle, find_diametral_path, index_graph


class Truth:
    """Vertices are numbered in the graph's order, and places along the spine."""

    def __init__(self, instance):
        self.instance, self.vertices = instance, list(instance.graph)
        self.graph = nx.MultiGraph(nx.empty_graph(len(self.vertices)))
        for u, v, length in instance.graph.edges(data="weight"):
            self.graph.add_edge(*map(self.vertices.index, (u, v)), weight=Fraction(length))
        self.d = dict(nx.all_pairs_dijkstra_path_length(self.graph))
        self.diameter = max(max(row.values()) for row in self.d.values())
        exact = all(isinstance(x, int) for *_, x in instance.graph.edges(data="weight"))
        self.slack = 0 if exact else self.diameter / 10**10

        is_tree = nx.is_tree(self.graph)
        found = (find_diametral_path if is_tree else find_cycle)(
            index_graph(instance.graph, "weight")
        )
        self.spine, self.lengths = found.vertices, list(map(Fraction, found.lengths))
        self.total = sum(self.lengths)
        if is_tree:
            assert self.spine == nx.shortest_path(self.graph, self.spine[0], self.spine[-1])
            assert self.same(self.total, self.diameter)
        else:
            assert set(self.spine) == {edge[0] for edge in nx.find_cycle(self.graph)}
        rest = nx.Graph(self.graph)
        rest.remove_edges_from(pairwise([*self.spine, self.spine[0]]))
        self.trees = [nx.node_connected_component(rest, root) for root in self.spine]
        self.owner = {u: place for place, tree in enumerate(self.trees) for u in tree}
        self.depth = {u: self.d[u][self.spine[place]] for u, place in self.owner.items()}
        self.w = [max(map(self.depth.get, tree)) for tree in self.trees]
        self.places = range(len(self.spine))
        for name in "edge", "length", "functions", "delta":
            setattr(self, name, cache(getattr(self, name)))

    def same(self, a, b):
        return abs(a - b) <= self.slack

    def parent(self, vertex):
        return nx.shortest_path(self.graph, vertex, self.spine[self.owner[vertex]])[1]

    def apart(self, a, b):
        return self.d[self.spine[a]][self.spine[b]]

    def clockwise(self, a, b):
        return sum(self.lengths[a:b] if a <= b else self.lengths[a:] + self.lengths[:b])

    def across(self, a, b):
        return self.w[a] + self.apart(a, b) + self.w[b]

    def width(self, place):
        return max(self.d[u][v] for u, v in product(self.trees[place], repeat=2))

    def edge(self, x, y):
        length = self.instance.shortcut_length(self.vertices[x], self.vertices[y])
        return length if length == math.inf else Fraction(length)

    def length(self, i, j):
        """Of the critical pair, down, across and up."""
        pairs = product(self.trees[i], self.trees[j])
        return min(self.depth[x] + self.edge(x, y) + self.depth[y] for x, y in pairs)

    def row(self, i):
        return [j for j in self.places[i + 1 :] if self.length(i, j) < math.inf]

    def distance_with(self, x, y, length):
        d = self.d
        return lambda a, b: min(d[a][b], d[a][x] + length + d[y][b], d[a][y] + length + d[x][b])

    def delta(self, i, j):
        """The least diameter over all edges between two subtrees."""
        return min(self.diameter_with(x, y) for x, y in product(self.trees[i], self.trees[j]))

    def diameter_with(self, x, y):
        distance = self.distance_with(x, y, self.edge(x, y))
        return max(distance(*pair) for pair in combinations(self.graph, 2))

    def pairs_of(self, name, i, j):
        """The places between which a function measures trips."""
        last, inner = self.places[-1], self.places[i + 1 : j]
        return {
            "α": [(0, last)],
            "β": [(0, b) for b in inner],
            "γ": [(a, last) for a in self.places[i + 1 : last]],
            "δ": list(combinations(inner, 2)),
            "λ": [(0, b) for b in self.places[1 : i + 1]],
        }[name]

    def trip(self, i, j, a, b):
        distance = self.distance_with(self.spine[i], self.spine[j], self.length(i, j))
        return self.w[a] + distance(self.spine[a], self.spine[b]) + self.w[b]

    def functions(self, i, j):
        return {
            name: max(self.trip(i, j, *pair) for pair in pairs)
            for name in "αβγδλ"
            if (pairs := self.pairs_of(name, i, j))
        }
