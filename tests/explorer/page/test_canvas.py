"""From a graph to a drawing, and from a drawing to its verdict."""

import json
from itertools import combinations

import networkx as nx
import pytest

from explorer.instances.editing import Drawing
from explorer.instances.samples import SAMPLES
from explorer.instances.source import File, Source
from explorer.page.address import read_address
from explorer.page.explore.canvas.tab import drawing_of
from explorer.page.explore.canvas.verdict import verdict_on
from explorer.text import ENGLISH, say
from solver.generators import Recipe
from tests.words.saying import like, said

LABELLED = 'graph { 1 [label="Le Mans"]; 2 [label=X]; 3 [label=X]; 1 -- 2 -- 3 }'
PACIFIC = "name,lat,lon\nSuva,-18.1,178.4\nApia,-13.8,-171.8\nAuckland,-36.8,174.8"


def judged(sent, predicts=False):
    return verdict_on(Drawing.read(json.loads(json.dumps(sent))), ENGLISH, predicts=predicts)


def typed(edges, shortcuts=""):
    edges, shortcuts = ([line.split() for line in text.split(";")] for text in (edges, shortcuts))
    names = dict.fromkeys(name for words in edges for name in words[:2])
    vertices = [{"name": name, "at": [k, k * k]} for k, name in enumerate(names)]
    about = {"title": "", "name": "", "coordinates": "screen", "rule": None}
    return about | {"vertices": vertices, "edges": edges, "shortcuts": shortcuts}


def through_canvas(instance):
    return read_address(judged(drawing_of(instance))["graph"]).source.load()


def all_lengths(instance):
    names, pairs = instance.names, combinations(instance.graph, 2)
    edges = {frozenset(map(names.get, ends)): x for *ends, x in instance.graph.edges(data="weight")}
    return edges, instance.takes_shortcuts and [instance.shortcut_length(*ends) for ends in pairs]


@pytest.mark.parametrize(
    "source",
    [
        *map(Source, SAMPLES),
        Source(Recipe(n=1)),
        Source(Recipe(n=9, seed=2**53 - 1, lengths="euclidean")),
        Source(File(LABELLED), lengths="random"),
        Source(File(PACIFIC)),
        Source(File(f"A B {10**30 + 1}\nB C 2"), lengths=File("A C 5")),
    ],
)
def test_a_graph_comes_back_from_the_canvas_whole(source):
    before = source.load()
    after = through_canvas(before)
    assert list(after.names.values()) == list(before.names.values())
    assert all_lengths(after) == all_lengths(before)
    if before.metric:
        assert after.metric == before.metric and (after.positions() == before.positions()).all()
    else:
        assert after.is_drawn


def test_a_title_says_edited_once():
    twice = through_canvas(through_canvas(Source("one-survivor").load()))
    assert twice.title == say("instance-edited", title=say("sample-one-survivor"))


@pytest.mark.parametrize(
    ("edges", "shortcuts", "status", "faults"),
    [
        ("", "", like("edit-empty"), []),
        ("A B 1;C;D", "", like("edit-pieces", pieces=3, first="A", second="C"), []),
        ("A B 1;B C 1;C A 1;C D 1;D A 1;D E 1", "", like("edit-cycles", extra=1), [0, 1, 2, 3, 4]),
        ("A B 1;;B C", "", like("edit-no-length", pair="B – C"), [2]),
        ("A B 1;B A 2", "", like("edit-twice", pair="B – A"), [1]),
        ("A A 1", "", like("edit-same-ends", name="A"), [0]),
        ("A B 2 5", "", like("edit-line-form"), [0]),
        *(
            (f"A B {text}", "", like("edit-bad-length", given=text), [0])
            for text in ("-1", "far", "inf", "nan", "1e999", "forbidden")
        ),
        ("A B 1", "A Z 1", like("edit-unknown-vertex", name="Z"), [0]),
        ("A B 1", "A", like("edit-line-form"), [0]),
        (";".join(map(str, range(301))), "", like("edit-too-large", most=300), []),
    ],
    ids=lambda value: str(value)[:20],
)
def test_an_unfinished_drawing_says_what_it_lacks(edges, shortcuts, status, faults):
    verdict = judged(typed(edges, shortcuts))
    assert status.search(verdict["status"]) and "graph" not in verdict
    assert sorted(verdict["faults"]["shortcuts" if shortcuts else "edges"]) == faults


@pytest.mark.parametrize("kind", ["tree", "unicycle"])
def test_the_diameter_is_that_of_all_pairs_and_hidden_under_predict(kind):
    for seed in range(8):
        instance = Source(Recipe(kind, 9, seed)).load()
        shape = said("edit-shape", kind=kind, count=9)
        length = said("edit-diameter", length=str(nx.diameter(instance.graph, weight="weight")))
        assert judged(drawing_of(instance))["status"] == f"{shape} {length}"
    assert judged(drawing_of(instance), predicts=True)["status"] == shape


def test_any_tree_can_have_random_shortcuts_and_a_drawn_one_has_them():
    pasted = Source(File("A B 3\nB C 4\nC D 5"))
    assert pasted.load().rule.kind == "constant"
    random = pasted.with_lengths("random").load()
    assert all_lengths(random)[1] == [7, 7, 10, 10, 8, 9]  # links rely on these
    drawn = read_address(judged(typed("A B 3;B C 4;C D 5"))["graph"]).source.load()
    assert all_lengths(drawn) == all_lengths(random)
    for length in "0", "0.25", "1e200":
        assert Source(File(f"A B {length}\nB C {length}"), lengths="random").load().solve()
    assert read_address({"sample": "european-capitals", "lengths": "random"}).source.load().solve()
