"""Each choice of each question is a claim, and brute force decides whether it is true."""

from collections import Counter
from itertools import combinations, pairwise, permutations, product

import pytest

from explorer.lessons.lesson import Idea
from explorer.lessons.script import QUESTION, SOLUTION
from explorer.tour import examples
from tests.explorer.lessons.truth import Truth
from tests.explorer.tour.reading import (
    SCRIPTS,
    bottoms,
    diameter_with,
    trends,
    truth_of,
    undominated,
)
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
        "It is too long to shorten any trip": all(
            distance(a, b) == truth.d[a][b] for a, b in pairs
        ),
        "Other towns are then farthest apart": distance(*ends) < diameter_with(truth, *ends),
        "The shortest new road always wins": diameter_with(
            truth, *min(pairs, key=lambda p: truth.edge(*p))
        )
        == best,
    }


def poles():
    truth = Truth(examples.road_map().with_shortcut("Bay", "Glen"))
    apart = [(a, b) for a, b in permutations(truth.graph, 2) if truth.owner[a] != truth.owner[b]]
    return {
        "Every trip into it passes its foot": all(
            truth.d[a][b] == truth.d[a][truth.spine[truth.owner[b]]] + truth.depth[b]
            for a, b in apart
        ),
        "No longest trip ever enters a tree": not any(
            truth.depth[b] for a, b in apart if truth.d[a][b] == truth.diameter
        ),
        "All trees here have the same depth": len(set(truth.w)) == 1,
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
        "A shorter pole never ends the longest trip": not any(
            ends_a_longest_trip(t, v) for t in truths for v in t.places if t.w[v] < max(t.w)
        ),
        "No longest trip can ever end at its top": not any(
            ends_a_longest_trip(t, v) for t, _, v in under
        ),
        "From any third pole, the other is farther": all(
            t.across(x, u) > t.across(x, v) for t, u, v in under for x in set(t.places) - {u, v}
        ),
    }


def skylines(truth):
    """After each pole of the first lap."""
    for last in truth.places:
        some = range(last + 1)
        yield {
            v
            for v in some
            if all(truth.w[u] <= truth.w[v] + truth.clockwise(*sorted((u, v))) for u in some)
        }


def the_stack():
    stacks = list(skylines(truth_of(examples.many_pops)))
    popped = [before - after for before, after in pairwise(stacks)]
    return {
        "Each new pole pops at most one other": max(map(len, popped)) <= 1,
        "Each pole can be popped at most once": max(
            Counter(v for vs in popped for v in vs).values()
        )
        == 1,
        "The stack never holds over two poles": max(map(len, stacks)) <= 2,
    }


def second_scan():
    truth = truth_of(examples.across_the_cut)
    wrong = list(skylines(truth))[-1] - set(undominated(truth, truth.places))
    ways = [(truth.clockwise(a, b), truth.apart(a, b)) for a, b in permutations(truth.places, 2)]
    return {
        "Past halfway, the other way is shorter": all(
            d < way for way, d in ways if 2 * way > truth.total
        ),
        "Only the first pole can survive wrongly": wrong <= {0},
        "The first lap already found all survivors": not wrong,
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
        "Its best partner is one of the two tallest": all(
            t.w[v] >= sorted(t.w)[-2] for v in best.values()
        ),
        "Trips only grow up to the opposite point": all(
            t.across(u, v) <= t.across(u, x) for u, v, x in ahead
        ),
        "Its best partner always lies clockwise": all(
            2 * t.clockwise(*pair) <= t.total for pair in best.items()
        ),
    }


def critical_pairs():
    t = truth_of(examples.four_rivals)
    pairs = list(product(t.trees[1], t.trees[5]))

    def wins(cost):
        return diameter_with(t, *min(pairs, key=lambda pair: cost(*pair))) == t.delta(1, 5)

    return {
        "The one that is itself the shortest": wins(t.edge),
        "The one that joins the two roots": wins(lambda x, y: t.depth[x] + t.depth[y]),
        "The least down + across + up": wins(lambda x, y: t.depth[x] + t.edge(x, y) + t.depth[y]),
    }


def valleys():
    truths = [truth_of(examples.one_shortcut, length) for length in range(1, 15)]

    def is_no_worse(prefers):
        pairs = ((t, j, k) for t in truths for j, k in permutations(t.row(0), 2))
        return all(t.delta(0, j) <= t.delta(0, k) for t, j, k in pairs if prefers(t, j, k))

    return {
        "The other and a walk cost no more": is_no_worse(
            lambda t, j, k: t.length(0, j) + t.apart(j, k) <= t.length(0, k)
        ),
        "A longer shortcut is always worse": is_no_worse(
            lambda t, j, k: t.length(0, j) < t.length(0, k)
        ),
        "The nearer end is always the better": is_no_worse(lambda t, j, k: j < k),
    }


