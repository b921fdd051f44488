"""Learn: the page that `doat site` writes, with the top bar, and without a stock of figures."""

from __future__ import annotations

from functools import lru_cache
from html import escape
from string import Template

from explorer.course.page.document import course_page
from explorer.course.page.markup import course_outline
from explorer.course.reader.model import Course
from explorer.page.internals import font_address
from explorer.page.languages import course_for, reread_course, unknown_language
from explorer.page.top_bar import bar_data, bar_markup
from explorer.player import assets
from explorer.text import sentences

_SEEDS = 1000  # that a drill may begin with, so that neighbours in a class get different ones


def course_in_app(language: str) -> bytes:
    mistakes, course = reread_course(language), course_for(language)
    return _page(course, course.catalogue.text(sentences(unknown_language(language), mistakes)))


@lru_cache(4)  # languages, and states of a teacher's folder
def _page(course: Course, alert: str) -> bytes:
    catalogue, font = course.catalogue, font_address()
    header = Template(assets.source("page/course_in_app.html")).substitute(
        font=f'url("{font}")' if font else "none",
        preload=f'<link rel="preload" as="font" href="{font}" crossorigin>' if font else "",
        style=assets.source("page/top_bar.css"),
        bar=bar_markup(catalogue),
        alert=escape(alert),
    )
    data = {"outline": course_outline(course, _SEEDS), "bar": bar_data(catalogue)}
    return course_page(course, header, data, "page/course_in_app.js").encode()
