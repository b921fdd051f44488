"""The cases are true, each mistake fails where it should, and right answers pass."""

import re
from urllib.parse import parse_qsl

import networkx as nx
import pytest

from explorer.course.coding.cases import stage_data
from explorer.course.coding.inputs import size_of
from explorer.course.coding.judge.comparing import mistake as difference
from explorer.course.coding.judge.runner import Answer
from explorer.course.coding.judge.verdicts import judge_answers
from explorer.course.coding.lessons import lesson_address
from explorer.course.coding.pictures import picture
from explorer.course.coding.stages import STAGES
from explorer.page.address import read_address
from tests.explorer.course.coding.answers import brute_force
from tests.explorer.course.coding.judging import judged, messages, statuses
from tests.explorer.course.coding.mistakes import ANSWERS, MISTAKES, MODULO, SLOW
from tests.explorer.course.coding.slow import QUADRATIC
from tests.reference import brute_diameter

RIGHT = ANSWERS["other_ways"]
TOO_SLOW = {"judge-grows-too-fast", "judge-far-too-many"}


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


@pytest.mark.parametrize("stage", list(STAGES)[:5])
def test_so_are_those_of_the_hard_inputs(stage):
    """At their smallest size. At the others, three right answers agree with them."""
    for family in stage_data(stage)["families"]:
        case = family["cases"][0]
        if stage in ("unicycle_diameter", "diameter_with"):  # all distances by Floyd are too slow
            assert case["expected"] == brute_diameter(with_its_shortcut(stage, case["arguments"]))
        else:
            assert case["expected"] == getattr(brute_force, stage)(*case["arguments"])


def with_its_shortcut(stage, arguments):
    graph = nx.Graph()
    if stage == "unicycle_diameter":
        graph.add_weighted_edges_from(arguments[1])
        assert len(graph) == len(graph.edges) == arguments[0]
        return graph
    weights, lengths, i, j, cost = arguments
    graph.add_weighted_edges_from((k, k + 1, length) for k, length in enumerate(lengths))
    graph.add_weighted_edges_from([(i, j, cost), *((k, -1 - k, w) for k, w in enumerate(weights))])
    return graph


@pytest.mark.parametrize("name", ["from_the_page", "other_ways", "many_styles"])
def test_a_right_answer_passes_and_is_told_what_is_not_counted(name):
    for stage in filter(lambda stage: f"def {stage}(" in ANSWERS[name], STAGES):
        answers, growth = judged(ANSWERS[name], stage)
        assert statuses([answers, growth]) == ["passed", "passed"], stage
        assert "judge-what-counts" in messages(growth)


@pytest.mark.parametrize(
    ("stage", "source"),
    [
        *(pytest.param(stage, ANSWERS["brute_force"], id=stage) for stage in STAGES),
        *(pytest.param(slow.stage, slow.source, id=name) for name, slow in SLOW.items()),
        *(pytest.param(*slow, id=name) for name, slow in QUADRATIC.items()),
    ],
)
def test_a_slow_answer_fails_only_the_growth(stage, source):
    answers, growth = judged(source, stage)
    assert statuses([answers, growth]) == ["passed", "failed"]
    assert TOO_SLOW & set(messages(growth))


def test_the_busiest_line_is_named():
    stage, source = QUADRATIC["in a list"]
    line = messages(judged(source, stage)[1])["judge-line"]["line"]
    assert source.splitlines()[line - 1].endswith("if v in stack]")


@pytest.mark.parametrize(
    ("line", "steps"),
    [
        ("for k in w: pass", 9),
        ("[k for k in w if k]", 9),
        ("sum(w), min(w), max(w), sorted(w), max(1, 2)", 36),
        ("list(map(max, [w, w]))", 20),
        ("max(k for k in w)", 9),
        ("w[2:5], 3 in w, w.index(1), any(w), 3 in set()", 3 + 4 + 2 + 2),
        ("print(sum(w)); w.pop(0); len(w)", 0),
        ("[0] * len(w), [0] * 10**6, w + [1]", 9 + 10),
        ("1 in type('Own', (list,), {'__contains__': lambda *_: 0})(w)", 1),
        ("sum = len; sum(w)", 0),
    ],
)
def test_what_a_step_is(line, steps):
    (answer := Answer()).load([["answer.py", f"def f(w): {line}".replace(": ", ":\n ", 1)]])
    assert answer.call("f", [list(range(9))], 999, True)["steps"] == 1 + steps


