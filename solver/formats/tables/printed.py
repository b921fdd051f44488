"""Tables as pandas and R print them: right-aligned, beside a column of row numbers."""

from __future__ import annotations

import re
from itertools import pairwise

from solver.errors import InputError

ROW_NUMBER = re.compile(r" *+(?:[0-9]++|\[[0-9]++,\]|\.\.++)(?= )")
R_COLUMNS = re.compile(r"(?: *+\[,[0-9]++\])++ *+")
WORDS_APART = re.compile(r"[^\W\d]\w*+  [\w ()]++")
FOOTER = re.compile(r"\[\d++ rows x \d++ columns\]")


def with_tabs(lines: list[str]) -> list[str] | None:
    """A printed table with tabs between its cells."""
    filled = (k for k, line in enumerate(lines) if line.strip())
    top = next(filled, 0)
    header = lines[top].rstrip()
    if not header.startswith(("  ", "[,1]")) and not WORDS_APART.fullmatch(header):
        return None
    rows = {k: lines[k].rstrip() for k in filled if not FOOTER.fullmatch(lines[k].strip())}
    widths = set(map(len, rows.values()))
    if (
        len(widths) != 1
        or len(header) > max(widths) + 1
        or not all(map(ROW_NUMBER.match, rows.values()))
    ):
        return None
    header = header.rjust(max(widths))  # copying often loses the first spaces
    start = max(number.end() for row in rows.values() if (number := ROW_NUMBER.match(row)))
    ends = [
        word.end()
        for word in re.finditer(r"\S++", header)
        if all(row[word.end() : word.end() + 1] in " " for row in rows.values())
    ]
    is_aligned = all(row[end - 1 : end].strip() for row in rows.values() for end in ends)
    numbers = {row[:start] for row in rows.values()}
    if header[: start + 1].strip() or len(ends) < 2 or not is_aligned or len(numbers) < len(rows):
        return None

    def cells(line: str) -> list[str]:
        return [line[a:b].strip() for a, b in pairwise([start, *ends])]

    has_names = not R_COLUMNS.fullmatch(header)
    tabbed = [""] * len(lines)
    tabbed[top] = "\t".join(["", *cells(header)]) * has_names
    for k, row in rows.items():
        if row.lstrip().startswith("..") or "..." in cells(row):
            raise InputError(f"Line {k + 1}: the table is cut short by '...'. Print all of it.")
        tabbed[k] = "\t".join([row[:start].strip()] * has_names + cells(row))
    return tabbed
