"""The way in: from a path, an upload or pasted text to a graph."""

from __future__ import annotations

import os
import sys
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from typing import BinaryIO, Literal

import networkx as nx

from solver.errors import InputError
from solver.formats.choices import ANOTHER_WAY, OtherReadings, advice, sound_choices
from solver.formats.content import Content
from solver.formats.registry import TABLE, format_named, list_formats
from solver.formats.rules import limits
from solver.formats.rules.assembly import assemble, summary
from solver.formats.rules.draft import Draft
from solver.formats.rules.options import (
    Ambiguous,
    Change,
    ReadOptions,
    Refusal,
    Unrecognised,
    check_options,
    either,
)
from solver.formats.tables.cells import Table
from solver.formats.tables.shortcut_table import read_shortcut_table
from solver.lengths import Length

NO_OPTIONS = ReadOptions()
FORMAT_LIST = f"The formats that can be read are {list_formats()}."
RIVALS = ("adjlist", "parents")  # what can pass for a list of edges
MOST_BYTES_FOR_RIVALS = 1_000_000  # each costs another reading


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


def parse_graph(
    data: bytes | str, name: str = "", options: ReadOptions = NO_OPTIONS, *, one_piece: bool = False
) -> nx.Graph:
    """The graph in a file's content. `name` is the file's name, if it has one.

    A table that reads well in another way too gets a notice. If only that other way gives
    `one_piece`, and the caller needs one, it is refused with OtherReadings.

    >>> parse_graph("A B 3\\nB C 4.5").graph["read"]
    'Edge list: 3 vertices, 2 edges, first A – B, length 3'
    """
    with _listing_the_formats():
        content = Content.of(data, name, options)
    trial = partial(_read, content, trial=True)
    is_open = content.format is TABLE and len(content.body) <= MOST_BYTES_FOR_RIVALS
    rivals = either("format", *RIVALS) if is_open else []
    try:
        graph, draft = _read(content, {})
    except InputError as error:
        remedies = error.remedies if isinstance(error, Refusal) else ()
        meanings = remedies if isinstance(error, Ambiguous) else ()
        ending = f" {FORMAT_LIST}" if isinstance(error, Unrecognised) else ""
        if choices := sound_choices(trial, [*remedies, *rivals], meanings):
            raise OtherReadings(str(error), choices, ending=ending) from None
        raise InputError(f"{error}{ending}") from None
    if not rivals or draft.format not in ("edges", "contest"):
        return graph
    pieces = nx.number_connected_components(graph)
    if pieces == 1:  # most of what fits another format then does so by chance
        rivals = either("format", "adjlist") if draft.length_column else []
        if draft.format == "edges" and len(graph) == len(draft.edges):
            rivals += either("format", "contest")  # a tree under a line 'n k'
    if choices := sound_choices(trial, rivals):
        if one_piece and pieces > 1:
            cause = f"Read as “{graph.graph['read']}”, the graph is not connected."
            raise OtherReadings(cause, choices, pieces)
        graph.graph["notices"].append(f"{ANOTHER_WAY} {advice(choices)}")
        graph.graph["other_readings"] = list(map(asdict, choices))  # plain data, as JSON takes it
    return graph


def _read(content: Content, change: Change, *, trial: bool = False) -> tuple[nx.Graph, Draft]:
    """A `trial` must account for the whole text, even in a format that was named."""
    options = replace(content.options, **change)
    check_options(options)
    format = format_named(change.get("format")) or content.format
    draft = content.draft(format, options, strict=trial or not format_named(options.format))
    graph = assemble(draft, options)
    title = (format_named(draft.format) or format).heading
    graph.graph["read"] = f"{title}: {summary(draft, graph)}"
    return graph, draft


def parse_shortcut_table(
    data: bytes | str, name: str, graph: nx.Graph, options: ReadOptions = NO_OPTIONS
) -> dict[tuple[Hashable, Hashable], Length]:
    """The lengths in a list of pairs or a matrix, each pair once. Infinity forbids a shortcut."""
    with _listing_the_formats():
        content = Content.of(data, name, options)
        is_plain = content.format.name in ("table", "edges", "matrix")
        table = content.cells("table", options) if is_plain else None
        if not isinstance(table, Table):
            raise InputError(
                "Shortcut lengths come as a list of pairs or a square matrix, in CSV, TSV, text or "
                f"xlsx, not as {'an adjacency list' if table else content.format.description}."
            )
        try:
            return read_shortcut_table(table, content.format.name, graph, options)
        except Ambiguous as question:
            # Only the decimal mark can be given for this second file.
            hint = " Give --decimal point or --decimal comma." * ("decimal" in question.remedies[0])
            raise InputError(f"{question}{hint or ' Put a header above it.'}") from None


@contextmanager
def _listing_the_formats() -> Iterator[None]:
    try:
        yield
    except Unrecognised as error:
        raise InputError(f"{error} {FORMAT_LIST}") from None
