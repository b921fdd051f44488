import json
import math
import re
from decimal import Decimal
from fractions import Fraction
from itertools import combinations, pairwise
from random import Random

import networkx as nx
import pytest
from matplotlib.bezier import BezierSegment

from explorer.drawing.path_picture import PathPicture
from explorer.drawing.styles import State
from explorer.instances.instance import Instance
from explorer.instances.samples import SAMPLES
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.overview import overview
from explorer.player.payload import lesson_json
from explorer.text import ENGLISH, WordedError, precise, say
from solver import best_shortcut
from solver.generators import KINDS, SHAPES, Recipe
from solver.lengths import ShortcutRule
from tests.reference import LENGTH_KINDS, brute_diameter, brute_shortcut, random_tree
from tests.words.saying import ids_in, messages_in


def check(lesson):
    """What must hold of any lesson. test_claims.py checks what it says."""
    for frame in lesson.frames:
        assert 0 <= frame.line < len(lesson.code)
        assert not re.search(r"\b(nan|inf|None)\b", ENGLISH.text(frame.text))
    assert lesson.frames[0].is_key and lesson.frames[-1].is_key
    for frame, following in pairwise(lesson.frames):
        assert following.is_key or not (frame.is_key and frame.question)
    names = [frame.question.name for frame in lesson.frames if frame.question]
    assert len(names) == len(set(names))

    sent = json.loads(lesson_json(lesson, ENGLISH), parse_constant=pytest.fail)
    for part, drawn in zip(sent["scene"]["parts"], lesson.scene.parts, strict=True):
        for (*_, data), outline in zip(part["outlines"], drawn.outlines, strict=True):
            start = [float(number) for number in re.findall(r"-?[\d.]+", data)[:2]]
            assert start == pytest.approx(outline.path.vertices[0], abs=0.011)


def ends_on(lesson, last, expected):
    """The answer has six digits, and the last sentence those of the lesson's other numbers."""
    assert precise(expected) in lesson.answer.values.values()
    printed = Decimal(last)
    half_unit = Fraction(10) ** printed.as_tuple().exponent / 2
    assert abs(Fraction(printed) - Fraction(expected)) <= half_unit * Fraction(1001, 1000)


@pytest.mark.parametrize("kind", LENGTH_KINDS)
def test_lessons_on_awkward_trees_and_their_shortcuts_end_on_the_true_diameter(kind):
    random, length = Random(kind), LENGTH_KINDS[kind]
    for n in 1, 2, 3, 5, 8, 12:
        tree = random_tree(random, n, length)
        pairs = {pair: length(random) for pair in combinations(tree, 2) if random.random() < 0.8}
        instance = Instance(tree, ShortcutRule("table", pairs=pairs))
        lesson = LessonChoice().build(instance)
        check(lesson)
        ending = messages_in(lesson.frames[-1].text)[0]
        last = ending["after"] if ending.id == "tree-result" else ending["diameter"].text
        ends_on(lesson, last, brute_shortcut(tree, pairs))
        for ends in list(pairs)[:1]:
            inner = LessonChoice(into=ends).build(instance)
            check(inner)
            expected = brute_diameter(instance.with_shortcut(*ends).graph)
            ends_on(inner, inner.frames[-1].text.items[0]["length"].text, expected)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", KINDS)
def test_lessons_on_random_instances(kind, shape):
    for n in 3, 25, 120:
        check(LessonChoice().build(Source(Recipe(kind, n, seed=n, shape=shape)).load()))


def test_a_long_path_holds_the_winning_row_and_those_asked_for():
    instance = Source(Recipe(n=40, shape="path")).load()

    def full_rows(*rows):
        return {c.row + 1 for c in LessonChoice(rows).build(instance).chapters if c.row is not None}

    edge = best_shortcut(instance.graph, instance.rule, method="paper").edge
    winning = 1 + min(map(list(instance.graph).index, edge))
    assert full_rows() == {winning}
    assert full_rows(30, 35) == {winning, 31, 36}


