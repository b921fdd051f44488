"""A table of shortcut lengths for a given graph: a list of pairs, or a square matrix."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator

import networkx as nx

from solver.errors import InputError
from solver.formats.rules.edge_lengths import checked_length
from solver.formats.rules.numerals import NumberReader
from solver.formats.rules.options import ReadOptions
from solver.formats.rules.vocabulary import end_columns, length_names
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import Table
from solver.formats.tables.headers import split_header, without_title
from solver.formats.tables.matrix import Matrix, find_matrix, is_absent, not_square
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

    def find(self, name: str, line: int) -> Hashable:
        found = self.by_id.get(name) or self.by_label.get(name)
        if not found:
            raise InputError(f"Line {line}: the graph has no vertex {quote(name)}.")
        if len(found) > 1:
            raise InputError(
                f"Line {line}: {quote(name)} can mean any of the vertices {quote_all(found)}."
            )
        return found[0]


def read_shortcut_table(
    table: Table, kind: str, graph: nx.Graph, options: ReadOptions
) -> dict[tuple[Hashable, Hashable], Length]:
    table = without_title(table)
    numbers = NumberReader(options.decimal, table.separator)
    matrix = None if kind == "edges" else find_matrix(table, options, expected=kind == "matrix")
    if matrix is None and kind == "table" and min(len(graph), max(map(len, table.rows))) > 3:
        matrix = _matrix_with_any_diagonal(table, graph, options)
    if matrix is None and kind == "matrix":
        raise not_square(table)
    entries = (
        _matrix_entries(matrix, graph, numbers)
        if matrix
        else _pairs(table, graph, numbers, options)
    )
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


def _matrix_with_any_diagonal(table: Table, graph: nx.Graph, options: ReadOptions) -> Matrix | None:
    is_square = len(table.rows) == max(map(len, table.rows)) == len(graph)
    matrix = find_matrix(table, options, expected=True) if is_square else None
    return matrix if matrix and matrix.is_numeric() else None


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
    table: Table, graph: nx.Graph, numbers: NumberReader, options: ReadOptions
) -> Iterator[Entry]:
    finder = VertexFinder(graph)
    first = table.rows[0]
    starts_with_pair = all(name in finder.by_id or name in finder.by_label for name in first[:2])
    if options.header is None and starts_with_pair and not length_names(first[2:]):
        header, body = None, table
    else:
        header, body = split_header(table, options)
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
