"""One HTML file that holds a whole lesson or the tour, and asks nothing of the network."""

from __future__ import annotations

import zlib
from collections.abc import Mapping
from html import escape

from explorer.lessons.lesson import Lesson
from explorer.player import assets
from explorer.player.payload import as_json, lesson_payload
from explorer.player.script_payload import tour_json
from explorer.tour.contents import THEOREMS, TOUR_SOURCE

_PAGE_STYLE = """
html { color-scheme: light dark; background: light-dark(#ffffff, #0e1117); }
body { margin: 0.5em 1em; font: 15px/1.3 system-ui, sans-serif; }
main { --above: 52px; }
header { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: baseline; margin-bottom: 0.5em; }
h1, header p { margin: 0; overflow-wrap: anywhere; }
h1 { font-size: 1.4em; }
[data-predicting] header p { visibility: hidden; }
"""


def html_page(lesson: Lesson, step: int, inner: Mapping[tuple[int, int], Lesson]) -> str:
    """`inner` holds the lessons to step into, by the ends of their shortcut."""
    lessons = {"": lesson} | {"-".join(map(str, ends)): each for ends, each in inner.items()}
    identity = zlib.crc32("".join(frame.sentence for frame in lesson.frames).encode())
    payload = {into: lesson_payload(each, f"{identity} {into}") for into, each in lessons.items()}
    answer = f"<p>{escape(lesson.answer)}</p>"
    return _page("player", escape(lesson.title), answer, as_json(payload), step)


def tour_page() -> str:
    return _page(
        "tour", "DOAT Explorer", f"<p>{escape(TOUR_SOURCE)}<br>{escape(THEOREMS)}</p>", tour_json()
    )


def _page(kind: assets.Kind, title: str, remark: str, data: str, step: int = 0) -> str:
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>{_PAGE_STYLE}{assets.stylesheet(kind)}</style>
</head>
<body data-start="{step}">
<main>
<header><h1>{title}</h1>{remark}</header>
{assets.markup(kind)}
</main>
<script type="application/json" id="lesson">{data}</script>
<script type="module">{assets.script(kind, "offline")}</script>
</body>
</html>
"""
