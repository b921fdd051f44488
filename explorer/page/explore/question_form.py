"""The ready-made questions, and the menus from which a visitor puts one together."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from explorer.lab.findings import FINDINGS
from explorer.lab.quantities import QUANTITIES
from explorer.lab.question import MAX_COMPARISONS, SIGNS, Comparison, Question, parse_side
from explorer.page.session import Session
from explorer.page.widgets import among, bound, plain
from explorer.text import Text, cause_of, say
from solver.errors import InputError

_ANY, _OWN = "any", "own"
_FIRST = {"tree": Comparison("optimal_edges", ">", 1), "unicycle": Comparison("survivors", ">", 5)}
_A_NUMBER = "0"  # the menu's entry for any number, and the number to begin with
_PRINTED = {"!=": "≠", "<=": "≤", ">=": "≥"}


def show_findings(session: Session) -> None:
    gallery, catalogue = session.explore.shown_gallery, session.catalogue
    kind = gallery.recipe.kind

    def choose(name: str | None) -> None:
        now = replace(session.explore.shown_gallery, dozen=0)
        if finding := FINDINGS[kind].get(name or ""):
            now = replace(now, question=finding.question, is_small_first=True)
        elif name == _OWN or (name is None and chosen == _OWN):  # a second click must not wipe it
            now = replace(now, question=now.question or Question((_FIRST[kind],)))
        else:
            now = replace(now, question=Question(), is_small_first=False)
        session.move(gallery=now)

    names: dict[str, Text] = {_ANY: say("gallery-any")}
    names |= {name: finding.name for name, finding in FINDINGS[kind].items()}
    names[_OWN] = say("question-own")
    chosen = gallery.finding or (_OWN if gallery.question else _ANY)
    words = {name: plain(catalogue.text(text)) for name, text in names.items()}
    label, pills = (
        catalogue.say("gallery-find"),
        among("find", words, chosen, choose, as_pills=True),
    )
    st.pills(label, label_visibility="collapsed", width="stretch", wrap=True, **pills)


def show_question(session: Session) -> None:
    gallery = session.explore.shown_gallery
    if not gallery.question:
        return
    for row, comparison in enumerate(gallery.question.comparisons):
        with st.container(key=f"comparison-{row}", horizontal=True, vertical_alignment="center"):
            _show_comparison(session, row, comparison)
    with st.container(key="question-tools", horizontal=True, vertical_alignment="center"):
        _show_tools(session)
    fault, in_place = st.session_state.get("mistyped", (None, None))
    if in_place == session.place:
        st.error(plain(session.catalogue.text(fault)))


def _ask(session: Session, comparisons: list[Comparison]) -> None:
    gallery, question = session.explore.shown_gallery, Question(tuple(comparisons))
    is_small_first = gallery.is_small_first and bool(question)
    session.move(
        gallery=replace(gallery, question=question, is_small_first=is_small_first, dozen=0)
    )


def _comparisons(session: Session) -> list[Comparison]:
    return list(session.explore.shown_gallery.question.comparisons)


def _show_comparison(session: Session, row: int, comparison: Comparison) -> None:
    catalogue, kind = session.catalogue, session.explore.shown_gallery.recipe.kind
    names = {key: catalogue.text(quantity.name) for key, quantity in QUANTITIES[kind].items()}

    def change(part: str, value: Any) -> None:
        comparisons = _comparisons(session)
        if value is None or row >= len(comparisons):
            return
        try:
            value = parse_side(value, kind) if part == "right" else value
        except InputError as error:
            st.session_state["mistyped"] = cause_of(error), session.place
            return
        comparisons[row] = comparisons[row]._replace(**{part: value})
        st.session_state.pop("mistyped", None)
        _ask(session, comparisons)

    def remove() -> None:
        _ask(session, [each for k, each in enumerate(_comparisons(session)) if k != row])

    def menu(label: str, part: str, value: str, words: dict[str, str], width: int) -> None:
        choice = among(f"question-{part}-{row}", words, value, partial(change, part), kind)
        st.selectbox(label, label_visibility="collapsed", width=width, **choice)

    joint = catalogue.say("question-and") if row else catalogue.say("question-where")
    st.text(joint, width=44, text_alignment="right")
    menu(catalogue.say("question-quantity", row=row + 1), "left", comparison.left, names, 255)
    signs = {sign: _PRINTED.get(sign, sign) for sign in SIGNS}
    menu(catalogue.say("question-sign", row=row + 1), "sign", comparison.sign, signs, 72)
    sides = {_A_NUMBER: catalogue.say("question-a-number")} | names
    label = catalogue.say("question-other-side", row=row + 1)
    if isinstance(comparison.right, str):
        menu(label, "right", comparison.right, sides, 255)
    else:
        menu(label, "right", _A_NUMBER, sides, 150)
        label, typed = catalogue.say("question-number", row=row + 1), str(comparison.right)
        field = bound(f"question-number-{row}", typed, partial(change, "right"))
        st.text_input(label, label_visibility="collapsed", width=99, **field)
    st.button(catalogue.say("question-remove"), f"remove-{row}", on_click=remove, type="tertiary")


def _show_tools(session: Session) -> None:
    gallery, catalogue = session.explore.shown_gallery, session.catalogue
    kind = gallery.recipe.kind

    def add() -> None:
        _ask(session, [*_comparisons(session), Comparison("diameter", ">", 0)][:MAX_COMPARISONS])

    def choose_sizes(is_on: bool) -> None:
        now = session.explore.shown_gallery
        session.move(gallery=replace(now, is_small_first=is_on and bool(now.question), dozen=0))

    is_full = len(gallery.question.comparisons) == MAX_COMPARISONS
    st.button(catalogue.say("question-add"), "add-comparison", on_click=add, disabled=is_full)
    with st.popover(catalogue.say("question-meanings"), type="tertiary", key="meanings"):
        for key in gallery.question.quantities():
            quantity = QUANTITIES[kind][key]
            name, meaning = map(catalogue.text, (quantity.name, quantity.explained(kind)))
            st.markdown(f"**{plain(name)}** (`{key}`)  \n{plain(meaning)}")
    if not session.explore.survey:
        switch = bound("small-first", gallery.is_small_first, choose_sizes)
        st.toggle(catalogue.say("question-small-first"), **switch)
