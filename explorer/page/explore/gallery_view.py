"""The gallery's cards or its plot, under a line of status, as one small component."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from html import escape
from urllib.parse import urlencode

from explorer.instances.source import Source
from explorer.lab.gallery import Card, Gallery
from explorer.page.address import fields_of, short_link
from explorer.page.component import show_component
from explorer.page.session import Session
from explorer.page.widgets import visitors_catalogue
from explorer.player import assets
from explorer.text import Text, say
from solver.generators import Recipe

_ROOT = '<div class="gallery"><p class="status" role="status"></p><div></div></div>'
_STYLE = f".gallery {{{assets.COLOURS}}}" + assets.source("page/explore/gallery.css")

_LINE, _DOT = '<path class="{}" d="M4 6H22"/>', '<circle class="root {}" cx="18" cy="6" r="4"/>'
_LEGENDS = {
    "tree": {
        say("gallery-legend-path"): _LINE.format("spine"),
        say("gallery-legend-shortcut"): _LINE.format("shortcut"),
    },
    "unicycle": {
        say("gallery-legend-trip"): _LINE.format("trip"),
        say("gallery-legend-survivor"): _DOT.format("survivor"),
        say("gallery-legend-dominated"): _DOT.format("dominated"),
    },
}


def show_view(
    markup: str, status: str, *, is_busy: bool, **handlers: Callable[[str], None]
) -> None:
    """The script takes the markup as it is, so escape all words. While busy, it asks for runs."""
    data = {"markup": markup, "status": status, "busy_since": is_busy and time.time()}
    catalogue, script = visitors_catalogue(), "page/explore/gallery_in_streamlit.js"
    handlers = {"tick": lambda _: None, "shrink": lambda _: None} | handlers
    show_component("gallery", catalogue, data, html=_ROOT, css=_STYLE, script=script, **handlers)


def link_to_lesson(session: Session, recipe: Recipe) -> str:
    lesson = session.explore.with_gallery_kept().with_graph(short_link(Source(recipe)))
    return urlencode(fields_of(replace(session.place, part=replace(lesson, tab="lesson"))))


def id_of(card: Card) -> str:
    return f"{card.recipe.n}-{card.recipe.seed}"


def cards_markup(session: Session, cards: Sequence[Card]) -> str:
    gallery = session.explore.shown_gallery

    def words(text: Text) -> str:
        return escape(session.catalogue.text(text))

    def item(card: Card) -> str:
        link, name = escape(link_to_lesson(session, card.recipe)), words(_name(gallery, card))
        values = "".join(f"<small>{words(value)}</small>" for value in card.values)
        shown = f'<a href="?{link}">{card.svg}<small>{name}</small> {words(card.line)} {values}</a>'
        if gallery.question:
            shown += f'<button data-shrink="{id_of(card)}">{words(say("question-shrink"))}</button>'
        return f"<li>{shown}</li>"

    legend = "".join(
        f'<span><svg viewBox="0 0 26 12" aria-hidden="true">{mark}</svg>{words(name)}</span>'
        for name, mark in _LEGENDS[gallery.recipe.kind].items()
    )
    if session.hides_answers:
        legend = words(say("gallery-hidden"))
    items = "".join(map(item, cards))
    return f'<p class="legend">{legend}</p><ul class="cards">{items}</ul>' if cards else ""


def _name(gallery: Gallery, card: Card) -> Text:
    seed = str(card.recipe.seed)
    if gallery.is_small_first:
        return say("gallery-size-and-seed", size=card.recipe.n, seed=seed)
    return say("gallery-seed", seed=seed)
