"""What stands on the canvas, as a graph. A drawing may have any shape, and any text as a length."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

import networkx as nx

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.instances.source import random_rule
from explorer.text import Text, WordedError, cause_of, isolated, parse_number, say, shortened
from solver.errors import InputError
from solver.lengths import Length, ShortcutRule, as_length

FORBIDDEN = "forbidden"  # a keyword to type, the same in every language
ListName = Literal["edges", "shortcuts"]
Lines = Sequence[Sequence[str]]  # the words of each line of a list


class Vertex(NamedTuple):
    name: str
    at: tuple[float, ...]
    id: str  # random shortcut lengths follow it, so it outlasts a change of name
    label: str


class Unfinished(WordedError):
    """`lines` are those at fault, counted from 0."""

    def __init__(self, text: Text, where: ListName = "edges", lines: Sequence[int] = ()) -> None:
        super().__init__(text)
        self.where, self.lines = where, lines


@dataclass(frozen=True)
class Drawing:
    name: str
    coordinates: str
    rule: ShortcutRule | None  # without its pairs, which are in `shortcuts`
    vertices: Sequence[Vertex]
    edges: Lines
    shortcuts: Lines

    @staticmethod
    def read(sent: Mapping[str, Any]) -> Drawing:
        """From the browser, which has split the lines into words."""

        def vertex(fields: Mapping[str, Any]) -> Vertex:
            x, y, *rest = map(float, fields["at"])
            name, at = str(fields["name"]), (x, y, *rest)
            return Vertex(name, at, str(fields.get("id", name)), str(fields.get("label", name)))

        rule = None
        if given := sent["rule"]:
            numbers = (int(given[name]) for name in ("seed", "low", "high"))
            value = as_length(parse_number(given["value"]), "a shortcut", infinite=True)
            rule = ShortcutRule(given["kind"], value, *numbers)  # type: ignore[arg-type]
        return Drawing(
            str(sent["title"]).strip() or str(sent["name"]),
            str(sent["coordinates"]),
            rule,
            list(map(vertex, sent["vertices"])),
            [list(map(str, words)) for words in sent["edges"]],
            [list(map(str, words)) for words in sent["shortcuts"]],
        )

    def graph(self) -> nx.Graph:
        """Raises Unfinished, unless it is a tree or a unicycle graph."""
        if not self.vertices:
            raise Unfinished(say("edit-empty"))
        if len(self.vertices) > MAX_LESSON_VERTICES:
            raise Unfinished(say("edit-too-large", most=MAX_LESSON_VERTICES))
        graph: nx.Graph = nx.Graph(name=self.name, coordinates=self.coordinates)
        ids = {}
        for vertex in self.vertices:
            id = vertex.id
            while id in graph:  # a renamed vertex has kept it
                id += "'"
            ids[vertex.name] = id
            graph.add_node(id, pos=self._position(vertex), name=vertex.name)
            if vertex.label != id:
                graph.nodes[id]["label"] = vertex.label
        for line, u, v, length in _pairs(self.edges, "edges", ids):
            graph.add_edge(u, v, weight=length, line=line)
        _check_shape(graph)
        pairs = {(u, v): length for _, u, v, length in _pairs(self.shortcuts, "shortcuts", ids)}
        is_plain_tree = self.coordinates == "screen" and nx.is_tree(graph)
        if rule := self.rule or (random_rule(graph) if is_plain_tree or pairs else None):
            graph.graph["shortcut_lengths"] = replace(rule, pairs=pairs)
        return graph

    def _position(self, vertex: Vertex) -> tuple[float, ...]:
        """The canvas goes on where the globe ends."""
        x, y, *rest = vertex.at
        if self.coordinates == "geographic":
            x, y = x if abs(x) <= 180 else round((x + 180) % 360 - 180, 10), min(max(y, -90), 90)
        return x, y, *rest


def length_text(length: Length) -> str:
    """With every digit, so that it comes back unchanged."""
    return FORBIDDEN if length == math.inf else str(length)


def _pairs(
    lines: Lines, where: ListName, ids: Mapping[str, str]
) -> Iterator[tuple[int, Hashable, Hashable, Length]]:
    """Among the edges, a name alone is a vertex."""
    seen: set[frozenset[str]] = set()
    for line, words in enumerate(lines):
        if len(words) <= (where == "edges"):
            continue
        try:
            length = _length_in(words, where)
            if unknown := [name for name in words[:2] if name not in ids]:
                raise WordedError(say("edit-unknown-vertex", name=_shown(unknown[0])))
            if (ends := frozenset(words[:2])) in seen:
                raise WordedError(say("edit-twice", pair=_pair_name(words)))
        except InputError as error:
            placed = say("edit-in-line", line=line + 1, list=where, cause=cause_of(error))
            raise Unfinished(placed, where, [line]) from None
        seen.add(ends)
        yield line, ids[words[0]], ids[words[1]], length


def _length_in(words: Sequence[str], where: ListName) -> Length:
    if len(words) not in (2, 3):
        raise WordedError(say("edit-line-form"))
    if words[0] == words[1]:
        raise WordedError(say("edit-same-ends", name=_shown(words[0])))
    if len(words) == 2:
        raise WordedError(say("edit-no-length", pair=_pair_name(words)))
    text, may_forbid = unicodedata.normalize("NFKC", words[2]), where == "shortcuts"
    number = math.inf if text.lower() in (FORBIDDEN, "∞") else parse_number(text)
    if number is None or number < 0 or (number == math.inf and not may_forbid):
        raise WordedError(say("edit-bad-length", pair=_pair_name(words), given=_shown(words[2])))
    return as_length(number, f"{words[0]:.30} – {words[1]:.30}", infinite=may_forbid)


def _check_shape(graph: nx.Graph) -> None:
    pieces = list(nx.connected_components(graph))
    cycles = graph.number_of_edges() - len(graph) + len(pieces)
    if cycles > 1:
        bridges = set(map(frozenset, nx.bridges(graph)))
        lines = [e["line"] for *ends, e in graph.edges(data=True) if frozenset(ends) not in bridges]
        raise Unfinished(say("edit-cycles", extra=cycles - 1), lines=lines)
    if len(pieces) > 1:
        first, second = (
            next(_shown(about["name"]) for vertex, about in graph.nodes.items() if vertex in piece)
            for piece in pieces[:2]
        )
        raise Unfinished(say("edit-pieces", pieces=len(pieces), first=first, second=second))


def _shown(word: str) -> str:
    return isolated(shortened(word, 30))


def _pair_name(words: Sequence[str]) -> str:
    return " – ".join(map(_shown, words[:2]))
