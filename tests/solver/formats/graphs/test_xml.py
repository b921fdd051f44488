"""GraphML and GEXF."""

import pytest

from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal

NODES = '<node id="A"/><node id="B"/><node id="C"/>'
KEY = '<key id="d0" for="edge" attr.name="weight"/>'


def edge(u, v, inside="", attributes=""):
    return f'<edge source="{u}" target="{v}" {attributes}>{inside}</edge>'


def data(value, key="d0"):
    return f'<data key="{key}">{value}</data>'


def graphml(body, keys=KEY):
    return (
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
        f'{keys}<graph edgedefault="undirected">\n{body}</graph></graphml>'
    )


def gexf(links, before="", nodes=NODES, namespace="http://gexf.net/1.3"):
    return (
        f'<gexf xmlns="{namespace}"><meta><creator>Gephi</creator></meta>'
        f"<graph>{before}<nodes>{nodes}</nodes><edges>{links}</edges></graph></gexf>"
    )


EDGES = edge("A", "B", data(3)) + edge("B", "C", data(4))
WEIGHTED = edge("A", "B", attributes='weight="3.0"') + edge("B", "C", attributes='weight="4.0"')
GRAPHML = {
    "edges before nodes": graphml(EDGES + NODES),
    "a prolog": '\n<?xml version="1.0"?><!-- <gexf> --><!DOCTYPE graphml SYSTEM "graphml.dtd">'
    + graphml(NODES + EDGES),
    "a default": graphml(
        NODES + edge("A", "B") + edge("B", "C", data(4)),
        '<key id="d0" for="all" attr.name="length"><default>3</default></key>',
    ),
    "a key for each type": graphml(
        NODES + edge("A", "B", data(3)) + edge("B", "C", data(4.0, "d1")),
        KEY + KEY.replace("d0", "d1"),
    ),
    "the weight of a node": graphml(
        NODES + EDGES, KEY + '<key id="d1" for="node" attr.name="weight"><default>9</default></key>'
    ),
    "spelled-out text": graphml(
        NODES + edge("A", "&#66;", data("\n 3\n")) + edge("B", "C", data("<![CDATA[4]]>"))
    ),
    "ports": graphml(
        NODES.replace('"A"/>', '"A"><port name="p"/></node>')
        + edge("A", "B", data(3), 'sourceport="p"')
        + edge("B", "C", data(4))
    ),
    "a group": graphml(f'<node id="box"><graph>{NODES}</graph></node>{EDGES}'),
    "a second graph": graphml(f'{NODES}{EDGES}</graph><graph><node id="A"/><node id="Z"/>'),
    "weights as XML attributes": graphml(NODES + WEIGHTED, ""),
}


@pytest.mark.parametrize("text", GRAPHML.values(), ids=GRAPHML)
def test_graphml(text):
    graph = read(text)
    assert edges(graph) == PATH
    assert len(graph) == 3


def test_yed_gives_labels_and_positions_but_no_lengths():
    shape = '<y:Geometry x="{}" y="10" width="20" height="20"/><y:NodeLabel>{}<y:M/></y:NodeLabel>'
    node = '<node id="n{}">' + data(f"<y:ShapeNode>{shape}</y:ShapeNode>") + "</node>"
    nodes = "".join(node.format(k, 100 * k, name) for k, name in enumerate("ABC"))
    caption = data("<y:PolyLineEdge><y:EdgeLabel>{}</y:EdgeLabel></y:PolyLineEdge>")
    text = graphml(
        nodes + edge("n0", "n1", caption.format(3)) + edge("n1", "n2", caption.format(4)),
        '<key id="d0" for="node" yfiles.type="nodegraphics"/>',
    )
    graph = read(text)
    assert edges(graph) == HOPS
    assert (graph.graph["coordinates"], graph.nodes["n1"]["pos"]) == ("screen", (110, -20))
    assert edges(read(text, weight="label")) == PATH


