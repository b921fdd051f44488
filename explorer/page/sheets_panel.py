"""Practice › Worksheets: what a teacher prints, and the marking of what comes back."""

from __future__ import annotations

import streamlit as st

from explorer.exports.grades import grade_table
from explorer.exports.worksheets import worksheets
from explorer.page.waiting import begin, result_of
from explorer.page.widgets import plain
from explorer.practice.sheets import MAX_VARIANTS
from explorer.text import Catalogue
from solver.generators import MAX_SEED

_MOST_MEGABYTES = 50


def show_sheets_panel(catalogue: Catalogue) -> None:
    printing, marking = st.columns(2, gap="large")
    with printing:
        _show_worksheets()
    with marking:
        _show_marking()


def _show_worksheets() -> None:
    st.markdown("**Print worksheets**")
    st.caption(
        "Numbered variants of a two-page sheet, one page for each algorithm, and a separate key. "
        "They print in black and white on A4 or Letter. The same seed gives the same sheets."
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        last = st.session_state.get("sheets wanted", (30, 1))
        variants = st.number_input("Variants", 1, MAX_VARIANTS, last[0], key="variants", width=130)
        seed = st.number_input("Seed of the sheets", 0, MAX_SEED, last[1], key="sheets", width=160)
        if st.button("Make the sheets", type="primary"):
            st.session_state["sheets wanted"] = variants, seed
            begin((variants, seed), worksheets, variants, seed, more_seconds=variants)
    if done := result_of("Writing the sheets…", worksheets):
        st.session_state.worksheets = done
    made_for, made = st.session_state.get("worksheets", (None, None))
    if made_for == (variants, seed):
        files = [
            ("Download the sheets", made.sheets, f"sheets-{seed}.pdf"),
            ("Download the key", made.key, f"key-{seed}.pdf"),
            ("The key as CSV", made.key_table, f"key-{seed}.csv"),
        ]
        with st.container(horizontal=True):
            for label, data, name in files:
                st.download_button(label, data, name, on_click="ignore")


def _show_marking() -> None:
    def mark() -> None:
        st.session_state.pop("marks", None)
        if upload := st.session_state.answers:
            begin(upload.file_id, grade_table, upload.getvalue())

    st.markdown("**Mark homework**")
    st.caption(
        "Students hand in links from Build an example. Give the table that your course system or "
        "form exports, and get it back with a verdict on each row."
    )
    st.file_uploader(
        "The class's answers, as CSV or xlsx",
        key="answers",
        on_change=mark,
        max_upload_size=_MOST_MEGABYTES,
    )
    if done := result_of("Marking…", grade_table):
        st.session_state.marks = done[1]
    if marks := st.session_state.get("marks"):
        for notice in marks.notices:
            st.info(plain(notice))
        st.markdown(plain(marks.summary))
        st.download_button("Download the marks", marks.table, "marks.csv", on_click="ignore")
