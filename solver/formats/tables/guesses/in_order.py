"""The guesses, in the order in which they are made."""

from __future__ import annotations

from solver.formats.rules.options import BLANK_ROOT, NO_ROOT
from solver.formats.rules.vocabulary import end_columns, names_columns
from solver.formats.tables.cells import Table
from solver.formats.tables.guesses import columns, contest, lines, lists, matrices, shapes
from solver.formats.tables.guesses.cutting import table_of
from solver.formats.tables.guesses.leftovers import refuse_syntax_in_names
from solver.formats.tables.guesses.proposal import Proposal, Standing


def propose(proposal: Proposal, source: str | Table, shape: str, *, strict: bool) -> Table:
    """`shape` "table" is left open. If `strict`, no syntax may be left in the names."""
    try:
        table = table_of(proposal, source)
        _guess_shape(proposal, table, table.shape if shape == "table" else shape, strict)
    finally:
        steps = proposal.reading.tidying
        for left_out in steps:  # which also gives "no" for a single one
            proposal.also(Standing.EQUAL, tidy=",".join(s for s in steps if s != left_out) or "no")
        if len(steps) > 1:
            proposal.also(Standing.EQUAL, tidy="no")
        if shape == "table":
            lists.propose_lists(proposal)
            proposal.others.append(({"format": "parents"}, Standing.REMEDY))
    return table


def _guess_shape(proposal: Proposal, table: Table, shape: str, strict: bool) -> None:
    options = proposal.options
    if shape == "table" and (options.ends or options.root is not None):
        shape = "edges"
    if shape == "parents" and options.header != "no" and end_columns(table.rows[0]):
        shape = "edges"  # each row names its vertex too
    if (root := options.root) is not None:
        proposal.decide(root={NO_ROOT: None, BLANK_ROOT: ""}.get(str(root), str(root)))
    is_open = shape == "table"
    has_no_header = options.header is None and proposal.reading.header is None
    is_bare = is_open and has_no_header
    if (is_open or shape == "adjlist") and lists.guess_lists(proposal, table, not is_open):
        return None
    if is_bare and lists.is_adjacency_table(table):
        return proposal.take_rows(table, shape="adjlist")
    if shape == "parents" or (is_bare and shapes.is_parent_array(table)):
        return shapes.guess_parents(proposal, table)
    if shape == "contest" and options.header == "yes":
        table = contest.without_header(table)
    counts = table
    if shape in ("table", "contest") and has_no_header and not table.is_literal:
        if body := contest.guess_listed_vertices(proposal, table):
            return columns.guess_columns(proposal, None, body)
        counts = contest.without_test_count(proposal, table)
        shape = "contest" if counts is not table else shape
    table = lines.without_title(proposal, counts)
    if (is_open or shape == "matrix") and matrices.guess_matrix(proposal, table, not is_open):
        return None
    if shape == "contest" or (is_bare and contest.is_contest(proposal, table)):
        body = contest.guess_contest(proposal, table, is_certain=shape == "contest")
        return columns.guess_columns(proposal, None, body)
    if shape == "points" and matrices.starts_with_row_count(table):
        table = table.part(1)
    header, body = lines.guess_header(proposal, table)
    if shape == "points" or (is_open and shapes.is_point_table(proposal, header, body)):
        proposal.take_rows(lines.without_total(proposal, body), shape="points")
        proposal.ends_are_alike = bool(header) or not is_open  # any points hang together
        proposal.is_strained = bool(columns.SIGN.match(body.rows[0][0]))
        return columns.propose_other_ends(proposal, header, body) if is_open else None
    proposal.decide(shape="edges", size=table.size)
    columns.guess_columns(proposal, header, body)
    if strict and not (header and names_columns(header)):
        refuse_syntax_in_names(body, proposal.reading.ends)
    if is_open and proposal.reading.weight is not None:
        proposal.others.append(({"format": "adjlist"}, Standing.RIVAL))
    return None
