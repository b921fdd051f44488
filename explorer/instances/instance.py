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
from explorer.instances.titles import UNNAMED, title_of
from explorer.text import (
    Text,
    WordedError,
    distinct,
    isolated,
    precise,
    printable,
    say,
    shortened,
    shortened_apart,
)
from solver.events import Listener, Progress
from solver.graph import IndexedGraph, Spine, index_graph
from solver.lengths import Length, Oracle, ShortcutRule, blur_of, geometry, make_oracle
from solver.shortcut import Shortcut
from solver.unicycle import Diameter

MAX_LESSON_VERTICES = 300
MAX_NAME_CHARACTERS = 18
MAX_SHOWN_CHARACTERS = 200  # of a name or a title, anywhere
MAX_SAVED_CHARACTERS = 10_000_000  # of names, in a graph that the page edits or saves
MAX_DESCRIPTION_CHARACTERS = 300
GEOMETRY_TOLERANCE = 0.01


@dataclass(frozen=True)
class Instance:
    """Nothing changes the graph once it is here: visitors share instances."""

    graph: nx.Graph
    chosen_rule: ShortcutRule | None = None
    own_title: Text | None = None  # in place of what the graph stores
    own_description: Text | None = None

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
    def name(self) -> str:
        """As files store it. People read the `title`."""
        stored = str(self.graph.graph.get("name") or UNNAMED)
        return printable(shortened(stored, MAX_SHOWN_CHARACTERS))

    @property
    def title(self) -> Text:
        return self.own_title or title_of(self.name)

    @property
    def description(self) -> Text:
        stored = self.graph.graph.get("description") or ""
        return self.own_description or shortened(stored, MAX_DESCRIPTION_CHARACTERS)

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
        short = shortened_apart(list(self.names.values()), MAX_NAME_CHARACTERS)
        return dict(zip(self.names, map(isolated, short), strict=True))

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

    @property
    def is_drawn(self) -> bool:
        return bool(self.metric) and self.graph.graph.get("coordinates") == "screen"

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
    def _rule_and_origin(self) -> tuple[ShortcutRule, str]:
        if self.chosen_rule:
            return self.chosen_rule, "chosen"
        if own := self.graph.graph.get("shortcut_lengths"):
            return own, "given"
        if self.metric and self._edges_agree_with(self.metric):
            return ShortcutRule(self.metric), "edges"
        return ShortcutRule("constant", self.median_length), "median"

    @property
    def rule(self) -> ShortcutRule:
        return self._rule_and_origin[0]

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

    def describe_rule(self) -> Text:
        """Empty if the graph takes no shortcuts."""
        if not self.takes_shortcuts:
            return ""
        rule, origin = self._rule_and_origin
        described = {
            "constant": say("instance-rule-constant", length=precise(rule.value)),
            "euclidean": say("instance-rule-euclidean"),
            "great-circle": say("instance-rule-great-circle"),
            "random": say("instance-rule-random", low=str(rule.low), high=str(rule.high)),
            "table": say("instance-rule-table", count=len(rule.pairs)),
        }[rule.kind]
        if rule.pairs and rule.kind != "table":
            described = say("instance-rule-with-exceptions", rule=described, count=len(rule.pairs))
        return say("instance-lengths", rule=described, origin=origin)

    @property
    def oracle(self) -> Oracle:
        return make_oracle(self.rule, self.graph, list(self.graph))

    def shortcut_length(self, u: Hashable, v: Hashable) -> Length:
        vertices = list(self.graph)
        return self.oracle(vertices.index(u), np.array([vertices.index(v)])).item()

    def meant_length(self, u: Hashable, v: Hashable) -> Length:
        """Of a shortcut: that of the walk, if only rounded coordinates tell the two apart."""
        length = self.shortcut_length(u, v)
        if not (blur := blur_of(self.oracle)):
            return length
        walk: Length = nx.dijkstra_path_length(self.graph, u, v)
        return walk if abs(length - walk) <= blur else length

    def allows(self, ends: tuple[int, int]) -> bool:
        """Whether a shortcut may join the vertices with these numbers."""
        vertices = list(self.graph)
        if max(ends) >= len(vertices):
            return False
        return self.shortcut_length(*(vertices[end] for end in ends)) < math.inf

    def with_shortcut(self, u: Hashable, v: Hashable) -> Instance:
        """T + e(u, v): a multigraph if the shortcut runs parallel to an edge."""
        length, edge = self.meant_length(u, v), self.edge_name((u, v))
        if u == v or length == math.inf:
            raise WordedError(say("instance-forbidden", edge=edge))
        parallel = self.graph.has_edge(u, v)
        graph: nx.Graph = nx.MultiGraph(self.graph) if parallel else self.graph.copy()
        graph.add_edge(u, v, weight=length)
        graph.graph["name"] = f"{self.name} + {edge}"
        return Instance(graph, own_title=say("instance-with-shortcut", title=self.title, edge=edge))

    def whole(self) -> nx.Graph:
        """The graph with the rule in force as its own, for saving and editing."""
        graph = self.graph.copy()
        if self.takes_shortcuts or self.chosen_rule:
            graph.graph["shortcut_lengths"] = self.rule
        return graph

    def edge_name(self, ends: tuple[Hashable, Hashable]) -> str:
        return " – ".join(isolated(self.names[end]) for end in ends)

    def state_answer(self, result: Diameter | Shortcut) -> Text:
        if isinstance(result, Diameter):
            first, second = (isolated(self.names[end]) for end in result.pair)
            return say(
                "instance-diameter", length=precise(result.length), first=first, second=second
            )
        if result.edge is None or result.length is None:
            return say("instance-no-gain", length=precise(result.original_diameter))
        before, after = distinct(result.original_diameter, result.diameter)
        edge, length = self.edge_name(result.edge), precise(result.length)
        return say("instance-gain", before=before, after=after, edge=edge, length=length)


def _cut_apart(names: dict[Hashable, str], most: int) -> dict[Hashable, str]:
    """Names that shorten alike get a number."""
    short = {v: shortened(name, most) for v, name in names.items()}
    uses = Counter(short.values())
    return {
        v: name if uses[name] == 1 else f"{shortened(name, most - 3)}#{k}"
        for k, (v, name) in enumerate(short.items(), 1)
    }
