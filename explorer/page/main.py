"""The layout of the page: the top bar, and Explore or Teach.

It has no fragments, since those go deaf after the server has restarted.
"""

from __future__ import annotations

import streamlit as st

from explorer.page.explore.layout import show_explore
from explorer.page.explore.refusal import show_fault
from explorer.page.languages import reread_course
from explorer.page.moves import Report
from explorer.page.place import Explore, Teach
from explorer.page.session import visitors_session
from explorer.page.teach.layout import show_sheets_panel
from explorer.page.top_bar import show_top_bar
from explorer.page.widgets import plain, speak


def show_page() -> None:
    session = visitors_session()
    session.follow_address(Report.read(st.query_params.to_dict()))
    mistakes = reread_course(session.place.language)
    catalogue, part = session.catalogue, session.place.part
    speak(catalogue)
    st.set_page_config(catalogue.say("bar-title"), layout="wide", initial_sidebar_state=248)
    bar, messages = st.container(key="top"), st.container(key="messages")
    if mistakes:
        messages.error(plain(catalogue.text(mistakes)))
    # Each part has a slot of its own, which is emptied as soon as the visitor leaves the part.
    slots = {
        kind: st.container(key=kind.__name__.lower()) if isinstance(part, kind) else st.empty()
        for kind in (Explore, Teach)
    }
    if isinstance(part, Explore):
        with messages:
            session.carry_out_request()
    with bar:
        show_top_bar(session)
    with slots[type(part)]:
        if isinstance(part, Explore):
            show_explore(session, messages)
        else:
            with messages:
                show_fault(session)
            show_sheets_panel(catalogue)
