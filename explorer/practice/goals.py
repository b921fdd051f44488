"""Examples to build. The student drags some numbers, and the solver judges the result."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from explorer.drawing.scene import Highlights, Part
from explorer.drawing.styles import State
from explorer.drawing.valleys import Valleys
from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from explorer.lessons.script import Handle, Script, Stop
from explorer.lessons.storyboard import Storyboard
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.steering import search_unpruned
from explorer.lessons.tree.trace import TreeTrace, trace_search
from explorer.lessons.unicycle.exhibit import CycleExhibit, survivors_in
from explorer.text import count
from solver import events
from solver.errors import InputError
from solver.lengths import ShortcutRule
from solver.shortcut.paper import RISING

Values = tuple[int, ...]


class Verdict(NamedTuple):
    is_met: bool
    text: str  # how things stand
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

    judge: Callable[[list[events.Event]], Verdict]
    forks: bool = False
    start: Values = (3, 2, 3, 2, 3, 2, 3)
    allowed: range = range(1, 16)

    def instance(self, values: Values) -> Instance:
        graph = with_poles(values, [2, 2, 2, 2, 3, 4, 3])
        for name, height in zip("ABCDEFG", values, strict=True) if self.forks else ():
            graph.add_edge(name, f"{name.lower()}′", weight=height)
        return Instance(graph)

    def build(self, values: Values) -> Built:
        instance, trace = self.instance(values), list[events.Event]()
        instance.solve(trace.append)
        exhibit, survivors = CycleExhibit.folded(instance, self.allowed[-1]), survivors_in(trace)
        skyline, handles = exhibit.skyline, []
        exhibit.show_survivors(survivors)
        for place in exhibit.places:
            stops = [Stop(skyline.x(place), skyline.y(h), h, str(h)) for h in self.allowed]
            handles.append(
                Handle(f"The height of {exhibit.ring.name_at(place)}", stops, True, values[place])
            )
        marks: Highlights = {}
        if self.forks:
            way = instance.solve().path  # type: ignore[union-attr]  # a cycle's answer has one
            marks = exhibit.ring.longest(list(map(list(instance.graph).index, way)))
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
        ends = [
            v.lower() if self.to_leaves and v.lower() in graph else v
            for v in list(graph)[1 : len(self.weights)]
        ]
        return Instance(
            graph,
            ShortcutRule(
                "table", pairs={("A", end): value for end, value in zip(ends, values, strict=True)}
            ),
        )

    def build(self, values: Values) -> Built:
        instance = self.instance(values)
        trace = trace_search(instance)
        exhibit, row, handles = TreeExhibit.weighed(instance, trace.spine), trace.rows[0], []
        valleys = Valleys(
            exhibit.axis,
            row.candidates,
            (self.allowed[0], self.allowed[-1] + self.to_leaves * max(self.weights)),
        )
        valleys.show_survivors(row.survivors)
        for c, value in zip(row.candidates, values, strict=True):
            climb = c.length - c.edge_length
            stops = [
                Stop(valleys.xs[c.j], valleys.y(k + climb), k, str(k + climb)) for k in self.allowed
            ]
            handles.append(
                Handle(
                    f"The length of the shortcut to {exhibit.tree.name_at(c.j)}", stops, True, value
                )
            )
        marks = exhibit.tree.longest(trace.spine.vertices)
        if best := trace.winner and trace.winner.candidate:
            marks = exhibit.tree.augmented(best.x, best.y, best.edge_length)[0]
        verdict = self.judge(exhibit, trace)
        parts = exhibit.parts(valleys.parts, folded=bool(verdict.marks))
        return Built(exhibit.board, verdict, parts, verdict.marks or marks, handles)


def _one_survivor(trace: list[events.Event]) -> Verdict:
    left = len(survivors_in(trace))
    return Verdict(left == 1, f"The scans leave {count(left, 'survivor')}.")


def _four_pops(trace: list[events.Event]) -> Verdict:
    runs = (len(list(run)) for kind, run in groupby(trace, type) if kind is events.Popped)
    longest = max(runs, default=0)
    return Verdict(longest >= 4, f"The longest run has {count(longest, 'pop')}.")


def _second_scan(trace: list[events.Event]) -> Verdict:
    second = trace[trace.index(events.HalfScanStarted()) :]
    dropped = sum(isinstance(event, events.Popped | events.Discarded) for event in second)
    return Verdict(dropped > 0, f"The second scan drops {count(dropped, 'pole')}.")


def _inside_one_tree(trace: list[events.Event]) -> Verdict:
    end = next(event for event in trace if isinstance(event, events.Concluded))
    return Verdict(
        end.inside_wins,
        f"The longest trip within a tree is {end.inside.length}, and between two "
        f"{end.across.length}.",
    )


def _best_edge(exhibit: TreeExhibit, trace: TreeTrace) -> str:
    before = trace.result.original_diameter
    if not trace.winner:
        return f"No shortcut gets the diameter under {before}."
    edge = exhibit.edge(trace.winner.candidate.x, trace.winner.candidate.y, "green")
    return (
        f"The best edge is {edge}: it lowers the diameter from {before} to {trace.winner.diameter}."
    )


def _off_the_path(exhibit: TreeExhibit, trace: TreeTrace) -> Verdict:
    is_off = bool(trace.winner and trace.winner.candidate.y not in exhibit.tree.places)
    return Verdict(is_off, _best_edge(exhibit, trace))


def _no_help(exhibit: TreeExhibit, trace: TreeTrace) -> Verdict:
    return Verdict(not trace.winner, _best_edge(exhibit, trace))


def _fooled(exhibit: TreeExhibit, trace: TreeTrace) -> Verdict:
    row = trace.rows[0]
    assert row.best
    found, misleading = search_unpruned(exhibit.path, row)
    text = (
        f"Without pruning, the search ends at {exhibit.name(found.candidate.j)}, with "
        f"{found.diameter}. With it, at {exhibit.name(row.best.candidate.j, 'green')}, with "
        f"{row.best.diameter}."
    )
    if not misleading:
        return Verdict(False, text)
    candidate, rises = misleading.candidate, misleading.function in RISING
    trip = exhibit.path.longest_trips(candidate)[misleading.function]
    marks = exhibit.trip(candidate, trip, prefix=f"the probe {exhibit.title(candidate)}: ")
    marks |= exhibit.tree.arc(row.best.candidate, State.SHORTCUT, State.GREEN_TEXT, low=True)
    kind = "into the cycle" if rises else f"to {exhibit.tree.name_at(-1)}"
    return Verdict(
        True,
        f"{text} The probe {exhibit.link(candidate, 'purple')} misleads: its longest trip goes "
        f"{exhibit.trip_term(kind, marks)}, which seems to rule out all to its "
        f"{'right' if rises else 'left'}.",
        marks,
    )


class Goal(NamedTuple):
    title: str
    task: str
    hint: str
    template: Cycle | Tree

    def checked(self, values: Sequence[int]) -> Values:
        """The start if there are none."""
        start, allowed = self.template.start, self.template.allowed
        if values and (len(values) != len(start) or not all(value in allowed for value in values)):
            raise InputError(
                f"In the address, 'values' must be {len(start)} numbers from {allowed[0]} to "
                f"{allowed[-1]}, such as {'-'.join(map(str, start))}."
            )
        return tuple(values) or start

    def script(self, values: Values) -> Script:
        board, (is_met, text, _), parts, marks, handles = self.template.build(values)
        script = Script(self.title, self.task, start="built")
        script.add("built", board, text, parts, marks, handles=handles, is_right=is_met or None)
        return script


# Links that students hand in hold these names, and values for these very graphs.
GOALS = {
    "one-survivor": Goal(
        "Exactly one survivor",
        "Drag the tops of the poles until one roof covers all the others.",
        "Its roof must still be above the pole that stands farthest from it.",
        Cycle(_one_survivor),
    ),
    "four-pops": Goal(
        "Four pops in a row",
        "Drag the tops of the poles until one of them pops four others in its turn.",
        "Four poles must be on the stack at once, so none of them may cover another. Then comes "
        "a tall one.",
        Cycle(_four_pops),
    ),
    "second-scan": Goal(
        "The second scan matters",
        "Drag the tops of the poles until one survives the first lap, but not the second.",
        "The first lap never compares two poles across the cut.",
        Cycle(_second_scan),
    ),
    "one-tree": Goal(
        "The diameter lies in one tree",
        "Here each tree has two branches, both as long as its pole. Drag the poles until the "
        "longest trip stays within one tree.",
        "Twice one height must beat that height, a walk round the cycle, and any other height.",
        Cycle(_inside_one_tree, forks=True),
    ),
    "off-the-path": Goal(
        "The best edge ends off the path",
        "New edges start at A, and end at a leaf where there is one. Drag their lengths, which "
        "include the way up, until the best one ends at a leaf.",
        "The edge to a leaf must make up for the climb. Make it short, and its neighbours long.",
        Tree(
            _off_the_path, (0, 0, 2, 0, 2, 0, 0), (4,) * 6, (9,) * 6, range(1, 19), to_leaves=True
        ),
    ),
    "no-help": Goal(
        "No shortcut helps",
        "New edges start at A. Drag their lengths until none of them lowers the diameter.",
        "A shortcut is useless once it is as long as the walk that it replaces.",
        Tree(_no_help, (0, 0, 4, 2, 0, 0), (3, 4, 3, 4, 3), (5,) * 5, range(1, 19)),
    ),
    "fooled": Goal(
        "A search without pruning is fooled",
        "New edges start at A. Drag their lengths until binary search over all of them, "
        "unpruned, misses the best.",
        "Make one shortcut far to the right very short, and those on either side of it very long.",
        Tree(
            _fooled, (0, 2, 0, 5, 0, 6, 5, 0, 0), (7, 7, 5, 6, 5, 6, 6, 4), (12,) * 8, range(1, 25)
        ),
    ),
}
