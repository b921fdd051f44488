"""The way in: from a path, an upload or pasted text to a graph."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import BinaryIO, Literal

import networkx as nx

from solver.errors import InputError
from solver.formats.decoding import decode, unpack
from solver.formats.detection import detect_format
from solver.formats.registry import FORMATS, TABLE, Format, format_named, list_formats
from solver.formats.rules import limits
from solver.formats.rules.assembly import assemble
from solver.formats.rules.options import ReadOptions, Unrecognised, check_options
from solver.formats.rules.wording import error_at, quote
from solver.formats.tables.cells import Table, split_table
from solver.formats.tables.kinds import read_table
from solver.formats.tables.shortcut_table import read_shortcut_table
from solver.formats.tables.workbook import ZIP_SIGNATURE, read_workbook
from solver.lengths import Length

NO_OPTIONS = ReadOptions()
SURROGATE = re.compile("[\ud800-\udfff]")


def read_graph(
    path: str | os.PathLike[str],
    *,
    weight: str | None = None,
    format: str | None = None,
    unweighted: bool = False,
    encoding: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    header: Literal["yes", "no"] | None = None,
) -> nx.Graph:
    """Read a graph file into a simple undirected graph with "weight" on each edge.

    `weight` names the column or attribute with the lengths, and `unweighted` makes them all 1.
    `format`, `encoding`, `decimal` and `header` settle what the file leaves open. The path "-"
    is standard input. `graph.graph["notices"]` lists what was assumed or dropped.

    Raises InputError if the file cannot be opened, is damaged or is ambiguous.
    """
    options = ReadOptions(weight, format, unweighted, encoding, decimal, header)
    data = read_bytes(path)
    return parse_graph(data, "" if path == "-" else os.fsdecode(path), options)


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """The content of a file, or of standard input for "-", within the size limit."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"Expected the path of a file, not a {type(path).__name__}.")
    if path == "-":
        return _read_limited(sys.stdin.buffer)
    shown = repr(os.fspath(path)[:300])
    try:
        file = Path(path)
        if file.is_dir():
            raise InputError(f"{shown} is a folder, not a file.")
        limits.check_limit(file.stat().st_size, limits.MAX_BYTES, "bytes")
        with file.open("rb") as stream:
            return _read_limited(stream)
    except InputError:
        raise
    except FileNotFoundError:
        raise InputError(f"There is no file {shown}.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(f"The file {shown} cannot be opened: {reason}.") from None


def _read_limited(stream: BinaryIO) -> bytes:
    data = bytearray()
    while chunk := stream.read(1 << 20):
        data += chunk
        limits.check_limit(len(data), limits.MAX_BYTES, "bytes")
    return bytes(data)


@contextmanager
def _listing_the_formats() -> Iterator[None]:
    try:
        yield
    except Unrecognised as error:
        raise InputError(f"{error} The formats that can be read are {list_formats()}.") from None


@_listing_the_formats()
def parse_graph(data: bytes | str, name: str = "", options: ReadOptions = NO_OPTIONS) -> nx.Graph:
    """The graph in a file's content. `name` is the file's name, if it has one.

    >>> list(parse_graph("A B 3\\nB C 4.5").edges(data="weight"))
    [('A', 'B', 3), ('B', 'C', 4.5)]
    """
    notices: list[str] = []
    format, content = _open(data, name, options, notices)
    if isinstance(content, Table):
        draft = read_table(content, format.name, options)
    else:
        assert format.read
        draft = format.read(content)
    draft.notices[:0] = notices
    if not draft.attributes.get("name"):
        draft.attributes["name"] = SURROGATE.sub("?", _file_name(name).stem)
    return assemble(draft, options)


@_listing_the_formats()
def parse_shortcut_table(
    data: bytes | str, name: str, graph: nx.Graph, options: ReadOptions = NO_OPTIONS
) -> dict[tuple[Hashable, Hashable], Length]:
    """The lengths in a list of pairs or a matrix, each pair once. Infinity forbids a shortcut."""
    format, content = _open(data, name, options, [])
    if not isinstance(content, Table) or format.name in ("contest", "points"):
        raise InputError(
            "Shortcut lengths come as a list of pairs or a square matrix, in CSV, TSV, text or "
            f"xlsx, not as {format.description}."
        )
    return read_shortcut_table(content, format.name, graph, options)


def _file_name(name: str) -> PurePath:
    return PurePath(name.removesuffix(".gz"))


def _open(
    data: bytes | str, name: str, options: ReadOptions, notices: list[str]
) -> tuple[Format, Table | str]:
    """The format, and the content: cells if it is a table, else text."""
    check_options(options)
    limits.check_limit(len(data), limits.MAX_BYTES, "bytes")
    chosen = format_named(options.format)
    if options.format and not chosen:
        raise InputError(
            f"There is no format {quote(options.format)}. --format takes {', '.join(FORMATS)}."
        )
    if not isinstance(data, str):
        data = unpack(bytes(data))
        if data.startswith(ZIP_SIGNATURE):
            if chosen and not chosen.is_table:
                raise InputError(f"This is a workbook or a zip archive, not {chosen.description}.")
            return chosen or TABLE, read_workbook(data)
    text = decode(data, options.encoding, notices)
    if not text.isascii() and (half := SURROGATE.search(text)):
        raise error_at(text, half.start(), f"{half[0]!a} is only half a character.")
    format = chosen or detect_format(text, _file_name(name).suffix[1:].lower())
    return format, split_table(text) if format.is_table else text
