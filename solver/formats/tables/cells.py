"""From lines of text to rows of trimmed cells, at a given separator."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field, replace

from solver.errors import InputError
from solver.formats.rules import limits

Cells = list[str]

SPACES, WIDE_SPACES, TAB_RUNS = RUNS = " ", "  ", "\t\t"  # separators that stand for a run
SAMPLE_LINES = 200
MOST_TITLE_LINES = 20
PADDING = " \t\u00a0\u2009\u202f\u3000\u200b"
COMMENT_MARKS = ("#", "%", "//")
SHEET_ERROR = re.compile(r"#(?:N/A|NAME\?|[A-Z/0]{3,6}!)")  # such as #REF!
WORD = re.compile(
    r""""((?>(?:[^"]|"")*))"(?!\S)|'([^']*+)'(?!\S)|(\{(?!\w++\}).*|\([-\d, ]++\)(?!\S)|[^ \t]+)"""
)
UNIT = re.compile(r"[(\[]\w{1,12}[)\]]")
QUOTE_HINT = "A name that begins with #, % or // needs double quotes."


@dataclass
class Table:
    """Rows that are not empty, with the line on which each starts."""

    rows: list[Cells]
    lines: list[int]
    separator: str = ""
    notices: list[str] = field(default_factory=list)
    text: str = ""  # that was split, if any
    start: int = 0  # the index of its first row, if it is part of a larger table
    # What a literal knows besides:
    is_literal: bool = False  # each row is data, and none a count
    shape: str = "table"
    size: tuple[int, int] | None = None  # a number of vertices given apart, and its line
    ids: dict[str, Hashable] | None = None  # for records, the values that were no text

    def part(self, start: int, stop: int | None = None) -> Table:
        rows, lines = self.rows[start:stop], self.lines[start:stop]
        return replace(self, rows=rows, lines=lines, start=self.start + start)

    def only(self, kept: list[int]) -> Table:
        return replace(self, rows=[self.rows[k] for k in kept], lines=[self.lines[k] for k in kept])

    def column(self, index: int) -> list[str]:
        return [row[index] if index < len(row) else "" for row in self.rows]

    def names(self, index: int) -> list[str]:
        """A column as plain text, also where a workbook holds numbers."""
        return self.column(index) if self.text else list(map(str, self.column(index)))

    @property
    def sample(self) -> Table:
        return self.part(0, SAMPLE_LINES)

    @property
    def usual_width(self) -> int:
        """The commonest number of cells in a row; the later rows decide a tie."""
        return Counter(map(len, reversed(self.rows[:SAMPLE_LINES]))).most_common(1)[0][0]


def is_comment(text: str) -> bool:
    return text.startswith(COMMENT_MARKS) and not SHEET_ERROR.match(text)


def split(lines: list[str], separator: str) -> Table:
    text = "\n".join(lines)
    cell_count = len(text) // 16 if separator in RUNS else text.count(separator)
    limits.check_limit(cell_count, limits.MAX_VALUES, "cells")
    rows: Iterator[tuple[int, Cells]]
    if separator == SPACES and text.isascii() and not re.search(r"""["'{#,;)\]]""", text):
        rows = enumerate(map(str.split, lines), 1)
    else:
        rows = (_spaced_rows if separator in RUNS else _delimited_rows)(lines, separator)
    table, cell_count, long_rows = Table([], [], separator[0], text=text), 0, 0
    for number, row in rows:
        if any(row):
            table.rows.append(row)
            table.lines.append(number)
            cell_count += len(row)
            long_rows += len(row) > 1
            if cell_count > limits.MAX_VALUES or long_rows > limits.MAX_EDGES + SAMPLE_LINES:
                break
    limits.check_limit(cell_count, limits.MAX_VALUES, "cells")
    limits.check_limit(long_rows - SAMPLE_LINES, limits.MAX_EDGES, "edges")  # but for any titles
    return table


def cells_of(line: str, separator: str) -> Cells:
    """Of a line outside the table, which may hold a stray quotation mark."""
    try:
        return next(iter(split([line[:10_000]], separator).rows), [])
    except InputError:
        return []


def trimmed(table: Table) -> Table:
    """Without the empty columns to the left, and without empty cells at the ends of rows."""
    if not table.rows:
        raise InputError(f"The file holds only comments or empty cells. {QUOTE_HINT}")
    if not any(row[0] for row in table.rows):
        margin = min(next(k for k, cell in enumerate(row) if cell) for row in table.rows)
        table = replace(table, rows=[row[margin:] for row in table.rows])
    for row in table.rows:
        while not row[-1]:
            row.pop()
    return table


def split_at_runs(line: str, separator: str) -> Cells:
    return re.split("\t+" if separator == TAB_RUNS else " {2,}", line.strip(PADDING))


def _delimited_rows(lines: list[str], separator: str) -> Iterator[tuple[int, Cells]]:
    mark = re.escape(separator)
    remark = re.compile(rf"({mark} *+[-+0-9.]++(?:,[0-9]++)?)[ \t]++#[^\"]*+$")
    pad = "[ \u00a0]" if separator == "\t" else "[ \u00a0\t]"
    padded_quote = re.compile(rf'"{pad}++(?={mark}|$)|(?:^|(?<={mark})){pad}++"')

    def prepared(line: str) -> str:
        line = remark.sub(r"\1", line) if "#" in line else line
        line = line.rstrip(";") if separator == "," else line
        return (padded_quote.sub('"', line) if '"' in line else line) + "\n"

    reader = csv.reader(
        map(prepared, lines), delimiter=separator, skipinitialspace=True, strict=True
    )
    start = 1
    try:
        for row in reader:
            yield start, [cell.strip(PADDING) for cell in row]
            start = reader.line_num + 1
    except csv.Error as error:
        problem = "a cell is too long, or " if "field limit" in str(error) else ""
        raise InputError(
            f"Line {start}: {problem}a quotation mark is not closed at the end of its cell."
        ) from None


def _spaced_rows(lines: list[str], separator: str) -> Iterator[tuple[int, Cells]]:
    for number, line in enumerate(lines, 1):
        line = line.strip(PADDING).rstrip(",;")
        if separator != SPACES:
            row = [cell.strip(PADDING).strip('"') for cell in split_at_runs(line, separator)]
        else:
            row = [a.replace('""', '"') or b or c.strip(PADDING) for a, b, c in WORD.findall(line)]
        if "#" in line:
            remarks = (k for k, cell in enumerate(row) if k > 1 and cell.startswith("#"))
            del row[next(remarks, len(row)) :]
        if line.endswith((")", "]")) and len(row) > 3 and UNIT.fullmatch(row[-1]):
            row[-2:] = [" ".join(row[-2:])]
        yield number, row
