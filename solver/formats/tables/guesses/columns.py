"""Which columns of a table of edges hold the ends and the lengths, and what marks a root."""

from __future__ import annotations

import re
from itertools import combinations, pairwise
from statistics import mode

from solver.errors import InputError
from solver.formats.rules import vocabulary
from solver.formats.rules.numerals import is_quantity
from solver.formats.rules.options import BLANK_ROOT, NO_ROOT, Ambiguous, Unrecognised, either
from solver.formats.rules.vocabulary import (
    COUNT_WORDS,
    DIRECTION_WORDS,
    NEVER_A_LENGTH,
    NO_PARENT,
    ROW_NUMBER_NAMES,
    end_columns,
    length_names,
    measure_names,
    paired_columns,
    words,
)
from solver.formats.rules.wording import quote, quote_all
from solver.formats.tables.cells import Cells, Table
from solver.formats.tables.edges import end_names, has_dictionaries, width_of
from solver.formats.tables.guesses.doubts import doubt_about_ends
from solver.formats.tables.guesses.lines import propose_the_run, without_total
from solver.formats.tables.guesses.proposal import Proposal, Standing
from solver.formats.tables.reading import column_names
from solver.formats.tables.tidying import ARROWS, lacks_corner

VERTEX_TABLE_NAMES = [{("id",), ("label",)}, {("id",), ("name",)}]
FLOAT_ID = re.compile(r"(?:0|[1-9][0-9]*+)\.0")
SIGN = re.compile(r"[-*+‣◦·–] |•|(?:[*+‣◦·]|to|[0-9]++[.)]|[(\[][\w=:. ]*?[0-9][)\]])$")
ROOT_MARKS = {spell(mark) for mark in NO_PARENT for spell in (str, str.upper, str.title)} | {"NaN"}
LIKE_NAMES = ("Nan", "Na", "Nil", "0")
ROOT_SIGN = re.compile(
    r"(?i)[-*?_#×∅]{1,3}|[(\[<](?:no parent|none|null|nil|na|n/a|root|top|blank|empty|-)[)\]>]"
)
MOST_COLUMNS, MOST_PAIRS = 60, 6


def guess_columns(proposal: Proposal, header: Cells | None, body: Table) -> None:
    proposal.take_rows(body)
    if not body.rows:
        return
    if header and lacks_corner(header, body.rows):
        raise InputError(
            f"From line {body.lines[0]}, each row has one cell more than the header. If the first "
            "is the number of the row, give that column a name; else name the last."
        )
    try:
        proposal.decide(ends=_guess_ends(proposal, header, body))
    finally:
        propose_other_ends(proposal, header, body)
    if not all(body.part(len(body.rows) - 1).column(k)[0] for k in proposal.reading.ends):
        body = without_total(proposal, body)
        proposal.take_rows(body)
    propose_the_run(proposal, body)
    _guess_float_ids(proposal, body)
    _guess_root(proposal, header, body)
    firsts, seconds = end_names(body.sample, proposal.reading)
    is_chain = proposal.ends_share_values = not set(firsts).isdisjoint(seconds)
    proposal.ends_are_alike = is_chain or mode(map(_kind, firsts)) == mode(map(_kind, seconds))
    if header or not has_dictionaries(body):
        _guess_lengths(proposal, header, body)
    if not proposal.options.ends and not (header and end_columns(header)):
        proposal.question = proposal.question or doubt_about_ends(proposal, header, body.sample)


def _kind(cell: str) -> str:
    if cell in ARROWS or SIGN.match(cell):
        return "sign"
    return "float" if FLOAT_ID.fullmatch(cell) else "number" if is_quantity(cell) else "name"


def _guess_ends(proposal: Proposal, header: Cells | None, body: Table) -> tuple[int, ...]:
    if proposal.options.ends:
        return given_ends(proposal, column_names(header, width_of(header, body)))
    if not header:
        return _unnamed_ends(proposal, body.sample.rows)
    candidates = vocabulary.end_column_candidates(header)
    ends = candidates[0] if candidates else _ends_in_unknown_words(proposal, header, body)
    if len(candidates) != 1 and len(header) > 2:
        u, v = (quote(header[k]) for k in ends)
        proposal.tell(f"The columns {u} and {v} were read as the ends of the edges.")
    return ends


