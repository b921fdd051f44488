import pytest

from solver import diameter
from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal


@pytest.mark.parametrize(
    "text",
    [
        "(A:3,C:4)B",
        "((C:4)B:3)A;",
        "( 'A' : 3 ,\n\"C\":\n4 ) B ;",
        "[&R] (A[it's [nested], too]:3,C:[&rate=1]4)B;",
        "(A:3[&&NHX:S=human:B=90],C:4[&&NHX:D=N])B;",
        "(A:30e-1,C:0.4E+1)B;",
    ],
)
def test_trees(text):
    assert edges(read(text)) == PATH


def test_without_lengths_edges_count_as_one():
    assert edges(read("(A,C)B;")) == HOPS


def test_names_stay_as_typed():
    graph = read("('it''s (a:b);',Homo_sapiens,007,7,NA)root;")
    assert list(graph) == ["root", "it's (a:b);", "Homo_sapiens", "007", "7", "NA"]


def test_repeated_and_missing_names_stay_distinct():
    graph = read("(A:1,(A:2,:3):4,'A (2)':5);")
    assert list(graph) == ["node 1", "A", "node 2", "A (3)", "node 3", "A (2)"]
    assert diameter(graph).length == 12


def test_support_values_are_neither_names_nor_lengths():
    graph = read("((A:1,B:2)95:3,(C:4,D:5)95:6,(E:1,F:1)0.9/100:1);")
    assert diameter(graph).length == 16
    assert "95" not in graph
    assert "3 numbers at inner nodes as support" in notices(graph)


def test_a_tree_whose_nodes_are_all_numbered_keeps_the_numbers():
    assert list(read("((1,2)4,3)5;")) == ["5", "4", "1", "2", "3"]


@pytest.mark.parametrize(
    ("text", "told"),
    [("(A:3,C:4)B:9;", "root's length"), ("(A:3,C:4)B;\n(X,Y);\n(X,Z);", "3 trees")],
)
def test_what_is_left_out_is_told(text, told):
    graph = read(text)
    assert edges(graph) == PATH
    assert told in notices(graph)


def test_nesting_thousands_deep():
    depth = 20_000
    assert diameter(read("(" * depth + "A" + ":2)" * depth + ";")).length == 2 * depth


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("(A:3,(C:4)B:1;", "before every '(' is closed"),
        ("(A:3,C:4));", "out of place"),
        ("(A:3,\nC)B;", "'B' – 'C' on line 2 has no length"),
        ("(A:1,5,C:2,5)B;", "has no length"),
        ("(A:3,C:-4)B;", "negative"),
        ("(A:3,C:x)B;", "not a number"),
        ("(A:3,'C:4)B;", "no partner"),
        ("(A:3[,C:4)B;", "never closed"),
        ("((A,(B)#H1),(#H1,C));", "extended Newick"),
    ],
)
def test_faults_are_named(text, told):
    assert told in refusal(text)
