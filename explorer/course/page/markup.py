"""All the text of a course as HTML, and the outline that course.js finds its way by."""

from __future__ import annotations

import re
from collections.abc import Iterable
from html import escape
from itertools import groupby
from string import Template
from typing import Any

from explorer.course.drills.exercises import EXERCISES
from explorer.course.drills.goals import GOALS
from explorer.course.reader import paper
from explorer.course.reader.figures import LISTS, NAMES
from explorer.course.reader.links import page_link
from explorer.course.reader.model import Chapter, Course, Page
from explorer.player import assets
from explorer.player.words import worded_markup
from explorer.text import Text, say

_PLAYERS = {
    "moments": "player/moments.html",
    "practice": "player/moments.html",
    "player": "player/player.html",
    "coding": "course/coding/browser/coding.html",
}
_OFFER = re.compile(r'data-go="(practice|build)=([a-z-]+)')


def course_markup(course: Course) -> str:
    catalogue, text = course.catalogue, _Text(course)
    frame = Template(assets.source("course/page/course.html"))
    slots = {name: f"\x00{name}\x00" for name in frame.get_identifiers()}
    parts = {
        "language": escape(course.language),
        "articles": "".join(
            text.article(page, chapter) for chapter in course.chapters for page in chapter.pages
        ),
        "players": "".join(
            f'<template data-player="{name}">{assets.markup(file, catalogue)}</template>'
            for name, file in _PLAYERS.items()
        ),
        "progress": "".join(map(_progress, course.chapters)),
        "contents": text.contents(),
        "words": "".join(map(text.word_tip, course.glossary)),
    }
    # In one pass and last of all, so that nothing in a teacher's text is taken for a slot.
    worded = worded_markup(frame.substitute(slots), catalogue)
    return re.sub("\x00([a-z]+)\x00", lambda slot: parts[slot[1]], worded)


def course_outline(course: Course, seeds: int) -> dict[str, Any]:
    """The stock holds `seeds` drills at a level."""

    def page_outline(page: Page) -> dict[str, Any]:
        figure, kinds = page.figure, {"practice": "drill", "build": "goal"}
        shown = figure and figure.kind not in LISTS
        fields = "kind", "name", "view", "step", "level"
        return {
            "id": page.id,
            "title": page.title,
            "figure": {name: getattr(figure, name) for name in fields} if shown else None,
            "offers": [f"{kinds[field]} {name}" for field, name in _OFFER.findall(page.html)],
        }

    return {
        "title": course.title,
        "pages": list(map(page_outline, course.pages)),
        "names": {kind: list(NAMES[kind]) for kind in ("scene", "drill", "goal", "code")},
        "levels": {name: exercise.levels for name, exercise in EXERCISES.items()},
        "goals": {
            name: {
                "count": len(goal.template.start),
                "least": goal.template.allowed[0],
                "most": goal.template.allowed[-1],
            }
            for name, goal in GOALS.items()
        },
        "seeds": seeds,
    }


def _progress(chapter: Chapter) -> str:
    ticks = "".join(f'<i data-of="{page.id}"></i>' for page in chapter.pages)
    title = escape(chapter.title)
    return f'<span style="flex-grow: {len(chapter.pages)}" title="{title}">{ticks}</span>'


def _link(page: Page, title: str = "") -> str:
    return f"{page_link(page.id)}{escape(title or page.title)}</a>"


class _Text:
    def __init__(self, course: Course) -> None:
        self.course = course

    def words(self, text: Text) -> str:
        return escape(self.course.catalogue.text(text))

    def article(self, page: Page, chapter: Chapter) -> str:
        kind = page.figure.kind if page.figure else ""
        lists = {"map": self.map, "index": self.index, "glossary": self.glossary}
        if kind in lists:
            figure = lists[kind]()
        else:
            figure = (
                f'<p class="no-figure">{self.words(say("course-no-figure"))}</p>' if kind else ""
            )
        crumb = escape(" · ".join(filter(None, [chapter.part, chapter.title])))
        return (
            f'<article id="page={page.id}" data-id="{page.id}" data-kind="{kind}">'
            f'<div class="title"><p class="crumb">{crumb}</p>'
            f'<h1 tabindex="-1">{escape(page.title)}</h1></div>'
            f'<div class="body">{page.html}</div>{figure}</article>'
        )

    def _by_part(self) -> Iterable[tuple[str, list[Chapter]]]:
        for part, chapters in groupby(self.course.chapters, lambda chapter: chapter.part):
            yield part, list(chapters)

    def contents(self) -> str:
        def chapter_list(chapter: Chapter) -> str:
            items = "".join(f'<li data-of="{p.id}">{_link(p)}</li>' for p in chapter.pages)
            opening = "<section>" if chapter.part else '<section class="apart">'
            return f"{opening}<h3>{escape(chapter.title)}</h3><ol>{items}</ol></section>"

        def part_list(part: str, chapters: list[Chapter]) -> str:
            heading = f"<h2>{escape(part)}</h2>" if part else ""
            return heading + "".join(map(chapter_list, chapters))

        parts = "".join(part_list(part, chapters) for part, chapters in self._by_part())
        return f"<h2>{escape(self.course.title)}</h2><nav>{parts}</nav>"

    def map(self) -> str:
        """Of the parts, or of all chapters if there are no parts."""
        parts = [(part, chapters) for part, chapters in self._by_part() if part]
        sections = []
        for part, chapters in parts or [(self.course.title, self.course.chapters)]:
            items = "".join(f"<li>{_link(c.pages[0], c.title)}</li>" for c in chapters)
            sections.append(f"<section><h2>{escape(part)}</h2><ol>{items}</ol></section>")
        return f'<div class="map">{"".join(sections)}</div>'

    def index(self) -> str:
        head = [say("course-index-ours"), say("course-index-theirs"), say("course-index-claim")]
        rows = ["".join(f"<th>{self.words(text)}</th>" for text in head)]
        for number in paper.NUMBERS:
            places = [
                f"{page_link(page.id)}{claim.summary or escape(page.title)}</a>"
                for page in self.course.pages
                for claim in page.claims
                if claim.number == number
            ]
            ours, theirs = paper.counted_apart(number), paper.counted_together(number)
            cells = [self.words(ours), self.words(theirs), "<br>".join(places)]
            if places:
                rows.append("".join(f"<td>{cell}</td>" for cell in cells))
        return f'<table class="index">{"".join(f"<tr>{row}</tr>" for row in rows)}</table>'

    def _meaning(self, word: Page) -> str:
        label = self.words(say("course-paper-calls-it"))
        in_paper = f'<p class="in-paper">{label} {word.in_paper}</p>' if word.in_paper else ""
        return word.html + in_paper

    def glossary(self) -> str:
        entries = "".join(
            f"<dt>{escape(word.title)}</dt><dd>{self._meaning(word)}</dd>"
            for word in self.course.glossary
        )
        return f'<dl class="glossary">{entries}</dl>'

    def word_tip(self, word: Page) -> str:
        meaning = re.sub("</?a( [^>]*)?>", "", self._meaning(word))
        return f'<div data-explains="{word.id}"><b>{escape(word.title)}</b>{meaning}</div>'