def given_ends(proposal: Proposal, names: list[str]) -> tuple[int, ...]:
    column_of = {str(k + 1): k for k in range(len(names))}
    column_of |= {name.casefold(): k for k, name in enumerate(names)}
    column_of |= {name: k for k, name in enumerate(names)}
    ends = []
    for name in proposal.options.end_names:
        if (column := column_of.get(name, column_of.get(name.casefold()))) is None:
            raise InputError(f"There is no column {quote(name)} (--ends) in {quote_all(names)}.")
        ends.append(column)
    if ends[0] == ends[1]:
        raise InputError(f"--ends needs two columns, but names {quote(names[ends[0]])} twice.")
    return tuple(ends)


def _ends_in_unknown_words(proposal: Proposal, header: Cells, body: Table) -> tuple[int, int]:
    """The first two columns, unless one only numbers or groups the rows, and others fit better."""
    first, sample = _first_two_columns(header), body.part(0, 5000)
    paired, sharing = paired_columns(header), _pairs_sharing_values(header, sample, first)
    if first in paired or (first in sharing and not _counts_up(sample.column(first[0]))):
        return first
    for pair in paired if first in sharing else [*paired, *sharing]:
        edges = {frozenset(ends) for ends in zip(*map(body.column, pair), strict=True) if all(ends)}
        names = set().union(*edges)
        are_words = not any(map(is_quantity, names))
        is_plain = pair in paired and pair in sharing
        fits_a_tree = (
            2 * len(edges) > len(body.rows)
            and len(names) - len(edges) in (0, 1)
            and all(len(edge) == 2 for edge in edges)
        )
        # Small numbers may fit by chance, so they need a further sign.
        has_direction = any(DIRECTION_WORDS.intersection(words(header[k])) for k in pair)
        follows_words = pair == (1, 2) and len(header) > 3 and not is_quantity(body.rows[0][0])
        are_adjacent = pair[1] == pair[0] + 1
        has_a_sign = (
            are_words or (has_direction and are_adjacent) or (follows_words and len(edges) > 2)
        )
        if pair[0] >= first[0] and (is_plain or (fits_a_tree and has_a_sign)):
            if not (is_plain and are_words):
                names_of_columns = column_names(header, len(header))
                proposal.also(Standing.FALLBACK, ends=_as_option(names_of_columns, first))
            return pair
    return first


def _first_two_columns(header: Cells) -> tuple[int, int]:
    """Not counting lengths and the number of the row."""
    lengths = set(length_names(header))
    others = [k for k, name in enumerate(header) if name not in lengths]
    if len(others) > 2 and words(header[others[0]]) in ROW_NUMBER_NAMES:
        del others[0]
    if len(others) < 2 or {words(name) for name in header[:2]} in VERTEX_TABLE_NAMES:
        raise InputError(
            f"The columns {quote_all(header)} hold neither edges nor points. Call the ends of an "
            "edge 'from' and 'to', or the coordinates 'x' and 'y' or 'lat' and 'lon'."
        )
    return others[0], others[1]


def _unnamed_ends(proposal: Proposal, rows: list[Cells]) -> tuple[int, int]:
    """The first two columns, unless a number or a word such as 'road' stands among them."""
    if any(len(row) < 3 for row in rows):
        return 0, 1
    for number, ends in ((0, (1, 2)), (1, (0, 2))):
        if proposal.options.weight in (f"{number + 1}", f"column {number + 1}") or all(
            is_quantity(row[number]) and not any(is_quantity(row[k]) for k in ends) for row in rows
        ):
            return ends
    firsts, links, thirds = ({row[k] for row in rows} for k in range(3))
    is_link = len(rows) > len(links) == 1 and not is_quantity(rows[0][1])
    are_lengths = all(len(row) == 3 and is_quantity(row[2]) for row in rows)
    hang_together = len(firsts) == 1 or not firsts.isdisjoint(thirds)
    return (0, 2) if is_link and hang_together and not are_lengths else (0, 1)


def _pairs_sharing_values(
    header: Cells | None, sample: Table, ends: tuple[int, ...]
) -> list[tuple[int, int]]:
    """Ends repeat each other's values, in any language. The likeliest come first."""
    names = column_names(header, min(width_of(header, sample), MOST_COLUMNS))
    lengths, paired = length_names(names), paired_columns(header or [])
    values = {
        k: {cell.removesuffix(".0") for cell in sample.column(k)} - {""}
        for k, name in enumerate(names)
        if k in ends
        or not (name in lengths or vocabulary.axis_of(name) or COUNT_WORDS & {*words(name)})
    }
    measures = set(map(names.index, measure_names(names)))
    is_numbered = _counts_up(sample.column(0))
    unlikeliness = {}
    for a, b in combinations(values, 2):
        has_enough_names = len(values[a] | values[b]) >= len(sample.rows) * 0.8  # for a tree
        if (shared := len(values[a] & values[b])) and (has_enough_names or {a, b} == set(ends)):
            are_alike = bool(header) and not set(words(names[a])).isdisjoint(words(names[b]))
            doubts = (a, b) not in paired, bool(measures & {a, b}), not are_alike
            unlikeliness[a, b] = (*doubts, is_numbered and a == 0 and b > 1, -shared)
    return sorted(unlikeliness, key=unlikeliness.__getitem__)


