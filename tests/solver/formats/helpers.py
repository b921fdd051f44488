"""Short ways to read text and to state what it should hold."""

import io

import openpyxl
import pytest

from solver import InputError
from solver.formats import ReadOptions, parse_graph

PATH = {"A B": 3, "B C": 4}
HOPS = {"A B": 1, "B C": 1}


def read(content, name="", **options):
    return parse_graph(content, name, ReadOptions(**options))


def edges(graph):
    """The lengths, by the labels or ids of the ends in alphabetical order."""
    names = {vertex: str(label or vertex) for vertex, label in graph.nodes(data="label")}
    found = {" ".join(sorted([names[u], names[v]])): w for u, v, w in graph.edges(data="weight")}
    assert len(found) == graph.number_of_edges()
    return found


def notices(graph):
    return " ".join(graph.graph["notices"])


def refusal(content, name="", **options):
    with pytest.raises(InputError) as error:
        read(content, name, **options)
    return str(error.value)


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "hidden" else "visible"
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()
