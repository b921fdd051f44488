"""All that there is to decide about a table."""

from __future__ import annotations

from dataclasses import dataclass

from solver.formats.tables.cells import Cells, Table


@dataclass(frozen=True)
class Reading:
    """Rows and columns count from 0. The decimal mark is left to the rules of all formats."""

    sheet: str = ""
    separator: str = ""
    tidying: tuple[str, ...] = ()  # the steps that changed the cells
    shape: str = "table"  # the name of a format of tables, once that is decided
    rows: range = range(0)  # those with the data
    header: int | None = None  # its row
    header_repeats: bool = False  # as in files that were joined end to end
    preamble: range = range(0)  # rows above the data that give the size or the vertices
    size: tuple[int, int] | None = None  # the number of vertices, and the line that says so
    vertices: tuple[str, ...] = ()
    ends: tuple[int, ...] = ()  # the two columns; in lists, that of the vertex and its neighbours'
    list_mark: str = ""  # between several neighbours in one cell
    list_lengths: tuple[int, ...] = ()  # the columns with the lengths to them
    weight: int | None = None  # the column of lengths, unless its name or --weight tells
    root: str | None = None  # what stands for "no parent", or for "no neighbour"
    names_beside: bool = False  # a matrix

    def header_of(self, table: Table) -> Cells | None:
        return None if self.header is None else table.rows[self.header]

    def body_of(self, table: Table) -> Table:
        body, header = table.part(self.rows.start, self.rows.stop), self.header_of(table)
        if self.header_repeats and header in body.rows:
            return body.only([k for k, row in enumerate(body.rows) if row != header])
        return body


def column_names(header: Cells | None, width: int) -> list[str]:
    """A different name for each column."""
    names: dict[str, None] = {}
    for k in range(width):
        name = str(header[k]) if header and k < len(header) and header[k] else f"column {k + 1}"
        while name in names:
            name = f"{name} {k + 1}"
        names[name] = None
    return list(names)
