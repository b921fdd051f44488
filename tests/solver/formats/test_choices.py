"""Refusals name the real cause, and advise only what has been tried."""

import pickle
import re

import networkx as nx
import pytest

from explorer.cli import main
from solver import InputError, diameter
from solver.formats import OtherReadings, ReadOptions, parse_graph
from tests.solver.formats.helpers import PATH, edges, notices, read, refusal

ADVICE = {
    "A B 3\nB C": ["--unweighted"],
    "A B 3\nC D": [],
    "A B 9 3\nB C 9 4": ["--weight 3", "--weight 4", "--unweighted"],
    "r;a;b\na;c;d\nb;e;f": ["--format adjlist"],
    "1 2 3\n2 4\n4 5 6": ["--format adjlist"],  # most edges would lose their length
    "0 1 2\n2 0 3\n2 3 0": ["--format edges", "--format matrix"],
    "A;B;1.200\nC;D;5": ["--decimal point", "--decimal comma"],  # in pieces either way
    "A;B;1.200;7\nB;C;5;8": [
        "--weight 4",
        "--unweighted",
        "--weight 3 --decimal point",
        "--weight 3 --decimal comma",
    ],
    "5 5\n1 2 3\n2 3 4\n2 4 5\n4 5 2": [],  # a unicycle graph that was cut short
    "The quick brown fox": [],
    "{AB, BC, CD}": [],
}


@pytest.mark.parametrize("text", ADVICE)
def test_each_piece_of_advice_gives_what_it_says(text):
    with pytest.raises(InputError) as caught:
        read(text)
    error = pickle.loads(pickle.dumps(caught.value))  # as from the page's worker
    choices = getattr(error, "choices", ())
    assert [choice.flags for choice in choices] == ADVICE[text]
    assert set(re.findall(r"--\w+", str(error))) == set(re.findall(r"--\w+", str(ADVICE[text])))
    for choice in choices:
        graph = read(text, **choice.change)
        assert edges(graph) == edges(choice.graph)
        assert f"{choice.flags} it reads as “{graph.graph['read']}" in str(error)


def test_where_one_graph_is_needed_no_advice_leads_to_pieces():
    with pytest.raises(InputError, match="In each case the graph is not connected") as caught:
        parse_graph("A;B;1.200\nC;D;5", one_piece=True)
    assert "--" not in str(caught.value)
    assert "in 2 pieces" in refusal("A;B;1.200\nC;D;5")


def test_a_column_with_a_gap_or_a_negative_number_is_not_advised():
    assert "Give --weight r or --unweighted." in refusal("from,to,p,q,r\nA,B,1,-1,1\nB,C,,2,2")


def test_a_graph_in_pieces_stays_what_it_was_unless_one_piece_is_needed():
    text = "1 2 3\n2 4 5\n3 6 7"
    graph = read(text)
    assert edges(graph) == {"1 2": 3, "2 4": 5, "3 6": 7}
    assert "--format adjlist" in notices(graph)
    with pytest.raises(OtherReadings, match="not connected"):
        parse_graph(text, one_piece=True)
    assert len(parse_graph(text, "", ReadOptions(format="edges"), one_piece=True)) == 5
    assert len(parse_graph("A B 1\nC D 1", one_piece=True)) == 4


