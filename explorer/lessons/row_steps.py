"""One row of the tree lesson in full: critical pairs, pruning and the binary search."""

from __future__ import annotations

from typing import Any

from explorer.drawing.charts import SearchChart
from explorer.drawing.path_picture import PathPicture
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.lessons.lesson import Action, Question, StackRow, Storyboard
from explorer.lessons.stack_steps import apply_to_stack, stack_question
from explorer.lessons.tree_script import Line
from explorer.lessons.tree_trace import Row
from explorer.text import count, listing, number, v
from solver import events
from solver.events import Candidate, Probe, Verdict
from solver.shortcut.paper import RISING, WeightedPath

_CRITICAL_PAIRS_ONE_BY_ONE = 3
_MEANINGS = {
    "α": "end to end",
    "β": "v1 into the cycle",
    "γ": "toward the last vertex",
    "δ": "within the cycle",
    "λ": "left of the shortcut",
}
_WAITING = State.CANDIDATE, State.TEXT
_CURRENT = State.CURRENT_ARC, State.ORANGE_TEXT
_STACKED = State.STACKED_ARC, State.BLUE_TEXT
_TOP = State.TOP_ARC, State.BLUE_TEXT
_PRUNED = State.PRUNED_ARC, State.MUTED_TEXT


def name(candidate: Candidate) -> str:
    return f"{v(candidate.i)}–{v(candidate.j)}"


def delta(probe: Probe) -> str:
    return f"Δ({probe.candidate.i + 1}, {probe.candidate.j + 1}) = {number(probe.diameter)}"


def step_into(candidate: Candidate) -> Action:
    return Action(f"Step into {name(candidate)}", "into", (candidate.x, candidate.y))


