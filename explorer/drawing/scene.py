"""A scene: named marks, each drawn in one or more views. Units are pixels, with y downward."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from matplotlib.path import Path

from explorer.drawing.styles import State

WIDTH, HEIGHT = 720, 440


class Layer(IntEnum):
    BACK = 0
    EDGES = 1
    ARCS = 2
    VERTICES = 3


class Outline(NamedTuple):
    mark: int
    path: Path
    layer: Layer


class Label(NamedTuple):
    """Centred on (x, y). It shows once the view is magnified `zoom` times."""

    mark: int
    x: float
    y: float
    text: str
    size: float
    zoom: int = 1


@dataclass
class View:
    name: str
    line_scale: float = 1  # crowded drawings take thinner lines
    outlines: list[Outline] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


class Scene:
    """Marks are numbered as they are first named, and start hidden."""

    def __init__(self) -> None:
        self.views: list[View] = []
        self.states = bytearray()
        self.tooltips: dict[int, str] = {}
        self.spoilers: set[int] = set()  # marks that would give a prediction away
        self._marks: dict[Hashable, int] = {}

    def __contains__(self, key: Hashable) -> bool:
        return key in self._marks

    def keys(self) -> list[Hashable]:
        """The name of each mark."""
        return list(self._marks)

    def mark(self, key: Hashable) -> int:
        if key not in self._marks:
            self._marks[key] = len(self.states)
            self.states.append(State.HIDDEN)
        return self._marks[key]

    def add_view(self, name: str, line_scale: float = 1) -> View:
        self.views.append(View(name, line_scale))
        return self.views[-1]

    def draw(self, view: View, key: Hashable, path: Path, layer: Layer = Layer.ARCS) -> None:
        view.outlines.append(Outline(self.mark(key), path, layer))

    def write(
        self, view: View, key: Hashable, x: float, y: float, text: str, size: float, zoom: int = 1
    ) -> None:
        view.labels.append(Label(self.mark(key), x, y, text, size, zoom))

    def set(self, key: Hashable, state: State) -> None:
        self.states[self.mark(key)] = state


Highlights = dict[Hashable, State]