def _as_option(names: list[str], pair: tuple[int, int]) -> str:
    are_plain = all(re.fullmatch(r"[^\W\d]\w{0,40}+", names[k]) for k in pair)
    return ",".join(names[k] if are_plain else str(k + 1) for k in pair)


def propose_other_ends(proposal: Proposal, header: Cells | None, body: Table) -> None:
    ends, sample = proposal.reading.ends, body.part(0, 5000)
    names = column_names(header, min(width_of(header, sample), MOST_COLUMNS))
    sharing = _pairs_sharing_values(header, sample, ends)
    others = [pair for pair in sharing if set(pair) != set(ends)]
    is_chain = len(others) < len(sharing)
    if is_chain and not header and len(names) < 4:
        return
    for pair in others[:MOST_PAIRS]:
        firsts = filter(None, sample.column(pair[0]))
        are_bare_numbers = not header and all(map(is_quantity, firsts))
        if are_bare_numbers and pair != (1, 2):
            continue  # any two columns of small numbers share some
        if proposal.reading.shape == "points":
            standing = Standing.RIVAL
        elif proposal.has_known_header:
            standing = Standing.REMEDY
        elif is_chain:
            standing = Standing.RIVAL if _counts_up(sample.column(0)) else Standing.REMEDY
        else:
            standing = Standing.REMEDY if are_bare_numbers else Standing.FALLBACK
        proposal.also(standing, ends=_as_option(names, pair))


def _counts_up(cells: list[str]) -> bool:
    cells = [cell.removesuffix(".0") for cell in cells]
    numbers = [int(cell) for cell in cells if cell.isascii() and cell.isdigit() and len(cell) < 19]
    return len(numbers) == len(cells) > 1 and all(a + 1 == b for a, b in pairwise(numbers))


def _guess_float_ids(proposal: Proposal, body: Table) -> None:
    """One empty cell makes pandas write a whole column of ids as 2.0, beside another with 2."""
    ends = proposal.reading.ends
    for floats, wholes in (ends, ends[::-1]) if "floats" in proposal.options.tidyings else ():
        example = next(filter(FLOAT_ID.fullmatch, body.sample.column(floats)), None)
        if (
            example
            and len(body.rows) > 1
            and all(
                (FLOAT_ID.fullmatch(a) or a in ROOT_MARKS)
                and FLOAT_ID.fullmatch(f"{b}.0")
                and a != f"{b}.0"
                for a, b in zip(body.column(floats), body.column(wholes), strict=True)
            )
        ):
            proposal.tell(f"Ids such as {example} were read as {example[:-2]}.")
            proposal.note_tidying("floats")


def _guess_root(proposal: Proposal, header: Cells | None, body: Table) -> None:
    """Where each vertex has a row of its own, one word may be left over among their parents."""
    if proposal.options.root is not None:
        return
    ends, columns = proposal.reading.ends, end_names(body, proposal.reading)
    named = [side for side in (0, 1) if header and "parent" in words(header[ends[side]])]
    is_edge_list = not named and header and end_columns([header[k] for k in ends])
    is_paired = ends in paired_columns(header or [])
    for side in named[:1] or (1, 0):
        parents, children = columns[side], columns[1 - side]
        marks = ROOT_MARKS | {"0"} if header and not is_edge_list else ROOT_MARKS
        if named and "" in parents:
            proposal.decide(root="")
            return
        known = set(children) - {""}
        left_over = set(parents) - known if len(known) == len(children) else set()
        if len(left_over) != 1:
            continue
        (mark,) = left_over
        is_sign = bool(ROOT_SIGN.fullmatch(mark))
        may_be_a_mark = mark.lower() in ("root", "top") or (named and parents.count(mark) == 1)
        if mark not in marks and not is_sign and not may_be_a_mark:
            continue
        roots = body.only([k for k, parent in enumerate(parents) if parent == mark])
        is_single, has_length = len(roots.rows) == 1, _has_length(header, roots, ends)
        is_counted = known in ({str(k + start) for k in range(len(known))} for start in (0, 1))
        if mark not in marks:  # it may well be a name
            is_bracketed = mark[0] in "([<"
            has_parents = named or (is_bracketed and header and side > 0 and not is_edge_list)
            is_root = bool(has_parents and is_single and is_sign and not has_length)
        elif named and ends[side] > ends[1 - side]:  # as under id,parent
            is_root = (mark == "-1" or not has_length) and mark not in LIKE_NAMES
        elif is_edge_list or has_length or not is_single or (mark and len(known) < 3):
            is_root = is_single and not mark and len(known) > 1
        elif mark == "-1":
            is_root = is_counted and (side > 0 or bool(named))
        else:
            names = LIKE_NAMES if side > 0 and not named else (*LIKE_NAMES, "NA", "None")
            is_root = not mark or (bool(header) and mark not in names)
        if is_root:
            proposal.decide(root=mark)
            if mark:
                is_usual = named and mark in marks
                proposal.also(Standing.REMEDY if is_usual else Standing.RIVAL, root=NO_ROOT)
        elif mark and (not has_length or (named and mark in marks)):
            is_likely = is_single and (mark in marks or is_sign)
            proposal.also(Standing.FALLBACK if is_likely else Standing.RIVAL, root=mark)
        return
    if header and "" in columns[1] and "" not in columns[0]:  # the last stop has no next one
        last_stops = body.only([k for k, name in enumerate(columns[1]) if not name])
        if not _has_length(header, last_stops, ends):
            is_likely = is_paired and not is_edge_list
            proposal.also(Standing.FALLBACK if is_likely else Standing.REMEDY, root=BLANK_ROOT)


