"""Each sample shows what its line says."""

import networkx as nx
import pytest

from explorer import measure
from explorer.instances.samples import FOLDER, SAMPLES
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.tree.trace import trace_search
from solver import diameter
from tests.reference import brute_diameter, brute_shortcut
from tests.words.saying import messages_in


def load(stem):
    return Source(stem).load()


def dominations(stem, chapter):
    """Each winner and loser in a chapter, and whether the loser was popped."""
    lesson = LessonChoice().build(load(stem))
    steps = lesson.chapter_steps([title.id for title, *_ in lesson.chapters].index(chapter))
    told = (message for step in steps for message in messages_in(lesson.frames[step].text))
    return {
        (m["winner"].text, m["loser"].text, m["popped"]) for m in told if m.id == "cycle-dominated"
    }


def test_every_file_is_a_sample():
    assert {file.name for file in FOLDER.glob("*.*")} == {s.file for s in SAMPLES.values()}


@pytest.mark.parametrize("stem", SAMPLES)
def test_the_answer_is_that_of_brute_force(stem):
    instance = load(stem)
    expected = brute_diameter(instance.graph)
    if instance.takes_shortcuts:
        pairs = nx.complete_graph(instance.graph).edges
        expected = brute_shortcut(instance.graph, {e: instance.shortcut_length(*e) for e in pairs})
    found = measure(instance.graph)
    assert found.get("best", found["diameter"]) == pytest.approx(expected)


def test_the_first_two_show_every_kind_of_step():
    tree, unicycle = measure(load("first-tree").graph), measure(load("first-unicycle").graph)
    assert 0 < tree["pops"] < tree["candidates"] - tree["survivors"] and tree["sure_rounds"] >= 2
    assert 0 < unicycle["pops"] < unicycle["cycle"] - unicycle["survivors"] < unicycle["cycle"] - 1


def test_a_chain_of_pops():
    assert measure(load("chain-of-pops").graph)["pop_chain"] == 5
    pops = {("F", name, True) for name in "ABCDE"}
    assert pops <= dominations("chain-of-pops", "cycle-chapter-first-scan")


def test_domination_across_v1():
    first, second = (
        {duel[:2] for duel in dominations("across-v1", f"cycle-chapter-{scan}-scan")}
        for scan in ("first", "second")
    )
    assert {("F", "A"), ("F", "B")} <= second - first


def test_one_survivor():
    assert measure(load("one-survivor").graph)["survivors"] == 1
    frames = LessonChoice().build(load("one-survivor")).frames
    [lone] = [m for frame in frames for m in messages_in(frame.text) if m.id == "cycle-lone"]
    assert lone["survivor"].text == "C"


def test_a_diameter_inside_one_tree():
    instance = load("inside-one-tree")
    assert measure(instance.graph)["across"] < diameter(instance.graph).length
    assert set(diameter(instance.graph).path).isdisjoint(nx.cycle_basis(instance.graph)[0])


def test_a_long_binary_search():
    trace = trace_search(load("long-search"))
    assert len(trace.rows[trace.winner.candidate.i].rounds) == 4
    assert all(len(row.survivors) == len(row.candidates) for row in trace.rows)


def test_an_end_off_the_path():
    instance = load("off-the-path")
    path = diameter(instance.graph).path
    on_path = {e: instance.shortcut_length(*e) for e in nx.complete_graph(path).edges}
    assert measure(instance.graph)["best"] < brute_shortcut(instance.graph, on_path)


def test_no_shortcut_helps():
    assert (
        LessonChoice().build(load("no-shortcut-helps")).frames[-1].text.items[0].id
        == "tree-no-gain"
    )


def test_the_capitals_have_a_map_and_a_shortcut_in_kilometres():
    instance = load("european-capitals")
    found = measure(instance.graph)
    assert instance.rule.kind == "great-circle"
    assert found["best"] < found["diameter"]
    assert len(LessonChoice().build(instance).scene.views) == 2
