"""The saved instance: node-link JSON with a format version and the shortcut lengths."""

from __future__ import annotations

import json
import math
from collections import deque
from collections.abc import Callable, Hashable, Iterator
from numbers import Integral, Real
from typing import Any, get_args

import networkx as nx

from solver.errors import InputError
from solver.formats.rules.edge_lengths import checked_length
from solver.formats.rules.wording import quote
from solver.lengths import Length, RuleKind, ShortcutRule

VERSION_KEY = "doat_format"
VERSION = 1
COORDINATE_KINDS = ("geographic", "plane", "screen")


def write_graph(graph: nx.Graph) -> str:
    """The graph as JSON that `parse_graph` and `networkx.node_link_graph` both read."""
    about: dict[str, Any] = {VERSION_KEY: VERSION}
    about |= {
        k: graph.graph[k] for k in ("name", "description", "coordinates") if graph.graph.get(k)
    }
    if (rule := graph.graph.get("shortcut_lengths")) is not None:
        about["shortcut_lengths"] = _rule_as_json(rule)
    vertices = [
        {"id": vertex} | {key: data[key] for key in ("label", "pos") if data.get(key) is not None}
        for vertex, data in graph.nodes(data=True)
    ]
    edges = [
        {"source": u, "target": v, "weight": graph[u][v].get("weight", 1)}
        for u, v in _edges_as_inserted(graph)
    ]
    encode = json.JSONEncoder(
        ensure_ascii=False, allow_nan=False, separators=(",", ":"), default=_as_json
    ).encode
    try:
        return (
            f'{{"directed":false,"multigraph":false,\n"graph":{encode(about)},\n'
            f'"nodes":{encode(vertices)},\n"edges":{encode(edges)}}}\n'
        ).replace("\ufeff", "\\ufeff")  # or it would be taken for a byte-order mark
    except (TypeError, ValueError) as error:
        raise InputError(f"The graph cannot be saved as JSON: {error}.") from None


def _as_json(value: Any) -> Any:
    if hasattr(value, "tolist"):  # NumPy's numbers and arrays
        return value.tolist()
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value)
    raise TypeError(f"{quote(value)} is neither text nor a number")


def _edges_as_inserted(graph: nx.Graph) -> Iterator[tuple[Hashable, Hashable]]:
    """The edges in an order that gives each vertex its neighbours in the same order again.

    Ties are broken by that order, so `graph.edges` could come back as a different lesson.
    """
    waiting = {vertex: deque(neighbours) for vertex, neighbours in graph.adjacency()}
    to_visit = list(reversed(waiting))
    while to_visit:
        u = to_visit.pop()
        while waiting[u] and waiting[v := waiting[u][0]][0] == u:
            yield u, v
            waiting[u].popleft()
            if u != v:
                waiting[v].popleft()
                to_visit.append(v)
    for u in graph:  # a view of a graph can list neighbours in an order that no insertion gives
        yield from ((u, v) for v in waiting.pop(u) if v in waiting)


def _rule_as_json(rule: ShortcutRule) -> dict[str, Any]:
    def finite(length: Length) -> Length | None:
        return None if length == math.inf else length

    fields: dict[str, Any] = {"kind": rule.kind}
    if rule.value or rule.kind == "constant":
        fields["value"] = finite(rule.value)
    fields |= {key: getattr(rule, key) for key in ("seed", "low", "high") if getattr(rule, key)}
    if rule.pairs:
        fields["pairs"] = [[u, v, finite(length)] for (u, v), length in rule.pairs.items()]
    return fields


def check_version(about: dict[str, Any]) -> None:
    version = about[VERSION_KEY]
    if type(version) is not int or version < 1:
        raise InputError(f"The format version {VERSION_KEY!r} is {quote(version)}, not {VERSION}.")
    if version > VERSION:
        raise InputError(
            f"The file was saved in format version {version}, and this program reads up to "
            f"version {VERSION}. Update doat-explorer to open it."
        )


def saved_attributes(about: dict[str, Any], find: Callable[[Any], Hashable]) -> dict[str, Any]:
    """The graph attributes of a saved file. `find` gives the vertex with an id, or None."""
    attributes: dict[str, Any] = {}
    if isinstance(about.get("description"), str):
        attributes["description"] = about["description"]
    if (kind := about.get("coordinates")) is not None:
        if kind not in COORDINATE_KINDS:
            raise InputError(f"'coordinates' is {quote(kind)}, not one of {COORDINATE_KINDS}.")
        attributes["coordinates"] = kind
    if (fields := about.get("shortcut_lengths")) is not None:
        attributes["shortcut_lengths"] = _read_rule(fields, find)
    return attributes


def _read_rule(fields: Any, find: Callable[[Any], Hashable]) -> ShortcutRule:
    kinds = get_args(RuleKind)
    if not isinstance(fields, dict) or fields.get("kind") not in kinds:
        raise InputError(f"'shortcut_lengths' needs a 'kind', one of {', '.join(kinds)}.")
    if fields["kind"] == "constant" and "value" not in fields:
        raise InputError("Constant 'shortcut_lengths' need a 'value'.")
    seed, low, high = (fields.get(key, 0) for key in ("seed", "low", "high"))
    if any(type(number) is not int for number in (seed, low, high)) or not 0 <= low <= high < 2**59:
        raise InputError("'shortcut_lengths' needs integers 'seed' and 0 ≤ 'low' ≤ 'high' < 2⁵⁹.")
    listed = fields.get("pairs", [])
    pairs: dict[tuple[Hashable, Hashable], Length] = {}
    for entry in listed if isinstance(listed, list) else [listed]:
        if not isinstance(entry, list) or len(entry) != 3:
            raise InputError(f"The shortcut {quote(entry)} is not of the form [u, v, length].")
        u, v = find(entry[0]), find(entry[1])
        if u is None or v is None:
            raise InputError(f"The shortcut {quote(entry)} names a vertex that the file lacks.")
        length = _shortcut_length(entry[2], f"the shortcut {quote(u)} – {quote(v)}")
        if pairs.get((u, v), length) != length or pairs.get((v, u), length) != length:
            raise InputError(f"The shortcut {quote(u)} – {quote(v)} has two different lengths.")
        pairs[u, v] = length
    value = _shortcut_length(fields.get("value", 0), "a shortcut")
    return ShortcutRule(fields["kind"], value, seed, low, high, pairs)


def _shortcut_length(value: Any, place: str) -> Length:
    return math.inf if value is None else checked_length(value, place, infinite=True)
