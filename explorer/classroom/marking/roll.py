"""Whose row is whose in a class's table, and whose code."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable

from explorer.classroom.homework.codes import Code, plain_id
from explorer.classroom.marking.class_layout import StudentRow, TableLayout

_NUMBER = re.compile(r"'?0*+([0-9]++)(?:\.0)?")
_ADDRESS_HEADING = re.compile(r"(?i)(?:your |student )?e-?mail.{0,10}|username|(?:电子)?邮箱")
_ID_HEADING = re.compile(r"(?i)(?:(?:student|user) ?)?id|student number|username|学号")


class Roll:
    """The ids in one column of a class's table."""

    def __init__(self, students: Iterable[StudentRow], column: int, *, is_given: bool) -> None:
        self.column, self._is_given = column, is_given
        self._rows: dict[str, list[int]] = defaultdict(list)
        self._rows_by_number: dict[str, list[int]] = defaultdict(list)
        for row in students:
            if id := plain_id(row.cells[column]):
                self._rows[id].append(row.number)
                self._rows_by_number[_as_number(id)].append(row.number)

    def rows_of(self, student: str) -> list[int]:
        """A spreadsheet turns 007 into 7. But where a class has both, they are two students."""
        id = plain_id(student)
        return self._rows.get(id) or self._rows_by_number.get(_as_number(id), [])

    def count_known(self, ids: Iterable[str]) -> int:
        return sum(bool(self.rows_of(id)) for id in ids)

    def is_own(self, row: StudentRow, code: Code) -> bool:
        if owners := self.rows_of(code.student):
            return row.number in owners
        # Nobody has said which id counts, so a student may have typed a name or an address.
        return not self._is_given and plain_id(code.student) in map(plain_id, row.cells)


def _as_number(id: str) -> str:
    return number[1] if (number := _NUMBER.fullmatch(id)) else id


def likeliest_roll(layout: TableLayout, answers: list[int], ids: Collection[str]) -> Roll | None:
    """Of the column that holds most of the codes' `ids`, if it holds at least half."""
    others = (column for column in range(len(layout.header)) if column not in answers)
    rolls = (Roll(layout.students, column, is_given=False) for column in others if ids)
    roll = max(rolls, key=lambda each: each.count_known(ids), default=None)
    return roll if roll and 2 * roll.count_known(ids) >= len(ids) else None


def column_of_students(layout: TableLayout) -> int | None:
    """By its name. An address comes first, since a form's ID only numbers the responses."""
    names = [name.strip() for name in layout.header]
    for column, name in enumerate(names):
        if _ADDRESS_HEADING.fullmatch(name) and any("@" in cell for cell in layout.cells(column)):
            return column
    return next((k for k, name in enumerate(names) if _ID_HEADING.fullmatch(name)), None)


def student_of(row: StudentRow, column: int | None) -> str | int:
    """A row without an id is a student of its own."""
    id = "" if column is None else plain_id(row.cells[column])
    return row.number if id in ("", "-") else id
