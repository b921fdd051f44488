"""The figures carry the arguments: a reader's step is judged truly, and lengths are to scale."""

import math

import pytest

from explorer.course.figures import examples
from explorer.drawing.styles import State
from explorer.lessons.lesson import Idea
from explorer.lessons.script import QUESTION
from tests.explorer.course.figures.reading import (
    answers,
    bottoms,
    dominates,
    longest_trends,
    script_of,
    truth_of,
)


def judged(figure, view):
    """For each stop of the view's handle, whether the proof may go on from there."""
    script = script_of(figure)
    first = script.moments[script.views[view]]
    assert first.model and script.moments[first.model].is_right
    moments = {stop.moment[1]: script.moments[stop.moment] for stop in first.handles[0].stops}
    assert all((moment.model is None) == bool(moment.is_right) for moment in moments.values())
    return {stop: moment.model is None for stop, moment in moments.items()}


@pytest.mark.parametrize(("view", "winner", "loser"), [("lower", 3, 1), ("raise", 1, 3)])
def test_a_deep_pole_matters_only_in_a_stack_that_is_not_clean(view, winner, loser):
    for height, is_right in judged("only-the-top", view).items():
        t = truth_of(examples.deep_pole, height)
        assert is_right == dominates(t, winner, loser)
        assert not is_right or dominates(t, 1, 2) or dominates(t, 2, 1)
        assert not dominates(t, 2, 3) and not dominates(t, 3, 2)
        assert 2 * t.clockwise(1, 3) <= t.total


def test_a_far_pair_meets_only_when_its_left_pole_has_moved():
    t, moments = truth_of(examples.far_pair), script_of("two-scans").moments
    a, b = t.clockwise(0, 1), t.clockwise(0, 4)
    gaps = b - a, (b + t.total) - (a + t.total), (a + t.total) - b
    called_right = [moments[button.moment].is_right for button in moments[QUESTION].buttons]
    assert called_right == [2 * gap <= t.total for gap in gaps]
    assert answers("two-scans") == ["far", "halves", "moved"]


def test_only_the_end_of_the_path_can_replace_a_start_in_the_subtree():
    t = truth_of(examples.deep_subtrees)
    b, e, f, p, q, r = map(t.vertices.index, "BEFPQR")
    edge, shortcut = t.distance_with(p, q, t.edge(p, q)), t.distance_with(b, e, t.length(1, 4))
    for start, is_right in judged(Idea.ONE_PATH, "from").items():
        u = t.vertices.index(start)
        assert is_right == (edge(u, f) == shortcut(u, f) >= shortcut(r, f))


@pytest.mark.parametrize(
    ("view", "end", "sign", "dropped"), [("raise", 7, -1, 6), ("lower", 4, 1, 5)]
)
def test_a_trend_ends_just_when_pruning_drops_a_shortcut(view, end, sign, dropped):
    for length, is_right in judged("one-move", view).items():
        t = truth_of(examples.two_shortcuts, length)
        has_ended = sign * (t.trip(2, 6, 0, end) - t.trip(2, 5, 0, end)) <= 0
        assert is_right == has_ended == (dropped not in bottoms(t, 2))


def shown(figure, name):
    """The visible outlines, dots and labels of a moment, each with its key and state."""
    script = script_of(figure)
    moment = script.moments[name]
    lesson = script.figures()[moment.figure]
    shot, keys = lesson.frames[moment.step].shot, lesson.scene.keys()
    states, parts = lesson.states(moment.step, shot), [lesson.scene.parts[k] for k in shot.parts]
    items = [(p, item) for p in parts for item in (*p.outlines, *p.dots, *p.labels)]
    return [(keys[i.mark], states[i.mark], i, p.panel) for p, i in items if states[i.mark]]


