"""Practice › Write the code. The server sends the exercises, and never sees an answer."""

from __future__ import annotations

from collections.abc import Callable

import streamlit as st

from explorer.page.component import mount
from explorer.player.payload import as_json
from explorer.text import ENGLISH


@st.cache_resource(show_spinner="Preparing the exercises…")
def _exercises() -> bytes:
    from explorer.player.coding_payload import exercises_payload, packed_runtime

    return as_json(exercises_payload(ENGLISH), ENGLISH).encode() + b"\n" + packed_runtime()


def show_coding_panel(stage: str, on_stage: Callable[[str], None]) -> None:
    data = as_json({"stage": stage}, ENGLISH).encode() + b"\n" + _exercises()
    mount("coding", "coding", data, stage=on_stage)
