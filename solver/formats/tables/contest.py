"""The input of programming contests: a line `n` or `n m`, then one edge in each line."""

from __future__ import annotations

import re
from collections.abc import Hashable
from dataclasses import replace

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.numerals import is_number
from solver.formats.rules.options import Ambiguous, ReadOptions, Refusal, either
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import Cells, Table
from solver.formats.tables.edge_table import read_edge_table

COUNT = re.compile(r"[0-9]{1,18}")


def _counts(row: Cells) -> list[int]:
    return list(map(int, row)) if len(row) <= 2 and all(map(COUNT.fullmatch, row)) else []


def without_test_count(table: Table) -> Table:
    """With `n m` as its first row, also if they had a line each or a count of tests above them."""
    rows = table.rows
    if len(rows) < 3 or len(first := _counts(rows[0])) != 1:
        return table
    if first[0] > 1 and _holds_tests(rows, first[0]):
        raise InputError(
            f"Line {table.lines[0]} announces {first[0]:,} test cases. Keep only one of them."
        )
    if (
        first == [1]
        and (second := _counts(rows[1]))
        and second[0] in range(len(rows) - 3, len(rows))
    ):
        table.notices.append(f"Line {table.lines[0]} was read as the number of test cases.")
        table = replace(table.after(1), kind="contest")
    n, m, edge = table.rows[:3] if len(table.rows) > 2 else ([], [], [])
    if len(_counts(n)) == 1 < len(edge) and m == [str(len(table.rows) - 2)]:
        return replace(
            table, rows=[n + m, *table.rows[2:]], lines=table.lines[:1] + table.lines[2:]
        )
    return table


def _holds_tests(rows: list[Cells], tests: int) -> bool:
    """Whether that many trees or unicycle graphs follow, each under its counts."""
    for surplus in (0, 1, 2):  # lines beyond n - 1: one more edge, or a value for each vertex
        at, found = 1, 0
        while at < len(rows) and found < tests and (counts := _counts(rows[at])):
            n, m = counts[0], counts[-1]
            is_edge_count = len(counts) == 2 and m in (n - 1, n)
            at += 1 + surplus + (m if is_edge_count else n - 1)
            found += 1 if n else tests + 1
        if found == tests and at == len(rows) > 2 * tests:
            return True
    return False


def read_listed_vertices(table: Table, options: ReadOptions) -> Draft | None:
    """The vertices in a line each or all in one, perhaps under the counts, and then the edges."""
    listed = len(table.rows) > 2 and (_in_a_line_each(table) or _in_one_line(table))
    if not listed or len(set(listed[0])) < len(listed[0]):
        return None
    names, body = listed
    draft = read_edge_table(None, body, options)
    draft.vertices = {name: {} for name in names}
    return draft


def _in_a_line_each(table: Table) -> tuple[Cells, Table] | None:
    count = next((k for k, row in enumerate(table.rows) if len(row) > 1), 0)
    if count < 2:
        return None
    names, body = [str(row[0]) for row in table.rows[:count]], table.after(count)
    ends = {cell for row in body.rows for cell in row[:2]}
    if names[0] == str(count - 1) and (names[0] in names[1:] or names[0] not in ends):
        del names[0]
    return (names, body) if ends <= set(names) else None


def _in_one_line(table: Table) -> tuple[Cells, Table] | None:
    count = 2 if _counts(table.rows[0])[:1] == [len(table.rows[1])] else 1
    names, body = list(map(str, table.rows[count - 1])), table.after(count)
    if len(names) < 3 or (len(names) == len(body.rows[0]) and is_number(names[-1])):
        return None  # an edge like the others
    known = set(names)
    if len(body.rows) < len(names) - 1 or not all(len(r) < 4 and r[0] in known for r in body.rows):
        return None
    return (names, body) if known == {cell for row in body.rows for cell in row[:2]} else None


def _names(table: Table) -> set[str]:
    return {cell for row in table.rows[1:] for cell in row[:2]}


def is_contest(table: Table) -> bool:
    counts, body = _counts(table.rows[0]), table.rows[1:]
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
        raise Ambiguous(
            f"Line {table.lines[0]} can be the edge {n} – {m}, or announce {n} vertices and {m} "
            f"edges ({len(names)} and {len(body)} follow).",
            *either("format", "edges", "contest"),
        )
    if m in (n - 1, n):
        table.notices.append(
            f"Line {table.lines[0]} was read as an edge, not as the counts 'n m', since the "
            f"number of lines below it is {len(body)} and not {m}."
        )
    return False


def read_contest(table: Table, options: ReadOptions, *, format_is_given: bool) -> Draft:
    counts, body, line = _counts(table.rows[0]), table.after(1), table.lines[0]
    if not counts:
        raise InputError(f"Line {line} should be 'n' or 'n m', but is {quote_all(table.rows[0])}.")
    n = counts[0]
    limits.check_limit(n, limits.MAX_VERTICES, "vertices")
    if len(body.rows) > 1 and len(body.rows[0]) == n > max(3, len(body.rows[1])):
        table.notices.append(f"Line {body.lines[0]}, with a value for each vertex, was skipped.")
        body = body.after(1)
    found = len(body.rows)
    if format_is_given and found == n - 1 and counts[1:] not in ([], [found], [n]):
        table.notices.append(f"The {counts.pop()} on line {line} counts no edges, and is ignored.")
    announced = counted(n, "vertex", "vertices")
    if len(counts) == 2:
        announced += f" and {counted(counts[1], 'edge')}"
    if found != counts[1] if len(counts) == 2 else found < n - 1:
        hint = " If it is an edge itself, it lacks its length." if len(counts) == 2 else ""
        raise Refusal(
            f"Line {line} announces {announced}, but the file goes on for "
            f"{counted(found, 'line')}.{hint}",
            {"format": "contest"},
        )
    is_like_edge = found and len(body.rows[0]) == len(counts)
    draft = read_edge_table(None, body, options) if found else Draft(notices=table.notices)
    number_vertices(draft, n, line)
    hint = " If it is an edge, give --format edges." if is_like_edge else ""
    draft.notices.append(f"Line {line} was read as the size of the graph: {announced}.{hint}")
    return draft


def number_vertices(draft: Draft, n: int, line: int) -> None:
    """1 to n, or 0 to n - 1, so that a vertex without edges is not lost; else the n names used."""
    limits.check_limit(n, limits.MAX_VERTICES, "vertices")
    start = 0 if "0" in draft.vertices else 1
    numbered: dict[Hashable, None] = dict.fromkeys(map(str, range(start, start + n)))
    stranger = next((vertex for vertex in draft.vertices if vertex not in numbered), None)
    if stranger is None:
        draft.vertices = {vertex: {} for vertex in numbered}
    elif len(draft.vertices) != n:
        lines = (at for edge, at in zip(draft.edges, draft.lines, strict=True) if stranger in edge)
        raise Refusal(
            f"Line {line} announces {counted(n, 'vertex', 'vertices')}, but the edges name "
            f"{len(draft.vertices):,}, such as {quote(stranger)} on line {next(lines, line)}.",
            *either("format", "points") * (len(draft.edges) == n),
        )
