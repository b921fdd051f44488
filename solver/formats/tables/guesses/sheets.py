"""Which sheet of a workbook holds the graph."""

from __future__ import annotations

import re

from solver.errors import InputError
from solver.formats.rules.numerals import is_number
from solver.formats.rules.vocabulary import (
    coordinate_columns,
    end_columns,
    length_names,
    measure_names,
    paired_columns,
)
from solver.formats.rules.wording import quote, quote_all
from solver.formats.tables.cells import MOST_TITLE_LINES, Table
from solver.formats.tables.guesses.proposal import Proposal, Standing
from solver.formats.tables.tidying import is_typed_edge

MOST_RIVALS = 6


def guess_sheet(proposal: Proposal, sheets: dict[str, Table]) -> str:
    proposal.sheets = filled = [name for name, table in sheets.items() if table.rows]
    if (given := proposal.options.sheet) is not None:
        return _given_sheet(str(given), sheets)
    if not filled:
        raise InputError("The workbook is empty.")
    first = sheets[filled[0]]
    with_ends = [name for name in filled if any(map(end_columns, _top(sheets[name])))]
    follows = [name for name in filled[1:] if _is_likelier(sheets[name], first)]
    likeliest = [*with_ends, *follows, *filled][0]
    for name in [name for name in filled if name != likeliest][:MOST_RIVALS]:
        proposal.also(Standing.RIVAL, sheet=name)
    return likeliest


def _top(table: Table) -> list[list[str]]:
    return table.rows[:MOST_TITLE_LINES]


def _has_lengths(table: Table) -> bool:
    return any(length_names(row) or measure_names(row) for row in _top(table)[:-1])


def _is_likelier(table: Table, first: Table) -> bool:
    """Than a first sheet that holds only remarks, or only the vertices that this one joins."""
    rows = [[cell for cell in row if cell] for row in first.sample.rows]
    if max(map(len, rows)) == 1:
        typed_edges = sum(is_typed_edge(re.sub("[;|]", ",", cell)) for (cell,) in rows)
        return _has_lengths(table) and 2 * typed_edges <= len(rows)
    ids = {row[0] for row in rows}
    has_points = any(map(coordinate_columns, _top(first)))
    has_pair = any(map(paired_columns, _top(table)))
    if has_points and has_pair and _has_lengths(table):
        return True
    lists_vertices = len(ids) == len(rows) and has_pair and not any(map(paired_columns, rows[:1]))
    is_chain = not ids.isdisjoint(row[1] for row in rows if len(row) > 1)
    if not has_points and (is_chain or not lists_vertices):
        return False
    names = {cell for row in rows for cell in row if not is_number(cell)}
    names |= ids if _has_lengths(table) else set()  # small numbers may be there by chance
    joining = sum(len(names.intersection(row)) > 1 for row in table.sample.rows)
    return 2 * joining >= len(table.sample.rows) > 1


def _given_sheet(given: str, sheets: dict[str, Table]) -> str:
    named = {str(number): name for number, name in enumerate(sheets, 1)}
    named |= {name.casefold(): name for name in sheets}
    if (name := named.get(given.casefold())) is None:
        raise InputError(f"There is no sheet {quote(given)} (--sheet) in {quote_all(sheets)}.")
    if not sheets[name].rows:
        raise InputError(f"The sheet {quote(name)} is empty.")
    return name
