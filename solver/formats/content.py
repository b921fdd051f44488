"""A file's content once it is unpacked and decoded, ready to be read in one way or several."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import PurePath

from solver.errors import InputError
from solver.formats.decoding import decode, unpack
from solver.formats.detection import detect_format
from solver.formats.literals import read_literal
from solver.formats.registry import FORMATS, TABLE, Format, format_named
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.options import ReadOptions, check_options
from solver.formats.rules.wording import error_at, quote
from solver.formats.tables.adjacency import read_marked_lists
from solver.formats.tables.cells import Table, split_table
from solver.formats.tables.kinds import read_table
from solver.formats.tables.leftovers import refuse_code
from solver.formats.tables.workbook import ZIP_SIGNATURE, read_workbook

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
                        f"This is a workbook or a zip archive, not {chosen.description}."
                    )
                return Content(data, chosen or TABLE, options, title, [])
        notices: list[str] = []
        text = decode(data, options.encoding, notices)
        if not text.isascii() and (half := SURROGATE.search(text)):
            raise error_at(text, half.start(), f"{half[0]!a} is only half a character.")
        format = chosen or detect_format(text, file.suffix[1:].lower())
        return Content(text, format, options, title, notices)

    def cells(self, kind: str, options: ReadOptions, *, strict: bool = False) -> Table | Draft:
        """A notation that leaves no doubt about what it holds gives the Draft at once."""
        if isinstance(self.body, bytes):
            return read_workbook(self.body, options)
        found = read_marked_lists(self.body, expected=kind == "adjlist") or read_literal(self.body)
        if strict and not found:
            refuse_code(self.body)
        return found or split_table(self.body)

    def draft(self, format: Format, options: ReadOptions, *, strict: bool) -> Draft:
        """If `strict`, a table must leave no syntax in its names."""
        if format.read and isinstance(self.body, str):
            is_other_json = format.name == "json" and not format.matches(self.body.lstrip())
            found = (is_other_json and read_literal(self.body)) or format.read(self.body)
            format = TABLE
        else:
            found = self.cells(format.name, options, strict=strict)
        draft = (
            found if isinstance(found, Draft) else read_table(found, format.name, options, strict)
        )
        draft.notices[:0] = self.notices
        if not draft.attributes.get("name"):
            draft.attributes["name"] = self.title
        return draft
