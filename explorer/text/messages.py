"""What there is to say, before it is put into a language.

Lessons, scenes and pages hold `Text`. Only a `Catalogue` turns it into words, at the last moment.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias


class Message:
    """The id of an entry in the catalogue, and the values that it is about."""

    __slots__ = ("id", "values")

    def __init__(self, id: str, values: dict[str, Value]) -> None:
        self.id, self.values = id, values

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.id, self.values) == (other.id, other.values)

    def __hash__(self) -> int:
        return hash((self.id, frozenset(self.values.items())))

    def __repr__(self) -> str:
        return f"say({self.id!r}, **{self.values!r})"


class Term(NamedTuple):
    """Words that light up together with their marks. Pointing at them also `shows` states.

    A term without text of its own takes the words that its entry puts in <name>…</name>.
    """

    text: Text
    marks: tuple[int, ...] = ()
    colour: str = ""  # a role in the palette
    shows: tuple[tuple[int, int], ...] = ()


@dataclass(frozen=True)
class Series:
    """Items in a row. Each language has its own commas, its "and", and its space."""

    items: tuple[Text, ...]
    joint: Literal["and", "comma", "sentence", "none"]
    more: int = 0  # items that are only counted


# A plain string is the same in every language: a name, a number, a formula, or a user's own text.
Text: TypeAlias = str | Message | Term | Series
Value: TypeAlias = Text | int


def say(id: str, /, **values: Value) -> Message:
    """The entry `id`, in the file that is named by the id's first word.

    Pass lengths as ready strings, and counts as integers. True and False select [yes] and [no].
    """
    return Message(id, values)


def listed(items: Iterable[Text], most: int = 6) -> Series:
    """As in "A, B and C". Of more than `most` items, the last ones are only counted."""
    every = tuple(items)
    shown = every if len(every) <= most else every[: most - 1]
    return Series(shown, "and", more=len(every) - len(shown))


def with_commas(items: Iterable[Text]) -> Series:
    return Series(tuple(items), "comma")


def sentences(*each: Text | None) -> Series:
    """Whole sentences, one after another. Empty ones are left out."""
    return Series(tuple(sentence for sentence in each if sentence), "sentence")


def parts_of(text: Value) -> Iterator[Value]:
    """The text itself, and all that it holds."""
    yield text
    if isinstance(text, Message):
        for value in text.values.values():
            yield from parts_of(value)
    elif isinstance(text, Series):
        for item in text.items:
            yield from parts_of(item)
    elif isinstance(text, Term):
        yield from parts_of(text.text)


def marks_named(text: Value) -> list[int]:
    """Those of its terms."""
    if isinstance(text, Term):
        return list(text.marks)
    if isinstance(text, str | int):
        return []
    inner = text.values.values() if isinstance(text, Message) else text.items
    return [mark for value in inner if type(value) is not str for mark in marks_named(value)]
