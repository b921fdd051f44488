"""What the names of columns and attributes mean, in any case and with any unit."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from itertools import combinations, product

from solver.formats.rules.numerals import is_number

Words = tuple[str, ...]


def _list(text: str) -> list[str]:
    return text.split()


LENGTH_WORDS = _list(  # in order of preference
    "weight length len dist distance cost weights lengths distances costs gewicht lange laenge "
    "entfernung strecke distanz kosten poids longueur cout peso distancia distanza lunghezza "
    "afstand lengte вес длина расстояние 权重 权值 长度 距离 里程 權重 長度 距離 重み 長さ"
)
LENGTH_ABBREVIATIONS = _list("w wt km kilometres kilometers miles metres meters")
VALUE_NAMES = {("value",), ("values",)}  # lengths, where a table of edges has no others
ROW_NUMBER_NAMES = {(), ("id",), ("no",), ("nr",), ("index",), ("edge",), ("edge", "id"), ("row",)}
ROW_NUMBER_NAMES |= {("unnamed", "0")}  # from pandas
NOT_A_LENGTH = set(_list("max maximum limit font line stroke unit units type label"))
LENGTH_FILLERS = {*LENGTH_ABBREVIATIONS, *_list("edge link branch arc total in m mi")}
UNITS = _list(  # in order of preference
    "km kms kilometres kilometers kilometre kilometer m metres meters metre meter mi miles mile ft "
    "feet yd yards nmi minutes minuten minutos minuti mins min seconds sekunden secs sec s ms "
    "hours stunden hrs hr h days weeks μs ns myr cm mm inches μm nm"
)
DOUBTFUL_UNITS = set(_list("min sec s hours hrs hr h days weeks"))  # as in 'v_min' and 'sick days'
BRACKETED_UNITS = {"in": "inches", "å": "nm", "us": "μs", "d": "days", "nautical miles": "nmi"}
TRAVEL_WORDS = set(
    _list("travel trip journey walk walking drive driving ride run running flight transit")
)
DURATION_WORDS = set(_list("duration latency rtt mileage dauer fahrzeit duree duracion"))
NEVER_A_LENGTH = set(
    _list(
        "born birth died death year date age order sort id index code zip phone diameter width "
        "elevation altitude speed suid fid objectid osmid key"
    )
)
NOT_ALONG_AN_EDGE = {  # whatever its unit
    *NOT_A_LENGTH,
    *NEVER_A_LENGTH,
    *_list(
        "diam dia dn radius bore size gauge thickness height elev alt depth level head invert sag "
        "clearance roughness area sq x y z position easting northing offset chainage cumulative "
        "flow capacity ohm per population price revenue budget start end departure arrival wait "
        "waiting dwell headway frequency durchmesser breite hohe tiefe"
    ),
}
LIST_WORDS = set(
    _list(
        "neighbours neighbors children successors predecessors targets connections links "
        "dependencies adjacency nachbarn kinder voisins vecinos"
    )
)
ONE_NEIGHBOUR_WORDS = set(_list("neighbour neighbor child left right links rechts"))
NEIGHBOUR_WORDS = {*LIST_WORDS, *ONE_NEIGHBOUR_WORDS, *_list("adjacent adj connected depends")}
END_WORDS = [  # the two that belong together, in order of preference
    tuple(pair.split("/"))
    for pair in _list(
        "source/target from/to src/dst src/dest src/tgt source/destination source/dest "
        "origin/destination origin/dest start/end tail/head parent/child source/sink von/nach "
        "quelle/ziel start/ziel origen/destino de/vers откуда/куда 起点/终点 起點/終點 "
        "始点/終点 源/目标"
    )
]
SOURCE_WORDS, TARGET_WORDS = map(set, zip(*END_WORDS, strict=True))
# Less sure than END_WORDS: they tell which columns are the ends, but not that a row is a header.
DIRECTION_WORDS = {*SOURCE_WORDS, *TARGET_WORDS} | set(
    _list(
        "sending receiving sender receiver recipient begin beginning starting ending upstream "
        "downstream up down inlet outlet departure arrival first second previous prev next "
        "following preceding predecessor successor ancestor descendant caller callee fed feeds "
        "upper lower initial final anfang ende"
    )
)
NOT_AN_END = set(_list("date time year type port"))
COUNT_WORDS = set(_list("size count height"))  # small numbers that fit ids by chance
KIND_WORDS = set(_list("type kind class category interaction relation relationship line group"))
LETTER_PAIRS = [("u", "v"), ("i", "j")]
NAME_WORDS = _list("name label id city town place station site point vertex node")
NUMBERED_ENDS = {*NAME_WORDS, "bus", "end"} - {"name", "label", "id"}
TOTAL_NAMES = {("total",), ("totals",), ("sum",), ("grand", "total")}
NO_PARENT = {*_list(r"-1 -1.0 null none nil na nan n/a #n/a <na> \n - – —"), ""}  # in lower case
AXES = {
    **dict.fromkeys(_list("lat latitude breitengrad latitud"), "latitude"),
    **dict.fromkeys(_list("lon lng long longitude langengrad longitud"), "longitude"),
    **dict.fromkeys(_list("x easting"), "x"),
    **dict.fromkeys(_list("y northing"), "y"),
    "z": "z",
}
MOST_CANDIDATES = 20  # columns for one end of an edge
AXIS_FILLERS = set(_list("deg degrees dd decimal coord coordinate pos position geo m km in n e"))


@lru_cache(maxsize=4096)
def words(name: str) -> Words:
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
            # 'Distance' is likelier than 'Weight class'.
            qualified = sum(word not in LENGTH_FILLERS for word in parts) > 1
            ranks[name] = (qualified, min(known), len(parts))
        elif len(parts) == 1 and parts[0] in LENGTH_ABBREVIATIONS:
            ranks[name] = (True, len(LENGTH_WORDS), 1)
    return sorted(ranks, key=ranks.__getitem__)


def measure_names(names: Iterable[str]) -> list[str]:
    """Those that are lengths only by their unit of length or time, the likeliest first.

    >>> measure_names(["Travel time", "Diameter (mm)", "span_m", "km/h", "Born", "Walk [min]"])
    ['span_m', 'Walk [min]', 'Travel time']
    """
    ranks = {name: _measure_rank(name) for name in names if not length_names([name])}
    return sorted((name for name in ranks if ranks[name] >= 0), key=ranks.__getitem__)


def _measure_rank(name: str) -> int:
    """Negative if it is no measure."""
    parts = words(name)
    if not NOT_ALONG_AN_EDGE.isdisjoint(parts):
        return -1
    travels = not TRAVEL_WORDS.isdisjoint(parts)
    is_time = travels or "time" in parts or not DURATION_WORDS.isdisjoint(parts)
    units = [word for word in parts if word in UNITS]
    if bracket := re.search(r"[(\[](?:in (?=\w))? *+(.{0,20}?)\.? *+[)\]]$", name[-30:].casefold()):
        unit = BRACKETED_UNITS.get(bracket[1], bracket[1])
        units = [unit] if unit in UNITS else units
    elif "/" in name or any(map(str.isdigit, parts)) or not DOUBTFUL_UNITS.isdisjoint(units):
        units = units if is_time or (len(parts) == 1 and len(parts[0]) > 1) else []
    elif units == ["m"] and parts[-1] != "m":
        units = []
    if len(units) == 1:
        return UNITS.index(units[0])
    is_named = ("time" in parts and (travels or "year" in name[-9:])) or parts == ("span",)
    return len(UNITS) if is_named or not DURATION_WORDS.isdisjoint(parts) else -1


def neighbour_columns(names: Sequence[str]) -> list[int]:
    """Such as 'Neighbours', or 'left' and 'right', if another column is left for the vertex."""
    lengths = {*length_names(names[:MOST_CANDIDATES]), *measure_names(names[:MOST_CANDIDATES])}
    others = [k for k, name in enumerate(names[:MOST_CANDIDATES]) if name not in lengths]
    named = [k for k in others if not NEIGHBOUR_WORDS.isdisjoint(words(names[k])[:3])]
    singles = [k for k in named if not ONE_NEIGHBOUR_WORDS.isdisjoint(words(names[k]))]
    columns = singles if len(singles) > 1 else named[:1]
    return columns if len(columns) < len(others) else []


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


def names_columns(row: Sequence[str]) -> bool:
    """Whether the row has the names of an edge's ends or of coordinates, and no number."""
    return not any(map(is_number, row)) and bool(end_columns(row) or coordinate_columns(row))


