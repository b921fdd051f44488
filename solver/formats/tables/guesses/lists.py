"""Whether a table holds adjacency lists, and in which columns."""

from __future__ import annotations

from collections import Counter

from solver.formats.rules.numerals import is_number
from solver.formats.rules.vocabulary import (
    COUNT_WORDS,
    LIST_WORDS,
    end_columns,
    length_names,
    measure_names,
    names_columns,
    neighbour_columns,
    words,
)
from solver.formats.tables.adjacency import (
    LIST_MARKS,
    entries_in,
    is_mutual,
    lists_of_rows,
    read_lists,
)
from solver.formats.tables.cells import MOST_TITLE_LINES, Cells, Table
from solver.formats.tables.guesses.columns import FLOAT_ID, LIKE_NAMES, ROOT_MARKS, given_ends
from solver.formats.tables.guesses.lines import HEADING
from solver.formats.tables.guesses.proposal import Proposal, Standing
from solver.formats.tables.reading import Reading, column_names


def is_adjacency_table(table: Table) -> bool:
    """Rows without a colon prove it only by being uneven, and by giving each vertex its own."""
    widths = list(map(len, table.rows))
    if table.is_literal or min(widths) == max(widths):
        return False
    vertices = set(table.column(0))
    if "" in vertices or len(vertices) < len(widths):
        return False
    if not all(len(vertices.intersection(row)) == len(row) for row in table.rows):
        return False
    leading = next(k for k, width in enumerate(widths) if width > 1)  # counts, or a list of names
    return 1 in widths[leading:] or is_mutual(lists_of_rows(table))


def guess_lists(proposal: Proposal, table: Table, expected: bool) -> bool:
    """Unless they are `expected`, the cells must bear it out."""
    options, before = proposal.options, proposal.reading
    top = None if options.header == "no" else _row_naming_neighbours(table)
    is_named = top is not None
    if not (is_named or expected or _has_lists_in_cells(table)):
        return False
    is_likely = options.header is None and not expected and _may_be_a_header(table)
    if top is None and (options.header == "yes" or before.header is not None or is_likely):
        top = 0
    header, body = (None, table) if top is None else (table.rows[top], table.part(top + 1))
    proposal.take_rows(body, shape="adjlist", header=top)
    width = len(header) if header else max(map(len, table.rows))
    if options.ends or width == 2 or (header and width > 2):
        _guess_columns(proposal, header, body, column_names(header, width))
    if not expected and not _is_borne_out(table, proposal.reading, is_named):
        proposal.reading = before
        return False
    if header:
        proposal.has_known_header = is_named or names_columns(header)
    elif _may_be_a_header(table):
        proposal.also(Standing.REMEDY, header="yes")
    if not expected:
        as_edges = {"format": "edges"} | ({"header": "yes"} if header else {})
        proposal.others.append((as_edges, Standing.RIVAL))
    return True


def propose_lists(proposal: Proposal) -> None:
    """Beside a reading of another shape."""
    if not (table := proposal.table) or not table.rows or proposal.reading.shape == "adjlist":
        return
    is_likely = _has_lists_in_cells(table) and not _may_hang_together(table.part(1), (0, 1))
    standing = Standing.FALLBACK if is_likely else Standing.REMEDY
    proposal.others.append(({"format": "adjlist"}, standing))
    if proposal.options.header is not None:
        return
    first, sample = table.rows[0], table.part(0, 5000)
    is_chain = not set(sample.column(0)).isdisjoint(c for row in sample.rows for c in row[1:])
    leaves = sum(len(row) == 1 for row in sample.rows)  # as under any words for left and right
    heads_columns = leaves > 1 and len(first) > 2 and not any(map(is_number, first))
    if is_chain and heads_columns and _stands_alone(table, 0):
        proposal.others.append(({"format": "adjlist", "header": "yes"}, Standing.FALLBACK))
    elif (is_chain or is_likely) and _may_be_a_header(table):
        proposal.others.append(({"format": "adjlist", "header": "yes"}, standing))


def _has_lists_in_cells(table: Table) -> bool:
    """Two columns, where cells of the second hold names from the first. So in any language."""
    sample = table.part(0, 5000)
    vertices = set(sample.column(0))
    has_a_row_each = len(vertices) == len(sample.rows) and max(map(len, sample.rows)) == 2
    return has_a_row_each and bool(_list_mark(sample.column(1), vertices))


def _may_be_a_header(table: Table) -> bool:
    first = table.rows[0]
    return len(table.rows) > 2 and all(map(HEADING.fullmatch, first)) and _stands_alone(table, 0)


def _stands_alone(table: Table, index: int) -> bool:
    """None of the row's cells is the name of a vertex in another."""
    cells = set(table.rows[index]) - {""}
    return all(cells.isdisjoint(row) for k, row in enumerate(table.rows) if k != index)


def _row_naming_neighbours(table: Table) -> int | None:
    """The first below any titles."""
    for index, row in enumerate(table.rows[: min(MOST_TITLE_LINES, len(table.rows) - 1)]):
        if len(row) > 1:
            columns = neighbour_columns(row)
            other_ends = set(end_columns(row) or ()) - set(columns)
            # Beside 'left child' and 'right child', 'parent' may be the row's own vertex.
            has_other_ends = len(other_ends) > (len(columns) > 1)
            is_header = columns and not has_other_ends and not any(map(is_number, row))
            return index if is_header and _stands_alone(table, index) else None
    return None


