"""Changed lengths: the line that tells of them, and the step that the lesson stays with."""

import json
import re
from itertools import combinations
from random import Random

import networkx as nx
import pytest

from explorer.instances.changes import Change, read_changes, with_changes, write_changes
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.what_if import Gist, same_step, what_follows
from explorer.page.figures import figure_at
from explorer.text.messages import parts_of
from solver import InputError
from solver.generators import Recipe
from tests.words.saying import like


def diameter_of(graph):
    return max(max(row.values()) for _, row in nx.all_pairs_dijkstra_path_length(graph))


def heights(graph):
    cycle = [u for u, _ in nx.find_cycle(graph)]
    trees = nx.restricted_view(graph, [], nx.find_cycle(graph))
    return {v: max(nx.single_source_dijkstra_path_length(trees, v).values()) for v in cycle}


def survivors_of(graph):
    w, d = heights(graph), dict(nx.all_pairs_dijkstra_path_length(graph))
    return {v for v in w if not any(w[u] > w[v] + d[u][v] for u in w)}


def diameters_with_shortcuts(instance):
    found = {}
    for u, v in combinations(instance.graph, 2):
        graph = nx.MultiGraph(instance.graph)
        graph.add_edge(u, v, weight=instance.shortcut_length(u, v))
        found[frozenset((u, v))] = diameter_of(graph)
    return found


def touchables(lesson):
    return [each for part in lesson.scene.parts for each in part.touchables.values()]


def some_change(lesson, random):
    return random.choice(touchables(lesson)).source._replace(length=random.randint(0, 20))


def cases(kind, count, n=9):
    for seed in range(count):
        before = Source(Recipe(kind, n, seed)).load()
        lesson = LessonChoice().build(before)
        change = some_change(lesson, Random(seed))
        yield before, lesson, change, with_changes(before, [change])


@pytest.mark.parametrize("kind", ["unicycle", "tree"])
def test_the_line_is_true(kind):
    heard = set()
    for before, lesson, change, after in cases(kind, 60, n=7):
        outcomes = lesson.outcome, LessonChoice().build(after).outcome
        line = what_follows(change, (before, after), *outcomes)
        told = {m.id: m for m in parts_of(line) if getattr(m, "id", "").startswith("change-")}
        heard |= told.keys()
        old, new = diameter_of(before.graph), diameter_of(after.graph)
        id, expected = "change-diameter" if kind == "unicycle" else "change-tree", [old, new]
        if change.kind == "shortcut":
            edge = frozenset(list(before.graph)[end] for end in change.ends)
            id = "change-with-it"
            expected = [diameters_with_shortcuts(each)[edge] for each in (before, after)]
        assert [told[id]["old"], told[id]["new"]] == list(map(str, expected))
        assert told[id]["stays"] == (expected[0] == expected[1])
        if kind == "unicycle":
            old, new = survivors_of(before.graph), survivors_of(after.graph)
            for id, poles in ("change-survives", new - old), ("change-dominated", old - new):
                named = parts_of(told[id]["poles"]) if id in told else ()
                assert {name for name in named if isinstance(name, str)} == poles
            continue
        best = [min(diameters_with_shortcuts(each).values()) for each in (before, after)]
        best = [min(pair) for pair in zip(best, (old, new), strict=True)]
        assert [told["change-best"][x] for x in ("old", "new")] == list(map(str, best))
        if "change-edge" in told:
            edge = frozenset(told["change-edge"]["edge"].split("–"))
            assert diameters_with_shortcuts(after)[edge] == best[1] < new
        assert "change-no-gain" not in told or best[1] == new
    assert len(heard) >= 3


@pytest.mark.parametrize("kind", ["unicycle", "tree"])
def test_a_handle_moves_the_length_that_it_shows_by_as_much_as_its_source(kind):
    for before, lesson, _, _ in cases(kind, 6):
        for touchable in {each.name: each for each in touchables(lesson)}.values():
            names = [list(before.graph)[vertex] for vertex in touchable.vertices]
            source = touchable.source
            after = with_changes(before, [source._replace(length=source.length + 1)])
            if touchable.kind == "edge":
                assert after.graph.edges[names]["weight"] == touchable.shown + 1
            elif touchable.kind == "shortcut":
                assert after.shortcut_length(*names) == touchable.shown + 1
            elif touchable.kind == "pole" and kind == "unicycle":
                assert heights(after.graph)[names[0]] == touchable.shown + 1


@pytest.mark.parametrize("kind", ["unicycle", "tree"])
def test_each_step_has_its_own_subject_and_keeps_it_or_takes_the_nearest_earlier_one(kind):
    moved = lost = 0
    for _, lesson, _, after in cases(kind, 12):
        old, new = Gist.of(lesson), Gist.of(LessonChoice().build(after))
        assert len(set(old.subjects)) == len(old.subjects)
        for step, subject in enumerate(old.subjects):
            found = same_step(step, old, new, predicts=False)
            shared = [each for each in old.subjects[: step + 1] if each in new.subjects]
            assert new.subjects[found] == shared[-1]
            moved, lost = moved + (found != step), lost + (subject != shared[-1])
            assert same_step(step, old, new, predicts=True) - 1 not in new.questions
    assert moved > lost > 0


