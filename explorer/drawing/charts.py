"""The charts under a tree: Δ along one row, and the best Δ of each row."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import NamedTuple

from explorer.drawing import shapes
from explorer.drawing.path_plot import PLOT_HEIGHT, PathAxis, PathPlot
from explorer.drawing.scene import DOWN, NOTE, UP, WIDTH, Girth, Highlights, Layer, Placing
from explorer.drawing.styles import State
from explorer.text import Text, say
from solver.events import FunctionName
from solver.lengths import Length

Functions = Mapping[FunctionName, Length]


class Trend(NamedTuple):
    functions: str
    line: State
    text: State


TRENDS = {
    "falling": Trend("αγ", State.FALLING, State.BLUE_TEXT),
    "rising": Trend("βδ", State.RISING, State.ORANGE_TEXT),
    "level": Trend("λ", State.LEVEL, State.MUTED_TEXT),
}


def trend_values(rows: Mapping[int, Functions], trend: str) -> dict[int, Length]:
    """The longest trip of that trend, at each j that has one."""
    names = TRENDS[trend].functions
    found = {j: [value for name, value in row.items() if name in names] for j, row in rows.items()}
    return {j: max(values) for j, values in found.items() if values}


class RowsChart(PathPlot):
    """A bar for each row. Its scale starts at 0, so that it says nothing of the rows to come."""

    def __init__(self, axis: PathAxis, original: Length) -> None:
        super().__init__(axis, say("path-rows"), 0, original)
        self.top, self.bottom = 30, PLOT_HEIGHT
        y, part = self.y(original), self.part
        part.draw("no shortcut", shapes.line((0, y), (WIDTH, y)), Layer.EDGES, State.LEVEL)
        text, placing = say("path-no-shortcut", diameter=self.show(original)), NOTE._replace(rank=0)
        part.write("no shortcut label", (WIDTH, y), text, UP - 0.8, placing, State.MUTED_TEXT)
        self.draw_scale()

    def bar(self, i: int, diameter: Length, pole: State, point: State, text: State) -> Highlights:
        bar, tip, value = (self.key(piece, i) for piece in ("bar", "point", "value"))
        if self.part.lacks(bar):
            at = self.xs[i], self.y(diameter)
            self.part.draw(bar, shapes.line((at[0], self.bottom), at), Layer.EDGES)
            self.part.dot(tip, at, self.girth)
            placing, room = Placing(rank=3), self.axis.room
            self.part.write(
                value, at, self.show(diameter), UP, placing, girth=self.girth, room=room
            )
        return {bar: pole, tip: point, value: text}


class SearchChart(PathPlot):
    """Δ over some right ends j, as the upper edge of the trends."""

    def __init__(
        self,
        axis: PathAxis,
        rows: Mapping[int, Functions],
        caption: Text,
        *,
        titled: bool = True,
        extremes: tuple[Length, ...] = (),
    ) -> None:
        trends = {name: values for name in TRENDS if (values := trend_values(rows, name))}
        plotted = [*extremes, *(value for values in trends.values() for value in values.values())]
        super().__init__(axis, caption, min(plotted), max(plotted))
        self.top, self.bottom = 32, PLOT_HEIGHT - 32
        self.draw_scale()
        self._deltas = {j: max(row.values()) for j, row in rows.items()}
        self.trends: dict[str, list[Hashable]] = {"Δ": [self.key("Δ")]}
        self.part.draw(self.key("Δ"), self.curve(self._deltas.items()), Layer.TRIPS, State.ENVELOPE)
        last = list(rows)[-1]
        self.trends["Δ"].append(label := self.key("Δ label"))
        at = self.xs[last], self.y(self._deltas[last])
        self.part.write(
            label, at, "Δ", 0, NOTE._replace(size=17), State.PURPLE_TEXT, girth=Girth(8)
        )
        for name, values in trends.items():
            self._draw_trend(name, values, titled=titled)
        self.scene.spoilers |= {self.scene.mark(k) for keys in self.trends.values() for k in keys}

    def _draw_trend(self, name: str, values: dict[int, Length], *, titled: bool) -> None:
        trend, part = TRENDS[name], self.part
        line, dots, title = self.trends[name] = [
            self.key(name, k) for k in ("line", "dots", "title")
        ]
        part.draw(line, self.curve(values.items()), Layer.EDGES, trend.line)
        if name != "level":
            state = State.FALLING_POINT if name == "falling" else State.RISING_POINT
            for j, value in values.items():
                part.dot(dots, (self.xs[j], self.y(value)), Girth(4, self.axis.room), state)
        # The two trends are farthest apart at the left.
        j = next(iter(values)) if name != "level" else list(values)[-1]
        heading = {"falling": UP + 0.8, "rising": 0.3, "level": DOWN + 0.8}[name]
        at, placing = (self.xs[j], self.y(values[j])), NOTE._replace(rings=3)
        last = self.axis.picture.name_at(-1)
        if titled:
            text = say("path-curve-with-trend", trend=name, last=last)
        else:
            text = say("path-curve", trend=name, last=last)
        part.write(title, at, text, heading, placing, trend.text, girth=Girth(7))

    def probe(self, j: int, point: State, text: State) -> Highlights:
        dot, value = self.key("point", j), self.key("value", j)
        if self.part.lacks(dot):
            at = self.xs[j], self.y(self._deltas[j])
            self.part.dot(dot, at, self.girth)
            self.part.write(value, at, self.show(self._deltas[j]), UP, NOTE, girth=Girth(8))
        return {dot: point, value: text}

    def turn(self, j: int, value: Length, text: str) -> Highlights:
        """A point at which a trend goes the wrong way."""
        dot, label, at = self.key("turn", j), self.key("turn label", j), (self.xs[j], self.y(value))
        self.part.dot(dot, at, self.girth)
        self.part.write(label, at, text, UP, NOTE, girth=Girth(8))
        return {dot: State.PURPLE_POINT, label: State.PURPLE_TEXT}
