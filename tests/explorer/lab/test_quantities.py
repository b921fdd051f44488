"""Each quantity against brute force over all best edges, all longest paths and all tie rules."""

import re
from fractions import Fraction
from functools import cache
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from explorer import measure
from explorer.instances.instance import Instance
from explorer.lab.quantities import QUANTITIES
from solver import InputError
from solver.generators import Recipe, generate, shortcut_lengths
from solver.shortcut import find_shortcut
from solver.shortcut.paper import WeightedPath
from tests.explorer.lessons.truth import Truth
from tests.live import ROOT


def instances(kind, seeds, **settings):
    return [Instance(generate(Recipe(kind, seed=seed, **settings))) for seed in seeds]


def tie_free(truth):
    d, diameter, pairs = truth.d, truth.diameter, list(combinations(truth.graph, 2))
    paths = [nx.shortest_path(truth.graph, a, b) for a, b in pairs if truth.same(d[a][b], diameter)]
    after = {edge: truth.diameter_with(*edge) for edge in pairs}
    best = min(diameter, *after.values())
    edges = [e for e in pairs if truth.same(after[e], best) and not truth.same(best, diameter)]
    ends = {end for path in paths for end in (path[0], path[-1])}
    to_centre = {v: max(d[v].values()) - diameter / 2 for v in d}
    return {
        "n": len(d),
        "diameter": diameter,
        "longest_paths": len(paths),
        "best": best,
        "optimal_edges": len(edges),
        "at_path_end": sum(bool(ends & set(edge)) for edge in edges),
        "on_path": sum(any(set(edge) <= set(path) for path in paths) for edge in edges),
        "over_centre": sum(truth.same(to_centre[u] + to_centre[v], d[u][v]) for u, v in edges),
        "parallel": sum(truth.graph.has_edge(*edge) for edge in edges),
    }


def test_what_holds_however_ties_are_broken():
    trees = instances("tree", range(40), n=7, low=0, high=2) + instances("tree", range(10), n=3)
    trees += instances("tree", range(30), n=8, high=5) + instances("tree", range(9), n=2)
    trees += instances("tree", range(20), n=8, high=2, lengths="constant", shape="spider")
    trees += instances("tree", range(10), n=7, shape="points", lengths="euclidean")
    some_but_not_all = set()
    for instance in trees:
        found, expected = measure(instance.graph), tie_free(Truth(instance))
        assert {key: found[key] for key in expected} == pytest.approx(expected)
        some_but_not_all |= {key for key in found if 0 < found[key] < found["optimal_edges"]}
    assert some_but_not_all >= {"at_path_end", "on_path", "over_centre", "parallel"}


@pytest.mark.parametrize("unit", [0.1, Fraction(1, 3), 10**20])
def test_the_unit_changes_no_count(unit):
    for instance in instances("tree", range(25), n=9, high=3):
        tree, length = instance.graph.copy(), shortcut_lengths(instance.graph)
        for *_, data in tree.edges(data=True):
            data["weight"] *= unit
        found = measure(tree, lambda u, v, length=length: unit * length(u, v))
        for key, value in measure(instance.graph).items():
            if not QUANTITIES["tree"][key].depends_on_ties:
                scale = unit if key in ("diameter", "best") else 1
                assert found[key] == pytest.approx(scale * value)


@pytest.mark.parametrize("kind", QUANTITIES)
def test_just_those_that_say_so_change_with_the_order_of_the_vertices(kind):
    changed = set()
    for instance in instances(kind, range(80), n=20, high=3):
        graph = instance.graph
        turned = nx.Graph(**graph.graph)
        turned.add_nodes_from(Random(1).sample(list(graph), len(graph)))
        turned.add_edges_from(graph.edges(data=True))
        changed |= {key for key, _ in measure(graph).items() ^ measure(turned).items()}
    assert changed == {key for key, each in QUANTITIES[kind].items() if each.depends_on_ties}


def first_scan(truth):
    """What is left on the stack, and the pops of each turn of both scans."""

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
    return kept, chains


