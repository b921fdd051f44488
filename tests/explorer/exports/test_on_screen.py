"""One step is exported as the visitor has it on screen."""

import re

import pytest

from explorer.exports.formats import ExportRequest, Trial, export_instance
from explorer.instances.changes import read_changes
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.on_screen import Detail, as_on_screen
from explorer.text import ENGLISH
from solver.generators import Recipe

TREE = Source("first-tree").load()


def words(instance, step, **more):
    svg = export_instance(instance, ExportRequest("svg", step, **more)).data.decode()
    return " ".join(re.findall(r">([^<>]+)</text>", svg))


def test_the_test_in_the_papers_notation():
    told = words(Source("first-unicycle").load(), 15)
    assert "w(v₃) = 9 &gt; 2 + 2 = w(v₂) + d C (v₃, v₂)" in told and "Definition 1" in told


@pytest.mark.parametrize(
    ("step", "detail", "only_with", "only_without"),
    [
        (112, Detail("variant", 1), "longest trip: 47", "longest trip: 30"),
        (24, Detail("variant", 1), "Trips with G–F", "Trips with G–E"),
        (24, Detail("why", 1), "The diameter is at least", "we keep the right half"),
    ],
)
def test_a_switch_or_a_reason(step, detail, only_with, only_without):
    opened, closed = words(TREE, step, detail=detail), words(TREE, step)
    assert only_with in opened and only_with not in closed
    assert only_without in closed and only_without not in opened


@pytest.mark.parametrize("detail", [Detail("why", 0), Detail("variant", 9), Detail("edge", 1)])
def test_a_detail_that_the_step_lacks_is_passed_over(detail):
    assert words(TREE, 24, detail=detail) == words(TREE, 24)


def test_each_other_best_edge_is_drawn_between_its_ends():
    lesson = LessonChoice().build(Source(Recipe(n=14, seed=1, lengths="constant")).load())
    last, scene = len(lesson.frames) - 1, lesson.scene
    others = lesson.frames[last].other_edges
    for number, (x, y, length) in enumerate(others.edges, 1):
        shown, _ = as_on_screen(lesson, last, Detail("edge", number), predicts=False)
        parts = [scene.parts[k] for k in shown.frames[last].shot.parts]
        dots = {dot.mark: (dot.x, dot.y) for part in parts for dot in part.dots}
        [curve], [label] = parts[-1].outlines, parts[-1].labels
        ends = {dots[scene.mark(("vertex", end))] for end in (x, y)}
        assert set(map(tuple, curve.path.vertices[[0, -1]])) == ends and label.text == length


def test_under_predict_the_picture_gives_no_answer_away():
    lesson = LessonChoice().build(Source("first-unicycle").load())
    shown, _ = as_on_screen(lesson, 14, None, predicts=True)
    assert any(lesson.states(14)[mark] for mark in lesson.scene.spoilers)
    assert not any(shown.states(14)[mark] for mark in lesson.scene.spoilers)


def test_a_trial_and_a_change():
    told = words(TREE, 0, trial=Trial(("A", "E"), shows_best=True))
    assert "With A–E" in told and ENGLISH.say("trial-beaten", best="30") in told
    changed = Source("first-tree", changes=read_changes("s3-5_77")).load()
    assert "With D–F, of length 77" in words(changed, 0, trial=Trial(("D", "F"), shows_best=False))
