import pytest

from explorer.classroom.homework.codes import Code, Unreadable, find_codes
from explorer.classroom.homework.problems import Response
from explorer.classroom.marking.of_codes import mark
from tests.explorer.classroom.homework.student import answers_of, code_of
from tests.words.saying import messages_in

ANSWERS = tuple(answers_of("ann"))
CODE = code_of("ann")


@pytest.mark.parametrize(
    "text",
    [
        f"My code: {CODE}. Thanks",
        f"{CODE}thanks",
        CODE.lower(),
        CODE.replace("-", "–"),
        f"{CODE[:20]}\r\n {CODE[20:]}",
        "DOAT1-" + CODE[6:].replace("0", "O").replace("1", "l"),
        "".join(chr(ord(c) + 0xFEE0) for c in CODE) + "です",
        *(CODE.replace("-", dash) for dash in ("", " ", "_", ": ", " - ")),
        *(CODE[k:] for k in range(1, 7)),
        CODE.replace("DOAT1", "D0ATI"),
        f"Here.{CODE[6:].lower()}",
    ],
    ids=range(20),
)
def test_a_code_survives_what_people_and_programs_do_to_it(text):
    assert find_codes(text) == [Code(1, "ann", ANSWERS)]


@pytest.mark.parametrize(("student", "seed"), [("李雷", 0), ("x" * 120, 2**53 - 1)])
def test_it_holds_any_seed_and_id(student, seed):
    assert find_codes(code_of(student, seed, ANSWERS)) == [Code(seed, student, ANSWERS)]


def test_no_torn_code_is_taken_for_an_answer():
    for k in range(6, len(CODE)):
        assert find_codes(CODE[:k]) == [Unreadable("cut")]
        for torn in CODE[:k] + CODE[k + 1 :], CODE[:k] + "ZY"[CODE[k] == "Z"] + CODE[k + 1 :]:
            assert find_codes(torn) in ([Unreadable("cut")], [Unreadable("changed")])
    for k in range(7, 16):
        for torn in CODE[k:], CODE[k:].lower():
            assert find_codes(torn) == [Unreadable("headless")]
            assert find_codes(f"{CODE} {torn}")[1:] == [Unreadable("headless")]
    assert find_codes(CODE.replace("DOAT1", "DOAT2")) == [Unreadable("version")]
    assert find_codes("doat-explorer " + "0123456789ABCDEF" * 2 + " " + "WORD" * 9) == []


def test_the_verdict_says_what_is_wrong_with_each_task():
    answers = list(ANSWERS)
    first, second, third = answers[0].numbers
    answers[0] = Response(numbers=(first, second + 1, None))
    left_out, extra = min(answers[2].picks), min(set("ABCDEFGH") - answers[2].picks)
    answers[2] = Response(answers[2].picks ^ {left_out, extra})
    answers[7] = Response(numbers=(None,))
    points, why = mark(*find_codes(code_of("ann", answers=answers)))
    told = [m for m in messages_in(why) if m.id.startswith("grade-")]
    assert points == 5
    assert [m["number"] for m in told if m.id == "grade-task"] == [1, 3, 8]
    numbers = [(m["root"], m["right"], m["is_blank"]) for m in told if m.id == "grade-number"]
    assert numbers == [("C", str(second), False), ("E", str(third), True)]
    assert [(m.id, m["names"].items) for m in told if "picks" in m.id] == [
        ("grade-picks-missing", (left_out,)),
        ("grade-picks-extra", (extra,)),
    ]
    assert told[-1].id == "grade-task-blank"
