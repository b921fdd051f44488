"""From the text of a table to rows of trimmed cells.

`csv` does the splitting. Its Sniffer is not used: titles, comments and decimal commas mislead it.
"""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.numerals import is_number, is_quantity
from solver.formats.rules.vocabulary import coordinate_columns, end_columns
from solver.formats.rules.wording import counted
from solver.formats.tables import by_hand, printed

Cells = list[str]

SPACES, WIDE_SPACES, TAB_RUNS = " ", "  ", "\t\t"  # separators that stand for a run
SAMPLE_LINES = 200
MOST_TITLE_LINES = by_hand.MOST_TITLE_LINES
PADDING = " \t\u00a0\u2009\u202f\u3000\u200b"
COMMENT_MARKS = ("#", "%", "//")
RARE_LINE_END = re.compile(r"[\x0b\x0c\x85\u2028\u2029]")  # elsewhere a space, or part of a name
SHEET_ERROR = re.compile(r"#(?:N/A|NAME\?|[A-Z/0]{3,6}!)")  # such as #REF!
QUOTED = re.compile(r'"[^"]*"')
RULE = re.compile(r"[-=+|: \t]*+")  # a line drawn under a header
WORD = re.compile(
    r""""((?>(?:[^"]|"")*))"(?!\S)|'([^']*+)'(?!\S)|(\{.*|\([-\d, ]++\)(?!\S)|[^ \t]+)"""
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
    is_literal: bool = False  # then each row is data, and none a count
    kind: str = "table"  # the name of its format, if the notation shows that
    size: tuple[int, int] | None = None  # a number of vertices given apart, and its line

    def after(self, count: int) -> Table:
        return replace(self, rows=self.rows[count:], lines=self.lines[count:])

    def column(self, index: int) -> list[str]:
        return [row[index] if index < len(row) else "" for row in self.rows]

    def names(self, index: int) -> list[str]:
        """A column as plain text, also where a workbook holds numbers."""
        return list(map(str, self.column(index)))


def split_table(text: str) -> Table:
    text = RARE_LINE_END.sub("\n", text)
    limits.check_limit(text.count("\n"), 2 * (limits.MAX_EDGES + limits.MAX_VERTICES), "lines")
    lines = text.split("\n")
    if declared := re.fullmatch(r'"?sep=([,;|\t])"?[,; ]*', lines[0], re.IGNORECASE):
        lines[0] = ""
    comments = {}
    for index, line in enumerate(lines):
        content = line.lstrip(PADDING)
        if is_comment(content):
            comments[index], lines[index] = content, ""
        elif "--" in content[:8] or content.startswith("==="):
            lines[index] = "" if RULE.fullmatch(content) else line
    lines = printed.with_tabs(by_hand.without_list_marks(lines))
    lines, origins = by_hand.one_edge_in_each(by_hand.without_brackets(lines))
    lines = by_hand.with_bare_lengths(lines)
    separator = declared[1] if declared else _choose_separator(lines)
    marks = text.count(separator[0]) if separator in ",;|\t" else len(text) // 16
    limits.check_limit(marks, limits.MAX_VALUES, "cells")
    table = _split(lines, separator)
    if origins:
        table.lines = [origins[line - 1] for line in table.lines]
    elif restored := _comments_that_are_rows(comments, table):
        notices = table.notices
        table = _split([restored.get(k, line) for k, line in enumerate(lines)], separator)
        table.notices = notices
    table = tidied(table)
    table.text = text
    if separator == SPACES:
        by_hand.remove_signs(table.rows, table.lines)
    by_hand.split_joined_ends(table.rows, table.notices)
    return table


def is_comment(text: str) -> bool:
    return text.startswith(COMMENT_MARKS) and not SHEET_ERROR.match(text)


def tidied(table: Table) -> Table:
    """Without the empty columns to the left, and without empty cells at the ends of rows."""
    if not table.rows:
        raise InputError(f"The file holds only comments or empty cells. {QUOTE_HINT}")
    margin = 0
    if not any(row[0] for row in table.rows):
        margin = min(next(k for k, cell in enumerate(row) if cell) for row in table.rows)
    for row in table.rows:
        while not row[-1]:
            row.pop()
        del row[:margin]
    return table


def _choose_separator(lines: list[str]) -> str:
    sample = []
    for line in lines:
        if line.strip(PADDING + ",;"):
            line = QUOTED.sub("q", line[:10_000])
            line = by_hand.TUPLE.sub("t", line) if ") (" in line else line  # a vertex of a grid
            sample.append(re.sub(r"\s#\s.*|\s\{'.*", "", line))
            if len(sample) == SAMPLE_LINES:
                break
    for separator in "\t;|,":
        if _separates(separator, sample):
            return _tabs_or_spaces(sample) if separator == "\t" else separator
    single = {len(line.split()) for line in sample}
    wide = {len(_split_at_runs(line, WIDE_SPACES)) for line in sample}
    return WIDE_SPACES if len(single) > 1 and len(wide) == 1 and min(wide) > 1 else SPACES


def _separates(separator: str, sample: list[str]) -> bool:
    """Whether it stands between cells in most lines, not counting titles above them."""
    if separator == "\t":  # beside another separator, a tab is only padding
        sample = [re.sub(r"[,;]\t+|(?<!\t)\t++[,;]", ",", line) for line in sample]
    found = [separator in line.strip(PADDING).rstrip(separator + " ") for line in sample]
    if True not in found:
        return False
    titles = found.index(True)
    body = found[titles:]
    if titles > min(MOST_TITLE_LINES, len(body)) or 2 * sum(body) <= len(body):
        return False
    if separator == ",":
        return not all(map(_commas_are_decimal, sample[titles:]))
    # A list inside one cell of a comma-separated row does not make its mark the separator.
    commas = {line.count(",") for line in sample}
    return all(found) or len(commas) > 1 or commas == {0}


def _commas_are_decimal(line: str) -> bool:
    parts = line.split()
    with_comma = [part for part in parts if "," in part]
    return not with_comma or (
        len(parts) > 2 and all(is_number(p) and p[-1] != "," for p in with_comma)
    )


def _tabs_or_spaces(sample: list[str]) -> str:
    """Tabs that only line columns up, alone or among spaces, mark no empty cells."""
    sample = [line.rstrip() for line in sample]
    if len({line.startswith("\t") for line in sample}) > 1:
        return "\t"  # an empty first cell, such as the corner of a matrix
    by_run = {len(_split_at_runs(line, TAB_RUNS)) for line in sample}
    by_space = {len(line.split()) for line in sample}
    if len(by_run) == 1 and min(by_run) <= 3 and any("\t\t" in line for line in sample):
        return TAB_RUNS
    lengths_last = all(is_number(line.rpartition("\t")[2].strip()) for line in sample[1:] or sample)
    return (
        SPACES
        if by_space == {3} and (len(by_run) > 1 or (by_run == {2} and lengths_last))
        else "\t"
    )


def _split_at_runs(line: str, separator: str) -> Cells:
    return re.split("\t+" if separator == TAB_RUNS else " {2,}", line.strip(PADDING))


def _split(lines: list[str], separator: str) -> Table:
    table = Table([], [], separator[0])
    split = _delimited_rows if separator in ",;|\t" else _spaced_rows
    count = 0
    for number, row in split(lines, separator):
        if any(row):
            table.rows.append(row)
            table.lines.append(number)
            count += len(row)
            limits.check_limit(count, limits.MAX_VALUES, "cells")
    return table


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
        too_long = "field limit" in str(error)
        problem = "a cell is too long, or " if too_long else ""
        raise InputError(
            f"Line {start}: {problem}a quotation mark is not closed at the end of its cell."
        ) from None


def _spaced_rows(lines: list[str], separator: str) -> Iterator[tuple[int, Cells]]:
    for number, line in enumerate(lines, 1):
        line = line.strip(PADDING).rstrip(",;")
        if separator != SPACES:
            row = [cell.strip(PADDING).strip('"') for cell in _split_at_runs(line, separator)]
        elif '"' in line or "'" in line or "{" in line or ") (" in line or not line.isascii():
            row = [a.replace('""', '"') or b or c.strip(PADDING) for a, b, c in WORD.findall(line)]
        else:
            row = line.split()
        if "#" in line:
            remarks = (k for k, cell in enumerate(row) if k > 1 and cell.startswith("#"))
            del row[next(remarks, len(row)) :]
        if line.endswith((")", "]")) and len(row) > 3 and UNIT.fullmatch(row[-1]):
            row[-2:] = [" ".join(row[-2:])]
        yield number, row


def _comments_that_are_rows(comments: dict[int, str], table: Table) -> dict[int, str]:
    """A header behind a comment mark, and rows whose first name merely begins with one."""
    if not comments or not table.rows:
        return {}
    width = Counter(map(len, table.rows[:SAMPLE_LINES])).most_common(1)[0][0]
    names = {cell for row in table.rows for cell in row[:2] if cell.startswith(COMMENT_MARKS)}
    restored: dict[int, str] = {}
    like_rows = []
    has_header = _is_header(table.rows[0])
    last_above = max((k for k in comments if k < table.lines[0]), default=None)
    for index, line in comments.items():
        row = _cells_of(line, table.separator)
        bare = line.lstrip("#%/ ")
        if index == last_above and not has_header:
            for header in (bare, line):
                cells = _cells_of(header, table.separator)
                if len(cells) == width and _is_header(cells) and not any(map(is_number, cells)):
                    restored.setdefault(index, header)
        if index in restored or len(row) != width or width < 2 or row[0] in COMMENT_MARKS:
            continue
        if row[0] in names or row[1] in names:
            restored[index] = line
        elif line[1:2] != " " and (width == 2 or any(map(is_quantity, row[2:]))):
            like_rows.append(index + 1)
    if like_rows:
        table.notices.append(
            f"Skipped {counted(len(like_rows), 'comment')} shaped like a row, first on line "
            f"{like_rows[0]}. {QUOTE_HINT}"
        )
    return restored


def _cells_of(line: str, separator: str) -> Cells:
    try:
        return next(iter(_split([line], separator).rows), [])
    except InputError:  # a comment may hold a stray quotation mark
        return []


def _is_header(row: Cells) -> bool:
    return bool(end_columns(row) or coordinate_columns(row))
