"""A list of records is a table whose header is their keys."""

from __future__ import annotations

import re
from collections.abc import Hashable
from typing import Any

from solver.formats.graphs.nested import is_nested
from solver.formats.graphs.node_link import flattened, is_element
from solver.formats.rules import limits
from solver.formats.rules.numerals import TypedNumber
from solver.formats.rules.vocabulary import end_columns, words
from solver.formats.tables.cells import Table, trimmed

STRUCTURE = re.compile(r'"(?>(?:[^"\\]++|\\.)*)"|[{}\n]')


def table_of_records(document: Any, place: str | list[int], *, is_asked_for: bool) -> Table | None:
    """`place` is the JSON, or the line of each record. Plain edges are left to node-link JSON."""
    if not isinstance(document, list) or set(map(type, document)) != {dict}:
        return None
    if is_nested(document):
        return None
    first = list(flattened(dict(document[0])))
    ends = end_columns(first)
    are_edges = ends and not any("parent" in words(first[k]) for k in ends)
    if is_element(document[0]) or (are_edges and not is_asked_for):
        return None
    records = [flattened(dict(record)) for record in document]
    keys = list(dict.fromkeys(key for record in records for key in record))
    limits.check_limit(len(keys) * len(records), limits.MAX_VALUES, "cells")
    if len(keys) < 2 or not all(keys):
        return None
    ids: dict[str, Hashable] = {}
    rows = [keys, *([_cell(record.get(key), ids) for key in keys] for record in records)]
    lines = _lines_of_records(place) if isinstance(place, str) else place
    table = Table(rows, [0, *lines], ",", is_literal=True, ids=ids)
    return trimmed(table.only([k for k, row in enumerate(rows) if any(row)]))


def _cell(value: Any, ids: dict[str, Hashable]) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, dict):
        return _cell(value["id"], ids) if "id" in value else "{…}"
    if type(value) is int or (type(value) is float and abs(value) < float("inf")):
        ids.setdefault(str(value), value)
        return TypedNumber(value)
    return str(value)


def _lines_of_records(text: str) -> list[int]:
    lines, line, depth = [], 1, 0
    for sign in (match[0][0] for match in STRUCTURE.finditer(text)):
        if sign == "{" and not depth:
            lines.append(line)
        depth += (sign == "{") - (sign == "}")
        line += sign == "\n"
    return lines
