"""A lesson as the JSON that the player reads."""

from __future__ import annotations

import json
import zlib
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import asdict
from functools import cache
from typing import Any, Generic, TypeVar

from explorer.drawing.other_edge import END_LOOKS
from explorer.drawing.painter import svg_outlines
from explorer.drawing.scene import AMPLE, Girth, Panel, Placing, Scene, Shot, Touchable
from explorer.drawing.styles import symbol_colour
from explorer.lessons.in_paper import InPaper
from explorer.lessons.lesson import Aside, Frame, Inset, Lesson, Side
from explorer.text import Catalogue, Run, Term, Text

Item = TypeVar("Item", bound=Hashable)
_EXACT_BELOW = 10**15  # a browser would round a larger length


class _Table(Generic[Item]):
    """What many frames share is sent once, and referred to by its number."""

    def __init__(self) -> None:
        self.items: dict[Item, int] = {}

    def number(self, item: Item) -> int:
        return self.items.setdefault(item, len(self.items))


def as_json(payload: Any, catalogue: Catalogue) -> str:
    """Each message in it is put into words. The result is safe inside a script element."""
    text = json.dumps(
        payload,
        ensure_ascii=False,
        check_circular=False,
        separators=(",", ":"),
        default=catalogue.text,
    )
    return text.replace("<", "\\u003c")


def identity_of(lesson: Lesson) -> int:
    """From what it says, before that is put into any language."""
    return zlib.crc32(ascii([frame.text for frame in lesson.frames]).encode())


def lesson_json(lesson: Lesson, catalogue: Catalogue, identity: str = "") -> str:
    return as_json(lesson_payload(lesson, catalogue, identity), catalogue)


def lessons_payload(
    lesson: Lesson, inner: Mapping[tuple[int, int], Lesson], catalogue: Catalogue
) -> dict[str, Any]:
    """A lesson and those to step into, each under the `into` of its address."""
    lessons = {"": lesson} | {"-".join(map(str, ends)): each for ends, each in inner.items()}
    identity = identity_of(lesson)
    return {
        into: lesson_payload(each, catalogue, f"{identity} {into}")
        for into, each in lessons.items()
    }


def lesson_payload(lesson: Lesson, catalogue: Catalogue, identity: str = "") -> dict[str, Any]:
    """Lessons of one `identity` share their answers."""
    terms, asides = _Table[Run](), _Table[Aside]()
    statement = cache(catalogue.text)

    def words(text: Text) -> list[str | int]:
        return [terms.number(run) if run.term else run.words for run in catalogue.runs(text)]

    def in_paper(given: InPaper) -> tuple[str, ...]:
        return given.formula, statement(given.statement), given.names

    def side_name(name: Text) -> Text | int:
        return words(name)[0] if isinstance(name, Term) else name

    def side(given: Side | None) -> tuple[Any, ...] | None:
        if not given:
            return None
        rows = [(side_name(name), *rest) for name, *rest in given.rows]
        return given.heading, rows, given.is_stack

    def frame(given: Frame) -> dict[str, Any]:
        variants = [
            {
                "label": v.label,
                "shot": v.shot and _shot(v.shot),
                "side": side(v.side),
                "action": v.action,
            }
            for v in given.variants
        ]
        return {
            "words": words(given.text),
            "shot": _shot(given.shot),
            "changes": _flat(given.changes.items()),
            "line": given.line,
            "side": side(given.side),
            "variants": variants,
            "question": given.question and given.question._asdict(),
            "actions": given.actions,
            "asides": list(map(asides.number, given.asides)),
            "key": given.is_key,
            "guarded": given.guarded,
            "in_paper": in_paper(given.in_paper) if given.in_paper else None,
        } | _rarities(given)

    return {
        "id": identity,
        "scene": _scene(lesson.scene) | {"picks": lesson.picks},
        "graph": _graph(lesson.scene) if lesson.is_touchable else None,
        "inset": lesson.inset and _inset(lesson.inset),
        "legend": [(*entry, symbol_colour(entry.state)) for entry in lesson.legend],
        "frames": list(map(frame, lesson.frames)),
        "asides": [
            {
                "idea": a.idea,
                "statement": statement(a.statement),
                "title": a.title,
                "words": words(a.text),
                "shot": a.shot and _shot(a.shot),
            }
            for a in asides.items
        ],
        "terms": [
            (text, term.marks, term.colour, _flat(term.shows)) for text, term in terms.items if term
        ],
        "chapters": lesson.chapters,
        "code": list(map(catalogue.lines, lesson.code)),
        "unfolded": list(map(catalogue.lines, lesson.unfolded)),
    }


