"""The survivors of a scan, on the skyline or in the valleys."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Protocol

from explorer.drawing.scene import Highlights
from explorer.drawing.styles import DOMINATED, STACKED, Look


class Scanned(Protocol):
    """A plot with a mark for each place, and a shade that it casts: a roof, or a valley."""

    def looks(self, place: int, look: Look, /) -> Highlights: ...

    def shade(self, place: int, /) -> Highlights: ...


def survivor_marks(plot: Scanned, places: Iterable[int], survivors: Collection[int]) -> Highlights:
    marks: Highlights = {}
    for place in places:
        survives = place in survivors
        marks |= plot.looks(place, STACKED if survives else DOMINATED)
        marks |= plot.shade(place) if survives else {}
    return marks
