"""The charts under a tree: Δ(i, j) along one row, and the best Δ of each row."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence

from explorer.drawing import shapes
from explorer.drawing.labels import text_width
from explorer.drawing.scene import HEIGHT, Highlights, Layer, Scene, View
from explorer.drawing.styles import State
from explorer.text import number, v
from solver.events import FunctionName, Probe
from solver.lengths import Length

CHART_TOP = 272
_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 590, CHART_TOP + 42, HEIGHT - 22

_CURVES: dict[FunctionName, tuple[State, State, str]] = {
    "α": (State.ALPHA, State.BLUE_TEXT, "falls"),
    "γ": (State.GAMMA, State.BLUE_TEXT, "falls"),
    "β": (State.BETA, State.ORANGE_TEXT, "rises"),
    "δ": (State.DELTA, State.ORANGE_TEXT, "rises"),
    "λ": (State.LAMBDA, State.MUTED_TEXT, "level"),
}


class _Chart:
    """Axes with one column for each of `places`. `frame` holds what is always shown."""

    def __init__(
        self, scene: Scene, name: Hashable, title: str, places: Sequence[int], values: list[Length]
    ) -> None:
        self._scene, self._name = scene, name
        self._view: View = scene.views[0]
        self._pitch = (_RIGHT - _LEFT) / max(1, len(places))
        self._low, self._high = min(values), max(values)
        self.frame: Highlights = {}
        axes = shapes.line((_LEFT, _TOP - 10), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM))
        self.frame |= self._draw("axes", axes, State.AXIS)
        self.frame |= self._write("title", (_LEFT + _RIGHT) / 2, CHART_TOP + 10, title, State.TEXT)
        for value in {self._low, self._high}:
            y, text = self._y(value), number(value if abs(value) < 1e7 else float(value))
            text = text if len(text) < 9 else f"{value:.2e}"
            self.frame |= self._write(
                "ticks", _LEFT - 5 - text_width(text, 11) / 2, y, text, size=11
            )
            self.frame |= self._draw("grid", shapes.line((_LEFT, y), (_RIGHT, y)), State.GRID)
        for column in range(0, len(places), math.ceil(34 / self._pitch)):
            self.frame |= self._write("ticks", self._x(column), _BOTTOM + 11, v(places[column]))

    def _x(self, column: float) -> float:
        return _LEFT + (column + 0.5) * self._pitch

    def _y(self, value: Length) -> float:
        share = (value - self._low) / (self._high - self._low) if self._high > self._low else 0.5
        return _BOTTOM - 10 - share * (_BOTTOM - 10 - _TOP)

    def _draw(
        self, key: Hashable, path: shapes.Path, state: State, layer: Layer = Layer.EDGES
    ) -> Highlights:
        self._scene.draw(self._view, (self._name, key), path, layer)
        return {(self._name, key): state}

    def _write(
        self,
        key: Hashable,
        x: float,
        y: float,
        text: str,
        state: State = State.MUTED_TEXT,
        size: float = 12.5,
    ) -> Highlights:
        self._scene.write(self._view, (self._name, key), x, y, text, size)
        return {(self._name, key): state}

    def dot(self, column: int, value: Length, state: State) -> Highlights:
        key = ("dot", column)
        if (self._name, key) not in self._scene:
            outline = shapes.circle(
                (self._x(column), self._y(value)), min(5.5, 2 + self._pitch / 5)
            )
            self._draw(key, outline, state, Layer.VERTICES)
        return {(self._name, key): state}


class RowsChart(_Chart):
    """The best diameter that each row reaches."""

    def __init__(self, scene: Scene, bests: list[Probe | None], original: Length) -> None:
        values = [original, *(best.diameter for best in bests if best)]
        title = "The least diameter that a shortcut from each vᵢ gives"
        super().__init__(scene, "rows", title, range(len(bests)), values)
        y = self._y(original)
        self.frame |= self._draw("before", shapes.line((_LEFT, y), (_RIGHT, y)), State.LAMBDA)
        self.frame |= self._write("ticks", _RIGHT + 60, y, "without a shortcut")

    def value(self, row: int, diameter: Length, state: State) -> Highlights:
        if self._pitch < text_width(number(diameter), 12.5) + 4:
            return {}
        key, x, y = ("value", row), self._x(row), self._y(diameter) - 15
        if (self._name, key) not in self._scene:
            self._write(key, x, y, number(diameter))
        return {(self._name, key): state}


class SearchChart(_Chart):
    """Δ(i, j) over the surviving j, as the upper envelope of the five functions."""

    def __init__(
        self, scene: Scene, i: int, survivors: Sequence[int], rows: list[dict[FunctionName, Length]]
    ) -> None:
        title = f"Δ({i + 1}, j) over the surviving j: the largest of five functions"
        super().__init__(scene, i, title, survivors, [y for row in rows for y in row.values()])
        envelope = self._curve([(column, max(row.values())) for column, row in enumerate(rows)])
        curves = self._draw("Δ", envelope, State.ENVELOPE)
        for name, (state, _, _) in _CURVES.items():
            if points := [(column, row[name]) for column, row in enumerate(rows) if name in row]:
                curves |= self._draw(name, self._curve(points), state, Layer.ARCS)
        scene.spoilers |= {scene.mark(key) for key in curves}
        self.frame |= curves

        keys = [("Δ", (State.ENVELOPE, State.PURPLE_TEXT, "")), *_CURVES.items()]
        for line, (symbol, (state, text_state, trend)) in enumerate(keys):
            y, text = _TOP - 6 + 20 * line, f"{symbol} {trend}".strip()
            self.frame |= self._draw(("key", symbol), shapes.line((612, y), (646, y)), state)
            x = 654 + text_width(text, 12.5) / 2
            self.frame |= self._write(("key text", symbol), x, y, text, text_state)

    def _curve(self, points: list[tuple[int, Length]]) -> shapes.Path:
        corners = [(self._x(column), self._y(value)) for column, value in points]
        if len(corners) == 1:  # a lone value is a short level stroke
            x, y = corners[0]
            corners = [(x - min(24, self._pitch / 2), y), (x + min(24, self._pitch / 2), y)]
        return shapes.line(*corners)

    def window(self, low: int, high: int) -> Highlights:
        shade, ends = (self._name, ("window", low, high)), (self._name, ("ends", low, high))
        if shade not in self._scene:
            left, right = self._x(low - 0.5), self._x(high + 0.5)
            box = shapes.rectangle(left, _TOP - 22, right, _BOTTOM)
            self._draw(shade[1], box, State.SHADE, Layer.BACK)
            for x, text in [(left + 7, "l"), (right - 7, "r")] if right - left > 26 else []:
                self._write(ends[1], x, _BOTTOM - 8, text)
        return {shade: State.SHADE, ends: State.STRONG_TEXT}

    def probes(self, middle: int, probes: tuple[Probe, Probe]) -> Highlights:
        """The captions of k and k + 1 lean away from each other."""
        highlights: Highlights = {}
        for step, probe in enumerate(probes):
            text = f"{'k + 1' if step else 'k'}: {probe.function} = {number(probe.diameter)}"
            key, half_width = ("probe", middle, step), text_width(text, 13.5) / 2
            if (self._name, key) not in self._scene:
                lean = max(self._pitch / 2, half_width + 6) * (1 if step else -1)
                x = max(half_width, self._x(middle + 0.5) + lean)
                self._write(key, x, _TOP - 14, text)
            highlights |= self.dot(middle + step, probe.diameter, State.CURRENT)
            highlights[self._name, key] = State.STRONG_TEXT
        return highlights
