"""What a reading did, in words and as an excerpt of the table."""

from __future__ import annotations

import re
from itertools import groupby
from typing import Any

from solver.formats.choices import Choice
from solver.formats.ranking import Trial
from solver.formats.registry import TABLE, format_named
from solver.formats.rules.assembly import edge_count
from solver.formats.rules.vocabulary import length_names, words
from solver.formats.rules.wording import counted, cut, quote
from solver.formats.tables.cells import Cells, cells_of
from solver.formats.tables.edges import coordinate_of, width_of
from solver.formats.tables.reading import column_names

LEFT_UNREAD = "Left unread:"
MOST_KEPT = 300  # edges of a choice: enough for a small drawing
FIRST_ROWS, LAST_ROWS, MOST_COLUMNS, LONGEST_CELL = 5, 3, 60, 40


def summary(trial: Trial) -> str:
    """The counts and the first edge, by which a reader of the file can tell a misreading."""
    graph, draft = trial.graph, trial.draft
    assert graph and draft
    parts = [counted(len(graph), "vertex", "vertices"), counted(edge_count(graph), "edge")]
    if first := next((edge for edge in draft.edges if edge[0] != edge[1]), None):
        u, v = (cut(str(graph.nodes[end].get("label", end)), 30) for end in first)
        length = graph.edges[first]["weight"]
        parts += [f"first {u} – {v}", f"length {length:.{15 if type(length) is int else 6}g}"]
    text = f"{(format_named(draft.format) or TABLE).heading}: {', '.join(parts)}"
    reading, names = trial.proposal.reading, _names(trial)
    if reading.ends and (reading.header is not None or reading.ends != (0, 1) or len(names) > 3):
        text += f"; ends {' and '.join(_called(names[k]) for k in reading.ends)}"
        text += f", lengths {_called(draft.chosen_column)}" if draft.chosen_column else ""
    unread = _unread(trial)
    return f"{text}; unread: {unread}" if unread else text


def what_was_done(trial: Trial) -> list[str]:
    """Notices, beside those that the guesses gave."""
    notices = []
    if trial.change:
        notices.append(
            f"Read as if {as_choice(trial).flags} had been given: only that gives one graph."
        )
    if unread := _unread(trial):
        notices.append(f"{LEFT_UNREAD} {unread}.")
    return notices


def as_choice(trial: Trial) -> Choice:
    assert trial.graph and trial.draft
    kept = trial.graph.edges(data=True) if len(trial.draft.edges) <= MOST_KEPT else ()
    told = summary(trial) + (f"; in {trial.pieces:,} pieces" if trial.pieces > 1 else "")
    return Choice(dict(trial.change), told, [(u, v, e["weight"]) for u, v, e in kept])


def _names(trial: Trial) -> list[str]:
    table, reading = trial.proposal.table, trial.proposal.reading
    if not table or not table.rows:
        return []
    body = table.part(reading.rows.start, min(reading.rows.stop, reading.rows.start + 5000))
    is_edge_list = reading.ends and body.rows
    header = reading.header_of(table) if reading.shape != "matrix" else None
    width = width_of(header, body) if is_edge_list else max(map(len, table.sample.rows))
    return column_names(header, max([width, *(k + 1 for k in reading.ends)]))


def _roles(trial: Trial) -> list[str]:
    """Of each column: "end", "length", "unread", or "" for any other use."""
    reading, options, names = trial.proposal.reading, trial.proposal.options, _names(trial)
    if not reading.ends or (trial.draft and not trial.draft.columns.keys() <= set(names)):
        return ["end" if k in reading.ends else "" for k in range(len(names))]
    if trial.draft:
        length = trial.draft.chosen_column
    elif options.weight:
        length = next((n for n in names if words(n) == words(options.weight)), None)
    else:
        likely = names[reading.weight :] if reading.weight is not None else length_names(names)
        length = None if options.unweighted else next(iter(likely), None)
    ends = [names[k] for k in reading.ends]
    roles = ["" if coordinate_of(name, ends) else "unread" for name in names]
    return [
        "end" if name in ends else "length" if name == length else role
        for name, role in zip(names, roles, strict=True)
    ]


