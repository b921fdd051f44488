"""The lesson on Theorem 2: the shortcut that makes a tree's diameter smallest."""

from __future__ import annotations

from collections.abc import Collection

from explorer.drawing.charts import RowsChart
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Action, Lesson
from explorer.lessons.tree import reasons
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import LONGEST_TRIP
from explorer.lessons.tree.pseudocode import CODE, STORY, UNFOLDED, Line
from explorer.lessons.tree.row_steps import RowNarrator
from explorer.lessons.tree.trace import Row, TreeTrace, trace_search
from explorer.text import Text, say, sentences
from solver.events import Probe

_BEST_BAR = State.SHORTCUT, State.GREEN_POINT, State.GREEN_TEXT
_BAR = State.POLE, State.POINT, State.TEXT
_NEW_BAR = State.CURRENT_POLE, State.ORANGE_POINT, State.ORANGE_TEXT


def tree_lesson(instance: Instance, rows: Collection[int] = ()) -> Lesson:
    """`rows` are shown in full even on a long path."""
    trace = trace_search(instance, rows)
    exhibit = TreeExhibit(instance, trace.spine)
    narrator = _Narrator(exhibit, trace)
    narrator.introduce()
    for row in trace.rows:
        narrator.tell(row)
    narrator.conclude()
    board, answer = exhibit.board, instance.state_answer(trace.result)
    return Lesson(
        instance.title,
        answer,
        exhibit.scene,
        board.frames,
        board.chapters,
        CODE,
        unfolded=UNFOLDED,
        story=STORY,
    )


