"""What the names of columns and attributes mean, in any case and with any unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache


def _list(text: str) -> list[str]:
    return text.split()


LENGTH_WORDS = _list(  # in order of preference
    "weight length len dist distance cost weights lengths distances costs gewicht lange laenge "
    "entfernung strecke distanz kosten poids longueur cout peso distancia distanza lunghezza "
    "afstand lengte вес длина расстояние"
)
LENGTH_ABBREVIATIONS = _list("w wt km kilometres kilometers miles metres meters")
NOT_A_LENGTH = set(_list("max maximum limit font line stroke unit units type label"))
SOURCE_WORDS = _list("source from src origin start tail parent von quelle origen de откуда")
TARGET_WORDS = _list(
    "target to dst dest destination end head child tgt sink nach ziel destino vers куда"
)
NOT_AN_END = set(_list("date time year type port"))
LETTER_PAIRS = [("u", "v"), ("i", "j")]
NAME_WORDS = _list("name label id city town place station site point vertex node")
AXES = {
    **dict.fromkeys(_list("lat latitude breitengrad latitud"), "latitude"),
    **dict.fromkeys(_list("lon lng long longitude langengrad longitud"), "longitude"),
    **dict.fromkeys(_list("x easting"), "x"),
    **dict.fromkeys(_list("y northing"), "y"),
    "z": "z",
}
AXIS_FILLERS = set(_list("deg degrees dd decimal coord coordinate pos position geo m km in n e"))


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    """The words of a name, without a bracketed unit.

    >>> words("edgeLänge_2 (km)")
    ('edge', 'lange', '2')
    """
    name = unicodedata.normalize("NFKD", name[:200])
    name = re.sub(r"(?<=\w)\s*[(\[].*|[\u0300-\u036f]", "", name)
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    return tuple(re.findall(r"[^\W\d_]+|\d+", name.casefold()))


def length_names(names: Iterable[str]) -> list[str]:
    """Those of the names that stand for a length, the likeliest first."""
    ranks = {}
    for name in names:
        parts = words(name)
        known = [LENGTH_WORDS.index(word) for word in parts if word in LENGTH_WORDS]
        if known and NOT_A_LENGTH.isdisjoint(parts):
            ranks[name] = (min(known), len(parts))
        elif len(parts) == 1 and parts[0] in LENGTH_ABBREVIATIONS:
            ranks[name] = (len(LENGTH_WORDS), 1)
    return sorted(ranks, key=ranks.__getitem__)


@lru_cache(maxsize=4096)
def axis_of(name: str) -> str | None:
    """Which coordinate a name stands for: latitude, longitude, x, y, z or none."""
    parts = [word for word in words(name) if word not in AXIS_FILLERS]
    return AXES.get(parts[0]) if len(parts) == 1 else None


def coordinate_columns(names: Sequence[str]) -> dict[str, int]:
    """The columns of longitude and latitude, else of x and y, in that order."""
    axes = [axis_of(name) for name in names]
    for pair in (("longitude", "latitude"), ("x", "y")):
        if all(axis in axes for axis in pair):
            return {axis: axes.index(axis) for axis in pair}
    return {}


def end_columns(names: Sequence[str]) -> tuple[int, int] | None:
    """The two columns whose names say that they hold the ends of an edge."""
    lengths = set(length_names(names))
    column_of: dict[tuple[str, ...], int] = {}
    for column, name in enumerate(names):
        parts = words(name)
        about_place = len(parts) > 1 and any(word in AXES for word in parts)
        if parts and name not in lengths and NOT_AN_END.isdisjoint(parts) and not about_place:
            column_of.setdefault(parts, column)

    def best(vocabulary: list[str]) -> int | None:
        found = [
            (len(parts) > 1, vocabulary.index(word), "id" not in parts, column)
            for parts, column in column_of.items()
            for word in parts
            if word in vocabulary and len(parts) <= 3
        ]
        return min(found)[-1] if found else None

    source, target = best(SOURCE_WORDS), best(TARGET_WORDS)
    if source is not None and target is not None and source != target:
        return source, target
    if source is not None and "parent" in words(names[source]):
        child = best(["id", *NAME_WORDS]) if len(column_of) > 1 else None
        if child is not None and child != source:
            return source, child
    for parts, column in column_of.items():  # such as "node 1" and "node 2"
        for first, second in (("1", "2"), ("a", "b"), *LETTER_PAIRS):
            partner = column_of.get((*parts[:-1], second))
            named = len(parts) > 1 or (first, second) in LETTER_PAIRS
            if parts[-1] == first and partner is not None and named:
                return column, partner
    return None
