import pytest

from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal

NODES = 'node [id 0 label "A"] node [id 1 label "B"] node [id 2 label "C"]\n'
EDGES = "edge [source 0 target 1 weight 3] edge [source 1 target 2 weight 0.4E1]\n"
FILES = {
    "a preamble": f'Creator "yFiles [2]"\nVersion 2.2\ngraph\n[\n{NODES}{EDGES}]',
    "comments": f"# a ] b\ngraph [ # c\n{NODES}  # edge [source 0 target 2]\n{EDGES}]",
    "edges first": f"graph[{EDGES}{NODES}]",
    "parallel edges": f"graph [{NODES}{EDGES} edge [source 1 target 0 weight 8]]",
    "nested lists": f'graph [{NODES}{EDGES} style [node [id 9] note "a\nb"]]',
    "words as ids": "graph [node [id A] node [id B] node [id C]"
    'edge [source A target B length "3"] edge [source "B" target C length 4]]',
    "yEd's captions": "graph ["
    + NODES.replace("label", "LabelGraphics [text").replace('"]', '"]]')
    + f"node [id 3 isGroup 1] {EDGES}]",
    "a second graph": f"graph [{NODES}{EDGES}] graph [node [id 0]]",
}


@pytest.mark.parametrize("text", FILES.values(), ids=FILES)
def test_files(text):
    graph = read(text)
    assert edges(graph) == PATH
    assert len(graph) == 3


def test_labels_may_repeat_be_missing_or_hold_any_letter():
    graph = read(
        'graph [node [id 0 label "Köln & Co"] node [id 1 label "K&ouml;ln &amp; Co"]node [id 2]]'
    )
    assert list(graph.nodes(data="label")) == [(0, "Köln & Co"), (1, "Köln & Co"), (2, None)]
    assert "stay distinct" in notices(graph)


def test_a_drawing_gives_no_lengths():
    nodes = NODES.replace('"]', '" graphics [x 5.0 y 7.0 w 30]]')
    graph = read(f"graph [{nodes} edge [source 0 target 1] edge [source 1 target 2]]")
    assert edges(graph) == HOPS
    assert (graph.graph["coordinates"], graph.nodes[0]["pos"]) == ("screen", (5, -7))


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (f"graph [{NODES}{EDGES}", "never closed"),
        (f"graph [{NODES}{NODES}]", "Line 2: a second vertex"),
        (f"graph [{NODES}edge [source 0]]", "Line 2: the edge needs one 'target'"),
        (f"graph [{NODES}edge [source 0 target 5]]", "not among"),
        (f"graph [{NODES}edge [source 0 target 1 weight 1 weight 2]]", "not a number"),
        (f"graph [{NODES}edge [source 0 target 1 weight 1 500]]", "Line 2: expected a GML key"),
    ],
)
def test_faults_are_named(text, told):
    assert told in refusal(text)
