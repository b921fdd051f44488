"""A class's table of answers, with the grades beside them, and what had to be assumed."""

from __future__ import annotations

import codecs
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from explorer.classroom.homework.codes import Code
from explorer.classroom.homework.stock import check_seed
from explorer.classroom.marking.class_layout import Column, StudentRow, TableLayout
from explorer.classroom.marking.class_table import read_rows
from explorer.classroom.marking.gradebook import check_maximum, filled_in
from explorer.classroom.marking.grader import (
    COLUMNS,
    SETTABLE,
    Graded,
    Grader,
    HandIn,
    every_row,
    worth_of,
)
from explorer.classroom.marking.of_links import as_displayed
from explorer.classroom.marking.roll import Roll, column_of_students, likeliest_roll, student_of
from explorer.exports.spreadsheet import amount, as_csv
from explorer.text import ENGLISH, Catalogue, Text, WordedError, listed, say, sentences, shortened
from solver.events import Progress

MOST_OUT_OF = 1_000_000


class GradeSettings(NamedTuple):
    """What the teacher says. For all that is left out, a notice says what was assumed."""

    goals: Sequence[str] = ()
    seed: int | None = None
    columns: Sequence[Column] = ()
    id: Column | None = None
    into: Column | None = None
    out_of: float | None = None


class Controls(NamedTuple):
    """What messages call the settings. The page has names of its own for them."""

    goals: Text = "--goals"
    seed: Text = "--seed"
    columns: Text = "--columns"
    id: Text = "--id"
    into: Text = "--into"
    out_of: Text = "--out-of"
    header: Text = "--header"


class Grades(NamedTuple):
    table: bytes
    summary: str
    notices: list[str]
    header: list[str]
    filled_in: bytes  # empty unless there is a column to fill
    marked_columns: Sequence[int]  # of the output

    @property
    def output(self) -> bytes:
        return self.filled_in or self.table


def grade_table(
    data: bytes,
    encoding: str | None = None,
    header: bool | None = None,
    progress: Progress = None,
    *,
    settings: GradeSettings = GradeSettings(),  # noqa: B008  # a tuple
    controls: Controls = Controls(),  # noqa: B008
    catalogue: Catalogue = ENGLISH,
) -> Grades:
    _check(settings, controls)
    notices: list[Text] = []
    named = [*settings.columns, *(c for c in (settings.id, settings.into) if c is not None)]
    layout = TableLayout(read_rows(data, encoding, notices), header, named)
    if header is None and not layout.has_header:
        notices.append(say("grade-header-added", control=controls.header))
    elif any(any(row.cells) for row in layout.above):
        notices.append(say("grade-titles", row=str(len(layout.above) + 1)))
    marking = _Marking(layout, settings, controls, notices)
    graded = marking.grade(progress)

    def with_grade(row: StudentRow) -> list[str]:
        result = graded.get(row.number)
        return row.cells + (result.cells(catalogue) if result else [""] * len(COLUMNS))

    header_row = [*layout.header, *COLUMNS]
    table = as_csv([*map(with_grade, layout.above), header_row, *map(with_grade, layout.below)])
    filled, marked_columns = b"", range(len(layout.header), len(header_row))
    if settings.into is not None:
        column = layout.column(settings.into, controls.into)
        # Canvas takes a byte order mark for a part of the first name, so we add none.
        mark = codecs.BOM_UTF8 if data.startswith(codecs.BOM_UTF8) else b""
        filled = as_csv(marking.fill(column, graded), mark)
        marked_columns = range(column, column + 1)
    summary = catalogue.text(_summary(list(graded.values()), marking.worth))
    told = list(map(catalogue.text, notices))
    return Grades(table, summary, told, layout.header, filled, marked_columns)


def _check(settings: GradeSettings, controls: Controls) -> None:
    for goal in settings.goals:
        if goal not in SETTABLE:
            name, known = shortened(goal, 30), listed(SETTABLE, len(SETTABLE))
            raise WordedError(
                say("grade-goal-unknown", control=controls.goals, name=name, known=known)
            )
    if settings.seed is not None:
        check_seed(settings.seed)
    if settings.out_of is not None:
        if settings.into is None:
            raise WordedError(
                say("grade-out-of-alone", control=controls.out_of, into=controls.into)
            )
        if not 0 < settings.out_of <= MOST_OUT_OF:
            raise WordedError(say("grade-out-of-range", control=controls.out_of, most=MOST_OUT_OF))


def _summary(graded: list[Graded], worth: int) -> Text:
    students = [result for result in graded if result.counts]
    decided = [result for result in students if not result.is_open]
    met, left = sum(result.is_met for result in decided), len(students) - len(decided)
    counts = say(
        "grade-summary",
        rows=len(students),
        met=met,
        not_met=len(decided) - met,
        blank=sum(not result.verdicts for result in decided),
        repeated=sum(any(each.same_as for each in result.verdicts) for result in students),
    )
    mean = None
    if worth > 1 and decided:
        points = sum(result.points for result in decided)
        mean = say("grade-mean", mean=amount(points / len(decided)), worth=worth)
    return sentences(counts, mean, say("grade-left", count=left) if left else None)


