import pytest

from explorer.instances.source import File, Source
from explorer.text import say
from solver import InputError
from solver.formats import write_graph
from solver.generators import Recipe
from tests.words.saying import like

CORNER = """{"nodes": [{"id": "A", "x": 0, "y": 0}, {"id": "B", "x": 3, "y": 0},
                       {"id": "C", "x": 3, "y": 4}],
             "edges": [{"source": "A", "target": "B", "weight": 3},
                       {"source": "B", "target": "C", "weight": %s}]}"""
STRAIGHT = say("instance-rule-euclidean")


def constant(length):
    return say("instance-rule-constant", length=length)


@pytest.mark.parametrize(
    ("source", "length", "rule", "origin"),
    [
        (Source(File(CORNER % 4)), 5, STRAIGHT, "edges"),
        (Source(File(CORNER % 9)), 6, constant("6"), "median"),
        (Source(File(CORNER % 9), lengths="euclidean"), 5, STRAIGHT, "chosen"),
        (Source(File(CORNER % 4), lengths=0), 0, constant("0"), "chosen"),
        (
            Source(File(CORNER % 4), lengths=File("C,A,2")),
            2,
            say("instance-rule-table", count=1),
            "chosen",
        ),
    ],
)
def test_where_shortcut_lengths_come_from(source, length, rule, origin):
    instance = source.load()
    assert instance.shortcut_length("A", "C") == length
    assert instance.describe_rule() == say("instance-lengths", rule=rule, origin=origin)


def test_a_saved_choice_becomes_the_graphs_own_and_yields_to_a_new_one():
    saved = Source.saved(write_graph(Source(File(CORNER % 4), lengths=7).load().whole()))
    assert saved.load().describe_rule().values == {"rule": constant("7"), "origin": "given"}
    assert saved.with_lengths(1).load().shortcut_length("A", "C") == 1


@pytest.mark.parametrize(
    ("lengths", "message"),
    [
        (-1, "negative"),
        ("euclidean", "vertex 'A' has none"),
        ("taxi", like("instance-unknown-lengths", given="'taxi'")),
    ],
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


@pytest.mark.parametrize(
    ("origin", "title"),
    [
        ("one-survivor", say("sample-one-survivor")),
        (Recipe(n=5, seed=3), say("instance-random", kind="tree", shape="uniform", seed="3")),
        (File("A B 3"), say("instance-unnamed")),
        (File("graph Roads { A -- B }"), "Roads"),
    ],
)
def test_a_title_outlasts_saving(origin, title):
    instance = Source.saved(write_graph(Source(origin).load().whole())).load()
    assert instance.title == title
