"""The lesson on Theorem 1: the diameter of a unicycle graph."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, WAITING, State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson
from explorer.lessons.unicycle import reasons
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.lessons.unicycle.pseudocode import CODE, STORY, UNFOLDED, Line
from explorer.lessons.unicycle.scan_steps import ScanNarrator
from explorer.text import listing
from solver import events
from solver.graph import Pair
from solver.lengths import Length
from solver.unicycle import find_diameter

_WEIGHED_ONE_BY_ONE = 8


class Entry(NamedTuple):
    """The shortcut through which a tree's lesson was left for this one."""

    ends: tuple[int, int]
    length: Length
    probe: str | None  # its name in the search, if the search evaluates it


def unicycle_lesson(instance: Instance, entry: Entry | None = None) -> Lesson:
    trace: list[events.Event] = []
    result = find_diameter(instance.indexed(), trace.append)
    found = trace[0]
    assert isinstance(found, events.SpineFound)
    exhibit = CycleExhibit(instance, found.spine)
    narrator = _Narrator(exhibit, entry)
    narrator.tell(trace)
    numbers = {vertex: k for k, vertex in enumerate(instance.graph)}
    narrator.finish([numbers[vertex] for vertex in result.path], result.length)
    board, answer = exhibit.board, instance.state_answer(result)
    return Lesson(
        instance.title,
        answer,
        exhibit.scene,
        board.frames,
        board.chapters,
        CODE,
        unfolded=list(UNFOLDED.values()),
        story=STORY,
    )


