"""The table of rows beside the picture: a cell for each shortcut, filled in by the search."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable, Sequence
from itertools import groupby

from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.scene import LEFT, UP, WIDTH, Layer, Panel, Placing, Scene, View
from explorer.drawing.styles import State
from explorer.text import say

_LARGEST_CELL = WIDTH / 6
_LEAST_FOR_SYMBOLS = WIDTH / 24  # a smaller cell is simply filled
_NUMBER = Placing(rank=1, turns=1, size=14, crosses=True)


class TablePicture:
    """Cell (i, j) is the shortcut from place i to place j. All its states are lasting ones."""

    def __init__(self, scene: Scene, places: int) -> None:
        self.scene, self._rows = scene, places - 1
        self._cell = min(_LARGEST_CELL, WIDTH / self._rows)
        self._left = (WIDTH - self._rows * self._cell) / 2
        panel = Panel(self._rows * self._cell, keeps_shape=True, margins=(14, 24, 8))
        self.view, self.part = View(say("path-table"), panel), scene.add_part(panel)
        self._best: list[Hashable] = []
        self.part.caption(say("path-table"))
        for i in range(self._rows):
            self.part.draw(("table row", i), self._strips(i, [(i + 1, self._rows)]), Layer.BACK)
            scene.tooltips[scene.mark(("table row", i))] = say("path-go-to-row", row=i + 1)
            at = self._left + i * self._cell, (i + 0.5) * self._cell
            self.part.write(("row number", i), at, str(i + 1), LEFT, _NUMBER)
        if self._rows > 1 and self._cell >= _LEAST_FOR_SYMBOLS:
            xs = [self._left + j * self._cell for j in range(1, self._rows)]
            walls = [(x, 0, x, j * self._cell) for j, x in enumerate(xs, 1)]
            self.part.draw("table walls", shapes.segments(walls), Layer.RIMS, State.GRID)
        scene.keep({("table row", i): State.WAITING_ROW for i in range(self._rows)})

    def _middle(self, i: int, j: int) -> tuple[float, float]:
        return self._left + (j - 0.5) * self._cell, (i + 0.5) * self._cell

    def _strips(self, i: int, runs: Iterable[tuple[int, int]]) -> Path:
        """In row i, each from its first cell to its last."""
        cell, top, bottom = self._cell, i * self._cell, (i + 1) * self._cell
        sides = (
            (self._left + (first - 1) * cell, self._left + last * cell) for first, last in runs
        )
        return shapes.rectangles([(left, top, right, bottom) for left, right in sides])

    def row_keys(self, i: int) -> list[Hashable]:
        return [("table row", i), ("row number", i)]

    def begin_row(self, i: int) -> None:
        """The row before it is then finished."""
        if i:
            self.finish_row(i - 1)
        self.scene.keep({("table row", i): State.CURRENT_ROW, ("row number", i): State.ORANGE_TEXT})

    def finish_row(self, i: int) -> None:
        self.scene.keep({("table row", i): State.FINISHED_ROW, ("row number", i): State.HIDDEN})

    def prune(self, i: int, ends: Sequence[int]) -> None:
        if self._cell < _LEAST_FOR_SYMBOLS:
            self._fill("pruned cells", i, ends, self._runs(i, ends), State.PRUNED_RUN)
            return
        arm, middles = 0.2 * self._cell, [self._middle(i, j) for j in ends]
        crosses = [
            shapes.line((x - arm, y - lean), (x + arm, y + lean))
            for x, y in middles
            for lean in (-arm, arm)
        ]
        self._fill("pruned cells", i, ends, crosses, State.PRUNED)

    def probe(self, i: int, ends: Sequence[int]) -> None:
        dots = self._runs(i, ends)
        if self._cell >= _LEAST_FOR_SYMBOLS:
            dots = [shapes.circle(self._middle(i, j), 0.22 * self._cell) for j in ends]
        self._fill("probed cells", i, ends, dots, State.PROBED)

    def _runs(self, i: int, ends: Sequence[int]) -> list[Path]:
        """Neighbours share one strip, or a long path would need tens of thousands."""
        groups = groupby(enumerate(ends), key=lambda pair: pair[1] - pair[0])
        runs = [[j for _, j in group] for _, group in groups]
        return [self._strips(i, ((run[0], run[-1]) for run in runs))] if runs else []

    def _fill(
        self, kind: str, i: int, ends: Sequence[int], paths: list[Path], state: State
    ) -> None:
        if paths:
            self.part.draw((kind, i, tuple(ends)), shapes.together(*paths), Layer.ROOFS, state)

    def crown(self, i: int, j: int, diameter: str) -> None:
        """Moves the star of the best shortcut so far."""
        self.scene.keep(dict.fromkeys(self._best, State.HIDDEN))
        star, halo, label = self._best = [
            (f"best {kind}", i, j) for kind in ("cell", "halo", "value")
        ]
        middle, radius = self._middle(i, j), max(0.58 * self._cell, 50)
        if self._cell < _LEAST_FOR_SYMBOLS:  # or the star is lost among the cells
            self.part.draw(halo, shapes.circle(middle, radius), Layer.TRIPS, State.WAITING_ROW)
        self.part.draw(star, _star(middle, radius, tips=5, waist=0.45), Layer.ARCS, State.BEST)
        corner, placing = (self._left, self._rows * self._cell), _NUMBER._replace(size=17, turns=8)
        if self._rows > 2:  # or the corner is not free
            self.part.write(label, corner, f"★ {diameter}", UP + 0.8, placing, State.GREEN_TEXT)

    def mark_ties(self, cells: Iterable[tuple[int, int]]) -> None:
        for i, j in cells:
            diamond = _star(self._middle(i, j), max(0.44 * self._cell, 14), tips=2, waist=1)
            self.part.draw(("tied cell", i, j), diamond, Layer.EDGES, State.TIED)


def _star(middle: tuple[float, float], radius: float, tips: int, waist: float) -> Path:
    corners = []
    for k in range(2 * tips):
        angle, reach = math.pi * k / tips, radius * (waist if k % 2 else 1)
        corners.append((middle[0] + reach * math.sin(angle), middle[1] - reach * math.cos(angle)))
    return shapes.polygon(*corners)
