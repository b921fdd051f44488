"""Almost any text splits into cells. What is left in the names shows whether it was a table."""

from __future__ import annotations

import re
from itertools import islice

from solver.errors import InputError
from solver.formats.rules.options import Unrecognised
from solver.formats.rules.wording import quote
from solver.formats.tables.cells import SAMPLE_LINES, Cells, Table
from solver.formats.tables.tidying import ARROWS

CALL = re.compile(r"\s*+([^\W\d][\w.\[\]]*+) ?\((.*)\)([;.]?)\s*+")
INDENT = re.compile(r"[ \t│├└─|`+*•-]*+")
SIGNS = {*ARROWS - {"-"}, "=", ":", "•"}
BRACKETS = (("(", ")"), ("[", "]"), ("{", "}"))


def _first_lines(text: str) -> list[tuple[int, str]]:
    numbered = enumerate(text[:100_000].split("\n"), 1)
    return list(islice(((k, line) for k, line in numbered if line.strip()), SAMPLE_LINES))


def refuse_code(text: str) -> None:
    """Calls such as `addEdge(0, 1);` in two lines, or in the only one."""
    lines = _first_lines(text)
    calls = [
        (number, call[1])
        for number, line in lines
        if (call := CALL.fullmatch(line[:300]))
        and (call[3] or "," in call[2])
        and not re.match(r"[^()]*+\)", call[2])  # as between the names f(x) and g(y)
    ]
    if calls and len(calls) >= min(2, len(lines)):
        raise InputError(
            f"Line {calls[0][0]} is code that calls {quote(calls[0][1])}, and code is never run. "
            "Keep only the data, with one edge in each line, such as: 0 1 3"
        )


def outline_refusal(text: str) -> InputError | None:
    """A better cause to name than the cell at which an outline fails as a table."""
    lines = _first_lines(text)
    depths = [len(line) - len(INDENT.sub("", line, count=1)) for _, line in lines]
    has_cells = (
        re.search(r"[,;\t|]|\s[\d.]++\s*+$", line[d:])
        for (_, line), d in zip(lines, depths, strict=True)
    )
    if len(lines) < 3 or depths[0] != min(depths) or depths[1] == depths[0]:
        return None
    if 2 * sum(map(bool, has_cells)) > len(lines):
        return None
    return InputError(
        f"Line {lines[1][0]} is indented as in an outline, and indents cannot be read as a tree. "
        "Write each name beside that of its parent, with one such pair in each line."
    )


def refuse_syntax_in_names(body: Table, ends: tuple[int, ...]) -> None:
    """An odd name may be meant. Not so brackets across cells, or signs, in most of the rows."""
    count = len(body.rows)
    near = body.only([*range(count)[:SAMPLE_LINES], *range(SAMPLE_LINES, count)[-SAMPLE_LINES:]])
    text = body.text[:100_000] + body.text[-100_000:]
    firsts, seconds = map(near.column, ends)
    both = set(firsts) & set(seconds)  # a name at either end is a name
    odd = {
        line: name
        for row, line, *names in zip(near.rows, near.lines, firsts, seconds, strict=True)
        for name in reversed(names)
        if name not in both and (_is_sign(name) or _is_closed_later(name, row))
        if f'"{name}"' not in text
    }
    names = set(odd.values())
    is_habit = 2 * len(odd) > len(near.rows) and (
        len(names) > 1 or not any(map(_ends_oddly, names))
    )
    if firsts.count(firsts[0]) == 1 and firsts[0] not in both and f'"{firsts[0]}"' not in text:
        is_habit |= _is_closed_later(firsts[0], near.rows[-1][-1:])
    if text and is_habit:
        line, name = next(iter(odd.items()), (near.lines[0], firsts[0]))
        raise Unrecognised(
            f"Line {line} is no row of a table: it would make a vertex of {quote(name)}. Write one "
            "edge in each line, or put such a name in double quotes."
        )


def is_syntax(name: object) -> bool:
    text = str(name)
    return _is_sign(text) or any(text.count(a) > text.count(b) for a, b in BRACKETS)


def _is_sign(name: str) -> bool:
    return name in SIGNS or _ends_oddly(name)


def _ends_oddly(name: str) -> bool:
    return name.endswith((":", ",", ";")) and name not in SIGNS


def _is_closed_later(name: str, cells: Cells) -> bool:
    if name.startswith("<") and ">" not in name:
        return any(cell.endswith(">") and "<" not in cell for cell in cells)
    return any(
        name.count(a) > name.count(b) and any(cell.count(b) > cell.count(a) for cell in cells)
        for a, b in BRACKETS
    )
