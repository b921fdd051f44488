"""A graph and shortcut lengths that a program passes, in the form that a reader gives."""

from __future__ import annotations

import math
from contextlib import suppress
from itertools import combinations
from typing import Any

import networkx as nx
import numpy as np

from explorer.instances.instance import Instance
from solver import InputError, diameter
from solver.lengths import ConstantOracle, Length, ShortcutRule, geometry, make_oracle


def instance_of(given: nx.Graph) -> Instance:
    """A copy with a plain number on each edge, and sound positions."""
    diameter(given)  # refuses what no lesson can show
    graph: nx.Graph = nx.MultiGraph() if given.is_multigraph() else nx.Graph()
    graph.add_nodes_from((v, {"label": data.get("label")}) for v, data in given.nodes.items())
    graph.add_weighted_edges_from(
        (u, v, _plain(data.get("weight", 1))) for u, v, data in given.edges(data=True) if u != v
    )
    graph.graph.update(name=given.graph.get("name"), coordinates=given.graph.get("coordinates"))
    if isinstance(own := given.graph.get("shortcut_lengths"), ShortcutRule):
        graph.graph["shortcut_lengths"] = own
    with suppress(InputError):
        if (points := geometry.positions(given, "euclidean")).shape[1] >= 2:
            nx.set_node_attributes(
                graph, dict(zip(graph, map(tuple, points.tolist()), strict=True)), "pos"
            )
    return Instance(graph)


def rule_of(lengths: Any, tree: nx.Graph) -> ShortcutRule:
    """A function or an array becomes a table of all pairs."""
    vertices = list(tree)
    oracle = make_oracle(lengths, tree, vertices)
    if isinstance(lengths, ShortcutRule):
        return lengths
    if isinstance(lengths, str):
        return ShortcutRule("euclidean" if lengths == "euclidean" else "great-circle")
    if isinstance(oracle, ConstantOracle):
        return ShortcutRule("constant", _plain(oracle.length))
    found = (
        x for u in range(len(vertices)) for x in oracle(u, np.arange(u + 1, len(vertices))).tolist()
    )
    pairs = {
        pair: _plain(x)
        for pair, x in zip(combinations(vertices, 2), found, strict=True)
        if x < math.inf
    }
    return ShortcutRule("table", pairs=pairs)


def _plain(length: Any) -> Length:
    return int(length) if isinstance(length, int | np.integer) else float(length)
