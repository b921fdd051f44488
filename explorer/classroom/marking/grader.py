"""Grades a class's rows: against what was set, and against whose row it is."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple, TypeVar

from explorer.classroom.homework.codes import Code, Unreadable, plain_id
from explorer.classroom.homework.problems import TASKS
from explorer.classroom.marking.class_layout import Found, StudentRow
from explorer.classroom.marking.of_codes import mark
from explorer.classroom.marking.of_links import (
    GoalLink,
    fault_of,
    judge,
    numbers_of,
    without_repeats,
)
from explorer.classroom.marking.roll import Roll
from explorer.course.drills.goals import GOALS
from explorer.text import Catalogue, Text, listed, printable, say, sentences, shortened

# Programs read these, and the values of all but `why`. So they are the same in every language.
COLUMNS = ("goal", "met", "why", "same_as", "points")
HOMEWORK = "homework"  # stands where a link has its goal
SETTABLE = (HOMEWORK, *GOALS)

Choice = TypeVar("Choice")

_MORE_THAN_WORDS = re.compile(r"(?i)doat|values=|[a-z]\d|\d[a-z]")


class HandIn(NamedTuple):
    row: StudentRow
    student: Hashable  # the same in all rows of one student
    found: list[Found]
    text: str  # of the cells for answers


class Ruling(NamedTuple):
    """On one link, or on a row's code."""

    goal: str
    points: int
    why: Text
    same_as: int | None = None
    is_open: bool = False  # we cannot tell what it earns

    @property
    def is_met(self) -> bool:
        return self.points == worth_of(self.goal)


class Graded(NamedTuple):
    verdicts: list[Ruling]
    is_met: bool
    points: int
    why: Text
    is_open: bool = False  # the teacher must decide
    counts: bool = True  # unless another row of the student does

    @property
    def has_points(self) -> bool:
        return self.counts and not self.is_open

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
        met, points = "yes" if self.is_met else "no", str(self.points) if self.has_points else ""
        return [goals, met, catalogue.text(self.why), same_as, points]


def worth_of(goal: str) -> int:
    return len(TASKS) if goal == HOMEWORK else 1


def every_row(numbers: Sequence[int]) -> Text:
    return listed(map(str, numbers), len(numbers))


def _chosen_by_most(choices: Iterable[tuple[Hashable, Choice]]) -> list[Choice]:
    """Each is a student with a choice. Most are more than half of those who made any."""
    distinct = set(choices)
    students = len({student for student, _ in distinct})
    counts = Counter(choice for _, choice in distinct)
    return [choice for choice, count in counts.items() if 2 * count > students]


