"""The table in an xlsx workbook."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from typing import Any

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.numerals import PLAIN, TypedNumber
from solver.formats.rules.options import unreadable
from solver.formats.rules.vocabulary import end_columns
from solver.formats.rules.wording import quote
from solver.formats.tables.cells import (
    MOST_TITLE_LINES,
    PADDING,
    Table,
    is_comment,
    split_table,
    tidied,
)

ZIP_SIGNATURE = b"PK\x03\x04"
MOST_ROWS = 1_048_576  # of a sheet in Excel
ENTITY = re.compile(rb"<\0?!\0?E\0?N\0?T\0?I\0?T\0?Y")  # in UTF-8 or UTF-16


def read_workbook(data: bytes) -> Table:
    """The first visible sheet with a header for edges, else the first that is not empty."""
    try:
        _check_archive(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which play no part
            sheets = _read_sheets(data)
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise InputError(f"The workbook is damaged: {quote(str(error))}.") from None
    if not sheets:
        raise InputError("The workbook is empty.")
    with_edges = (
        name
        for name, table in sheets.items()
        if any(map(end_columns, table.rows[:MOST_TITLE_LINES]))
    )
    name = next(with_edges, next(iter(sheets)))
    table = tidied(sheets[name])
    if all(len(row) == 1 for row in table.rows):  # CSV that was opened with the wrong separator
        cell_on = dict(zip(table.lines, table.column(0), strict=True))
        table = split_table("\n".join(cell_on.get(k, "") for k in range(1, table.lines[-1] + 1)))
    if len(sheets) > 1:
        table.notices.append(f"Of the workbook's {len(sheets)} sheets, {quote(name)} was read.")
    return table


def _check_archive(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if not any(re.fullmatch(r"xl/workbook\d*\.xml", m.filename) for m in members):
            raise unreadable("a zip archive or a document other than an xlsx workbook")
        # zipfile never unpacks more than a member's declared size.
        size = sum(member.file_size for member in members)
        limits.check_limit(size, limits.MAX_UNPACKED_BYTES, "bytes when unpacked")
        if any(ENTITY.search(archive.read(member)) for member in members):
            raise InputError("The workbook declares XML entities, which are never expanded.")


def _read_sheets(data: bytes) -> dict[str, Table]:
    import openpyxl

    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False
    )
    sheets = {}
    cell_count = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # some programs state them wrongly
        table = Table([], [])
        for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
            cell_count += len(values) + 1
            limits.check_limit(line, MOST_ROWS, "rows in a sheet")
            limits.check_limit(cell_count, limits.MAX_VALUES, "cells")
            row = list(map(_as_text, values))
            if any(row[1:]) or (any(row) and not is_comment(row[0])):
                table.rows.append(row)
                table.lines.append(line)
        if table.rows:
            sheets[sheet.title] = table
    return sheets


def _as_text(value: Any) -> str:
    if value is None:
        return ""
    text = str(value).strip(PADDING + "\n")
    if type(value) in (int, float) and PLAIN.fullmatch(text):
        return TypedNumber(text.removesuffix(".0"))
    return text
