"""Scenes 11 to 14: each number, side and trend, at every stop, against brute force."""

import re
from itertools import combinations, pairwise

from explorer.drawing.styles import State
from explorer.lessons.lesson import Idea
from explorer.tour import examples
from tests.explorer.lessons.tree_audit import TreeAuditor
from tests.explorer.tour.reading import SCRIPTS, bottoms, diameter_with, moments, seen, truth_of
from tests.explorer.tour.test_questions import skylines

TREND_OF = dict(zip("αγβδλ", ["falling"] * 2 + ["rising"] * 2 + ["level"], strict=True))


def test_one_path():
    truth = truth_of(examples.deep_subtrees)
    a, f, p, q = map(truth.vertices.index, "AFPQ")
    for (page, *name), numbers, sentence, _ in moments(Idea.ONE_PATH):
        if page == "swing":
            place, end = name[0], truth.places[0 if name[1] < 0 else -1]
            assert numbers == [truth.w[place], truth.apart(place, end)] == sorted(numbers)
            assert f"way to {truth.vertices[truth.spine[end]]} " in sentence
            continue
        other = truth.vertices.index(name[0])
        if page == "from":
            distance = truth.distance_with(p, q, truth.edge(p, q))
            assert [numbers[0], numbers[-1]] == [distance(other, f), distance(a, f)]
        elif truth.owner[other] == truth.owner[p]:
            assert numbers == [diameter_with(truth, p, other)] == [truth.diameter]
        else:
            legs = [truth.depth[p], truth.edge(p, other), truth.depth[other]]
            i, j = truth.owner[p], truth.owner[other]
            on_path = max(truth.trip(i, j, *pair) for pair in combinations(truth.places, 2))
            assert numbers == [*legs, sum(legs), diameter_with(truth, p, other), on_path]
            assert numbers[-1] == numbers[-2]


def test_the_five_trips():
    truth = truth_of(examples.three_zones)
    for (letter, j), numbers, sentence, frame in moments(Idea.FIVE_TRIPS):
        found = truth.functions(2, j)
        assert numbers == [found[letter]] and max(found.values()) == truth.delta(2, j)
        assert {row.name: int(row.value) for row in frame.side.rows} == found
        changes = [
            b[letter] - a[letter] for a, b in pairwise(truth.functions(2, k) for k in range(5, 9))
        ]
        assert ("never gets longer" in sentence) == (min(changes) < 0)
        assert ("never gets shorter" in sentence) == (max(changes) > 0)
        reader = seen(Idea.FIVE_TRIPS, (letter, j), truth.instance, TreeAuditor, row=2)
        reader.trip_attains(
            {"falling": 2, "rising": 3, "level": 0}[TREND_OF[letter]], 2, j, found[letter], letter
        )
        assert reader.marked(State.SHADE) == [("zone", 2, j)]


def test_steering_never_rules_out_a_better_shortcut():
    said = set()
    for (page, j), numbers, sentence, _ in moments(Idea.STEERING):
        truth = truth_of(
            examples.ties_and_levels if page in ("A tie", "λ") else examples.a_row_to_search
        )
        i = "ABCDEFGHZ".index(sentence[0])
        row, delta = bottoms(truth, i), truth.delta(i, j)
        reader = seen(Idea.STEERING, (page, j), truth.instance, TreeAuditor, row=i)
        best = min(truth.delta(i, k) for k in truth.row(i))
        [verdict] = re.findall(r"go left|go right|left half|right half|stop", sentence)
        if page == "Two":
            after = row[row.index(j) + 1]
            kept = {"left half": (0, j), "right half": (after, 99), "stop": (j, after)}[verdict]
        else:
            longest = {TREND_OF[f] for f, value in truth.functions(i, j).items() if value == delta}
            claimed = re.findall("falling|rising|Both|λ", sentence)
            assert numbers == [delta]
            assert longest >= {"Both": {"falling", "rising"}, "λ": {"level"}}.get(
                claimed[0], {claimed[0]}
            )
            kept = {"go left": (0, j), "go right": (j, 99), "stop": (j, j)}[verdict]
            for side in re.findall(r"To the (left|right) it is no shorter", sentence):
                assert verdict != f"go {side}"
            said.add(claimed[0])
        assert best in [truth.delta(i, k) for k in row if kept[0] <= k <= kept[1]]
        for _, probe, rightward, _ in (key for key in reader.marked(State.GAUGE)):
            assert all(
                truth.delta(i, k) >= truth.delta(i, probe) for k in row if (k > probe) == rightward
            )
    assert said == {"falling", "rising", "Both", "λ"}


def test_the_counts_are_those_of_the_run():
    stacks, ring = list(skylines(truth_of(examples.many_pops))), truth_of(examples.all_survive)
    tree, probes = truth_of(examples.a_row_to_search), 0
    for name, numbers, sentence, frame in moments(Idea.THE_COST):
        if name == "results":
            continue
        (page, k), counts = name, [int(row.value) for row in frame.side.rows]
        if page == "stack":
            pushes = sum(place in stacks[place] for place in range(k + 1))
            assert counts == [k + 1, pushes, pushes - len(stacks[k])] and numbers == counts[:0:-1]
        elif page == "sweep":
            ahead = next(
                q for q in range(k + 1, k + 7) if 2 * ring.clockwise(k, q % 7) >= ring.total
            )
            assert f"stops at {'ABCDEFG'[ahead % 7]}" in sentence
            assert counts == [k + 1, ahead - 1] and numbers == counts[1:]
        else:
            rows = [
                min(tree.owner[a], tree.owner[b])
                for a, b in combinations(tree.graph, 2)
                if tree.owner[a] != tree.owner[b]
            ]
            probes += numbers[3]
            assert numbers[:3] == [k + 1, rows.count(k), len(tree.row(k))]
            assert 1 <= numbers[3] <= 2 * len(bottoms(tree, k)).bit_length()
            assert counts == [sum(row <= k for row in rows), probes]


def test_earlier_scenes_lead_to_the_later_ones():
    def destinations(idea):
        return {b.leave_for for moment in SCRIPTS[idea].moments.values() for b in moment.buttons}

    assert "tour=11" in destinations(7) and "tour=12" in destinations(9)
    assert {"tour=13", "tour=14"} <= destinations(10)
