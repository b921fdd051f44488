"""Collects the frames of a lesson."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from explorer.drawing.scene import Highlights, Part, Scene, Shot
from explorer.lessons.lesson import Aside, Chapter, Frame, Idea, Lesson, Side, Term, Words

_BREAK = "\x00"  # no name holds a control character


class Storyboard:
    """States set in the scene last, and highlights hold for one frame."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self.chapters: list[Chapter] = []
        self.frames: list[Frame] = []
        self._terms: list[Term] = []
        self._seen: set[Hashable] = set()

    def chapter(self, title: str, row: int | None = None) -> None:
        self.chapters.append(Chapter(title, len(self.frames), row))

    def is_first(self, idea: Hashable) -> bool:
        """True once for each idea, which is how key steps are chosen."""
        is_new = idea not in self._seen
        self._seen.add(idea)
        return is_new

    def make_term(
        self,
        text: str,
        keys: Iterable[Hashable] = (),
        colour: str = "",
        shows: Highlights | None = None,
    ) -> Term:
        mark = self.scene.mark
        shown = tuple((mark(key), state) for key, state in (shows or {}).items())
        return Term(text, tuple(map(mark, keys)), colour, shown)

    def term(
        self,
        text: str,
        keys: Iterable[Hashable] = (),
        colour: str = "",
        shows: Highlights | None = None,
    ) -> str:
        """A term, to be put into the text of a step or an aside. Its labels are sure to show."""
        self._terms.append(self.make_term(text, keys, colour, shows))
        return f"{_BREAK}{len(self._terms) - 1}{_BREAK}"

    def words(self, text: str) -> Words:
        pieces = enumerate(text.split(_BREAK))
        return tuple(self._terms[int(piece)] if k % 2 else piece for k, piece in pieces if piece)

    def _shot(self, words: Words, parts: Iterable[Part], highlights: Highlights) -> Shot:
        named = (mark for word in words if isinstance(word, Term) for mark in word.marks)
        return self.scene.shot(parts, highlights, named)

    def aside(
        self,
        idea: Idea,
        title: str,
        text: str,
        parts: Sequence[Part] = (),
        highlights: Highlights | None = None,
    ) -> Aside:
        words = self.words(text)
        return Aside(
            idea, title, words, self._shot(words, parts, highlights or {}) if parts else None
        )

    def step(
        self,
        line: int,
        text: str,
        parts: Iterable[Part],
        highlights: Highlights | None = None,
        why: Iterable[Aside | None] = (),
        **more: Any,
    ) -> None:
        """`more` are further fields of the Frame."""
        words, asides = self.words(text), tuple(filter(None, why))
        shot = self._shot(words, parts, highlights or {})
        self.frames.append(
            Frame(words, shot, self.scene.take_changes(), line, asides=asides, **more)
        )

    def still(
        self,
        text: str,
        parts: Iterable[Part],
        highlights: Highlights | None = None,
        side: Side | None = None,
    ) -> int:
        """A step without a close-up, for a figure that must hold still. Returns its number."""
        self.step(0, text, parts, highlights, side=side)
        self.frames[-1] = replace(self.frames[-1], shot=self.frames[-1].shot._replace(focus=None))
        return len(self.frames) - 1

    def figures(self, title: str) -> Lesson:
        """Stills, as a lesson without chapters or pseudocode."""
        return Lesson(title, "", self.scene, self.frames, [Chapter("", 0)])
