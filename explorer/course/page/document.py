"""The course as one page. As a file it holds all its figures, and asks nothing of the network."""

from __future__ import annotations

import re
from collections.abc import Mapping
from html import escape
from urllib.parse import urlsplit

from explorer.course.coding.browser.payload import packed_runtime
from explorer.course.page.markup import course_markup, course_outline
from explorer.course.page.stock import stock_for_file
from explorer.course.reader.model import Course
from explorer.exports.html import document, json_script, packed, packed_script
from explorer.player import assets
from explorer.player.payload import as_json
from solver.errors import InputError

SEEDS_IN_ONE_FILE = 3  # of each drill at each level, so that the file can go by mail
_STYLE = """
html { color-scheme: light dark; background: light-dark(#ffffff, #0e1117); }
body { margin: 0 1.1em; font: 15px/1.3 system-ui, sans-serif; }
header { display: flex; gap: 1em; align-items: baseline; padding: 0.55em 0; }
header { border-bottom: 1px solid rgb(128 128 128 / 0.25); }
header b { flex: 1; overflow: hidden; font-size: 1.15em; text-overflow: ellipsis; }
header > * { white-space: nowrap; }
header a { color: light-dark(#0068a8, #56b4e9); }
@media (max-width: 700px) { body { margin: 0 0.6em; font-size: 13px; } }
@media (max-height: 540px) { header:not(:has(a)) { display: none; } }
html:not([data-scripted]) {
  .course, .course .sheet.sheet.sheet { display: block; container-type: normal; height: auto; }
  .course.course.course article { display: block !important; max-width: 40em; margin: 2em auto; }
  .no-figure { display: block; font-style: italic; color: var(--muted); }
  .scriptless { display: block; }
  .holder { display: none; }
  .text { background: none; }
  a:not([href]) { color: inherit; }
}
"""


def checked_app(address: str) -> str:
    if not re.fullmatch(r"https?://[^\s/?#]+[^\s?#]*", address):
        raise InputError(f"--app takes an address such as http://127.0.0.1:8501/, not {address!r}.")
    return address if urlsplit(address).path else f"{address}/"


def course_file(
    course: Course,
    app: str,
    seeds: int,
    files: Mapping[str, str] | None = None,
    links: Mapping[str, str] | None = None,
) -> str:
    """`files` stand beside it, under the field by which the app would show the same thing.

    `links` are for its header, by their text.
    """
    stock = {key: packed(make()) for key, make in stock_for_file(course, seeds).items()}
    figures = "\n".join(
        packed_script(f'data-figure="{escape(key)}"', content)
        for key, content in (stock | {"runtime": packed_runtime()}).items()
    )
    anchors = "".join(
        f'<a href="{escape(address)}">{escape(text)}</a>' for text, address in (links or {}).items()
    )
    header = f"<header><b>{escape(course.title)}</b>{anchors}</header>"
    data = {"outline": course_outline(course, seeds), "app": app, "files": files or {}}
    return course_page(course, header, data, "course/page/in_file.js", figures)


def course_page(
    course: Course, header: str, data: Mapping[str, object], entry: str, figures: str = ""
) -> str:
    """`entry` is the script that reads `data`, and starts the course."""
    catalogue, title, main = course.catalogue, escape(course.title), course_markup(course)
    stored = json_script("course", as_json(data, catalogue)) + figures
    return document(
        title, _style(), header, main, stored, entry, catalogue, language=course.language
    )


def _style() -> str:
    # The editor lays itself out on a small screen. `:where` keeps each rule's own weight.
    small = assets.source("player/small_screens.css")
    sheets = [
        assets.stylesheet("player/moments.css", "player/what_if.css"),
        f":where(.holder:not([data-player=coding])) {{{small}}}",
        assets.source("course/coding/browser/coding.css", "course/page/course.css"),
    ]
    return "\n".join(sheets) + _STYLE
