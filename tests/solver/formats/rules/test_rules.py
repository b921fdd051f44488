"""The rules that all formats share."""

import io
import json

import networkx as nx
import pytest

from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal

PLACES = [{"Latitude": 0, "Longitude": 0}, {"lat": 0, "lon": 1}, {"lat": "2", "lng": "1"}]
KILOMETRES = {"A B": pytest.approx(111.195, abs=0.01), "B C": pytest.approx(222.39, abs=0.01)}


def path(vertices=({}, {}, {}), **columns):
    nodes = [{"id": name} | data for name, data in zip("ABC", vertices, strict=True)]
    links = [
        {"source": u, "target": v} | {name: values[k] for name, values in columns.items()}
        for k, (u, v) in enumerate(["AB", "BC"])
    ]
    return json.dumps({"nodes": nodes, "edges": links})


@pytest.mark.parametrize(
    "name", ["length", "LEN", "dist", "Distance [mi]", "cost", "edgeLength", "length_km", "km"]
)
def test_names_of_lengths(name):
    graph = read(path(capacity=[7, 8], **{name: [3, 4]}))
    assert edges(graph) == PATH
    assert f"Edge lengths come from {name!r}" in notices(graph)


def test_of_two_names_the_first_in_order_is_taken_and_the_other_told():
    graph = read(path(cost=[7, 8], length_km=[3, 4]))
    assert edges(graph) == PATH
    assert "--weight can choose 'cost'" in notices(graph)


def test_other_numbers_are_offered_but_not_taken():
    graph = read(path(time=[3, 4], max_weight=[7, 8], id=[0, 1], road=["x", "y"]))
    assert edges(graph) == HOPS
    assert graph.graph["length_choices"] == ["time", "max_weight"]


def test_the_choice_comes_first():
    text = path(PLACES, weight=[7, None], Time=[3, 4])
    assert edges(read(text, weight="time")) == PATH
    assert edges(read(text, unweighted=True)) == HOPS
    assert "They have 'weight', 'Time'" in refusal(text, weight="speed")
    assert "'B' – 'C' has no 'weight'" in refusal(text)


def test_latitude_and_longitude_give_kilometres():
    graph = read(path(PLACES))
    assert edges(graph) == KILOMETRES
    assert "great-circle" in notices(graph)
    assert (graph.graph["coordinates"], graph.nodes["C"]["pos"]) == ("geographic", (1, 2))


def test_incomplete_coordinates_are_not_used():
    graph = read(path([*PLACES[:2], {"lat": 2}]))
    assert edges(graph) == HOPS
    assert "missing for 1 of the 3 vertices, first 'C'" in notices(graph)
    assert "coordinates" not in graph.graph


@pytest.mark.parametrize(
    ("columns", "kind"),
    [({}, "plane"), ({"dist": [1, 2]}, "plane"), ({"dist": [111.2, 222.4]}, "geographic")],
)
def test_bare_positions_are_a_map_only_if_the_lengths_say_so(columns, kind):
    graph = read(path([{"pos": pos} for pos in ([0, 0], [1, 0], [1, 2])], **columns))
    assert graph.graph["coordinates"] == kind
    assert list(edges(graph).values()) == columns.get("dist", [1, 1])


def test_loops_are_dropped_and_the_shortest_parallel_edge_kept():
    graph = read("A B 9\nB A 3\nA B 5\nB B 1\nB C 4")
    assert edges(graph) == PATH
    assert "Dropped 1 self-loop, first the edge 'B' – 'B' on line 4" in notices(graph)
    assert "Merged 2 parallel edges" in notices(graph)


def test_a_clean_file_has_no_notices():
    graph = read(path(weight=[3, 0]))
    assert type(graph) is nx.Graph
    assert (edges(graph), graph.graph["notices"]) == ({"A B": 3, "B C": 0}, [])


@pytest.mark.parametrize(
    "write",
    [nx.write_edgelist, nx.write_weighted_edgelist, nx.write_gml, nx.write_graphml, nx.write_gexf],
)
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph])
def test_files_that_networkx_writes(write, kind):
    graph, file = kind(), io.BytesIO()
    graph.add_weighted_edges_from([("A", "B", 3), ("B", "Köln", 1e-7), ("B", "007", 1.234)])
    write(graph, file)
    assert edges(read(file.getvalue())) == {"A B": 3, "B Köln": 1e-7, "007 B": 1.234}
