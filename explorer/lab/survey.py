"""One generator over many seeds and sizes: a row for each instance that meets a question."""

from __future__ import annotations

import math
from collections.abc import Generator, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import NamedTuple

from explorer.lab.cores import count_cores, on_all_cores
from explorer.lab.measured import measured
from explorer.lab.quantities import QUANTITIES, value_of
from explorer.lab.question import NO_QUESTION, Question, parse_question
from explorer.text import Text, WordedError, say
from solver.events import Progress
from solver.generators import Recipe, generate
from solver.lengths import Length

Row = tuple[Length, ...]

MAX_SEEDS, MAX_PAGE_VERTICES = 1000, 100_000  # on the page
_BATCH_COST = 3000  # about a tenth of a second


class Batch(NamedTuple):
    tried: int
    rows: list[Row]


@dataclass(frozen=True)
class Survey:
    """Each size gets `seeds` instances, from the recipe's seed on."""

    recipe: Recipe
    sizes: Sequence[int]
    seeds: int
    question: Question = NO_QUESTION
    is_spread: bool = False  # instead, each seed gets just one of the sizes
    is_brief: bool = False  # a row has only the quantities of the question

    @property
    def count(self) -> int:
        return self.seeds if self.is_spread else self.seeds * len(self.sizes)

    @property
    def columns(self) -> list[str]:
        keys = self.question.quantities() if self.is_brief else QUANTITIES[self.recipe.kind]
        return list(dict.fromkeys(["seed", "n", *keys]))

    def instance_at(self, turn: int) -> tuple[int, int]:
        """Its seed and its size."""
        if not self.is_spread:
            return self.recipe.seed + turn % self.seeds, self.sizes[turn // self.seeds]
        share, offset = _spread(self.seeds)[turn]
        return self.recipe.seed + offset, self.sizes[int(share * len(self.sizes))]

    def recipe_of(self, row: Row) -> Recipe:
        return replace(self.recipe, seed=int(row[0]), n=int(row[1]))

    def row_of(self, seed: int, n: int) -> Row | None:
        """None if that instance does not meet the question."""
        value = partial(value_of, measured(generate(self.recipe_of((seed, n)))))
        return (seed, *map(value, self.columns[1:])) if self.question.holds(value) else None

    def batch(self, turns: range) -> Batch:
        rows = (self.row_of(*self.instance_at(turn)) for turn in turns)
        return Batch(len(turns), [row for row in rows if row])

    def spans(self, start: int) -> Iterator[range]:
        """The turns from `start` on, in stretches that take about equally long."""
        cost = 0.0
        for turn in range(start, self.count):
            _, n = self.instance_at(turn)
            cost += 10 + n + n * n / 100
            if cost > _BATCH_COST or turn == self.count - 1:
                yield range(start, turn + 1)
                start, cost = turn + 1, 0


@lru_cache(maxsize=4)
def _spread(seeds: int) -> list[tuple[float, int]]:
    """Golden-ratio steps cover the sizes evenly. Small ones come first, in case time runs out."""
    return sorted((offset * (math.sqrt(5) - 1) / 2 % 1, offset) for offset in range(seeds))


def run_survey(
    survey: Survey, start: int = 0, cores: int | None = None, progress: Progress = None
) -> Generator[Batch, None, None]:
    """In order, and without the first `start` instances."""
    tried = start
    for batch in on_all_cores(survey.batch, survey.spans(start), cores or count_cores()):
        yield batch
        tried += batch.tried
        if progress:
            progress(tried / survey.count)


def least_size(recipe: Recipe) -> int:
    return (recipe.cycle or 3) if recipe.kind == "unicycle" else 1


def overruled(recipe: Recipe, smallest: int) -> Text | None:
    """What to say if the cycle does not fit into the smallest size that was asked for."""
    least = least_size(recipe)
    return say("survey-overruled", least=least, asked=smallest) if smallest < least else None


def plan_survey(recipe: Recipe, sizes: Sequence[int], seeds: int, where: str) -> Survey:
    """Checks all before any work is done. Sizes that the cycle does not fit into are left out."""
    if seeds < 1:
        raise WordedError(say("survey-no-seeds", given=str(seeds)))
    if not sizes:
        raise WordedError(say("survey-no-sizes"))
    if recipe.kind == "tree" and recipe.cycle is not None:
        raise WordedError(say("survey-tree-with-cycle"))
    replace(recipe, n=max(sizes)).check()
    replace(recipe, n=max(sizes), seed=recipe.seed + seeds - 1).check()
    if min(sizes) < 1:
        replace(recipe, n=min(sizes)).check()
    fitting = [n for n in dict.fromkeys(sizes) if n >= least_size(recipe)]
    return Survey(recipe, _compact(fitting), seeds, parse_question(where, recipe.kind))


def _compact(sizes: list[int]) -> Sequence[int]:
    """The survey goes to another process with each batch, and a range travels light."""
    step = sizes[1] - sizes[0] if len(sizes) > 1 else 1
    even = range(sizes[0], sizes[0] + step * len(sizes), step)
    return even if list(even) == sizes else tuple(sizes)
