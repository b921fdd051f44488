"""The course as a folder that needs no server: index.html, and the lessons that it links to."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from html import escape
from pathlib import Path

from explorer.classroom.homework.page import homework_page
from explorer.course.page.document import checked_app, course_file
from explorer.course.reader.loading import our_course
from explorer.course.reader.mistakes import FileLine
from explorer.course.reader.model import Chapter, Course, Page
from explorer.exports.html import html_page
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.samples import SAMPLES
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice, inner_lessons
from solver.errors import InputError

SEEDS = 16  # the stock of each drill at each level
_OWN_PAGE = "further-lessons"


class Site:
    """`own` holds the teacher's graphs with the paths of their files, and `app` is an address."""

    def __init__(
        self, own: Sequence[tuple[str, Instance]], app: str, course: Course | None = None
    ) -> None:
        self.app, self.course = checked_app(app), course or our_course()
        self.catalogue = self.course.catalogue
        self.own: dict[str, Instance] = {}
        for path, instance in own:
            if not instance.has_lesson:
                raise InputError(
                    f"{path}: Lessons cover up to {MAX_LESSON_VERTICES} vertices, and this graph "
                    f"has {len(instance.graph):,}."
                )
            self.own[self._free_name(path)] = instance

    def _free_name(self, path: str) -> str:
        """In small ASCII letters, which every host and file system keeps."""
        stem = "-".join(re.findall("[a-z0-9]+", Path(path).stem.lower()))[:40] or "graph"
        name, number = f"own-{stem}.html", 1
        while name in self.own:
            number += 1
            name = f"own-{stem}-{number}.html"
        return name

    def pages(self) -> dict[str, Callable[[], str]]:
        """By file name. The teacher's lessons come first, since only they can fail."""
        pages: dict[str, Callable[[], str]] = {
            name: partial(self._own_lesson, name, instance) for name, instance in self.own.items()
        }
        for stem in SAMPLES:
            pages[f"lesson-{stem}.html"] = partial(self._lesson, Source(stem).load())
        homework = partial(homework_page, self.catalogue, in_course=True)
        return pages | {"homework.html": homework, "index.html": self._index}

    def _index(self) -> str:
        files = {f"sample={stem}": f"lesson-{stem}.html" for stem in SAMPLES}
        course = self.course
        if self.own:
            course = replace(course, chapters=[*course.chapters, self._own_chapter()])
        links = {self.catalogue.say("homework-title"): "homework.html"}
        return course_file(course, self.app, SEEDS, files, links)

    def _own_chapter(self) -> Chapter:
        title, id = self.catalogue.say("course-further-lessons"), _OWN_PAGE
        while any(page.id == id for page in self.course.pages):
            id += "-2"
        items = "".join(
            f'<li><a href="{name}">{escape(self.catalogue.text(instance.title))}</a></li>'
            for name, instance in self.own.items()
        )
        return Chapter(title, pages=[Page(id, title, FileLine("", 0), html=f"<ul>{items}</ul>")])

    def _lesson(self, instance: Instance) -> str:
        lesson = LessonChoice().build(instance)
        inner = inner_lessons(instance, lesson)
        return html_page(lesson, 0, inner, in_course=True, catalogue=self.catalogue)

    def _own_lesson(self, name: str, instance: Instance) -> str:
        try:
            return self._lesson(instance)
        except InputError as error:
            title = self.catalogue.text(instance.title)
            raise InputError(f"{title} ({name}): {error}") from None
