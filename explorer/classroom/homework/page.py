"""Each student's own homework, as one page that asks nothing of the network."""

from __future__ import annotations

from html import escape

from explorer.classroom.homework.payload import homework_payload
from explorer.classroom.homework.stock import check_seed
from explorer.exports.html import document, packed, packed_script
from explorer.player import assets
from explorer.player.payload import as_json
from explorer.text import ENGLISH, Catalogue
from solver.events import Progress

_FILES = "classroom/homework/homework"


def homework_page(
    catalogue: Catalogue = ENGLISH,
    seed: int = 1,
    progress: Progress = None,
    *,
    in_course: bool = False,
) -> str:
    """`in_course` adds a link to the index.html beside it."""
    check_seed(seed)
    stock = as_json(homework_payload(seed, catalogue, progress), catalogue)
    title = escape(catalogue.say("homework-title"))
    back = f'<a href="index.html">{escape(catalogue.say("homework-to-course"))}</a>'
    header = f"<header><h1>{title}</h1>{back * in_course}</header>"
    style, main = assets.stylesheet(f"{_FILES}.css"), assets.markup(f"{_FILES}.html", catalogue)
    data = packed_script('id="stock"', packed(stock))
    return document(title, style, header, main, data, "classroom/homework/start.js", catalogue)