@pytest.mark.parametrize(
    "namespace",
    [
        "http://www.gephi.org/gexf",
        "http://www.gephi.org/gexf/1.1draft",
        "http://www.gexf.net/1.1draft",
        "http://www.gexf.net/1.2draft",
        "http://www.gexf.net/1.3",
        "http://gexf.net/1.2",
        "http://gexf.net/1.3",
    ],
)
def test_each_gexf_namespace(namespace):
    assert edges(read(gexf(WEIGHTED, namespace=namespace))) == PATH


def test_gephi_leaves_out_a_weight_of_one():
    graph = read(gexf(edge("A", "B") + edge("B", "C", attributes='weight="4"')))
    assert edges(graph) == {"A B": 1, "B C": 4}
    assert "default 'weight' of 1" in notices(graph)


@pytest.mark.parametrize("reference", ["for", "id"])
def test_gexf_attributes_with_a_default(reference):
    declared = '<attribute id="0" title="Distance"><default>3</default></attribute>'
    value = f'<attvalues><attvalue {reference}="0" value="4"/></attvalues>'
    text = gexf(
        edge("A", "B") + edge("B", "C", value), f'<attributes class="edge">{declared}</attributes>'
    )
    assert edges(read(text)) == PATH


@pytest.mark.parametrize(
    "nodes",
    [
        f'<node id="box"><nodes>{NODES}</nodes></node>',
        '<node id="box"/>' + NODES.replace("/>", ' pid="box"/>'),
    ],
)
def test_a_gexf_group_is_no_vertex(nodes):
    graph = read(gexf(WEIGHTED, nodes=nodes))
    assert list(graph) == ["A", "B", "C"]
    assert "1 group" in notices(graph)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (graphml(NODES + edge("A", "D")), "'D', which is not among"),
        (graphml(NODES + NODES), "Line 2: a second vertex"),
        (graphml(NODES + EDGES + edge("A", "C")), "'A' – 'C' on line 2 has no 'weight'"),
        (graphml(NODES + '<edge source="A"/>'), "has no 'target'"),
        (graphml(NODES + '<hyperedge><endpoint node="A"/></hyperedge>'), "hyperedge"),
        (graphml(NODES + EDGES)[:-5], "Line 2: this is not valid XML"),
        (
            gexf(edge("A", "B", "".join(f'<attvalue for="weight" value="{w}"/>' for w in (1, 2)))),
            "changes over time",
        ),
    ],
)
def test_faults_are_named(text, told):
    assert told in refusal(text)


@pytest.mark.parametrize("write", [graphml, lambda body: gexf("", nodes=body)])
@pytest.mark.parametrize(
    "declaration",
    [
        '<!ENTITY a "A"><!ENTITY name "&a;&a;">',
        '<!ENTITY name SYSTEM "{file}">',
        '<!ENTITY % outside SYSTEM "{file}">%outside;',
        '<!ATTLIST node label CDATA "A">',
    ],
)
def test_entities_are_not_expanded(write, declaration, tmp_path):
    file = tmp_path / "outside.txt"
    file.write_text("private")
    document_type = f"<!DOCTYPE g [{declaration.format(file=file.as_uri())}]>"
    message = refusal(document_type + write('<node id="A"><data key="label">&name;</data></node>'))
    assert "never expanded" in message
    assert "private" not in message


def test_defaults_of_vertices_in_gexf():
    graph = read(
        """<gexf><graph><attributes class="node">
        <attribute id="0" title="lat"><default>0</default></attribute>
        <attribute id="1" title="lon"><default>0</default></attribute></attributes>
        <nodes><node id="A"/>
        <node id="B"><attvalues><attvalue for="1" value="1"/></attvalues></node>
        </nodes><edges><edge source="A" target="B"/></edges></graph></gexf>"""
    )
    assert edges(graph) == {"A B": pytest.approx(111.195, abs=0.01)}
