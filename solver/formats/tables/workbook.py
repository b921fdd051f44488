"""The table in an xlsx workbook."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.numerals import PLAIN, TypedNumber
from solver.formats.rules.options import ReadOptions, unreadable
from solver.formats.rules.vocabulary import (
    TOTAL_NAMES,
    end_columns,
    length_names,
    names_columns,
    words,
)
from solver.formats.rules.wording import quote
from solver.formats.tables.cells import MOST_TITLE_LINES, PADDING, Table, is_comment, trimmed

ZIP_SIGNATURE = b"PK\x03\x04"
MOST_ROWS = 1_048_576  # of a sheet in Excel
ENTITY = re.compile(rb"<\0?!\0?E\0?N\0?T\0?I\0?T\0?Y")  # in UTF-8 or UTF-16
BOOK = re.compile(r"xl/workbook\d*\.xml")
FORMULA = re.compile(rb"<(?:\w{1,20}:)?f[ >]")
ESCAPE = re.compile(r"_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")

Place = tuple[str, int, int]  # sheet, line and column


class Fault(str):
    """What a cell holds in place of a value."""

    __slots__ = ()


UNSTORED = Fault(
    "a formula with no stored value. Open the workbook in a spreadsheet program and save it again"
)


def read_workbook(data: bytes, options: ReadOptions) -> Table:
    """The first visible sheet with a header for edges, else the first that is not empty."""
    try:
        has_formulas = check_workbook(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which play no part
            sheets = _read_sheets(data, _unstored_formulas(data) if has_formulas else set())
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
    table = trimmed(_without_faults(sheets[name], options))
    if len(sheets) > 1:
        table.notices.append(f"Of the workbook's {len(sheets)} sheets, {quote(name)} was read.")
    return table


def _without_faults(table: Table, options: ReadOptions) -> Table:
    """A faulty cell counts as empty where nothing rests on it: in a title, a total or a remark."""
    from openpyxl.utils import get_column_letter

    faulty = [k for k, row in enumerate(table.rows) if Fault in map(type, row)]
    if not faulty:
        return table
    top = table.rows[:MOST_TITLE_LINES]
    first = next((k for k, row in enumerate(top) if sum(map(bool, row)) > 1), 0)
    first = next((k for k, row in enumerate(top) if names_columns(row)), first)
    header = table.rows[first] if names_columns(table.rows[first]) else []
    lengths = [] if options.unweighted else length_names(header)[:1]
    lengths = (
        [n for n in header if words(n) == words(options.weight or "")]
        if options.weight
        else lengths
    )
    ends = None if options.ends else end_columns(header)
    needed = {*(ends or range(len(header))), *map(header.index, lengths)}
    for k in faulty:
        row = table.rows[k]
        is_aside = k < first or words(next(filter(None, row))) in TOTAL_NAMES
        for column, cell in enumerate(row):
            if type(cell) is Fault:
                if not is_aside and (not header or column in needed or k == first):
                    place = f"{get_column_letter(column + 1)}{table.lines[k]}"
                    raise InputError(f"The cell {place} holds {cell}.")
                row[column] = ""
    return table.only([k for k, row in enumerate(table.rows) if any(row)])


def check_workbook(data: bytes) -> bool:
    """Refuses what is unsafe to open. Returns whether it has any formula."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        if not any(BOOK.fullmatch(m.filename) for m in members):
            raise unreadable("a zip archive or a document other than an xlsx workbook")
        # zipfile never unpacks more than a member's declared size.
        size = sum(member.file_size for member in members)
        limits.check_limit(size, limits.MAX_UNPACKED_BYTES, "bytes when unpacked")
        if any(ENTITY.search(archive.read(member)) for member in members):
            raise InputError("The workbook declares XML entities, which are never expanded.")
        sheets = (m for m in members if m.filename.startswith("xl/worksheets/"))
        return any(FORMULA.search(archive.read(sheet)) for sheet in sheets)


def _rows(data: bytes, *, stored: bool) -> Iterator[tuple[str, int, Any]]:
    """Each row of each visible sheet, with the stored values or with the formulas."""
    import openpyxl

    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=stored, keep_links=False
    )
    cell_count = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # some programs state them wrongly
        for line, cells in enumerate(sheet.iter_rows(), 1):
            cell_count += len(cells) + 1
            limits.check_limit(line, MOST_ROWS, "rows in a sheet")
            limits.check_limit(cell_count, limits.MAX_VALUES, "cells")
            yield sheet.title, line, cells


def _unstored_formulas(data: bytes) -> set[Place]:
    """A program that only writes workbooks stores no value with a formula, or always 0."""
    empty, zero, are_computed = set(), set(), False
    both = zip(_rows(data, stored=False), _rows(data, stored=True), strict=True)
    for (sheet, line, formulas), (_, _, values) in both:
        for column, (formula, cell) in enumerate(zip(formulas, values, strict=True)):
            if formula.data_type != "f":
                continue
            if cell.value is None and cell.data_type == "n":
                empty.add((sheet, line, column))
            elif cell.value == 0:
                zero.add((sheet, line, column))
            else:
                are_computed = True
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        books = (archive.read(name) for name in archive.namelist() if BOOK.fullmatch(name))
        awaits_computing = any(b'fullCalcOnLoad="1"' in book for book in books)
    return empty | zero if awaits_computing and not are_computed else empty


def _read_sheets(data: bytes, unstored: set[Place]) -> dict[str, Table]:
    sheets: dict[str, Table] = {}
    for sheet, line, cells in _rows(data, stored=True):
        row = [
            Fault(f"the error {cell.value}, which is no name and no length")
            if cell.data_type == "e"
            else UNSTORED
            if unstored and (sheet, line, column) in unstored
            else _as_text(cell.value)
            for column, cell in enumerate(cells)
        ]
        if any(row[1:]) or (any(row) and not is_comment(row[0])):
            table = sheets.get(sheet) or sheets.setdefault(sheet, Table([], []))
            table.rows.append(row)
            table.lines.append(line)
    return sheets


def _as_text(value: Any) -> str:
    if value is None:
        return ""
    text = str(value)
    if "_x" in text:  # how Excel writes a control character
        text = ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    text = text.replace("\r\n", "\n").replace("\r", "\n").strip(PADDING + "\n")
    if type(value) in (int, float) and PLAIN.fullmatch(text):
        return TypedNumber(text.removesuffix(".0"))
    return text
