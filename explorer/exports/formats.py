"""The way in to the exports."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from explorer.exports.fonts import choose_fonts
from explorer.exports.html import html_page
from explorer.exports.rendering import bare, gif, image, one_page, pdf
from explorer.exports.slides import Slides
from explorer.instances.instance import Instance
from explorer.lab.trial import try_shortcut
from explorer.lessons.choice import LessonChoice, inner_lessons
from explorer.lessons.lesson import Lesson
from explorer.lessons.on_screen import Detail, as_on_screen
from explorer.lessons.overview import overview
from explorer.text import ENGLISH, Catalogue, WordedError, say, sentences, with_commas
from solver import best_shortcut
from solver.events import Progress

FORMATS = ("html", "pdf", "gif", "png", "svg")


class Trial(NamedTuple):
    ends: tuple[Hashable, ...]
    shows_best: bool


@dataclass(frozen=True)
class ExportRequest:
    """`step` is the one shown, or that HTML opens at. Without it, a PDF has all steps.

    `chapter` and `key_steps` limit PDF and GIF. `one_page` puts the whole run in one figure, and
    `bare` leaves only the picture of one step. `detail` and `predicts` say how one step stands
    on screen. A `trial` takes the place of the lesson.
    """

    format: str
    step: int | None = None
    chapter: int | None = None
    on_map: bool = False
    choice: LessonChoice = field(default_factory=LessonChoice)
    key_steps: bool = False
    one_page: bool = False
    bare: bool = False
    dpi: int = 108  # of a slide as PNG, which makes it 1920 × 1080
    detail: Detail | None = None
    predicts: bool = False
    trial: Trial | None = None


@dataclass(frozen=True)
class Export:
    data: bytes
    notice: str | None = None


def export_instance(
    instance: Instance,
    request: ExportRequest,
    progress: Progress = None,
    *,
    catalogue: Catalogue = ENGLISH,
) -> Export:
    if not instance.has_lesson and (request.bare or request.format in ("png", "svg")):
        return export(overview(instance, progress), request, catalogue=catalogue)
    if trial := request.trial:
        best = best_shortcut(instance.graph, instance.rule).diameter if trial.shows_best else None
        return export(try_shortcut(instance, trial.ends, best), request, catalogue=catalogue)
    lesson = request.choice.build(instance)
    inner = inner_lessons(instance, lesson) if request.format == "html" else {}
    return export(lesson, request, progress, inner, catalogue=catalogue)


def export(
    lesson: Lesson,
    request: ExportRequest,
    progress: Progress = None,
    inner: Mapping[tuple[int, int], Lesson] | None = None,
    *,
    catalogue: Catalogue = ENGLISH,
) -> Export:
    steps: Sequence[int] = range(len(lesson.frames))
    if (step := request.step or 0) not in steps:
        raise WordedError(say("export-no-such-step", step=step, last=steps[-1]))
    if request.chapter is not None:
        if request.chapter not in range(len(lesson.chapters)):
            titles = with_commas(
                say("export-chapter", number=number, title=chapter.title)
                for number, chapter in enumerate(lesson.chapters, 1)
            )
            raise WordedError(
                say("export-no-such-chapter", chapter=request.chapter + 1, chapters=titles)
            )
        steps = lesson.chapter_steps(request.chapter)
    if request.key_steps:
        steps = [k for k in steps if lesson.frames[k].is_key]
        if not steps:
            raise WordedError(say("export-no-key-steps"))
    if request.one_page and request.format in ("html", "gif"):
        raise WordedError(say("export-one-page-formats"))
    if request.bare and (request.one_page or request.format in ("html", "gif")):
        raise WordedError(say("export-bare-formats"))
    if request.on_map and len(lesson.scene.views) < 2:
        raise WordedError(say("export-no-map"))
    if request.format == "html":
        return Export(
            html_page(
                lesson, step, inner or {}, on_map=request.on_map, catalogue=catalogue
            ).encode()
        )

    lesson, reason = as_on_screen(lesson, step, request.detail, predicts=request.predicts)
    on_map = request.on_map or (request.step is not None and lesson.frames[step].as_drawn)
    slides = Slides(lesson, lesson.scene.views[on_map], catalogue, reason)
    fonts, lacking = choose_fonts(slides.characters())
    notice = catalogue.text(lacking) if lacking else None
    if request.one_page:
        return Export(one_page(slides, request.format, fonts), notice)
    if request.bare:
        return Export(bare(slides, step, request.format, fonts), notice)
    if request.format in ("png", "svg"):
        return Export(image(slides, step, request.format, fonts, request.dpi), notice)
    if request.format == "pdf" and request.step is not None:
        if request.chapter is None and not request.key_steps:
            steps = [step]
        else:
            notice = catalogue.text(sentences(say("export-step-left-aside"), notice))
    render = {"pdf": pdf, "gif": gif}[request.format]
    return Export(render(slides, steps, fonts, progress), notice)
