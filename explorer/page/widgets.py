"""Small helpers around Streamlit: users' text, and widgets that follow the session."""

from __future__ import annotations

import html
import re
import uuid
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import streamlit as st

from explorer.text import Catalogue, isolated, printable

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


def speak(catalogue: Catalogue) -> None:
    """Called once in each run. Widgets hold their values as words, so they begin anew."""
    if st.session_state.get("catalogue") != catalogue:
        st.session_state.update({"catalogue": catalogue, "bound": {}})


def visitors_catalogue() -> Catalogue:
    return st.session_state.catalogue


@dataclass
class _Bound:
    key: str
    value: Any  # the last one that the server has drawn or heard
    about: object
    start: dict[str, Any]


def bound(
    name: str, value: Any, /, on_change: Callable[[Any], None], about: object = None, **start: Any
) -> dict[str, Any]:
    """Arguments for a widget that shows `value`, and reports a new one before the page is drawn.

    The browser sends all its widgets' values with each click, and some may be out of date. So a
    widget gets a new key when the server changes its value, or what it is `about`.

    The value goes as the widget's default, or `start` does in its place. One in the session state
    is sent only once, and is lost if a second run overtakes the first.
    """
    start = start or {"value": value}
    widgets: dict[str, _Bound] = st.session_state.bound
    widget = widgets.get(name)
    is_drawn = widget and widget.key in st.session_state
    if not (widget and is_drawn and (st.session_state[widget.key], widget.about) == (value, about)):
        widget = widgets[name] = _Bound(f"{name}--{uuid.uuid4().hex[:8]}", value, about, start)

    def report() -> None:
        # Streamlit also calls this for a widget that has just been taken off the page.
        if widgets[name] is widget and st.session_state[widget.key] != widget.value:
            widget.value = st.session_state[widget.key]
            on_change(widget.value)

    return {"key": widget.key, "on_change": report, **widget.start}


def among(
    name: str,
    words: Mapping[Any, str],
    value: Any,
    on_change: Callable[[Any], None],
    about: object = None,
    *,
    as_pills: bool = False,
) -> dict[str, Any]:
    """Likewise, for a choice among the keys of `words`."""
    options = list(words)
    index = options.index(value) if value in words else None
    start = {"default": value} if as_pills else {"index": index}
    widget = bound(name, value, on_change, (about, *words.items()), **start)
    return {"options": options, "format_func": lambda option: words.get(option, option), **widget}


def is_dark() -> bool:
    return st.context.theme.type == "dark"
