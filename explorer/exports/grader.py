"""Grades a class's rows in turn: against what was set, and against whose row it is."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from explorer.exports.class_layout import Found, StudentRow
from explorer.homework.codes import Code, Unreadable, plain_id
from explorer.homework.marking import mark
from explorer.homework.problems import TASKS
from explorer.practice.grading import GoalLink, fault_of, judge, numbers_of, without_repeats
from explorer.text import Catalogue, Text, printable, say, sentences, shortened

# Programs read these, and the values of all but `why`. So they are the same in every language.
COLUMNS = ("goal", "met", "why", "same_as", "points")
HOMEWORK = "homework"  # stands where a link has its goal

_NUMBER = re.compile(r"'?0*+([0-9]++)(?:\.0)?")


class Ruling(NamedTuple):
    """On one link, or on a row's code."""

    goal: str
    points: int
    why: Text
    same_as: int | None = None
    is_open: bool = False  # it earns nothing, but may well be honest work that was spoilt

    @property
    def is_met(self) -> bool:
        return self.points == worth_of(self.goal)


class Graded(NamedTuple):
    verdicts: list[Ruling]
    is_met: bool
    points: int
    why: Text
    is_open: bool = False  # the points may be too few, so the teacher should look

    def cells(self, catalogue: Catalogue) -> list[str]:
        """Under COLUMNS."""
        repeated = [verdict for verdict in self.verdicts if verdict.same_as]
        same_as = "; ".join(
            f"row {each.same_as}"
            if len(self.verdicts) == 1
            else f"row {each.same_as} ({each.goal})"
            for each in repeated
        )
        goals = "; ".join(verdict.goal for verdict in self.verdicts)
        met = "yes" if self.is_met else "no"
        return [goals, met, catalogue.text(self.why), same_as, str(self.points)]


def worth_of(goal: str) -> int:
    return len(TASKS) if goal == HOMEWORK else 1


class Roll:
    """The ids in one column of a class's table."""

    def __init__(self, students: Iterable[StudentRow], column: int) -> None:
        self.column = column
        self._rows: dict[str, list[int]] = defaultdict(list)
        self._rows_by_number: dict[str, list[int]] = defaultdict(list)
        for row in students:
            if id := self.id_of(row):
                self._rows[id].append(row.number)
                self._rows_by_number[_as_number(id)].append(row.number)

    def id_of(self, row: StudentRow) -> str:
        return plain_id(row.cells[self.column])

    def rows_of(self, student: str) -> list[int]:
        """A spreadsheet turns 007 into 7. But where a class has both, they are two students."""
        id = plain_id(student)
        return self._rows.get(id) or self._rows_by_number.get(_as_number(id), [])


def _as_number(id: str) -> str:
    return number[1] if (number := _NUMBER.fullmatch(id)) else id


