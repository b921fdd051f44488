"""The ways to be the algorithm. Addresses use these names."""

from __future__ import annotations

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from explorer.practice import cycle_drills, tree_drills
from explorer.practice.drill import Drill

LEVELS = (1, 2, 3)


class Exercise(NamedTuple):
    title: str
    write: Callable[[Random, int], Drill | None]


EXERCISES = {
    "weigh": Exercise("Weigh the trees", cycle_drills.weigh),
    "stack": Exercise("Run the stack", cycle_drills.run_the_stack),
    "survivors": Exercise("Mark the survivors", cycle_drills.mark_the_survivors),
    "farthest": Exercise("Find the farthest pair", cycle_drills.find_the_farthest_pair),
    "critical": Exercise("Pick the critical pairs", tree_drills.pick_critical_pairs),
    "prune": Exercise("Prune a row", tree_drills.prune_a_row),
    "search": Exercise("Steer the search", tree_drills.steer_the_search),
}


def write_drill(name: str, level: int, seed: int) -> Drill:
    """The first instance of this seed in which every move occurs and no habit pays."""
    random = Random(f"{name} {level} {seed}")
    while True:
        drill = EXERCISES[name].write(random, level)
        if drill and not drill.can_be_guessed():
            return drill