def _guess_columns(proposal: Proposal, header: Cells | None, body: Table, names: list[str]) -> None:
    options = proposal.options
    ends = given_ends(proposal, names) if options.ends else _list_columns(names, body)
    vertices = set(body.names(ends[0]))
    cells = [cell for k in ends[1:] for cell in body.column(k)]
    has_a_row_each = len(vertices) == len(body.rows)
    is_plural = has_a_row_each and not LIST_WORDS.isdisjoint(words(names[ends[1]]))
    mark = _list_mark(cells, vertices, is_plural=is_plural) if len(ends) == 2 else ""
    if not (header or mark or options.ends):
        return
    others = [name for k, name in enumerate(names) if k not in ends]
    lengths = [*length_names(others), *measure_names(others)]
    if not lengths and len(ends) == 3 and all(cells):  # each row joins two clusters
        lengths = [name for name in others if words(name) == ("height",)]
    if options.weight:
        lengths = [name for name in others if words(name) == words(options.weight)] or lengths
    lengths = lengths if len(lengths) == len(ends) - 1 else lengths[:1]
    columns = () if options.unweighted else tuple(sorted(map(names.index, lengths)))
    proposal.decide(ends=ends, list_mark=mark, list_lengths=columns)

    has_floats = any(map(FLOAT_ID.fullmatch, cells)) and not any(map(FLOAT_ID.fullmatch, vertices))
    if has_floats and "floats" in options.tidyings:  # an empty cell makes pandas write 2.0 for 2
        proposal.note_tidying("floats")
    marks = ROOT_MARKS | {"0", "0.0"} if len(ends) > 2 else ROOT_MARKS
    for cell, uses in Counter(cells).most_common() if header and options.root is None else ():
        is_like_name = cell in (*LIKE_NAMES, "0.0", "NA") and uses == 1
        if cell and cell in marks and cell.removesuffix(".0") not in vertices and not is_like_name:
            proposal.decide(root=cell)
            break


def _list_columns(names: list[str], body: Table) -> tuple[int, ...]:
    """That of the vertex, then those of its neighbours."""
    lengths = {*length_names(names[2:]), *measure_names(names[2:])}
    columns = neighbour_columns(names)
    others = [k for k, name in enumerate(names) if k not in columns and name not in lengths]
    if not columns:
        return tuple(others) if len(others) > 1 else (0, 1)
    cells = [cell for k in columns for cell in body.sample.column(k)]
    named = {name for mark in LIST_MARKS for cell in cells for name in entries_in(cell, mark)}
    named |= {name.removesuffix(".0") for name in named}
    others = [k for k in others if COUNT_WORDS.isdisjoint(words(names[k]))] or others
    labelled = [k for k in others if names[k] != f"column {k + 1}"] or others
    return max(labelled, key=lambda k: len(named.intersection(body.column(k)))), *columns


def _list_mark(cells: list[str], vertices: set[str], *, is_plural: bool = False) -> str:
    """What stands between the names in a cell: the mark that brings out the most vertices."""
    strangers = [cell for cell in set(cells) - vertices - ROOT_MARKS if cell and not cell.isalnum()]

    def evidence(mark: str) -> tuple[int, int]:
        is_in_names = any(mark in vertex for vertex in vertices)
        if mark == " " and is_in_names:
            return 0, 0
        lists = [names for cell in strangers if (names := entries_in(cell, mark)) != [cell]]
        known = sum(name in vertices for names in lists for name in names)
        is_telling = is_plural and mark not in "/ " and not is_in_names
        return known, sum(len(names) > 1 for names in lists) if is_telling else 0

    mark = max(LIST_MARKS, key=evidence)
    return mark if any(evidence(mark)) else ""


def _may_hang_together(body: Table, ends: tuple[int, ...]) -> bool:
    """As edges, with each cell as one name."""
    names = {cell for k in ends for cell in body.column(k)}
    return "" not in names and len(names) <= len(body.rows) + 1


def _is_borne_out(table: Table, reading: Reading, is_named: bool) -> bool:
    """As `id,left,right` may also head edges, `children` a count, and a name hold a comma."""
    header, body, ends = reading.header_of(table) or [], reading.body_of(table), reading.ends
    if not ends or not body.rows or (table.separator == " " and "\t" in table.text):
        return False
    lists = read_lists(header, body, reading, with_lengths=False)
    vertices = {each.vertex for each in lists}
    named = [name for each in lists for name, _ in each.neighbours]
    has_loop = any(each.vertex == name for each in lists for name, _ in each.neighbours)
    are_unlike = any(map(is_number, named)) and not any(map(is_number, vertices))
    if len(vertices) < len(lists) or has_loop or are_unlike:
        return False
    runs_on = ends[-1] == len(header) - 1 < max(map(len, body.rows)) - 1
    has_several = len(ends) > 2 or bool(reading.list_mark) or runs_on
    if named and is_mutual(lists):
        return has_several
    if not is_named:
        return False

    known = vertices.intersection(named)
    is_tree = len(set(named)) == len(named) and len(known) < len(vertices)
    if len(ends) > 2:
        return is_tree and bool(known)
    if not has_several:  # a path, whose last vertex has an empty list
        return is_tree and "" in body.column(ends[1]) and not reading.list_lengths
    if _may_hang_together(body, ends) and not runs_on:
        is_plural = not LIST_WORDS.isdisjoint(words(header[ends[1]]))
        return is_plural and reading.list_mark != " " and not reading.list_lengths
    return 2 * len(known) >= min(len(vertices) - 1, len(set(named)))
