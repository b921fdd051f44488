"""A step as a visitor has it on screen, which need not be as it opens."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal, NamedTuple

from explorer.drawing.other_edge import END_LOOKS
from explorer.drawing.styles import State
from explorer.lessons.lesson import Aside, Frame, Lesson
from explorer.text import say

DetailKind = Literal["why", "variant", "edge"]


class Detail(NamedTuple):
    """A step's open reason, the position of its switch, or another best edge, counted from 1."""

    kind: DetailKind
    number: int


def as_on_screen(
    lesson: Lesson, step: int, detail: Detail | None, *, predicts: bool
) -> tuple[Lesson, Aside | None]:
    """With the open reason. As in the player, a detail that the step lacks is passed over."""
    frame, reason = lesson.frames[step], None
    match detail:
        case ("why", number) if 1 <= number <= len(frame.asides):
            reason = frame.asides[number - 1]
            frame = replace(frame, text=reason.text, shot=reason.shot or frame.shot, in_paper=None)
        case ("variant", number) if 1 <= number <= len(frame.variants):
            if (variant := frame.variants[number - 1]).shot:
                frame = replace(frame, shot=variant.shot, side=variant.side)
        case ("edge", number) if frame.other_edges and 1 <= number <= len(frame.other_edges.edges):
            frame = _with_other_edge(lesson, frame, number)
    if predicts and frame.guarded and not (reason and reason.shot):
        lit = frame.shot.lit | dict.fromkeys(lesson.scene.spoilers, State.HIDDEN)
        frame = replace(frame, shot=frame.shot._replace(lit=lit))
    frames = [frame if k == step else other for k, other in enumerate(lesson.frames)]
    return replace(lesson, frames=frames), reason


def _with_other_edge(lesson: Lesson, frame: Frame, number: int) -> Frame:
    assert frame.other_edges
    scene, (edges, diameter, shot, drawing) = lesson.scene, frame.other_edges
    x, y, length = edges[number - 1]
    drawing.draw(x, y, length)
    ends = {scene.mark((kind, end)): look for kind, look in END_LOOKS.items() for end in (x, y)}
    edge = f"{scene.names[x]}–{scene.names[y]}"
    return replace(
        frame,
        text=say("player-other-edge", edge=edge, length=length, diameter=diameter),
        shot=shot._replace(lit=shot.lit | ends, named=shot.named.union(ends)),
    )
