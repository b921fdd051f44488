"""A tree of nested objects, as in D3: {"name": "A", "children": [{"name": "B"}]}."""

from __future__ import annotations

from typing import Any

from solver.formats.rules import limits
from solver.formats.rules.draft import Draft, distinct_ids
from solver.formats.rules.vocabulary import end_columns

CHILD_KEYS = {"children", "_children", "kids", "subtrees", "branches", "nodes", "left", "right"}
NAME_KEYS = ("id", "name", "label", "title", "text", "key", "val", "value", "data")

Item = dict[str, Any]


def is_nested(document: Any) -> bool:
    return any(map(_child_keys, _roots(document)[:100]))


def read_nested(document: Any) -> Draft:
    """A child's attributes also belong to the edge up to its parent."""
    roots = _roots(document)
    keys = CHILD_KEYS.union(*map(_child_keys, roots[:100]))
    found: list[tuple[Item, int | None]] = [(_as_item(root), None) for root in roots]
    for index, (item, _) in enumerate(found):  # which grows meanwhile
        held = (value for key, value in item.items() if key.lower() in keys)
        found += [(_as_item(child), index) for value in held for child in _children_in(value)]
        limits.check_limit(len(found), limits.MAX_VERTICES, "vertices")

    draft = Draft(distinct_ids([_name(item) for item, _ in found], "node"), format="json")
    draft.has_vertex_rows = True
    vertices = list(draft.vertices)
    for vertex, (item, parent) in zip(vertices, found, strict=True):
        values = _plain_values(item)
        draft.vertices[vertex] |= values
        if parent is not None:
            draft.add_edge(vertices[parent], vertex, values)
    return draft


def _roots(document: Any) -> list[Any]:
    if isinstance(document, dict) and len(document) == 1 and not _child_keys(document):
        (document,) = document.values()  # as in {"root": {…}}
    return document if isinstance(document, list) else [document]


def _child_keys(item: Any) -> set[str]:
    """Those that are called so, or under which a list holds objects with that key again.

    None in node-link JSON, an edge, or a dict of neighbours with a vertex called 'left'.
    """
    if not isinstance(item, dict) or not {"edges", "links", "elements"}.isdisjoint(item):
        return set()
    is_vertex = bool(_name(item)) and not end_columns(list(item))
    keys = set()
    for key, value in item.items():
        objects = [child for child in _children_in(value) if isinstance(child, dict)]
        is_list, is_called = isinstance(value, list), key.lower() in CHILD_KEYS
        recurs = is_list and any(isinstance(child.get(key), list) for child in objects)
        if objects and (recurs or (is_called and is_vertex) or (is_list and key == "children")):
            keys.add(key.lower())
    return keys


def _children_in(value: Any) -> list[Any]:
    if isinstance(value, list):
        return [child for child in value if child is not None]
    return [value] if isinstance(value, dict) else []


def _as_item(child: Any) -> Item:
    return child if isinstance(child, dict) else {"name": str(child)}


def _plain_values(item: Item) -> Item:
    return {key: value for key, value in item.items() if type(value) in (str, int, float)}


def _name(item: Item) -> str:
    values = {key.lower(): value for key, value in _plain_values(item).items()}
    named = [str(values[key]) for key in NAME_KEYS if key in values]
    texts = [value for value in values.values() if isinstance(value, str)]
    return [*named, *texts, ""][0]
