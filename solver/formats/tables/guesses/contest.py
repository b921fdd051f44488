"""The input of programming contests: `n`, `n m` or the vertices, then one edge in each line."""

from __future__ import annotations

import re

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.numerals import is_number
from solver.formats.rules.options import Ambiguous, Refusal, either
from solver.formats.rules.wording import counted, quote_all
from solver.formats.tables.cells import Cells, Table
from solver.formats.tables.guesses.proposal import Proposal, Standing

COUNT = re.compile(r"[0-9]{1,18}")


def _counts(row: Cells) -> list[int]:
    return list(map(int, row)) if len(row) <= 2 and all(map(COUNT.fullmatch, row)) else []


def without_header(table: Table) -> Table:
    """Where the counts come first, they are the header."""
    return table if _counts(table.rows[0]) or len(table.rows) < 2 else table.part(1)


def without_test_count(proposal: Proposal, table: Table) -> Table:
    rows, line = table.rows, table.lines[0]
    if len(rows) < 3 or len(first := _counts(rows[0])) != 1:
        return table
    if first[0] > 1 and _holds_tests(rows, first[0]):
        raise InputError(f"Line {line} announces {first[0]:,} test cases. Keep only one of them.")
    if first == [1] and (second := _counts(rows[1])) and len(rows) - second[0] in (1, 2, 3):
        proposal.tell(f"Line {line} was read as the number of test cases.")
        return table.part(1)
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


def guess_listed_vertices(proposal: Proposal, table: Table) -> Table | None:
    """The edges, if the vertices stand above them: in a line each, or all in one."""
    listed = len(table.rows) > 2 and (_in_a_line_each(table) or _in_one_line(table))
    if not listed or len(set(listed[0])) < len(listed[0]):
        return None
    names, body = listed
    proposal.decide(shape="edges", vertices=tuple(names), preamble=range(body.start))
    return body


def _names(body: Table) -> set[str]:
    return {cell for row in body.rows for cell in row[:2]}


def _in_a_line_each(table: Table) -> tuple[Cells, Table] | None:
    count = next((k for k, row in enumerate(table.rows) if len(row) > 1), 0)
    if count < 2:
        return None
    names, body = table.part(0, count).names(0), table.part(count)
    ends = _names(body)
    if names[0] == str(count - 1) and (names[0] in names[1:] or names[0] not in ends):
        del names[0]
    return (names, body) if ends <= set(names) else None


def _in_one_line(table: Table) -> tuple[Cells, Table] | None:
    count = 2 if _counts(table.rows[0])[:1] == [len(table.rows[1])] else 1
    names, body = list(map(str, table.rows[count - 1])), table.part(count)
    if len(names) < 3 or (len(names) == len(body.rows[0]) and is_number(names[-1])):
        return None  # an edge like the others
    fits = len(body.rows) >= len(names) - 1 and all(len(row) < 4 for row in body.rows)
    return (names, body) if fits and set(names) == _names(body) else None


def is_contest(proposal: Proposal, table: Table) -> bool:
    counts, body, line = _counts(table.rows[0]), table.part(1), table.lines[0]
    if len(counts) < 2 or table.is_literal:
        return bool(counts) and not table.is_literal
    n, m = counts
    found = len(body.rows)
    if found and all(len(row) > 2 for row in body.rows):
        return True
    if found > n - 1 > 1 and all(len(row) > 2 for row in body.rows[: n - 1]):
        _propose_without_queries(proposal, table, counts, 1)
    if found == n - 1:
        proposal.others.append(({"format": "contest"}, Standing.RIVAL))  # a tree under 'n k'
    # Now the first line is shaped like the edges below it, and only the counts can tell.
    names = _names(body)
    numbered = len(names) <= n and all(map(COUNT.fullmatch, names))
    if len(names) > n or (numbered and max(map(int, names), default=0) > n):
        return False
    if m == found and (len(names) == n or not numbered):
        return True
    is_named = not numbered and names.isdisjoint(table.rows[0])
    if m == found or (m in (n - 1, n) and len(names) == n) or is_named:
        _propose_without_queries(proposal, table, counts, 1)
        raise Ambiguous(
            f"Line {line} can be the edge {n} – {m}, or announce {n} vertices and {m} "
            f"edges ({len(names)} and {found} follow).",
            *either("format", "edges", "contest"),
        )
    if m in (n - 1, n):
        proposal.tell(
            f"Line {line} was read as an edge, not as the counts 'n m', since the "
            f"number of lines below it is {found} and not {m}."
        )
    return False


def guess_contest(proposal: Proposal, table: Table, *, is_certain: bool) -> Table:
    """The edges under the counts."""
    counts, body, line = _counts(table.rows[0]), table.part(1), table.lines[0]
    if not counts:
        raise InputError(f"Line {line} should be 'n' or 'n m', but is {quote_all(table.rows[0])}.")
    n = counts[0]
    limits.check_limit(n, limits.MAX_VERTICES, "vertices")
    top, below = body.rows[:2] if len(body.rows) > 1 else ([], [])
    if len(counts) == 1 < len(below) and top == [str(len(body.rows) - 1)]:
        counts, body = [n, len(body.rows) - 1], body.part(1)
    proposal.decide(shape="contest", size=(n, line), preamble=range(body.start))
    if len(body.rows) > 1 and len(body.rows[0]) == n > max(3, len(body.rows[1])):
        proposal.tell(f"Line {body.lines[0]}, with a value for each vertex, was skipped.")
        body = body.part(1)
    proposal.take_rows(body)
    _propose_without_queries(proposal, table, counts, body.start - table.start)
    found = len(body.rows)
    if is_certain and found == n - 1 and counts[1:] not in ([], [found], [n]):
        proposal.tell(f"The {counts.pop()} on line {line} counts no edges, and is ignored.")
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
    if found and len(body.rows[0]) == len(counts):
        proposal.also(Standing.RIVAL, format="edges")
    table.notices.append(f"Line {line} was read as the size of the graph: {announced}.")
    return body


def _propose_without_queries(proposal: Proposal, table: Table, counts: list[int], top: int) -> None:
    """Queries follow the edges, under their own count or with it beside `n`."""
    n, rows = counts[0], table.rows
    for stop in (top + n - 1, top + n):
        if top < stop < len(rows) and not proposal.options.lines:
            lines, further = f"{table.lines[0]}-{table.lines[stop - 1]}", len(rows) - stop
            if rows[stop] == [str(further - 1)]:
                proposal.also(Standing.FALLBACK, lines=lines)
            elif counts[1:] == [further] or len(rows[stop]) != len(rows[stop - 1]):
                proposal.others.append(({"format": "contest", "lines": lines}, Standing.REMEDY))
