"""Holds a code's answers against the solver's, and says what is wrong with each."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from explorer.classroom.homework.codes import Code
from explorer.classroom.homework.problems import ROOTS, TASKS, HomeworkTask, Response
from explorer.classroom.homework.stock import drawn_by
from explorer.text import Text, listed, say, sentences


class Marked(NamedTuple):
    points: int  # one for each task that is right in every part
    why: Text


def title_of(task: HomeworkTask) -> Text:
    return say("homework-task-title", task=task.name)


def mark(code: Code) -> Marked:
    remarks: list[Text] = []
    drawn = drawn_by(code.student, code.seed)
    for number, (task, given, solved) in enumerate(zip(TASKS, code.answers, drawn, strict=True), 1):
        if given != solved.answer:
            faults = sentences(*_faults(task, given, solved.answer))
            remarks.append(say("grade-task", number=number, title=title_of(task), faults=faults))
    points = len(TASKS) - len(remarks)
    return Marked(points, sentences(say("grade-tasks", right=points, tasks=len(TASKS)), *remarks))


def _faults(task: HomeworkTask, given: Response, right: Response) -> Iterator[Text]:
    if not given.picks and all(number is None for number in given.numbers):
        yield say("grade-task-blank")
        return
    if missing := sorted(right.picks - given.picks):
        yield say("grade-picks-missing", names=listed(missing, 8), count=len(missing))
    if extra := sorted(given.picks - right.picks):
        yield say("grade-picks-extra", names=listed(extra, 8), count=len(extra))
    for k, (typed, true) in enumerate(zip(given.numbers, right.numbers, strict=True)):
        if typed != true:
            yield say(
                "grade-number",
                task=task.name,
                root=ROOTS[k],
                right=str(true),
                given=str(typed),
                is_blank=typed is None,
            )
