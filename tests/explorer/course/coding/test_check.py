"""doat starter and doat check, with answers that misbehave or lean on their surroundings."""

import json
import os
import signal
import subprocess
import sys
import time
import warnings

import psutil
import pytest

from explorer.cli import main
from explorer.course.coding.check import check, judges_words
from explorer.course.coding.judge.child import Limits
from explorer.course.coding.judge.newer_syntax import true_fault
from explorer.course.coding.judge.report import explanation
from explorer.course.coding.judge.submission import read_submission
from explorer.course.coding.stages import STAGES
from explorer.text import ENGLISH
from tests.explorer.course.coding.judging import checked, judged, messages, statuses
from tests.explorer.course.coding.mistakes import ANSWERS, MISTAKES
from tests.explorer.course.coding.typos import NEWER, TYPOS
from tests.words.saying import said

RIGHT = ANSWERS["other_ways"]  # whose later stages do not call `survivors`
LINE = RIGHT.count("\n") + 2
WORDS = judges_words(ENGLISH)
PASSED = ["passed", "passed"]
only_on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs its limits and signals")


def test_the_starter_fails_each_stage_and_never_replaces_work(tmp_path, capsys):
    file = tmp_path / "answer.py"
    assert main(["starter", "-o", str(file)]) == 0
    assert main(["check", str(file), "--json"]) == 1
    tests = json.loads(capsys.readouterr().out)["tests"]
    assert [test["name"] for test in tests] == [s + end for s in STAGES for end in ("", " growth")]
    assert {(t["status"], t["score"], t["max_score"]) for t in tests} == {("failed", 0, 1)}
    assert all(said("judge-unwritten") in test["output"] for test in tests[::2])
    file.write_text(RIGHT, encoding="utf-8")
    assert main(["starter", "-o", str(file)]) == 2
    assert main(["check", str(file)]) == 0
    assert capsys.readouterr().out.endswith(said("coding-tests-passed", passed=12, count=12) + "\n")


def test_a_failure_shows_the_input_both_answers_a_hint_and_the_lesson(tmp_path):
    answers, _ = checked(tmp_path, MISTAKES["no second scan"].source, "survivors")
    told = explanation(answers, WORDS)
    returned, right = said("judge-returned"), said("judge-right")
    facts = {"weights": "[0, 0, 2]", "lengths": "[1, 1, 1]", returned: "[0, 2]", right: "[2]"}
    assert all(said("judge-fact", label=label, text=text) in told for label, text in facts.items())
    assert said("judge-hint-cut") in told and "http://127.0.0.1:8501/?g=1." in told


@pytest.mark.parametrize(
    ("body", "words", "has_line"),
    [
        ("while weights: lengths = 0", said("judge-endless"), True),
        ("while True: print('x' * 999)", said("judge-endless"), True),
        ("import time; time.sleep(99)", said("judge-stalled"), True),
        ("while True: __import__('time').sleep(0.01)", said("judge-endless"), True),
        ("raise SystemExit(0)", said("judge-exit"), True),
        ("import os; os._exit(0)", said("judge-exit"), False),
        ("return weights[99]", "IndexError", True),
        ("return survivors(weights, lengths)", "RecursionError", True),
        ("return input()", said("judge-input"), True),
        ("import sys; return int(sys.stdin.readline())", said("judge-input"), True),
        ("print('\\x1b[2J{}')", "None", False),
        ("import solver", "ModuleNotFoundError", True),
        ("import explorer.course.coding.cases", "ModuleNotFoundError", True),
        ("return {'a': object}", "{'a'", False),
        pytest.param("return [0] * 10**9", said("judge-memory"), True, marks=only_on_linux),
        pytest.param("import os; os.abort()", said("judge-crash"), False, marks=only_on_linux),
    ],
)
def test_a_fault_is_named_with_its_place(body, words, has_line, tmp_path):
    source = f"{RIGHT}def survivors(weights, lengths):\n    {body}\n"
    limits = Limits(small_seconds=0.2) if "sleep" in body else None
    results = checked(tmp_path, source, "survivors", limits=limits)
    assert statuses(results) == ["failed", "failed"]
    told = explanation(results[0], WORDS)
    assert words in told and "\x1b" not in told
    assert (said("judge-line", file="answer.py", line=LINE) in told) == has_line


def test_a_fault_fails_its_own_stage_only(tmp_path):
    source = f"{RIGHT}def survivors(weights, lengths): __import__('os')._exit(0)"
    results = checked(tmp_path, source, "survivors", "cycle_diameter")
    assert statuses(results) == ["failed", "failed", *PASSED]


