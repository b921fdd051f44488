"""Each number of the tour, at every position of every handle, against brute force."""

import math
import re
from itertools import combinations, pairwise, product

import pytest

from explorer.drawing.styles import State
from explorer.exports.html import tour_page
from explorer.lessons.lesson import Idea
from explorer.lessons.script import QUESTION
from explorer.tour import examples
from tests.explorer.lessons.tree_audit import TreeAuditor
from tests.explorer.lessons.truth import Truth
from tests.explorer.lessons.unicycle_audit import UnicycleAuditor
from tests.explorer.tour.reading import (
    SCRIPTS,
    answers,
    bottoms,
    diameter_with,
    is_picture,
    legs,
    moments,
    seen,
    trends,
    truth_of,
    undominated,
)


@pytest.mark.parametrize("idea", Idea)
def test_a_scene_has_few_words_something_to_do_and_one_right_answer(idea):
    script = SCRIPTS[idea]
    figures = script.figures()
    for name, moment in script.moments.items():
        said = figures[moment.figure].frames[moment.step].sentence
        texts = [script.title, moment.lead, said if moment.response is None else moment.response]
        words = " ".join(map(str, [*texts, *(b.label for b in moment.buttons)])).split()
        assert len([word for word in words if re.search(r"\w", word)]) <= 70, texts
        assert moment.handles or moment.buttons or is_picture(name)
        for stops in (handle.stops for handle in moment.handles):
            if len({stop.x for stop in stops}) == 1:  # the key Up must lead upward
                assert [stop.y for stop in stops] == sorted(
                    (stop.y for stop in stops), reverse=True
                )
    wrong = [
        name for k, name in enumerate(answers(idea)) if not script.moments[QUESTION, k].is_right
    ]
    assert len(set(wrong)) == len(answers(idea)) - 1 >= 2


def test_the_offline_file_is_small_and_asks_for_nothing():
    page = tour_page()
    assert len(page.encode()) <= 2_000_000
    assert not re.search(r"(src|href)=\"(?!data:)|@import|url\(", page)


@pytest.mark.parametrize(
    "example", [examples.many_pops, examples.across_the_cut, examples.all_survive]
)
def test_the_cycles_have_no_ties(example):
    truth = truth_of(example)
    for a, b in combinations(truth.places, 2):
        assert abs(truth.w[a] - truth.w[b]) != truth.apart(a, b) != truth.total / 2


def test_which_road():
    truth, idea = truth_of(examples.road_map), Idea.THE_PROBLEM
    diameters = {pair: diameter_with(truth, *pair) for pair in combinations(truth.graph, 2)}
    best, second = sorted(diameters.values())[:2]
    assert best < second and f"{len(diameters)} pairs" in SCRIPTS[idea].lead
    script = SCRIPTS[idea]
    lesson = script.figures()[0]
    reader = TreeAuditor(truth.instance, lesson)
    reader.hear, reader.sum_is_of_a_route = lambda text: None, lambda text, lane: None
    for (x, y), numbers, sentence, frame in moments(idea):
        expected = diameters[min(x, y), max(x, y)]
        assert numbers == [expected, truth.diameter]
        assert ("no road does better" in sentence) == (expected == best)
        first, last = map(
            truth.vertices.index, re.search(r"from (\w+) to (\w+)", sentence).groups()
        )
        reader.step = script.moments[x, y].step
        reader.look(frame.shot, "")
        reader.way_is(expected, [first], [last])
    ends, right, short = (diameters[tuple(sorted(name))] for name in answers(idea))
    assert right == best < ends < truth.diameter == short


def test_poles():
    truth = Truth(examples.road_map().with_shortcut("Bay", "Glen"))
    for name, numbers, _, _ in moments(Idea.POLES):
        reader = seen(Idea.POLES, name, truth.instance, UnicycleAuditor)
        if name == "folded":
            assert sorted(numbers) == sorted(legs(truth, *reader.route(0)[:2]))
        else:
            assert numbers == [truth.w[name]]
    _, tall, short = answers(Idea.POLES)
    assert truth.w[tall] > truth.w[short] > 0


