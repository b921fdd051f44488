"""Whether a text is a literal, and which of its statements say what about the graph."""

from __future__ import annotations

import re

from solver.errors import InputError
from solver.formats.literals.shapes import GRAPH_WORDS, interpret
from solver.formats.literals.syntax import Group, NoLiteral, Parser, Statement
from solver.formats.rules.draft import Draft
from solver.formats.rules.options import unreadable
from solver.formats.rules.vocabulary import length_names, words
from solver.formats.rules.wording import quote_all
from solver.formats.tables.cells import Table
from solver.formats.tables.tidying import BRACKETED, TUPLE

HEAD = 100_000
TUPLES_AS_NAMES = re.compile(rf"(?m)^{TUPLE.pattern} {TUPLE.pattern}(?! \(|,)[^\n]*+\n\(")


def read_literal(text: str) -> Table | Draft | None:
    """None if the text is no literal."""
    head = text[:HEAD]
    if not re.search(r"[(\[{]", head) or TUPLES_AS_NAMES.search(head) or _is_bracketed_table(head):
        return None
    try:
        statements = Parser(text).statements()
    except NoLiteral:
        return None
    lists = _lists(statements)
    if not lists:
        return None
    weights = [group for names, group in lists if length_names(names[-1:])][:1]
    named = [entry for entry in lists if _names_a_graph(entry[0])]
    chosen = named or [entry for entry in lists if Group in map(type, entry[1].items)] or lists
    if len(chosen) > 1:
        raise InputError(
            f"Lines {chosen[0][1].line} and {chosen[1][1].line} both hold a list. Keep only that "
            "of the graph, or call it 'edges'."
        )
    ((names, value),) = chosen
    if names[-1:] == ["root"]:
        raise unreadable("a binary tree in level order")
    found = interpret(value)
    others = [entry for entry in lists if entry[1] is not value]
    if isinstance(found, Table):
        if weights and weights[0] is not value and _add_lengths(found, weights[0]):
            others = [entry for entry in others if entry[1] is not weights[0]]
        found.size = _size(statements)
    if others:
        ignored = [names[-1] if names else f"line {group.line}" for names, group in others]
        found.notices.append(f"Not part of the graph: {quote_all(ignored)}.")
    return found


def _lists(statements: list[Statement]) -> list[tuple[list[str], Group]]:
    """With their variables. Tuples that follow one another lack only their outer brackets."""
    runs: list[tuple[list[str], list[Group]]] = []
    for names, value in ((s.names, s.value) for s in statements if isinstance(s.value, Group)):
        if names or not runs:
            runs.append((names, []))
        runs[-1][1].append(value)
    if any(len(run) > 1 and min(len(row.items) for row in run) < 2 for _, run in runs):
        return []  # a table with brackets around its names
    return [(n, run[0] if len(run) == 1 else Group("[", run[0].line, [*run])) for n, run in runs]


def _is_bracketed_table(head: str) -> bool:
    """A tuple of bare words in each line may have any of a table's separators."""
    lines = [line for line in head.split("\n")[:200] if line.strip()]
    return len(lines) > 1 and all(
        BRACKETED.fullmatch(line) and line.lstrip("([ ")[0] != "'" for line in lines
    )


def _names_a_graph(names: list[str]) -> bool:
    variable = names[-1] if names else ""
    return not GRAPH_WORDS.isdisjoint(words(variable)) and not length_names([variable])


def _add_lengths(table: Table, lengths: Group) -> bool:
    """From a list beside the edges or the parents, if it has one number for each."""
    cells = [item for item in lengths.items if isinstance(item, str)]
    if len(table.rows) == 1 and len(table.rows[0]) == len(cells) > 2:
        table.rows[:] = [[parent] for parent in table.rows[0]]
        table.lines, table.shape = table.lines * len(cells), "parents"
    if len(cells) != len(table.rows) or any(len(row) > 2 for row in table.rows):
        return False
    for row, cell in zip(table.rows, cells, strict=True):
        row.append(cell)
    return True


def _size(statements: list[Statement]) -> tuple[int, int] | None:
    for statement in statements:
        value = statement.value
        is_count = isinstance(value, str) and re.fullmatch(r"[0-9]{1,18}", value)
        if is_count and statement.names[-1:] in (["n"], ["N"], ["V"]):
            return int(str(value)), statement.line
    return None
