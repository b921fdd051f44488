import io
from pathlib import Path

import pandas as pd
import pytest

from explorer import survey
from explorer.lab.survey import Survey
from tests.words.saying import said


def test_the_table_is_that_of_python(doat):
    status, out, err = doat("survey tree -n 5-7,12 --seeds 9 --shape spider --where", "pops > 0")
    table = survey("tree", [5, 6, 7, 12], 9, where="pops > 0", shape="spider")
    assert status == 0 and pd.read_csv(io.StringIO(out)).equals(table)
    assert err.strip() == said("question-met", found=len(table), tried=36, is_none=False)


def test_only_a_table_that_loses_nothing_is_replaced_and_a_refusal_comes_first(doat):
    assert doat("survey unicycle -n 9 --seeds 3 -o t.csv")[0] == 0
    assert doat("survey unicycle -n 8-9 --seeds 5 -o t.csv")[0] == 0
    kept, endless = Path("t.csv").read_bytes(), "survey unicycle --seeds 1000000000"
    for other in "-n 9 -o t.csv", "-n 8-9 --high 5 -o t.csv", "-o tree.csv":
        status, _, err = doat(f"{endless} {other}")
        assert status == 2 and "--force" in err
    assert Path("t.csv").read_bytes() == kept and len(kept.splitlines()) == 11
    assert doat("survey tree --seeds 1 -o t.csv --force")[0] == 0


def test_ctrl_c_keeps_the_rows_that_are_done(doat, monkeypatch):
    batch = Survey.batch

    def interrupted(plan, turns):
        if turns.start:
            raise KeyboardInterrupt
        return batch(plan, turns)

    monkeypatch.setattr(Survey, "batch", interrupted)
    status, _, err = doat("survey unicycle -n 100 --seeds 500 -o t.csv")
    done = len(pd.read_csv("t.csv"))
    assert status == 130 and done and said("survey-interrupted", tried=done, count=500) in err


@pytest.mark.parametrize(
    ("flags", "told"),
    [
        ("-n 50-10", "'50-10'"),
        ("-n 1-999999999", "-n takes"),
        ("-n ten", "'ten'"),
        ("--where sirvivors>1", "'sirvivors'"),
        ("--where n>>1", "character 3"),
        ("-o t.xlsx", "must end in .csv"),
        ("-o nowhere/t.csv", "no folder"),
    ],
)
def test_bad_input_is_named(doat, flags, told):
    status, out, err = doat(f"survey tree {flags}")
    assert (status, out) == (2, "") and told in err


def test_it_explains_its_columns_and_overruled_sizes(doat):
    _, table, err = doat("survey unicycle -n 4-6 --cycle 6 --seeds 1")
    assert said("survey-overruled", least=6, asked=4) in err
    explained = [line.split()[0] for line in doat("survey unicycle --quantities")[1].splitlines()]
    assert table.splitlines()[0].split(",") == ["seed", *explained]
