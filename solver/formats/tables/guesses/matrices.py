"""Whether a table is a matrix, and where its names stand."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.numerals import is_number
from solver.formats.rules.options import Ambiguous, either
from solver.formats.rules.vocabulary import names_columns
from solver.formats.rules.wording import counted, quote
from solver.formats.tables.cells import SAMPLE_LINES, Table
from solver.formats.tables.guesses.proposal import Proposal
from solver.formats.tables.matrix import Matrix, folded, is_absent, matrix_of
from solver.formats.tables.reading import Reading


def starts_with_row_count(table: Table) -> bool:
    return len(table.rows) > 1 and table.rows[0] == [str(len(table.rows) - 1)]


def guess_matrix(proposal: Proposal, table: Table, expected: bool) -> bool:
    """Unless one is `expected`, it must look like nothing else."""
    is_small = len(table.rows) ** 2 <= 4 * limits.MAX_VALUES
    square = table.part(1) if starts_with_row_count(table) else table
    for above, beside in _layouts(square, proposal.options.header) if is_small else ():
        rows = range(above, len(square.rows))
        layout = Reading(rows=rows, header=0 if above else None, names_beside=beside)
        matrix = matrix_of(square, layout)
        if (
            _fits_its_names(matrix, square)
            if above and beside
            else (expected or _is_plainly_matrix(matrix, square))
        ):
            proposal.take_rows(square.part(above), shape="matrix", names_beside=beside)
            preamble = range(table.start, square.start)
            proposal.decide(header=square.start if above else None, preamble=preamble)
            return True
    if expected or (is_small and _is_broken_matrix(square)):
        raise _not_square(square)
    return False


def _layouts(table: Table, header: str | None) -> Iterator[tuple[bool, bool]]:
    """Whether names stand above, and beside, for each way in which the table is square."""
    rows = table.rows
    size, width = len(rows), max(map(len, rows))
    if header != "no" and _has_names_on_both_sides(table):
        yield True, True
    named_beside = not all(is_number(row[0]) or is_absent(row[0]) for row in rows)
    if header != "yes":
        if not named_beside and (width == size or (width == size - 1 and not rows[0][0])):
            yield False, False
        if width == size + 1 or (width == size and len(rows[0]) == 1 and named_beside):
            yield False, True
    if header != "no" and width == len(rows[0]) == size - 1:
        yield True, False


def _has_names_on_both_sides(table: Table) -> bool:
    first, size = table.rows[0], len(table.rows) - 1
    if not size or len(first) - size not in (0, 1):
        return False
    if len(first) > size and (is_number(first[0]) or (first[0] and size < 2)):
        return False
    above, beside = folded(first[-size:]), folded(table.column(0)[1:])
    is_reordered = sorted(above) == sorted(beside) and len(set(beside)) == size
    return "" not in above and (above == beside or is_reordered)


def _fits_its_names(matrix: Matrix, table: Table) -> bool:
    first, size = table.rows[0], len(matrix.rows)
    if not all(map(is_number, first[-size:])) and not len(first) == size < 3:
        return not first[0] or size > 3 or matrix.is_numeric()
    # A few short rows of numbers are as likely to be edges.
    plausible = matrix.has_empty_diagonal() or (not first[0] and matrix.is_symmetric())
    fits = max(map(len, matrix.rows)) == size or not first[0]
    return (size > 3 and not first[0]) or (plausible and fits and matrix.is_numeric())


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


def _not_square(table: Table) -> InputError:
    first, body = table.rows[0], table.rows[1:]
    above, beside = set(folded(first)), folded([row[0] for row in body])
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
