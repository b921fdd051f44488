"""The first half of a row in full: its critical pairs, and the stack in the valleys."""

from __future__ import annotations

from explorer.drawing.scene import Highlights, Part
from explorer.drawing.styles import CURRENT, TOP, Look, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.stack import Stack, stack_question
from explorer.lessons.tree import reasons
from explorer.lessons.tree.exhibit import TreeExhibit, arc_keys
from explorer.lessons.tree.pseudocode import Line
from explorer.lessons.tree.search_steps import MOST_ARCS, SearchNarrator
from explorer.lessons.tree.trace import Row
from explorer.text import count
from solver.events import Candidate, Decision, Discarded, Popped, Pushed

_CRITICAL_PAIRS_ONE_BY_ONE = 3


def _decide(new: float, top: float, distance: float) -> type[Decision]:
    """What a student concludes from the printed numbers."""
    if new >= top + distance:
        return Discarded
    return Popped if top >= new + distance else Pushed


class RowNarrator:
    """`is_key` marks a row whose search is among the key steps."""

    valleys: Valleys
    stack: Stack

    def __init__(self, exhibit: TreeExhibit, row: Row, *, is_key: bool) -> None:
        self.exhibit, self.board, self.row, self.is_key = exhibit, exhibit.board, row, is_key
        self.candidates = {candidate.j: candidate for candidate in row.candidates}
        self._why_top, self._why_both = reasons.top_only(exhibit), reasons.both_stay(exhibit)

    def tell(self, rows_so_far: list[Part]) -> None:
        exhibit, row, origin = self.exhibit, self.row, self.exhibit.tree.at(self.row.i)
        exhibit.scene.set(origin, State.CURRENT)
        self._critical_pairs(rows_so_far)
        if row.candidates:
            self.valleys = Valleys(exhibit.axis, row.candidates)
            self.stack = exhibit.new_stack(self.valleys, row.candidates)
            self._lengths()
            for turn, decision in enumerate(row.decisions):
                self._decide(turn, decision)
            SearchNarrator(exhibit, row, self.valleys, self.stack, is_key=self.is_key).tell()
        exhibit.scene.set(origin, State.SPINE_VERTEX)

    def _critical_pairs(self, rows_so_far: list[Part]) -> None:
        exhibit, board, row, tree = self.exhibit, self.board, self.row, self.exhibit.tree
        off_path = [c for c in row.candidates if not {c.x, c.y} <= tree.places.keys()]
        sizes = exhibit.subtrees.owners.tolist().count
        example = next(iter(off_path), max(row.candidates, key=lambda c: sizes(c.j), default=None))
        why = [
            reasons.critical_only(exhibit, example) if example else reasons.every_row(exhibit, row)
        ]
        why += [reasons.trips_from_inside(exhibit)] if example else []
        fan: Highlights = {}
        for c in row.candidates if len(row.candidates) <= MOST_ARCS else ():
            fan |= tree.shortcut(c.x, c.y, c.edge_length, State.RIM_ARC, State.HIDDEN)
        board.step(
            Line.ROW,
            f"Row {row.i + 1}: new edges from the subtree at {exhibit.name(row.i, 'orange')} to a "
            "later one. For each later subtree only one edge matters, its "
            f"{board.term('critical pair', fan, 'blue')}: the one that makes the way from root to "
            "root shortest.",
            exhibit.parts(rows_so_far, folded=False),
            fan,
            why,
            is_key=self.is_key,
        )
        for c in off_path[:_CRITICAL_PAIRS_ONE_BY_ONE]:
            sums, bars, marks = exhibit.rivals(c)
            board.step(
                Line.CRITICAL,
                f"Of all edges between the subtrees at {exhibit.name(c.i)} and {exhibit.name(c.j)}, "
                f"the critical pair is {exhibit.edge(c.x, c.y, 'orange')}. Down, across and up is "
                f"{board.term(sums[0], [('rival', 0, bars.number)], 'orange')}, so it acts as a "
                f"shortcut {exhibit.link(c)} of that length.",
                exhibit.parts([bars], folded=False),
                marks,
                why if c is example else [reasons.critical_only(exhibit, c), *why[1:]],
                is_key=board.is_first("critical pair"),
            )

    def _focus(self, candidate: Candidate, look: Look) -> Highlights:
        arc = State.CURRENT_ARC if look is CURRENT else State.TOP_ARC
        return (
            self.valleys.whole_valley(candidate.j, look)
            | self.valleys.looks(candidate.j, look)
            | self.exhibit.tree.arc(candidate, arc, look.text, low=look is TOP)
            | {self.exhibit.tree.at(candidate.j): look.vertex}
        )

    def _end(self, candidate: Candidate, colour: str = "") -> str:
        keys = [*self.valleys.looks(candidate.j, CURRENT), *arc_keys(candidate)]
        return self.exhibit.name(candidate.j, colour, keys)

    def _lengths(self) -> None:
        exhibit, board, row = self.exhibit, self.board, self.row
        lowest = min(row.candidates, key=lambda candidate: candidate.length)
        valley = board.term("valley", self.valleys.whole_valley(lowest.j, CURRENT), "orange")
        board.step(
            Line.CRITICAL,
            f"So row {row.i + 1} has {count(len(row.candidates), 'shortcut')}. Plot each length "
            f"under its right end. From the point of {self._end(lowest, 'orange')} rises a "
            f"{valley} of slope 1: the cost of taking that shortcut, then walking. A point in or "
            f"on another's valley is {board.term('dominated')}.",
            exhibit.parts(self.valleys.parts),
            self._focus(lowest, CURRENT),
            [exhibit.why_prune or self._why_both],
            side=self.stack.side(),
            is_key=board.is_first("valleys"),
            guarded=True,
        )

    def _decide(self, turn: int, decision: Decision) -> None:
        exhibit, board, valleys = self.exhibit, self.board, self.valleys
        new, parts = self.candidates[decision.place], exhibit.parts(valleys.parts)
        marks, newcomer = self._focus(new, CURRENT), self._end(new, "orange")
        line, why, is_key = Line.PUSH, self._why_both, False
        text = f"The stack is empty, so the shortcut to {newcomer} is pushed."
        if decision.top is not None and decision.distance is not None:
            top, is_key = self.candidates[decision.top], board.is_first(type(decision).__name__)
            a, b, d = exhibit.show.deciding(
                [new.length, top.length, decision.distance],
                lambda *shown: _decide(*shown) is type(decision),
            )
            ground = valleys.distance(top.j, new.j, d) | exhibit.tree.walk(top.j, new.j)
            marks, apart = self._focus(top, TOP) | marks | ground, board.term(d, ground, "orange")
            names = exhibit.tree.name_at(new.j), exhibit.tree.name_at(top.j)
            board.step(
                Line.COMPARE,
                f"Next is the shortcut to {newcomer}, of length {a}. The top of the stack goes to "
                f"{self._end(top, 'blue')}, has length {b}, and ends {apart} earlier.",
                parts,
                marks,
                [self._why_top],
                side=self.stack.side("top"),
                question=stack_question(f"{new.i}.{turn}", decision, *names),
                is_key=is_key and not isinstance(decision, Pushed),
                guarded=True,
            )
            text = (
                f"Their lengths, {a} and {b}, differ by less than the {apart} between their ends. "
                f"Neither lies in the other's valley, so the shortcut to {newcomer} is pushed."
            )
            if not isinstance(decision, Pushed):
                popped = isinstance(decision, Popped)
                winner, loser, low, high = (new, top, a, b) if popped else (top, new, b, a)
                look, colour = (CURRENT, "orange") if popped else (TOP, "blue")
                cover = valleys.cover(winner.j, loser.j, decision.distance, f"{low} + {d}", look)
                marks = self._focus(winner, look) | ground | cover
                marks |= exhibit.tree.arc(loser, State.RIVAL, State.MUTED_TEXT, low=popped)
                line = Line.POP if popped else Line.DISCARD
                why = reasons.may_go(exhibit, valleys, winner, loser)
                text = (
                    f"The point of {self._end(loser)} lies in the valley of "
                    f"{self._end(winner, colour)}: "
                    f"{board.term(f'{high} ≥ {low} + {d}', cover, colour)}. So the shortcut to "
                    f"{self._end(loser)} is dominated, and is "
                    f"{'popped' if popped else 'discarded'}."
                )
        side = self.stack.apply(decision)
        board.step(line, text, parts, marks, [why], side=side, is_key=is_key, guarded=True)
