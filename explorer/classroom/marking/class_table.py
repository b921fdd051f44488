"""A class's answers as a course system or a form exports them. Every cell is kept as it is."""

from __future__ import annotations

import csv
import io
import re
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from itertools import islice
from typing import Any, NamedTuple

from explorer.text import Text, WordedError, say
from solver.errors import InputError
from solver.formats import check_workbook, decode_bytes

MAX_CELLS = 2_000_000
_SAMPLE = 2_000_000  # characters, with room for a pasted picture
_SEPARATORS = "\t;|,"  # of two that fit, the first is the less likely to be part of the text
_STATED_SEPARATOR = re.compile(r'"?sep=([^\r\n"])"?\r?\n')  # Excel's convention
_LINE = re.compile(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++")
_QUOTED = re.compile(r'"[^"]*+"')
_ANSWER = re.compile(r"build|(?i:doat[0-9]+-)")  # a quick sign of a link or a code


class Record(NamedTuple):
    cells: list[str]
    targets: Mapping[int, str] = {}  # of hyperlinks, by column. Their cells may show other words


def read_rows(data: bytes, encoding: str | None, notices: list[Text]) -> list[Record]:
    if data.startswith(b"PK\x03\x04"):
        rows = _workbook_rows(data, notices)
    else:
        decoded = decode_bytes(data, encoding)
        rows = _text_rows(decoded.text)
        notices += decoded.notices
    if not rows:
        raise WordedError(say("grade-table-empty"))
    return rows


def _within_limit(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    """Stops reading as soon as there are too many cells. Empty rows at the end are no rows."""
    width = last_filled = 0
    for number, cells in enumerate(rows, 1):
        if any(cells):
            width = max(width, len(cells))
            if number * width > MAX_CELLS:
                raise WordedError(say("grade-table-too-large", most=MAX_CELLS))
            yield from ([] for _ in range(last_filled + 1, number))
            yield cells
            last_filled = number


def _lines(text: str, start: int) -> Iterator[str]:
    return (line[0] for line in _LINE.finditer(text, start))


def _text_rows(text: str) -> list[Record]:
    if "\0" in text.rstrip("\0"):
        raise WordedError(say("grade-table-binary"))
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))  # a pasted picture is long
    if stated := _STATED_SEPARATOR.match(text):
        start, separator = stated.end(), stated[1]
    else:
        start, separator = 0, _separator(text)

    def rows() -> Iterator[list[str]]:
        reader, line = csv.reader(_lines(text, start), delimiter=separator, strict=True), 0
        try:
            for cells in reader:
                yield cells
                line = reader.line_num
        except csv.Error:
            first = line + 1 + bool(stated)
            raise WordedError(say("grade-table-open-quote", line=str(first))) from None

    for _ in _within_limit(rows()):  # so that too large a table is refused before any row is kept
        pass
    return [Record(cells) for cells in _within_limit(rows())]


def _separator(text: str) -> str:
    """Titles mislead the sniffer, so its sample starts just above the first answer."""
    sample = _QUOTED.sub(lambda cell: "build" if _ANSWER.search(cell[0]) else "x", text[:_SAMPLE])
    lines = [*islice(filter(str.strip, _lines(sample, 0)), 200)]
    above = next((k for k, line in enumerate(lines[1:]) if _ANSWER.search(line)), 0)
    rows = (re.sub(f"[^{_SEPARATORS}]+", "x", line) for line in lines[above : above + 10])
    sniffer = csv.Sniffer()
    sniffer.preferred = list(_SEPARATORS)
    try:
        return sniffer.sniff("\n".join(rows), _SEPARATORS).delimiter
    except csv.Error:  # there is one column, or a row was typed without its last cells
        return next((each for each in _SEPARATORS if each in "".join(lines[above:][:1])), "\t")


def _workbook_rows(data: bytes, notices: list[Text]) -> list[Record]:
    """Of the first visible sheet that holds an answer."""
    try:
        check_workbook(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles, which play no part
            sheets = _sheets(data)
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise WordedError(say("grade-table-damaged", cause=f"{error!s:.100}")) from None
    with_answers = (name for name, rows in sheets.items() if _ANSWER.search(str(rows)))
    name = next(with_answers, next(iter(sheets), ""))
    if len(sheets) > 1:
        notices.append(say("grade-sheet", sheets=len(sheets), name=name))
    return sheets.get(name, [])


def _sheets(data: bytes) -> dict[str, list[Record]]:
    import openpyxl

    def load(**options: bool) -> Any:
        return openpyxl.load_workbook(io.BytesIO(data), keep_links=False, **options)

    # The values come row by row, so that too large a sheet is refused before it is held whole.
    with closing(load(read_only=True, data_only=True)) as stored:
        visible = (sheet for sheet in stored.worksheets if sheet.sheet_state == "visible")
        sheets = {sheet.title: list(_within_limit(_stored_rows(sheet))) for sheet in visible}
    typed = load()
    return {name: _with_formulas_and_links(rows, typed[name]) for name, rows in sheets.items()}


def _stored_rows(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # they include cells that are empty but have a format
    for values in sheet.iter_rows(values_only=True):
        cells = ["" if value is None else str(value) for value in values]
        while cells and not cells[-1]:
            cells.pop()
        yield cells


def _with_formulas_and_links(table: list[list[str]], sheet: Any) -> list[Record]:
    """A formula without a stored value is kept as it was typed."""
    targets: dict[int, dict[int, str]] = {}
    # openpyxl's public ways through a sheet make a cell for each gap, up to the last format.
    for cell in sheet._cells.values():
        formula = str(cell.value) if cell.data_type == "f" else ""
        address = (cell.hyperlink.target or "") if cell.hyperlink else ""
        if not formula and not address:
            continue
        if location := cell.hyperlink and cell.hyperlink.location:  # Excel cuts an address at #
            address += f"#{location}"
        row, column = cell.row - 1, cell.column - 1
        if cell.row * cell.column > MAX_CELLS:
            raise WordedError(say("grade-table-too-large", most=MAX_CELLS))
        table += [[] for _ in range(len(table), cell.row)]
        table[row] += [""] * (cell.column - len(table[row]))
        table[row][column] = table[row][column] or formula or address
        targets.setdefault(row, {})[column] = f"{address} {formula}"
    return [Record(cells, targets.get(k, {})) for k, cells in enumerate(_within_limit(table))]
