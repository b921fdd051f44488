"""Teach, on the left: homework, sheets and the quiz, as files to hand out."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import streamlit as st

from explorer.classroom.sheets.tasks import MAX_VARIANTS
from explorer.page.teach.downloads import Downloads
from explorer.page.work.waiting import begin, result_of, start_button
from explorer.text import Catalogue, Text, say
from solver.events import Progress

_ON_PAPER: dict[str, Text] = {
    "sheets": say("teach-download-sheets"),
    "key": say("teach-download-key"),
    "key table": say("teach-download-key-table"),
}
_FILES: dict[str, dict[str, Text]] = {  # of each kind, with their buttons' labels
    "page": {"page": say("teach-download-page")},
    "paper": _ON_PAPER,
    "worksheets": _ON_PAPER,
    "quiz": {"quiz": say("teach-download-quiz")},
}
_KINDS = tuple(_FILES)
_USUAL_VARIANTS = 30


class Order(NamedTuple):
    kind: str
    seed: int
    variants: int
    catalogue: Catalogue


def make_handouts(order: Order, progress: Progress = None) -> dict[str, tuple[str, bytes]]:
    """Each with its name. In a worker, which need only load what this kind takes."""
    kind, seed, variants, catalogue = order
    if kind == "page":
        from explorer.classroom.homework.page import homework_page

        page = homework_page(catalogue, seed, progress).encode()
        return {"page": (f"homework-{seed}.html", page)}
    if kind == "quiz":
        from explorer.classroom.sheets.question_bank import question_bank

        bank = question_bank(variants, seed, progress, catalogue=catalogue)
        return {"quiz": (f"quiz-{seed}.zip", bank)}
    from explorer.classroom.sheets.homework_sheets import homework_sheets
    from explorer.classroom.sheets.worksheets import worksheets

    write, start = (homework_sheets, "homework-") if kind == "paper" else (worksheets, "")
    made = write(variants, seed, progress, catalogue=catalogue)
    return {
        "sheets": (f"{start}sheets-{seed}.pdf", made.sheets),
        "key": (f"{start}key-{seed}.pdf", made.key),
        "key table": (f"{start}key-{seed}.csv", made.key_table),
    }


def show_handouts(catalogue: Catalogue) -> None:
    st.subheader(catalogue.say("teach-set"), anchor=False)
    order, downloads = _ask_for_order(catalogue), Downloads("handouts")
    if downloads.wanted:
        _begin(order)
    if (last := st.session_state.get("handout wanted")) and last.kind == order.kind:
        with st.container(horizontal=True):
            for file, label in _FILES[order.kind].items():
                downloads.button(catalogue.text(label), file)
        st.caption(catalogue.say("teach-next", kind=order.kind))
    _, files = result_of(catalogue.say("teach-making"), make_handouts) or (None, {})
    downloads.send(files)


def _begin(order: Order) -> None:
    st.session_state["handout wanted"] = order
    begin(order, make_handouts, order, more_seconds=min(abs(order.variants), MAX_VARIANTS))


def _ask_for_order(catalogue: Catalogue) -> Order:
    """Streamlit forgets a widget that leaves the page, so these begin with the last order.

    Numbers have no bounds here, since Streamlit would send the old value in place of one outside.
    """
    last = st.session_state.get("handout wanted", Order(_KINDS[0], 1, 0, catalogue))
    kind = st.radio(
        catalogue.say("teach-set"),
        _KINDS,
        _KINDS.index(last.kind),
        format_func=lambda kind: catalogue.say("teach-kind", kind=kind),
        captions=[catalogue.say("teach-kind-about", kind=kind) for kind in _KINDS],
        key=f"handout {catalogue.language}",
        label_visibility="collapsed",
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        label, about = catalogue.say("teach-seed"), catalogue.say("teach-seed-about")
        seed = st.number_input(label, value=last.seed, help=about, key="handout seed", width=140)
        variants = 0
        if kind != "page":
            label, usual = catalogue.say("teach-variants"), last.variants or _USUAL_VARIANTS
            variants = st.number_input(label, value=usual, key="variants", width=140)
        order, label = Order(kind, seed, variants, catalogue), catalogue.say("teach-make")
        start_button(label, "make handouts", partial(_begin, order), type="primary")
    return order
