"""A table with one edge in each row."""

from __future__ import annotations

import re
from collections.abc import Hashable

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.numerals import is_quantity
from solver.formats.rules.options import Refusal, Unrecognised, either
from solver.formats.rules.vocabulary import AXES, words
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import SHEET_ERROR, Cells, Table
from solver.formats.tables.reading import Reading, column_names

# One entry of the dictionary that networkx.write_edgelist puts after the ends of an edge.
DICTIONARY_ENTRY = re.compile(
    r"""["']([^"']*+)["']:\s*+(?:np\.(?:float|u?int)\d++\()?"""
    r"""('[^']*+'|"[^"]*+"|\{[^{}]*+\}|[^,})]*+)"""
)


def read_edges(header: Cells | None, body: Table, reading: Reading) -> Draft:
    limits.check_limit(len(body.rows), limits.MAX_EDGES, "edges")
    draft = Draft({v: {} for v in reading.vertices}, separator=body.separator, notices=body.notices)
    if reading.root is not None:
        body, draft.has_vertex_rows = _without_roots(draft, body, reading), True
    if body.rows and header is None and has_dictionaries(body):
        _read_dictionaries(draft, body)
    elif body.rows:
        _check_widths(header, body)
        _read_ends(draft, header, body, reading)
        _read_columns(draft, header, body, reading)
    draft.add_ends_as_vertices()
    _refuse_merged_errors(draft)
    if reading.size:
        _number_vertices(draft, *reading.size)
    if ids := body.ids:
        draft.vertices = {ids.get(str(v), v): values for v, values in draft.vertices.items()}
        draft.edges = [(ids.get(str(u), u), ids.get(str(v), v)) for u, v in draft.edges]
    return draft


def end_names(body: Table, reading: Reading) -> list[list[str]]:
    columns = map(body.names, reading.ends)
    if "floats" in reading.tidying:
        return [[name.removesuffix(".0") for name in names] for names in columns]
    return list(columns)


def width_of(header: Cells | None, body: Table) -> int:
    return len(header) if header else max(body.usual_width, min(3, max(map(len, body.rows))))


def has_dictionaries(body: Table) -> bool:
    return all(len(row) == 3 and row[2][:1] == "{" for row in body.rows)


def _without_roots(draft: Draft, body: Table, reading: Reading) -> Table:
    kept = []
    for k, (u, v) in enumerate(zip(*end_names(body, reading), strict=True)):
        if reading.root not in (u, v) or not (root := v if u == reading.root else u):
            kept.append(k)
            continue
        if not draft.vertices and reading.root:
            line = body.lines[k]
            draft.notices.append(
                f"Line {line} was read as saying that {quote(root)} has no parent."
            )
        draft.vertices[root] = {}
    if len(kept) == len(body.rows):
        raise InputError(f"No row has {quote(reading.root)} as one of its ends (--root).")
    return body.only(kept)


def _read_dictionaries(draft: Draft, body: Table) -> None:
    for (u, v, entries), line in zip(body.rows, body.lines, strict=True):
        if not entries.rstrip().endswith("}"):
            raise InputError(f"Line {line}: the attributes {quote(entries)} do not end with '}}'.")
        values = {name: value.strip("'\" ") for name, value in DICTIONARY_ENTRY.findall(entries)}
        draft.add_edge(u, v, values, line)


def _check_widths(header: Cells | None, body: Table) -> None:
    """A cell too many shifts the others, so nothing in that row can be trusted."""
    width, spaced = len(header) if header else body.usual_width, body.separator == " "
    for row, line in zip(body.rows, body.lines, strict=True):
        if len(row) == width or (len(row) < width and not (spaced and len(row) > 2)):
            continue  # what is missing is reported where it is needed
        has_length = len(row) > width and any(map(is_quantity, row[2:width]))
        if has_length and not spaced and not is_quantity(row[width]):
            continue  # a remark beside the table
        if header is None and (len(row), width) == (3, 2) and is_quantity(row[2]):
            continue  # a length, which other rows lack
        cause = "a space" if spaced else repr(body.separator)
        hint = f" A name or number that holds {cause} needs double quotes." * bool(body.separator)
        raise (Unrecognised if header is None else InputError)(
            f"Line {line} has {counted(len(row), 'cell')} where "
            f"{'the header has' if header else 'other rows have'} {width}.{hint}"
        )


