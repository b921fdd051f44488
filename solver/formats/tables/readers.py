"""A table, read as a Reading says."""

from __future__ import annotations

from solver.formats.rules.draft import Draft
from solver.formats.rules.vocabulary import neighbour_columns
from solver.formats.tables.adjacency import draft_of_lists, read_lists
from solver.formats.tables.cells import Table
from solver.formats.tables.edges import read_edges
from solver.formats.tables.matrix import matrix_of, read_matrix
from solver.formats.tables.parents import read_parents
from solver.formats.tables.points import read_points
from solver.formats.tables.reading import Reading


def read_table(table: Table, reading: Reading, decimal: str | None) -> Draft:
    header, body = reading.header_of(table), reading.body_of(table)
    match reading.shape:
        case "adjlist":
            are_named = bool(header and neighbour_columns(header))
            draft = draft_of_lists(read_lists(header, body, reading), are_named=are_named)
            draft.separator, draft.notices = table.separator, table.notices
            draft.length_column = next(iter(draft.columns), None)
            draft.strained |= table.is_literal and not header  # code nests such lists
        case "parents":
            draft = read_parents(body, reading.size, reading.root)
        case "matrix":
            draft = read_matrix(matrix_of(table, reading), table, decimal)
        case "points":
            draft = read_points(header, body, decimal)
        case _:
            draft = read_edges(header, body, reading)
    draft.format = reading.shape
    return draft
