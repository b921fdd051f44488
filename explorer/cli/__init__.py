"""The doat command. Those that only solve or generate import neither Streamlit nor matplotlib."""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from types import FrameType

_INTERRUPTED = 130
_was_interrupted = False


def main(argv: Sequence[str] | None = None) -> int:
    """It imports the rest only once it is ready for Ctrl-C, as that takes a moment."""
    global _was_interrupted
    _was_interrupted = False
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        with suppress(ValueError):  # outside the main thread
            signal.signal(signal.SIGINT, _interrupt)
    try:
        from explorer.cli.console import run

        return run(sys.argv[1:] if argv is None else argv)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception:
        if _was_interrupted:  # a library that was stopped halfway may fail as it tidies up
            return _INTERRUPTED
        raise


def _interrupt(number: int, frame: FrameType | None) -> None:
    """An import may swallow a KeyboardInterrupt, or print it and go on."""
    global _was_interrupted
    _was_interrupted = True
    while frame:
        if frame.f_code.co_filename == "<frozen importlib._bootstrap>":
            os._exit(_INTERRUPTED)
        frame = frame.f_back
    raise KeyboardInterrupt
