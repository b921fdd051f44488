"""A code of version 1 keeps its points, and a seed its problems. v3/ never changes."""

import json
from pathlib import Path

import pytest

from explorer.classroom.homework.codes import find_codes, plain_id
from explorer.classroom.homework.problems import TASKS
from explorer.classroom.homework.stock import dealt_to, stock
from explorer.classroom.marking.of_codes import mark
from tests.release.test_promises import digest

KNOWN = json.loads((Path(__file__).parent / "v3/homework.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(("key", "record"), KNOWN["stocks"].items())
def test_a_seed_keeps_its_stock(key, record):
    medium, seed = key.split()
    stocks = (stock(task, int(seed), medium) for task in TASKS)
    assert digest([[each.problem for each in of_one_task] for of_one_task in stocks]) == record


@pytest.mark.parametrize(("key", "record"), KNOWN["sheets"].items())
def test_a_sheet_keeps_its_problems(key, record):
    seed, variant = map(int, key.split())
    assert digest([each.problem for each in dealt_to(variant, seed)]) == record


@pytest.mark.parametrize(("text", "record"), KNOWN["codes"].items())
def test_a_code_keeps_its_points(text, record):
    [code] = find_codes(text)
    assert {"id": code.student, "seed": code.seed, "points": mark(code).points} == record


def test_the_id_in_a_code_matches_the_one_that_was_typed():
    for typed, in_code in KNOWN["ids"].items():
        assert plain_id(typed) == plain_id(in_code)
    assert plain_id("WEISS") == plain_id("weiß") != plain_id("weis")
