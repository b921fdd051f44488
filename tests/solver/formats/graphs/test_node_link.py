import json

import pytest

from tests.solver.formats.helpers import PATH, edges, notices, read, refusal

NODES = [{"id": name} for name in "ABC"]


def links(a="A", b="B", c="C", keys=("source", "target", "weight")):
    return [dict(zip(keys, edge, strict=True)) for edge in [(a, b, 3), (b, c, 4)]]


DOCUMENTS = {
    "edges": {"nodes": NODES, "edges": links()},
    "links": {"nodes": NODES, "links": links()},
    "no nodes": {"edges": links()},
    "only the list": links(),
    "triples": {"nodes": ["A", "B", "C"], "edges": [["A", "B", 3], ["B", "C", "4"]]},
    "D3 by index": {"nodes": [{"name": name} for name in "ABC"], "links": links(0, 1, 2)},
    "D3 by name": {"nodes": [{"name": name} for name in "ABC"], "links": links()},
    "D3 after a layout": {"nodes": NODES, "links": links(*NODES)},
    "old networkx": {"nodes": NODES, "links": links(0, 1, 2)},
    "vis.js": {"nodes": NODES, "edges": links(keys=("from", "to", "length"))},
    "a source that is a citation": [
        link | {"source": "atlas"} for link in links(keys=("from", "to", "dist"))
    ],
    "ids as text in the edges": {
        "nodes": [{"id": k, "label": name} for k, name in enumerate("ABC", 1)],
        "edges": links("1", "2", "3"),
    },
    "graphology": {
        "nodes": [{"key": name} for name in "ABC"],
        "edges": [link | {"attributes": {"weight": link.pop("weight")}} for link in links()],
    },
}


@pytest.mark.parametrize("document", DOCUMENTS.values(), ids=DOCUMENTS)
def test_dialects(document):
    assert edges(read(json.dumps(document, indent=1))) == PATH


def test_ids_keep_their_types():
    document = {"nodes": [{"id": v} for v in (7, "7", [0, [1]])], "edges": links(7, "7", [0, [1]])}
    assert list(read(json.dumps(document))) == [7, "7", (0, (1,))]


def test_brackets_and_rare_line_ends_belong_to_a_name():
    name = '\\"' + "[" * 200 + "\u2028\x85"
    assert list(read(json.dumps(links(name), ensure_ascii=False))) == [name, "B", "C"]


def test_a_directed_multigraph_keeps_the_shortest_edge():
    parallel = [{"source": "B", "target": "A", "weight": 9, "key": 1}]
    graph = read(json.dumps({"directed": True, "nodes": NODES, "edges": links() + parallel}))
    assert edges(graph) == PATH
    assert "direction" in notices(graph)


@pytest.mark.parametrize(
    ("document", "told"),
    [
        ({"nodes": NODES, "edges": links(c="D")}, "'D', which is not among"),
        ({"nodes": NODES * 2, "edges": links()}, "Node 4: a second vertex"),
        ({"nodes": [*NODES, {}], "edges": links()}, "Node 4 has no 'id'"),
        ({"nodes": NODES, "edges": [{"source": "A"}]}, "Edge 1 has no 'target'"),
        ({"nodes": NODES, "edges": links(), "links": links()[:1]}, "both"),
        ({"nodes": NODES, "edges": {}}, "is a list"),
        ({"nodes": [], "edges": []}, "no vertices"),
        ({"edges": [["A", "B", 3], ["B", "C", None]]}, "'B' – 'C' has no 'weight'"),
        ({"edges": [["A", "B", True]]}, "not a number"),
        ({"edges": [["A", "B", float("nan")]]}, "NaN"),
        ({"edges": [["A", "\ud800", 1]]}, "half a character"),
    ],
)
def test_faults_are_named(document, told):
    assert told in refusal(json.dumps(document))


def test_a_syntax_error_has_its_line():
    assert "Line 2" in refusal('{"nodes": [],\n"edges": [,]}')


def test_cytoscape_with_positions_and_a_group():
    nodes = [
        {"data": {"id": name, "parent": "box"}, "position": {"x": k, "y": 2}}
        for k, name in enumerate("ABC")
    ]
    elements = [{"data": {"id": "box"}}, *nodes, *({"data": link} for link in links())]
    graph = read(json.dumps({"elements": elements}))
    assert edges(graph) == PATH
    assert dict(graph.nodes(data="pos")) == {"A": (0, -2), "B": (1, -2), "C": (2, -2)}
