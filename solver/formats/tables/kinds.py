"""Which kind of table a file holds: edges, a matrix, contest input or points."""

from __future__ import annotations

from solver.formats.rules.draft import Draft
from solver.formats.rules.options import ReadOptions
from solver.formats.tables.cells import Table
from solver.formats.tables.contest import is_contest, read_contest
from solver.formats.tables.edge_table import read_edge_table
from solver.formats.tables.headers import split_header, without_title
from solver.formats.tables.matrix import find_matrix, not_square, read_matrix
from solver.formats.tables.points import is_point_table, read_points


def read_table(table: Table, kind: str, options: ReadOptions) -> Draft:
    """`kind` names a format of tables, where "table" leaves it to the content."""
    undecided = kind == "table"
    table = without_title(table)
    if undecided or kind == "matrix":
        if matrix := find_matrix(table, options, expected=not undecided):
            return read_matrix(matrix, table, options)
        if not undecided:
            raise not_square(table)
    if kind == "contest" or (undecided and options.header is None and is_contest(table)):
        return read_contest(table, options)
    if kind == "points" and table.rows[0] == [str(len(table.rows) - 1)] != ["0"]:
        table = table.after(1)  # the number of points
    header, body = split_header(table, options)
    if kind == "points" or (undecided and is_point_table(header, body)):
        return read_points(header, body, options)
    return read_edge_table(header, body, options)
