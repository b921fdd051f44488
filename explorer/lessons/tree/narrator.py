"""The lesson on Theorem 2: the shortcut that makes a tree's diameter smallest."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress

from explorer.drawing.charts import RowsChart, SearchChart
from explorer.drawing.scene import NOTHING_HELD, Framing, Highlights
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Action, Inset, LegendEntry, Lesson, Outcome, Subject
from explorer.lessons.storyboard import Reached
from explorer.lessons.tree import answer_steps, formulas, reasons
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.letters import LONGEST_TRIP
from explorer.lessons.tree.pseudocode import CODE, STORY, UNFOLDED, Line
from explorer.lessons.tree.row_steps import RowNarrator
from explorer.lessons.tree.trace import Row, TreeTrace, trace_search
from explorer.text import Message, Text, say, sentences
from solver.events import Probe

_BEST_BAR = State.SHORTCUT, State.GREEN_POINT, State.GREEN_TEXT
_BAR = State.POLE, State.POINT, State.TEXT
_NEW_BAR = State.CURRENT_POLE, State.ORANGE_POINT, State.ORANGE_TEXT
_FOLDED_SHARE, _OPEN_SHARE = 0.47, 0.55  # of the figure, for a tree above a plot
_LEGEND = (
    LegendEntry(State.BLUE_POINT, "●", say("legend-on-stack")),
    LegendEntry(State.HOLLOW_POINT, "○", say("legend-dominated")),
    LegendEntry(State.WINDOW, "▭", say("legend-window")),
    LegendEntry(State.DOUBT, "?", say("legend-in-doubt")),
    LegendEntry(State.FALLING_POINT, "↘", say("legend-falling")),
    LegendEntry(State.RISING_POINT, "↗", say("legend-rising")),
    LegendEntry(State.LEVEL_POINT, "→", say("legend-level")),
    LegendEntry(State.PRUNED, "×", say("legend-pruned")),
    LegendEntry(State.PRUNED_RUN, "× ■", say("legend-pruned")),
    LegendEntry(State.PROBED, "●", say("legend-probed")),
    LegendEntry(State.BEST, "★", say("legend-best")),
    LegendEntry(State.TIED, "◇", say("legend-tied")),
)


def tree_lesson(instance: Instance, rows: Collection[int] = ()) -> Lesson:
    """`rows` are shown in full even on a long path."""
    return _lesson(instance, trace_search(instance, rows), NOTHING_HELD)


def tree_glimpse(instance: Instance, held: Framing, origin: int | None, until: Subject) -> Lesson:
    """Only the row from the vertex `origin` is told in full."""
    path = instance.spine().vertices
    trace = trace_search(instance, [path.index(origin)] if origin in path else [])
    for row in trace.rows:
        row.in_full = path[row.i] == origin
    return _lesson(instance, trace, held, until)


def _lesson(
    instance: Instance, trace: TreeTrace, held: Framing, until: Subject | None = None
) -> Lesson:
    exhibit = TreeExhibit(instance, trace.spine, held)
    scene, board = exhibit.scene, exhibit.board
    scene.views[0] = scene.views[0]._replace(share=_FOLDED_SHARE)
    exhibit.tree.diagram.branches.share = _OPEN_SHARE

    narrator, starts = _Narrator(exhibit, trace), {}
    board.until = until
    with suppress(Reached):
        narrator.introduce()
        for row in trace.rows:
            starts[scene.mark(("table row", row.i))] = len(board.frames)
            narrator.tell(row)
        narrator.conclude()
    best = trace.winner.candidate if trace.winner else None
    edge = tuple(sorted((best.x, best.y))) if best else ()
    return Lesson(
        instance.title,
        instance.state_answer(trace.result),
        scene,
        board.frames,
        board.chapters,
        CODE,
        unfolded=UNFOLDED,
        story=STORY,
        inset=Inset(exhibit.table.view, exhibit.table.part.number, starts) if starts else None,
        legend=_LEGEND,
        is_touchable=True,
        outcome=Outcome(trace.result.original_diameter, best=trace.result.diameter, edge=edge),
        framing=_framing(trace),
    )


def _framing(trace: TreeTrace) -> Framing:
    path = trace.spine.vertices
    lengths = {path[r.i]: [c.length for c in r.candidates] for r in trace.rows if r.in_full}
    return Framing(
        path, trace.spine.lengths, {v: (min(x), max(x)) for v, x in lengths.items() if x}
    )


class _Narrator:
    def __init__(self, exhibit: TreeExhibit, trace: TreeTrace) -> None:
        self.exhibit, self.board, self.tree = exhibit, exhibit.board, exhibit.tree
        self.trace, self.chart = trace, RowsChart(exhibit.axis, exhibit.path.diameter)
        exhibit.why_prune = reasons.pruning_is_needed(exhibit, trace.rows)
        self.best: Probe | None = None

    def introduce(self) -> None:
        exhibit, board, tree, path = self.exhibit, self.board, self.tree, self.trace.spine.vertices
        parts = exhibit.parts(folded=False)
        board.chapter(say("tree-chapter-path"))
        opening = say("tree-opening", count=len(tree.names))
        board.step(
            Line.PATH,
            opening,
            parts,
            why=[reasons.every_edge(exhibit)],
            subject=Subject("graph"),
            as_drawn=exhibit.instance.is_drawn,
        )

        tree.show_spine()
        longest = tree.longest(path)
        text = say(
            "tree-path",
            path=board.span(longest, "purple"),
            first=exhibit.vertex(path[0], "purple"),
            last=exhibit.vertex(path[-1], "purple"),
            diameter=exhibit.show(exhibit.path.diameter),
        )
        board.step(Line.PATH, text, parts, longest, [reasons.LONGEST_PATH], subject=Subject("path"))

        measured: Highlights = {}
        for place in range(len(path)):
            measured |= tree.along(tree.deepest(place), State.MEASURED)
        tree.raise_poles()
        board.step(
            Line.WEIGH,
            say("tree-heights", ways=board.span(measured, "orange")),
            [*parts, tree.deepest_labels()],
            measured,
            [reasons.DEEPEST_ONLY],
            subject=Subject("weigh"),
        )

    def tell(self, row: Row) -> None:
        self.exhibit.table.begin_row(row.i)
        if row.in_full:
            self._in_full(row)
        else:
            self._in_brief(row)

    def _in_full(self, row: Row) -> None:
        title = say("tree-chapter-row", row=row.i + 1, origin=self.tree.name_at(row.i))
        self.board.chapter(title, row.i)
        wins = row.best is not None and row.best is self.trace.winner
        narrator = RowNarrator(self.exhibit, row, is_key=self.board.is_first("row") or wins)
        curves = narrator.tell(self.chart.parts if row.i else [])
        self._close(row, "", [], curves)

    def _in_brief(self, row: Row) -> None:
        rows, table = self.trace.rows, self.exhibit.table
        if row.i == 0 or rows[row.i - 1].in_full:
            last = next((other.i for other in rows[row.i :] if other.in_full), len(rows))
            title = say("tree-chapter-brief", first=row.i + 1, last=last, count=last - row.i)
            self.board.chapter(title)
        table.prune(row.i, row.pruned())
        table.probe(row.i, sorted(row.probed()))
        brief = say(
            "tree-brief",
            row=row.i + 1,
            cells=self.board.span(table.row_keys(row.i)),
            count=len(row.candidates),
            survivors=len(row.survivors),
            probed=len(row.probed()),
        )
        self._close(row, brief, [Action(say("tree-show-row"), "row", (row.i,))], None)

    def _bar(self, probe: Probe, look: tuple[State, State, State]) -> Highlights:
        return self.chart.bar(probe.candidate.i, probe.diameter, *look)

    def _close(
        self, row: Row, opening: Text, actions: list[Action], curves: SearchChart | None
    ) -> None:
        """A row that was searched on screen ends on its whole curves, and others on their bar."""
        exhibit, board, best = self.exhibit, self.board, row.best
        parts, why = exhibit.parts((curves or self.chart).parts), [reasons.every_row(row)]
        if not best:
            text = say("tree-empty-row", origin=exhibit.name(row.i))
            board.step(
                Line.BEST,
                text,
                parts,
                why=why,
                is_key=board.is_first("empty row"),
                subject=exhibit.about("best", row.i),
            )
            return
        candidate = best.candidate
        to_beat = self.best.diameter if self.best else exhibit.path.diameter
        record, found = exhibit.show.ordered(to_beat, best.diameter, differ=row.improves)
        verdict = self._verdict(row, record)
        holder = self.best.candidate if self.best else None
        test = formulas.against_record(candidate, found, holder, record, improves=row.improves)
        self._record(best, improves=row.improves)

        longest = exhibit.longest_trips(candidate)[best.function]
        marks = exhibit.trip(candidate, longest, name=LONGEST_TRIP)
        if curves:
            marks |= curves.probe(candidate.j, State.PURPLE_POINT, State.PURPLE_TEXT)
        else:
            marks |= self._bar(best, _BEST_BAR if row.improves else _NEW_BAR)
        outcome = say(
            "tree-row-best",
            shortcut=exhibit.link(candidate, "purple"),
            diameter=exhibit.trip_term(found, marks),
        )
        board.step(
            Line.BEST,
            sentences(opening, outcome, verdict, say("tree-curves-shown") if curves else None),
            parts,
            marks,
            why,
            actions=(*actions, exhibit.step_into(candidate)),
            is_key=row.improves or board.is_first("no better"),
            subject=exhibit.about("best", row.i),
            in_paper=test,
        )

    def _verdict(self, row: Row, record: str) -> Message:
        if not self.best:
            rival = self.board.term(record, ["no shortcut", "no shortcut label"])
            return say("tree-against-tree", improves=row.improves, record=rival)
        holder = self.best.candidate
        keys = [*self._bar(self.best, _BAR), ("best cell", holder.i, holder.j)]
        rival = self.board.term(record, keys)
        return say("tree-against-row", improves=row.improves, record=rival, row=holder.i + 1)

    def _record(self, best: Probe, *, improves: bool) -> None:
        exhibit = self.exhibit
        if improves:
            exhibit.scene.keep(self._bar(self.best, _BAR) if self.best else {})
            exhibit.table.crown(best.candidate.i, best.candidate.j, exhibit.show(best.diameter))
            self.best = best
        exhibit.scene.keep(self._bar(best, _BEST_BAR if improves else _BAR))

    def conclude(self) -> None:
        exhibit, rows, winner = self.exhibit, self.trace.rows, self.trace.winner
        self.board.chapter(say("tree-chapter-result"))
        if rows:
            exhibit.table.finish_row(rows[-1].i)
        if not winner:
            answer_steps.tell_no_gain(exhibit, rows)
            return
        answer_steps.tell_winner(exhibit, winner, self.chart.parts, self._bar(winner, _BEST_BAR))
        answer_steps.tell_result(exhibit, rows, winner)