class _Narrator:
    def __init__(self, exhibit: TreeExhibit, trace: TreeTrace) -> None:
        self.exhibit, self.board, self.tree, self.trace = (
            exhibit,
            exhibit.board,
            exhibit.tree,
            trace,
        )
        self.chart = RowsChart(exhibit.axis, exhibit.path.diameter)
        exhibit.why_prune = reasons.pruning_is_needed(exhibit, trace.rows)
        self.best: Probe | None = None

    def introduce(self) -> None:
        exhibit, board, tree, path = self.exhibit, self.board, self.tree, self.trace.spine.vertices
        board.chapter(say("tree-chapter-path"))
        board.step(
            Line.PATH,
            say("tree-opening", count=len(tree.names)),
            exhibit.parts(folded=False),
            why=[reasons.every_edge(exhibit)],
        )
        tree.show_spine()
        longest = tree.longest(path)
        board.step(
            Line.PATH,
            say(
                "tree-path",
                path=board.span(longest, "purple"),
                first=exhibit.vertex(path[0], "purple"),
                last=exhibit.vertex(path[-1], "purple"),
                diameter=exhibit.show(exhibit.path.diameter),
            ),
            exhibit.parts(folded=False),
            longest,
            [reasons.LONGEST_PATH],
        )
        measured: Highlights = {}
        for place in range(len(path)):
            measured |= tree.along(tree.deepest(place), State.MEASURED)
        tree.raise_poles()
        board.step(
            Line.WEIGH,
            say("tree-weights", ways=board.span(measured, "orange")),
            [*exhibit.parts(folded=False), tree.deepest_labels()],
            measured,
            [reasons.DEEPEST_ONLY],
        )

    def tell(self, row: Row) -> None:
        board, rows = self.board, self.trace.rows
        if row.in_full:
            board.chapter(
                say("tree-chapter-row", row=row.i + 1, origin=self.tree.name_at(row.i)), row.i
            )
            wins = row.best is not None and row.best is self.trace.winner
            narrator = RowNarrator(self.exhibit, row, is_key=board.is_first("row") or wins)
            narrator.tell(self.chart.parts if row.i else [])
            self._close(row, "", [])
            return
        if row.i == 0 or rows[row.i - 1].in_full:
            last = next((other.i for other in rows[row.i :] if other.in_full), len(rows))
            board.chapter(say("tree-chapter-brief", first=row.i + 1, last=last, count=last - row.i))
        brief = say(
            "tree-brief",
            row=row.i + 1,
            survivors=len(row.survivors),
            count=len(row.candidates),
            probed=len(row.probed()),
        )
        self._close(row, brief, [Action(say("tree-show-row"), "row", (row.i,))])

    def _bar(self, probe: Probe, look: tuple[State, State, State]) -> Highlights:
        return self.chart.bar(probe.candidate.i, probe.diameter, *look)

    def _close(self, row: Row, opening: Text, actions: list[Action]) -> None:
        exhibit, board, best, parts = (
            self.exhibit,
            self.board,
            row.best,
            self.exhibit.parts(self.chart.parts),
        )
        why = [reasons.every_row(row)]
        if not best:
            text = say("tree-empty-row", origin=exhibit.name(row.i))
            board.step(Line.BEST, text, parts, why=why, is_key=board.is_first("empty row"))
            return
        to_beat = self.best.diameter if self.best else exhibit.path.diameter
        record, found = exhibit.show.ordered(to_beat, best.diameter, differ=row.improves)
        if self.best:
            rival, holder = (
                board.term(record, self._bar(self.best, _BAR)),
                self.best.candidate.i + 1,
            )
            verdict = say("tree-against-row", improves=row.improves, record=rival, row=holder)
        else:
            rival = board.term(record, ["no shortcut", "no shortcut label"])
            verdict = say("tree-against-tree", improves=row.improves, record=rival)
        if row.improves:
            exhibit.scene.keep(self._bar(self.best, _BAR) if self.best else {})
            self.best = best
        exhibit.scene.keep(self._bar(best, _BEST_BAR if row.improves else _BAR))
        bar = self._bar(best, _BEST_BAR if row.improves else _NEW_BAR)
        trip = exhibit.trip(
            best.candidate,
            exhibit.path.longest_trips(best.candidate)[best.function],
            name=LONGEST_TRIP,
        )
        board.step(
            Line.BEST,
            sentences(
                opening,
                say(
                    "tree-row-best",
                    shortcut=exhibit.link(best.candidate, "purple"),
                    diameter=exhibit.trip_term(found, trip | bar),
                ),
                verdict,
            ),
            parts,
            trip | bar,
            why,
            actions=(*actions, exhibit.step_into(best.candidate)),
            is_key=row.improves or board.is_first("no better"),
        )

    def conclude(self) -> None:
        exhibit, board, tree, winner = self.exhibit, self.board, self.tree, self.trace.winner
        parts = exhibit.parts(self.chart.parts if self.trace.rows else (), folded=False)
        why = [reasons.all_the_work(exhibit, self.trace.rows)]
        board.chapter(say("tree-chapter-result"))
        if not winner:
            longest = tree.longest(self.trace.spine.vertices)
            diameter = board.term(exhibit.show(exhibit.path.diameter), longest, "purple")
            board.step(
                Line.RESULT,
                say("tree-no-gain", diameter=diameter),
                parts,
                longest,
                why,
            )
            return
        best = winner.candidate
        marks = tree.arc(best, State.RIVAL, State.HIDDEN)
        marks |= tree.shortcut(best.x, best.y, best.edge_length, State.SHORTCUT, State.GREEN_TEXT)
        board.step(
            Line.RESULT,
            say(
                "tree-winner",
                shortcut=exhibit.link(best),
                diameter=board.term(
                    exhibit.show(winner.diameter), self._bar(winner, _BEST_BAR), "green"
                ),
                edge=exhibit.edge(best.x, best.y, "green"),
            ),
            parts,
            marks | {("vertex", end): State.SHORTCUT_END for end in (best.x, best.y)},
            [reasons.critical_only(exhibit, best)],
        )
        marks, way, _ = tree.augmented(best.x, best.y, best.edge_length)
        before, after = exhibit.show.ordered(exhibit.path.diameter, winner.diameter, differ=True)
        trip = [key for key, state in marks.items() if state is State.TRIP]
        board.step(
            Line.RESULT,
            say(
                "tree-result",
                edge=exhibit.edge(best.x, best.y, "green"),
                length=exhibit.show(best.edge_length),
                before=before,
                after=after,
                trip=board.span(trip, "purple"),
                start=exhibit.vertex(way[0], "purple"),
                end=exhibit.vertex(way[-1], "purple"),
            ),
            parts,
            marks | self._bar(winner, _BEST_BAR),
            why,
            actions=(Action(say("tree-step-into-result"), "into", (best.x, best.y)),),
        )
