"""Straight-line and great-circle distances between vertex positions."""

from __future__ import annotations

from typing import Any, Literal

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from solver.errors import InputError

Metric = Literal["euclidean", "great-circle"]
Points = NDArray[np.float64]

EARTH_RADIUS_KM = 6371.0088  # the mean radius
NEARLY_OPPOSITE_KM = 19_000  # beyond this, the chord has lost a digit of the distance


def positions(graph: nx.Graph, metric: Metric) -> Points:
    """The `pos` attribute of the vertices, one row each."""
    listed: list[Any] = [data.get("pos") for _, data in graph.nodes(data=True)]
    points = _as_points(listed)
    if points is None:
        for vertex, position in zip(graph, listed, strict=True):
            if _as_points([position]) is None or len(position) != len(listed[0]):
                found = "none" if position is None else repr(position)
                raise InputError(
                    f"{metric.capitalize()} lengths need a position 'pos' of finite numbers, "
                    f"equally many on every vertex, but vertex {vertex!r} has {found}."
                )
        raise InputError("The graph has no vertices.")
    if metric == "great-circle":
        wrong = (np.abs(points[:, -1]) > 90) | (np.abs(points[:, 0]) > 360) | (points.shape[1] != 2)
        if wrong.any():
            row = int(wrong.argmax())
            raise InputError(
                "Great-circle lengths need 'pos' to be (longitude, latitude) in degrees, "
                f"but vertex {list(graph)[row]!r} has {listed[row]!r}."
            )
    return points


def _as_points(listed: list[Any]) -> Points | None:
    try:
        points = np.array(listed, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        return None
    return points if points.ndim == 2 and points.size and np.isfinite(points).all() else None


def embed(points: Points, metric: Metric) -> Points:
    """Coordinates in which a longer straight line means a longer distance."""
    if metric == "euclidean":
        return points
    longitude, latitude = np.radians(points).T
    ring = np.cos(latitude)
    return np.column_stack([ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)])


def chord_to_distance(chord: Points, metric: Metric) -> Points:
    """The distance that belongs to a straight line between embedded points."""
    if metric == "euclidean":
        return chord
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(chord / 2, 1))


def by_antipode(starts: Points, ends: Points) -> Points:
    """The distance between embedded points on the globe, for those that are nearly opposite.

    Their chord hardly changes as they move, but that from one to the other's antipode does.
    """
    chord = np.hypot.reduce(np.abs(starts + ends), axis=1)
    return np.pi * EARTH_RADIUS_KM - chord_to_distance(chord, "great-circle")


def distances(starts: Points, ends: Points, metric: Metric) -> Points:
    """The distance from each start to the end in the same row."""
    starts, ends = np.broadcast_arrays(embed(starts, metric), embed(ends, metric))
    found = chord_to_distance(np.hypot.reduce(np.abs(starts - ends), axis=1), metric)
    if metric == "great-circle":
        far = found > NEARLY_OPPOSITE_KM
        found[far] = by_antipode(starts[far], ends[far])
    return found
