"""Random trees that are worth a lesson. In most, each binary search is over in a round or two."""

from __future__ import annotations

from itertools import count

from explorer.instances.instance import Instance
from explorer.lessons.tree.trace import trace_search
from solver.generators import Recipe, generate

DEALT_VERTICES = 14
LEAST_ROUNDS = 3


def deal_tree(first_seed: int) -> Recipe:
    """The next one with enough rounds in its winning row, which a lesson always shows in full."""
    recipes = (Recipe(n=DEALT_VERTICES, seed=seed) for seed in count(first_seed))
    return next(recipe for recipe in recipes if _winning_rounds(recipe) >= LEAST_ROUNDS)


def _winning_rounds(recipe: Recipe) -> int:
    trace = trace_search(Instance(generate(recipe)))
    return len(trace.rows[trace.winner.candidate.i].rounds) if trace.winner else 0