class RowNarrator:
    """`shown` is everything that belongs to the row, and goes when the row ends."""

    def __init__(
        self,
        picture: PathPicture,
        board: Storyboard,
        path: WeightedPath,
        row: Row,
        rows_chart: Highlights,
    ) -> None:
        self.picture, self.board, self.path, self.row = picture, board, path, row
        self.candidates = {candidate.j: candidate for candidate in row.candidates}
        self.shown: Highlights = {picture.at(row.i): State.CURRENT}
        self.chart, self.show = rows_chart, picture.notation

    def tell(self) -> Highlights:
        """Add the row's steps, and return its last picture."""
        self._critical_pairs()
        for turn, decision in enumerate(self.row.decisions):
            self._decision(turn, decision)
        if self.row.survivors:
            self._search()
        return self.shown | self.chart

    def _step(self, line: Line, sentence: str, focus: Highlights, **extras: Any) -> None:
        self.board.step(line, sentence, self.shown | self.chart | focus, **extras)

    def _arc(self, j: int, look: tuple[State, State]) -> Highlights:
        return self.picture.arc(self.candidates[j], *look)

    def _focus(self, j: int, look: tuple[State, State]) -> Highlights:
        state = State.CURRENT if look is _CURRENT else State.TOP
        return self._arc(j, look) | self.picture.point_at(j, state)

    def _critical_pairs(self) -> None:
        picture, row, forest = self.picture, self.row, self.picture.spine.forest
        self._step(
            Line.ROW,
            f"Row {row.i + 1}: shortcuts from T({v(row.i)}) to a later subtree. For each, only "
            f"the critical pair matters: the edge that makes the way from {v(row.i)} to vⱼ "
            "shortest.",
            picture.point_at(row.i, State.CURRENT),
        )
        off_path = [c for c in row.candidates if not {c.x, c.y} <= picture.places.keys()]
        for c in off_path[:_CRITICAL_PAIRS_ONE_BY_ONE]:
            down, up = forest.climb(c.x), forest.climb(c.y)
            legs = self.show.sum([forest.depth(c.x), c.edge_length, forest.depth(c.y)])
            self._step(
                Line.CRITICAL,
                f"The critical pair of {v(c.i)} and {v(c.j)} is {picture.call(c.x)} and "
                f"{picture.call(c.y)}. Down, across and up is {legs}, so it acts as a shortcut "
                f"{name(c)}.",
                picture.along(down, State.MEASURED)
                | picture.along(up, State.MEASURED)
                | {picture.shortcut(c.x, c.y): State.CRITICAL_EDGE}
                | self._focus(c.j, _CURRENT),
            )
        if not row.candidates:
            return
        for j in self.candidates:
            self.shown |= self._arc(j, _WAITING)
        self._step(
            Line.CRITICAL,
            f"Row {row.i + 1} has {count(len(row.candidates), 'shortcut')}, each with its length "
            "above its right end. One dominates another if taking it, then walking to the other's "
            "end, is no longer than the other.",
            {},
        )

    def _decision(self, turn: int, decision: events.Decision) -> None:
        new, focus = self.candidates[decision.place], self._focus(decision.place, _CURRENT)
        sentence = f"The stack is empty, so {name(new)} is pushed."
        line = Line.PUSH
        if decision.top is not None and decision.distance is not None:
            top, distance = self.candidates[decision.top], decision.distance
            a, b, d = self.show.deciding(
                [new.length, top.length, distance], lambda *shown: _decide(*shown) is type(decision)
            )
            self._step(
                Line.COMPARE,
                f"Compare {name(new)}, of length {a}, with the top of the stack: "
                f"{name(top)}, of length {b}. Their ends {v(top.j)} and "
                f"{v(new.j)} are {d} apart.",
                focus | self._focus(top.j, _TOP),
                stack=self.board.stack_with_top("top"),
                question=stack_question(f"{new.i}.{turn}", decision, name(new), name(top)),
            )
            if isinstance(decision, events.Pushed):
                sentence = (
                    f"Neither dominates the other: {a} < {b} + {d} and "
                    f"{b} < {a} + {d}. So {name(new)} is pushed."
                )
            else:
                popped = isinstance(decision, events.Popped)
                winner, loser = (new, top) if popped else (top, new)
                line = Line.POP if popped else Line.DISCARD
                focus = focus if popped else self._focus(top.j, _TOP)
                self.shown |= self._arc(loser.j, _PRUNED)
                sentence = (
                    f"{name(winner)} dominates {name(loser)}: "
                    f"{b if popped else a} ≥ {a if popped else b} + {d}, so {name(loser)} is "
                    f"{'popped' if popped else 'discarded'}."
                )
        if isinstance(decision, events.Pushed):
            self.shown |= self._arc(new.j, _STACKED)
        stack = apply_to_stack(self.board, decision, StackRow(name(new), number(new.length)))
        self._step(line, sentence, focus, stack=stack)

    def _search(self) -> None:
        row, survivors = self.row, self.row.survivors
        functions = [self.path.five_functions(self.candidates[j]) for j in survivors]
        chart = SearchChart(self.picture.scene, row.i, survivors, functions)
        self.chart = dict(chart.frame)
        if row.rounds:
            self._step(
                Line.WINDOW,
                f"The shortcuts to {listing(map(v, survivors))} survive. Along them α and γ never "
                "rise, and β and δ never fall, so a binary search can find the least Δ.",
                chart.window(0, len(survivors) - 1),
                searching=True,
            )
        for turn in row.rounds:
            self._round(chart, turn)
        if best := row.best:
            self.chart |= chart.dot(survivors.index(best.candidate.j), best.diameter, State.CURRENT)
            if not row.rounds:
                self._step(
                    Line.WINDOW,
                    f"Only {name(best.candidate)} survives, so there is nothing to search. The "
                    f"unicycle algorithm gives its diameter: {delta(best)}.",
                    self._focus(best.candidate.j, _CURRENT),
                    actions=[step_into(best.candidate)],
                )

    def _round(self, chart: SearchChart, turn: events.Round) -> None:
        survivors, (left, right) = self.row.survivors, turn.probes
        probes = chart.probes(turn.middle, turn.probes)
        arcs = self._arc(left.candidate.j, _CURRENT) | self._focus(right.candidate.j, _CURRENT)
        arcs[self.picture.at(left.candidate.j)] = State.CURRENT
        actions = [step_into(left.candidate), step_into(right.candidate)]
        answer = {Verdict.KEEP_LEFT: 0, Verdict.KEEP_RIGHT: 1}.get(turn.verdict, 2)
        self._step(
            Line.PROBE,
            f"The window is {v(survivors[turn.window[0]])} … {v(survivors[turn.window[-1]])}. Probe k: "
            f"{delta(left)}, set by {left.function} ({_MEANINGS[left.function]}). Probe k + 1: "
            f"{delta(right)}, set by {right.function} ({_MEANINGS[right.function]}).",
            chart.window(turn.window[0], turn.window[-1]) | probes | arcs,
            question=Question(
                f"{self.row.i}.round.{turn.middle}",
                "Which half does the search keep?",
                ("Left half", "Right half", "Neither: stop"),
                answer,
            ),
            actions=actions,
            searching=True,
        )
        for column in turn.window:
            if column not in turn.kept:
                self.shown |= self._arc(survivors[column], _PRUNED)
        for step, probe in enumerate(turn.probes):
            self.chart |= chart.dot(turn.middle + step, probe.diameter, State.SPINE_VERTEX)
        self._step(
            [Line.LEFT, Line.RIGHT, Line.STOP][answer],
            _why(turn),
            chart.window(turn.kept[0], turn.kept[-1]) | probes,
            actions=actions,
            searching=True,
        )


def _decide(new: float, top: float, distance: float) -> type[events.Decision]:
    """What a student concludes from the printed numbers."""
    if new >= top + distance:
        return events.Discarded
    return events.Popped if top >= new + distance else events.Pushed


def _why(turn: events.Round) -> str:
    left, right = turn.probes
    better = turn.decisive

    def bound(probe: Probe) -> str:
        side, trend = ("right", "falls") if probe.function in RISING else ("left", "rises")
        return (
            f"{probe.function} never {trend}, so {side} of {v(probe.candidate.j)} "
            f"Δ ≥ {number(probe.diameter)}"
        )

    if turn.verdict is Verdict.KEEP_LEFT:
        return f"Both probes are on rising functions. {bound(left)}: keep the left half."
    if turn.verdict is Verdict.KEEP_RIGHT:
        return f"Both probes are on falling functions. {bound(right)}: keep the right half."
    if turn.verdict is Verdict.FLOOR:
        return (
            f"λ is the same for every j, so Δ ≥ {number(better.diameter)} all along the row. "
            f"{name(better.candidate)} attains that, and the search stops."
        )
    return (
        f"{bound(left)}; {bound(right)}. Nothing beats the better probe, "
        f"{name(better.candidate)}, and the search stops."
    )
