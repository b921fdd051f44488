"""The graphs of worksheets and of the quiz, with what there is to find out about them."""

from __future__ import annotations

from random import Random
from typing import NamedTuple

from explorer.course.drills.random_graphs import cycle_with_trees, path_of_poles
from explorer.instances.instance import Instance
from explorer.lessons.tree.exhibit import TreeExhibit
from explorer.lessons.tree.trace import Row, trace_search
from explorer.lessons.unicycle.exhibit import CycleExhibit
from explorer.lessons.unicycle.trace import CycleTrace
from solver.shortcut.paper import WeightedPath

GRID_HEIGHT = 12  # no pole is taller


class CycleProblem(NamedTuple):
    instance: Instance
    exhibit: CycleExhibit
    trace: CycleTrace

    @property
    def diameter(self) -> int:
        return int(self.trace.result.length)

    def weights(self) -> list[str]:
        """As in "A 5"."""
        exhibit = self.exhibit
        return [f"{exhibit.ring.name_at(p)} {exhibit.weights[p]}" for p in exhibit.places]

    def survivor_names(self) -> list[str]:
        return list(map(self.exhibit.ring.name_at, self.trace.survivors))

    def longest_across(self) -> tuple[str, str, str]:
        """The ends of the longest trip between two trees, and its sum."""
        (_, a, b), exhibit = self.trace.ending.across, self.exhibit
        legs = [exhibit.weights[a], exhibit.cycle.distance(a, b), exhibit.weights[b]]
        return exhibit.ring.name_at(a), exhibit.ring.name_at(b), exhibit.show.sum(legs)


class TreeProblem(NamedTuple):
    exhibit: TreeExhibit
    row: Row  # the first one

    def offered_edges(self) -> list[str]:
        """The far end and the length of each new edge, as in "c 3"."""
        return [
            f"{self.exhibit.tree.names[far_end]} {length}"
            for shortcut in self.row.candidates
            for (_, far_end), (_, length, _) in self.exhibit.edges_between(0, shortcut.j).items()
        ]

    def shortcuts(self) -> list[str]:
        """As in "C 6"."""
        return [f"{self.exhibit.tree.name_at(c.j)} {c.length}" for c in self.row.candidates]

    def survivor_names(self) -> list[str]:
        return list(map(self.exhibit.tree.name_at, self.row.survivors))


def draw_cycle_problem(random: Random) -> CycleProblem:
    while True:
        instance = cycle_with_trees(random, 7, 4)
        trace = CycleTrace(instance)
        moves = trace.first_scan
        has_every_move = len(set(map(type, moves))) == 3
        within_reach = all(move.top is None or move.distance is not None for move in moves)
        if has_every_move and within_reach and len(trace.survivors) >= 3:
            return CycleProblem(instance, CycleExhibit(instance, trace.spine, GRID_HEIGHT), trace)


def draw_tree_problem(random: Random) -> TreeProblem:
    while True:
        instance = path_of_poles(random, 7)
        trace = trace_search(instance)
        row, spine = trace.rows[0], trace.spine
        has_every_move = len(set(map(type, row.decisions))) == 3
        ends_at_a_leaf = any(c.y not in spine.vertices for c in row.candidates)
        poles = sum(map(bool, spine.weights()))
        if not (has_every_move and len(row.survivors) >= 3 and ends_at_a_leaf and poles >= 2):
            continue
        probe = row.rounds[0].probes[0].candidate
        functions = WeightedPath(spine.weights(), spine.lengths).five_functions(probe)
        *_, second_longest, longest = sorted(functions.values())
        if longest > second_longest and probe.j > 1:  # so that one answer is right
            return TreeProblem(TreeExhibit.weighed(instance, spine), row)
