"""The proof that a new edge and its shortcut give the same diameter, with a view for each step."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import networkx as nx

from explorer.course.figures.runs import symbols
from explorer.course.figures.stops import on_vertices
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.lessons.script import Button, Handle, Script
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.text import Text, say, sentences
from solver.events import Candidate
from solver.lengths import Length

_CASES = {1: "TF", 2: "AR", 3: "AF"}  # the ends of one trip of each


class EdgeProof:
    """A trip with the shortcut is a wide blue band, and one with the edge a narrow green band."""

    def __init__(self, script: Script, exhibit: TreeExhibit, shortcut: Candidate) -> None:
        self.script, self.exhibit, self.shortcut = script, exhibit, shortcut
        self.tree = tree = exhibit.tree
        self.edge = shortcut.x, shortcut.y
        self.roots = exhibit.spine.vertices[shortcut.i], exhibit.spine.vertices[shortcut.j]
        self.links = tree.shortcut(
            *self.edge, shortcut.edge_length, State.SHORTCUT, State.GREEN_TEXT
        )
        self.links |= tree.arc(shortcut, State.TOP_ARC, State.BLUE_TEXT)
        self.links |= symbols(exhibit, {shortcut.i: "vᵢ", shortcut.j: "vⱼ"})

    def write(self) -> None:
        for view, ends in {"worry": "RF", "legs": "BE", "far-end": "AT"}.items():
            self._add(view, *self._both_trips(*ends)[:2])
            self.script.views[view] = view
        self._the_walk()
        self._other_starts()
        self._three_cases()

    def _add(self, name: Hashable, text: Text, marks: Highlights, **more: Any) -> None:
        self.script.show(name, self.exhibit, text, marks | self.links, folded=False, **more)

    def _way(
        self, start: int, end: int, link: tuple[int, int], length: Length
    ) -> tuple[list[int], Length]:
        """The trip in the tree with one more link, and its length."""
        graph: nx.Graph = nx.Graph()
        graph.add_weighted_edges_from([*(edge[1:] for edge in self.tree.edges), (*link, length)])
        way = nx.dijkstra_path(graph, start, end)
        return way, nx.path_weight(graph, way, "weight")

    def _both_trips(self, first: str, last: str) -> tuple[Text, Highlights, tuple[Length, Length]]:
        """The lengths are with the shortcut, and with the edge."""
        exhibit, tree, shortcut = self.exhibit, self.tree, self.shortcut
        start, end = map(tree.names.index, (first, last))
        over, with_shortcut = self._way(start, end, self.roots, shortcut.length)
        across, with_edge = self._way(start, end, self.edge, shortcut.edge_length)
        blue, green = tree.band(over, self.roots), tree.band(across, self.edge)
        marks: Highlights = {blue: State.FALLING_TRIP, green: State.OTHER_TRIP}
        marks |= {("vertex", u): State.PATH_END for u in (start, end)}
        text = say(
            "proof-both-trips",
            start=exhibit.vertex(start, "purple"),
            end=exhibit.vertex(end, "purple"),
            with_shortcut=exhibit.board.term(str(with_shortcut), [blue], "blue"),
            with_edge=exhibit.board.term(str(with_edge), [green], "green"),
        )
        return text, marks, (with_shortcut, with_edge)

    def _the_walk(self) -> None:
        exhibit, shortcut = self.exhibit, self.shortcut
        way = exhibit.spine.vertices[shortcut.i : shortcut.j + 1]
        marks = self.tree.along(way, State.MEASURED)
        walk = exhibit.board.term(
            str(exhibit.path.distance(shortcut.i, shortcut.j)), marks, "orange"
        )
        text = say(
            "proof-walk",
            shortcut=exhibit.link(shortcut, "blue"),
            length=str(shortcut.length),
            walk=walk,
        )
        self._add("walk", text, marks)
        self.script.views["walk"] = "walk"

    def _other_starts(self) -> None:
        """The reader looks for a start that can take the place of R."""
        starts = {self.tree.names.index(name): ("from", name) for name in "ASRPBC"}
        handle = Handle(say("scene-handle-start"), on_vertices(self.tree, starts))
        picks = {self.tree.scene.mark(("vertex", u)): name for u, name in starts.items()}
        from_r = self._both_trips("R", "F")[2][0]
        for name in starts.values():
            text, marks, (with_shortcut, with_edge) = self._both_trips(name[1], "F")
            flaw = None
            if with_edge < with_shortcut:
                flaw = say("proof-edge-helps")
            elif with_shortcut < from_r:
                flaw = say("proof-too-short", length=str(from_r))
            self._add(
                name,
                sentences(text, flaw),
                marks,
                handles=[handle],
                picks=picks,
                model=flaw and ("from", "A"),
                is_right=None if name[1] == "R" else not flaw,
            )
        self._add("near-end", *self._both_trips("A", "F")[:2])
        self.script.views |= {"from": ("from", "R"), "near-end": "near-end"}

    def _three_cases(self) -> None:
        for case, ends in _CASES.items():
            text, marks, _ = self._both_trips(*ends)
            if case != 3:
                detour, more = self._detour(from_the_right=case == 1)
                text, marks = sentences(text, detour), marks | more
            buttons = [Button(say("scene-case", number=k), ("case", k), k == case) for k in _CASES]
            self._add(("case", case), text, marks, buttons=buttons)
        self.script.views |= {"cases": ("case", 1), "case-2": ("case", 2), "case-3": ("case", 3)}

    def _detour(self, *, from_the_right: bool) -> tuple[Text, Highlights]:
        """From one end of the edge to its own root, the long way round."""
        exhibit, shortcut, forest = self.exhibit, self.shortcut, self.exhibit.spine.forest
        near, far = self.edge[::-1] if from_the_right else self.edge
        walk = exhibit.spine.vertices[shortcut.i : shortcut.j + 1][:: 1 if from_the_right else -1]
        marks = self.tree.along([*forest.climb(far), *walk[1:]], State.MEASURED)
        legs = [
            shortcut.edge_length,
            forest.depth(far),
            exhibit.path.distance(shortcut.i, shortcut.j),
        ]
        text = say(
            "proof-detour",
            start=exhibit.vertex(near),
            root=exhibit.vertex(walk[-1]),
            climb=str(forest.depth(near)),
            sum=exhibit.board.term(exhibit.show.sum(legs), marks, "orange"),
        )
        return text, marks
