"""Each visitor's catalogue."""

from __future__ import annotations

from explorer.page.place import Place
from explorer.text import ENGLISH, Catalogue, shipped_catalogue, shipped_languages


def catalogue_for(place: Place) -> Catalogue:
    return shipped_catalogue(place.language) if place.language else ENGLISH


def language_names() -> dict[str, str]:
    """The languages on offer by their codes, each under its own name for itself."""
    return {code: shipped_catalogue(code).say("bar-own-language") for code in shipped_languages()}
