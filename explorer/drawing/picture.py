"""A graph's vertices and edges in one panel, and the keys of their marks."""

from __future__ import annotations

import math
import statistics
from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.scene import (
    AMPLE,
    DOWN,
    Girth,
    Highlights,
    Layer,
    Panel,
    Part,
    Placing,
    Scene,
    Touchable,
)
from explorer.drawing.shapes import Points
from explorer.drawing.styles import State
from explorer.instances.changes import Change
from explorer.instances.instance import Instance
from explorer.text import Notation, precise
from solver.events import Candidate
from solver.graph import Spine
from solver.lengths import Length

_FEW = 30  # vertices, all of whose labels are worth a try
_MOST_LARGE_DOTS = 18  # on the spine
_ALONG_A_CURVE = np.linspace(0, 1, 50)


class Edge(NamedTuple):
    key: Hashable
    tail: int
    head: int
    length: Length


def touchable_link(kind: Literal["edge", "shortcut"], u: int, v: int, length: Length) -> Touchable:
    return Touchable(kind, (u, v), length, Change(kind, (u, v), length))


class Picture:
    """What all drawings of one graph share.

    Keys: ("vertex", u) and ("name", u); ("spine", place), ("branch", lower end) and their
    ("length", edge); ("way", vertices).
    """

    def __init__(self, instance: Instance, spine: Spine) -> None:
        self.instance, self.spine, self.scene = instance, spine, Scene()
        self.names = [instance.short_names[vertex] for vertex in spine.graph.vertices]
        self.places = {vertex: place for place, vertex in enumerate(spine.vertices)}
        self.weights = spine.weights()
        ring, forest = spine.vertices, spine.forest
        self.edges = [
            Edge(("spine", place), ring[place], ring[(place + 1) % len(ring)], length)
            for place, length in enumerate(spine.lengths)
        ] + [
            Edge(("branch", low), forest.parent(low), low, forest.edge_above(low))
            for low in forest.order
        ]
        self.show = Notation(edge.length for edge in self.edges)
        # Of two parallel edges, a shortest path takes the shorter.
        by_length = sorted(self.edges, key=lambda edge: -edge.length)
        self._edges_by_ends = {frozenset(edge[1:3]): edge for edge in by_length}
        self.diagrams: list[Diagram] = []

        scene = self.scene
        scene.names, scene.edges = self.names, [edge[1:3] for edge in self.edges]
        for number, vertex in enumerate(spine.graph.vertices):
            scene.tooltips[scene.mark(("vertex", number))] = instance.names[vertex]
            scene.keep({("vertex", number): State.VERTEX, ("name", number): State.TEXT})
        for key, tail, head, length in self.edges:
            tooltip = f"{self.names[tail]} – {self.names[head]}: {precise(length)}"
            scene.tooltips[scene.mark(key)] = tooltip
            scene.keep({key: State.EDGE, ("length", key): State.MUTED_TEXT})

    def at(self, place: int) -> Hashable:
        return ("vertex", self.spine.vertices[place])

    def name_at(self, place: int) -> str:
        return self.names[self.spine.vertices[place]]

    def edge_between(self, u: int, v: int) -> Edge | None:
        return self._edges_by_ends.get(frozenset((u, v)))

    def deepest(self, place: int) -> list[int]:
        """From the farthest vertex of a place's tree up to its root."""
        return self.spine.forest.climb(self.spine.forest.farthest[self.spine.vertices[place]])

    def touchable_pole(self, place: int) -> Touchable:
        """It stands for its deepest leaf. One of height 0 grows a leaf."""
        root, way = self.spine.vertices[place], self.deepest(place)
        source = Change("leaf", (root,), 0)
        if len(way) > 1:
            source = Change("edge", (way[0], way[1]), self.spine.forest.edge_above(way[0]))
        return Touchable("pole", (root,), self.weights[place], source)

    def touchable_candidate(self, candidate: Candidate) -> Touchable:
        """A shortcut of the path stands for the edge between its critical pair."""
        ends = self.spine.vertices[candidate.i], self.spine.vertices[candidate.j]
        source = Change("shortcut", (candidate.x, candidate.y), candidate.edge_length)
        return Touchable("candidate", ends, candidate.length, source)

    def vertex_picks(self) -> dict[int, tuple[int, ...]]:
        return {self.scene.mark(("vertex", u)): (u,) for u in range(len(self.names))}

    def show_spine(self) -> None:
        for place, vertex in enumerate(self.spine.vertices):
            self.scene.set(self.at(place), State.SPINE_VERTEX)
            self.scene.set(("name", vertex), State.STRONG_TEXT)
        for place in range(len(self.spine.lengths)):
            self.scene.set(("spine", place), State.SPINE_EDGE)

    def all_lengths(self) -> Highlights:
        """For a figure that must hold all that is needed to answer from it."""
        return {("length", edge.key): State.TEXT for edge in self.edges}

    def along(self, way: Sequence[int], state: State) -> Highlights:
        """The edges of a way themselves."""
        edges = (self.edge_between(*step) for step in pairwise(way))
        return {edge.key: state for edge in edges if edge}

    def band(self, way: Sequence[int], shortcut: tuple[int, int] | None = None) -> Hashable:
        """A band under a way through the open trees. A step between those ends takes `shortcut`."""
        key = ("way", tuple(way), shortcut)
        for diagram in self.diagrams:
            if len(way) > 1 and diagram.branches.lacks(key):
                diagram.branches.draw(key, diagram.outline_of(way, shortcut), Layer.TRIPS)
        return key

    def longest(self, way: Sequence[int], shortcut: tuple[int, int] | None = None) -> Highlights:
        ends: Highlights = {("vertex", end): State.PATH_END for end in (way[0], way[-1])}
        return ends | {self.band(way, shortcut): State.TRIP}


