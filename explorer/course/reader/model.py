"""A course, once it has been read."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from explorer.course.reader.figures import Figure
from explorer.course.reader.mistakes import FileLine
from explorer.text import Catalogue, Text

Way = Literal["short", "full", "side"]
WAYS: tuple[Way, ...] = "short", "full", "side"
_NO_PROSE = re.compile(r"<(math|pre)\b.*?</\1>|<[^>]*>", re.DOTALL)
_IDEOGRAPH = re.compile("[\u3040-\u30ff\u3400-\u9fff]")


def count_words(html: str) -> int:
    """Without formulas and code. In Chinese, five characters say as much as three words."""
    spaced, ideographs = _IDEOGRAPH.subn(" ", _NO_PROSE.sub(" ", html))
    return len(re.findall(r"\w\S*", spaced)) + ideographs * 3 // 5


class WayLine(NamedTuple):
    """What a line such as `way: side of plan` says."""

    way: Way
    home: str  # the id after "of"
    spot: FileLine


class Link(NamedTuple):
    """To a page or to a word of the glossary, which must turn out to exist."""

    id: str
    to_glossary: bool
    spot: FileLine


class Claim(NamedTuple):
    """A statement in a box, which stands for a numbered one of the paper."""

    number: str  # ours, such as "Lemma 2"
    summary: str  # HTML


@dataclass
class Page:
    """Also a word of the glossary. Its HTML holds only what the reader of chapters makes."""

    id: str
    title: str
    spot: FileLine
    figure: Figure | None = None
    html: str = ""
    in_paper: str = ""  # of a word, the paper's term, as HTML
    claims: list[Claim] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    way_line: WayLine | None = None  # its own, or its chapter's
    former_ids: list[str] = field(default_factory=list)  # of dropped pages, whose subject it took
    views: list[Figure] = field(default_factory=list)  # of its figure, one for each step of a proof

    @property
    def way(self) -> Way:
        return self.way_line.way if self.way_line else "full"

    @property
    def ids(self) -> list[str]:
        return [self.id, *self.former_ids]

    @property
    def words(self) -> int:
        return count_words(self.html)


@dataclass
class Chapter:
    title: str
    part: str = ""
    pages: list[Page] = field(default_factory=list)
    way_line: WayLine | None = None


@dataclass(frozen=True, eq=False)
class Course:
    """It is equal only to itself, so it is cheap as a cache's key."""

    title: str
    language: str  # of its chapters
    catalogue: Catalogue
    chapters: list[Chapter]
    glossary: list[Page]
    notices: list[Text]

    @property
    def pages(self) -> list[Page]:
        return [page for chapter in self.chapters for page in chapter.pages]

    def way(self, way: Way) -> list[Page]:
        return [page for page in self.pages if page.way == way]

    @property
    def figures(self) -> list[Figure]:
        return [page.figure for page in self.pages if page.figure]
