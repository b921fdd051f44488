"""A table with one edge in each row."""

from __future__ import annotations

import re
from itertools import chain

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.numerals import is_quantity
from solver.formats.rules.options import Ambiguous, ReadOptions, Unrecognised, either
from solver.formats.rules.vocabulary import (
    AXES,
    NO_PARENT,
    end_column_candidates,
    end_columns,
    length_names,
    words,
)
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import SAMPLE_LINES, Cells, Table
from solver.formats.tables.headers import lacks_corner, usual_width, without_total
from solver.formats.tables.leftovers import refuse_merged_errors
from solver.formats.tables.parents import root_rows

# One entry of the dictionary that networkx.write_edgelist puts after the ends of an edge.
DICTIONARY_ENTRY = re.compile(
    r"""["']([^"']*+)["']:\s*+(?:np\.\w++\()?('[^']*+'|"[^"]*+"|\{[^{}]*+\}|[^,})]*+)"""
)
FLOAT_ID = re.compile(r"(?:0|[1-9][0-9]*+)\.0")
ROW_NUMBER_NAMES = {(), ("id",), ("no",), ("nr",), ("index",), ("edge",), ("edge", "id"), ("row",)}
VERTEX_TABLE_NAMES = [{("id",), ("label",)}, {("id",), ("name",)}]


def read_edge_table(header: Cells | None, body: Table, options: ReadOptions) -> Draft:
    limits.check_limit(len(body.rows), limits.MAX_EDGES, "edges")
    draft = Draft(separator=body.separator, notices=body.notices)
    if header is None and all(len(row) == 3 and row[2][:1] == "{" for row in body.rows):
        _read_dictionaries(draft, body)
    else:
        ends = _named_ends(header, body) if header else _unnamed_ends(body, options)
        last = body.rows[-1]
        if not all(k < len(last) and last[k] for k in ends):
            body = without_total(body)
        _mend_float_ids(body, ends)
        _take_roots(draft, header, body, ends)
        if body.rows:
            _check_widths(header, body)
            _read_rows(draft, header, body, ends)
        if header is None:
            _choose_unnamed_length(draft, body, options)
        elif not end_columns(header) and not length_names(header):
            _take_third_column(draft, header, ends, options)
    draft.add_ends_as_vertices()
    return draft


def _read_dictionaries(draft: Draft, body: Table) -> None:
    for (u, v, entries), line in zip(body.rows, body.lines, strict=True):
        if not entries.rstrip().endswith("}"):
            raise InputError(f"Line {line}: the attributes {quote(entries)} do not end with '}}'.")
        values = {name: value.strip("'\" ") for name, value in DICTIONARY_ENTRY.findall(entries)}
        draft.add_edge(u, v, values, line)


def _named_ends(header: Cells, body: Table) -> tuple[int, int]:
    candidates = end_column_candidates(header)
    ends = candidates[0] if candidates else _first_two_columns(header)
    if len(candidates) != 1 and len(header) > 2:
        u, v = (quote(header[k]) for k in ends)
        body.notices.append(f"The columns {u} and {v} were read as the ends of the edges.")
    return ends


def _first_two_columns(header: Cells) -> tuple[int, int]:
    """Not counting lengths and the number of the row."""
    lengths = set(length_names(header))
    others = [k for k, name in enumerate(header) if name not in lengths]
    if len(others) > 2 and words(header[others[0]]) in ROW_NUMBER_NAMES:
        del others[0]
    if len(others) < 2 or {words(name) for name in header[:2]} in VERTEX_TABLE_NAMES:
        raise InputError(
            f"The columns {quote_all(header)} hold neither edges nor points. Name the two ends of "
            "an edge 'source' and 'target', or the coordinates 'x' and 'y' or 'lat' and 'lon'."
        )
    return others[0], others[1]


def _unnamed_ends(body: Table, options: ReadOptions) -> tuple[int, int]:
    """The first two columns, unless a number stands before or between two columns of names."""
    sample = body.rows[:SAMPLE_LINES]
    for number, ends in ((0, (1, 2)), (1, (0, 2))):
        if options.weight in (f"{number + 1}", f"column {number + 1}") or all(
            len(row) > 2 and is_quantity(row[number]) and not any(is_quantity(row[k]) for k in ends)
            for row in sample
        ):
            return ends
    return (0, 2) if _has_link_column(sample) else (0, 1)


def _has_link_column(rows: list[Cells]) -> bool:
    """One word between the ends in every row, as in 'A road B 3'."""
    if len(rows) < 2 or any(len(row) < 3 or row[1] != rows[0][1] for row in rows):
        return False
    firsts, thirds = ({row[k] for row in rows} for k in (0, 2))
    are_lengths = all(len(row) == 3 and is_quantity(row[2]) for row in rows)
    hang_together = len(firsts) == 1 or not firsts.isdisjoint(thirds)
    return hang_together and not is_quantity(rows[0][1]) and not are_lengths


def _mend_float_ids(body: Table, ends: tuple[int, int]) -> None:
    """One empty cell makes pandas write a whole column of ids as 2.0, beside another with 2."""
    for floats, wholes in (ends, ends[::-1]):
        rows = [row for row in body.rows[:SAMPLE_LINES] if len(row) > max(ends)]
        if not any(row[floats].endswith(".0") and row[wholes].isdigit() for row in rows):
            continue
        pairs = list(zip(body.column(floats), body.column(wholes), strict=True))
        if len(pairs) > 1 and all(
            (FLOAT_ID.fullmatch(a) or a.lower() in NO_PARENT)
            and FLOAT_ID.fullmatch(f"{b}.0")
            and a != f"{b}.0"
            for a, b in pairs
        ):
            example = next(a for a, _ in pairs if FLOAT_ID.fullmatch(a))
            body.notices.append(f"Ids such as {example} were read as {example[:-2]}.")
            for row in body.rows:
                row[floats : floats + 1] = [c.removesuffix(".0") for c in row[floats : floats + 1]]


