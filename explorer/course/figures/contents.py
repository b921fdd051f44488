"""The scenes, one for each idea, and the other pictures of the course."""

from __future__ import annotations

from collections.abc import Callable

from explorer.course.figures import (
    cost,
    cycle_pictures,
    five_trips,
    one_path,
    path_pictures,
    repairs,
    roads,
    scan_proofs,
    search_scenes,
    skyline_scenes,
    steering,
    tree_scenes,
    trend_proof,
    trends,
)
from explorer.lessons.lesson import Idea
from explorer.lessons.script import Script

_WRITERS = {
    Idea.THE_PROBLEM: roads.which_road,
    Idea.POLES: roads.cycle_and_poles,
    Idea.ROOFS: skyline_scenes.roofs,
    Idea.THE_STACK: skyline_scenes.the_stack,
    Idea.SECOND_SCAN: skyline_scenes.the_second_scan,
    Idea.TWO_PARTNERS: skyline_scenes.the_sweep,
    Idea.CRITICAL_PAIRS: tree_scenes.critical_pair,
    Idea.VALLEYS: tree_scenes.valleys,
    Idea.TRENDS: trends.trends,
    Idea.THE_SEARCH: search_scenes.the_search,
    Idea.ONE_PATH: one_path.one_path,
    Idea.FIVE_TRIPS: five_trips.five_trips,
    Idea.STEERING: steering.steering,
    Idea.THE_COST: cost.the_cost,
}
# Figures of the course to which no lesson leads. Chapters use these names.
PICTURES: dict[str, Callable[[], Script]] = {
    "stripping": cycle_pictures.stripping,
    "nested-roofs": cycle_pictures.nested_roofs,
    "positions": cycle_pictures.positions,
    "only-the-top": scan_proofs.only_the_top,
    "two-scans": scan_proofs.two_scans,
    "two-trips": cycle_pictures.two_trips,
    "longest-path": path_pictures.longest_path,
    "row-stack": path_pictures.row_stack,
    "one-move": trend_proof.one_move,
    "probe": path_pictures.probe,
    "tails": path_pictures.tails,
    "repair-start": repairs.second_scan_starts,
    "repair-end": repairs.second_scan_ends,
    "repair-partners": repairs.partners_are_survivors,
    "repair-both-ways": repairs.domination_goes_both_ways,
    "repair-window": repairs.window_shrinks,
    "repair-beta": repairs.beta_climbs_the_pole,
    "repair-alpha": repairs.alpha_ignores_the_shortcut,
    "repair-no-help": repairs.no_edge_helps,
}


def write_scene(idea: Idea) -> Script:
    return _WRITERS[idea]()
