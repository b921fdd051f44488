"""The problems that a seed gives, and those of them that an id draws."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from random import Random
from typing import Literal, NamedTuple

from explorer.classroom.homework.codes import scrambled
from explorer.classroom.homework.problems import TASKS, HomeworkTask, Response, TaskGraph
from explorer.text import WordedError, say
from solver.generators import MAX_SEED

STOCK_SIZE = 32  # problems for each task
_MOST_WITH_ONE_ANSWER = 2
_MOST_WITH_THE_SAME_PICKS = 9  # where a number completes the answer

# Paper has a stock of its own, so that its key tells nothing about the page of the same seed.
Medium = Literal["page", "paper"]


class Solved(NamedTuple):
    problem: TaskGraph
    answer: Response


def check_seed(seed: int) -> None:
    if not 0 <= seed <= MAX_SEED:
        raise WordedError(say("homework-bad-seed", seed=str(seed)))


@lru_cache(maxsize=8 * len(TASKS))
def stock(task: HomeworkTask, seed: int, medium: Medium) -> tuple[Solved, ...]:
    """No answer is common in it, so an answer that goes round a class helps few."""
    random, found = Random(f"homework 1 {medium} {task.name} {seed}"), list[Solved]()
    answers, picks = Counter[Response](), Counter[frozenset[str]]()
    while len(found) < STOCK_SIZE:
        problem = task.invent(random)
        answer = task.solve(problem)
        if answer is None or answers[answer] == _MOST_WITH_ONE_ANSWER:
            continue
        if answer.picks and picks[answer.picks] == _MOST_WITH_THE_SAME_PICKS:
            continue
        answers[answer] += 1
        picks[answer.picks] += 1
        found.append(Solved(problem, answer))
    return tuple(found)


def drawn_by(student: str, seed: int) -> list[Solved]:
    """A problem for each task, each drawn on its own. code.js draws the same ones."""
    numbers = (scrambled(f"{seed} {task.name} {student}".encode()) % STOCK_SIZE for task in TASKS)
    return [stock(task, seed, "page")[number] for task, number in zip(TASKS, numbers, strict=True)]


def dealt_to(variant: int, seed: int) -> list[Solved]:
    """For paper. Each stock is dealt like a pack of cards, so neighbours seldom share a problem."""
    deal, turn = divmod(variant - 1, STOCK_SIZE)

    def problem_for(task: HomeworkTask) -> Solved:
        ranks = (scrambled(f"{seed} {task.name} {deal} {k}".encode()) for k in range(STOCK_SIZE))
        shuffled = sorted(zip(ranks, range(STOCK_SIZE), strict=True))
        return stock(task, seed, "paper")[shuffled[turn][1]]

    return list(map(problem_for, TASKS))
