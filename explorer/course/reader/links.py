"""Where a link in a chapter may lead, and which pictures a chapter may show."""

from __future__ import annotations

import base64
import re
from html import escape
from urllib.parse import parse_qsl, unquote

from explorer.course.reader.figures import Kind, levels_of, name_of, one_of
from explorer.course.reader.files import Files
from explorer.course.reader.mistakes import FileLine
from explorer.course.reader.model import Link
from explorer.text import WordedError, say

_NAMED_BY: dict[str, Kind] = {
    "tour": "scene",
    "sample": "lesson",
    "practice": "drill",
    "build": "goal",
    "code": "code",
}
_PICTURE_TYPES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg", b"GIF8": "gif"}


def opening_tag(address: str, spot: FileLine, links: list[Link]) -> str:
    """The player follows `data-go`, and gives the link the address that suits its host."""
    if found := re.fullmatch(r"(?:#|[#?]page=)([^=&]*)", address):
        links.append(Link(unquote(found[1]), False, spot))
        return page_link(found[1])
    if address.startswith("glossary:"):
        word = unquote(address.removeprefix("glossary:"))
        links.append(Link(word, True, spot))
        return f'<a data-word="{escape(word)}" role="button" tabindex="0">'
    if address.startswith("?"):
        _check_fields(dict(parse_qsl(address[1:])), spot, links)
        return f'<a data-go="{escape(address[1:])}">'
    if re.match(r"https?://|mailto:", address, re.IGNORECASE):
        return f'<a href="{escape(address)}" target="_blank" rel="noopener noreferrer">'
    raise WordedError(say("adapt-unknown-link", address=unquote(address)[:80]))


def page_link(id: str) -> str:
    """Without scripts too it leads there, since a page's element is named like its address."""
    return f'<a href="#page={escape(id)}" data-go="page={escape(id)}">'


def _check_fields(fields: dict[str, str], spot: FileLine, links: list[Link]) -> None:
    if "page" in fields:
        links.append(Link(fields["page"], False, spot))
    if fields.get("practice") == "worksheets":
        return
    for field, kind in _NAMED_BY.items():
        if field in fields:
            name_of(kind, fields[field], f"{field}=")
    if "practice" in fields:
        one_of(fields.get("level", "1"), levels_of(fields["practice"]), "level=")


def embedded_picture(address: str, files: Files) -> str:
    if re.match(r"\w\w+:|//", address):
        raise WordedError(say("adapt-outside", name=address[:80]))
    content = files.content(unquote(address))
    for start, kind in _PICTURE_TYPES.items():
        if content.startswith(start):
            return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    raise WordedError(say("adapt-no-picture", name=unquote(address)))
