"""The zip, run as Gradescope runs it, by a Python that sees none of our packages.

DOAT_OLD_PYTHON may name another Python for that, such as a real 3.10.
"""

import ast
import json
import os
import shutil
import subprocess
import sys
import time
import zipfile

import pytest

from explorer.cli import main
from explorer.course.coding.judge.gradescope import LIMITS, find_answers
from explorer.course.coding.stages import STAGES, starter
from tests.explorer.course.coding.mistakes import ANSWERS, MISTAKES
from tests.words.saying import like, said

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Gradescope runs Linux")
RIGHT = ANSWERS["other_ways"]
APP = "https://example.org/doat"


@pytest.fixture(scope="module")
def archives(tmp_path_factory):
    folder = tmp_path_factory.mktemp("archives")
    assert main(["autograder", "-o", str(folder / "plain.zip")]) == 0
    assert main(["autograder", "-o", str(folder / "linked.zip"), "--app", APP]) == 0
    return folder


def started(archive, home, files):
    """Lays out /autograder in `home`, runs setup.sh, and starts run_autograder."""
    with zipfile.ZipFile(archive) as packed:
        packed.extractall(home / "source")
    shutil.copy(home / "source" / "run_autograder", home)
    for folder in "submission", "results", "bin":
        (home / folder).mkdir()
    for name, text in files.items():
        (home / "submission" / name).write_text(text, encoding="utf-8")
    python = os.environ.get("DOAT_OLD_PYTHON") or os.path.realpath(sys.executable)
    (home / "bin" / "python3").symlink_to(python)
    (home / "run_autograder").chmod(0o755)
    settings = {"cwd": home, "env": {"PATH": f"{home / 'bin'}:/usr/bin:/bin"}}
    subprocess.run(["bash", "source/setup.sh"], check=True, capture_output=True, **settings)
    return subprocess.Popen([home / "run_autograder"], **settings)


def results_in(home):
    return json.loads((home / "results" / "results.json").read_text(encoding="utf-8"))


def graded(archive, home, files):
    assert started(archive, home, files).wait() == 0
    return results_in(home)


def test_it_needs_only_the_standard_library_and_fits_the_limits(archives):
    with zipfile.ZipFile(archives / "plain.zip") as packed:
        assert packed.getinfo("run_autograder").external_attr >> 16 & 0o111
        for name in filter(lambda name: name.endswith(".py"), packed.namelist()):
            for node in ast.walk(ast.parse(packed.read(name), feature_version=(3, 10))):
                if isinstance(node, ast.Import | ast.ImportFrom):
                    module = getattr(node, "module", None) or node.names[0].name
                    is_standard = module.partition(".")[0] in sys.stdlib_module_names
                    assert is_standard or module.startswith("explorer.course.coding.judge."), name
    assert len(STAGES) * LIMITS.stage_seconds < 540 and LIMITS.most_bytes < 700 << 20


def test_a_misnamed_answer_gets_its_marks_and_a_link(archives, tmp_path):
    wrong = MISTAKES["half a lap is left out"].source.replace("def best_", "def no_best_")
    files = {"answer.py": starter(), "answer (1).py": wrong, "notes.txt": "none"}
    results = graded(archives / "linked.zip", tmp_path, files)
    scores = {test["name"]: test["score"] for test in results["tests"]}
    assert len(scores) == 12
    assert [scores[stage] for stage in ("survivors", "survivors growth")] == [1, 1]
    assert [scores[stage] for stage in ("cycle_diameter", "best_shortcut")] == [0, 0]
    assert like("judge-file", file="answer (1).py").search(results["output"])
    assert f"{APP}?g=1." in results["tests"][2]["output"]


def test_a_right_answer_gets_all_marks(archives, tmp_path):
    results = graded(archives / "plain.zip", tmp_path, {"answer.py": RIGHT})
    assert [(test["status"], test["score"]) for test in results["tests"]] == [("passed", 1)] * 12


def test_results_stand_after_each_stage_and_link_to_nothing(archives, tmp_path):
    source = f"""{RIGHT}import os, time
def cycle_diameter(w, x): return [0] * (80 << 20)
def unicycle_diameter(n, edges):
    open("reached", "w").close()
    time.sleep(99)"""
    with started(archives / "plain.zip", tmp_path, {"answer.py": source}) as grader:
        while grader.poll() is None and not (tmp_path / "submission" / "reached").exists():
            time.sleep(0.05)
        grader.terminate()
    tests = results_in(tmp_path)["tests"]
    assert [test.get("status") for test in tests] == ["passed"] * 2 + ["failed"] * 2 + [None] * 8
    assert said("judge-memory") in tests[2]["output"] and "http" not in tests[2]["output"]
    assert said("judge-not-reached") in tests[-1]["output"]


def test_syntax_that_is_too_new_gets_no_verdict(archives, tmp_path):
    source = """print(f"{"a"}", [*a for a in []])\n"""
    tests = graded(archives / "plain.zip", tmp_path, {"answer.py": source + RIGHT})["tests"]
    assert [test.get("status") for test in tests] == [None] * 12
    assert said("judge-newer-syntax", version="3.15") in tests[0]["output"]


def test_an_answer_that_python_cannot_read_is_still_the_answer(tmp_path):
    (tmp_path / "answer.py").write_text(starter(), encoding="utf-8")
    (tmp_path / "answer (1).py").write_text(RIGHT, encoding="utf-16")
    (tmp_path / "answer.txt").write_text("é", encoding="cp1252")
    found = find_answers(tmp_path, list(STAGES))
    assert [each.path.name for each in found] == ["answer (1).py", "answer.py"]


def test_a_submission_without_code_is_told_so(archives, tmp_path):
    results = graded(archives / "plain.zip", tmp_path, {"answer.pdf": "%PDF"})
    assert said("judge-handed-in", files="answer.pdf") in results["output"]
    assert sum(test["score"] for test in results["tests"]) == 0


NOTEBOOK = json.dumps({"cells": [{"cell_type": "code", "source": RIGHT}]})


@pytest.mark.parametrize(
    "files",
    [
        {"answer (2).py": RIGHT, "answer (1).py": RIGHT},
        {"Answer.PY": RIGHT, "helper.py": "x = 1"},
        {"answer.py.txt": RIGHT},
        {"work/hw3.py": RIGHT, "__MACOSX/work/._hw3.py": RIGHT, "test.py": "import hw3"},
        {"Untitled.ipynb": NOTEBOOK, ".ipynb_checkpoints/answer.ipynb": NOTEBOOK},
        {"answer.py": "from solver import *", "solver.py": RIGHT},
        {"answer.py": MISTAKES["no second scan"].source, "old.py": RIGHT},
        {
            "answer (1).py": RIGHT,
            "answer.py": starter().replace("raise NotImplementedError", "1", 1),
        },
    ],
    ids=lambda files: " + ".join(files),
)
def test_the_first_of_these_files_is_taken(files, tmp_path):
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    assert find_answers(tmp_path, list(STAGES))[0].path == tmp_path / next(iter(files))


def test_a_zip_is_opened(tmp_path):
    with zipfile.ZipFile(tmp_path / "work.zip", "w") as packed:
        packed.writestr("work/answer.py", RIGHT)
    assert find_answers(tmp_path, list(STAGES))[0].pieces == [["answer.py", RIGHT]]


@pytest.mark.parametrize("flags", [["-o", "out.tar"], ["-o", "out.zip", "--app", "localhost"]])
def test_bad_flags_write_nothing(flags, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["autograder", *flags]) == 2 and not list(tmp_path.iterdir())
