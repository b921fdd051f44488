"""Matrices, contest input and points, and how they are told from edges and from each other."""

import random

import networkx as nx
import pytest

from solver import diameter
from tests.solver.formats.helpers import PATH, edges, notices, read, refusal

MATRICES = {
    "names on both sides": ",A,B,C\nA,0,3,0\nB,3,0,4\nC,0,4,0",
    "a word in the corner": "km,A,B,C\nA,0,3,0\nB,3,0,4\nC,0,4,0",
    "no corner": "A B C\nA 0 3 0\nB 3 0 4\nC 0 4 0",
    "names above": "A,B,C\n0,3,0\n3,0,4\n0,4,0",
    "names beside": "A 0 3 0\nB 3 0 4\nC 0 4 0",
    "rows in another order": ",A,B,C\nC,0,4,0\nA,0,3,0\nB,3,0,4",
    "names in another case": ",a,b,c\nA,0,3,0\nB,3,0,4\nC,0,4,0",
    "upper triangle": ",A,B,C\nA,,3,\nB,,,4\nC,,,",
    "lower triangle": "3\nA\nB 3\nC 0 4",
    "dashes": ",A,B,C\nA,-,3,-\nB,3,-,4\nC,-,4,-",
    "infinity": ",A,B,C\nA,0,3,inf\nB,3,0,4\nC,∞,4,0",
    "size above": "3\nA 0 3 0\nB 3 0 4\nC 0 4 0",
    "title and decimal commas": "Roads\n;A;B;C\nA;0,0;3,0;0,0\nB;3,0;0,0;4,0\nC;0,0;4,0;0,0",
    "two lengths for a pair": ",A,B,C\nA,0,9,0\nB,3,0,4\nC,0,8,0",
}


@pytest.mark.parametrize("text", MATRICES.values(), ids=MATRICES)
def test_matrices(text):
    graph = read(text)
    assert edges(graph) == PATH
    assert "adjacency matrix" in notices(graph)


@pytest.mark.parametrize(
    "text",
    [
        "0 3 0\n3 0 4\n0 4 0",
        "0.0e+00 3.0e+00 0.0e+00\n3.0e+00 0.0e+00 4.0e+00\n0.0e+00 4.0e+00 0.0e+00",
        ",0,1,2\n0,0,3,0\n1,3,0,4\n2,0,4,0",
        "0,1,2\n0,3,0\n3,0,4\n0,4,0",
        "[0, 3, 0],\n[3, 0, 4],\n[0, 4, 0]",
    ],
)
def test_matrices_of_numbered_vertices(text):
    assert edges(read(text)) == {"0 1": 3, "1 2": 4}


def test_a_blank_diagonal_between_tabs_keeps_its_place():
    graph = read("\tA\tB\tC\nA\t\t3\t5\nB\t3\t\t4\nC\t5\t4\t")
    assert edges(graph) == PATH | {"A C": 5}


def test_zero_is_a_length_beside_infinity():
    assert edges(read(",A,B,C\nA,0,0,inf\nB,0,0,4\nC,inf,4,0")) == {"A B": 0, "B C": 4}


def test_a_one_way_matrix_is_told():
    graph = read(",A,B,C\nA,0,3,0\nB,0,0,4\nC,0,0,0")
    assert edges(graph) == PATH
    assert "direction" in notices(graph)


def test_three_rows_that_can_be_either():
    text = "0 1 2\n2 0 3\n2 3 0"
    assert "--format edges or --format matrix" in refusal(text)
    assert edges(read(text, format="edges")) == {"0 1": 2, "0 2": 3, "2 3": 0}
    assert edges(read(text, format="matrix")) == {"0 1": 1, "0 2": 2, "1 2": 3}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3\n1 2\n2 3", {"1 2": 1, "2 3": 1}),
        ("3\n0 1 5\n1 2 6", {"0 1": 5, "1 2": 6}),
        ("3 2\n1 2\n2 3", {"1 2": 1, "2 3": 1}),
        ("3 3\n1 2 5\n2 3 6\n3 1 7", {"1 2": 5, "2 3": 6, "1 3": 7}),
        ("3 2\nA B 3\nB C 4", PATH),
        ("1", {}),
    ],
)
def test_contest_input(text, expected):
    graph = read(text)
    assert edges(graph) == expected
    assert "size of the graph" in notices(graph)


def test_a_contest_keeps_a_vertex_without_edges():
    assert list(read("4 2\n1 2 5\n2 3 6")) == ["1", "2", "3", "4"]


def test_counts_that_can_be_an_edge():
    text = "4 2\n1 2\n2 3"
    assert "With --format edges" in refusal(text)
    assert "--format contest" not in refusal(text)  # which would leave vertex 4 alone
    assert edges(read(text, format="edges")) == {"2 4": 1, "1 2": 1, "2 3": 1}
    assert edges(read(text, format="contest")) == {"1 2": 1, "2 3": 1}


