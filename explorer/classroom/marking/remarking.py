"""Whether a new table of marks may take the place of an old one.

A seal would not survive a spreadsheet, and an importer would trip over it. So an old row must stand
in the new table too. If it does not, as after a late answer, the old table is marked once more:
marks that come out the same were not the teacher's, and all else in the row must still be there.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Container, Iterable

from explorer.classroom.marking.class_table import read_rows
from explorer.classroom.marking.grades import Grades
from explorer.exports.spreadsheet import BLANKS, as_amount, as_csv
from solver.errors import InputError

Content = frozenset[tuple[int, str | float]]  # a row's cells that are not blank, by column


def holds_all_of(old: bytes, new: Grades, mark: Callable[[bytes], Grades]) -> bool:
    """`mark` makes grades with the settings of `new`."""
    try:
        rows, spare = _rows(old), Counter(map(_content, _rows(new.output)))
        changed = {k for k, row in enumerate(rows) if not _take(spare, [_content(row)])}
        if not changed:
            return True
        answers = [
            _without(row, new.marked_columns if k in changed else ())[: len(new.header)]
            for k, row in enumerate(rows)
        ]
        again = dict(enumerate(map(_content, _rows(mark(as_csv(answers)).output))))
    except InputError:
        return False

    def is_held(k: int) -> bool:
        handed_in = _content(answers[k])
        # Without its reason beside it, only a late answer in the row explains another grade.
        known = {*new.marked_columns, *dict(handed_in)} if new.filled_in else set()
        fuller = (row for row in spare if handed_in <= row and dict(row).keys() - known)
        return again.get(k) == _content(rows[k]) and _take(spare, fuller)

    spare = +spare
    return all(map(is_held, sorted(changed)))


def _rows(table: bytes) -> list[list[str]]:
    """Without the sign that keeps text text, which some spreadsheets drop."""
    return [[cell.removeprefix("'") for cell in row.cells] for row in read_rows(table, None, [])]


def _content(row: list[str]) -> Content:
    """A spreadsheet writes numbers and the ends of lines in its own way."""
    cells = enumerate(" ".join(cell.split()) for cell in row)
    return frozenset(
        (column, cell if (value := as_amount(cell)) is None else value)
        for column, cell in cells
        if cell not in BLANKS
    )


def _without(row: list[str], columns: Container[int]) -> list[str]:
    return ["" if column in columns else cell for column, cell in enumerate(row)]


def _take(spare: Counter[Content], wanted: Iterable[Content]) -> bool:
    """Uses up the first of the `wanted` rows that is still spare."""
    for row in wanted:
        if spare[row]:
            spare[row] -= 1
            return True
    return False
