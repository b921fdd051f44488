"""One generator over many seeds: a table with what happens in each instance."""

from __future__ import annotations

import math
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from explorer.experiments.brute_force import brute_force
from explorer.experiments.findings import examine
from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from solver.errors import InputError
from solver.events import Progress
from solver.generators import Recipe, generate

MAX_SEEDS = 1000
MAX_SURVEY_SECONDS = 120

Record = dict[str, Any]


@dataclass(frozen=True)
class Survey:
    """`seeds` instances from the recipe's seed on, each with a size in the range."""

    recipe: Recipe
    seeds: int = 200
    sizes: tuple[int, int] = (10, 50)

    def recipe_for(self, seed: int) -> Recipe:
        low, high = self.sizes
        # Golden-ratio steps cover the range evenly, wherever the run stops.
        share = (seed - self.recipe.seed) * (math.sqrt(5) - 1) / 2 % 1
        return replace(self.recipe, seed=seed, n=low + int(share * (high - low + 1)), cycle=None)


class Search(NamedTuple):
    """Keeps the rows that `score` makes positive, the highest first."""

    kinds: tuple[str, ...]
    score: Callable[[Record], float]


SEARCHES = {
    "Longest chain of pops": Search(("tree", "unicycle"), lambda row: row["longest pop chain"]),
    "Second scan matters": Search(("unicycle",), lambda row: row["pruned by second scan"]),
    "Diameter inside one tree": Search(("unicycle",), lambda row: row["inside one tree"]),
    "Deepest search": Search(("tree",), lambda row: row["deepest search"]),
    "An end off the path": Search(("tree",), lambda row: row["end off the path"]),
    "No gain": Search(("tree",), lambda row: row["diameter"] == row["with shortcut"]),
}


def run_survey(survey: Survey, progress: Progress = None) -> list[Record]:
    """Stops early, with the rows so far, when its time is up."""
    if not 1 <= survey.seeds <= MAX_SEEDS or survey.sizes[1] > MAX_LESSON_VERTICES:
        raise InputError(f"A run has up to {MAX_SEEDS:,} seeds and {MAX_LESSON_VERTICES} vertices.")
    rows: list[Record] = []
    deadline = time.monotonic() + MAX_SURVEY_SECONDS
    while len(rows) < survey.seeds and time.monotonic() < deadline:
        rows.append(_row(survey.recipe_for(survey.recipe.seed + len(rows))))
        if progress:
            progress(len(rows) / survey.seeds)
    return rows


def find(rows: list[Record], search: str) -> list[Record]:
    score = SEARCHES[search].score
    return sorted(filter(score, rows), key=score, reverse=True)


def means(rows: list[Record]) -> dict[str, float]:
    """Of each column that holds a measurement. That of a yes-or-no column is its share in %."""
    found = {}
    for name, first in rows[0].items():
        mean = 0 if isinstance(first, str) else statistics.fmean(row[name] for row in rows)
        if isinstance(first, bool):
            found[f"{name} %"] = round(100 * mean, 1)
        elif not isinstance(first, str) and name not in ("seed", "n", "brute-force work"):
            found[name] = round(mean, 1)
    return found


def _row(recipe: Recipe) -> Record:
    instance = Instance(generate(recipe))
    found, pairs = examine(instance), math.comb(recipe.n, 2)
    row: Record = {"seed": recipe.seed, "n": recipe.n, "diameter": found.original_diameter}
    if instance.takes_shortcuts:
        pairs *= recipe.n  # each needs a diameter
        row["with shortcut"] = found.diameter
        row["gain %"] = _percent(found.original_diameter - found.diameter, found.original_diameter)
        row["deepest search"] = found.deepest_search
        row["end off the path"] = found.end_off_the_path
    else:
        row["survivors"] = found.survivors
        row["pruned by second scan"] = found.pruned_by_second_scan
        row["inside one tree"] = found.inside_one_tree
    expected = brute_force(instance)
    agrees = expected is not None and math.isclose(expected, found.diameter)
    return row | {
        "pruned %": _percent(found.pops + found.discards, found.candidates),
        "longest pop chain": found.longest_pop_chain,
        "work": found.work,
        "brute-force work": pairs,
        "brute force": "not run" if expected is None else "agrees" if agrees else "DISAGREES",
    }


def _percent(part: float, whole: float) -> float:
    return round(100 * part / whole, 1) if whole else 0.0
