"""Numbered worksheets as PDF in black and white, and their keys as PDF and as a table."""

from __future__ import annotations

import io
from collections.abc import Iterable
from typing import NamedTuple

from matplotlib.backends.backend_pdf import PdfPages

from explorer.drawing import shapes
from explorer.drawing.labels import Box
from explorer.drawing.painter import Inscription, Sheet, Stroke
from explorer.drawing.styles import Style
from explorer.exports.fonts import choose_fonts
from explorer.exports.paper import BOTTOM, LEFT, PAGE_HEIGHT, PAGE_WIDTH, RIGHT, TOP, paragraph
from explorer.exports.rendering import open_canvas
from explorer.exports.slides import Measure, figure
from explorer.exports.spreadsheet import as_csv
from explorer.practice.sheets import SheetPage, Task, check_variants, write_sheet
from explorer.text import ENGLISH, Catalogue, Run, Term, Text, WordedError, say
from solver.events import Progress

_SIZE, _LINE, _GAP, _INDENT = 9, 19, 7, 12
_FIRST_TASK = TOP + 30.0
_LEAST_FIGURE = 0.75  # of its height. Below that, labels are left out


class Worksheets(NamedTuple):
    sheets: bytes
    key: bytes  # empty unless it was asked for
    key_table: bytes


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
    sheets, keys, rows = io.BytesIO(), io.BytesIO(), []
    fonts = fonts_for(write_sheet(seed, 1), catalogue)
    sheets_title, keys_title = catalogue.say("worksheet-file"), catalogue.say("worksheet-key-file")
    with (
        open_canvas(fonts, "placed", (PAGE_WIDTH, PAGE_HEIGHT)) as canvas,
        PdfPages(sheets, metadata={"Title": sheets_title, "CreationDate": None}) as blank,
        PdfPages(keys, metadata={"Title": keys_title, "CreationDate": None}) as solved,
    ):
        canvas.tone = "grey"
        for variant in range(1, variants + 1):
            heading = say("worksheet-heading", variant=str(variant), seed=str(seed))
            row = {"variant": str(variant)}
            for page in write_sheet(seed, variant):
                for file in [blank, solved] if with_key else [blank]:
                    canvas.sheets = lay_out(
                        page, heading, catalogue, canvas.em_width, is_key=file is solved
                    )
                    file.savefig(canvas.page)
                for task in page.tasks:
                    row |= {column: catalogue.text(cell) for column, cell in task.marked.items()}
            rows.append(row)
            if progress:
                progress(variant / variants)
    table = as_csv([rows[0].keys(), *(row.values() for row in rows)])
    return Worksheets(sheets.getvalue(), keys.getvalue(), table)


def fonts_for(pages: Iterable[SheetPage], catalogue: Catalogue) -> list[str]:
    texts: list[Text] = []
    for page in pages:
        texts.append(page.title)
        texts += (text for task in page.tasks for text in (task.text, task.answer))
        texts += (label.text for part in page.figures.scene.parts for label in part.labels)
    return fonts_for_sheet(texts, catalogue)


def fonts_for_sheet(own: Iterable[Text], catalogue: Catalogue) -> list[str]:
    """Refuses to print a class's sheets with boxes in place of letters."""
    heading = say("worksheet-heading", variant="", seed="")
    texts = [*own, heading, say("worksheet-name"), say("worksheet-key")]
    fonts, lacks_some = choose_fonts(set("".join(map(catalogue.text, texts))))
    if lacks_some:
        raise WordedError(say("worksheet-no-font"))
    return fonts


def task_figure(page: SheetPage, task: Task, catalogue: Catalogue, box: Box, is_key: bool) -> Sheet:
    assert task.figure
    view = page.figures.scene.views[0]._replace(share_alone=1)
    return figure(page.figures, catalogue, view, task.figure[is_key], box, task.scale)


def lay_out(
    page: SheetPage, heading: Text, catalogue: Catalogue, measure: Measure, *, is_key: bool
) -> list[Sheet]:
    """The figures give way to long wording, and stand at the same places in the key."""
    text, y = _head(page, heading, catalogue, is_key=is_key), _FIRST_TASK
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


def _head(page: SheetPage, heading: Text, catalogue: Catalogue, *, is_key: bool) -> Sheet:
    head = Sheet()
    owner = catalogue.say("worksheet-key") if is_key else catalogue.say("worksheet-name")
    head.inscriptions += [
        Inscription(LEFT, TOP, catalogue.text(page.title), 14, Style(bold=True), "left"),
        Inscription(RIGHT, TOP, catalogue.text(heading), _SIZE, Style(), "right"),
        Inscription(LEFT, TOP + 19, owner, _SIZE, Style(bold=is_key), "left"),
    ]
    return head


class _Block(NamedTuple):
    """A task, put into words."""

    task: Task
    question: list[Run]
    answer: list[Run]
    measure: Measure

    def write_question(self, sheet: Sheet, y: float) -> float:
        return paragraph(sheet, self.question, Box(LEFT, y, RIGHT, BOTTOM), _SIZE, self.measure)

    def write_answer(self, sheet: Sheet, y: float) -> float:
        box = Box(LEFT + _INDENT, y + 5, RIGHT, BOTTOM)
        return paragraph(sheet, self.answer, box, _SIZE, self.measure)

    def rule_lines(self, sheet: Sheet, y: float) -> None:
        for line in range(1, self.task.lines + 1):
            ends = (LEFT + _INDENT, y + line * _LINE), (RIGHT, y + line * _LINE)
            sheet.strokes.append(Stroke(shapes.line(*ends), Style("line", 0.5)))

    def room_to_answer(self) -> float:
        return max(self.task.lines * _LINE, self.write_answer(Sheet(), 0))

    def height_without_figure(self) -> float:
        return self.write_question(Sheet(), 0) + self.room_to_answer() + _GAP
