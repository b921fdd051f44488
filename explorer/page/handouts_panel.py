"""Teach, on the left: homework, sheets and the quiz, as files to hand out."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import streamlit as st

from explorer.page.waiting import begin, result_of, start_button
from explorer.practice.sheets import MAX_VARIANTS
from explorer.text import Catalogue, Text, say
from solver.events import Progress
from solver.generators import MAX_SEED

_KINDS = "page", "paper", "worksheets", "quiz"
_USUAL_VARIANTS = 30


class Order(NamedTuple):
    kind: str
    seed: int
    variants: int
    catalogue: Catalogue


class Handout(NamedTuple):
    label: Text
    data: bytes
    name: str


def make_handouts(order: Order, progress: Progress = None) -> list[Handout]:
    """In a worker, which need only load what this kind takes."""
    kind, seed, variants, catalogue = order
    if kind == "page":
        from explorer.exports.homework import homework_page

        page = homework_page(catalogue, seed, progress).encode()
        return [Handout(say("teach-download-page"), page, f"homework-{seed}.html")]
    if kind == "quiz":
        from explorer.exports.question_bank import question_bank

        bank = question_bank(variants, seed, progress, catalogue=catalogue)
        return [Handout(say("teach-download-quiz"), bank, f"quiz-{seed}.zip")]
    from explorer.exports.homework_sheets import homework_sheets
    from explorer.exports.worksheets import worksheets

    write, start = (homework_sheets, "homework-") if kind == "paper" else (worksheets, "")
    made = write(variants, seed, progress, catalogue=catalogue)
    return [
        Handout(say("teach-download-sheets"), made.sheets, f"{start}sheets-{seed}.pdf"),
        Handout(say("teach-download-key"), made.key, f"{start}key-{seed}.pdf"),
        Handout(say("teach-download-key-table"), made.key_table, f"{start}key-{seed}.csv"),
    ]


def show_handouts(catalogue: Catalogue) -> None:
    st.subheader(catalogue.say("teach-set"), anchor=False)
    order = _ask_for_order(catalogue)
    made_for, handouts = result_of(catalogue.say("teach-making"), make_handouts) or (None, [])
    if made_for == order:
        with st.container(horizontal=True):
            for label, data, name in handouts:
                st.download_button(catalogue.text(label), data, name, on_click="ignore")
        st.caption(catalogue.say("teach-next", kind=order.kind))


def _begin(order: Order) -> None:
    st.session_state["handout wanted"] = order
    begin(order, make_handouts, order, more_seconds=order.variants)


def _ask_for_order(catalogue: Catalogue) -> Order:
    """Streamlit forgets a widget that leaves the page, so these begin with the last order."""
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
        seed = st.number_input(
            label, 0, MAX_SEED, last.seed, help=about, key="handout seed", width=140
        )
        variants = 0
        if kind != "page":
            label, usual = catalogue.say("teach-variants"), last.variants or _USUAL_VARIANTS
            variants = st.number_input(label, 1, MAX_VARIANTS, usual, key="variants", width=140)
        order, label = Order(kind, seed, variants, catalogue), catalogue.say("teach-make")
        start_button(label, "make handouts", partial(_begin, order), type="primary")
    return order
