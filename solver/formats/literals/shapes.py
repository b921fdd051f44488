"""What a nested value says about a graph: rows of a table, lists of neighbours, or node-link."""

from __future__ import annotations

from typing import Any

from solver.errors import InputError
from solver.formats.graphs.nested import CHILD_KEYS, is_nested, read_nested
from solver.formats.graphs.node_link import draft_of_document
from solver.formats.literals.records import table_of_records
from solver.formats.literals.syntax import Group, Value, Word
from solver.formats.rules.draft import UNNAMED_LENGTH, Draft
from solver.formats.rules.numerals import TypedNumber, is_number, plain_number
from solver.formats.rules.options import ReadOptions, unreadable
from solver.formats.rules.vocabulary import NO_PARENT, end_columns
from solver.formats.tables.adjacency import Neighbour, NeighbourList, draft_of_lists, is_mutual
from solver.formats.tables.cells import Table
from solver.formats.tables.guesses.cutting import table_of
from solver.formats.tables.guesses.proposal import Proposal
from solver.formats.tables.tidying import is_typed_edge

CONSTANTS = {"True": True, "true": True, "False": False, "false": False, "None": None, "null": None}
GRAPH_WORDS = {"edges", "edge", "roads", "connections", "graph", "tree", "parent", "parents", "adj"}
NO_GRAPH = "a list or dictionary of something other than edges or neighbours"


def interpret(value: Group) -> Table | Draft:
    if not value.items:
        raise InputError(f"Line {value.line}: the list is empty.")
    groups = [item for item in value.items if isinstance(item, Group)]
    if value.keys:
        return _dictionary(value, groups)
    if not groups:
        return _flat(value)
    if len(groups) < len(value.items):
        raise unreadable(NO_GRAPH)
    if _is_keyed_by_name(groups[0]) or any(_has_attributes(row) for row in groups):
        document = [_plain(row) for row in groups]
        records = table_of_records(document, [row.line for row in groups], is_asked_for=False)
        return records or draft_of_document(document)
    if lists := _lists_by_index(groups):
        return draft_of_lists(lists)
    return _table([_cells(row) for row in groups], [row.line for row in groups])


def _table(rows: list[list[str]], lines: list[int]) -> Table:
    if [] in rows:
        raise InputError(f"Line {lines[rows.index([])]}: one of the inner lists is empty.")
    return Table(rows, lines, ",", is_literal=True)


def _dictionary(value: Group, groups: list[Group]) -> Table | Draft:
    names, lines = list(map(_text, value.keys)), [value.line] * len(value.keys)
    holds_objects = any(type(item) is Group and item.keys for g in groups for item in g.items)
    may_be_nested = (
        holds_objects
        or len(names) == 1
        or not {name.lower() for name in names}.isdisjoint(CHILD_KEYS)
    )
    if may_be_nested and is_nested(document := _plain(value)):
        return read_nested(document)
    if not groups:
        cells = list(map(_text, value.items))
        if all(isinstance(key, Group) for key in value.keys):  # {(u, v): length}
            return _table([_cells(Group("(", 0, [*pair])) for pair in _pairs(value)], lines)
        if not any(cell in names or cell.lower() in NO_PARENT for cell in {*cells[:20]}):
            raise unreadable(NO_GRAPH)
        return _table([["node", "parent"], *map(list, zip(names, cells, strict=True))], [0, *lines])
    mentioned = {_text(item) for group in groups for item in group.keys or group.items}
    if {"edges", "links", "elements"} & set(names) - mentioned:
        return draft_of_document(_plain(value))
    if len(names) == 1 and names[0] in GRAPH_WORDS:
        return interpret(groups[0])
    if len(groups) < len(names):
        raise unreadable(NO_GRAPH)
    if (
        end_columns(names)
        and mentioned.isdisjoint(names)
        and len({len(g.items) for g in groups}) < 2
    ):
        rows = [names, *map(list, zip(*(map(_text, g.items) for g in groups), strict=True))]
        return _table(rows, [value.line] * len(rows))  # the columns of a DataFrame
    if any(isinstance(key, Group) for key in value.keys) and _is_keyed_by_name(groups[0], "weight"):
        edges = [_plain(Group("(", 0, [*k.items, g])) for k, g in _pairs(value) if type(k) is Group]
        return draft_of_document(edges)  # {(u, v): {'weight': 3}}
    return draft_of_lists(_lists(names, groups, tuples_are_names=names[0].startswith("(")))


def _pairs(dictionary: Group) -> list[tuple[Value, Value]]:
    return list(zip(dictionary.keys, dictionary.items, strict=True))


