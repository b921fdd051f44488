"""A scene: named marks, drawn in the parts of panels. A shot shows some of those parts.

A panel is WIDTH units wide, with y downward, and is fitted to whatever room it gets. Lines, dots
and letters keep their size in pixels, so labels find their places only then.
"""

from __future__ import annotations

import math
from collections.abc import Container, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Literal, NamedTuple

from matplotlib.path import Path

from explorer.drawing.styles import State
from explorer.instances.changes import Change
from explorer.text import Text
from solver.graph import Spine
from solver.lengths import Length

WIDTH = 1000
AMPLE = 10**6  # more room than anything needs
RIGHT, DOWN, LEFT, UP = 0, math.pi / 2, math.pi, -math.pi / 2

Highlights = dict[Hashable, State]


class Layer(IntEnum):
    BACK = 0
    RIMS = 1  # fills hide the rims below them, which leaves the rim of their union
    FILLS = 2
    ROOFS = 3
    TRIPS = 4
    OTHER_TRIPS = 5
    EDGES = 6
    ARCS = 7


class Girth(NamedTuple):
    """A radius of up to `most` pixels, and less where its neighbours are so few units away."""

    most: float
    across: float = AMPLE
    down: float = AMPLE


class Outline(NamedTuple):
    mark: int
    path: Path
    layer: Layer


class Dot(NamedTuple):
    mark: int
    x: float
    y: float
    girth: Girth


class Placing(NamedTuple):
    """Where a label may go. One that a shot names always gets a place, and others if it is free."""

    rank: int = 2  # the lowest choose first
    turns: int = 8  # directions to try: its heading, the opposite one, then those in between
    rings: int = 1  # distances to try. From the second on, a thin line leads to the label
    size: float = 15
    crosses: bool = False  # a line, rather than be left out
    inside: bool = False  # within the dot, if it fits
    pinned: bool = False  # at a share of the panel's width and height, wherever the camera looks
    on_scale: bool = False  # it follows a close-up along the left edge
    spare: bool = False  # it shows only where there is room, even if the shot names it
    centred: bool = False  # on its point if that is free, and not beside it


CAPTION = Placing(rank=0, turns=1, crosses=True, pinned=True)
NOTE = Placing(rank=1, rings=2, crosses=True)
POINT = Girth(2)


class Label(NamedTuple):
    mark: int
    x: float
    y: float
    text: Text
    heading: float
    placing: Placing
    girth: Girth  # of what it stands beside
    room: float  # units to its like. Where these come to few pixels, it is left out


class Touchable(NamedTuple):
    """A length on view that a visitor may change. It grows as much as the one in `source` does."""

    kind: Literal["edge", "shortcut", "pole", "candidate"]
    vertices: tuple[int, ...]  # that it is called after
    shown: Length
    source: Change  # the edge or shortcut behind it, as it is now
    heading: float = UP  # in which it grows
    rise: float = 0  # units to a length of 1, if it is a dot in a plot

    @property
    def name(self) -> str:
        """The same after a change."""
        return f"{self.kind} {sorted(self.vertices)}"


class Framing(NamedTuple):
    """What sets a lesson's layout and scales. During a drag, those from before it are held."""

    vertices: list[int]  # of the cycle or the path
    lengths: list[Length]
    extremes: Mapping[int | None, Sequence[Length]]  # of each plot, by the vertex of its row

    @property
    def is_cycle(self) -> bool:
        return len(self.lengths) == len(self.vertices)

    def spine_to_lay_out(self, spine: Spine) -> Spine:
        return replace(spine, lengths=self.lengths) if spine.vertices == self.vertices else spine


NOTHING_HELD = Framing([], [], {})


@dataclass(frozen=True, eq=False)
class Panel:
    height: float
    is_plot: bool = False  # otherwise it shows the graph
    keeps_shape: bool = False
    detail: float = 0  # pixels to a unit. With fewer than these, a close-up follows the action
    margins: tuple[float, float, float] = (30, 28, 24)  # pixels at the sides, top and bottom


class View(NamedTuple):
    """One way to show the graph, with the plot `beside` it or below."""

    name: Text
    panel: Panel
    beside: bool = True
    share: float = 0.44  # of the figure, when there is a plot
    share_alone: float = 1


class Shot(NamedTuple):
    """What is on show. States in `lit` override the lasting ones."""

    parts: tuple[int, ...]
    lit: dict[int, State]
    named: frozenset[int]  # marks whose labels must appear
    focus: tuple[float, float] | None  # what a close-up must include


