"""A lesson as the output of a notebook's cell."""

from __future__ import annotations

import base64
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from numbers import Integral, Number
from typing import Any

import networkx as nx

from explorer.exports.formats import ExportRequest, export, export_instance
from explorer.exports.html import html_page
from explorer.instances.given import instance_of, rule_of
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.lessons.choice import LessonChoice, inner_lessons
from explorer.lessons.lesson import Lesson
from explorer.text import ENGLISH, Catalogue, WordedError, say, without_isolates
from solver.lengths import ShortcutRule

MAX_OUTPUT_BYTES = 2_500_000
_PICTURE_DPI = 54


@dataclass(frozen=True)
class Shown:
    """A notebook displays this. Elsewhere it prints the answer."""

    answer: str
    html: str = field(repr=False)
    png: bytes | None = field(default=None, repr=False)

    def _repr_html_(self) -> str:
        return self.html

    def _repr_png_(self) -> bytes | None:
        return self.png


def show(
    graph: nx.Graph, lengths: Any = None, *, step: int = 0, catalogue: Catalogue = ENGLISH
) -> Shown:
    if isinstance(step, bool) or not isinstance(step, Integral):
        raise WordedError(say("export-step-not-whole", given=f"{step!r:.40}"))
    instance, step = _instance(graph, lengths), int(step)
    answer = without_isolates(catalogue.text(instance.state_answer(instance.solve())))
    if not instance.has_lesson:
        png = export_instance(instance, ExportRequest("png"), catalogue=catalogue).data
        return Shown(answer, _image(png, answer), png)
    lesson = LessonChoice().build(instance)
    png = export(lesson, ExportRequest("png", step, dpi=_PICTURE_DPI), catalogue=catalogue).data
    sentence = lesson.frames[step].text
    picture = _image(
        png, catalogue.say("export-picture", answer=answer, step=step, sentence=sentence)
    )
    for page, notice in _pages(instance, lesson, step, catalogue):
        output = _framed(page, picture, catalogue.text(instance.title))
        if len(output.encode()) <= MAX_OUTPUT_BYTES:
            return Shown(answer, output + _paragraph(notice), png)
    return Shown(answer, picture + _paragraph(catalogue.say("export-without-player")), png)


def _pages(
    instance: Instance, lesson: Lesson, step: int, catalogue: Catalogue
) -> Iterator[tuple[str, str]]:
    """Ever smaller ones, each with what it leaves out."""
    inner = inner_lessons(instance, lesson)
    yield html_page(lesson, step, inner, catalogue=catalogue), ""
    notice = catalogue.say("export-without-probes") if inner else ""
    for is_packed in False, True:
        yield html_page(lesson, step, {}, is_packed=is_packed, catalogue=catalogue), notice


def _paragraph(notice: str) -> str:
    return f"<p>{escape(notice)}</p>" if notice else ""


def _image(png: bytes, description: str) -> str:
    source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
    style = "grid-area: 1 / 1; max-width: 100%; max-height: 680px"
    return f'<img src="{source}" alt="{escape(description)}" style="{style}">'


def _framed(page: str, picture: str, title: str) -> str:
    """A frame keeps keys, styles and scripts apart from the notebook and other players.

    An untrusted notebook removes the frame, and so bares the picture under it.
    """
    without_scripts = f"<noscript><style>main {{ display: none; }}</style>{picture}</noscript>"
    page = page.replace("</main>", f"</main>{without_scripts}", 1)
    return (
        f'<div style="display: grid">{picture}'
        f'<iframe srcdoc="{escape(page)}" title="{escape(title)}" '
        'sandbox="allow-scripts" allow="fullscreen" '
        'style="grid-area: 1 / 1; width: 100%; height: 680px; border: 0"></iframe></div>'
    )


def _instance(given: nx.Graph, lengths: Any) -> Instance:
    instance = instance_of(given)
    if lengths is None:
        return instance
    if not instance.takes_shortcuts:
        raise WordedError(say("export-lengths-need-tree"))
    if not (instance.has_lesson or isinstance(lengths, str | Number | ShortcutRule)):
        raise WordedError(say("export-lengths-too-large", most=MAX_LESSON_VERTICES))
    return Instance(instance.graph, rule_of(lengths, given))
