"""The chapters' claims, the steps of their proofs and their pseudocode, against brute force.

Each test is named after the id of its page. The procedures follow the pages, not the solver.
"""

import math
from collections import deque
from itertools import combinations, pairwise, permutations, product
from random import Random

import networkx as nx

from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from solver.lengths import ShortcutRule
from tests.explorer.course.figures.reading import (
    TREND_OF,
    best_of,
    bottoms,
    covers,
    diameter_with,
    dominates,
    longest_across,
    longest_trends,
    undominated,
)
from tests.explorer.lessons.truth import Truth

RANDOM = Random(26)


def random_tree(n):
    """Small whole lengths, so that ties are common."""
    tree = nx.Graph()
    for v in range(1, n):
        tree.add_edge(RANDOM.randint(max(0, v - 3), v - 1), v, weight=RANDOM.randint(1, 4))
    return tree


def random_cycle():
    count, tallest = RANDOM.randint(3, 8), RANDOM.choice([3, 12])
    heights = [RANDOM.randint(0, tallest) for _ in range(count)]
    return Truth(Instance(with_poles(heights, [RANDOM.choice([1, 1, 2, 3, 9]) for _ in heights])))


def random_unicycle():
    graph = random_tree(RANDOM.randint(4, 12))
    graph.add_edge(*RANDOM.choice(list(nx.non_edges(graph))), weight=RANDOM.randint(1, 4))
    return Truth(Instance(graph))


def random_problem():
    tree, longest = random_tree(RANDOM.randint(4, 11)), RANDOM.choice([2, 9])
    pairs = {pair: RANDOM.randint(1, longest) for pair in combinations(tree, 2)}
    return Truth(Instance(tree, ShortcutRule("table", pairs=pairs)))


CYCLES = [random_cycle() for _ in range(300)]
UNICYCLES = [random_unicycle() for _ in range(100)]
TREES = [random_problem() for _ in range(50)]
ROWS = [(t, i) for t in TREES for i in t.places[:-1]]


def test_farthest_pair_and_strip_the_leaves():
    for t in UNICYCLES:
        left, w, inside = nx.Graph(t.graph), dict.fromkeys(t.graph, 0), 0
        leaves = [v for v in left if left.degree(v) == 1]
        for c in leaves:
            [p] = left[c]
            branch = left[c][p]["weight"] + w[c]
            inside = max(inside, w[p] + branch)
            w[p] = max(w[p], branch)
            left.remove_node(c)
            if left.degree(p) == 1:
                leaves.append(p)
        assert set(left) == set(t.spine) and [w[v] for v in t.spine] == t.w
        assert inside == max(map(t.width, t.places))
        assert max(inside, longest_across(t)) == t.diameter


def test_drop_a_pole_and_roofs_under_roofs():
    for t in CYCLES:
        for u, v, z in permutations(t.places, 3):
            if dominates(t, u, v):
                assert t.across(z, u) > t.across(z, v)
                assert dominates(t, u, z) or not dominates(t, v, z)
        survivors = undominated(t, t.places)
        assert all(v in survivors or any(dominates(t, u, v) for u in survivors) for v in t.places)


def test_lone_survivor():
    for t in CYCLES:
        survivors, longest = set(undominated(t, t.places)), longest_across(t)
        for pair in combinations(t.places, 2):
            if t.across(*pair) == longest:
                assert len(survivors & set(pair)) == min(2, len(survivors))


def test_positions():
    for t in CYCLES:
        for u, v in combinations(t.places, 2):
            g = t.clockwise(0, v) - t.clockwise(0, u)
            assert t.apart(u, v) == min(g, t.total - g)


def two_scans(t):
    """The stack, and the number of comparisons. After each push the stack must be clean."""
    stack, comparisons, x = deque(), [], [t.clockwise(0, v) for v in t.places]

    def turn(v):
        while stack:
            top = stack[-1]
            comparisons.append((top, v))
            if 2 * (x[v] - x[top]) > t.total:
                break
            if dominates(t, v, top):
                stack.pop()
            elif dominates(t, top, v):
                return
            else:
                break
        stack.append(v)
        for lower, upper in combinations(stack, 2):
            assert x[lower] < x[upper]
            if 2 * (x[upper] - x[lower]) <= t.total:
                assert abs(t.w[lower] - t.w[upper]) <= t.apart(lower, upper)

    for v in t.places:
        turn(v)
    while 2 * x[stack[0]] < t.total:
        v = stack.popleft()
        x[v] += t.total
        turn(v)
    return stack, len(comparisons)


def test_only_the_top_and_pruning_and_linear_time():
    for t in CYCLES:
        stack, comparisons = two_scans(t)
        assert sorted(stack) == undominated(t, t.places)
        assert comparisons <= 4 * len(t.places)


def test_partners_and_sweep():
    for t in CYCLES:
        survivors = undominated(t, t.places)
        k, s = len(survivors), survivors * 2
        if k == 1:
            continue
        x, q = [t.clockwise(0, v) + t.total * (a >= k) for a, v in enumerate(s)], 0
        for a in range(k):
            while 2 * (x[q] - x[a]) < t.total:
                q += 1
            tried = [t.across(s[a], v) for v in (s[q - 1], s[q]) if v != s[a]]
            assert max(tried) == max(t.across(s[a], v) for v in survivors if v != s[a])