def test_two_sound_readings_are_both_told():
    graph = read("1 -> 2 3\n2 -> 4 5")
    assert graph.graph["read"] == "Edge list: 3 vertices, 2 edges, first 1 – 2, length 3"
    assert "Adjacency list: 5 vertices, 4 edges" in notices(graph)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("[[0,1],[1,2],\n[1,3", "Line 2: the '[' is never closed"),
        ("[[0,1],[1,2]]]", "closes nothing"),
        ("[[0 1]\n ...\n [1 2]]", "cut short"),
        ("     u   v\n0    0   1\n..  ..  ..\n99   5   6", "cut short"),
        ("[(i, i + 1) for i in range(5)]", "code"),
        ("G.add_edge('A', 'B', weight=3)\nG.add_edge('B', 'C', weight=4)", "code"),
        ("G.add_edges_from([(1, 2), (2, 3)])\nG.add_edge(3, 4)", "Line 2: this is code"),
        ("Graph[{1 <-> 2, 2 <-> 3}, EdgeWeight -> {3, 4}]", "code"),
        ("a = [[0, 1]]\nb = [[1, 2]]", "Lines 1 and 2 both hold a list"),
        ("root = [1, 2, 3, null]", "level order"),
        ("[-1, 0, -1, 2]", "not the parents in one tree"),
        ("w(A,B) = 3\nw(B,C) = 4", "a vertex of 'w(A'"),
        ("<1,2>\n<2,3>", "a vertex of '<1'"),
        ("2\n3 2\n1 2 5\n2 3 5\n2 1\n1 2 4", "2 test cases"),
        ("A,#N/A,3\nB,#N/A,4", "would become one vertex"),
        ("2 -1 -1\n-1 1 0\n-1 0 1", "negative"),
        (",A,B,C\nA,0,3,0\nB,3,0,-1\nC,0,-1,0", "negative"),
    ],
)
def test_the_real_cause_is_named(text, told):
    assert told in refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        "V = {A, B, C}\nE = {(A, B, 3), (B, C, 4)}",
        "Edges: A-B (3), B-C (4)",
        "(A, B): 3\n(B, C): 4",
        "A to B: 3\nB to C: 4",
        "A -- B [weight=3];\nB -- C [weight=4];",
        "A: B(3); B: C(4)",
        "A B C\nA B 3\nB C 4",
        "const edges = [{from: 'A', to: 'B', w: 3}, {from: 'B', to: 'C', w: 4}];",
        "{'source': ['A', 'B'], 'target': ['B', 'C'], 'weight': [3, 4]}",
        "{'A': [(3, 'B')], 'B': [(3, 'A'), (4, 'C')], 'C': [(4, 'B')]}",
        "[Edge('A', 'B', w=3), # paved\n Edge('B', 'C', w=4)]",
    ],
)
def test_further_notations(text):
    assert edges(read(text)) == PATH


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ('"a(1","b)",3\n"b)",c,4', ["a(1", "b)", "c"]),
        ("from,to\na(1,b)\nb),c", ["a(1", "b)", "c"]),
        ("smile :),b\nsmile :),c", ["smile :)", "b", "c"]),
        ("f(x) g(y)\ng(y) h(z)", ["f(x)", "g(y)", "h(z)"]),
        ("* a 3\n* b 4", ["*", "a", "b"]),
        ("1. FC Köln,Bonn,3\n1. FC Köln,Ulm,4", ["1. FC Köln", "Bonn", "Ulm"]),
        ("parent,child\nNA,US\nNA,CA", ["NA", "US", "CA"]),
        ("New York, New Jersey", ["New York", "New Jersey"]),
        ("3  2\n0  2  4\n1  0  5", ["0", "1", "2"]),
    ],
)
def test_odd_names_stay_names(text, names):
    assert list(read(text)) == names


@pytest.mark.parametrize(
    "twins",
    [
        ("Bonn", "bonn"),
        ("St. Gallen", "St Gallen"),
        ("Köln", "Koln"),
        ("Leeds", "Leds"),
        ("07", "7"),
    ],
)
def test_pieces_with_near_names_get_no_advice_to_drop_one(twins, tmp_path, capsys):
    file = tmp_path / "roads.csv"
    file.write_text("from,to\nA,{}\n{},B".format(*twins), encoding="utf-8")
    assert main(["diameter", str(file)]) == 2
    message = capsys.readouterr().err
    assert "{!r} and {!r}, whose names differ only slightly".format(*twins) in message
    assert "--largest-piece" not in message


@pytest.mark.parametrize(
    "names", ["A B C D", "v1 v2 v3 v4", "nodeA x nodeB y", "1.5 a 15 b", "cat a bat b"]
)
def test_names_of_a_series_are_no_typos(names):
    a, b, c, d = names.split()
    with pytest.raises(InputError) as error:
        diameter(nx.Graph([(a, b), (c, d)]))
    assert "slightly" not in str(error.value)
