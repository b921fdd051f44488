"""A square matrix, with names above it, beside it, both or neither."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from itertools import chain, zip_longest

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import UNNAMED_LENGTH, Draft, distinct_ids
from solver.formats.rules.edge_lengths import LARGEST_LENGTH, checked_length
from solver.formats.rules.numerals import NumberReader, is_number
from solver.formats.rules.options import Ambiguous, ReadOptions, either
from solver.formats.rules.wording import counted, quote
from solver.formats.tables.cells import SAMPLE_LINES, Cells, Table
from solver.formats.tables.headers import names_columns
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


def find_matrix(table: Table, options: ReadOptions, *, expected: bool) -> Matrix | None:
    """The matrix that the table holds. Unless one is `expected`, it must look like nothing else."""
    if len(table.rows) ** 2 > 4 * limits.MAX_VALUES:
        return None
    first = table.rows[0]
    if len(first) == 1 and first[0] == str(len(table.rows) - 1) and len(table.rows) > 1:
        table = table.after(1)  # the size stands above it
    if options.header != "no" and (matrix := _named_on_both_sides(table)):
        return _aligned(matrix, table)
    for matrix in _other_layouts(table, options):
        if expected or _is_plainly_matrix(matrix, table):
            return _aligned(matrix, table)
    if _is_broken_matrix(table):
        raise not_square(table)
    return None


def _is_broken_matrix(table: Table) -> bool:
    """Names above and beside a block of numbers, but not the same ones or not in their place."""
    first, body = table.rows[0], table.rows[1:]
    names = {cell for cell in first if not is_number(cell) and not is_absent(cell)}
    columns = zip_longest(*(row[: len(first) + 1] for row in body[:SAMPLE_LINES] if row != first))
    if any(len(names.intersection(column)) > 2 for column in columns):
        return True
    if len(first) < 4 or not body or any(is_number(r[0]) for r in body):
        return False
    if not Matrix(None, [row[1:] for row in body], table.lines).is_numeric():
        return False
    return body[0][0] in first or not (first[0] or names_columns(first))


def _folded(names: list[str]) -> list[str]:
    """Without case and with one spelling of accents, unless that is all they differ in."""
    folded = [unicodedata.normalize("NFC", name).casefold() for name in names]
    return folded if len(set(folded)) == len(set(names)) else names


def _named_on_both_sides(table: Table) -> Matrix | None:
    first, body = table.rows[0], table.rows[1:]
    if not body or len(first) - len(body) not in (0, 1):
        return None
    above, beside = _folded(first[-len(body) :]), _folded([row[0] for row in body])
    if sorted(above) != sorted(beside) or "" in above:
        return None
    if len(first) > len(body) and (is_number(first[0]) or (first[0] and len(body) < 2)):
        return None
    matrix = Matrix([row[0] for row in body], [row[1:] for row in body], table.lines[1:])
    if above != beside:
        if len(set(beside)) < len(beside):
            return None
        row_of = {name: i for i, name in enumerate(beside)}
        order = [row_of[name] + 1 for name in above]
        rows, lines = [table.rows[k] for k in order], [table.lines[k] for k in order]
        matrix = Matrix([row[0] for row in rows], [row[1:] for row in rows], lines)
    # A few short rows of numbers are as likely to be edges.
    if all(map(is_number, above)) or (len(first) == len(body) < 3):
        plausible = matrix.has_empty_diagonal() or (not first[0] and matrix.is_symmetric())
        fits = max(map(len, matrix.rows)) == len(body) or not first[0]
        certain = len(body) > 3 and not first[0]
        return matrix if certain or (plausible and fits and matrix.is_numeric()) else None
    return matrix if not first[0] or len(body) > 3 or matrix.is_numeric() else None


def _other_layouts(table: Table, options: ReadOptions) -> Iterator[Matrix]:
    rows, lines = table.rows, table.lines
    size, width = len(rows), max(map(len, rows))
    named_beside = not all(is_number(row[0]) or is_absent(row[0]) for row in rows)
    if options.header != "yes":
        if width in (size, size - 1) and not named_beside and (width == size or not rows[0][0]):
            yield Matrix(None, rows, lines)
        if width == size + 1 or (width == size and len(rows[0]) == 1 and named_beside):
            yield Matrix([row[0] for row in rows], [row[1:] for row in rows], lines)
    if options.header != "no" and width == len(rows[0]) == size - 1:
        yield Matrix(rows[0], rows[1:], lines[1:])


def _is_plainly_matrix(matrix: Matrix, table: Table) -> bool:
    size = len(matrix.rows)
    if size < 2 or not matrix.is_numeric():
        return False
    empty_diagonal, symmetric = matrix.has_empty_diagonal(), matrix.is_symmetric()
    if names_columns(table.rows[0]):  # 'v1' and 'v2' can head edges as well as a matrix
        return empty_diagonal and (size > 3 or (size == 3 and symmetric))
    if size > 3:
        return empty_diagonal or symmetric
    if matrix.names:
        if any(map(is_number, matrix.names)):
            return empty_diagonal and symmetric and len(set(matrix.names)) == size == 3
        return empty_diagonal and set(matrix.names).isdisjoint(matrix.texts())
    if not any(map(is_number, matrix.texts())):
        return False  # names such as NA and null
    if empty_diagonal and symmetric:
        return True
    if size == 2:
        return False
    has_loop_as_edges = any(matrix.cell(i, 0) == matrix.cell(i, 1) for i in range(size))
    if empty_diagonal and (has_loop_as_edges or not all(matrix.cell(i, 1) for i in range(size))):
        return True
    if empty_diagonal or all(cell in ("0", "1") for _, _, cell in matrix.cells()):
        raise Ambiguous(
            f"The three rows from line {table.lines[0]} can be three edges or an adjacency matrix.",
            *either("format", "edges", "matrix"),
        )
    return False


def _aligned(matrix: Matrix, table: Table) -> Matrix:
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
    return matrix


def not_square(table: Table) -> InputError:
    first, body = table.rows[0], table.rows[1:]
    above, beside = set(_folded(first)), _folded([row[0] for row in body])
    strangers = [k for k, name in enumerate(beside) if name not in above]
    if len(first) - len(body) in (0, 1) and 0 < 2 * len(strangers) <= len(body):
        k = strangers[0]
        return InputError(
            f"Line {table.lines[k + 1]} is called {quote(body[k][0])}, but its column is "
            f"{quote(first[k - len(body)])}. Names above and beside a matrix must be the same."
        )
    return InputError(
        f"From line {table.lines[0]} there are {counted(len(table.rows), 'row')} of up to "
        f"{counted(max(map(len, table.rows)), 'cell')}, which is no square matrix. "
        "Names both above and beside it must be the same, and in the first row and column."
    )


def _uses_minus_one(matrix: Matrix) -> bool:
    """For no edge. Where 0 says that already, or beside a Laplacian's degrees, it is a fault."""
    if MINUS_ONE.isdisjoint(matrix.texts()):
        return False
    diagonal = (matrix.cell(i, i) for i in range(len(matrix.rows)))
    return all(cell in MINUS_ONE or _is_zero(cell) for cell in diagonal) and not any(
        i != j and (_is_zero(cell) or cell.lower() in INFINITE) for i, j, cell in matrix.cells()
    )


def read_matrix(matrix: Matrix, table: Table, options: ReadOptions) -> Draft:
    names = [str(name) for name in matrix.names or range(len(matrix.rows))]
    draft = Draft(
        distinct_ids(names, "vertex"), length_column=UNNAMED_LENGTH, notices=table.notices
    )
    vertices: list[Hashable] = list(draft.vertices)
    if _uses_minus_one(matrix):
        matrix.rows = [["inf" if c in MINUS_ONE else c for c in row] for row in matrix.rows]
        draft.notices.append("In the matrix, -1 was read as 'inf'.")
    value_of = matrix.values(NumberReader(options.decimal, table.separator, table.notices))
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
