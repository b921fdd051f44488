"""Why a graph is often in pieces: one vertex is spelled in two ways."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Hashable, Sequence

MOST_VERTICES = 20_000
LONGEST_NAME = 40
SHORTEST_WORD = 4  # in shorter ones, one letter makes another name


def near_names(pieces: Sequence[Sequence[Hashable]]) -> tuple[Hashable, Hashable] | None:
    """Two vertices of different pieces whose names differ in case, spacing, accents or one letter.

    >>> near_names([["Bonn", "Ulm"], ["Kiel", "Bnon"]])
    ('Bonn', 'Bnon')
    >>> near_names([["node A", "node B"], ["node C"]])
    """
    if sum(map(len, pieces)) > MOST_VERTICES:
        return None
    for spellings in (_plain_spelling, _with_a_letter_less):
        alike: dict[str, list[tuple[int, Hashable]]] = {}
        for number, piece in enumerate(pieces):
            for vertex in piece:
                for spelling in spellings(str(vertex)):
                    alike.setdefault(spelling, []).append((number, vertex))
        groups = [group for group in alike.values() if len(group) > 1]
        # Where names within one piece are as close, closeness means nothing.
        if all(len(dict(group)) == len(group) for group in groups) and groups:
            return groups[0][0][1], groups[0][1][1]
    return None


def _plain_spelling(name: str) -> list[str]:
    """'07', '7.0' and '7' are alike, and so are 'St. Gallen' and 'st gallen'."""
    name = unicodedata.normalize("NFKD", name[:200]).casefold().strip()
    if number := re.fullmatch(r"0*?(0|[1-9][0-9]*+)(?:\.0*+)?", name):
        return [number[1]]
    is_number = not any(map(str.isalpha, name))
    return [name if is_number else re.sub(r"[\W_]", "", name)]


def _with_a_letter_less(name: str) -> list[str]:
    (plain,) = _plain_spelling(name)
    if len(plain) > LONGEST_NAME or sum(map(str.isalpha, plain)) < SHORTEST_WORD - 1:
        return []
    is_numbered = re.search(r"(?:\W|_|[a-z](?=[A-Z]))[^\W\d]\Z", name)  # such as Town A or nodeB
    if is_numbered or sum(map(str.isalpha, plain)) < SHORTEST_WORD:
        return [plain]
    shorter = (plain[:k] + plain[k + 1 :] for k in range(len(plain)) if plain[k].isalpha())
    return list(dict.fromkeys([plain, *shorter]))
