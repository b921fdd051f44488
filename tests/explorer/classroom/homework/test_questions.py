"""What the page and the paper show of a problem: all its numbers, and nothing of its answer."""

import csv
import io
import json
import re
from collections import Counter
from pathlib import Path

import pypdf
import pytest

from explorer.classroom.homework import payload as payloads
from explorer.classroom.homework import stock
from explorer.classroom.homework.problems import TASKS, Response
from explorer.classroom.homework.questions import pose
from explorer.cli import main
from explorer.player.payload import as_json
from explorer.text import ENGLISH
from tests.explorer.classroom.homework.student import SOLVERS
from tests.words.made_up import english_in, made_up


def payload_of(monkeypatch, solved, catalogue=ENGLISH):
    monkeypatch.setattr(payloads, "stock", lambda task, *_: [solved(task)])
    return json.loads(as_json(payloads.homework_payload(1, catalogue), catalogue))


def first(task):
    return stock.stock(task, 1, "page")[0]


def labels_in(figure):
    return [label[3] for part in figure["scene"]["parts"] for label in part["labels"]]


def test_the_page_holds_no_answer(monkeypatch):
    payload = payload_of(monkeypatch, first)
    assert payload == payload_of(monkeypatch, lambda task: first(task)._replace(answer=Response()))
    numbers = filter(str.isdigit, labels_in(payload["tasks"][0]["stock"][0]["figure"]))
    lengths = (str(length) for *_, length in first(TASKS[0]).problem.branches)
    assert Counter(numbers) == Counter(lengths)  # and no height of a pole among them


@pytest.mark.parametrize("task", TASKS[1:], ids=lambda task: task.name)
def test_the_numbers_stand_in_the_order_of_the_problem_and_each_choice_at_its_name(task):
    for problem, _ in stock.stock(task, 1, "page")[:4]:
        _, board, graph, plot, givens, choices = pose(task, problem)
        keys, shown = board.scene.keys(), {}
        for label in sorted((x for part in plot or graph for x in part.labels), key=lambda x: x.x):
            if givens.get(key := keys[label.mark]):
                kind = key[1][0] if key[0] == "length" else key[0]
                shown.setdefault(kind, []).append(label.text)

        def numbers(*kinds, shown=shown):
            return [int(text) for kind in kinds for text in shown.get(kind, [])]

        assert numbers("ground label", "walk label", "spine") == list(problem.lengths)
        assert [h for h in numbers("height", "weight", "branch") if h] == [
            weight for weight in problem.weights if weight
        ]
        if task.name == "prune":
            assert numbers("value") == [length for *_, length in problem.new_edges]
        for name, choice in zip(task.choices, choices, strict=True):
            assert ENGLISH.text(choice.label).count(name) == 1


def test_it_shows_no_english_of_its_own(monkeypatch):
    for task in payload_of(monkeypatch, first, made_up())["tasks"]:
        [problem] = task["stock"]
        texts = [task["title"], task["legend"], *task["numbers"], problem["description"]]
        texts += [*problem["figure"]["frames"][0]["words"], *labels_in(problem["figure"])]
        texts += [choice["label"] for choice in problem["choices"]]
        assert not english_in(" ".join(texts))
    markup = (Path(payloads.__file__).parent / "homework.html").read_text(encoding="utf-8")
    assert not english_in(re.sub(r"<[^>]*>|\{\{.*?\}\}", "", markup))


def test_sheets_with_a_key_that_brute_force_agrees_with(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    line = ["homework", "-o", "s.pdf", "--key", "k.csv", "--variants", "2", "--seed", "7"]
    assert main(line) == 0
    assert len(pypdf.PdfReader("s.pdf").pages) == 4
    for row in csv.DictReader(io.StringIO(Path("k.csv").read_text(encoding="utf-8-sig"))):
        drawn = stock.dealt_to(int(row["variant"]), 7)
        assert not set(drawn) & set(stock.drawn_by(row["variant"], 7))
        for task, (problem, _) in zip(TASKS, drawn, strict=True):
            picks, numbers = SOLVERS[task.name](problem)
            assert re.split("[,;] ", row[task.name]) == [*sorted(picks), *map(str, numbers)]
    assert main(["homework", "-o", "s.html", "--key", "k.csv"]) == 2
