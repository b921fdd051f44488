"""One step as a slide: the figure, its side column, its line of pseudocode and its sentence."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

from explorer.drawing import shapes
from explorer.drawing.framing import fit_shot
from explorer.drawing.labels import Box, text_width
from explorer.drawing.painter import Sheet
from explorer.drawing.scene import Shot, View
from explorer.drawing.styles import STYLES, State, Style, symbol_colour
from explorer.lessons.in_paper import SUBSCRIPT, InPaper
from explorer.lessons.lesson import STACK_ROWS, Aside, Lesson, Side
from explorer.text import Catalogue, Run, Term, Text, say, shortened
from explorer.text.breaks import CLOSING, UNBROKEN

SLIDE_WIDTH, SLIDE_HEIGHT = 1280, 720

_TOP, _BOTTOM = 56, 596
_SIDE_LEFT, _SIDE_RIGHT = 1104, 1260
_INSET = Box(1056, _TOP, _SIDE_RIGHT, _TOP + 212)
_REASON = Box(880, _TOP + 14, _SIDE_RIGHT, SLIDE_HEIGHT - 16)
_LEGEND_HEIGHT = 22
_TEST_HEIGHT, _SUBSCRIPT_SIZE = 26, 0.72
_ENLARGED = 1.12  # the figure's lines and letters, over those of the page
_INK, _MUTED, _STRONG = (STYLES[s] for s in (State.TEXT, State.MUTED_TEXT, State.STRONG_TEXT))
_ROW_LOOKS = {
    "kept": Style(fill="blue-tint"),
    "top": Style("blue", 2, "blue-tint"),
    "new": Style("orange", 2, "orange-tint"),
    "gone": Style("line", 2, dashes=(1, 4)),
    "gap": Style(),
    "trip": Style(fill="faint", opacity=0.4),
    "longest": Style("muted", 2, "faint", opacity=0.4),
}
_LONGEST_UNBROKEN = 12  # characters of a term, such as a name with its number

Measure = Callable[[str, bool], float]  # the width of a text at size 1, bold or not


def figure(
    lesson: Lesson,
    catalogue: Catalogue,
    view: View,
    step: int,
    box: Box,
    scale: float = _ENLARGED,
    shot: Shot | None = None,
) -> Sheet:
    """`shot` takes the place of the step's own."""
    whole = Box(0, 0, (box.right - box.left) / scale, (box.bottom - box.top) / scale)
    sheet = fit_shot(
        lesson.scene, view, shot or lesson.frames[step].shot, lesson.states(step), whole, catalogue
    )
    sheet.origin, sheet.scale = (box.left, box.top), scale
    return sheet


