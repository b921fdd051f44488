"""The player, or for a large graph its overview."""

from __future__ import annotations

from typing import Any
from urllib.parse import urlencode

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.page.component import mount_player
from explorer.page.desk import LESSON_TAB, Desk
from explorer.page.export_menu import show_save_button


def show_lesson_tab(desk: Desk) -> None:
    if desk.opened.overview:
        st.info(
            f"This graph has {desk.opened.summary.vertices:,} vertices. Lessons stop at "
            f"{MAX_LESSON_VERTICES}: beyond that the steps run into thousands, and single vertices "
            "cannot be told apart. The answer above is exact."
        )
        summary = desk.opened.summary
        key = "Purple: a diametral path." + " Dashed green: the best shortcut." * summary.is_tree
        st.image(desk.opened.overview, key, width=780, alt="An overview of the graph")
    else:
        _show_player(desk)


@st.fragment
def _show_player(desk: Desk) -> None:
    """A fragment, so that a reported step costs the server next to nothing."""

    def note_position(position: dict[str, Any]) -> None:
        if position["visit"] == desk.visit:
            desk.step = int(position["step"])

    def act(action: dict[str, Any]) -> None:
        kind, values, desk.step = action["kind"], action["values"], int(action["step"])
        if kind == "into":
            desk.step_into((values[0], values[1]))
        elif kind == "leave":
            desk.step_out()
        elif kind == "row":
            _open_row(desk, values[0])
        st.session_state.last_action = kind

    action = st.session_state.get("last_action")
    if action in ("into", "leave", "row"):  # the tabs and the export menu depend on the lesson
        del st.session_state.last_action
        st.rerun()
    assert desk.staged
    back_to = "the tree" if desk.way_back[0] == LESSON_TAB else "your shortcut"
    data = {
        "lesson": desk.staged.json,
        "visit": desk.visit,
        "start": desk.start,
        "address": desk.address and urlencode(desk.address),
        "leave": f"← Back to {back_to}" if desk.choice.into else None,
    }
    mount_player("player", data, position=note_position, action=act)
    if action == "save" and not desk.address:
        show_save_button(desk, key="save beside player")


def _open_row(desk: Desk, row: int) -> None:
    desk.choose(desk.choice.with_row(row))
    assert desk.staged
    title = f"Row {row + 1}:"
    desk.start = desk.step = next(
        c.start for c in desk.staged.chapters if c.title.startswith(title)
    )
