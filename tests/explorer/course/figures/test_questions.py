"""Each choice of each question is a claim, and brute force decides whether it is true."""

from collections import Counter
from itertools import combinations, pairwise, permutations, product
from random import Random

import pytest

from explorer.course.figures import examples
from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from explorer.lessons.lesson import Idea
from explorer.lessons.script import QUESTION, SOLUTION
from solver.lengths import ShortcutRule
from tests.explorer.course.figures.reading import (
    bottoms,
    diameter_with,
    longest_trends,
    script_of,
    skyline,
    trends,
    truth_of,
    undominated,
)
from tests.explorer.lessons.truth import Truth
from tests.words.saying import ids_in


def roads():
    truth = truth_of(examples.road_map)
    ends, pairs = (
        tuple(map(truth.vertices.index, ("Ash", "Glen"))),
        list(combinations(truth.graph, 2)),
    )
    distance, best = (
        truth.distance_with(*ends, truth.edge(*ends)),
        min(diameter_with(truth, *p) for p in pairs),
    )
    return {
        "ask-road-useless": all(distance(a, b) == truth.d[a][b] for a, b in pairs),
        "ask-road-others": distance(*ends) < diameter_with(truth, *ends),
        "ask-road-shortest": diameter_with(truth, *min(pairs, key=lambda p: truth.edge(*p)))
        == best,
    }


def poles():
    truth = Truth(examples.road_map().with_shortcut("Bay", "Glen"))
    apart = [(a, b) for a, b in permutations(truth.graph, 2) if truth.owner[a] != truth.owner[b]]
    return {
        "ask-poles-root": all(
            truth.d[a][b] == truth.d[a][truth.spine[truth.owner[b]]] + truth.depth[b]
            for a, b in apart
        ),
        "ask-poles-never": not any(
            truth.depth[b] for a, b in apart if truth.d[a][b] == truth.diameter
        ),
        "ask-poles-same": len(set(truth.w)) == 1,
    }


def roofs():
    truths = [truth_of(examples.one_pole, height) for height in range(1, 15)]
    under = [
        (t, u, v)
        for t in truths
        for u, v in permutations(t.places, 2)
        if t.w[u] > t.w[v] + t.apart(u, v)
    ]

    def ends_a_longest_trip(t, v):
        return any(t.across(x, v) == t.diameter for x in t.places if x != v)

    return {
        "ask-roofs-shorter": not any(
            ends_a_longest_trip(t, v) for t in truths for v in t.places if t.w[v] < max(t.w)
        ),
        "ask-roofs-never": not any(ends_a_longest_trip(t, v) for t, _, v in under),
        "ask-roofs-third": all(
            t.across(x, u) > t.across(x, v) for t, u, v in under for x in set(t.places) - {u, v}
        ),
    }


def skylines(truth):
    """After each pole of the first lap."""
    return [set(skyline(truth, last)) for last in truth.places]


def the_stack():
    stacks = skylines(truth_of(examples.many_pops))
    popped = [before - after for before, after in pairwise(stacks)]
    return {
        "ask-stack-one-pop": max(map(len, popped)) <= 1,
        "ask-stack-once": max(Counter(v for vs in popped for v in vs).values()) == 1,
        "ask-stack-small": max(map(len, stacks)) <= 2,
    }


def second_scan():
    truth = truth_of(examples.across_the_cut)
    wrong = skylines(truth)[-1] - set(undominated(truth, truth.places))
    ways = [(truth.clockwise(a, b), truth.apart(a, b)) for a, b in permutations(truth.places, 2)]
    return {
        "ask-half-other-way": all(d < way for way, d in ways if 2 * way > truth.total),
        "ask-half-first-pole": wrong <= {0},
        "ask-half-needless": not wrong,
    }


def two_partners():
    t = truth_of(examples.all_survive)
    best = {u: max(set(t.places) - {u}, key=lambda v: t.across(u, v)) for u in t.places}
    ahead = [
        (u, v, x)
        for u, v, x in permutations(t.places, 3)
        if t.clockwise(u, v) < t.clockwise(u, x) <= t.total / 2
    ]
    return {
        "ask-partners-tallest": all(t.w[v] >= sorted(t.w)[-2] for v in best.values()),
        "ask-partners-grow": all(t.across(u, v) <= t.across(u, x) for u, v, x in ahead),
        "ask-partners-clockwise": all(2 * t.clockwise(*pair) <= t.total for pair in best.items()),
    }


def critical_pairs():
    t = truth_of(examples.four_rivals)
    pairs = list(product(t.trees[1], t.trees[5]))

    def wins(cost):
        return diameter_with(t, *min(pairs, key=lambda pair: cost(*pair))) == t.delta(1, 5)

    return {
        "ask-edge-shortest": wins(t.edge),
        "ask-edge-roots": wins(lambda x, y: t.depth[x] + t.depth[y]),
        "ask-edge-sum": wins(lambda x, y: t.depth[x] + t.edge(x, y) + t.depth[y]),
    }