def end_columns(names: Sequence[str]) -> tuple[int, int] | None:
    """The two columns whose names say that they hold the ends of an edge."""
    return next(iter(end_column_candidates(names)), None)


def end_column_candidates(names: Sequence[str]) -> list[tuple[int, int]]:
    """Every pair of columns that could hold the ends, the likeliest first."""
    lengths = set(length_names(names))
    column_of: dict[Words, int] = {}
    for column, name in enumerate(names):
        parts = words(name)
        about_place = len(parts) > 1 and any(word in AXES for word in parts)
        if parts and name not in lengths and NOT_AN_END.isdisjoint(parts) and not about_place:
            column_of.setdefault(parts, column)

    def having(vocabulary: Iterable[str]) -> list[Words]:
        wanted = set(vocabulary)
        found = [parts for parts in column_of if len(parts) <= 3 and wanted.intersection(parts)]
        return sorted(found, key=len)[:MOST_CANDIDATES]

    pairs = [(s, t) for s, t in product(having(SOURCE_WORDS), having(TARGET_WORDS)) if s != t]
    pairs.sort(key=_unlikeliness)
    if not pairs:  # each row is a vertex, and names its parent
        children = sorted(having(NAME_WORDS), key=lambda parts: (len(parts), "id" not in parts))
        pairs = [(p, c) for p in having(["parent"])[:1] for c in children if "parent" not in c][:1]
    # Beside coordinates, 'address 1' and 'address 2' are about a point.
    has_points = bool(coordinate_columns(names))
    pairs += [
        (first, second)
        for first, second in _numbered_pairs(column_of)
        if not has_points or first[0] in ("u", "i", "node", "vertex")
    ]
    return [(column_of[source], column_of[target]) for source, target in pairs]


