"""Fits one shot of a scene into a rectangle, for exports. player/camera.js does so for the page."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.transforms import Affine2D

from explorer.drawing import shapes
from explorer.drawing.labels import Box, LabelPlacer, text_width
from explorer.drawing.painter import Inscription, Sheet, Stroke
from explorer.drawing.scene import Girth, Label, Panel, Part, Scene, Shot, View
from explorer.drawing.styles import LEADER, STYLES, State
from explorer.text import Catalogue

_LEAST_ROOM = 24  # pixels between labels of one kind


class Camera(NamedTuple):
    """Takes a panel's units to pixels within `box`."""

    box: Box
    x_scale: float
    y_scale: float
    left: float
    top: float

    def see(self, x: float, y: float) -> tuple[float, float]:
        return self.left + x * self.x_scale, self.top + y * self.y_scale

    def radius(self, girth: Girth) -> float:
        room = 0.46 * min(girth.across * self.x_scale, girth.down * self.y_scale)
        return min(girth.most, max(room, 2.2))


def _boxes(view: View, whole: Box, has_plot: bool) -> tuple[Box, Box]:
    left, top, right, bottom = whole
    if not has_plot:
        spare = (bottom - top) * (1 - view.share_alone) / 2
        return Box(left, top + spare, right, bottom - spare), whole
    if view.beside:
        x = left + view.share * (right - left)
        return Box(left, top, x, bottom), Box(x, top, right, bottom)
    y = top + view.share * (bottom - top)
    return Box(left, top, right, y), Box(left, y, right, bottom)


def _camera(panel: Panel, box: Box, width: float, focus: tuple[float, float] | None) -> Camera:
    sides, above, below = panel.margins
    across, down = box.right - box.left - 2 * sides, box.bottom - box.top - above - below
    span, start = width, 0.0
    if focus and panel.detail * width > 1.25 * across:
        span = across / panel.detail
        while span < 1.5 * (focus[1] - focus[0]):
            span *= 2
        span = min(span, width)
        middle = round(sum(focus) / 2 / (span / 4)) * span / 4  # so that it seldom moves
        start = min(max(middle - span / 2, 0), width - span)
    x_scale, y_scale = across / span, down / panel.height
    if panel.keeps_shape:
        x_scale = y_scale = min(x_scale, y_scale)
    left = box.left + sides + (across - span * x_scale) / 2 - start * x_scale
    return Camera(
        box, x_scale, y_scale, left, box.top + above + (down - panel.height * y_scale) / 2
    )


def fit_shot(
    scene: Scene, view: View, shot: Shot, states: Sequence[int], whole: Box, catalogue: Catalogue
) -> Sheet:
    shown = [scene.parts[number] for number in shot.parts]
    graph = [part for part in shown if part.panel is view.panel]
    plot = [part for part in shown if part.panel.is_plot]
    needed = max((part.share for part in graph), default=0)
    view = view._replace(share=max(view.share, needed), share_alone=max(view.share_alone, needed))
    sheet = Sheet(halos=True)
    boxes = _boxes(view, whole, bool(plot)) if graph else (whole, whole)
    for parts, box in zip((graph, plot), boxes, strict=True):
        if parts:
            camera = _camera(parts[0].panel, box, max(part.width for part in parts), shot.focus)
            _fit_panel(sheet, parts, camera, shot, states, catalogue)
    return sheet


def _fit_panel(
    sheet: Sheet,
    parts: list[Part],
    camera: Camera,
    shot: Shot,
    states: Sequence[int],
    catalogue: Catalogue,
) -> None:
    box, placer = camera.box, LabelPlacer(camera.box)
    seeing = Affine2D().scale(camera.x_scale, camera.y_scale).translate(camera.left, camera.top)
    outlines = (outline for part in parts for outline in part.outlines if states[outline.mark])
    for mark, path, _ in sorted(outlines, key=lambda outline: outline.layer):
        stroke = Stroke(path.transformed(seeing), STYLES[State(states[mark])], box)
        sheet.strokes.append(stroke)
        if not stroke.style.backdrop:
            placer.avoid_path(stroke.path)
    dots = (dot for part in parts for dot in part.dots if states[dot.mark])
    for mark, x, y, girth in sorted(dots, key=lambda dot: dot.mark in shot.named):
        if box.holds(*(at := camera.see(x, y))):
            radius = max(camera.radius(girth), (mark in shot.named) * min(girth.most, 4.5))
            sheet.draw(shapes.circle(at, radius), STYLES[State(states[mark])])
            placer.avoid_dot(*at, radius)

    def width(label: Label) -> float:
        return text_width(
            catalogue.text(label.text), label.placing.size, STYLES[State(states[label.mark])].bold
        )

    def fits_inside(label: Label) -> bool:
        radius = camera.radius(label.girth)
        return label.placing.inside and radius >= 9 and width(label) <= 2 * radius

    labels = [label for part in parts for label in part.labels if states[label.mark]]
    labels.sort(
        key=lambda label: (
            not fits_inside(label),
            label.placing.rank > 0,
            label.mark not in shot.named or label.placing.spare,
            label.placing.rank,
        )
    )
    for label in labels:
        placing, named = label.placing, label.mark in shot.named and not label.placing.spare
        at = box.at_share(label.x, label.y) if placing.pinned else camera.see(label.x, label.y)
        if placing.on_scale:
            at = max(at[0], box.left), at[1]
        if not box.holds(*at):
            continue
        style = STYLES[State(states[label.mark])]
        if fits_inside(label):
            sheet.inscriptions.append(
                Inscription(*at, catalogue.text(label.text), placing.size, style, halo=False)
            )
        elif named or label.room * camera.x_scale >= _LEAST_ROOM:
            radius = camera.radius(label.girth)
            if spot := placer.place(at, radius, width(label), label.heading, placing, named):
                sheet.write(
                    spot.x, spot.y, catalogue.text(label.text), placing.size, style, "center"
                )
                if spot.leader and not placing.pinned and math.dist(*spot.leader) > 3:
                    sheet.draw(shapes.line(*spot.leader), LEADER)
