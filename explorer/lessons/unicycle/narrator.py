"""The lesson on Theorem 1: the diameter of a unicycle graph."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from explorer.drawing.layout import ring_layout
from explorer.drawing.picture import touchable_link
from explorer.drawing.scene import NOTHING_HELD, Framing, Highlights
from explorer.drawing.styles import CURRENT, WAITING, State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson, Outcome, Subject
from explorer.lessons.storyboard import Reached
from explorer.lessons.unicycle import reasons
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.lessons.unicycle.pseudocode import CODE, STORY, UNFOLDED, Line
from explorer.lessons.unicycle.scan_steps import ScanNarrator
from explorer.lessons.unicycle.trace import CycleTrace
from explorer.text import Text, listed, say, sentences
from solver import events
from solver.graph import Pair
from solver.lengths import Length

_WEIGHED_ONE_BY_ONE = 8


class ProbeName(NamedTuple):
    """What the search calls a shortcut that it probes."""

    edge: str
    row: int  # counted from 1


class Entrance(NamedTuple):
    """The shortcut through which a tree's lesson was left for this one."""

    ends: tuple[int, int]
    length: Length
    probe: ProbeName | None


def unicycle_lesson(
    instance: Instance,
    entry: Entrance | None = None,
    held: Framing = NOTHING_HELD,
    until: Subject | None = None,
) -> Lesson:
    trace = CycleTrace(instance)
    spine, result = trace.spine, trace.result
    tallest = max([*spine.weights(), *held.extremes.get(None, ())])
    exhibit = CycleExhibit(instance, spine, tallest, ring_layout(held.spine_to_lay_out(spine)))
    narrator = _Narrator(exhibit, entry)
    exhibit.board.until = until
    with suppress(Reached):
        narrator.tell(trace.events)
        narrator.finish(trace.longest_way, result.length)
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
        is_touchable=True,
        outcome=Outcome(result.length, frozenset(spine.vertices[p] for p in trace.survivors)),
        framing=Framing(spine.vertices, spine.lengths, {None: [tallest]}),
    )


