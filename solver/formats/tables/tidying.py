"""Edges as people type them: 'A -> B 3', '- A-B (3)', '(A, B, 3)' or '1-2, 2-3'.

Each step gives None unless the whole table is of its form. The table without it always competes.
"""

from __future__ import annotations

import re
from itertools import pairwise, takewhile

from solver.errors import InputError
from solver.formats.rules.numerals import is_number, is_quantity
from solver.formats.rules.vocabulary import (
    end_columns,
    length_names,
    measure_names,
    names_columns,
    words,
)
from solver.formats.tables.cells import MOST_TITLE_LINES, Cells

ARROWS = {"-", "--", "->", "-->", "<->", "–", "—", "→", "↔", "=>"}
RULE = re.compile(r"(?=.*?(?:--|===|:-|-:))[-=+|: \t]++")  # a line drawn under a header
JOINED_ENDS = re.compile(r"(\w++)(?:--?>?|<->|[–—→↔])(\w++):?")
SPACED_ARROW = re.compile(r" (?:--?>?|<->|=>|[–—→↔]|to) ")
ONE_DASH = re.compile(r"\(([^(),]++),([^(),]++)\)|([^-–—→↔<>]++)(?:--?>?|<->|[–—→↔])([^-–—→↔>]++)")
INTERACTION = re.compile(r"(.+) \([^()]++\) (.+)")  # Cytoscape's name of an edge
EDGE_NAMES = [
    {"coords"},
    {"from", "to"},
    *(
        {word}
        for word in ("edge", "edges", "link", "connection", "route", "road", "segment", "pair")
    ),
]
WORD_OF_NAME = re.compile(r"[^\W\d][\w.'’-]*+:?")
BRACKETED = re.compile(r"\s*+(?:[(\[]([^()\[\]]++)[)\]](?: ?[:=]? *+([0-9.]++))?,?\s*+)?")
TUPLE = re.compile(r"\(-?\d++(?:, ?-?\d++)++\)")
LIST_MARK = re.compile(
    r"\s*+(?:([-*+•‣◦·–])\s++|•|\(?([0-9]{1,9}[.)]|(?<!\()[a-z]\))\s++(?![0-9]++\.\s))(?=[^\s,;|])"
)
MARKED_LENGTH = re.compile(
    r"(?:[(\[]|(?<=\S)[:=]| (?=[a-z]++[ :=]))\s*+"
    r"(?:(?:weight|length|distance|cost|w|len|dist)\s*+[:=]?\s*+)?([-0-9.][^()\[\]:=]{0,30}+)[)\]]?$"
)


def has_link(text: str) -> bool:
    """Whether an arrow or a dash joins two vertices."""
    parts = text.split()
    return bool(_arrow_index(parts) or (parts and JOINED_ENDS.match(parts[0])))


def is_typed_edge(text: str) -> bool:
    parts = text.replace(",", " ").split()
    if len(parts) == 3 and is_number(parts[2]):
        return True
    return has_link(text) or (len(parts) == 2 and is_number(parts[0]) == is_number(parts[1]))


def without_rules(lines: list[str]) -> list[str] | None:
    rules = {line for line in lines if line[:1] in "-=+|: \t" and RULE.fullmatch(line)}
    return ["" if line in rules else line for line in lines] if rules else None


def without_bullets(lines: list[str]) -> list[str] | None:
    """Or running numbers, which every line below any title must have."""
    bare, marks, titles = list(lines), [], 0
    for index, line in enumerate(lines):
        if mark := LIST_MARK.match(line):
            bare[index] = line[mark.end() :]
            marks.append(mark)
        elif line.strip() and (marks or (titles := titles + 1) > MOST_TITLE_LINES):
            return None
    if not marks or len(marks) < 2 * titles - 1 or len({mark[1] for mark in marks}) > 1:
        return None
    return None if marks[0][2] and not _counts_up([mark[2] or "" for mark in marks]) else bare


