"""The cases are true, each mistake fails where it should, and right answers pass."""

import re
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from explorer.coding.cases import stage_data
from explorer.coding.check import check
from explorer.coding.inputs import size_of
from explorer.coding.judge import judge_answers
from explorer.coding.lessons import lesson_address
from explorer.coding.pictures import picture
from explorer.coding.runner import Answer
from explorer.coding.stages import STAGES
from explorer.page.address import read_address
from tests.explorer.coding.answers import brute_force
from tests.explorer.coding.mistakes import ANSWERS, MISTAKES, MODULO, SLOW
from tests.reference import brute_diameter


def judged(source, *stages):
    return list(check(source, Path(__file__).parent, stages or tuple(STAGES)))


@pytest.mark.parametrize("stage", STAGES)
def test_the_expected_answers_are_those_of_brute_force(stage):
    cases = stage_data(stage)["cases"]
    sizes = [size_of(case["arguments"]) for case in cases]
    assert sizes == sorted(sizes) and len(cases) > 150
    for case in cases:
        if stage != "best_shortcut":
            assert case["expected"] == getattr(brute_force, stage)(*case["arguments"])
            continue
        (n, edges, table), (edge, least) = case["arguments"], case["expected"]
        best = brute_force.best_shortcut(n, edges, lambda u, v, table=table: table[u][v])
        for found in edge, best:
            added = [(*found, table[found[0]][found[1]])] if found else []
            assert brute_force.unicycle_diameter(n, edges + added) == least
        assert (edge is None) == (best is None)


@pytest.mark.parametrize("name", ["from_the_page", "other_ways"])
def test_a_right_answer_passes_all(name):
    assert [result["status"] for result in judged(ANSWERS[name])] == ["passed"] * 12


def test_brute_force_is_right_but_slow():
    results = judged(ANSWERS["brute_force"])
    assert [result["status"] for result in results] == ["passed", "failed"] * 6
    assert all(re.search("grows over|far too many", r["summary"]) for r in results[1::2])


@pytest.mark.parametrize("mistake", SLOW.values(), ids=SLOW)
def test_a_slow_step_fails_only_the_growth(mistake):
    answers, growth = judged(mistake.source, mistake.stage)
    assert (answers["status"], growth["status"]) == ("passed", "failed")
    assert "grows over" in growth["summary"]


@pytest.mark.parametrize("mistake", MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_fails_at_its_own_stage_on_a_small_input(mistake):
    answers, growth = judged(mistake.source, mistake.stage)
    assert (answers["status"], growth["status"]) == ("failed", "failed")
    assert size_of(stage_data(mistake.stage)["cases"][answers["case"]]["arguments"]) <= 9
    assert re.search(mistake.hint, answers.get("hint", ""))
    loaded = (answer := Answer()).load(mistake.source)
    for earlier in list(STAGES)[: list(STAGES).index(mistake.stage)]:
        assert judge_answers(stage_data(earlier), answer.call, loaded, print)["status"] == "passed"


def test_a_distance_modulo_the_lap_is_no_mistake_where_lengths_are_positive():
    assert judged(MODULO.source, MODULO.stage)[0]["status"] == "passed"


@pytest.mark.parametrize("stage", STAGES)
def test_the_link_opens_the_lesson_on_that_very_input(stage):
    for case in stage_data(stage)["cases"][::25]:
        given = case["arguments"]
        address = read_address(dict(parse_qsl(lesson_address(stage, given))))
        instance = address.source.load()
        assert address.choice.build(instance).frames
        if stage == "unicycle_diameter":
            assert brute_diameter(instance.graph) == brute_force.unicycle_diameter(*given)
        elif stage == "best_shortcut":
            assert instance.shortcut_length(0, 2) == given[2][0][2]
            assert all(instance.graph[u][v]["weight"] == x for u, v, x in given[1])
        elif stage == "surviving_shortcuts":
            assert [instance.shortcut_length("s", k) for k in range(len(given[1]))] == given[1]
        else:
            assert instance.graph.size("weight") == sum(given[0] + given[1])


@pytest.mark.parametrize("stage", STAGES)
def test_the_example_under_each_picture_is_true(stage):
    call, _, said = picture(stage).frames[0].sentence.rstrip(".").partition(" returns ")
    found, said = eval(call, vars(brute_force)), eval(said)
    if stage == "best_shortcut":
        n, edges, length = STAGES[stage].example
        found, said = (
            brute_force.unicycle_diameter(n, [*edges, (*edge, length)]) for edge in (found, said)
        )
    assert found == said
