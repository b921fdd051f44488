"""What a file says, before any rule is applied. Each format fills one in."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.options import Ambiguous
from solver.formats.rules.wording import counted, quote

UNNAMED_LENGTH = "length"  # the column of a format whose lengths have no name


@dataclass
class Draft:
    """Values stay as the file has them, numbers or text, until one is known to be needed."""

    vertices: dict[Hashable, dict[str, Any]] = field(default_factory=dict)
    edges: list[tuple[Hashable, Hashable]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)  # of the edges, where the format has lines
    columns: dict[str, dict[int, Any]] = field(default_factory=dict)  # name → edge → value
    defaults: dict[str, Any] = field(default_factory=dict)  # for edges that a column leaves out
    length_column: str | None = None  # where the format, and not a name, tells which it is
    chosen_column: str | None = None  # where the lengths were taken from in the end
    screen: dict[Hashable, tuple[Any, Any]] = field(default_factory=dict)  # drawn positions
    screen_y_downward: bool = False
    directed: bool = False
    separator: str = ""
    attributes: dict[str, Any] = field(default_factory=dict)  # of the graph
    notices: list[str] = field(default_factory=list)
    value_count: int = 0
    format: str = ""  # the name of the one that it turned out to be in
    strained: bool = False  # legible, but too unlike its format for that reading to be advised
    question: Ambiguous | None = None  # to be asked if this reading is taken
    has_vertex_rows: bool = False  # so a column may be about a vertex, and not about its edge

    def declare_vertex(self, vertex: Hashable, attributes: dict[str, Any], place: str) -> None:
        if vertex in self.vertices:
            raise InputError(f"{place}: a second vertex has the id {quote(vertex)}.")
        self.vertices[vertex] = attributes
        self.count_values(len(attributes))
        limits.check_limit(len(self.vertices), limits.MAX_VERTICES, "vertices")

    def add_edge(self, u: Hashable, v: Hashable, values: Mapping[str, Any], line: int = 0) -> None:
        self.edges.append((u, v))
        self.lines.append(line)
        limits.check_limit(len(self.edges), limits.MAX_EDGES, "edges")
        self.set_values(len(self.edges) - 1, values)

    def set_values(self, index: int, values: Mapping[str, Any]) -> None:
        self.count_values(len(values))
        for name, value in values.items():
            if value is not None and value != "":
                self.columns.setdefault(name, {})[index] = value
            elif index in self.columns.get(name, ()):  # DOT can take a value back
                del self.columns[name][index]
                if not self.columns[name]:
                    del self.columns[name]

    def count_values(self, count: int) -> None:
        self.value_count += count
        limits.check_limit(self.value_count, limits.MAX_VALUES, "attributes")

    def note_further_graphs(self, count: int, noun: str = "graph") -> None:
        if count > 1:
            self.notices.append(f"The file holds {counted(count, noun)}; the first was read.")

    def add_ends_as_vertices(self) -> None:
        ends = dict.fromkeys(chain.from_iterable(self.edges))
        limits.check_limit(len(ends), limits.MAX_VERTICES, "vertices")
        self.vertices |= {end: {} for end in ends if end not in self.vertices}

    def require_declared_ends(self) -> None:
        """A file that lists its vertices must list them all; one that lists none need not."""
        if not self.vertices:
            self.add_ends_as_vertices()
        for index, edge in enumerate(self.edges):
            for end in edge:
                if end not in self.vertices:
                    raise InputError(
                        f"The {self.describe_edge(index)} ends at {quote(end)}, "
                        "which is not among the file's vertices."
                    )

    def drop_groups(self, groups: Iterable[Hashable]) -> None:
        """A box around other vertices is no vertex, unless an edge ends at it."""
        unused = self.vertices.keys() & groups
        if unused:
            unused.difference_update(end for edge in self.edges for end in edge)
        for group in unused:
            del self.vertices[group]
        if unused:
            self.notices.append(f"Left out {counted(len(unused), 'group')} around other vertices.")

    def describe_vertex(self, vertex: Hashable) -> str:
        return quote(self.vertices.get(vertex, {}).get("label") or vertex)

    def describe_edge(self, index: int) -> str:
        u, v = map(self.describe_vertex, self.edges[index])
        line = self.lines[index] if self.lines else 0
        return f"edge {u} – {v}" + (f" on line {line}" if line else "")


def distinct_ids(names: Sequence[str], unnamed: str) -> dict[Hashable, dict[str, Any]]:
    """A vertex for each name: a repeat is numbered and labelled, and a blank is given a name.

    >>> distinct_ids(["A", "", "A"], "node")
    {'A': {}, 'node 1': {}, 'A (2)': {'label': 'A'}}
    """
    limits.check_limit(len(names), limits.MAX_VERTICES, "vertices")
    taken = set(names)
    last_number: dict[str, int] = {"": 0}
    vertices: dict[Hashable, dict[str, Any]] = {}
    for name in names:
        if name not in last_number:
            last_number[name] = 1
            vertices[name] = {}
            continue
        vertex = name
        while vertex in taken:
            last_number[name] += 1
            vertex = f"{name} ({last_number[name]})" if name else f"{unnamed} {last_number[name]}"
        taken.add(vertex)
        vertices[vertex] = {"label": name} if name else {}
    return vertices
