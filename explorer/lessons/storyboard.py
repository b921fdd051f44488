"""Collects the frames of a lesson."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from explorer.drawing.scene import Highlights, Part, Scene, Shot
from explorer.lessons.lesson import Aside, Frame, Idea, Lesson, LessonChapter, Side, Subject
from explorer.text import Term, Text, marks_named


class Reached(Exception):
    """The one step that was wanted has been written."""


class Storyboard:
    """States set in the scene last, and highlights hold for one frame."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self.chapters: list[LessonChapter] = []
        self.frames: list[Frame] = []
        self.until: Subject | None = None  # the last step that is wanted
        self._seen: set[Hashable] = set()

    def chapter(self, title: Text, row: int | None = None) -> None:
        self.chapters.append(LessonChapter(title, len(self.frames), row))

    def is_first(self, idea: Hashable) -> bool:
        """True once for each idea, which is how key steps are chosen."""
        is_new = idea not in self._seen
        self._seen.add(idea)
        return is_new

    def term(
        self,
        text: Text,
        keys: Iterable[Hashable] = (),
        colour: str = "",
        shows: Highlights | None = None,
    ) -> Term:
        """A value for a message. It lights up with these marks, whose labels are sure to show."""
        mark = self.scene.mark
        shown = tuple((mark(key), state) for key, state in shows.items()) if shows else ()
        return Term(text, tuple(map(mark, keys)), colour, shown)

    def span(
        self, keys: Iterable[Hashable], colour: str = "", shows: Highlights | None = None
    ) -> Term:
        """A term whose words stand in the entry itself, as in <roof>the roof</roof>."""
        return self.term("", keys, colour, shows)

    def shot(self, text: Text, parts: Iterable[Part], highlights: Highlights) -> Shot:
        return self.scene.shot(parts, highlights, marks_named(text))

    def aside(
        self,
        idea: Idea,
        statement: Text,
        title: Text,
        text: Text,
        parts: Sequence[Part] = (),
        highlights: Highlights | None = None,
    ) -> Aside:
        shot = self.shot(text, parts, highlights or {}) if parts else None
        return Aside(idea, statement, title, text, shot)

    def step(
        self,
        line: int,
        text: Text,
        parts: Iterable[Part],
        highlights: Highlights | None = None,
        why: Iterable[Aside | None] = (),
        **more: Any,
    ) -> None:
        """`more` are further fields of the Frame."""
        if self.frames and self.frames[-1].subject == self.until:
            raise Reached
        asides = tuple(filter(None, why))
        shot = self.shot(text, parts, highlights or {})
        self.frames.append(
            Frame(text, shot, self.scene.take_changes(), line, asides=asides, **more)
        )

    def still(
        self,
        text: Text,
        parts: Iterable[Part],
        highlights: Highlights | None = None,
        side: Side | None = None,
    ) -> int:
        """A step without a close-up, for a figure that must hold still. Returns its number."""
        self.step(0, text, parts, highlights, side=side)
        self.hold_still()
        return len(self.frames) - 1

    def hold_still(self) -> None:
        """The last step shows its whole picture, and no close-up."""
        self.frames[-1] = replace(self.frames[-1], shot=self.frames[-1].shot._replace(focus=None))

    def figures(self, title: Text) -> Lesson:
        """Stills, as a lesson without chapters or pseudocode."""
        return Lesson(title, "", self.scene, self.frames, [LessonChapter("", 0)])
