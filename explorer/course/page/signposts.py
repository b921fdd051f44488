"""What shows the ways through a course: the contents, the progress, and the foot of a page."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from itertools import groupby

from explorer.course.reader.links import page_link
from explorer.course.reader.model import WAYS, Chapter, Course, Page
from explorer.course.reader.ways import Walk, chapters_of, duration, minutes, walks
from explorer.text import Text, say


class Signposts:
    def __init__(self, course: Course) -> None:
        self.course, self.walks = course, walks(course)
        self._minutes = {page.id: minutes(page) for page in course.pages}

    def position(self, page: Page, walk: Walk) -> list[str]:
        """Two lines of plain text, for the bar."""
        before = walk.pages.index(page)
        way = walk.way if len(self.walks) > 1 else "none"
        place = say("course-position", way=way, number=before + 1, count=len(walk.pages))
        left = say("course-time-left", time=self._time(walk.pages[before:]))
        return [self.course.catalogue.text(line) for line in (place, left)]

    def progress(self) -> str:
        """Only that of the reader's own walk is shown."""
        return "".join(
            f'<span data-walk="{k}" style="flex-grow: {len(chapter.pages)}" '
            f'title="{escape(chapter.title)}">'
            + "".join(f'<i data-of="{page.id}"></i>' for page in chapter.pages)
            + "</span>"
            for k, walk in enumerate(self.walks)
            for chapter in chapters_of(self.course, walk.pages)
        )

    def contents(self) -> str:
        html = []
        for way in WAYS:
            if pages := self.course.way(way):
                name, size = self._words(say("course-way", way=way)), self._size(pages)
                parts = groupby(chapters_of(self.course, pages), lambda chapter: chapter.part)
                html.append(f"<h2>{name} <small>{self._words(size)}</small></h2><div>")
                for part, chapters in parts:
                    html.append(f"<h2>{escape(part)}</h2>" if part and way != "side" else "")
                    html += map(_listed, chapters)
                html.append("</div>")
        return f"<h2>{escape(self.course.title)}</h2><nav>{''.join(html)}</nav>"

    def map(self) -> str:
        """Of the full way's parts, or of all its chapters if there are no parts."""
        chapters = chapters_of(self.course, self.course.way("full"))
        parts = [(part, list(run)) for part, run in groupby(chapters, lambda c: c.part) if part]
        sections = []
        for part, run in parts or [(self.course.title, chapters)]:
            items = "".join(f"<li>{_link(c.pages[0], escape(c.title))}</li>" for c in run)
            sections.append(f"<section><h2>{escape(part)}</h2><ol>{items}</ol></section>")
        return f'<div class="map">{"".join(sections)}</div>'

    def at_foot(self, page: Page) -> str:
        return self._side_pages(page) + self._other_way(page)

    def _side_pages(self, page: Page) -> str:
        items = "".join(
            f"<li>{_link(walk.pages[0], escape(walk.title))} "
            f"<small>{self._words(self._size(walk.pages))}</small></li>"
            for walk in self.walks
            if walk.home is page
        )
        lead = self._words(say("course-side-pages"))
        return items and f'<div class="side-pages">{lead}<ul>{items}</ul></div>'

    def _other_way(self, page: Page) -> str:
        full, last = self.walks[0].pages, self.walks[-1]
        short = last.pages if last.way == "short" else []
        if short and page is full[0]:
            offer = self._words(say("course-offer-short", size=self._size(short)))
            return f'<p class="other-way">{_link(short[0], offer)}</p>'
        if short and page is short[-1]:
            own = f'<a data-go="tab=own">{self._words(say("course-choose-own"))}</a>'
            whole = _link(full[0], self._words(say("course-choose-full", size=self._size(full))))
            lead = self._words(say("course-choose"))
            return f'<div class="other-way choice">{lead}{own}{whole}</div>'
        for walk in self.walks:
            if walk.home and page is walk.pages[-1]:
                back = self._words(say("course-back-to", title=walk.home.title))
                return f'<p class="scriptless">{_link(walk.home, back)}</p>'
        return ""

    def _time(self, pages: Sequence[Page]) -> Text:
        return duration(self._minutes[page.id] for page in pages)

    def _size(self, pages: Sequence[Page]) -> Text:
        return say("course-way-size", count=len(pages), time=self._time(pages))

    def _words(self, text: Text) -> str:
        return escape(self.course.catalogue.text(text))


def _listed(chapter: Chapter) -> str:
    items = "".join(
        f'<li data-of="{page.id}">{_link(page, escape(page.title))}</li>' for page in chapter.pages
    )
    return f"<section><h3>{escape(chapter.title)}</h3><ol>{items}</ol></section>"


def _link(page: Page, html: str) -> str:
    return f"{page_link(page.id)}{html}</a>"
