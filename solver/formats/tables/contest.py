"""The input of programming contests: a line `n` or `n m`, then one edge in each line."""

from __future__ import annotations

import re
from collections.abc import Hashable

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.options import ReadOptions
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import Table
from solver.formats.tables.edge_table import read_edge_table

COUNT = re.compile(r"[0-9]{1,18}")


def _counts(table: Table) -> list[int]:
    first = table.rows[0]
    return (
        [int(cell) for cell in first]
        if len(first) <= 2 and all(map(COUNT.fullmatch, first))
        else []
    )


def _names(table: Table) -> set[str]:
    return {cell for row in table.rows[1:] for cell in row[:2]}


def is_contest(table: Table) -> bool:
    counts, body = _counts(table), table.rows[1:]
    if len(counts) < 2:
        return bool(counts)
    n, m = counts
    if body and all(len(row) > 2 for row in body):
        return True
    # Now the first line is shaped like the edges below it, and only the counts can tell.
    names = _names(table)
    numbered = all(map(COUNT.fullmatch, names))
    if len(names) > n or (numbered and max(map(int, names), default=0) > n):
        return False
    if m == len(body) and (len(names) == n or not numbered):
        return True
    if m == len(body) or (m in (n - 1, n) and len(names) == n) or not numbered:
        raise InputError(
            f"Line {table.lines[0]} can be the edge {n} – {m}, or announce {n} vertices and {m} "
            f"edges ({len(names)} and {len(body)} follow). Give --format edges or --format contest."
        )
    if m in (n - 1, n):
        table.notices.append(
            f"Line {table.lines[0]} was read as an edge, not as the counts 'n m', since the "
            f"number of lines below it is {len(body)} and not {m}."
        )
    return False


def read_contest(table: Table, options: ReadOptions) -> Draft:
    counts, body, line = _counts(table), table.after(1), table.lines[0]
    if not counts:
        raise InputError(f"Line {line} should be 'n' or 'n m', but is {quote_all(table.rows[0])}.")
    n, found = counts[0], len(body.rows)
    limits.check_limit(n, limits.MAX_VERTICES, "vertices")
    announced = counted(n, "vertex", "vertices")
    if len(counts) == 2:
        announced += f" and {counted(counts[1], 'edge')}"
    if found != counts[1] if len(counts) == 2 else found < n - 1:
        hint = " If it is an edge itself, it lacks its length." if len(counts) == 2 else ""
        raise InputError(
            f"Line {line} announces {announced}, but the file goes on for "
            f"{counted(found, 'line')}.{hint}"
        )
    draft = read_edge_table(None, body, options) if found else Draft(notices=table.notices)
    draft.vertices = {vertex: {} for vertex in _vertices(draft, n, line)}
    hint = (
        " If it is an edge, give --format edges."
        if found and len(body.rows[0]) == len(counts)
        else ""
    )
    draft.notices.append(f"Line {line} was read as the size of the graph: {announced}.{hint}")
    return draft


def _vertices(draft: Draft, n: int, line: int) -> list[Hashable]:
    """1 to n, or 0 to n - 1, so that a vertex without edges is not lost; else the n names used."""
    start = 0 if "0" in draft.vertices else 1
    numbered: dict[Hashable, None] = dict.fromkeys(map(str, range(start, start + n)))
    stranger = next((vertex for vertex in draft.vertices if vertex not in numbered), None)
    if stranger is None:
        return list(numbered)
    if len(draft.vertices) == n:
        return list(draft.vertices)
    index = next(k for k, edge in enumerate(draft.edges) if stranger in edge)
    raise InputError(
        f"Line {line} announces {counted(n, 'vertex', 'vertices')}, but the edges name "
        f"{len(draft.vertices):,}, such as {quote(stranger)} on line {draft.lines[index]}. "
        "If the lines are coordinates, give --format points."
    )
