"""The lesson on Theorem 2: the shortcut that makes a tree's diameter smallest."""

from __future__ import annotations

from collections.abc import Collection

from explorer.drawing.charts import CHART_TOP, RowsChart
from explorer.drawing.path_picture import PathPicture
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Action, Lesson, Storyboard
from explorer.lessons.row_steps import RowNarrator, delta, name, step_into
from explorer.lessons.tree_script import CODE, LEGEND, Line
from explorer.lessons.tree_trace import Row, TreeTrace, trace_search
from explorer.text import count, distinct, number, precise, v
from solver.events import Probe
from solver.shortcut.paper import WeightedPath


def tree_lesson(instance: Instance, rows: Collection[int] = ()) -> Lesson:
    """`rows` are shown in full even on a long path."""
    trace = trace_search(instance, rows)
    narrator = _Narrator(PathPicture(instance, trace.spine, CHART_TOP), trace)
    narrator.introduce()
    for row in trace.rows:
        narrator.tell(row)
    narrator.conclude()
    board, answer = narrator.board, instance.state_answer(trace.result)
    return Lesson(instance.title, answer, board.scene, board.frames(), board.chapters, CODE, LEGEND)


class _Narrator:
    def __init__(self, picture: PathPicture, trace: TreeTrace) -> None:
        self.picture, self.trace, self.board = picture, trace, Storyboard(picture.scene)
        self.path = WeightedPath(trace.spine.weights(), trace.spine.lengths)
        self.chart = RowsChart(picture.scene, [row.best for row in trace.rows], self.path.diameter)
        self.charted = dict(self.chart.frame)
        self.best: Probe | None = None

    def introduce(self) -> None:
        picture, board, ring = self.picture, self.board, self.trace.spine.vertices
        board.chapter("The diametral path")
        board.step(
            Line.PATH,
            f"This tree has {count(len(picture.names), 'vertex', 'vertices')}, and we may add one "
            "edge. Which one makes the diameter, the greatest distance between two vertices, "
            "smallest?",
            self.charted,
        )
        picture.show_spine()
        board.step(
            Line.PATH,
            f"A longest path runs from {picture.call(ring[0])} to {picture.call(ring[-1])}, so the "
            f"diameter is {precise(self.path.diameter)}. A shortcut can only help if it shortens "
            "this path.",
            self.charted | picture.diametral(ring),
        )
        board.keep({"weights": State.BLUE_TEXT})
        measured: Highlights = {}
        for place in range(len(ring)):
            measured |= picture.along(picture.deepest(place), State.MEASURED)
        board.step(
            Line.WEIGH,
            "The weight w(v) is how far the subtree T(v) reaches below v, and 0 if nothing hangs "
            "there. From here on, the path and its weights stand for the whole tree.",
            self.charted | measured,
        )

    def tell(self, row: Row) -> None:
        board, picture, rows = self.board, self.picture, self.trace.rows
        if row.in_full:
            board.chapter(f"Row {row.i + 1}: shortcuts from {v(row.i)}", row.i)
            shown = RowNarrator(picture, board, self.path, row, self.charted).tell()
            self._chart(row)
            self._close(row, "", shown, [])
            board.stack.clear()
            return
        if row.i == 0 or rows[row.i - 1].in_full:
            last = next((other.i for other in rows[row.i :] if other.in_full), len(rows))
            span = f"Rows {row.i + 1}–{last}" if last > row.i + 1 else f"Row {last}"
            board.chapter(f"{span} in brief")
        self._chart(row)
        brief = (
            f"Row {row.i + 1} in brief: {len(row.survivors)} of "
            f"{count(len(row.candidates), 'shortcut')} left after pruning, "
            f"{len(row.probed())} probed. "
        )
        shown = self.charted | picture.point_at(row.i, State.CURRENT)
        self._close(row, brief, shown, [Action("Show this row in full", "row", (row.i,))])

    def _chart(self, row: Row) -> None:
        """Enter the row's result in the chart of all rows."""
        if row.improves and self.best:
            self._plot(self.best, State.SPINE_VERTEX, State.TEXT)
        if row.best:
            look = (
                (State.SHORTCUT_END, State.GREEN_TEXT)
                if row.improves
                else (State.SPINE_VERTEX, State.TEXT)
            )
            self._plot(row.best, *look)

    def _plot(self, probe: Probe, dot: State, text: State) -> None:
        row, diameter = probe.candidate.i, probe.diameter
        self.charted |= self.chart.dot(row, diameter, dot) | self.chart.value(row, diameter, text)

    def _close(self, row: Row, opening: str, shown: Highlights, actions: list[Action]) -> None:
        if not row.best:
            sentence = f"Every shortcut from T({v(row.i)}) to a later subtree is forbidden."
            self.board.step(Line.BEST, sentence, shown)
            return
        record, found = self.picture.notation.ordered(
            self.best.diameter if self.best else self.path.diameter,
            row.best.diameter,
            differ=row.improves,
        )
        rival = f"{record} of {name(self.best.candidate)}" if self.best else f"tree's own {record}"
        verdict = f"That beats the {rival}" if row.improves else f"That does not beat the {rival}"
        if row.improves:
            self.best, verdict = row.best, f"{verdict}: the best so far"
        look = (
            (State.SHORTCUT, State.GREEN_TEXT)
            if row.improves
            else (State.CURRENT_ARC, State.ORANGE_TEXT)
        )
        self.board.step(
            Line.BEST,
            f"{opening}The row's best is {name(row.best.candidate)}, with Δ({row.i + 1}, {row.best.candidate.j + 1}) = {found}. "
            f"{verdict}.",
            shown | self.picture.arc(row.best.candidate, *look),
            actions=[*actions, step_into(row.best.candidate)],
        )

    def conclude(self) -> None:
        picture, board, winner = self.picture, self.board, self.trace.winner
        board.chapter("The optimal edge")
        if not winner:
            board.step(
                Line.RESULT,
                f"No row got under {precise(self.path.diameter)}, so no shortcut helps: with any "
                "one new edge, two vertices stay that far apart.",
                self.charted | picture.diametral(self.trace.spine.vertices),
            )
            return
        best = winner.candidate
        board.step(
            Line.RESULT,
            f"The best of all rows is {name(best)}, with {delta(winner)}. Its critical pair gives "
            f"the real edge, from {picture.call(best.x)} to {picture.call(best.y)}.",
            self.charted
            | picture.arc(best, State.CURRENT_ARC, State.ORANGE_TEXT)
            | {picture.shortcut(best.x, best.y): State.CRITICAL_EDGE},
        )
        highlights, path, _ = picture.augmented(best.x, best.y)
        before, after = distinct(self.path.diameter, winner.diameter)
        board.step(
            Line.RESULT,
            f"Adding that edge, of length {number(best.edge_length)}, lowers the diameter from "
            f"{before} to {after}. The new diametral path "
            f"runs from {picture.call(path[0])} to {picture.call(path[-1])}.",
            self.charted | highlights,
            actions=[Action("Step into this graph", "into", (best.x, best.y))],
        )
