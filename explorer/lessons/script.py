"""A script, of a scene or of a drill: moments, among which handles and buttons choose."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol

from explorer.drawing.scene import Highlights, Part
from explorer.lessons.lesson import Lesson, Side
from explorer.lessons.storyboard import Storyboard
from explorer.text import Text, say

START, QUESTION, SOLUTION, PICTURE = "start", "question", "solution", "picture"


class Stop(NamedTuple):
    """A place in a panel at which a handle can rest."""

    x: float
    y: float
    moment: Hashable
    text: Text  # for a screen reader


class Handle(NamedTuple):
    label: Text
    stops: Sequence[Stop]  # one of which is the moment that it belongs to
    in_plot: bool = False
    value: float | None = None  # if set, the stops hold values, which go to the server on release


class Button(NamedTuple):
    """It leads to a moment, or asks the page for something else."""

    label: Text
    moment: Hashable = None
    is_on: bool | None = None  # of a switch
    leave_for: str = ""


def choice(labels: Mapping[Any, Text], chosen: Hashable) -> list[Button]:
    """A button for each of these moments."""
    return [Button(label, moment, moment == chosen) for moment, label in labels.items()]


class Exhibit(Protocol):
    board: Storyboard

    def parts(self, plot: Iterable[Part] = (), *, folded: bool = True) -> list[Part]: ...


class Reply(NamedTuple):
    """An answer, with the moment whose picture bears it out or refutes it.

    The response to a wrong one is a hint, which does not tell the right one.
    """

    label: Text
    response: Text
    picture: Hashable
    is_right: bool = False


@dataclass(frozen=True)
class Moment:
    figure: int  # which of the scene's lessons holds its frame
    step: int
    lead: Text
    on_map: bool = False
    handles: Sequence[Handle] = ()
    buttons: Sequence[Button] = ()
    picks: dict[int, Hashable] = field(default_factory=dict)  # marks that act as buttons
    response: Text | None = None  # said in place of the frame's sentence
    is_right: bool | None = None
    grades: int | None = None  # the task that reaching this moment answers
    model: Hashable = None  # the moment with the model answer


class Script:
    """`start` names the first moment. A view is the moment at which a page of the course opens."""

    def __init__(self, title: Text, lead: Text, start: Hashable) -> None:
        self.title, self.lead, self.start = title, lead, start
        self.moments: dict[Hashable, Moment] = {}
        self.views: dict[str, Hashable] = {START: start}
        self._boards: list[Storyboard] = []

    def add(
        self,
        name: Hashable,
        board: Storyboard,
        text: Text,
        parts: Iterable[Part],
        marks: Highlights,
        *,
        side: Side | None = None,
        **more: Any,
    ) -> None:
        """`more` are further fields of the Moment."""
        if board not in self._boards:
            self._boards.append(board)
        figure, step = self._boards.index(board), board.still(text, parts, marks, side)
        self.moments[name] = Moment(figure, step, **{"lead": self.lead, **more})

    def show(
        self,
        name: Hashable,
        exhibit: Exhibit,
        text: Text,
        marks: Highlights,
        *handles: Handle,
        plot: Iterable[Part] = (),
        folded: bool = True,
        **more: Any,
    ) -> None:
        """A moment with the exhibit's graph and a plot."""
        parts = exhibit.parts(plot, folded=folded)
        self.add(name, exhibit.board, text, parts, marks, **{"handles": handles, **more})

    def picture(self, name: str, exhibit: Exhibit, marks: Highlights, **more: Any) -> None:
        """A moment that only an answer shows, as (PICTURE, name)."""
        self.show((PICTURE, name), exhibit, "", marks, **more)

    def ask(self, prompt: Text, picture: Hashable, *choices: Reply) -> None:
        def asking(like: Hashable, chosen: int | None, response: Text) -> Moment:
            buttons = [Button(c.label, (QUESTION, k), k == chosen) for k, c in enumerate(choices)]
            is_right = None if chosen is None else choices[chosen].is_right
            if is_right is False:
                response = say("script-hint", hint=response)
                buttons.append(Button(say("script-show-solution"), (QUESTION, SOLUTION)))
            shown = self.moments[like]
            return Moment(
                shown.figure,
                shown.step,
                prompt,
                shown.on_map,
                buttons=buttons,
                response=response,
                is_right=is_right,
                model=None if is_right else (QUESTION, SOLUTION),
            )

        self.views[QUESTION] = QUESTION
        self.moments[QUESTION] = asking(picture, None, "")
        for k, choice in enumerate(choices):
            self.moments[QUESTION, k] = asking(choice.picture, k, choice.response)
            if choice.is_right:
                self.moments[QUESTION, SOLUTION] = replace(self.moments[QUESTION, k], is_right=None)

    def figures(self) -> list[Lesson]:
        return [board.figures(self.title) for board in self._boards]
