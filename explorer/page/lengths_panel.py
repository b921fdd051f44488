"""The choice of shortcut lengths for a tree."""

from __future__ import annotations

import streamlit as st

from explorer.instances.editing import length_text
from explorer.instances.source import File, Lengths, Source
from explorer.page.session import FailedRequest, Session
from explorer.page.widgets import bound
from explorer.text import parse_number
from solver.errors import InputError
from solver.generators import Recipe

LENGTH_NAMES = {
    "automatic": "Automatic",
    "random": "Random table",
    "constant": "Constant",
    "euclidean": "Straight lines",
    "great-circle": "Great circles",
    "table": "Uploaded table",
}


def show_lengths_panel(session: Session) -> None:
    source, summary = session.opened.source, session.opened.summary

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
            session.refusal = FailedRequest(
                InputError(f"The shortcut length {text!r:.40} is not a number.")
            )
        else:
            use(constant)

    def receive() -> None:
        if upload := st.session_state.table:
            use(File(upload.getvalue(), upload.name))

    shown = "table" if session.sidebar.awaits_table else _kind(source)
    if isinstance(source.origin, Recipe):
        kinds = ["random", "constant", "euclidean", "table"]
    else:
        kinds = ["automatic", "constant", *filter(None, [summary.metric]), "table"]
    st.selectbox(
        "Shortcut lengths",
        kinds if shown in kinds else [*kinds, shown],
        format_func=LENGTH_NAMES.__getitem__,
        **bound("lengths", shown, choose),
    )
    if shown == "constant":
        text = length_text(summary.constant)
        st.text_input("Length of every shortcut", **bound("constant", text, set_constant))
    elif shown == "table":
        label = "Rows of two vertices and a length, or a matrix"
        st.file_uploader(label, key="table", on_change=receive)
    if summary.rule_kind in ("constant", "euclidean", "great-circle") and not session.hides_answers:
        st.caption(
            "Metric lengths such as these prune almost nothing: a detour never beats the direct "
            "way. Random trees with a random table show pops and discards."
        )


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