@pytest.mark.parametrize("stage", STAGES)
def test_an_answer_that_is_wrong_only_on_large_inputs_fails(stage):
    size = "given[0]" if stage in ("unicycle_diameter", "best_shortcut") else "len(given[0])"
    cheat = f"def {stage}(*given, f={stage}): return f(*given) if {size} < 20 else [0, 1, 1]"
    answers, growth = judged(RIGHT + cheat, stage)
    assert statuses([answers, growth]) == ["passed", "failed"]
    assert "judge-wrong-on-large" in messages(growth)


@pytest.mark.parametrize("mistake", MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_fails_at_its_own_stage_on_a_small_input(mistake):
    answers, growth = judged(mistake.source, mistake.stage)
    assert statuses([answers, growth]) == ["failed", "failed"]
    assert size_of(stage_data(mistake.stage)["cases"][answers["case"]]["arguments"]) <= 9
    hints = messages(answers.get("hint"))
    assert not mistake.hint or any(re.search(f"-({mistake.hint})$", id) for id in hints)
    assert "judge-hint-stale" not in hints
    loaded = (answer := Answer()).load([["answer.py", mistake.source]])
    for earlier in list(STAGES)[: list(STAGES).index(mistake.stage)]:
        assert judge_answers(stage_data(earlier), answer, loaded, print)["status"] == "passed"


def test_a_distance_modulo_the_lap_is_no_mistake_where_lengths_are_positive():
    assert judged(MODULO.source, MODULO.stage)[0]["status"] == "passed"


@pytest.mark.parametrize(
    ("value", "is_right"),
    [
        ([1, 0], True),
        ([0.0, 1], True),
        ([0, 1, 1], False),
        ([True, False], False),
        ([[0], 1], False),
    ],
)
def test_survivors_may_come_in_any_order_but_only_once(value, is_right):
    assert bool(difference({"name": "survivors"}, {"expected": [0, 1]}, value)) != is_right


@pytest.mark.parametrize(
    "ending",
    [
        "seen = set()\ndef survivors(w, x):\n seen.update(f(w, x))\n return seen",
        "def survivors(w, x, seen=[]):\n seen += f(w, x)\n return seen",
        "left = [0]\ndef survivors(w, x):\n left.pop()\n return f(w, x)",
    ],
)
def test_a_value_that_outlasts_a_call_gets_its_own_hint(ending):
    answers, _ = judged(f"{RIGHT}f = survivors\n{ending}", "survivors")
    assert (answers["status"], answers["hint"]["id"]) == ("failed", "judge-hint-stale")


def test_code_that_our_counting_disturbs_is_not_judged():
    ending = "def survivors(w, x, f=survivors): return survivors.__code__.co_names[3:] or f(w, x)"
    assert statuses(judged(RIGHT + ending, "survivors")) == ["unknown", "unknown"]


@pytest.mark.parametrize(
    "body",
    [
        " for k in w:\n  while k >= 0: # here\n   k = helper(9)",
        " while w: # here\n  for k in range(99):\n   print(helper(3))",
        " for k in w: # here\n  w.append(helper(2))",
        " while True: # here\n  try: helper(50)\n  except: pass",
    ],
)
def test_an_endless_loop_is_reported_at_the_loop(body):
    source = f"def helper(n):\n while n: n -= 1\n return n\ndef survivors(w, x):\n{body}"
    said = messages(judged(source, "survivors")[0])
    assert "judge-endless" in said
    assert source.splitlines()[said["judge-line"]["line"] - 1].endswith("# here")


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
    example = picture(stage).frames[0].text
    found, said = eval(example["call"], vars(brute_force)), eval(example["answer"])
    if stage == "best_shortcut":
        n, edges, length = STAGES[stage].example
        found, said = (
            brute_force.unicycle_diameter(n, [*edges, (*edge, length)]) for edge in (found, said)
        )
    assert found == said
