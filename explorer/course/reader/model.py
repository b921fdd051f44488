"""A course, once it has been read."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from explorer.course.reader.figures import Figure
from explorer.course.reader.mistakes import FileLine
from explorer.text import Catalogue, Text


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


@dataclass
class Chapter:
    title: str
    part: str = ""
    pages: list[Page] = field(default_factory=list)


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

    @property
    def figures(self) -> list[Figure]:
        return [page.figure for page in self.pages if page.figure]
