"""A tree on its diametral path, with shortcuts as arcs above it."""

from __future__ import annotations

import math
from collections.abc import Hashable
from itertools import pairwise

from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.folding_picture import FoldingPicture
from explorer.drawing.layout import PATH_Y, TREE_HEIGHT, Layout, flat_layout
from explorer.drawing.picture import Diagram, touchable_link
from explorer.drawing.scene import (
    DOWN,
    NOTE,
    NOTHING_HELD,
    UP,
    WIDTH,
    Framing,
    Girth,
    Highlights,
    Layer,
    Panel,
    Part,
    View,
    hidden,
)
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.text import say
from solver.events import Candidate
from solver.graph import Spine
from solver.lengths import Length
from solver.unicycle import diameter

_SAG_SHARES = (1, 1.4, 0.6, 1.8, 0.2, 2.4, -0.5, -1.2)  # of the usual sag, the best-looking first
_MOST_FOR_ARC_LENGTHS = 30  # on a longer path the top of an arc lies outside the close-up


def _arch(start: float, end: float, low: bool = False) -> Path:
    height = 26 + (PATH_Y - 40) * (abs(end - start) / WIDTH) ** 0.6
    return shapes.bow((start, PATH_Y), (end, PATH_Y), (0, -height * (0.6 if low else 1)))


class FlatDiagram(Diagram):
    # Straight above or below its vertex, a long name cannot be taken for a neighbour's.
    spine_names = Diagram.spine_names._replace(turns=2, rings=4)
    spine_lengths = Diagram.spine_lengths._replace(crosses=True)
    clearance = 24

    def new_edge(self, x: int, y: int) -> Path:
        """Above the path if both ends are on it, else below."""
        start, end = self.points[[x, y]]
        if x in self.picture.places and y in self.picture.places:
            return _arch(start[0], end[0])
        sag = 14 + 50 * (abs(end[0] - start[0]) / WIDTH) ** 0.6
        deepest = TREE_HEIGHT + 12 - (start[1] + end[1]) / 2
        return self.clearest(x, y, [(0, min(sag * share, deepest)) for share in _SAG_SHARES])


