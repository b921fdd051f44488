"""Seeded instances with whole numbers. Only `Random.random` is the same in every Python."""

from __future__ import annotations

from random import Random

from explorer.instances.instance import Instance
from explorer.instances.poles import with_poles
from solver.lengths import ShortcutRule


def whole(random: Random, low: int, high: int) -> int:
    return low + int(random.random() * (high - low + 1))


def cycle_of_poles(random: Random, size: int, tallest: int = 10) -> Instance:
    weights = [whole(random, 1, tallest) for _ in range(size)]
    return Instance(with_poles(weights, [whole(random, 2, 4) for _ in range(size)]))


def cycle_with_trees(random: Random, size: int, trees: int, leaves: int = 2) -> Instance:
    """In each tree, a branch that forks competes with a single edge."""
    graph = with_poles([0] * size, [whole(random, 2, 4) for _ in range(size)])
    roots, names = list(graph), iter("NOPQRSTUVWXYZabcdefghjkmnpq")
    for k in range(trees):
        root, fork = roots[k * size // trees], next(names)
        branches = [(root, fork, whole(random, 1, 4))]
        branches += [(fork, "", whole(random, 1, 7)) for _ in range(leaves - 1)]
        branches.insert(whole(random, 0, 1) * len(branches), (root, "", whole(random, 2, 10)))
        graph.add_weighted_edges_from((a, b or next(names), length) for a, b, length in branches)
    return Instance(graph)


def path_of_poles(
    random: Random, size: int, every: float = 0.5, tallest: int = 7, longest: int = 18
) -> Instance:
    """No pole reaches as far as an end of the path, so that stays the longest path."""
    lengths = [whole(random, 3, 6) for _ in range(size - 1)]
    room = [min(sum(lengths[:k]), sum(lengths[k:]), tallest + 1) - 1 for k in range(size)]
    weights = [
        whole(random, 1, most) if most > 0 and random.random() < every else 0 for most in room
    ]
    rule = ShortcutRule("random", seed=whole(random, 0, 10**9), low=2, high=longest)
    return Instance(with_poles(weights, lengths), rule)
