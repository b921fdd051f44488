from collections import Counter

import pytest

from explorer.classroom.homework.codes import LARGEST_NUMBER
from explorer.classroom.homework.problems import TASKS
from explorer.classroom.homework.stock import dealt_to, drawn_by, stock
from tests.explorer.classroom.homework.student import SOLVERS


@pytest.mark.parametrize("task", TASKS, ids=lambda task: task.name)
def test_each_problem_has_one_answer_and_the_stock_knows_it(task):
    for problem, answer in [*stock(task, 1, "page"), *stock(task, 7, "paper")]:
        assert answer == SOLVERS[task.name](problem)
        assert answer.picks <= set(task.choices) and task.picks in (0, len(answer.picks))
        assert len(answer.numbers) == task.numbers
        assert all(number <= LARGEST_NUMBER for number in answer.numbers)


@pytest.mark.parametrize("pattern", ["{}", "2024{:04}", "s{}@uni.example"])
def test_in_a_class_of_120_no_set_is_shared_and_no_answer_is_common(pattern):
    sets = [tuple(drawn_by(pattern.format(k), 7)) for k in range(120)]
    assert len(set(sets)) == 120
    for of_one_task in zip(*sets, strict=True):
        assert max(Counter(each.answer for each in of_one_task).values()) <= 120 / 6


def test_on_paper_32_variants_share_no_problem_and_120_no_set():
    sets = [tuple(dealt_to(variant, 7)) for variant in range(1, 121)]
    assert len(set(sets)) == 120
    assert len({problem for each in sets[:32] for problem in each}) == 32 * len(TASKS)
