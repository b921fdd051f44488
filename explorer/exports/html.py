"""One HTML file that holds a lesson, and asks nothing of the network."""

from __future__ import annotations

import base64
import gzip
from collections.abc import Mapping
from html import escape

from explorer.lessons.lesson import Lesson
from explorer.player import assets
from explorer.player.payload import as_json, lessons_payload
from explorer.text import ENGLISH, Catalogue

_WITHOUT_SCRIPTS = """
.no-scripts { padding: 0.5em 0.8em; border-left: 0.3em solid #d55e00; }
[data-scripted] .no-scripts, html:not([data-scripted]) .doat { display: none !important; }
"""
_STYLE = """
html { color-scheme: light dark; background: light-dark(#ffffff, #0e1117); }
body { margin: 0.5em 1em; font: 15px/1.3 system-ui, sans-serif; }
header { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: baseline; margin-bottom: 0.5em; }
h1, header p { margin: 0; overflow-wrap: anywhere; }
h1 { font-size: 1.4em; }
header nav { display: flex; gap: 1em; white-space: nowrap; }
header a { color: light-dark(#0072b2, #56b4e9); }
@media (max-width: 700px), (max-height: 540px) {
  body { margin: 0.3em 0.5em; font-size: 13px; }
  header { margin-bottom: 0.3em; }
  h1 { font-size: 1.15em; }
}
[data-predicting] header p { visibility: hidden; }
"""


def html_page(
    lesson: Lesson,
    step: int,
    inner: Mapping[tuple[int, int], Lesson],
    *,
    in_course: bool = False,
    is_packed: bool = False,
    on_map: bool = False,
    catalogue: Catalogue = ENGLISH,
) -> str:
    data = as_json(lessons_payload(lesson, inner, catalogue), catalogue)
    stored = (
        packed_script('id="lesson"', packed(data)) if is_packed else json_script("lesson", data)
    )
    title, answer = (escape(catalogue.text(text)) for text in (lesson.title, lesson.answer))
    way_back = f'<nav><a href="index.html">{escape(catalogue.say("course-to-course"))}</a></nav>'
    flags = f'data-start="{step}"' + " data-course" * in_course + " data-map" * on_map
    header = f"<header>{way_back * in_course}<h1>{title}</h1><p>{answer}</p></header>"
    main, style = assets.markup("player/player.html", catalogue), _STYLE + assets.lesson_style()
    return document(title, style, header, main, stored, "player/offline.js", catalogue, flags=flags)


def document(
    title: str,
    style: str,
    header: str,
    main: str,
    data: str,
    script: str,
    catalogue: Catalogue,
    *,
    language: str = "",
    flags: str = "",
) -> str:
    """`data-scripted` tells the style that scripts run. <noscript> misses a policy against them."""
    return f"""<!doctype html>
<html lang="{escape(language or catalogue.language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<script>document.documentElement.dataset.scripted = "";</script>
<style>{_WITHOUT_SCRIPTS}{style}</style>
</head>
<body {flags}>
<main>
{header}
<p class="no-scripts">{escape(catalogue.say("course-no-scripts"))}</p>
{main}
</main>
{data}
<script type="module">{assets.javascript(script, catalogue)}</script>
</body>
</html>
"""


def json_script(id: str, json: str) -> str:
    return f'<script type="application/json" id="{id}">{json}</script>'


def packed(text: str) -> bytes:
    return gzip.compress(text.encode(), 6, mtime=0)


def packed_script(attribute: str, gzipped: bytes) -> str:
    """For packed.js."""
    return f'<script type="text/plain" {attribute}>{base64.b64encode(gzipped).decode()}</script>'