class PathPicture(FoldingPicture):
    """Adds the keys ("arc", i, j, low), ("shortcut", x, y), ("length", …) and ("walk", j, k)."""

    def __init__(
        self,
        instance: Instance,
        spine: Spine,
        share_alone: float = 0.82,
        held: Framing = NOTHING_HELD,
        layout: Layout | None = None,
    ) -> None:
        super().__init__(instance, spine)
        layout, count = layout or flat_layout(held.spine_to_lay_out(spine)), len(spine.vertices)
        self.panel = Panel(
            layout.height, keeps_shape=bool(layout.unit), detail=0.03 * count, margins=(34, 24, 24)
        )
        diagram = FlatDiagram(self, self.panel, layout.points(), layout.room)
        self.xs: list[float] = diagram.points[spine.vertices, 0].tolist()
        view = View(
            say("picture-diagram"), self.panel, beside=False, share=0.55, share_alone=share_alone
        )
        self.lay_out(layout, view, diagram, [DOWN] * count)

    def stretch(self, start: int, end: int) -> Path:
        return shapes.line((self.xs[start], PATH_Y), (self.xs[end], PATH_Y))

    def arc_of(self, candidate: Candidate, low: bool) -> Path:
        return _arch(self.xs[candidate.i], self.xs[candidate.j], low)

    def arc(self, candidate: Candidate, state: State, text: State, low: bool = False) -> Highlights:
        """The shortcut ē(v_i, v_j) of the path. On the map it is the edge behind it."""
        key = ("arc", candidate.i, candidate.j, low)
        if self.diagram.trunk.lacks(key):
            length = self.show(candidate.length) * (len(self.xs) <= _MOST_FOR_ARC_LENGTHS)
            self._draw_link(self.diagram, key, self.arc_of(candidate, low), length, on_it=low)
            self.diagram.trunk.offer(("length", key), self.touchable_candidate(candidate))
            if self.map:
                curve = self.map.new_edge(candidate.x, candidate.y)
                self._draw_link(self.map, key, curve, self.show(candidate.edge_length))
                edge = touchable_link("shortcut", candidate.x, candidate.y, candidate.edge_length)
                self.map.trunk.offer(("length", key), edge)
        return {key: state, ("length", key): text}

    def shortcut(self, x: int, y: int, length: Length, state: State, text: State) -> Highlights:
        """The real edge e(x, y), with its length."""
        key = ("shortcut", x, y)
        for diagram in self.diagrams:
            if diagram.trunk.lacks(key):
                self._draw_link(diagram, key, diagram.new_edge(x, y), self.show(length))
                diagram.trunk.offer(("length", key), touchable_link("shortcut", x, y, length))
        return {key: state, ("length", key): text}

    def _draw_link(
        self, diagram: Diagram, key: Hashable, curve: Path, length: str, *, on_it: bool = False
    ) -> None:
        """A length stands outside its bow. A low arc has it `on_it`, clear of the higher arc."""
        diagram.trunk.draw(key, curve, Layer.ARCS)
        if length:
            before, middle, after = shapes.along(curve, [0, 0.5, 1])
            bends_up = middle[1] <= (before[1] + after[1]) / 2
            heading = UP if bends_up else DOWN
            diagram.trunk.write(
                ("length", key),
                middle,
                length,
                heading,
                NOTE._replace(rings=1, turns=1, centred=True) if on_it else NOTE._replace(rings=1),
                girth=Girth(10 if diagram is self.map else 6),
            )

    def deepest_labels(self) -> Part:
        """Each weight, under the vertex that attains it."""
        part, diagram = self.scene.add_part(self.panel), self.diagram
        for place, weight in enumerate(self.weights):
            if weight:
                key, end, room = ("depth", place), self.deepest(place)[0], WIDTH / len(self.xs)
                at, girth = diagram.points[end], diagram.girths[end]
                text = say("path-height", height=self.show(weight))
                part.write(key, at, text, DOWN, NOTE, State.ORANGE_TEXT, girth=girth, room=room)
                part.offer(key, self.touchable_pole(place)._replace(heading=DOWN))
        return part

    def offer(self, lengths: dict[int, Length]) -> None:
        """Beside each vertex, the length of a shortcut to it. The edges' own lengths give way."""
        self.scene.keep(hidden(("length", edge.key) for edge in self.edges))
        for diagram in self.diagrams:
            for vertex, length in lengths.items():
                text = self.show(length) if length < math.inf else "×"
                at, girth = diagram.points[vertex], diagram.girths[vertex]
                heading = UP if vertex in self.places else DOWN
                part = diagram.part_of(vertex)
                part.write(("cost", vertex), at, text, heading, NOTE, State.GREEN_TEXT, girth=girth)

    def zones(self, i: int, j: int) -> Highlights:
        """A shortcut's three zones. The poles at its ends belong to the tails."""
        left, right, shade = self.xs[i] + 24, self.xs[j] - 24, ("zone", i, j)
        marks: Highlights = {shade: State.SHADE}
        if self.poles.lacks(shade):
            self.poles.draw(shade, shapes.rectangle(left, 0, right, TREE_HEIGHT + 60), Layer.BACK)
        spans = {
            say("path-left-tail"): (0, left),
            say("path-inside-cycle"): (left, right),
            say("path-right-tail"): (right, WIDTH),
        }
        for name, (start, end) in spans.items():
            if self.poles.lacks(key := ("zone", name.id, i, j)):
                at = (start + end) / 2, TREE_HEIGHT + 14
                self.poles.write(key, at, name, DOWN, NOTE._replace(turns=1, rank=0))
            marks[key] = State.MUTED_TEXT
        return marks

    def walk(self, j: int, k: int) -> Highlights:
        key = ("walk", j, k)
        if self.poles.lacks(key):
            self.poles.draw(key, self.stretch(j, k), Layer.ARCS)
        return {key: State.MEASURED}

    def augmented(self, x: int, y: int, length: Length) -> tuple[Highlights, list[int], Length]:
        """T + e(x, y), with its diametral path and diameter."""
        vertices = self.spine.graph.vertices
        result = diameter(self.instance.with_shortcut(vertices[x], vertices[y]).graph)
        way = [vertices.index(vertex) for vertex in result.path]
        parallel = self.edge_between(x, y)
        is_taken = {x, y} in map(set, pairwise(way)) and not (
            parallel and parallel.length <= length
        )
        highlights: Highlights = {("vertex", end): State.SHORTCUT_END for end in (x, y)}
        highlights |= self.longest(way, (x, y) if is_taken else None)
        highlights |= self.shortcut(x, y, length, State.SHORTCUT, State.GREEN_TEXT)
        return highlights, way, result.length
