"""The diameter-optimally augmenting tree problem: the public function, over both methods."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from itertools import chain, groupby
from typing import Any, Literal

import networkx as nx

from solver.errors import InputError
from solver.events import Candidate, Listener, Progress, SpineFound
from solver.graph import (
    IndexedGraph,
    ShapeError,
    Spine,
    Weight,
    find_cycle,
    find_diametral_path,
    index_graph,
)
from solver.lengths import Length, Oracle, is_less, make_oracle
from solver.shortcut.fast import edges_that_reach, search_at_random
from solver.shortcut.paper import search_rows

Method = Literal["fast", "paper"]


@dataclass(frozen=True)
class Shortcut:
    """The edge to add, its length, and the diameter with and without it.

    When no shortcut helps, `edge` and `length` are None and the two diameters are equal.
    """

    edge: tuple[Hashable, Hashable] | None
    length: Length | None
    diameter: Length
    original_diameter: Length


def best_shortcut(
    tree: nx.Graph, lengths: Any, *, weight: Weight = "weight", method: Method = "fast"
) -> Shortcut:
    """The one new edge that makes the diameter of a tree smallest.

    `lengths` says how long the shortcut between two vertices would be. It is a number, a
    function (u, v), a mapping from pairs in either order, a dict of dicts, a square array in
    vertex order, a DataFrame labelled with the vertices, or "euclidean" or "great-circle", which
    use the vertex attribute `pos` (for the latter longitude first, in degrees, giving kilometres).
    An infinite, masked or unlisted length forbids that shortcut. A shortcut may run parallel to
    an edge. `weight` is as in `diameter`.

    Both methods are exact, need O(n) space and give the same result on every run. "fast" takes
    expected O(n²) time and "paper" O(n² log n). Among equally good edges they may pick different
    ones.

    Raises InputError if `tree` is no tree, or a length is negative or no number. A function is
    checked only on the pairs that it is asked about.

    >>> result = best_shortcut(nx.path_graph(6), {(0, 5): 1, (1, 3): 1})
    >>> result.edge, result.original_diameter, result.diameter
    ((0, 5), 5, 3)
    """
    return find_shortcut(tree, lengths, weight=weight, method=method)


def all_best_shortcuts(
    tree: nx.Graph, lengths: Any, *, weight: Weight = "weight"
) -> Iterator[Shortcut]:
    """Each new edge that makes the diameter of a tree smallest, once. There is none if none helps.

    The arguments and errors are those of `best_shortcut`, whose edge comes first. Diameters that
    differ only by rounding are equal. It takes expected O(n²) time and O(n) space.

    >>> [sorted(each.edge) for each in all_best_shortcuts(nx.path_graph(5), 1)]
    [[0, 4]]
    """
    spine, oracle = _spine_and_oracle(tree, lengths, weight)
    found = search_at_random(spine, oracle)
    if not found:
        return iter(())
    first, after = found
    ties = edges_that_reach(spine, oracle, after)
    others = (tie for tie in ties if (tie.x, tie.y) != (first.x, first.y))
    names, before = spine.graph.vertices, sum(spine.lengths)
    return (
        Shortcut((names[each.x], names[each.y]), each.edge_length, after, before)
        for each in chain([first], others)
    )


def find_shortcut(
    tree: nx.Graph,
    lengths: Any,
    *,
    weight: Weight = "weight",
    method: Method = "fast",
    listen: Listener = None,
    progress: Progress = None,
) -> Shortcut:
    """`best_shortcut`, with progress, and for a listener to watch the paper's method."""
    if method not in ("fast", "paper"):
        raise InputError(f'Unknown method {method!r}. Choose "fast" or "paper".')
    spine, oracle = _spine_and_oracle(tree, lengths, weight)
    if listen:
        listen(SpineFound(spine))

    found: tuple[Candidate, Length] | None
    if method == "fast":
        found = search_at_random(spine, oracle, progress)
    else:
        probe = search_rows(spine, oracle, listen, progress)
        found = (probe.candidate, probe.diameter) if probe else None
    return _as_shortcut(spine, found)


def shortcut_of_the_paper(tree: nx.Graph, lengths: Any) -> Shortcut:
    """What the paper's method picks, at the fast one's speed: only its winning row is searched."""
    spine, oracle = _spine_and_oracle(tree, lengths, "weight")
    if found := search_at_random(spine, oracle):
        for i, _ in groupby(edges_that_reach(spine, oracle, found[1]), lambda tie: tie.i):
            probe = search_rows(spine, oracle, only_row=i)
            if probe and not is_less(found[1], probe.diameter):
                return _as_shortcut(spine, (probe.candidate, probe.diameter))
    return _as_shortcut(spine, found)


def _as_shortcut(spine: Spine, found: tuple[Candidate, Length] | None) -> Shortcut:
    before = sum(spine.lengths)
    if not found:
        return Shortcut(None, None, before, before)
    best, after = found
    edge = spine.graph.vertices[best.x], spine.graph.vertices[best.y]
    return Shortcut(edge, best.edge_length, after, before)


def _spine_and_oracle(tree: nx.Graph, lengths: Any, weight: Weight) -> tuple[Spine, Oracle]:
    graph = index_graph(tree, weight)
    _require_no_cycle(graph)
    return find_diametral_path(graph), make_oracle(lengths, tree, graph.vertices, weight)


def _require_no_cycle(graph: IndexedGraph) -> None:
    if len(graph.tails) == len(graph.vertices):
        cycle = find_cycle(graph).vertices
        raise ShapeError(
            f"A shortcut needs a tree, but this graph has a cycle of {len(cycle):,} vertices, "
            f"through {graph.vertices[cycle[0]]!r} and {graph.vertices[cycle[1]]!r}."
        )
