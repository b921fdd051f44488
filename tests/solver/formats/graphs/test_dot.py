import pytest

from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal

FILES = {
    "quoted values": 'graph "my roads" { "A" -- "B" ["weight"="3"]; B -- C [weight="4.0"] }',
    "comments": "/* a */ graph { // A -- C\n# 1\nA -- /* X -- */ B [len=3] B -- C [len=4] }",
    "keywords in capitals": "STRICT DiGraph G { EDGE [weight=3]; A -> B; B -> C [weight=4]; }",
    "several lists": "graph { A -- B [color=red; bold][weight=3,] B -- C [weight=9, weight=4] }",
    "ports": "graph { A:p:n -- B:s [weight=3]; B -- C:e [weight=4] }",
    "graph attributes": "graph { rankdir=LR; graph [weight=9] edge [len=3] A--B B--C [len=4] }",
    "defaults in order": "graph { edge [weight=3] A -- B; edge [weight=4] B -- C }",
    "defaults end with their subgraph": "graph { edge [len=4] { edge [len=3] A -- B } B -- C }",
    "a subgraph opened again": "graph { subgraph s { edge [len=3] } edge [len=4]"
    " subgraph s { A -- B } B -- C }",
    "a later default reaches an older subgraph": "graph { subgraph s { } edge [len=3]"
    " subgraph s { A -- B } B -- C [len=4] }",
    "a strict graph changes an edge": "strict graph { A--B [len=1] B--C [len=4] B--A [len=3] }",
    "len before weight": "graph { A -- B [weight=9, len=3]; B -- C [weight=8, len=4] }",
    "labels": 'graph { 1 [label=<<b>A</b>>] B [label="\\N"] -.5 [label="C\\l"]'
    " 1 -- B [len=3] B -- -.5 [len=4] }",
    "a second graph": "graph { A -- B [len=3] B -- C [len=4] } graph { X -- Y }",
}


@pytest.mark.parametrize("text", FILES.values(), ids=FILES)
def test_files(text):
    graph = read(text)
    assert edges(graph) == PATH
    assert len(graph) == 3


@pytest.mark.parametrize(
    "statements",
    [
        "A -- B -- C",
        "B -- {A C}",
        "A, C -- B",
        "{A {C}} -- B",
        "subgraph s {A} subgraph s {C} -- B",
        "subgraph p { subgraph s {A} } subgraph q { subgraph s {B} -- C } A -- B",
    ],
)
def test_chains_and_subgraphs_as_ends(statements):
    assert edges(read(f"graph {{ {statements} [weight=2] }}")).keys() == HOPS.keys()


def test_every_edge_of_a_chain_gets_the_attributes():
    assert edges(read("graph { A -- B -- C [weight=2] }")) == {"A B": 2, "B C": 2}


def test_strings():
    graph = read(
        'graph { "a \\"b\\"" -- "c" + "d" -- "e\\\nf" -- "node" -- "//g" -- 007 -- 7 -- é }'
    )
    assert list(graph) == ['a "b"', "cd", "ef", "node", "//g", "007", "7", "é"]


def test_the_default_weight_is_told():
    graph = read("graph { A -- B [weight=3]; B -- C }")
    assert edges(graph) == {"A B": 3, "B C": 1}
    assert "default 'weight' of 1" in notices(graph)


def test_labels_and_positions_are_no_lengths_unless_chosen():
    text = 'graph { node [pos="1,2!"] A -- B [label=3]; B -- C [label="4"] }'
    graph = read(text)
    assert edges(graph) == HOPS
    assert (graph.graph["coordinates"], graph.graph["length_choices"]) == ("screen", ["label"])
    assert edges(read(text, weight="label")) == PATH


@pytest.mark.parametrize(
    ("statements", "told"),
    [
        ("A -- }", "the other end"),
        ("A -- B", "end of the file"),
        ('A -- "B }', "never closed"),
        ("A -- B [weight=1,5] }", "'=' after '5'"),
        ("A -- B [weight=1.2.3] }", "double quotes"),
        ("A -- B [distance=3] B -- C }", "has no 'distance'"),
        ("A -- B } C", "end of the file"),
    ],
)
def test_faults_are_named_with_their_line(statements, told):
    message = refusal("graph {\n" + statements)
    assert told in message
    assert "line 2" in message.lower()


@pytest.mark.parametrize(
    ("text", "length"),
    [  # as Graphviz 2.42 reads them
        ("graph{a--b[key=k,weight=2]; b--a[key=k,weight=5]; a--b[weight=7]}", 5),
        ("graph{a--b[key=k,weight=2]; a--b[key=j,weight=5]}", 2),
        ("graph{edge[key=k]; a--b[weight=2]; a--b[weight=5]}", 2),
        ("digraph{a->b[key=k,weight=2]; b->a[key=k,weight=5]}", 2),
        ("strict graph{a--b[key=k,weight=2]; a--b[key=j,weight=5]}", 2),
        ("strict graph{a--b[key=k,weight=2]; a--b[weight=5]}", 5),
        ('strict graph{a--b[weight=5]; a--b[weight=""]}', 1),
        ('graph{edge[weight=5]; edge[weight=""]; a--b}', 1),
    ],
)
def test_keys_and_cleared_attributes(text, length):
    assert edges(read(text)) == {"a b": length}


@pytest.mark.parametrize(
    ("attributes", "drawn"),
    [  # as Graphviz 2.42 draws them
        (r"label=<R&amp;D<BR/>Lab <B>x</B>y \N>", "R&D Lab xy v"),
        (
            r'label="A&amp;B \G \N \N a\\b \q &#65; &bogus; &amp x"',
            r"A&B G v v a\b q A &bogus; &amp x",
        ),
        (r'shape=record label="<f0> x|{<f1> y|\<w\> a   b}"', "x | y | <w> a b"),
        ("label=<<TABLE><TR><TD>a</TD><TD>b<!-- c --></TD></TR></TABLE>>", "a b"),
        ('label="<f0> x|y"', "<f0> x|y"),
    ],
)
def test_labels_read_as_they_are_drawn(attributes, drawn):
    assert read(f"graph G {{ v [{attributes}] }}").nodes["v"]["label"] == drawn


@pytest.mark.parametrize(("charset", "name"), [("latin1", "ÄÖÜ"), ("big5", "台北")])
def test_a_file_in_either_charset(charset, name):
    graph = read(f'graph {{ charset="{charset}"; "{name}" -- b }}'.encode(charset))
    assert list(graph) == [name, "b"]
