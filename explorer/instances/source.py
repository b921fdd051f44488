"""Where an instance comes from, as plain data that can be compared, kept and sent to a worker."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Literal

import networkx as nx

from explorer.instances.changes import Change, with_changes
from explorer.instances.instance import Instance
from explorer.instances.samples import sample_named
from explorer.instances.titles import name_without_cycle
from explorer.text import WordedError, say
from solver.formats import ReadOptions, parse_graph, parse_shortcut_table
from solver.generators import SHORTCUT_KINDS, Recipe, generate
from solver.graph import largest_piece, minimum_spanning_tree
from solver.lengths import Length, ShortcutRule, as_length, geometry

Repair = Literal["spanning tree", "largest piece"]


def _spanning_tree(graph: nx.Graph) -> nx.Graph:
    tree, name = minimum_spanning_tree(graph), str(graph.graph.get("name", ""))
    if tree.size() < graph.size() and name_without_cycle(name) != name:
        tree.graph.update(name=name_without_cycle(name), description=None)
    return tree


_REPAIRS = {"spanning tree": _spanning_tree, "largest piece": largest_piece}


@dataclass(frozen=True)
class File:
    data: bytes | str = field(repr=False)
    name: str = ""
    options: ReadOptions = field(default_factory=ReadOptions)

    def as_bytes(self) -> bytes:
        return self.data.encode(errors="surrogatepass") if isinstance(self.data, str) else self.data


Lengths = Length | str | File | None  # a constant, a rule's name, a table, or the graph's own
_LONGEST_RANDOM = 2**58


def random_rule(graph: nx.Graph) -> ShortcutRule:
    """Whole numbers from the shortest edge to twice the longest, as a random tree has them.

    Links name this rule as `lengths=random`, so what it gives must never change.
    """
    lengths = [edge["weight"] for *_, edge in graph.edges(data=True)] or [1]
    high = max(math.ceil(min(2 * max(lengths), _LONGEST_RANDOM)), 1)
    low = min(max(math.floor(min(lengths)), 1), high // 2)
    return ShortcutRule("random", seed=1, low=low, high=high)


@dataclass(frozen=True)
class Source:
    origin: str | Recipe | File  # a string is the stem of a sample
    repairs: tuple[Repair, ...] = ()
    lengths: Lengths = None
    changes: tuple[Change, ...] = ()

    @staticmethod
    def saved(data: bytes | str) -> Source:
        return Source(File(data, options=ReadOptions(format="json")))

    def with_lengths(self, lengths: Lengths) -> Source:
        """A recipe takes its kind of lengths itself, since straight lines need positions."""
        if isinstance(self.origin, Recipe) and lengths in SHORTCUT_KINDS:
            return replace(self, origin=replace(self.origin, lengths=str(lengths)), lengths=None)
        return replace(self, lengths=lengths)

    def load(self) -> Instance:
        """The shape of the graph is not checked here: solving does that."""
        graph = self._graph()
        for repair in self.repairs:
            graph = _REPAIRS[repair](graph)
        is_sample = isinstance(self.origin, str) and not self.repairs
        about = sample_named(str(self.origin)).description if is_sample else None
        return with_changes(Instance(graph, self._rule(graph), own_description=about), self.changes)

    def _graph(self) -> nx.Graph:
        if isinstance(self.origin, Recipe):
            return generate(self.origin)
        if isinstance(self.origin, File):
            file, whole = self.origin, "largest piece" not in self.repairs
            return parse_graph(file.data, file.name, file.options, one_piece=whole)
        return sample_named(self.origin).read()

    def _rule(self, graph: nx.Graph) -> ShortcutRule | None:
        match self.lengths:
            case None:
                return None
            case File(data, name, options):
                return ShortcutRule("table", pairs=parse_shortcut_table(data, name, graph, options))
            case "euclidean" | "great-circle" as metric:
                geometry.positions(graph, metric)
                return ShortcutRule(metric)
            case "random":
                return random_rule(graph)
            case str(other):
                raise WordedError(say("instance-unknown-lengths", given=f"{other!r:.40}"))
            case constant:
                return ShortcutRule("constant", as_length(constant, "a shortcut", infinite=True))
