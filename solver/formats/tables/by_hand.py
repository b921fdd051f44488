"""Edges as people type them: 'A -> B 3', '- A-B (3)', '(A, B, 3)' or '1-2, 2-3'."""

from __future__ import annotations

import re
from itertools import pairwise, takewhile

from solver.errors import InputError
from solver.formats.rules.numerals import is_number, is_quantity
from solver.formats.rules.wording import quote

Cells = list[str]

ARROWS = {"-", "--", "->", "-->", "<->", "–", "—", "→", "↔", "=>"}
JOINED_ENDS = re.compile(r"(\w++)(?:--?>?|<->|[–—→↔])(\w++):?")
WORD_OF_NAME = re.compile(r"[^\W\d][\w.'’-]*+:?")
BRACKETED = re.compile(r"\s*+(?:[(\[]([^()\[\]]++)[)\]](?: ?[:=]? *+([0-9.]++))?,?\s*+)?")
TUPLE = re.compile(r"\(-?\d++(?:, ?-?\d++)++\)")
LIST_MARK = re.compile(
    r"(\s*+)(?:([-*+•‣◦·–])\s++|•|\(?([0-9]{1,9}[.)]|(?<!\()[a-z]\))\s++(?![0-9]++\.\s))(?=\S)"
)
MARKED_LENGTH = re.compile(
    r"(?:[(\[]|(?<=\S)[:=]| (?=[a-z]++[ :=]))\s*+"
    r"(?:(?:weight|length|distance|cost|w|len|dist)\s*+[:=]?\s*+)?([-0-9.][^()\[\]:=]{0,30}+)[)\]]?$"
)
MOST_TITLE_LINES = 20


def has_link(text: str) -> bool:
    """Whether an arrow or a dash joins two vertices."""
    parts = text.split()
    return bool(_arrow_index(parts) or (parts and JOINED_ENDS.match(parts[0])))


def is_typed_edge(text: str) -> bool:
    parts = text.replace(",", " ").split()
    if len(parts) == 3 and is_number(parts[2]):
        return True
    return has_link(text) or (len(parts) == 2 and is_number(parts[0]) == is_number(parts[1]))


def without_list_marks(lines: list[str]) -> list[str]:
    """Without the bullets or the running numbers, if every line below any title has one."""
    bare, marks, titles = list(lines), [], 0
    for index, line in enumerate(lines):
        if mark := LIST_MARK.match(line):
            bare[index] = line[mark.end() :]
            marks.append(mark)
        elif line.strip() and (marks or (titles := titles + 1) > MOST_TITLE_LINES):
            return lines
    if not marks or len(marks) < 2 * titles - 1 or len({mark[2] for mark in marks}) > 1:
        return lines
    rests = [mark.string[mark.end() :].split() for mark in marks]
    if any(rest[0] in (*ARROWS, marks[0][2]) or rest[0][0] in ",;|" for rest in rests):
        return lines  # the sign is a vertex, or the blank of a matrix
    if marks[0][3]:
        return bare if _counts_up([mark[3] or "" for mark in marks]) else lines
    is_outline = len({mark[1] for mark in marks}) > 1
    is_vertex = all(
        len(rest) < 3 and all(map(is_number, rest[1:])) and not is_typed_edge(" ".join(rest))
        for rest in rests
    )
    return lines if is_vertex and not is_outline else bare


def _counts_up(marks: list[str]) -> bool:
    """As 1. 2. 3. or a) b) c) do, and a name such as '3. Oktober' does not."""
    rising = all((len(a), a) < (len(b), b) for a, b in pairwise(marks))
    return rising and marks[0][:-1] in ("0", "1", "a") and (len(marks) > 1 or marks[0][-1] == ")")