@pytest.mark.parametrize(
    "text",
    [
        "name,x,y\nA,0,0\nC,3,4\nB,3,0",
        "Y (m);Population;X (m);Town\n0;9;0;A\n0;8;3,0;B\n4;7;3;C",
        "name,x,y,phone 1,phone 2\nA,0,0,p,q\nB,3,0,r,s\nC,3,4,t,u",
        "name,x,y\nA,0,0\nB,3,0\nC,3,4\nTotal,6,4",
        "A 0 0\nB 3 0\nC 3 4",
    ],
)
def test_points_become_their_spanning_tree(text):
    graph = read(text)
    assert edges(graph) == PATH
    assert graph.nodes["C"]["pos"] == (3, 4)
    assert graph.graph["coordinates"] == "plane"
    assert "minimum spanning tree" in notices(graph)


@pytest.mark.parametrize(
    "text",
    [
        "city,lat,lon\nA,-33.5,-70.25\nB,10.125,2",
        "Longitude;Latitude;Name\n-70,250;-33,500;A\n2;10,125;B",
        "city,lat,lon\nA,33.5° S,70.25° W\nB,10.125N,2E",
        "city,lat,lon\nA,33°30′S,70°15′W\nB,10°7′30″N,2°E",
    ],
)
def test_points_on_the_globe(text):
    graph = read(text)
    assert dict(graph.nodes(data="pos")) == {"A": (-70.25, -33.5), "B": (2, 10.125)}
    assert graph.graph["coordinates"] == "geographic"


def test_a_quarter_of_the_equator():
    assert edges(read("name,lat,lon\nA,0,135\nB,0,-135")) == {"A B": pytest.approx(10007.56)}


def test_points_with_one_name_stay_distinct():
    assert list(read("name,x,y\nA,0,0\nA,1,0").nodes(data="label")) == [("A", None), ("A (2)", "A")]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (",A,B,C\nA,0,3,0\nB,3,0,4", "no square matrix"),
        (",A,B,C\nA,0,3,0\nB,3,0,4\nD,0,4,0", "must be the same"),
        ("1 0", "--format edges or --format contest"),
        ("C,B,A,\n0,3,0,A\n4,0,3,B\n0,4,0,C", "first row and column"),
        (",A,B,C\n,-,-,-\nA,0,3,0\nB,3,0,4\nC,0,4,0", "no square matrix"),
        (",A,B,C\nA,0,3,0\nB,3,0,-4\nC,0,-4,0", "entry 3 on line 3 is negative"),
        (",A,B,C\nA,0,3,0\nB,3,0,far\nC,0,4,0", "entry 3 on line 3 is 'far'"),
        ("0 1 0 0\n1 0 1\n0 1 0 1\n0 0 1 0", "Line 2 has 3 entries"),
        ("5 4\n1 2 3\n2 3 4", "announces 5 vertices and 4 edges"),
        ("4\n1 2\n2 3", "announces 4 vertices"),
        ("4\n1 5\n1 6\n2 7", "'5' on line 2"),
        ("name,x,y\nA,0,0\nB,3", "Line 3"),
        ("name,lat,lon\nA,95,0\nB,3,4", "no longitude and latitude"),
        ("name,lat,lon\nA,5E,7N\nB,3,4", "'5E'"),
        ("Oslo,59.91,10.75\nRome,41.90,12.50", "name,lat,lon"),
    ],
)
def test_faults_are_named(text, told):
    assert told in refusal(text)


def as_table(layout, tree, separator):
    rows = [list(edge) for edge in tree.edges(data="weight")]
    matrix = nx.to_numpy_array(tree, dtype=int).tolist()
    rows = {
        "edges": rows,
        "header": [["u", "v", "w"], *rows],
        "n": [[len(tree)], *rows],
        "n m": [[len(tree), len(rows)], *rows],
        "matrix": matrix,
        "named matrix": [["", *tree], *([v, *row] for v, row in zip(tree, matrix, strict=True))],
    }[layout]
    return "\n".join(separator.join(map(str, row)) for row in rows)


@pytest.mark.parametrize("layout", ["edges", "header", "n", "n m", "matrix", "named matrix"])
def test_small_numbered_trees_are_never_taken_for_another_kind_of_table(layout):
    """With few rows and small numbers, the kinds of table look most alike."""
    rng = random.Random(layout)
    asked = 0
    for _ in range(400):
        n, start = rng.randint(2, 6), rng.randint(0, 1)
        names = rng.sample(range(start, start + n), n)
        tree = nx.Graph()
        tree.add_weighted_edges_from(
            (names[k], rng.choice(names[:k]), rng.randint(1, 4)) for k in range(1, n)
        )
        text = as_table(layout, tree, rng.choice(" ,;\t"))
        try:
            graph = read(text)
        except ValueError as error:
            assert "--format" in str(error), text
            asked += 1
        else:
            assert (len(graph), diameter(graph).length) == (n, diameter(tree).length), text
    assert asked <= 8