def test_roofs():
    kinds = {}
    for height, numbers, sentence, _ in moments(Idea.ROOFS):
        truth = truth_of(examples.one_pole, height)
        survivors = undominated(truth, truth.places)
        reader = seen(Idea.ROOFS, height, truth.instance, UnicycleAuditor)
        assert sorted(key[1] for key in reader.marked(State.RIM)) == survivors
        if survivors == [1]:
            partner = max(truth.places, key=lambda v: truth.across(1, v) * (v != 1))
            assert numbers == legs(truth, 1, partner) and numbers[-1] == truth.diameter
            kinds[height] = "alone"
        else:
            assert numbers == legs(truth, 4, 1) + legs(truth, 4, 0)
            lead = truth.across(4, 1) - truth.across(4, 0)
            kinds[height] = "can go" if lead < 0 else "a tie" if lead == 0 else "must stay"
            assert (1 in survivors) == (lead >= 0)
        assert kinds[height] in sentence
    assert [kinds[height] for height in answers(Idea.ROOFS)] == ["must stay", "alone", "can go"]
    assert "a tie" in kinds.values()


def stack_of(frame):
    return ["ABCDEFGHZ".index(row.name) for row in frame.side.rows]


def test_the_stack_is_the_skyline_so_far():
    truth, before = truth_of(examples.many_pops), []
    for place, numbers, sentence, frame in moments(Idea.THE_STACK):
        seen(Idea.THE_STACK, place, truth.instance, UnicycleAuditor)
        so_far = range(place + 1)
        expected = [
            v for v in so_far
            if all(truth.w[u] <= truth.w[v] + truth.clockwise(min(u, v), max(u, v)) for u in so_far)
        ]  # fmt: skip
        assert stack_of(frame) == expected
        assert numbers == [place + 1, place + 1 - len(expected)]
        popped = re.findall("[A-H]", sentence.partition(" pops ")[2].partition("pushed")[0])
        assert sorted(map("ABCDEFGH".index, popped)) == sorted(set(before) - set(expected))
        assert ("discarded" in sentence) == (place not in expected)
        before = expected
    frames = {name: frame for name, _, _, frame in moments(Idea.THE_STACK)}
    chain, _, full = answers(Idea.THE_STACK)
    assert stack_of(frames[chain]) == [chain] and stack_of(frames[full]) == [0, 1, 2]


def test_the_second_scan():
    truth = truth_of(examples.across_the_cut)
    survivors = undominated(truth, truth.places)
    for name, numbers, sentence, frame in moments(Idea.SECOND_SCAN):
        seen(Idea.SECOND_SCAN, name, truth.instance, UnicycleAuditor)
        done = {"off": -1, "on": math.inf}.get(name, name)
        assert sorted(stack_of(frame)) == [v for v in truth.places if v in survivors or v > done]
        assert numbers == [truth.total / 2] * (name == "on")
        assert ("discarded" in sentence) == (name in (0, 1))
    assert survivors == [2, 3, 4, 5]


def test_the_best_partner_is_beside_the_opposite_point():
    truth, best = truth_of(examples.all_survive), {}
    assert undominated(truth, truth.places) == list(truth.places)
    for u, numbers, _, frame in moments(Idea.TWO_PARTNERS):
        seen(Idea.TWO_PARTNERS, u, truth.instance, UnicycleAuditor)
        others = [(u + k) % 7 for k in range(1, 7)]
        trips = [truth.across(u, v) for v in others]
        assert [int(row.value) for row in frame.side.rows] == trips
        near = sum(truth.clockwise(u, v) < truth.total / 2 for v in others)
        assert trips[:near] == sorted(trips[:near]) and trips[near:] == sorted(trips[near:])[::-1]
        second, best[u] = sorted(others[near - 1 : near + 1], key=lambda v: truth.across(u, v))
        assert numbers == legs(truth, u, best[u]) + legs(truth, u, second)
        assert [row.look == "longest" for row in frame.side.rows] == [
            t == max(trips) for t in trips
        ]
    not_tallest, _, backward = answers(Idea.TWO_PARTNERS)
    assert truth.w[best[not_tallest]] < max(truth.w)
    assert truth.clockwise(backward, best[backward]) > truth.total / 2


def test_critical_pairs():
    truth, costs = truth_of(examples.four_rivals), {}
    for (x, y), numbers, sentence, _ in moments(Idea.CRITICAL_PAIRS):
        way = [truth.depth[x], truth.edge(x, y), truth.depth[y]]
        assert numbers == [*way, sum(way), diameter_with(truth, x, y)]
        assert ("critical pair" in sentence) == (sum(way) == truth.length(1, 5))
        costs[x, y] = sum(way), diameter_with(truth, x, y)
    for (cheap, small), (dear, large) in pairwise(sorted(costs.values())):
        assert cheap < dear and small < large
    shortest, direct, critical = answers(Idea.CRITICAL_PAIRS)
    assert shortest == min(costs, key=lambda pair: truth.edge(*pair))
    assert set(direct) <= set(truth.spine) and critical == min(costs, key=costs.get)


