"""One pass over an XML document, for GraphML and GEXF.

expat is used directly: it gives line numbers, builds no tree, and lets entities be refused.
Namespaces are ignored, since programs have written many for the same elements.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.wording import quote


@dataclass(slots=True)
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    pieces: list[str] = field(default_factory=list)
    values: dict[str, Any] = field(default_factory=dict)  # what its children have said about it

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def require(self, name: str) -> str:
        if name not in self.attributes:
            raise InputError(f"Line {self.line}: <{self.tag}> has no {name!r}.")
        return self.attributes[name]


class XmlGraphReader:
    """Collects <node> and <edge> elements. A subclass reads what else its format says of them."""

    root = ""

    def __init__(self) -> None:
        self.draft = Draft()
        self.open: list[Element] = []
        self.owners: list[Element] = []  # the open graphs, nodes and edges
        self.groups: list[str] = []
        self.graph_count = 0
        self.node_defaults: dict[str, str] = {}

    def closed(self, element: Element, parent: Element) -> None:
        """Called at the end of each element below the root."""
        raise NotImplementedError

    def read(self, text: str) -> Draft:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        content = text.lstrip()  # pasted text often has a blank line before the declaration
        skipped_lines = text.count("\n", 0, len(text) - len(content))

        def start(name: str, attributes: dict[str, str]) -> None:
            line = parser.CurrentLineNumber + skipped_lines
            self._start(Element(name.rpartition(":")[2], attributes, line))

        def refuse_entity(name: str, *_: object) -> None:
            line = parser.CurrentLineNumber + skipped_lines
            raise InputError(f"Line {line}: the XML entity {quote(name)} is never expanded.")

        def refuse_default(_: str, name: str, __: str, default: str | None, ___: bool) -> None:
            if default is not None:  # it would be copied into every element, as an entity is
                refuse_entity(name)

        parser.StartElementHandler = start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = lambda piece: self.open[-1].pieces.append(piece)
        parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
        parser.AttlistDeclHandler = refuse_default
        try:
            parser.Parse(content, True)
        except expat.ExpatError as error:
            raise InputError(
                f"Line {error.lineno + skipped_lines}: this is not valid XML "
                f"({expat.ErrorString(error.code)})."
            ) from None
        self.draft.count_values(len(self.node_defaults) * len(self.draft.vertices))
        for vertex, values in self.draft.vertices.items() if self.node_defaults else ():
            self.draft.vertices[vertex] = self.node_defaults | values
        self.draft.note_further_graphs(self.graph_count)
        self.draft.require_declared_ends()
        self.draft.drop_groups(self.groups)
        return self.draft

    def declare_default(self, kind: str, name: str, default: str | None) -> None:
        if default and kind in ("edge", "all"):
            self.draft.defaults[name] = default
            self.draft.columns.setdefault(name, {})
        if default and kind in ("node", "all"):
            self.node_defaults[name] = default

    def _start(self, element: Element) -> None:
        if not self.open and element.tag.lower() != self.root:
            raise InputError(
                f"Line {element.line}: expected <{self.root}>, not {quote(element.tag)}."
            )
        self.open.append(element)
        limits.check_nesting(len(self.open))
        if element.tag == "graph" and len(self.open) == 2:
            self.graph_count += 1
        if not self._is_part_of_graph(element):
            return
        if element.tag == "node":
            vertex = element.require("id")
            self.draft.declare_vertex(vertex, element.values, f"Line {element.line}")
            nodes_around = [owner for owner in self.owners if owner.tag == "node"]
            self.groups.extend(owner.attributes["id"] for owner in nodes_around[-1:])
        self.owners.append(element)

    def _is_part_of_graph(self, element: Element) -> bool:
        parents = ("graphml", "gexf", "graph", "nodes", "edges", "node", "edge")
        return (
            element.tag in ("graph", "node", "edge")
            and self.graph_count == 1
            and self.open[-2].tag.lower() in parents
        )

    def _end(self, _: str) -> None:
        element = self.open.pop()
        if not self.open or self.graph_count > 1:
            return
        self.open[-1].pieces = self.open[-1].pieces[:1]  # text after a child is only layout
        self.closed(element, self.open[-1])
        if self.owners and self.owners[-1] is element:
            self.owners.pop()
            if element.tag == "edge":
                ends = element.require("source"), element.require("target")
                self.draft.add_edge(*ends, element.values, element.line)
