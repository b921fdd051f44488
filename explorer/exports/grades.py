"""A class's table of answers, with the grades beside them."""

from __future__ import annotations

from typing import NamedTuple

from explorer.exports.class_table import MOST_TITLE_ROWS, Record, read_rows
from explorer.exports.spreadsheet import as_csv
from explorer.practice.grading import COLUMNS, Grader, answers_in
from explorer.text import count
from solver.events import Progress


class Grades(NamedTuple):
    table: bytes
    summary: str
    notices: list[str]


def grade_table(
    data: bytes, encoding: str | None = None, header: bool | None = None, progress: Progress = None
) -> Grades:
    notices: list[str] = []
    rows = read_rows(data, encoding, notices)
    width = max(len(row.cells) for row in rows)
    titles = rows[: _title_rows(rows)] if header is None else []
    rows = rows[len(titles) :]
    if header is None and _looks_like_an_answer(rows[0]):
        header = False
        notices.append(
            "The first row holds an answer, so a header was added. If it is the header, give "
            "--header yes."
        )
    if header is False:
        rows.insert(0, Record([f"column {k}" for k in range(1, width + 1)]))

    def padded(row: Record) -> list[str]:
        return row.cells + [""] * (width - len(row.cells))

    grader, graded = Grader(), []
    for number, row in enumerate(rows[1:], len(titles) + 2):  # as a spreadsheet numbers them
        graded.append([*padded(row), *grader.grade(number, [*row.cells, *row.targets])])
        if progress:
            progress(len(graded) / len(rows))
    goals, met, _, same_as = ([row[width + k] for row in graded] for k in range(len(COLUMNS)))
    summary = (
        f"{count(len(graded), 'row')}: {met.count('yes')} met, {met.count('no')} not met "
        f"({goals.count('')} without a link), {sum(map(bool, same_as))} the same as an earlier one."
    )
    above = [[*padded(row), *[""] * len(COLUMNS)] for row in titles]
    return Grades(as_csv([*above, [*padded(rows[0]), *COLUMNS], *graded]), summary, notices)


def _title_rows(rows: list[Record]) -> int:
    """How many rows stand above the first that is about as full as any, or holds an answer."""
    filled = [sum(map(bool, row.cells)) for row in rows]
    for k, row in enumerate(rows[:MOST_TITLE_ROWS]):
        if _looks_like_an_answer(row):
            return next((above for above in range(k) if filled[above]), k)
        if 2 * filled[k] > max(filled):
            return k
    return 0


def _looks_like_an_answer(first: Record) -> bool:
    """A header may quote the task's link, but that has no values."""
    return any(link.values for link in answers_in([*first.cells, *first.targets]))
