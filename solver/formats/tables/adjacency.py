"""Adjacency lists: a vertex, then its neighbours, each perhaps with a length."""

from __future__ import annotations

import re
from collections import Counter
from itertools import zip_longest
from typing import Any, NamedTuple

from solver.errors import InputError
from solver.formats.rules.draft import UNNAMED_LENGTH, Draft
from solver.formats.rules.numerals import is_number, is_quantity
from solver.formats.rules.options import Refusal
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables import tidying
from solver.formats.tables.cells import Cells, Table, is_comment
from solver.formats.tables.reading import Reading, column_names

Neighbour = tuple[str, dict[str, Any]]  # its name, and the attributes of the edge to it

MARKED_VERTEX = re.compile(r"[#%]\w++: ")
COLON = re.compile(r":(?:\s++|$)")
COLON_OR_ARROW = re.compile(r":|-?->|=>|→")
NAME = r""""[^"]*+"|'[^']*+'(?!\w)|[^\s,;:=()\[\]{}"]++"""
BRACKETS = r"[(\[][^()\[\]]*+[)\]]"
SPACED = re.compile(rf"{BRACKETS}|(?:{NAME})(?:\s*+\([^(),]*+\)|[:=]\s*+[^\s,;]++)?")
LISTED = re.compile(rf"""(?>(?:{BRACKETS}|"[^"]*+"|[^,;()\[\]"])+)""")
NUMBERED = re.compile(r"(?i)(?:node|vertex) \w++")
WORD = re.compile(NAME)
LIST_MARKS = ",;|\n/ "  # between the names in one cell
PAIR_OR_PIECE = {mark: re.compile(rf"(?:\([^()]*+\)|[^{mark}])++") for mark in LIST_MARKS}
WITH_LENGTH = re.compile(r"\(?(.+?)(?:[(:=]|,(?=.*\)$))([^(:=,)]++)\)?")  # B(3), B:3 or (B, 3)


class NeighbourList(NamedTuple):
    vertex: str
    neighbours: list[Neighbour]
    line: int


def read_marked_lists(text: str, *, expected: bool, has_header: bool = False) -> Draft | None:
    """Lines such as 'A: B(3), C(4)'. None if the text is not of that form.

    An arrow in place of the colon must be `expected`, as '1 -> 2 3' is more often an edge.
    """
    if not expected and not re.search(r":\s", text[:10_000]):
        return None
    lines = _without_comments([line.strip() for line in text.split("\n")])
    if re.search(r"(?im)^[ *-]*+(?:edges|vertices|nodes)[ *]*+:", text[:10_000]):
        return None  # these head a list, and are no vertices
    if len(filled := [line for line in lines if line]) == 1:
        lines = re.split(r"; ?(?=\w++: )", filled[0])
    mark, heads = COLON_OR_ARROW if expected else COLON, []
    for number, line in enumerate(tidying.without_bullets(lines) or lines, 1):
        if not line:
            continue
        vertex, *rest = mark.split(line, maxsplit=1)
        if not rest or re.search(r"[,;|\t=(\[{]", vertex) or tidying.has_link(vertex):
            return None
        if vertex.count('"') % 2 or re.search(
            r"\w: [^\d-]|\||^[^:,;\t(]++[,;\t][^:(]++: ", rest[0]
        ):
            return None  # the colons are part of names
        heads.append((vertex.strip().strip("\"'"), _unbracketed(rest[0].strip()), number))
    if len(heads) > 1:
        is_title = not heads[0][1] and not any(heads[0][0] in rest for _, rest, _ in heads)
        heads = heads[1:] if is_title or has_header else heads
    if all(NUMBERED.fullmatch(v) and not NUMBERED.search(rest) for v, rest, _ in heads):
        heads = [(vertex.split()[1], rest, line) for vertex, rest, line in heads]
    lists = _parse(heads)
    return draft_of_lists(lists) if lists and (expected or _is_plausible(lists)) else None


