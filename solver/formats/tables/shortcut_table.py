"""A table of shortcut lengths for a given graph: a list of pairs, or a square matrix."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from functools import cached_property

import networkx as nx

from solver.errors import InputError
from solver.formats.rules.edge_lengths import checked_length
from solver.formats.rules.numerals import NumberReader
from solver.formats.rules.spellings import appearance
from solver.formats.rules.vocabulary import end_columns, length_names
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import Table
from solver.formats.tables.guesses.lines import guess_header, without_title
from solver.formats.tables.guesses.matrices import guess_matrix
from solver.formats.tables.guesses.proposal import Proposal
from solver.formats.tables.matrix import Matrix, check_widths, is_absent, matrix_of
from solver.lengths import Length

Entry = tuple[Hashable, Hashable, Length, int]  # the two vertices, the length and the line


class VertexFinder:
    """Finds a vertex by its id as text, else by a label that only it has."""

    def __init__(self, graph: nx.Graph) -> None:
        self.by_id: dict[str, list[Hashable]] = {}
        self.by_label: dict[str, list[Hashable]] = {}
        for vertex, attributes in graph.nodes(data=True):
            self.by_id.setdefault(str(vertex), []).append(vertex)
            if (label := attributes.get("label")) is not None:
                self.by_label.setdefault(str(label), []).append(vertex)

    @cached_property
    def by_appearance(self) -> dict[str, list[Hashable]]:
        alike: dict[str, list[Hashable]] = {}
        for name, vertices in self.by_id.items():
            alike.setdefault(appearance(name), []).extend(vertices)
        return alike

    def find(self, name: str, line: int) -> Hashable:
        found = self.by_id.get(name) or self.by_label.get(name)
        found = found or self.by_appearance.get(appearance(name))
        if not found:
            raise InputError(f"Line {line}: the graph has no vertex {quote(name)}.")
        if len(found) > 1:
            raise InputError(
                f"Line {line}: {quote(name)} can mean any of the vertices {quote_all(found)}."
            )
        return found[0]


def read_shortcut_table(
    proposal: Proposal, table: Table, shape: str, graph: nx.Graph
) -> dict[tuple[Hashable, Hashable], Length]:
    table = without_title(proposal, table)
    numbers = NumberReader(proposal.options.decimal, table.separator)
    has_its_size = len(table.rows) == max(map(len, table.rows)) == len(graph) > 3
    is_filled = has_its_size and Matrix(None, table.rows, table.lines).is_numeric()
    if shape != "edges" and guess_matrix(proposal, table, shape == "matrix" or is_filled):
        assert proposal.table
        matrix = matrix_of(proposal.table, proposal.reading)
        check_widths(matrix, table)
        entries = _matrix_entries(matrix, graph, numbers)
    else:
        entries = _pairs(proposal, table, graph, numbers)
    first_seen: dict[tuple[Hashable, Hashable], tuple[Length, int]] = {}
    for u, v, length, line in entries:
        known, known_line = first_seen.setdefault(
            (v, u) if (v, u) in first_seen else (u, v), (length, line)
        )
        if known != length and u != v and not math.isclose(known, length, rel_tol=1e-12):
            raise InputError(
                f"The shortcut {quote(u)} – {quote(v)} has the length {known} on line "
                f"{known_line}, but {length} on line {line}."
            )
    return {(u, v): length for (u, v), (length, _) in first_seen.items() if u != v}


def _matrix_entries(matrix: Matrix, graph: nx.Graph, numbers: NumberReader) -> Iterator[Entry]:
    """A blank cell says nothing, so that one triangle is enough."""
    if matrix.names:
        finder = VertexFinder(graph)
        vertices = [finder.find(*item) for item in zip(matrix.names, matrix.lines, strict=True)]
    elif len(matrix.rows) == len(graph):
        vertices = list(graph)
    else:
        raise InputError(
            f"The matrix has {counted(len(matrix.rows), 'row')} and no names, "
            f"but the graph has {counted(len(graph), 'vertex', 'vertices')}."
        )
    value_of = matrix.values(numbers)
    for i, j, cell in matrix.cells():
        if cell in value_of:
            yield vertices[i], vertices[j], value_of[cell], matrix.lines[i]


def _pairs(
    proposal: Proposal, table: Table, graph: nx.Graph, numbers: NumberReader
) -> Iterator[Entry]:
    finder = VertexFinder(graph)
    first = table.rows[0]
    starts_with_pair = all(name in finder.by_id or name in finder.by_label for name in first[:2])
    if proposal.options.header is None and starts_with_pair and not length_names(first[2:]):
        header, body = None, table
    else:
        header, body = guess_header(proposal, table)
        body = proposal.reading.body_of(proposal.table or table)
    width = len(header) if header else 3
    for row, line in zip(body.rows, body.lines, strict=True):
        if len(row) > width:
            raise InputError(
                f"Line {line} has {len(row)} cells. A shortcut needs two vertices and a length, "
                "further columns need a header, and a matrix must be square."
            )
    source, target, column = _pair_columns(header) if header else (0, 1, 2)
    cells = body.column(column)
    if not any(cells):
        raise InputError(f"From line {body.lines[0]} on, no shortcut has a length.")
    lengths = numbers.read(
        [math.inf if is_absent(cell) else cell for cell in cells],
        lambda k: f"length on line {body.lines[k]}",
    )
    for u, v, length, line in zip(
        body.column(source), body.column(target), lengths, body.lines, strict=True
    ):
        length = checked_length(length, f"the shortcut on line {line}", infinite=True)
        yield finder.find(u, line), finder.find(v, line), length, line


def _pair_columns(header: list[str]) -> tuple[int, int, int]:
    named = [header.index(name) for name in length_names(header)[:1]]
    others = [k for k in range(len(header)) if k not in named]
    ends = end_columns(header) or tuple(others[:2])
    candidates = named or [k for k in others if k not in ends]
    if len(ends) < 2 or len(candidates) != 1:
        raise InputError(
            f"The columns {quote_all(header)} do not show where the shortcuts are. "
            "Name three of them 'source', 'target' and 'length'."
        )
    return ends[0], ends[1], candidates[0]
