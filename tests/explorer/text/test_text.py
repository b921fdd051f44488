import math

import pytest

from explorer.text import distinct, number, parse_number, printable


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (10**18 + 1, "1000000000000000001"),
        (0.1 + 0.2, "0.3"),
        (123456.7, "123457"),
        (100.0, "100"),
        (1.23456e-9, "1.235e-09"),
        (0.0, "0"),
    ],
)
def test_numbers(value, text):
    assert number(value) == text


def test_different_answers_show_as_different():
    assert distinct(3.0000001, 3.0) == ("3.0000001", "3")


def test_control_characters_do_not_get_through():
    assert printable("a\nb\x1b[2J\ud800") == "a b\ufffd[2J\ufffd"


def test_typed_numbers():
    typed = ["7", " 2.5 ", "1e3", "inf", "9007199254740993"]
    assert list(map(parse_number, typed)) == [7, 2.5, 1000, math.inf, 2**53 + 1]
    assert list(map(parse_number, ["", "nan", "1,5", "1_0", "٣", "2 km"])) == [None] * 6