def test_prints_are_shown_and_a_missing_function_or_a_syntax_error_is_named():
    chatty = RIGHT.replace("    m, covered =", "    print('hello')\n    m, covered =")
    answers, _ = judged(chatty, "survivors")
    assert (answers["status"], answers["printed"]) == ("passed", "hello\n")
    assert messages(judged("x = 1", "survivors")[0])["judge-missing"] == {"name": "survivors"}
    fault = messages(judged("x = 1\ndef (", "survivors")[0])
    assert fault["judge-line"]["line"] == 2 and "SyntaxError" in fault["judge-at"]["fault"]
    assert "judge-not-loaded" not in fault
    assert "judge-tabs" in messages(judged("if 1:\n    x = 1\n\tx = 2", "survivors")[0])
    assert "judge-input" in messages(judged(f"name = input()\n{RIGHT}", "survivors")[0])


def test_the_usual_uses_of_files_and_streams_work(tmp_path):
    (tmp_path / "data.txt").write_text("7")
    start = """import io, logging, os, sys
assert open(os.path.join(os.path.dirname(__file__), "data.txt")).read() == "7"
sys.stdout.reconfigure(encoding="utf-8"); sys.stdin.reconfigure(errors="replace")
input, write = sys.stdin.buffer.readline, sys.stdout.write
assert not sys.stdin.isatty() and sys.stdin.read() == "" and not list(sys.stdin)
sys.stdout.writelines([sys.stdout.encoding, " "]); sys.stderr.buffer.write("é ".encode())
os.write(sys.stdout.fileno(), b"unseen")
logging.basicConfig(level=logging.DEBUG, format="%(message)s"); logging.debug("log")
sys.stdout = io.TextIOWrapper(sys.stdout.buffer, encoding="utf-8")
print("wrapped", flush=True)
"""
    debugging = "            print(k, weights, sorted(covered)); write(str(weights))\n"
    source = start + RIGHT.replace("            if roof >", f"{debugging}            if roof >")
    results = checked(tmp_path, source, "survivors")
    assert statuses(results) == PASSED
    assert results[0]["printed"] == "utf-8 é log\nwrapped\n"


@pytest.mark.parametrize("helper", ["solver.py", "solver/__init__.py", "explorer.py", "judge.py"])
def test_a_helper_may_have_any_name_and_its_steps_count(helper, tmp_path):
    (tmp_path / helper).parent.mkdir(exist_ok=True)
    fast = RIGHT.replace("def survivors(", "def unused(")
    slow = "def survivors(w, x): return [v for v in unused(w, x) if sum(x)]"
    (tmp_path / helper).write_text(fast + slow, encoding="utf-8")
    source = f"from {helper.partition('/')[0].removesuffix('.py')} import *"
    results = checked(tmp_path, source, "survivors")
    assert statuses(results) == ["passed", "failed"]
    assert messages(results[1])["judge-line"] == {"file": helper, "line": LINE - 1}


@pytest.mark.parametrize("helper", ["\ndef survivors(w, x): return w[99]", "\ndef ("])
def test_an_error_names_its_file(helper, tmp_path):
    (tmp_path / "helper.py").write_text(helper)
    answers, _ = checked(tmp_path, "from helper import survivors", "survivors")
    assert messages(answers)["judge-line"] == {"file": "helper.py", "line": 2}


@pytest.mark.parametrize(
    ("source", "growth"),
    [
        ("import numpy as np\ndef f(x): return np.diff(np.cumsum([0, *x])).tolist()", "passed"),
        ("import numpy as np\ndef f(x): return (np.eye(len(x), dtype=int) @ x).tolist()", "failed"),
        ("import networkx as nx\ndef f(x): return nx.complete_graph(len(x)) and x", "failed"),
    ],
)
def test_the_work_of_a_library_counts(source, growth, tmp_path):
    ending = "\ndef cycle_diameter(w, x): return farthest(w, f(x))[0]"
    results = checked(tmp_path, RIGHT + source + ending, "cycle_diameter")
    assert statuses(results) == ["passed", growth]


def test_a_slow_import_is_waited_for_and_never_called_a_loop(tmp_path, monkeypatch):
    library, own = tmp_path / "library", tmp_path / "own"
    library.mkdir()
    (library / "heavy.py").write_text("import time\ntime.sleep(1.2)")
    monkeypatch.setenv("PYTHONPATH", str(library))
    source = f"import heavy\n{RIGHT}"
    assert statuses(checked(own, source, "survivors", limits=Limits(load_seconds=0.1))) == PASSED
    answers, _ = checked(own, source, "survivors", limits=Limits(import_seconds=0.1))
    assert answers["status"] == "unknown" and "judge-slow-import" in messages(answers)


