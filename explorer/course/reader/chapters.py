"""Cuts a Markdown file into its pages. docs/teaching.md describes the format."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from markdown_it.token import Token

from explorer.course.reader.figures import read_figure
from explorer.course.reader.files import Files
from explorer.course.reader.markdown import MARKDOWN
from explorer.course.reader.mistakes import FileLine
from explorer.course.reader.model import Chapter, Page
from explorer.course.reader.typesetting import Typesetter
from explorer.text import Catalogue, say

_WITH_ID = re.compile(r"(.*?) *\{#([^{}]*)\}")
_ID = re.compile(r"[a-z0-9][a-z0-9-]{0,59}")


def read_chapter(
    name: str, text: str, files: Files, catalogue: Catalogue, *, is_glossary: bool = False
) -> Chapter:
    """Mistakes go to those of `files`."""
    file, mistakes = files.shown(name), files.mistakes
    opening, *sections = _cut_at_pages(MARKDOWN.parse(text))
    chapter = Chapter("")
    if opening and opening[0].tag == "h1":
        chapter.title, opening = _plain(opening[1]), opening[3:]
    if not chapter.title:
        mistakes.add(FileLine(file, 1), say("adapt-no-chapter-title"))
    elif opening and _is_setting(opening[0], "part"):
        chapter.part, opening = opening[0].content, opening[1:]
    if chapter.title and opening:
        mistakes.add(_spot(file, opening[0]), say("adapt-outside-page"))

    for heading, title, _, *body in sections:
        page = _titled(_plain(title), _spot(file, heading), files)
        typesetter = Typesetter(page, files, catalogue)
        if body and _is_setting(body[0], "paper" if is_glossary else "figure"):
            setting, *body = body
            spot = _spot(file, setting)
            if is_glossary:
                page.in_paper = typesetter.line(setting.content, spot)
            else:
                with mistakes.at(spot):
                    page.figure = read_figure(setting.content, files, spot)
        page.html = typesetter.blocks(body)
        chapter.pages.append(page)
    return chapter


def _cut_at_pages(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    section: list[Token] = []
    for token in tokens:
        if token.type == "heading_open" and token.tag == "h2" and token.level == 0:
            yield section
            section = []
        section.append(token)
    yield section


def _titled(heading: str, spot: FileLine, files: Files) -> Page:
    """A page that names no id gets one from its title."""
    if found := _WITH_ID.fullmatch(heading):
        title, id = found.groups()
    else:
        title, id = heading, "-".join(re.findall("[a-z0-9]+", heading.lower()))[:60]
    if not title or not _ID.fullmatch(id):
        files.mistakes.add(spot, say("adapt-bad-heading"))
    return Page(id, title, spot)


def _plain(inline: Token) -> str:
    """A title also stands on buttons, where it can have no marks of emphasis."""
    return "".join(child.content for child in inline.children or ()).strip()


def _is_setting(token: Token, name: str) -> bool:
    return token.type == "setting" and token.info == name


def _spot(file: str, token: Token) -> FileLine:
    return FileLine(file, token.map[0] + 1 if token.map else 1)
