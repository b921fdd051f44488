"""The scenes of the tour, one for each idea."""

from __future__ import annotations

from collections.abc import Callable

from explorer.lessons.lesson import Idea
from explorer.lessons.script import Script
from explorer.tour import (
    cost,
    five_trips,
    one_path,
    roads,
    search_scenes,
    skyline_scenes,
    steering,
    tree_scenes,
)

TOUR_SOURCE = (
    "After Haitao Wang and Yiming Zhao, “Algorithms for Diameters of Unicycle Graphs and "
    "Diameter-Optimally Augmenting Trees” (DOAT)"
)
THEOREMS = (
    "Theorem 1: the diameter of a tree plus one edge takes O(n) time. "
    "Theorem 2: the best edge to add takes O(n²\u00a0log\u00a0n) time and O(n) space."
)
_WRITERS = {
    Idea.THE_PROBLEM: roads.which_road,
    Idea.POLES: roads.cycle_and_poles,
    Idea.ROOFS: skyline_scenes.roofs,
    Idea.THE_STACK: skyline_scenes.the_stack,
    Idea.SECOND_SCAN: skyline_scenes.the_second_scan,
    Idea.TWO_PARTNERS: skyline_scenes.the_sweep,
    Idea.CRITICAL_PAIRS: tree_scenes.critical_pair,
    Idea.VALLEYS: tree_scenes.valleys,
    Idea.TRENDS: search_scenes.trends,
    Idea.THE_SEARCH: search_scenes.the_search,
    Idea.ONE_PATH: one_path.one_path,
    Idea.FIVE_TRIPS: five_trips.five_trips,
    Idea.STEERING: steering.steering,
    Idea.THE_COST: cost.the_cost,
}
# Figures of the course that are no numbered scene. Chapters use these names.
PICTURES: dict[str, Callable[[], Script]] = {}


def write_scene(idea: Idea) -> Script:
    return _WRITERS[idea]()


def write_tour() -> list[Script]:
    return [write_scene(idea) for idea in Idea]
