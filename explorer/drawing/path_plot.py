"""What the plots under a tree share: its horizontal scale, which puts a vertex over its point."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from dataclasses import replace
from fractions import Fraction
from functools import cache

from explorer.drawing import shapes
from explorer.drawing.path_picture import PathPicture
from explorer.drawing.scene import AMPLE, DOWN, LEFT, WIDTH, Girth, Highlights, Layer, Part, Placing
from explorer.drawing.styles import State
from explorer.text import Text
from solver.lengths import Length, is_less

PLOT_HEIGHT = 200
_MOST_GUIDES = 60
_MOST_TICKS = 6
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


@cache
def numbered(place: int) -> str:
    """The paper's name for a vertex of the path or the cycle."""
    return f"v{place + 1}".translate(_SUBSCRIPTS)


class PathAxis:
    """A guide, a name and a number under each vertex. Keys: ("foot", place), ("number", place)."""

    def __init__(self, picture: PathPicture) -> None:
        self.picture, self.xs, self.room = picture, picture.xs, WIDTH / len(picture.xs)
        sides = picture.panel.margins[0]
        self.panel = replace(
            picture.panel, height=PLOT_HEIGHT, is_plot=True, margins=(sides, 28, 46)
        )
        self.part = part = picture.scene.add_part(self.panel)
        if len(self.xs) <= _MOST_GUIDES:
            guides = shapes.segments([(x, 0, x, PLOT_HEIGHT) for x in self.xs])
            part.draw("guides", guides, Layer.ROOFS, State.GRID)
        placing = Placing(rank=4, turns=1, size=14)
        for place, x in enumerate(self.xs):
            at, name = (x, PLOT_HEIGHT), picture.name_at(place)
            part.write(("foot", place), at, name, DOWN, placing, State.MUTED_TEXT, room=self.room)
            # Where the numbers crowd, every fifth or tenth remains, with the first and the last.
            stride = next(stride for stride in (50, 10, 5, 1) if (place + 1) % stride == 0)
            room = AMPLE if place in (0, len(self.xs) - 1) else stride * self.room
            number = Placing(rank=3, turns=1, size=15)
            key, text, under_name = ("number", place), numbered(place), Girth(24)
            part.write(key, at, text, DOWN, number, State.MUTED_TEXT, girth=under_name, room=room)


class PathPlot:
    """Values from `low` to `high` fill the plot, but for room that labels need."""

    def __init__(self, axis: PathAxis, caption: Text, low: Length, high: Length) -> None:
        self.axis, self.xs, self.show = axis, axis.xs, axis.picture.show
        self.scene = axis.picture.scene
        self.part = self.scene.add_part(axis.panel)
        self.parts: list[Part] = [axis.part, self.part]
        self.part.caption(caption)
        self.girth = Girth(5.5, axis.room)
        self.bottom, self.top = PLOT_HEIGHT - 33.0, 24.0
        self.set_scale(low, high)

    def set_scale(self, low: Length, high: Length) -> None:
        self._low, self._span = low, high - low if is_less(low, high) else 0

    def key(self, *name: Hashable) -> Hashable:
        return (*name, self.part.number)

    def scaled_key(self, *name: Hashable) -> Hashable:
        """Of a mark whose place depends on the scale."""
        return (*name, self.part.number, self._low, self._span)

    def y(self, value: Length) -> float:
        share = float((value - self._low) / self._span) if self._span else 0.5
        return self.bottom - share * (self.bottom - self.top)

    def draw_scale(self) -> None:
        """The two axes, with round values along the upright one."""
        self.draw_axes()
        self.scene.keep(self.draw_ticks())

    def draw_axes(self) -> None:
        axes = shapes.line((0, 0), (0, PLOT_HEIGHT), (WIDTH, PLOT_HEIGHT))
        self.part.draw(self.key("axes"), axes, Layer.EDGES, State.AXIS)

    def draw_ticks(self) -> Highlights:
        placing = Placing(rank=1, turns=1, size=14, crosses=True, on_scale=True)
        grid = self.scaled_key("grid")
        marks: Highlights = {grid: State.GRID}
        for value in self._round_values():
            key, y = self.scaled_key("tick", value), self.y(value)
            self.part.draw(grid, shapes.line((-5, y), (WIDTH, y)), Layer.ROOFS)
            text = str(value) if isinstance(value, int) else f"{value:.12g}"
            self.part.write(key, (0, y), text, LEFT, placing)
            marks[key] = State.MUTED_TEXT
        return marks

    def _round_values(self) -> list[Length]:
        if not self._span:
            return []
        low, span = Fraction(self._low), Fraction(self._span)
        spare = span * Fraction(self.top - 10) / Fraction(self.bottom - self.top)
        low, high = max(low - spare, Fraction(0)), low + span + spare
        unit = Fraction(10) ** math.floor(math.log10((high - low) / _MOST_TICKS))
        step = next(k * unit for k in (1, 2, 5, 10, 20) if k * unit * _MOST_TICKS > high - low)
        if isinstance(self._span, int):
            step = max(step, Fraction(1))
        ticks = [k * step for k in range(math.ceil(low / step), math.floor(high / step) + 1)]
        is_whole = isinstance(self._span, int) or (step >= 1 and high < 10**12)
        return [int(tick) if is_whole else float(tick) for tick in ticks]

    def curve(self, points: Iterable[tuple[int, Length]]) -> shapes.Path:
        corners = [(self.xs[place], self.y(value)) for place, value in points]
        if len(corners) == 1:  # a lone value is a short level stroke
            (x, y), half = corners[0], min(14, self.axis.room / 2)
            corners = [(x - half, y), (x + half, y)]
        return shapes.line(*corners)
