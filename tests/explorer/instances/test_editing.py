import math

import pytest

from explorer.drawing.pinned_picture import PinnedPicture
from explorer.instances.editing import GraphEditor
from explorer.instances.source import File, Source
from explorer.text import say
from solver import InputError
from tests.words.saying import like


@pytest.fixture
def instance():
    return Source(File("A B 3\nB C 4\nC D 5\nB E 1"), lengths=2).load()


def edited(instance, method, *arguments):
    editor = GraphEditor(instance)
    getattr(editor, method)(*arguments)
    return Source.saved(editor.finish()).load()


def in_row(row, kind, cause):
    return like("instance-edit-in-row", row=row, kind=kind, cause=cause)


def lengths(instance):
    return {"".join(sorted(ends)): length for *ends, length in instance.graph.edges(data="weight")}


def test_each_edit_makes_a_new_graph(instance):
    before = lengths(instance)
    assert lengths(edited(instance, "add_leaf", "D", " F ", "2.5")) == before | {"DF": 2.5}
    assert lengths(edited(instance, "set_edge", "C", "B", "0")) == before | {"BC": 0}
    assert lengths(edited(instance, "remove_vertex", "A")) == {"BC": 4, "CD": 5, "BE": 1}
    rows = [("A", "B", "1"), ("B", "X", "2")]
    assert lengths(edited(instance, "replace_edges", rows)) == {"AB": 1, "BX": 2}
    assert lengths(instance) == before


def test_shortcut_lengths_outlast_a_cycle_but_not_their_vertex(instance):
    instance = edited(instance, "set_shortcut", "A", "D", "9")
    instance = edited(instance, "set_shortcut", "E", "C", "forbidden")
    instance = edited(edited(instance, "set_edge", "A", "E", "1"), "remove_edge", "A", "B")
    assert [instance.shortcut_length(*ends) for ends in ("DA", "CE", "AC")] == [9, math.inf, 2]
    assert list(edited(instance, "remove_vertex", "D").rule.pairs.values()) == [math.inf]


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (("remove_edge", "B", "C"), "not connected"),
        (("remove_vertex", "C"), "No path joins 'A' and 'D'"),
        (("add_leaf", "A", "E", "1"), like("instance-edit-name-taken", name="'E'")),
        (("add_leaf", "A", " ", "1"), like("instance-edit-no-name")),
        (("set_edge", "A", "B", "-1"), "negative"),
        (("set_edge", "A", "A", "1"), like("instance-edit-same-ends", kind="edge")),
        (("replace_edges", []), "empty"),
        (
            ("replace_edges", [("A", "B", "1"), ("B", "A", "2")]),
            in_row(2, "edge", say("instance-edit-joined-twice", first="'B'", second="'A'")),
        ),
        (("replace_edges", [(*ends, "1") for ends in ("AB", "BC", "CA", "CD", "DA")]), "one cycle"),
        (
            ("replace_shortcuts", [("A", "Z", "1")]),
            in_row(1, "shortcut", say("instance-edit-unknown-vertex", name="'Z'")),
        ),
    ],
)
def test_an_edit_that_breaks_the_graph_says_why(instance, edit, message):
    with pytest.raises(InputError, match=message):
        edited(instance, *edit)


def test_a_new_vertex_on_a_map_lies_near_its_neighbour():
    capitals = edited(Source("european-capitals").load(), "add_leaf", "Paris", "Lyon", "400")
    assert capitals.rule.kind == "great-circle"
    assert 100 < capitals.shortcut_length("Paris", "Lyon") < 800


def test_vertices_stay_in_place(instance):
    pins = {}
    PinnedPicture(instance, pins)
    before = {vertex: tuple(place) for vertex, place in pins.items()}
    PinnedPicture(edited(instance, "add_leaf", "E", "F", "50"), pins)
    assert tuple(pins.pop("F")) not in before.values()
    assert {vertex: tuple(place) for vertex, place in pins.items()} == before
