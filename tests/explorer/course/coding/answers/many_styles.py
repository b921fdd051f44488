"""Right and fast, in styles that might trip a judge: sorting, heaps, recursion, annotations."""

import heapq
import sys
from bisect import bisect_left
from collections import deque
from functools import cache
from itertools import accumulate
from typing import NamedTuple

sys.setrecursionlimit(10**4)
FAR: int = 10**18


class Pole(NamedTuple):
    height: int
    place: int = 0


def survivors(weights: list[int], lengths: list[int]) -> set[int]:
    """Dijkstra's algorithm, from all tips at once."""
    m, roof = len(weights), {}
    heap = [(-height, v) for v, height in enumerate(weights)]
    heapq.heapify(heap)
    while heap:
        depth, v = heapq.heappop(heap)
        if v not in roof:
            roof[v] = -depth
            print("the roof at", v, "is", sorted(roof.items()) if m < 5 else max(weights))
            heapq.heappush(heap, (depth + lengths[v], (v + 1) % m))
            heapq.heappush(heap, (depth + lengths[v - 1], (v - 1) % m))
    return {v for v in range(m) if roof[v] == weights[v]}


def merge_sorted(items, *, key=lambda item: item):
    if (half := len(items) // 2) == 0:
        return items
    left, right = deque(merge_sorted(items[:half], key=key)), deque(merge_sorted(items[half:]))
    merged = []
    while left and right:
        merged.append((left if key(left[0]) <= key(right[0]) else right).popleft())
    return [*merged, *left, *right]


def cycle_diameter(weights, lengths):
    x, m = [0, *accumulate(lengths * 2)], len(weights)
    poles = [Pole(*pair) for pair in zip(weights * 2, x, strict=False)]

    @cache
    def highest(start: int, level: int) -> int:
        if not level:
            return poles[start].height + poles[start].place
        return max(highest(start, level - 1), highest(start + 2 ** (level - 1), level - 1))

    def trips():
        for u in range(m):
            end = bisect_left(x, 2 * x[u] + x[m] + 1, key=lambda place: 2 * place)
            if count := end - u - 1:
                level = count.bit_length() - 1
                yield weights[u] - x[u] + max(highest(u + 1, level), highest(end - 2**level, level))

    return max(trips())


def unicycle_diameter(n, edges):
    around: dict[int, dict] = {v: {} for v in range(n)}
    for u, v, length in sorted(edges):
        around[u][v] = around[v][u] = length
    trail, places, widest = [], {}, 0

    def cycle_from(v, before=None):
        if v in places:
            return trail[places[v] :]
        places[v] = len(trail)
        trail.append(v)
        for u in around[v]:
            if u != before and (found := cycle_from(u, v)):
                return found
        trail.pop()
        return None

    ring = cycle_from(0)
    seen = set(ring)

    def height(v):
        nonlocal widest
        seen.add(v)
        downs = [0, 0]
        for u, length in around[v].items():
            if u not in seen:
                downs.append(height(u) + length)
        first, second = heapq.nlargest(2, downs)
        widest = max(widest, first + second)
        return first

    lengths = [around[u][v] for u, v in zip(ring, ring[1:] + ring[:1], strict=True)]
    return max(cycle_diameter(list(map(height, ring)), lengths), widest)


def surviving_shortcuts(offsets, costs):
    beaten = set()
    for sign in 1, -1:
        least = FAR
        for place, k in merge_sorted([(sign * x, k) for k, x in enumerate(offsets)]):
            match costs[k] - place:
                case level if level >= least:
                    beaten |= {k}
                case level:
                    least = level
    return reversed([k for k in range(len(costs)) if k not in beaten])


def diameter_with(weights, lengths, i, j, cost):
    m = len(weights)
    x = list(accumulate(lengths, initial=0))
    try:
        ring = [x[i], *weights[i + 1 : j], x[-1] - x[j]], [*lengths[i:j], cost]
    finally:
        tails = [x[k] + weights[k] for k in range(i + 1)]
    tails += (weights[k] + x[-1] - x[k] for k in range(j, m))
    return sorted([*tails, cycle_diameter(*ring)])[-1]
