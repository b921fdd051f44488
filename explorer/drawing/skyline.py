"""The cycle laid flat, to scale: a pole for each weight, and on each pole a roof of slope 1."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from explorer.drawing import shapes
from explorer.drawing.layout import to_scale
from explorer.drawing.scene import (
    DOWN,
    NOTE,
    UP,
    WIDTH,
    Girth,
    Highlights,
    Layer,
    Panel,
    Part,
    Placing,
    Scene,
    Touchable,
)
from explorer.drawing.styles import CURRENT, TRIP_LOOKS, Look, State
from explorer.text import Notation, Text, say
from solver.lengths import Length

GROUND, _HEADROOM = 600, 30
_FEET = Placing(rank=2, turns=1, rings=3)
_HEIGHTS = Placing(rank=3, rings=2)


class Skyline:
    """A place has a pole in lap 0, and one in lap 1 if it lies in the first half of the cycle.

    `first_lap` ends at the cut. `wrapped` adds the roofs that reach across it, and `second_lap`
    the poles beyond. Keys: ("pole", place), ("tip", place), ("height", place, lap),
    ("foot", place, lap), and ("rim", place) with ("roof", place).
    """

    def __init__(
        self,
        scene: Scene,
        names: Sequence[str],
        weights: Sequence[Length],
        lengths: Sequence[Length],
        tallest: Length | None = None,
    ) -> None:
        self.scene, self._weights, self._show = scene, weights, Notation(lengths)
        self._xs = (WIDTH * to_scale(lengths)).tolist()
        self._roofs: set[tuple[Hashable, Hashable]] = set()
        self._total = float(sum(lengths))
        self._rise = (GROUND - _HEADROOM) / float(tallest or max(weights) or 1)
        panel = Panel(GROUND, is_plot=True, detail=0.026 * len(weights), margins=(31, 84, 66))
        self.first_lap, self.wrapped = scene.add_part(panel), scene.add_part(panel)
        self.second_lap = scene.add_part(panel, 1.5 * WIDTH)
        self.first_lap.caption(say("picture-flat-cycle", first=names[0]))
        ground = shapes.line((0, GROUND), (WIDTH, GROUND))
        self.first_lap.draw("ground", ground, Layer.EDGES, State.SPINE_EDGE)
        for place, name in enumerate(names):
            self._stand(self.first_lap, place, 0, name)
            if place > 0 and self._xs[place] <= 0.5 * WIDTH * (1 + 1e-9):
                self._stand(self.second_lap, place, 1, name)
        self._stand(self.first_lap, 0, 1, names[0])
        self._draw_second_lap()

    def offer(self, place: int, pole: Touchable) -> None:
        for part in self.first_lap, self.second_lap:
            part.offer(("tip", place), pole._replace(rise=self._rise))

    def x(self, place: int, lap: int = 0) -> float:
        return self._xs[place] + lap * WIDTH

    def y(self, height: Length) -> float:
        return GROUND - float(height) * self._rise

    def _stand(self, part: Part, place: int, lap: int, name: str) -> None:
        x, weight, room = self.x(place, lap), self._weights[place], WIDTH / len(self._weights)
        tip, girth = (x, self.y(weight)), Girth(5, room)
        part.draw(("pole", place), shapes.line((x, GROUND), tip), Layer.EDGES)
        part.dot(("base", place), (x, GROUND), Girth(3.5, room), State.POINT)
        part.dot(("tip", place), tip, girth)
        part.write(
            ("height", place, lap),
            tip,
            self._show(weight),
            UP,
            _HEIGHTS,
            girth=girth,
            room=room if weight or len(self._weights) <= 12 else 0,
        )
        part.write(
            ("foot", place, lap),
            (x, GROUND),
            name,
            DOWN,
            _FEET,
            State.TEXT,
            girth=Girth(8),
            room=room,
        )

    def _draw_second_lap(self) -> None:
        part, end = self.second_lap, 1.5 * WIDTH
        part.draw("ground", shapes.line((WIDTH, GROUND), (end, GROUND)), Layer.EDGES)
        part.draw("lap", shapes.rectangle(WIDTH, -40, end, GROUND), Layer.BACK, State.SHADE)
        part.draw("cut", shapes.line((WIDTH, -40), (WIDTH, GROUND)), Layer.ROOFS, State.LEVEL)
        for key, x, text, heading in (
            ("cut label", WIDTH, say("picture-cut"), UP),
            ("lap label", 1.27 * WIDTH, say("picture-half-lap"), DOWN),
        ):
            part.write(key, (x, -40), text, heading, NOTE, State.MUTED_TEXT)

    def looks(self, place: int, look: Look, lap: int | None = None) -> Highlights:
        """With a `lap`, only the height in that lap changes, and a close-up follows it."""
        heights: Highlights = {
            ("height", place, k): look.text for k in ((0, 1) if lap is None else (lap,))
        }
        return {("pole", place): look.pole, ("tip", place): look.point, **heights}

    def shade(self, place: int) -> Highlights:
        """Its roof as a part of the skyline, of which only the upper edge shows."""
        keys = rim, roof = ("rim", place), ("roof", place)
        if keys not in self._roofs:
            for lap in -1, 0, 1:
                part = self.wrapped if lap else self.first_lap
                self._draw_roof(part, keys, place, lap, (Layer.RIMS, Layer.FILLS))
        return {rim: State.RIM, roof: State.ROOF}

    def whole_roof(self, place: int, look: Look, lap: int = 0) -> Highlights:
        keys = rim, roof = ("whole rim", place, lap), ("whole roof", place, lap)
        if keys not in self._roofs:
            self._draw_roof(self.first_lap, keys, place, lap, (Layer.ROOFS, Layer.ROOFS))
        if look is CURRENT:
            return {roof: State.CURRENT_ROOF, rim: State.CURRENT_RIM}
        return {roof: State.TOP_ROOF, rim: State.TOP_RIM}

    def _draw_roof(
        self,
        part: Part,
        keys: tuple[Hashable, Hashable],
        place: int,
        lap: int,
        layers: tuple[Layer, Layer],
    ) -> None:
        """It ends at the ground or after half a lap. Past the cut, it is in the second lap."""
        self._roofs.add(keys)
        x, top = self.x(place, lap), self.y(self._weights[place])
        slope = self._rise * self._total / WIDTH
        reach = min(WIDTH / 2, (GROUND - 2 - top) / slope) if slope else WIDTH / 2
        for piece, start, end in (part, 0, WIDTH), (self.second_lap, WIDTH, 1.5 * WIDTH):
            left, right = max(start, x - reach), min(end, x + reach)
            if left < right:
                xs: tuple[float, ...] = (left, x, right) if left < x < right else (left, right)
                corners = [(at, top + abs(at - x) * slope) for at in xs]
                piece.draw(
                    keys[1], shapes.polygon(*corners, (right, GROUND), (left, GROUND)), layers[1]
                )
                # A hidden rim must not peep out where the picture ends.
                xs = tuple(min(max(at, 5), 1.5 * WIDTH - 7) for at in xs)
                rim = shapes.line(*((at, top + abs(at - x) * slope) for at in xs))
                piece.draw(keys[0], rim, layers[0])
        self.scene.spoilers.update(map(self.scene.mark, keys))

    def distance(self, left: float, right: float, text: Text) -> Highlights:
        """A stretch of the ground."""
        key, label = ("ground", left, right), ("ground label", left, right, text)
        if self.first_lap.lacks(key):
            self.first_lap.draw(key, shapes.line((left, GROUND), (right, GROUND)), Layer.ARCS)
        if self.first_lap.lacks(label):
            middle = ((left + right) / 2, GROUND)
            self.first_lap.write(label, middle, text, DOWN, NOTE._replace(turns=1), girth=Girth(29))
        return {key: State.MEASURED, label: State.ORANGE_TEXT}

    def shortcut(self, place: int) -> Highlights:
        """The edge after a place, as the one that was added to a tree."""
        left, right = self.x(place), self.x(place + 1)
        ends = (left, GROUND), (right, GROUND)
        self.first_lap.draw("shortcut", shapes.line(*ends), Layer.EDGES)
        return {"shortcut": State.SHORTCUT}

    def cover(
        self,
        winner: tuple[int, int],
        loser: tuple[int, int],
        distance: Length,
        text: Text,
        look: Look,
    ) -> Highlights:
        """The roof from one (place, lap) to above another, and the gap down to that pole."""
        slope, gap, label = (("cover", winner, loser, piece) for piece in ("slope", "gap", "text"))
        if self.first_lap.lacks(slope):
            top, x = self._weights[winner[0]], self.x(*loser)
            above = x, self.y(top - distance)
            part = self.first_lap
            part.draw(slope, shapes.line((self.x(*winner), self.y(top)), above), Layer.ARCS)
            part.draw(gap, shapes.line(above, (x, self.y(self._weights[loser[0]]))), Layer.ARCS)
            lean = 0.8 if x > self.x(*winner) else -0.8
            part.write(label, above, text, UP + lean, girth=Girth(5))
        return {slope: look.pole, gap: State.GAUGE, label: look.text}

    def trip(self, start: int, end: int, lane: int = 0) -> Highlights:
        """Down one pole, clockwise along the ground, and up another."""
        key = ("flat route", start, end, lane)
        if self.first_lap.lacks(key):
            left, right = self.x(start), self.x(end)
            down = (left, self.y(self._weights[start])), (left, GROUND)
            up = (right, GROUND), (right, self.y(self._weights[end]))
            if start <= end:
                outline = shapes.line(*down, *up)
            else:
                to_cut, from_cut = (
                    shapes.line(*down, (WIDTH, GROUND)),
                    shapes.line((0, GROUND), *up),
                )
                outline = shapes.together(to_cut, from_cut)
            self.first_lap.draw(key, outline, Layer.OTHER_TRIPS if lane else Layer.TRIPS)
        return {key: TRIP_LOOKS[lane][0]}

    def opposite(self, place: int) -> Highlights:
        line, label = ("flat opposite", place), ("flat opposite label", place)
        if self.first_lap.lacks(line):
            x = (self.x(place) + WIDTH / 2) % WIDTH
            self.first_lap.draw(line, shapes.line((x, GROUND), (x, -20)), Layer.EDGES)
            self.first_lap.write(label, (x, -20), say("picture-opposite"))
        return {line: State.LEVEL, label: State.ORANGE_TEXT}
