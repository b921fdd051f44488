"""Random instances: a gallery, with its header and its side of the generator's form."""

from __future__ import annotations

import html
from dataclasses import replace
from urllib.parse import urlencode

import streamlit as st
from cachetools import LRUCache

from explorer.instances.source import Source
from explorer.lab.findings import FINDINGS
from explorer.lab.gallery import DOZEN, Card, Gallery, make_cards
from explorer.page.address import fields_of, short_link
from explorer.page.explore.gallery_cards import show_cards
from explorer.page.explore.generator_form import show_generator_form
from explorer.page.explore.survey_panel import show_survey
from explorer.page.session import Session
from explorer.page.widgets import bound, plain
from explorer.page.work.waiting import cancel, wait_for
from explorer.text import Text, cause_of, say, sentences
from solver.errors import InputError
from solver.generators import SHORTCUT_KINDS, Recipe

_KEPT_DOZENS = 6
_ANY = "any"


def show_gallery_header(session: Session) -> None:
    gallery = session.explore.shown_gallery
    kind, seeds = gallery.recipe.kind, gallery.seeds()
    first, last = str(seeds[0]), str(seeds[-1])
    about: Text
    if finding := FINDINGS.get(gallery.find):
        title = say("gallery-title-found", kind=kind, finding=finding.name)
        tried = say("gallery-tried", first=first, last=last, least=gallery.sizes()[0])
        about = sentences(finding.meaning, tried)
    else:
        title = say("gallery-title", kind=kind, size=gallery.recipe.n)
        about = say("gallery-seeds", first=first, last=last)
    heading, line = (html.escape(session.catalogue.text(text)) for text in (title, about))
    st.html(f'<div class="doat-header of-gallery"><h1>{heading}</h1><p>{line}</p></div>')


def show_gallery_sidebar(session: Session) -> None:
    gallery, catalogue = session.explore.shown_gallery, session.catalogue

    def generate(recipe: Recipe) -> None:
        session.go(session.explore.with_generator(recipe))

    def choose_lengths(kind: str) -> None:
        generate(replace(session.explore.shown_gallery.recipe, lengths=kind))

    show_generator_form(gallery.recipe, generate, catalogue, gallery)
    if gallery.recipe.kind == "tree":
        lengths = gallery.recipe.lengths
        st.selectbox(
            catalogue.say("sidebar-shortcut-lengths"),
            SHORTCUT_KINDS,
            format_func=lambda kind: catalogue.say("sidebar-lengths", kind=kind),
            **bound(
                "gallery-lengths", lengths, choose_lengths, index=SHORTCUT_KINDS.index(lengths)
            ),
        )


def show_gallery_tab(session: Session) -> None:
    gallery, catalogue = session.explore.shown_gallery, session.catalogue
    controls = st.container(key="gallery-controls", horizontal=True, vertical_alignment="center")
    with controls:
        _show_findings(session, gallery)
    with st.container(key="gallery-cards"):
        try:
            cards = _cards(session, gallery)
        except InputError as error:
            cards = []
            st.error(plain(catalogue.text(cause_of(error))))
        else:
            if cards:
                links = {card: _link_to(session, card.recipe) for card in cards}
                show_cards(gallery, links, session.hides_answers, catalogue)
            if gallery.find and len(cards) < DOZEN:
                nothing = not cards and not gallery.dozen
                st.info(catalogue.say("gallery-none", most=gallery.sizes()[-1], is_first=nothing))
    with controls:
        _show_turning(session, gallery, has_more=len(cards) == DOZEN)
    show_survey(session)


def _show_findings(session: Session, gallery: Gallery) -> None:
    def look_for(name: str | None) -> None:
        recipe = session.explore.shown_gallery.recipe
        session.move(gallery=Gallery(find=name or "").with_recipe(recipe))

    catalogue, chosen = session.catalogue, gallery.find or _ANY
    names = {_ANY: say("gallery-any")} | {name: FINDINGS[name].name for name in gallery.findings()}
    st.pills(
        catalogue.say("gallery-find"),
        list(names),
        format_func=lambda name: plain(catalogue.text(names[name])),
        label_visibility="collapsed",
        width="stretch",
        wrap=True,
        **bound("find", chosen, look_for, gallery.recipe.kind, default=chosen),
    )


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


def _cards(session: Session, gallery: Gallery) -> list[Card]:
    kept = st.session_state.setdefault("dozens", LRUCache(_KEPT_DOZENS))
    wanted = gallery, session.hides_answers
    if wanted in kept or gallery.is_quick():
        cancel(make_cards)
        cards = kept[wanted] if wanted in kept else make_cards(*wanted)
    else:
        caption = say("gallery-searching") if gallery.find else say("gallery-solving")
        cards = wait_for(session.catalogue.text(caption), wanted, make_cards, *wanted)
    kept[wanted] = cards
    return cards


def _link_to(session: Session, recipe: Recipe) -> str:
    lesson = session.explore.with_gallery_kept().with_graph(short_link(Source(recipe)))
    return urlencode(fields_of(replace(session.place, part=replace(lesson, tab="lesson"))))
