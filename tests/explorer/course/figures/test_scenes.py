"""Each number of the course's figures, at every position of every handle, against brute force."""

from functools import cache
from itertools import combinations, pairwise

import networkx as nx
import pytest

from explorer.course.figures import examples
from explorer.course.figures.contents import PICTURES
from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from explorer.lessons.lesson import Idea
from explorer.text import ENGLISH, sentences
from tests.explorer.course.figures.proof_audit import CycleProofAuditor, PathProofAuditor
from tests.explorer.course.figures.reading import (
    answers,
    best_of,
    bottoms,
    diameter_with,
    is_picture,
    is_question,
    longest_across,
    longest_trends,
    script_of,
    skyline,
    trends,
    truth_of,
    undominated,
)


def by_view(default, **views):
    """A moment's name starts with its view."""
    return lambda name: views.get(name[0], default)()


def cycle_of_probe(j):
    """Each tail of the tree is a pole, as tall as the tail is deep."""
    truth, i = truth_of(examples.three_zones), 2
    left = max(truth.w[k] + truth.apart(k, i) for k in truth.places[: i + 1])
    right = max(truth.w[k] + truth.apart(j, k) for k in truth.places[j:])
    heights, lengths = [left, *truth.w[i + 1 : j], right], [*truth.lengths[i:j], truth.length(i, j)]
    return Instance(with_poles(list(map(int, heights)), list(map(int, lengths)), "CDEFGH"))


def always(example):
    return lambda name: example()


PAIRS = {"near": examples.near_pair, "far": examples.far_pair}
# The graph of each figure, from the name of a moment.
EXAMPLES = {
    Idea.THE_PROBLEM: always(examples.road_map),
    Idea.POLES: lambda name: examples.road_map().with_shortcut("Bay", "Glen"),
    Idea.ROOFS: lambda name: examples.one_pole(name if isinstance(name, int) else 2),
    Idea.THE_STACK: always(examples.many_pops),
    Idea.SECOND_SCAN: always(examples.across_the_cut),
    Idea.TWO_PARTNERS: always(examples.all_survive),
    Idea.CRITICAL_PAIRS: always(examples.four_rivals),
    Idea.VALLEYS: examples.one_shortcut,
    Idea.TRENDS: by_view(examples.a_row_that_misleads, survivors=examples.a_row_to_search),
    Idea.THE_SEARCH: always(examples.a_row_to_search),
    Idea.ONE_PATH: always(examples.deep_subtrees),
    Idea.FIVE_TRIPS: always(examples.three_zones),
    Idea.STEERING: by_view(
        examples.a_row_to_search, tie=examples.ties_and_levels, level=examples.ties_and_levels
    ),
    Idea.THE_COST: by_view(
        examples.a_row_to_search, stack=examples.many_pops, sweep=examples.all_survive
    ),
    "stripping": always(examples.two_branching_trees),
    "nested-roofs": examples.three_in_a_line,
    "positions": always(examples.many_pops),
    "only-the-top": lambda name: examples.deep_pole(name[1]),
    "two-scans": lambda name: PAIRS.get(name, lambda: examples.far_pair("ABCDE"))(),
    "two-trips": examples.forked_tree,
    "longest-path": always(examples.deep_subtrees),
    "row-stack": always(examples.a_row_to_search),
    "one-move": lambda name: examples.two_shortcuts(name[1]),
    "probe": cycle_of_probe,
    "tails": always(examples.ties_and_levels),
    "repair-start": always(examples.first_pole_at_the_bottom),
    "repair-end": always(examples.lone_pole_on_the_stack),
    "repair-partners": always(examples.dominated_poles_opposite),
    "repair-both-ways": always(examples.dominated_from_the_right),
    "repair-window": always(examples.two_falling_probes),
    "repair-beta": always(examples.pole_reached_on_foot),
    "repair-alpha": always(examples.too_long_a_shortcut),
    "repair-no-help": always(examples.equal_star),
}
FIGURES = [*Idea, *PICTURES]


@cache
def audited(figure):
    """The ids of all that the figure says, each of which has passed its rule."""
    script, auditors = script_of(figure), {}
    lessons = script.figures()
    for name, moment in script.moments.items():
        if is_question(name):
            continue
        if moment.figure not in auditors:
            instance = EXAMPLES[figure](name)
            kind = PathProofAuditor if nx.is_tree(instance.graph) else CycleProofAuditor
            auditors[moment.figure] = kind(instance, lessons[moment.figure])
        auditor = auditors[moment.figure]
        auditor.name, auditor.step = name, moment.step
        auditor.frame = frame = auditor.lesson.frames[moment.step]
        auditor.look(frame.shot, frame.text or sentences())
    return set().union(*(auditor.heard for auditor in auditors.values()))


@pytest.mark.parametrize("figure", FIGURES)
def test_all_that_a_figure_says_is_true(figure):
    assert audited(figure)


def test_no_rule_is_idle():
    heard = set().union(*map(audited, FIGURES))
    ruled = {*CycleProofAuditor.rules(), *PathProofAuditor.rules()}
    assert (
        ruled & {*ENGLISH.entries("scene"), *ENGLISH.entries("repair"), *ENGLISH.entries("proof")}
        <= heard
    )