def _without_comments(lines: list[str]) -> list[str]:
    """'#1: A, B' is no comment if other lines have one of its names, but no vertex 1."""
    listed = {line for line in lines if MARKED_VERTEX.match(line)}
    rows = (line for line in lines if line in listed or not is_comment(line)) if listed else ()
    uses = Counter(name for line in rows for name in set(WORD.findall(line)))

    def is_list(line: str) -> bool:
        names = WORD.findall(line)
        is_struck_out = uses[names[0]] == 1 and names[0][1:] in uses
        return not is_struck_out and any(uses[name] > 1 for name in names)

    return [ln if not is_comment(ln) or (ln in listed and is_list(ln)) else "" for ln in lines]


def _unbracketed(rest: str) -> str:
    rest = rest.rstrip(",;")
    return rest[1:-1] if rest[:1] + rest[-1:] in ("[]", "{}") else rest


def _parse(heads: list[tuple[str, str, int]]) -> list[NeighbourList] | None:
    vertices = {vertex for vertex, _, _ in heads}
    has_commas = any(re.search("[,;]", re.sub(BRACKETS, "", rest)) for _, rest, _ in heads)
    is_listed = has_commas or any(" " in vertex for vertex in vertices)
    entry, has_words = LISTED if is_listed else SPACED, not any(map(is_number, vertices))
    lists = []
    for vertex, rest, line in heads:
        if entry.sub("", rest).strip(" \t,;"):
            return None
        neighbours: list[Neighbour] = []
        for piece in filter(str.strip, entry.findall(rest)):
            parts = [word.strip("\"'") for word in WORD.findall(piece)]
            if not parts or (":" in piece and not is_number(parts[-1])):
                return None
            if has_words and len(parts) == 1 and is_number(parts[0]) and neighbours:
                parts[:0] = [neighbours.pop()[0]]  # as in 'A: B 3 C 4'
            has_length = len(parts) > 1 and is_number(parts[-1]) and " ".join(parts) not in vertices
            values = {UNNAMED_LENGTH: parts.pop()} if has_length else {}
            neighbours.append((" ".join(parts), values))
        lists.append(NeighbourList(vertex, neighbours, line))
    return lists


def _is_plausible(lists: list[NeighbourList]) -> bool:
    """Not 'A B: 3', 'width: 3', 'edges: [1, 2]' or a matrix with a colon after each name."""
    rows = [[name for name, _ in each.neighbours] for each in lists]
    only_numbers = all(is_number(name) for row in rows for name in row)
    if only_numbers and not all(is_number(each.vertex) for each in lists):
        return False
    return not all(len(row) == len(rows) > 2 and "0" in row for row in rows) and any(rows)


def lists_of_rows(table: Table, nothing: str | None = None) -> list[NeighbourList]:
    lists = []
    for row, line in zip(table.rows, table.lines, strict=True):
        if not row[0] or any(cell.startswith(("{'", "{}")) for cell in row):
            raise InputError(f"Line {line}: {quote(' '.join(row))} is no vertex with neighbours.")
        names = [str(cell) for cell in row[1:] if cell not in ("", nothing)]
        lists.append(NeighbourList(str(row[0]), [(name, {}) for name in names], line))
    return lists


def _pieces(cell: str, mark: str) -> list[str]:
    if not mark:
        return [cell]
    pieces = PAIR_OR_PIECE[mark].findall(_unbracketed(cell))
    return [piece for piece in (piece.strip().strip("\"'") for piece in pieces) if piece]


def entries_in(cell: str, mark: str) -> list[str]:
    """The names in a cell that lists several."""
    return [_neighbour(piece)[0] for piece in _pieces(cell, mark)]


def _neighbour(piece: str) -> tuple[str, str]:
    """Its name, and the length if it has one."""
    marked = WITH_LENGTH.fullmatch(piece[:300])
    if marked and is_quantity(marked[2].strip()):
        return marked[1].strip(" \"'"), marked[2].strip()
    return piece, ""


