"""A progress bar for a terminal, which appears once the work has taken a moment."""

from __future__ import annotations

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from tqdm import tqdm

from solver.events import Progress

_DELAY_SECONDS = 0.7


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Work that reports no share, such as reading a file, still shows the time running."""
    if not sys.stderr.isatty():
        yield None
        return
    finished, share = threading.Event(), 0.0

    def report(done: float) -> None:
        nonlocal share
        share = done

    def show() -> None:
        if finished.wait(_DELAY_SECONDS):
            return
        with tqdm(total=1, leave=False, bar_format="Working {elapsed}") as bar:
            while not finished.wait(0.1):
                if share:
                    bar.bar_format = "Working {elapsed} |{bar}| {percentage:3.0f}%"
                bar.n = share
                bar.refresh()

    painter = threading.Thread(target=show, daemon=True)
    painter.start()
    try:
        yield report
    finally:
        finished.set()
        painter.join()
