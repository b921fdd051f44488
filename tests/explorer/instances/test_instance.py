import pytest

from explorer.instances.source import File, Source
from solver import InputError

CORNER = """{"nodes": [{"id": "A", "x": 0, "y": 0}, {"id": "B", "x": 3, "y": 0},
                       {"id": "C", "x": 3, "y": 4}],
             "edges": [{"source": "A", "target": "B", "weight": 3},
                       {"source": "B", "target": "C", "weight": %s}]}"""


@pytest.mark.parametrize(
    ("source", "length", "words"),
    [
        (Source(File(CORNER % 4)), 5, "straight lines (like the edges)"),
        (Source(File(CORNER % 9)), 6, "all 6 (the median edge length)"),
        (Source(File(CORNER % 9), lengths="euclidean"), 5, "straight lines (your choice)"),
        (Source(File(CORNER % 4), lengths=0), 0, "all 0 (your choice)"),
        (Source(File(CORNER % 4), lengths=File("C,A,2")), 2, "a table of 1 pair, others forbidden"),
    ],
)
def test_where_shortcut_lengths_come_from(source, length, words):
    instance = source.load()
    assert instance.shortcut_length("A", "C") == length
    assert words in instance.describe_rule()


def test_a_saved_choice_becomes_the_graphs_own_and_yields_to_a_new_one():
    saved = Source.saved(Source(File(CORNER % 4), lengths=7).load().whole())
    assert "all 7 (given with the graph)" in saved.load().describe_rule()
    assert saved.with_lengths(1).load().shortcut_length("A", "C") == 1


@pytest.mark.parametrize(
    ("lengths", "message"),
    [(-1, "negative"), ("euclidean", "vertex 'A' has none"), ("taxi", "Unknown shortcut lengths")],
)
def test_a_choice_that_cannot_be_met(lengths, message):
    with pytest.raises(InputError, match=message):
        Source(File("A B 3"), lengths=lengths).load()


def test_vertices_with_one_label_get_distinct_names():
    gml = 'graph [ node [ id 1 label "X" ] node [ id 2 label "X" ] edge [ source 1 target 2 ] ]'
    assert list(Source(File(gml)).load().names.values()) == ["X (1)", "X (2)"]


def test_a_map_is_not_cut_between_neighbours():
    text = "name,lat,lon\nSuva,-18,178\nApia,-14,-172\nVila,-18,168"
    instance = Source(File(text)).load()
    assert instance.positions()[:, 0].tolist() == [178, 188, 168]
    assert instance.graph.nodes["Apia"]["pos"] == (-172, -14)
