"""A shortcut of the user's own, and Δ(i, j) of all the others to compare it with."""

from __future__ import annotations

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from explorer.drawing.path_picture import PathPicture
from explorer.drawing.scene import NOTHING_HELD, Framing, Highlights
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.lessons.lesson import Action, Lesson, still_lesson
from explorer.lessons.tree.letters import LONGEST_TRIP
from explorer.lessons.tree.trace import trace_search
from explorer.text import Text, distinct, precise, say, sentences
from solver.events import Progress
from solver.lengths import Length, is_less
from solver.shortcut.fast import ArrayPath


@dataclass(frozen=True)
class RowTable:
    """The table of rows, in full. Entry (i, j) belongs to the critical pair of v_i and v_j."""

    diameters: NDArray[np.float64]  # NaN where j <= i or the shortcut is forbidden
    pruned: NDArray[np.bool_]
    probed: NDArray[np.bool_]
    optimal: tuple[int, int] | None
    best: Length
    names: list[str]  # of the path's vertices
    places: dict[Hashable, int]  # of the subtree that holds each vertex


def measure_pairs(instance: Instance, progress: Progress = None) -> RowTable:
    trace = trace_search(instance)
    spine, size = trace.spine, len(trace.spine.vertices)
    path = ArrayPath(np.array(spine.weights(), np.float64), np.array(spine.lengths, np.float64))
    diameters = np.full((size, size), np.nan)
    pruned, probed = np.zeros((2, size, size), bool)
    for row in trace.rows:
        for i, j, length, *_ in row.candidates:
            diameters[i, j] = path.diameter_with(i, j, float(length))
        pruned[row.i, row.pruned()] = True
        probed[row.i, list(row.probed())] = True
        if progress:
            progress(1 - (1 - (row.i + 1) / size) ** 2)
    subtrees, vertices = spine.subtrees(), spine.graph.vertices
    places = {vertices[u]: int(i) for u, i in zip(subtrees.vertices, subtrees.owners, strict=True)}
    names = [instance.short_names[vertices[u]] for u in spine.vertices]
    optimal = (trace.winner.candidate.i, trace.winner.candidate.j) if trace.winner else None
    return RowTable(diameters, pruned, probed, optimal, trace.result.diameter, names, places)


def first_ends(instance: Instance) -> list[int]:
    """Until others are chosen, those of the longest path: it is most people's first guess."""
    path = instance.spine().vertices
    return [path[0], path[-1]] if path[1:] and instance.allows((path[0], path[-1])) else path[:1]


def try_shortcut(
    instance: Instance,
    ends: Sequence[Hashable],
    best: Length | None = None,
    held: Framing = NOTHING_HELD,
) -> Lesson:
    """The tree with as much of a shortcut as has been chosen. `best` is to compare it with."""
    picture = PathPicture(instance, instance.spine(), share_alone=1, held=held)
    vertices = list(instance.graph)
    numbers = list(map(vertices.index, ends)) or first_ends(instance)
    ends = [vertices[number] for number in numbers]
    picture.show_spine()
    highlights: Highlights = {("vertex", number): State.SHORTCUT_END for number in numbers}
    actions: tuple[Action, ...] = ()
    if len(ends) == 1:
        others = np.delete(np.arange(len(vertices)), numbers)
        lengths = instance.oracle(numbers[0], others).tolist()
        picture.offer(dict(zip(others.tolist(), lengths, strict=True)))
        text: Text = say("trial-one-end", end=picture.names[numbers[0]])
    else:
        x, y = numbers
        edge, length = f"{picture.names[x]}–{picture.names[y]}", instance.meant_length(*ends)
        text = say("trial-forbidden", edge=edge)
        if length < math.inf:
            marks, way, diameter = picture.augmented(x, y, length)
            names = [("name", end) for end in (x, y, way[0], way[-1])]
            highlights |= marks | dict.fromkeys(names, State.STRONG_TEXT)
            note = say("path-named-trip", name=LONGEST_TRIP, sum=precise(diameter))
            highlights[picture.note(note)] = State.PURPLE_TEXT
            actions = (Action(say("try-step-into"), "into", (x, y)),)
            result = say(
                "trial-result",
                edge=edge,
                length=precise(length),
                diameter=precise(diameter),
                first=picture.names[way[0]],
                second=picture.names[way[-1]],
            )
            without = say("trial-without", diameter=precise(sum(picture.spine.lengths)))
            text = sentences(result, without, _compared(diameter, best))
    parts, picks = picture.parts(folded=False), picture.vertex_picks()
    still = still_lesson(
        instance.title, text, picture.scene, highlights, parts=parts, picks=picks, actions=actions
    )
    return replace(still, is_touchable=True)


def _compared(diameter: Length, best: Length | None) -> Text | None:
    if best is None:
        return None
    if is_less(best, diameter):
        return say("trial-beaten", best=distinct(diameter, best)[1])
    return say("trial-optimal")