def read_lists(
    header: Cells | None, body: Table, reading: Reading, *, with_lengths: bool = True
) -> list[NeighbourList]:
    """From the columns that the reading names. The last of the header may run on past its end."""
    if not reading.ends:
        return lists_of_rows(body, reading.root)
    vertex, *columns = reading.ends
    width = len(header) if header else max(map(len, body.rows))
    lengths_in = reading.list_lengths if with_lengths else ()
    key = column_names(header, width)[lengths_in[0]] if len(lengths_in) == 1 else UNNAMED_LENGTH
    vertices, lists = set(body.column(vertex)), []
    whole = {*vertices, reading.root}
    for cells, line in zip(body.rows, body.lines, strict=True):
        row = [*cells, *[""] * (width - len(cells))]
        held = [row[k] for k in columns] + (row[width:] if columns[-1] == width - 1 else [])
        pieces = [
            piece
            for cell in held
            for piece in _pieces(cell, "" if cell in whole else reading.list_mark)
        ]
        if all(piece in ("", reading.root) for piece in pieces):
            pieces = []
        if with_lengths and not row[vertex]:
            raise InputError(f"Line {line}: {quote(' '.join(cells))} names no vertex of its own.")
        lengths = [length for k in lengths_in for length in _pieces(row[k], reading.list_mark)]
        if pieces and lengths_in and len(lengths) != len(pieces):
            counts = f"Line {line} has {counted(len(lengths), 'length')} for {quote_all(pieces)}."
            if not lengths:
                raise Refusal(counts, {"unweighted": True})
            raise InputError(
                f"{counts} Write one edge in each line, with its own length. "
                "In a linkage table, that is the difference between two heights."
            )
        neighbours: list[Neighbour] = []
        for piece, given in zip_longest(pieces, lengths[: len(pieces)]):
            name, length = (piece, "") if piece in vertices else _neighbour(piece)
            if name not in ("", reading.root):
                name = name.removesuffix(".0") if "floats" in reading.tidying else name
                neighbours.append((str(name), {key: given or length} if given or length else {}))
        lists.append(NeighbourList(str(row[vertex]), neighbours, line))
    return lists


def is_mutual(lists: list[NeighbourList]) -> bool:
    arcs = {(each.vertex, name) for each in lists for name, _ in each.neighbours}
    return all(u != v and (v, u) in arcs for u, v in arcs)


def draft_of_lists(lists: list[NeighbourList], *, are_named: bool = False) -> Draft:
    """An edge that both of its ends list alike is one edge. `are_named` is by a header."""
    draft = Draft(format="adjlist")
    unanswered: dict[tuple[str, str], dict[str, Any]] = {}
    for vertex, neighbours, line in lists:
        draft.vertices[str(vertex)] = {}
        for name, values in neighbours:
            if unanswered.get((name, vertex)) == values:
                del unanswered[name, vertex]
            else:
                unanswered[vertex, name] = values
                draft.add_edge(str(vertex), str(name), values, line)
    listed = set(draft.vertices)
    draft.add_ends_as_vertices()
    if UNNAMED_LENGTH in draft.columns and len(draft.columns) == 1:
        draft.length_column = UNNAMED_LENGTH
    is_tree = len(draft.edges) == len(draft.vertices) - 1
    draft.strained = len(lists) > 1 and listed.isdisjoint(name for _, name in draft.edges)
    if not are_named:
        draft.strained |= not 1 < len(lists) == len(listed)
        draft.strained |= not _are_alike([str(vertex) for vertex in draft.vertices])
        draft.strained |= not is_tree and len(draft.vertices) > len(lists)
    return draft


def _are_alike(names: list[str]) -> bool:
    """All words, or the numbers from 0 or 1 up: lengths that pass for vertices are neither."""
    numbers = {name for name in names if is_quantity(name)}
    start = 0 if "0" in numbers else 1
    return not numbers or numbers == set(map(str, range(start, start + len(names))))
