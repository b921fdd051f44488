"""Edges between two subtrees, as bars to scale: down, across and up."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from explorer.drawing import shapes
from explorer.drawing.scene import NOTE, UP, WIDTH, Girth, Layer, Panel, Part, Scene
from explorer.drawing.styles import State
from explorer.text import Text, say
from solver.lengths import Length

MOST_RIVALS = 4
_PANEL = Panel(MOST_RIVALS, is_plot=True, margins=(34, 28, 4))

Legs = tuple[Length, Length, Length]


def rival_bars(
    scene: Scene, rivals: Sequence[tuple[Text, Legs]], chosen: int = 0, *, alone: bool = False
) -> Part:
    """The `chosen` one stands out, or stands `alone`. Keys: ("rival", k, number of the part)."""
    part = scene.add_part(_PANEL)
    part.caption(say("path-rivals"))
    longest = max(sum(legs) for _, legs in rivals) or 1
    for k, (text, legs) in enumerate(rivals):
        if alone and k != chosen:
            continue
        y, stops = k + 0.75, [WIDTH * float(x / longest) for x in accumulate(legs, initial=0)]
        across = State.DOMINATED_POLE if k != chosen else State.CURRENT_POLE
        walk = State.POLE if k != chosen else State.STACKED_POLE
        for leg, ((left, right), state) in enumerate(
            zip(pairwise(stops), (walk, across, walk), strict=True)
        ):
            if legs[leg]:
                part.draw(
                    ("leg", k, leg, part.number),
                    shapes.line((left, y), (right, y)),
                    Layer.EDGES,
                    state,
                )
        for x in dict.fromkeys(stops):
            part.dot(("joint", part.number), (x, y), Girth(4.5), State.SPINE_VERTEX)
        placing, state = (
            NOTE._replace(rank=0, turns=1),
            State.TEXT if k != chosen else State.ORANGE_TEXT,
        )
        part.write(
            ("rival", k, part.number), (0, y), text, UP + 0.75, placing, state, girth=Girth(7)
        )
    return part
