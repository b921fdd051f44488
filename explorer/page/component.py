"""The player, the tour or practice as a Streamlit component."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import streamlit as st

from explorer.lessons.lesson import Lesson
from explorer.lessons.script import Handle
from explorer.player import assets
from explorer.player.payload import as_json, lesson_json
from explorer.player.script_payload import handle_payload
from explorer.text import ENGLISH

PAGE_STYLE = Path(__file__).with_name("page.css").read_text(encoding="utf-8")
# A new visitor's picture brings the page's style along, since st.html first loads two scripts.
_ADOPT_STYLE = (
    "globalThis.doatStyle ??= document.head.appendChild("
    f"Object.assign(document.createElement('style'), {as_json({'textContent': PAGE_STYLE}, ENGLISH)}));"
)


def mount(
    kind: assets.Kind, key: str, data: dict[str, Any] | bytes, **handlers: Callable[[Any], None]
) -> None:
    """Each handler gets the value that the player reports under its name."""

    def forward(name: str) -> Callable[[], None]:
        def callback() -> None:
            if value := st.session_state[key].get(name):
                handlers[name](value)

        return callback

    # Registered on every run, since each Streamlit runtime has a registry of its own.
    player = st.components.v2.component(
        f"doat_{kind}",
        html=assets.markup(kind, ENGLISH),
        css=assets.stylesheet(kind),
        js=_ADOPT_STYLE + assets.javascript(kind, "in_streamlit", ENGLISH),
    )
    callbacks: dict[str, Any] = {f"on_{name}_change": forward(name) for name in handlers}
    player(key=key, data=data, **callbacks)


def mount_figure(
    key: str, still: Lesson, handle: Handle | None = None, **handlers: Callable[[Any], None]
) -> None:
    """The handlers are `pick`, and with a handle `values`."""
    json, handles = lesson_json(still, ENGLISH), [handle_payload(handle)] if handle else []
    visit = hashlib.sha256(f"{json}{handles}".encode()).hexdigest()
    data = {"lesson": json, "visit": visit, "start": 0, "still": True, "handles": handles}
    mount("player", key, data, **handlers)
