"""Finds the `?build=` links in a student's text, and judges them. No address is ever opened."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import unquote

from explorer.practice.goals import GOALS
from explorer.text import ENGLISH, count, shortened
from explorer.text.unconverted import converted

COLUMNS = ("goal", "met", "why", "same_as")

_QUERY = re.compile(r"""(?:(?<=[?#])|(?<![\w&=-])(?=build=))[^\s?#"'<>]++""")
_FIELD = re.compile(r"(?:^|&)(build|values)=((?:[A-Za-z0-9-]|\.(?=[0-9]))*+)")
_ESCAPED_AMPERSAND = re.compile(r"&(?:amp;|#0*38;|#x26;)++")
_NEXT_LINK = re.compile(r"(?=https?://)")


class Link(NamedTuple):
    goal: str
    values: str  # as written, and empty in the link that sets the task


class Grade(NamedTuple):
    is_met: bool
    why: str


def find_links(text: str) -> list[Link]:
    """Also inside HTML, and inside the address of a mail filter."""
    text = _ESCAPED_AMPERSAND.sub("&", unquote(unquote(text)))
    queries = (dict(_FIELD.findall(query)) for query in _QUERY.findall(_NEXT_LINK.sub(" ", text)))
    return [
        Link(fields["build"].rstrip("-"), fields.get("values", "").rstrip("-"))
        for fields in queries
        if "build" in fields
    ]


def answers_in(cells: Iterable[str]) -> list[Link]:
    """Each link once. Exports repeat the task's link, and editors a shortened form of one."""
    links = list(dict.fromkeys(link for cell in cells for link in find_links(cell)))
    whole = [link for link in links if not _fault(link)]

    def is_start_of_another(link: Link) -> bool:
        return any(o.goal == link.goal and o.values.startswith(link.values) for o in whole)

    return [link for link in links if not (_fault(link) and is_start_of_another(link))]


def _fault(link: Link) -> str:
    if link.goal not in GOALS:
        return f"The link is torn or wrong: there is no goal {shortened(link.goal, 30)!r}."
    if not link.values:
        return "The link has no values: it is torn, or was copied before anything was built."
    template, values = GOALS[link.goal].template, link.values.split("-")
    if len(values) != len(template.start):
        found = count(len(values), "value")
        return f"The link is torn or altered: it has {found}, not {len(template.start)}."
    for value in values:
        if not (value.isdigit() and len(value) < 20 and int(value) in template.allowed):
            return (
                f"The link is altered: {shortened(value, 20)!r} is no whole number from "
                f"{template.allowed[0]} to {template.allowed[-1]}."
            )
    return ""


def _numbers(link: Link) -> tuple[int, ...]:
    return tuple(map(int, link.values.split("-")))


@lru_cache(maxsize=4096)
def judge(link: Link) -> Grade:
    if fault := _fault(link):
        return Grade(False, fault)
    built = GOALS[link.goal].template.build(_numbers(link))
    return Grade(built.verdict.is_met, ENGLISH.text(converted(built.verdict.text)))


class Grader:
    """Grades a class's rows in turn, and remembers who was first with each answer."""

    def __init__(self) -> None:
        self._first_row: dict[tuple[str, tuple[int, ...]], int] = {}

    def grade(self, row: int, cells: Sequence[str]) -> list[str]:
        """The cells under COLUMNS."""
        if not (links := answers_in(cells)):
            return ["", "no", "No link with ?build= was found in this row.", ""]
        grades, earlier = list(map(judge, links)), [self._earlier(row, link) for link in links]
        goals = [shortened(link.goal, 30) for link in links]
        met = sum(grade.is_met for grade in grades)
        if len(links) == 1:
            return [goals[0], "yes" if met else "no", grades[0].why, earlier[0]]
        reasons = (
            f"{goal}, {'yes' if grade.is_met else 'no'}: {grade.why}"
            for goal, grade in zip(goals, grades, strict=True)
        )
        return [
            "; ".join(goals),
            "yes" if met == len(links) else "no",
            f"{met} of {len(links)} met. {' '.join(reasons)}",
            "; ".join(f"{at} ({goal})" for goal, at in zip(goals, earlier, strict=True) if at),
        ]

    def _earlier(self, row: int, link: Link) -> str:
        if _fault(link):
            return ""
        first = self._first_row.setdefault((link.goal, _numbers(link)), row)
        return f"row {first}" if first < row else ""