def ask(**fields):
    return json.loads(figure_at({name: str(value) for name, value in fields.items()}, wait=None))


def sentence(lesson, step):
    words = lesson["frames"][step]["words"]
    return "".join(lesson["terms"][w][0] if isinstance(w, int) else w for w in words)


@pytest.mark.parametrize(("kind", "n"), [("unicycle", 9), ("tree", 9), ("tree", 40)])
def test_the_step_during_a_drag_is_the_one_after_it(kind, n):
    for seed, (_, lesson, change, _) in enumerate(cases(kind, 5, n)):
        for step in Random(seed).sample(range(len(lesson.frames)), 4):
            fields = {"random": kind, "n": n, "seed": seed, "from_step": step}
            fields["change"] = write_changes([change])
            during, after = ask(**fields, drag=1), ask(**fields)
            assert len(during["lesson"]["frames"]) == 1
            assert sentence(during["lesson"], 0) == sentence(after["lesson"], after["step"])
            assert during["why"] == after["why"]
            assert during["change"]["follows"] == after["change"]["follows"]


def test_the_lesson_says_why_it_has_left_a_step_and_undo_returns_to_it():
    there = ask(sample="first-tree", change="s6-13_11", from_step=12)
    assert there["step"] == 11 and like("change-not-compared", new="M", top="I").match(there["why"])
    assert there["change"]["ghosts"]["candidate [6, 13]"] == 15
    back = ask(sample="first-tree", from_change="s6-13_11", from_step=11)
    assert (back["step"], back["change"], back["why"]) == (11, None, "")


def test_a_row_stays_open_when_another_one_wins():
    path = {"random": "tree", "n": 14, "seed": 1, "shape": "path"}
    lesson = LessonChoice().build(Source(Recipe("tree", 14, 1, "path")).load())
    step = next(k for k, frame in enumerate(lesson.frames) if frame.subject.kind == "window")
    best = Change("shortcut", lesson.outcome.edge, 500)
    answer = ask(**path, change=write_changes([best]), from_step=step)
    row = lesson.framing.vertices.index(lesson.frames[step].subject.row)
    assert (answer["rows"], answer["why"]) == (str(row + 1), "")


@pytest.mark.parametrize("rows", ["", "2"])
def test_a_change_inside_a_probe_moves_the_way_back_as_it_would_move_that_step(rows):
    moved = 0
    for seed, (_, lesson, change, _) in enumerate(cases("tree", 8, 14)):
        fields = {"random": "tree", "n": 14, "seed": seed, "change": write_changes([change])}
        fields |= {"rows": rows, "from_rows": rows}
        for step in Random(seed).sample(range(len(lesson.frames)), 3):
            outside = ask(**fields, from_step=step)
            inside = ask(**fields, into="0-5", from_step=2, from_back=step)
            assert (inside["back"], inside["rows"]) == (outside["step"], outside["rows"])
            moved += inside["back"] != step
    assert moved


def test_a_drag_holds_the_layout_and_the_end_of_it_settles():
    def ring(answer):
        return answer["lesson"]["scene"]["parts"][0]["dots"]

    fields = {"sample": "first-unicycle", "from_step": 15}
    before = ask(**fields)
    assert ring(ask(**fields, change="e0-1_9", drag=1)) == ring(before)
    assert ring(ask(**fields, change="e0-1_9")) != ring(before)


def test_shortcuts_keep_their_lengths_when_edges_change():
    tree = Source(File("A B 1\nB C 2\nC D 3")).load()
    changed = with_changes(tree, read_changes("e1-2_50_e2-3_60_l3_4_s0-4_0.5"))
    assert changed.shortcut_length("A", "D") == tree.shortcut_length("A", "D") == 2
    assert (changed.graph["D"]["E"]["weight"], changed.shortcut_length("E", "A")) == (4, 0.5)
    assert tree.graph["B"]["C"]["weight"] == 2

    capitals = Source("european-capitals").load()
    assert with_changes(capitals, read_changes("l0_100")).metric == "great-circle"


@pytest.mark.parametrize(
    "text",
    ["e0-1", "e0-1_-3", "e0-1_nan", "e0-1_1e999", "e0-2_1", "e0-0_1", "s0-1_1", "l99_1", "x"],
)
def test_a_wrong_change_is_named(text):
    with pytest.raises(InputError, match=re.escape("'change'")):
        ask(sample="first-unicycle", change=text)


def test_any_length_comes_back_from_the_address():
    changes = tuple(Change("edge", (0, 1), x) for x in (0, 7, 2.5, 1e-7, 1e22, 10**15, 0.1 + 0.2))
    assert read_changes(write_changes(changes)) == changes
