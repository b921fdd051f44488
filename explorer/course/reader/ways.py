"""The ways through a course: which pages Next joins, and how long they take."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from math import ceil
from typing import NamedTuple

from explorer.course.reader.figures import one_of
from explorer.course.reader.mistakes import FileLine
from explorer.course.reader.model import WAYS, Chapter, Course, Page, Way, WayLine, count_words
from explorer.text import Text, say

# A careful first reading. A formula takes as long as two words, and a proof goes at half the speed.
_WORDS_A_MINUTE, _WORDS_FOR_A_FORMULA = 180, 2
_MINUTES_FOR = {"scene": 0.5, "picture": 0.5, "lesson": 4, "drill": 3, "goal": 3, "code": 20}
_MINUTES_FOR_A_STEP = 0.25  # of a proof, to look at its view
_PROOF = re.compile("<details>.*?</details>", re.DOTALL)


class Walk(NamedTuple):
    """Pages that Next joins: the full way, the short way, a side chapter, or one side page."""

    way: Way
    pages: list[Page]
    title: str = ""  # of side pages, like the next
    home: Page | None = None  # which offers them


def read_way(line: str, spot: FileLine) -> WayLine:
    name, _, home = " ".join(line.lower().split()).partition(" of ")
    one_of(line if home and name != "side" else name, WAYS, "way:")
    return WayLine(WAYS[WAYS.index(name)], home.removeprefix("#"), spot)


def walks(course: Course) -> list[Walk]:
    """The full way comes first, and the short way last."""
    full, short = course.way("full"), course.way("short")
    by_id = {id: page for page in course.pages for id in page.ids}
    found, latest = [Walk("full", full)], full[0]
    for chapter in course.chapters:
        for line, run in groupby(chapter.pages, lambda page: page.way_line):
            pages = list(run)
            if line and line.way == "side":
                title = chapter.title if line == chapter.way_line else pages[0].title
                found.append(Walk("side", pages, title, by_id.get(line.home, latest)))
            else:
                latest = pages[-1]
    return [*found, Walk("short", short)] if short else found


def chapters_of(course: Course, pages: Sequence[Page]) -> list[Chapter]:
    """Each with only those of its pages that are given."""
    ids = {page.id for page in pages}
    cut = (
        Chapter(chapter.title, chapter.part, [page for page in chapter.pages if page.id in ids])
        for chapter in course.chapters
    )
    return [chapter for chapter in cut if chapter.pages]


def minutes(page: Page) -> float:
    text = page.html + "".join(_PROOF.findall(page.html))  # so that proofs count twice
    words = count_words(text) + _WORDS_FOR_A_FORMULA * text.count("<math")
    for_figure = _MINUTES_FOR.get(page.figure.kind, 0) if page.figure else 0
    return words / _WORDS_A_MINUTE + for_figure + _MINUTES_FOR_A_STEP * len(page.views)


def duration(times: Iterable[float]) -> Text:
    """No more exact than an estimate can be."""
    total = sum(times)
    rounded = max(1, ceil(total)) if total < 10 else 5 * round(total / 5)
    hours, rest = divmod(rounded, 60)
    if not hours:
        return say("course-minutes", minutes=rest)
    return say("course-hours", hours=hours, minutes=rest)
