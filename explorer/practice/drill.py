"""A series of tasks. Each answer, right or wrong, has a moment that draws its reason."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from explorer.drawing.scene import Highlights, Part
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Side
from explorer.lessons.script import Button, Script
from explorer.lessons.storyboard import Storyboard

_MOST_FOR_ONE_ANSWER = 0.6


class Option(NamedTuple):
    label: str
    clicks: Sequence[Hashable]  # the marks that give this answer
    is_right: bool
    reason: str
    marks: Highlights
    plot: Sequence[Part] | None = None  # in place of the task's


class Drill(Script):
    """Its moments are ("task", k), ("hint", k), ("answer", k, option) and ("model", k).

    A first wrong answer gets only the hint, and a second its reason.
    """

    def __init__(
        self, instance: Instance, board: Storyboard, title: str, lead: str, hint: str
    ) -> None:
        super().__init__(title, lead, start=("task", 0))
        self.instance, self.board, self.hint = instance, board, hint
        self.givens: Highlights = {}  # labels that every task needs
        self.tasks: list[Sequence[Option]] = []

    def task(
        self,
        prompt: str,
        graph: Sequence[Part],
        plot: Sequence[Part],
        marks: Highlights,
        options: Sequence[Option],
        side: Side | None = None,
        hint: str = "",
    ) -> None:
        k, board = len(self.tasks), self.board
        self.tasks.append(options)

        def leading_to(moments: Sequence[Hashable]) -> dict[str, Any]:
            pairs = list(zip(options, moments, strict=True))
            return {
                "buttons": [Button(option.label, moment) for option, moment in pairs],
                "picks": {
                    board.scene.mark(key): to for option, to in pairs for key in option.clicks
                },
                "model": ("model", k),
            }

        answers = [("answer", k, n) for n in range(len(options))]
        first = [to if o.is_right else ("hint", k) for o, to in zip(options, answers, strict=True)]
        choosing, shown = leading_to(answers), ([*graph, *plot], self.givens | marks)
        self.add(("task", k), board, prompt, *shown, side=side, **leading_to(first))
        hinting = f"Hint: {hint or self.hint}"
        self.add(
            ("hint", k), board, hinting, *shown, side=side, is_right=False, grades=k, **choosing
        )
        for n, option in enumerate(options):
            self.add(
                ("answer", k, n),
                board,
                option.reason + " Try again." * (not option.is_right),
                [*graph, *(plot if option.plot is None else option.plot)],
                self.givens | option.marks,
                side=side,
                is_right=option.is_right,
                grades=k,
                **(
                    {"buttons": [Button("Go on", ("task", k + 1))]} if option.is_right else choosing
                ),
            )
        right = next(n for n, option in enumerate(options) if option.is_right)
        self.moments["model", k] = replace(self.moments["answer", k, right], is_right=None)

    def finish(
        self, text: str, parts: Sequence[Part], marks: Highlights, side: Side | None = None
    ) -> Drill:
        again = [Button("Another one", leave_for="another")]
        self.add(
            ("task", len(self.tasks)), self.board, text, parts, marks, side=side, buttons=again
        )
        return self

    def can_be_guessed(self) -> bool:
        """Whether always giving one answer, or the one in one position, would score too well."""
        right = [
            (n, o.label.split()[0])
            for options in self.tasks
            for n, o in enumerate(options)
            if o.is_right
        ]
        scores = Counter(habit for habits in right for habit in habits)
        return max(scores.values()) >= _MOST_FOR_ONE_ANSWER * len(self.tasks)
