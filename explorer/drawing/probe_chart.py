"""What the search knows of one row: the points that it has probed, and what they rule out."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from explorer.drawing import shapes
from explorer.drawing.path_plot import PLOT_HEIGHT, PathAxis, PathPlot
from explorer.drawing.scene import CAPTION, DOWN, NOTE, UP, WIDTH, Girth, Highlights, Layer, Placing
from explorer.drawing.styles import State
from explorer.text import say
from solver.lengths import Length

Trends = Sequence[str]  # of a probe's longest trips. A tie has both "falling" and "rising"

_FOOT = PLOT_HEIGHT - 16  # where survivors wait, below all values
_LABEL_REACH = 300  # from a probe to the label of its shadow, as a close-up must hold both
_IF_FREE = Placing(rank=3, turns=1, spare=True)


class TrendLook(NamedTuple):
    arrow: str
    point: State
    text: State
    shadow: State
    floor: State


LOOKS = {
    "falling": TrendLook(
        "↘", State.FALLING_POINT, State.BLUE_TEXT, State.FALLING_SHADOW, State.FALLING_FLOOR
    ),
    "rising": TrendLook(
        "↗", State.RISING_POINT, State.ORANGE_TEXT, State.RISING_SHADOW, State.RISING_FLOOR
    ),
    "level": TrendLook(
        "→", State.LEVEL_POINT, State.PURPLE_TEXT, State.LEVEL_SHADOW, State.LEVEL_FLOOR
    ),
}


class ProbeChart(PathPlot):
    """`diameters` are by right end, for all that may be probed in row i. Each starts hidden.

    With `keeps_secrets`, the scale follows the probes that are `known`, and tells of no others.
    """

    def __init__(
        self,
        axis: PathAxis,
        i: int,
        diameters: Mapping[int, Length],
        pruned: Iterable[int] = (),
        *,
        keeps_secrets: bool = False,
    ) -> None:
        caption = say("path-probes", origin=axis.picture.name_at(i))
        super().__init__(axis, caption, min(diameters.values()), max(diameters.values()))
        self.top, self.bottom, self._i, self._diameters = 40, PLOT_HEIGHT - 66, i, diameters
        self._keeps_secrets = keeps_secrets
        self._ticks: dict[tuple[Length, Length], Highlights] = {}
        if keeps_secrets:
            self.draw_axes()
        else:
            self.draw_scale()
        for j in pruned:
            key, at = self.key("pruned", j), (self.xs[j], _FOOT)
            cross = _IF_FREE._replace(centred=True)
            self.part.write(key, at, "×", UP, cross, State.MUTED_TEXT, girth=Girth(0))

    def explain_symbols(self) -> None:
        """For a figure that has no legend."""
        key, heading = ("caption", "symbols", self.part.number), 3 * math.pi / 4
        self.part.write(key, (1, 0), say("path-probes-key"), heading, CAPTION, State.MUTED_TEXT)

    def window(self, ends: Sequence[int], probed: Collection[int] = ()) -> Highlights:
        """The survivors that can still be the best, with a question mark on each unknown one."""
        key = self.key("window", ends[0], ends[-1])
        if self.part.lacks(key):
            left, right = self._between(ends[0] - 1, ends[0]), self._between(ends[-1] + 1, ends[-1])
            band = shapes.rectangle(left, 2 * _FOOT - PLOT_HEIGHT, right, PLOT_HEIGHT)
            self.part.draw(key, band, Layer.FILLS)
        marks: Highlights = {key: State.WINDOW}
        for j in ends:
            if j not in probed:
                marks |= self._doubt(j)
        return marks

    def _between(self, neighbour: int, j: int) -> float:
        """Halfway to the neighbour, if that is near."""
        outward = neighbour - j
        gap = abs(self.xs[neighbour] - self.xs[j]) if neighbour < len(self.xs) else WIDTH
        return self.xs[j] + outward * min(20, gap / 2)

    def _doubt(self, j: int) -> Highlights:
        key, at = self.key("doubt", j), (self.xs[j], _FOOT)
        if self.part.lacks(key):
            placing = _IF_FREE._replace(rank=2, size=18, centred=True)
            self.part.write(key, at, "?", UP, placing, girth=Girth(0))
        return {key: State.DOUBT}

    def probe(self, j: int, trends: Trends = (), *, is_new: bool = True) -> Highlights:
        """Its point and value, with the arrow of each trend. Without trends it gives none away."""
        at, arrows = self._point(j), "".join(LOOKS[trend].arrow for trend in trends)
        dot, value = (
            self.scaled_key("point", j, is_new),
            self.scaled_key("probe", j, arrows, is_new),
        )
        girth = Girth(7) if is_new else Girth(4.5, self.axis.room)
        if self.part.lacks(dot):
            self.part.dot(dot, at, girth)
        if self.part.lacks(value):
            text = f"{self.show(self._diameters[j])} {arrows}".strip()
            placing = NOTE._replace(size=17) if is_new else _IF_FREE._replace(turns=8, size=14)
            self.part.write(value, at, text, DOWN, placing, girth=girth)
        if len(trends) != 1:
            return {dot: State.POINT, value: State.STRONG_TEXT if is_new else State.MUTED_TEXT}
        look = LOOKS[trends[0]]
        return {dot: look.point, value: look.text if is_new else State.MUTED_TEXT}

    def shadow(self, j: int, trends: Trends) -> Highlights:
        """Over each side that the probe rules out. No point there lies below its lower edge."""
        marks: Highlights = {}
        for trend in trends:
            if trend != "rising":
                marks |= self._shadow(j, trend, rightward=False)
            if trend != "falling":
                marks |= self._shadow(j, trend, rightward=True)
        return marks

    def _shadow(self, j: int, trend: str, *, rightward: bool) -> Highlights:
        fill, floor, label = (
            self.scaled_key(kind, j, rightward) for kind in ("shadow", "floor", "bound")
        )
        if self.part.lacks(fill):
            (x, y), first = self._point(j), self._i + 1
            end = WIDTH + 20 if rightward else self._between(first - 1, first)
            self.part.draw(fill, shapes.rectangle(x, 0, end, y), Layer.BACK)
            self.part.draw(floor, shapes.line((x, y), (end, y)), Layer.EDGES)
            middle = x + max(-_LABEL_REACH, min(_LABEL_REACH, (end - x) / 2))
            text = say("path-at-least", diameter=self.show(self._diameters[j]))
            self.part.write(label, (middle, 0), text, DOWN, NOTE._replace(rings=3, turns=2))
        look = LOOKS[trend]
        return {fill: look.shadow, floor: look.floor, label: look.text}

    def known(
        self,
        earlier: Mapping[int, Trends],
        new: Mapping[int, Trends],
        window: Sequence[int],
        *,
        new_shadows: bool = True,
    ) -> Highlights:
        """The whole picture: the probes by their right ends, their shadows, and the window."""
        marks = self.window(window, {*earlier, *new}) if window else {}
        if self._keeps_secrets and (earlier or new):
            marks |= self._scale_to([self._diameters[j] for j in (*earlier, *new)])
        for j, trends in {**earlier, **new}.items():
            marks |= self.probe(j, trends, is_new=j in new)
        telling = {j: trends for j, trends in new.items() if trends and new_shadows}
        return marks | self._shadows({**earlier, **telling})

    def _scale_to(self, values: Sequence[Length]) -> Highlights:
        extremes = min(values), max(values)
        self.set_scale(*extremes)
        if extremes not in self._ticks:
            self._ticks[extremes] = self.draw_ticks()
        return self._ticks[extremes]

    def _shadows(self, probes: Mapping[int, Trends]) -> Highlights:
        """On each side, the innermost shadow covers the others. A level trip covers both sides."""
        falling, rising, level = (
            [j for j, trends in probes.items() if trend in trends] for trend in LOOKS
        )
        if level:
            return self.shadow(min(level, key=self._diameters.__getitem__), ["level"])
        marks = self.shadow(max(falling), ["falling"]) if falling else {}
        return marks | (self.shadow(min(rising), ["rising"]) if rising else {})

    def _point(self, j: int) -> tuple[float, float]:
        return self.xs[j], self.y(self._diameters[j])
