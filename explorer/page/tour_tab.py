"""The guided tour."""

from __future__ import annotations

import streamlit as st

from explorer.instances.samples import SAMPLES
from explorer.instances.source import Source
from explorer.page.address import LESSON_TAB
from explorer.page.component import mount
from explorer.page.session import Session
from explorer.player.payload import as_json
from explorer.player.script_payload import tour_json
from explorer.text import ENGLISH


@st.cache_resource(show_spinner=False)
def _scenes() -> bytes:
    return tour_json(ENGLISH).encode()


@st.fragment
def show_tour_tab(session: Session) -> None:
    def note_scene(scene: int) -> None:
        session.scene = int(scene)

    def leave(destination: str) -> None:
        if destination in SAMPLES:
            session.open(Source(destination))
        else:
            session.sidebar.mode, st.session_state.tab = "Paste", LESSON_TAB

    session.redraw_if_outdated()
    # As bytes, since Streamlit would encode a string as JSON again, for each new visitor.
    data = (
        as_json({"scene": session.scene, "visit": session.tour_visit}, ENGLISH).encode()
        + b"\n"
        + _scenes()
    )
    mount("tour", "tour", data, scene=note_scene, leave=leave)
