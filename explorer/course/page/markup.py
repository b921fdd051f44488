"""All the text of a course as HTML, and the outline that course.js finds its way by."""

from __future__ import annotations

import re
from html import escape
from string import Template
from typing import Any

from explorer.course.drills.exercises import EXERCISES
from explorer.course.drills.goals import GOALS
from explorer.course.page.signposts import Signposts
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
        "progress": text.signposts.progress(),
        "contents": text.signposts.contents(),
        "words": "".join(map(text.word_tip, course.glossary)),
    }
    # In one pass and last of all, so that nothing in a teacher's text is taken for a slot.
    worded = worded_markup(frame.substitute(slots), catalogue)
    return re.sub("\x00([a-z]+)\x00", lambda slot: parts[slot[1]], worded)


def course_outline(course: Course, seeds: int) -> dict[str, Any]:
    """The stock holds `seeds` drills at a level."""

    signposts = Signposts(course)

    def page_outline(page: Page, walk: int) -> dict[str, Any]:
        figure, kinds = page.figure, {"practice": "drill", "build": "goal"}
        shown = figure and figure.kind not in LISTS
        fields = "kind", "name", "view", "step", "level"
        return {
            "id": page.id,
            "former_ids": page.former_ids,
            "title": page.title,
            "walk": walk,
            "position": signposts.position(page, signposts.walks[walk]),
            "figure": {name: getattr(figure, name) for name in fields} if shown else None,
            "offers": [f"{kinds[field]} {name}" for field, name in _OFFER.findall(page.html)],
        }

    return {
        "title": course.title,
        # A figure that two ways show is looked for on the full way first.
        "pages": [
            page_outline(page, k) for k, walk in enumerate(signposts.walks) for page in walk.pages
        ],
        "homes": [walk.home and walk.home.id for walk in signposts.walks],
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


class _Text:
    def __init__(self, course: Course) -> None:
        self.course, self.signposts = course, Signposts(course)

    def words(self, text: Text) -> str:
        return escape(self.course.catalogue.text(text))

    def article(self, page: Page, chapter: Chapter) -> str:
        kind = page.figure.kind if page.figure else ""
        lists = {"map": self.signposts.map, "index": self.index, "glossary": self.glossary}
        if kind in lists:
            figure = lists[kind]()
        else:
            figure = (
                f'<p class="no-figure">{self.words(say("course-no-figure"))}</p>' if kind else ""
            )
        crumb = escape(" · ".join(filter(None, [chapter.part, chapter.title])))
        former = "".join(f'<span id="page={id}"></span>' for id in page.former_ids)
        return (
            f'<article id="page={page.id}" data-id="{page.id}" data-kind="{kind}">'
            f'<div class="title">{former}<p class="crumb">{crumb}</p>'
            f'<h1 tabindex="-1">{escape(page.title)}</h1></div>'
            f'<div class="body">{page.html}{figure}{self.signposts.at_foot(page)}</div></article>'
        )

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
