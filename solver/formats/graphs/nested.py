"""A tree of nested objects, as D3's hierarchies are: {"name": "A", "children": [{"name": "B"}]}."""

from __future__ import annotations

from typing import Any

from solver.formats.rules import limits
from solver.formats.rules.draft import Draft, distinct_ids
from solver.formats.rules.vocabulary import end_columns

CHILD_KEYS = ("children", "_children", "kids", "subtrees", "branches", "nodes", "left", "right")
NAME_KEYS = ("id", "name", "label", "title", "text", "key", "val", "value", "data")


def _roots(document: Any) -> list[Any]:
    if isinstance(document, dict) and len(document) == 1 and not _is_parent(document):
        (document,) = document.values()  # as in {"root": {…}}
    return document if isinstance(document, list) else [document]


def is_nested(document: Any) -> bool:
    return any(map(_is_parent, _roots(document)[:100]))


def read_nested(document: Any) -> Draft:
    """A child's attributes also belong to the edge up to its parent."""
    found: list[tuple[dict[str, Any], int | None]]
    found = [(_as_object(root), None) for root in _roots(document)]
    for index, (item, _) in enumerate(found):  # which grows meanwhile
        found += [(_as_object(child), index) for child in _children(item)]
        limits.check_limit(len(found), limits.MAX_VERTICES, "vertices")

    draft = Draft(distinct_ids([_name(item) for item, _ in found], "node"), format="json")
    vertices = list(draft.vertices)
    for vertex, (item, parent) in zip(vertices, found, strict=True):
        values = {key: value for key, value in item.items() if _is_plain(value)}
        draft.vertices[vertex] |= values
        if parent is not None:
            draft.add_edge(vertices[parent], vertex, values)
    return draft


def _is_plain(value: Any) -> bool:
    return type(value) in (str, int, float)


def _as_object(item: Any) -> dict[str, Any]:
    return item if isinstance(item, dict) else {"name": str(item)}


def _name(item: dict[str, Any]) -> str:
    values = {key.lower(): value for key, value in item.items() if _is_plain(value)}
    return next((str(values[key]) for key in NAME_KEYS if key in values), "")


def _children(item: dict[str, Any]) -> list[Any]:
    held = [value for key, value in item.items() if key.lower() in CHILD_KEYS]
    groups = (
        value if isinstance(value, list) else [value] * (type(value) is dict) for value in held
    )
    return [child for group in groups for child in group if child is not None]


def _is_parent(item: Any) -> bool:
    """Not node-link JSON, an edge, or a dict of neighbours with a vertex called 'left'."""
    if not isinstance(item, dict) or not {"edges", "links", "elements"}.isdisjoint(item):
        return False
    has_list = isinstance(item.get("children"), list)
    if end_columns(list(item)) and not has_list:
        return False
    return dict in map(type, _children(item)) and (has_list or bool(_name(item)))
