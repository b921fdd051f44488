"""Slips that Markdown forgives, by printing the marks or by dropping the text."""

from __future__ import annotations

import re
from collections.abc import Iterator
from difflib import get_close_matches
from itertools import groupby

from markdown_it.token import Token

from explorer.course.reader.manuscript import Manuscript
from explorer.course.reader.mistakes import Mistakes
from explorer.text import Text, say

# What is left in plain text of marks that did not work. A mark after a backslash is not among it.
_LEFT_OVER = {
    r"\$\$|\$[^$]*(\\[A-Za-z]{2}|[_^]\{)|\$[A-Za-z][_^]|\\(begin|end)\{": say("adapt-open-formula"),
    r"[<＜][!！] ?[-–—]": say("adapt-open-comment"),
    r"\*\*[^*]+\*\*": say("adapt-loose-bold"),
    r"\]\([^)]*\)": say("adapt-broken-link"),
    r"\[\^\w+\]|^\[![A-Za-z]+\]|^(:::|!!!) ?[a-z{]": say("adapt-foreign-markdown"),
    r"(?i)<(details|summary)\b|<\w+ [^>]*(hidden|display: ?none)": say("adapt-hiding-html"),
    r"^#{2,6}[^\s#]|^={3,}$": say("adapt-loose-heading"),
    r"^\|? *:?-+:? *(\| *:?-+:? *)+\|?$|^\| *:?-+:? *\|$": say("adapt-uneven-table"),
    r"\{ *#[\w-]+ *\}$": say("adapt-stray-id"),
}
_HTML = re.compile(r"</[a-z][a-z0-9]*>|<(img|hr|iframe|input)\b", re.IGNORECASE)
# A line is meant as a setting if its word is nearly the name, and the rest is such a value.
_VALUES = {
    "figure": r"(scene|picture|lesson|drill|goal|code) [\w./\\-]+( [\w-]+){0,2}|map|index|glossary",
    "paper": r"((Definition|Lemma|Theorem) \d+[,， ]*)+",
    "way": r"short|full|side( o\w+ #?[\w-]+)?",
    "view": r"[a-z0-9-]+",
    "formerly": r"[a-z0-9-]+(, *[a-z0-9-]+)*",
}
_SETTING = re.compile(r"([A-Za-z]+)( ?[:：=] *| )(.+)")


def find_slips(manuscript: Manuscript, mistakes: Mistakes) -> None:
    columns, opening = 0, None
    for token in manuscript.tokens:
        if token.type == "tr_open" and token.map:
            cells = _cells(manuscript.lines[token.map[0]])
            if opening and opening.type == "thead_open":
                columns = len(cells)
            elif any(cell.strip() for cell in cells[columns:]):
                mistakes.add(manuscript.spot_of(token), say("adapt-uneven-table"))
        elif token.type == "inline" and not (opening and opening.tag == "h2"):
            for row, text in _plain_texts(token):
                if slip := _slip(text, manuscript.lines[row]):
                    mistakes.add(manuscript.spot(row), slip)
                elif tag := _HTML.search(text):
                    mistakes.notice(manuscript.spot(row), say("adapt-html", tag=tag[0]))
        opening = token


def rows_of(inline: Token) -> Iterator[tuple[int, Token]]:
    """Each piece of a paragraph, with the row in which it begins."""
    row = inline.map[0] if inline.map else 0
    for token in inline.children or ():
        yield row, token
        if token.type != "text_special":  # which &#10; may have made
            row += token.type in ("softbreak", "hardbreak") or token.content.count("\n")


def _plain_texts(inline: Token) -> Iterator[tuple[int, str]]:
    """A mark after a backslash counts as a letter."""
    for is_text, run in groupby(rows_of(inline), lambda each: each[1].type.startswith("text")):
        if is_text:
            rows, tokens = zip(*run, strict=True)
            yield rows[0], "".join("x" if _is_escaped(each) else each.content for each in tokens)


def _is_escaped(token: Token) -> bool:
    return token.type == "text_special" and len(token.content) == 1


def _cells(line: str) -> list[str]:
    return re.split(r"(?<!\\)\|", line.lstrip("> \t").rstrip().removeprefix("|").removesuffix("|"))


def _slip(text: str, line: str) -> Text | None:
    if text == line.strip("> \t") and (meant := _meant_setting(text)):
        return say("adapt-misspelt-setting", line=meant)
    return next((why for marks, why in _LEFT_OVER.items() if re.search(marks, text)), None)


def _meant_setting(line: str) -> str | None:
    if not (found := _SETTING.fullmatch(line)):
        return None
    word, sign, value = found.groups()
    close = get_close_matches(word.lower(), _VALUES, 1, 0.65)
    if not close or not re.fullmatch(_VALUES[close[0]], value):
        return None
    # These two take any word, so a line of prose could look like them.
    if close[0] in ("view", "formerly") and (sign == " " or sorted(word) != sorted(close[0])):
        return None
    return None if close[0] == "way" and sign == " " else f"{close[0]}: {value}"
