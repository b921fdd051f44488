"""The whole course as pages that need no server. Each holds all that it shows."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from urllib.parse import urlsplit

from explorer.exports.front_page import front_page
from explorer.exports.html import course_page, html_page, inner_lessons, tour_page
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.samples import SAMPLES
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.player.coding_payload import exercises_payload, packed_runtime
from explorer.player.payload import as_json
from explorer.player.script_payload import script_payload
from explorer.practice.exercises import EXERCISES, write_drill
from explorer.text import ENGLISH
from solver.errors import InputError

SEEDS = range(1, 17)  # the stock of each drill at each level


class Site:
    """`own` holds the teacher's graphs with the paths of their files, and `app` is an address."""

    def __init__(self, own: Sequence[tuple[str, Instance]], app: str) -> None:
        if not re.fullmatch(r"https?://[^\s/?#]+[^\s?#]*", app):
            raise InputError(f"--app takes an address such as http://localhost:8501/, not {app!r}.")
        self.app = app if urlsplit(app).path else f"{app}/"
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
            name: partial(_own_lesson, name, instance) for name, instance in self.own.items()
        }
        for stem in SAMPLES:
            pages[f"lesson-{stem}.html"] = partial(_lesson, Source(stem).load())
        for name, exercise in EXERCISES.items():
            for level in exercise.levels:
                pages[f"drill-{name}-{level}.html"] = partial(_drills, name, level)
        titles = {name: ENGLISH.text(instance.title) for name, instance in self.own.items()}
        return pages | {
            "tour.html": partial(tour_page, in_course=True),
            "code.html": self._coding,
            "index.html": partial(front_page, titles, self.app, len(SEEDS)),
        }

    def _coding(self) -> str:
        runtime = base64.b64encode(packed_runtime()).decode()
        data = {"exercises": exercises_payload(ENGLISH), "runtime": runtime, "app": self.app}
        return course_page("coding", "Write the code", as_json(data, ENGLISH))


def _lesson(instance: Instance) -> str:
    lesson = LessonChoice().build(instance)
    return html_page(lesson, 0, inner_lessons(instance, lesson), in_course=True)


def _own_lesson(name: str, instance: Instance) -> str:
    try:
        return _lesson(instance)
    except InputError as error:
        raise InputError(f"{instance.name} ({name}): {error}") from None


def _drills(name: str, level: int) -> str:
    scripts = {seed: script_payload(write_drill(name, level, seed), ENGLISH) for seed in SEEDS}
    data = {"exercise": name, "level": level, "scripts": scripts}
    others = {
        f"Level {other}": "" if other == level else f"drill-{name}-{other}.html"
        for other in EXERCISES[name].levels
    }
    return course_page("practice", "Be the algorithm", as_json(data, ENGLISH), others)
