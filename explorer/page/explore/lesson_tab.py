"""The player, or for a large graph its overview."""

from __future__ import annotations

from functools import partial

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.instances.samples import FIRST_SAMPLE
from explorer.page.address import EXPLORE_START, GRAPH_FIELDS
from explorer.page.explore.export_menu import show_save_button
from explorer.page.explore.figure import show_figure
from explorer.page.session import Session
from explorer.page.work.waiting import wait_for
from explorer.page.work.what_if import Variation, WhatIf


def show_lesson_tab(session: Session) -> None:
    say = session.catalogue.say
    if session.opened.overview:
        vertices = session.opened.summary.vertices
        st.info(say("page-no-lesson", vertices=vertices, most=MAX_LESSON_VERTICES))
        light, dark = session.opened.overview
        with st.container(key="overview"):  # page.css shows the one that suits the theme
            st.image(light, width=1100, alt=say("page-overview"))
            st.image(dark, width=1100, alt="")
    else:
        _show_player(session)


def _show_player(session: Session) -> None:
    assert session.lesson
    explore, say, subject = session.explore, session.catalogue.say, session.opened.key
    onward = {"label": say("page-onward"), "fields": {"sample": FIRST_SAMPLE}}
    variation = Variation(explore.changes, explore.choice)
    about = {
        "subject": subject,
        "graph_names": GRAPH_FIELDS,
        "change": WhatIf(session.unchanged, wait_for).last_change(variation),
        "onward": onward if explore.graph == EXPLORE_START.graph else None,
        "leave": say("page-leave-probe", to_try=explore.back.startswith("try")),
    }
    save = partial(st.session_state.__setitem__, "wants to save")
    show_figure(session, session.lesson.json, about, save=save)
    if st.session_state.get("wants to save") == subject:
        show_save_button(session, key="save beside player")
