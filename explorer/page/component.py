"""Our own scripts as Streamlit components."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from explorer.player import assets
from explorer.text import Catalogue


def registered_name(kind: str, catalogue: Catalogue) -> str:
    """All visitors share one registry, and a component's script holds its words."""
    words = ascii((catalogue.language, catalogue.folder, catalogue.reworded))
    return f"doat_{kind}_{hashlib.sha256(words.encode()).hexdigest()[:8]}"


def show_component(
    kind: str,
    catalogue: Catalogue,
    data: Any,
    *,
    html: str,
    css: str,
    script: str,
    **handlers: Callable[[Any], object],
) -> None:
    """Each handler gets the value that the script reports under its name."""
    name = registered_name(kind, catalogue)

    def forward(event: str) -> None:
        if value := st.session_state[name].get(event):
            handlers[event](value)

    # Registered on every run, since each Streamlit runtime has a registry of its own.
    js = assets.javascript(script, catalogue)
    callbacks: dict[str, Any] = {f"on_{each}_change": partial(forward, each) for each in handlers}
    st.components.v2.component(name, html=html, css=css, js=js)(key=name, data=data, **callbacks)
