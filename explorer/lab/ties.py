"""Facts about a tree that hold however its ties are broken.

A tree may have several longest paths, several best edges, and probes with several longest trips.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import combinations, islice

import networkx as nx
import numpy as np

from explorer.instances.instance import Instance
from solver import best_shortcut, diameter
from solver.events import Probe, Round
from solver.lengths import Length, is_less
from solver.shortcut.paper import RISING, WeightedPath


def longest_paths(tree: nx.Graph) -> Iterator[list[Hashable]]:
    found = diameter(tree)
    # Each vertex is farthest from one end of any longest path, so these are all the ends.
    ends = {
        vertex
        for start in found.pair
        for vertex, distance in nx.single_source_dijkstra_path_length(tree, start).items()
        if not is_less(distance, found.length)
    }
    distances = {end: nx.single_source_dijkstra_path_length(tree, end) for end in ends}
    for first, second in combinations(ends, 2):
        if not is_less(distances[first][second], found.length):
            yield nx.shortest_path(tree, first, second)


def has_one_longest_path(tree: nx.Graph) -> bool:
    return len(list(islice(longest_paths(tree), 2))) == 1


def best_on_a_longest_path(instance: Instance) -> Length:
    """The least diameter with a shortcut whose ends both lie on one longest path."""
    tree, oracle = instance.graph, instance.oracle
    numbers = {vertex: k for k, vertex in enumerate(tree)}
    forbidden = np.ones((len(tree), len(tree)), bool)
    for path in longest_paths(tree):
        on_path = [numbers[vertex] for vertex in path]
        forbidden[np.ix_(on_path, on_path)] = False
    lengths = np.array([oracle(u, np.arange(len(tree))) for u in numbers.values()])
    return best_shortcut(tree, np.ma.masked_array(lengths, forbidden)).diameter


def certain_rounds(path: WeightedPath, rounds: list[Round]) -> int:
    """Of one row's search. After a probe with two trends, another tie rule might stop sooner."""
    for count, turn in enumerate(rounds, 1):
        if any(len(_trends(path, probe)) > 1 for probe in turn.probes):
            return count
    return len(rounds)


def _trends(path: WeightedPath, probe: Probe) -> set[str]:
    """Of the trips that are longest."""
    return {
        "level" if name == "λ" else "rising" if name in RISING else "falling"
        for name, length in path.five_functions(probe.candidate).items()
        if not is_less(length, probe.diameter)
    }
