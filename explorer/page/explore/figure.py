"""A lesson or a trial in its player. drawn.js is the other half."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from explorer.page.address import FIELDS, LESSON_FIELDS, fields_of
from explorer.page.component import show_component
from explorer.page.session import Session
from explorer.page.work.what_if import graph_fields
from explorer.player import assets
from explorer.player.payload import as_json


def show_figure(
    session: Session, lesson_json: str, about: dict[str, Any], **handlers: Callable[[Any], None]
) -> None:
    catalogue, fields, tab = session.catalogue, session.fields, session.explore.tab
    names = FIELDS if session.fault else [*LESSON_FIELDS, "pair"]
    about = about | {
        "named_by": {name: fields.get(name) for name in names},
        "mended": fields_of(session.place) if session.fault else None,
        "graph": graph_fields(session.unchanged),
    }
    # As bytes, since Streamlit would encode the lesson's JSON twice more, in every run.
    data = f"{as_json(about, catalogue)}\n{lesson_json}".encode()
    html, css = assets.markup("player/player.html", catalogue), assets.lesson_style()
    script = "page/explore/in_streamlit.js"
    show_component(tab, catalogue, data, html=html, css=css, script=script, **handlers)
