"""The paper's oracle for shortcut lengths, made from any kind of `lengths`."""

from __future__ import annotations

import math
import zlib
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from numbers import Number
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from solver.errors import InputError
from solver.lengths import geometry
from solver.lengths.numbers import (
    LARGEST_TOTAL,
    Indices,
    Length,
    LengthArray,
    as_length,
    as_length_array,
    is_less,
)
from solver.lengths.rule import ShortcutRule
from solver.lengths.square_table import SquareTable

# The lengths from one numbered vertex to several others. Infinity forbids a shortcut.
Oracle = Callable[[int, Indices], LengthArray]
Vertices = Sequence[Hashable]

_SAMPLED_EDGES = 32
_LARGEST_BLUR = 1.5e-6  # of coordinates with six decimals
_KINDS = (
    "a number, a function (u, v), a mapping from pairs, a dict of dicts, a square array, "
    '"euclidean" or "great-circle"'
)


@dataclass(frozen=True)
class ConstantOracle:
    """Every shortcut has the same length, which the fast method makes use of."""

    length: Length

    def __call__(self, u: int, others: Indices) -> LengthArray:
        single = as_length_array([self.length], lambda _: "a shortcut", infinite=True)
        return single.repeat(len(others))


class MetricOracle:
    """Distances between positions. The fast method makes use of their triangle inequality."""

    def __init__(self, metric: geometry.Metric, graph: nx.Graph) -> None:
        points = geometry.embed(geometry.positions(graph, metric), metric)
        # A power of two rescales without rounding, and keeps the squares within range.
        self._scale = 2.0 ** (math.frexp(np.abs(points).max())[1] - 1)
        self._axes, self._metric = np.ascontiguousarray(points.T / self._scale), metric
        blur = np.array([16 * np.finfo(float).eps * self._scale])
        self.rounding: float = geometry.chord_to_distance(blur, metric).item()  # of one distance
        self.blur = self._blur_of_whole_edges(graph) if metric == "euclidean" else 0

    def _blur_of_whole_edges(self, graph: nx.Graph) -> float:
        """How far rounded coordinates put a distance from the one that is meant.

        Edges of 3.9999999996 and 7.0000000003 show it. It is 0 unless most edges are like these.
        """
        edges = islice(graph.edges(), _SAMPLED_EDGES)
        lines = [math.dist(*(map(float, graph.nodes[end]["pos"]) for end in e)) for e in edges]
        errors = [abs(math.remainder(line, 1)) for line in lines if 0.5 < line < math.inf]
        slight = [error for error in errors if error < _LARGEST_BLUR]
        is_blurred = 2 * len(slight) > len(errors) and max(slight) > self.rounding
        return 4 * max(slight) if is_blurred else 0

    def __call__(self, u: int, others: Indices) -> LengthArray:
        return self.between(np.array([u]), others)

    def _by_chord(self, starts: Indices, ends: Indices) -> LengthArray:
        """Nearly opposite points on the globe get only half the digits."""
        squares = self._axes.take(ends, axis=1)
        squares -= self._axes.take(starts, axis=1)
        squares *= squares
        return geometry.chord_to_distance(np.sqrt(squares.sum(axis=0)) * self._scale, self._metric)

    def between(self, starts: Indices, ends: Indices) -> LengthArray:
        """From each start to the end in the same place, or from the only start to all."""
        found = self._by_chord(starts, ends)
        if self._metric == "great-circle" and (far := found > geometry.NEARLY_OPPOSITE_KM).any():
            pairs = (side[far] for side in np.broadcast_arrays(starts, ends))
            found[far] = geometry.by_antipode(*(self._axes.T[side] * self._scale for side in pairs))
        return found

    def advance(self, u: int, v: int, others: Indices) -> LengthArray:
        """How far each vertex lies in the direction from u to v. No edge advances by more than
        its length.
        """
        points, heading = self._axes.take(others, axis=1), self._axes[:, v] - self._axes[:, u]
        if not (norm := math.hypot(*heading)):
            return np.zeros(len(others))
        heading = heading[:, None] / norm
        if self._metric == "euclidean":
            return (heading * (points - self._axes[:, [u]])).sum(axis=0) * self._scale
        ahead = (heading * points).sum(axis=0)  # as a latitude, with the pole straight ahead
        aside = np.linalg.norm(points - heading * ahead, axis=0)
        return geometry.EARTH_RADIUS_KM * np.arctan2(ahead, aside)


def blur_of(oracle: Oracle) -> float:
    """By this much, rounded coordinates can make a shortcut seem shorter than it is."""
    return getattr(oracle, "blur", 0)


def make_oracle(
    lengths: Any, graph: nx.Graph, vertices: Vertices, weight: Any = "weight"
) -> Oracle:
    """Check `lengths` as far as can be done without calling it."""
    if isinstance(lengths, ShortcutRule):
        return _from_rule(lengths, graph, vertices)
    if isinstance(lengths, str):
        if lengths not in ("euclidean", "great-circle"):
            raise InputError(f"Unknown shortcut lengths {lengths!r}. Give {_KINDS}.")
        return MetricOracle("euclidean" if lengths == "euclidean" else "great-circle", graph)
    if isinstance(lengths, Number | Decimal):
        return ConstantOracle(as_length(lengths, "every shortcut", infinite=True))
    if isinstance(lengths, Mapping):
        return _with_listed_pairs(ConstantOracle(math.inf), _by_pair(lengths, weight), vertices)
    if callable(lengths):
        return _from_function(lengths, vertices)
    if isinstance(lengths, Sequence) or hasattr(lengths, "__array__"):
        return _from_table(SquareTable(lengths, vertices), vertices)
    raise InputError(f"Shortcut lengths must be {_KINDS}, not {type(lengths).__name__}.")


