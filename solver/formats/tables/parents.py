"""A tree given as an array with the parent of each vertex."""

from __future__ import annotations

import re

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import UNNAMED_LENGTH, Draft
from solver.formats.rules.vocabulary import NO_PARENT
from solver.formats.rules.wording import counted, quote
from solver.formats.tables.cells import Cells, Table

INDEX = re.compile(r"[0-9]{1,18}")


def entries_of(body: Table) -> tuple[list[Cells], list[int]]:
    """Each parent with its length, and its line. They may stand in one row."""
    if len(body.rows) == 1:
        return [[cell] for cell in body.rows[0]], body.lines * len(body.rows[0])
    return body.rows, body.lines


def read_parents(table: Table, announced: tuple[int, int] | None, root: str | None) -> Draft:
    size, (entries, lines) = announced and announced[0], entries_of(table)
    entries = [["", *entry[1:]] if entry[0] == root else entry for entry in entries]
    limits.check_limit(len(entries), limits.MAX_VERTICES, "vertices")
    for entry, line in zip(entries, lines, strict=True):
        if len(entry) > 2 or not (INDEX.fullmatch(entry[0]) or entry[0].lower() in NO_PARENT):
            raise InputError(f"Line {line}: {quote(' '.join(entry))} is no parent's number.")
    parents = [int(entry[0]) if INDEX.fullmatch(entry[0]) else None for entry in entries]
    if size == len(parents) + 1:  # contests leave the root out
        parents, entries, lines = [None, *parents], [[""], *entries], [lines[0], *lines]
    if (start := first_vertex(parents)) is None:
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


def first_vertex(parents: list[int | None]) -> int | None:
    """0 or 1, whichever makes them one tree."""
    return next((start for start in (0, 1) if _is_rooted_tree(parents, start)), None)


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
