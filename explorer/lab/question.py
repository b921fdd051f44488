"""A question about a graph: a few comparisons, joined by "and". It is parsed, and never run."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple

from explorer.lab.quantities import QUANTITIES
from explorer.text import Text, WordedError, parse_number, say, sentences, with_commas
from solver.lengths import LARGEST_TOTAL, Length, is_less

MAX_COMPARISONS = 8
# Each sign with the outcomes that it allows: less, equal and greater are −1, 0 and 1.
SIGNS = {"=": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
_SPELLINGS = {"==": "=", "≠": "!=", "≤": "<=", "≥": ">="}
_TURNED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_TOKEN = re.compile(r"[<>=!]=|[+-]?[0-9.]++(?:[eE][+-]?[0-9]++)?|\w++|\S")


class Comparison(NamedTuple):
    left: str
    sign: str
    right: str | Length  # a quantity, or a number

    def quantities(self) -> list[str]:
        return [side for side in (self.left, self.right) if isinstance(side, str)]

    def holds(self, value_of: Callable[[str], Length]) -> bool:
        """Lengths that differ only by rounding are equal."""
        left = value_of(self.left)
        right = value_of(self.right) if isinstance(self.right, str) else self.right
        return is_less(right, left) - is_less(left, right) in SIGNS[self.sign]


@dataclass(frozen=True)
class Question:
    """Without comparisons, every graph meets it."""

    comparisons: tuple[Comparison, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.comparisons)

    def __str__(self) -> str:
        return " and ".join(f"{left} {sign} {right}" for left, sign, right in self.comparisons)

    def quantities(self) -> list[str]:
        return list(dict.fromkeys(key for each in self.comparisons for key in each.quantities()))

    def holds(self, value_of: Callable[[str], Length]) -> bool:
        return all(comparison.holds(value_of) for comparison in self.comparisons)

    def about(self, kind: str) -> Question:
        """Without the comparisons that this kind of graph has no quantity for."""
        known = QUANTITIES[kind].keys()
        return Question(tuple(c for c in self.comparisons if known >= set(c.quantities())))


NO_QUESTION = Question()


class _Token(NamedTuple):
    text: str  # empty at the end
    place: int  # counted from 1

    def refused(self, expected: Text) -> WordedError:
        if not self.text:
            return WordedError(say("question-ends-early", expected=expected, place=self.place))
        given = f"{self.text!r:.40}"
        return WordedError(
            say("question-unexpected", expected=expected, place=self.place, given=given)
        )


def parse_question(text: str, kind: str) -> Question:
    """About graphs of one kind. Raises InputError, which names the place at fault."""
    if not text.strip():
        return NO_QUESTION
    tokens = _tokens(text)
    comparisons: list[Comparison] = []
    while len(comparisons) < MAX_COMPARISONS:
        comparisons.append(_comparison(tokens, kind))
        joint = next(tokens)
        if not joint.text:
            return Question(tuple(comparisons))
        if joint.text.lower() != "and":
            raise joint.refused(say("question-expects-and"))
    raise WordedError(say("question-too-long", most=MAX_COMPARISONS))


def _tokens(text: str) -> Iterator[_Token]:
    yield from (_Token(found[0], found.start() + 1) for found in _TOKEN.finditer(text))
    yield _Token("", len(text) + 1)


def _comparison(tokens: Iterator[_Token], kind: str) -> Comparison:
    left, between = _side(next(tokens), kind), next(tokens)
    sign = _SPELLINGS.get(between.text, between.text)
    if sign not in SIGNS:
        raise between.refused(say("question-expects-sign", signs=" ".join(SIGNS)))
    last = next(tokens)
    right = _side(last, kind)
    if isinstance(left, str):
        return Comparison(left, sign, right)
    if isinstance(right, str):
        return Comparison(right, _TURNED.get(sign, sign), left)
    raise last.refused(say("question-expects-quantity"))


def parse_side(text: str, kind: str) -> str | Length:
    return _side(_Token(text.strip(), 1), kind)


def _side(token: _Token, kind: str) -> str | Length:
    if token.text.isidentifier() and token.text.lower() != "and":
        return _quantity_named(token.text, kind)
    number = parse_number(token.text)
    if number is None or abs(number) > LARGEST_TOTAL:
        raise token.refused(say("question-expects-side"))
    return number


def _quantity_named(name: str, kind: str) -> str:
    known = QUANTITIES[kind]
    if name.lower() in known:
        return name.lower()
    near = get_close_matches(name[:40].lower(), known, 1, cutoff=0.7)
    raise WordedError(
        sentences(
            say("question-unknown", given=f"{name!r:.40}", kind=kind),
            say("question-near", name=near[0]) if near else None,
            say("question-known", names=with_commas(known)),
        )
    )