def _counts_up(marks: list[str]) -> bool:
    """As 1. 2. 3. or a) b) c) do, and a name such as '3. Oktober' does not."""
    rising = all((len(a), a) < (len(b), b) for a, b in pairwise(marks))
    return rising and marks[0][:-1] in ("0", "1", "a") and (len(marks) > 1 or marks[0][-1] == ")")


def without_brackets(lines: list[str]) -> list[str] | None:
    """Each line is a tuple or a list, perhaps before its length."""
    opened = []
    for line in lines:
        if not (match := BRACKETED.fullmatch(line)):
            return None
        inside = (match[1] or "").strip(",")
        opened.append(f"{inside}{',' if ',' in inside else ' '}{match[2]}" if match[2] else inside)
    return opened


def run_on_edges(lines: list[str]) -> list[tuple[int, str]] | None:
    """The edges of a list that runs on within its lines, each with its line."""
    filled: list[tuple[int, str]] = []
    for number, line in enumerate(lines, 1):
        if line.strip():
            if filled and not filled[-1][1].endswith((",", ";")):
                return None
            filled.append((number, re.sub(r"(?i)^edges ?[:=] *+(?=\S)", "", line.strip())))
    for separator in ";, ":
        pieces = [(k, p.strip()) for k, line in filled for p in line.split(separator) if p.strip()]
        if len(pieces) > len(filled) and all(is_typed_edge(piece) for _, piece in pieces):
            if len(pieces) == 2 * len(filled) and not _share_a_name(pieces[0][1], pieces[1][1]):
                continue  # two names, such as New York, San Jose
            return [(k, piece.removesuffix(".")) for k, piece in pieces]
    return None


def _share_a_name(first: str, second: str) -> bool:
    one, other = (re.findall(r"\w++", piece)[:2] for piece in (first, second))
    is_prose = not has_link(first) and min(map(len, one), default=0) > 2 and len(first.split()) == 2
    return not is_prose and not set(one).isdisjoint(other)


def with_bare_lengths(lines: list[str]) -> list[str] | None:
    """'A - B (3)', 'A-B:3' and 'A -> B weight=3' as 'A - B 3'."""
    bare = []
    for line in lines:
        if line := line.strip().rstrip(",;"):
            length = MARKED_LENGTH.search(line[-80:])
            if not length or not is_quantity(length[1].strip()):
                return None
            ends = line[: -len(length[0])].rstrip(" ,")
            is_pair = has_link(ends) or (len(ends.split()) == 2 and length[0][0] not in ":=")
            if not is_pair or re.search(r"[(\[:=,;\t]", ends.replace("=>", "")):
                return None
            line = f"{ends} {length[1].replace(' ', '')}"
        bare.append(line)
    return bare


def without_arrows(rows: list[Cells], lines: list[int]) -> list[Cells] | None:
    """Or colons, in rows of words. The first row, a header, may lack them."""
    bare = rows
    if len(rows) > 1 and all(len(row) > 2 and row[1] == "to" for row in rows):
        bare = [[row[0], "->", *row[2:]] for row in rows]
    if all(map(_arrow_index, bare[1:] or bare)):
        bare = list(map(_around_arrow, bare, lines))
    if all(
        len(row) == 3 and row[1].endswith(":") and is_number(row[2]) for row in bare[1:] or bare
    ):
        bare = [row[:1] + [cell.removesuffix(":") for cell in row[1:2]] + row[2:] for row in bare]
    return None if bare is rows else bare


def _arrow_index(row: Cells) -> int:
    """Where an arrow stands between other words, or 0."""
    return next((k for k in range(1, len(row) - 1) if row[k] in ARROWS), 0)


