"""The steps of the two scans, in which the stack builds the skyline."""

from __future__ import annotations

from collections.abc import Sequence

from explorer.drawing.scene import Highlights
from explorer.drawing.styles import CURRENT, TOP
from explorer.lessons.in_paper import InPaper
from explorer.lessons.lesson import Subject
from explorer.lessons.stack import duel, stack_question
from explorer.lessons.unicycle import reasons
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.lessons.unicycle.pseudocode import Line
from explorer.text import Text, as_printed, say
from solver.events import Decision, Discarded, Event, Popped, Pushed


def _decide(new: float, top: float, behind: float, half: float) -> tuple[type, bool]:
    """What a student concludes from the printed numbers, and whether the top is too far."""
    if behind <= half and new > top + behind:
        return Popped, False
    if behind <= half and top > new + behind:
        return Discarded, False
    return Pushed, behind > half


class ScanNarrator:
    def __init__(self, exhibit: CycleExhibit) -> None:
        self.exhibit, self.board, self.skyline = exhibit, exhibit.board, exhibit.skyline
        self.comparisons = 0
        self.duels: list[tuple[int, int]] = []
        self.stack = exhibit.new_stack()
        self._laps: dict[int, int] = {}  # 1 once a pole has had its second turn
        self._why_half = reasons.half_a_lap(exhibit)

    def introduce(self, trace: Sequence[Event]) -> None:
        exhibit, board = self.exhibit, self.board
        example = next((duel(e) for e in trace if isinstance(e, Popped | Discarded)), None)
        tall = example[0] if example else max(exhibit.places, key=exhibit.weights.__getitem__)
        roof = self.skyline.whole_roof(tall, CURRENT)
        board.chapter(say("cycle-chapter-first-scan"))
        board.step(
            Line.FULL_SCAN,
            say("cycle-roofs", roof=board.span(roof, "orange"), pole=exhibit.name(tall, "orange")),
            exhibit.parts(),
            roof | exhibit.looks(tall, CURRENT, 0),
            [example and reasons.may_go(exhibit, *example), reasons.A_STACK],
            side=self.stack.side(),
            guarded=True,
            subject=Subject("first scan"),
        )

    def start_second_scan(self, rest: Sequence[Event]) -> None:
        exhibit, board, skyline = self.exhibit, self.board, self.skyline
        exhibit.flat_parts = [skyline.first_lap, skyline.wrapped, skyline.second_lap]
        missed = next((duel(e) for e in rest if isinstance(e, Popped | Discarded)), None)
        board.chapter(say("cycle-chapter-second-scan"))
        board.step(
            Line.HALF_SCAN,
            say(
                "cycle-second-scan",
                cut=board.span(["cut", "cut label"]),
                lap=board.span(["lap", "lap label"]),
            ),
            exhibit.parts(),
            why=[reasons.second_scan(exhibit, missed), self._why_half],
            side=self.stack.side(),
            guarded=True,
            subject=Subject("second scan"),
        )

    def lift(self, place: int) -> None:
        exhibit, board = self.exhibit, self.board
        side, self._laps[place] = self.stack.lift(), 1
        offset = sum(exhibit.spine.lengths[:place])
        printed = exhibit.show.ordered(offset, exhibit.half, differ=False)
        board.step(
            Line.LIFT,
            say("cycle-lift", pole=exhibit.name(place, "orange", 1)),
            exhibit.parts(),
            exhibit.looks(place, CURRENT, 1),
            [self._why_half],
            side=side,
            is_key=board.is_first("lift"),
            guarded=True,
            subject=exhibit.about("lift", place),
            in_paper=exhibit.formulas.second_turn(place, *printed),
        )

    def decide(self, decision: Decision) -> None:
        exhibit, board, place, top = self.exhibit, self.board, decision.place, decision.top
        lap = self._laps.get(place, 0)
        new = exhibit.name(place, "orange", lap)
        focus = self.skyline.whole_roof(place, CURRENT, lap) | exhibit.looks(place, CURRENT, lap)
        if top is None:
            text = say("cycle-push-first", new=new)
            test = exhibit.formulas.empty_stack(place)
            self._push(decision, text, test, focus, is_key=board.is_first("empty"))
            return

        top_lap, too_far = self._laps.get(top, 0), decision.distance is None
        is_key = board.is_first((type(decision).__name__, too_far, lap))
        values = [
            exhibit.weights[place],
            exhibit.weights[top],
            exhibit.behind(top, place),
            exhibit.half,
        ]
        new_height, top_height, distance, half = exhibit.show.deciding(
            values, lambda *shown: _decide(*shown) == (type(decision), too_far)
        )
        left, right = self.skyline.x(top, top_lap), self.skyline.x(place, lap)
        ground = self.skyline.distance(left, right, distance)
        ground |= exhibit.ring.distance(top, place)
        old, apart = exhibit.name(top, "blue", top_lap), board.term(distance, ground, "orange")
        both = (
            self.skyline.whole_roof(top, TOP, top_lap)
            | focus
            | exhibit.looks(top, TOP, top_lap)
            | ground
        )
        self.comparisons += 1
        names = exhibit.ring.name_at(place), exhibit.ring.name_at(top)
        board.step(
            Line.COMPARE,
            say(
                "cycle-compare",
                new=new,
                new_height=new_height,
                top=old,
                top_height=top_height,
                distance=apart,
                half=half,
            ),
            exhibit.parts(),
            both,
            [reasons.top_only(exhibit, self.stack.places, self._laps)],
            side=self.stack.side("top"),
            question=stack_question(str(self.comparisons), decision, *names),
            is_key=is_key,
            guarded=True,
            subject=self._about("compare", decision),
            in_paper=exhibit.formulas.given(place, top, new_height, top_height, half),
        )
        if isinstance(decision, Popped):
            self._drop(decision, (top_height, new_height, distance), ground, is_key)
        elif isinstance(decision, Discarded):
            self._drop(decision, (new_height, top_height, distance), ground, is_key)
        elif too_far:
            text = say("cycle-push-far", top=old, distance=apart, half=half, new=new)
            test = exhibit.formulas.too_far(place, top, distance, half)
            self._push(decision, text, test, both, is_key=is_key)
        else:
            difference = abs(as_printed(new_height) - as_printed(top_height))
            text = say(
                "cycle-push",
                new=new,
                new_height=new_height,
                top_height=top_height,
                distance=apart,
                touches_roof=difference == as_printed(distance),
            )
            heights = {top: top_height, place: new_height}
            test = exhibit.formulas.domination(heights, distance, holds=False)
            self._push(decision, text, test, both, is_key=is_key)

    def _about(self, kind: str, decision: Decision) -> Subject:
        places = [place for place in (decision.place, decision.top) if place is not None]
        return self.exhibit.about(kind, *places, lap=self._laps.get(decision.place, 0))

    def _push(
        self, decision: Decision, text: Text, test: InPaper, focus: Highlights, *, is_key: bool
    ) -> None:
        exhibit, side = self.exhibit, self.stack.apply(decision)
        too_far = decision.top is not None and decision.distance is None
        self.board.step(
            Line.PUSH,
            text,
            exhibit.parts(),
            focus,
            [self._why_half if too_far else reasons.A_STACK],
            side=side,
            is_key=is_key,
            guarded=True,
            subject=self._about("decide", decision),
            in_paper=test,
        )

    def _drop(
        self, decision: Popped | Discarded, printed: Sequence[str], ground: Highlights, is_key: bool
    ) -> None:
        exhibit, board, popped = self.exhibit, self.board, isinstance(decision, Popped)
        (winner, loser), (low, high, distance) = duel(decision), printed
        winner_lap, loser_lap = self._laps.get(winner, 0), self._laps.get(loser, 0)
        look, colour = (CURRENT, "orange") if popped else (TOP, "blue")
        self.duels.append((winner, loser))
        side = self.stack.apply(decision)
        roof = self.skyline.whole_roof(winner, look, winner_lap)
        cover = self.skyline.cover(
            (winner, winner_lap),
            (loser, loser_lap),
            decision.distance,
            f"{high} − {distance}",
            look,
        )
        text = say(
            "cycle-dominated",
            winner=exhibit.name(winner, colour, winner_lap),
            loser=exhibit.name(loser, "", loser_lap),
            roof=board.span(roof, colour),
            inequality=board.term(f"{low} < {high} − {distance}", cover, colour),
            popped=popped,
        )
        board.step(
            Line.POP if popped else Line.DISCARD,
            text,
            exhibit.parts(),
            roof | cover | ground | exhibit.looks(winner, look, winner_lap),
            [reasons.may_go(exhibit, winner, loser)],
            side=side,
            is_key=is_key,
            guarded=True,
            subject=self._about("decide", decision),
            in_paper=exhibit.formulas.domination({loser: low, winner: high}, distance, holds=True),
        )
