"""Portrait pages that print at full size on both A4 and Letter."""

from __future__ import annotations

import re
from itertools import islice

from explorer.drawing import shapes
from explorer.drawing.labels import Box
from explorer.drawing.painter import Sheet
from explorer.drawing.scene import Shot, View
from explorer.drawing.styles import Style
from explorer.exports.slides import Measure, figure, wrapped, write_lines
from explorer.lessons.in_paper import InPaper
from explorer.lessons.lesson import Lesson
from explorer.text import Catalogue, Run, Series, Term, Text, say, sentences, shortened
from explorer.text.messages import parts_of

PAGE_WIDTH, PAGE_HEIGHT = 595, 792  # the width of A4, and the height of Letter
LEFT, RIGHT, TOP, BOTTOM = 40, 555, 40, 756
_PANELS, _GUTTER = 6, 16
_PLOT_SCALE, _GRAPH_SCALE, _CAPTION_SIZE = 0.58, 0.52, 8.5


def paragraph(page: Sheet, text: list[Run], box: Box, size: float, measure: Measure) -> float:
    """Returns the y below it."""
    lines = wrapped(text, measure, (box.right - box.left) / size)
    write_lines(page, lines, box.left, box.top + 0.68 * size, size, measure)
    return box.top + 1.35 * size * len(lines)


def whole_run(lesson: Lesson, catalogue: Catalogue, view: View, measure: Measure) -> list[Sheet]:
    """Six steps on one page. Each shows one panel only, so that its letters can be read."""
    page, top = Sheet(), TOP + 32
    page.write(LEFT, TOP, shortened(catalogue.text(lesson.title), 50), 15, Style(bold=True))
    page.write(LEFT, TOP + 19, shortened(catalogue.text(lesson.answer), 100), 9, Style())
    width, height = (RIGHT - LEFT - _GUTTER) / 2, (BOTTOM - top) / 3
    sheets, view = [page], view._replace(share_alone=1)
    for k, step in enumerate(_summing_up(lesson)):
        left, y = LEFT + k % 2 * (width + _GUTTER), top + k // 2 * height
        words = catalogue.runs(sentences(say("export-step", step=step), lesson.frames[step].text))
        if test := lesson.frames[step].in_paper:  # a subscript would be too small to read
            words += catalogue.runs(_in_brackets(test))
        page.draw(shapes.line((left, y), (left + width, y)), Style("line", 0.5))
        cell = Box(left, y + 4, left + width, y + height - 4)
        cell = cell._replace(top=paragraph(page, words, cell, _CAPTION_SIZE, measure) + 2)
        sheets.append(figure(lesson, catalogue, view, step, cell, *_main_panel(lesson, view, step)))
    return sheets


def _in_brackets(test: InPaper) -> Text:
    formula = re.sub("d_[CPT]", "d", test.formula)
    return Series(
        (" [", test.statement, f": {formula}", f"; {test.names}" * bool(test.names), "]"), "none"
    )


def _summing_up(lesson: Lesson) -> list[int]:
    """From the end backward, so that each step leads up to the next. Others fill any gaps."""
    key = [(k, f.line) for k, f in enumerate(lesson.frames) if f.is_key and not f.question]
    steps = [len(lesson.frames)]
    for lines in reversed(lesson.story):
        found = (k for line in lines for k, its in reversed(key) if its == line and k < steps[-1])
        steps += islice(found, 1)
    others = {line: k for k, line in key}.values()
    return sorted(list(dict.fromkeys([*steps[1:], *others]))[:_PANELS])


def _main_panel(lesson: Lesson, view: View, step: int) -> tuple[float, Shot]:
    """Its scale and shot: the plot, where there is one. The result is shown on the graph."""
    frame, parts = lesson.frames[step], lesson.scene.parts
    plot = tuple(number for number in frame.shot.parts if parts[number].panel.is_plot)
    graph = tuple(number for number in frame.shot.parts if parts[number].panel is view.panel)
    if not plot or (graph and frame is lesson.frames[-1]):
        return _GRAPH_SCALE, frame.shot._replace(parts=graph, focus=None)
    # Without the graph, the names in the sentence must be found along the plot's axis.
    terms = {part.text for part in parts_of(frame.text) if isinstance(part, Term)}
    names = {label.mark for k in plot for label in parts[k].labels if label.text in terms}
    return _PLOT_SCALE, frame.shot._replace(parts=plot, named=frame.shot.named | names)
