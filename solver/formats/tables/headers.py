"""Where a table's data is: below any title and header, and above any total."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from solver.formats.rules.numerals import is_number, is_quantity
from solver.formats.rules.options import Ambiguous, ReadOptions, Refusal, either
from solver.formats.rules.vocabulary import (
    TOTAL_NAMES,
    coordinate_columns,
    end_columns,
    length_names,
    words,
)
from solver.formats.rules.wording import counted, quote, quote_all
from solver.formats.tables.cells import MOST_TITLE_LINES, SAMPLE_LINES, Cells, Table

GENERIC_NAMES = {("id",), ("name",), ("label",), ("node",), ("vertex",)}


def without_title(table: Table) -> Table:
    """The table from its header on or, if no known header is found, from its first proper row."""
    rows = table.rows
    if table.separator == " " and names_columns(rows[0]) and lacks_corner(rows[0], rows[1:]):
        table.notices.append("The first column was read as the numbers of the rows.")
        rows[0].insert(0, "")
    width = usual_width(table)
    count = 0
    while count < min(MOST_TITLE_LINES, len(rows) - 1) and _is_title(table, count, width):
        count += 1
    for index, row in enumerate(rows[: min(MOST_TITLE_LINES, len(rows) - 1)]):
        fits = len(row) == width if table.separator == " " else len(row) >= width
        is_header = fits and names_columns(row)
        if is_header and length_names(row):
            count = index
            break
        if index >= count and len(row) == width and _reappears(row[:2], table, index + 1):
            break  # the data has begun
        if is_header and not _reappears(row, table, index + 1):
            count = index
            if not names_columns(rows[index + 1]):
                break
    if count:
        table.notices.append(
            f"Skipped {counted(count, 'line')} of title above the table: "
            f"{quote(' '.join(filter(None, rows[0])))}."
        )
    return table.after(count) if count else table


def without_total(body: Table) -> Table:
    if len(body.rows) < 2 or words(next(filter(None, body.rows[-1]))) not in TOTAL_NAMES:
        return body
    body.notices.append(f"Skipped the total on line {body.lines[-1]}.")
    return replace(body, rows=body.rows[:-1], lines=body.lines[:-1])


def lacks_corner(header: Cells, body: list[Cells]) -> bool:
    """Whether the rows are numbered in a column that has no heading, as by R or by pandas."""
    start = 0 if body and body[0][0] == "0" and length_names(header) else 1
    return len(body) > 1 and all(
        len(row) == len(header) + 1 and row[0] == str(k) for k, row in enumerate(body, start)
    )


def usual_width(table: Table) -> int:
    """The commonest number of cells in a row; the later rows decide a tie."""
    return Counter(map(len, reversed(table.rows[:SAMPLE_LINES]))).most_common(1)[0][0]


def _is_title(table: Table, index: int, width: int) -> bool:
    row = table.rows[index]
    filled = [cell for cell in row if cell]
    if all(map(is_number, filled)) or width == 1:
        return False
    if len(filled) == 1:
        return not _reappears(filled, table, index + 1)
    below = table.rows[index + 1]
    is_prose = table.separator == " " and len(row) != width and not is_number(row[-1])
    heads_matrix = len(row) == len(table.rows) - index - 1 and below[0] in row
    names = row if width == 2 else row[:2]
    return is_prose and not heads_matrix and not _reappears(names, table, index + 1)


def names_columns(row: Cells) -> bool:
    """Whether the row has the names of an edge's ends or of coordinates, and no number."""
    return not any(map(is_number, row)) and bool(end_columns(row) or coordinate_columns(row))


def _reappears(cells: Cells, table: Table, start: int) -> bool:
    """Whether a later row, other than a repeat of this one, has one of the cells as a name."""
    wanted = set(cells) - {""}
    return any(
        not wanted.isdisjoint(row[:2]) and row[: len(cells)] != cells for row in table.rows[start:]
    )


def split_header(table: Table, options: ReadOptions) -> tuple[Cells | None, Table]:
    """The header, if there is one, and the rows of data."""
    if not (options.header == "yes" if options.header else _has_header(table, options)):
        return None, table
    header, body = table.rows[0], table.after(1)
    kept = [k for k, row in enumerate(body.rows) if row != header or options.header]
    if len(kept) < len(body.rows):  # files joined end to end repeat it
        body.rows, body.lines = [body.rows[k] for k in kept], [body.lines[k] for k in kept]
    if not body.rows:
        message = f"Line {table.lines[0]} is a header, and no rows follow it."
        raise Refusal(message, {"header": "no"})
    return header, body


def _has_header(table: Table, options: ReadOptions) -> bool:
    first, body, line = table.rows[0], table.rows[1 : SAMPLE_LINES + 1], table.lines[0]
    if first[-1].startswith("{"):
        return False  # the attributes of an edge, as networkx writes them
    if _numbers_the_columns(first, body):
        return True
    text_over_numbers = [
        cell
        for column, cell in enumerate(first)
        if cell and not is_quantity(cell) and _mostly_numbers(body, column)
    ]
    are_vertices = _reappears(first[:2], table, 1)
    if names_columns(first) and (text_over_numbers or not are_vertices):
        return bool(body) or len(first) > 2 or len(first[0]) > 1
    has_number = any(map(is_number, first))
    if has_number and body and not are_vertices and end_columns(first[:2]):
        return True  # such as with a column for each year
    if not has_number and (length_names(first[2:]) or options.weight in first[2:]):
        return True
    if are_vertices:
        if not names_columns(first) or has_number:
            return False
        if len(words(first[0])) == 1 and len(first[0]) > 1:
            raise Ambiguous(
                f"Line {line} can be a header or an edge, since {quote_all(first[:2])} also name "
                "a vertex.",
                *either("header", "yes", "no"),
            )
        table.notices.append(  # 'u v' and 'v1 v2' are more often an edge
            f"Line {line} was read as an edge. If it is a header, give --header yes."
        )
        return False
    generic = all(words(cell) in GENERIC_NAMES for cell in first[:2])
    if not has_number and (text_over_numbers or generic):
        table.notices.append(
            f"Line {line} was read as a header: {quote_all(first)}. If it is not, give --header no."
        )
        return True
    if len(body) > 1 and not any(map(is_quantity, first[:2])) and _hang_together(body):
        table.notices.append(
            f"Line {line} was read as an edge, though its names appear nowhere else. "
            "If it is a header or a title, give --header yes."
        )
    return False


def _hang_together(rows: list[Cells]) -> bool:
    """Whether some name repeats, as among edges, and not as among points."""
    names = [cell for row in rows for cell in row[:2] if not is_number(cell)]
    return len(set(names)) < len(names)


def _numbers_the_columns(first: Cells, body: list[Cells]) -> bool:
    """pandas heads unnamed columns 0, 1, 2, after an empty cell if it also numbers the rows."""
    cells = first if first[0] else first[1:]
    if cells != [str(k) for k in range(len(cells))]:
        return False
    names = [cell for row in body for cell in row[:2]]
    return not first[0] or (len(body) > 1 and not any(map(is_number, names)))


def _mostly_numbers(rows: list[Cells], column: int) -> bool:
    cells = [row[column] for row in rows if column < len(row) and row[column]]
    return 2 * sum(map(is_quantity, cells)) > len(cells)
