"""The table of all pairs of vertices, of which each row of the search reads a strip of its own."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from explorer.drawing import shapes
from explorer.drawing.scene import LEFT, NOTE, UP, WIDTH, Girth, Highlights, Layer, Panel, Scene
from explorer.drawing.styles import State
from explorer.text import say

_LEFT, _ACROSS = 0.25 * WIDTH, 0.55 * WIDTH
_NAMES = NOTE._replace(turns=1, rings=1, size=14)


class PairTable:
    """`owners` are the places of the vertices' subtrees, in order. Keys: ("pairs", place)."""

    def __init__(self, scene: Scene, names: Sequence[str], owners: Sequence[int]) -> None:
        self.part = scene.add_part(Panel(len(names) - 1, is_plot=True, margins=(34, 26, 6)))
        self.part.caption(say("path-all-pairs"))
        self._owners, self._pitch = list(owners), _ACROSS / len(names)
        for a, b in combinations(range(len(names)), 2):
            if owners[a] != owners[b]:
                at = self._x(b), a + 0.5
                self.part.dot(("pairs", owners[a]), at, Girth(5, down=1), State.HOLLOW_POINT)
        for k, name in enumerate(names):
            if k:
                at = self._x(k), 0.0
                self.part.write(("column", k), at, name, UP, _NAMES, State.MUTED_TEXT)
            if k < len(names) - 1:
                at = self._x(k + 0.55), k + 0.5
                self.part.write(("row", k), at, name, LEFT, _NAMES, State.MUTED_TEXT)

    def _x(self, column: float) -> float:
        return _LEFT + column * self._pitch

    def strip(self, place: int) -> Highlights:
        """The pairs of this row stand out, and those before it have been read and forgotten."""
        first, count = self._owners.index(place), self._owners.count(place)
        left, right = self._x(first + count - 0.5), self._x(len(self._owners) - 0.5)
        self.part.draw(
            ("strip", place), shapes.rectangle(left, first, right, first + count), Layer.BACK
        )
        done: Highlights = {("pairs", k): State.DOMINATED for k in range(place)}
        return done | {("strip", place): State.CURRENT_ROOF, ("pairs", place): State.CURRENT}
