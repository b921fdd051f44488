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
from explorer.text import Message, Text, say, sentences
from solver.events import Decision, Discarded, Popped, Pushed

_MOST_FOR_ONE_ANSWER = 0.6


class Option(NamedTuple):
    label: Text
    clicks: Sequence[Hashable]  # the marks that give this answer
    is_right: bool
    reason: Text
    marks: Highlights
    plot: Sequence[Part] | None = None  # in place of the task's

    @property
    def kind(self) -> Text:
        """What pushing one pole has in common with pushing another."""
        return self.label.id if isinstance(self.label, Message) else self.label


class Contender(NamedTuple):
    """The new pole or shortcut, or the one on top of the stack."""

    name: str
    clicks: Sequence[Hashable]
    verdict: Text  # on whether the other one dominates it


def stack_moves(move: Decision, new: Contender, top: Contender, marks: Highlights) -> list[Option]:
    """Push, pop and discard."""
    pushes, pops, discards = (isinstance(move, kind) for kind in (Pushed, Popped, Discarded))
    if pushes:
        on_pushing: Text = sentences(top.verdict, new.verdict)
    else:
        on_pushing = top.verdict if pops else new.verdict
    return [
        Option(say("stack-push", new=new.name), (), pushes, on_pushing, marks),
        Option(say("stack-pop", top=top.name), top.clicks, pops, top.verdict, marks),
        Option(say("stack-discard", new=new.name), new.clicks, discards, new.verdict, marks),
    ]


class Drill(Script):
    """Its moments are ("task", k), ("hint", k), ("answer", k, option) and ("model", k).

    A first wrong answer gets only the hint, and a second its reason.
    """

    def __init__(
        self, instance: Instance, board: Storyboard, title: Text, lead: Text, hint: Text
    ) -> None:
        super().__init__(title, lead, start=("task", 0))
        self.instance, self.board, self.hint = instance, board, hint
        self.givens: Highlights = {}  # labels that every task needs, or must do without
        self.tasks: list[Sequence[Option]] = []

    def task(
        self,
        prompt: Text,
        graph: Sequence[Part],
        plot: Sequence[Part],
        marks: Highlights,
        options: Sequence[Option],
        side: Side | None = None,
        hint: Text = "",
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
        hinting = say("drill-hint", hint=hint or self.hint)
        self.add(
            ("hint", k), board, hinting, *shown, side=side, is_right=False, grades=k, **choosing
        )
        going_on: dict[str, Any] = {"buttons": [Button(say("drill-go-on"), ("task", k + 1))]}
        for n, option in enumerate(options):
            if option.is_right:
                text, onward = option.reason, going_on
            else:
                text, onward = sentences(option.reason, say("drill-try-again")), choosing
            self.add(
                ("answer", k, n),
                board,
                text,
                [*graph, *(plot if option.plot is None else option.plot)],
                self.givens | option.marks,
                side=side,
                is_right=option.is_right,
                grades=k,
                **onward,
            )
        right = next(n for n, option in enumerate(options) if option.is_right)
        self.moments["model", k] = replace(self.moments["answer", k, right], is_right=None)

    def finish(
        self, text: Text, parts: Sequence[Part], marks: Highlights, side: Side | None = None
    ) -> Drill:
        again = [Button(say("drill-another"), leave_for="another")]
        self.add(
            ("task", len(self.tasks)), self.board, text, parts, marks, side=side, buttons=again
        )
        return self

    def can_be_guessed(self) -> bool:
        """Whether always giving one answer, or the one in one position, would score too well."""
        scores = Counter[Hashable]()
        for options in self.tasks:
            for position, option in enumerate(options):
                if option.is_right:
                    scores.update([position, option.kind])
        return max(scores.values()) >= _MOST_FOR_ONE_ANSWER * len(self.tasks)
