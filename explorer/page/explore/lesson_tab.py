"""The player, or for a large graph its overview."""

from __future__ import annotations

from typing import Any
from urllib.parse import urlencode

import streamlit as st

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.instances.samples import FIRST_SAMPLE
from explorer.page.address import EXPLORE_START, LESSON_FIELDS, fields_of
from explorer.page.component import mount_player
from explorer.page.explore.export_menu import show_save_button
from explorer.page.session import Session
from explorer.page.work.waiting import wait_for
from explorer.page.work.what_if import Variation, WhatIf, graph_fields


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
    explore, catalogue = session.explore, session.catalogue
    shown = f"{session.opened.key} {explore.choice}"

    def offer_file(report: dict[str, Any]) -> None:
        st.session_state["wants to save"] = report["shown"]

    fields, canonical = session.fields, fields_of(session.place)
    leave = catalogue.say("page-leave-probe", to_try=explore.back.startswith("try"))
    onward = {"label": catalogue.say("page-onward"), "fields": {"sample": FIRST_SAMPLE}}
    graph, variation = graph_fields(session.unchanged), Variation(explore.changes, explore.choice)
    about = {
        "shown": shown,
        "named_by": {name: fields.get(name) for name in LESSON_FIELDS},
        "position": {"step": explore.step, **explore.switches._asdict()},
        "mended": urlencode(canonical) if session.fault else None,
        "graph": graph and graph | ({"into": canonical["into"]} if explore.choice.into else {}),
        "variation": {name: canonical.get(name, "") for name in ("change", "rows")},
        "change": WhatIf(session.unchanged, wait_for).last_change(variation),
        "has_link": explore.graph.is_whole,
        "onward": onward if explore.graph == EXPLORE_START.graph else None,
        "leave": leave if explore.choice.into else None,
    }
    mount_player("player", session.lesson.json, about, catalogue, action=offer_file)
    if st.session_state.get("wants to save") == shown:
        show_save_button(session, key="save beside player")
