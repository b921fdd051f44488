"""The many small, seeded inputs on which a stage's answers are judged."""

from __future__ import annotations

import json
from collections.abc import Callable
from itertools import accumulate, combinations
from pathlib import Path
from random import Random
from typing import Any

from explorer.course.drills.random_graphs import whole

Arguments = list[Any]
SIZES = (3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 12, 16)
ROUNDS = {"best_shortcut": 10}
USUAL_ROUNDS = 22


def _cycle(random: Random, size: int) -> Arguments:
    longest = (1, 2, 3, 6)[whole(random, 0, 3)]
    tallest = longest * (1, 2, 4, size)[whole(random, 0, 3)]
    return [
        [whole(random, 0, tallest) for _ in range(size)],
        [whole(random, 1, longest) for _ in range(size)],
    ]


def _renumbered(random: Random, size: int, edges: list[list[int]]) -> tuple[list[int], list[Any]]:
    """So that nothing can rely on the order of vertices or edges."""
    number = sorted(range(size), key=lambda _: random.random())

    def renumbered(u: int, v: int, length: int) -> list[int]:
        if whole(random, 0, 1):
            u, v = v, u
        return [number[u], number[v], length]

    turned = [renumbered(*edge) for edge in edges]
    return number, sorted(turned, key=lambda _: random.random())


def _unicycle(random: Random, size: int) -> Arguments:
    ring, longest = whole(random, 3, size), (2, 5, 9)[whole(random, 0, 2)]
    edges = [[k, (k + 1) % ring, whole(random, 1, longest)] for k in range(ring)]
    reach, scale = (2, size)[whole(random, 0, 1)], whole(random, 1, 3)
    for v in range(ring, size):
        edges.append(
            [whole(random, max(0, v - reach), v - 1), v, whole(random, 1, scale * longest)]
        )
    return [size, _renumbered(random, size, edges)[1]]


def _row(random: Random, size: int) -> Arguments:
    size, step = size - 2 + (size > 3), (1, 2, 4)[whole(random, 0, 2)]
    offsets = list(accumulate(whole(random, 1, step) for _ in range(size)))
    dearest = step * (2, 4, 8)[whole(random, 0, 2)]
    return [offsets, [whole(random, 1, dearest) for _ in range(size)]]


def _path(random: Random, size: int) -> tuple[list[int], list[int]]:
    longest, every = (2, 5, 9)[whole(random, 0, 2)], random.random()
    lengths = [whole(random, 1, longest) for _ in range(size - 1)]
    room = (min(sum(lengths[:k]), sum(lengths[k:])) for k in range(size))
    return [whole(random, 0, most) * (random.random() < 0.3 + every) for most in room], lengths


def _probe(random: Random, size: int) -> Arguments:
    weights, lengths = _path(random, size)
    i = whole(random, 0, size - 2)
    j = whole(random, i + 1, size - 1)
    return [
        weights,
        lengths,
        i,
        j,
        whole(random, 1, (2, sum(lengths[i:j]) + 2)[whole(random, 0, 1)]),
    ]


def _tree(random: Random, size: int) -> Arguments:
    """Often only one or two vertices have short new edges, so that one row's search decides."""
    size, longest, reach = min(size, 11), (2, 5, 9)[whole(random, 0, 2)], whole(random, 1, 3)
    parents = (whole(random, max(0, v - reach), v - 1) for v in range(1, size))
    edges = [[u, v, whole(random, 1, longest)] for v, u in enumerate(parents, 1)]
    total = sum(length for *_, length in edges)
    dearest = max(2, (longest, total // 2, total)[whole(random, 0, 2)])
    favoured = {whole(random, 0, size - 1), whole(random, 0, 1)} if whole(random, 0, 2) else None
    number, edges = _renumbered(random, size, edges)
    table = [[0] * size for _ in range(size)]
    for u, v in combinations(range(size), 2):
        length = whole(random, 1, dearest) + total * bool(favoured and not favoured & {u, v})
        table[number[u]][number[v]] = table[number[v]][number[u]] = length
    return [size, edges, table]


MAKERS: dict[str, Callable[[Random, int], Arguments]] = {
    "survivors": _cycle,
    "cycle_diameter": _cycle,
    "unicycle_diameter": _unicycle,
    "surviving_shortcuts": _row,
    "diameter_with": _probe,
    "best_shortcut": _tree,
}
# Written by python -m tests.explorer.course.coding.search
TELLING = Path(__file__).with_name("telling.json")


def size_of(arguments: Arguments) -> int:
    return arguments[0] if isinstance(arguments[0], int) else len(arguments[0])


def small_inputs(stage: str) -> list[Arguments]:
    """The smallest first: by vertices, then by the numbers in them."""
    random, sizes = Random(stage), SIZES * ROUNDS.get(stage, USUAL_ROUNDS)
    found = [MAKERS[stage](random, size) for size in sizes]
    found += json.loads(TELLING.read_text(encoding="utf-8")).get(stage, [])
    distinct = {json.dumps(arguments): arguments for arguments in found}
    return sorted(distinct.values(), key=lambda arguments: (size_of(arguments), _total(arguments)))


def _total(value: Any) -> int:
    return sum(map(_total, value)) if isinstance(value, list) else value
