"""One row's shortcut lengths, each at the bottom of a V of slope 1: the skyline upside down."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Sequence

import numpy as np

from explorer.drawing import shapes
from explorer.drawing.layout import to_scale
from explorer.drawing.path_plot import PathAxis, PathPlot
from explorer.drawing.scene import DOWN, UP, WIDTH, Girth, Highlights, Layer, Placing
from explorer.drawing.styles import CURRENT, WAITING, Look, State
from explorer.drawing.survivors import survivor_marks
from explorer.text import say
from solver.events import Candidate
from solver.lengths import Length


class Valleys(PathPlot):
    """Its keys end in the number of its part: ("point", j, …), ("value", j, …) and so on."""

    def __init__(
        self, axis: PathAxis, candidates: Sequence[Candidate], extremes: Sequence[Length] = ()
    ) -> None:
        self._lengths = {candidate.j: candidate.length for candidate in candidates}
        self._total = float(sum(axis.picture.spine.lengths))
        self._true_xs: list[float] = (WIDTH * to_scale(axis.picture.spine.lengths)).tolist()
        values = [*self._lengths.values(), *extremes]
        # Nearly equal lengths would make the valleys too steep to see.
        low, high = min(values), max(*values, min(values) + self._total / len(axis.xs))
        origin = axis.picture.name_at(candidates[0].i)
        super().__init__(axis, say("path-valleys", origin=origin), low, high)
        self._rise = (self.bottom - self.top) / (float(high - low) or 1)
        for j, length in self._lengths.items():
            at, placing = self.point(j), Placing(rank=3, rings=2)
            self.part.dot(self.key("point", j), at, self.girth)
            text = self.show(length)
            self.part.write(
                self.key("value", j), at, text, DOWN, placing, girth=self.girth, room=axis.room
            )
            self.scene.keep(self.looks(j, WAITING))
        for candidate in candidates:
            touchable = axis.picture.touchable_candidate(candidate)._replace(rise=self._rise)
            self.part.offer(self.key("point", candidate.j), touchable)

    def point(self, j: int) -> tuple[float, float]:
        return self.xs[j], self.y(self._lengths[j])

    def looks(self, j: int, look: Look) -> Highlights:
        return {self.key("point", j): look.point, self.key("value", j): look.text}

    def points(self, first: int, second: int) -> Highlights:
        """In the colours of the two trips."""
        purple = WAITING._replace(point=State.PURPLE_POINT, text=State.PURPLE_TEXT)
        green = WAITING._replace(point=State.GREEN_POINT, text=State.GREEN_TEXT)
        return self.looks(first, purple) | self.looks(second, green)

    def shade(self, j: int) -> Highlights:
        """Its valley as a part of all the valleys, of which only the lower edge shows."""
        rim, floor = self._draw("merged", j, Layer.RIMS, Layer.FILLS)
        return {rim: State.RIM, floor: State.ROOF}

    def show_survivors(self, survivors: Collection[int]) -> None:
        self.scene.keep(survivor_marks(self, self._lengths, survivors))

    def whole_valley(self, j: int, look: Look) -> Highlights:
        rim, floor = self._draw("whole", j, Layer.ROOFS, Layer.ROOFS)
        if look is CURRENT:
            return {floor: State.CURRENT_ROOF, rim: State.CURRENT_RIM}
        return {floor: State.TOP_ROOF, rim: State.TOP_RIM}

    def _draw(self, kind: str, j: int, *layers: Layer) -> tuple[Hashable, Hashable]:
        rim, floor = self.key(kind, "rim", j), self.key(kind, "floor", j)
        if self.part.lacks(rim):
            y, slope = self.point(j)[1], self._rise * self._total / WIDTH
            reach = min((y - 3) / slope, 1.1 * WIDTH) if slope else 1.1 * WIDTH
            corners = self._sides(j, reach, slope)
            above = (corners[-1][0], 0), (corners[0][0], 0)
            self.part.draw(floor, shapes.polygon(*corners, *above), layers[1])
            self.part.draw(rim, shapes.line(*corners), layers[0])
            self.scene.spoilers |= {self.scene.mark(rim), self.scene.mark(floor)}
        return rim, floor

    def _sides(self, j: int, reach: float, slope: float) -> list[tuple[float, float]]:
        """Where short edges are drawn longer, the sides bend, and so stay true at each vertex."""
        true = self._true_xs
        x, y = true[j], self.point(j)[1]
        bends = [] if true == self.xs else [at for at in true if 0 < abs(at - x) < reach]
        along = sorted([x - reach, x, x + reach, *bends])
        ends = [-2.0 * WIDTH], [3.0 * WIDTH]
        drawn = np.interp(along, ends[0] + true + ends[1], ends[0] + self.xs + ends[1]).tolist()
        return [(at, y - abs(real - x) * slope) for at, real in zip(drawn, along, strict=True)]

    def distance(self, j: int, k: int, text: str) -> Highlights:
        """The walk between two ends, along the foot of the plot."""
        key, label = self.key("walk", j, k), self.key("walk label", j, k)
        if self.part.lacks(key):
            left, right, y = self.xs[j], self.xs[k], self.axis.panel.height
            self.part.draw(key, shapes.line((left, y), (right, y)), Layer.ARCS)
            self.part.write(label, ((left + right) / 2, y), text, DOWN, girth=Girth(4))
        return {key: State.MEASURED, label: State.ORANGE_TEXT}

    def cover(self, winner: int, loser: int, distance: Length, text: str, look: Look) -> Highlights:
        """The side of one valley up to below another shortcut, and the gap to that point."""
        slope, gap, label = (self.key("cover", winner, loser, p) for p in ("slope", "gap", "text"))
        if self.part.lacks(slope):
            below = self.xs[loser], self.y(self._lengths[winner] + distance)
            self.part.draw(slope, shapes.line(self.point(winner), below), Layer.ARCS)
            self.part.draw(gap, shapes.line(below, self.point(loser)), Layer.ARCS)
            lean = 0.8 if loser > winner else -0.8
            self.part.write(label, below, text, -UP - lean, girth=Girth(5))
        return {slope: look.pole, gap: State.GAUGE, label: look.text}
