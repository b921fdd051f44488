"""What is wrong in a course's files, and where."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from typing import NamedTuple

from explorer.text import Text, WordedError, cause_of, say
from explorer.text.messages import Series
from solver.errors import InputError

_MOST_TOLD = 10


class FileLine(NamedTuple):
    file: str
    line: int

    def told(self, text: Text) -> Text:
        return say("adapt-at", file=self.file, line=self.line, what=text)


class Mistakes:
    """All are collected, so that a teacher who drops a page hears of each link to it at once."""

    def __init__(self) -> None:
        self.found: list[Text] = []
        self.notices: list[Text] = []

    def add(self, spot: FileLine, text: Text) -> None:
        if (told := spot.told(text)) not in self.found[-_MOST_TOLD:]:
            self.found.append(told)

    def notice(self, spot: FileLine, text: Text) -> None:
        self.notices.append(spot.told(text))

    @contextmanager
    def at(self, spot: FileLine) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add(spot, cause_of(error))

    def raise_any(self) -> None:
        if self.found:
            rest = len(self.found) - _MOST_TOLD
            more = [say("adapt-more-mistakes", count=rest)] if rest > 0 else []
            raise WordedError(_in_lines(*self.found[:_MOST_TOLD], *more))


def _in_lines(*texts: Text) -> Text:
    return Series(tuple(piece for text in texts for piece in ("\n", text))[1:], "none")


def suggestion(name: str, known: Iterable[str]) -> Text | None:
    close = get_close_matches(name[:100], list(known), 1, 0.8)
    return say("adapt-did-you-mean", name=close[0]) if close else None
