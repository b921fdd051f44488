"""The canvas as a Streamlit component, opened on the graph of the address."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any

from explorer.drawing.layout import bowl_layout, ring_layout
from explorer.instances.editing import length_text
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.instances.links import MAX_UNPACKED_BYTES
from explorer.instances.titles import CHANGED, EDITED, UNNAMED
from explorer.page.address import GRAPH_FIELDS
from explorer.page.component import show_component
from explorer.page.session import Session
from explorer.page.work.jobs import TOO_BULKY
from explorer.player import assets
from explorer.text import say
from solver.lengths import Length

_CANVAS = "page/explore/canvas/canvas"


def show_canvas(session: Session) -> None:
    instance, catalogue, fields = session.opened.instance, session.catalogue, session.fields
    data: dict[str, Any] = {
        "key": session.opened.key,
        "named_by": {name: fields.get(name) for name in GRAPH_FIELDS},
    }
    if instance and instance.saved_characters <= MAX_UNPACKED_BYTES:
        data |= {"drawing": drawing_of(instance), "title": session.opened.summary.title}
    else:
        why = TOO_BULKY if instance else say("edit-not-opened", most=MAX_LESSON_VERTICES)
        data["note"] = catalogue.text(why)
    html = assets.markup(f"{_CANVAS}.html", catalogue)
    css = assets.stylesheet(f"{_CANVAS}.css")
    show_component("canvas", catalogue, data, html=html, css=css, script=f"{_CANVAS}.js")


def drawing_of(instance: Instance) -> dict[str, Any]:
    """Lengths and seeds go as text, since the browser would round them."""
    graph, names = instance.whole(), instance.names

    def lines(pairs: Iterable[tuple[Hashable, Hashable, Length]]) -> list[list[str]]:
        return [[names[u], names[v], length_text(length)] for u, v, length in pairs]

    vertices = []
    for (vertex, about), at in zip(graph.nodes.items(), _places(instance), strict=True):
        kept = {"id": str(vertex), "label": str(about.get("label") or vertex)}
        own = {key: text for key, text in kept.items() if text != names[vertex]}
        vertices.append({"name": names[vertex], "at": at, **own})
    rule = graph.graph.get("shortcut_lengths")
    name = instance.name.removesuffix(CHANGED).removesuffix(EDITED)
    is_titled = instance.is_drawn and instance.title == instance.name
    return {
        "title": name if is_titled else "",
        "name": "" if is_titled or name == UNNAMED else name + EDITED,
        "coordinates": (graph.graph.get("coordinates") or "plane") if instance.metric else "screen",
        "rule": rule and {key: str(value) for key, value in vars(rule).items() if key != "pairs"},
        "vertices": vertices,
        "edges": lines(graph.edges(data="weight")) or [[name] for name in names.values()],
        "shortcuts": lines((*ends, x) for ends, x in rule.pairs.items()) if rule else [],
    }


def _places(instance: Instance) -> list[list[float]]:
    """With y upward. A tree lies in a bowl, so that there is room for an edge across it."""
    if instance.metric:
        rests = (map(float, about["pos"][2:]) for about in instance.graph.nodes.values())
        return [[*at, *rest] for at, rest in zip(instance.positions().tolist(), rests, strict=True)]
    spine = instance.spine()
    layout = ring_layout(spine) if spine.is_cycle else bowl_layout(spine)
    return (layout.points() * (1.3, -1)).round().tolist()
