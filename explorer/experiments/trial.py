"""A shortcut of the user's own, and Δ(i, j) of all the others to compare it with."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from explorer.drawing.path_picture import PathPicture
from explorer.drawing.scene import Highlights
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Lesson, still_lesson
from explorer.lessons.tree_trace import trace_search
from explorer.text import precise
from solver.events import Progress
from solver.lengths import Length, is_less
from solver.shortcut.fast import ArrayPath


@dataclass(frozen=True)
class PairTable:
    """Entry (i, j) belongs to the critical pair of v_i and v_j."""

    diameters: NDArray[np.float64]  # NaN where j <= i or the shortcut is forbidden
    pruned: NDArray[np.bool_]
    probed: NDArray[np.bool_]
    optimal: tuple[int, int] | None
    best: Length
    places: dict[Hashable, int]  # of the subtree that holds each vertex


def measure_pairs(instance: Instance, progress: Progress = None) -> PairTable:
    trace = trace_search(instance)
    spine, size = trace.spine, len(trace.spine.vertices)
    path = ArrayPath(np.array(spine.weights(), np.float64), np.array(spine.lengths, np.float64))
    diameters = np.full((size, size), np.nan)
    pruned, probed = np.zeros((2, size, size), bool)
    for row in trace.rows:
        for i, j, length, *_ in row.candidates:
            diameters[i, j], pruned[i, j] = path.diameter_with(i, j, float(length)), True
        pruned[row.i, list(row.survivors)] = False
        probed[row.i, list(row.probed())] = True
        if progress:
            progress(1 - (1 - (row.i + 1) / size) ** 2)
    subtrees, vertices = spine.subtrees(), spine.graph.vertices
    places = {vertices[u]: int(i) for u, i in zip(subtrees.vertices, subtrees.owners, strict=True)}
    optimal = (trace.winner.candidate.i, trace.winner.candidate.j) if trace.winner else None
    return PairTable(diameters, pruned, probed, optimal, trace.result.diameter, places)


def try_shortcut(instance: Instance, ends: Sequence[Hashable], best: Length) -> Lesson:
    """The tree with as much of a shortcut as has been chosen, and a sentence on it."""
    spine = instance.spine()
    picture, numbers = PathPicture(instance, spine), list(map(spine.graph.vertices.index, ends))
    picture.show_spine()
    highlights: Highlights = {("vertex", number): State.SHORTCUT_END for number in numbers}
    if len(ends) < 2:
        sentence = "Now choose the other end." if ends else "Click two vertices to join them."
    elif (length := instance.shortcut_length(*ends)) == math.inf:
        sentence = f"The shortcut {instance.edge_name((ends[0], ends[1]))} is forbidden."
    else:
        augmented, path, diameter = picture.augmented(*numbers)
        highlights |= augmented
        gap = f"{precise(diameter - best)} more than the best, {precise(best)}"
        sentence = (
            f"With {instance.edge_name((ends[0], ends[1]))}, of length {precise(length)}, the "
            f"diameter is {precise(diameter)}, from {picture.names[path[0]]} to "
            f"{picture.names[path[-1]]}. "
            + (f"That is {gap}." if is_less(best, diameter) else "No shortcut does better.")
        )
    for key, state in highlights.items():
        picture.scene.set(key, state)
    return still_lesson(instance.title, sentence, picture.scene, picks=picture.vertex_picks())