def test_valleys():
    for length, numbers, sentence, frame in moments(Idea.VALLEYS):
        truth = truth_of(examples.one_shortcut, length)
        seen(Idea.VALLEYS, length, truth.instance, TreeAuditor)
        other, walk = truth.length(0, 2), truth.apart(2, 3)
        assert numbers == [truth.length(0, 3), other, walk, other + walk]
        assert stack_of(frame) == bottoms(truth)
        assert ("can go" in sentence) == (3 not in bottoms(truth)) == (length >= other + walk)
        held = re.findall(r"\b[A-F]\b", sentence.partition("holds")[2])
        assert list(map("ABCDEF".index, held)) == sorted(set(truth.row(0)) - {3, *bottoms(truth)})
    dominated, longer, nearer = (truth_of(examples.one_shortcut, k) for k in answers(Idea.VALLEYS))
    assert 3 not in bottoms(dominated) and 2 not in bottoms(nearer)
    assert 3 in bottoms(longer) and longer.length(0, 3) > longer.length(0, 2)


def test_trends_hold_with_pruning_and_mislead_without():
    truth = truth_of(examples.a_row_to_search)
    best = min(truth.delta(0, j) for j in truth.row(0))
    for (pruned, j), numbers, sentence, _ in moments(Idea.TRENDS):
        reader = seen(Idea.TRENDS, (pruned, j), truth.instance, TreeAuditor)
        assert j in bottoms(truth) or not pruned
        traced = [k for k in (bottoms(truth) if pruned else truth.row(0)) if k <= j]
        reader.curve_follows("falling", [trends(truth, k)[0] for k in traced])
        reader.curve_follows("rising", [value for k in traced for value in trends(truth, k)[1:]])
        if "zigzag" in sentence:
            ended, missed = map("ABCDEFGHZ".index, re.findall(r"\b([A-HZ]), with", sentence))
            assert numbers == [truth.delta(0, ended), truth.delta(0, missed)]
            assert numbers[0] > numbers[1] == best
            probe, way = re.search(r"From (\w), a search heads (\w+)", sentence).groups()
            assert ("ABCDEFGHZ".index(probe) > missed) == (way == "right")
        else:
            assert numbers == [*trends(truth, j), truth.delta(0, j)]
    (_, longest), (_, climbing), rising, level = answers(Idea.TRENDS)
    reader = seen(Idea.TRENDS, rising, truth.instance, TreeAuditor)
    assert sum(reader.legs(reader.route(0))) < sum(reader.legs(reader.route(1)))
    assert not seen(Idea.TRENDS, level, truth.instance, TreeAuditor).route(0).shortcut
    assert longest == max(bottoms(truth), key=lambda j: truth.length(0, j))
    assert trends(truth, climbing)[0] > trends(truth, climbing - 1)[0]


def test_any_way_of_probing_ends_at_the_best_and_the_rows_are_counted():
    truth, finished, probes = truth_of(examples.a_row_to_search), [], 0
    bests = [min(truth.delta(i, j) for j in truth.row(i)) for i in truth.places[:-1]]
    for name, numbers, sentence, _ in moments(Idea.THE_SEARCH):
        seen(Idea.THE_SEARCH, name, truth.instance, TreeAuditor)
        if not name:
            assert numbers == [len(bottoms(truth))]
        elif name[0] == "row":
            best, count, pairs = numbers
            assert (best, pairs) == (min(bests[: name[1] + 1]), math.comb(len(truth.graph), 2))
            assert 1 <= count - probes <= len(truth.row(name[1]))
            probes = count
        elif sentence.startswith("Done"):
            assert numbers == [len(name), bests[0]]
            finished.append(len(name))
        else:
            falling, *rising = trends(truth, name[-1])
            assert numbers == [truth.delta(0, name[-1])]
            assert (
                ("to Z" in sentence)
                == ("go right" in sentence)
                == (falling > max(rising, default=0))
            )
    claims = re.findall(r"(goes to Z|inside the cycle), nothing to the (\w+)", SCRIPTS[10].lead)
    for (kind, side), j in product(claims, bottoms(truth)):
        if (trends(truth, j)[0] == truth.delta(0, j)) == (kind == "goes to Z"):
            others = [k for k in bottoms(truth) if (k < j) == (side == "left")]
            assert all(truth.delta(0, k) >= truth.delta(0, j) for k in others)
    assert len(claims) == 2
    assert min(finished) == 2 and max(finished) == len(bottoms(truth))
