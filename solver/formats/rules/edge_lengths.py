"""Which column or attribute holds the lengths of the edges, and what they are."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import compress, count, islice, starmap
from operator import eq
from typing import Any

from solver.errors import InputError
from solver.formats.rules.draft import Draft
from solver.formats.rules.numerals import WITH_UNIT, NumberReader, is_quantity
from solver.formats.rules.options import Refusal
from solver.formats.rules.vocabulary import (
    NEVER_A_LENGTH,
    ROW_NUMBER_NAMES,
    length_names,
    measure_names,
    words,
)
from solver.formats.rules.wording import counted, quote, quote_all
from solver.lengths import Length, as_length

LARGEST_LENGTH = 1e300  # leaves room to add up a path
SAMPLE = 1000


def length_choices(draft: Draft) -> list[str]:
    """The columns that a user could take lengths from."""
    return [
        name
        for name, column in draft.columns.items()
        if words(name) not in (("id",), ("key",), ())
        and (column or is_quantity(draft.defaults.get(name)))
        and all(map(is_quantity, islice(column.values(), SAMPLE)))
    ]


def default_column(draft: Draft) -> str | None:
    if draft.length_column:
        return draft.length_column
    named = length_names(draft.columns)
    filled = [name for name in named if draft.columns[name] or name in draft.defaults]
    # Gephi gives every edge the weight 1, also beside a column of real lengths.
    telling = [name for name in filled if not _is_all_ones(draft.columns[name])]
    return next(iter(telling or filled or named), None)


def measured_columns(draft: Draft) -> list[str]:
    """Those with a unit of length or time in the name or the cells, and a number for most edges."""
    column_called = {}
    for name in _mostly_numbers(draft):
        if 2 * len(draft.columns[name]) <= len(draft.edges):
            continue
        with_unit = WITH_UNIT.fullmatch(str(next(iter(draft.columns[name].values()))))
        column_called[f"{name} ({with_unit[3]})" if with_unit and with_unit[3] else name] = name
    return [column_called[name] for name in measure_names(column_called)]


def unplaced_columns(draft: Draft) -> list[str]:
    """Those with numbers that may or may not be lengths. It matters unless they are all 1."""
    return [
        name
        for name in _mostly_numbers(draft)
        if words(name) not in ROW_NUMBER_NAMES
        and NEVER_A_LENGTH.isdisjoint(words(name))
        and not _is_all_ones(draft.columns[name])
    ]


def _mostly_numbers(draft: Draft) -> Iterator[str]:
    for name, column in draft.columns.items():
        values = list(islice(column.values(), SAMPLE))
        if values and 2 * sum(map(is_quantity, values)) >= len(values):
            yield name


def _is_all_ones(column: dict[int, Any]) -> bool:
    return all(value in (1, "1", "1.0") for value in column.values())


def usable(draft: Draft, names: list[str]) -> list[str]:
    """Those of the columns that give each edge a length, so that they can be advised."""

    def is_usable(name: str) -> bool:
        values = draft.columns[name].values()
        is_complete = len(values) == len(draft.edges) or name in draft.defaults
        return is_complete and not any(str(value).startswith(("-", "−")) for value in values)

    return list(filter(is_usable, names))


def chosen_column(draft: Draft, choice: str) -> str | None:
    if choice in draft.columns or not draft.edges:
        return choice if draft.edges else None
    for wanted in (words(choice), ("column", choice.strip())):
        alike = [name for name in draft.columns if words(name) == wanted]
        if len(alike) == 1:
            return alike[0]
    if draft.length_column and choice.lower() in ("weight", "length"):
        return draft.length_column
    present = f"They have {quote_all(draft.columns)}." if draft.columns else "They have none."
    raise InputError(f"The edges have no column or attribute {quote(choice)} (--weight). {present}")


def read_lengths(draft: Draft, name: str, numbers: NumberReader) -> list[Length]:
    """The length of every edge, from the column `name`."""
    column = draft.columns[name]
    loops = set(compress(count(), starmap(eq, draft.edges)))  # they need no length
    if loops:
        column = {k: value for k, value in column.items() if k not in loops}
    is_complete = len(column) + len(loops) == len(draft.edges)
    edges = () if is_complete else range(len(draft.edges))
    lacking = [k for k in edges if k not in column and k not in loops]
    if lacking and name not in draft.defaults:
        what = "length" if name == draft.length_column else quote(name)
        most_have_one = 2 * len(lacking) < len(draft.edges)
        raise Refusal(
            f"The {draft.describe_edge(lacking[0])} has no {what} ({len(lacking):,} of "
            f"{counted(len(draft.edges), 'edge')} without). Fill it in.",
            *([] if most_have_one else [{"unweighted": True}]),
        )
    if lacking:
        numbers.notices.append(
            f"The default {quote(name)} of {draft.defaults[name]} applies to "
            f"{counted(len(lacking), 'edge')}, first the {draft.describe_edge(lacking[0])}."
        )
        column = column | dict.fromkeys(lacking, draft.defaults[name])
    indices = list(column)
    values = numbers.read(
        list(column.values()), lambda k: f"length of the {draft.describe_edge(indices[k])}"
    )
    lengths: list[Length] = [0] * len(draft.edges)
    for index, value in zip(indices, values, strict=True):
        if type(value) not in (int, float) or not 0 <= value <= LARGEST_LENGTH:
            checked_length(value, f"the {draft.describe_edge(index)}")
        lengths[index] = abs(value) if value == 0 else value  # not -0.0
    return lengths


def checked_length(value: object, place: str, *, infinite: bool = False) -> Length:
    length = as_length(value, place, infinite=infinite)
    if LARGEST_LENGTH < length < math.inf:
        raise InputError(f"The length of {place} is above the limit of {LARGEST_LENGTH}.")
    return length
