"""Which lines that begin with #, % or // are comments, and which are rows or the header."""

from __future__ import annotations

from solver.formats.rules.numerals import is_quantity
from solver.formats.rules.options import Ambiguous, either
from solver.formats.rules.vocabulary import names_columns
from solver.formats.rules.wording import counted, quote
from solver.formats.tables import cells
from solver.formats.tables.cells import MOST_TITLE_LINES, PADDING, SPACES, Cells, Table
from solver.formats.tables.guesses.lines import mostly_numbers
from solver.formats.tables.guesses.proposal import Proposal

MARK_SIGNS = "#%/"


def take_comments(lines: list[str]) -> dict[int, str]:
    """By their index. Their lines are left blank."""
    stripped = enumerate(line.lstrip(PADDING) for line in lines)
    comments = {k: line for k, line in stripped if cells.is_comment(line)}
    for k in comments:
        lines[k] = ""
    return comments


def comments_that_are_rows(
    proposal: Proposal, comments: dict[int, str], table: Table
) -> dict[int, str]:
    """A header behind a comment mark, and rows whose first name merely begins with one."""
    if not comments or not table.rows:
        return {}
    header = _header_behind_a_mark(comments, table)
    if proposal.options.comments == "yes":
        return header
    top = zip(table.lines, table.rows[:MOST_TITLE_LINES], strict=False)
    headers = [*header, *(line - 1 for line, row in top if names_columns(row))]
    start = min(headers, default=-1)
    rows = _shaped_like_rows({k: line for k, line in comments.items() if k > start}, table)
    if rows and proposal.options.comments is None:
        rows = _meant_as_rows(proposal, rows, table, has_header=bool(headers))
    return header | {index: comments[index] for index in rows}


def _header_behind_a_mark(comments: dict[int, str], table: Table) -> dict[int, str]:
    last_above = max((k for k in comments if k < table.lines[0]), default=None)
    if last_above is not None and not names_columns(table.rows[0]):
        for header in (comments[last_above].lstrip(MARK_SIGNS + " "), comments[last_above]):
            row = cells.cells_of(header, table.separator)
            if len(row) == table.usual_width and names_columns(row):
                return {last_above: header}
    return {}


def _shaped_like_rows(comments: dict[int, str], table: Table) -> dict[int, Cells]:
    width, sample = table.usual_width, table.sample.rows
    least = width if table.separator == SPACES else min(width, 3)  # a last cell may be left out
    numeric = [k for k in range(2, min(width, 20)) if mostly_numbers(sample, k)]
    names, rows = _names_in(table), {}
    for index, line in comments.items():
        row = cells.cells_of(line, table.separator)
        if not max(2, least) <= len(row) <= width or not row[0].strip(MARK_SIGNS):
            continue
        fits = all(is_quantity(row[k]) for k in numeric if k < len(row) and row[k])
        has_number = any(map(is_quantity, row[2:]))
        may_be_prose = table.separator == SPACES or _is_set_off(row[0])
        is_tied = row[1] in names or cells.is_comment(row[1])
        if row[0] in names or (fits and (has_number or is_tied or not may_be_prose)):
            rows[index] = row
    return rows


def _names_in(table: Table) -> set[str]:
    """The first row may be that of a matrix."""
    return {*table.rows[0], *(cell for row in table.rows for cell in row[:2])}


def _is_set_off(cell: str) -> bool:
    return cell.lstrip(MARK_SIGNS).startswith(" ")


def _meant_as_rows(
    proposal: Proposal, rows: dict[int, Cells], table: Table, *, has_header: bool
) -> dict[int, Cells]:
    """Not those that may have been struck out by putting a mark before them."""
    names = _names_in(table)
    names |= {row[1] for row in rows.values() if row[0] in names or cells.is_comment(row[1])}
    meant, skipped = {}, []
    for index, row in rows.items():
        marks_a_vertex, is_set_off = row[0].lstrip(MARK_SIGNS + " ") in names, _is_set_off(row[0])
        has_marked_name = row[0] in names or cells.is_comment(row[1])
        if has_marked_name or (has_header and not marks_a_vertex and not is_set_off):
            meant[index] = row
        elif row[1] in names and not (marks_a_vertex and is_set_off):
            proposal.question = proposal.question or Ambiguous(
                f"Line {index + 1} can be a comment, or a row that begins with {quote(row[0])}.",
                *either("comments", "yes", "no"),
            )
        else:
            skipped.append(index + 1)
    if skipped:
        proposal.tell(
            f"Skipped {counted(len(skipped), 'comment')} shaped like a row, first on line "
            f"{skipped[0]}. {cells.QUOTE_HINT}"
        )
    return meant
