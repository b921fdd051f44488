"""What counts as a length, and how lengths are compared.

Integers and fractions stay exact. As soon as a float takes part, two sums count as equal when
they differ by no more than rounding does.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from numbers import Integral, Rational, Real
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from solver.errors import InputError

Length: TypeAlias = float  # int and Fraction too
LengthArray: TypeAlias = NDArray[Any]  # int64, float64, or Python numbers where those would round
Indices: TypeAlias = NDArray[np.intp]  # numbers of vertices

RELATIVE_TOLERANCE = 1e-12
INT64_HEADROOM = 2**59  # a dozen such numbers add up without overflow
LARGEST_TOTAL = 1e300  # leaves the same room below the largest float
_INTEGERS, _FLOATS = {int, np.int32, np.int64}, {float, np.float32, np.float64}


def as_length(value: Any, place: str, *, infinite: bool = False) -> Length:
    """`value` as a plain Python number, or an InputError that names `place`."""
    if value is np.ma.masked and infinite:
        return math.inf
    if isinstance(value, bool | np.timedelta64) or not isinstance(value, Real | Decimal):
        raise InputError(f"The length of {place} is {value!r:.60}, which is not a number.")
    length: Any = value
    if isinstance(value, Rational):
        length = int(value) if isinstance(value, Integral) else value
        too_large = abs(length) > LARGEST_TOTAL
    else:
        length = math.nan if isinstance(value, Decimal) and value.is_nan() else float(value)
        too_large = length == math.inf and value != math.inf  # it must not pass as "forbidden"
    if too_large:
        raise InputError(f"The length of {place} has more than 300 digits.")
    if length != length:
        raise InputError(f"The length of {place} is NaN, which is not a number.")
    if length < 0:
        raise InputError(f"The length of {place} is negative: {length}.")
    if length == math.inf and not infinite:
        raise InputError(f"The length of {place} is infinite.")
    return length


def as_length_array(
    values: list[Any], place: Callable[[int], str], *, infinite: bool = False
) -> LengthArray:
    """Check many lengths at once. `place(k)` names the k-th, should it be at fault."""
    kinds = set(map(type, values))
    with suppress(OverflowError):
        if kinds <= _INTEGERS:
            array = np.array(values, dtype=np.int64)
            if array.max(initial=0) < INT64_HEADROOM:
                return checked(array, place, infinite=infinite)
        elif kinds <= _INTEGERS | _FLOATS and any(
            type(value) in _FLOATS and value != math.inf for value in values
        ):
            return checked(np.array(values, dtype=np.float64), place, infinite=infinite)
    lengths: list[Length] = []
    try:
        lengths.extend(as_length(value, "", infinite=infinite) for value in values)
    except InputError:  # naming the place costs as much as the names are long
        as_length(values[len(lengths)], place(len(lengths)), infinite=infinite)
    return _narrowest(lengths)


def checked(array: LengthArray, place: Callable[[int], str], *, infinite: bool) -> LengthArray:
    """The same numeric array, unless an entry is no length."""
    valid = array >= 0 if infinite else (array >= 0) & (array < math.inf)
    if not valid.all():
        k = int(valid.argmin())
        as_length(array.item(k), place(k), infinite=infinite)
    return array


def _narrowest(lengths: list[Length]) -> LengthArray:
    # Infinity only says "forbidden", so it must not turn exact lengths into floats.
    if any(type(length) is float and length != math.inf for length in lengths):
        return np.array(lengths, dtype=np.float64)
    small = all(type(length) is int and length < INT64_HEADROOM for length in lengths)
    return np.array(lengths, dtype=np.int64 if small else object)


def longer(a: Length, b: Length) -> Length:
    """max(a, b), but as a float if b may be the larger only because a was rounded.

    >>> longer(1e16, 10**16 + 1), longer(6.5, 7)
    (1e+16, 7)
    """
    is_in_doubt = isinstance(a, float) and a < b and not is_less(a, b)
    return float(b) if is_in_doubt else max(a, b)


def is_less(a: Length, b: Length) -> bool:
    """a < b, by more than rounding."""
    if a < b and (isinstance(a, float) or isinstance(b, float)):
        return a / (1 - RELATIVE_TOLERANCE) < b
    return a < b
