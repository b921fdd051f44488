"""Runs a command line on outputs that may be full, closed, or lack some of our signs."""

from __future__ import annotations

import codecs
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress

from explorer.cli.arguments import parse_arguments
from explorer.cli.files import notify
from explorer.text import WordedError
from solver.errors import InputError
from solver.graph import ShapeError

_PLAIN = {
    "→": "->", "–": "-", "−": "-", "…": "...", "≤": "<=", "≥": ">=", "×": "x", "°": " deg",
    "“": '"', "”": '"', "⁵": "^5", "³": "3",
}  # fmt: skip


def run(argv: Sequence[str]) -> int:
    _prepare_streams()
    try:
        try:
            arguments = parse_arguments(argv)
            return arguments.run(arguments) or 0
        finally:
            sys.stdout.flush()
    except BrokenPipeError:  # as with `| head`
        return 141
    except (InputError, OSError) as error:
        told = _explanation(error)
        lines = told.split("\n") if isinstance(error, WordedError) else [told]
        notify(f"doat: {line}" for line in lines)
        return 2
    finally:
        _close_failed_streams()


def _explanation(error: InputError | OSError) -> str:
    if isinstance(error, OSError):
        cause = f"{error.strerror or error}" + (f" ({error.filename})" if error.filename else "")
        return f"The output is not complete: {cause}."
    if isinstance(error, ShapeError) and not error.has_typo:
        remedy = "--largest-piece" if error.pieces > 1 else "--spanning-tree"
        return f"{error} To go on with its {remedy[2:].replace('-', ' ')}, add {remedy}."
    return str(error)


def _prepare_streams() -> None:
    """With one of them closed, notices are dropped, but a result that is printed is an error."""
    sys.stdout = sys.stdout or os.fdopen(os.open(os.devnull, os.O_RDONLY), "w", encoding="utf-8")
    sys.stderr = sys.stderr or os.fdopen(os.open(os.devnull, os.O_WRONLY), "w", encoding="utf-8")
    codecs.register_error("doat", _in_ascii)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="doat", line_buffering=True)


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """Letters of a name have no plain form, and are escaped so that nothing is lost."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    return _PLAIN.get(character) or ascii(character)[1:-1], error.start + 1


def _close_failed_streams() -> None:
    """Or Python would try once more at exit, and complain."""
    for stream in sys.stdout, sys.stderr:
        try:
            stream.flush()
        except OSError:
            with suppress(OSError):
                stream.close()
