"""Edges as people type them: 'A -> B 3', 'A-B: 3' or '(A, B, 3)'."""

from __future__ import annotations

import re
from itertools import takewhile

from solver.errors import InputError
from solver.formats.rules.numerals import is_number
from solver.formats.rules.wording import quote

Cells = list[str]

ARROWS = {"-", "--", "->", "-->", "<->", "–", "—", "→", "↔", "=>"}
JOINED_ENDS = re.compile(r"(\w++)(?:--?>?|<->|[–—→↔])(\w++):?")
WORD_OF_NAME = re.compile(r"[^\W\d][\w.'’-]*+:?")
BRACKETED = re.compile(r"\s*+(?:[(\[]([^()\[\]]++)[)\]],?\s*+)?")


def without_brackets(lines: list[str]) -> list[str]:
    """The lines, opened up if each is a tuple or a list."""
    if all(map(BRACKETED.fullmatch, lines)):
        return [line.strip().strip("([]),") for line in lines]
    return lines


def split_joined_ends(rows: list[Cells], notices: list[str]) -> None:
    """Make two cells of 'A-B', if every row has only that and perhaps a number."""
    if all(
        len(row) <= 2 and JOINED_ENDS.fullmatch(row[0]) and all(map(is_number, row[1:]))
        for row in rows
    ):
        notices.append(f"Words such as {quote(rows[0][0])} were read as two vertices each.")
        for row in rows:
            row[:1] = JOINED_ENDS.findall(row[0])[0]


def remove_signs(rows: list[Cells], lines: list[int]) -> None:
    """Take arrows and colons out of rows of words. The first row, a header, may lack them."""
    body = rows[1:] or rows
    if all(map(_arrow_index, body)):
        for row, line in zip(rows, lines, strict=True):
            if arrow := _arrow_index(row):
                row[:] = _around_arrow(row[:arrow], row[arrow + 1 :], line)
    if all(len(row) == 3 and row[1].endswith(":") and is_number(row[2]) for row in body):
        for row in rows:
            row[1:2] = [cell.removesuffix(":") for cell in row[1:2]]


def _arrow_index(row: Cells) -> int:
    """Where an arrow stands between other words, or 0."""
    return next((k for k in range(1, len(row) - 1) if row[k] in ARROWS), 0)


def _around_arrow(before: Cells, after: Cells, line: int) -> Cells:
    """The arrow shows where a name of several words ends, and so does a number after it."""
    if len(before) == 2 and len(after) == 1 and is_number(after[0]):
        return before + after  # as in 'A B - 3'
    if any(map(is_number, before[1:])) or not ARROWS.isdisjoint(after):
        raise InputError(
            f"Line {line}: it is unclear where the names end. Write one edge in each line, "
            "and put a name with a number or a dash in double quotes."
        )
    name = after[:1] + list(takewhile(WORD_OF_NAME.fullmatch, after[1:]))
    rest = [word for word in after[len(name) :] if word not in (":", "=")]
    return [" ".join(before), " ".join(name), *rest]
