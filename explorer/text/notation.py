"""How one lesson prints its lengths, so that what it prints is true as printed."""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import cast

from solver.lengths import Length

_MOST_EXTRA_DIGITS = 16


class Notation:
    """All floats are rounded at the same decimal place, and integers never.

    >>> show = Notation([2.5, 10 / 3, 7])
    >>> show(10 / 3), show.sum([10 / 3, 2.5]), show.sum([10 / 3, 10 / 3])
    ('3.33', '3.33 + 2.5 = 5.83', '3.33 + 3.33 ≈ 6.67')
    >>> show.ordered(3.334, 3.331, differ=True)
    ['3.334', '3.331']
    """

    def __init__(self, lengths: Iterable[Length]) -> None:
        positive = [length for length in lengths if length] or [1]
        usual = max(0, 2 - _exponent(statistics.median_low(positive)))
        # Lengths that were typed with a few more decimals keep them.
        typed = (d for d in range(usual, usual + 3) if all(round(x, d) == x for x in positive))
        self._decimals = next(typed, usual)

    def __call__(self, value: Length) -> str:
        if isinstance(value, int):
            return str(value)
        return self._rounded(value, 0) or f"{float(value):.2g}"

    def _rounded(self, value: Length, extra: int) -> str:
        """Empty if nothing of the value would be left."""
        if _is_exact(value):
            whole = math.floor(value)
            return str(whole) if whole == value else f"{whole}.5"
        value, decimals = float(value), self._decimals + extra
        digits = _exponent(value) + 1 + decimals if value else 0
        if digits < 1:
            return "" if value else "0"
        if not 1e-4 <= value < 1e12 or digits > 12 + extra:
            return f"{value:.{min(digits, 12 + extra)}g}"
        text = f"{value:.{decimals}f}"
        return text.rstrip("0").rstrip(".") if decimals else text

    def sum(self, terms: Sequence[Length]) -> str:
        """With ≈ where the rounded terms miss the rounded total."""
        printed, result = list(map(self, terms)), self(sum(terms))
        exact = all(isinstance(term, int) for term in terms)
        sign = "=" if exact or sum(map(as_printed, printed)) == as_printed(result) else "≈"
        return f"{' + '.join(printed)} {sign} {result}"

    def deciding(self, values: Sequence[Length], agrees: Callable[..., bool]) -> list[str]:
        """With the fewest digits from which a reader reaches the solver's verdict.

        A length that the solver took for rounding noise may have to show as 0.
        """
        if all(map(_is_exact, values)):
            return list(map(self, values))
        extras = range(_MOST_EXTRA_DIGITS + 1)
        for vanishes in False, True:
            for extra in extras:
                printed = [self._rounded(value, extra) or "0" * vanishes for value in values]
                if all(printed) and agrees(*map(as_printed, printed)):
                    return printed
        # Beside a huge length, the solver's margin can be wider than the lesson's last digit.
        for digits in range(12, 2, -1):
            place = digits - 1 - _exponent(max(values))
            printed = [f"{round(float(value), place):.{digits}g}" for value in values]
            if agrees(*map(as_printed, printed)):
                return printed
        return list(map(self, values))

    def ordered(self, larger: Length, smaller: Length, *, differ: bool) -> list[str]:
        """The first shows as more than the second if they `differ`, and else as no more."""
        return self.deciding([larger, smaller], lambda a, b: (a > b) == differ)


def half_of(length: Length) -> Length:
    """Exact, however large an integer is."""
    return cast(Length, Fraction(length, 2)) if isinstance(length, int) else length / 2


def _is_exact(value: Length) -> bool:
    """An integer, or half of one, is printed in full."""
    return isinstance(value, int) or (isinstance(value, Fraction) and value.denominator <= 2)


def _exponent(value: Length) -> int:
    return math.floor(math.log10(value))


def as_printed(text: str) -> int | Fraction:
    """The exact value that a reader takes a printed length for."""
    return int(text) if text.isdecimal() else Fraction(Decimal(text))
