"""The tasks of version 1: how each invents a problem, and how the solver answers it.

Codes that students have handed in rely on every number here. A change needs a new version of the
code, beside this one. Only `Random.random` is used, since it is the same in every Python.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from itertools import combinations
from random import Random
from typing import NamedTuple

from explorer.course.drills.random_graphs import whole
from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from solver import events
from solver.lengths import ShortcutRule
from solver.shortcut import find_shortcut
from solver.shortcut.paper import WeightedPath, best_of_row, undominated_shortcuts
from solver.unicycle import WeightedCycle, farthest_pair, undominated

NAMES = "ABCDEFGH"  # of the places on a cycle or path
ROOTS = "ACE"  # of the trees to weigh
RIVALS = ("C", "E"), ("C", "e"), ("c", "E"), ("c", "e")  # for the critical pair


class TaskGraph(NamedTuple):
    """A path A, B, …, or with as many lengths as weights a cycle."""

    weights: tuple[int, ...]  # of single edges that hang from it
    lengths: tuple[int, ...]
    branches: tuple[tuple[str, str, int], ...] = ()
    new_edges: tuple[tuple[str, str, int], ...] = ()

    def instance(self) -> Instance:
        graph = with_poles(self.weights, self.lengths, NAMES)
        graph.add_weighted_edges_from(self.branches)
        if not self.new_edges:
            return Instance(graph)
        pairs: dict[tuple[Hashable, Hashable], float] = {
            (x, y): length for x, y, length in self.new_edges
        }
        return Instance(graph, ShortcutRule("table", pairs=pairs))

    def cycle(self) -> WeightedCycle:
        return WeightedCycle(list(self.weights), list(self.lengths))

    def path(self) -> WeightedPath:
        return WeightedPath(list(self.weights), list(self.lengths))

    def shortcuts(self) -> list[events.Candidate]:
        """The new edges, if they all end on the path."""
        placed = ((NAMES.index(x), NAMES.index(y), length) for x, y, length in self.new_edges)
        return [events.Candidate(i, j, length, i, j, length) for i, j, length in placed]


class Response(NamedTuple):
    picks: frozenset[str] = frozenset()  # of the task's choices
    numbers: tuple[int | None, ...] = ()  # None where a student left a blank


class HomeworkTask(NamedTuple):
    name: str
    invent: Callable[[Random], TaskGraph]
    solve: Callable[[TaskGraph], Response | None]  # None if it is too easy, or has two answers
    choices: tuple[str, ...] = ()
    picks: int = 0  # how many of them make an answer, or 0 if that is for the student to find
    numbers: int = 0


def _wholes(random: Random, count: int, low: int, high: int) -> tuple[int, ...]:
    return tuple(whole(random, low, high) for _ in range(count))


def _named(places: list[int] | tuple[int, ...]) -> frozenset[str]:
    return frozenset(NAMES[place] for place in places)


def _has_one_greatest(values: list[float]) -> bool:
    return values.count(max(values)) == 1


def _cycle_with_trees(random: Random) -> TaskGraph:
    """In each tree, a branch that forks competes with a single edge. The cycle plays no part."""
    branches: list[tuple[str, str, int]] = []
    for root, names in zip(ROOTS, ("KLMN", "PQRS", "TUVW"), strict=True):
        fork, left, right, single = list(names)
        branches.append((root, fork, whole(random, 1, 5)))
        branches.append((fork, left, whole(random, 1, 7)))
        branches.append((fork, right, whole(random, 1, 7)))
        branches.append((root, single, whole(random, 4, 11)))
    return TaskGraph((0,) * 6, (1,) * 6, tuple(branches))


def _weights(problem: TaskGraph) -> Response | None:
    spine = problem.instance().spine()
    names = [spine.graph.vertices[vertex] for vertex in spine.vertices]
    weight_of = dict(zip(names, spine.weights(), strict=True))
    weights = tuple(int(weight_of[root]) for root in ROOTS)
    singles = [length for _, _, length in problem.branches[3::4]]
    won_by_singles = sum(a == b for a, b in zip(weights, singles, strict=True))
    return Response(numbers=weights) if won_by_singles == 1 else None


def _cycle_of_poles(random: Random) -> TaskGraph:
    return TaskGraph(_wholes(random, 8, 1, 12), _wholes(random, 8, 2, 4))


def _scans(problem: TaskGraph) -> tuple[list[events.Decision], list[int]]:
    """The moves of the first lap, and the survivors of both."""
    trace: list[events.Event] = []
    survivors = undominated(problem.cycle(), trace.append)
    lap = trace[: trace.index(events.HalfScanStarted())]
    return [move for move in lap if isinstance(move, events.Decision)], survivors


def _pops(problem: TaskGraph) -> Response | None:
    moves, _ = _scans(problem)
    popped = [move.top for move in moves if isinstance(move, events.Popped)]
    discards = any(isinstance(move, events.Discarded) for move in moves)
    # The question can then leave out the rule about half a lap.
    within_reach = all(move.top is None or move.distance is not None for move in moves)
    return Response(_named(popped)) if len(popped) >= 2 and discards and within_reach else None


def _survivors(problem: TaskGraph) -> Response | None:
    moves, survivors = _scans(problem)
    dropped = sum(not isinstance(move, events.Pushed) for move in moves)
    cut_matters = dropped + len(survivors) < len(problem.weights)
    return Response(_named(survivors)) if 3 <= len(survivors) <= 5 and cut_matters else None


def _farthest(problem: TaskGraph) -> Response | None:
    cycle, weights = problem.cycle(), problem.weights
    length, a, b = farthest_pair(cycle)
    trips = [cycle.weighted_distance(u, v) for u, v in combinations(range(len(weights)), 2)]
    joins_the_tallest = weights[a] + weights[b] == sum(sorted(weights)[-2:])
    if joins_the_tallest or not _has_one_greatest(trips):
        return None
    return Response(_named((a, b)), (int(length),))


def _two_subtrees(random: Random) -> TaskGraph:
    left, right = _wholes(random, 2, 1, 5)
    lengths = _wholes(random, 6, 4, 6)
    # An edge that starts or ends at a leaf must make up for the climb, so it tends to be shorter.
    climbs = 0, right, left, left + right
    costs = _wholes(random, 4, 4, 20)
    offered = [max(1, cost - climb) for cost, climb in zip(costs, climbs, strict=True)]
    new_edges = tuple((x, y, length) for (x, y), length in zip(RIVALS, offered, strict=True))
    return TaskGraph((0, 0, left, 0, right, 0, 0), lengths, new_edges=new_edges)


def _critical(problem: TaskGraph) -> Response | None:
    depth = {"c": problem.weights[2], "e": problem.weights[4]}
    costs = [depth.get(x, 0) + length + depth.get(y, 0) for x, y, length in problem.new_edges]
    if costs.count(min(costs)) > 1:
        return None
    instance, trace = problem.instance(), list[events.Event]()
    find_shortcut(instance.graph, instance.rule, method="paper", listen=trace.append)
    [best] = (c for row in trace if isinstance(row, events.RowStarted) for c in row.candidates)
    names = list(instance.graph)
    x, y = sorted((names[best.x], names[best.y]), key=str.upper)
    return Response(frozenset([f"{x}–{y}"]), (int(best.length),))


def _row(random: Random) -> TaskGraph:
    lengths = _wholes(random, 7, 4, 6)
    new_edges = tuple(("A", end, whole(random, 2, 18)) for end in NAMES[1:])
    return TaskGraph((0,) * 8, lengths, new_edges=new_edges)


def _surviving_shortcuts(problem: TaskGraph) -> Response | None:
    trace: list[events.Event] = []
    survivors = undominated_shortcuts(problem.path(), problem.shortcuts(), trace.append)
    has_each_move = {events.Popped, events.Discarded} <= set(map(type, trace))
    if not has_each_move or not 3 <= len(survivors) <= 5:
        return None
    return Response(_named([survivor.j for survivor in survivors]))


def _path_of_poles(random: Random) -> TaskGraph:
    """No pole reaches as far as an end of the path, so that stays the longest path."""
    lengths, weights = _wholes(random, 7, 4, 6), []
    for place in range(8):
        room = min(sum(lengths[:place]), sum(lengths[place:]), 10) - 1
        has_pole = room > 0 and random.random() < 0.7
        weights.append(whole(random, 1, room) if has_pole else 0)
    return TaskGraph(tuple(weights), lengths)


def _one_shortcut(random: Random) -> TaskGraph:
    problem = _path_of_poles(random)
    start, end = NAMES[whole(random, 0, 2)], NAMES[whole(random, 5, 7)]
    return problem._replace(new_edges=((start, end, whole(random, 2, 9)),))


def _longest_trip(problem: TaskGraph) -> Response | None:
    path, [shortcut] = problem.path(), problem.shortcuts()
    trips = [path.trip(shortcut, a, b) for a, b in combinations(range(len(problem.weights)), 2)]
    if not _has_one_greatest([trip.length for trip in trips]):
        return None
    longest = max(path.longest_trips(shortcut).values(), key=lambda trip: trip.length)
    if longest.length == path.diameter:
        return None
    return Response(_named((longest.start, longest.end)), (int(longest.length),))


def _pruned_row(random: Random) -> TaskGraph:
    """Neighbouring shortcuts differ by less than the walk between them, so all of them survive."""
    problem, length, new_edges = _path_of_poles(random), whole(random, 3, 9), []
    for end, walk in zip(NAMES[3:], problem.lengths[2:], strict=True):
        length = max(1, length + whole(random, 1 - walk, walk - 1))
        new_edges.append(("A", end, length))
    return problem._replace(new_edges=tuple(new_edges))


def _best_shortcut(problem: TaskGraph) -> Response | None:
    path, survivors = problem.path(), problem.shortcuts()
    best = best_of_row(path, survivors)
    diameters = [path.probe(survivor).diameter for survivor in survivors]
    if diameters.count(best.diameter) > 1 or best.diameter == path.diameter:
        return None
    return Response(_named([best.candidate.j]), (int(best.diameter),))


TASKS = (
    HomeworkTask("weights", _cycle_with_trees, _weights, numbers=len(ROOTS)),
    HomeworkTask("pops", _cycle_of_poles, _pops, tuple(NAMES)),
    HomeworkTask("survivors", _cycle_of_poles, _survivors, tuple(NAMES)),
    HomeworkTask("farthest", _cycle_of_poles, _farthest, tuple(NAMES), picks=2, numbers=1),
    HomeworkTask(
        "critical", _two_subtrees, _critical, tuple(map("–".join, RIVALS)), picks=1, numbers=1
    ),
    HomeworkTask("prune", _row, _surviving_shortcuts, tuple(NAMES[1:])),
    HomeworkTask("probe", _one_shortcut, _longest_trip, tuple(NAMES), picks=2, numbers=1),
    HomeworkTask("best", _pruned_row, _best_shortcut, tuple(NAMES[3:]), picks=1, numbers=1),
)
