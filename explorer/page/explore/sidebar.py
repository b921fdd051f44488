"""The sidebar: where the graph comes from."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import streamlit as st

from explorer.instances.samples import SAMPLES
from explorer.instances.source import File, Source
from explorer.instances.titles import PASTED
from explorer.page.address import EXPLORE_START
from explorer.page.explore.generator_form import show_generator_form
from explorer.page.explore.lengths_panel import show_lengths_panel
from explorer.page.explore.reading_options import naming_controls, show_reading_options
from explorer.page.explore.refusal import offer_readings
from explorer.page.session import Session
from explorer.page.sidebar_state import Mode, is_read_from
from explorer.page.widgets import among, bound, paragraph, plain
from solver.formats import ReadOptions, list_formats
from solver.generators import Recipe

PASTE_EXAMPLES = {
    "edges": "A B 3\nB C 4\nB D 5\nD E 2",
    "python": "edges = [(0, 1, 3), (1, 2, 4),\n  (2, 0, 5), (2, 3, 2)]",
    "neighbours": "A: B(3), C(4)\nB: D(5), E(2)\nC: F(6)",
    "parents": "[-1, 0, 1, 1, 3, 4, 0]",
    "newick": "((A:1,B:2):3,(C:4,D:2):1);",
}


def show_sidebar(session: Session) -> None:
    panels = {"samples": _samples, "random": _random, "upload": _upload, "paste": _paste}
    catalogue = session.catalogue

    def switch(mode: Mode) -> None:
        session.sidebar.mode = mode
        if mode == "random":
            session.open(Source(session.sidebar.recipe))
        elif mode == "samples" and not isinstance(session.opened.source.origin, str):
            assert EXPLORE_START.source
            session.open(EXPLORE_START.source)

    words = {mode: catalogue.say("sidebar-source", source=mode) for mode in panels}
    modes = among("mode", words, session.sidebar.mode, switch)
    st.radio(catalogue.say("sidebar-graph"), horizontal=True, **modes)
    panels[session.sidebar.mode](session)
    is_of_another_file = session.sidebar.file and not _is_open(session, session.sidebar.file)
    for notice in () if is_of_another_file else session.opened.summary.notices:
        st.info(plain(naming_controls(notice, catalogue)))
    if session.opened.summary.rule_kind:
        show_lengths_panel(session)


def _samples(session: Session) -> None:
    origin, catalogue = session.opened.source.origin, session.catalogue
    shown = origin if isinstance(origin, str) else None
    titles = {stem: catalogue.text(sample.title) for stem, sample in SAMPLES.items()}
    choice = among(
        "sample", titles, shown, lambda stem: session.open(Source(stem)) if stem else None
    )
    label, placeholder = catalogue.say("sidebar-sample"), catalogue.say("sidebar-choose-sample")
    st.selectbox(label, placeholder=placeholder, **choice)


def _random(session: Session) -> None:
    def generate(recipe: Recipe) -> None:
        session.sidebar.recipe, shown = recipe, session.opened.source
        is_constant = isinstance(shown.origin, Recipe) and isinstance(shown.lengths, int | float)
        session.move(gallery=None, survey=None)  # so that the gallery follows the form
        session.open(Source(recipe, lengths=shown.lengths if is_constant else None))

    show_generator_form(session.sidebar.recipe, generate, session.catalogue)


def _upload(session: Session) -> None:
    def receive() -> None:
        if upload := st.session_state.upload:
            session.sidebar.upload = File(upload.getvalue(), upload.name)
            _read(session)

    say = session.catalogue.say
    st.file_uploader(say("sidebar-graph-file"), key="upload", on_change=receive)
    if session.sidebar.upload:
        _show_what_was_read(session)
    else:
        st.caption(say("sidebar-formats", formats=list_formats()))


def _paste(session: Session) -> None:
    sidebar, say = session.sidebar, session.catalogue.say

    def type_in(text: str) -> None:
        sidebar.pasted = text
        if sidebar.options_fit_text:
            sidebar.pasted_options, sidebar.options_fit_text = ReadOptions(), False

    def show_example(name: str | None) -> None:
        if name:
            sidebar.pasted, sidebar.pasted_options = PASTE_EXAMPLES[name], ReadOptions()
            _read(session)

    def load() -> None:
        if sidebar.file:
            _read(session)
        else:
            session.open(Source(File(sidebar.pasted, PASTED)))  # for the reader's own message

    field = bound("pasted", sidebar.pasted, type_in)
    st.text_area(
        say("sidebar-paste-here"), placeholder=PASTE_EXAMPLES["edges"], height=150, **field
    )
    shown = next((name for name, text in PASTE_EXAMPLES.items() if text == sidebar.pasted), None)
    if shown or not sidebar.pasted.strip():  # an example never replaces the visitor's own text
        names = {name: say("sidebar-example", example=name) for name in PASTE_EXAMPLES}
        pills = among("example", names, shown, show_example, as_pills=True)
        st.pills(say("sidebar-examples"), **pills)
    st.button(say("sidebar-load"), type="primary", width="stretch", on_click=load)
    _show_what_was_read(session)


def _is_open(session: Session, file: File | None) -> bool:
    return is_read_from(session.opened.source, file)


def _read(session: Session) -> None:
    """The same file under other options keeps its shortcut lengths."""
    if file := session.sidebar.file:
        lengths = session.opened.source.lengths if _is_open(session, file) else None
        session.open(Source(file, lengths=lengths))


def _show_what_was_read(session: Session) -> None:
    sidebar, summary, catalogue = session.sidebar, session.opened.summary, session.catalogue
    is_open = _is_open(session, sidebar.file)
    if is_open and session.opened.source.origin == sidebar.file:
        paragraph(summary.read, "was-read")
        if summary.table:
            show = partial(setattr, sidebar, "shows_reading")
            switch = bound("shows-table", sidebar.shows_reading, show)
            st.toggle(catalogue.say("reading-show-table"), **switch)
        if not session.refusal:
            offer_readings(session, session.opened.source, summary.other_readings)

    def set_options(options: ReadOptions) -> None:
        if sidebar.mode == "paste":
            sidebar.pasted_options = options
        elif sidebar.upload:
            sidebar.upload = replace(sidebar.upload, options=options)
        _read(session)

    refused_table = session.refusal.error.table if session.refusal else None
    table = refused_table or (summary.table if is_open else None) or {}
    columns = summary.length_choices if is_open else []
    options = sidebar.file.options if sidebar.file else sidebar.pasted_options
    show_reading_options(options, set_options, columns, table.get("sheets", []), catalogue)
