"""The way in to the exports."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from explorer.exports.fonts import choose_fonts
from explorer.exports.html import html_page
from explorer.exports.rendering import gif, image, one_page, pdf
from explorer.exports.slides import Slides
from explorer.instances.instance import Instance
from explorer.lessons.choice import LessonChoice
from explorer.lessons.lesson import Lesson
from explorer.lessons.overview import overview
from solver.errors import InputError
from solver.events import Progress

FORMATS = ("html", "pdf", "gif", "png", "svg")
_MOST_INNER_VERTICES = 1500  # over all lessons that an HTML file can step into


@dataclass(frozen=True)
class ExportRequest:
    """`step` is the one shown, or that HTML opens at.

    `chapter` and `key_steps` limit PDF and GIF. `one_page` puts the whole run in one figure.
    """

    format: str
    step: int = 0
    chapter: int | None = None
    on_map: bool = False
    choice: LessonChoice = field(default_factory=LessonChoice)
    key_steps: bool = False
    one_page: bool = False


@dataclass(frozen=True)
class Export:
    data: bytes
    notice: str | None = None


def export_instance(
    instance: Instance, request: ExportRequest, progress: Progress = None
) -> Export:
    if not instance.has_lesson and request.format in ("png", "svg"):
        return export(overview(instance, progress), request)
    lesson = request.choice.build(instance)
    entries = lesson.entries(key_only=True) if request.format == "html" else {}
    # The last ones, of the winning row and the result, matter most.
    kept = list(entries)[-(_MOST_INNER_VERTICES // len(instance.graph)) :]
    inner = {ends: LessonChoice(into=ends).build(instance) for ends in kept}
    return export(lesson, request, progress, inner)


def export(
    lesson: Lesson,
    request: ExportRequest,
    progress: Progress = None,
    inner: Mapping[tuple[int, int], Lesson] | None = None,
) -> Export:
    steps: Sequence[int] = range(len(lesson.frames))
    if request.step not in steps:
        raise InputError(f"There is no step {request.step}: the steps are 0 to {steps[-1]}.")
    if request.chapter is not None:
        if request.chapter not in range(len(lesson.chapters)):
            titles = "; ".join(f"{k}. {c.title}" for k, c in enumerate(lesson.chapters, 1))
            raise InputError(f"There is no chapter {request.chapter + 1}. The chapters: {titles}.")
        steps = lesson.chapter_steps(request.chapter)
    if request.key_steps:
        steps = [step for step in steps if lesson.frames[step].is_key]
        if not steps:
            raise InputError("This chapter has no key steps: it only repeats earlier ideas.")
    if request.one_page and request.format in ("html", "gif"):
        raise InputError("The one-page figure can be a PDF, a PNG or an SVG.")
    if request.on_map and len(lesson.scene.views) < 2:
        raise InputError("This graph has no map, as its vertices have no positions.")
    if request.format == "html":
        return Export(html_page(lesson, request.step, inner or {}).encode())

    slides = Slides(lesson, lesson.scene.views[request.on_map])
    fonts, notice = choose_fonts(slides.characters())
    if request.one_page:
        return Export(one_page(slides, request.format, fonts), notice)
    if request.format in ("png", "svg"):
        return Export(image(slides, request.step, request.format, fonts), notice)
    render = {"pdf": pdf, "gif": gif}[request.format]
    return Export(render(slides, steps, fonts, progress), notice)
