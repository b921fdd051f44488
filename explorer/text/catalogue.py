"""Puts text into the words of one language."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from explorer.text.entries import BOLD, Entry, Slot, Span, Template, read_entries
from explorer.text.messages import Message, Series, Term, Text, Value, say
from solver.errors import InputError

LANGUAGES = Path(__file__).with_name("languages")
_PLAIN_BOLD = Term("")


class Run(NamedTuple):
    """A stretch of words, and the term that it belongs to, if any."""

    words: str
    term: Term | None = None


@cache
def _file(folder: str, subject: str, language: str) -> dict[str, Entry]:
    path = Path(folder, f"{subject}.ftl")
    return read_entries(path.read_text(encoding="utf-8"), language) if path.is_file() else {}


@lru_cache(maxsize=16)
def _reworded(source: str, language: str) -> dict[str, Entry]:
    return read_entries(source, language)


@dataclass(frozen=True)
class Catalogue:
    """Visitors share one process. So pass their catalogue on, and put it in each cache's key."""

    language: str
    folder: str  # of .ftl files, each read when it is first needed
    reworded: str = field(default="", repr=False)  # a teacher's entries, which come first

    def entries(self, subject: str) -> dict[str, Entry]:
        """English that stands in for another language keeps its own plurals."""
        is_english = self.folder == ENGLISH.folder
        return _file(self.folder, subject, ENGLISH.language if is_english else self.language)

    def entry(self, id: str) -> Entry:
        """What a translation lacks is said in English."""
        if self.reworded and (own := _reworded(self.reworded, self.language).get(id)):
            return own
        subject = id.partition("-")[0]
        return self.entries(subject).get(id) or ENGLISH.entries(subject)[id]

    def say(self, id: str, /, **values: Value) -> str:
        return self.text(Message(id, values))

    def text(self, text: Value) -> str:
        """A single line break in an entry counts as a space, and an empty line stays."""
        if isinstance(text, str):
            return text
        pieces: list[str | Run] = []
        self._add(pieces, text, False)
        return "".join([piece if isinstance(piece, str) else piece.words for piece in pieces])

    def lines(self, text: Text) -> str:
        """With the entry's own line breaks, as code needs them."""
        return "".join([run.words for run in self.runs(text, keeps_lines=True)])

    def runs(self, text: Value, *, keeps_lines: bool = False) -> list[Run]:
        """Plain words and terms in turn."""
        pieces: list[str | Run] = []
        self._add(pieces, text, keeps_lines)
        runs, plain = [], ""
        for piece in pieces:
            if isinstance(piece, str):
                plain += piece
            else:
                runs += [Run(plain), piece] if plain else [piece]
                plain = ""
        return [*runs, Run(plain)] if plain else runs

    def _add(self, pieces: list[str | Run], text: Value, keeps_lines: bool) -> None:
        """A long lesson comes here ten thousand times, so the usual cases are first."""
        if isinstance(text, Term):
            pieces.append(Run(self.text(text.text), text))
        elif isinstance(text, Message):
            values = text.values
            for piece in self.template(text, keeps_lines):
                if isinstance(piece, str):
                    pieces.append(piece)
                elif isinstance(piece, Slot):
                    self._add(pieces, values[piece.name], keeps_lines)
                else:
                    pieces.append(self._span(piece, text))
        elif isinstance(text, Series):
            for item in self._joined(text):
                self._add(pieces, item, keeps_lines)
        else:
            pieces.append(str(text))

    def template(self, message: Message, keeps_lines: bool = False) -> Template:
        entry = self.entry(message.id)
        deciding = tuple([_as_selector(message[name]) for name in entry.deciding])
        return entry.template(deciding, keeps_lines)

    def _span(self, span: Span, message: Message) -> Run:
        inside = (p if isinstance(p, str) else self.text(message[p.name]) for p in span.inside)
        return Run("".join(inside), _PLAIN_BOLD if span.name == BOLD else message[span.name])

    def _joined(self, series: Series) -> list[Text]:
        items = list(series.items)
        if series.more:
            items.append(say("list-more", count=series.more))
        if series.joint == "none":
            return items
        between = say("list-space") if series.joint == "sentence" else say("list-comma")
        joined = [piece for item in items for piece in (between, item)][1:]
        if series.joint == "and" and len(items) > 1:
            joined[-2] = say("list-and")
        return joined


def _as_selector(value: Value) -> str | int:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str | int) else ""  # which chooses the default variant


ENGLISH = Catalogue("en", str(LANGUAGES / "en"))


@cache
def shipped_languages() -> list[str]:
    return sorted(path.name for path in LANGUAGES.iterdir() if path.is_dir())


def shipped_catalogue(language: str) -> Catalogue:
    """In a language that we do not have, it is English until a teacher rewords it."""
    folder = language if language in shipped_languages() else ENGLISH.language
    return Catalogue(language, str(LANGUAGES / folder))


class WordedError(InputError):
    """Bad input that the page explains in the visitor's language. Printed, it is English."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return ENGLISH.text(self.text)


def cause_of(error: Exception) -> Text:
    """The solver's errors have only their English."""
    return error.text if isinstance(error, WordedError) else str(error)
