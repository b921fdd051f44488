"""Portrait pages that print at full size on both A4 and Letter."""

from __future__ import annotations

from explorer.drawing.labels import Box
from explorer.drawing.painter import Sheet, Words
from explorer.drawing.scene import View
from explorer.drawing.styles import Style
from explorer.exports.slides import Measure, figure, wrapped, write_lines
from explorer.lessons.lesson import Lesson
from explorer.lessons.lesson import Words as Text
from explorer.text import shortened

PAGE_WIDTH, PAGE_HEIGHT = 595, 792  # the width of A4, and the height of Letter
LEFT, RIGHT, TOP, BOTTOM = 40, 555, 40, 756
_PANELS = 6


def paragraph(page: Sheet, text: Text, box: Box, size: float, measure: Measure) -> float:
    """Returns the y below it."""
    lines = wrapped(text, measure, (box.right - box.left) / size)
    write_lines(page, lines, box.left, box.top + 0.68 * size, size, measure)
    return box.top + 1.35 * size * len(lines)


def whole_run(lesson: Lesson, view: View, measure: Measure) -> list[Sheet]:
    """A few steps of different kinds, spread over the lesson, on one page."""
    # The last key step of a kind, such as the search of the winning row, says most.
    kinds = {f.line: k for k, f in enumerate(lesson.frames) if f.is_key and not f.question}
    steps = sorted(kinds.values())
    if len(steps) > _PANELS:
        steps = [steps[round((k + 1) * len(steps) / _PANELS) - 1] for k in range(_PANELS)]
    page, width, height = Sheet(), (RIGHT - LEFT - 14) / 2, (BOTTOM - TOP - 40) / 3
    page.words.append(Words(LEFT, TOP, shortened(lesson.title, 50), 15, Style(bold=True), "left"))
    page.words.append(Words(LEFT, TOP + 20, shortened(lesson.answer, 100), 9, Style(), "left"))
    sheets = [page]
    for k, step in enumerate(steps):
        left, top = LEFT + k % 2 * (width + 14), TOP + 40 + k // 2 * height
        sheets.append(
            figure(lesson, view, step, Box(left, top, left + width, top + height - 62), 0.44)
        )
        caption = Box(left, top + height - 60, left + width, top + height)
        paragraph(page, (f"Step {step}. ", *lesson.frames[step].words), caption, 7.5, measure)
    return sheets
