import pytest

from explorer.instances.source import Source
from explorer.lab import survey
from explorer.lab.brute_force import brute_force
from explorer.lab.survey import Survey, run_survey
from solver import InputError
from solver.generators import KINDS, SHAPES, Recipe
from tests.words.saying import like


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", KINDS)
def test_brute_force_agrees_with_each_run(kind, shape):
    shares = []
    rows = run_survey(Survey(Recipe(kind, seed=7, shape=shape), 12, (4, 20)), shares.append)
    assert [row["seed"] for row in rows] == list(range(7, 19))
    assert {row["brute force"] for row in rows} == {"agrees"}
    assert all(4 <= row["n"] <= 20 and 0 <= row["pruned %"] <= 100 for row in rows)
    assert shares[-1] == 1


def test_a_disagreement_would_show(monkeypatch):
    monkeypatch.setattr(survey, "brute_force", lambda instance: brute_force(instance) + 1)
    assert run_survey(Survey(Recipe(), 1))[0]["brute force"] == "DISAGREES"


def test_brute_force_is_left_out_where_it_is_slow():
    assert brute_force(Source(Recipe(n=61)).load()) is None


def test_the_columns_keep_their_released_names_and_each_has_a_heading():
    shared = ["pruned %", "longest pop chain", "work", "brute-force work", "brute force"]
    own = {
        "tree": ["with shortcut", "gain %", "deepest search", "end off the path"],
        "unicycle": ["survivors", "pruned by second scan", "inside one tree"],
    }
    for kind in KINDS:
        [row] = run_survey(Survey(Recipe(kind), 1))
        assert list(row) == ["seed", "n", "diameter", *own[kind], *shared]
        assert set(row) <= set(survey.COLUMNS)


def test_a_run_is_bounded(monkeypatch):
    with pytest.raises(InputError, match=like("survey-too-large", seeds=1000)):
        run_survey(Survey(Recipe(), 1001))
    clock = iter(range(0, 1000, 50))
    monkeypatch.setattr(survey, "time", type("Clock", (), {"monotonic": lambda: next(clock)}))
    assert len(run_survey(Survey(Recipe(), 100))) == 2


def test_means_take_measurements_and_shares():
    rows = [
        {"seed": 1, "n": 5, "work": 10, "inside one tree": True, "brute force": "agrees"},
        {"seed": 2, "n": 9, "work": 15, "inside one tree": False, "brute force": "agrees"},
    ]
    assert survey.means(rows) == {"work": 12.5, "inside one tree": 50}
