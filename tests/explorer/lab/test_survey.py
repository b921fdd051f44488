import operator
import os
import re
import statistics
import tracemalloc

import numpy as np
import psutil
import pytest

from explorer import measure, survey
from explorer.lab import cores
from explorer.lab.survey import Survey
from explorer.lab.survey_plot import PlotChoice, fitted, grouped, survey_plot
from explorer.text import ENGLISH
from solver import InputError
from solver.generators import KINDS, MAX_SEED, Recipe, generate
from tests.words.saying import like, said


@pytest.mark.parametrize("kind", KINDS)
def test_a_row_for_each_seed_and_size(kind):
    table = survey(kind, range(6, 13, 3), 4, seed=7, shape="caterpillar", high=np.int64(4))
    assert table.to_dict("records") == [
        {"seed": seed} | measure(generate(Recipe(kind, n, seed, "caterpillar", high=4)))
        for n in (6, 9, 12)
        for seed in range(7, 11)
    ]


def test_where_only_drops_rows():
    table = survey("tree", 9, 30)
    kept = table[(table.optimal_edges > 1) & (table.pops < table.path)].reset_index(drop=True)
    assert 0 < len(kept) < 30
    assert survey("tree", 9, 30, where="optimal_edges > 1 and pops < path").equals(kept)
    assert list(survey("tree", [5, 9], 2, where=lambda tree: len(tree) > 5).n) == [9, 9]
    assert survey("tree", 9, 2, where="n > 9").equals(table[:0])


def test_the_cycle_overrules_sizes_and_says_so():
    with pytest.warns(UserWarning, match=like("survey-overruled", least=7, asked=5)):
        assert list(survey("unicycle", range(5, 9), 1, cycle=7).n) == [7, 8]


def test_an_interrupt_keeps_the_rows_that_are_done(monkeypatch):
    batch = Survey.batch

    def interrupted(plan, turns):
        if turns.start:
            raise KeyboardInterrupt
        return batch(plan, turns)

    monkeypatch.setattr(Survey, "batch", interrupted)
    with pytest.warns(UserWarning, match="interrupted") as told:
        table = survey("unicycle", 100, 10**9)
    assert str(told[0].message) == said("survey-interrupted", tried=len(table), count=10**9)
    assert told[0].filename == __file__
    assert len(table) and list(table.seed) == list(range(1, len(table) + 1))


def test_memory_does_not_grow_with_the_seeds():
    tracemalloc.start()
    next(Survey(Recipe(), range(5, 50), 10**6).spans(0))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10_000


@pytest.mark.parametrize(
    ("given", "told"),
    [
        ({"kind": "forest"}, "Unknown kind 'forest'"),
        ({"n": 2.5}, like("survey-not-whole", name="n")),
        ({"n": "10-50"}, like("survey-not-whole", name="n")),
        ({"n": range(9, 3)}, like("survey-no-sizes")),
        ({"n": range(10**12)}, "needs n from"),
        ({"n": [0, 5]}, "needs n from"),
        ({"seeds": 0}, like("survey-no-seeds")),
        ({"seeds": range(5)}, like("survey-not-whole", name="seeds")),
        ({"seed": MAX_SEED}, "The seed must"),
        ({"cycle": 4}, like("survey-tree-with-cycle")),
        ({"kind": "unicycle", "cycle": 10}, "The cycle needs"),
        ({"shap": "path"}, like("survey-unknown-setting", given="'shap'")),
        ({"where": "nodes > 2"}, like("question-unknown", given="'nodes'", kind="tree")),
        ({"where": 3}, like("question-not-text")),
    ],
)
def test_bad_input_is_named(given, told):
    with pytest.raises(InputError, match=told):
        survey(**{"kind": "tree", "n": 9} | given)


def test_other_cores_keep_the_order_and_end_with_the_work(monkeypatch):
    monkeypatch.setattr(cores, "_ALONE_SECONDS", -1)
    before = psutil.Process().children()
    plan = Survey(Recipe(), [8], 30)
    spans = [range(k, k + 3) for k in range(0, 30, 3)]
    assert list(cores.on_all_cores(plan.batch, spans, 2)) == list(map(plan.batch, spans))
    assert len(set(cores.on_all_cores(operator.call, [os.getpid] * 4, 2))) == 2
    with pytest.raises(ValueError, match="'x'"):
        list(cores.on_all_cores(int, "1x23", 2))
    assert psutil.Process().children() == before


def test_spread_sizes_keep_their_released_seeds_and_come_small_first():
    plan = Survey(Recipe(seed=7), range(10, 51), 5, is_spread=True)
    assert list(map(plan.instance_at, range(5))) == [(7, 10), (9, 19), (11, 29), (8, 35), (10, 45)]


def test_the_mean_its_spread_and_the_guide():
    x, y = np.array([1.0, 1, 1, 4, 4]), np.array([1.0, 2, 6, 5, 9])
    spreads = [statistics.pstdev([1, 2, 6]), 2]
    assert np.allclose(grouped(x, y), [[1, 4], [3, 7], spreads])
    many = np.arange(1.0, 121)
    assert np.allclose(grouped(many, 2 * many)[1], np.arange(11, 240, 20))
    assert fitted("log", many, 2 * np.log2(many) - 3) == pytest.approx((2, -3))
    assert fitted("root", many, 5 * np.sqrt(many)) == pytest.approx((5, 0))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("pops", [[], [0], [3], [0, 0], [2, 2], [0, 1, 50]])
@pytest.mark.parametrize("log", ["none", "xy"])
def test_each_point_that_fits_links_to_its_instance(pops, log):
    records = [{"seed": k, "n": 5 + k, "pops": each} for k, each in enumerate(pops)]
    svg = survey_plot(
        records, [], "tree", PlotChoice("pops", "n", "log", log), ENGLISH, on_page=True
    )
    expected = [f"{5 + k}-{k}" for k, each in enumerate(pops) if each or log == "none"]
    assert re.findall(r'<a xlink:href="#(.*?)"', svg) == expected
