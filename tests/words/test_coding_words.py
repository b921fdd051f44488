"""The coding exercises take all their words from the catalogue."""

import ast
import re
import shutil

from explorer.course.coding.check import judges_words
from explorer.course.coding.judge.report import explanation, status_in_words
from explorer.course.coding.stages import STAGES, starter
from explorer.player.assets import markup
from explorer.text import ENGLISH, Catalogue
from tests.explorer.course.coding.judging import judged
from tests.explorer.course.coding.mistakes import ANSWERS, MISTAKES, SLOW
from tests.words.made_up import english_in, made_up
from tests.words.transcribing import transcribe

PYTHON = "def raise Not Implemented Error lambda None doat check answer py"
NAMES = " ".join(f"{name} {' '.join(stage.parameters)}" for name, stage in STAGES.items())
CODE = english_in(f"{PYTHON} {NAMES}")


def test_tasks_pseudocode_and_starter_show_no_english():
    lines = [line.partition(": ")[2] or line for line in transcribe("coding", made_up())]
    assert english_in("\n".join(lines), CODE) == set()


def test_the_controls_show_no_english():
    page = markup("course/coding/browser/coding.html", made_up())
    shown = re.findall(r'>([^<]+)<|(?:label|title)="([^"]+)"', page)
    assert english_in(" ".join(map("".join, shown))) == set()


def test_verdicts_show_no_english():
    words = judges_words(made_up())
    answers = [
        MISTAKES["no second scan"],
        MISTAKES["no neighbours"],
        SLOW["the pointer starts afresh"],
    ]
    results = [result for each in answers for result in judged(each.source, each.stage)]
    for source in ANSWERS["other_ways"], "print(1)\ninput()", starter():
        results += judged(source, "survivors")
    told = [f"{status_in_words(each, words)} {explanation(each, words)}" for each in results]
    assert english_in("\n".join(told), CODE) == set()


def test_the_judge_can_be_handed_each_of_its_entries():
    assert not [id for id, entry in ENGLISH.entries("judge").items() if entry.deciding]


def test_any_wording_makes_a_starter_that_runs(tmp_path):
    shutil.copytree(ENGLISH.folder, tmp_path, dirs_exist_ok=True)
    file = tmp_path / "coding.ftl"
    awkward = 'coding-time-linear = """ \\N "\nold-time ='
    file.write_text(file.read_text("utf-8").replace("coding-time-linear =", awkward), "utf-8")
    first = ast.parse(starter(Catalogue("en", str(tmp_path)))).body[1]
    assert "".join(ast.get_docstring(first).split()).endswith('"""\\N"')