class Grader:
    def __init__(
        self, goals: Sequence[str], seed: int | None, roll: Roll | None, *, is_roll_given: bool
    ) -> None:
        """Without `goals`, a row is held to what it holds. Without a `seed`, any seed counts."""
        self._goals, self._seed, self._roll, self._is_roll_given = goals, seed, roll, is_roll_given
        self._first_rows: dict[object, dict[str | int, int]] = defaultdict(dict)

    def grade(self, row: StudentRow, found: list[Found]) -> Graded:
        links = without_repeats(each for each in found if isinstance(each, GoalLink))
        verdicts = [self._on_link(row, link) for link in links]
        if codes := [each for each in found if not isinstance(each, GoalLink)]:
            verdicts.append(self._on_codes(row, list(dict.fromkeys(codes))))
        if not verdicts:
            return Graded([], False, 0, say("grade-no-answer"))
        return self._against_goals(verdicts) if self._goals else _on_their_own(verdicts)

    def _against_goals(self, verdicts: list[Ruling]) -> Graded:
        counted = [_best_for(goal, verdicts) for goal in self._goals]
        others = [verdict for verdict in verdicts if verdict.goal not in self._goals]
        remarks = [
            other.why if other.is_open else say("grade-not-set", goal=other.goal)
            for other in others
        ]
        is_met = all(verdict.is_met for verdict in counted)
        why = sentences(_reasons(counted), *dict.fromkeys(remarks))
        is_open = any(verdict.is_open for verdict in counted + others) and not is_met
        return Graded(verdicts, is_met, sum(verdict.points for verdict in counted), why, is_open)

    def _on_link(self, row: StudentRow, link: GoalLink) -> Ruling:
        goal, (is_met, why) = shortened(link.goal, 30), judge(link)
        if fault_of(link):
            # Only a code can answer the homework, whatever a link calls itself.
            return Ruling(f"{goal}?" if goal == HOMEWORK else goal, 0, why, is_open=True)
        return Ruling(goal, int(is_met), why, self._earlier(row, (goal, numbers_of(link))))

    def _on_codes(self, row: StudentRow, found: list[Code | Unreadable]) -> Ruling:
        codes = [code for code in found if isinstance(code, Code)]
        if not codes:
            cause = [each.cause for each in found if isinstance(each, Unreadable)][-1]
            return Ruling(HOMEWORK, 0, say("grade-code-unreadable", cause=cause), is_open=True)
        valid = [code for code in codes if not self._objection(row, code)]
        if not valid:
            return self._objection(row, codes[-1]) or _missing(HOMEWORK)
        code = valid[-1]
        points, why = mark(code)
        unchecked = None if self._roll else say("grade-id-unchecked", student=_shown(code.student))
        of_several = say("grade-code-last", codes=len(valid)) if len(valid) > 1 else None
        same_as = None if self._roll else self._earlier(row, (code.seed, code.student))
        return Ruling(HOMEWORK, points, sentences(why, of_several, unchecked), same_as)

    def _objection(self, row: StudentRow, code: Code) -> Ruling | None:
        """The verdict on a code that does not count in this row."""
        student = _shown(code.student)
        if self._roll and not self._is_own(row, code, self._roll):
            if owners := self._roll.rows_of(code.student):
                why = say("grade-id-of-another", student=student, row=str(owners[0]))
                return Ruling(HOMEWORK, 0, why, same_as=owners[0])
            expected = _shown(row.cells[self._roll.column])
            why = say("grade-id-unknown", student=student, expected=expected)
        elif self._seed is not None and code.seed != self._seed:
            why = say("grade-other-seed", seed=str(code.seed), expected=str(self._seed))
        else:
            return None
        otherwise = say("grade-would-earn", points=mark(code).points, tasks=len(TASKS))
        same_as = self._earlier(row, (code.seed, code.student))
        return Ruling(HOMEWORK, 0, sentences(why, otherwise), same_as, is_open=True)

    def _is_own(self, row: StudentRow, code: Code, roll: Roll) -> bool:
        if owners := roll.rows_of(code.student):
            return row.number in owners
        # Nobody has said which id counts, so a student may have typed a name or an address.
        return not self._is_roll_given and plain_id(code.student) in map(plain_id, row.cells)

    def _earlier(self, row: StudentRow, answer: object) -> int | None:
        """The first row of another student with this answer."""
        id = self._roll.id_of(row) if self._roll else ""
        student = id if id not in ("", "-") else row.number
        first_rows = self._first_rows[answer]
        first_rows.setdefault(student, row.number)
        first_student, first_row = next(iter(first_rows.items()))
        return None if first_student == student else first_row


def _shown(id: str) -> str:
    return shortened(printable(id.strip()), 60)


def _missing(goal: str) -> Ruling:
    return Ruling(goal, 0, say("grade-goal-missing"))


def _best_for(goal: str, verdicts: list[Ruling]) -> Ruling:
    own = (verdict for verdict in verdicts if verdict.goal == goal)
    return max(own, key=lambda each: (each.points, each.is_open), default=_missing(goal))


def _on_their_own(verdicts: list[Ruling]) -> Graded:
    best = [_best_for(goal, verdicts) for goal in {verdict.goal for verdict in verdicts}]
    is_met = all(verdict.is_met for verdict in verdicts)
    points, is_open = sum(each.points for each in best), any(each.is_open for each in best)
    return Graded(verdicts, is_met, points, _reasons(verdicts), is_open)


def _reasons(verdicts: list[Ruling]) -> Text:
    if len(verdicts) == 1:
        return verdicts[0].why
    met = sum(verdict.is_met for verdict in verdicts)
    each = (say("grade-goal", goal=v.goal, is_met=v.is_met, why=v.why) for v in verdicts)
    return sentences(say("grade-goals", met=met, goals=len(verdicts)), *each)
