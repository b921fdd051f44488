"""The one menu for exports, and for saving the graph."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from explorer.exports.formats import ExportRequest, Trial
from explorer.instances.instance import MAX_SAVED_CHARACTERS
from explorer.page.session import Session
from explorer.page.widgets import plain
from explorer.page.work.jobs import TOO_BULKY, export_source
from explorer.page.work.waiting import begin, result_of, start_button
from explorer.text import say
from solver.formats import write_graph

_LABELS = {
    "html": say("menu-player"),
    "pdf": say("menu-slides"),
    "one page": say("menu-one-page"),
    "gif": say("menu-animation"),
    "step": say("menu-step", format="PDF"),
    "svg": say("menu-step", format="SVG"),
    "png": say("menu-step", format="PNG"),
}
_OVERVIEW_LABELS = {
    "svg": say("menu-overview", format="SVG"),
    "png": say("menu-overview", format="PNG"),
    "json": say("menu-graph"),
}


def show_export_menu(session: Session) -> None:
    """The top bar's script reports the step before any click on what has a key "export…"."""
    catalogue = session.catalogue
    menu = st.popover(catalogue.say("menu-export"), key="export menu", on_change="rerun")
    if not menu.open:
        return
    with menu, st.container(width=270, key="export form"):
        request = _ask(session)
        subject = session.opened.key, request, catalogue
        start = partial(begin, subject, export_source, session.opened.source, request, catalogue)
        start_button(catalogue.say("menu-make"), "make export", start, width="stretch")
        made_for, made = result_of(catalogue.say("menu-exporting"), export_source) or (None, None)
        if made and made_for == subject:
            if made.notice:
                st.warning(plain(catalogue.text(made.notice)))
            name = file_name(_lesson_title(session), request.format)
            label = catalogue.say("menu-download", format=request.format.upper())
            st.download_button(
                label, made.data, name, type="primary", width="stretch", on_click="ignore"
            )
        show_save_button(session, key="save in menu")


def _ask(session: Session) -> ExportRequest:
    def kept(name: str) -> dict[str, Any]:
        """A file that is made while the menu is closed must still match it."""
        return {"key": f"export {name} {catalogue.language}", "persist_state": "session"}

    catalogue, explore, lesson = session.catalogue, session.explore, session.lesson
    labels = _LABELS if lesson else _OVERVIEW_LABELS
    format = st.radio(
        catalogue.say("menu-export-as"),
        list(labels),
        format_func=lambda format: catalogue.text(labels[format]),
        **kept(str(len(labels))),
    )
    chapter, on_map, key_steps = None, False, False
    if lesson and format in ("pdf", "gif"):
        titles = [say("menu-whole-lesson"), *(chapter.title for chapter in lesson.chapters)]
        if session.hides_answers:  # on a long path, the row that is told in full is the winner
            titles[1:] = [say("menu-chapter", number=k) for k in range(1, len(titles))]
        part = st.selectbox(
            catalogue.say("menu-steps"),
            range(len(titles)),
            format_func=lambda part: catalogue.text(titles[part]),
            **kept(f"steps {session.opened.key} {explore.choice}"),
        )
        chapter = part - 1 if part else None
        is_on = explore.switches.key
        key_steps = st.checkbox(catalogue.say("menu-key-steps"), is_on, **kept(f"key {is_on}"))
    if lesson and session.opened.summary.metric:
        is_on = explore.switches.map
        on_map = st.checkbox(catalogue.say("menu-map"), is_on, **kept(f"map {is_on}"))
    is_one_step = format in ("step", "svg", "png")
    bare = is_one_step and st.checkbox(catalogue.say("menu-bare"), **kept("bare"))
    step = min(explore.step, lesson.steps - 1) if lesson else 0
    request = ExportRequest(
        "pdf" if format in ("one page", "step") else format,
        step if is_one_step else None,
        chapter,
        on_map,
        explore.choice,
        key_steps,
        one_page=format == "one page",
        bare=bare,
    )
    if not (is_one_step and lesson and (instance := session.opened.instance)):
        return request
    if explore.tab == "try" and instance.takes_shortcuts:
        trial = Trial(session.selected, explore.shows_best and not session.hides_answers)
        return replace(request, step=0, trial=trial)
    return replace(request, detail=explore.detail, predicts=explore.switches.predict)


def show_save_button(session: Session, key: str) -> None:
    if not (instance := session.opened.instance):
        return
    if instance.saved_characters > MAX_SAVED_CHARACTERS:
        st.caption(session.catalogue.text(TOO_BULKY))
    else:
        text, name = write_graph(instance.whole()), file_name(session.opened.summary.title, "json")
        label = session.catalogue.say("menu-save")
        st.download_button(label, text, name, key=key, width="stretch", on_click="ignore")


def _lesson_title(session: Session) -> str:
    """Inside a probe, what is exported is the lesson of the tree with that shortcut."""
    is_in_lesson = session.explore.tab != "try"
    return session.lesson.title if session.lesson and is_in_lesson else session.opened.summary.title


def file_name(title: str, ending: str) -> str:
    """A long title loses its middle, since its end may name a shortcut."""
    stem = "-".join(re.findall(r"\w+", title.lower()))
    if len(stem) > 60:
        stem = f"{stem[:35]}-{stem[-24:]}"
    return f"{stem or 'graph'}.{ending}"
