"""The homework's tasks on paper: numbered variants of two pages, and their key."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from explorer.classroom.homework.problems import TASKS, HomeworkTask, Response
from explorer.classroom.homework.questions import number_labels, pose
from explorer.classroom.homework.stock import Solved, dealt_to
from explorer.classroom.sheets.tasks import check_variants
from explorer.classroom.sheets.variants import (
    TEXT_SIZE,
    PrintedVariant,
    Worksheets,
    fonts_for_sheet,
    page_head,
    print_variants,
)
from explorer.drawing import shapes
from explorer.drawing.labels import Box
from explorer.drawing.painter import Sheet
from explorer.drawing.styles import Style
from explorer.exports.paper import BOTTOM, LEFT, RIGHT, TOP, paragraph
from explorer.exports.slides import Measure, figure
from explorer.lessons.lesson import Lesson
from explorer.text import ENGLISH, Catalogue, Term, Text, WordedError, say
from solver.events import Progress

_TITLES = say("homework-page-of-cycles"), say("homework-page-of-trees")
_GAP, _ANSWER_WIDTH, _ANSWER_HEIGHT, _SCALE = 8, 95, 30, 0.56
_PLOT_MARGINS = 26, 40, 48  # paper is short of height
_SHARES = {"weights": 2.3, "prune": 0.9}  # of a page's room for figures. The others have 1
_LEAST_HEIGHT = 80  # of a share. Below that, labels are left out


class _Printed(NamedTuple):
    number: int
    task: HomeworkTask
    figure: Lesson  # its one step holds the question
    answer: Response

    def blanks(self) -> list[tuple[Text, str]]:
        """What stands above each line to write on, and what the key puts on it."""
        numbers = zip(number_labels(self.task), map(str, self.answer.numbers), strict=True)
        picks = say("homework-choose", task=self.task.name), ", ".join(sorted(self.answer.picks))
        return [picks, *numbers] if self.task.choices else list(numbers)


def homework_sheets(
    variants: int,
    seed: int,
    progress: Progress = None,
    *,
    with_key: bool = True,
    catalogue: Catalogue = ENGLISH,
) -> Worksheets:
    """Variant k of a seed is the same however many are asked for."""
    check_variants(variants, seed)

    def printed(variant: int, heading: Text) -> PrintedVariant:
        tasks = _variant(seed, variant)
        halves = zip(_TITLES, (tasks[:4], tasks[4:]), strict=True)
        pages = [partial(_lay_out, title, heading, some, catalogue) for title, some in halves]
        answers = {each.task.name: "; ".join(value for _, value in each.blanks()) for each in tasks}
        return PrintedVariant(pages, answers)

    fonts, title = _fonts(seed, catalogue), catalogue.say("homework-title")
    return print_variants(
        printed, variants, seed, fonts, (title, title), progress, with_key=with_key
    )


def _variant(seed: int, variant: int) -> list[_Printed]:
    drawn = zip(TASKS, dealt_to(variant, seed), strict=True)
    return [_printed(number, task, solved) for number, (task, solved) in enumerate(drawn, 1)]


def _printed(number: int, task: HomeworkTask, solved: Solved) -> _Printed:
    text, board, graph, plot, givens, _ = pose(task, solved.problem)
    if plot:
        low = replace(plot[0].panel, margins=_PLOT_MARGINS)
        for part in plot:
            part.panel = low
    board.still(text, plot or graph, givens)
    return _Printed(number, task, board.figures(""), solved.answer)


def _fonts(seed: int, catalogue: Catalogue) -> list[str]:
    texts: list[Text] = [*_TITLES]
    for each in _variant(seed, 1):
        texts += [each.figure.frames[0].text, *(label for label, _ in each.blanks())]
        texts += (label.text for part in each.figure.scene.parts for label in part.labels)
    return fonts_for_sheet(texts, catalogue)


def _lay_out(
    title: Text,
    heading: Text,
    tasks: Sequence[_Printed],
    catalogue: Catalogue,
    measure: Measure,
    *,
    is_key: bool,
) -> list[Sheet]:
    head = page_head(title, heading, catalogue, is_key=is_key)
    return _Page(head, catalogue, measure, is_key).lay_out(title, tasks)


class _Page(NamedTuple):
    text: Sheet
    catalogue: Catalogue
    measure: Measure
    is_key: bool

    def lay_out(self, title: Text, tasks: Sequence[_Printed]) -> list[Sheet]:
        """The figures share the room that the questions leave."""
        y, sheets = TOP + 32.0, [self.text]
        shares = [_SHARES.get(each.task.name, 1) for each in tasks]
        room = BOTTOM - y - sum(self._ask(Sheet(), each, 0) + _GAP for each in tasks)
        if room < _LEAST_HEIGHT * sum(shares):
            raise WordedError(say("worksheet-too-long", title=title))
        for each, share in zip(tasks, shares, strict=True):
            top = self._ask(self.text, each, y)
            box = Box(LEFT, top, RIGHT - _ANSWER_WIDTH - _GAP, top + room * share / sum(shares))
            view = each.figure.scene.views[0]._replace(share_alone=1)
            sheets.append(figure(each.figure, self.catalogue, view, 0, box, _SCALE))
            self._leave_blanks(each, box.bottom)
            y = box.bottom + _GAP
        return sheets

    def _ask(self, sheet: Sheet, printed: _Printed, y: float) -> float:
        number, question = Term(f"{printed.number}. "), printed.figure.frames[0].text
        runs = [*self.catalogue.runs(number), *self.catalogue.runs(question)]
        return paragraph(sheet, runs, Box(LEFT, y, RIGHT, BOTTOM), TEXT_SIZE, self.measure)

    def _leave_blanks(self, printed: _Printed, bottom: float) -> None:
        left, blanks = RIGHT - _ANSWER_WIDTH, printed.blanks()
        for k, (label, answer) in enumerate(blanks, 1):
            y = bottom - _GAP - (len(blanks) - k) * (_ANSWER_HEIGHT + _GAP)
            words = self.catalogue.text(label)
            self.text.write(left, y - 24, words, TEXT_SIZE, Style())
            self.text.draw(shapes.line((left, y), (RIGHT, y)), Style("line", 0.5))
            if self.is_key:
                bold = Style(bold=True)
                self.text.write(left, y - 8, answer, 10, bold)
