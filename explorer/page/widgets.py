"""Small helpers around Streamlit: users' text, and widgets that follow the session."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from typing import Any

import streamlit as st

from explorer.text import isolated, printable

# Escapes are not enough: Streamlit finds emoji, links and arrows after Markdown has removed them.
_ACTIVE = re.compile(r"[\\`*_$<>\[\]~@&#|]|:\S|--|www\.")
_QUOTED = re.compile(r"(?<!\w)'([^']{1,200}+)'")


def _with_names_apart(text: str) -> str:
    """Messages quote the names that they speak of."""
    return _QUOTED.sub(lambda name: f"'{isolated(name[1])}'", printable(text))


def plain(text: str) -> str:
    """Markdown that shows `text` as it is. Words that could act as markup become code."""

    def literal(match: re.Match[str]) -> str:
        word = match[0]
        if not _ACTIVE.search(word):
            return word
        fence = "`" * (1 + max(map(len, re.findall("`+", word)), default=0))
        # Streamlit rewrites this one prefix even in code.
        return f"{fence} {word.replace(':material/', ':material' + chr(0x2060) + '/')} {fence}"

    line = re.sub(r"\S+", literal, _with_names_apart(text).strip())
    return re.sub(r"^(\d*)([-+.)] )", r"\1\\\2", line)  # not the start of a list


def paragraph(text: str, look: str) -> None:
    """`look` is a class in page.css."""
    st.html(f'<p class="{look}" role="status">{html.escape(_with_names_apart(text))}</p>')


def bound(key: str, value: Any, on_change: Callable[[Any], None]) -> dict[str, Any]:
    """Arguments for a widget that shows `value`, and reports a new one before the page is drawn."""
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value

    def report() -> None:
        # Streamlit also calls this for a widget that has just been taken off the page.
        if st.session_state[key] != value:
            on_change(st.session_state[key])

    return {"key": key, "on_change": report}


def is_dark() -> bool:
    return st.context.theme.type == "dark"
