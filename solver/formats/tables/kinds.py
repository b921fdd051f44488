"""Which kind of table a file holds: edges, a matrix, neighbours, parents, a contest, points."""

from __future__ import annotations

from solver.formats.rules.draft import Draft
from solver.formats.rules.options import ReadOptions
from solver.formats.tables.adjacency import draft_of_lists, is_adjacency_table, lists_of_rows
from solver.formats.tables.cells import Table
from solver.formats.tables.contest import (
    is_contest,
    number_vertices,
    read_contest,
    read_listed_vertices,
    without_test_count,
)
from solver.formats.tables.edge_table import read_edge_table
from solver.formats.tables.headers import names_columns, split_header, without_title
from solver.formats.tables.leftovers import refuse_syntax_in_names
from solver.formats.tables.matrix import find_matrix, not_square, read_matrix
from solver.formats.tables.parents import is_parent_array, read_parents
from solver.formats.tables.points import is_point_table, read_points


def read_table(table: Table, kind: str, options: ReadOptions, strict: bool) -> Draft:
    """`kind` names a format of tables, where "table" leaves it to the content."""
    kind = table.kind if kind == "table" else kind
    kind, draft = _read(table, kind, options, strict)
    draft.format = kind
    draft.strained |= kind == "adjlist" and table.is_literal  # code nests such lists
    if table.size and kind == "edges":
        number_vertices(draft, *table.size)
    return draft


def _read(table: Table, kind: str, options: ReadOptions, strict: bool) -> tuple[str, Draft]:
    undecided = kind == "table"
    is_bare = undecided and options.header is None
    if kind == "adjlist" or (is_bare and not table.is_literal and is_adjacency_table(table)):
        return "adjlist", draft_of_lists(lists_of_rows(table))
    if kind == "parents" or (is_bare and is_parent_array(table)):
        return "parents", read_parents(table)
    if kind in ("table", "contest") and options.header is None and not table.is_literal:
        if draft := read_listed_vertices(table, options):
            return "edges", draft
        table = without_test_count(table)
        kind = "contest" if table.kind == "contest" else kind
    table = without_title(table)
    if undecided or kind == "matrix":
        if matrix := find_matrix(table, options, expected=not undecided):
            return "matrix", read_matrix(matrix, table, options)
        if not undecided:
            raise not_square(table)
    if kind == "contest" or (is_bare and not table.is_literal and is_contest(table)):
        return "contest", read_contest(table, options, format_is_given=kind == "contest")
    if kind == "points" and table.rows[0] == [str(len(table.rows) - 1)] != ["0"]:
        table = table.after(1)  # the number of points
    header, body = split_header(table, options)
    if kind == "points" or (undecided and is_point_table(header, body)):
        return "points", read_points(header, body, options)
    if strict and not (header and names_columns(header)):
        refuse_syntax_in_names(body)
    return "edges", read_edge_table(header, body, options)
