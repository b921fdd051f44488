"""The one menu for exports, and for saving the graph."""

from __future__ import annotations

import re
from typing import Any

import streamlit as st

from explorer.exports.formats import ExportRequest
from explorer.instances.instance import MAX_SAVED_CHARACTERS
from explorer.page.jobs import TOO_BULKY, export_source
from explorer.page.session import Session
from explorer.page.waiting import begin, result_of
from explorer.page.widgets import plain
from explorer.text import ENGLISH
from solver.formats import write_graph

_LABELS = {
    "html": "Whole player, offline (HTML)",
    "pdf": "Slides (PDF)",
    "one page": "The whole run on one page (PDF)",
    "gif": "Animation (GIF)",
    "step": "This step (PDF)",
    "svg": "This step (SVG)",
    "png": "This step (PNG)",
}
_OVERVIEW_LABELS = {"svg": "Overview (SVG)", "png": "Overview (PNG)", "json": "Graph (JSON)"}


@st.fragment
def show_export_menu(session: Session) -> None:
    menu = st.popover("Export", key="export menu", on_change="rerun")
    if not menu.open:
        return
    with menu, st.container(width=270):
        request = _ask(session)
        subject = session.opened.key, request
        if st.button("Make the file", width="stretch"):
            begin(subject, export_source, session.opened.source, request)
        if done := result_of("Exporting…", export_source):
            st.session_state.export = done
        made_for, made = st.session_state.get("export", (None, None))
        if made_for == subject:
            if made.notice:
                st.warning(plain(made.notice))
            name = _file_name(session, request.format)
            label = f"Download {request.format.upper()}"
            st.download_button(
                label, made.data, name, type="primary", width="stretch", on_click="ignore"
            )
        show_save_button(session, key="save in menu")


def _ask(session: Session) -> ExportRequest:
    def kept(name: str) -> dict[str, Any]:
        """A file that is made while the menu is closed must still match it."""
        return {"key": f"export {name}", "persist_state": "session"}

    labels = _LABELS if session.lesson else _OVERVIEW_LABELS
    format = st.radio(
        "Export as", list(labels), format_func=labels.__getitem__, **kept(str(len(labels)))
    )
    chapter, on_map, key_steps = None, False, False
    if session.lesson and format in ("pdf", "gif"):
        chapters = session.lesson.chapters
        titles = ["The whole lesson", *(ENGLISH.text(chapter.title) for chapter in chapters)]
        if session.hides_answers:  # on a long path, the row that is told in full is the winner
            titles[1:] = [f"Chapter {k}" for k in range(1, len(titles))]
        part = st.selectbox(
            "Steps",
            range(len(titles)),
            format_func=titles.__getitem__,
            **kept(f"steps {session.visit}"),
        )
        chapter = part - 1 if part else None
        key_steps = st.checkbox(
            "Key steps only", session.switches.key, **kept(f"key {session.switches.key}")
        )
    if session.lesson and session.opened.summary.metric and format != "html":
        on_map = st.checkbox("Draw the map", **kept("map"))
    is_one_step = format in ("step", "svg", "png")
    bare = is_one_step and st.checkbox("The picture alone", **kept("bare"))
    return ExportRequest(
        "pdf" if format in ("one page", "step") else format,
        session.step if is_one_step else None,
        chapter,
        on_map,
        session.choice,
        key_steps,
        one_page=format == "one page",
        bare=bare,
    )


def show_save_button(session: Session, key: str) -> None:
    if not (instance := session.opened.instance):
        return
    if instance.saved_characters > MAX_SAVED_CHARACTERS:
        st.caption(TOO_BULKY)
    else:
        text, name = write_graph(instance.whole()), _file_name(session, "json")
        label = "Save the graph (JSON)"
        st.download_button(label, text, name, key=key, width="stretch", on_click="ignore")


def _file_name(session: Session, ending: str) -> str:
    stem = "-".join(re.findall(r"\w+", session.opened.summary.title.lower()))[:60]
    return f"{stem or 'graph'}.{ending}"
