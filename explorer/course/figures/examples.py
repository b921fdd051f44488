"""The figures' small graphs. All lengths are whole, and their tests rule out chance ties."""

from __future__ import annotations

import math
from itertools import combinations, pairwise

import networkx as nx

from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from solver.lengths import ShortcutRule

_TOWNS = {
    "Ash": (0, 13), "Bay": (2, 6), "Cove": (5, 2), "Dale": (11, 2), "Elm": (17, 3),
    "Fen": (19, 9), "Glen": (12, 13), "Ivy": (22, 1), "Moor": (0, 1), "Hill": (-4, -1),
    "Nook": (-2, 3),
}  # fmt: skip


def road_map() -> Instance:
    """Old and new roads are straight, and as long as that to the nearest whole number."""
    lengths = {(a, b): round(math.dist(_TOWNS[a], _TOWNS[b])) for a, b in combinations(_TOWNS, 2)}
    graph: nx.Graph = nx.Graph()
    branches = ("Elm", "Ivy"), ("Cove", "Moor"), ("Moor", "Hill"), ("Moor", "Nook")
    graph.add_nodes_from((town, {"pos": position}) for town, position in _TOWNS.items())
    for road in [*pairwise(list(_TOWNS)[:7]), *branches]:
        graph.add_edge(*road, weight=lengths[road])
    return Instance(graph, ShortcutRule("table", pairs=dict(lengths.items())))


def one_pole(height: int) -> Instance:
    return Instance(with_poles([7, height, 3, 2, 4], [3, 5, 4, 5, 4]))


def many_pops() -> Instance:
    return Instance(with_poles([1, 2, 5, 11, 10, 1, 6, 8], [2, 4, 2, 4, 2, 4, 5, 3]))


def across_the_cut() -> Instance:
    return Instance(with_poles([3, 4, 6, 5, 7, 11], [3, 4, 4, 5, 5, 3]))


def _lettered(weights: list[int], lengths: list[int], names: str) -> Instance:
    """A cycle in which the small letters are those of a proof."""
    small = {name.upper(): name for name in names if name.islower()}
    swapped = small | {name: capital for capital, name in small.items()}
    return Instance(nx.relabel_nodes(with_poles(weights, lengths, names.upper()), swapped))


def deep_pole(height: int) -> Instance:
    """The pole u, of this height, is on the stack below t. Neither of t and v dominates."""
    return _lettered([0, height, 7, 8], [3, 2, 3, 4], "Autv")


def near_pair() -> Instance:
    return _lettered([7, 10, 3, 5, 6], [4, 5, 4, 4, 3], "PabQR")


def far_pair(names: str = "PaQRb") -> Instance:
    """Only across the cut does b dominate a."""
    return _lettered([4, 2, 6, 7, 10], [3, 5, 5, 4, 3], names)


def all_survive() -> Instance:
    return Instance(with_poles([3, 3, 5, 2, 4, 8, 8], [4, 3, 6, 6, 5, 6, 6]))


def four_rivals() -> Instance:
    """Between the subtrees at B and F, the best edge is neither the shortest nor the direct one."""
    graph = with_poles([0] * 7, [6, 4, 4, 4, 4, 7])
    graph.add_weighted_edges_from([("B", "P", 3), ("F", "Q", 5)])
    pairs = {("B", "F"): 12, ("P", "F"): 5, ("B", "Q"): 9, ("P", "Q"): 3}
    return Instance(graph, ShortcutRule("table", pairs=dict(pairs.items())))


def _one_row(
    weights: list[int],
    lengths: list[int],
    shortcuts: dict[str, int],
    start: str = "A",
    names: str = "ABCD",
) -> Instance:
    """A path with poles, whose only new edges lead from `start` to the keys of `shortcuts`."""
    pairs = {(start, end): length for end, length in shortcuts.items()}
    graph = with_poles(weights, lengths, names)
    return Instance(graph, ShortcutRule("table", pairs=dict(pairs.items())))


def one_shortcut(length: int) -> Instance:
    shortcuts = {"B": 7, "C": 6, "D": length, "E": 8, "F": 9}
    return _one_row([0, 2, 3, 0, 2, 0], [5, 4, 3, 5, 4], shortcuts, names="ABCDEF")


