"""Makes a graph smaller for as long as something holds of it.

A step merges the two ends of an edge, or lowers lengths. The graph keeps its kind and at least one
edge, and the shortcuts between the vertices that are left keep their lengths.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

import networkx as nx

from explorer.lab.measured import measured
from explorer.lab.quantities import value_of
from explorer.lab.question import Question
from explorer.text import Catalogue, WordedError, say
from solver.events import Progress
from solver.generators import Recipe, generate
from solver.lengths import Length

Holds = Callable[[nx.Graph], Any]


def shrink(graph: nx.Graph, holds: Holds, progress: Progress = None) -> nx.Graph:
    """Until no single step is left. Each edge needs its "weight", and a tree its ShortcutRule."""
    if not holds(graph.copy()):
        raise WordedError(say("question-does-not-hold"))
    shrinker = _Shrinker(graph, holds, progress)
    shrinker.merge_in_bulk()
    while shrinker.merge() | shrinker.lower():
        pass
    return shrinker.graph


class _Shrinker:
    def __init__(self, graph: nx.Graph, holds: Holds, progress: Progress) -> None:
        self.graph, self._holds, self._progress, self._size = graph, holds, progress, len(graph)

    def _takes(self, smaller: nx.Graph) -> bool:
        if self._progress:
            self._progress(1 - len(self.graph) / self._size)
        _drop_lost_pairs(smaller)
        if not self._holds(smaller.copy()):  # a copy, as the function may add a shortcut to it
            return False
        self.graph = smaller
        return True

    def merge_in_bulk(self) -> None:
        """Half of the vertices at once, then a quarter, and so on. Large graphs are slow to try."""
        count = len(self.graph) // 2
        while count > 3:
            vertices = list(self.graph)
            for start in range(0, len(vertices), count):
                smaller = self.graph.copy()
                for gone in vertices[start : start + count]:
                    kept = next(iter(smaller[gone]))
                    if _can_merge(smaller, gone, kept):
                        _merge(smaller, gone, kept, keeps_distances=True)
                if len(smaller) < len(self.graph):
                    self._takes(smaller)
            count = min(count, len(self.graph)) // 2

    def merge(self) -> bool:
        before = len(self.graph)
        for gone in list(self.graph):
            any(map(self._takes, _without(self.graph, gone)))
        return len(self.graph) < before

    def lower(self) -> bool:
        before = self.graph
        while (halved := _halved(self.graph)) and self._takes(halved):
            pass
        for edge in list(self.graph.edges):
            while any(map(self._takes, _with_lower_edge(self.graph, edge))):
                pass
        return self.graph is not before


def _can_merge(graph: nx.Graph, gone: Hashable, kept: Hashable) -> bool:
    is_on_least_cycle = graph.number_of_edges(gone, kept) > 1 or set(graph[gone]) & set(graph[kept])
    return len(graph) > 2 and not is_on_least_cycle


def _merge(graph: nx.Graph, gone: Hashable, kept: Hashable, *, keeps_distances: bool) -> None:
    """The other edges of `gone` move over. To keep distances, they grow by the edge that goes."""
    edges = [(end, data) for _, end, data in graph.edges(gone, data=True)]
    extra = next(data["weight"] for end, data in edges if end == kept) if keeps_distances else 0
    graph.remove_node(gone)
    graph.add_edges_from(
        (kept, end, data | {"weight": data["weight"] + extra}) for end, data in edges if end != kept
    )


def _drop_lost_pairs(graph: nx.Graph) -> None:
    if (rule := graph.graph.get("shortcut_lengths")) and rule.pairs:
        pairs = {(u, v): x for (u, v), x in rule.pairs.items() if u in graph and v in graph}
        graph.graph["shortcut_lengths"] = replace(rule, pairs=pairs)


def _without(graph: nx.Graph, gone: Hashable) -> Iterator[nx.Graph]:
    ways = (False, True) if graph.degree[gone] > 1 else (False,)
    for kept, keeps_distances in product(graph[gone], ways):
        if _can_merge(graph, gone, kept):
            smaller = graph.copy()
            _merge(smaller, gone, kept, keeps_distances=keeps_distances)
            yield smaller


def _halved(graph: nx.Graph) -> nx.Graph | None:
    """Long edges that must stay nearly equal would else creep down in turns."""
    smaller = graph.copy()
    long_edges = [data for *_, data in smaller.edges(data=True) if data["weight"] >= 2]
    for data in long_edges:
        data["weight"] = int(data["weight"] // 2)
    return smaller if long_edges else None


def _with_lower_edge(graph: nx.Graph, edge: Any) -> Iterator[nx.Graph]:
    for length in _lower_lengths(graph.edges[edge]["weight"]):
        smaller = graph.copy()
        smaller.edges[edge]["weight"] = length
        yield smaller


def _lower_lengths(length: Length) -> Iterator[int]:
    """Whole ones: 1, then ever nearer to `length`."""
    top = math.ceil(length)
    drop = top - 1
    while drop > 0:
        yield top - drop
        drop //= 2


def meets(question: Question, graph: nx.Graph) -> bool:
    return question.holds(partial(value_of, measured(graph)))


def shrink_instance(
    recipe: Recipe, question: Question, catalogue: Catalogue, progress: Progress = None
) -> nx.Graph:
    """With a title and a description that say how it came about."""
    graph = shrink(generate(recipe), partial(meets, question), progress)
    graph.graph["name"] = catalogue.say(
        "question-shrunk", seed=str(recipe.seed), before=recipe.n, after=len(graph)
    )
    graph.graph["description"] = catalogue.say("question-no-step", question=str(question))
    return graph
