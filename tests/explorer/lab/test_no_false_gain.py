"""Neither a lesson, Try nor the gallery shows rounding as a gain."""

from itertools import combinations

import pytest

from explorer import measure
from explorer.instances.instance import Instance
from explorer.lab.trial import try_shortcut
from explorer.lessons.choice import LessonChoice
from explorer.text import ENGLISH
from solver.generators import Recipe, generate
from solver.lengths import ShortcutRule
from tests.reference import weighted_path


@pytest.fixture
def blurred():
    return Instance(generate(Recipe(n=4, seed=86, lengths="euclidean")))


def told(lesson):
    return " ".join(ENGLISH.text(frame.text) for frame in lesson.frames)


def test_the_lesson_and_the_gallery_find_no_gain(blurred):
    lesson = LessonChoice().build(blurred)
    assert lesson.answer.id == "instance-no-gain" and measure(blurred.graph)["optimal_edges"] == 0
    assert "99999" not in told(lesson)


def test_no_shortcut_lowers_the_diameter(blurred):
    for ends in combinations(blurred.graph, 2):
        assert blurred.with_shortcut(*ends).solve().length == 4
        assert ENGLISH.say("trial-optimal") in told(try_shortcut(blurred, ends, best=4))


def test_a_lesson_on_huge_integers_and_a_float():
    instance = Instance(weighted_path([1, 10**16, 1]), ShortcutRule("constant", 1e30))
    assert LessonChoice().build(instance).answer.id == "instance-no-gain"