class Diagram:
    """The graph at given points. `trunk` holds its spine, and `branches` the trees on that."""

    # The spine's labels come first, and its lengths before its names, which have more places to go.
    spine_names = Placing(rank=2, rings=3, inside=True)
    spine_lengths = Placing(rank=1, turns=2, rings=2)
    clearance = 45  # that a shortcut should keep from other vertices

    def __init__(
        self,
        picture: Picture,
        panel: Panel,
        points: Points,
        room: Points | None = None,
        curves: Sequence[Points] | None = None,
        headings: Sequence[float] | None = None,
    ) -> None:
        self.picture, self.points, scene = picture, points, picture.scene
        self.trunk, self.branches = scene.add_part(panel), scene.add_part(panel)
        picture.diagrams.append(self)
        spine_edges = picture.edges[: len(picture.spine.lengths)]
        gaps = [math.dist(points[edge.tail], points[edge.head]) for edge in spine_edges]
        self._spacing = statistics.fmean(gaps or [AMPLE])
        self.girths: list[Girth] = []
        self._draw_vertices(_nearest(points) if room is None else room, headings)
        self._curves: dict[Hashable, Path] = {}
        for k, edge in enumerate(picture.edges):
            curve = curves[k] if curves else points[[edge.tail, edge.head]]
            self._draw_edge(edge, curve, on_spine=k < len(spine_edges))

    def _room(self, vertex: int) -> float:
        if len(self.points) <= _FEW:
            return AMPLE
        return self._spacing if vertex in self.picture.places else min(self.girths[vertex][1:])

    def _draw_vertices(self, room: Points, headings: Sequence[float] | None) -> None:
        picture, branch_names = self.picture, Placing(rank=4, size=14, inside=True)
        # A dot is large only to hold its name.
        short = statistics.median(map(len, picture.names)) <= 2
        large = short and len(picture.places) <= _MOST_LARGE_DOTS
        for vertex, point in enumerate(self.points.tolist()):
            on_spine, part = vertex in picture.places, self.part_of(vertex)
            girth = Girth(((5, 6), (12, 14.5))[large][on_spine], *room[vertex].tolist())
            self.girths.append(girth)
            part.dot(("vertex", vertex), point, girth)
            part.write(
                ("name", vertex),
                point,
                picture.names[vertex],
                headings[vertex] if headings else DOWN,
                self.spine_names if on_spine else branch_names,
                girth=girth,
                room=self._room(vertex),
            )

    def _draw_edge(self, edge: Edge, curve: Points, *, on_spine: bool) -> None:
        part = self.trunk if on_spine else self.branches
        self._curves[edge.key] = Path(curve)
        part.draw(edge.key, self._curves[edge.key], Layer.EDGES)
        # Branches that fan out have more room toward their lower ends.
        along = (len(curve) - 1) * (0.5 if on_spine else 0.58)
        (x, y), (next_x, next_y) = curve[int(along) : int(along) + 2].tolist()
        dx, dy = next_x - x, next_y - y
        side = -1 if on_spine and self.picture.spine.is_cycle else 1  # above a path, inside a ring
        branch_lengths = Placing(rank=5, turns=2, size=14, crosses=len(self.points) <= _FEW)
        part.write(
            ("length", edge.key),
            (x + along % 1 * dx, y + along % 1 * dy),
            self.picture.show(edge.length),
            math.atan2(-side * dx, side * dy) if dx or dy else -DOWN,
            self.spine_lengths if on_spine else branch_lengths,
            girth=Girth(6 if on_spine else 3),
            room=self._room(edge.head),
        )
        part.offer(("length", edge.key), touchable_link("edge", *edge[1:]))

    def part_of(self, vertex: int) -> Part:
        return self.trunk if vertex in self.picture.places else self.branches

    def new_edge(self, x: int, y: int) -> Path:
        """The curve of a shortcut: of a few bends, the first that keeps clear of other vertices."""
        start, end = self.points[[x, y]]
        dx, dy = end - start
        return self.clearest(
            x, y, [(dy * bend, -dx * bend) for bend in (0.1, -0.1, 0.2, -0.2, 0.3, -0.3, 0)]
        )

    def clearest(self, x: int, y: int, offsets: Sequence[tuple[float, float]]) -> Path:
        """A shortcut that runs through a vertex seems to end there."""
        others, tried = np.delete(self.points, [x, y], axis=0), []
        for offset in offsets:
            curve = shapes.bow(self.points[x], self.points[y], offset)
            xs, ys = shapes.along(curve, _ALONG_A_CURVE).T
            squares = (others[:, :1] - xs) ** 2 + (others[:, 1:] - ys) ** 2
            clearance = math.sqrt(squares.min(initial=math.inf))
            if clearance >= self.clearance:
                return curve
            tried.append((clearance, curve))
        return max(tried, key=lambda pair: pair[0])[1]

    def outline_of(self, way: Sequence[int], shortcut: tuple[int, int] | None) -> Path:
        pieces = []
        for u, v in pairwise(way):
            if shortcut and {u, v} == set(shortcut):
                pieces.append(self.new_edge(*shortcut))
            elif edge := self.picture.edge_between(u, v):
                pieces.append(self._curves[edge.key])
        return shapes.together(*pieces)


def _nearest(points: Points) -> Points:
    xs, ys = points.T
    squares = (xs[:, None] - xs) ** 2 + (ys[:, None] - ys) ** 2
    np.fill_diagonal(squares, 999**2)
    return np.sqrt(squares.min(axis=1))[:, None].repeat(2, axis=1)
