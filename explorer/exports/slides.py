"""One step as a slide: drawing, stack, pseudocode, legend and sentence."""

from __future__ import annotations

import numpy as np

from explorer.drawing import shapes
from explorer.drawing.labels import text_width
from explorer.drawing.painter import Sheet, Stroke, Words, styled
from explorer.drawing.scene import View
from explorer.drawing.styles import STYLES, State, Style
from explorer.lessons.lesson import STACK_ROWS, Frame, Lesson
from explorer.text import shortened

SLIDE_WIDTH, SLIDE_HEIGHT = 1280, 720

_TOP, _BOTTOM = 64, 570
_STACK_LEFT, _STACK_RIGHT, _CODE_LEFT = 846, 970, 990
_LINE_HEIGHT = 22.5
_INK, _MUTED, _STRONG = (STYLES[s] for s in (State.TEXT, State.MUTED_TEXT, State.STRONG_TEXT))
_STACK_LOOKS = {
    "kept": Style(fill="blue-tint"),
    "top": Style("blue", 2, "blue-tint", (6, 3)),
    "new": Style("orange", 2, "orange-tint"),
    "gone": Style("line", 2, dashes=(2, 3)),
    "gap": Style(),
}
_KEY_SHAPES = {
    "dot": shapes.circle((13, 0), 6),
    "line": shapes.line((0, 0), (26, 0)),
    "arrow": shapes.arrow(np.array([(0, 0), (26, 0)]), 7),
    "band": shapes.rectangle(0, -6, 26, 6),
}


class Slides:
    def __init__(self, lesson: Lesson, view: View) -> None:
        self.lesson, self._view = lesson, view

    def characters(self) -> set[str]:
        texts = [self.lesson.title, *(label.text for label in self._view.labels)]
        return set("".join(texts + [frame.sentence for frame in self.lesson.frames]))

    def sheets(self, step: int) -> list[Sheet]:
        lesson, frame = self.lesson, self.lesson.frames[step]
        drawing, page = styled(self._view, frame.states), Sheet()
        drawing.origin, drawing.scale = (10 if lesson.code else 120, _TOP), 1.15
        page.words.append(Words(24, 32, _fitted(lesson.title, 24, 740), 24, _STRONG, "left"))
        _sentence(page, frame.sentence)
        if lesson.code:
            chapter = next(c.title for c in lesson.chapters[::-1] if c.start <= step)
            position = f"{chapter} · step {step} of {len(lesson.frames) - 1}"
            page.words.append(Words(SLIDE_WIDTH - 20, 32, position, 16, _MUTED, "right"))
            _stack(page, frame)
            self._code(page, frame.line)
        return [drawing, page, *self._legend()]

    def _code(self, page: Sheet, current: int) -> None:
        for k, line in enumerate(self.lesson.code):
            y, text = _TOP + _LINE_HEIGHT * (k + 0.5), line.lstrip()
            if k == current:
                top, bottom = y - _LINE_HEIGHT / 2, y + _LINE_HEIGHT / 2
                for right, fill in (SLIDE_WIDTH - 8, "shade"), (_CODE_LEFT - 4, "orange"):
                    band = shapes.rectangle(_CODE_LEFT - 8, top, right, bottom)
                    page.strokes.append(Stroke(band, Style(fill=fill)))
            x = _CODE_LEFT + 5 * (len(line) - len(text))
            page.words.append(Words(x, y, text, 13.5, _INK if k == current else _MUTED, "left"))

    def _legend(self) -> list[Sheet]:
        return [
            Sheet(
                [Stroke(_KEY_SHAPES[shape], STYLES[state])],
                [Words(36, 0, meaning, 13.5, _MUTED, "left")],
                origin=(_CODE_LEFT, _BOTTOM - 21 * (len(self.lesson.legend) - k - 0.5)),
                line_scale=0.75,
            )
            for k, (shape, state, meaning) in enumerate(self.lesson.legend)
        ]


def _stack(page: Sheet, frame: Frame) -> None:
    left, right, floor = _STACK_LEFT, _STACK_RIGHT, _BOTTOM - 28
    pitch = (floor - _TOP - 30) / STACK_ROWS
    walls = shapes.line((left, _TOP + 20), (left, floor), (right, floor), (right, _TOP + 20))
    page.strokes.append(Stroke(walls, Style("line", 2)))
    page.words.append(Words((left + right) / 2, _BOTTOM - 11, "Stack S", 15, _MUTED))
    for level, (name, value, look) in enumerate(frame.stack):
        y = floor - 3 - pitch * (level + 0.5)
        box = shapes.rectangle(left + 5, y - pitch / 2 + 3, right - 5, y + pitch / 2 - 3)
        page.strokes.append(Stroke(box, _STACK_LOOKS[look]))
        size = min(16, (right - left - 28) / text_width(name + value, 1))
        style = _MUTED if look in ("gone", "gap") else _INK
        page.words.append(Words(left + 11, y, name, size, style, "left"))
        page.words.append(Words(right - 11, y, value, size, style, "right"))


def _sentence(page: Sheet, sentence: str) -> None:
    top, bottom = _BOTTOM + 16, SLIDE_HEIGHT - 16
    page.strokes.append(Stroke(shapes.rectangle(24, top, 30, bottom), Style(fill="blue")))
    for size in 24, 20, 16:
        lines = _wrapped(sentence, size, SLIDE_WIDTH - 70)
        if 1.35 * size * len(lines) <= bottom - top:
            break
    for k, line in enumerate(lines):
        y = (top + bottom) / 2 + 1.35 * size * (k - (len(lines) - 1) / 2)
        page.words.append(Words(46, y, line, size, _INK, "left"))


def _wrapped(text: str, size: float, width: float) -> list[str]:
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(_fitted(word, size, width))
    return lines


def _fitted(text: str, size: float, width: float) -> str:
    share = width / max(1, text_width(text, size))
    return text if share >= 1 else shortened(text, int(len(text) * share))
