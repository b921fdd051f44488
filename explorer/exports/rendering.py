"""Slides as PDF, GIF, PNG or SVG."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.colors import to_rgb
from PIL import GifImagePlugin, Image

from explorer.drawing.labels import Box
from explorer.drawing.painter import Canvas, Lettering, Sheet
from explorer.drawing.settings import own_settings
from explorer.drawing.styles import PALETTE, Tone, colour
from explorer.exports.bare import crop
from explorer.exports.fonts import choose_fonts
from explorer.exports.paper import PAGE_HEIGHT, PAGE_WIDTH, whole_run
from explorer.exports.slides import SLIDE_HEIGHT, SLIDE_WIDTH, Measure, Slides, figure
from explorer.lessons.lesson import Lesson
from explorer.text import Catalogue
from solver.events import Progress

GIF_STEP_MS = 1800
_SLIDE = SLIDE_WIDTH, SLIDE_HEIGHT
_GIF_DPI = 54  # 960 × 540
_LETTERING: dict[str, Lettering] = {"pdf": "placed", "svg": "anchored", "png": "outlines"}
_BARE_BOX, _BARE_SCALE = Box(0, 0, 500, 270), 0.56  # as wide as a page's text, with 9 pt letters
_UNCHANGED = 255  # a transparent index, past the colours of the palette


@contextmanager
def open_canvas(
    fonts: Sequence[str], lettering: Lettering, size: tuple[int, int] = _SLIDE
) -> Iterator[Canvas]:
    # The filter is global, so the page exports in a worker process only.
    with own_settings(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently")  # choose_fonts tells
        yield Canvas(*size, fonts, lettering)


def _each_step(
    canvas: Canvas, slides: Slides, steps: Sequence[int], progress: Progress
) -> Iterator[int]:
    for done, step in enumerate(steps, 1):
        canvas.sheets = slides.sheets(step, canvas.em_width)
        yield step
        if progress:
            progress(done / len(steps))


def _picture(
    lay_out: Callable[[Measure], list[Sheet]],
    format: str,
    fonts: Sequence[str],
    size: tuple[int, int],
    tone: Tone = "light",
    **saving: Any,
) -> bytes:
    buffer = io.BytesIO()
    with open_canvas(fonts, _LETTERING[format], size) as canvas:
        canvas.sheets, canvas.tone = lay_out(canvas.em_width), tone
        canvas.page.savefig(buffer, format=format, **saving)
    return buffer.getvalue()


def image(slides: Slides, step: int, format: str, fonts: Sequence[str], dpi: int) -> bytes:
    return _picture(partial(slides.sheets, step), format, fonts, _SLIDE, dpi=dpi)


def one_page(slides: Slides, format: str, fonts: Sequence[str]) -> bytes:
    lay_out = partial(whole_run, slides.lesson, slides.catalogue, slides.view)
    return _picture(lay_out, format, fonts, (PAGE_WIDTH, PAGE_HEIGHT), dpi=200)


def cropped(sheet: Sheet, format: str, fonts: Sequence[str], dpi: int = 250) -> bytes:
    with open_canvas(fonts, _LETTERING[format]) as ruler:
        size = crop(sheet, ruler.em_width)
    return _picture(lambda _: [sheet], format, fonts, size, dpi=dpi)


def bare(slides: Slides, step: int, format: str, fonts: Sequence[str]) -> bytes:
    sheet = figure(slides.lesson, slides.catalogue, slides.view, step, _BARE_BOX, _BARE_SCALE)
    return cropped(sheet, format, fonts)


def drawing_png(still: Lesson, tone: Tone, catalogue: Catalogue) -> bytes:
    """A lesson of one step, without a slide around it."""
    view, size = still.scene.views[0], (1100, 520)
    fonts, _ = choose_fonts(Slides(still, view, catalogue).characters())
    sheet = figure(still, catalogue, view, 0, Box(0, 0, *size))
    return _picture(lambda _: [sheet], "png", fonts, size, tone, dpi=108, transparent=True)


def pdf(slides: Slides, steps: Sequence[int], fonts: Sequence[str], progress: Progress) -> bytes:
    buffer = io.BytesIO()
    with (
        open_canvas(fonts, "placed") as canvas,
        PdfPages(buffer, metadata={"Title": slides.catalogue.text(slides.lesson.title)}) as pages,
    ):
        for _ in _each_step(canvas, slides, steps, progress):
            pages.savefig(canvas.page)
    return buffer.getvalue()


def gif(slides: Slides, steps: Sequence[int], fonts: Sequence[str], progress: Progress) -> bytes:
    """Written frame by frame, as `Image.save` would hold every frame in memory."""
    chunks: list[bytes] = []
    palette, previous = _palette(), None
    with open_canvas(fonts, "outlines") as canvas:
        canvas.page.set_dpi(_GIF_DPI)
        raster = FigureCanvasAgg(canvas.page)
        for step in _each_step(canvas, slides, steps, progress):
            raster.draw()
            pixels = Image.fromarray(np.asarray(raster.buffer_rgba())).convert("RGB")
            frame = pixels.quantize(palette=palette, dither=Image.Dither.NONE)
            indices = np.array(frame)
            if previous is None:
                chunks += GifImagePlugin.getheader(frame, info={"loop": 0, "optimize": False})[0]
            else:
                frame.paste(_UNCHANGED, mask=Image.fromarray(indices == previous))
            previous = indices
            duration = GIF_STEP_MS * (3 if step == steps[-1] else 1)
            chunks += GifImagePlugin.getdata(
                frame, duration=duration, disposal=1, transparency=_UNCHANGED
            )
    return b"".join([*chunks, b";"])


def _palette() -> Image.Image:
    """Each colour, fading into each background."""
    colours = np.array([to_rgb(colour(role)) for role in PALETTE])
    levels = {"roof": 2, "shade": 2, "orange-tint": 2}
    levels["paper"] = _UNCHANGED // len(colours) - sum(levels.values())  # all that still fit
    blends = [
        colours * share + np.array(to_rgb(colour(background))) * (1 - share)
        for background, count in levels.items()
        for share in np.linspace(1, 0, count, endpoint=False)
    ]
    palette = Image.new("P", (1, 1))
    palette.putpalette(np.round(np.vstack(blends) * 255).astype(np.uint8).tobytes())
    return palette
