"""Keeps the steps of links to trees on the globe that have nearly opposite vertices.

Released lessons measured such pairs by their chord, which can be off by 30 cm. That breaks some
ties, and so decides which steps there are. Lessons still do, wherever it leads to a right answer.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from explorer.instances.instance import Instance
from solver import best_shortcut, diameter
from solver.lengths import MetricOracle, geometry, is_less


def as_released(instance: Instance) -> Instance:
    if not instance.takes_shortcuts or instance.rule.kind != "great-circle":
        return instance
    graph, rule, vertices = instance.graph, instance.rule, list(instance.graph)
    starts, ends = np.triu_indices(len(vertices), 1)
    lengths = MetricOracle("great-circle", graph).by_chord(starts, ends)
    far = lengths > geometry.NEARLY_OPPOSITE_KM
    listed = set(map(frozenset, rule.pairs))
    pairs = {
        (vertices[u], vertices[v]): length
        for u, v, length in zip(starts[far], ends[far], lengths[far].tolist(), strict=True)
        if {vertices[u], vertices[v]} not in listed
    }
    if not pairs:
        return instance
    released = Instance(graph, replace(rule, pairs={**pairs, **rule.pairs}))
    found, right = best_shortcut(graph, released.rule, method="paper"), best_shortcut(graph, rule)
    if found.edge and right.edge:
        reached = diameter(instance.with_shortcut(*found.edge).graph).length
        is_right = not is_less(right.diameter, reached)
    else:
        is_right = found.edge == right.edge
    return released if is_right else instance
