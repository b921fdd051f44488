"""One graph, whose quantities are worked out only when they are asked for."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import networkx as nx

from explorer.lab.counting import Counts, sure_rounds
from explorer.lab.ties import BestEdges, count_best_edges
from solver.graph import IndexedGraph, find_cycle, find_diametral_path, index_graph
from solver.lengths import Length, Oracle, RandomOracle, make_oracle
from solver.shortcut import edges_that_reach
from solver.shortcut.fast import search_at_random
from solver.shortcut.paper import WeightedPath, search_rows
from solver.unicycle import find_diameter

_MOST_TABULATED = 100  # vertices


class MeasuredUnicycle:
    kind = "unicycle"

    def __init__(self, graph: IndexedGraph) -> None:
        self.spine, self.counts = find_cycle(graph), Counts()
        self.diameter = find_diameter(graph, self.counts.listen).length


class MeasuredTree:
    kind = "tree"

    def __init__(self, graph: IndexedGraph, oracle: Oracle) -> None:
        self.spine, self._oracle = find_diametral_path(graph), oracle
        self._path = WeightedPath(self.spine.weights(), self.spine.lengths)
        self.diameter = self._path.diameter
        self._best: Length | None = None

    @cached_property
    def counts(self) -> Counts:
        counts = Counts()
        probe = search_rows(self.spine, self._oracle, counts.listen)
        self._best = probe.diameter if probe else self.diameter
        return counts

    @property
    def sure_rounds(self) -> int:
        return sure_rounds(self._path, self.counts.searches)

    @property
    def best(self) -> Length:
        """By the fast method, unless the paper's has run already."""
        if self._best is None:
            found = search_at_random(self.spine, self._oracle)
            self._best = found[1] if found else self.diameter
        return self._best

    @cached_property
    def best_edges(self) -> BestEdges:
        if self.best == self.diameter:
            return BestEdges()
        edges = edges_that_reach(self.spine, self._oracle, self.best)
        return count_best_edges(self.spine, self._path, edges)


Measured = MeasuredTree | MeasuredUnicycle


def measured(graph: nx.Graph, lengths: Any = None) -> Measured:
    """Without `lengths`, a tree must carry those of its shortcuts."""
    indexed = index_graph(graph, "weight")
    if len(indexed.tails) == len(indexed.vertices):
        return MeasuredUnicycle(indexed)
    lengths = graph.graph["shortcut_lengths"] if lengths is None else lengths
    oracle = make_oracle(lengths, graph, indexed.vertices)
    if isinstance(oracle, RandomOracle) and len(graph) <= _MOST_TABULATED:
        oracle = oracle.tabulated()
    return MeasuredTree(indexed, oracle)