def two_trends():
    t = truth_of(examples.a_row_to_search)
    moves = list(pairwise(bottoms(t)))
    return {
        "The survivors get shorter": all(t.length(0, k) <= t.length(0, j) for j, k in moves),
        "Any shortcuts would do that": all(
            trends(t, k)[0] <= trends(t, j)[0] for j, k in pairwise(t.row(0))
        ),
        "It saves more than it adds": all(
            t.apart(j, k) > t.length(0, k) - t.length(0, j) for j, k in moves
        ),
        "Every trip gets shorter too": all(
            t.trip(0, k, 0, 3) <= t.trip(0, j, 0, 3) for j, k in moves
        ),
    }


def the_search():
    t = truth_of(examples.a_row_to_search)
    falling = [j for j in bottoms(t) if trends(t, j)[0] == t.delta(0, j)]
    better = [(j, k) for j in falling for k in bottoms(t) if t.delta(0, k) < t.delta(0, j)]
    return {
        "Anywhere to its left": any(k < j for j, k in better),
        "Anywhere to its right": all(k > j for j, k in better),
        "Only at the far right": all(k == bottoms(t)[-1] for _, k in better),
    }


def one_path():
    t = truth_of(examples.deep_subtrees)
    a, b, f, p, q, r = map(t.vertices.index, "ABFPQR")
    distance = t.distance_with(p, q, t.edge(p, q))
    return {
        "It still pays down + across + up": distance(r, f) == t.depth[r] + distance(b, f),
        "The trip from A is at least as long": all(
            distance(a, f) >= distance(u, f) for u in t.trees[1]
        ),
        "All starts in there cost the same": len({distance(u, f) for u in t.trees[1]}) == 1,
    }


def five_trips():
    t = truth_of(examples.three_zones)

    def covers(letter):
        return all(t.functions(2, j)[letter] >= t.trip(2, j, 1, 7) for j in (5, 6, 7))

    return {
        label: covers(label[0])
        for label in ("α, from A to Z", "δ, pole to pole", "λ, from the left")
    }


def steering():
    t = truth_of(examples.ties_and_levels)
    tied = [
        (i, j)
        for i in t.places
        for j in bottoms(t, i)
        if [trends(t, j, i)[0], *trends(t, j, i)[1:]] == [t.delta(i, j)] * 2
    ]
    better = [k - j for i, j in tied for k in t.row(i) if t.delta(i, k) < t.delta(i, j)]
    return {
        "Only the right can be better": any(side > 0 for side in better),
        "Both halves must be searched": any(side < 0 for side in better),
        "Neither side can be better": bool(tied) and not better,
    }


def the_cost():
    t = truth_of(examples.a_row_to_search)
    needed = sum(t.owner[a] != t.owner[b] for a, b in combinations(t.graph, 2))
    # Fewer probes save no space: a row's lengths, or else the whole table, are held all the same.
    return {
        "Most lengths are never read": 2 * needed < len(list(combinations(t.graph, 2))),
        "A row is dropped once done": max(len(t.row(i)) for i in t.places) < len(t.graph) < needed,
        "The probes are only log n": needed <= len(t.graph),
    }


CLAIMS = [roads, poles, roofs, the_stack, second_scan, two_partners, critical_pairs, valleys]
CLAIMS += [two_trends, the_search, one_path, five_trips, steering, the_cost]


def choices(idea):
    """What each button says, and whether the moment that it leads to calls it right."""
    moments = SCRIPTS[idea].moments
    return {button.label: moments[button.moment].is_right for button in moments[QUESTION].buttons}


@pytest.mark.parametrize(("idea", "claims"), list(zip(Idea, CLAIMS, strict=True)))
def test_the_one_choice_that_is_called_right_is_the_true_one(idea, claims):
    assert choices(idea) == claims()
    assert sum(choices(idea).values()) == 1


def test_neither_length_nor_position_tells_the_right_choice():
    habits = Counter()
    for idea in Idea:
        labels = list(choices(idea))
        [right] = [label for label in labels if choices(idea)[label]]
        others = [len(label) for label in labels if label != right]
        assert max(map(len, labels)) <= 1.3 * min(map(len, labels)), labels
        habits.update([labels.index(right)])
        habits.update({"longest": len(right) > max(others), "shortest": len(right) < min(others)})
    assert max(habits.values()) <= 6, habits


@pytest.mark.parametrize("idea", Idea)
def test_a_wrong_answer_gets_a_hint_and_the_solution_only_on_request(idea):
    moments = SCRIPTS[idea].moments
    solution = moments[QUESTION, SOLUTION].response
    for button in moments[QUESTION].buttons:
        moment = moments[button.moment]
        assert (
            ("script-hint" in ids_in(moment.response))
            != moment.is_right
            == (moment.response == solution)
        )
        assert ((QUESTION, SOLUTION) in [b.moment for b in moment.buttons]) != moment.is_right