@dataclass(eq=False)
class Part:
    """Marks that come and go together. A `state` given in drawing a mark lasts."""

    scene: Scene
    panel: Panel
    number: int
    width: float = WIDTH
    share: float = 0  # of the figure that the graph then needs, if more than its view gives
    outlines: list[Outline] = field(default_factory=list)
    dots: list[Dot] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    touchables: dict[int, Touchable] = field(default_factory=dict)  # by mark
    _drawn: set[Hashable] = field(default_factory=set)

    def lacks(self, key: Hashable) -> bool:
        return key not in self._drawn

    def _mark(self, key: Hashable, state: State | None) -> int:
        self._drawn.add(key)
        if state is not None:
            self.scene.set(key, state)
        return self.scene.mark(key)

    def draw(self, key: Hashable, path: Path, layer: Layer, state: State | None = None) -> None:
        self.outlines.append(Outline(self._mark(key, state), path, layer))

    def dot(
        self, key: Hashable, at: Iterable[float], girth: Girth, state: State | None = None
    ) -> None:
        x, y = at
        self.dots.append(Dot(self._mark(key, state), float(x), float(y), girth))

    def write(
        self,
        key: Hashable,
        at: Iterable[float],
        text: Text,
        heading: float = UP,
        placing: Placing = NOTE,
        state: State | None = None,
        *,
        girth: Girth = POINT,
        room: float = AMPLE,
    ) -> None:
        (x, y), mark = at, self._mark(key, state)
        self.labels.append(Label(mark, float(x), float(y), text, heading, placing, girth, room))
        if self.panel.detail and not placing.pinned and not placing.spare:
            self.scene.anchors.setdefault(mark, []).append((self.number, float(x)))

    def offer(self, key: Hashable, touchable: Touchable) -> None:
        self.touchables[self.scene.mark(key)] = touchable

    def with_only(self, marks: Container[int]) -> Part:
        return replace(
            self,
            outlines=[each for each in self.outlines if each.mark in marks],
            dots=[each for each in self.dots if each.mark in marks],
            labels=[each for each in self.labels if each.mark in marks],
            touchables={mark: each for mark, each in self.touchables.items() if mark in marks},
        )

    def caption(self, text: Text) -> None:
        self.write(("caption", self.number), (0, 0), text, math.pi / 4, CAPTION, State.MUTED_TEXT)


class Scene:
    """Marks are numbered as they are first named, and start hidden."""

    def __init__(self) -> None:
        self.views: list[View] = []
        self.parts: list[Part] = []
        self.names: list[str] = []  # of the graph's vertices
        self.edges: list[tuple[int, int]] = []
        self.tooltips: dict[int, Text] = {}
        self.spoilers: set[int] = set()  # marks that would give a prediction away
        self.anchors: dict[int, list[tuple[int, float]]] = {}  # the parts and x of a mark's labels
        self._marks: dict[Hashable, int] = {}
        self._changes: dict[int, State] = {}

    def __len__(self) -> int:
        return len(self._marks)

    def keys(self) -> list[Hashable]:
        """The name of each mark."""
        return list(self._marks)

    def mark(self, key: Hashable) -> int:
        return self._marks.setdefault(key, len(self._marks))

    def add_part(self, panel: Panel, width: float = WIDTH) -> Part:
        self.parts.append(Part(self, panel, len(self.parts), width))
        return self.parts[-1]

    def set(self, key: Hashable, state: State) -> None:
        """Give a mark its lasting state."""
        self._changes[self.mark(key)] = state

    def keep(self, highlights: Highlights) -> None:
        for key, state in highlights.items():
            self.set(key, state)

    def take_changes(self) -> dict[int, State]:
        changes, self._changes = self._changes, {}
        return changes

    def shot(
        self, parts: Iterable[Part], highlights: Highlights, named: Iterable[int] = ()
    ) -> Shot:
        numbers = tuple(sorted({part.number for part in parts}))
        lit = {self.mark(key): state for key, state in highlights.items()}
        wanted = frozenset(named) | {mark for mark, state in lit.items() if state}
        xs = [x for mark in wanted for part, x in self.anchors.get(mark, ()) if part in numbers]
        return Shot(numbers, lit, wanted, (min(xs), max(xs)) if xs else None)


def hidden(marks: Iterable[Hashable]) -> Highlights:
    return dict.fromkeys(marks, State.HIDDEN)
