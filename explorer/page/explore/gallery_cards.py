"""The gallery's cards and their legend, as one small component."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from pathlib import Path

import streamlit as st

from explorer.drawing.styles import PALETTE
from explorer.lab.gallery import Card, Gallery
from explorer.text import Catalogue, Text, say

_COLOURS = "".join(
    f"--{role}: light-dark({light}, {dark});" for role, (light, dark) in PALETTE.items()
)
_STYLE = f".gallery {{ {_COLOURS} }}" + Path(__file__).with_name("gallery.css").read_text("utf-8")
_SCRIPT = Path(__file__).with_name("gallery_in_streamlit.js").read_text("utf-8")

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


def show_cards(
    gallery: Gallery, links: Mapping[Card, str], hides_answers: bool, catalogue: Catalogue
) -> None:
    """Each card leads to its address. The script takes the markup as it is, so escape all words."""

    def words(text: Text) -> str:
        return escape(catalogue.text(text))

    legend = "".join(
        f'<span><svg viewBox="0 0 26 12" aria-hidden="true">{mark}</svg>{words(name)}</span>'
        for name, mark in _LEGENDS[gallery.recipe.kind].items()
    )
    if hides_answers:
        legend = words(say("gallery-hidden"))
    cards = "".join(
        f'<li><a href="?{escape(link)}">{card.svg}'
        f"<small>{words(_name(gallery, card))}</small> {words(card.line)}</a></li>"
        for card, link in links.items()
    )
    markup = f'<p class="legend">{legend}</p><ul class="cards">{cards}</ul>'
    root = '<div class="gallery"></div>'
    component = st.components.v2.component("doat_gallery", html=root, css=_STYLE, js=_SCRIPT)
    component(key="gallery", data={"markup": markup})


def _name(gallery: Gallery, card: Card) -> Text:
    seed = str(card.recipe.seed)
    if gallery.find:
        return say("gallery-size-and-seed", size=card.recipe.n, seed=seed)
    return say("gallery-seed", seed=seed)