def _take_roots(draft: Draft, header: Cells | None, body: Table, ends: tuple[int, int]) -> None:
    roots = root_rows(header, body, ends)
    draft.vertices = {root: {} for root in roots.values()}
    if roots:
        line, root = body.lines[min(roots)], roots[min(roots)]
        if len(list(filter(None, body.rows[min(roots)][: max(ends) + 1]))) > 1:
            body.notices.append(f"Line {line} was read as saying that {quote(root)} has no parent.")
        body.rows[:] = [row for k, row in enumerate(body.rows) if k not in roots]
        body.lines[:] = [line for k, line in enumerate(body.lines) if k not in roots]


def _check_widths(header: Cells | None, body: Table) -> None:
    """A cell too many shifts the others, so nothing in that row can be trusted."""
    width = len(header) if header else usual_width(body)
    spaced = body.separator == " "
    if header and lacks_corner(header, body.rows):
        raise InputError(
            f"From line {body.lines[0]}, each row has one cell more than the header. If the first "
            "is the number of the row, give that column a name; else name the last."
        )
    for row, line in zip(body.rows, body.lines, strict=True):
        if len(row) == width:
            continue
        if len(row) < width and not (spaced and len(row) > 2):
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


def _read_rows(draft: Draft, header: Cells | None, body: Table, ends: tuple[int, int]) -> None:
    width = len(header) if header else max(usual_width(body), min(3, max(map(len, body.rows))))
    limits.check_limit(width * len(body.rows), limits.MAX_VALUES, "cells")
    sources, targets = body.names(ends[0]), body.names(ends[1])
    refuse_merged_errors(sources + targets, body.lines)
    for names in (sources, targets):
        if "" in names:
            k = names.index("")
            raise (Unrecognised if k == 0 and not header else InputError)(
                f"Line {body.lines[k]}: an edge needs two vertices, but the row is "
                f"{quote_all(body.rows[k])}."
            )
    draft.edges, draft.lines = list(zip(sources, targets, strict=True)), body.lines
    for column in range(width):
        if column in ends or (header and column == 0 and not header[0]):
            continue  # a first column without a name numbers the rows
        name = str(header[column]) if header and header[column] else f"column {column + 1}"
        if name in draft.columns:
            name = f"{name} {column + 1}"
        cells = body.column(column)
        draft.columns[name] = {k: cell for k, cell in enumerate(cells) if cell}
        draft.directed |= words(name) == ("type",) and "Directed" in cells
    if header:
        _read_coordinates(draft, [header[k] for k in ends])


def _read_coordinates(draft: Draft, end_names: list[str]) -> None:
    """Columns such as 'from_lat' and 'to_lat' place the ends."""
    for name in list(draft.columns):
        axes = [AXES[word] for word in words(name) if word in AXES]
        rest = set(words(name)) - AXES.keys()
        sides = [side for side in (0, 1) if rest and rest <= set(words(end_names[side]))]
        if len(axes) == 1 and len(sides) == 1:
            draft.add_ends_as_vertices()
            for index, value in draft.columns.pop(name).items():
                draft.vertices[draft.edges[index][sides[0]]].setdefault(axes[0], value)


def _numeric_columns(draft: Draft) -> list[str]:
    return [
        name for name, column in draft.columns.items() if any(map(is_quantity, column.values()))
    ]


def _take_third_column(
    draft: Draft, header: Cells, ends: tuple[int, int], options: ReadOptions
) -> None:
    """Under a header in unknown words, the columns mean what they would without one."""
    after_ends = header[max(ends) + 1 :]
    if options.weight or options.unweighted or len(after_ends) != 1:
        return
    if after_ends[0] in _numeric_columns(draft):
        draft.length_column = str(after_ends[0])
        draft.notices.append(f"Edge lengths come from {quote(after_ends[0])}.")


def _choose_unnamed_length(draft: Draft, body: Table, options: ReadOptions) -> None:
    numeric = _numeric_columns(draft)
    if len(numeric) == 1 and numeric != ["column 1"]:
        draft.length_column = numeric[0]
        if len(draft.columns) > 1:
            draft.notices.append(f"Edge lengths come from {numeric[0]}, the one with numbers.")
    elif options.weight or options.unweighted or not any(draft.columns.values()):
        # Names of vertices in the further columns would be edges that are lost.
        further = {cell for column in draft.columns.values() for cell in column.values()}
        draft.strained = any(not is_quantity(e) for e in further.intersection(chain(*draft.edges)))
        draft.strained |= len(draft.edges) == 1 < len(draft.columns) - 1  # more likely a flat list
    elif numeric:
        raise Ambiguous(
            f"Line {body.lines[0]} is no header, so it is unclear which column holds the lengths.",
            *either("weight", *(name.split()[1] for name in numeric[:3])),
            {"unweighted": True},
            {"format": "matrix"},
        )
    else:
        index, cell = next(item for column in draft.columns.values() for item in column.items())
        raise Unrecognised(
            f"The length of the {draft.describe_edge(index)} is {quote(cell)}, which is not a "
            "number.",
            {"unweighted": True},
        )
