"""Random instances: a gallery or a plot, with its header and its side of the generator's form."""

from __future__ import annotations

import html
from dataclasses import replace

import streamlit as st
from cachetools import LRUCache

from explorer.instances.source import Source
from explorer.lab.findings import FINDINGS
from explorer.lab.gallery import DOZEN, Card, Gallery, Values, make_card
from explorer.lab.shrinking import shrink_instance
from explorer.page.explore.gallery_view import cards_markup, id_of, show_view
from explorer.page.explore.generator_form import show_generator_form
from explorer.page.explore.question_form import show_findings, show_question
from explorer.page.explore.survey_panel import show_survey
from explorer.page.explore.survey_run import SurveyRun, run_so_far, stop_surveying
from explorer.page.place import SurveyScope
from explorer.page.session import Session
from explorer.page.widgets import among, plain
from explorer.page.work.waiting import cancel, wait_for
from explorer.text import Text, cause_of, say, sentences
from solver.errors import InputError
from solver.formats import write_graph
from solver.generators import SHORTCUT_KINDS, Recipe

_KEPT_CARDS = 6 * DOZEN


def show_gallery_header(session: Session) -> None:
    gallery, survey = session.explore.shown_gallery, session.explore.shown_survey
    kind, seeds, sizes = gallery.recipe.kind, gallery.seeds(), gallery.sizes()
    first, last = str(seeds[0]), str(seeds[-1])
    title = say("gallery-title", kind=kind, size=gallery.recipe.n)
    about: Text = say("gallery-seeds", first=first, last=last)
    if survey:
        title = say("survey-title", kind=kind, least=survey.sizes[0], most=survey.sizes[-1])
        about = say("survey-points")
    elif gallery.question:
        if gallery.is_small_first:
            title = say("survey-title", kind=kind, least=sizes[0], most=sizes[-1])
        finding = FINDINGS[kind].get(gallery.finding)
        tried = say("gallery-tried", first=first, last=last, each=gallery.is_small_first)
        about = sentences(finding.meaning if finding else None, tried)
    heading, line = (html.escape(session.catalogue.text(text)) for text in (title, about))
    st.html(f'<div class="doat-header of-gallery"><h1>{heading}</h1><p>{line}</p></div>')
    _show_switch(session)


def show_gallery_sidebar(session: Session) -> None:
    gallery, catalogue = session.explore.shown_gallery, session.catalogue

    def generate(recipe: Recipe) -> None:
        session.go(session.explore.with_generator(recipe))

    def choose_lengths(kind: str) -> None:
        generate(replace(session.explore.shown_gallery.recipe, lengths=kind))

    has_size = not (session.explore.survey or gallery.is_small_first)
    show_generator_form(gallery.recipe, generate, catalogue, of_gallery=True, has_size=has_size)
    if gallery.recipe.kind == "tree":
        kinds = {kind: catalogue.say("sidebar-lengths", kind=kind) for kind in SHORTCUT_KINDS}
        lengths = among("gallery-lengths", kinds, gallery.recipe.lengths, choose_lengths)
        st.selectbox(catalogue.say("sidebar-shortcut-lengths"), **lengths)


def show_gallery_tab(session: Session) -> None:
    with st.container(key="shrinking"):
        _shrink_if_asked(session)
    controls = st.container(key="gallery-controls", horizontal=True, vertical_alignment="center")
    with controls:
        show_findings(session)
    with st.container(key="question"):
        show_question(session)
    scope, survey = session.explore.survey, session.explore.shown_survey
    if scope and survey:
        with st.container(key="survey"):
            show_survey(session, survey, scope)
        return
    with st.container(key="gallery-cards"):
        has_more = _show_cards(session)
    with controls:
        _show_turning(session, session.explore.shown_gallery, has_more=has_more)


def _show_switch(session: Session) -> None:
    def switch(view: str | None) -> None:
        if scope := session.explore.survey:
            st.session_state["last scope"] = scope
        if view:
            scope = st.session_state.get("last scope", SurveyScope()) if view == "plot" else None
            session.move(gallery=session.explore.shown_gallery, survey=scope)

    catalogue, view = session.catalogue, "plot" if session.explore.survey else "cards"
    views = {"cards": catalogue.say("gallery-as-cards"), "plot": catalogue.say("gallery-as-plot")}
    choice = among("gallery-view", views, view, switch, as_pills=True)
    st.segmented_control(catalogue.say("gallery-show-as"), label_visibility="collapsed", **choice)


def _show_cards(session: Session) -> bool:
    """Says whether another dozen follows."""
    gallery, catalogue = session.explore.shown_gallery, session.catalogue
    if not gallery.question:
        stop_surveying()
        cards = [_card(session, replace(gallery.recipe, seed=seed)) for seed in gallery.seeds()]
        show_view(cards_markup(session, cards), "", is_busy=False)
        return True

    run, start = run_so_far(gallery.search(), catalogue), DOZEN * gallery.dozen
    cards = []
    for row in run.rows[start : start + DOZEN]:
        record = dict(zip(run.survey.columns, row, strict=True))
        values = tuple((key, record[key]) for key in gallery.question.quantities())
        cards.append(_card(session, run.survey.recipe_of(row), values))

    def shrink(chosen: str) -> None:
        for card in cards:
            if id_of(card) == chosen:
                st.session_state["to shrink"] = card.recipe, (session.place, session.report.turn)

    status = catalogue.text(_status(run, start))
    show_view(cards_markup(session, cards), status, is_busy=run.is_busy, shrink=shrink)
    return len(run.rows) > start + DOZEN


def _status(run: SurveyRun, start: int) -> Text:
    found = len(run.rows)
    if run.is_busy:
        return run.with_queue(say("question-met-so-far", found=found, tried=run.tried))
    return sentences(
        say("question-met", found=found, tried=run.tried, is_none=not found),
        say("gallery-no-more") if 0 < found <= start else None,
    )


def _card(session: Session, recipe: Recipe, values: Values = ()) -> Card:
    kept = st.session_state.setdefault("cards", LRUCache(_KEPT_CARDS))
    wanted = recipe, values, session.hides_answers
    if wanted not in kept:
        kept[wanted] = make_card(*wanted)
    return kept[wanted]


def _shrink_if_asked(session: Session) -> None:
    """The wish outlasts a run that is broken off, but not a move to another place."""
    recipe, asked_at = st.session_state.get("to shrink", (None, None))
    if asked_at != (session.place, session.report.turn):
        st.session_state.pop("to shrink", None)
        cancel(shrink_instance)
        return
    stop_surveying()  # which frees its worker, and goes on where it was
    catalogue = session.catalogue
    wanted = recipe, session.explore.shown_gallery.question, catalogue
    try:
        graph = wait_for(catalogue.say("question-shrinking"), wanted, shrink_instance, *wanted)
    except InputError as error:
        del st.session_state["to shrink"]
        st.error(plain(catalogue.text(cause_of(error))))
        return
    del st.session_state["to shrink"]
    session.open(Source.saved(write_graph(graph)), tab="lesson")
    st.rerun()


def _show_turning(session: Session, gallery: Gallery, *, has_more: bool) -> None:
    def turn(by: int) -> None:
        session.move(gallery=session.explore.shown_gallery.turned(by))

    catalogue = session.catalogue
    if gallery.dozen:
        st.button(catalogue.say("gallery-previous"), "previous-dozen", on_click=turn, args=(-1,))
    st.button(
        catalogue.say("gallery-next"),
        "next-dozen",
        on_click=turn,
        args=(1,),
        type="primary",
        disabled=not has_more or gallery.turned(1) == gallery,
    )
