"""The lesson's player as a Streamlit component."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from typing import Any

import streamlit as st

from explorer.player import assets
from explorer.player.payload import as_json
from explorer.text import Catalogue


def registered_name(kind: str, catalogue: Catalogue) -> str:
    """All visitors share one registry, and a component's script holds its words."""
    words = ascii((catalogue.language, catalogue.folder, catalogue.reworded))
    return f"doat_{kind}_{hashlib.sha256(words.encode()).hexdigest()[:8]}"


def mount_player(
    key: str,
    lesson_json: str,
    about: dict[str, Any],
    catalogue: Catalogue,
    **handlers: Callable[[Any], None],
) -> None:
    """Each handler gets the value that the player reports under its name."""
    name = registered_name("player", catalogue)
    key = f"{key}--{name}"  # in another language it starts anew

    def forward(event: str) -> Callable[[], None]:
        def callback() -> None:
            if value := st.session_state[key].get(event):
                handlers[event](value)

        return callback

    # Registered on every run, since each Streamlit runtime has a registry of its own.
    player = st.components.v2.component(
        name,
        html=assets.markup("player/player.html", catalogue),
        css=assets.lesson_style(),
        js=assets.javascript("page/explore/in_streamlit.js", catalogue),
    )
    callbacks: dict[str, Any] = {f"on_{event}_change": forward(event) for event in handlers}
    # As bytes, since Streamlit would encode the lesson's JSON twice more, in every run.
    data = f"{as_json(about, catalogue)}\n{lesson_json}".encode()
    player(key=key, data=data, **callbacks)
