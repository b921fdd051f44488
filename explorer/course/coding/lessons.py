"""The graph behind an input, and the address of its lesson."""

from __future__ import annotations

from itertools import combinations, pairwise
from typing import Any

import networkx as nx

from explorer.instances.instance import Instance
from explorer.instances.links import pack
from solver.formats import write_graph
from solver.lengths import ShortcutRule


def instance_of(stage: str, arguments: list[Any]) -> Instance:
    """Vertices have the numbers of the input. The tip of the pole at 3 is 3′."""
    graph: nx.Graph = nx.Graph(name=f"An input of {stage}")
    rule = None
    if stage in ("unicycle_diameter", "best_shortcut"):
        graph.add_nodes_from(range(arguments[0]))
        graph.add_weighted_edges_from(map(tuple, arguments[1]))
        if stage == "best_shortcut" and isinstance(table := arguments[2], list):
            pairs = {(u, v): table[u][v] for u, v in combinations(graph, 2)}
            rule = ShortcutRule("table", pairs=dict(pairs.items()))
        elif stage == "best_shortcut":
            rule = ShortcutRule("constant", arguments[2])
    elif stage == "surviving_shortcuts":
        offsets, costs = arguments
        stops = pairwise([("s", 0), *enumerate(offsets)])
        graph.add_weighted_edges_from((u, v, far - near) for (u, near), (v, far) in stops)
        rule = ShortcutRule("table", pairs={("s", k): cost for k, cost in enumerate(costs)})
    else:
        weights, lengths, *shortcut = arguments
        graph.add_weighted_edges_from((k, (k + 1) % len(weights), x) for k, x in enumerate(lengths))
        graph.add_weighted_edges_from((k, f"{k}′", w) for k, w in enumerate(weights) if w)
        if shortcut:
            rule = ShortcutRule("table", pairs={(shortcut[0], shortcut[1]): shortcut[2]})
    return Instance(graph, rule)


def lesson_address(stage: str, arguments: list[Any]) -> str:
    return f"g={pack(write_graph(instance_of(stage, arguments).whole()).encode())}"