def one_edge_in_each(lines: list[str]) -> tuple[list[str], list[int]]:
    """The edges of a list that runs on in one line, each with its line; else the lines, alone."""
    filled: list[tuple[int, str]] = []
    for number, line in enumerate(lines, 1):
        if line.strip():
            if filled and not filled[-1][1].endswith((",", ";")):
                return lines, []
            filled.append((number, re.sub(r"(?i)^edges ?[:=] *+(?=\S)", "", line.strip())))
    for separator in ";, ":
        pieces = [(k, p.strip()) for k, line in filled for p in line.split(separator) if p.strip()]
        if len(pieces) > len(filled) and all(is_typed_edge(piece) for _, piece in pieces):
            if len(pieces) == 2 * len(filled) and not _share_a_name(pieces[0][1], pieces[1][1]):
                continue  # two names, such as New York, San Jose
            return [piece.removesuffix(".") for _, piece in pieces], [k for k, _ in pieces]
    return lines, []


def _share_a_name(first: str, second: str) -> bool:
    one, other = (re.findall(r"\w++", piece)[:2] for piece in (first, second))
    is_prose = not has_link(first) and min(map(len, one), default=0) > 2 and len(first.split()) == 2
    return not is_prose and not set(one).isdisjoint(other)


def with_bare_lengths(lines: list[str]) -> list[str]:
    """'A - B (3)', 'A-B:3' and 'A -> B weight=3' as 'A - B 3', if every line is of that form."""
    bare = []
    for line in lines:
        if line := line.strip().rstrip(",;"):
            length = MARKED_LENGTH.search(line[-80:])
            ends = line[: -len(length[0])].rstrip(" ,") if length else ""
            if (
                not length
                or not is_quantity(length[1].strip())
                or re.search(r"[(\[:=,;\t]", ends.replace("=>", ""))
            ):
                return lines
            if not has_link(ends) and (len(ends.split()) != 2 or length[0][0] in ":="):
                return lines
            line = f"{ends} {length[1].replace(' ', '')}"
        bare.append(line)
    return bare


def without_brackets(lines: list[str]) -> list[str]:
    """The lines, opened up if each is a tuple or a list, perhaps before its length."""
    opened = []
    for line in lines:
        if not (match := BRACKETED.fullmatch(line)):
            return lines
        inside = (match[1] or "").strip(",")
        opened.append(f"{inside}{',' if ',' in inside else ' '}{match[2]}" if match[2] else inside)
    return opened


def split_joined_ends(rows: list[Cells], notices: list[str]) -> None:
    """Make two cells of 'A-B', if every row has only that and perhaps a number."""
    if all(
        len(row) <= 2 and JOINED_ENDS.fullmatch(row[0]) and all(map(is_quantity, row[1:]))
        for row in rows
    ):
        notices.append(f"Words such as {quote(rows[0][0])} were read as two vertices each.")
        for row in rows:
            row[:1] = ends.groups() if (ends := JOINED_ENDS.fullmatch(row[0])) else row[:1]


def remove_signs(rows: list[Cells], lines: list[int]) -> None:
    """Take arrows and colons out of rows of words. The first row, a header, may lack them."""
    body = rows[1:] or rows
    if len(rows) > 1 and all(len(row) > 2 and row[1] == "to" for row in rows):
        for row in rows:
            row[1] = "->"
    if all(map(_arrow_index, body)):
        for row, line in zip(rows, lines, strict=True):
            if arrow := _arrow_index(row):
                row[:] = _around_arrow(row[:arrow], row[arrow + 1 :], line)
    if all(len(row) == 3 and row[1].endswith(":") and is_number(row[2]) for row in body):
        for row in rows:
            row[1:2] = [cell.removesuffix(":") for cell in row[1:2]]


def _arrow_index(row: Cells) -> int:
    """Where an arrow stands between other words, or 0."""
    return next((k for k in range(1, len(row) - 1) if row[k] in ARROWS), 0)


def _around_arrow(before: Cells, after: Cells, line: int) -> Cells:
    """The arrow shows where a name of several words ends, and so does a number after it."""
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
