"""The way in: from a path, an upload or pasted text to a graph."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import BinaryIO, Literal

import networkx as nx

from solver.errors import InputError
from solver.formats.choices import ANOTHER_WAY, Choice, OtherReadings, advice
from solver.formats.content import Content
from solver.formats.ranking import Ranking, Trial
from solver.formats.registry import TABLE, list_formats
from solver.formats.report import as_choice, excerpt_of, summary, what_was_done
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.options import Ambiguous, ReadOptions, Unrecognised
from solver.formats.tables.guesses.cutting import table_of
from solver.formats.tables.guesses.leftovers import outline_refusal
from solver.formats.tables.guesses.proposal import Proposal
from solver.formats.tables.shortcut_table import read_shortcut_table
from solver.lengths import Length

NO_OPTIONS = ReadOptions()
FORMAT_LIST = f"The formats that can be read are {list_formats()}."


def read_graph(
    path: str | os.PathLike[str],
    *,
    weight: str | None = None,
    format: str | None = None,
    unweighted: bool = False,
    encoding: str | None = None,
    decimal: Literal["point", "comma"] | None = None,
    header: Literal["yes", "no"] | None = None,
    ends: str | Sequence[str | int] | None = None,
    lines: str | Sequence[int] | None = None,
    root: str | int | None = None,
    separator: str | None = None,
    tidy: str | None = None,
    sheet: str | int | None = None,
    case: Literal["keep", "ignore"] | None = None,
    comments: Literal["yes", "no"] | None = None,
) -> nx.Graph:
    """Read a graph file into a simple undirected graph with "weight" on each edge.

    `weight` names the column or attribute with the lengths, and `unweighted` makes them all 1.
    The other keywords settle what the file leaves open, as docs/formats.md says. The path "-"
    is standard input. `graph.graph["notices"]` lists what was assumed or dropped.

    Raises InputError if the file cannot be opened, is damaged or is ambiguous.
    """
    options = ReadOptions(
        weight, format, unweighted, encoding, decimal, header, ends, lines, root, separator, tidy,
        sheet, case, comments,
    )  # fmt: skip
    data = read_bytes(path)
    return parse_graph(data, "" if path == "-" else os.fsdecode(path), options)


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """The content of a file, or of standard input for "-", within the size limit."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"Expected the path of a file, not a {type(path).__name__}.")
    if path == "-":
        if sys.stdin is None:
            raise InputError("The standard input is closed.")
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
    with _collecting_less(len(content.body)):
        taken, offered = Ranking(content).decide()
    falls_apart = one_piece and bool(offered) and all(trial.pieces > 1 for trial in offered)
    has_main_piece = falls_apart and any(trial.is_mostly_one_piece for trial in offered)
    offered = [trial for trial in offered if trial.pieces == 1 or not one_piece]
    choices, excerpt = list(map(as_choice, offered)), excerpt_of(taken, bool(offered))
    graph = taken.graph
    if graph is None or (choices and one_piece and taken.pieces > 1):
        refusal = _refusal(taken, content, choices)
        if falls_apart:
            cause = f"{refusal} In each case the graph is not connected."
            refusal = OtherReadings(cause, has_main_piece=has_main_piece)
        refusal.table = excerpt
        raise refusal
    graph.graph["read"] = summary(taken)
    graph.graph["notices"] += what_was_done(taken)
    if excerpt:
        graph.graph["table"] = excerpt
    if choices:
        graph.graph["notices"].append(f"{ANOTHER_WAY} {advice(choices)}")
        graph.graph["other_readings"] = list(map(asdict, choices))  # plain data, as JSON takes it
    return graph


def _refusal(trial: Trial, content: Content, choices: list[Choice]) -> InputError:
    if not (cause := trial.error):
        pieces = f"Read as “{summary(trial)}”, the graph is not connected."
        return OtherReadings(pieces, choices, has_main_piece=trial.is_mostly_one_piece)
    if content.format is TABLE and trial.proposal.reading.separator and type(content.body) is str:
        cause = outline_refusal(content.body) or cause
    ending = f" {FORMAT_LIST}" if isinstance(cause, Unrecognised) else ""
    if choices:
        return OtherReadings(str(cause), choices, ending=ending)
    return InputError(f"{cause}{ending}")


@contextmanager
def _collecting_less(size: int) -> Iterator[None]:
    """The collector would go through a large table's rows again and again, and free none."""
    pauses = size > 1_000_000 and gc.isenabled()
    if pauses:
        gc.disable()
    try:
        yield
    finally:
        if pauses:
            gc.enable()


def parse_shortcut_table(
    data: bytes | str, name: str, graph: nx.Graph, options: ReadOptions = NO_OPTIONS
) -> dict[tuple[Hashable, Hashable], Length]:
    """The lengths in a list of pairs or a matrix, each pair once. Infinity forbids a shortcut."""
    with _listing_the_formats():
        content = Content.of(data, name, options)
        proposal, shape = Proposal(options), content.format.name
        is_plain = shape in ("table", "edges", "matrix")
        source = content.source(proposal, TABLE, strict=False) if is_plain else None
        if source is None or isinstance(source, Draft):
            raise InputError(
                "Shortcut lengths come as a list of pairs or a square matrix, in CSV, TSV, text or "
                f"xlsx, not as {'an adjacency list' if source else content.format.description}."
            )
        try:
            return read_shortcut_table(proposal, table_of(proposal, source), shape, graph)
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