class _Marking:
    """Settles what the settings leave open, and notes each time what it assumed."""

    def __init__(
        self, layout: TableLayout, settings: GradeSettings, controls: Controls, notices: list[Text]
    ) -> None:
        self.layout, self.settings, self.controls = layout, settings, controls
        self.notices = notices
        self.columns = self._answer_columns()
        found = (each for row in layout.students for each in row.answers(self.columns))
        self.ids = {each.student for each in found if isinstance(each, Code)}
        roll = self._roll()
        self.id_column = roll.column if roll else self._column_of_students()
        self.hand_ins = list(map(self._hand_in, layout.students))
        self.grader = Grader(self.hand_ins, settings.goals, settings.seed, roll)
        self.worth = sum(map(worth_of, self.grader.goals))  # the points for all that was set

    def grade(self, progress: Progress) -> dict[int, Graded]:
        """By the number of each student's row."""
        graded: dict[int, Graded] = {}
        rows_by_student: dict[Hashable, list[int]] = defaultdict(list)
        for hand_in in self.hand_ins:
            graded[hand_in.row.number] = self.grader.grade(hand_in)
            rows_by_student[hand_in.student].append(hand_in.row.number)
            if progress:
                progress(len(graded) / len(self.hand_ins))
        self._note_what_was_set(graded)
        for student, rows in rows_by_student.items():
            if len(rows) > 1:
                graded |= self.grader.count_once({number: graded[number] for number in rows})
                name, row = shortened(str(student), 60), next(k for k in rows if graded[k].counts)
                self.notices.append(
                    say("grade-twice", rows=every_row(rows), student=name, row=str(row))
                )
        if rows := [k for k, result in graded.items() if result.is_open and result.counts]:
            self.notices.insert(0, say("grade-open", rows=every_row(rows), count=len(rows)))
        return graded

    def fill(self, column: int, graded: dict[int, Graded]) -> list[list[str]]:
        layout, controls = self.layout, self.controls
        if column in self.columns or column == self.id_column:
            name = layout.name_of(column)
            raise WordedError(say("grade-into-needed", control=controls.into, name=name))
        if not any(result.verdicts for result in graded.values()):
            raise WordedError(say("grade-into-no-answers"))
        if not self.worth:
            raise WordedError(say("grade-into-no-goals", control=controls.goals))
        most = self.settings.out_of or self.worth
        self.notices += check_maximum(layout, column, most, controls.out_of)
        rows, notices = filled_in(layout, column, graded, most / self.worth)
        self.notices += notices
        return rows

    def _hand_in(self, row: StudentRow) -> HandIn:
        found = row.answers(self.columns)
        text = "" if found else as_displayed(" ".join(row.cells[k] for k in self.columns))
        return HandIn(row, student_of(row, self.id_column), found, text)

    def _answer_columns(self) -> list[int]:
        layout, control = self.layout, self.controls.columns
        if self.settings.columns:
            return layout.columns(self.settings.columns, control)
        holding = layout.columns_with_finds()
        teachers = [column for column in holding if layout.is_the_teachers(column)]
        columns = [column for column in holding if column not in teachers]
        if teachers:
            names, count = layout.names_of(teachers), len(teachers)
            self.notices.append(
                say("grade-columns-left-out", names=names, count=count, control=control)
            )
        if columns:
            names, count = layout.names_of(columns), len(columns)
            self.notices.append(
                say("grade-columns-assumed", names=names, count=count, control=control)
            )
        alike = [column for column in columns if layout.is_the_same_for_all(column)]
        if alike and len(layout.students) > 2:
            self.notices.append(say("grade-columns-alike", names=layout.names_of(alike)))
        return columns

    def _roll(self) -> Roll | None:
        layout, control = self.layout, self.controls.id
        likeliest = likeliest_roll(layout, self.columns, self.ids)
        name = layout.name_of(likeliest.column) if likeliest else ""
        if self.settings.id is not None:
            given = Roll(layout.students, layout.column(self.settings.id, control), is_given=True)
            if likeliest and likeliest.count_known(self.ids) > given.count_known(self.ids):
                self.notices.append(say("grade-id-elsewhere", name=name, control=control))
            return given
        if likeliest:
            self.notices.append(say("grade-id-assumed", name=name, control=control))
        elif self.ids:
            self.notices.append(say("grade-id-not-found", control=control))
        return likeliest

    def _column_of_students(self) -> int | None:
        column = column_of_students(self.layout)
        if column is None and not self.ids and len(self.layout.students) > 1:
            self.notices.append(say("grade-id-by-row", control=self.controls.id))
        return column

    def _note_what_was_set(self, graded: dict[int, Graded]) -> None:
        goals, seed, control = self.grader.goals, self.grader.seed, self.controls.goals
        if goals and not self.settings.goals:
            names = listed(goals, len(goals))
            self.notices.append(say("grade-goals-assumed", goals=names, control=control))
            held = {k: {each.goal for each in result.verdicts} for k, result in graded.items()}
            if rows := [number for number in held if held[number] - set(goals)]:
                self.notices.append(say("grade-goals-other", rows=every_row(rows), count=len(rows)))
        elif not goals and any(result.verdicts for result in graded.values()):
            self.notices.append(say("grade-goals-differ", control=control))
        if self.ids and self.settings.seed is None:
            control = self.controls.seed
            self.notices.append(
                say("grade-seeds-differ", control=control)
                if seed is None
                else say("grade-seed-assumed", seed=str(seed), control=control)
            )