@pytest.mark.parametrize(
    ("source", "choice", "message"),
    [
        (
            Source(Recipe(n=301)),
            LessonChoice(),
            say("instance-too-large-for-lesson", most=300, count=301),
        ),
        (
            Source("first-tree"),
            LessonChoice(into=(0, 99)),
            say("instance-no-such-shortcut", first=0, second=99),
        ),
        (Source("first-tree"), LessonChoice(into=(1, 1)), say("instance-forbidden", edge="B – B")),
        (
            Source("first-unicycle"),
            LessonChoice(into=(0, 1)),
            say("instance-no-such-shortcut", first=0, second=1),
        ),
        (
            Source("first-tree"),
            LessonChoice(tuple(range(7))),
            say("instance-too-many-rows", most=6, count=7),
        ),
    ],
)
def test_a_lesson_that_does_not_exist(source, choice, message):
    with pytest.raises(WordedError) as refusal:
        choice.build(source.load())
    assert refusal.value.text == message


def test_an_overview_states_the_answer():
    path, ring = nx.path_graph(1001), nx.cycle_graph(1001)
    for graph in path, ring:
        nx.set_edge_attributes(graph, 2, "weight")
    gain = overview(Instance(path)).answer
    assert (gain["before"], gain["after"]) == ("2000", "1000")
    assert overview(Instance(ring)).answer["length"] == "1000"
    ring.add_edge(0, "tip", weight=101)  # its roof covers 50 poles on either side
    labels = [label.text for part in overview(Instance(ring)).scene.parts for label in part.labels]
    assert say("picture-overview-skyline", survivors=901, poles=1001) in labels


def test_a_shortcut_below_the_path_runs_through_no_other_vertex():
    instance = Source("off-the-path").load()
    diagram, ends = (
        PathPicture(instance, instance.spine()).diagram,
        list(map(list(instance.graph).index, "CA")),
    )
    along = BezierSegment(diagram.new_edge(*ends).vertices)([step / 500 for step in range(501)])
    touched = [
        vertex
        for vertex, centre in enumerate(diagram.points)
        if min(math.dist(centre, point) for point in along) <= 16
    ]
    assert touched == sorted(ends)


def test_the_first_tree_has_about_thirty_key_steps_with_every_kind_among_them():
    frames = LessonChoice().build(Source("first-tree").load()).frames
    key = [frame for frame in frames if frame.is_key]
    assert 20 <= len(key) <= 35
    assert {frame.line for frame in key} == {frame.line for frame in frames}


@pytest.mark.parametrize("stem", SAMPLES)
def test_no_step_needs_a_greek_letter(stem):
    for frame in LessonChoice().build(Source(stem).load()).frames:
        assert not re.search("[Δαβγδλ]", ENGLISH.text(frame.text))


def test_stepping_into_a_probe_names_it_and_marks_its_shortcut():
    instance = Source("first-tree").load()
    lesson = LessonChoice(into=(6, 5)).build(instance)
    probe, graph, _ = messages_in(lesson.frames[0].text)
    assert probe == say("cycle-probe", edge="G–F", row=1) and graph["edge"] == "G–F"
    answer, ending = lesson.frames[-1].text.items
    assert answer["length"].text == "42" and ending == say("cycle-ending-probe", edge="G–F", row=1)
    for step in 0, 20, len(lesson.frames) - 1:
        marked = [
            k
            for k, s in zip(lesson.scene.keys(), lesson.states(step), strict=True)
            if s == State.SHORTCUT
        ]
        assert len(marked) == 2  # on the ring, and on the flat cycle
    assert "cycle-probe" not in ids_in(LessonChoice(into=(0, 1)).build(instance).frames[0].text)


@pytest.mark.parametrize(
    ("origins", "reasons"),
    [
        (
            ["first-unicycle", Recipe("unicycle")],
            "drop-title|top-title|stack-title|again-title|half-title|exception-title|partners-title",
        ),
        (
            ["first-tree", Recipe(seed=2)],
            "critical|may-go|falling|rising|level|one-side|curves|two-probes|prune",
        ),
    ],
)
def test_a_sample_and_a_random_instance_give_every_reason(origins, reasons):
    for origin in origins:
        frames = LessonChoice().build(Source(origin).load()).frames
        titles = " ".join(
            repr(aside.title) for frame in frames if frame.is_key for aside in frame.asides
        )
        assert [reason for reason in reasons.split("|") if reason not in titles] == []


def test_names_that_shorten_alike_stay_apart():
    names = [f"{'very ' * 9}long {k}" for k in range(3)]
    tree = nx.Graph([(names[0], names[1], {"weight": 1}), (names[1], names[2], {"weight": 1})])
    short = Instance(tree).short_names.values()
    assert len(set(short)) == 3 and max(map(len, short)) <= 20
