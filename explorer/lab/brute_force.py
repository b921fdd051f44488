"""Answers found by trying everything, to check random instances against. It uses no lemma."""

from __future__ import annotations

import networkx as nx
import numpy as np

from explorer.instances.instance import Instance

MOST_VERTICES = {"tree": 60, "unicycle": 200}  # n⁴ and n³ steps


def brute_force(instance: Instance) -> float | None:
    """The diameter, of a tree with its best shortcut; None if that would take too long."""
    graph, size = instance.graph, len(instance.graph)
    if size > MOST_VERTICES[instance.problem.kind]:
        return None
    distances = nx.floyd_warshall_numpy(graph)
    best = float(distances.max())
    if not instance.takes_shortcuts:
        return best
    oracle = instance.oracle
    for u in range(size - 1):
        ends = np.arange(u + 1, size)
        beyond = oracle(u, ends).astype(np.float64)[:, None] + distances[ends]
        through = distances[u][None, :, None] + beyond[:, None, :]  # [v, a, b]: a … u, v … b
        shortest = np.minimum(np.minimum(through, through.transpose(0, 2, 1)), distances)
        best = min(best, float(shortest.max(axis=(1, 2)).min()))
    return best