class Grader:
    """The `goals` and the `seed` that are not given are those of most of the class.

    Where most share none, a row is held to the goals that it holds, and no code is marked.
    """

    def __init__(
        self, hand_ins: list[HandIn], goals: Sequence[str], seed: int | None, roll: Roll | None
    ) -> None:
        self._roll, self._are_goals_given = roll, bool(goals)
        self._first_rows: dict[object, tuple[Hashable, int]] = {}
        usual = _chosen_by_most(
            (each.student, found.goal if isinstance(found, GoalLink) else HOMEWORK)
            for each in hand_ins
            for found in each.found
        )
        self.goals = list(dict.fromkeys(goals)) or [goal for goal in SETTABLE if goal in usual]
        own = [
            (each, code)
            for each in hand_ins
            for code in each.found
            if isinstance(code, Code) and (not roll or roll.is_own(each.row, code))
        ]
        seeds = _chosen_by_most((plain_id(code.student), code.seed) for _, code in own)
        self.seed = seeds[0] if seed is None and len(seeds) == 1 else seed
        self._claimants: dict[str, set[Hashable]] = defaultdict(set)  # by the id in a code
        for each, code in own:
            self._claimants[plain_id(code.student)].add(each.student)

    def grade(self, hand_in: HandIn) -> Graded:
        links = without_repeats(each for each in hand_in.found if isinstance(each, GoalLink))
        verdicts = [self._on_link(hand_in, link) for link in links]
        if codes := [each for each in hand_in.found if not isinstance(each, GoalLink)]:
            verdicts.append(self._on_codes(hand_in, codes))
        if verdicts:
            return self._against_goals(verdicts)
        if _MORE_THAN_WORDS.search(hand_in.text):
            return Graded([], False, 0, say("grade-unrecognised"), is_open=True)
        return Graded([], False, 0, say("grade-no-answer"))

    def count_once(self, rows: dict[int, Graded]) -> dict[int, Graded]:
        """Of one student's rows, the last with an answer counts.

        Some exports put the newest first. So the teacher decides if another row may be better.
        """
        last = max(rows, key=lambda k: (bool(rows[k].verdicts) or rows[k].is_open, k))
        final, instead = rows[last], say("grade-counts-instead", row=str(last))
        others = {number: result for number, result in rows.items() if number != last}
        may_be_better = any(
            other.is_open
            or any(v.points > _best_for(v.goal, final.verdicts).points for v in other.verdicts)
            for other in others.values()
        )
        if may_be_better and not final.is_met:
            why = sentences(say("grade-other-row-better"), final.why)
            final = final._replace(why=why, is_open=True)
        return {last: final} | {
            number: other._replace(why=sentences(instead, other.why), counts=False)
            for number, other in others.items()
        }

    def _against_goals(self, verdicts: list[Ruling]) -> Graded:
        held = list(dict.fromkeys(verdict.goal for verdict in verdicts))
        goals = self.goals or held
        counted = [_best_for(goal, verdicts) for goal in goals]
        others = [verdict for verdict in verdicts if verdict.goal not in goals]
        remarks = [
            other.why if other.is_open else say("grade-not-set", goal=other.goal)
            for other in others
        ]

        def may_stand_for(other: Ruling, unmet: Ruling) -> bool:
            if unmet.goal not in held:  # the teacher may have offered a choice
                return other.is_open or not self._are_goals_given
            return other.goal not in SETTABLE and unmet.goal != HOMEWORK  # its name is torn

        unmet = [verdict for verdict in counted if not verdict.is_met]
        is_open = any(v.is_open or any(may_stand_for(o, v) for o in others) for v in unmet)
        why = sentences(_reasons(counted), *dict.fromkeys(remarks))
        return Graded(verdicts, not unmet, sum(each.points for each in counted), why, is_open)

    def _on_link(self, hand_in: HandIn, link: GoalLink) -> Ruling:
        goal, (is_met, why) = shortened(link.goal, 30), judge(link)
        if fault_of(link):
            # Only a code can answer the homework, whatever a link calls itself.
            return Ruling(f"{goal}?" if goal == HOMEWORK else goal, 0, why, is_open=True)
        return Ruling(goal, int(is_met), why, self._earlier(hand_in, (goal, numbers_of(link))))

    def _on_codes(self, hand_in: HandIn, found: list[Code | Unreadable]) -> Ruling:
        codes = [each for each in found if isinstance(each, Code)]
        objections = {code: self._objection(hand_in, code) for code in codes}
        valid = [code for code in codes if not objections[code]]
        torn = [each.cause for each in found if isinstance(each, Unreadable)]
        unreadable = say("grade-code-unreadable", cause=torn[0]) if torn else None
        if not valid:
            if unreadable:
                return Ruling(HOMEWORK, 0, unreadable, is_open=True)
            return _best_for(HOMEWORK, [each for each in objections.values() if each])
        code = valid[-1]
        points, why = mark(code)
        if unreadable and (isinstance(found[-1], Unreadable) or points < len(TASKS)):
            beside = say("grade-code-beside", points=points, tasks=len(TASKS))
            return Ruling(HOMEWORK, 0, sentences(unreadable, beside), is_open=True)
        count = len(set(found))
        of_several = say("grade-code-last", codes=count) if count > 1 else None
        unchecked = None if self._roll else say("grade-id-unchecked", student=_shown(code.student))
        return Ruling(HOMEWORK, points, sentences(why, of_several, unchecked))

    def _objection(self, hand_in: HandIn, code: Code) -> Ruling | None:
        """The verdict on a code that does not count in this row."""
        id, student, roll = plain_id(code.student), _shown(code.student), self._roll
        same_as = self._earlier(hand_in, (code.seed, id))
        if roll and not roll.is_own(hand_in.row, code):
            if owners := roll.rows_of(code.student):
                why = say("grade-id-of-another", student=student, row=str(owners[0]))
                return Ruling(HOMEWORK, 0, why, same_as=owners[0])
            expected = _shown(hand_in.row.cells[roll.column])
            why = say("grade-id-unknown", student=student, expected=expected)
        elif self.seed is None:
            why = say("grade-seed-unknown", seed=str(code.seed))
        elif code.seed != self.seed:
            why = say("grade-other-seed", seed=str(code.seed), expected=str(self.seed))
        elif len(self._claimants[id]) > 1:
            why = say("grade-id-shared", student=student)
        else:
            return None
        worth = None
        if code.seed == self.seed:  # the stock of another seed would take half a second to make
            worth = say("grade-would-earn", points=mark(code).points, tasks=len(TASKS))
        return Ruling(HOMEWORK, 0, sentences(why, worth), same_as, is_open=True)

    def _earlier(self, hand_in: HandIn, answer: object) -> int | None:
        """The first row with this answer, if that is another student's."""
        student, row = self._first_rows.setdefault(answer, (hand_in.student, hand_in.row.number))
        return None if student == hand_in.student else row


def _shown(id: str) -> str:
    return shortened(printable(id.strip()), 60)


def _best_for(goal: str, verdicts: list[Ruling]) -> Ruling:
    own = (verdict for verdict in verdicts if verdict.goal == goal)
    missing = Ruling(goal, 0, say("grade-goal-missing"))
    return max(own, key=lambda each: (each.points, each.is_open), default=missing)


def _reasons(verdicts: list[Ruling]) -> Text:
    if len(verdicts) == 1:
        return verdicts[0].why
    met = sum(verdict.is_met for verdict in verdicts)
    each = (say("grade-goal", goal=v.goal, is_met=v.is_met, why=v.why) for v in verdicts)
    return sentences(say("grade-goals", met=met, goals=len(verdicts)), *each)
