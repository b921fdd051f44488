"""One vertex that a table spells in several ways."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Hashable

from solver.formats.rules.draft import Draft
from solver.formats.rules.options import Ambiguous, either
from solver.formats.rules.wording import counted, quote

FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
LOOK_ALIKES = FULL_WIDTH | str.maketrans("‘’ʼ‐‑–", "'''---")
INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069]")


def appearance(name: str) -> str:
    """The same for names that a reader cannot tell apart.

    >>> appearance("King’s\\u00a0 Cross")
    "King's Cross"
    """
    if name.isascii() and name.isalnum():  # as most are
        return name
    if not name.isascii():
        name = INVISIBLE.sub("", unicodedata.normalize("NFC", name)).translate(LOOK_ALIKES)
    return " ".join(name.split())


def unify_spellings(draft: Draft, case: str | None) -> None:
    """Names that look the same are one vertex. Where only their case differs, the user decides."""
    if _are_plainly_distinct(draft):
        return
    _merge(draft, _look_alikes(draft))
    if case == "keep":
        return
    twins = _case_twins(draft)
    if case == "ignore":
        _merge(draft, twins)
    # Textbooks do call two vertices a and A.
    elif word := next((name for name in twins if sum(map(str.isalpha, str(name))) > 1), None):
        draft.question = Ambiguous(
            f"The table has {quote(twins[word])} and {quote(word)}, whose names differ only "
            "slightly, in upper and lower case. They can be one vertex or two.",
            *either("case", "ignore", "keep"),
        )


def _are_plainly_distinct(draft: Draft) -> bool:
    """As in most tables, where this spares a closer look at each name."""
    text = "|".join(map(str, draft.vertices)).lower()
    is_plain = text.isascii() and text.isprintable() and "  " not in text.replace("|", " ")
    return is_plain and len(set(text.split("|"))) == text.count("|") + 1


def _look_alikes(draft: Draft) -> dict[Hashable, Hashable]:
    """For each name that looks like another, the plain or else the first of them."""
    first: dict[str, str] = {}
    alike: dict[Hashable, Hashable] = {}
    for name in draft.vertices:
        if isinstance(name, str) and (plain := appearance(name)) != name:
            known = plain if plain in draft.vertices else first.setdefault(plain, name)
            if known != name:
                alike[name] = known
    return alike


def _case_twins(draft: Draft) -> dict[Hashable, Hashable]:
    """For each name that differs only in case from an earlier one, that one."""
    first: dict[str, str] = {}
    names = (name for name in draft.vertices if isinstance(name, str) and not name.isdigit())
    keyed = ((name, appearance(name).lower()) for name in names)
    return {name: known for name, key in keyed if (known := first.setdefault(key, name)) != name}


def _merge(draft: Draft, first: dict[Hashable, Hashable]) -> None:
    if not first:
        return
    for name, known in first.items():
        draft.vertices[known] = draft.vertices.pop(name) | draft.vertices[known]
    draft.edges = [(first.get(u, u), first.get(v, v)) for u, v in draft.edges]
    name, known = next(iter(first.items()))
    more = f", and likewise {counted(len(first) - 1, 'other name')}" * (len(first) > 1)
    draft.notices.append(f"{quote(name)} was read as {quote(known)}{more}.")
