"""Trees given by the parent of each vertex: as an array, or as a table with a row for the root."""

from __future__ import annotations

import re

from solver.errors import InputError
from solver.formats.rules.draft import UNNAMED_LENGTH, Draft
from solver.formats.rules.numerals import PLAIN
from solver.formats.rules.vocabulary import NO_PARENT, end_columns, length_names, words
from solver.formats.rules.wording import counted, quote
from solver.formats.tables.cells import Cells, Table

INDEX = re.compile(r"[0-9]{1,18}")


def is_parent_array(table: Table) -> bool:
    """One row or one column of numbers, with a mark for the root or with their count above."""
    size, entries, _ = _entries(table)
    if any(len(entry) > 1 for entry in entries) or len(entries) < (1 if size else 3):
        return False
    cells = [entry[0] for entry in entries]
    marks = [cell for cell in cells if cell.lower() in NO_PARENT]
    if not all(INDEX.fullmatch(cell) or cell in marks[:1] for cell in cells):
        return False
    if size and size not in (len(cells), len(cells) + 1):
        return False
    if len(cells) == size == 2 and not marks:
        return False  # a single edge
    return bool(marks or size) or (len(cells) > 3 and cells[0] == "0")


def _entries(table: Table) -> tuple[int | None, list[Cells], list[int]]:
    """The announced size, and each parent with its length and its line."""
    rows, lines, size = table.rows, table.lines, table.size and table.size[0]
    if len(rows) > 1 and len(rows[0]) == 1 and INDEX.fullmatch(rows[0][0]):
        count = len(rows[1]) if len(rows) == 2 else len(rows) - 1
        if int(rows[0][0]) in (count, count + 1):
            size, rows, lines = int(rows[0][0]), rows[1:], lines[1:]
    if len(rows) == 1:
        return size, [[cell] for cell in rows[0]], lines * len(rows[0])
    return size, rows, lines


def read_parents(table: Table) -> Draft:
    size, entries, lines = _entries(table)
    for entry, line in zip(entries, lines, strict=True):
        if len(entry) > 2 or not (INDEX.fullmatch(entry[0]) or entry[0].lower() in NO_PARENT):
            raise InputError(f"Line {line}: {quote(' '.join(entry))} is no parent's number.")
    parents = [int(entry[0]) if INDEX.fullmatch(entry[0]) else None for entry in entries]
    if size == len(parents) + 1:  # contests leave the root out
        parents, entries, lines = [None, *parents], [[""], *entries], [lines[0], *lines]
    start = next((s for s in (0, 1) if _is_rooted_tree(parents, s)), None)
    if start is None:
        raise InputError(
            f"From line {lines[0]}, the {counted(len(parents), 'number')} are not the parents in "
            "one tree, whether its vertices count from 0 or from 1. The root's parent is -1."
        )
    draft = Draft({str(start + k): {} for k in range(len(parents))}, notices=table.notices)
    for child, (parent, entry, line) in enumerate(zip(parents, entries, lines, strict=True), start):
        if parent is not None and start <= parent != child:
            values = dict(zip([UNNAMED_LENGTH], entry[1:], strict=False))
            draft.add_edge(str(parent), str(child), values, line)
    draft.length_column = UNNAMED_LENGTH if draft.columns else None
    draft.strained = size != len(parents) and None not in parents
    draft.notices.append(
        f"Read as the parents of the vertices {start} to {start + len(parents) - 1}."
    )
    return draft


def _is_rooted_tree(parents: list[int | None], start: int) -> bool:
    """The root has a mark, 0 where vertices count from 1, or itself."""
    children: dict[int | None, list[int]] = {}
    for child, parent in enumerate(parents, start):
        is_root = parent is None or parent < start or parent == child
        children.setdefault(None if is_root else parent, []).append(child)
    reached = children.get(None, [])[:1]
    for vertex in reached:
        reached += children.get(vertex, [])
    return len(reached) == len(parents)


def root_rows(header: Cells | None, body: Table, ends: tuple[int, int]) -> dict[int, str]:
    """The rows of a table of edges that only say that a vertex has no parent, with that vertex."""
    is_named = bool(header and "parent" in words(header[ends[0]]))
    if header and end_columns(header) and not is_named:
        return {}
    for parent, child in [ends] if is_named else [ends[::-1], ends]:
        parents = body.names(parent)
        if not (marks := {name for name in set(parents) if name.lower() in NO_PARENT}):
            continue
        children = body.names(child)
        roots = {k: children[k] for k, name in enumerate(parents) if name in marks and children[k]}
        if is_named and "" in marks:
            return {k: root for k, root in roots.items() if not parents[k]}
        # Else each vertex must have its one row, and the mark be all that is left over.
        known = set(children)
        if len(known) < len(children) or set(parents) - known != marks or len(marks) > 1:
            continue
        is_minus_one = marks == {"-1"}
        if any(_has_length(header, body.rows[k], ends) for k in roots) and not (
            is_named and is_minus_one
        ):
            continue
        if len(roots) > 1 and parent < child and not is_minus_one:
            continue  # edges from a vertex called NA, rather than a forest
        is_plain = is_minus_one and all(map(INDEX.fullmatch, known))
        is_first = (
            list(roots) == [0] and child < parent and len(known) > 2 and marks.isdisjoint(("", "-"))
        )
        if is_named or (len(roots) == 1 and (is_plain or is_first)):
            return roots
    return {}


def _has_length(header: Cells | None, row: Cells, ends: tuple[int, int]) -> bool:
    """Then a parent called NA is a place."""
    named = [header.index(name) for name in length_names(header)] if header else range(len(row))
    cells = (row[k] for k in named if k < len(row) and k not in ends)
    return any(PLAIN.fullmatch(cell) and float(cell) > 0 for cell in cells)
