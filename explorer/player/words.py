"""Hands the catalogue's words to markup, as {{ id }}, and to scripts, as wordsOf("id")."""

from __future__ import annotations

import html
import re

from explorer.text import Catalogue, Message
from explorer.text.entries import Slot, Span

IN_MARKUP = re.compile(r"\{\{ ([a-z0-9-]+) \}\}")
IN_SCRIPTS = re.compile(r'wordsOf\("([a-z0-9-]+)"')


def worded_markup(markup: str, catalogue: Catalogue) -> str:
    return IN_MARKUP.sub(lambda id: html.escape(catalogue.text(_bare(id[1], catalogue))), markup)


def words_in(script: str, catalogue: Catalogue) -> dict[str, list[str | Slot]]:
    return {id: pieces_of(id, catalogue) for id in sorted(set(IN_SCRIPTS.findall(script)))}


def pieces_of(id: str, catalogue: Catalogue) -> list[str | Slot]:
    """A script only fills slots. So its entries have no variants, and no bold words."""
    pieces: list[str | Slot] = []
    for piece in catalogue.template(_bare(id, catalogue)):
        pieces += piece.inside if isinstance(piece, Span) else [piece]
    return pieces


def _bare(id: str, catalogue: Catalogue) -> Message:
    """If a teacher has written variants all the same, the default one is taken."""
    return Message(id, dict.fromkeys(catalogue.entry(id).deciding, ""))
