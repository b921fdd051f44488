"""Where the vertices are, and what kind of coordinates those are."""

from __future__ import annotations

import re
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

import numpy as np

from solver.errors import InputError
from solver.formats.rules.draft import Draft
from solver.formats.rules.numerals import NumberReader, plain_number
from solver.formats.rules.vocabulary import axis_of
from solver.formats.rules.wording import quote
from solver.lengths import Length, Metric, Points, distances

LARGEST_COORDINATE = 1e150
ROUNDING_KM = 1.6  # what rounding both ends to a hundredth of a degree can do to a distance
PART = r"([0-9]{1,3}+(?:\.[0-9]*+)?+)"
DEGREES = re.compile(
    rf"""([-+−]?){PART}(?: ?[°º](?: ?{PART} ?['′’](?: ?{PART} ?(?:["″”]|''))?)?)? ?([NSEW]?)"""
)

Pairs = dict[Hashable, tuple[Any, Any]]


@dataclass
class Placement:
    kind: str  # geographic, plane or screen
    positions: Pairs

    def edge_distances(self, draft: Draft, metric: Metric) -> Points:
        ends = [self.positions[end] for edge in draft.edges for end in edge]
        points = np.array(ends, dtype=np.float64).reshape(-1, 2)
        return distances(points[0::2], points[1::2], metric)

    def agrees_with_kilometres(self, draft: Draft, lengths: list[Length]) -> bool:
        """Whether the positions can only be longitudes and latitudes, given these lengths."""
        if not all(map(_is_on_earth, self.positions.values())):
            return False
        kilometres, given = self.edge_distances(draft, "great-circle"), np.array(lengths, float)
        error = np.abs(kilometres - given)
        each_close = (error <= 0.01 * given + ROUNDING_KM).all()
        return bool(each_close and error.sum() < 0.1 * given.sum())


def find_placement(draft: Draft, numbers: NumberReader) -> Placement | None:
    """The best kind of position that every vertex has. A notice tells of one that some lack."""
    geographic: Pairs = {}
    plane: Pairs = {}
    for vertex, attributes in draft.vertices.items():
        if not attributes:
            continue
        axes = {axis_of(name): v for name, v in attributes.items() if v is not None and v != ""}
        if "longitude" in axes and "latitude" in axes:
            geographic[vertex] = axes["longitude"], axes["latitude"]
        if isinstance(pos := attributes.get("pos"), list | tuple) and len(pos) == 2:
            plane[vertex] = pos[0], pos[1]
        elif "x" in axes and "y" in axes:
            plane[vertex] = axes["x"], axes["y"]
    declared = draft.attributes.get("coordinates", "plane")
    for kind, pairs in (("geographic", geographic), (declared, plane), ("screen", draft.screen)):
        if not pairs:
            continue
        try:
            positions = _complete_positions(draft, pairs, kind, numbers)
        except InputError as error:
            numbers.notices.append(f"{error} So the coordinates are not used.")
            continue
        if pairs is draft.screen and draft.screen_y_downward:
            positions = {vertex: (x, 0 - y) for vertex, (x, y) in positions.items()}
        return Placement(kind, positions)
    return None


def _complete_positions(draft: Draft, pairs: Pairs, kind: str, numbers: NumberReader) -> Pairs:
    lacking = [vertex for vertex in draft.vertices if vertex not in pairs]
    if lacking:
        what = "Latitude and longitude" if kind == "geographic" else "Positions"
        raise InputError(
            f"{what} are missing for {len(lacking):,} of the {len(draft.vertices):,} vertices, "
            f"first {draft.describe_vertex(lacking[0])}."
        )
    return read_positions(
        draft, {vertex: pairs[vertex] for vertex in draft.vertices}, kind, numbers
    )


def read_positions(draft: Draft, pairs: Pairs, kind: str, numbers: NumberReader) -> Pairs:
    """`pairs` as checked numbers."""
    vertices = list(pairs)
    values = [value for pair in pairs.values() for value in pair]
    if kind == "geographic":
        values = [_degrees(value, k % 2) for k, value in enumerate(values)]
    values = numbers.read(
        values, lambda k: f"coordinate of {draft.describe_vertex(vertices[k // 2])}"
    )
    positions = dict(zip(vertices, zip(values[0::2], values[1::2], strict=True), strict=True))
    for vertex, position in positions.items():
        if not all(type(c) in (int, float) and abs(c) < LARGEST_COORDINATE for c in position):
            problem = "is not a pair of ordinary numbers"
        elif kind == "geographic" and not _is_on_earth(position):
            problem = "is no longitude and latitude in degrees"
        else:
            continue
        raise InputError(
            f"The position {quote(position)} of {draft.describe_vertex(vertex)} {problem}."
        )
    return positions


def _degrees(value: Any, axis: int) -> Any:
    """The number that text such as 52,520 or 33°52′S stands for; anything else unchanged.

    Degrees never reach a thousand, so their only mark is the decimal one.
    """
    match = DEGREES.fullmatch(value.strip().replace(",", ".")) if isinstance(value, str) else None
    if not match:
        return value
    sign, degrees, minutes, seconds, side = match.groups()
    if side and (sign or side not in ("EW", "NS")[axis]):
        return value
    number = plain_number(degrees)
    if minutes:
        number += float(minutes) / 60 + float(seconds or 0) / 3600
    return -number if sign in ("-", "−") or side in ("S", "W") else number


def _is_on_earth(position: tuple[float, float]) -> bool:
    return abs(position[0]) <= 360 and abs(position[1]) <= 90