def _around_arrow(row: Cells, line: int) -> Cells:
    """The arrow shows where a name of several words ends, and so does a number after it."""
    if not (arrow := _arrow_index(row)):
        return row
    before, after = row[:arrow], row[arrow + 1 :]
    if len(before) == 2 and len(after) == 1 and is_number(after[0]):
        return before + after  # as in 'A B - 3'
    if any(map(is_number, before[1:])) or not ARROWS.isdisjoint(after):
        raise InputError(
            f"Line {line}: it is unclear where the names end. Write one edge in each line, "
            "and put a name with a number or a dash in double quotes."
        )
    name = after[:1] + list(takewhile(WORD_OF_NAME.fullmatch, after[1:]))
    rest = [word for word in after[len(name) :] if word not in (":", "=")]
    return [" ".join(before), " ".join(name), *rest]


def without_dashes(rows: list[Cells]) -> list[Cells] | None:
    """Two cells for 'A-B', where each row has only that and perhaps a number, or a header tells."""
    parted = []
    for row in rows:
        ends = _two_ends(row[0], JOINED_ENDS)
        if not ends or len(row) > 2 or not all(map(is_quantity, row[1:])):
            return _parted_below_a_header(rows)
        parted.append([*ends, *row[1:]])
    return parted


def _parted_below_a_header(rows: list[Cells]) -> list[Cells] | None:
    """The column that is called 'Edge' or the like, else the first if others hold lengths."""
    top = next((k for k, row in enumerate(rows[:MOST_TITLE_LINES]) if sum(map(bool, row)) > 1), 0)
    header, body = rows[top], rows[top + 1 :]
    if not body or len(header) > 20 or any(map(is_number, header)) or end_columns(header):
        return None
    lengths = {*length_names(header[1:]), *measure_names(header[1:])}
    others = [k for k, name in enumerate(header) if name not in lengths]
    called = [k for k in others if set(words(header[k])) in EDGE_NAMES]
    form, cells = ONE_DASH, zip(header, body[0], strict=False)
    for k, (name, cell) in enumerate(cells):
        if words(name)[-1:] == ("name",) and INTERACTION.fullmatch(cell[:300]):
            form, called = INTERACTION, [k]
    if not called and not (lengths and any(map(is_quantity, body[0][1:]))):
        return None
    column, pairs = called[-1] if called else 0, []
    for row in body:
        cell = row[column] if column < len(row) else ""
        if ends := _two_ends(cell, form):
            pairs.append(ends)
        elif pairs and row is body[-1] and (len(row) == 1 or "total" in row[0].lower()):
            pairs.append([cell, ""] if row[column + 1 :] else row[column:])
        else:
            return None
    # Where other columns could hold the ends, these may be names such as L-1.
    is_chain = not {pair[0] for pair in pairs if pair}.isdisjoint(c for p in pairs for c in p[1:])
    beside = (row[k] for row in body for k in others if k != column and k < len(row))
    if len(others) > (2 if called else 1) and not is_chain:
        return None
    if any(_two_ends(cell, JOINED_ENDS) for cell in beside):  # as between the cells of a grid
        return None
    halves = zip([header, *body], [["vertex 1", "vertex 2"], *pairs], strict=True)
    return [*rows[:top], *([*row[:column], *ends, *row[column + 1 :]] for row, ends in halves)]


def _two_ends(cell: str, unspaced: re.Pattern[str]) -> Cells | None:
    if unspaced is not INTERACTION and len(spaced := SPACED_ARROW.split(cell[:300])) == 2:
        return spaced
    pair = unspaced.fullmatch(cell[:300])
    return [name.strip() for name in pair.groups() if name] if pair else None


def with_corner(rows: list[Cells]) -> list[Cells] | None:
    """R and pandas number the rows in a column that has no heading."""
    lacks_it = names_columns(rows[0]) and lacks_corner(rows[0], rows[1:])
    return [["", *rows[0]], *rows[1:]] if lacks_it else None


def lacks_corner(header: Cells, body: list[Cells]) -> bool:
    start = 0 if body and body[0][0] == "0" and length_names(header) else 1
    return len(body) > 1 and all(
        len(row) == len(header) + 1 and row[0] == str(k) for k, row in enumerate(body, start)
    )
