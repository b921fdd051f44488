"""A file's content once it is unpacked and decoded, ready to be read in one way or several."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePath

from solver.errors import InputError
from solver.formats.decoding import decode, unpack
from solver.formats.detection import detect_format
from solver.formats.graphs.node_link import draft_of_document, load_json
from solver.formats.literals import read_literal, table_of_records
from solver.formats.registry import FORMATS, TABLE, Format, format_named
from solver.formats.rules import limits
from solver.formats.rules.assembly import TABLES_OF_EDGES
from solver.formats.rules.draft import Draft
from solver.formats.rules.numerals import with_plain_digits
from solver.formats.rules.options import TABLE_OPTIONS, ReadOptions, check_options
from solver.formats.rules.wording import error_at, quote
from solver.formats.tables.adjacency import read_marked_lists
from solver.formats.tables.cells import Table, trimmed
from solver.formats.tables.guesses.in_order import propose
from solver.formats.tables.guesses.leftovers import refuse_code
from solver.formats.tables.guesses.proposal import Proposal, Standing
from solver.formats.tables.guesses.sheets import guess_sheet
from solver.formats.tables.readers import read_table
from solver.formats.tables.reading import Reading
from solver.formats.tables.workbook import ZIP_SIGNATURE, read_workbook, without_faults

SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass(frozen=True)
class Content:
    body: str | bytes  # bytes are a workbook
    format: Format
    options: ReadOptions
    title: str
    notices: list[str]

    @staticmethod
    def of(data: bytes | str, name: str, options: ReadOptions) -> Content:
        check_options(options)
        limits.check_limit(len(data), limits.MAX_BYTES, "bytes")
        chosen = format_named(options.format)
        if options.format and not chosen:
            raise InputError(
                f"There is no format {quote(options.format)}. --format takes {', '.join(FORMATS)}."
            )
        file = PurePath(name.removesuffix(".gz"))
        title = SURROGATE.sub("?", file.stem)
        if not isinstance(data, str):
            data = unpack(bytes(data))
            if data.startswith(ZIP_SIGNATURE):
                if chosen and not chosen.is_table:
                    raise InputError(
                        f"This is a workbook, or a zip archive that must be unzipped first, and "
                        f"not {chosen.description}."
                    )
                return Content(data, chosen or TABLE, options, title, [])
        if options.sheet is not None:
            raise InputError("--sheet is for xlsx workbooks, and this is none.")
        notices: list[str] = []
        text = decode(data, options.encoding, notices)
        if not text.isascii() and (half := SURROGATE.search(text)):
            raise error_at(text, half.start(), f"{half[0]!a} is only half a character.")
        format = chosen or detect_format(text, file.suffix[1:].lower())
        return Content(text, format, options, title, notices)

    def draft(self, proposal: Proposal, *, is_trial: bool) -> Draft:
        """Read as the proposal's options say, which guesses the rest and keeps it there.

        A trial must account for the whole text, even in a format that was named.
        """
        options = proposal.options
        format = format_named(options.format) or self.format
        strict = is_trial or not format_named(options.format)
        found = self.source(proposal, format, strict=strict)
        if not isinstance(found, Draft):
            shape = format.name if format.is_table else TABLE.name
            table = propose(proposal, found, shape, strict=strict)
            found = read_table(table, proposal.reading, options.decimal)
        elif given := [name for name in ("ends", "root") if getattr(options, name) is not None]:
            raise InputError(f"--{given[0]} is for tables of edges, and this text is none.")
        found.format = found.format or format.name
        found.notices[:0] = self.notices
        if len(proposal.sheets) > 1 and self.options.sheet is None:
            sheet, count = quote(proposal.reading.sheet), len(proposal.sheets)
            found.notices.insert(0, f"Of the workbook's {count} sheets, {sheet} was read.")
        if not found.attributes.get("name"):
            found.attributes["name"] = self.title
        what = (format_named(found.format) or TABLE).heading
        found.notices += [
            f"--{name} has no effect on this file, which was read as: {what}."
            for name in self._without_effect(proposal.reading, format, found)
            if getattr(self.options, name) is not None
        ]
        return found

    def _without_effect(self, reading: Reading, format: Format, draft: Draft) -> list[str]:
        """Each is told and not refused, since one command may read files of several formats."""
        has_effect = {
            "format": not format.is_table or format is TABLE or draft.format == format.name,
            "encoding": isinstance(self.body, str),
            "separator": bool(reading.separator),
            "header": reading.shape != "table",
            "ends": bool(reading.ends),
            "root": reading.shape not in ("matrix", "points"),
            "case": draft.format in TABLES_OF_EDGES,
            "comments": bool(reading.separator),
        }
        return [name for name in has_effect if not has_effect[name]]

    def source(self, proposal: Proposal, format: Format, *, strict: bool) -> str | Table | Draft:
        """Text to be cut into cells, ready cells, or the Draft of a notation that is no table."""
        if isinstance(self.body, bytes):
            return self._sheet(proposal)
        options, text = proposal.options, self.body
        if format.read:
            if format.name == "newick":  # a table may begin with a bracket
                proposal.also(Standing.FALLBACK, format=TABLE.name)
            return _read_format(text, format, options)
        text = with_plain_digits(text)
        if options.separator or options.tidy == "no":
            return text
        chosen = _only_lines(text, options.line_range) if options.lines else text
        try:
            lists = read_marked_lists(
                chosen, expected=format.name == "adjlist", has_header=options.header == "yes"
            )
            found = lists or read_literal(chosen)
            if strict and not found:
                refuse_code(chosen)
        except limits.OverLimit:
            raise
        except InputError:
            proposal.also(Standing.FALLBACK, tidy="no")  # names may look like code
            raise
        if found:
            proposal.also(Standing.FALLBACK, tidy="no")
        if lists:
            proposal.decide(shape="adjlist")
            proposal.also(Standing.REMEDY, header="yes")
        return found or text

    @cached_property
    def _sheets(self) -> dict[str, Table]:
        assert isinstance(self.body, bytes)
        return read_workbook(self.body, str(self.options.sheet or ""))

    def _sheet(self, proposal: Proposal) -> str | Table:
        name = guess_sheet(proposal, self._sheets)
        proposal.decide(sheet=name)
        table = trimmed(without_faults(self._sheets[name], proposal.options))
        if any(len(row) > 1 for row in table.rows):
            return table
        cell_on = dict(zip(table.lines, table.column(0), strict=True))  # CSV in one column
        return "\n".join(cell_on.get(line, "") for line in range(1, table.lines[-1] + 1))


def _read_format(text: str, format: Format, options: ReadOptions) -> Table | Draft:
    assert format.read
    given = [name for name in TABLE_OPTIONS if getattr(options, name) is not None]
    if format.name == "json":
        if not format.matches(text.lstrip()) and (literal := read_literal(text)):
            return literal
        document = load_json(text)
        if records := table_of_records(document, text, is_asked_for=bool(given)):
            return records
    if given:
        raise InputError(f"--{given[0]} is for tables, and this is {format.description}.")
    return draft_of_document(document) if format.name == "json" else format.read(text)


def _only_lines(text: str, span: range) -> str:
    kept = text.split("\n")[span.start - 1 : span.stop - 1]
    return "\n" * min(span.start - 1, len(text)) + "\n".join(kept)
