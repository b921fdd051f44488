"""Each goal starts unsolved and can be solved, as brute force confirms."""

from itertools import combinations
from random import Random

import pytest

from explorer.course.drills.goals import GOALS
from explorer.page.figures import figure_at
from explorer.text import ENGLISH, Term, say, with_commas
from solver import InputError
from tests.explorer.lessons.truth import Truth
from tests.words.saying import like, messages_in
from tests.words.transcribing import script_json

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
    return bool(script.moments["built"].is_right), script.figures()[0].frames[0].text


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


def plain(value):
    return value.text if isinstance(value, Term) else value


def is_met(name, values, text):
    truth, (told, *more) = Truth(GOALS[name].template.instance(values)), messages_in(text)
    if not truth.instance.takes_shortcuts:
        w, places = truth.w, truth.places
        survivors = [v for v in places if all(w[u] <= w[v] + truth.apart(u, v) for u in places)]
        across = max(truth.across(*pair) for pair in combinations(places, 2))
        first_lap, longest_run = scans(truth)
        dropped = len(first_lap) - len(survivors)
        expected, met = {
            "one-survivor": (say("goal-survivors-left", count=len(survivors)), len(survivors) == 1),
            "second-scan": (say("goal-dropped-late", count=dropped), first_lap != survivors),
            "four-pops": (say("goal-longest-run", count=longest_run), longest_run >= 4),
            "one-tree": (
                say("goal-longest-trips", inside=str(2 * max(w)), across=str(across)),
                truth.diameter > across,
            ),
        }[name]
        assert text == expected
        return met
    deltas = {j: truth.delta(0, j) for j in truth.row(0)}
    best, place = min(deltas.values()), "ABCDEFGHJ".index
    if name == "fooled":
        found = deltas[place(plain(told["unpruned"]))]
        assert int(told["found"]) == found
        assert int(told["least"]) == deltas[place(plain(told["pruned"]))] == best
        assert len(more) == (found > best)
        for blame in more:
            j, falls = place(plain(blame["probe"])[-1]), not blame["rises"]
            longest = {f for f, value in truth.functions(0, j).items() if value == deltas[j]}
            assert longest & set("αγ" if falls else "βδ")
            assert best in [deltas[k] for k in deltas if k != j and (k < j) == falls]
        return found > best
    if best == truth.diameter:
        assert text == say("goal-no-gain", before=str(best))
        return name == "no-help"
    start, end = plain(told["edge"]).split("–")
    assert (int(told["before"]), int(told["after"])) == (truth.diameter, best)
    assert start == "A" and deltas[place(end.upper())] == best
    return name == "off-the-path" and end.islower()


@pytest.mark.parametrize("name", GOALS)
def test_a_goal_starts_unsolved_can_be_solved_and_is_judged_truly(name):
    template, random = GOALS[name].template, Random(name)
    assert [judged(name, values)[0] for values in (template.start, SOLUTIONS[name])] == [
        False,
        True,
    ]
    others = [tuple(random.choice(template.allowed) for _ in template.start) for _ in range(15)]
    for values in template.start, SOLUTIONS[name], *others:
        verdict, text = judged(name, values)
        assert verdict == is_met(name, values, text)


def following_the_hint(name):
    """Each way to do what it says, from the goal's first values."""
    template, hint = GOALS[name].template, GOALS[name].hint
    start, lowest, highest = template.start, template.allowed[0], template.allowed[-1]

    def changed(index, value):
        return (*start[:index], value, *start[index + 1 :])

    if name in ("one-survivor", "one-tree"):
        return [changed(place, highest) for place in range(7)]
    if name == "four-pops":
        return [changed("ABCDEFG".index(hint["pole"]), highest)]
    truth = Truth(template.instance(start))
    if name == "second-scan":
        tall, short = map("ABCDEFG".index, (hint["pole"], hint["first"]))
        covering = (h for h in template.allowed if h - truth.apart(tall, short) > start[short])
        return [changed(tall, height) for height in covering]
    if name == "no-help":
        return [tuple(int(truth.apart(0, j)) + extra for j in truth.row(0)) for extra in (0, 1)]
    very_short = [lowest] if name == "off-the-path" else range(lowest, 7)
    return [changed("BCDEFGHJ".index(hint["end"]), length) for length in very_short]


@pytest.mark.parametrize("name", GOALS)
def test_each_way_to_follow_a_hint_meets_its_goal(name):
    assert following_the_hint(name)
    for values in following_the_hint(name):
        verdict, text = judged(name, values)
        assert verdict and is_met(name, values, text), values


def test_the_second_scan_can_be_played_without_a_server():
    scripts = {name: goal.offline_script() for name, goal in GOALS.items()}
    assert [name for name, script in scripts.items() if script] == ["second-scan"]
    script = scripts["second-scan"]
    figures = script.figures()
    for values, moment in script.moments.items():
        text = figures[moment.figure].frames[moment.step].text
        assert bool(moment.is_right) == is_met("second-scan", values, text)
        for handle in moment.handles:
            place = "ABCDEFG".index(handle.label["pole"])
            assert handle.value is None and values in [stop.moment for stop in handle.stops]
            for stop in handle.stops:
                assert stop.moment == (*values[:place], int(stop.text), *values[place + 1 :])
    first = script.moments[script.start]
    one_drag_away = {stop.moment for handle in first.handles for stop in handle.stops}
    assert not first.is_right and one_drag_away & set(following_the_hint("second-scan"))
    assert len(script_json(script, ENGLISH).encode()) < 300_000


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        (
            {"build": "one-survivor", "values": "1-2"},
            like("goal-bad-values", count=7, least=1, most=15),
        ),
        (
            {"build": "no-help", "values": "1-2-3-4-99"},
            like("goal-bad-values", count=5, least=1, most=18),
        ),
        ({"build": "castle"}, like("address-one-of", name="build", given="'castle'")),
        ({"practice": "stack", "level": "5"}, like("address-one-of", known=with_commas("1234"))),
        ({"practice": "prune", "level": "4"}, like("address-one-of", known=with_commas("123"))),
        ({"practice": "stack", "seed": "x"}, like("address-number", name="seed")),
    ],
)
def test_a_wrong_link_names_its_fault(fields, message):
    with pytest.raises(InputError, match=message):
        figure_at(fields, wait=None)
