"""Ways to make a tree, or one piece, out of something that is neither.

Points are joined by Borůvka's algorithm over a k-d tree. A Delaunay triangulation would be
shorter to write, but Qhull refuses collinear points and leaves out ones that nearly coincide.
"""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterable
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from solver.lengths import Indices, Metric, Points, ShortcutRule, embed

NEIGHBOURS = 12  # this many nearest points settle nearly every edge without a further search


def minimum_spanning_tree(graph: nx.Graph) -> nx.Graph:
    """A copy with only the edges of a minimum spanning tree of each piece."""
    kept = {frozenset(edge) for edge in nx.minimum_spanning_edges(graph, data=False)}
    edges = [edge for edge in graph.edges(data=True) if frozenset(edge[:2]) in kept]
    pieces, total = len(graph) - len(edges), graph.number_of_edges()
    shape = "tree" if pieces <= 1 else f"forest of the {pieces:,} pieces"
    notice = (
        f"The minimum spanning {shape} keeps {len(edges):,} of the {total:,} edges "
        f"and drops {total - len(edges):,}."
    )
    return _part(graph, graph.nodes, edges, notice)


def largest_piece(graph: nx.Graph) -> nx.Graph:
    """A copy of the connected piece with the most vertices; the earliest one wins a tie."""
    pieces = list(nx.connected_components(graph))
    vertices = max(pieces, key=len, default=set())
    edges = [edge for edge in graph.edges(data=True) if edge[0] in vertices]
    notice = (
        f"The largest of {len(pieces):,} pieces keeps {len(vertices):,} of the {len(graph):,} "
        f"vertices and {len(edges):,} of the {graph.number_of_edges():,} edges; "
        f"it drops the other {len(graph) - len(vertices):,} and "
        f"{graph.number_of_edges() - len(edges):,}."
    )
    return _part(graph, vertices, edges, notice)


def _part(
    graph: nx.Graph, vertices: Collection[Hashable], edges: Iterable[Any], notice: str
) -> nx.Graph:
    part: nx.Graph = nx.Graph()
    part.add_nodes_from(item for item in graph.nodes(data=True) if item[0] in vertices)
    part.add_edges_from(edges)
    part.graph.update(graph.graph, notices=[*graph.graph.get("notices", []), notice])
    rule = graph.graph.get("shortcut_lengths")
    if isinstance(rule, ShortcutRule):
        pairs = {(u, v): length for (u, v), length in rule.pairs.items() if u in part and v in part}
        part.graph["shortcut_lengths"] = replace(rule, pairs=pairs)
    return part


def spanning_tree_of_points(points: Points, metric: Metric) -> list[tuple[int, int]]:
    """The edges (i, j), i < j, of a minimum spanning tree of the rows of `points`, sorted.

    >>> spanning_tree_of_points(np.array([[0, 0], [5, 0], [1, 0]]), "euclidean")
    [(0, 2), (1, 2)]
    """
    if len(points) < 2:
        return []
    space = embed(np.asarray(points, dtype=np.float64), metric)
    space = np.ldexp(space, -np.frexp(np.abs(space).max())[1])  # so that squares cannot overflow
    distinct, first, copy_of = np.unique(space, axis=0, return_index=True, return_inverse=True)
    original = first[copy_of.ravel()].tolist()
    edges = [(i, j) for j, i in enumerate(original) if i != j]
    for starts, ends in _boruvka_rounds(distinct):
        pairs = zip(first[starts].tolist(), first[ends].tolist(), strict=True)
        edges.extend((min(pair), max(pair)) for pair in pairs)
    return sorted(edges)


def _boruvka_rounds(points: Points) -> Iterable[tuple[Indices, Indices]]:
    """In each round, pieces take their shortest way out. Yields the edges that this adds."""
    from scipy.sparse import coo_array, csgraph

    pieces = len(points)
    if pieces < 2:
        return
    everyone = np.arange(pieces)
    piece_of: NDArray[Any] = everyone
    near_distance, near = _nearest(points, points, min(NEIGHBOURS, pieces))
    while pieces > 1:
        foreign = piece_of[near] != piece_of[:, None]
        rank = foreign.argmax(axis=1)
        partner = near[everyone, rank]
        distance = np.where(foreign.any(axis=1), near_distance[everyone, rank], np.inf)
        exits = _exits(piece_of, distance)

        # A point with only its own piece around it may still be the nearest to another piece.
        in_doubt = np.isinf(distance) & (near_distance[:, -1] < distance[exits][piece_of])
        settled = np.bincount(piece_of[in_doubt], minlength=pieces) == 0
        if 4 * settled.sum() < pieces:
            largest = np.bincount(piece_of).argmax()  # the others will find it
            _search_further(points, piece_of, in_doubt & (piece_of != largest), distance, partner)
            exits = _exits(piece_of, distance)
            settled = np.arange(pieces) != largest

        # Equally short ways out can close a cycle; a spanning forest of them opens it again.
        starts = exits[settled]
        links = (piece_of[starts].astype(np.int32), piece_of[partner[starts]].astype(np.int32))
        forest = csgraph.minimum_spanning_tree(coo_array((starts + 1, links), (pieces, pieces)))
        starts = forest.data.astype(np.intp) - 1
        yield starts, partner[starts]
        pieces, merged = csgraph.connected_components(forest, directed=False)
        piece_of = merged[piece_of]


def _nearest(among: Points, to: Points, count: int) -> tuple[Points, Indices]:
    from scipy.spatial import KDTree

    distance, index = KDTree(among).query(to, k=count)
    return np.asarray(distance), np.asarray(index)


def _exits(piece_of: Indices, distance: Points) -> Indices:
    """For each piece, its point with the least distance."""
    least = np.full(piece_of.max() + 1, np.inf)
    np.minimum.at(least, piece_of, distance)
    best = np.flatnonzero(distance == least[piece_of])
    return best[np.unique(piece_of[best], return_index=True)[1]]


def _search_further(
    points: Points, piece_of: Indices, asking: NDArray[np.bool_], distance: Points, partner: Indices
) -> None:
    """Set `distance` and `partner` of the asking points to their nearest in another piece.

    Two pieces differ in some bit of their numbers, so one search across each bit finds it.
    """
    for bit in range(int(piece_of.max()).bit_length()):
        for side in (0, 1):
            here = (piece_of >> bit) & 1 == side
            askers, others = np.flatnonzero(asking & here), np.flatnonzero(~here)
            if len(askers):
                found, index = _nearest(points[others], points[askers], 1)
                closer = found < distance[askers]
                distance[askers[closer]] = found[closer]
                partner[askers[closer]] = others[index[closer]]
