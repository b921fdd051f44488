"""An instance as plain data, to compare with what a release recorded."""

import math
from itertools import combinations


def plain(length):
    """Floats lose the last digits, in which platforms' sines may differ."""
    if length == math.inf:
        return "forbidden"
    return float(f"{length:.10g}") if isinstance(length, float) else length


def contents(instance):
    graph = instance.graph
    found = {
        "title": instance.name,
        "vertices": [
            [vertex, instance.names[vertex], *map(plain, data.get("pos", ()))]
            for vertex, data in graph.nodes(data=True)
        ],
        "edges": [[u, v, plain(length)] for u, v, length in graph.edges(data="weight")],
    }
    if graph.number_of_edges() < len(graph):
        pairs = combinations(list(graph)[:12], 2)
        found["shortcuts"] = [plain(instance.shortcut_length(*pair)) for pair in pairs]
    return found