def _flat(value: Group) -> Table:
    cells = list(map(_text, value.items))
    if not all(map(is_typed_edge, cells)):
        return _table([cells], [value.line])
    table = table_of(Proposal(ReadOptions()), "\n".join(cells))  # such as {1 <-> 2, 2 <-> 3}
    table.lines, table.is_literal = [value.line] * len(table.rows), True
    return table


def _lists(names: list[str], groups: list[Group], *, tuples_are_names: bool) -> list[NeighbourList]:
    def lists(*, length_first: bool) -> list[NeighbourList]:
        def neighbour(item: Value) -> Neighbour:
            if isinstance(item, str) or (tuples_are_names and not _holds_group(item)):
                return _text(item), {}
            if len(item.items) != 2:
                raise InputError(f"Line {item.line}: {_text(item):.50} is no (neighbour, length).")
            name, length = item.items[::-1] if length_first else item.items
            return _text(name), _values(length)

        return [
            NeighbourList(
                name,
                [(_text(key), _values(item)) for key, item in _pairs(group)]
                if group.keys
                else list(map(neighbour, group.items)),
                group.line,
            )
            for name, group in zip(names, groups, strict=True)
        ]

    usual = lists(length_first=False)
    lengths = (v.get(UNNAMED_LENGTH, 1) for each in usual for _, v in each.neighbours)
    if is_mutual(usual):
        return usual
    turned = lists(length_first=True)  # as a heap needs them
    return turned if is_mutual(turned) or not all(map(is_number, lengths)) else usual


def _lists_by_index(groups: list[Group]) -> list[NeighbourList] | None:
    """The k-th list holds the neighbours of k, unless the lists look like rows of a table."""
    widths = {len(group.items) for group in groups}
    nested = all(
        g.keys or (g.bracket != "(" and all(type(i) is Group for i in g.items)) for g in groups
    )
    if not nested and (min(widths) > 1 or any(map(_holds_group, groups))):
        is_ring = widths == {2} and len(groups) > 3  # here only the ends can tell
        if not is_ring or any(map(_holds_group, groups)):
            return None
    numbers = list(map(str, range(len(groups))))
    lists = _lists(numbers, groups, tuples_are_names=False)
    named = [[name for name, _ in each.neighbours] for each in lists]
    mentioned = {name for names in named for name in names}
    is_plain = all(
        len(set(n)) == len(n) and k not in n for k, n in zip(numbers, named, strict=True)
    )
    if not (is_plain and mentioned <= set(numbers) and (nested or 0 in widths or is_mutual(lists))):
        return None
    return lists[1:] if not named[0] and "0" not in mentioned else lists  # numbered from 1


def _is_keyed_by_name(group: Group, *names: str) -> bool:
    keys = list(map(_text, group.keys))
    return set(names) <= set(keys) if names else bool(keys) and not all(map(is_number, keys))


def _has_attributes(row: Group) -> bool:
    """As in networkx's (u, v, {'weight': 3}), where a multigraph has a key before them."""
    last = row.items[-1] if len(row.items) in (3, 4) and not row.keys else ""
    return isinstance(last, Group) and _is_keyed_by_name(last)


def _holds_group(group: Group) -> bool:
    return any(isinstance(item, Group) for item in group.items)


def _cells(row: Group) -> list[str]:
    items = [item for item in row.items if not isinstance(item, Group) or item.items]  # no {}
    if len(items) == 2 and isinstance(items[0], Group) and isinstance(items[1], str):
        items = [*items[0].items, items[1]]  # ((u, v), length)
    return list(map(_text, items))


def _values(value: Value) -> dict[str, Any]:
    if isinstance(value, Group) and value.bracket == "{":
        if any(isinstance(item, Group) and item.bracket == "{" for item in value.items):
            raise unreadable("a tree of nested dictionaries")
        return _plain(value) or {} if value.keys or not value.items else {UNNAMED_LENGTH: "{…}"}
    return {UNNAMED_LENGTH: _text(value)}


def _text(value: Value) -> str:
    """A tuple is named as Python prints it."""
    if isinstance(value, Group):
        return f"({', '.join(map(_text, value.items))})"
    return str(value) if type(value) is Word else value


def _plain(value: Value) -> Any:
    """As JSON would give it."""
    if isinstance(value, Group):
        if value.keys or (value.bracket == "{" and not value.items):
            return {str(_text(key)): _plain(item) for key, item in _pairs(value)}
        return list(map(_plain, value.items))
    if type(value) is TypedNumber:
        return plain_number(value)
    return CONSTANTS.get(value, str(value)) if type(value) is Word else value
