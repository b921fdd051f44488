"""Each goal starts unsolved and can be solved, as brute force confirms."""

import re
from itertools import combinations
from random import Random

import pytest

from explorer.page.address import read_practice
from explorer.practice.goals import GOALS
from solver import InputError
from tests.explorer.lessons.truth import Truth

SOLUTIONS = {
    "one-survivor": (3, 2, 3, 15, 3, 2, 3),
    "four-pops": (3, 2, 3, 2, 15, 2, 3),
    "second-scan": (3, 2, 3, 2, 3, 2, 8),
    "one-tree": (15, 2, 3, 2, 3, 2, 3),
    "off-the-path": (9, 9, 9, 1, 9, 9),
    "no-help": (3, 7, 10, 14, 17),
    "fooled": (5, 2, 13, 24, 14, 9, 24, 18),
}


def judged(name, values):
    script = GOALS[name].script(values)
    return bool(script.moments["built"].is_right), script.figures()[0].frames[0].sentence


def scans(truth):
    """The stack after the first lap, and the longest run of pops in either scan."""
    stack, runs = [], []

    def take_turn(v):
        def covers(a, b):
            way = truth.clockwise(stack[-1], v)
            return way <= truth.total / 2 and truth.w[a] > truth.w[b] + way

        before = len(stack)
        while stack and covers(v, stack[-1]):
            stack.pop()
        runs.append(before - len(stack))
        if not stack or not covers(stack[-1], v):
            stack.append(v)

    for v in truth.places:
        take_turn(v)
    first_lap = list(stack)
    for v in first_lap:
        if stack[0] == v and 2 * truth.clockwise(0, v) < truth.total:
            take_turn(stack.pop(0))
    return first_lap, max(runs)


def is_met(name, values, sentence):
    truth, numbers = (
        Truth(GOALS[name].template.instance(values)),
        list(map(int, re.findall(r"\d+", sentence))),
    )
    if not truth.instance.takes_shortcuts:
        w, places = truth.w, truth.places
        survivors = [v for v in places if all(w[u] <= w[v] + truth.apart(u, v) for u in places)]
        across = max(truth.across(*pair) for pair in combinations(places, 2))
        expected, met = {
            "one-survivor": ([len(survivors)], len(survivors) == 1),
            "second-scan": (
                [len(scans(truth)[0]) - len(survivors)],
                scans(truth)[0] != survivors,
            ),
            "four-pops": ([scans(truth)[1]], scans(truth)[1] >= 4),
            "one-tree": ([2 * max(w), across], truth.diameter > across),
        }[name]
        assert numbers == expected
        return met
    deltas = {j: truth.delta(0, j) for j in truth.row(0)}
    best = min(deltas.values())
    if name == "fooled":
        assert numbers[1] == best and numbers[0] in deltas.values()
        blamed = re.search(
            r"probe A–(\w) misleads: .* goes (to|into) .* its (left|right)", sentence
        )
        assert bool(blamed) == (numbers[0] > best)
        if blamed:
            j, falls = "ABCDEFGHJ".index(blamed[1]), blamed[2] == "to"
            longest = {f for f, value in truth.functions(0, j).items() if value == deltas[j]}
            assert longest & set("αγ" if falls else "βδ") and falls == (blamed[3] == "left")
            assert best in [deltas[k] for k in deltas if k != j and (k < j) == falls]
        return numbers[0] > best
    assert numbers == ([truth.diameter, best] if best < truth.diameter else [truth.diameter])
    if name == "no-help":
        return best == truth.diameter
    end = re.search(r"A–(\w)", sentence)
    assert not end or deltas["ABCDEFG".index(end[1].upper())] == best
    return bool(end) and end[1].islower()


@pytest.mark.parametrize("name", GOALS)
def test_a_goal_starts_unsolved_can_be_solved_and_is_judged_truly(name):
    template, random = GOALS[name].template, Random(name)
    assert [judged(name, values)[0] for values in (template.start, SOLUTIONS[name])] == [
        False,
        True,
    ]
    others = [tuple(random.choice(template.allowed) for _ in template.start) for _ in range(15)]
    for values in template.start, SOLUTIONS[name], *others:
        verdict, sentence = judged(name, values)
        assert verdict == is_met(name, values, sentence)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"build": "one-survivor", "values": "1-2"}, "7 numbers from 1 to 15"),
        ({"build": "no-help", "values": "1-2-3-4-99"}, "5 numbers from 1 to 18"),
        ({"build": "castle"}, "'build' must be one of one-survivor"),
        ({"practice": "stack", "level": "5"}, "'level' must be one of 1, 2, 3, 4"),
        ({"practice": "prune", "level": "4"}, "'level' must be one of 1, 2, 3, not"),
        ({"practice": "stack", "seed": "x"}, "whole number"),
    ],
)
def test_a_wrong_link_names_its_fault(fields, message):
    with pytest.raises(InputError, match=message):
        read_practice(fields)
