"""What the solver does on an example, with the exhibit that shows it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from itertools import groupby
from operator import attrgetter
from typing import Any

from explorer.drawing.layout import PATH_Y
from explorer.drawing.scene import DOWN, NOTE, UP, WIDTH, Girth, Highlights
from explorer.drawing.styles import CURRENT, TOP, State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Side, SideEntry
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import TreeTrace, trace_search
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.lessons.unicycle.trace import CycleTrace
from explorer.text import Message, Text, listed, say
from solver import events

PATH_ENDS = {0: "v₁", -1: "vₘ"}


def folded(instance: Instance, tallest: int | None = None) -> tuple[CycleExhibit, CycleTrace]:
    """An exhibit with all its poles standing, and what the solver does on it."""
    return CycleExhibit.folded(instance, tallest), CycleTrace(instance)


def pruned(instance: Instance, tallest: int | None = None) -> tuple[CycleExhibit, CycleTrace]:
    """Likewise, with its survivors on show."""
    exhibit, trace = folded(instance, tallest)
    exhibit.show_survivors(trace.survivors)
    return exhibit, trace


def weighed(instance: Instance, share: float = 0.48) -> tuple[TreeExhibit, TreeTrace]:
    """An exhibit with its path found and its poles ready, and what the solver does on it."""
    trace = trace_search(instance)
    return TreeExhibit.weighed(instance, trace.spine, share), trace


def symbols(
    exhibit: TreeExhibit, by_place: Mapping[int, str], *, below: bool = False
) -> Highlights:
    """Above or `below` some vertices of the path, the names that the proofs give them."""
    part, marks = exhibit.tree.diagram.trunk, Highlights()
    for place, symbol in by_place.items():
        if part.lacks(key := ("symbol", symbol)):
            x = exhibit.tree.xs[place]
            # Between the path's ends it leans outward, clear of a shortcut's arc.
            lean = 0 if place in PATH_ENDS else math.copysign(0.8, x - WIDTH / 2)
            heading = DOWN if below else UP + lean
            part.write(key, (x, PATH_Y), symbol, heading, NOTE._replace(size=20), girth=Girth(18))
        marks[key] = State.MUTED_TEXT
    return marks


def listing(heading: Text, values: Mapping[Any, object], *stressed: Text) -> Side:
    rows = (
        SideEntry(name, str(value), "longest" if name in stressed else "trip")
        for name, value in values.items()
    )
    return Side(heading, tuple(rows), is_stack=False)


class Scan:
    """The solver's scans of a cycle, one pole's turn at a time."""

    def __init__(self, instance: Instance, tallest: int | None = None) -> None:
        self.exhibit, trace = folded(instance, tallest)
        self.survivors, self.stack = trace.survivors, self.exhibit.new_stack()
        self.laps = [
            {place: list(turn) for place, turn in groupby(scan, attrgetter("place"))}
            for scan in (trace.first_scan, trace.second_scan)
        ]

    def turn(self, place: int, lap: int) -> tuple[Message, Highlights]:
        exhibit, decisions = self.exhibit, self.laps[lap][place]
        new, last = exhibit.name(place, "orange", lap), decisions[-1]
        if lap:
            self.stack.lift()
        for decision in decisions:
            self.stack.apply(decision)
        if isinstance(last, events.Discarded):
            text = say("scene-discard", new=new, top=exhibit.name(last.top, "blue"))
            return text, exhibit.skyline.whole_roof(last.top, TOP)
        marks = exhibit.skyline.whole_roof(place, CURRENT, lap) | exhibit.looks(place, CURRENT, lap)
        if popped := [exhibit.name(top) for top in popped_by(decisions)]:
            return say("scene-pop", new=new, popped=listed(popped), count=len(popped)), marks
        return say("scene-push", new=new), marks

    def whole_lap(self, lap: int) -> None:
        for place in self.laps[lap]:
            self.turn(place, lap)


def popped_by(decisions: Sequence[events.Decision]) -> list[int]:
    return [decision.top for decision in decisions if isinstance(decision, events.Popped)]
