"""Graphviz's DOT language.

pydot's parser recurses, is far too slow for large files, and leaves defaults and subgraphs at
the end of an edge unapplied; pygraphviz needs Graphviz installed.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import pairwise, product

from solver.formats.graphs.dot_labels import drawn_label
from solver.formats.graphs.dot_tokens import END, NAME, Tokens
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.numerals import is_number
from solver.formats.rules.wording import quote

Members = dict[str, None]  # a set that keeps its order
Defaults = dict[str, dict[str, str]]  # node, edge or graph → attribute → value
MOST_DEFAULTS = 200  # Graphviz has fewer attributes than this, and each is copied to every vertex


def _no_defaults() -> Defaults:
    return {"node": {}, "edge": {}, "graph": {}}


@dataclass
class Scope:
    """A graph or subgraph whose closing brace is still to come."""

    own_defaults: Defaults = field(default_factory=_no_defaults)
    defaults: Defaults = field(default_factory=_no_defaults)  # with those of the outer scopes
    members: Members = field(default_factory=dict)
    joined: list[str] = field(default_factory=list)  # members that the outer scope lacks so far
    subgraphs: dict[str, Scope] = field(default_factory=dict)  # a named one can be opened again
    chain: list[Members] = field(default_factory=list)  # the statement so far: a -- {b c} -- …
    line: int = 0  # where that statement began

    def include(self, vertex: str) -> None:
        if vertex not in self.members:
            self.members[vertex] = None
            self.joined.append(vertex)


def read_dot(text: str) -> Draft:
    return DotReader(Tokens(text)).read()


class DotReader:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.draft = Draft()
        self.scopes = [Scope()]
        self.strict = False
        self.edge_index: dict[tuple[str, str, str | None], int] = {}  # by the ends and the key

    def read(self) -> Draft:
        tokens, draft = self.tokens, self.draft
        self.strict = tokens.accept("strict")
        draft.directed = tokens.kind == "digraph"
        if not tokens.accept("graph", "digraph"):
            raise tokens.unexpected("'graph' or 'digraph'")
        if tokens.kind == NAME:
            draft.attributes["name"] = tokens.name()
        tokens.expect("{")
        while self.scopes:
            self._step()
        tokens.accept(";")
        if tokens.kind in ("strict", "graph", "digraph"):
            draft.notices.append("The file holds several graphs; the first was read.")
        elif tokens.kind != END:
            raise tokens.unexpected(END)
        draft.defaults.update(weight=1, len=1)  # as Graphviz defines them
        if "weight" in draft.columns and "len" in draft.columns:
            draft.length_column = "len"  # to Graphviz, the weight is how much that length matters
        self._read_drawing()
        return draft

    def _step(self) -> None:
        """Read one statement, or one operand of an edge statement."""
        tokens, scope = self.tokens, self.scopes[-1]
        if not scope.chain:
            scope.line = tokens.line
        if tokens.kind == NAME:
            name = tokens.name()
            if not scope.chain and tokens.accept("="):
                tokens.name()  # an attribute of the graph
            else:
                self._after_operand(self._vertices(name), takes_attributes=True)
        elif tokens.kind in ("subgraph", "{"):
            self._open_subgraph()
        elif scope.chain:
            raise tokens.unexpected("the other end of the edge")
        elif tokens.kind in scope.defaults:
            kind = tokens.advance().lower()
            if tokens.kind != "[":
                raise tokens.unexpected("'['")
            attributes = self._attributes()
            scope.own_defaults[kind] |= attributes
            scope.defaults[kind] |= attributes
            limits.check_limit(len(scope.defaults[kind]), MOST_DEFAULTS, "default attributes")
        elif tokens.accept("}"):
            self.scopes.pop()
            if self.scopes:
                self.draft.count_values(len(scope.joined))
                for vertex in scope.joined:
                    self.scopes[-1].include(vertex)
                scope.joined = []
                self._after_operand(scope.members, takes_attributes=False)
        elif not tokens.accept(";"):
            raise tokens.unexpected("a statement or '}'")

    def _open_subgraph(self) -> None:
        tokens, outer = self.tokens, self.scopes[-1]
        scope = Scope()
        if tokens.accept("subgraph") and tokens.kind == NAME:
            scope = outer.subgraphs.setdefault(tokens.name(), scope)
        scope.defaults = {k: outer.defaults[k] | scope.own_defaults[k] for k in outer.defaults}
        tokens.expect("{")
        self.scopes.append(scope)
        limits.check_nesting(len(self.scopes))

    def _vertices(self, name: str) -> Members:
        """The vertex that has just been named, and any that follow it after commas."""
        tokens, scope = self.tokens, self.scopes[-1]
        vertices: Members = {}
        while True:
            vertices[name] = None
            scope.include(name)
            if name not in self.draft.vertices:
                self.draft.declare_vertex(name, dict(scope.defaults["node"]), "")
            while tokens.accept(":"):
                tokens.name()  # a port
            if not tokens.accept(","):
                return vertices
            name = tokens.name()

    def _after_operand(self, operand: Members, *, takes_attributes: bool) -> None:
        scope = self.scopes[-1]
        scope.chain.append(operand)
        if self.tokens.accept("--", "->"):
            return
        chain, scope.chain = scope.chain, []
        attributes = self._attributes()
        if len(chain) == 1 and takes_attributes:
            self.draft.count_values(len(operand) * len(attributes))
            for vertex in operand:
                self.draft.vertices[vertex].update(attributes)
        for tails, heads in pairwise(chain):
            limits.check_limit(len(tails) * len(heads), limits.MAX_EDGES, "edges")
            self.draft.count_values(len(tails) * len(heads))  # also where no edge is new
            for u, v in product(tails, heads):
                self._add_edge(u, v, attributes, scope)

    def _add_edge(self, u: str, v: str, attributes: dict[str, str], scope: Scope) -> None:
        draft = self.draft
        key = attributes.get("key")
        if self.strict or key is not None:  # naming such an edge again changes it
            ends = (u, v) if draft.directed or u < v else (v, u)
            if (
                self.strict
                and (*ends, None) in self.edge_index
                and (*ends, key) not in self.edge_index
            ):
                return  # a second edge is not allowed, whatever its key
            index = self.edge_index.setdefault((*ends, key), len(draft.edges))
            if self.strict:
                self.edge_index[*ends, None] = index
            if index < len(draft.edges):
                draft.set_values(index, attributes)
                return
        draft.add_edge(u, v, scope.defaults["edge"] | attributes, scope.line)

    def _attributes(self) -> dict[str, str]:
        tokens, attributes = self.tokens, {}
        while tokens.accept("["):
            while not tokens.accept("]"):
                name = tokens.name()
                if is_number(name) and tokens.kind != "=":  # as in [weight=1,5]
                    raise tokens.unexpected(f"'=' after {quote(name)}")
                value = tokens.value_of_attribute() if tokens.accept("=") else "true"
                attributes[name] = value if name == "label" else str(value)
                tokens.accept(",", ";")
        return attributes

    def _read_drawing(self) -> None:
        graph = self.draft.attributes.get("name", "")
        if labels := self.draft.columns.get("label"):  # of edges, where they may be lengths
            self.draft.columns["label"] = {k: str(label) for k, label in labels.items()}
        for vertex, attributes in self.draft.vertices.items():
            if "label" in attributes:
                self.draft.count_values(len(attributes["label"]) // 100)  # a default is copied
                attributes["label"] = drawn_label(attributes, str(vertex), graph)
            position = attributes.pop("pos", "").strip("!()[] ").split(",")
            if len(position) == 2:
                self.draft.screen[vertex] = position[0], position[1]
