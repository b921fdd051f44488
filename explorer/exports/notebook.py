"""A lesson as the output of a notebook's cell."""

from __future__ import annotations

import base64
import math
from contextlib import suppress
from dataclasses import dataclass, field
from html import escape
from itertools import combinations
from typing import Any

import networkx as nx
import numpy as np

from explorer.exports.formats import ExportRequest, export_instance
from explorer.instances.instance import Instance
from solver import InputError, diameter
from solver.lengths import ConstantOracle, Length, ShortcutRule, geometry, make_oracle


@dataclass(frozen=True)
class Shown:
    """A notebook displays this. Elsewhere it prints the answer."""

    answer: str
    html: str = field(repr=False)

    def _repr_html_(self) -> str:
        return self.html


def show(graph: nx.Graph, lengths: Any = None, *, step: int = 0) -> Shown:
    if isinstance(step, bool) or not isinstance(step, int):
        raise InputError(f"The step must be a whole number, not {step!r:.40}.")
    instance = _instance(graph, lengths)
    answer = instance.state_answer(instance.solve())
    if not instance.has_lesson:
        picture = base64.b64encode(export_instance(instance, ExportRequest("png")).data).decode()
        source = f"data:image/png;base64,{picture}"
        return Shown(answer, f'<img src="{source}" alt="{escape(answer)}" style="max-width: 100%">')
    # A frame of its own keeps keys, styles and scripts apart from the notebook and other players.
    page = export_instance(instance, ExportRequest("html", step)).data.decode()
    return Shown(
        answer,
        f'<div><iframe srcdoc="{escape(page)}" title="{escape(instance.title)}" '
        'sandbox="allow-scripts" allow="fullscreen" '
        'style="width: 100%; height: 680px; border: 0"></iframe></div>',
    )


def _plain(length: Any) -> Length:
    return int(length) if isinstance(length, int | np.integer) else float(length)


def _instance(given: nx.Graph, lengths: Any) -> Instance:
    """A copy in the form that a reader gives: a plain number on each edge, and sound positions."""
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
    instance = Instance(graph)
    if lengths is None:
        return instance
    if not instance.takes_shortcuts:
        raise InputError("Shortcut lengths need a tree, but this graph already has a cycle.")
    vertices = list(graph)
    oracle = make_oracle(lengths, given, vertices)
    if isinstance(lengths, str):
        return Instance(
            graph, ShortcutRule("euclidean" if lengths == "euclidean" else "great-circle")
        )
    if isinstance(oracle, ConstantOracle):
        return Instance(graph, ShortcutRule("constant", _plain(oracle.length)))
    if not instance.has_lesson:
        raise InputError(
            "Beyond 300 vertices, show takes a number or a metric as lengths. "
            "solver.best_shortcut takes any."
        )
    found = (
        x for u in range(len(vertices)) for x in oracle(u, np.arange(u + 1, len(vertices))).tolist()
    )
    pairs = {
        pair: _plain(x)
        for pair, x in zip(combinations(vertices, 2), found, strict=True)
        if x < math.inf
    }
    return Instance(graph, ShortcutRule("table", pairs=pairs))