def test_a_cycle():
    for instance in instances("unicycle", range(90), n=13, high=3):
        truth = Truth(instance)
        w, places = truth.w, truth.places
        survivors = [v for v in places if all(w[u] <= w[v] + truth.apart(u, v) for u in places)]
        kept, chains = first_scan(truth)
        assert measure(instance.graph) == {
            "n": 13,
            "cycle": len(places),
            "diameter": truth.diameter,
            "across": max(truth.across(*pair) for pair in combinations(places, 2)),
            "survivors": len(survivors),
            "pops": sum(chains),
            "pop_chain": max(chains),
            "second_scan": len(kept) - len(survivors),
        }


def undominated(truth, i, row):
    def costs_less(j, k):
        return truth.length(i, j) + truth.apart(j, k) <= truth.length(i, k)

    return [k for k in row if not any(costs_less(j, k) for j in row if j != k)]


def pops_of_each_turn(truth, i):
    """A turn pops those that were undominated before it, and are not after it."""
    row = truth.row(i)
    stacks = [set(undominated(truth, i, row[:end])) for end in range(len(row) + 1)]
    return [len(stacks[k] - stacks[k + 1]) for k in range(len(row))]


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


def searched(truth, i, reported):
    """The rounds and the probes of Lemma 11, given which longest trip each probe reports."""
    window, rounds, probed = undominated(truth, i, truth.row(i)), 0, set()
    while len(window) > 1:
        middle, rounds = (len(window) - 1) // 2, rounds + 1
        probed |= set(window[middle : middle + 2])
        names = {reported[i, j] for j in window[middle : middle + 2]}
        falls, rises = names <= set("αγ"), names <= set("βδ")
        window = window[middle + 1 :] if falls else window[: middle + 1] if rises else []
    return rounds, probed | set(window)


def test_the_rows_of_a_tree(monkeypatch):
    reported, probe = {}, WeightedPath.probe

    def noting(path, candidate):
        found = probe(path, candidate)
        reported[candidate.i, candidate.j] = found.function
        return found

    monkeypatch.setattr(WeightedPath, "probe", noting)
    trees = instances("tree", range(15), n=15, shape="caterpillar", lengths="constant", high=4)
    for instance in trees + instances("tree", range(20), n=10, shape="path"):
        reported.clear()
        find_shortcut(instance.graph, instance.rule, method="paper")
        truth = Truth(instance)
        pops = [count for i in truth.places for count in pops_of_each_turn(truth, i)]
        rounds, probed = zip(*(searched(truth, i, reported) for i in truth.places), strict=True)
        expected = {
            "path": len(truth.places),
            "candidates": sum(len(truth.row(i)) for i in truth.places),
            "survivors": sum(len(undominated(truth, i, truth.row(i))) for i in truth.places),
            "pops": sum(pops),
            "pop_chain": max(pops),
            "probes": sum(map(len, probed)),
            "row_probes": max(map(len, probed)),
            "rounds": sum(rounds),
            "sure_rounds": max(fewest_rounds(truth, i) for i in truth.places),
        }
        assert expected["probes"] == len(reported)
        assert measure(instance.graph).items() >= expected.items()


def test_a_plain_networkx_graph_gets_the_lengths_of_its_lesson():
    assert measure(nx.path_graph(6)) == measure(nx.path_graph(6), 1)
    assert measure(nx.path_graph(6), {(0, 5): 1})["candidates"] == 1
    assert measure(nx.path_graph(1))["optimal_edges"] == 0
    for graph, lengths in (nx.cycle_graph(4), 1), (nx.complete_graph(4), None), ("tree", None):
        with pytest.raises(InputError):
            measure(graph, lengths)


def test_the_manual_lists_each_quantity():
    rows = re.findall(
        r"^\| (`[^(|]*) \|", (ROOT / "docs/surveys.md").read_text("utf-8"), re.MULTILINE
    )
    assert set(re.findall(r"\w+", " ".join(rows))) == set().union(*QUANTITIES.values())
