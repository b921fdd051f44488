"""A class's answers as a course system or a form exports them. Every cell is kept as it is."""

from __future__ import annotations

import csv
import io
import re
import warnings
from itertools import islice, takewhile
from typing import Any, NamedTuple

from solver.errors import InputError
from solver.formats import check_workbook, decode_bytes

MAX_CELLS = 2_000_000
MOST_TITLE_ROWS = 6
_SEPARATORS = ",;\t|"
_STATED_SEPARATOR = re.compile(r'"?sep=([^\r\n"])"?\r?\n')  # Excel's convention


class Record(NamedTuple):
    cells: list[str]
    targets: tuple[str, ...] = ()  # of hyperlinks, whose cells may show other words


def read_rows(data: bytes, encoding: str | None, notices: list[str]) -> list[Record]:
    if data.startswith(b"PK\x03\x04"):
        rows = _workbook_rows(data, notices)
    else:
        rows = _text_rows(decode_bytes(data, encoding, notices).removeprefix("\ufeff"))
    while rows and not any(rows[-1].cells):
        rows.pop()
    if not rows:
        raise InputError("The table is empty.")
    _check_size(len(rows) * max(len(row.cells) for row in rows))
    return rows


def _check_size(cells: int) -> None:
    if cells > MAX_CELLS:
        raise InputError(f"The table has more than {MAX_CELLS:,} cells, which is the limit.")


def _text_rows(text: str) -> list[Record]:
    if "\0" in text.rstrip("\0"):
        raise InputError("This is no table of text. Export the answers as CSV or xlsx.")
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))  # a pasted picture is long
    stated = _STATED_SEPARATOR.match(text)
    lines = io.StringIO(text[stated.end() :] if stated else text, newline="").readlines()
    separator = stated[1] if stated else max(_SEPARATORS, key=lambda s: _fit(lines, s))
    reader, rows, line = csv.reader(lines, delimiter=separator, strict=True), [], 0
    try:
        for cells in reader:
            rows.append(Record(cells))
            line = reader.line_num
    except csv.Error:
        raise InputError(
            f"In the row that starts at line {line + 1 + bool(stated)}, a cell opens with a "
            "quotation mark and does not end with one. Mend it, or export the answers as xlsx."
        ) from None
    return rows


def _fit(lines: list[str], separator: str) -> tuple[bool, int, int]:
    """The right separator cuts the header, and most rows into as many cells."""
    rows = [cells for cells in islice(csv.reader(lines, delimiter=separator), 200) if cells]
    widths = list(map(len, rows))
    # A title may stand above the header, but no answer does.
    top = [*takewhile(lambda cells: "build" not in "".join(cells), rows[:MOST_TITLE_ROWS])]
    cut = [width for width in widths[: max(1, len(top))] if width > 1]
    if not cut:  # then it had better cut nothing
        return False, widths.count(1), 1
    header = max(cut, key=widths.count)
    return True, round(10 * widths.count(header) / len(widths)), header


def _workbook_rows(data: bytes, notices: list[str]) -> list[Record]:
    """Of the first visible sheet that holds a link."""
    import openpyxl

    try:
        check_workbook(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles, which play no part
            typed, stored = (
                openpyxl.load_workbook(io.BytesIO(data), data_only=only) for only in (False, True)
            )
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise InputError(f"The workbook is damaged: {error!s:.100}.") from None
    sheets = {
        sheet.title: _sheet_rows(sheet, stored[sheet.title])
        for sheet in typed.worksheets
        if sheet.sheet_state == "visible"
    }
    with_links = (name for name, rows in sheets.items() if "build" in str(rows))
    name = next(with_links, next(iter(sheets), ""))
    if len(sheets) > 1:
        notices.append(f"Of the workbook's {len(sheets)} sheets, {name!r} was marked.")
    return sheets.get(name, [])


def _sheet_rows(typed: Any, stored: Any) -> list[Record]:
    _check_size(typed.max_row * typed.max_column)
    rows = []
    for cells in typed.iter_rows(min_row=1, min_col=1):
        values = (stored.cell(cell.row, cell.column).value for cell in cells)
        # A formula without a stored value is kept as it was typed.
        shown = [c.value if v is None else v for c, v in zip(cells, values, strict=True)]
        targets = [cell.hyperlink.target or "" for cell in cells if cell.hyperlink]
        targets += [str(cell.value) for cell in cells if cell.data_type == "f"]
        rows.append(
            Record(["" if value is None else str(value) for value in shown], tuple(targets))
        )
    return rows
