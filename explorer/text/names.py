"""Names as people read them."""

from __future__ import annotations

import re

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_RIGHT_TO_LEFT = re.compile(
    "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff"
    "\u200f\u202a-\u202e\u2066-\u2069]"
)
_ISOLATES = re.compile("[\u2066-\u2069]")


def printable(text: object) -> str:
    """One line, without the control characters that XML and terminals would act on."""
    return _UNPRINTABLE.sub(lambda match: " " if match[0].isspace() else "\ufffd", str(text))


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def isolated(name: str) -> str:
    """A name in Arabic or Hebrew would otherwise turn the numbers and signs around it."""
    return f"\u2068{without_isolates(name)}\u2069" if _RIGHT_TO_LEFT.search(name) else name


def without_isolates(text: str) -> str:
    """For output that programs may read."""
    return _ISOLATES.sub("", text)