@pytest.mark.parametrize(
    ("figure", "example"),
    [
        (Idea.ONE_PATH, examples.deep_subtrees),
        ("longest-path", examples.deep_subtrees),
        (Idea.CRITICAL_PAIRS, examples.four_rivals),
    ],
)
def test_edges_and_poles_have_one_scale_also_while_a_pole_swings(figure, example):
    t = truth_of(example)
    true_length = {
        "spine": lambda k: t.lengths[k],
        "branch": lambda low: t.d[low][t.parent(low)],
        "pole": lambda k: t.w[k],
        "laid": lambda k: t.w[k],
    }
    scales = []
    for name in script_of(figure).moments:
        for key, _, item, panel in shown(figure, name):
            if key[0] in true_length:
                assert panel.keeps_shape
                scales.append(math.dist(*item.path.vertices) / true_length[key[0]](key[1]))
    assert scales and scales == pytest.approx([1000 / t.total] * len(scales))


@pytest.mark.parametrize(("figure", "name"), [(Idea.SECOND_SCAN, "on"), ("two-scans", "second")])
def test_each_copy_of_a_dropped_pole_stands_under_a_roof(figure, name):
    items = shown(figure, name)
    roofs = [item.path for _, state, item, _ in items if state == State.ROOF]
    tips = [(item.x, item.y) for _, state, item, _ in items if state == State.HOLLOW_POINT]
    assert len(tips) == 4
    # A copy of the first pole lies on the picture's edge.
    assert all(any(roof.contains_point((x + 1, y)) for roof in roofs) for x, y in tips)


def test_a_figure_opens_without_the_answer_to_its_question():
    def labels(figure, view, kind):
        items = shown(figure, script_of(figure).views[view])
        return [item for key, _, item, _ in items if key[0] == kind]

    assert len(labels(Idea.CRITICAL_PAIRS, "start", "rival")) == 1
    for view in "alpha", "gamma", "beta", "delta", "lambda":
        assert len(labels(Idea.FIVE_TRIPS, view, "letter")) == 1
    for idea, id in (Idea.ROOFS, "scene-under-roof"), (Idea.VALLEYS, "scene-detour-is-cheaper"):
        script = script_of(idea)
        moment = script.moments[script.start]
        assert script.figures()[moment.figure].frames[moment.step].text.items[0].id == id


def test_the_next_shortcut_is_longer_for_alpha_and_shorter_for_beta_as_the_pages_say():
    t = truth_of(examples.three_zones)
    assert bottoms(t, 2) == t.row(2)
    assert t.length(2, 5) < t.length(2, 6) > t.length(2, 7)
    assert t.apart(5, 6) == t.apart(6, 7) == 5
    alphas, betas = ([t.functions(2, j)[letter] for j in range(5, 9)] for letter in "αβ")
    assert alphas == sorted(set(alphas), reverse=True) and betas == sorted(set(betas))


def test_without_pruning_each_search_that_we_teach_misses_the_best_shortcut():
    t = truth_of(examples.a_row_that_misleads)

    def probed(window, count):
        """All that a search with so many probes in a round may probe, with either middle."""
        if len(window) <= count:
            return set(window)
        found = set()
        for k in {(len(window) - count) // 2, (len(window) - count + 1) // 2}:
            probes = window[k : k + count]
            trends = set().union(*(longest_trends(t, 0, j) for j in probes))
            found |= set(probes)
            found |= probed(window[k + 1 :], count) if "falling" in trends else set()
            found |= probed(window[: k + count - 1], count) if "rising" in trends else set()
        return found

    deltas = [math.inf, *(t.delta(0, j) for j in t.row(0)), math.inf]
    dips = [t.vertices[t.spine[j]] for j in t.row(0) if deltas[j - 1] > deltas[j] < deltas[j + 1]]
    assert dips == ["D", "H"]
    assert longest_trends(t, 0, 4) == longest_trends(t, 0, 5) == {"falling"}
    for count in 1, 2:
        assert min(deltas[j] for j in probed(t.row(0), count)) > min(deltas)
