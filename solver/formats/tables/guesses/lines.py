"""Where a table's data is: below any title and header, and above any total or footnote."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import islice

from solver.formats.rules.numerals import is_number, is_quantity
from solver.formats.rules.options import Ambiguous, Refusal, either
from solver.formats.rules.vocabulary import (
    TOTAL_NAMES,
    end_columns,
    length_names,
    names_columns,
    paired_columns,
    words,
)
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import MOST_TITLE_LINES, SAMPLE_LINES, Cells, Table, cells_of
from solver.formats.tables.guesses.proposal import Proposal, Standing

GENERIC_NAMES = {("id",), ("name",), ("label",), ("node",), ("vertex",)}
HEADING = re.compile(r"[^\W\d]{3}\D*+")


def with_header_above(proposal: Proposal, table: Table) -> Table:
    """Where the given lines have no header, one may stand above them."""
    if not proposal.outside or not table.rows or proposal.options.header == "no":
        return table
    top, near = table.rows[0], islice(proposal.outside.items(), MOST_TITLE_LINES)
    above = {
        line: cells_of(row.lstrip("#% "), table.separator) if isinstance(row, str) else row
        for line, row in near
        if line < table.lines[0]
    }
    if names_columns(top) or _text_over_numbers(top, table.sample.rows[1:]):
        return table
    for line in sorted(above, key=lambda k: (not names_columns(above[k]), above[k].count(""))):
        row = above[line]
        is_heading = len(row) >= len(top) and _text_over_numbers(row, table.sample.rows)
        if names_columns(row) or (is_heading and not any(map(is_number, row))):
            proposal.decide(header=0)
            del proposal.outside[line]
            return replace(table, rows=[row, *table.rows], lines=[line, *table.lines])
    return table


def without_title(proposal: Proposal, table: Table) -> Table:
    """The table from its header on or, if no known header is found, from its first proper row."""
    if proposal.options.lines or table.ids is not None:
        return table
    top, width = table.rows[: min(MOST_TITLE_LINES, len(table.rows) - 1)], table.usual_width
    count = next((k for k in range(len(top)) if not _is_title(table, k, width)), len(top))
    for index, row in enumerate(top):
        fits = len(row) == width if table.separator == " " else len(row) >= width
        is_header = fits and names_columns(row)
        if (is_header and length_names(row)) or _holds_given_ends(proposal, row):
            count = index
            break
        if index >= count and len(row) == width and _reappears(row[:2], table, index + 1):
            break  # the data has begun
        if is_header and not _reappears(row, table, index + 1):
            count = index
            if not names_columns(table.rows[index + 1]):
                break
    if count:
        title = quote(" ".join(filter(None, table.rows[0])))
        proposal.tell(f"Skipped {counted(count, 'line')} of title above the table: {title}.")
    return table.part(count) if count else table


def _is_title(table: Table, index: int, width: int) -> bool:
    row = table.rows[index]
    filled = [cell for cell in row if cell]
    if all(map(is_number, filled)) or width == 1:
        return False
    if len(filled) == 1:
        return not _reappears(filled, table, index + 1)
    is_prose = table.separator == " " and len(row) != width and not is_number(row[-1])
    heads_matrix = len(row) == len(table.rows) - index - 1 and table.rows[index + 1][0] in row
    names = row if width == 2 else row[:2]
    return is_prose and not heads_matrix and not _reappears(names, table, index + 1)


def _reappears(cells: Cells, table: Table, start: int) -> bool:
    """Whether a later row, other than a repeat of this one, has one of the cells as a name."""
    wanted = set(cells) - {""}
    return any(
        not wanted.isdisjoint(row[:2]) and row[: len(cells)] != cells for row in table.rows[start:]
    )


def _holds_given_ends(proposal: Proposal, row: Cells) -> bool:
    names = {name.casefold() for name in proposal.options.end_names if not name.isdigit()}
    return bool(names) and names <= {cell.casefold() for cell in row}


def guess_header(proposal: Proposal, table: Table) -> tuple[Cells | None, Table]:
    """The header, if there is one, and the rows below it."""
    given, is_found = proposal.options.header, proposal.reading.header is not None
    if given == "no" or not (given or is_found or _has_header(proposal, table)):
        proposal.take_rows(table)
        return None, table
    header, body = table.rows[0], table.part(1)
    proposal.take_rows(body, header=table.start, header_repeats=not given)
    proposal.has_known_header = names_columns(header)
    if not body.rows or (not given and all(row == header for row in body.rows)):
        message = f"Line {table.lines[0]} is a header, and no rows follow it."
        raise Refusal(message, {"header": "no"})
    return header, body


def _has_header(proposal: Proposal, table: Table) -> bool:
    first, body, line = table.rows[0], table.rows[1 : SAMPLE_LINES + 1], table.lines[0]
    if table.ids is not None or _holds_given_ends(proposal, first):
        return True
    if first[-1].startswith("{"):
        return False  # the attributes of an edge, as networkx writes them
    if _numbers_the_columns(first, body):
        return True
    is_known, has_number = names_columns(first), any(map(is_number, first))
    stands_out, are_vertices = _text_over_numbers(first, body), _reappears(first[:2], table, 1)
    if is_known and (stands_out or not are_vertices):
        return bool(body) or len(first) > 2 or len(first[0]) > 1
    if has_number and body and not are_vertices and end_columns(first[:2]):
        return True  # such as with a column for each year
    if not has_number and (length_names(first[2:]) or proposal.options.weight in first[2:]):
        return True
    if are_vertices and is_known:
        if len(words(first[0])) == 1 and len(first[0]) > 1:
            raise Ambiguous(
                f"Line {line} can be a header or an edge, since {quote_all(first[:2])} also name "
                "a vertex.",
                *either("header", "yes", "no"),
            )
        proposal.tell(f"Line {line} was read as an edge, not as a header.")
        proposal.also(Standing.RIVAL, header="yes")
    if are_vertices:
        return False
    is_generic = all(words(cell) in GENERIC_NAMES for cell in first[:2])
    has_a_pair = len(first) > 2 and len(body) > 1 and paired_columns(first)
    if not has_number and (stands_out or is_generic or has_a_pair):
        proposal.tell(f"Line {line} was read as a header: {quote_all(first)}.")
        return True
    if len(body) > 1 and not any(map(is_quantity, first[:2])):
        is_wordy = all(map(HEADING.fullmatch, filter(None, first)))
        proposal.also(Standing.FALLBACK if is_wordy else Standing.REMEDY, header="yes")
    return False


def _numbers_the_columns(first: Cells, body: list[Cells]) -> bool:
    """pandas heads unnamed columns 0, 1, 2, after an empty cell if it also numbers the rows."""
    cells = first if first[0] else first[1:]
    if cells != [str(k) for k in range(len(cells))]:
        return False
    names = [cell for row in body for cell in row[:2]]
    return not first[0] or (len(body) > 1 and not any(map(is_number, names)))


def _text_over_numbers(row: Cells, below: list[Cells]) -> bool:
    width = min(len(row), max(map(len, below), default=0))
    return any(
        row[k] and not is_quantity(row[k]) and mostly_numbers(below, k) for k in range(width)
    )


def mostly_numbers(rows: list[Cells], column: int) -> bool:
    cells = [row[column] for row in rows if column < len(row) and row[column]]
    return 2 * sum(map(is_quantity, cells)) > len(cells)


def without_total(proposal: Proposal, body: Table) -> Table:
    is_total = len(body.rows) > 1 and words(next(filter(None, body.rows[-1]))) in TOTAL_NAMES
    if not is_total or proposal.options.lines:
        return body
    proposal.tell(f"Skipped the total on line {body.lines[-1]}.")
    return body.part(0, len(body.rows) - 1)


def propose_the_run(proposal: Proposal, body: Table) -> None:
    """The lines that look alike, without the titles, units and footnotes around them."""
    rows, ends, width = body.rows, proposal.reading.ends, body.usual_width
    numeric = [k for k in range(min(width, 20)) if mostly_numbers(body.sample.rows, k)]

    def is_odd(row: Cells) -> bool:
        has_words = any(k < len(row) and row[k] and not is_quantity(row[k]) for k in numeric)
        return has_words or len(row) != width or not all(k < width and row[k] for k in ends)

    near = range(min(len(rows), MOST_TITLE_LINES))
    start = next((k for k in near if not is_odd(rows[k])), 0)
    stop = len(rows) - next((k for k in near if not is_odd(rows[-1 - k])), 0)
    if start == 0 and stop == len(rows):
        return
    names = {row[k] for row in rows[start:stop] for k in ends if k < len(row)} - {""}
    around = [*range(start), *range(stop, len(rows))]
    own = [k for k in around if any(rows[k][c] in names for c in ends if c < len(rows[k]))]
    start, stop = min([start, *own]), max([stop, *(k + 1 for k in own)])
    left_out = rows[:start] + rows[stop:]
    if left_out:
        is_set_off = not start and body.lines[stop] > body.lines[stop - 1] + 1
        are_edges = any(all(k < len(row) and row[k] for k in ends) for row in left_out)
        is_plain = proposal.reading.header is not None and (is_set_off or not are_edges)
        standing = Standing.FALLBACK if is_plain else Standing.REMEDY
        is_under_header = proposal.reading.header is not None and not start
        first = proposal.table.lines[body.start - 1] if is_under_header and proposal.table else 0
        proposal.also(standing, lines=f"{first or body.lines[start]}-{body.lines[stop - 1]}")