class Slides:
    def __init__(
        self, lesson: Lesson, view: View, catalogue: Catalogue, reason: Aside | None = None
    ) -> None:
        """An open `reason` stands beside the picture, as on the page."""
        self.lesson, self.view, self.catalogue, self.reason = lesson, view, catalogue, reason

    def characters(self) -> set[str]:
        lesson = self.lesson
        labels = (label.text for part in lesson.scene.parts for label in part.labels)
        sentences = (frame.text for frame in lesson.frames)
        sides = [frame.side for frame in lesson.frames if frame.side]
        beside = {side.heading for side in sides} | {
            row.note for side in sides for row in side.rows
        }
        beside |= {text for entry in lesson.legend for text in (entry.symbol, entry.text)}
        beside |= {text for frame in lesson.frames for text in frame.in_paper or ()}
        around = [lesson.title, lesson.answer, say("export-step", step=0), *lesson.code]
        around += [self.reason.title, self.reason.statement] if self.reason else []
        around += [self._position(chapter.start) for chapter in lesson.chapters if lesson.code]
        return set("".join(map(self.catalogue.text, [*around, *beside, *labels, *sentences])))

    def _position(self, step: int) -> Text:
        chapter = next(c.title for c in reversed(self.lesson.chapters) if c.start <= step)
        return say("export-position", chapter=chapter, step=step, last=len(self.lesson.frames) - 1)

    def sheets(self, step: int, measure: Measure) -> list[Sheet]:
        lesson, frame, page = self.lesson, self.lesson.frames[step], Sheet()
        catalogue = self.catalogue
        page.write(24, 30, _fitted(catalogue.text(lesson.title), 22, 480), 22, _STRONG)
        if lesson.code:
            position = catalogue.text(self._position(step))
            page.write(_SIDE_RIGHT, 20, position, 14, _MUTED, "right")
            page.write(
                _SIDE_RIGHT, 40, catalogue.text(lesson.code[frame.line]).strip(), 14, _INK, "right"
            )
        if self.reason:
            _reason(page, self.reason, catalogue, measure)
            box = Box(16, _TOP, _REASON.left - 26, _REASON.bottom)
            return [figure(lesson, catalogue, self.view, step, box), page]
        _sentence(page, catalogue.runs(frame.text), measure, has_test=bool(frame.in_paper))
        if frame.in_paper:
            _in_paper(page, frame.in_paper, catalogue, measure)
        sheets, column = [page], Box(_SIDE_LEFT, _TOP + 80, _SIDE_RIGHT, _BOTTOM)
        shown = list(frame.shot.parts)
        if inset := lesson.inset:
            shot = Shot((inset.part,), {}, frozenset(), None)
            sheets.append(figure(lesson, catalogue, inset.view, step, _INSET, 1, shot))
            column = _INSET._replace(top=_INSET.bottom + 4, bottom=_BOTTOM)
            shown.append(inset.part)
        if frame.side:
            _side(page, frame.side, column, catalogue, measure)
        box = Box(16, _TOP, column.left - 10 if lesson.code else _SIDE_RIGHT, _BOTTOM)
        if lesson.legend:
            box = box._replace(bottom=_BOTTOM - _LEGEND_HEIGHT)
            legend = wrapped(self._legend(step, shown), measure, math.inf)
            write_lines(page, legend, 54, _BOTTOM - _LEGEND_HEIGHT / 2 + 4, 14, measure)
        return [figure(lesson, catalogue, self.view, step, box), *sheets]

    def _legend(self, step: int, shown: list[int]) -> list[Run]:
        states, parts = self.lesson.states(step), [self.lesson.scene.parts[k] for k in shown]
        marks = (
            item[0] for p in parts for items in (p.outlines, p.dots, p.labels) for item in items
        )
        in_view, runs = {states[mark] for mark in marks}, []
        for state, symbol, text in self.lesson.legend:
            if state in in_view:
                runs.append(Run(symbol, Term("", colour=symbol_colour(state))))
                runs.append(Run(f" {self.catalogue.text(text)}      "))
        return runs


def _side(page: Sheet, side: Side, column: Box, catalogue: Catalogue, measure: Measure) -> None:
    left, top, right, floor = column._replace(bottom=column.bottom - 28)
    if side.is_stack:
        start, pitch, heading = floor - 3, -(floor - top - 10) / STACK_ROWS, floor + 17.0
        walls = shapes.line((left, top), (left, floor), (right, floor), (right, top))
        page.draw(walls, Style("line", 2))
    else:
        start, pitch, heading = top + 46, 54, top + 14
    lines = wrapped([Run(catalogue.text(side.heading))], measure, (right - left) / 15)
    for k, line in enumerate(lines[:2]):
        text = _fitted("".join(words for words, _ in line).strip(), 15, right - left)
        page.write((left + right) / 2, heading + 20 * k, text, 15, _MUTED, "center")
    for level, entry in enumerate(side.rows):
        name, value, note = map(catalogue.text, (entry.name, entry.value, entry.note))
        y, half, look = start + pitch * (level + 0.5), abs(pitch) / 2 - 3, entry.look
        page.draw(shapes.rectangle(left + 5, y - half, right - 5, y + half), _ROW_LOOKS[look])
        if note:
            note_size = min(14, (right - left - 20) / text_width(note, 1))
            page.write(left + 11, y + 12, note, note_size, _MUTED)
            y -= 10
        size = min(17, (right - left - 28) / text_width(name + value, 1))
        style = _MUTED if look in ("gone", "gap") else _INK
        page.write(left + 11, y, name, size, style)
        page.write(right - 11, y, value, size, style, "right")


