"""Right but slow, straight from the definitions. The tests also take it for the truth."""

from itertools import combinations


def around(lengths, u, v):
    way = sum(lengths[min(u, v) : max(u, v)])
    return min(way, sum(lengths) - way)


def survivors(weights, lengths):
    every = range(len(weights))
    return [
        v for v in every if all(weights[u] <= weights[v] + around(lengths, u, v) for u in every)
    ]


def cycle_diameter(weights, lengths):
    pairs = combinations(range(len(weights)), 2)
    return max(weights[u] + around(lengths, u, v) + weights[v] for u, v in pairs)


def all_distances(n, edges):
    d = [[0 if u == v else 10**9 for v in range(n)] for u in range(n)]
    for u, v, length in edges:
        d[u][v] = d[v][u] = min(d[u][v], length)
    for k in range(n):
        for u in range(n):
            d[u] = [min(d[u][v], d[u][k] + d[k][v]) for v in range(n)]
    return d


def unicycle_diameter(n, edges):
    return max(map(max, all_distances(n, edges)))


def surviving_shortcuts(offsets, costs):
    every = range(len(costs))
    detours = [[costs[j] + abs(offsets[j] - offsets[k]) for j in every if j != k] for k in every]
    return [k for k in every if min(detours[k], default=10**9) > costs[k]]


def diameter_with(weights, lengths, i, j, cost):
    m = len(weights)
    edges = [(k, k + 1, x) for k, x in enumerate(lengths)] + [(i, j, cost)]
    return unicycle_diameter(2 * m, edges + [(k, m + k, w) for k, w in enumerate(weights)])


def best_shortcut(n, edges, length):
    d, pairs = all_distances(n, edges), list(combinations(range(n), 2))

    def left_by(edge):
        (u, v), new = edge, length(*edge)
        return max(min(d[a][b], d[a][u] + new + d[v][b], d[a][v] + new + d[u][b]) for a, b in pairs)

    best = min(reversed(pairs), key=left_by)
    return best if left_by(best) < max(map(max, d)) else None