def a_row_to_search() -> Instance:
    graph = with_poles([0, 2, 0, 5, 0, 6, 5, 0, 0], [7, 7, 5, 6, 5, 6, 6, 4], "ABCDEFGHZ")
    return Instance(graph, ShortcutRule("random", seed=8597, low=2, high=24))


def a_row_that_misleads() -> Instance:
    """Without pruning, a search misses the best shortcut, whichever middle it probes."""
    weights, lengths = [0, 6, 5, 0, 6, 4, 5, 4, 0], [7, 7, 8, 4, 3, 5, 4, 5]
    shortcuts = dict(zip("BCDEFGHZ", [7, 5, 2, 13, 15, 18, 17, 19], strict=True))
    return _one_row(weights, lengths, shortcuts, names="ABCDEFGHZ")


def two_shortcuts(length: int) -> Instance:
    weights, lengths = [0, 3, 0, 4, 3, 0, 0, 0], [4, 4, 3, 16, 3, 4, 5]
    return _one_row(weights, lengths, {"F": 6, "G": length}, "C", "ABCDEFGZ")


def deep_subtrees() -> Instance:
    """All new edges start at P, in the subtree at B."""
    graph = with_poles([0] * 6, [9, 5, 5, 5, 10])
    graph.add_weighted_edges_from([("B", "P", 3), ("P", "R", 4), ("B", "S", 5)])
    graph.add_weighted_edges_from([("E", "Q", 3), ("Q", "T", 3)])
    pairs = {("P", "S"): 1, ("P", "C"): 1, ("P", "D"): 2, ("P", "Q"): 2}
    return Instance(graph, ShortcutRule("table", pairs=dict(pairs.items())))


def three_zones() -> Instance:
    """All shortcuts from C survive, though some are longer than the one before."""
    weights, lengths = [0, 4, 9, 4, 6, 7, 4, 2, 0], [6, 5, 5, 6, 5, 5, 5, 6]
    shortcuts = dict(zip("DEFGHZ", [4, 6, 3, 6, 3, 7], strict=True))
    return _one_row(weights, lengths, shortcuts, "C", "ABCDEFGHZ")


def ties_and_levels() -> Instance:
    """In one row a falling and a rising trip tie, and in a later one λ is longest."""
    graph = with_poles([0, 0, 0, 5, 14, 0, 7, 0, 0], [4, 5, 6, 4, 5, 5, 3, 5], "ABCDEFGHZ")
    return Instance(graph, ShortcutRule("random", seed=653922534, low=2, high=8))


def two_branching_trees() -> Instance:
    graph = with_poles([0] * 4, [4, 3, 4, 3])
    branches = ("A", "P", 2), ("P", "Q", 3), ("P", "R", 4), ("C", "S", 2), ("C", "T", 3)
    graph.add_weighted_edges_from(branches)
    return Instance(graph)


def three_in_a_line(height: int) -> Instance:
    """The pole B, of this height, dominates C. Up to some height, A dominates B."""
    return Instance(with_poles([12, height, 2, 3], [3, 2, 9, 12]))


def forked_tree(height: int) -> Instance:
    """The tree at B has two branches of this length."""
    graph = with_poles([3, height, 2, 4], [2, 3, 2, 3])
    graph.add_edge("B", "b′", weight=height)
    return Instance(graph)


# On each of the rest, one line of the paper fails as it is printed.


def first_pole_at_the_bottom() -> Instance:
    return Instance(with_poles([0, 0, 3], [1, 2, 1]))


def lone_pole_on_the_stack() -> Instance:
    return Instance(with_poles([0, 2, 0], [1, 1, 1]))


def dominated_poles_opposite() -> Instance:
    return Instance(with_poles([5, 5, 1, 1], [2, 1, 3, 1]))


def dominated_from_the_right() -> Instance:
    return _one_row([0] * 4, [7, 2, 1], {"B": 4, "C": 4, "D": 1})


def two_falling_probes() -> Instance:
    return _one_row([0] * 4, [4, 4, 4], {"B": 2, "C": 2})


def pole_reached_on_foot() -> Instance:
    return _one_row([0, 2, 0], [4, 3], {"C": 2})


def too_long_a_shortcut() -> Instance:
    return _one_row([0] * 4, [3, 3, 3], {"C": 8})


def equal_star() -> Instance:
    graph: nx.Graph = nx.Graph()
    graph.add_weighted_edges_from([("A", "B", 3), ("B", "C", 3), ("B", "D", 3)])
    return Instance(graph, ShortcutRule("constant", 1))
