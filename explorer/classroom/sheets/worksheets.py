"""Numbered worksheets as PDF in black and white, and their keys as PDF and as a table."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from explorer.classroom.sheets.tasks import SheetPage, Task, check_variants, write_sheet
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
from explorer.text import ENGLISH, Catalogue, Run, Term, Text, WordedError, say
from solver.events import Progress

_LINE, _GAP, _INDENT = 19, 7, 12
_FIRST_TASK = TOP + 30.0
_LEAST_FIGURE = 0.75  # of its height. Below that, labels are left out


def worksheets(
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
        pages = write_sheet(seed, variant)
        cells = (cell for page in pages for task in page.tasks for cell in task.marked.items())
        answers = {column: catalogue.text(answer) for column, answer in cells}
        return PrintedVariant([partial(lay_out, p, heading, catalogue) for p in pages], answers)

    fonts = fonts_for(write_sheet(seed, 1), catalogue)
    titles = catalogue.say("worksheet-file"), catalogue.say("worksheet-key-file")
    return print_variants(printed, variants, seed, fonts, titles, progress, with_key=with_key)


def fonts_for(pages: Iterable[SheetPage], catalogue: Catalogue) -> list[str]:
    texts: list[Text] = []
    for page in pages:
        texts.append(page.title)
        texts += (text for task in page.tasks for text in (task.text, task.answer))
        texts += (label.text for part in page.figures.scene.parts for label in part.labels)
    return fonts_for_sheet(texts, catalogue)


def task_figure(page: SheetPage, task: Task, catalogue: Catalogue, box: Box, is_key: bool) -> Sheet:
    assert task.figure
    view = page.figures.scene.views[0]._replace(share_alone=1)
    return figure(page.figures, catalogue, view, task.figure[is_key], box, task.scale)


def lay_out(
    page: SheetPage, heading: Text, catalogue: Catalogue, measure: Measure, *, is_key: bool
) -> list[Sheet]:
    """The figures give way to long wording, and stand at the same places in the key."""
    text, y = page_head(page.title, heading, catalogue, is_key=is_key), _FIRST_TASK
    sheets, blocks = [text], []
    for number, task in enumerate(page.tasks, 1):
        question = [*catalogue.runs(Term(f"{number}. ")), *catalogue.runs(task.text)]
        blocks.append(_Block(task, question, catalogue.runs(Term(task.answer)), measure))
    room = BOTTOM + _GAP - y - sum(block.height_without_figure() for block in blocks)
    wanted = sum(task.height for task in page.tasks)
    if room < _LEAST_FIGURE * wanted:
        raise WordedError(say("worksheet-too-long", title=page.title))
    for block in blocks:
        task, y = block.task, block.write_question(text, y)
        if task.figure:
            box = Box(LEFT, y, RIGHT, y + task.height * min(1, room / wanted))
            sheets.append(task_figure(page, task, catalogue, box, is_key))
            y = box.bottom
        if is_key:
            block.write_answer(text, y)
        else:
            block.rule_lines(text, y)
        y += block.room_to_answer() + _GAP
    return sheets


class _Block(NamedTuple):
    """A task, put into words."""

    task: Task
    question: list[Run]
    answer: list[Run]
    measure: Measure

    def write_question(self, sheet: Sheet, y: float) -> float:
        return paragraph(sheet, self.question, Box(LEFT, y, RIGHT, BOTTOM), TEXT_SIZE, self.measure)

    def write_answer(self, sheet: Sheet, y: float) -> float:
        box = Box(LEFT + _INDENT, y + 5, RIGHT, BOTTOM)
        return paragraph(sheet, self.answer, box, TEXT_SIZE, self.measure)

    def rule_lines(self, sheet: Sheet, y: float) -> None:
        for line in range(1, self.task.lines + 1):
            ends = (LEFT + _INDENT, y + line * _LINE), (RIGHT, y + line * _LINE)
            sheet.draw(shapes.line(*ends), Style("line", 0.5))

    def room_to_answer(self) -> float:
        return max(self.task.lines * _LINE, self.write_answer(Sheet(), 0))

    def height_without_figure(self) -> float:
        return self.write_question(Sheet(), 0) + self.room_to_answer() + _GAP