def _read_ends(draft: Draft, header: Cells | None, body: Table, reading: Reading) -> None:
    sources, targets = end_names(body, reading)
    if blanks := [names.index("") for names in (sources, targets) if "" in names]:
        k = min(blanks)
        raise (Unrecognised if k == 0 and not header else InputError)(
            f"Line {body.lines[k]}: an edge needs two vertices, but the row is "
            f"{quote_all(body.rows[k])}."
        )
    limits.check_limit(len({*sources, *targets}), limits.MAX_VERTICES, "vertices")
    draft.edges, draft.lines = list(zip(sources, targets, strict=True)), body.lines


def _read_columns(draft: Draft, header: Cells | None, body: Table, reading: Reading) -> None:
    names = column_names(header, width_of(header, body))
    limits.check_limit(len(names) * len(body.rows), limits.MAX_VALUES, "cells")
    for column, name in enumerate(names):
        if column in reading.ends or (header and column == 0 and not header[0]):
            continue  # a first column without a name numbers the rows
        cells = body.column(column)
        values = {k: cell for k, cell in enumerate(cells) if cell}
        if header and (coordinate := coordinate_of(name, [names[k] for k in reading.ends])):
            draft.add_ends_as_vertices()
            for index, value in values.items():
                draft.vertices[draft.edges[index][coordinate[0]]].setdefault(coordinate[1], value)
            continue
        draft.columns[name] = values
        draft.directed |= words(name) == ("type",) and "Directed" in cells
        if column == reading.weight:
            draft.length_column = name


def coordinate_of(name: str, ends: list[str]) -> tuple[int, str] | None:
    """The end that a column such as 'from_lat' places, and the axis."""
    axes = [AXES[word] for word in words(name) if word in AXES]
    rest = set(words(name)) - AXES.keys()
    sides = [side for side, end in enumerate(ends) if rest and rest <= set(words(end))]
    return (sides[0], axes[0]) if len(axes) == 1 == len(sides) else None


def _refuse_merged_errors(draft: Draft) -> None:
    """A spreadsheet's #N/A stands for a different missing name each time."""
    for error in filter(SHEET_ERROR.fullmatch, map(str, draft.vertices)):
        lines = [at for edge, at in zip(draft.edges, draft.lines, strict=True) if error in edge]
        if len(lines) > 1:
            raise InputError(
                f"Line {lines[0]}: {quote(error)} is a spreadsheet's error and no name. "
                f"Its {len(lines):,} cells would become one vertex."
            )


def _number_vertices(draft: Draft, n: int, line: int) -> None:
    """1 to n, or 0 to n - 1, so that a vertex without edges is not lost; else the n names used."""
    limits.check_limit(n, limits.MAX_VERTICES, "vertices")
    start = 0 if "0" in draft.vertices else 1
    numbered: dict[Hashable, None] = dict.fromkeys(map(str, range(start, start + n)))
    stranger = next((vertex for vertex in draft.vertices if vertex not in numbered), None)
    if stranger is None:
        draft.vertices = {vertex: {} for vertex in numbered}
    elif len(draft.vertices) != n:
        lines = (at for edge, at in zip(draft.edges, draft.lines, strict=True) if stranger in edge)
        raise Refusal(
            f"Line {line} announces {counted(n, 'vertex', 'vertices')}, but the edges name "
            f"{len(draft.vertices):,}, such as {quote(stranger)} on line {next(lines, line)}.",
            *either("format", "points") * (len(draft.edges) == n),
        )
