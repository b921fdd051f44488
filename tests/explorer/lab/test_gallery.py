from dataclasses import replace
from xml.etree import ElementTree

import networkx as nx
import pytest

from explorer.drawing.miniature import HEIGHT, WIDTH, Miniature
from explorer.instances.source import Source
from explorer.lab.findings import FINDINGS
from explorer.lab.gallery import Gallery, make_card, make_cards
from explorer.lessons.choice import LessonChoice
from explorer.text import WordedError
from solver.generators import KINDS, MAX_SEED, SHAPES, Recipe
from tests.explorer.lessons.truth import Truth
from tests.reference import brute_diameter, brute_shortcut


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
    for card in make_cards(Gallery(Recipe(kind, 8)), hides_answers=True):
        assert not card.line
        assert not any(dots(card.svg, look) for look in ("shortcut-end", "trip-end", "dominated"))


def test_the_dozens_follow_each_other_and_end_with_the_seeds():
    def seeds(first, dozen):
        return [
            card.recipe.seed for card in make_cards(Gallery(Recipe(n=3, seed=first), "", dozen))
        ]

    assert seeds(5, 0) + seeds(5, 1) == list(range(5, 29))
    assert seeds(MAX_SEED - 1, 0) == [MAX_SEED - 1, MAX_SEED]


def test_a_finding_gives_the_smallest_instances_in_order():
    gallery = Gallery(Recipe("unicycle", seed=3), "inside")
    cards = make_cards(gallery) + make_cards(replace(gallery, dozen=1))
    every = [Recipe("unicycle", n, seed) for n in range(3, 10) for seed in range(3, 103)]
    lines = {recipe: FINDINGS["inside"].tell(Source(recipe).load()) for recipe in every}
    found = [(recipe, line) for recipe, line in lines.items() if line]
    assert [(card.recipe, card.line) for card in cards] == found[:24]
    assert len(cards) == 24


def test_a_finding_goes_when_the_kind_of_graph_cannot_have_it():
    ring = Recipe("unicycle")
    assert Gallery(find="pops", dozen=2).with_recipe(ring) == Gallery(ring, "pops")
    assert Gallery(find="off-path").with_recipe(ring) == Gallery(ring)
    for wrong in Gallery(ring, "off-path"), Gallery(Recipe(n=301)):
        with pytest.raises(WordedError):
            make_cards(wrong)
