"""Tables for a spreadsheet program, in which text stays text."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterable

# Spreadsheets compute a cell that starts like this, also after spaces or in full-width signs.
_FORMULA = re.compile(r"[\t\r]|\s*+[=+\-@＝＋－＠]")
_HARMLESS = re.compile(r"-|[+-]\d++(?:[.,]\d++)?")  # Moodle's mark for no answer, and numbers


def as_text(cell: str) -> str:
    return f"'{cell}" if _FORMULA.match(cell) and not _HARMLESS.fullmatch(cell) else cell


def as_csv(rows: Iterable[Iterable[str]]) -> bytes:
    """With a byte order mark, without which Excel would not read it as UTF-8."""
    return codecs.BOM_UTF8 + as_plain_csv(map(as_text, row) for row in rows)


def as_plain_csv(rows: Iterable[Iterable[str]]) -> bytes:
    """Each cell as it is, for a program to read."""
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode("utf-8", "backslashreplace")
