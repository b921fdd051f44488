"""The paper's Greek letters. A shortcut makes a left tail, a cycle and a right tail."""

from __future__ import annotations

from typing import NamedTuple

from explorer.drawing.charts import TRENDS
from explorer.text import Text, say, sentences
from solver.events import FunctionName


class TripKind(NamedTuple):
    name: str  # for the catalogue's selectors


KINDS: dict[FunctionName, TripKind] = {
    "α": TripKind("alpha"),
    "γ": TripKind("gamma"),
    "β": TripKind("beta"),
    "δ": TripKind("delta"),
    "λ": TripKind("lambda"),
}
LONGEST_TRIP = say("path-longest-trip")


def trend_of(letter: FunctionName) -> str:
    """Over the survivors, as the shortcut's right end moves right: falling, rising or level."""
    return next(name for name, trend in TRENDS.items() if letter in trend.functions)


GLOSSARY: dict[str, Text] = {"Δ": say("letter-diameter")} | {
    letter: sentences(
        say("letter-kind", kind=kind.name), say("letter-trend", trend=trend_of(letter))
    )
    for letter, kind in KINDS.items()
}