@pytest.mark.parametrize("figure", FIGURES)
def test_each_view_exists_and_each_moment_has_something_to_do_or_to_show(figure):
    script = script_of(figure)
    assert set(script.views.values()) <= set(script.moments)
    for name, moment in script.moments.items():
        assert moment.handles or moment.buttons or is_picture(name) or name in script.views.values()
        for stops in (handle.stops for handle in moment.handles):
            if len({stop.x for stop in stops}) == 1:  # the key Up must lead upward
                assert all(low.y > high.y for low, high in pairwise(stops))


@pytest.mark.parametrize(
    "example", [examples.many_pops, examples.across_the_cut, examples.all_survive]
)
def test_the_cycles_have_no_ties(example):
    truth = truth_of(example)
    for a, b in combinations(truth.places, 2):
        assert abs(truth.w[a] - truth.w[b]) != truth.apart(a, b) != truth.total / 2


def view(idea, name):
    return script_of(idea).views[name]


def test_each_view_opens_on_the_case_that_its_page_is_about():
    roads = truth_of(examples.road_map)
    diameters = sorted(diameter_with(roads, *pair) for pair in combinations(roads.graph, 2))
    assert len(diameters) == 55
    assert diameter_with(roads, *view(Idea.THE_PROBLEM, "best")) == diameters[0] < diameters[1]
    alone = truth_of(examples.one_pole, view(Idea.ROOFS, "alone"))
    assert undominated(alone, alone.places) == [1]
    pops, chain = truth_of(examples.many_pops), view(Idea.THE_STACK, "chain")
    assert (skyline(pops, chain), skyline(pops, chain + 1)) == ([0, 1, 2], [3])
    ring = truth_of(examples.all_survive)
    assert undominated(ring, ring.places) == list(ring.places)
    tie = truth_of(examples.one_shortcut, view(Idea.VALLEYS, "tie"))
    assert tie.length(0, 3) == tie.length(0, 2) + tie.apart(2, 3)
    special = truth_of(examples.ties_and_levels)
    assert longest_trends(special, 2, view(Idea.STEERING, "tie")[1]) == {"falling", "rising"}
    assert "level" in longest_trends(special, 4, view(Idea.STEERING, "level")[1])
    row = bottoms(truth_of(examples.a_row_to_search))
    assert len(row) == 5 and view(Idea.THE_SEARCH, "middle") == (row[2],)


def test_the_inside_of_the_forked_tree_wins_only_when_it_is_dragged_up():
    def inside_wins(height):
        truth = truth_of(examples.forked_tree, height)
        return truth.diameter > longest_across(truth)

    script = script_of("two-trips")
    assert not inside_wins(script.start) and inside_wins(max(script.moments))


def test_the_probe_of_the_folded_cycle_is_that_of_the_tree():
    for j in script_of("probe").moments:
        assert truth_of(cycle_of_probe, j).diameter == truth_of(examples.three_zones).delta(2, j)


def trips_shown(figure, name, truth):
    """The ends and the length of the trip in each of two lanes."""
    script = script_of(figure)
    moment = script.moments[name]
    auditor = PathProofAuditor(truth.instance, script.figures()[moment.figure])
    auditor.step = moment.step
    auditor.look(auditor.lesson.frames[moment.step].shot, sentences())
    return [(route[:2], sum(auditor.legs(route))) for route in map(auditor.route, (0, 1))]


def test_each_answer_shows_the_picture_that_its_response_speaks_of():
    roads = truth_of(examples.road_map)
    ends, right, short = (diameter_with(roads, *name) for name in answers(Idea.THE_PROBLEM))
    assert right < ends < roads.diameter == short

    ring = truth_of(examples.all_survive)
    not_tallest, _, backward = answers(Idea.TWO_PARTNERS)
    best = {u: max(set(ring.places) - {u}, key=lambda v: ring.across(u, v)) for u in ring.places}
    assert ring.w[best[not_tallest]] < max(ring.w)
    assert ring.clockwise(backward, best[backward]) > ring.total / 2

    rivals = truth_of(examples.four_rivals)
    shortest, direct, critical = answers(Idea.CRITICAL_PAIRS)
    assert rivals.edge(*shortest) < rivals.edge(*critical) and set(direct) <= set(rivals.spine)
    assert diameter_with(rivals, *critical) == rivals.delta(1, 5)

    dominated, longer, nearer = (truth_of(examples.one_shortcut, k) for k in answers(Idea.VALLEYS))
    assert 3 not in bottoms(dominated) and 2 not in bottoms(nearer)
    assert 3 in bottoms(longer) and longer.length(0, 3) > longer.length(0, 2)

    row = truth_of(examples.a_row_to_search)
    (_, longest), (_, climbing), _, walking_back = answers(Idea.TRENDS)
    before, after = trips_shown(Idea.TRENDS, walking_back, row)
    assert before[0] == after[0] and before[1] < after[1]
    assert longest == max(bottoms(row), key=lambda j: row.length(0, j))
    zigzag = truth_of(examples.a_row_that_misleads)
    assert trends(zigzag, climbing)["falling"] > trends(zigzag, climbing - 1)["falling"]
    (_, rising), (_, falling), _ = answers(Idea.STEERING)
    assert [longest_trends(row, 0, j) for j in (rising, falling)] == [{"rising"}, {"falling"}]
    (left, probe), (_, better), (_, last) = answers(Idea.THE_SEARCH)
    assert row.delta(0, left) > row.delta(0, probe) > row.delta(0, better) == best_of(row, 0)
    assert longest_trends(row, 0, last) == {"rising"}
