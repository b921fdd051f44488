"""A graph that is ready to be taught, with the rule for its shortcut lengths."""

from __future__ import annotations

import math
import statistics
from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import networkx as nx
import numpy as np

from explorer.instances.problems import DIAMETER, SHORTCUT, Problem
from explorer.text import count, distinct, isolated, precise, printable, shortened
from solver.errors import InputError
from solver.events import Listener, Progress
from solver.graph import IndexedGraph, Spine, index_graph
from solver.lengths import Length, Oracle, ShortcutRule, geometry, make_oracle
from solver.shortcut import Shortcut
from solver.unicycle import Diameter

MAX_LESSON_VERTICES = 300
MAX_NAME_CHARACTERS = 18
MAX_SHOWN_CHARACTERS = 200  # of a name or a title, anywhere
MAX_SAVED_CHARACTERS = 10_000_000  # of names, in a graph that the page edits or saves
GEOMETRY_TOLERANCE = 0.01


@dataclass(frozen=True)
class Instance:
    """Nothing changes the graph once it is here: visitors share instances."""

    graph: nx.Graph
    chosen_rule: ShortcutRule | None = None

    @cached_property
    def takes_shortcuts(self) -> bool:
        return self.graph.number_of_edges() < len(self.graph)

    @property
    def problem(self) -> Problem:
        return SHORTCUT if self.takes_shortcuts else DIAMETER

    def indexed(self) -> IndexedGraph:
        return index_graph(self.graph, "weight")

    def spine(self) -> Spine:
        return self.problem.find_spine(self.indexed())

    def solve(self, listen: Listener = None, progress: Progress = None) -> Diameter | Shortcut:
        return self.problem.solve(self, listen, progress)

    @property
    def has_lesson(self) -> bool:
        return len(self.graph) <= MAX_LESSON_VERTICES

    @property
    def title(self) -> str:
        return printable(
            shortened(str(self.graph.graph.get("name") or "Your graph"), MAX_SHOWN_CHARACTERS)
        )

    @property
    def notices(self) -> list[str]:
        """What was assumed or dropped in reading the graph."""
        return self.graph.graph.get("notices", [])

    @cached_property
    def names(self) -> dict[Hashable, str]:
        """Each vertex's label, with its id where labels repeat. Nothing longer gets any further."""

        def shown(name: object) -> str:
            return printable(str(name)[: MAX_SHOWN_CHARACTERS + 1])

        labels = {v: shown(data.get("label") or v) for v, data in self.graph.nodes.items()}
        uses = Counter(labels.values())
        names = {
            v: label if uses[label] == 1 or label == v else f"{label} ({shown(v)})"
            for v, label in labels.items()
        }
        is_long = max(map(len, names.values())) > MAX_SHOWN_CHARACTERS
        return _cut_apart(names, MAX_SHOWN_CHARACTERS) if is_long else names

    @cached_property
    def short_names(self) -> dict[Hashable, str]:
        """The one name of each vertex in a picture and its sentences."""
        return {v: isolated(n) for v, n in _cut_apart(self.names, MAX_NAME_CHARACTERS).items()}

    @cached_property
    def saved_characters(self) -> int:
        """About how much of a saved file is names. It spells an id out at each of its edges."""
        uses = Counter(chain.from_iterable(self.rule.pairs))
        return sum(
            len(str(v)) * (1 + self.graph.degree[v] + uses[v]) + len(str(data.get("label", "")))
            for v, data in self.graph.nodes.items()
        )

    @cached_property
    def metric(self) -> geometry.Metric | None:
        """How to measure between the positions, if there are any."""
        if any(data.get("pos") is None for data in self.graph.nodes.values()):
            return None
        geographic = self.graph.graph.get("coordinates") == "geographic"
        return "great-circle" if geographic else "euclidean"

    def positions(self) -> geometry.Points:
        """In the plane, for drawing. A map is cut open where it has no vertices."""
        points = np.array([data["pos"][:2] for data in self.graph.nodes.values()], np.float64)
        if self.metric == "great-circle" and np.ptp(points[:, 0]) > 180:
            around = np.sort(points[:, 0] % 360)
            west = around[np.diff(around, prepend=around[-1] - 360).argmax()]
            points[:, 0] = west + (points[:, 0] % 360 - west) % 360
        return points

    @cached_property
    def median_length(self) -> Length:
        lengths = [data["weight"] for *_, data in self.graph.edges(data=True)] or [1]
        low, high = statistics.median_low(lengths), statistics.median_high(lengths)
        whole = isinstance(low + high, int) and (low + high) % 2 == 0
        return (low + high) // 2 if whole else (low + high) / 2

    @cached_property
    def _rule_and_reason(self) -> tuple[ShortcutRule, str]:
        if self.chosen_rule:
            return self.chosen_rule, "your choice"
        if own := self.graph.graph.get("shortcut_lengths"):
            return own, "given with the graph"
        if self.metric and self._edges_agree_with(self.metric):
            return ShortcutRule(self.metric), "like the edges"
        return ShortcutRule("constant", self.median_length), "the median edge length"

    @property
    def rule(self) -> ShortcutRule:
        return self._rule_and_reason[0]

    def _edges_agree_with(self, metric: geometry.Metric) -> bool:
        if self.graph.graph.get("coordinates") == "screen" or not self.graph.number_of_edges():
            return False
        tails, heads, lengths = zip(*self.graph.edges(data="weight"), strict=True)
        points = geometry.positions(self.graph, metric)
        row = {vertex: k for k, vertex in enumerate(self.graph)}
        starts, ends = (points[[row[vertex] for vertex in side]] for side in (tails, heads))
        measured = geometry.distances(starts, ends, metric)
        # Degrees are often given to two decimals, which moves each end by up to 0.8 km.
        slack = 1.6 if metric == "great-circle" else 0
        return np.allclose(measured, np.array(lengths, float), GEOMETRY_TOLERANCE, slack)

    def describe_rule(self) -> str:
        """Empty if the graph takes no shortcuts."""
        if not self.takes_shortcuts:
            return ""
        rule, reason = self._rule_and_reason
        words = {
            "constant": f"all {precise(rule.value)}",
            "euclidean": "straight lines",
            "great-circle": "great-circle kilometres",
            "random": f"a random table from {rule.low} to {rule.high}",
            "table": f"a table of {count(len(rule.pairs), 'pair')}, others forbidden",
        }[rule.kind]
        if rule.pairs and rule.kind != "table":
            words += f", but for {count(len(rule.pairs), 'listed pair')}"
        return f"Shortcut lengths: {words} ({reason})."

    @property
    def oracle(self) -> Oracle:
        return make_oracle(self.rule, self.graph, list(self.graph))

    def shortcut_length(self, u: Hashable, v: Hashable) -> Length:
        vertices = list(self.graph)
        return self.oracle(vertices.index(u), np.array([vertices.index(v)])).item()

    def with_shortcut(self, u: Hashable, v: Hashable) -> Instance:
        """T + e(u, v): a multigraph if the shortcut runs parallel to an edge."""
        length, edge = self.shortcut_length(u, v), self.edge_name((u, v))
        if u == v or length == math.inf:
            raise InputError(f"The shortcut {edge} is not allowed.")
        parallel = self.graph.has_edge(u, v)
        graph: nx.Graph = nx.MultiGraph(self.graph) if parallel else self.graph.copy()
        graph.add_edge(u, v, weight=length)
        graph.graph["name"] = f"{self.title} + {edge}"
        return Instance(graph)

    def whole(self) -> nx.Graph:
        """The graph with the rule in force as its own, for saving and editing."""
        graph = self.graph.copy()
        if self.takes_shortcuts or self.chosen_rule:
            graph.graph["shortcut_lengths"] = self.rule
        return graph

    def edge_name(self, ends: tuple[Hashable, Hashable]) -> str:
        return " – ".join(isolated(self.names[end]) for end in ends)

    def state_answer(self, result: Diameter | Shortcut) -> str:
        if isinstance(result, Diameter):
            first, second = (isolated(self.names[end]) for end in result.pair)
            return f"Diameter {precise(result.length)}, between {first} and {second}."
        before = precise(result.original_diameter)
        if result.edge is None or result.length is None:
            return f"Diameter {before}. No shortcut helps."
        before, after = distinct(result.original_diameter, result.diameter)
        return (
            f"Diameter {before} → {after} with the shortcut {self.edge_name(result.edge)} "
            f"of length {precise(result.length)}."
        )


def _cut_apart(names: dict[Hashable, str], most: int) -> dict[Hashable, str]:
    """Names that shorten alike get a number."""
    short = {v: shortened(name, most) for v, name in names.items()}
    uses = Counter(short.values())
    return {
        v: name if uses[name] == 1 else f"{shortened(name, most - 3)}#{k}"
        for k, (v, name) in enumerate(short.items(), 1)
    }
