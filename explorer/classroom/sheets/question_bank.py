"""The quiz as a QTI package. Canvas draws one variant from each group for each student."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from explorer.classroom.sheets.quiz import write_variants
from explorer.classroom.sheets.tasks import SheetPage, check_variants
from explorer.classroom.sheets.worksheets import fonts_for, task_figure
from explorer.drawing.labels import Box
from explorer.exports.paper import LEFT, RIGHT
from explorer.exports.rendering import cropped
from explorer.text import ENGLISH, Catalogue, Text, say
from solver.errors import InputError
from solver.events import Progress

_ENLARGED = 1.2  # over the page's letters
_MARKUP = re.compile(r"""[\\`*_\[\]{}<>&$#|~"]|^\W""")  # of Markdown, HTML and LaTeX


def question_bank(
    variants: int, seed: int, progress: Progress = None, *, catalogue: Catalogue = ENGLISH
) -> bytes:
    check_variants(variants, seed)
    try:
        from text2qti.config import Config
        from text2qti.err import Text2qtiError
        from text2qti.qti import QTI
        from text2qti.quiz import Quiz
    except ImportError:
        raise InputError(
            "A quiz needs the package text2qti, which is the extra 'quiz'. Add it with: "
            "pip install text2qti"
        ) from None

    def one_line(text: Text) -> str:
        return " ".join(catalogue.text(text).split())

    def markdown(text: Text) -> str:
        return _MARKUP.sub(lambda sign: f"&#{ord(sign[0])};", one_line(text))

    groups: dict[Text, list[str]] = defaultdict(list)
    fonts = fonts_for((variant.page for variant in write_variants(seed, 1)), catalogue)
    with _folder_for_pictures() as folder:
        for number in range(1, variants + 1):
            for k, (page, description, questions) in enumerate(write_variants(seed, number), 1):
                picture = Path(folder, f"seed-{seed}-variant-{number}-{k}.png")
                picture.write_bytes(_picture(page, catalogue, fonts))
                shown = f"![{markdown(description)}](<{picture.as_posix()}>)"
                for title, text, answer, feedback in questions:
                    name = say("bank-question-title", title=title, variant=str(number))
                    groups[title].append(
                        f"Title: {one_line(name)}\n"
                        f"1.  {shown}\n\n    {markdown(text)}\n\n"
                        f"... {markdown(feedback)}\n"
                        f"=   {answer}\n"
                    )
            if progress:
                progress(0.9 * number / variants)
        head = f"Quiz title: {one_line(say('bank-title', seed=str(seed)))}\n"
        body = ("\n".join(["GROUP\npick: 1", *each, "END_GROUP\n"]) for each in groups.values())
        try:
            quiz = Quiz("\n".join([head, *body]), config=Config())
        except Text2qtiError as error:  # as when two questions were reworded to be the same
            cause = str(error).splitlines()[-1]
            raise InputError(f"The course's words do not make a quiz ({cause}).") from None
    # A student gets one question from each group, but text2qti also counts all that are not drawn.
    quiz.points_possible = len(groups)
    return QTI(quiz).zip_bytes()


@contextmanager
def _folder_for_pictures() -> Iterator[str]:
    """text2qti takes them from files."""
    try:
        with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            yield folder
    except OSError:
        raise InputError(
            "The quiz's pictures cannot be written to the folder for temporary files, whose disk "
            "may be full. Make room there, or name another folder in the variable TMPDIR."
        ) from None


def _picture(page: SheetPage, catalogue: Catalogue, fonts: list[str]) -> bytes:
    task = page.tasks[0]
    sheet = task_figure(page, task, catalogue, Box(LEFT, 0, RIGHT, task.height), is_key=False)
    return cropped(sheet, "png", fonts, round(72 * _ENLARGED / task.scale))
