"""A square matrix, with names above it, beside it, both or neither."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from itertools import chain

from solver.errors import InputError
from solver.formats.rules.draft import UNNAMED_LENGTH, Draft, distinct_ids
from solver.formats.rules.edge_lengths import LARGEST_LENGTH, checked_length
from solver.formats.rules.numerals import NumberReader, is_number
from solver.formats.rules.wording import counted
from solver.formats.tables.cells import Cells, Table
from solver.formats.tables.reading import Reading
from solver.lengths import Length

INFINITE = {"inf", "+inf", "infinity", "∞"}
MINUS_ONE = {"-1", "-1.0"}
BLANK = {"", "-", "–", "—", ".", "x", "na", "n/a", "nan", "null", "none"}


def is_absent(cell: str) -> bool:
    return (cell := cell.lower()) in BLANK or cell in INFINITE


def _is_zero(cell: str) -> bool:
    return cell == "0" or (is_number(cell) and not cell.lower().split("e")[0].strip("+-0.,"))


@dataclass
class Matrix:
    """Rows may end early, as those of a triangle do."""

    names: list[str] | None
    rows: list[Cells]
    lines: list[int]

    def cell(self, i: int, j: int) -> str:
        return self.rows[i][j] if j < len(self.rows[i]) else ""

    def has_empty_diagonal(self) -> bool:
        diagonal = (self.cell(i, i) for i in range(len(self.rows)))
        return all(is_absent(cell) or _is_zero(cell) for cell in diagonal)

    def is_symmetric(self) -> bool:
        return all(cell == self.cell(j, i) for i, j, cell in self.cells())

    def is_numeric(self) -> bool:
        return all(is_number(cell) or is_absent(cell) for cell in self.texts())

    def cells(self) -> Iterator[tuple[int, int, str]]:
        return ((i, j, cell) for i, row in enumerate(self.rows) for j, cell in enumerate(row))

    def texts(self) -> list[str]:
        """The different cells. Most of a large matrix is the same few."""
        return list(dict.fromkeys(chain.from_iterable(self.rows)))

    def values(self, numbers: NumberReader) -> dict[str, Length]:
        """The checked value of each different cell that is not blank."""
        filled = [cell for cell in self.texts() if cell.lower() not in BLANK]

        def place(k: int) -> str:
            i = next(i for i, row in enumerate(self.rows) if filled[k] in row)
            return f"entry {self.rows[i].index(filled[k]) + 1} on line {self.lines[i]}"

        values = numbers.read([math.inf if c.lower() in INFINITE else c for c in filled], place)
        for k, value in enumerate(values):
            if LARGEST_LENGTH < value < math.inf or value < 0:
                checked_length(value, place(k))
        return dict(zip(filled, values, strict=True))


def matrix_of(table: Table, reading: Reading) -> Matrix:
    header, body = reading.header_of(table), reading.body_of(table)
    if not reading.names_beside:
        return Matrix(header, body.rows, body.lines)
    if header and (above := folded(header[-len(body.rows) :])) != (
        beside := folded(body.column(0))
    ):
        row_of = {name: i for i, name in enumerate(beside)}
        body = body.only([row_of[name] for name in above])
    return Matrix(body.column(0), [row[1:] for row in body.rows], body.lines)


def folded(names: list[str]) -> list[str]:
    """Without case and with one spelling of accents, unless that is all they differ in."""
    plain = [unicodedata.normalize("NFC", name).casefold() for name in names]
    return plain if len(set(plain)) == len(set(names)) else names


def check_widths(matrix: Matrix, table: Table) -> None:
    """Spaces cannot mark an empty cell, so between them only a lower triangle may be short."""
    size = len(matrix.rows)
    widths = [len(row) for row in matrix.rows]
    triangle = all(width - i == widths[0] <= 1 for i, width in enumerate(widths))
    for width, line in zip(widths, matrix.lines, strict=True):
        if width > size or (width < size and table.separator == " " and not triangle):
            raise InputError(
                f"Line {line} has {counted(width, 'entry', 'entries')}, "
                f"but the matrix has {counted(size, 'row')}."
            )


def _uses_minus_one(matrix: Matrix) -> bool:
    """For no edge. Where 0 says that already, or beside a Laplacian's degrees, it is a fault."""
    if MINUS_ONE.isdisjoint(matrix.texts()):
        return False
    diagonal = (matrix.cell(i, i) for i in range(len(matrix.rows)))
    return all(cell in MINUS_ONE or _is_zero(cell) for cell in diagonal) and not any(
        i != j and (_is_zero(cell) or cell.lower() in INFINITE) for i, j, cell in matrix.cells()
    )


def read_matrix(matrix: Matrix, table: Table, decimal: str | None) -> Draft:
    check_widths(matrix, table)
    names = [str(name) for name in matrix.names or range(len(matrix.rows))]
    draft = Draft(
        distinct_ids(names, "vertex"), length_column=UNNAMED_LENGTH, notices=table.notices
    )
    vertices: list[Hashable] = list(draft.vertices)
    if _uses_minus_one(matrix):
        matrix.rows = [["inf" if c in MINUS_ONE else c for c in row] for row in matrix.rows]
        draft.notices.append("In the matrix, -1 was read as 'inf'.")
    value_of = matrix.values(NumberReader(decimal, table.separator, table.notices))
    infinite = {cell for cell, value in value_of.items() if value == math.inf}
    zero_is_length = bool(infinite) and any(c in infinite and i != j for i, j, c in matrix.cells())
    length_of = {c: v for c, v in value_of.items() if c not in infinite and (v or zero_is_length)}
    for i, j, cell in matrix.cells():
        if cell not in length_of or (i == j and not length_of[cell]):
            continue
        mirror = matrix.cell(j, i)
        if i <= j or length_of.get(mirror) != length_of[cell]:
            values = {UNNAMED_LENGTH: length_of[cell]}
            draft.add_edge(vertices[i], vertices[j], values, matrix.lines[i])
        draft.directed |= mirror in value_of and mirror not in length_of
    numbering = "" if matrix.names else ", with vertices numbered from 0"
    absent = "'inf' means no edge, and 0 is a length" if zero_is_length else "0 means no edge"
    draft.notices.append(f"Read as an adjacency matrix{numbering}; {absent}.")
    return draft
