import json
import math
import operator
import re
from decimal import Decimal
from itertools import combinations
from random import Random

import networkx as nx
import pytest
from matplotlib.bezier import BezierSegment

from explorer.drawing.charts import CHART_TOP
from explorer.drawing.path_picture import PathPicture
from explorer.drawing.scene import HEIGHT, WIDTH
from explorer.instances.instance import Instance
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.overview import overview
from explorer.lessons.tree_trace import trace_search
from explorer.player.payload import lesson_json
from explorer.text import precise
from solver import InputError, best_shortcut
from solver.generators import KINDS, SHAPES, Recipe
from solver.lengths import ShortcutRule
from tests.reference import LENGTH_KINDS, brute_diameter, brute_shortcut, random_tree

NUMBER = r"(\d+(?:\.\d+)?(?:e[+-]\d+)?)"
SIGNS = {">": operator.gt, "≥": operator.ge, "<": operator.lt, "≤": operator.le}
OUTCOMES = {"Push": "is pushed", "Pop": "is popped", "Discard": "is discarded"}
HALVES = ["keep the left half", "keep the right half", "the search stops"]


def check(lesson):
    """What must hold of any lesson."""
    for frame, following in zip(lesson.frames, [*lesson.frames[1:], None], strict=True):
        assert len(frame.states) == len(lesson.scene.states)
        assert 0 <= frame.line < len(lesson.code)
        assert not re.search(r"\b(nan|inf|None)\b", frame.sentence)
        for a, sign, b, c in re.findall(rf"{NUMBER} ([<>≤≥]) {NUMBER} \+ {NUMBER}", frame.sentence):
            assert SIGNS[sign](Decimal(a), Decimal(b) + Decimal(c)), frame.sentence
        if question := frame.question:
            choice = question.choices[question.answer].split()[0]
            outcome = OUTCOMES.get(choice) or HALVES[question.answer]
            assert outcome in following.sentence
            assert outcome not in frame.sentence
    names = [frame.question.name for frame in lesson.frames if frame.question]
    assert len(names) == len(set(names))
    for view in lesson.scene.views:
        assert all(0 <= label.x <= WIDTH and 0 <= label.y <= HEIGHT for label in view.labels)
        assert all(math.isfinite(outline.path.vertices.sum()) for outline in view.outlines)

    sent = json.loads(lesson_json(lesson))
    states = bytearray(sent["scene"]["marks"])
    for changes, frame in zip(sent["frames"], lesson.frames, strict=True):
        for mark, state in zip(changes["marks"], changes["states"], strict=True):
            states[mark] = state
        assert states == frame.states


@pytest.mark.parametrize("kind", LENGTH_KINDS)
def test_lessons_on_awkward_trees_and_their_shortcuts_end_on_the_true_diameter(kind):
    random, length = Random(kind), LENGTH_KINDS[kind]
    for n in 1, 2, 3, 5, 8, 12:
        tree = random_tree(random, n, length)
        pairs = {pair: length(random) for pair in combinations(tree, 2) if random.random() < 0.8}
        instance = Instance(tree, ShortcutRule("table", pairs=pairs))
        lesson = LessonChoice().build(instance)
        check(lesson)
        assert precise(brute_shortcut(tree, pairs)) in lesson.frames[-1].sentence
        for ends in list(pairs)[:1]:
            inner = LessonChoice(into=ends).build(instance)
            check(inner)
            expected = precise(brute_diameter(instance.with_shortcut(*ends).graph))
            assert f"The diameter is {expected}," in inner.frames[-1].sentence


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", KINDS)
def test_lessons_on_random_instances(kind, shape):
    for n in 3, 25, 120:
        check(LessonChoice().build(Source(Recipe(kind, n, seed=n, shape=shape)).load()))


def test_a_long_path_holds_the_winning_row_and_those_asked_for():
    instance = Source(Recipe(n=40, shape="path")).load()

    def full_rows(*rows):
        titles = [title for title, *_ in LessonChoice(rows).build(instance).chapters]
        return {int(found[1]) for title in titles if (found := re.match(r"Row (\d+):", title))}

    edge = best_shortcut(instance.graph, instance.rule, method="paper").edge
    winning = 1 + min(map(list(instance.graph).index, edge))
    assert full_rows() == {winning}
    assert full_rows(30, 35) == {winning, 31, 36}


@pytest.mark.parametrize(
    ("source", "choice", "message"),
    [
        (Source(Recipe(n=301)), LessonChoice(), "up to 300 vertices, and this graph has 301"),
        (Source("first-tree"), LessonChoice(into=(0, 99)), "no shortcut 0-99"),
        (Source("first-tree"), LessonChoice(into=(1, 1)), "not allowed"),
        (Source("first-unicycle"), LessonChoice(into=(0, 1)), "no shortcut 0-1"),
        (Source("first-tree"), LessonChoice(tuple(range(7))), "At most 6 rows"),
    ],
)
def test_a_lesson_that_does_not_exist(source, choice, message):
    with pytest.raises(InputError, match=message):
        choice.build(source.load())


def test_an_overview_states_the_answer():
    path, ring = nx.path_graph(1001), nx.cycle_graph(1001)
    for graph in path, ring:
        nx.set_edge_attributes(graph, 2, "weight")
    assert overview(Instance(path)).answer.startswith("Diameter 2000 → 1000 with")
    assert overview(Instance(ring)).answer.startswith("Diameter 1000, between")


def test_a_shortcut_below_the_path_runs_through_no_other_vertex():
    instance = Source("off-the-path").load()
    spine = trace_search(instance).spine
    picture = PathPicture(instance, spine, CHART_TOP)
    ends = list(map(spine.graph.vertices.index, "CA"))
    picture.shortcut(*ends)
    curve = BezierSegment(picture.diagram.view.outlines[-1].path.vertices)
    along = curve([step / 500 for step in range(501)])
    touched = [
        vertex
        for vertex, centre in enumerate(picture.diagram.points)
        if min(math.dist(centre, point) for point in along) <= picture.diagram.radii[vertex]
    ]
    assert touched == sorted(ends)
