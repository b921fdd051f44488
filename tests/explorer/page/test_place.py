"""Places, their addresses and the moves between them, without Streamlit."""

from dataclasses import replace
from random import Random
from urllib.parse import parse_qsl

import pytest

from explorer.page.address import changes_towards, fields_of, part_named, read_place
from explorer.page.moves import Moves, Report
from explorer.page.place import GraphLink, Place, Switches

# tests/browser/test_place.py asks the browser's script the same.
PARTS = {
    "": None,
    "fbclid=x&lang=en": None,
    "tour=7": "learn",
    "page=roofs&step=3&into=1-2": "learn",
    "practice=stack&level=2&seed=4": "learn",
    "build=fooled&practice=worksheets": "learn",
    "code=": "learn",
    "practice=worksheets": "teach",
    "step=5": "explore",
    "tab=try": "explore",
    "tour=2&sample=across-v1": "explore",
    "held=abc": "explore",
}


def fields(query):
    return dict(parse_qsl(query, keep_blank_values=True))


def at(query):
    return read_place(fields(query)).part


@pytest.mark.parametrize("query", PARTS)
def test_which_part_an_address_opens(query):
    assert part_named(fields(query)) == PARTS[query]


@pytest.mark.parametrize(
    "query",
    [
        "practice=worksheets&lang=zh",
        "sample=first-tree&lengths=2.5&rows=2-5&into=3-7&back=23&step=4&predict=1&key=1&map=1",
        "random=unicycle&n=9&seed=3&shape=path&cycle=4&high=50&tab=edit&pair=2",
        "random=tree&n=9&seed=3&shape=points&lengths=euclidean&tab=try&pair=2-0&best=1",
        "sample=first-tree&into=3-7&back=try&pair=3-7",
        "sample=first-tree&into=3-7&back=try-12",
        "sample=first-tree&tab=instances&gallery=unicycle-path-constant-9-7-2-30-4&survey=40-5-20",
        "sample=first-tree&gallery=tree-spider-random-30-1-1-9-0&find=off-path&dozen=2",
        "sample=first-tree&gallery=tree-path-random-9-1-1-9-0&find=small&where=pops+%3E+1",
        "sample=first-tree&survey=40-5-2000&plot=probes-path-log-xy",
        "held=abc&step=2",
    ],
)
def test_a_place_keeps_all_that_its_address_says(query):
    assert fields_of(read_place(fields(query))) == fields(query)


def test_the_bare_address_means_the_first_unicycle_graph():
    assert at("") == at("lang=zh&fbclid=x") == at("sample=first-unicycle")


def test_a_released_address_without_a_graph_still_means_the_first_tree():
    assert at("step=5") == at("sample=first-tree&step=5")


def test_a_new_graph_keeps_only_the_visitors_settings():
    old = at("sample=first-tree&rows=2&into=1-2&back=4&step=7&key=1&tab=try&pair=1&best=1")
    assert old.with_graph(GraphLink.to_sample("across-v1")) == at("sample=across-v1&key=1&tab=try")


def test_only_a_move_to_another_lesson_touches_a_step_that_the_server_never_saw():
    address = fields("sample=first-tree")
    here = read_place(address).part
    assert changes_towards(Place(replace(here, switches=Switches(key=True))), address) == {
        "key": "1"
    }
    there = here.with_graph(GraphLink.to_sample("across-v1"))
    assert changes_towards(Place(there), address) == {
        "sample": "across-v1",
        "step": None,
        "show": None,
    }


def test_moves_count_until_the_browser_has_applied_them_or_has_gone_elsewhere():
    random = Random(1)
    for _ in range(200):
        history = [{random.choice("abc"): random.choice(["1", "2", None])} for _ in range(5)]
        moves = Moves()
        for changes in history:
            moves = moves.followed_by(changes, Report({}, turn=3))
        applied, expected = random.randrange(6), {"a": "own", "b": "own"}
        report = Report(dict(expected), 3, applied)
        for changes in history[applied:]:
            expected |= changes
        assert moves.applied_to(report) == {k: v for k, v in expected.items() if v}
        assert moves.applied_to(report._replace(turn=4)) == report.fields


def test_a_restarted_server_counts_on_from_the_browsers_number():
    report = Report.read({"sample": "first-tree", "_report": "2.7.30", "fbclid": "x"})
    moved = Moves().followed_by({"tab": "try"}, report).applied_to(report)
    assert moved == {"sample": "first-tree", "tab": "try"}