def paired_columns(names: Sequence[str]) -> list[tuple[int, int]]:
    """Those whose names differ only in a direction, as 'Stop' and 'Next stop' do."""
    lengths, subjects = set(length_names(names)), defaultdict(list)
    for column, name in enumerate(names[:MOST_CANDIDATES]):
        parts = words(name)
        if parts and name not in lengths and NOT_AN_END.isdisjoint(parts):
            subjects[frozenset(parts) - DIRECTION_WORDS].append(column)
    pairs = (pair for columns in subjects.values() for pair in combinations(columns, 2))
    return [(a, b) for a, b in pairs if words(names[a]) != words(names[b])]


def _unlikeliness(pair: tuple[Words, Words]) -> tuple[int, ...]:
    """'From' goes with 'To' rather than 'Source' does, and 'from city' with 'to city'."""
    source, target = pair
    partners = (k for k, (s, t) in enumerate(END_WORDS) if s in source and t in target)
    rank = next(partners, len(END_WORDS))
    rest = set(source) - SOURCE_WORDS
    return (
        rest != set(target) - TARGET_WORDS,
        rank == len(END_WORDS),
        bool(rest),
        "id" not in rest,
        rest.isdisjoint(NAME_WORDS),
        rank,
    )


def _numbered_pairs(names: Collection[Words]) -> list[tuple[Words, Words]]:
    """Such as 'node 1' and 'node 2', or 'u' and 'v'. Ids and names come before other things."""
    pairs = [
        (parts, partner)
        for parts in names
        for first, second in (("1", "2"), ("a", "b"), *LETTER_PAIRS)
        if parts[-1] == first
        and parts[0].isalpha()
        and (partner := (*parts[:-1], second)) in names
        and (len(parts) > 1 or (first, second) in LETTER_PAIRS)
    ]
    if not pairs:  # such as 'bus0' and 'bus1'
        counted_from_0 = (parts for parts in names if parts[-1] == "0" and parts[0].isalpha())
        pairs = [(p, (*p[:-1], "1")) for p in counted_from_0 if (*p[:-1], "1") in names]
        pairs = [pair for pair in pairs if not NUMBERED_ENDS.isdisjoint(pair[0])]
    return sorted(pairs, key=lambda pair: len(pair[0]) > 1 and set(pair[0]).isdisjoint(NAME_WORDS))
