"""Paints marks with matplotlib, to SVG, PDF or pixels.

One artist paints them all: an artist for each mark takes several times as long to make and draw.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Bbox

from explorer.drawing.labels import Box
from explorer.drawing.styles import Style, Tone, colour

# Outlines are the quickest to pixels. PDF takes placed text; an SVG viewer aligns text itself.
Lettering = Literal["outlines", "placed", "anchored"]
Align = Literal["left", "center", "right"]
SHARE_LEFT_OF_ANCHOR = {"left": 0, "center": 0.5, "right": 1}


class Stroke(NamedTuple):
    path: Path
    style: Style
    clip: Box | None = None


class Inscription(NamedTuple):
    x: float
    y: float
    text: str
    size: float
    style: Style
    align: Align = "center"
    halo: bool = True


@dataclass
class Sheet:
    """Things to paint, and where their origin and unit lie on the canvas."""

    strokes: list[Stroke] = field(default_factory=list)
    inscriptions: list[Inscription] = field(default_factory=list)
    origin: tuple[float, float] = (0, 0)
    scale: float = 1
    halos: bool = False

    def write(
        self, x: float, y: float, text: str, size: float, style: Style, align: Align = "left"
    ) -> None:
        self.inscriptions.append(Inscription(x, y, text, size, style, align))

    def draw(self, path: Path, style: Style) -> None:
        self.strokes.append(Stroke(path, style))


class Canvas(Artist):
    """A figure measured in points, y downward, that shows whatever `sheets` holds."""

    def __init__(
        self,
        width: float,
        height: float,
        fonts: Sequence[str] = (),
        lettering: Lettering = "outlines",
    ) -> None:
        super().__init__()
        self.sheets: Iterable[Sheet] = ()
        self.tone: Tone = "light"
        self._lettering = lettering
        self._height, self._families = height, list(fonts)
        self._font = cache(self._make_font)
        self.em_width = cache(self._measure)
        self._outline = cache(self._trace)
        self.page = Figure(figsize=(width / 72, height / 72), dpi=72, facecolor=colour("paper"))
        self.page.add_artist(self)

    def draw(self, renderer: RendererBase) -> None:
        unit = float(renderer.points_to_pixels(1))  # type: ignore[arg-type]
        for sheet in self.sheets:
            placing = Affine2D().scale(sheet.scale).translate(*sheet.origin)
            placing.scale(unit, -unit).translate(0, self._height * unit)
            for stroke in sheet.strokes:
                _paint_stroke(renderer, stroke, placing, sheet.scale, self.tone)
            for words in sheet.inscriptions:
                if words.text.strip():
                    self._paint_words(renderer, words, sheet, unit)

    def _paint_words(
        self, renderer: RendererBase, words: Inscription, sheet: Sheet, unit: float
    ) -> None:
        text, size, bold = words.text, words.size * sheet.scale, words.style.bold
        x = (sheet.origin[0] + words.x * sheet.scale) * unit
        y = (self._height - sheet.origin[1] - words.y * sheet.scale - 0.36 * size) * unit
        anchor = Text(x, y, ha=words.align) if self._lettering == "anchored" else None
        if not anchor:
            x -= SHARE_LEFT_OF_ANCHOR[words.align] * self.em_width(text, bold) * size * unit
        context, ink = renderer.new_gc(), colour(words.style.fill or "ink", self.tone)
        context.set_foreground(ink)
        if self._lettering == "outlines":
            context.set_linewidth(0)
            context.set_snap(False)
            placing = Affine2D().scale(size * unit).translate(x, y)
            if words.halo and sheet.halos:
                halo = Stroke(self._outline(text, bold), Style("paper", 2.5))
                _paint_stroke(renderer, halo, placing, sheet.scale, self.tone)
            renderer.draw_path(context, self._outline(text, bold), placing, to_rgba(ink))
        else:
            y = self._height * unit - y if renderer.flipy() else y
            renderer.draw_text(context, x, y, text, self._font(size, bold), 0, False, anchor)
        context.restore()

    def _make_font(self, size: float, bold: bool) -> FontProperties:
        return FontProperties(family=self._families, weight="bold" if bold else "normal", size=size)

    def _measure(self, text: str, bold: bool) -> float:
        """Between two bars, since matplotlib measures ink and would leave out outer spaces."""
        font = self._font(1, bold)
        framed, bars = (
            text_to_path.get_text_width_height_descent(t, font, False)[0]
            for t in (f"|{text}|", "||")
        )
        return framed - bars

    def _trace(self, text: str, bold: bool) -> Path:
        corners, codes = text_to_path.get_text_path(self._font(1, bold), text, ismath=False)
        return Path(np.reshape(corners, (-1, 2)) / text_to_path.FONT_SCALE, codes)


def _paint_stroke(
    renderer: RendererBase, stroke: Stroke, placing: Affine2D, scale: float, tone: Tone
) -> None:
    style = stroke.style
    stroke.path.should_simplify = False  # a path takes this from the settings when it is made
    context: Any = renderer.new_gc()
    context.set_linewidth(style.width * scale)
    context.set_snap(False)
    context.set_capstyle("round")
    context.set_joinstyle("round")
    if style.stroke:
        context.set_foreground(colour(style.stroke, tone))
    if style.dashes:
        context.set_dashes(0, [dash * scale for dash in style.dashes])
    if stroke.clip:
        corners = placing.transform(np.reshape(stroke.clip, (2, 2)))
        context.set_clip_rectangle(Bbox(np.sort(corners, axis=0)))
    fill = to_rgba(colour(style.fill, tone), style.opacity) if style.fill else None
    renderer.draw_path(context, stroke.path, placing, fill)
    context.restore()


def svg_outlines(paths: Sequence[Path]) -> list[str]:
    """The SVG data of each path, for the player to style. One call draws them all."""
    if not paths:
        return []
    whole, buffer = Path.make_compound_path(*paths), io.StringIO()
    whole.should_simplify = False
    renderer = RendererSVG(0, 0, buffer)
    context = renderer.new_gc()
    context.set_sketch_params(None)  # the one setting that matters here; `own_settings` is slow
    # With a fill, the renderer does not clip the path to its canvas.
    renderer.draw_path(context, whole, Affine2D().scale(1, -1), (0, 0, 0))
    renderer.finalize()
    data = buffer.getvalue().partition('<path d="')[2].partition('"')[0]
    data = re.sub(r"(?<=\.\d\d)\d+", "", data)  # two decimals are plenty
    pieces = iter(data.replace(" \n", "").replace("\n", "").split("M ")[1:])
    counts = (1 if p.codes is None else np.count_nonzero(p.codes == Path.MOVETO) for p in paths)
    return ["".join(f"M {piece}" for piece in islice(pieces, int(count))) for count in counts]
