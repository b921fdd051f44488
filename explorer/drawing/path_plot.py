"""What the plots under a tree share: its horizontal scale, which puts a vertex over its point."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import replace

from explorer.drawing import shapes
from explorer.drawing.path_picture import PathPicture
from explorer.drawing.scene import DOWN, WIDTH, Girth, Layer, Part, Placing
from explorer.drawing.styles import State
from explorer.text import Text
from solver.lengths import Length

PLOT_HEIGHT = 200
_MOST_GUIDES = 60


class PathAxis:
    """A guide and a name under each vertex of the path. Keys: ("foot", place)."""

    def __init__(self, picture: PathPicture) -> None:
        self.picture, self.xs, self.room = picture, picture.xs, WIDTH / len(picture.xs)
        sides = picture.panel.margins[0]
        self.panel = replace(
            picture.panel, height=PLOT_HEIGHT, is_plot=True, margins=(sides, 28, 26)
        )
        self.part = part = picture.scene.add_part(self.panel)
        if len(self.xs) <= _MOST_GUIDES:
            guides = shapes.segments([(x, 0, x, PLOT_HEIGHT) for x in self.xs])
            part.draw("guides", guides, Layer.ROOFS, State.GRID)
        placing = Placing(rank=4, turns=1, size=14)
        for place, x in enumerate(self.xs):
            at, name = (x, PLOT_HEIGHT), picture.name_at(place)
            part.write(("foot", place), at, name, DOWN, placing, State.MUTED_TEXT, room=self.room)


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
        self._low, self._span = low, high - low

    def key(self, *name: Hashable) -> Hashable:
        return (*name, self.part.number)

    def y(self, value: Length) -> float:
        share = float((value - self._low) / self._span) if self._span else 0.5
        return self.bottom - share * (self.bottom - self.top)

    def curve(self, points: Iterable[tuple[int, Length]]) -> shapes.Path:
        corners = [(self.xs[place], self.y(value)) for place, value in points]
        if len(corners) == 1:  # a lone value is a short level stroke
            (x, y), half = corners[0], min(14, self.axis.room / 2)
            corners = [(x - half, y), (x + half, y)]
        return shapes.line(*corners)
