"""The calls that a literal may hold: those that hand their arguments on unchanged."""

from __future__ import annotations

import re

LIST_WRAPPERS = re.compile(
    r"""as(?:any)?array|array|matrix|tensor|list|tuple|(?:frozen)?set|deque|(?:default|Ordered)?[dD]ict
    | dict_items|DataFrame|(?:Multi)?(?:Di)?Graph|\w*View|add_(?:weighted_)?edges_from
    | from_(?:edgelist|dict_of_(?:dict|list)s|numpy_array)|(?:Array)?List|Array|vec!?""",
    re.VERBOSE,
)
WHOLE_NUMBERS = re.compile(r"u?int(?:[0-9]{1,2}|_|p)?|Integer")
SCALARS = re.compile(r"float(?:[0-9]{2,3}|_)?|double|Decimal|Fraction|str_?|array|tensor")
ROW_MAKERS = re.compile(r"make_(?:pair|tuple)|asList|of|listOf|array|c|edge|[A-Z]\w*")
ARITHMETIC = re.compile(r"(?i)max|min|pow(?:er)?|sum|plus|times|mod|hypot|range|rational|fraction")


def _name(callee: str) -> str:
    """Without its module, its types and 'new'."""
    return re.split(r"[.: ]", re.sub(r"[<\[].*", "", callee))[-1]


def wraps_a_list(callee: str) -> bool:
    return bool(LIST_WRAPPERS.fullmatch(_name(callee)))


def wraps(callee: str, value: str) -> bool:
    """int(2.7) would compute."""
    if WHOLE_NUMBERS.fullmatch(_name(callee)):
        return value.lstrip("-").isdigit()
    return bool(SCALARS.fullmatch(_name(callee)))


def makes_a_row(callee: str) -> bool:
    """A constructor of several values, such as Edge(1, 2, 3) or make_pair(1, 2)."""
    name = _name(callee)
    return bool(ROW_MAKERS.fullmatch(name)) and not ARITHMETIC.fullmatch(name)
