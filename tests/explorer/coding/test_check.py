"""doat starter and doat check, with answers that misbehave."""

import json
import sys

import pytest

from explorer.cli import main
from explorer.coding.check import check, explanation, source_text
from explorer.coding.stages import STAGES
from tests.explorer.coding.mistakes import ANSWERS, MISTAKES

RIGHT = ANSWERS["other_ways"]  # whose later stages do not call `survivors`
LINE = RIGHT.count("\n") + 2


def test_the_starter_fails_each_stage_and_never_replaces_work(tmp_path, capsys):
    file = tmp_path / "answer.py"
    assert main(["starter", "-o", str(file)]) == 0
    assert main(["check", str(file), "--json"]) == 1
    tests = json.loads(capsys.readouterr().out)["tests"]
    assert [test["name"] for test in tests] == [s + end for s in STAGES for end in ("", " growth")]
    assert {(t["status"], t["score"], t["max_score"]) for t in tests} == {("failed", 0, 1)}
    assert all("not written yet" in test["output"] for test in tests[::2])
    file.write_text(RIGHT, encoding="utf-8")
    assert main(["starter", "-o", str(file)]) == 2
    assert main(["check", str(file)]) == 0
    assert capsys.readouterr().out.endswith("12 of 12 tests passed.\n")


def test_a_failure_shows_the_input_both_answers_a_hint_and_the_lesson(tmp_path):
    told = explanation(next(check(MISTAKES["no second scan"].source, tmp_path)))
    assert "weights: [0, 0, 2]\n  lengths: [1, 1, 1]\n  returned: [0, 2]\n  right: [2]" in told
    assert "across the cut" in told and "http://localhost:8501/?g=1." in told


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("while weights: lengths = 0", f"Line {LINE}: It did not finish"),
        ("import time; time.sleep(99)", "did not finish"),
        ("raise SystemExit(0)", f"Line {LINE}: It ends the program"),
        ("import os; os._exit(0)", "It ends the program"),
        ("return weights[99]", f"Line {LINE}: IndexError"),
        ("return survivors(weights, lengths)", f"Line {LINE}: RecursionError"),
        ("return input()", f"Line {LINE}: EOFError"),
        ("while True: print('x' * 999)", f"Line {LINE}: It prints over"),
        ("print('\\x1b[2J{}')", "returned: None"),
        ("import solver", "ModuleNotFoundError"),
        ("return {'a': object}", "returned: {'a'"),
        pytest.param(
            "return [0] * 10**9",
            f"Line {LINE}: It needs more memory",
            marks=pytest.mark.skipif(sys.platform != "linux", reason="no limit here"),
        ),
    ],
)
def test_a_fault_fails_its_own_stage_only(body, words, tmp_path):
    source = f"{RIGHT}def survivors(weights, lengths):\n    {body}\n"
    results = list(check(source, tmp_path, ("survivors", "cycle_diameter")))
    assert [result["status"] for result in results] == ["failed", "failed", "passed", "passed"]
    assert words in explanation(results[0]) and "\x1b" not in explanation(results[0])


def test_prints_are_shown_and_a_missing_function_or_a_syntax_error_is_named(tmp_path):
    chatty = RIGHT.replace("    m, covered =", "    print('hello')\n    m, covered =")
    answers = next(check(chatty, tmp_path))
    assert (answers["status"], answers["printed"]) == ("passed", "hello\n")
    assert next(check("x = 1", tmp_path))["summary"] == "There is no function survivors."
    assert next(check("x = 1\ndef (", tmp_path))["summary"].startswith("Line 2: SyntaxError")


def test_catching_everything_hides_no_slowness(tmp_path):
    guarded = "slow = survivors\ndef survivors(w, x):\n  try: return slow(w, x)\n  except: pass"
    _, growth = check(ANSWERS["brute_force"] + guarded, tmp_path, ("survivors",))
    assert "grows over" in growth["summary"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_any_editor_is_read(encoding):
    assert source_text("x = 'é'\n".encode(encoding)) == "x = 'é'\n"


def test_gradescope_is_told_of_a_missing_file(tmp_path, capsys):
    assert main(["check", str(tmp_path / "answer.py"), "--json"]) == 2
    told = json.loads(capsys.readouterr().out)
    assert told["score"] == 0 and "answer.py" in told["output"]
