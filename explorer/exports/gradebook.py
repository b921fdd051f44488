"""A class's own table with one column filled, for the course system to take back.

Nothing is added, since Canvas makes a new assignment of each column that it does not know. And
little is changed, since Moodle stores the column of feedback as it finds it.
"""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Collection, Mapping

from explorer.exports.class_layout import TableLayout
from explorer.exports.grader import Graded
from explorer.exports.kinds import GRADES, Kind
from explorer.exports.spreadsheet import as_text
from explorer.text import Text, WordedError, listed, say

_AMOUNT = re.compile(r"[0-9]{1,9}(?:[.,][0-9]{1,9})?")
_NO_GRADE = ("", "-")
_EXCUSED = "EX"  # in Canvas


def filled_in(
    layout: TableLayout, column: int, grades: Mapping[int, str], answers: Collection[int]
) -> list[list[str]]:
    """`grades` are by the number of their row. `answers` are the columns that students wrote."""

    def cells_of(number: int, cells: list[str]) -> list[str]:
        kept = [
            as_text(cell) if k in answers or cell.lstrip().startswith("=") else cell
            for k, cell in enumerate(cells)
        ]
        kept[column] = grades.get(number, kept[column])
        return kept

    above, below = ([cells_of(*row[:2]) for row in rows] for rows in (layout.above, layout.below))
    return [*above, cells_of(0, layout.header), *below]


def grades_for(
    layout: TableLayout,
    column: int,
    graded: Mapping[int, Graded],
    scale: float,
    notices: list[Text],
) -> dict[int, str]:
    """None for a row that is open. And no 0 replaces what a teacher gave for work outside it."""
    grades: dict[int, str] = {}
    kept, replaced = list[str](), list[str]()
    for row in layout.students:
        result, old = graded[row.number], row.cells[column].strip()
        if result.is_open:
            continue
        if old.upper() == _EXCUSED or (old not in _NO_GRADE and not result.verdicts):
            kept.append(str(row.number))
            continue
        grades[row.number] = amount(result.points * scale)
        if old not in _NO_GRADE and _as_amount(old) != float(grades[row.number]):
            replaced.append(str(row.number))
    if kept:
        notices.append(say("grade-into-kept", rows=listed(kept, 12), count=len(kept)))
    if replaced:
        notices.append(say("grade-into-replaced", rows=listed(replaced, 12), count=len(replaced)))
    return grades


def check_maximum(
    layout: TableLayout, column: int, most: float, control: Text, notices: list[Text]
) -> None:
    """Moodle passes over a grade above the maximum, or outside its scale, without a word."""
    if {"Identifier", "Scale"} <= set(layout.header):
        notices.append(say("grade-into-scale"))
    maximum = _stated_maximum(layout, column)
    if maximum is None or amount(maximum) == amount(most):
        return
    if 0 < maximum < most:
        raise WordedError(
            say("grade-into-above", most=amount(most), maximum=amount(maximum), control=control)
        )
    notices.append(
        say("grade-into-below", most=amount(most), maximum=amount(maximum), control=control)
    )


def _stated_maximum(layout: TableLayout, column: int) -> float | None:
    for row in layout.below[:3]:
        if "points possible" in row.cells[0].lower():  # Canvas
            return _as_amount(row.cells[column])
    names = [name.strip().lower() for name in layout.header]
    if "maximum grade" in names and layout.students:  # Moodle
        return _as_amount(layout.students[0].cells[names.index("maximum grade")])
    return None


def _as_amount(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if _AMOUNT.fullmatch(cell.strip()) else None


def amount(value: float) -> str:
    """With at most two decimals, as gradebooks keep them."""
    return f"{value:.2f}".rstrip("0").rstrip(".")


def kind_of(table: bytes) -> Kind:
    """It has no mark of ours. So it replaces only a table that differs in grades and no more."""

    def rows_of(content: bytes) -> list[list[str]]:
        return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))

    def is_kept_in(content: bytes, _: bytes) -> bool:
        try:
            changed = [
                (column, new)
                for rows in zip(rows_of(content), rows_of(table), strict=True)
                for column, (old, new) in enumerate(zip(*rows, strict=True))
                if old != new
            ]
        except (ValueError, csv.Error):
            return False
        is_one_column = len({column for column, _ in changed}) <= 1
        return is_one_column and all(_as_amount(new) is not None for _, new in changed)

    return Kind(GRADES.name, is_kept_in)
