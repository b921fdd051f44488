"""What a small input may cost the server, in counts. benchmarks/classroom.py has the times."""

import json
import sys
import tracemalloc
from itertools import combinations

import pytest

from explorer.instances.links import MAX_UNPACKED_BYTES, pack
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.page.address import read_address
from explorer.page.figures import figure_at
from explorer.page.work import cache, jobs
from explorer.page.work.worker import run_in_worker
from explorer.text import ENGLISH
from solver import InputError
from solver.formats import OverBudget, parse_graph, reading_budget, write_graph
from solver.generators import Recipe, generate
from solver.lengths import ShortcutRule
from tests.greedy import LINKS, PASTES
from tests.words.saying import like


@pytest.mark.parametrize("text", PASTES.values(), ids=PASTES)
def test_a_paste_that_makes_much_is_left_to_a_worker_before_it_is_made(text):
    assert len(text) <= 64_000
    tracemalloc.start()
    try:
        assert cache.open_small("", Source(File(text)), ENGLISH) is None
        assert tracemalloc.get_traced_memory()[1] < 20_000_000
    finally:
        tracemalloc.stop()


def test_the_budget_ends_with_its_block():
    with pytest.raises(OverBudget), reading_budget(vertices=2, edges=9, values=99):
        parse_graph("A B\nB C")
    assert len(parse_graph("A B\nB C")) == 3


@pytest.mark.parametrize("name", [name for name in LINKS if "hub" in name])
def test_a_long_name_enters_a_lesson_short(name):
    source = read_address(LINKS[name]).source
    opened = cache.with_lesson(source, "", source.load(), ENGLISH)
    assert len(opened.lesson.json) < 500_000
    assert max(map(len, opened.instance.names.values())) == 200
    assert len(json.dumps(opened.link.fields)) < 8100


def test_long_names_that_begin_alike_stay_apart():
    text = "\n".join(f"hub,{'x' * 500}{k}" for k in range(12))
    names = Source(File(text)).load().names
    assert len(set(names.values())) == 13 and max(map(len, names.values())) <= 201


def test_opened_rows_cannot_make_a_lesson_of_any_size(monkeypatch):
    instance, rows = Source(Recipe(n=14, shape="path")).load(), LessonChoice((1, 2, 3))
    size = len(jobs.build_lesson("", instance, rows, ENGLISH).json)
    monkeypatch.setattr(jobs, "MAX_LESSON_CHARACTERS", size - 1)
    with pytest.raises(InputError, match=like("page-too-many-rows")):
        jobs.build_lesson("", instance, rows, ENGLISH)


@pytest.mark.parametrize("vertices", [100, 300])
def test_a_drag_on_a_large_file_asks_a_worker_only_once(vertices):
    tree, jobs_done = generate(Recipe(n=vertices)), []
    pairs = dict.fromkeys(combinations(tree, 2), 7)
    tree.graph["shortcut_lengths"] = ShortcutRule("table", pairs=pairs)
    link = {"g": pack(write_graph(tree).encode(), MAX_UNPACKED_BYTES), "from_step": "9"}

    def wait(caption, subject, job, *arguments):
        jobs_done.append(job)
        return job(*arguments)

    for change in "s0-1_4", "s0-1_5", "s0-1_5_s1-2_2", "s0-1_5_s1-2_3":
        answer = json.loads(figure_at(link | {"change": change, "drag": "1"}, wait))
        assert f"7 → {change[-1]}" in answer["change"]["done"]
    assert jobs_done == [jobs.load_or_solve]


def test_the_cache_is_bounded_by_bytes():
    made = []

    def ask(key, size):
        return cache.shared(("bounds", key), lambda: made.append(key) or "x" * size)

    third = cache.MAX_CACHED_BYTES // 3
    for key in "abac" + "ab":  # two fit, and the one that waited longest leaves
        ask(key, third)
    ask("huge", 4 * third)
    ask("huge", 4 * third)
    assert made == [*"abcb", "huge", "huge"]


@pytest.mark.skipif(sys.platform == "win32", reason="the caps need POSIX")
@pytest.mark.parametrize(
    ("kind", "rounds"), [("address", 200), ("link", 300), ("paste", 400), ("long paste", 40)]
)
def test_any_input_gives_a_result_or_a_refusal(kind, rounds):
    from tests.explorer.page.fuzzing import fuzz

    opened, refused = run_in_worker(fuzz, kind, rounds, progress=lambda _: None)
    assert opened and refused
