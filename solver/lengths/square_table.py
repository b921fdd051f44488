"""Shortcut lengths given as a square table: lists, an array, a masked array or a DataFrame."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from typing import Any

import numpy as np

from solver.errors import InputError
from solver.lengths.numbers import INT64_HEADROOM, Indices, LengthArray, as_length_array, checked


class SquareTable:
    """Reads entries by the numbers of the vertices, without copying an array."""

    def __init__(self, table: Any, vertices: Sequence[Hashable]) -> None:
        self._array, count = _as_array(table), len(vertices)
        if self._array.shape != (count, count):
            raise InputError(
                f"The array of shortcut lengths has shape {self._array.shape}, but a tree with "
                f"{count} vertices needs ({count}, {count})."
            )
        if self._array.dtype.kind in "mM":
            raise InputError("The array of shortcut lengths holds times, which are not numbers.")
        rows = columns = None
        if _has_labels(table):
            rows = _positions(list(table.index), vertices, "row")
            columns = _positions(list(table.columns), vertices, "column")
        # A side without labels has the order of the other.
        order = next((side for side in (rows, columns) if side is not None), np.arange(count))
        self._rows = order if rows is None else rows
        self._columns = order if columns is None else columns

    def read(self, u: int | Indices, v: int | Indices, place: Callable[[int], str]) -> LengthArray:
        values = self._array[self._rows[u], self._columns[v]]
        if np.ma.is_masked(values):
            listed = [math.inf if value is None else value for value in values.tolist()]
            return as_length_array(listed, place, infinite=True)
        values = np.asarray(values)
        if values.dtype.kind == "f":
            return checked(values.astype(np.float64), place, infinite=True)
        if values.dtype.kind in "iu" and values.max(initial=0) < INT64_HEADROOM:
            return checked(values.astype(np.int64), place, infinite=True)
        return as_length_array(values.tolist(), place, infinite=True)


def _has_labels(table: Any) -> bool:
    return hasattr(table, "columns") and hasattr(table, "index")  # pandas is slow to import


def _as_array(table: Any) -> np.ndarray:
    # Python numbers stay as they are: one infinity would turn all integers into floats.
    if _has_labels(table):
        return table.to_numpy(dtype=object if len(set(table.dtypes)) > 1 else None)
    if isinstance(table, Sequence):
        masked = any(isinstance(row, np.ma.MaskedArray) for row in table)
        return (np.ma.array if masked else np.array)(table, dtype=object)
    return table if isinstance(table, np.ma.MaskedArray) else np.asarray(table)


def _positions(labels: list[Any], vertices: Sequence[Hashable], side: str) -> Indices | None:
    """Where each vertex is, or None if the labels only count 0, 1, 2, …"""
    # A CSV file turns the numbers that head its columns into text.
    for spell in (lambda name: name), str:
        position = {spell(label): k for k, label in enumerate(labels)}
        if len(position) == len(labels) and position.keys() == set(map(spell, vertices)):
            return np.array([position[spell(vertex)] for vertex in vertices])
    if labels == list(range(len(labels))):
        return None
    known = set(labels)
    missing = next(vertex for vertex in vertices if vertex not in known)
    raise InputError(
        f"The table of shortcut lengths has no {side} for the vertex {missing!r}. Label it with "
        "the vertices, or pass its .to_numpy() to read it in the order of the tree's vertices."
    )
