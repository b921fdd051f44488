"""The quiz as a QTI package. Canvas draws one variant from each group for each student."""

from __future__ import annotations

from collections import defaultdict
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory

from explorer.drawing.labels import Box
from explorer.exports.fonts import USUAL_FONT
from explorer.exports.paper import LEFT, RIGHT
from explorer.exports.rendering import cropped
from explorer.exports.worksheets import task_figure
from explorer.practice.quiz import write_variants
from explorer.practice.sheets import Page, check_variants
from solver.errors import InputError
from solver.events import Progress

_ENLARGED = 1.2  # over the page's letters


def question_bank(variants: int, seed: int, progress: Progress = None) -> bytes:
    check_variants(variants, seed)
    try:
        from text2qti.config import Config
        from text2qti.qti import QTI
        from text2qti.quiz import Quiz
    except ImportError:
        raise InputError(
            "A quiz needs the package text2qti, which is the extra 'quiz'. Add it with: "
            "pip install text2qti"
        ) from None
    groups: dict[str, list[str]] = defaultdict(list)
    with TemporaryDirectory() as folder:  # text2qti takes pictures from files
        for number in range(1, variants + 1):
            for k, (page, description, questions) in enumerate(write_variants(seed, number), 1):
                picture = Path(folder, f"seed-{seed}-variant-{number}-{k}.png")
                picture.write_bytes(_picture(page))
                shown = f"![{escape(description)}](<{picture.as_posix()}>)"
                for title, text, answer, feedback in questions:
                    groups[title].append(
                        f"Title: {title}, variant {number}\n"
                        f"1.  {shown}\n\n    {text}\n\n... {feedback}\n=   {answer}\n"
                    )
            if progress:
                progress(0.9 * number / variants)
        head = f"Quiz title: Diameters and shortcuts, seed {seed}\n"
        body = ("\n".join(["GROUP\npick: 1", *each, "END_GROUP\n"]) for each in groups.values())
        return QTI(Quiz("\n".join([head, *body]), config=Config())).zip_bytes()


def _picture(page: Page) -> bytes:
    task = page.tasks[0]
    sheet = task_figure(page, task, Box(LEFT, 0, RIGHT, task.height), is_key=False)
    return cropped(sheet, "png", [USUAL_FONT], round(72 * _ENLARGED / task.scale))
