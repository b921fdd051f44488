"""Node-link JSON, as networkx, D3, graphology, vis.js and Cytoscape write it.

`networkx.node_link_graph` would make a new vertex of a mistyped id and keep the last of parallel
edges, so only the JSON itself is left to a library.
"""

from __future__ import annotations

import json
import re
from collections.abc import Hashable
from itertools import accumulate
from typing import Any

from solver.errors import InputError
from solver.formats import saved
from solver.formats.graphs.nested import is_nested, read_nested
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.options import unreadable
from solver.formats.rules.vocabulary import end_columns
from solver.formats.rules.wording import quote

NOT_STRUCTURE = bytes(byte for byte in range(256) if byte not in b'"[]{}')
DEPTH_CHANGE = {ord("["): 1, ord("{"): 1, ord("]"): -1, ord("}"): -1}
ESCAPED_SURROGATE = re.compile(r"\\u[dD][89a-fA-F]")
ATTRIBUTE_HOLDERS = ("attributes", "data", "properties", "metadata")


def read_node_link(text: str) -> Draft:
    return draft_of_document(load_json(text))


def draft_of_document(document: Any) -> Draft:
    if is_nested(document):
        return read_nested(document)
    if isinstance(document, list) and document:
        document = {"elements": document} if is_element(document[0]) else {"edges": document}
    if isinstance(document, dict) and "elements" in document and "edges" not in document:
        document = _from_cytoscape(document)
    if not isinstance(document, dict):
        raise unreadable("JSON without 'nodes' and 'edges'")
    about = document["graph"] if isinstance(document.get("graph"), dict) else {}
    is_saved = saved.VERSION_KEY in about
    if is_saved:
        saved.check_version(about)
    lists = [key for key in ("edges", "links") if key in document]
    if not lists:
        raise unreadable("JSON without 'edges' or 'links'")
    if (
        len(lists) == 2
        and all(document[k] for k in lists)
        and document["edges"] != document["links"]
    ):
        raise InputError("The JSON has both 'edges' and 'links'. Keep only one of them.")

    draft = Draft(directed=document.get("directed") is True, format="json")
    _read_vertices(draft, _objects(document, "nodes" if "nodes" in document else "vertices"))
    _read_edges(draft, _objects(document, max(lists, key=lambda key: bool(document[key]))))
    _read_cytoscape_drawing(draft)
    if isinstance(about.get("name"), str):
        draft.attributes["name"] = about["name"]
    if is_saved:
        draft.attributes |= saved.saved_attributes(about, lambda value: _find(draft, value))
    return draft


def is_element(item: Any) -> bool:
    return isinstance(item, dict) and "data" in item and not end_columns(list(item))


def _from_cytoscape(document: dict[str, Any]) -> dict[str, Any]:
    """Its elements come as nodes and edges apart, or in one list."""
    elements = document["elements"]
    if not isinstance(elements, dict):
        elements = {"nodes": [], "edges": []}
        for item in _objects(document, "elements"):
            is_edge = isinstance(item, dict) and "source" in flattened(dict(item))
            elements["edges" if is_edge else "nodes"].append(item)
    return {"edges": [], "graph": document.get("data")} | document | elements


def _read_cytoscape_drawing(draft: Draft) -> None:
    for vertex, attributes in draft.vertices.items():
        if isinstance(at := attributes.get("position"), dict) and {"x", "y"} <= at.keys():
            draft.screen[vertex], draft.screen_y_downward = (at["x"], at["y"]), True
    if draft.edges:
        draft.drop_groups(_as_id(a["parent"]) for a in draft.vertices.values() if "parent" in a)


def load_json(text: str) -> Any:
    limits.check_limit(text.count(","), limits.MAX_VALUES, "values")
    # The decoder recurses, so the depth is measured first, from the brackets outside strings.
    unescaped = text.encode().replace(b"\\\\", b"").replace(b'\\"', b"")
    structure = unescaped.translate(None, NOT_STRUCTURE).replace(b'""', b"")
    brackets = b"".join(structure.split(b'"')[::2])
    limits.check_nesting(max(accumulate(map(DEPTH_CHANGE.__getitem__, brackets)), default=0))
    try:
        document = json.loads(text)
        if ESCAPED_SURROGATE.search(text):
            json.dumps(document, ensure_ascii=False).encode()
    except json.JSONDecodeError as error:
        raise InputError(
            f"Line {error.lineno}, column {error.colno}: this is not valid JSON ({error.msg})."
        ) from None
    except UnicodeEncodeError as error:
        half = error.object[error.start]
        raise InputError(f"The JSON holds {half!a}, which is only half a character.") from None
    except ValueError:
        raise InputError("The JSON holds a number with thousands of digits.") from None
    return document


