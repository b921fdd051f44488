"""Numbered worksheets as PDF in black and white, and their keys as PDF and as a table."""

from __future__ import annotations

import io
from typing import NamedTuple

from matplotlib.backends.backend_pdf import PdfPages

from explorer.drawing import shapes
from explorer.drawing.labels import Box
from explorer.drawing.painter import Inscription, Sheet, Stroke
from explorer.drawing.styles import Style
from explorer.exports.fonts import USUAL_FONT
from explorer.exports.paper import BOTTOM, LEFT, PAGE_HEIGHT, PAGE_WIDTH, RIGHT, TOP, paragraph
from explorer.exports.rendering import open_canvas
from explorer.exports.slides import Measure, figure
from explorer.exports.spreadsheet import as_csv
from explorer.practice.sheets import Page, Task, check_variants, write_sheet
from explorer.text import ENGLISH, Term
from solver.events import Progress

_SIZE, _LINE = 9, 19


class Worksheets(NamedTuple):
    sheets: bytes
    key: bytes  # empty unless it was asked for
    key_table: bytes


def worksheets(
    variants: int, seed: int, progress: Progress = None, *, with_key: bool = True
) -> Worksheets:
    """Variant k of a seed is the same however many are asked for."""
    check_variants(variants, seed)
    sheets, keys, rows = io.BytesIO(), io.BytesIO(), []
    with (
        open_canvas([USUAL_FONT], "placed", (PAGE_WIDTH, PAGE_HEIGHT)) as canvas,
        PdfPages(sheets, metadata={"Title": "Worksheets", "CreationDate": None}) as blank,
        PdfPages(keys, metadata={"Title": "Keys", "CreationDate": None}) as solved,
    ):
        canvas.tone = "grey"
        for variant in range(1, variants + 1):
            heading, row = f"Variant {variant}, seed {seed}", {"variant": str(variant)}
            for page in write_sheet(seed, variant):
                for file in [blank, solved] if with_key else [blank]:
                    canvas.sheets = _lay_out(page, heading, canvas.em_width, is_key=file is solved)
                    file.savefig(canvas.page)
                for task in page.tasks:
                    row |= {column: str(answer) for column, answer in task.marked.items()}
            rows.append(row)
            if progress:
                progress(variant / variants)
    table = as_csv([rows[0].keys(), *(row.values() for row in rows)])
    return Worksheets(sheets.getvalue(), keys.getvalue(), table)


def task_figure(page: Page, task: Task, box: Box, is_key: bool) -> Sheet:
    assert task.figure
    view = page.figures.scene.views[0]._replace(share_alone=1)
    return figure(page.figures, ENGLISH, view, task.figure[is_key], box, task.scale)


def _lay_out(page: Page, heading: str, measure: Measure, *, is_key: bool) -> list[Sheet]:
    text, y = Sheet(), TOP + 30.0
    sheets = [text]
    text.inscriptions.append(Inscription(LEFT, TOP, page.title, 14, Style(bold=True), "left"))
    text.inscriptions.append(Inscription(RIGHT, TOP, heading, _SIZE, Style(), "right"))
    text.inscriptions.append(
        Inscription(LEFT, TOP + 19, "Key" if is_key else "Name:", _SIZE, Style(bold=is_key), "left")
    )
    for number, task in enumerate(page.tasks, 1):
        y = paragraph(
            text,
            [*ENGLISH.runs(Term(f"{number}. ")), *ENGLISH.runs(task.text)],
            Box(LEFT, y, RIGHT, BOTTOM),
            _SIZE,
            measure,
        )
        if task.figure:
            sheets.append(task_figure(page, task, Box(LEFT, y, RIGHT, y + task.height), is_key))
            y += task.height
        if is_key:
            paragraph(
                text,
                ENGLISH.runs(Term(task.answer)),
                Box(LEFT + 12, y + 5, RIGHT, BOTTOM),
                _SIZE,
                measure,
            )
        for _ in range(task.lines):
            y += _LINE
            if not is_key:
                text.strokes.append(
                    Stroke(shapes.line((LEFT + 12, y), (RIGHT, y)), Style("line", 0.5))
                )
        y += 7
    assert y <= BOTTOM + 7, "the tasks must fit the page"
    return sheets
