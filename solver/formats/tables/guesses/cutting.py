"""How a text is cut into cells: the separator and the tidying.

`csv.Sniffer` is not used: titles, comments and decimal commas mislead it.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import islice
from typing import TypeVar

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.numerals import is_number
from solver.formats.rules.options import SEPARATORS
from solver.formats.rules.vocabulary import neighbour_columns
from solver.formats.rules.wording import quote
from solver.formats.tables import cells, printed, tidying
from solver.formats.tables.cells import PADDING, SPACES, TAB_RUNS, WIDE_SPACES, Table
from solver.formats.tables.guesses.comments import comments_that_are_rows, take_comments
from solver.formats.tables.guesses.lines import with_header_above
from solver.formats.tables.guesses.proposal import Proposal, Standing

Tidied = TypeVar("Tidied")

RARE_LINE_END = re.compile(r"[\x0b\x0c\x85\u2028\u2029]")


def table_of(proposal: Proposal, source: str | Table) -> Table:
    return _cut(proposal, source) if isinstance(source, str) else _given_lines(proposal, source)


def _cut(proposal: Proposal, text: str) -> Table:
    def tidy(step: str, change: Callable[..., Tidied | None], *given: object) -> Tidied | None:
        recuts = step in ("printed", "run-on") and proposal.options.separator
        if step not in proposal.options.tidyings or recuts:
            return None
        if (changed := change(*given)) is not None:
            proposal.note_tidying(step)
        return changed

    limits.check_limit(text.count("\n"), 2 * (limits.MAX_EDGES + limits.MAX_VERTICES), "lines")
    lines, span = RARE_LINE_END.sub("\n", text).split("\n"), proposal.options.line_range
    if declared := re.fullmatch(r'"?sep=([,;|\t])"?[,; ]*', lines[0], re.IGNORECASE):
        lines[0] = ""
    if proposal.options.lines:
        numbered = list(enumerate(lines, 1))
        proposal.outside = {k: line for k, line in numbered if k not in span and line.strip()}
        lines = [line if k in span else "" for k, line in numbered]
    comments = take_comments(lines) if any(mark in text for mark in cells.COMMENT_MARKS) else {}
    if proposal.options.lines and not any(map(str.strip, lines)):
        raise _no_such_lines(proposal)
    lines = tidy("rules", tidying.without_rules, lines) or lines
    lines = tidy("bullets", tidying.without_bullets, lines) or lines
    lines = tidy("printed", printed.with_tabs, lines) or lines
    lines = tidy("brackets", tidying.without_brackets, lines) or lines
    if run_on := tidy("run-on", tidying.run_on_edges, lines):
        lines = [edge for _, edge in run_on]
    lines = tidy("lengths", tidying.with_bare_lengths, lines) or lines

    separator = proposal.options.separating_mark or (declared and declared[1])
    separator = separator or _guess_separator(proposal, lines)
    proposal.decide(separator=separator)
    table = proposal.table = cells.split(lines, separator)
    if run_on:
        table.lines = [run_on[line - 1][0] for line in table.lines]
    elif restored := comments_that_are_rows(proposal, comments, table):
        table = cells.split([restored.get(k, line) for k, line in enumerate(lines)], separator)
        table.notices = proposal.table.notices
    table = proposal.table = cells.trimmed(with_header_above(proposal, table))

    if separator == SPACES:
        try:
            rows = tidy("arrows", tidying.without_arrows, table.rows, table.lines)
        except InputError:
            proposal.note_tidying("arrows")  # the dashes may be the blanks of a matrix
            raise
        table.rows = rows or table.rows
    if parted := tidy("dashes", tidying.without_dashes, table.rows):
        _part_the_ends(proposal, table, parted)
    if table.separator == SPACES and (rows := tidy("corner", tidying.with_corner, table.rows)):
        proposal.tell("The first column was read as the numbers of the rows.")
        table.rows = rows
    return table


def _given_lines(proposal: Proposal, table: Table) -> Table:
    """Of a table that comes in cells. It is left as it is for the next proposal."""
    table = replace(table, notices=list(table.notices))
    if proposal.options.lines:
        span = proposal.options.line_range
        numbered = zip(table.lines, table.rows, strict=True)
        proposal.outside = {line: row for line, row in numbered if line not in span}
        if not (kept := [k for k, line in enumerate(table.lines) if line in span]):
            raise _no_such_lines(proposal)
        table = cells.trimmed(with_header_above(proposal, table.only(kept)))
    proposal.table = table
    if "dashes" in proposal.options.tidyings and (parted := tidying.without_dashes(table.rows)):
        proposal.note_tidying("dashes")
        _part_the_ends(proposal, table, parted)
    return table


def _part_the_ends(proposal: Proposal, table: Table, parted: list[cells.Cells]) -> None:
    changed = (rows for rows in zip(table.rows, parted, strict=True) if rows[0] != rows[1])
    *_, (before, after) = islice(changed, 2)  # the first may be the header
    joined = next((old for old, new in zip(before, after, strict=False) if old != new), "")
    proposal.tell(f"Cells such as {quote(joined)} were read as two vertices each.")
    table.rows = parted


def _no_such_lines(proposal: Proposal) -> InputError:
    return InputError(f"There are no rows in the lines {quote(proposal.options.lines)} (--lines).")


def _guess_separator(proposal: Proposal, lines: list[str]) -> str:
    sample = []
    for line in islice((line for line in lines if line.strip(PADDING + ",;")), cells.SAMPLE_LINES):
        line = re.sub(r'"[^"]*+"', "q", line[:10_000])
        line = tidying.TUPLE.sub("t", line) if ") (" in line else line  # a vertex of a grid
        sample.append(re.sub(r"\s#\s.*|\s\{'.*", "", line))
    likeliest, *others = [*(mark for mark in "\t;|,，\u3000" if _separates(mark, sample)), SPACES]
    for name, mark in SEPARATORS.items():  # names may hold the likeliest
        rows = [cells.cells_of(line, mark) for line in sample] if mark in others else []
        if _makes_a_chain(rows) and rows != [cells.cells_of(line, likeliest) for line in sample]:
            proposal.also(Standing.FALLBACK, separator=name)
    if likeliest != SPACES:
        return _tabs_or_spaces(sample) if likeliest == "\t" else likeliest
    single = {len(line.split()) for line in sample}
    wide = {len(cells.split_at_runs(line, WIDE_SPACES)) for line in sample}
    return WIDE_SPACES if len(single) > 1 and len(wide) == 1 and min(wide) > 1 else SPACES


def _makes_a_chain(rows: list[list[str]]) -> bool:
    pairs = [row for row in rows if len(row) > 1]
    return not {row[0] for row in pairs}.isdisjoint(row[1] for row in pairs)


def _separates(separator: str, sample: list[str]) -> bool:
    """Whether it stands between cells in most lines, not counting titles above them."""
    if separator == "\t":  # beside another separator, a tab is only padding
        sample = [re.sub(r"[,;]\t+|(?<!\t)\t++[,;]", ",", line) for line in sample]
    found = [separator in line.strip(PADDING).rstrip(separator + " ") for line in sample]
    if True not in found:
        return False
    titles = found.index(True)
    is_even = len({line.count(separator) for line in sample[titles:]}) == 1
    may_be_padding = separator == "\t" and not neighbour_columns(sample[titles].split("\t"))
    if is_even and len(sample) > titles + 2 and not may_be_padding:
        found[titles:] = [True] * len(found[titles:])  # the last cells are often empty
    body = found[titles:]
    if titles > min(cells.MOST_TITLE_LINES, len(body)) or 2 * sum(body) <= len(body):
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
    by_run = {len(cells.split_at_runs(line, TAB_RUNS)) for line in sample}
    if len(by_run) == 1 and min(by_run) <= 3 and any("\t\t" in line for line in sample):
        return TAB_RUNS
    lengths_last = all(is_number(line.rpartition("\t")[2].strip()) for line in sample[1:] or sample)
    is_mixed = len(by_run) > 1 or (by_run == {2} and lengths_last)
    return SPACES if is_mixed and {len(line.split()) for line in sample} == {3} else "\t"
