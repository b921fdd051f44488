"""One generator over many seeds: a table with what happens in each instance."""

from __future__ import annotations

import math
import statistics
import time
from dataclasses import dataclass, replace
from typing import Any

from explorer.instances.instance import MAX_LESSON_VERTICES, Instance
from explorer.lab.brute_force import brute_force
from explorer.lab.findings import end_off_the_path
from explorer.lab.tally import examine
from explorer.text import WordedError, say
from solver.events import Progress
from solver.generators import Recipe, generate
from solver.lengths import blur_of

MAX_SEEDS = 1000
MAX_SURVEY_SECONDS = 120

Record = dict[str, Any]


@dataclass(frozen=True)
class Survey:
    """`seeds` instances from the recipe's seed on, each with a size in the range.

    The range begins no lower than the size of the cycle, if the recipe sets that.
    """

    recipe: Recipe
    seeds: int = 200
    sizes: tuple[int, int] = (10, 50)

    def recipe_for(self, seed: int) -> Recipe:
        low, high = self.sizes
        # Golden-ratio steps cover the range evenly, wherever the run stops.
        share = (seed - self.recipe.seed) * (math.sqrt(5) - 1) / 2 % 1
        low = max(low, self.recipe.cycle or 0)
        return replace(self.recipe, seed=seed, n=low + int(share * max(1, high - low + 1)))


# The keys of a record are the columns of the CSV file, which programs read. People read these.
COLUMNS = {
    "seed": say("survey-seed"),
    "n": say("survey-size"),
    "diameter": say("survey-diameter"),
    "with shortcut": say("survey-with-shortcut"),
    "gain %": say("survey-gain"),
    "deepest search": say("survey-deepest-search"),
    "end off the path": say("survey-off-path"),
    "survivors": say("survey-survivors"),
    "pruned by second scan": say("survey-second-scan"),
    "inside one tree": say("survey-inside"),
    "pruned %": say("survey-pruned"),
    "longest pop chain": say("survey-pops"),
    "work": say("survey-work"),
    "brute-force work": say("survey-brute-force-work"),
    "brute force": say("survey-brute-force"),
}
AGREES, DISAGREES, NOT_RUN = "agrees", "DISAGREES", "not run"
CHECKS = {
    AGREES: say("survey-agrees"),
    DISAGREES: say("survey-disagrees"),
    NOT_RUN: say("survey-not-run"),
}


def run_survey(survey: Survey, progress: Progress = None) -> list[Record]:
    """Stops early, with the rows so far, when its time is up."""
    if not 1 <= survey.seeds <= MAX_SEEDS or survey.sizes[1] > MAX_LESSON_VERTICES:
        raise WordedError(say("survey-too-large", seeds=MAX_SEEDS, vertices=MAX_LESSON_VERTICES))
    rows: list[Record] = []
    deadline = time.monotonic() + MAX_SURVEY_SECONDS
    while len(rows) < survey.seeds and time.monotonic() < deadline:
        rows.append(_row(survey.recipe_for(survey.recipe.seed + len(rows))))
        if progress:
            progress(len(rows) / survey.seeds)
    return rows


def means(rows: list[Record]) -> dict[str, float]:
    """Of each column that holds a measurement. That of a yes-or-no column is its share in %."""
    found = {}
    for name, first in rows[0].items():
        if name not in ("seed", "n", "brute-force work", "brute force"):
            mean = statistics.fmean(row[name] for row in rows)
            found[name] = round(100 * mean if isinstance(first, bool) else mean, 1)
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
        row["end off the path"] = end_off_the_path(instance) is not None
    else:
        row["survivors"] = found.survivors
        row["pruned by second scan"] = found.pruned_by_second_scan
        row["inside one tree"] = found.inside_one_tree
    return row | {
        "pruned %": _percent(found.pops + found.discards, found.candidates),
        "longest pop chain": found.longest_pop_chain,
        "work": found.work,
        "brute-force work": pairs,
        "brute force": _check(instance, found.diameter),
    }


def _check(instance: Instance, diameter: float) -> str:
    expected = brute_force(instance)
    if expected is None:
        return NOT_RUN
    blur = blur_of(instance.oracle) if instance.takes_shortcuts else 0
    return AGREES if math.isclose(expected, diameter, abs_tol=blur) else DISAGREES


def _percent(part: float, whole: float) -> float:
    return round(100 * part / whole, 1) if whole else 0.0
