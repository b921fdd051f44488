"""A unicycle graph as a ring."""

from __future__ import annotations

import math
from collections.abc import Hashable

import numpy as np
from matplotlib.path import Path

from explorer.drawing import shapes
from explorer.drawing.folding_picture import FoldingPicture
from explorer.drawing.layout import CENTRE, Layout, ring_layout, to_scale
from explorer.drawing.picture import Diagram
from explorer.drawing.scene import DOWN, NOTE, UP, Highlights, Layer, Panel, View
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.text import Text, say
from solver.graph import Spine


class RingPicture(FoldingPicture):
    """Adds the keys ("distance", behind, ahead) and ("opposite", place)."""

    def __init__(self, instance: Instance, spine: Spine, layout: Layout | None = None) -> None:
        super().__init__(instance, spine)
        layout = layout or ring_layout(spine)
        self._turns = np.append(layout.strip[spine.vertices, 0], 1)
        self._shares = to_scale(spine.lengths)
        panel = Panel(layout.height, keeps_shape=True, margins=(16, 18, 18))
        ends = [layout.strip[[edge.tail, edge.head]] for edge in self.edges]
        ends[len(spine.lengths) - 1][1, 0] = 1  # the cycle's last edge completes the lap
        outward = (2 * math.pi * layout.strip[:, 0] + UP).tolist()
        curves = [layout.between(*pair) for pair in ends]
        diagram = Diagram(self, panel, layout.points(), layout.room, curves, outward)
        diagram.branches.share = 0.56
        view = View(say("picture-diagram"), panel)
        self.lay_out(layout, view, diagram, [outward[vertex] for vertex in spine.vertices])

    def stretch(self, start: int, end: int) -> Path:
        turns = self._turns
        return shapes.arc(CENTRE, self.layout.radius, turns[start], turns[end] + (end < start))

    def write_note(self, diagram: Diagram, key: Hashable, text: Text, lane: int) -> None:
        if diagram is self.map:
            super().write_note(diagram, key, text, lane)
        else:
            placing = NOTE._replace(rank=0, turns=1, size=16)
            diagram.trunk.write(key, CENTRE, text, DOWN if lane else UP, placing)

    def distance(self, behind: int, ahead: int) -> Highlights:
        key = ("distance", behind, ahead)
        if self.poles.lacks(key):
            self.poles.draw(key, self.stretch(behind, ahead), Layer.ARCS)
        return {key: State.MEASURED}

    def opposite(self, place: int) -> Highlights:
        """The point half a lap away, at the end of a line through the ring."""
        key, line, label = (("opposite", place, piece) for piece in ("tick", "line", "label"))
        if self.poles.lacks(key):
            turn = float(np.interp((self._shares[place] + 0.5) % 1, self._shares, self._turns))
            start, point = self.layout.bend(np.array([(self._turns[place], 0), (turn, 0)]))
            # It leaves the middle to the sums.
            stubs = [start, start + 0.22 * (point - start), point, point + 0.22 * (start - point)]
            self.poles.draw(line, shapes.segments(stubs), Layer.EDGES)
            tick = 0.13 * (point - CENTRE)
            self.poles.draw(key, shapes.line(point - tick, point + tick), Layer.ARCS)
            self.poles.write(label, point + tick, say("picture-opposite"), 2 * math.pi * turn + UP)
        return {key: State.CURRENT_ARC, line: State.LEVEL, label: State.ORANGE_TEXT}
