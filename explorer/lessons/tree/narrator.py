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
from explorer.text import count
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
        board.chapter("The longest path")
        board.step(
            Line.PATH,
            f"This tree has {count(len(tree.names), 'vertex', 'vertices')}, and we may add one "
            f"edge, a {board.term('shortcut')}. Which one makes the {board.term('diameter')}, the "
            "greatest distance between two vertices, smallest?",
            exhibit.parts(folded=False),
            why=[reasons.every_edge(exhibit)],
        )
        tree.show_spine()
        longest = tree.longest(path)
        board.step(
            Line.PATH,
            f"A {board.term('longest path', longest, 'purple')} runs from "
            f"{exhibit.vertex(path[0], 'purple')} to {exhibit.vertex(path[-1], 'purple')}, so the "
            f"diameter is {exhibit.show(exhibit.path.diameter)}. It is drawn to scale, and the rest of "
            "the tree hangs from it.",
            exhibit.parts(folded=False),
            longest,
            [reasons.longest_path(exhibit)],
        )
        measured: Highlights = {}
        for place in range(len(path)):
            measured |= tree.along(tree.deepest(place), State.MEASURED)
        tree.raise_poles()
        board.step(
            Line.WEIGH,
            f"Measure {board.term('how far each subtree reaches', measured, 'orange')}: that is "
            f"the {board.term('weight')} of its root. From here on, a subtree can fold into a "
            "pole of that length.",
            [*exhibit.parts(folded=False), tree.deepest_labels()],
            measured,
            [reasons.deepest_only(exhibit)],
        )

    def tell(self, row: Row) -> None:
        board, rows = self.board, self.trace.rows
        if row.in_full:
            board.chapter(f"Row {row.i + 1}: from {self.tree.name_at(row.i)}", row.i)
            wins = row.best is not None and row.best is self.trace.winner
            narrator = RowNarrator(self.exhibit, row, is_key=board.is_first("row") or wins)
            narrator.tell(self.chart.parts if row.i else [])
            self._close(row, "", [])
            return
        if row.i == 0 or rows[row.i - 1].in_full:
            last = next((other.i for other in rows[row.i :] if other.in_full), len(rows))
            span = f"Rows {row.i + 1}–{last}" if last > row.i + 1 else f"Row {last}"
            board.chapter(f"{span} in brief")
        brief = (
            f"Row {row.i + 1} in brief: {len(row.survivors)} of "
            f"{count(len(row.candidates), 'shortcut')} left after pruning, "
            f"{len(row.probed())} probed. "
        )
        self._close(row, brief, [Action("Show this row in full", "row", (row.i,))])

    def _bar(self, probe: Probe, look: tuple[State, State, State]) -> Highlights:
        return self.chart.bar(probe.candidate.i, probe.diameter, *look)

    def _close(self, row: Row, opening: str, actions: list[Action]) -> None:
        exhibit, board, best, parts = (
            self.exhibit,
            self.board,
            row.best,
            self.exhibit.parts(self.chart.parts),
        )
        why = [reasons.every_row(exhibit, row)]
        if not best:
            text = (
                f"Every edge from the subtree at {exhibit.name(row.i)} to a later one is forbidden."
            )
            board.step(Line.BEST, text, parts, why=why, is_key=board.is_first("empty row"))
            return
        to_beat = self.best.diameter if self.best else exhibit.path.diameter
        record, found = exhibit.show.ordered(to_beat, best.diameter, differ=row.improves)
        rival = f"tree's own {board.term(record, ['no shortcut', 'no shortcut label'])}"
        if self.best:
            holder = self.best.candidate.i + 1
            rival = f"{board.term(record, self._bar(self.best, _BAR))} of row {holder}"
        verdict = (
            f"beats the {rival}: the best so far" if row.improves else f"does not beat the {rival}"
        )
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
            f"{opening}The row's best is {exhibit.link(best.candidate, 'purple')}, which leaves the "
            f"diameter {exhibit.trip_term(found, trip | bar)}. That {verdict}.",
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
        board.chapter("The best edge")
        if not winner:
            longest = tree.longest(self.trace.spine.vertices)
            diameter = board.term(exhibit.show(exhibit.path.diameter), longest, "purple")
            board.step(
                Line.RESULT,
                f"No row got under {diameter}, "
                "so no shortcut helps: with any one new edge, two vertices stay that far apart.",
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
            f"The best of all rows is {exhibit.link(best)}, with "
            f"{board.term(exhibit.show(winner.diameter), self._bar(winner, _BEST_BAR), 'green')}. "
            "Open the subtrees again: its critical pair gives the real edge, "
            f"{exhibit.edge(best.x, best.y, 'green')}.",
            parts,
            marks | {("vertex", end): State.SHORTCUT_END for end in (best.x, best.y)},
            [reasons.critical_only(exhibit, best)],
        )
        marks, way, _ = tree.augmented(best.x, best.y, best.edge_length)
        before, after = exhibit.show.ordered(exhibit.path.diameter, winner.diameter, differ=True)
        trip = [key for key, state in marks.items() if state is State.TRIP]
        board.step(
            Line.RESULT,
            f"Adding {exhibit.edge(best.x, best.y, 'green')}, of length "
            f"{exhibit.show(best.edge_length)}, lowers the diameter from {before} to {after}. The "
            f"{board.term('longest trip', trip, 'purple')} now runs from "
            f"{exhibit.vertex(way[0], 'purple')} to {exhibit.vertex(way[-1], 'purple')}.",
            parts,
            marks | self._bar(winner, _BEST_BAR),
            why,
            actions=(Action("Step into this graph", "into", (best.x, best.y)),),
        )
