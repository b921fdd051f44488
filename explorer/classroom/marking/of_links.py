"""Finds the `?build=` links in a student's text, and judges them. No address is ever opened."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import unquote

from explorer.course.drills.goals import GOALS
from explorer.text import Text, say, shortened

_QUERY = re.compile(r"""(?:(?<=[?#])|(?<![\w&=-])(?=build=))[^\s?#"'<>]++""")
_FIELD = re.compile(r"(?:^|&)(build|values)=((?:[A-Za-z0-9-]|\.(?=[0-9]))*+)")
_ESCAPED_AMPERSAND = re.compile(r"&(?:amp;|#0*38;|#x26;)++")
_NEXT_LINK = re.compile(r"(?=https?://)")

_TAG = re.compile(r"</?([A-Za-z][A-Za-z0-9:]*+)(\s[^<>]*+)?/?>")
_BREAKING_TAG = re.compile(r"(?i)p|br|hr|div|li|t[dhr]|h\d|pre|blockquote")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_WHOLE_ENTITY = re.compile(r"&#?\w{1,8};")


class GoalLink(NamedTuple):
    goal: str
    values: str  # as written, and empty in the link that sets the task


class Grade(NamedTuple):
    is_met: bool
    why: Text


def as_displayed(text: str) -> str:
    """What a browser shows of an editor's HTML, and after that the addresses in its tags."""
    attributes = [tag[2] for tag in _TAG.finditer(text) if tag[2]]
    shown = _TAG.sub(lambda tag: "\n" if _BREAKING_TAG.fullmatch(tag[1]) else "", text)
    whole = '\n"'.join([shown, *attributes])
    return _INVISIBLE.sub("", _WHOLE_ENTITY.sub(lambda found: html.unescape(found[0]), whole))


def find_links(text: str) -> list[GoalLink]:
    """Also inside HTML, and inside the address of a mail filter."""
    as_typed, displayed = _links_in(text), as_displayed(text)
    if displayed == text:
        return as_typed
    # A tag may stand in the middle of a link, or be all that parts a link from the next word.
    joined = _links_in(displayed)
    if set(joined) == set(as_typed) or _count_whole(joined) < _count_whole(as_typed):
        return as_typed
    return joined if len(_faulty(joined)) <= len(_faulty(as_typed)) else as_typed


def _links_in(text: str) -> list[GoalLink]:
    text = _ESCAPED_AMPERSAND.sub("&", unquote(unquote(text)))
    if "build=" not in text:
        return []
    queries = (dict(_FIELD.findall(query)) for query in _QUERY.findall(_NEXT_LINK.sub(" ", text)))
    return [
        GoalLink(fields["build"].rstrip("-"), fields.get("values", "").rstrip("-"))
        for fields in queries
        if "build" in fields
    ]


def _count_whole(links: list[GoalLink]) -> int:
    return len({link.goal for link in links if not fault_of(link)})


def _faulty(links: list[GoalLink]) -> list[GoalLink]:
    return [link for link in without_repeats(links) if fault_of(link)]


def without_repeats(found: Iterable[GoalLink]) -> list[GoalLink]:
    """Each link once. Exports repeat the task's link, and editors a shortened form of one."""
    links = list(dict.fromkeys(found))
    whole = [link for link in links if not fault_of(link)]

    def is_start_of_another(link: GoalLink) -> bool:
        return any(o.goal == link.goal and o.values.startswith(link.values) for o in whole)

    return [link for link in links if not (fault_of(link) and is_start_of_another(link))]


def fault_of(link: GoalLink) -> Text | None:
    if link.goal not in GOALS:
        return say("grade-link-unknown-goal", goal=shortened(link.goal, 30))
    if not link.values:
        return say("grade-link-without-values")
    template, values = GOALS[link.goal].template, link.values.split("-")
    if len(values) != len(template.start):
        return say("grade-link-torn", found=len(values), wanted=len(template.start))
    low, high = template.allowed[0], template.allowed[-1]
    for value in values:
        if not (value.isdigit() and len(value) < 20 and int(value) in template.allowed):
            return say("grade-link-altered", value=shortened(value, 20), low=low, high=high)
    return None


def numbers_of(link: GoalLink) -> tuple[int, ...]:
    """Of a link without a fault."""
    return tuple(map(int, link.values.split("-")))


@lru_cache(maxsize=4096)
def judge(link: GoalLink) -> Grade:
    if fault := fault_of(link):
        return Grade(False, fault)
    built = GOALS[link.goal].template.build(numbers_of(link))
    return Grade(built.verdict.is_met, built.verdict.text)
