"""Tables that hold no edges, no matrix and no lists: parents and points."""

from __future__ import annotations

import re

from solver.formats.rules.numerals import is_number
from solver.formats.rules.options import Ambiguous
from solver.formats.rules.vocabulary import NO_PARENT, coordinate_columns, end_columns, length_names
from solver.formats.tables.cells import Cells, Table
from solver.formats.tables.guesses.proposal import Proposal, Standing
from solver.formats.tables.parents import INDEX, entries_of, first_vertex

LIKE_DEGREES = re.compile(r"-?1?[0-9]{1,2}[.,][0-9]{2,}")


def is_parent_array(table: Table) -> bool:
    """One row or one column of numbers, with a mark for the root or with their count above."""
    announced, body = _below_the_count(table)
    size, (entries, _) = announced and announced[0], entries_of(body)
    if any(len(entry) > 1 for entry in entries) or len(entries) < (1 if size else 3):
        return False
    cells = [entry[0] for entry in entries]
    marks = [cell for cell in cells if cell.lower() in NO_PARENT]
    if not all(INDEX.fullmatch(cell) or cell in marks[:1] for cell in cells):
        return False
    if size and size not in (len(cells), len(cells) + 1):
        return False
    if len(cells) == size == 2 and not marks:
        return False  # a single edge
    if len(cells) == 3 and not size and not table.is_literal:  # or an edge with its length
        parents = [None if cell in marks else int(cell) for cell in cells]
        return bool(marks) and first_vertex(parents) is not None
    return bool(marks or size) or (len(cells) > 3 and cells[0] == "0")


def guess_parents(proposal: Proposal, table: Table) -> None:
    size, body = _below_the_count(table)
    if proposal.options.header == "yes" and body is table and len(table.rows) > 1:
        size, body = _below_the_count(table.part(1))
        proposal.decide(header=0)
    elif not INDEX.fullmatch(first := table.rows[0][0]) and first.lower() not in NO_PARENT:
        proposal.also(Standing.FALLBACK, header="yes")
    proposal.take_rows(body, shape="parents", size=size, preamble=range(body.start))


def _below_the_count(table: Table) -> tuple[tuple[int, int] | None, Table]:
    first = table.rows[0]
    if len(table.rows) > 1 and len(first) == 1 and INDEX.fullmatch(first[0]):
        body = table.part(1)
        if int(first[0]) - len(entries_of(body)[0]) in (0, 1):
            return (int(first[0]), table.lines[0]), body
    return table.size, table


def is_point_table(proposal: Proposal, header: Cells | None, body: Table) -> bool:
    if header:
        coordinates = coordinate_columns(header)
        names_edges = "x" in coordinates and len(header) == 3 and length_names(header)
        return bool(coordinates) and not end_columns(header) and not names_edges
    rows, count, width = body.sample.rows, len(body.rows), len(body.rows[0])
    if count < 2 or width not in (2, 3):
        return False
    if not all(len(row) == width and all(map(is_number, row[-2:])) for row in rows):
        return False
    named = width == 3 and not any(is_number(row[0]) for row in rows)
    if not named and all(row[1].isdigit() for row in rows):
        return False
    firsts, seconds = set(body.column(0)), set(body.column(1))
    if len(firsts | seconds) <= count + 1 or (width == 3 and len(firsts) < count):
        return False  # as edges, the rows may well hang together
    if all(LIKE_DEGREES.fullmatch(cell) for row in rows for cell in row[-2:]):
        raise Ambiguous(
            f"Line {body.lines[0]} looks like a point, on the globe or in the plane. For the "
            "globe, put a header such as 'name,lat,lon' above it.",
            {"format": "points"},
        )
    proposal.tell("The rows were read as points x, y, since as edges they fall apart.")
    return True
