"""Seeded random trees and unicycle graphs.

Page addresses name an instance by its recipe, so what a recipe gives must never change. Hence
only `Random.random` is used: it is the one stream that Python keeps the same in every version.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from random import Random

import networkx as nx
import numpy as np

from solver.errors import InputError
from solver.graph import spanning_tree_of_points
from solver.lengths import Length, ShortcutRule, make_oracle

KINDS = ("tree", "unicycle")
SHAPES = ("uniform", "caterpillar", "path", "spider", "points")
SHORTCUT_KINDS = ("random", "constant", "euclidean")
MAX_VERTICES = 1_000_000
MAX_LENGTH = 10**9
MAX_SEED = 2**53 - 1  # the largest whole number that a browser keeps exact

Edges = list[tuple[int, int]]


@dataclass(frozen=True)
class Recipe:
    """Edge lengths are whole numbers from `low` to `high`; between points, their distance."""

    kind: str = "tree"
    n: int = 30
    seed: int = 1
    shape: str = "uniform"
    cycle: int | None = None  # vertices on the cycle; by default half of them
    low: int = 1
    high: int = 9
    lengths: str = "random"  # of shortcuts

    def check(self) -> None:
        for name, allowed in ("kind", KINDS), ("shape", SHAPES), ("lengths", SHORTCUT_KINDS):
            if (value := getattr(self, name)) not in allowed:
                raise InputError(f"Unknown {name} {value!r:.40}. Choose from {', '.join(allowed)}.")
        least = 3 if self.kind == "unicycle" else 1
        if not least <= self.n <= MAX_VERTICES:
            raise InputError(
                f"A random {self.kind} needs n from {least} to {MAX_VERTICES:,}, not {self.n}."
            )
        if self.kind == "unicycle" and self.cycle is not None and not 3 <= self.cycle <= self.n:
            raise InputError(f"The cycle needs from 3 to n = {self.n} vertices, not {self.cycle}.")
        if not 0 <= self.low <= self.high <= MAX_LENGTH:
            raise InputError(
                f"Lengths need 0 ≤ low ≤ high ≤ {MAX_LENGTH:,}, not {self.low} to {self.high}."
            )
        if not 0 <= self.seed <= MAX_SEED:
            raise InputError(f"The seed must be a whole number from 0 to 2⁵³ − 1, not {self.seed}.")


def generate(recipe: Recipe) -> nx.Graph:
    """The instance of a recipe. A tree carries its rule for shortcut lengths."""
    recipe.check()
    random = Random(recipe.seed)
    ring = (recipe.cycle or max(3, recipe.n // 2)) if recipe.kind == "unicycle" else 0
    points: list[tuple[float, float]] = []
    lengths: list[float]
    if recipe.shape == "points":
        points = _scatter(recipe.n, (recipe.low + recipe.high) / 2 or 1, random)
        edges = _join_points(points, ring)
        lengths = [math.dist(points[u], points[v]) for u, v in edges]
    else:
        edges = (_unicycle_edges if ring else _tree_edges)(recipe, ring, random)
        lengths = [recipe.low + _below(recipe.high - recipe.low + 1, random) for _ in edges]
        if not ring and recipe.lengths == "euclidean":
            points = _unfold(edges, lengths, random)

    names = [vertex_name(k) for k in range(recipe.n)]
    graph: nx.Graph = nx.Graph(name=f"Random {recipe.kind} ({recipe.shape}, seed {recipe.seed})")
    graph.add_nodes_from(names)
    for (u, v), length in zip(edges, lengths, strict=True):
        graph.add_edge(names[u], names[v], weight=length)
    if points:
        graph.graph["coordinates"] = "plane"
        nx.set_node_attributes(graph, dict(zip(names, points, strict=True)), "pos")
    if not ring:
        graph.graph["shortcut_lengths"] = {
            "random": ShortcutRule(
                "random", seed=recipe.seed, low=recipe.low, high=2 * recipe.high
            ),
            "constant": ShortcutRule("constant", (recipe.low + recipe.high) // 2),
            "euclidean": ShortcutRule("euclidean"),
        }[recipe.lengths]
    return graph


def shortcut_lengths(tree: nx.Graph) -> Callable[[Hashable, Hashable], Length]:
    """How long the shortcut between two vertices of a generated tree is, as a function of them."""
    if "shortcut_lengths" not in tree.graph:
        raise InputError("This graph carries no shortcut lengths. A tree from generate() does.")
    numbers = {vertex: k for k, vertex in enumerate(tree)}
    oracle = make_oracle(tree.graph["shortcut_lengths"], tree, list(tree))

    def length(u: Hashable, v: Hashable) -> Length:
        for end in u, v:
            if end not in numbers:
                raise InputError(f"The tree has no vertex {end!r:.40}.")
        return oracle(numbers[u], np.array([numbers[v]])).item()

    return length


def vertex_name(number: int) -> str:
    """A, B, …, Z, AA, …: letters cannot be mistaken for lengths or for the paper's v1..vm."""
    name = ""
    while number >= 0:
        name, number = chr(ord("A") + number % 26) + name, number // 26 - 1
    return name


