"""Keeps the user's matplotlibrc out of our pictures, and our settings out of theirs."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager

import matplotlib.style

_OURS = {
    "svg.fonttype": "none",  # text as text
    "svg.hashsalt": "doat",  # the same ids each time
    "pdf.fonttype": 42,  # TrueType, since publishers refuse Type 3
}
# matplotlib's settings and its text layout are global, and each visitor has a thread.
_one_at_a_time = threading.RLock()


@contextmanager
def own_settings() -> Iterator[None]:
    """Make and save figures inside this. It also works as a decorator."""
    with _one_at_a_time, matplotlib.style.context(["default", _OURS]):
        yield
