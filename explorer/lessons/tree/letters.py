"""The paper's Greek letters. A shortcut makes a left tail, a cycle and a right tail."""

from __future__ import annotations

from typing import NamedTuple

from solver.events import FunctionName


class Kind(NamedTuple):
    """Of trip. {first} and {last} are the ends of the path."""

    brief: str
    in_full: str
    trend: str  # as the shortcut's right end moves right, over the survivors
    cause: str  # what that move does


FALLS, RISES, IS_LEVEL = "never gets longer", "never gets shorter", "stays level"
_SAVES = "saves more walking than it costs"
KINDS: dict[FunctionName, Kind] = {
    "α": Kind("from {first} to {last}", "from {first} to {last}", FALLS, _SAVES),
    "γ": Kind(
        "from the cycle or right tail to {last}",
        "to {last}, from a pole inside the cycle or in the right tail",
        FALLS,
        _SAVES,
    ),
    "β": Kind(
        "from {first} into the cycle",
        "from {first} to a pole inside the cycle",
        RISES,
        "adds walking back, and poles",
    ),
    "δ": Kind(
        "within the cycle",
        "between two poles inside the cycle",
        RISES,
        "lengthens the cycle, and adds poles",
    ),
    "λ": Kind(
        "from {first} into the left tail",
        "from {first} to a pole in the left tail",
        IS_LEVEL,
        "changes nothing there",
    ),
}
_ENDS = {"first": "the path's left end", "last": "the path's right end"}
GLOSSARY: dict[str, str] = {
    "Δ": "the diameter with this shortcut, which is the longest of the five kinds of trip.",
    **{
        str(
            letter
        ): f"the longest trip {kind.in_full.format(**_ENDS)}. As the shortcut's right end "
        f"moves right, it {kind.trend}."
        for letter, kind in KINDS.items()
    },
}
