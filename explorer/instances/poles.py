"""Small graphs whose trees are single edges, for the course and its drills."""

from __future__ import annotations

from collections.abc import Sequence

import networkx as nx

_NAMES = "ABCDEFGHJKLM"  # an I would read as a word


def with_poles(weights: Sequence[int], lengths: Sequence[int], names: str = _NAMES) -> nx.Graph:
    """A path A, B, …, or with one more length a cycle. The pole at A is a leaf a."""
    names = names[: len(weights)]
    graph: nx.Graph = nx.Graph()
    graph.add_weighted_edges_from(zip(names, names[1:] + names[0], lengths, strict=False))
    graph.add_weighted_edges_from(
        (v, v.lower(), w) for v, w in zip(names, weights, strict=True) if w
    )
    return graph