def _has_length(header: Cells | None, rows: Table, ends: tuple[int, ...]) -> bool:
    """Then a parent called NA is a place."""
    lengths = [*length_names(header or []), *measure_names(header or [])]
    is_named = header and (lengths or end_columns(header) or len(header) > 3)
    named = map(header.index, lengths) if header and is_named else range(MOST_COLUMNS)
    others = {k for k, name in enumerate(header or []) if NEVER_A_LENGTH.intersection(words(name))}
    skipped = {*ends, *(() if lengths else others)}
    cells = (cell for k in named if k not in skipped for cell in rows.column(k))
    return any(is_quantity(cell) and re.search("[1-9]", cell) for cell in cells)


def _guess_lengths(proposal: Proposal, header: Cells | None, body: Table) -> None:
    """Under a header in unknown words, the columns mean what they would without one."""
    options, ends = proposal.options, proposal.reading.ends
    is_chosen = options.weight or options.unweighted
    if header:
        last = len(header) - 1
        measures = measure_names(name for k, name in enumerate(header[:-1]) if k not in ends)
        is_open = not (is_chosen or end_columns(header) or length_names(header) or measures)
        is_open &= NEVER_A_LENGTH.isdisjoint(words(header[last]))
        if is_open and last == max(ends) + 1 and any(map(is_quantity, body.column(last))):
            proposal.decide(weight=last)
            proposal.tell(f"Edge lengths come from {quote(header[last])}.")
        return
    width = min(width_of(None, body), MOST_COLUMNS)
    further = {k: body.column(k) for k in range(width) if k not in ends}
    proposal.is_strained = any(not ARROWS.isdisjoint(cells[:9]) for cells in further.values())
    numeric = [k for k, cells in further.items() if any(map(is_quantity, cells))]
    if numeric[:1] == [0] and (numeric[1:] or options.ends) and _counts_up(further[0]):
        del numeric[0]  # the numbers of the rows
    words_left = [(k, cell) for c in further.values() for k, cell in enumerate(c[:5000]) if cell]
    if len(numeric) == 1 and numeric != [0]:
        proposal.decide(weight=numeric[0])
        if len(further) > 1:
            proposal.tell(f"Edge lengths come from column {numeric[0] + 1}, the one with numbers.")
    elif numeric and not is_chosen:
        raise Ambiguous(
            f"Line {body.lines[0]} is no header, so it is unclear which column holds the lengths.",
            *either("weight", *(str(k + 1) for k in numeric[:3])),
            {"unweighted": True},
            {"format": "matrix"},
        )
    elif words_left and not (is_chosen or options.ends):
        k, cell = words_left[0]
        edge = " – ".join(quote(body.part(k, k + 1).column(end)[0]) for end in ends)
        raise Unrecognised(
            f"The length of the edge {edge} on line {body.lines[k]} is {quote(cell)}, which is "
            "not a number.",
            {"unweighted": True},
        )
    elif words_left:
        # Names of vertices in the further columns would be edges that are lost.
        names = {name for k in ends for name in body.column(k)}
        proposal.is_strained |= any(c in names and not is_quantity(c) for _, c in words_left)
        proposal.is_strained |= len(body.rows) == 1 < len(further) - 1  # more likely a flat list
