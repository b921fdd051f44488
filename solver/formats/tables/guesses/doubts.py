"""Columns that hang together as the ends of edges, but may well be something else."""

from __future__ import annotations

from solver.formats.rules.numerals import is_number
from solver.formats.rules.options import Ambiguous, either
from solver.formats.rules.vocabulary import KIND_WORDS, length_names, measure_names, words
from solver.formats.rules.wording import quote
from solver.formats.tables.cells import Cells, Table
from solver.formats.tables.edges import width_of
from solver.formats.tables.guesses.proposal import Proposal
from solver.formats.tables.reading import column_names

MOST_COLUMNS = 60


def doubt_about_ends(proposal: Proposal, header: Cells | None, sample: Table) -> Ambiguous | None:
    """For ends that no word of a header vouches for."""
    ends, line, width = proposal.reading.ends, sample.lines[0], width_of(header, sample)
    if proposal.ends_share_values or len(sample.rows) < 2 or proposal.reading.size:
        return None
    firsts, seconds = map(sample.column, ends)
    is_bare = width == 2 and not header
    if is_bare and all(map(is_number, seconds)) and not any(map(is_number, firsts)):
        return Ambiguous(
            f"Line {line} has one name and a number. If {quote(firsts[0])} is an edge of length "
            f"{seconds[0]}, write its two ends apart, as in: A B {seconds[0]}.",
            {"ends": "1,2"},
        )
    hub = next((k for k in ends if len(set(sample.column(k))) == 1), None)
    if hub is None:
        return None
    names = column_names(header, max(min(width, MOST_COLUMNS), max(ends) + 1))
    lengths = {*length_names(names), *measure_names(names)}
    varied = [
        k
        for k, name in enumerate(names)
        if name not in lengths and k != proposal.reading.weight and len(set(sample.column(k))) > 1
    ]
    may_be_a_vertex = KIND_WORDS.isdisjoint(words(names[hub]))
    if may_be_a_vertex and set(varied) <= set(ends):
        return None  # a plain star
    pairs = [pair for pair in (varied[:2], varied[1:3], ends * may_be_a_vertex) if len(pair) == 2]
    return Ambiguous(
        f"Every row has {quote(sample.column(hub)[0])} in column {hub + 1}, which can be the "
        "centre of a star or no vertex at all. Call the ends of an edge 'from' and 'to'.",
        *either("ends", *(f"{u + 1},{v + 1}" for u, v in pairs)),
    )
