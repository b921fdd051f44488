"""Small helpers around Streamlit: users' text, widgets that follow the session, and waiting."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from typing import Any, TypeVar

import streamlit as st

from explorer.page.worker import run_in_worker
from explorer.text import printable

Result = TypeVar("Result")

# Escapes are not enough: Streamlit finds emoji, links and arrows after Markdown has removed them.
_ACTIVE = re.compile(r"[\\`*_$<>\[\]~@&#|]|:\S|--|www\.")


def plain(text: str) -> str:
    """Markdown that shows `text` as it is. Words that could act as markup become code."""

    def literal(match: re.Match[str]) -> str:
        word = match[0]
        if not _ACTIVE.search(word):
            return word
        fence = "`" * (1 + max(map(len, re.findall("`+", word)), default=0))
        # Streamlit rewrites this one prefix even in code.
        return f"{fence} {word.replace(':material/', ':material' + chr(0x2060) + '/')} {fence}"

    line = re.sub(r"\S+", literal, printable(text).strip())
    return re.sub(r"^(\d*)([-+.)] )", r"\1\\\2", line)  # not the start of a list


def paragraph(text: str, look: str) -> None:
    """`look` is a class in page.css."""
    st.html(f'<p class="{look}" role="status">{html.escape(printable(text))}</p>')


def bound(key: str, value: Any, on_change: Callable[[Any], None]) -> dict[str, Any]:
    """Arguments for a widget that shows `value`, and reports a new one before the page is drawn."""
    if key not in st.session_state or st.session_state[key] != value:
        st.session_state[key] = value

    def report() -> None:
        # Streamlit also calls this for a widget that has just been taken off the page.
        if st.session_state[key] != value:
            on_change(st.session_state[key])

    return {"key": key, "on_change": report}


def wait_for(caption: str, job: Callable[..., Result], *arguments: Any) -> Result:
    """Run `job` in a worker process, behind a progress bar."""
    bar = st.empty()

    def show(share: float | None) -> None:
        waiting = share is None
        bar.progress(
            min(share or 0.0, 1.0), "Waiting for other visitors' work…" if waiting else caption
        )

    try:
        return run_in_worker(job, *arguments, progress=show)
    finally:
        bar.empty()


def is_dark() -> bool:
    return st.context.theme.type == "dark"
