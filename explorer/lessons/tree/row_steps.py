"""The first half of a row in full: its critical pairs, and the stack in the valleys."""

from __future__ import annotations

from explorer.drawing.charts import SearchChart
from explorer.drawing.scene import Highlights, Part
from explorer.drawing.styles import CURRENT, TOP, Look, State
from explorer.drawing.valleys import Valleys
from explorer.lessons.stack import Stack, duel, stack_question
from explorer.lessons.tree import formulas, reasons
from explorer.lessons.tree.exhibit import TreeExhibit, arc_keys
from explorer.lessons.tree.pseudocode import Line
from explorer.lessons.tree.search_steps import MOST_ARCS, SearchNarrator, tell_lone_survivor
from explorer.lessons.tree.trace import Row
from explorer.text import Term, say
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

    def tell(self, rows_so_far: list[Part]) -> SearchChart | None:
        """Returns the row's whole curves, if it had a search."""
        exhibit, row, origin = self.exhibit, self.row, self.exhibit.tree.at(self.row.i)
        exhibit.scene.set(origin, State.CURRENT)
        self._critical_pairs(rows_so_far)
        curves = None
        if row.best:
            held = exhibit.held.extremes.get(exhibit.spine.vertices[row.i], ())
            self.valleys = Valleys(exhibit.axis, row.candidates, held)
            self.stack = exhibit.new_stack(self.valleys, row.candidates)
            self._lengths()
            for turn, decision in enumerate(row.decisions):
                self._decide(turn, decision)
            if row.rounds:
                search = SearchNarrator(exhibit, row, self.valleys, is_key=self.is_key)
                search.tell(self.stack)
                curves = search.curves
            else:
                tell_lone_survivor(exhibit, row.best, self.valleys, self.stack, is_key=self.is_key)
        exhibit.scene.set(origin, State.SPINE_VERTEX)
        return curves

    def _critical_pairs(self, rows_so_far: list[Part]) -> None:
        exhibit, board, row, tree = self.exhibit, self.board, self.row, self.exhibit.tree
        off_path = [c for c in row.candidates if not {c.x, c.y} <= tree.places.keys()]
        sizes = exhibit.subtrees.owners.tolist().count
        example = next(iter(off_path), max(row.candidates, key=lambda c: sizes(c.j), default=None))
        why = [reasons.every_row(row)]
        if example:
            why = [reasons.critical_only(exhibit, example), reasons.TRIPS_FROM_INSIDE]
        fan: Highlights = {}
        for c in row.candidates if len(row.candidates) <= MOST_ARCS else ():
            fan |= tree.shortcut(c.x, c.y, c.edge_length, State.RIM_ARC, State.HIDDEN)
        board.step(
            Line.ROW,
            say(
                "tree-row",
                row=row.i + 1,
                cells=board.span(exhibit.table.row_keys(row.i)),
                origin=exhibit.name(row.i, "orange"),
                edges=board.span(fan, "blue"),
            ),
            exhibit.parts(rows_so_far, folded=False),
            fan,
            why,
            is_key=self.is_key,
            subject=exhibit.about("row", row.i),
        )
        for c in off_path[:_CRITICAL_PAIRS_ONE_BY_ONE]:
            sums, bars, marks = exhibit.rivals(c)
            board.step(
                Line.CRITICAL,
                say(
                    "tree-critical-pair",
                    left=exhibit.name(c.i),
                    right=exhibit.name(c.j),
                    edge=exhibit.edge(c.x, c.y, "orange"),
                    sum=board.term(sums[0], [("rival", 0, bars.number)], "orange"),
                    shortcut=exhibit.link(c),
                ),
                exhibit.parts([bars], folded=False),
                marks,
                why if c is example else [reasons.critical_only(exhibit, c), *why[1:]],
                is_key=board.is_first("critical pair"),
                subject=exhibit.about("critical", row.i, c.j),
                in_paper=formulas.critical_pair(c, sums[0], tree.names),
            )

    def _focus(self, candidate: Candidate, look: Look) -> Highlights:
        arc = State.CURRENT_ARC if look is CURRENT else State.TOP_ARC
        return (
            self.valleys.whole_valley(candidate.j, look)
            | self.valleys.looks(candidate.j, look)
            | self.exhibit.tree.arc(candidate, arc, look.text, low=look is TOP)
            | {self.exhibit.tree.at(candidate.j): look.vertex}
        )

    def _end(self, candidate: Candidate, colour: str = "") -> Term:
        keys = [*self.valleys.looks(candidate.j, CURRENT), *arc_keys(candidate)]
        return self.exhibit.name(candidate.j, colour, keys)

    def _lengths(self) -> None:
        exhibit, board, row = self.exhibit, self.board, self.row
        lowest = min(row.candidates, key=lambda candidate: candidate.length)
        valley = board.span(self.valleys.whole_valley(lowest.j, CURRENT), "orange")
        board.step(
            Line.CRITICAL,
            say(
                "tree-valleys",
                row=row.i + 1,
                count=len(row.candidates),
                end=self._end(lowest, "orange"),
                valley=valley,
            ),
            exhibit.parts(self.valleys.parts),
            self._focus(lowest, CURRENT),
            [exhibit.why_prune or reasons.BOTH_STAY],
            side=self.stack.side(),
            is_key=board.is_first("valleys"),
            guarded=True,
            subject=exhibit.about("valleys", row.i),
        )

    def _decide(self, turn: int, decision: Decision) -> None:
        exhibit, board, valleys = self.exhibit, self.board, self.valleys
        new, parts = self.candidates[decision.place], exhibit.parts(valleys.parts)
        marks, newcomer = self._focus(new, CURRENT), self._end(new, "orange")
        line, why, is_key = Line.PUSH, reasons.BOTH_STAY, False
        met = [place for place in (decision.place, decision.top) if place is not None]
        text, test = say("tree-first-push", new=newcomer), formulas.empty_stack(new)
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
                say(
                    "tree-compare",
                    new=newcomer,
                    new_length=a,
                    top=self._end(top, "blue"),
                    top_length=b,
                    distance=apart,
                ),
                parts,
                marks,
                [reasons.TOP_ONLY],
                side=self.stack.side("top"),
                question=stack_question(f"{new.i}.{turn}", decision, *names),
                is_key=is_key and not isinstance(decision, Pushed),
                guarded=True,
                subject=exhibit.about("compare", new.i, *met),
                in_paper=formulas.given({new: a, top: b}, d),
            )
            test = formulas.domination({top: b, new: a}, d, holds=not isinstance(decision, Pushed))
            text = say("tree-push", new=newcomer, new_length=a, top_length=b, distance=apart)
            if not isinstance(decision, Pushed):
                popped = isinstance(decision, Popped)
                winner, loser, low, high = (new, top, a, b) if popped else (top, new, b, a)
                look, colour = (CURRENT, "orange") if popped else (TOP, "blue")
                cover = valleys.cover(winner.j, loser.j, decision.distance, f"{low} + {d}", look)
                marks = self._focus(winner, look) | ground | cover
                marks |= exhibit.tree.arc(loser, State.RIVAL, State.MUTED_TEXT, low=popped)
                line = Line.POP if popped else Line.DISCARD
                why = reasons.may_go(exhibit, valleys, winner, loser)
                text = say(
                    "tree-dominated",
                    loser=self._end(loser),
                    winner=self._end(winner, colour),
                    inequality=board.term(f"{high} ≥ {low} + {d}", cover, colour),
                    popped=popped,
                )
        if not isinstance(decision, Pushed):
            exhibit.table.prune(new.i, [duel(decision)[1]])
        side = self.stack.apply(decision)
        board.step(
            line,
            text,
            parts,
            marks,
            [why],
            side=side,
            is_key=is_key,
            guarded=True,
            subject=exhibit.about("decide", new.i, *met),
            in_paper=test,
        )