def _sentence(page: Sheet, sentence: list[Run], measure: Measure, *, has_test: bool) -> None:
    top, bottom = _BOTTOM + 8, SLIDE_HEIGHT - 8
    page.draw(shapes.rectangle(24, top, 30, bottom), Style(fill="blue"))
    bottom -= _TEST_HEIGHT * has_test
    for size in 23, 20, 16, 14:
        lines = wrapped(sentence, measure, (SLIDE_WIDTH - 70) / size)
        if 1.35 * size * len(lines) <= bottom - top:
            break
    write_lines(
        page, lines, 46, (top + bottom) / 2 - 1.35 * size * (len(lines) - 1) / 2, size, measure
    )


def _reason(page: Sheet, reason: Aside, catalogue: Catalogue, measure: Measure) -> None:
    left, top, right, bottom = _REASON
    bar = shapes.rectangle(left - 20, top, left - 14, bottom)
    page.draw(bar, Style(fill="orange"))
    text = [
        Run(f"{catalogue.text(reason.title)} ", Term("", colour="orange")),
        Run(catalogue.text(reason.statement), Term("", colour="muted")),
        Run("\n\n"),
        *catalogue.runs(reason.text),
    ]
    for size in 21, 19, 17, 15, 13:
        lines = wrapped(text, measure, (right - left) / size)
        if 1.35 * size * len(lines) <= bottom - top:
            break
    write_lines(page, lines, left, top + 0.7 * size, size, measure)


def _in_paper(page: Sheet, test: InPaper, catalogue: Catalogue, measure: Measure) -> None:
    pieces = [(text, k % 2, _MUTED) for k, text in enumerate(SUBSCRIPT.split(test.formula))]
    pieces.append((f"   ({test.names})   " if test.names else "   ", 0, _MUTED))
    pieces.append((catalogue.text(test.statement), 0, Style(fill="muted", bold=True)))
    widths = [measure(text, style.bold) * _SUBSCRIPT_SIZE**low for text, low, style in pieces]
    x, y = 46.0, SLIDE_HEIGHT - 8 - _TEST_HEIGHT / 2
    size = min(18, (SLIDE_WIDTH - 70) / sum(widths))
    for (text, low, style), width in zip(pieces, widths, strict=True):
        line = [(text, style)]
        write_lines(page, [line], x, y + low * size / 3, size * _SUBSCRIPT_SIZE**low, measure)
        x += width * size


def write_lines(
    page: Sheet,
    lines: list[list[tuple[str, Style]]],
    left: float,
    first: float,
    size: float,
    measure: Measure,
) -> None:
    for k, line in enumerate(lines):
        x, y = left, first + 1.35 * size * k
        for text, style in line:
            # Viewers drop the spaces at either end of a text.
            indent = measure(text[: len(text) - len(text.lstrip())], style.bold) * size
            page.write(x + indent, y, text.strip(), size, style)
            x += measure(text, style.bold) * size


def wrapped(text: Iterable[Run], measure: Measure, width: float) -> list[list[tuple[str, Style]]]:
    """Lines of runs. A term keeps the colour of its marks."""
    lines: list[list[tuple[str, Style]]] = [[]]
    used = 0.0
    for words, term in text:
        style = Style(fill=term.colour or "ink", bold=True) if term else _INK
        is_short_term = term and len(words) <= _LONGEST_UNBROKEN
        for piece in [words] if is_short_term else UNBROKEN.findall(words):
            ends_paragraph, piece = "\n" in piece, piece.replace("\n", "")
            wide = measure(piece, style.bold)
            if used and used + wide > width and piece.strip(CLOSING):
                lines.append([])
                used = 0
            runs, used = lines[-1], used + wide
            joined = runs.pop()[0] + piece if runs and runs[-1][1] == style else piece
            runs.append((joined, style))
            if ends_paragraph:
                lines += [[], []]
                used = 0
    return lines


def _fitted(text: str, size: float, width: float) -> str:
    share = width / max(1, text_width(text, size))
    return text if share >= 1 else shortened(text, int(len(text) * share))
