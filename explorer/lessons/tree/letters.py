"""The paper's Greek letters. A shortcut makes a left tail, a cycle and a right tail."""

from __future__ import annotations

from typing import NamedTuple

from explorer.drawing.charts import TRENDS
from explorer.text import Text, say, sentences
from solver.events import FunctionName


class Kind(NamedTuple):
    """Of trip. {first} and {last} are the ends of the path."""

    name: str  # for the catalogue's selectors
    in_full: str
    trend: str  # as the shortcut's right end moves right, over the survivors
    cause: str  # what that move does


FALLS, RISES, IS_LEVEL = "never gets longer", "never gets shorter", "stays level"
_SAVES = "saves more walking than it costs"
KINDS: dict[FunctionName, Kind] = {
    "α": Kind("alpha", "from {first} to {last}", FALLS, _SAVES),
    "γ": Kind(
        "gamma",
        "to {last}, from a pole inside the cycle or in the right tail",
        FALLS,
        _SAVES,
    ),
    "β": Kind(
        "beta",
        "from {first} to a pole inside the cycle",
        RISES,
        "adds walking back, and poles",
    ),
    "δ": Kind(
        "delta",
        "between two poles inside the cycle",
        RISES,
        "lengthens the cycle, and adds poles",
    ),
    "λ": Kind(
        "lambda",
        "from {first} to a pole in the left tail",
        IS_LEVEL,
        "changes nothing there",
    ),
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