def test_longest_path_and_one_path():
    for t in TREES:
        for start, f in product(t.graph, repeat=2):
            if t.d[start][f] == max(t.d[start].values()):
                assert max(t.d[f].values()) == t.diameter
        assert all(t.w[k] <= min(t.apart(0, k), t.apart(k, -1)) for k in t.places)


def test_shortcuts_and_poles_are_enough_and_same_diameter():
    for t in TREES:
        for x, y in combinations(t.graph, 2):
            if t.owner[x] == t.owner[y]:
                assert diameter_with(t, x, y) == t.diameter
                continue
            legs = t.depth[x] + t.edge(x, y) + t.depth[y]
            d = t.distance_with(t.spine[t.owner[x]], t.spine[t.owner[y]], legs)
            pairs = combinations(t.places, 2)
            between_tips = max(t.w[a] + d(t.spine[a], t.spine[b]) + t.w[b] for a, b in pairs)
            assert between_tips == max(d(*pair) for pair in combinations(t.graph, 2))
            assert between_tips == diameter_with(t, x, y)


def test_critical_pairs_and_five_trips():
    """`delta` tries all edges between two subtrees, and `functions` only the critical pair."""
    for t, i in ROWS:
        assert all(max(t.functions(i, j).values()) == t.delta(i, j) for j in t.row(i))


def test_drop_a_shortcut_and_row_stack():
    for t, i in ROWS:
        for j, k in permutations(t.row(i), 2):
            assert t.delta(i, j) <= t.delta(i, k) or not covers(t, i, j, k)
        for a, b, c in permutations(t.row(i), 3):
            assert covers(t, i, a, c) or not (covers(t, i, a, b) and covers(t, i, b, c))
        stack = []
        for new in t.row(i):
            while stack and covers(t, i, new, stack[-1]):
                stack.pop()
            if not (stack and covers(t, i, stack[-1], new)):
                stack.append(new)
        assert stack == bottoms(t, i) and min(t.delta(i, j) for j in stack) == best_of(t, i)
        for j, k in combinations(stack, 2):
            assert abs(t.length(i, j) - t.length(i, k)) < t.apart(j, k)


def test_one_move():
    changes = {letter: set() for letter in TREND_OF}
    for t, i in ROWS:
        for j, k in pairwise(bottoms(t, i)):
            for letter, before in t.functions(i, j).items():
                after = t.functions(i, k)[letter]
                changes[letter].add((after > before) - (after < before))
    allowed = {"falling": {-1, 0}, "rising": {0, 1}, "level": {0}}
    assert all(signs - {0} == allowed[TREND_OF[f]] - {0} for f, signs in changes.items())


def test_trends():
    shapes = set()
    for t, i in ROWS:
        deltas = [t.delta(i, j) for j in bottoms(t, i)]
        moves = "".join("=+-"[(b > a) - (b < a)] for a, b in pairwise(deltas))
        assert "-" not in moves.partition("+")[2]
        shapes.add("".join(sorted(set(moves))))
    assert shapes >= {"+-", "-", "+", "="}


def probe(t, i, j):
    """Δ, and every trend that the page's procedure could report."""
    height = {k: t.w[k] for k in range(i, j)} | {i: t.apart(0, i), j: t.apart(j, -1)}
    lap, trips = t.apart(i, j) + t.length(i, j), []
    for a, b in combinations(range(i, j + 1), 2):
        way = min(t.apart(a, b), lap - t.apart(a, b))
        trips.append((height[a] + way + height[b], "falling" if b == j else "rising"))
    trips += [(t.apart(0, k) + t.w[k], "level") for k in t.places[: i + 1]]
    trips += [(t.w[k] + t.apart(k, -1), "falling") for k in t.places[j:]]
    delta = max(trips)[0]
    return delta, {trend for length, trend in trips if length == delta}


def test_probe_and_steering_and_tie_and_level():
    for t, i in ROWS:
        for j in bottoms(t, i):
            delta, trends = probe(t, i, j)
            assert delta == t.delta(i, j) and trends == longest_trends(t, i, j)
            for k in bottoms(t, i):
                if "level" in trends or ("falling" if k < j else "rising") in trends:
                    assert t.delta(i, k) >= delta


def binary_search(t, i, choose):
    """The Δ of each probe. In a tie, `choose` picks one of the trends."""
    window, found = bottoms(t, i), []
    while window:
        middle = len(window) // 2
        delta, trends = probe(t, i, window[middle])
        found.append(delta)
        parts = {"falling": window[middle + 1 :], "rising": window[:middle], "level": []}
        window = parts[choose(trends)]
    return found


def test_binary_search_and_theorem_2():
    for t, choose in product(TREES, [min, max]):
        searches = {i: binary_search(t, i, choose) for i in t.places[:-1]}
        for i, found in searches.items():
            assert min(found) == best_of(t, i)
            assert len(found) <= math.log2(len(bottoms(t, i))) + 1
        least = min(diameter_with(t, *pair) for pair in combinations(t.graph, 2))
        assert min(map(min, searches.values())) == least


def test_two_probes():
    for t, i in ROWS:
        for j, k in pairwise(bottoms(t, i)):
            left, right = t.delta(i, j), t.delta(i, k)
            for pair in product(longest_trends(t, i, j), longest_trends(t, i, k)):
                if pair == ("falling", "falling"):
                    assert right <= left
                elif pair == ("rising", "rising"):
                    assert left <= right
                else:
                    assert min(left, right) == best_of(t, i)
