"""Cuts a Markdown file into its pages. docs/teaching.md describes the format."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from markdown_it.token import Token

from explorer.course.reader.figures import read_figure
from explorer.course.reader.files import Files
from explorer.course.reader.formulas import as_plain_text
from explorer.course.reader.manuscript import Manuscript
from explorer.course.reader.mistakes import FileLine
from explorer.course.reader.model import Chapter, Page, WayLine
from explorer.course.reader.slips import find_slips
from explorer.course.reader.typesetting import Typesetter
from explorer.course.reader.ways import read_way
from explorer.text import Catalogue, say

_WITH_ID = re.compile(r"(.*?) *\{#([^{}]*)\}")
_NEARLY_AN_ID = re.compile(
    r"(?<!\\)([{｛] *(id ?=)?[#.:]? *[\w-]+ *[}｝]$|\{ *#|(?<!\])\(#[\w-]+\)$)"
)
_ID = re.compile(r"[a-z0-9][a-z0-9-]{0,59}")


def read_chapter(
    name: str, text: str, files: Files, catalogue: Catalogue, *, is_glossary: bool = False
) -> Chapter:
    """Mistakes go to those of `files`."""
    file, mistakes = files.shown(name), files.mistakes
    manuscript = Manuscript(file, text, mistakes)
    find_slips(manuscript, mistakes)
    opening, *sections = _cut_at_pages(manuscript.tokens)
    chapter = Chapter("")
    if opening and opening[0].tag == "h1":
        chapter.title, opening = (
            _title(opening[1], manuscript.spot_of(opening[1]), files),
            opening[3:],
        )
    if not chapter.title:
        mistakes.add(FileLine(file, 1), say("adapt-no-chapter-title"))
    settings, opening = _settings(opening, "part", "way")
    if "part" in settings:
        chapter.part = settings["part"].content
    chapter.way_line = _way_line(settings, manuscript, files)
    if chapter.title and opening:
        mistakes.add(manuscript.spot_of(opening[0]), say("adapt-outside-page"))

    names = ("paper",) if is_glossary else ("figure", "way", "formerly")
    for heading, title, _, *below in sections:
        page = _titled(title, manuscript.spot_of(heading), files)
        typesetter = Typesetter(page, manuscript, files, catalogue)
        settings, body = _settings(below, *names)
        page.way_line = _way_line(settings, manuscript, files) or chapter.way_line
        if line := settings.get("paper"):
            page.in_paper = typesetter.line(line)
        if line := settings.get("figure"):
            with mistakes.at(manuscript.spot_of(line)):
                page.figure = read_figure(line.content, files, manuscript.spot_of(line))
        if line := settings.get("formerly"):
            page.former_ids = re.findall(r"[^\s,，#]+", line.content)
            if not all(map(_ID.fullmatch, page.former_ids)):
                mistakes.add(manuscript.spot_of(line), say("adapt-bad-former-id"))
        page.html = typesetter.blocks(body)
        chapter.pages.append(page)
    return chapter


def _settings(tokens: list[Token], *names: str) -> tuple[dict[str, Token], list[Token]]:
    """Those that stand first, in any order and each once, and the tokens after them."""
    found: dict[str, Token] = {}
    for token in tokens:
        if token.type != "setting" or token.info not in names or token.info in found:
            break
        found[token.info] = token
    return found, tokens[len(found) :]


def _way_line(settings: dict[str, Token], manuscript: Manuscript, files: Files) -> WayLine | None:
    if line := settings.get("way"):
        with files.mistakes.at(manuscript.spot_of(line)):
            return read_way(line.content, manuscript.spot_of(line))
    return None


def _cut_at_pages(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    section: list[Token] = []
    for token in tokens:
        if token.type == "heading_open" and token.tag == "h2" and token.level == 0:
            yield section
            section = []
        section.append(token)
    yield section


def _titled(heading: Token, spot: FileLine, files: Files) -> Page:
    """A page that names no id gets one from its title, as it was typed."""
    title = _title(heading, spot, files)
    if found := _WITH_ID.fullmatch(title):
        title, id = found.groups()
    else:
        typed = "".join(child.content for child in heading.children or ())
        id = "-".join(re.findall("[a-z0-9]+", typed.lower()))[:60]
    if not title or not _ID.fullmatch(id) or (not found and _NEARLY_AN_ID.search(heading.content)):
        files.mistakes.add(spot, say("adapt-bad-heading"))
    return Page(id, title, spot)


def _title(inline: Token, spot: FileLine, files: Files) -> str:
    """A title also stands on buttons, where it can have no marks of emphasis."""
    with files.mistakes.at(spot):
        return "".join(
            as_plain_text(child.content) if child.type == "math_inline" else child.content
            for child in inline.children or ()
        ).strip()
    return inline.content