def _objects(document: dict[str, Any], key: str) -> list[Any]:
    items = document.get(key, [])
    if not isinstance(items, list):
        raise InputError(f"In node-link JSON {key!r} is a list, but here it is {quote(items)}.")
    return items


def flattened(item: dict[str, Any]) -> dict[str, Any]:
    for holder in ATTRIBUTE_HOLDERS:
        if isinstance(item.get(holder), dict):
            item = item.pop(holder) | item
    return item


def _as_id(value: Any) -> Hashable:
    """The vertex that a JSON value stands for, or None. networkx writes tuples as lists."""
    if type(value) in (str, int) or (type(value) is float and abs(value) < float("inf")):
        return value
    if type(value) is list and None not in (parts := tuple(map(_as_id, value))):
        return parts
    return None


def _find(draft: Draft, value: Any) -> Hashable:
    vertex = _as_id(value)
    return vertex if vertex in draft.vertices else None


def _read_vertices(draft: Draft, items: list[Any]) -> None:
    objects = [flattened(item) if isinstance(item, dict) else {"id": item} for item in items]
    id_key = next(
        (k for k in ("id", "Id", "ID", "key") if any(k in item for item in objects)), None
    )
    for index, item in enumerate(objects):
        vertex = _as_id(item.pop(id_key, None)) if id_key else index
        if vertex is None:
            raise InputError(f"Node {index + 1} has no {id_key!r} that is text or a number.")
        draft.declare_vertex(vertex, item, f"Node {index + 1}")


def _read_edges(draft: Draft, items: list[Any]) -> None:
    source, target = "source", "target"
    if items and isinstance(items[0], dict) and not {source, target} <= items[0].keys():
        keys = list(items[0])
        if ends := end_columns(keys):
            source, target = keys[ends[0]], keys[ends[1]]
    for number, item in enumerate(items, 1):
        if isinstance(item, list) and len(item) == 4 and isinstance(item[3], dict):
            del item[2]  # the key of an edge in a multigraph
        if isinstance(item, list) and len(item) in (2, 3):
            rest = item[2] if len(item) == 3 else {}
            values = rest if isinstance(rest, dict) else {"weight": rest}
            item = values | {source: item[0], target: item[1]}
        values = flattened(item) if isinstance(item, dict) else {}
        u, v = _end(values.pop(source, None)), _end(values.pop(target, None))
        if u is None or v is None:
            lacking = source if u is None else target
            raise InputError(f"Edge {number} has no {lacking!r} that is text or a number.")
        draft.add_edge(u, v, values)
    if draft.vertices:
        _match_ends(draft)
    draft.require_declared_ends()


def _end(value: Any) -> Hashable:
    return _as_id(value.get("id") if isinstance(value, dict) else value)  # D3 embeds the node


def _match_ends(draft: Draft) -> None:
    """Edges name vertices by id; failing that, all by id as text, by name, or by position."""
    ends = {end for edge in draft.edges for end in edge}
    if ends <= draft.vertices.keys() and float not in set(map(type, ends)):
        return
    vertices = list(draft.vertices)
    spellings: list[tuple[list[Any], bool]] = [
        (vertices, False),
        ([str(vertex) for vertex in vertices], True),
        ([_as_id(data.get("name", data.get("label"))) for data in draft.vertices.values()], False),
    ]
    if not any(str(vertex).isdigit() for vertex in vertices):
        spellings.append((list(range(len(vertices))), False))
    for keys, as_text in spellings:
        vertex_of = dict(zip(keys, vertices, strict=True))
        found = {end: vertex_of.get(str(end) if as_text else end) for end in ends}
        if len(vertex_of) == len(vertices) and None not in found.values():
            draft.edges = [(found[u], found[v]) for u, v in draft.edges]
            return
