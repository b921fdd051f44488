"""The layout of the page."""

from __future__ import annotations

import gc
import html
import time

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.page.address import EDIT_TAB, LESSON_TAB, PRACTICE_TAB, SURVEY_TAB, TOUR_TAB, TRY_TAB
from explorer.page.component import PAGE_STYLE
from explorer.page.edit_tab import show_edit_tab
from explorer.page.export_menu import show_export_menu
from explorer.page.lesson_tab import show_lesson_tab
from explorer.page.practice_tab import show_practice_tab
from explorer.page.reading_panel import show_reading
from explorer.page.refusal import show_refusal
from explorer.page.session import Session, visitors_session
from explorer.page.sidebar import show_sidebar
from explorer.page.survey_tab import show_survey_tab
from explorer.page.tour_tab import show_tour_tab
from explorer.page.try_tab import show_try_tab
from explorer.text import shortened
from explorer.tour.contents import THEOREMS, TOUR_SOURCE

# A new browser must fetch and start 25 scripts for the widgets, which would hold up the picture.
_HEAD_START_SECONDS = 0.5

# The collector need not go through a lesson's many objects again and again while they are made,
# nor through the libraries' at all.
gc.set_threshold(100_000, 1, 1)
gc.freeze()


def show_page() -> None:
    st.set_page_config("DOAT Explorer", layout="wide", initial_sidebar_state=248)
    session = visitors_session()
    with st.container(key="messages"):
        session.catch_up()
        if session.refusal:
            show_refusal(session, session.refusal)
        elif session.sidebar.shows_reading and (table := session.table):
            show_reading(session, session.opened.source, table, can_hide=True)
    header = st.container(key="header")
    strip = st.container(key="tabs")
    # These two stand below their tabs, not inside, so that they can be sent first.
    # Each has its own place: in a shared one, the browser would start the old one again.
    pictures = {TOUR_TAB: show_tour_tab, LESSON_TAB: show_lesson_tab}
    tab = st.session_state.get("tab", TOUR_TAB)
    places = {
        name: st.container(key=f"below-{name}") if name == tab else st.empty() for name in pictures
    }
    is_new = st.context.url is not None and not session.has_drawn  # tests have no browser
    session.has_drawn = True
    if tab in pictures:
        with places[tab]:
            pictures[tab](session)
        if is_new:
            time.sleep(_HEAD_START_SECONDS)
    st.html(f"<style>{PAGE_STYLE}</style>")
    with st.sidebar:
        show_sidebar(session)
    with header:
        _show_header(session)
    with strip:
        _show_tabs(session)


def _show_tabs(session: Session) -> None:
    tabs = {
        TOUR_TAB: None,
        LESSON_TAB: None,
        PRACTICE_TAB: show_practice_tab,
        TRY_TAB: show_try_tab,
        EDIT_TAB: show_edit_tab,
        SURVEY_TAB: show_survey_tab,
    }
    containers = st.tabs(list(tabs), key="tab", on_change="rerun")
    for tab, show in zip(containers, tabs.values(), strict=True):
        if tab.open and show:
            with tab:
                if session.opened.instance or show not in (show_try_tab, show_edit_tab):
                    show(session)
                else:
                    st.info(f"This needs a graph of at most {MAX_LESSON_VERTICES} vertices.")


def _show_header(session: Session) -> None:
    if session.tab_without_graph:
        st.html(f'<div class="doat-header touring"><p>{TOUR_SOURCE}<br>{THEOREMS}</p></div>')
        return
    about = session.opened.summary
    title, rule = html.escape(shortened(about.title, 80)), html.escape(about.rule_text)
    answer = f'<b class="answer spoiler">{html.escape(about.answer)}</b>'
    hint = f'<span class="spoiler">{html.escape(about.description)}</span>'
    if session.hides_answers or st.session_state.get("tab") == TRY_TAB:
        answer, hint = f'<span class="question">{about.question}</span>', ""
    st.html(f'<div class="doat-header"><h1>{title}</h1> {answer}<p>{hint} {rule}</p></div>')
    show_export_menu(session)
