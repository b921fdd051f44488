"""The graphs of the goals: the numbers that a student drags, and the picture that they give."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import NamedTuple

from explorer.course.figures.runs import pruned, weighed
from explorer.drawing.scene import Highlights, Part
from explorer.drawing.valleys import Valleys
from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from explorer.lessons.script import Handle, Stop
from explorer.lessons.storyboard import Storyboard
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import TreeTrace
from explorer.lessons.unicycle.trace import CycleTrace
from explorer.text import Text, say
from solver.lengths import ShortcutRule

Values = tuple[int, ...]
POLES = "ABCDEFG"  # of each goal on a cycle


class Verdict(NamedTuple):
    is_met: bool
    text: Text  # how things stand
    marks: Highlights | None = None  # on the folded tree, in place of its best edge


class Built(NamedTuple):
    board: Storyboard
    verdict: Verdict
    parts: list[Part]
    marks: Highlights
    handles: list[Handle]


@dataclass(frozen=True)
class Cycle:
    """The values are the heights of poles. With `forks`, each tree has two such branches."""

    judge: Callable[[CycleTrace], Verdict]
    forks: bool = False
    start: Values = (3, 2, 3, 2, 3, 2, 3)
    allowed: range = range(1, 16)

    def instance(self, values: Values) -> Instance:
        graph = with_poles(values, [2, 2, 2, 2, 3, 4, 3])
        for name, height in zip(POLES, values, strict=True) if self.forks else ():
            graph.add_edge(name, f"{name.lower()}′", weight=height)
        return Instance(graph)

    def build(self, values: Values) -> Built:
        exhibit, trace = pruned(self.instance(values), self.allowed[-1])
        skyline, handles = exhibit.skyline, []
        for place in exhibit.places:
            stops = [Stop(skyline.x(place), skyline.y(h), h, str(h)) for h in self.allowed]
            label = say("goal-height", pole=exhibit.ring.name_at(place))
            handles.append(Handle(label, stops, in_plot=True, value=values[place]))
        marks = exhibit.ring.longest(trace.longest_way) if self.forks else {}
        return Built(
            exhibit.board, self.judge(trace), exhibit.parts(folded=not self.forks), marks, handles
        )


@dataclass(frozen=True)
class Tree:
    """The values are the lengths of the only new edges: from A to each later place, or its leaf."""

    judge: Callable[[TreeExhibit, TreeTrace], Verdict]
    weights: Values
    lengths: Values
    start: Values
    allowed: range
    to_leaves: bool = False

    def instance(self, values: Values) -> Instance:
        graph = with_poles(self.weights, self.lengths)
        pairs: dict[tuple[Hashable, Hashable], int] = {}
        for end, value in zip(list(graph)[1 : len(self.weights)], values, strict=True):
            leaf = end.lower()
            pairs["A", leaf if self.to_leaves and leaf in graph else end] = value
        return Instance(graph, ShortcutRule("table", pairs=pairs))

    def build(self, values: Values) -> Built:
        exhibit, trace = weighed(self.instance(values))
        row, handles = trace.rows[0], []
        longest_climb = max(self.weights) if self.to_leaves else 0
        extremes = self.allowed[0], self.allowed[-1] + longest_climb
        valleys = Valleys(exhibit.axis, row.candidates, extremes)
        valleys.show_survivors(row.survivors)
        for c, value in zip(row.candidates, values, strict=True):
            climb = c.length - c.edge_length
            stops = [
                Stop(valleys.xs[c.j], valleys.y(k + climb), k, str(k + climb)) for k in self.allowed
            ]
            label = say("goal-length", end=exhibit.tree.name_at(c.j))
            handles.append(Handle(label, stops, in_plot=True, value=value))
        marks = exhibit.tree.longest(trace.spine.vertices)
        if best := trace.winner and trace.winner.candidate:
            marks = exhibit.tree.augmented(best.x, best.y, best.edge_length)[0]
        verdict = self.judge(exhibit, trace)
        parts = exhibit.parts(valleys.parts, folded=bool(verdict.marks))
        return Built(exhibit.board, verdict, parts, verdict.marks or marks, handles)
