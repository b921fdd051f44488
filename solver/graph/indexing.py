"""A networkx graph as checked arrays, with vertices numbered in the graph's own order."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from itertools import chain, compress
from operator import itemgetter, methodcaller
from typing import Any

import networkx as nx
import numpy as np

from solver.errors import InputError
from solver.graph.near_names import near_names
from solver.lengths import INT64_HEADROOM, LARGEST_TOTAL, Indices, LengthArray, as_length_array

Weight = Hashable | Callable[[Any, Any, Any], Any] | None


@dataclass(frozen=True)
class IndexedGraph:
    """Edge k joins tails[k] < heads[k]. Self-loops lie on no shortest path and are left out."""

    vertices: list[Hashable]
    tails: Indices
    heads: Indices
    lengths: LengthArray

    def shape_error(self) -> InputError:
        """Why this is neither a tree nor a unicycle graph, in numbers."""
        graph: nx.Graph = nx.empty_graph(len(self.vertices))
        graph.add_edges_from(zip(self.tails.tolist(), self.heads.tolist(), strict=True))
        pieces = sorted(nx.connected_components(graph), key=len, reverse=True)
        size = f"{len(self.vertices):,} vertices and {len(self.tails):,} edges"
        if len(pieces) > 1:
            named = [[self.vertices[k] for k in sorted(piece)] for piece in pieces]
            twins = near_names(named)
            first, second = twins or (named[0][0], named[1][0])
            doubt = ", whose names differ only slightly. If they are one vertex, spell them alike"
            message = (
                f"The graph is not connected: its {size} fall into {len(pieces):,} pieces, the "
                f"largest with {len(pieces[0]):,} vertices. No path joins {first!r:.80} and "
                f"{second!r:.80}{doubt if twins else ''}."
            )
            if 2 * len(pieces[0]) <= len(self.vertices):
                return InputError(message)  # its largest piece would be no repair
            return ShapeError(message, len(pieces), has_typo=bool(twins))
        cycles = len(self.tails) - len(self.vertices) + 1
        return ShapeError(
            f"The graph has more than one cycle: its {size} make {cycles:,} independent cycles. "
            f"A tree would have {len(self.vertices) - 1:,} edges, and a unicycle graph one more.",
            pieces=1,
        )


class ShapeError(InputError):
    """The graph has too many cycles, or small pieces beside its main one. Both can be repaired."""

    def __init__(self, message: str, pieces: int = 1, *, has_typo: bool = False) -> None:
        super().__init__(message)
        self.pieces = pieces
        self.has_typo = has_typo  # perhaps, and then its largest piece would mislead


def index_graph(graph: nx.Graph, weight: Weight) -> IndexedGraph:
    """Check the lengths and the number of edges. Peeling finds the remaining wrong shapes."""
    if not isinstance(graph, nx.Graph):
        raise InputError(f"Expected a networkx graph, not {type(graph).__name__}.")
    if graph.is_directed():
        raise InputError("The graph is directed. Pass graph.to_undirected() to ignore direction.")
    if len(graph) == 0:
        raise InputError("The graph is empty: it has no vertices.")
    if not callable(weight) and not isinstance(weight, Hashable):
        raise InputError(
            "weight must be the name of an edge attribute, a function (u, v, data), or None to "
            "count hops."
        )

    vertices, tails, heads, attributes = _edge_arrays(graph)
    if callable(weight):
        ends = zip(tails.tolist(), heads.tolist(), attributes, strict=True)
        values = [weight(vertices[u], vertices[v], data) for u, v, data in ends]
        shown = np.array([value is not None for value in values], bool)
        tails, heads, values = tails[shown], heads[shown], list(compress(values, shown))
    else:
        if graph.is_multigraph():
            copies = [len(parallel) for parallel in attributes]
            attributes = [data for parallel in attributes for data in parallel.values()]
            tails, heads = np.repeat(tails, copies), np.repeat(heads, copies)
        values = [1] * len(tails) if weight is None else [a.get(weight, 1) for a in attributes]
    lengths = as_length_array(
        values, lambda k: f"edge ({vertices[tails[k]]!r}, {vertices[heads[k]]!r})"
    )
    proper = tails != heads
    indexed = IndexedGraph(vertices, tails[proper], heads[proper], _safe_to_add(lengths[proper]))
    if len(indexed.tails) not in (len(vertices) - 1, len(vertices)):
        raise indexed.shape_error()
    return indexed


def _edge_arrays(graph: nx.Graph) -> tuple[list[Hashable], Indices, Indices, list[Any]]:
    # Most of a large run is spent here, so the loops are left to itertools and NumPy.
    vertices = list(graph)
    number = dict(zip(vertices, range(len(vertices)), strict=True))
    neighbours = list(map(itemgetter(1), graph.adjacency()))
    if list(map(itemgetter(0), graph.adjacency())) != vertices:  # a view may differ in order
        neighbours = list(map(dict(graph.adjacency()).__getitem__, vertices))
    if type(neighbours[0]) is not dict:  # a view may count neighbours that it does not list
        neighbours = [dict(iter(view.items())) for view in neighbours]
    degrees = np.fromiter(map(len, neighbours), np.intp, len(vertices))
    tails = np.repeat(np.arange(len(vertices)), degrees)
    ends = map(number.__getitem__, chain.from_iterable(neighbours))
    heads = np.fromiter(ends, np.intp, len(tails))
    once = tails <= heads
    both_ways = chain.from_iterable(map(methodcaller("values"), neighbours))
    attributes = list(compress(both_ways, once.tolist()))
    return vertices, tails[once], heads[once], attributes


def _safe_to_add(lengths: LengthArray) -> LengthArray:
    with np.errstate(over="ignore"):
        total = lengths.sum(dtype=np.float64)
    if total > LARGEST_TOTAL:
        raise InputError(f"The edge lengths add up to more than {LARGEST_TOTAL:g}.")
    overflows = lengths.dtype == np.int64 and total >= INT64_HEADROOM
    return lengths.astype(object) if overflows else lengths
