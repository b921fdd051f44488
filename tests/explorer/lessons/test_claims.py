"""Each number, verdict, route and quiz key of a lesson agrees with brute force."""

from itertools import combinations
from random import Random

import pytest

from explorer.instances.instance import Instance
from explorer.instances.samples import SAMPLES
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from solver.generators import KINDS, SHAPES, Recipe
from solver.lengths import ShortcutRule
from tests.explorer.lessons.tree_audit import TreeAuditor
from tests.explorer.lessons.unicycle_audit import UnicycleAuditor
from tests.reference import LENGTH_KINDS, random_tree

AUDITORS = {"tree": TreeAuditor, "unicycle": UnicycleAuditor}


def audit(instance):
    auditor = AUDITORS[instance.problem.kind]
    return auditor(instance, LessonChoice().build(instance)).run()


def awkward(kind, lengths, count):
    random, length = Random(lengths), LENGTH_KINDS[lengths]
    for _ in range(count):
        tree = random_tree(random, random.randint(2, 13), length)
        pairs = {pair: length(random) for pair in combinations(tree, 2) if random.random() < 0.7}
        instance = Instance(tree, ShortcutRule("table", pairs=pairs))
        if kind == "tree":
            yield instance
        elif pairs:
            yield instance.with_shortcut(*random.choice(list(pairs)))


@pytest.mark.parametrize("stem", SAMPLES)
def test_samples(stem):
    assert audit(Source(stem).load())


@pytest.mark.parametrize("kind", KINDS)
def test_random_instances_until_every_kind_of_sentence_is_heard(kind):
    recipes = [Recipe(kind, 5 + 2 * seed, seed, shape) for shape in SHAPES[:4] for seed in range(7)]
    instances = [*(Source(recipe).load() for recipe in recipes), *awkward(kind, "ties", 60)]
    assert set().union(*map(audit, instances)) == set(AUDITORS[kind].rules())


@pytest.mark.parametrize("lengths", LENGTH_KINDS)
@pytest.mark.parametrize("kind", KINDS)
def test_awkward_lengths(kind, lengths):
    assert all(list(map(audit, awkward(kind, lengths, 15))))


@pytest.mark.parametrize("seed", range(20, 28))
@pytest.mark.parametrize("kind", KINDS)
def test_points_whose_lengths_are_floats_and_nearly_tie(kind, seed):
    assert audit(Source(Recipe(kind, 12, seed, "points", lengths="euclidean")).load())
