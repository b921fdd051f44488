"""Each finding against brute force over all optimal edges, all longest paths and all tie rules."""

from functools import cache
from itertools import combinations

import networkx as nx
import pytest

from explorer.instances.instance import Instance
from explorer.instances.source import File, Source
from explorer.lab.findings import FINDINGS, LEAST_POPS, LEAST_ROUNDS
from solver.generators import Recipe, generate
from tests.explorer.lessons.truth import Truth


def instances(kind, seeds, **settings):
    return [Instance(generate(Recipe(kind, seed=seed, **settings))) for seed in seeds]


def amount(name, instance, value):
    line = FINDINGS[name].tell(instance)
    return line[value] if line else None


def longest_paths(truth):
    ends = [(a, b) for a, b in combinations(truth.graph, 2) if truth.d[a][b] == truth.diameter]
    return [set(nx.shortest_path(truth.graph, a, b)) for a, b in ends]


def test_an_end_off_the_path_and_no_gain_over_all_optimal_edges():
    seen = set()
    tied = instances("tree", range(40), n=7, low=0, high=3) + instances("tree", range(10), n=3)
    for instance in tied + instances("tree", range(40), n=8, high=5):
        truth = Truth(instance)
        pairs = list(combinations(truth.graph, 2))
        after = {
            edge: max(truth.distance_with(*edge, truth.edge(*edge))(a, b) for a, b in pairs)
            for edge in pairs
        }
        best, paths = min(after.values()), longest_paths(truth)
        on_path = {edge for edge in pairs if any(path.issuperset(edge) for path in paths)}
        optimal = {edge for edge in pairs if after[edge] == best < truth.diameter}
        line = FINDINGS["off-path"].tell(instance)
        assert bool(line) == bool(optimal and not optimal & on_path)
        if line:
            assert line.values == {"best": str(best), "on_path": str(min(map(after.get, on_path)))}
        assert amount("no-gain", instance, "diameter") == (None if optimal else str(best))
        seen.add((bool(optimal & on_path), bool(optimal - on_path)))
    assert len(seen) == 4  # among them a tie between an edge on the path and one off it


@pytest.mark.parametrize("end", "AB")
def test_an_end_on_another_longest_path_is_not_off_the_path(end):
    """Both A and B end a longest path, and the solver follows only one of them."""
    instance = Source(File("A X 1\nB X 1\nX Y 9\nY Z 9"), lengths=File(f"{end},Z,1")).load()
    assert FINDINGS["no-gain"].tell(instance) is None
    assert FINDINGS["off-path"].tell(instance) is None


def first_scan(truth):
    """What is left on the stack, and the most pops of one turn, in this scan and in both."""

    def covers(tall, short, earlier, later):
        ahead = truth.clockwise(earlier, later)
        return 2 * ahead <= truth.total and truth.w[tall] > truth.w[short] + ahead

    def turn(new):
        pops = 0
        while stack and covers(new, stack[-1], stack[-1], new):
            stack.pop()
            pops += 1
        if not stack or not covers(stack[-1], new, stack[-1], new):
            stack.append(new)
        return pops

    stack = []
    chains = [turn(place) for place in truth.places]
    kept = list(stack)
    for place in kept:
        if stack[0] == place and 2 * truth.clockwise(0, place) < truth.total:
            chains.append(turn(stack.pop(0)))
    return kept, max(chains)


def test_the_findings_on_a_cycle():
    seen = set()
    for instance in instances("unicycle", range(90), n=13, high=3):
        truth = Truth(instance)
        w, places = truth.w, truth.places
        survivors = [v for v in places if all(w[u] <= w[v] + truth.apart(u, v) for u in places)]
        kept, pops = first_scan(truth)
        across = max(truth.across(*pair) for pair in combinations(places, 2))
        expected = {
            ("pops", "pops"): pops if pops >= LEAST_POPS["unicycle"] else None,
            ("second-scan", "poles"): len(kept) - len(survivors) or None,
            ("inside", "diameter"): str(truth.diameter) if across < truth.diameter else None,
        }
        for (name, value), true in expected.items():
            assert amount(name, instance, value) == true
            seen.add((name, true is None))
    assert len(seen) == 6


def undominated(truth, i, row):
    def costs_less(j, k):
        return truth.length(i, j) + truth.apart(j, k) <= truth.length(i, k)

    return [k for k in row if not any(costs_less(j, k) for j in row if j != k)]


def most_pops(truth, i):
    """A turn pops those that were undominated before it, and are not after it."""
    row = truth.row(i)
    stacks = [set(undominated(truth, i, row[:end])) for end in range(len(row) + 1)]
    return max((len(stacks[k] - stacks[k + 1]) for k in range(len(row))), default=0)


def fewest_rounds(truth, i):
    """Over every way to choose among the longest trips of each probe."""
    trend = {"α": "falls", "γ": "falls", "β": "rises", "δ": "rises", "λ": "level"}

    def trends(j):
        trips = truth.functions(i, j)
        return {trend[name] for name, length in trips.items() if length == max(trips.values())}

    @cache
    def rounds(window):
        if len(window) < 2:
            return 0
        middle = (len(window) - 1) // 2
        possible = trends(window[middle]) | trends(window[middle + 1])
        if possible == {"falls"}:
            return 1 + rounds(window[middle + 1 :])
        if possible == {"rises"}:
            return 1 + rounds(window[: middle + 1])
        return 1  # some choice makes the probes disagree, or finds the level trip

    return rounds(tuple(undominated(truth, i, truth.row(i))))


def test_the_findings_on_the_rows_of_a_tree():
    seen = set()
    trees = instances("tree", range(25), n=15, shape="caterpillar", lengths="constant", high=4)
    for instance in trees + instances("tree", range(25), n=10, shape="path"):
        truth = Truth(instance)
        is_unique = len(longest_paths(truth)) == 1
        pops = max(most_pops(truth, i) for i in truth.places)
        rounds = max(fewest_rounds(truth, i) for i in truth.places)
        for name, value, true, least in (
            ("pops", "pops", pops, LEAST_POPS["tree"]),
            ("deep-search", "rounds", rounds, LEAST_ROUNDS),
        ):
            assert amount(name, instance, value) == (true if is_unique and true >= least else None)
            seen.add((name, true >= least, is_unique))
    assert {("pops", True, True), ("deep-search", True, True), ("deep-search", True, False)} <= seen