def valleys():
    truths = [truth_of(examples.one_shortcut, length) for length in range(1, 15)]

    def is_no_worse(prefers):
        pairs = ((t, j, k) for t in truths for j, k in permutations(t.row(0), 2))
        return all(t.delta(0, j) <= t.delta(0, k) for t, j, k in pairs if prefers(t, j, k))

    return {
        "ask-valley-walk": is_no_worse(
            lambda t, j, k: t.length(0, j) + t.apart(j, k) <= t.length(0, k)
        ),
        "ask-valley-longer": is_no_worse(lambda t, j, k: t.length(0, j) < t.length(0, k)),
        "ask-valley-nearer": is_no_worse(lambda t, j, k: j < k),
    }


def two_trends():
    t = truth_of(examples.a_row_to_search)
    moves = list(pairwise(bottoms(t)))
    return {
        "ask-falling-shorter": all(t.length(0, k) <= t.length(0, j) for j, k in moves),
        "ask-falling-any": all(
            trends(t, k)["falling"] <= trends(t, j)["falling"] for j, k in pairwise(t.row(0))
        ),
        "ask-falling-saves": all(t.apart(j, k) > t.length(0, k) - t.length(0, j) for j, k in moves),
        "ask-falling-all": all(t.trip(0, k, 0, 3) <= t.trip(0, j, 0, 3) for j, k in moves),
    }


def the_search():
    t = truth_of(examples.a_row_to_search)
    falling = [j for j in bottoms(t) if "falling" in longest_trends(t, 0, j)]
    better = [(j, k) for j in falling for k in bottoms(t) if t.delta(0, k) < t.delta(0, j)]
    return {
        "ask-side-left": any(k < j for j, k in better),
        "ask-side-right": all(k > j for j, k in better),
        "ask-side-last": all(k == bottoms(t)[-1] for _, k in better),
    }


def one_path():
    t = truth_of(examples.deep_subtrees)
    a, b, f, p, q, r = map(t.vertices.index, "ABFPQR")
    distance = t.distance_with(p, q, t.edge(p, q))
    return {
        "ask-inside-pays": distance(r, f) == t.depth[r] + distance(b, f),
        "ask-inside-end": all(distance(a, f) >= distance(u, f) for u in t.trees[1]),
        "ask-inside-same": len({distance(u, f) for u in t.trees[1]}) == 1,
    }


def five_trips():
    """The question is about all lengths and heights, so these are drawn at random."""
    random, holds = Random(12), dict.fromkeys("αδλ", True)
    for _ in range(30):
        lengths = [random.randint(1, 9) for _ in range(8)]
        heights = [random.randint(0, min(sum(lengths[:k]), sum(lengths[k:]))) for k in range(9)]
        heights = [max(0, height - 1) for height in heights]  # so that the path is the longest
        t = Truth(Instance(with_poles(heights, lengths), ShortcutRule("constant", 4)))
        for letter in holds:
            holds[letter] &= t.functions(2, 6)[letter] >= t.trip(2, 6, 1, 7)
    return dict(
        zip(("ask-kind-alpha", "ask-kind-delta", "ask-kind-lambda"), holds.values(), strict=True)
    )


def steering():
    t = truth_of(examples.ties_and_levels)
    probes = ((i, j) for i in t.places for j in bottoms(t, i))
    tied = [(i, j) for i, j in probes if longest_trends(t, i, j) == {"falling", "rising"}]
    better = [k - j for i, j in tied for k in t.row(i) if t.delta(i, k) < t.delta(i, j)]
    return {
        "ask-tie-right": any(side > 0 for side in better),
        "ask-tie-left": any(side < 0 for side in better),
        "ask-tie-none": bool(tied) and not better,
    }


def the_cost():
    t = truth_of(examples.a_row_to_search)
    needed = sum(t.owner[a] != t.owner[b] for a, b in combinations(t.graph, 2))
    return {
        "ask-space-unread": 2 * needed < len(list(combinations(t.graph, 2))),
        "ask-space-one-row": max(len(t.row(i)) for i in t.places) < len(t.graph) < needed,
        "ask-space-fits": needed <= len(t.graph),
    }


CLAIMS = [roads, poles, roofs, the_stack, second_scan, two_partners, critical_pairs, valleys]
CLAIMS += [two_trends, the_search, one_path, five_trips, steering, the_cost]


def choices(idea):
    """The id of each choice, and whether the moment that it leads to calls it right."""
    moments = script_of(idea).moments
    return {
        button.label.id: moments[button.moment].is_right for button in moments[QUESTION].buttons
    }


@pytest.mark.parametrize(("idea", "claims"), list(zip(Idea, CLAIMS, strict=True)))
def test_the_one_choice_that_is_called_right_is_the_true_one(idea, claims):
    assert choices(idea) == claims()
    assert sum(choices(idea).values()) == 1


def test_its_position_does_not_tell_the_right_choice():
    positions = Counter(list(choices(idea).values()).index(True) for idea in Idea)
    assert max(positions.values()) <= 6


@pytest.mark.parametrize("idea", Idea)
def test_a_wrong_answer_gets_a_hint_and_the_solution_only_on_request(idea):
    moments = script_of(idea).moments
    solution = moments[QUESTION, SOLUTION].response
    for button in moments[QUESTION].buttons:
        moment = moments[button.moment]
        assert (
            ("script-hint" in ids_in(moment.response))
            != moment.is_right
            == (moment.response == solution)
        )
        assert ((QUESTION, SOLUTION) in [b.moment for b in moment.buttons]) != moment.is_right
