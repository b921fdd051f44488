"""A class's own table with one column filled, for Moodle or Canvas to take back.

Nothing is added, since Canvas makes a new assignment of each column that it does not know. Both
importers pass over some grades without a word, so the teacher hears of those here.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from explorer.classroom.marking.class_layout import TableLayout
from explorer.classroom.marking.grader import Graded, every_row
from explorer.exports.spreadsheet import BLANKS, amount, as_amount, as_text
from explorer.text import Text, WordedError, say

_EXCUSED = "EX"  # in Canvas
_FIRST_MAXIMUM = 3  # in Moodle, at least the participant, the status and the grade come before
# Canvas takes a column for a total if its name holds one of these anywhere.
_TOTAL = re.compile(r"(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade|Status)")
_PARTICIPANT = re.compile(r"\D{3,}+\d++")  # Moodle's first column, in any language
_SHORT_WORD = re.compile(r"[^\W\d]\D{0,5}")
_NO = re.compile(
    r"(?i)no|non|não|nein|nee|nej|nei|nie|ne|nē|nem|nu|ei|ez|jo|hayır|tidak|hindi|không|нет|не|ні"
    r"|όχι|否|いいえ|아니[오요]|لا|خیر|לא|ไม่|ไม่ใช่|नहीं"
)


class Worksheet(NamedTuple):
    """Moodle's columns. Their names are translated, but they always follow the grade's."""

    maximum: int  # or the scale
    can_be_changed: int | None


def filled_in(
    layout: TableLayout, column: int, graded: Mapping[int, Graded], scale: float
) -> tuple[list[list[str]], list[Text]]:
    """The rows, and notices. No 0 replaces what a teacher gave for work outside the table."""
    grades: dict[int, str] = {}
    kept, replaced = list[int](), list[int]()
    for row in layout.students:
        result, old = graded[row.number], row.cells[column].strip()
        if not result.has_points:
            continue
        if old.upper() == _EXCUSED or (old not in BLANKS and not result.verdicts):
            kept.append(row.number)
            continue
        grades[row.number] = amount(result.points * scale)
        if old not in BLANKS and as_amount(old) != float(grades[row.number]):
            replaced.append(row.number)
    rows = [list(row.cells) for row in layout.rows]
    for number, grade in grades.items():
        rows[number - 1][column] = grade
    notices: list[Text] = [say("grade-into", name=layout.name_of(column), count=len(grades))]
    if kept:
        notices.append(say("grade-into-kept", rows=every_row(kept), count=len(kept)))
    if replaced:
        notices.append(say("grade-into-replaced", rows=every_row(replaced), count=len(replaced)))
    if escaped := [k for k, row in enumerate(rows, 1) if list(map(as_text, row)) != row]:
        notices.append(say("grade-into-text", rows=every_row(escaped), count=len(escaped)))
    if worksheet := _worksheet(layout):
        notices += _passed_over_by_moodle(layout, worksheet, column, grades, replaced)
    elif _is_total_in_canvas(layout, column):
        notices.append(say("grade-into-total", name=layout.name_of(column)))
    return rows, notices


def check_maximum(layout: TableLayout, column: int, most: float, control: Text) -> list[Text]:
    """Moodle passes over a grade above the maximum, and Canvas takes it for extra credit."""
    worksheet = _worksheet(layout)
    stated = layout.cells(worksheet.maximum)[0] if worksheet else _points_possible(layout, column)
    maximum = as_amount(stated)
    if maximum is None or amount(maximum) == amount(most):
        return []
    if 0 < maximum < most:
        raise WordedError(
            say("grade-into-above", most=amount(most), maximum=amount(maximum), control=control)
        )
    return [say("grade-into-below", most=amount(most), maximum=amount(maximum), control=control)]


def _worksheet(layout: TableLayout) -> Worksheet | None:
    """Grade, its maximum or scale, perhaps the state of the marking, and then yes or no."""

    def is_yes_or_no(column: int) -> bool:
        cells = set(layout.cells(column)) if column < len(layout.header) else set()
        return 0 < len(cells) <= 2 and all(map(_SHORT_WORD.fullmatch, cells))

    has_participants = all(map(_PARTICIPANT.fullmatch, layout.cells(0)))
    for column, name in enumerate(layout.header[1:], 1):
        stated, *others = set(layout.cells(column))
        is_stated = not others and (as_amount(stated) is not None or "\n" in stated)
        can_be_changed = next(filter(is_yes_or_no, (column + 2, column + 1)), None)
        is_in_place = has_participants and column >= _FIRST_MAXIMUM and is_stated and can_be_changed
        if is_in_place or name.strip().lower() == "maximum grade":
            return Worksheet(column, can_be_changed)
    return None


def _passed_over_by_moodle(
    layout: TableLayout, sheet: Worksheet, column: int, grades: dict[int, str], replaced: list[int]
) -> Iterator[Text]:
    if column != sheet.maximum - 1:
        yield say("grade-into-elsewhere", name=layout.name_of(sheet.maximum - 1))
        return
    if len(steps := layout.cells(sheet.maximum)[0].splitlines()) > 1:
        scale = set(map(as_amount, steps))
        if rows := [number for number, grade in grades.items() if float(grade) not in scale]:
            yield say("grade-into-scale", rows=every_row(rows), count=len(rows))
    if (changes := sheet.can_be_changed) is not None:
        usual, *rare = (word for word, _ in Counter(layout.cells(changes)).most_common())
        for word in [usual] if _NO.fullmatch(usual) else rare:
            if rows := [k for k in grades if layout.rows[k - 1].cells[changes].strip() == word]:
                name, count = layout.name_of(changes), len(rows)
                yield say(
                    "grade-into-locked", rows=every_row(rows), count=count, name=name, word=word
                )
    if replaced and layout.header[0] != "Identifier":  # it reads dates only in English
        yield say("grade-into-dated", rows=every_row(replaced), count=len(replaced))


def _points_possible(layout: TableLayout, column: int) -> str:
    """Canvas states them above the students, in the one row that has a name but no id."""
    first_student = layout.students[0].number
    above = (row for row in layout.below if row.number < first_student and row.cells[0].strip())
    return next((row.cells[column] for row in above), "")


def _is_total_in_canvas(layout: TableLayout, column: int) -> bool:
    is_read_only = "read only" in _points_possible(layout, column)
    return is_read_only or bool(layout.canvas_id and _TOTAL.search(layout.header[column]))
