"""All that Python takes from Streamlit's undocumented parts. The page works on without each.

tests/browser/test_internals.py names what a new Streamlit has changed.
"""

from __future__ import annotations

import asyncio
import gc
import re
import socket
from contextlib import suppress
from functools import cache
from pathlib import Path

import streamlit as st

MOST_DEPARTED = 20
_CHANGED = ImportError, AttributeError, RuntimeError, TypeError
_visitors: list[str] = []  # the oldest first
_loop: asyncio.AbstractEventLoop | None = None  # the server's


def visitor_id() -> str | None:
    with suppress(*_CHANGED):
        from streamlit.runtime.scriptrunner import get_script_run_ctx

        if context := get_script_run_ctx():
            return context.session_id
    return None


def is_connected(visitor: str | None) -> bool:
    """True where we cannot tell."""
    with suppress(*_CHANGED):
        return visitor is None or st.runtime.get_instance().is_active_session(visitor)
    return True


def note_start() -> None:
    global _loop
    _loop = asyncio.get_running_loop()


def send_at_once() -> None:
    """Streamlit makes its socket so that a short answer waits 40 ms for more to send with it."""
    for each in gc.get_objects():
        if type(each) is socket.socket:
            with suppress(OSError):  # it is the event loop's own
                each.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)


def note_arrival() -> None:
    if _loop and (visitor := visitor_id()):
        _loop.call_soon_threadsafe(_make_room_for, visitor)


def _make_room_for(visitor: str) -> None:
    """Streamlit keeps 128 departed visitors in case they return, each with three open files."""
    departed = [each for each in _visitors if not is_connected(each)]
    _visitors.append(visitor)
    for each in departed[:-MOST_DEPARTED]:
        _visitors.remove(each)
        with suppress(*_CHANGED):
            st.runtime.get_instance().close_session(each)


def _static(pattern: str) -> list[Path]:
    return sorted((Path(st.__file__).parent / "static/static").glob(pattern))


def font_address() -> str | None:
    """Streamlit's own letters, so that the course looks like the other parts."""
    return next((f"static/media/{f.name}" for f in _static("media/SourceSansVF-Upright.*")), None)


@cache
def component_scripts() -> list[str]:
    """Those that Streamlit fetches only once it meets a component."""
    names = [script.name for script in _static("js/BidiComponent.*.js")]
    for name in names:  # which grow meanwhile
        for script in () if name.startswith("index.") else _static(f"js/{name}"):
            imported = re.findall(r'from"\./([\w.-]+)"', script.read_text("utf-8"))
            names += [each for each in imported if each not in names]
    return [f"static/js/{name}" for name in names]
