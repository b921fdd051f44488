"""The layout of the page."""

from __future__ import annotations

import html
from pathlib import Path

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.page.edit_tab import show_edit_tab
from explorer.page.export_menu import show_export_menu
from explorer.page.lesson_tab import show_lesson_tab
from explorer.page.practice_tab import show_practice_tab
from explorer.page.refusal import show_refusal
from explorer.page.session import (
    LESSON_TAB,
    PRACTICE_TAB,
    TOUR_TAB,
    TRY_TAB,
    Session,
    visitors_session,
)
from explorer.page.sidebar import show_sidebar
from explorer.page.survey_tab import show_survey_tab
from explorer.page.tour_tab import show_tour_tab
from explorer.page.try_tab import show_try_tab
from explorer.text import shortened
from explorer.tour.contents import TOUR_SOURCE

_FOLDER = Path(__file__).parent
_STYLE = f"<style>{(_FOLDER / 'page.css').read_text(encoding='utf-8')}</style>"


def show_page() -> None:
    st.set_page_config("DOAT Explorer", layout="wide", initial_sidebar_state=248)
    st.html(_STYLE)
    session = visitors_session()
    with st.container(key="messages"):
        session.catch_up()
        if session.refusal:
            show_refusal(session, session.refusal)
    with st.sidebar:
        show_sidebar(session)
    with st.container(key="header"):
        if session.tab_without_graph:
            st.html(f'<div class="doat-header touring"><p>{TOUR_SOURCE}</p></div>')
        else:
            _show_header(session)
            show_export_menu(session)

    tabs = {
        TOUR_TAB: show_tour_tab,
        LESSON_TAB: show_lesson_tab,
        PRACTICE_TAB: show_practice_tab,
        TRY_TAB: show_try_tab,
        "Edit": show_edit_tab,
        "Random instances": show_survey_tab,
    }
    containers = st.tabs(list(tabs), key="tab", on_change="rerun")
    for tab, show in zip(containers, tabs.values(), strict=True):
        if tab.open:
            with tab:
                if session.opened.instance or show not in (show_try_tab, show_edit_tab):
                    show(session)
                else:
                    st.info(f"This needs a graph of at most {MAX_LESSON_VERTICES} vertices.")


def _show_header(session: Session) -> None:
    about = session.opened.summary
    title, rule = html.escape(shortened(about.title, 80)), html.escape(about.rule_text)
    answer = f'<b class="answer spoiler">{html.escape(about.answer)}</b>'
    hint = f'<span class="spoiler">{html.escape(about.description)}</span>'
    if session.hides_answers or st.session_state.get("tab") == TRY_TAB:
        answer, hint = f'<span class="question">{about.question}</span>', ""
    st.html(f'<div class="doat-header"><h1>{title}</h1> {answer}<p>{hint} {rule}</p></div>')
