"""Single numbers, printed and typed."""

from __future__ import annotations

import math
import re

from solver.lengths import Length


def number(value: Length, digits: int = 4) -> str:
    """Integers in full; floats to `digits` significant digits, but never short of their units."""
    if isinstance(value, int):
        return str(value)
    if value == 0 or not 1e-4 <= abs(value) < 1e12:
        return f"{float(value):.{digits}g}"
    decimals = digits - 1 - math.floor(math.log10(abs(value)))
    return f"{value:.{decimals}f}".rstrip("0").rstrip(".") if decimals > 0 else f"{value:.0f}"


def precise(value: Length) -> str:
    """For answers."""
    return number(value, 6)


def distinct(before: Length, after: Length, least_digits: int = 6) -> tuple[str, str]:
    """Two different answers, with enough digits to show it."""
    shown = ((number(before, digits), number(after, digits)) for digits in range(least_digits, 18))
    return next((pair for pair in shown if pair[0] != pair[1]), (str(before), str(after)))


def parse_number(text: str) -> Length | None:
    """An integer stays exact. None if the text is no plain number."""
    text = text.strip()
    if re.fullmatch(r"[+-]?[0-9]{1,400}", text):
        return int(text)
    plain = re.fullmatch(
        r"[+-]?(([0-9]++\.?[0-9]*+|\.[0-9]++)(e[+-]?[0-9]++)?|inf)", text, re.I | re.A
    )
    return float(text) if plain else None
