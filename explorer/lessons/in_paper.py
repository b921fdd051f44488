"""What stands under a decision for a reader of the paper: its test, and the statement behind it."""

from __future__ import annotations

import re
from typing import NamedTuple

from explorer.text import Text, say

SUBSCRIPT = re.compile("_([A-Za-z]+)")  # Unicode lacks most of these letters


class InPaper(NamedTuple):
    formula: str  # such as "d_C(v₂, v₃) = 2". It holds none of the graph's names
    statement: Text
    names: str = ""  # such as "v₂ = B", for symbols that the picture does not show


def _statement(kind: str, number: int) -> Text:
    """Each kind is counted apart, as in the course."""
    return say("course-statement", kind=kind, number=str(number))


DEFINITION = {number: _statement("definition", number) for number in (1, 2)}
LEMMA = {number: _statement("lemma", number) for number in range(1, 12)}
THEOREM = {number: _statement("theorem", number) for number in (1, 2)}
