"""The marks of a graph's vertices and edges, in a diagram and on a map."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.labels import LabelPlacer, text_width
from explorer.drawing.layout import Layout, map_layout
from explorer.drawing.scene import HEIGHT, WIDTH, Highlights, Layer, Scene, View
from explorer.drawing.shapes import Points
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.text import Notation, brief, precise, shortened, v
from solver.graph import Spine
from solver.lengths import Length

_ROOM_FOR_TEXT = 8.5  # the least radius of a vertex that can hold its name


class Edge(NamedTuple):
    key: Hashable
    tail: int
    head: int
    length: Length


class Picture:
    """Keys: ("vertex", number), ("spine", place) and ("branch", lower end)."""

    def __init__(self, instance: Instance, spine: Spine) -> None:
        self.instance, self.spine, self.scene = instance, spine, Scene()
        self.names = [instance.names[vertex] for vertex in spine.graph.vertices]
        self.places = {vertex: place for place, vertex in enumerate(spine.vertices)}
        ring, forest = spine.vertices, spine.forest
        self.edges = [
            Edge(("spine", place), ring[place], ring[(place + 1) % len(ring)], length)
            for place, length in enumerate(spine.lengths)
        ] + [
            Edge(("branch", low), forest.parent(low), low, forest.edge_above(low))
            for low in forest.order
        ]
        # Of two parallel edges, a shortest path takes the shorter.
        by_length = sorted(self.edges, key=lambda edge: -edge.length)
        self._edge_keys = {frozenset(edge[1:3]): edge.key for edge in by_length}
        self.notation = Notation(edge.length for edge in self.edges)
        self.map: tuple[View, Points] | None = None

        for vertex, name in enumerate(self.names):
            place = self.places.get(vertex)
            tooltip = name if place is None else f"{v(place)}: {name}"
            self.scene.tooltips[self.scene.mark(("vertex", vertex))] = tooltip
            self.scene.set(("vertex", vertex), State.VERTEX)
        for key, tail, head, length in self.edges:
            tooltip = f"{self.names[tail]} – {self.names[head]}: {precise(length)}"
            self.scene.tooltips[self.scene.mark(key)] = tooltip
            self.scene.set(key, State.EDGE)
        self.scene.set("inside", State.TEXT)
        self.scene.set("names", State.MUTED_TEXT)
        self.scene.set("lengths", State.TEXT)

    def at(self, place: int) -> Hashable:
        return ("vertex", self.spine.vertices[place])

    def call(self, vertex: int) -> str:
        """A vertex in a sentence."""
        name = shortened(self.names[vertex], 40)
        return f"{name} ({v(self.places[vertex])})" if vertex in self.places else name

    def vertex_picks(self) -> dict[int, tuple[int, ...]]:
        return {self.scene.mark(("vertex", u)): (u,) for u in range(len(self.names))}

    def show_spine(self) -> None:
        for place in range(len(self.spine.vertices)):
            self.scene.set(self.at(place), State.SPINE_VERTEX)
        for place in range(len(self.spine.lengths)):
            self.scene.set(("spine", place), State.SPINE_EDGE)

    def along(self, path: Sequence[int], state: State) -> Highlights:
        """The edges of a path. A step along a shortcut has no edge here, and is passed over."""
        steps = (self._edge_keys.get(frozenset(step)) for step in pairwise(path))
        return {key: state for key in steps if key}

    def diametral(self, path: Sequence[int]) -> Highlights:
        ends: Highlights = {("vertex", end): State.PATH_END for end in (path[0], path[-1])}
        return self.along(path, State.PATH) | ends

    def deepest(self, place: int) -> list[int]:
        """From the farthest vertex of T(v) up to v."""
        return self.spine.forest.climb(self.spine.forest.farthest[self.spine.vertices[place]])

    def draw_diagram(self, layout: Layout) -> Diagram:
        curves = []
        for _, tail, head, _ in self.edges:
            lap = (1, 0) if head == self.spine.vertices[0] else (0, 0)  # the cycle's last edge
            curves.append(layout.between(layout.strip[tail], layout.strip[head] + lap))
        return Diagram(self, "Diagram", layout.points(), curves, numbered=True)

    def draw_at(self, name: str, points: Points, curves: list[Points] | None = None) -> Diagram:
        straight = [points[[edge.tail, edge.head]] for edge in self.edges]
        return Diagram(self, name, points, curves or straight, numbered=False)

    def draw_map(self) -> None:
        """A second view, if the vertices have positions."""
        if not self.instance.metric:
            return
        positions = self.instance.positions()
        geographic = self.instance.metric == "great-circle"
        project = map_layout(positions, geographic=geographic)
        diagram = self.draw_at("Map", project(positions))
        if geographic:
            self.scene.draw(diagram.view, "graticule", _graticule(project, positions), Layer.BACK)
            self.scene.set("graticule", State.GRID)
        diagram.label_names(on_spine=True, with_places=True)
        diagram.label_names(on_spine=False)
        diagram.label_lengths(self.edges, least_zoom=2)
        self.map = diagram.view, diagram.points

    def draw_on_map(self, key: Hashable, start: int, end: int, layer: Layer = Layer.ARCS) -> None:
        if self.map:
            view, points = self.map
            dx, dy = points[end] - points[start]
            curve = shapes.bow(points[start], points[end], (dy / 12, -dx / 12))
            self.scene.draw(view, key, curve, layer)


class Diagram:
    """One view of a picture. `numbered` puts v1..vm into larger vertices on the spine."""

    def __init__(
        self, picture: Picture, name: str, points: Points, curves: list[Points], *, numbered: bool
    ) -> None:
        self.picture, self.points, scene = picture, points, picture.scene
        self.radii = _radii(points, picture.spine.vertices if numbered else [])
        self.view = scene.add_view(name, float(np.clip(np.median(self.radii) / 6, 0.55, 1)))
        self.placer = LabelPlacer(scene, self.view)
        self.curves = {edge.key: curve for edge, curve in zip(picture.edges, curves, strict=True)}
        for key, curve in self.curves.items():
            scene.draw(self.view, key, Path(curve), Layer.EDGES)
            self.placer.avoid_line(curve)

        self.spine_radius = float(self.radii[picture.spine.vertices[0]])
        last = v(len(picture.places) - 1)
        numbers_size = min(13.5, 2.05 * self.spine_radius / text_width(last, 1) - 1)
        numbers_zoom = next((zoom for zoom in (1, 2, 4) if numbers_size * zoom >= 7.5), 8)
        self.crowded = numbers_zoom > 1
        self._unnamed = []
        for vertex, ((x, y), radius) in enumerate(zip(points, self.radii.tolist(), strict=True)):
            scene.draw(self.view, ("vertex", vertex), shapes.circle((x, y), radius), Layer.VERTICES)
            self.placer.avoid_disc(x, y, radius)
            if numbered and vertex in picture.places:
                size = float(np.clip(numbers_size * numbers_zoom, 7.5, 13.5))
                text = v(picture.places[vertex])
                scene.write(self.view, "inside", x, y, text, size, numbers_zoom)
                self._unnamed.append(vertex)
            elif radius >= _ROOM_FOR_TEXT and text_width(picture.names[vertex], 11) < 1.7 * radius:
                scene.write(self.view, "inside", x, y, picture.names[vertex], 11)
            else:
                self._unnamed.append(vertex)

    def label_names(self, *, on_spine: bool, with_places: bool = False, heading: float = 0) -> None:
        picture, busy = self.picture, len(self.points) > 80
        ends = {picture.deepest(place)[0] for place in range(len(picture.spine.vertices))}
        vertices = (u for u in self._unnamed if (u in picture.places) == on_spine)
        for vertex in sorted(vertices, key=lambda u: u not in ends):
            text = shortened(picture.names[vertex], 24)
            if with_places and vertex in picture.places:
                text = f"{v(picture.places[vertex])} {text}"
            self.placer.place(
                "names",
                text,
                11,
                self.points[vertex],
                clearance=self.radii[vertex],
                heading=heading,
                least_zoom=2 if busy else 1,
            )

    def label_lengths(self, edges: Sequence[Edge], size: float = 11, least_zoom: int = 1) -> None:
        for edge in edges:
            curve = self.curves[edge.key]
            before, after = curve[(len(curve) - 1) // 2], curve[len(curve) // 2]
            dx, dy = curve[len(curve) // 2] - curve[len(curve) // 2 - 1]
            self.placer.place(
                "lengths",
                brief(edge.length),
                size,
                (before + after) / 2,
                clearance=1,
                heading=math.atan2(-dx, dy),
                turns=2,
                least_zoom=least_zoom,
            )

    def label_all(self, heading: float = 0) -> None:
        """In order of importance, since the first to ask get the room."""
        spine_edges, busy = len(self.picture.spine.lengths), len(self.points) > 80
        self.label_lengths(self.picture.edges[:spine_edges], 13, 2 if self.crowded else 1)
        self.label_names(on_spine=True, heading=heading)
        self.label_lengths(self.picture.edges[spine_edges:], least_zoom=2 if busy else 1)
        self.label_names(on_spine=False, heading=heading)

    def point_at(self, place: int, state: State, tag_at: Points) -> Highlights:
        """Highlight a spine vertex. One too small to read also gets a pointer with its name."""
        highlights: Highlights = {self.picture.at(place): state}
        if self.crowded:
            scene, pointer, tag = (
                self.picture.scene,
                ("pointer", place, state),
                ("tag", place, state),
            )
            if tag not in scene:
                point = self.points[self.picture.spine.vertices[place]]
                heading = (tag_at - point) / np.hypot(*(tag_at - point))
                stem = shapes.line(point + 7 * heading, tag_at - 15 * heading)
                scene.draw(self.view, pointer, shapes.together(shapes.circle(point, 7), stem))
                scene.write(self.view, tag, tag_at[0], tag_at[1], v(place), 14)
            current = state is State.CURRENT
            highlights[pointer] = State.NEW_ARROW if current else State.STACKED_ARC
            highlights[tag] = State.ORANGE_TEXT if current else State.BLUE_TEXT
        return highlights


def _radii(points: Points, spine: list[int]) -> Points:
    """As large as the nearest neighbours allow, and alike wherever they can be."""

    def nearest(some: Points) -> Points:
        offsets = some[:, None] - some[None]
        return (np.hypot(offsets[..., 0], offsets[..., 1]) + 999 * np.eye(len(some))).min(axis=1)

    room = nearest(points)
    usual = np.clip(0.34 * np.percentile(room, 20), 2 if spine else 3.5, 10.5)
    radii = np.clip(0.42 * room, 1.4 if spine else 2.5, usual)
    if spine:
        radii[spine] = np.clip(0.42 * nearest(points[spine]).min(), 1.4, 15)
    return radii


def _graticule(project: Callable[[Points], Points], positions: Points) -> Path:
    extent = np.ptp(positions, axis=0).max()
    step = next((step for step in (0.1, 0.5, 1, 2, 5, 10) if extent < 8 * step), 30)
    ticks = np.arange(-20, 21)[:, None] * step + np.round(positions.mean(axis=0) / step) * step
    xs, ys = project(ticks).T
    return shapes.together(
        *(shapes.line((x, 0), (x, HEIGHT)) for x in xs if 0 < x < WIDTH),
        *(shapes.line((0, y), (WIDTH, y)) for y in ys if 0 < y < HEIGHT),
    )