class _Narrator:
    def __init__(self, exhibit: CycleExhibit, entry: Entrance | None) -> None:
        self.exhibit, self.board, self.ring = exhibit, exhibit.board, exhibit.ring
        self.entry = entry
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
                    self._farthest_poles(event.across.first, event.across.second)
                    self._widest_tree(event)

    def _open(self) -> None:
        exhibit, board, ring = self.exhibit, self.board, self.ring
        shortcut = self._mark_shortcut(self.entry) if self.entry else {}
        board.chapter(say("cycle-chapter-trees"))
        board.step(
            Line.CYCLE,
            sentences(self._describe_graph(shortcut), say("cycle-question")),
            ring.parts(folded=False),
            why=[reasons.every_pair(exhibit)],
            subject=Subject("graph"),
            as_drawn=ring.instance.is_drawn,
        )
        ring.show_spine()
        exhibit.scene.keep(shortcut)
        text = say(
            "cycle-found",
            cycle=board.span(["ground", *(("spine", place) for place in exhibit.places)]),
            count=len(exhibit.places),
            length=exhibit.show(sum(exhibit.spine.lengths)),
            first=exhibit.name(0),
        )
        board.step(
            Line.CYCLE,
            text,
            exhibit.parts(folded=False),
            why=[reasons.THE_CYCLE],
            subject=Subject("cycle"),
        )

    def _describe_graph(self, shortcut: Highlights) -> Text:
        entry, names = self.entry, self.ring.names
        if not entry:
            return say("cycle-graph", count=len(names))
        ends = [(kind, end) for end in entry.ends for kind in ("vertex", "name")]
        graph = say(
            "cycle-tree-with-shortcut",
            shortcut=self.board.span([*shortcut, *ends], "green"),
            edge="–".join(names[end] for end in entry.ends),
        )
        if not entry.probe:
            return graph
        return sentences(say("cycle-probe", edge=entry.probe.edge, row=entry.probe.row), graph)

    def _mark_shortcut(self, entry: Entrance) -> Highlights:
        edges = self.ring.edges[: len(self.exhibit.places)]
        joining = [k for k, edge in enumerate(edges) if {edge.tail, edge.head} == set(entry.ends)]
        place = min(joining, key=lambda k: abs(edges[k].length - entry.length))
        marks: Highlights = {
            edges[place].key: State.SHORTCUT,
            ("length", edges[place].key): State.GREEN_TEXT,
        }
        for diagram in self.ring.diagrams:
            shortcut = touchable_link("shortcut", *entry.ends, entry.length)
            diagram.trunk.offer(("length", edges[place].key), shortcut)
        self.exhibit.scene.keep(marks | self.exhibit.skyline.shortcut(place))
        return marks

    def _weigh(self) -> None:
        exhibit, board, ring = self.exhibit, self.board, self.ring
        why = [reasons.DEEPEST_ONLY]
        rooted = [place for place in exhibit.places if len(ring.deepest(place)) > 1]
        for place in rooted[:_WEIGHED_ONE_BY_ONE]:
            way, weight = ring.deepest(place), exhibit.show(exhibit.weights[place])
            measured = ring.along(way, State.MEASURED)
            exhibit.scene.keep(exhibit.looks(place, WAITING))
            text = say(
                "cycle-weight",
                root=exhibit.name(place, "orange"),
                deepest=exhibit.vertex(way[0]),
                weight=board.term(weight, measured, "orange"),
            )
            board.step(
                Line.WEIGH,
                text,
                exhibit.parts(folded=False),
                measured | exhibit.looks(place, CURRENT, 0),
                why,
                is_key=board.is_first("weight"),
                subject=exhibit.about("weigh", place),
                in_paper=exhibit.formulas.weight(place, weight),
            )
        exhibit.fold()
        total, marks = exhibit.trip(0, 1)
        text = say("cycle-folded", first=exhibit.name(0), second=exhibit.name(1), total=total)
        board.step(Line.WEIGH, text, exhibit.parts(), marks, why, subject=Subject("fold"))

    def _survivors(self, survivors: tuple[int, ...]) -> None:
        exhibit, board, duels = self.exhibit, self.board, self.scan.duels
        self.survivors = survivors
        exhibit.flat_parts = [exhibit.skyline.first_lap, exhibit.skyline.wrapped]
        text = say(
            "cycle-survivors",
            skyline=board.span([("rim", place) for place in survivors], "blue"),
            survivors=listed(exhibit.name(place, "blue") for place in survivors),
            all_survive=not duels,
        )
        why = reasons.the_exception(exhibit, survivors, *duels[-1]) if duels else reasons.A_STACK
        board.chapter(say("cycle-chapter-pair"))
        board.step(
            Line.SURVIVORS,
            text,
            exhibit.parts(),
            why=[why],
            side=self.scan.stack.side(),
            subject=Subject("survivors"),
            in_paper=exhibit.formulas.survivors(survivors),
        )
        if len(survivors) > 1:
            self._start_sweep(survivors[0])

    def _start_sweep(self, u: int) -> None:
        exhibit, board, opposite = self.exhibit, self.board, self._opposite(u)
        board.step(
            Line.SWEEP,
            say(
                "cycle-sweep",
                pole=exhibit.name(u, "orange"),
                opposite=board.span(opposite, "orange"),
            ),
            exhibit.parts(),
            opposite | exhibit.looks(u, CURRENT, 0),
            [reasons.two_partners(exhibit, self.survivors, u)],
            side=self.scan.stack.side(),
            subject=Subject("sweep"),
        )

    def _opposite(self, place: int) -> Highlights:
        return self.ring.opposite(place) | self.exhibit.skyline.opposite(place)

    def _sweep(self, swept: events.Swept) -> None:
        exhibit, board, u = self.exhibit, self.board, swept.place
        marks, test = self._opposite(u), None
        told = [say("cycle-turn", pole=exhibit.name(u, "orange"))]
        for clockwise, partner in (True, swept.clockwise), (False, swept.counterclockwise):
            if partner is None:
                told.append(say("cycle-no-partner", clockwise=clockwise))
                continue
            is_farther = partner == swept.farther.second
            total, trip = exhibit.trip(u, partner, lane=0 if is_farther else 1)
            marks |= trip
            if is_farther:
                test = exhibit.formulas.pair(u, partner, str(total.text))
            marks[self.ring.at(partner)] = State.PATH_END if is_farther else State.SHORTCUT_END
            name = exhibit.name(partner, "purple" if is_farther else "green")
            told.append(say("cycle-partner", clockwise=clockwise, partner=name, total=total))
        if swept.improves or not self.best:
            self.best = swept.farther
        told.append(say("cycle-best", is_new=swept.improves, best=exhibit.show(self.best.length)))
        board.step(
            Line.SWEEP,
            sentences(*told),
            exhibit.parts(),
            marks | exhibit.looks(u, CURRENT, 0),
            [reasons.two_partners(exhibit, self.survivors, u)],
            side=self.scan.stack.side(),
            is_key=board.is_first("sweep") or board.is_first("sweep again"),
            subject=exhibit.about("sweep", u),
            in_paper=test,
        )

    def _farthest_poles(self, a: int, b: int) -> None:
        exhibit, ring = self.exhibit, self.ring
        total, marks = exhibit.trip(a, b)
        marks |= dict.fromkeys([ring.at(a), ring.at(b)], State.PATH_END)
        first, second = exhibit.name(a, "purple"), exhibit.name(b, "purple")
        if self.best:
            line, why = Line.SWEEP, reasons.two_partners(exhibit, self.survivors, a)
            text = say("cycle-farthest", first=first, second=second, total=total)
        else:
            line, why = Line.LONE, reasons.the_exception(exhibit, self.survivors, a, b)
            text = say("cycle-lone", survivor=first, partner=second, total=total)
        self.board.step(
            line,
            text,
            exhibit.parts(),
            marks,
            [why],
            side=self.scan.stack.side(),
            subject=Subject("farthest"),
            in_paper=exhibit.formulas.pair(a, b, str(total.text), is_lone=not self.best),
        )

    def _widest_tree(self, concluded: events.Concluded) -> None:
        exhibit, board, ring, inside = self.exhibit, self.board, self.ring, concluded.inside
        text, marks, test = say("cycle-no-trees"), {}, None
        if inside.length:
            forest, wins = exhibit.spine.forest, concluded.inside_wins
            marks = ring.longest(forest.path_within_tree(inside.first, inside.second))
            root = ring.places[forest.climb(inside.first)[-1]]
            width, across = exhibit.show.ordered(
                inside.length, concluded.across.length, differ=wins
            )
            text = say(
                "cycle-widest",
                root=exhibit.name(root),
                width=board.term(width, marks, "purple"),
                across=across,
                wins=wins,
            )
            pair = concluded.across.first, concluded.across.second
            test = exhibit.formulas.two_cases(root, width, pair, across, inside_wins=wins)
        board.chapter(say("cycle-chapter-diameter"))
        why = [reasons.IN_A_TREE]
        board.step(
            Line.CONCLUDE,
            text,
            ring.parts(folded=False),
            marks,
            why,
            subject=Subject("widest"),
            in_paper=test,
        )

    def finish(self, way: list[int], length: Length) -> None:
        exhibit, entry, marks = self.exhibit, self.entry, self.ring.longest(way)
        answer = say(
            "cycle-diameter",
            length=self.board.term(exhibit.show(length), marks, "purple"),
            first=exhibit.vertex(way[0], "purple"),
            second=exhibit.vertex(way[-1], "purple"),
        )
        if not entry:
            ending = say("cycle-ending-linear")
        elif entry.probe:
            ending = say("cycle-ending-probe", edge=entry.probe.edge, row=entry.probe.row)
        else:
            ending = say("cycle-ending-shortcut")
        self.board.step(
            Line.CONCLUDE,
            sentences(answer, ending),
            self.ring.parts(folded=False),
            marks,
            [reasons.linear_time(exhibit, self.scan.comparisons)],
            subject=Subject("result"),
            in_paper=exhibit.formulas.diameter(exhibit.show(length)),
        )
