"""The families of large inputs on which a stage's growth is judged.

A slow method is often quick on most shapes, so each shape here defeats another. None is random:
a family has the same shape at each size, so that luck cannot pass for growth.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from typing import Any, NamedTuple

from explorer.course.coding.inputs import Arguments
from explorer.course.coding.judge.words import say

Edges = list[list[int]]
_STEP = 3  # the length of most edges
_DEEP_SIZES = 50, 100, 200  # a recursion down a longer tail would overflow a browser's stack
_SEARCH_SIZES = 24, 48, 96


class Family(NamedTuple):
    about: dict[str, Any]
    make: Callable[[int], Arguments]
    sizes: tuple[int, ...] = (100, 200, 400)


def _flat(n: int) -> list[int]:
    return [k % 3 for k in range(n)]


def _hill(n: int, slope: int = 2) -> list[int]:
    return [slope * min(k, n - 1 - k) for k in range(n)]


def _one_tall(n: int, place: int) -> list[int]:
    return [4 * n if k == place else k % 2 for k in range(n)]


def _rising(n: int, slope: int) -> list[int]:
    return [slope * k + 1 for k in range(n)]


def _cycle(weights: Callable[[int], list[int]]) -> Callable[[int], Arguments]:
    return lambda n: [weights(n), [_STEP] * n]


_CYCLES = [
    Family(say("judge-shape-flat-cycle"), _cycle(_flat)),
    Family(say("judge-shape-hill-cycle"), _cycle(_hill)),
    Family(say("judge-shape-last-pole"), _cycle(lambda n: _one_tall(n, n - 1))),
    Family(say("judge-shape-middle-pole"), _cycle(lambda n: _one_tall(n, n // 2))),
    Family(say("judge-shape-rising-poles"), _cycle(lambda n: _rising(n, 7))),
    Family(say("judge-shape-falling-poles"), _cycle(lambda n: _rising(n, 7)[::-1])),
    Family(say("judge-shape-half-tall"), _cycle(lambda n: [n] * (n // 2) + [0] * (n // 2))),
    Family(say("judge-shape-long-edge"), lambda n: [[0] * n, [1] * (n - 1) + [3 * n]]),
]


def _path(vertices: list[int], length: int = _STEP) -> Edges:
    return [[u, v, length] for u, v in pairwise(vertices)]


def _ring(size: int) -> Edges:
    return _path([*range(size), 0])


def _ring_with_leaves(heights: Callable[[int], list[int]]) -> Callable[[int], Arguments]:
    def make(n: int) -> Arguments:
        size = n // 2
        leaves = [[k, size + k, 1 + height] for k, height in enumerate(heights(size))]
        return [n, _ring(size) + leaves]

    return make


def _two_tails(n: int) -> Arguments:
    """One is numbered outwards and one inwards, so that no single sweep strips both."""
    outwards, inwards = [0, *range(3, n // 2)], [*range(n // 2, n), 1]
    return [n, _ring(3) + _path(outwards, 2) + _path(inwards, 2)]


def _comb(n: int) -> Edges:
    return _path(list(range(n // 2))) + [[k, n // 2 + k, 1] for k in range(n // 2)]


def _row(costs: Callable[[int], list[int]]) -> Callable[[int], Arguments]:
    return lambda n: [[_STEP * (k + 1) for k in range(n)], costs(n)]


def _probe(
    weights: Callable[[int], list[int]], tail_share: float, cost: Callable[[int], int]
) -> Callable[[int], Arguments]:
    def make(n: int) -> Arguments:
        i, poles = int(n * tail_share), [0, *weights(n)[1:-1], 0]
        return [poles, [_STEP] * (n - 1), i, n - 1 - i, cost(n)]

    return make


def _spider(n: int) -> Arguments:
    spine = 2 * n // 3
    return [n, _path(list(range(spine))) + _path([spine // 2, *range(spine, n)], 1), 4]


FAMILIES: dict[str, list[Family]] = {
    "survivors": _CYCLES,
    "cycle_diameter": _CYCLES,
    "unicycle_diameter": [
        Family(say("judge-shape-bare-cycle"), lambda n: [n, _ring(n)]),
        Family(say("judge-shape-leaves"), _ring_with_leaves(_flat)),
        Family(say("judge-shape-hill-leaves"), _ring_with_leaves(_hill)),
        Family(
            say("judge-shape-tail"),
            lambda n: [n, _ring(3) + _path(list(range(2, n)), 2)],
            _DEEP_SIZES,
        ),
        Family(say("judge-shape-two-tails"), _two_tails),
        Family(say("judge-shape-comb-tail"), lambda n: [n, [*_comb(n), [0, 2, _STEP]]]),
        Family(
            say("judge-shape-star"),
            lambda n: [n, [[0, k, 1 + k % 5] for k in range(3, n)] + _ring(3)],
        ),
    ],
    "surviving_shortcuts": [
        Family(say("judge-shape-flat-row"), _row(lambda n: [5] * n)),
        Family(say("judge-shape-last-shortcut"), _row(lambda n: [4 * n] * (n - 1) + [1])),
        Family(say("judge-shape-first-shortcut"), _row(lambda n: [1] + [4 * n] * (n - 1))),
        Family(say("judge-shape-gently-rising"), _row(lambda n: _rising(n, 2))),
        Family(say("judge-shape-gently-falling"), _row(lambda n: _rising(n, 2)[::-1])),
        Family(say("judge-shape-steeply-rising"), _row(lambda n: _rising(n, 7))),
        Family(say("judge-shape-steeply-falling"), _row(lambda n: _rising(n, 7)[::-1])),
    ],
    "diameter_with": [
        Family(say("judge-shape-long-shortcut"), _probe(_flat, 0.1, lambda n: 5)),
        Family(say("judge-shape-bare-path"), _probe(lambda n: [0] * n, 0, lambda n: _STEP)),
        Family(say("judge-shape-hill-path"), _probe(_hill, 0, lambda n: 5)),
        Family(say("judge-shape-long-tails"), _probe(_hill, 0.45, lambda n: 2)),
        Family(say("judge-shape-useless"), _probe(_flat, 0.1, lambda n: 4 * n)),
    ],
    "best_shortcut": [
        Family(say("judge-shape-path"), lambda n: [n, _path(list(range(n))), 4], _SEARCH_SIZES),
        Family(say("judge-shape-spider"), _spider, _SEARCH_SIZES),
    ],
}
