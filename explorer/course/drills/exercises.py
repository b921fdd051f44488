"""The ways to be the algorithm. Addresses use these names."""

from __future__ import annotations

from collections.abc import Callable
from random import Random
from typing import NamedTuple

from explorer.course.drills import cycle_drills, search_drill, stack_drill, tree_drills
from explorer.course.drills.drill import Drill
from explorer.text import Text, say


class Exercise(NamedTuple):
    title: Text
    write: Callable[[Random, int], Drill | None]
    levels: tuple[int, ...] = (1, 2, 3)


EXERCISES = {
    "weigh": Exercise(say("drill-weigh-title"), cycle_drills.weigh),
    "stack": Exercise(say("drill-stack-title"), stack_drill.run_the_stack, (1, 2, 3, 4)),
    "survivors": Exercise(say("drill-survivors-title"), cycle_drills.mark_the_survivors),
    "farthest": Exercise(say("drill-farthest-title"), cycle_drills.find_the_farthest_pair),
    "critical": Exercise(say("drill-critical-title"), tree_drills.pick_critical_pairs),
    "prune": Exercise(say("drill-prune-title"), tree_drills.prune_a_row),
    "search": Exercise(say("drill-search-title"), search_drill.steer_the_search, (1, 2, 3, 4)),
}


def write_drill(name: str, level: int, seed: int) -> Drill:
    """The first instance of this seed in which every move occurs and no habit pays."""
    random = Random(f"{name} {level} {seed}")
    while True:
        drill = EXERCISES[name].write(random, level)
        if drill and not drill.can_be_guessed():
            return drill
