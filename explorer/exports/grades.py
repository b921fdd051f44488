"""A class's table of answers, with the grades beside them, and what had to be assumed."""

from __future__ import annotations

import codecs
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from explorer.exports.class_layout import Column, Found, StudentRow, TableLayout
from explorer.exports.class_table import read_rows
from explorer.exports.gradebook import amount, check_maximum, filled_in, grades_for
from explorer.exports.grader import COLUMNS, HOMEWORK, Graded, Grader, Roll, worth_of
from explorer.exports.spreadsheet import as_csv, as_plain_csv
from explorer.homework.codes import Code, Unreadable
from explorer.homework.stock import check_seed
from explorer.practice.goals import GOALS
from explorer.text import ENGLISH, Catalogue, Text, WordedError, listed, say, sentences, shortened
from solver.events import Progress

SETTABLE = (HOMEWORK, *GOALS)
MOST_OUT_OF = 1_000_000
_MOST_ROWS_NAMED = 12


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
    # Canvas takes a byte order mark for a part of the first name, so only keep one that was there.
    mark = codecs.BOM_UTF8 if data.startswith(codecs.BOM_UTF8) else b""
    filled = b"" if settings.into is None else mark + marking.fill(settings.into, graded)
    summary = catalogue.text(_summary(list(graded.values()), marking.worth()))
    return Grades(table, summary, list(map(catalogue.text, notices)), layout.header, filled)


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
    met = sum(result.is_met for result in graded)
    counts = say(
        "grade-summary",
        rows=len(graded),
        met=met,
        not_met=len(graded) - met,
        blank=sum(not result.verdicts for result in graded),
        repeated=sum(any(each.same_as for each in result.verdicts) for result in graded),
    )
    if worth == 1 or not graded:
        return counts
    mean = amount(sum(result.points for result in graded) / len(graded))
    return sentences(counts, say("grade-mean", mean=mean, worth=worth))


def _rows(numbers: Sequence[int]) -> Text:
    return listed(map(str, numbers), _MOST_ROWS_NAMED)


class _Marking:
    """Settles what the settings leave open, and notes each time what it assumed."""

    def __init__(
        self, layout: TableLayout, settings: GradeSettings, controls: Controls, notices: list[Text]
    ) -> None:
        self.layout, self.settings, self.controls = layout, settings, controls
        self.notices, self.goals = notices, list(dict.fromkeys(settings.goals))
        self.columns = self._answer_columns()
        self.codes = {
            row.number: [each for each in row.answers(self.columns) if isinstance(each, Code)]
            for row in layout.students
        }
        self.has_codes = any(self.codes.values())
        self.roll = self._roll()

    def grade(self, progress: Progress) -> dict[int, Graded]:
        """By the number of each student's row."""
        is_given, students = self.settings.id is not None, self.layout.students
        grader = Grader(self.goals, self.settings.seed, self.roll, is_roll_given=is_given)
        graded: dict[int, Graded] = {}
        for row in students:
            graded[row.number] = grader.grade(row, self._answers_of(row))
            if progress:
                progress(len(graded) / len(students))
        self.goals = self.goals or self._assumed_goals(list(graded.values()))
        self._note_seeds()
        if open_rows := [number for number, result in graded.items() if result.is_open]:
            rows, fills = _rows(open_rows), self.settings.into is not None
            self.notices.insert(0, say("grade-open", rows=rows, count=len(open_rows), fills=fills))
        return graded

    def worth(self) -> int:
        """The points for all that was set."""
        return sum(map(worth_of, self.goals)) or 1

    def fill(self, into: Column, graded: dict[int, Graded]) -> bytes:
        layout, controls = self.layout, self.controls
        column = layout.column(into, controls.into)
        if column in self.columns or (self.roll and column == self.roll.column):
            name = layout.name_of(column)
            raise WordedError(say("grade-into-needed", control=controls.into, name=name))
        if not any(result.verdicts for result in graded.values()):
            raise WordedError(say("grade-into-no-answers"))
        worth = self.worth()
        most = self.settings.out_of or worth
        check_maximum(layout, column, most, controls.out_of, self.notices)
        grades = grades_for(layout, column, graded, most / worth, self.notices)
        self.notices.append(say("grade-into", name=layout.name_of(column), count=len(grades)))
        return as_plain_csv(filled_in(layout, column, grades, self.columns))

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

    def _answers_of(self, row: StudentRow) -> list[Found]:
        found = row.answers(self.columns)
        if self.has_codes or HOMEWORK in self.goals:
            return found
        # Where no homework was set, a long word of capitals and digits is just that.
        return [each for each in found if each != Unreadable("headless")]

    def _roll(self) -> Roll | None:
        layout, control = self.layout, self.controls.id
        ids = {code.student for codes in self.codes.values() for code in codes}

        def ids_known_to(roll: Roll) -> int:
            return sum(bool(roll.rows_of(id)) for id in ids)

        others = (column for column in range(len(layout.header)) if column not in self.columns)
        rolls = (Roll(layout.students, column) for column in others if ids)
        likeliest = max(rolls, key=ids_known_to, default=None)
        if likeliest and 2 * ids_known_to(likeliest) < len(ids):
            likeliest = None
        if self.settings.id is not None:
            given = Roll(layout.students, layout.column(self.settings.id, control))
            if likeliest and ids_known_to(likeliest) > ids_known_to(given):
                name = layout.name_of(likeliest.column)
                self.notices.append(say("grade-id-elsewhere", name=name, control=control))
            return given
        if likeliest:
            name = layout.name_of(likeliest.column)
            self.notices.append(say("grade-id-assumed", name=name, control=control))
        elif ids:
            self.notices.append(say("grade-id-not-found", control=control))
        elif len(layout.students) > 1:
            self.notices.append(say("grade-id-by-row", control=control))
        return likeliest

    def _assumed_goals(self, graded: list[Graded]) -> list[str]:
        held = [{v.goal for v in result.verdicts} & set(SETTABLE) for result in graded]
        goals = [goal for goal in SETTABLE if any(goal in each for each in held)]
        names, control = listed(goals, len(SETTABLE)), self.controls.goals
        if any(each and len(each) < len(goals) for each in held):
            self.notices.append(say("grade-goals-differ", goals=names, control=control))
        elif goals:
            self.notices.append(say("grade-goals-assumed", goals=names, control=control))
        return goals

    def _note_seeds(self) -> None:
        seeds = Counter(code.seed for codes in self.codes.values() for code in codes)
        if self.settings.seed is not None or not seeds:
            return
        [(usual, _)], control = seeds.most_common(1), self.controls.seed
        odd = [row for row, codes in self.codes.items() if any(c.seed != usual for c in codes)]
        if odd:
            rows, count = _rows(odd), len(odd)
            self.notices.append(
                say("grade-seeds-differ", seed=str(usual), rows=rows, count=count, control=control)
            )
        else:
            self.notices.append(say("grade-seed-assumed", seed=str(usual)))
