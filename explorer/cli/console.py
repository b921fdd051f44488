"""Output for a console or a file whose encoding lacks some of our signs."""

from __future__ import annotations

import codecs
import io
import sys

_PLAIN = {
    "→": "->", "–": "-", "−": "-", "…": "...", "≤": "<=", "≥": ">=", "×": "x", "°": " deg",
    "“": '"', "”": '"', "⁵": "^5", "³": "3",
}  # fmt: skip


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """Letters of a name have no plain form, and are escaped so that nothing is lost."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    return _PLAIN.get(character) or ascii(character)[1:-1], error.start + 1


def spell_out_missing_signs() -> None:
    codecs.register_error("doat", _in_ascii)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="doat")
