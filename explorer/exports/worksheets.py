"""Numbered worksheets and their keys, as PDF in black and white."""

from __future__ import annotations

import io

from matplotlib.backends.backend_pdf import PdfPages

from explorer.drawing import shapes
from explorer.drawing.labels import Box
from explorer.drawing.painter import Sheet, Stroke, Words
from explorer.drawing.styles import Style
from explorer.exports.fonts import USUAL_FONT
from explorer.exports.paper import BOTTOM, LEFT, PAGE_HEIGHT, PAGE_WIDTH, RIGHT, TOP, paragraph
from explorer.exports.rendering import open_canvas
from explorer.exports.slides import Measure, figure
from explorer.lessons.lesson import Term
from explorer.practice.sheets import MAX_VARIANTS, Page, write_sheet
from solver.errors import InputError
from solver.events import Progress
from solver.generators import MAX_SEED

_SIZE, _LINE = 9, 19


def worksheets(variants: int, seed: int, progress: Progress = None) -> tuple[bytes, bytes]:
    """The sheets, and their keys. Variant k of a seed is the same however many are asked for."""
    if not 1 <= variants <= MAX_VARIANTS:
        raise InputError(f"There can be from 1 to {MAX_VARIANTS} variants, not {variants}.")
    if not 0 <= seed <= MAX_SEED:
        raise InputError(f"The seed must be a whole number from 0 to 2⁵³ − 1, not {seed}.")
    sheets, keys = io.BytesIO(), io.BytesIO()
    with (
        open_canvas([USUAL_FONT], "placed", (PAGE_WIDTH, PAGE_HEIGHT)) as canvas,
        PdfPages(sheets, metadata={"Title": "Worksheets", "CreationDate": None}) as blank,
        PdfPages(keys, metadata={"Title": "Keys", "CreationDate": None}) as solved,
    ):
        canvas.in_grey = True
        for variant in range(1, variants + 1):
            for page in write_sheet(seed, variant):
                for file in blank, solved:
                    heading = f"Variant {variant}, seed {seed}"
                    canvas.sheets = _lay_out(page, heading, canvas.em_width, is_key=file is solved)
                    file.savefig(canvas.page)
            if progress:
                progress(variant / variants)
    return sheets.getvalue(), keys.getvalue()


def _lay_out(page: Page, heading: str, measure: Measure, *, is_key: bool) -> list[Sheet]:
    text, y = Sheet(), TOP + 30.0
    sheets = [text]
    text.words.append(Words(LEFT, TOP, page.title, 14, Style(bold=True), "left"))
    text.words.append(Words(RIGHT, TOP, heading, _SIZE, Style(), "right"))
    text.words.append(
        Words(LEFT, TOP + 19, "Key" if is_key else "Name:", _SIZE, Style(bold=is_key), "left")
    )
    for number, task in enumerate(page.tasks, 1):
        y = paragraph(
            text, (Term(f"{number}. "), task.text), Box(LEFT, y, RIGHT, BOTTOM), _SIZE, measure
        )
        if task.figure:
            box, view = Box(LEFT, y, RIGHT, y + task.height), page.figures.scene.views[0]
            sheets.append(
                figure(
                    page.figures, view._replace(share_alone=1), task.figure[is_key], box, task.scale
                )
            )
            y += task.height
        if is_key:
            paragraph(
                text, (Term(task.answer),), Box(LEFT + 12, y + 5, RIGHT, BOTTOM), _SIZE, measure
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
