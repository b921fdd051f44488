from xml.etree import ElementTree

import networkx as nx
import pytest

from explorer.drawing.miniature import HEIGHT, WIDTH, Miniature
from explorer.instances.source import Source
from explorer.lab.findings import FINDINGS
from explorer.lab.gallery import Gallery, make_card
from explorer.lab.question import parse_question
from explorer.lessons.choice import LessonChoice
from solver.generators import KINDS, MAX_SEED, SHAPES, SHORTCUT_KINDS, Recipe, generate
from solver.shortcut import find_shortcut, shortcut_of_the_paper
from tests.explorer.lessons.truth import Truth
from tests.reference import brute_best_edges, brute_diameter, brute_shortcut


def dots(svg, *looks):
    groups = [g for g in ElementTree.fromstring(svg) if set(looks) <= set(g.get("class").split())]
    return {(dot.get("cx"), dot.get("cy")) for group in groups for dot in group}


def vertices(card, *looks):
    """Those that have a dot of that look."""
    instance = Source(card.recipe).load()
    marked, found = dots(card.svg, *looks), set()
    for number in range(card.recipe.n):
        drawing = Miniature(instance, instance.spine())
        drawing.draw_trip([number])
        if dots(drawing.svg(), "trip-end") <= marked:
            found.add(number)
    return found


@pytest.mark.parametrize("seed", range(5))
def test_a_tree_shows_the_edge_on_which_its_lesson_ends(seed):
    card = make_card(Recipe(n=14, seed=seed))
    instance = Source(card.recipe).load()
    tree, names = instance.graph, list(instance.graph)
    lengths = {ends: instance.shortcut_length(*ends) for ends in nx.complete_graph(tree).edges}
    before, after = brute_diameter(tree), brute_shortcut(tree, lengths)
    assert card.line.values == {"before": str(before), "after": str(after)}
    drawn = {names[end] for end in vertices(card, "shortcut-end")}
    assert drawn == set(LessonChoice().build(instance).answer["edge"].split(" – "))


@pytest.mark.parametrize("seed", range(5))
def test_a_unicycle_graph_shows_its_survivors_and_a_longest_trip(seed):
    card = make_card(Recipe("unicycle", 14, seed))
    truth = Truth(Source(card.recipe).load())
    w, places = truth.w, truth.places
    dominated = {v for v in places if any(w[u] > w[v] + truth.apart(u, v) for u in places)}
    survivors = {truth.spine[place] for place in places if place not in dominated}
    assert card.line.values == {"diameter": str(truth.diameter), "survivors": len(survivors)}
    assert vertices(card, "survivor") == survivors
    assert vertices(card, "dominated") == {v for place in dominated for v in truth.trees[place]}
    first, second = vertices(card, "trip-end")
    assert truth.d[first][second] == truth.diameter


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("kind", KINDS)
def test_every_drawing_stays_on_its_card(kind, shape):
    for n in (1, 2, 3, 40) if kind == "tree" else (3, 40):
        for high in 0, 9:
            svg = make_card(Recipe(kind, n, shape=shape, low=0, high=high)).svg
            assert "nan" not in svg and dots(svg)
            assert all(0 < float(x) < WIDTH and 0 < float(y) < HEIGHT for x, y in dots(svg))


@pytest.mark.parametrize("kind", KINDS)
def test_hidden_answers_are_not_sent(kind):
    card = make_card(Recipe(kind, 8), (("diameter", 9),), hides_answer=True)
    assert not card.line and not card.values
    assert not any(dots(card.svg, look) for look in ("shortcut-end", "trip-end", "dominated"))


@pytest.mark.parametrize("lengths", SHORTCUT_KINDS)
@pytest.mark.parametrize("shape", SHAPES)
def test_the_quick_way_picks_the_edge_of_the_paper(shape, lengths):
    for seed in range(24):
        recipe = Recipe("tree", 1 + seed, seed, shape, None, seed % 2, 1 + seed % 5, lengths)
        tree = generate(recipe)
        rule = tree.graph["shortcut_lengths"]
        assert shortcut_of_the_paper(tree, rule) == find_shortcut(tree, rule, method="paper")


def test_a_question_about_best_edges_shows_them_all():
    card = make_card(Recipe(n=11, seed=2), (("optimal_edges", 2),))
    instance = Source(card.recipe).load()
    tree, names = instance.graph, list(instance.graph)
    lengths = {ends: instance.shortcut_length(*ends) for ends in nx.complete_graph(tree).edges}
    edges = brute_best_edges(tree, lengths)
    assert card.values[0]["value"] == str(len(edges))
    assert {names[end] for end in vertices(card, "shortcut-end")} == set().union(*edges)


def test_the_dozens_follow_each_other_and_end_with_the_seeds():
    gallery = Gallery(Recipe(seed=5))
    assert [*gallery.seeds(), *gallery.turned(1).seeds()] == list(range(5, 29))
    assert list(Gallery(Recipe(seed=MAX_SEED - 1)).turned(1).seeds()) == [MAX_SEED - 1, MAX_SEED]


def test_small_sizes_come_first_and_in_order():
    question = FINDINGS["unicycle"]["inside"].question
    search = Gallery(Recipe("unicycle", seed=3), question, is_small_first=True).search()
    every = [(seed, n) for n in range(3, 25) for seed in range(3, 103)]
    assert list(map(search.instance_at, range(search.count))) == every


def test_another_kind_of_graph_keeps_what_it_can_of_the_question():
    ring = Recipe("unicycle")

    def on_ring(question):
        return Gallery(Recipe(), question, True, dozen=2).with_recipe(ring)

    assert on_ring(FINDINGS["tree"]["pops"].question).finding == "pops"
    assert on_ring(FINDINGS["tree"]["off-path"].question) == Gallery(ring)
    assert str(on_ring(parse_question("n > path and pops > 1", "tree")).question) == "pops > 1"
