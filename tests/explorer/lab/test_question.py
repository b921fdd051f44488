import operator

import pytest

from explorer.lab.question import SIGNS, parse_question
from solver import InputError
from tests.words.saying import like


@pytest.mark.parametrize("sign", SIGNS)
def test_each_sign_means_what_it_does_in_python_and_rounding_is_a_tie(sign):
    name = {"=": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}[sign]
    compare = getattr(operator, name)
    for value, meant in (0, 0), (0.1 + 0.2, 0.3), (1, 1):
        values = {"best": value, "diameter": 0.3}.get
        assert parse_question(f"best {sign} 0.3", "tree").holds(values) == compare(meant, 0.3)
        assert parse_question(f"best{sign}diameter", "tree").holds(values) == compare(meant, 0.3)
        assert parse_question(f"0.3 {sign} best", "tree").holds(values) == compare(0.3, meant)


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        (" N==3 AND\tpops≥-1e2 ", "n = 3 and pops >= -100.0"),
        ("2≠path and best≤1e22", "path != 2 and best <= 1e+22"),
        (f"best<{10**20 + 1}", f"best < {10**20 + 1}"),
        ("  ", ""),
    ],
)
def test_as_people_type_it(typed, written):
    question = parse_question(typed, "tree")
    assert str(question) == written and parse_question(written, "tree") == question


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("survivers > 3", like("question-near", name="survivors")),
        ("n > cycle", like("question-unknown", given="'cycle'", kind="tree")),
        ("__import__('os') > 0", like("question-unknown", given="'__import__'", kind="tree")),
        ("n > inf", like("question-unknown", given="'inf'", kind="tree")),
        ("n > 3 or n < 2", like("question-unexpected", place=7, given="'or'")),
        ("1 < n < 3", like("question-unexpected", place=7, given="'<'")),
        ("n + 1 > 2", like("question-unexpected", place=3)),
        ("n => 2", like("question-unexpected", place=4)),
        ("n > 1,000", like("question-unexpected", place=6)),
        ("n > 1.2.3", like("question-unexpected", place=5)),
        ("n > 1e999", like("question-unexpected", place=5)),
        ("n > " + "9" * 5000, like("question-unexpected", place=5)),
        ("1 < 2", like("question-unexpected", place=5)),
        ("n > and", like("question-unexpected", place=5)),
        ("n", like("question-ends-early", place=2)),
        ("n > 3 and", like("question-ends-early", place=10)),
        (" and ".join(["n > 1"] * 9), like("question-too-long")),
    ],
    ids=lambda value: str(value)[:12],
)
def test_a_mistake_is_named_with_its_place(text, told):
    with pytest.raises(InputError, match=told):
        parse_question(text, "tree")
