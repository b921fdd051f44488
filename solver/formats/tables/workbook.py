"""The table in an xlsx workbook."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.numerals import PLAIN, TypedNumber, with_plain_digits
from solver.formats.rules.options import ReadOptions
from solver.formats.rules.vocabulary import (
    TOTAL_NAMES,
    end_columns,
    length_names,
    names_columns,
    words,
)
from solver.formats.rules.wording import quote, quote_all
from solver.formats.tables.cells import MOST_TITLE_LINES, PADDING, Table, is_comment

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


def read_workbook(data: bytes, wanted: str) -> dict[str, Table]:
    """The visible sheets by name, and a hidden one if it is `wanted`."""
    try:
        has_formulas = check_workbook(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which play no part
            unstored = _unstored_formulas(data, wanted) if has_formulas else set()
            return _read_sheets(data, wanted, unstored)
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise InputError(f"The workbook is damaged: {quote(str(error))}.") from None


def without_faults(table: Table, options: ReadOptions) -> Table:
    """A faulty cell counts as empty where nothing rests on it: in a title, a total or a remark."""
    from openpyxl.utils import get_column_letter

    faulty = [k for k, row in enumerate(table.rows) if Fault in map(type, row)]
    if not faulty:
        return table
    table = replace(table, rows=[list(row) for row in table.rows])  # others may read it otherwise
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
            raise _no_workbook([member.filename for member in members])
        # zipfile never unpacks more than a member's declared size.
        size = sum(member.file_size for member in members)
        limits.check_limit(size, limits.MAX_UNPACKED_BYTES, "bytes when unpacked")
        if any(ENTITY.search(archive.read(member)) for member in members):
            raise InputError("The workbook declares XML entities, which are never expanded.")
        sheets = (m for m in members if m.filename.startswith("xl/worksheets/"))
        return any(FORMULA.search(archive.read(sheet)) for sheet in sheets)


def _no_workbook(names: list[str]) -> InputError:
    if not {"mimetype", "[Content_Types].xml", "Index/Document.iwa"}.isdisjoint(names):
        return InputError(
            "This is an office document, but no xlsx workbook. Save its table as xlsx or CSV."
        )
    files = [name for name in names if not name.endswith("/") and not name.startswith("__MACOSX")]
    return InputError(
        f"This is a zip archive that holds {quote_all(files, 3) or 'nothing'}. Unzip it, and open "
        "the file with the table."
    )


def _rows(data: bytes, wanted: str, *, stored: bool) -> Iterator[tuple[str, int, Any]]:
    """Each row of each sheet, with the stored values or with the formulas."""
    import openpyxl

    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=stored, keep_links=False
    )
    cell_count = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible" and sheet.title.casefold() != wanted.casefold():
            continue
        yield sheet.title, 0, ()  # so that an empty one is counted too
        sheet.reset_dimensions()  # some programs state them wrongly
        for line, cells in enumerate(sheet.iter_rows(), 1):
            cell_count += len(cells) + 1
            limits.check_limit(line, MOST_ROWS, "rows in a sheet")
            limits.check_limit(cell_count, limits.MAX_VALUES, "cells")
            yield sheet.title, line, cells


def _unstored_formulas(data: bytes, wanted: str) -> set[Place]:
    """A program that only writes workbooks stores no value with a formula, or always 0."""
    empty, zero, are_computed = set(), set(), False
    both = zip(_rows(data, wanted, stored=False), _rows(data, wanted, stored=True), strict=True)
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


def _read_sheets(data: bytes, wanted: str, unstored: set[Place]) -> dict[str, Table]:
    sheets: dict[str, Table] = {}
    for sheet, line, cells in _rows(data, wanted, stored=True):
        row = [
            Fault(f"the error {cell.value}, which is no name and no length")
            if cell.data_type == "e"
            else UNSTORED
            if unstored and (sheet, line, column) in unstored
            else _as_text(cell.value)
            for column, cell in enumerate(cells)
        ]
        table = sheets.get(sheet) or sheets.setdefault(sheet, Table([], []))
        if any(row[1:]) or (any(row) and not is_comment(row[0])):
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
    return with_plain_digits(text)
