"""Right and fast by other means: running maxima, a sliding window, and one probe at a time."""

import heapq
from collections import defaultdict, deque
from dataclasses import dataclass
from itertools import accumulate, pairwise


@dataclass(frozen=True)
class Offer:
    cost: int
    ends: tuple


def survivors(weights, lengths):
    m, covered = len(weights), set()
    for step in 1, -1:
        roof = -1
        for k in range(0, step * 2 * m, step):
            if roof > weights[k % m]:
                covered.add(k % m)
            roof = max(roof, weights[k % m]) - lengths[(k if step > 0 else k - 1) % m]
    return tuple(v for v in range(m) if v not in covered)


def farthest(weights, lengths):
    m, total, x = len(weights), sum(lengths), list(accumulate(lengths * 2, initial=0))
    w, window, best = weights * 2, deque(), (0, 0, 0)
    for b in range(2 * m):
        while window and 2 * (x[b] - x[window[0]]) > total:
            window.popleft()
        if window:
            a = window[0]
            best = max(best, (w[a] + x[b] - x[a] + w[b], a % m, b % m))
        while window and w[window[-1]] - x[window[-1]] <= w[b] - x[b]:
            window.pop()
        window.append(b)
    return best


def cycle_diameter(weights, lengths):
    return float(farthest(weights, lengths)[0])


def neighbours_of(edges):
    around = defaultdict(dict)
    for u, v, length in edges:
        around[u][v] = around[v][u] = length
    return around


def unicycle_diameter(n, edges):
    around, height, widest = neighbours_of(edges), [0] * n, 0
    leaves = deque(v for v in range(n) if len(around[v]) == 1)
    while leaves:
        leaf = leaves.popleft()
        [(parent, length)] = around.pop(leaf).items()
        del around[parent][leaf]
        widest = max(widest, height[parent] + length + height[leaf])
        height[parent] = max(height[parent], length + height[leaf])
        if len(around[parent]) == 1:
            leaves.append(parent)
    ring = [min(around), min(around[min(around)])]
    while ring[-1] != ring[0]:
        ring.append(next(v for v in around[ring[-1]] if v != ring[-2]))
    lengths = [around[u][v] for u, v in pairwise(ring)]
    return max(widest, cycle_diameter([height[v] for v in ring[:-1]], lengths))


def surviving_shortcuts(offsets, costs):
    pairs, far = list(zip(offsets, costs, strict=True)), float("inf")
    left = list(accumulate((c - x for x, c in pairs), min, initial=far))
    right = list(accumulate((c + x for x, c in reversed(pairs)), min, initial=far))[::-1]
    return [k for k, (x, c) in enumerate(pairs) if c - x < left[k] and c + x < right[k + 1]]


def probe(weights, lengths, i, j, cost):
    x = list(accumulate(lengths, initial=0))
    across, *pair = farthest([x[i], *weights[i + 1 : j], x[-1] - x[j]], [*lengths[i:j], cost])
    left = max(x[k] + weights[k] for k in range(i + 1))
    right = max(weights[k] + x[-1] - x[k] for k in range(j, len(x)))
    return max((across, j - i in pair), (left, False), (right, True))


def diameter_with(weights, lengths, i, j, cost):
    return probe(weights, lengths, i, j, cost)[0]


def distances(around, start, closed=()):
    found, heap = {}, [(0, start)]
    while heap:
        distance, u = heapq.heappop(heap)
        if u not in found and (u == start or u not in closed):
            found[u] = distance
            for v, length in around[u].items():
                heapq.heappush(heap, (distance + length, v))
    return found


def best_shortcut(n, edges, length):
    around = neighbours_of(edges)
    x = distances(around, list(distances(around, n - 1))[-1])
    back = distances(around, last := list(x)[-1])
    path = [v for v in x if x[v] + back[v] == x[last]]
    on_path = set(path)
    trees = [distances(around, v, on_path) for v in path]
    weights, lengths = [max(t.values()) for t in trees], [x[v] - x[u] for u, v in pairwise(path)]
    least, best = x[last], None
    for i, own in enumerate(trees[:-1]):
        row = [
            Offer(*min((own[a] + length(a, b) + tree[b], (b, a)) for a in own for b in tree))
            for tree in trees[i + 1 :]
        ]
        window = surviving_shortcuts([x[v] for v in path[i + 1 :]], [offer.cost for offer in row])
        while window:
            k = len(window) // 2
            delta, falls = probe(weights, lengths, i, i + 1 + window[k], row[window[k]].cost)
            if delta < least:
                least, best = delta, list(row[window[k]].ends)
            window = window[k + 1 :] if falls else window[:k]
    return best
