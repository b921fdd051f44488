"""Edits of a small graph. Each makes a new graph, or raises InputError and changes nothing."""

from __future__ import annotations

import math
import statistics
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from typing import Literal

import networkx as nx

from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.titles import EDITED
from explorer.text import WordedError, cause_of, parse_number, say
from solver.errors import InputError
from solver.generators import vertex_name
from solver.lengths import Length, as_length
from solver.unicycle import diameter

TypedEdge = tuple[str, str, str]  # two names and a length, as typed into a table
FORBIDDEN = "forbidden"  # a keyword to type, the same in every language
_Kind = Literal["edge", "shortcut"]


class GraphEditor:
    """A copy of an instance's graph, which may pass through any shape until `finish`."""

    def __init__(self, instance: Instance) -> None:
        self._instance, self.graph = instance, instance.whole()
        self._vertices = {name: vertex for vertex, name in instance.names.items()}

    def unused_name(self) -> str:
        names = map(vertex_name, count())
        return next(n for n in names if n not in self._vertices and n not in self.graph)

    def add_leaf(self, parent: Hashable, name: str, length: str) -> None:
        if name.strip() in self._vertices:
            raise WordedError(say("instance-edit-name-taken", name=repr(name.strip())))
        self.set_edge(parent, self._vertex(name), length)

    def remove_vertex(self, vertex: Hashable) -> None:
        self.graph.remove_node(vertex)

    def set_edge(self, u: Hashable, v: Hashable, length: str) -> None:
        self.graph.add_edge(u, v, weight=_length(u, v, length, "edge"))

    def remove_edge(self, u: Hashable, v: Hashable) -> None:
        self.graph.remove_edge(u, v)

    def set_shortcut(self, u: Hashable, v: Hashable, length: str) -> None:
        rule = self.graph.graph.get("shortcut_lengths", self._instance.rule)
        pairs = {pair: known for pair, known in rule.pairs.items() if set(pair) != {u, v}}
        forbidden = length.strip().lower() in (FORBIDDEN, "inf", "∞")
        pairs[u, v] = math.inf if forbidden else _length(u, v, length, "shortcut")
        self.graph.graph["shortcut_lengths"] = replace(rule, pairs=pairs)

    def replace_edges(self, rows: Iterable[TypedEdge]) -> None:
        """A new name makes a vertex, and a vertex that no row names is removed."""
        self.graph.clear_edges()
        for number, (first, second, length) in enumerate(rows, 1):
            with _in_row(number, "edge"):
                u, v = self._vertex(first), self._vertex(second)
                if self.graph.has_edge(u, v):
                    raise WordedError(
                        say("instance-edit-joined-twice", first=repr(first), second=repr(second))
                    )
                self.set_edge(u, v, length)
        if self.graph.number_of_edges() or len(self.graph) > 1:
            self.graph.remove_nodes_from(list(nx.isolates(self.graph)))

    def replace_shortcuts(self, rows: Iterable[TypedEdge]) -> None:
        self.graph.graph["shortcut_lengths"] = replace(self._instance.rule, pairs={})
        listed = set()
        for number, (first, second, length) in enumerate(rows, 1):
            with _in_row(number, "shortcut"):
                if unknown := [n for n in (first, second) if self._known(n) is None]:
                    raise WordedError(say("instance-edit-unknown-vertex", name=repr(unknown[0])))
                ends = self._known(first), self._known(second)
                if frozenset(ends) in listed:
                    raise WordedError(
                        say("instance-edit-listed-twice", first=repr(first), second=repr(second))
                    )
                listed.add(frozenset(ends))
                self.set_shortcut(*ends, length)

    def finish(self) -> nx.Graph:
        graph = self.graph
        if len(graph) > MAX_LESSON_VERTICES:
            raise WordedError(say("instance-edit-too-large", most=MAX_LESSON_VERTICES))
        diameter(nx.relabel_nodes(graph, self._instance.names))  # checks the shape, by name
        if rule := graph.graph.get("shortcut_lengths"):
            pairs = {ends: x for ends, x in rule.pairs.items() if all(end in graph for end in ends)}
            graph.graph["shortcut_lengths"] = replace(rule, pairs=pairs)
        if self._instance.metric:
            self._position_new_vertices()
        name = self._instance.name.removesuffix(EDITED)
        graph.graph.update(name=name + EDITED, description=None)
        return graph

    def _known(self, name: str) -> Hashable | None:
        return self._vertices.get(name, self._vertices.get(name.strip()))

    def _vertex(self, name: str) -> Hashable:
        if (known := self._known(name)) is not None:
            return known
        if not (name := name.strip()):
            raise WordedError(say("instance-edit-no-name"))
        vertex = name if name not in self.graph else self.unused_name()  # taken as another's id
        self.graph.add_node(vertex, **({} if vertex == name else {"label": name}))
        self._vertices[name] = vertex
        return vertex

    def _position_new_vertices(self) -> None:
        """Beside a neighbour, so that the map and geometric shortcut lengths keep working."""
        old, nodes = self._instance.graph, self.graph.nodes
        scales = [
            math.dist(old.nodes[u]["pos"], old.nodes[v]["pos"]) / data["weight"]
            for u, v, data in old.edges(data=True)
            if data["weight"]
        ]
        scale = statistics.median(scales or [1])
        start = next((vertex for vertex in nodes if vertex in old), next(iter(nodes)))
        nodes[start].setdefault("pos", old.nodes[next(iter(old))]["pos"])
        for turn, (placed, vertex) in enumerate(nx.bfs_edges(self.graph, start)):
            if "pos" not in nodes[vertex]:
                x, y, *rest = nodes[placed]["pos"]
                reach, angle = scale * self.graph[placed][vertex]["weight"], 2.4 * turn
                x, y = x + reach * math.cos(angle), y + reach * math.sin(angle)
                if self._instance.metric == "great-circle":
                    x, y = (x + 180) % 360 - 180, min(max(y, -90), 90)
                nodes[vertex]["pos"] = (x, y, *rest)


def length_text(length: Length) -> str:
    """With every digit, so that a table comes back unchanged."""
    return FORBIDDEN if length == math.inf else str(length)


def _length(u: Hashable, v: Hashable, text: str, kind: _Kind) -> Length:
    if u == v:
        raise WordedError(say("instance-edit-same-ends", kind=kind))
    number = parse_number(text)
    return as_length(text if number is None else number, f"the {kind}")


@contextmanager
def _in_row(number: int, kind: _Kind) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        placed = say("instance-edit-in-row", row=number, kind=kind, cause=cause_of(error))
        raise WordedError(placed) from None
