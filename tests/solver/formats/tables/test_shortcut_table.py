import math

import pytest

from solver import InputError
from solver.formats import parse_shortcut_table
from tests.solver.formats.helpers import read, workbook

GRAPH = read(
    'graph [node [id 1 label "A"] node [id 2 label "B"] node [id 3 label "C"]'
    'node [id 4 label "twin"] node [id 5 label "twin"]]'
)


def table(content, graph=GRAPH):
    pairs = parse_shortcut_table(content, "", graph)
    return {tuple(sorted(pair)): length for pair, length in pairs.items()}


@pytest.mark.parametrize(
    "content",
    [
        "A C 5\nB C 0",
        "1,3,5\n3,2,0\n3,1,5",
        "Offers\nCost (€);To;From;Firm\n5,0;C;A;x\n0;C;B;y",
        ",A,B,C\nA,0,,5\nB,,0,0\nC,5,0,0",
        workbook(offers=[["from", "to", "km"], [1, 3, 5], ["B", "C", 0]]),
    ],
    ids=["labels", "ids", "header", "matrix", "xlsx"],
)
def test_pairs_and_matrices(content):
    assert table(content) == {(1, 3): 5, (2, 3): 0}


def test_a_matrix_without_names_follows_the_order_of_the_vertices():
    graph = read("C A\nA B")
    expected = {("A", "C"): 1, ("B", "C"): math.inf, ("A", "B"): 3}
    assert table("0 1 inf\n1 0 3\ninf 3 0", graph) == expected


def test_an_empty_or_infinite_length_forbids():
    assert table("A,B,\nA,C,inf\nB,C,2") == {(1, 2): math.inf, (1, 3): math.inf, (2, 3): 2}


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("A,B,1\nA,Z,2", "Line 2: the graph has no vertex 'Z'"),
        ("A,B,1\nA,twin,2", "any of the vertices 4, 5"),
        ("A,B,1\nB,A,2", "length 1 on line 1, but 2 on line 2"),
        ("A,B,-1", "negative"),
        ("A,B\nB,C", "no shortcut has a length"),
        ("0 1 2\n1 0 3\n2 3 0", "the graph has 5 vertices"),
        ("(A,B);", "not as Newick"),
    ],
)
def test_faults_are_named(text, told):
    with pytest.raises(InputError, match=told):
        table(text)