def _below(bound: int, random: Random) -> int:
    return int(random.random() * bound)


def _tree_edges(recipe: Recipe, ring: int, random: Random) -> Edges:
    n = recipe.n
    if recipe.shape == "uniform":
        return _uniform_forest(1, n, random)
    if recipe.shape == "spider":
        return _legs([0] * (3 + _below(3, random)), 1, n, random)
    backbone = n if recipe.shape == "path" else (n + 1) // 2
    edges = [(k - 1, k) for k in range(1, backbone)]
    return edges + [(_below(backbone, random), leaf) for leaf in range(backbone, n)]


def _unicycle_edges(recipe: Recipe, ring: int, random: Random) -> Edges:
    """The shape is that of the trees on the cycle."""
    edges = [(k, (k + 1) % ring) for k in range(ring)]
    if recipe.shape == "uniform":
        return edges + _uniform_forest(ring, recipe.n, random)
    if recipe.shape == "caterpillar":
        return edges + [(_below(ring, random), leaf) for leaf in range(ring, recipe.n)]
    roots = list(range(ring)) if recipe.shape == "path" else [_below(ring, random) for _ in "abcd"]
    return edges + _legs(roots, ring, recipe.n, random)


def _legs(tips: list[int], first: int, n: int, random: Random) -> Edges:
    edges = []
    for vertex in range(first, n):
        leg = _below(len(tips), random)
        edges.append((tips[leg], vertex))
        tips[leg] = vertex
    return edges


def _uniform_forest(roots: int, n: int, random: Random) -> Edges:
    """Wilson's loop-erased walks: every forest on the first vertices is equally likely."""
    attached = [vertex < roots for vertex in range(n)]
    toward_root = [0] * n
    edges: Edges = []
    for start in range(roots, n):
        vertex = start
        while not attached[vertex]:
            toward_root[vertex] = _below(n, random)
            vertex = toward_root[vertex]
        vertex, branch = start, []
        while not attached[vertex]:
            attached[vertex] = True
            branch.append((toward_root[vertex], vertex))
            vertex = toward_root[vertex]
        edges += reversed(branch)
    return edges


def _scatter(n: int, spacing: float, random: Random) -> list[tuple[float, float]]:
    side = 1.5 * spacing * math.sqrt(n)
    return [
        (round(1.3 * side * random.random(), 2), round(side / 1.3 * random.random(), 2))
        for _ in range(n)
    ]


def _join_points(points: list[tuple[float, float]], ring: int) -> Edges:
    """The minimum spanning tree, and an edge that closes a cycle of as near `ring` as it can."""
    edges = spanning_tree_of_points(np.array(points), "euclidean")
    if ring:
        tree = nx.Graph(edges)
        start = list(nx.single_source_shortest_path_length(tree, 0))[-1]
        hops = nx.single_source_shortest_path_length(tree, start)
        end = min(
            hops, key=lambda v: (abs(hops[v] + 1 - ring), math.dist(points[start], points[v]))
        )
        edges.append((start, end))
    return edges


def _unfold(edges: Edges, lengths: list[float], random: Random) -> list[tuple[float, float]]:
    """Positions that agree with the lengths. Each edge must come after its parent's."""
    points, headings = [(0.0, 0.0)] * (len(edges) + 1), [0.0] * (len(edges) + 1)
    taken = [False] * len(points)
    for (parent, child), length in zip(edges, lengths, strict=True):
        turn = (random.random() - 0.5) * 1.6
        if taken[parent]:  # later branches leave to the side
            turn += math.copysign(1.2, turn)
        taken[parent], headings[child] = True, headings[parent] + turn
        x, y = points[parent]
        x, y = x + length * math.cos(headings[child]), y + length * math.sin(headings[child])
        points[child] = round(x, 9), round(y, 9)
    return points
