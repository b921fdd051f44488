"""The player, or for a large graph its overview."""

from __future__ import annotations

from typing import Any
from urllib.parse import urlencode

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.page.address import Switches
from explorer.page.component import mount
from explorer.page.export_menu import show_save_button
from explorer.page.session import Session


def show_lesson_tab(session: Session) -> None:
    if session.opened.overview:
        st.info(
            f"This graph has {session.opened.summary.vertices:,} vertices. Lessons stop at "
            f"{MAX_LESSON_VERTICES}: beyond that the steps run into thousands, and single vertices "
            "cannot be told apart. The answer above is exact."
        )
        light, dark = session.opened.overview
        with st.container(key="overview"):  # page.css shows the one that suits the theme
            st.image(light, width=1100, alt="An overview of the graph")
            st.image(dark, width=1100, alt="")
    else:
        _show_player(session)


@st.fragment
def _show_player(session: Session) -> None:
    """A fragment, so that a reported step costs the server next to nothing."""

    def note_position(position: dict[str, Any]) -> None:
        if position["visit"] == session.visit:
            session.step = int(position["step"])

    def act(action: dict[str, Any]) -> None:
        kind, values, session.step = action["kind"], action["values"], int(action["step"])
        if kind == "into":
            session.step_into((values[0], values[1]))
        elif kind == "leave":
            session.step_out()
        elif kind == "row":
            session.open_row(values[0])
        elif kind == "tour":
            session.open_tour(int(values[0]))
        elif kind == "switch":
            session.switches = Switches(*map(bool, values))
        st.session_state.last_action = kind

    session.redraw_if_outdated()
    assert session.lesson
    back_to = "your shortcut" if session.back == "try" else "the tree"
    data = {
        "lesson": session.lesson.json,
        "visit": session.visit,
        "switches": session.switches._asdict(),
        "start": session.start,
        "is_first": session.visit == session.first_visit,
        "address": session.address and urlencode(session.address),
        "leave": f"← Back to {back_to}" if session.choice.into else None,
    }
    mount("player", "player", data, position=note_position, action=act)
    if st.session_state.get("last_action") == "save" and not session.address:
        show_save_button(session, key="save beside player")