class _Narrator:
    def __init__(self, exhibit: CycleExhibit, entry: Entry | None) -> None:
        self.exhibit, self.board, self.ring, self.entry = (
            exhibit,
            exhibit.board,
            exhibit.ring,
            entry,
        )
        self.scan = ScanNarrator(exhibit)
        self.survivors: Sequence[int] = ()
        self.best: Pair | None = None

    def tell(self, trace: Sequence[events.Event]) -> None:
        self._open()
        self._weigh()
        self.scan.introduce(trace)
        for k, event in enumerate(trace):
            match event:
                case events.Pushed() | events.Popped() | events.Discarded():
                    self.scan.decide(event)
                case events.HalfScanStarted():
                    self.scan.start_second_scan(trace[k:])
                case events.Rescanned(place):
                    self.scan.lift(place)
                case events.Pruned(survivors):
                    self._survivors(survivors)
                case events.Swept():
                    self._sweep(event)
                case events.Concluded():
                    self._conclude(event)

    def _open(self) -> None:
        exhibit, board, ring, entry = self.exhibit, self.board, self.ring, self.entry
        subject, shortcut = f"This graph has {len(ring.names)} vertices and", {}
        if entry:
            shortcut = self._mark_shortcut(entry)
            ends = "–".join(ring.names[end] for end in entry.ends)
            keys = [*shortcut, *((kind, end) for end in entry.ends for kind in ("vertex", "name"))]
            subject = f"This is the probe {entry.probe}. " if entry.probe else ""
            subject += f"With the {board.term(f'shortcut {ends}', keys, 'green')}, the tree has"
        board.chapter("Cycle and trees")
        board.step(
            Line.CYCLE,
            f"{subject} exactly one cycle. Which two vertices are farthest apart? Their distance "
            f"is the {board.term('diameter')}.",
            ring.parts(folded=False),
            why=[reasons.every_pair(exhibit)],
        )
        ring.show_spine()
        exhibit.scene.keep(shortcut)
        cycle = board.term("cycle", ["ground", *(("spine", place) for place in exhibit.places)])
        board.step(
            Line.CYCLE,
            f"Strip off leaves until only the {cycle} is left: {len(exhibit.places)} vertices, and "
            f"{exhibit.show(sum(exhibit.spine.lengths))} all the way round. Cut it at {exhibit.name(0)} "
            "and lay it flat.",
            exhibit.parts(folded=False),
            why=[reasons.the_cycle(exhibit)],
        )

    def _mark_shortcut(self, entry: Entry) -> Highlights:
        edges = self.ring.edges[: len(self.exhibit.places)]
        joining = [k for k, edge in enumerate(edges) if {edge.tail, edge.head} == set(entry.ends)]
        place = min(joining, key=lambda k: abs(edges[k].length - entry.length))
        marks: Highlights = {
            edges[place].key: State.SHORTCUT,
            ("length", edges[place].key): State.GREEN_TEXT,
        }
        self.exhibit.scene.keep(marks | self.exhibit.skyline.shortcut(place))
        return marks

    def _weigh(self) -> None:
        exhibit, board, ring = self.exhibit, self.board, self.ring
        why = [reasons.deepest_only(exhibit)]
        rooted = [place for place in exhibit.places if len(ring.deepest(place)) > 1]
        for place in rooted[:_WEIGHED_ONE_BY_ONE]:
            way, weight = ring.deepest(place), exhibit.show(exhibit.weights[place])
            measured = ring.along(way, State.MEASURED)
            exhibit.scene.keep(exhibit.looks(place, WAITING))
            board.step(
                Line.WEIGH,
                f"The tree at {exhibit.name(place, 'orange')} reaches as far as "
                f"{exhibit.vertex(way[0])}, {board.term(weight, measured, 'orange')} away. That is "
                f"its {board.term('weight')}: stand a pole of this height on the flat cycle.",
                exhibit.parts(folded=False),
                measured | exhibit.looks(place, CURRENT, 0),
                why,
                is_key=board.is_first("weight"),
            )
        exhibit.fold()
        example, marks = exhibit.trip(0, 1)
        board.step(
            Line.WEIGH,
            "Now every tree folds into its pole. The longest trip between two trees goes down one "
            f"pole, the shorter way round, and up the other: from {exhibit.name(0)} to "
            f"{exhibit.name(1)} it is {example}.",
            exhibit.parts(),
            marks,
            why,
        )

    def _survivors(self, survivors: tuple[int, ...]) -> None:
        exhibit, board, duels = self.exhibit, self.board, self.scan.duels
        self.survivors, exhibit.flat_parts = (
            survivors,
            [exhibit.skyline.first_lap, exhibit.skyline.wrapped],
        )
        rims = [("rim", place) for place in survivors]
        board.chapter("The farthest pair")
        board.step(
            Line.SURVIVORS,
            f"The scans are over. The poles that reach the {board.term('skyline', rims, 'blue')}, "
            "the upper edge of all roofs, survive: "
            f"{listing(survivors, lambda p: exhibit.name(p, 'blue'))}. "
            + ("Every other pole stands under a roof." if duels else "No pole is dominated."),
            exhibit.parts(),
            why=[
                reasons.the_exception(exhibit, survivors, *duels[-1])
                if duels
                else reasons.skyline_so_far(exhibit)
            ],
            side=self.scan.stack.side(),
        )
        if len(survivors) > 1:
            u = survivors[0]
            opposite = self._opposite(u)
            board.step(
                Line.SWEEP,
                "Among survivors, a partner farther round is never worse. So the best partner of "
                f"{exhibit.name(u, 'orange')} is one of the two survivors beside its "
                f"{board.term('opposite point', opposite, 'orange')}. Sweep round, and try those "
                "for each survivor.",
                exhibit.parts(),
                opposite | exhibit.looks(u, CURRENT, 0),
                [reasons.two_partners(exhibit, survivors, u)],
                side=self.scan.stack.side(),
            )

    def _opposite(self, place: int) -> Highlights:
        return self.ring.opposite(place) | self.exhibit.skyline.opposite(place)

    def _sweep(self, swept: events.Swept) -> None:
        exhibit, board, u = self.exhibit, self.board, swept.place
        marks, sides, farther = self._opposite(u), [], swept.farther.second
        for side, partner in (
            ("clockwise", swept.clockwise),
            ("the other way", swept.counterclockwise),
        ):
            if partner is None:
                sides.append(f"{side} there is no survivor")
                continue
            total, trip = exhibit.trip(u, partner, lane=int(partner != farther))
            marks |= trip | {
                self.ring.at(partner): State.PATH_END if partner == farther else State.SHORTCUT_END
            }
            sides.append(
                f"{side} {exhibit.name(partner, 'purple' if partner == farther else 'green')} gives "
                f"{total}"
            )
        if swept.improves or not self.best:
            self.best = swept.farther
        board.step(
            Line.SWEEP,
            f"From {exhibit.name(u, 'orange')}, {'; '.join(sides)}. "
            f"{'A new best:' if swept.improves else 'The best stays'} "
            f"{exhibit.show(self.best.length)}.",
            exhibit.parts(),
            marks | exhibit.looks(u, CURRENT, 0),
            [reasons.two_partners(exhibit, self.survivors, u)],
            side=self.scan.stack.side(),
            is_key=board.is_first("sweep") or board.is_first("sweep again"),
        )

    def _conclude(self, concluded: events.Concluded) -> None:
        exhibit, board, ring = self.exhibit, self.board, self.ring
        (_, a, b), inside = concluded.across, concluded.inside
        total, marks = exhibit.trip(a, b)
        marks |= dict.fromkeys([ring.at(a), ring.at(b)], State.PATH_END)
        first, second = exhibit.name(a, "purple"), exhibit.name(b, "purple")
        if self.best:
            line, why = Line.SWEEP, reasons.two_partners(exhibit, self.survivors, a)
            text = f"The farthest pair of poles is {first} and {second}: {total}."
        else:
            line, why = Line.LONE, reasons.the_exception(exhibit, self.survivors, a, b)
            text = (
                f"{first} survives alone, so it is one end of the farthest pair. Try it with every "
                f"other pole: {second} gives the most, {total}."
            )
        board.step(line, text, exhibit.parts(), marks, [why], side=self.scan.stack.side())

        board.chapter("The diameter")
        text, marks = "No tree holds a longer trip, as none has any length.", {}
        if inside.length:
            forest, wins = exhibit.spine.forest, concluded.inside_wins
            marks = ring.longest(forest.path_within_tree(inside.first, inside.second))
            owner = ring.places[forest.climb(inside.first)[-1]]
            widest, across = exhibit.show.ordered(
                inside.length, concluded.across.length, differ=wins
            )
            text = (
                f"Both ends could also lie in one tree. The longest such trip is in the tree at "
                f"{exhibit.name(owner)}, and is {board.term(widest, marks, 'purple')}: "
                f"{'more' if wins else 'no more'} than the {across} between poles."
            )
        board.step(
            Line.CONCLUDE,
            text,
            self.ring.parts(folded=False),
            marks,
            [reasons.inside_a_tree(exhibit)],
        )

    def finish(self, way: list[int], length: Length) -> None:
        exhibit, entry, marks = self.exhibit, self.entry, self.ring.longest(way)
        ending = "Each vertex was handled only a few times, so the whole search took linear time."
        if entry and entry.probe:
            ending = f"That is the value which the search gets from its probe {entry.probe}."
        elif entry:
            ending = "That is what this shortcut leaves of the tree's diameter."
        self.board.step(
            Line.CONCLUDE,
            f"The diameter is {self.board.term(exhibit.show(length), marks, 'purple')}, from "
            f"{exhibit.vertex(way[0], 'purple')} to {exhibit.vertex(way[-1], 'purple')}. {ending}",
            self.ring.parts(folded=False),
            marks,
            [reasons.linear_time(exhibit, self.scan.comparisons)],
        )