def _from_rule(rule: ShortcutRule, graph: nx.Graph, vertices: Vertices) -> Oracle:
    if rule.kind == "random":
        oracle: Oracle = RandomOracle(rule, vertices)
    else:
        plain = {"constant": rule.value, "table": math.inf}.get(rule.kind, rule.kind)
        oracle = make_oracle(plain, graph, vertices)
    return _with_listed_pairs(oracle, rule.pairs.items(), vertices) if rule.pairs else oracle


def _places(vertices: Vertices, u: int, others: Sequence[int] | Indices) -> Callable[[int], str]:
    return lambda k: f"shortcut ({vertices[u]!r}, {vertices[others[k]]!r})"


def _from_function(function: Callable[[Any, Any], Any], vertices: Vertices) -> Oracle:
    def ask(u: int, others: Indices) -> LengthArray:
        answers = [function(vertices[u], vertices[v]) for v in others.tolist()]
        return as_length_array(answers, _places(vertices, u, others), infinite=True)

    return ask


def _by_pair(lengths: Mapping[Any, Any], weight: Any) -> Iterable[tuple[Any, Any]]:
    """Also from a dict of dicts, which holds lengths or, as in networkx, edge attributes."""
    for key, value in lengths.items():
        if not isinstance(value, Mapping):
            yield key, value
            continue
        for other, length in value.items():
            if isinstance(length, Mapping) and callable(weight):
                length = weight(key, other, length)
                length = math.inf if length is None else length
            elif isinstance(length, Mapping):
                length = length.get(weight, 1)
            yield (key, other), length


@dataclass(frozen=True)
class _ListedOracle:
    rows: dict[int, dict[int, Length]]
    otherwise: Oracle
    vertices: Vertices
    blur: float

    def __call__(self, u: int, others: Indices) -> LengthArray:
        defaults = self.otherwise(u, others)
        if u not in self.rows:
            return defaults
        answers = list(map(self.rows[u].get, others.tolist(), defaults.tolist()))
        return as_length_array(answers, _places(self.vertices, u, others), infinite=True)


def _with_listed_pairs(
    otherwise: Oracle, pairs: Iterable[tuple[Any, Any]], vertices: Vertices
) -> Oracle:
    number = {vertex: k for k, vertex in enumerate(vertices)}
    rows: dict[int, dict[int, Length]] = defaultdict(dict)
    for pair, value in pairs:
        if not isinstance(pair, tuple | frozenset) or len(pair) != 2:
            raise InputError(f"The key {pair!r} of the shortcut lengths is not a pair of vertices.")
        one, other = pair
        if one not in number or other not in number:
            stranger = other if one in number else one
            raise InputError(
                f"The {_name(pair)} names {stranger!r}, which is not a vertex of the tree."
            )
        u, v = number[one], number[other]
        is_plain = type(value) in (int, float) and 0 <= value <= LARGEST_TOTAL  # a table is long
        length = value if is_plain else as_length(value, _name(pair), infinite=True)
        if (known := rows[u].setdefault(v, length)) != length:
            _require_agreement(known, length, _name(pair))
        rows[v].setdefault(u, length)
    return _ListedOracle(rows, otherwise, vertices, blur_of(otherwise))


def _name(pair: Iterable[Hashable]) -> str:
    return f"shortcut {tuple(pair)!r}"


def _require_agreement(one_way: Length, other_way: Length, place: str) -> None:
    if is_less(min(one_way, other_way), max(one_way, other_way)):
        raise InputError(f"The {place} has two lengths: {one_way} and, turned round, {other_way}.")


def _from_table(table: SquareTable, vertices: Vertices) -> Oracle:
    for u in range(len(vertices)):  # row by row, to stay within O(n) space
        later = np.arange(u + 1, len(vertices))
        place = _places(vertices, u, later)
        row, column = table.read(u, later, place), table.read(later, u, place)
        for k in np.flatnonzero(row != column).tolist():
            _require_agreement(row.item(k), column.item(k), place(k))
    return lambda u, others: table.read(u, others, _places(vertices, u, others))


class RandomOracle:
    """A hash of the seed and the two names. Saved graphs rely on it: it must never change."""

    def __init__(self, rule: ShortcutRule, vertices: Vertices) -> None:
        names = (f"{rule.seed}:{vertex}".encode(errors="replace") for vertex in vertices)
        self._keys = _scramble(np.fromiter(map(zlib.crc32, names), np.uint64))
        self._low, self._choices = rule.low, np.uint64(rule.high - rule.low + 1)

    def __call__(self, u: int, others: Indices) -> LengthArray:
        return self._lengths(self._keys[others] + self._keys[u])

    def tabulated(self) -> Oracle:
        """The same in O(n²) space. For a small tree, one call costs about as much as all pairs."""
        table = self._lengths(self._keys[:, None] + self._keys)
        return lambda u, others: table[u][others]

    def _lengths(self, sums: NDArray[np.uint64]) -> LengthArray:
        return (_scramble(sums) % self._choices).astype(np.int64) + self._low


def _scramble(keys: NDArray[np.uint64]) -> NDArray[np.uint64]:
    """The output function of SplitMix64."""
    keys = (keys ^ (keys >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    keys = (keys ^ (keys >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return keys ^ (keys >> np.uint64(31))