def _is_read(trial: Trial, row: int) -> bool:
    reading = trial.proposal.reading
    return row in reading.rows or row == reading.header or row in reading.preamble


def _unread(trial: Trial) -> str:
    table, reading = trial.proposal.table, trial.proposal.reading
    if not table:
        return ""
    parts = []
    names = [n for n, role in zip(_names(trial), _roles(trial), strict=True) if role == "unread"]
    if names:
        more = f" and {len(names) - 8:,} more columns" * (len(names) > 8)
        parts.append(", ".join(map(_called, names[:8])) + more)
    around = [*range(reading.rows.start), *range(reading.rows.stop, len(table.rows))]
    unread = (table.lines[row] for row in around if not _is_read(trial, row))
    if lines := sorted({*unread, *trial.proposal.outside}):
        parts.append(f"line{'s' * (len(lines) > 1)} {_spans(lines)}")
    return " and ".join(parts)


def _called(column: str) -> str:
    return column if re.fullmatch("column [0-9]++", column) else quote(column)


def _spans(lines: list[int]) -> str:
    """
    >>> _spans([1, 2, 3, 7])
    '1-3, 7'
    """
    runs = [
        [line for _, line in run] for _, run in groupby(enumerate(lines), lambda p: p[1] - p[0])
    ]
    spans = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return ", ".join(spans if len(spans) < 8 else [*spans[:6], "…", spans[-1]])


def excerpt_of(trial: Trial, has_rivals: bool) -> dict[str, Any] | None:
    """The first and last rows of a table with what became of them, as plain data.

    A row is its line, its role ("header", "data" or "unread") and its cells. None stands for rows
    that are left out.
    """
    table, reading = trial.proposal.table, trial.proposal.reading
    if not table or not table.rows:
        return None

    def role(row: int) -> str:
        if row == reading.header or row in reading.preamble:
            return "header"
        return "data" if _is_read(trial, row) or not reading.rows else "unread"

    count = len(table.rows)
    top = min(count, max(FIRST_ROWS, reading.rows.start + 2), 3 * FIRST_ROWS)
    shown = [*range(top), *range(top, count)[-LAST_ROWS:]]
    rows = [(table.lines[k], role(k), table.rows[k]) for k in shown]
    rows += [(line, "unread", cells) for line, cells in _outside(trial)]
    rows.sort(key=lambda row: row[0])
    listed: list[Any] = [
        [line, role, [cut(str(cell), LONGEST_CELL) for cell in cells[:MOST_COLUMNS]]]
        for line, role, cells in rows
    ]
    if len(shown) < count:
        listed.insert(sum(line <= table.lines[top - 1] for line, *_ in rows), None)
    has_unread = bool(trial.graph and _unread(trial))
    return {
        "columns": [cut(name, 200) for name in _names(trial)[:MOST_COLUMNS]],
        "roles": _roles(trial)[:MOST_COLUMNS],
        "rows": listed,
        "sheets": trial.proposal.sheets[:MOST_COLUMNS],
        "sheet": reading.sheet,
        "has_ends": reading.shape not in ("matrix", "adjlist", "parents"),
        "in_doubt": bool(trial.proposal.is_in_doubt or trial.change or has_rivals or has_unread),
    }


def _outside(trial: Trial) -> list[tuple[int, Cells]]:
    """The nearest of the lines that --lines leaves out."""
    outside, start = list(trial.proposal.outside.items()), trial.proposal.options.line_range.start
    above = sum(line < start for line, _ in outside)
    separator = trial.proposal.reading.separator
    return [
        (line, (cells_of(row, separator) or [row]) if isinstance(row, str) else row)
        for line, row in outside[max(0, above - LAST_ROWS) : above + LAST_ROWS]
    ]
