"""What if a length were another? A change says which, and is kept in the address."""

from __future__ import annotations

import math
import re
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import count
from typing import Literal, NamedTuple

import networkx as nx

from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.titles import CHANGED
from explorer.text import WordedError, say
from solver.generators import vertex_name
from solver.lengths import Length

MAX_CHANGES = 200
ChangeKind = Literal["edge", "shortcut", "leaf"]
_KINDS: dict[str, ChangeKind] = {"e": "edge", "s": "shortcut", "l": "leaf"}
_WRITTEN = re.compile(
    r"(?:([es])([0-9]{1,3})-([0-9]{1,3})|(l)([0-9]{1,3}))"
    r"_([0-9]{1,21}(?:\.[0-9]{1,24})?(?:e-?[0-9]{1,2})?)"
)


class Change(NamedTuple):
    """Vertices count from 0 in the graph's order. A new leaf has one end so far, its root."""

    kind: ChangeKind
    ends: tuple[int, ...]
    length: Length

    @property
    def target(self) -> str:
        return self.kind[0] + "-".join(map(str, sorted(self.ends)))


def write_changes(changes: Iterable[Change]) -> str:
    return "_".join(f"{c.target}_{c.length}".replace("+", "") for c in changes)


def read_changes(text: str) -> tuple[Change, ...]:
    """
    >>> read_changes("e3-7_2.5_l4_6")
    (Change(kind='edge', ends=(3, 7), length=2.5), Change(kind='leaf', ends=(4,), length=6))
    """
    found = list(_WRITTEN.finditer(text))
    if "_".join(each[0] for each in found) != text:
        raise WordedError(say("address-change", example="e3-7_6"))
    if len(found) > MAX_CHANGES:
        raise WordedError(say("change-too-many", most=MAX_CHANGES))
    changes = []
    for each in found:
        kind, *ends, length = filter(None, each.groups())
        number = int(length) if length.isdigit() else float(length)
        changes.append(Change(_KINDS[kind], tuple(map(int, ends)), number))
    return tuple(changes)


def with_changes(instance: Instance, changes: Sequence[Change]) -> Instance:
    """The rule for shortcuts stays as it is, also where it had followed the edges."""
    if not changes:
        return instance
    graph = instance.whole()
    for change in changes:
        _make(change, graph, takes_shortcuts=instance.takes_shortcuts)
    graph.graph.update(name=instance.name.removesuffix(CHANGED) + CHANGED, description=None)
    return Instance(graph)


def _make(change: Change, graph: nx.Graph, *, takes_shortcuts: bool) -> None:
    vertices = list(graph)
    ends = [vertices[end] for end in set(change.ends) if end < len(vertices)]
    fits = len(ends) == len(change.ends)
    if fits and change.kind == "leaf":
        _grow_leaf(graph, ends[0], change.length)
    elif fits and change.kind == "edge" and graph.has_edge(*ends):
        graph.add_edge(*ends, weight=change.length)
    elif fits and change.kind == "shortcut" and takes_shortcuts:
        rule, pair = graph.graph["shortcut_lengths"], (ends[0], ends[1])
        pairs = {other: known for other, known in rule.pairs.items() if set(other) != set(pair)}
        graph.graph["shortcut_lengths"] = replace(rule, pairs=pairs | {pair: change.length})
    else:
        raise WordedError(say("address-no-such-length", change=change.target))


def _grow_leaf(graph: nx.Graph, root: Hashable, length: Length) -> None:
    if len(graph) >= MAX_LESSON_VERTICES:
        raise WordedError(say("change-too-large", most=MAX_LESSON_VERTICES))
    taken = {str(name) for v, data in graph.nodes.items() for name in (v, data.get("label"))}
    leaf = next(name for name in map(vertex_name, count()) if name not in taken)
    if (at := graph.nodes[root].get("pos")) is not None:
        graph.add_node(leaf, pos=(*_beside(graph, root), *at[2:]))
    graph.add_edge(root, leaf, weight=length)


def _beside(graph: nx.Graph, root: Hashable) -> tuple[float, float]:
    """A little away from its neighbours, so that the map and straight shortcuts keep working."""
    x, y, *_ = graph.nodes[root]["pos"]
    around = [graph.nodes[other].get("pos", (x, y))[:2] for other in graph[root]] or [(x - 1, y)]
    reach = min(math.dist((x, y), point) for point in around) / 2
    angle = math.atan2(sum(y - b for _, b in around), sum(x - a for a, _ in around))
    x, y = x + reach * math.cos(angle), y + reach * math.sin(angle)
    if graph.graph.get("coordinates") == "geographic":
        return (x + 180) % 360 - 180, min(max(y, -90), 90)
    return x, y
