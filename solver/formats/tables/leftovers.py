"""Almost any text splits into cells. What is left in the names shows whether it was a table."""

from __future__ import annotations

import re
from collections import Counter

from solver.errors import InputError
from solver.formats.rules.options import Unrecognised
from solver.formats.rules.wording import quote
from solver.formats.tables.by_hand import ARROWS
from solver.formats.tables.cells import SAMPLE_LINES, SHEET_ERROR, Table

CALL = re.compile(r"\s*+([^\W\d][\w.\[\]]*+) ?\((.*)\)([;.]?)\s*+")
SIGNS = {*ARROWS - {"-"}, "=", ":", "•"}


def refuse_code(text: str) -> None:
    """Calls such as `addEdge(0, 1);` in two lines, or in the only one."""
    lines = text[:100_000].split("\n")[:SAMPLE_LINES]
    calls = [
        (number, call[1])
        for number, line in enumerate(lines, 1)
        if (call := CALL.fullmatch(line[:300]))
        and (call[3] or "," in call[2])
        and not re.match(r"[^()]*+\)", call[2])  # as between the names f(x) and g(y)
    ]
    if len(calls) >= min(2, sum(map(bool, map(str.strip, lines)))):
        raise InputError(
            f"Line {calls[0][0]} is code that calls {quote(calls[0][1])}, and code is never run. "
            "Keep only the data, with one edge in each line, such as: 0 1 3"
        )


def refuse_syntax_in_names(body: Table) -> None:
    """A single odd name may be meant. Brackets that pair up across cells are not."""
    rows = list(zip(body.rows, body.lines, strict=True))
    rows = rows if len(rows) <= 2 * SAMPLE_LINES else rows[:SAMPLE_LINES] + rows[-SAMPLE_LINES:]
    text = body.text[:100_000] + body.text[-100_000:]
    odd = [
        (line, name)
        for row, line in rows
        for name in row[:2]
        if is_syntax(name) and f'"{name}"' not in text
    ]
    opens = any(_excess(name) > 0 for _, name in odd)
    closes = any(_excess(cell) < 0 for row, _ in rows for cell in row)
    names = {name for _, name in odd}
    is_habit = 2 * len(dict(odd)) > len(rows) and (len(names) > 1 or names <= SIGNS)
    if text and ((opens and closes) or is_habit):
        line, name = odd[0]
        raise Unrecognised(
            f"Line {line} is no row of a table: it would make a vertex of {quote(name)}. Write one "
            "edge in each line, or put such a name in double quotes."
        )


def is_syntax(name: str) -> bool:
    is_open = name.startswith("<") and ">" not in name
    return bool(_excess(name)) or is_open or name in SIGNS or name.endswith((":", ",", ";"))


def _excess(name: str) -> int:
    return sum(map(name.count, "([{")) - sum(map(name.count, ")]}"))


def refuse_merged_errors(names: list[str], lines: list[int]) -> None:
    """A spreadsheet's #N/A stands for a different missing name each time."""
    errors = Counter(name for name in names if name[:1] == "#" and SHEET_ERROR.fullmatch(name))
    for error, count in errors.items():
        if count > 1:
            raise InputError(
                f"Line {lines[names.index(error) % len(lines)]}: {quote(error)} is a spreadsheet's "
                f"error and no name. Its {count:,} cells would become one vertex."
            )
