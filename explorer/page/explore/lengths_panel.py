"""The choice of shortcut lengths for a tree."""

from __future__ import annotations

import streamlit as st

from explorer.instances.editing import length_text
from explorer.instances.source import File, Lengths, Source
from explorer.page.session import FailedRequest, Session
from explorer.page.widgets import among, bound
from explorer.text import WordedError, parse_number, say
from solver.generators import Recipe


def show_lengths_panel(session: Session) -> None:
    source, summary, catalogue = session.opened.source, session.opened.summary, session.catalogue

    def use(lengths: Lengths) -> None:
        session.open(source.with_lengths(lengths))

    def choose(kind: str) -> None:
        session.sidebar.awaits_table = kind == "table"
        if kind == "constant" and not isinstance(source.origin, Recipe):
            use(summary.constant)
        elif kind != "table":
            use(None if kind == "automatic" else kind)

    def set_constant(text: str) -> None:
        if (constant := parse_number(text)) is None:
            cause = say("sidebar-not-a-number", given=repr(text[:40]))
            session.refusal = FailedRequest(WordedError(cause))
        else:
            use(constant)

    def receive() -> None:
        if upload := st.session_state.table:
            use(File(upload.getvalue(), upload.name))

    shown = "table" if session.sidebar.awaits_table else _kind(source)
    if isinstance(source.origin, Recipe):
        kinds = ["random", "constant", "euclidean", "table"]
    else:
        kinds = ["automatic", "random", "constant", *filter(None, [summary.metric]), "table"]
    words = {kind: catalogue.say("sidebar-lengths", kind=kind) for kind in [*kinds, shown]}
    st.selectbox(
        catalogue.say("sidebar-shortcut-lengths"), **among("lengths", words, shown, choose)
    )
    if shown == "constant":
        field = bound("constant", length_text(summary.constant), set_constant)
        st.text_input(catalogue.say("sidebar-constant"), **field)
    elif shown == "table":
        st.file_uploader(catalogue.say("sidebar-table-of-lengths"), key="table", on_change=receive)
    if summary.rule_kind in ("constant", "euclidean", "great-circle") and not session.hides_answers:
        st.caption(catalogue.say("sidebar-metric-lengths"))


def _kind(source: Source) -> str:
    match source.lengths:
        case None:
            return source.origin.lengths if isinstance(source.origin, Recipe) else "automatic"
        case File():
            return "table"
        case str(metric):
            return metric
        case _:
            return "constant"