def test_a_notebook_is_read_cell_by_cell(tmp_path):
    cells = [
        ("markdown", "def survivors("),
        ("code", "%pip install numpy\n!ls\nx = (7\n% 2)\nfrom google.colab import no_such_thing"),
        ("code", "%%bash\nls -l"),
        ("code", f"%%time\n{RIGHT}"),
        ("code", "def cycle_diameter(w, x):\n    %time 1\n    return w[99]"),
    ]
    listed = [{"cell_type": kind, "source": text.splitlines(True)} for kind, text in cells]
    notebook = json.dumps({"cells": listed})
    results = checked(tmp_path, notebook, "survivors", "cycle_diameter", name="my.ipynb")
    assert statuses(results) == [*PASSED, "failed", "failed"]
    assert messages(results[0])["judge-cell"] == {"file": "my.ipynb", "cell": "2", "line": 5}
    place = messages(results[2]["summary"])["judge-cell"]
    assert place == {"file": "my.ipynb", "cell": "5", "line": 3}


def test_catching_everything_hides_no_slowness():
    guarded = "slow = survivors\ndef survivors(w, x):\n  try: return slow(w, x)\n  except: pass"
    _, growth = judged(ANSWERS["brute_force"] + guarded, "survivors")
    assert "judge-busiest" in messages(growth)


@only_on_linux
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_leaves_no_child_behind(name, tmp_path):
    file, note = tmp_path / "answer.py", tmp_path / "pid"
    file.write_text(
        f"import os, pathlib, time\npathlib.Path({str(note)!r}).write_text(str(os.getpid()))\n"
        "time.sleep(99)"
    )
    command = [sys.executable, "-m", "explorer.cli", "check", file]
    usual = signal.signal(signal.SIGHUP, signal.SIG_DFL)  # we may ourselves run under nohup
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as judge:
        signal.signal(signal.SIGHUP, usual)
        while judge.poll() is None and not (note.exists() and note.read_text()):
            time.sleep(0.05)
        os.kill(judge.pid, getattr(signal, name))
    assert judge.returncode == 128 + getattr(signal, name)
    assert not psutil.pid_exists(int(note.read_text()))


@pytest.mark.parametrize(
    ("start", "encoding", "is_read"),
    [
        ("", "utf-8-sig", True),
        ("# coding: cp1252", "cp1252", True),
        ("", "cp1252", False),
        ("", "utf-16", False),
        ("# coding: rot13", "utf-8", False),
    ],
)
def test_a_file_is_read_as_python_reads_it(start, encoding, is_read, tmp_path):
    data = f"{start}\r\n{RIGHT}# é".encode(encoding)
    answers, _ = check(read_submission(tmp_path / "answer.py", data), ["survivors"])
    assert answers["status"] == ("passed" if is_read else "failed")
    assert is_read or explanation(answers, WORDS) == said("judge-encoding", file="answer.py")


def test_a_helper_that_python_cannot_read_is_named(tmp_path):
    (tmp_path / "helper.py").write_text(RIGHT, encoding="utf-16")
    answers, _ = checked(tmp_path, "from helper import *", "survivors")
    assert messages(answers)["judge-encoding"] == {"file": "helper.py"}


def fault_in(source):
    try:
        with warnings.catch_warnings(action="ignore"):
            compile(source, "answer.py", "exec")
    except SyntaxError as error:
        with warnings.catch_warnings(action="ignore"):
            return error, true_fault(error, source)
    return None, None


def test_newer_syntax_is_told_from_a_mistake():
    for version, sources in NEWER.items():
        for source in sources if version > sys.version_info else []:
            assert fault_in(source)[1].msg == f"needs Python 3.{version[1]}", source
            _, fault = fault_in(f"{source}\nif a\n  pass")
            assert (fault.msg, fault.lineno) == ("expected ':'", source.count("\n") + 2), source
    assert [source for source in TYPOS if len(set(fault_in(source))) > 1] == []


def test_a_cell_with_newer_syntax_is_not_judged(tmp_path):
    cells = ["import no_such_thing", f"lazy import math\n%time 1\n{RIGHT}"]
    notebook = json.dumps({"cells": [{"cell_type": "code", "source": cell} for cell in cells]})
    expected = "unknown" if sys.version_info < (3, 15) else "passed"
    assert statuses(checked(tmp_path, notebook, "survivors")) == [expected] * 2


def test_gradescope_is_told_of_a_missing_file(tmp_path, capsys):
    assert main(["check", str(tmp_path / "answer.py"), "--json"]) == 2
    told = json.loads(capsys.readouterr().out)
    assert told["score"] == 0 and "answer.py" in told["output"]
