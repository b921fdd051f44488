"""Replays the solver's decisions: the stack beside the picture, and the marks in its plot."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Literal

from explorer.drawing.scene import Scene, hidden
from explorer.drawing.styles import DOMINATED, STACKED
from explorer.drawing.survivors import Scanned
from explorer.lessons.lesson import STACK_ROWS, Prediction, Side, SideEntry
from explorer.text import Text, say
from solver.events import Decision, Discarded, Popped, Pushed


class Stack:
    """`row` says how a place is listed. Unless `shades`, no roof or valley gives answers away."""

    def __init__(
        self, scene: Scene, plot: Scanned, row: Callable[[int], SideEntry], *, shades: bool = True
    ) -> None:
        self.scene, self.plot, self._row, self._shades = scene, plot, row, shades
        self.places: list[int] = []
        self._rows: list[SideEntry] = []

    def apply(self, decision: Decision) -> Side:
        """Carry a decision out, and return the stack as its frame shows it."""
        if isinstance(decision, Pushed):
            self.places.append(decision.place)
            self._rows.append(self._row(decision.place))
            self.scene.keep(self.plot.looks(decision.place, STACKED))
            self.scene.keep(self.plot.shade(decision.place) if self._shades else {})
            return self.side("new")
        self.scene.keep(self.plot.looks(duel(decision)[1], DOMINATED))
        if isinstance(decision, Discarded):
            return self.side("top")
        gone = self._take(-1)
        return _as_side([*self._rows, gone])

    def lift(self) -> Side:
        """Take the bottom out, for its second turn."""
        gone = self._take(0)
        return _as_side([gone, *self._rows])

    def _take(self, index: int) -> SideEntry:
        place = self.places.pop(index)
        self.scene.keep(hidden(self.plot.shade(place)) if self._shades else {})
        return self._rows.pop(index)._replace(look="gone")

    def side(self, top: Literal["kept", "top", "new"] = "kept") -> Side:
        return _as_side([*self._rows[:-1], *(row._replace(look=top) for row in self._rows[-1:])])


def _as_side(rows: Sequence[SideEntry]) -> Side:
    """With its middle left out if it is too tall."""
    shown = list(rows)
    extra = len(shown) - STACK_ROWS
    if extra > 0:
        shown[2 : extra + 3] = [SideEntry(say("stack-more", count=extra + 1), look="gap")]
    return Side(say("stack-heading"), tuple(shown))


def duel(decision: Popped | Discarded) -> tuple[int, int]:
    """The winner and the loser."""
    if isinstance(decision, Popped):
        return decision.place, decision.top
    return decision.top, decision.place


def stack_question(name: str, decision: Decision, new: Text, top: Text) -> Prediction:
    choices = (say("stack-push", new=new), say("stack-pop", top=top), say("stack-discard", new=new))
    answer = [Pushed, Popped, Discarded].index(type(decision))
    return Prediction(name, say("stack-question"), choices, answer)
