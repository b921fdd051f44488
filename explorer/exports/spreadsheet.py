"""Tables for a spreadsheet program, in which text stays text."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterable

BLANKS = ("", "-")  # Moodle marks an empty cell with a dash

# Spreadsheets compute a cell that starts like this, also after spaces or in full-width signs.
_FORMULA = re.compile(r"[\t\r]|\s*+[=+\-@＝＋－＠]")
_HARMLESS = re.compile(r"-|[+-]\d++(?:[.,]\d++)?")  # Moodle's mark for no answer, and numbers
_AMOUNT = re.compile(r"(\d{1,9})(?:[.,٫](\d{1,9}))?")


def as_text(cell: str) -> str:
    return f"'{cell}" if _FORMULA.match(cell) and not _HARMLESS.fullmatch(cell) else cell


def as_amount(cell: str) -> float | None:
    """With any language's decimal mark."""
    found = _AMOUNT.fullmatch(cell.strip())
    return float(f"{found[1]}.{found[2] or 0}") if found else None


def amount(value: float) -> str:
    """With at most two decimals, as gradebooks keep them."""
    return f"{value:.2f}".rstrip("0").rstrip(".")


def as_csv(rows: Iterable[Iterable[str]], mark: bytes = codecs.BOM_UTF8) -> bytes:
    """Without the byte order `mark`, Excel would not read it as UTF-8."""
    text = io.StringIO()
    csv.writer(text).writerows(map(as_text, row) for row in rows)
    return mark + text.getvalue().encode("utf-8", "backslashreplace")
