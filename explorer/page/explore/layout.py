"""Explore: one graph, with the sidebar that chooses it and the tab that is open on it."""

from __future__ import annotations

import html
import time

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.instances.source import File
from explorer.page import launch
from explorer.page.address import EXPLORE_START
from explorer.page.explore.canvas.tab import show_canvas
from explorer.page.explore.export_menu import show_export_menu
from explorer.page.explore.gallery_tab import (
    show_gallery_header,
    show_gallery_sidebar,
    show_gallery_tab,
)
from explorer.page.explore.lesson_tab import show_lesson_tab
from explorer.page.explore.reading_panel import show_reading
from explorer.page.explore.refusal import show_fault, show_refusal
from explorer.page.explore.sidebar import show_sidebar
from explorer.page.explore.try_tab import show_try_tab
from explorer.page.session import Session
from explorer.page.top_bar import STARTS
from explorer.text import shortened

# A new browser must fetch and start 25 scripts for the widgets, which would hold up the picture.
_HEAD_START_SECONDS = 0.5
_TABS = {
    "lesson": show_lesson_tab,
    "try": show_try_tab,
    "edit": show_canvas,
    "instances": show_gallery_tab,
}


def show_explore(session: Session, messages: DeltaGenerator) -> None:
    with messages:
        session.open_place()
        _show_messages(session)
    tab = session.explore.tab
    header = st.container(key="header")
    # Each tab has a slot of its own: in a shared one, the browser would start the old one again.
    slots = {name: st.container(key=f"tab-{name}") if name == tab else st.empty() for name in _TABS}
    if tab == "lesson":
        with slots[tab]:
            show_lesson_tab(session)
        if st.context.url is not None and "has widgets" not in st.session_state:  # tests have none
            time.sleep(_HEAD_START_SECONDS)
    st.session_state["has widgets"] = True
    if tab == "edit":  # which fills the page
        with slots[tab]:
            show_canvas(session)
        return
    if tab == "instances":  # which is about no one graph
        with header:
            show_gallery_header(session)
        with st.sidebar:
            show_gallery_sidebar(session)
        with slots[tab]:
            show_gallery_tab(session)
        return
    with header:
        _show_header(session)
    with st.sidebar:
        show_sidebar(session)
    # What may wait for a worker comes last.
    with header:
        show_export_menu(session)
    if tab != "lesson":
        with slots[tab]:
            if session.opened.instance:
                _TABS[tab](session)
            else:
                st.info(session.catalogue.say("page-needs-small-graph", most=MAX_LESSON_VERTICES))


def _show_messages(session: Session) -> None:
    show_fault(session)
    source, table = session.opened.source, session.opened.summary.table
    if session.refusal:
        show_refusal(session, session.refusal)
    elif session.explore.tab in ("edit", "instances"):
        return
    elif session.sidebar.shows_reading and table and isinstance(source.origin, File):
        show_reading(session, source, table, can_hide=True)


def _show_header(session: Session) -> None:
    about = session.opened.summary
    title, rule = html.escape(shortened(about.title, 80)), html.escape(about.rule_text)
    answer = f'<b class="answer spoiler">{html.escape(about.answer)}</b>'
    hint = f'<span class="spoiler">{html.escape(about.description)}</span>'
    if session.hides_answers or session.explore.tab == "try":
        answer, hint = f'<span class="question">{html.escape(about.question)}</span>', ""
    invitation = _invitation(session) if session.opened.source == EXPLORE_START.source else ""
    heading = f"<h1>{title}</h1> {answer}"
    st.html(f'<div class="doat-header">{heading}<p>{invitation or hint} {rule}</p></div>')


def _invitation(session: Session) -> str:
    """A teacher's course need not have a short way."""
    is_ours = launch.course_folder is None
    words = html.escape(session.catalogue.say("page-invitation", is_short=is_ours))
    address = "page=brief" if is_ours else STARTS["learn"]
    return f'<a class="invitation" href="?{address}">{words}</a>'
