"""A table of points, which becomes their minimum spanning tree."""

from __future__ import annotations

import numpy as np

from solver.errors import InputError
from solver.formats.rules.draft import UNNAMED_LENGTH, Draft, distinct_ids
from solver.formats.rules.numerals import NumberReader, is_number
from solver.formats.rules.placement import Placement, read_positions
from solver.formats.rules.vocabulary import NAME_WORDS, axis_of, coordinate_columns, words
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import Cells, Table
from solver.graph import spanning_tree_of_points
from solver.lengths import Metric


def read_points(header: Cells | None, body: Table, decimal: str | None) -> Draft:
    coordinates = coordinate_columns(header or []) or _unnamed_coordinates(body)
    geographic = "latitude" in coordinates
    kind = "geographic" if geographic else "plane"
    metric: Metric = "great-circle" if geographic else "euclidean"
    width = len(header or body.rows[0])
    for row, line in zip(body.rows, body.lines, strict=True):
        if len(row) > width or not all(k < len(row) and row[k] for k in coordinates.values()):
            raise InputError(
                f"Line {line} should have {counted(width, 'cell')} with both coordinates, "
                f"but is {quote_all(row)}."
            )
    names = _point_names(header, body, set(coordinates.values()))
    draft = Draft(distinct_ids(names, "point"), length_column=UNNAMED_LENGTH, notices=body.notices)
    vertices = list(draft.vertices)
    pairs = zip(*map(body.column, coordinates.values()), strict=True)
    numbers = NumberReader(decimal, body.separator, body.notices)
    positions = read_positions(draft, dict(zip(vertices, pairs, strict=True)), kind, numbers)
    for vertex, position in positions.items():
        draft.vertices[vertex]["pos"] = position
    tree = spanning_tree_of_points(np.array(list(positions.values()), dtype=np.float64), metric)
    draft.edges = [(vertices[i], vertices[j]) for i, j in tree]
    lengths = Placement(kind, positions).edge_distances(draft, metric)
    draft.columns[UNNAMED_LENGTH] = dict(enumerate(lengths.tolist()))
    draft.attributes["coordinates"] = kind
    draft.notices.append(
        f"Joined {counted(len(vertices), 'point')} by the minimum spanning tree, in "
        f"{'great-circle kilometres' if geographic else 'straight-line distances'}."
    )
    if height := next((name for name in header or [] if axis_of(name) == "z"), None):
        draft.notices.append(f"The third coordinate {quote(height)} is ignored.")
    return draft


def _unnamed_coordinates(body: Table) -> dict[str, int]:
    first = body.rows[0]
    if len(first) not in (2, 3):
        raise InputError(
            f"Line {body.lines[0]} should be 'x y' or 'name x y'. Other columns need a header "
            "that names 'x' and 'y', or 'lat' and 'lon'."
        )
    start = len(first) - 2 if is_number(first[-1]) else 0
    return {"x": start, "y": start + 1}


def _point_names(header: Cells | None, body: Table, coordinates: set[int]) -> list[str]:
    """The column that is called a name, else the first with text, else the numbers from 1."""
    titles = header or [""] * len(body.rows[0])
    others = [k for k, title in enumerate(titles) if k not in coordinates and not axis_of(title)]
    called_name = [k for word in NAME_WORDS for k in others if word in words(titles[k])]
    first = body.rows[0]
    with_text = [k for k in others if k < len(first) and first[k] and not is_number(first[k])]
    candidates = [k for k in called_name if k in with_text] + called_name + with_text
    if column := (candidates if header else others)[:1]:
        return body.names(column[0])
    return [str(number) for number in range(1, len(body.rows) + 1)]
