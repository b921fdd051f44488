"""One HTML file that holds a lesson, the tour or exercises, and asks nothing of the network."""

from __future__ import annotations

import base64
import gzip
from collections.abc import Mapping
from html import escape

from explorer.instances.instance import Instance
from explorer.lessons.choice import LessonChoice
from explorer.lessons.lesson import Lesson
from explorer.player import assets
from explorer.player.payload import as_json, identity_of, lesson_payload
from explorer.player.script_payload import tour_json
from explorer.text import ENGLISH, Catalogue
from explorer.tour.contents import THEOREMS, TOUR_SOURCE

_MOST_INNER_VERTICES = 1500  # over all lessons that an HTML file can step into
_PAGE_STYLE = """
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
  header:has(+ * .moments) p { display: none; }
}
[data-predicting] header p { visibility: hidden; }
"""


def inner_lessons(instance: Instance, lesson: Lesson) -> dict[tuple[int, int], Lesson]:
    """The lessons to step into, by the ends of their shortcut. The last ones matter most."""
    entries = list(lesson.entries(key_only=True))
    kept = entries[-(_MOST_INNER_VERTICES // len(instance.graph)) :]
    return {ends: LessonChoice(into=ends).build(instance) for ends in kept}


def html_page(
    lesson: Lesson,
    step: int,
    inner: Mapping[tuple[int, int], Lesson],
    *,
    in_course: bool = False,
    packed: bool = False,
    on_map: bool = False,
    catalogue: Catalogue = ENGLISH,
) -> str:
    lessons = {"": lesson} | {"-".join(map(str, ends)): each for ends, each in inner.items()}
    identity = identity_of(lesson)
    payload = {
        into: lesson_payload(each, catalogue, f"{identity} {into}")
        for into, each in lessons.items()
    }
    answer = f"<p>{escape(catalogue.text(lesson.answer))}</p>"
    data = as_json(payload, catalogue)
    if packed:
        data = as_json(base64.b64encode(gzip.compress(data.encode(), mtime=0)).decode(), catalogue)
    title = escape(catalogue.text(lesson.title))
    return _page("player", title, answer, data, step, in_course, on_map, catalogue)


def tour_page(*, in_course: bool = False) -> str:
    source = f"<p>{escape(TOUR_SOURCE)}<br>{escape(THEOREMS)}</p>"
    return _page("tour", "DOAT Explorer", source, tour_json(ENGLISH), in_course=in_course)


def course_page(
    kind: assets.Kind, title: str, data: str, links: Mapping[str, str] | None = None
) -> str:
    """`links` are addresses by their text. That of this page is empty."""
    items = "".join(
        f'<a href="{address}">{text}</a>' if address else f'<b aria-current="page">{text}</b>'
        for text, address in (links or {}).items()
    )
    remark = f'<nav aria-label="Levels">{items}</nav>' if items else ""
    return _page(kind, title, remark, data, in_course=True)


def head(title: str, style: str) -> str:
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>{style}</style>
</head>"""


def _page(
    kind: assets.Kind,
    title: str,
    remark: str,
    data: str,
    step: int = 0,
    in_course: bool = False,
    on_map: bool = False,
    catalogue: Catalogue = ENGLISH,
) -> str:
    contents = '<nav aria-label="Course"><a href="index.html">Contents</a></nav>' * in_course
    return f"""{head(title, _PAGE_STYLE + assets.stylesheet(kind))}
<body data-start="{step}"{" data-course" * in_course}{" data-map" * on_map}>
<main>
<header>{contents}<h1>{title}</h1>{remark}</header>
{assets.markup(kind, catalogue)}
</main>
<script type="application/json" id="lesson">{data}</script>
<script type="module">{assets.javascript(kind, "offline", catalogue)}</script>
</body>
</html>
"""
