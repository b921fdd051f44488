"""Which sheet of a workbook holds the graph."""

from __future__ import annotations

from solver.errors import InputError
from solver.formats.rules.numerals import is_number
from solver.formats.rules.vocabulary import coordinate_columns, end_columns, length_names
from solver.formats.rules.wording import quote, quote_all
from solver.formats.tables.cells import MOST_TITLE_LINES, Table
from solver.formats.tables.guesses.proposal import Proposal, Standing

MOST_RIVALS = 6


def guess_sheet(proposal: Proposal, sheets: dict[str, Table]) -> str:
    proposal.sheets = filled = [name for name, table in sheets.items() if table.rows]
    if (given := proposal.options.sheet) is not None:
        return _given_sheet(str(given), sheets)
    if not filled:
        raise InputError("The workbook is empty.")
    first = sheets[filled[0]]
    with_ends = [name for name in filled if any(map(end_columns, _top(sheets[name])))]
    has_points = any(map(coordinate_columns, _top(first)))
    joining = [name for name in filled[1:] if has_points and _joins(sheets[name], first)]
    likeliest = [*with_ends, *joining, *filled][0]
    for name in [name for name in filled if name != likeliest][:MOST_RIVALS]:
        proposal.also(Standing.RIVAL, sheet=name)
    return likeliest


def _top(table: Table) -> list[list[str]]:
    return table.rows[:MOST_TITLE_LINES]


def _joins(table: Table, points: Table) -> bool:
    """Whether most rows name two of the points, which small numbers may do by chance."""
    names = {cell for row in points.rows for cell in row if cell and not is_number(cell)}
    if any(map(length_names, _top(table))):
        names.update(next(filter(None, row)) for row in points.rows)
    rows = table.sample.rows
    return 2 * sum(len(names.intersection(row)) > 1 for row in rows) > len(rows)


def _given_sheet(given: str, sheets: dict[str, Table]) -> str:
    named = {str(number): name for number, name in enumerate(sheets, 1)}
    named |= {name.casefold(): name for name in sheets}
    if (name := named.get(given.casefold())) is None:
        raise InputError(f"There is no sheet {quote(given)} (--sheet) in {quote_all(sheets)}.")
    if not sheets[name].rows:
        raise InputError(f"The sheet {quote(name)} is empty.")
    return name