def _rarities(frame: Frame) -> dict[str, Any]:
    """What few frames have."""
    rare: dict[str, Any] = {"as_drawn": True} if frame.as_drawn else {}
    if others := frame.other_edges:
        rare["other_edges"] = {
            "edges": others.edges,
            "diameter": others.diameter,
            "shot": _shot(others.shot),
            "parts": [part.number for part in others.drawing.parts],
            "end_looks": list(END_LOOKS.values()),
        }
    return rare


def _flat(pairs: Iterable[tuple[int, int]]) -> list[int]:
    return [number for pair in pairs for number in pair]


def _shot(shot: Shot) -> dict[str, Any]:
    focus = shot.focus and [round(x, 2) for x in shot.focus]
    return {"parts": shot.parts, "lit": _flat(shot.lit.items()), "focus": focus}


def _graph(scene: Scene) -> dict[str, Any]:
    """For its vertices to glide, and for its lengths to be touched."""

    def touchable(mark: int, given: Touchable) -> tuple[Any, ...]:
        kind, vertices, shown, source, heading, rise = given
        numbers = float(shown), float(source.length), round(heading, 3), rise
        return mark, given.name, kind, vertices, source.target, *numbers

    return {
        "names": scene.names,
        "dots": [scene.mark(("vertex", vertex)) for vertex in range(len(scene.names))],
        "labels": [scene.mark(("name", vertex)) for vertex in range(len(scene.names))],
        "edges": scene.edges,
        "touchables": [
            [touchable(*each) for each in part.touchables.items() if each[1].shown < _EXACT_BELOW]
            for part in scene.parts
        ],
    }


def _inset(inset: Inset) -> dict[str, Any]:
    return {"name": inset.view.name, "part": inset.part, "starts": inset.starts}


def _rooms(*rooms: float) -> list[float]:
    """Ample room at the end is left out."""
    kept = [round(room, 2) for room in rooms]
    while kept and kept[-1] >= AMPLE:
        kept.pop()
    return kept


def _scene(scene: Scene) -> dict[str, Any]:
    panels, placings = _Table[Panel](), _Table[Placing]()
    girths: dict[Girth, list[float]] = {}
    data = iter(svg_outlines([outline.path for part in scene.parts for outline in part.outlines]))

    def girth(given: Girth) -> list[float]:
        return girths.get(given) or girths.setdefault(given, _rooms(*given))

    parts = [
        {
            "panel": panels.number(part.panel),
            "width": part.width,
            "share": part.share,
            "outlines": [(mark, layer, next(data)) for mark, _, layer in part.outlines],
            "dots": [(mark, round(x, 2), round(y, 2), girth(g)) for mark, x, y, g in part.dots],
            "labels": [
                (
                    mark,
                    round(x, 2),
                    round(y, 2),
                    text,
                    round(heading, 3),
                    placings.number(placing),
                    girth(g),
                    *_rooms(room),
                )
                for mark, x, y, text, heading, placing, g, room in part.labels
            ],
        }
        for part in scene.parts
    ]
    return {
        "marks": len(scene),
        "parts": parts,
        "views": [view._asdict() | {"panel": panels.number(view.panel)} for view in scene.views],
        "panels": list(map(asdict, panels.items)),
        "placings": [placing._asdict() for placing in placings.items],
        "tooltips": scene.tooltips,
        "spoilers": sorted(scene.spoilers),
    }
