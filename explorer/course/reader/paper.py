"""The paper's numbered statements.

We count definitions, lemmas and theorems apart. The paper's LIPIcs version counts them together.
"""

from __future__ import annotations

from explorer.text import Text, say

NUMBERS = (
    "Definition 1",
    *(f"Lemma {k}" for k in range(1, 6)),
    "Theorem 1",
    *(f"Lemma {k}" for k in range(6, 9)),
    "Definition 2",
    *(f"Lemma {k}" for k in range(9, 12)),
    "Theorem 2",
)


def counted_apart(number: str) -> Text:
    kind, count = number.lower().split()
    return say("course-statement", kind=kind, number=count)


def counted_together(number: str) -> Text:
    kind, _ = number.lower().split()
    return say("course-statement", kind=kind, number=str(NUMBERS.index(number) + 1))
