"""Written by a model from the page alone, with no sight of our code or the paper."""

from collections import deque


def _positions(lengths):
    x = [0]
    for e in lengths:
        x.append(x[-1] + e)
    return x


def survivors(weights, lengths):
    w, m = weights, len(weights)
    x = _positions(lengths)
    C = x[m]
    stack = deque()

    def process(v):
        while stack:
            t = stack[-1]
            g = x[v] - x[t] + (C if v < t else 0)
            if 2 * g > C:
                break
            if w[v] > w[t] + g:
                stack.pop()
            elif w[t] > w[v] + g:
                return
            else:
                break
        stack.append(v)

    for v in range(m):
        process(v)
    lifted = [False] * m
    while stack:
        v = stack[0]
        if lifted[v] or (v != 0 and 2 * x[v] >= C):
            break
        lifted[v] = True
        stack.popleft()
        process(v)
    alive = set(stack)
    return [v for v in range(m) if v in alive]


def _across(w, lengths):
    m = len(w)
    x = _positions(lengths)
    C = x[m]
    s = survivors(w, lengths)
    k = len(s)
    best, pair = -1, None

    def attempt(u, v):
        nonlocal best, pair
        g = abs(x[u] - x[v])
        trip = w[u] + min(g, C - g) + w[v]
        if trip > best:
            best, pair = trip, (u, v)

    if k == 1:
        for v in range(m):
            if v != s[0]:
                attempt(s[0], v)
    else:
        xs = [x[v] for v in s] + [x[v] + C for v in s]
        q = 1
        for a in range(k):
            q = max(q, a + 1)
            while q < a + k and 2 * (xs[q] - xs[a]) < C:
                q += 1
            if q - 1 != a:
                attempt(s[a], s[(q - 1) % k])
            if q != a + k:
                attempt(s[a], s[q % k])
    return max(best, 0), pair


def cycle_diameter(weights, lengths):
    return _across(weights, lengths)[0]


def unicycle_diameter(n, edges):
    adj = [[] for _ in range(n)]
    for k, (u, v, e) in enumerate(edges):
        adj[u].append((v, e, k))
        adj[v].append((u, e, k))
    deg = [len(a) for a in adj]
    used = [False] * len(edges)
    w, widest = [0] * n, 0
    leaves = [v for v in range(n) if deg[v] == 1]
    while leaves:
        c = leaves.pop()
        deg[c] = 0
        for p, e, k in adj[c]:
            if not used[k]:
                used[k] = True
                widest = max(widest, w[p] + e + w[c])
                w[p] = max(w[p], e + w[c])
                deg[p] -= 1
                if deg[p] == 1:
                    leaves.append(p)
    v = start = next(u for u in range(n) if deg[u] > 0)
    weights, lengths = [], []
    while True:
        p, e, k = next(a for a in adj[v] if not used[a[2]])
        used[k] = True
        weights.append(w[v])
        lengths.append(e)
        v = p
        if v == start:
            break
    return max(widest, cycle_diameter(weights, lengths))


def surviving_shortcuts(offsets, costs):
    stack = []
    for s in range(len(offsets)):
        keep = True
        while stack:
            t = stack[-1]
            g = offsets[s] - offsets[t]
            if costs[t] + g <= costs[s]:
                keep = False
                break
            if costs[s] + g <= costs[t]:
                stack.pop()
            else:
                break
        if keep:
            stack.append(s)
    return stack


def _probe(w, lengths, x, i, j, cost):
    D = x[-1]
    across, pair = _across([x[i], *w[i + 1 : j], D - x[j]], [*lengths[i:j], cost])
    left = max(x[k] + w[k] for k in range(i + 1))
    right = max(w[k] + D - x[k] for k in range(j, len(w)))
    delta = max(across, left, right)
    if delta == left:
        return delta, "level"
    if delta == right or j - i in pair:
        return delta, "falling"
    return delta, "rising"


def diameter_with(weights, lengths, i, j, cost):
    return _probe(weights, lengths, _positions(lengths), i, j, cost)[0]


def best_shortcut(n, edges, length):
    if n < 2:
        return None
    adj = [[] for _ in range(n)]
    for u, v, e in edges:
        adj[u].append((v, e))
        adj[v].append((u, e))

    def explore(root, blocked=()):
        dist, parent, todo = {root: 0}, {root: None}, [root]
        while todo:
            u = todo.pop()
            for v, e in adj[u]:
                if v not in dist and v not in blocked:
                    dist[v], parent[v] = dist[u] + e, u
                    todo.append(v)
        return dist, parent

    dist, _ = explore(0)
    dist, parent = explore(max(dist, key=dist.get))
    path = [max(dist, key=dist.get)]
    while parent[path[-1]] is not None:
        path.append(parent[path[-1]])
    path.reverse()
    m, on_path = len(path), set(path)
    x = [dist[v] for v in path]
    lengths = [x[k + 1] - x[k] for k in range(m - 1)]
    T = [list(explore(v, on_path)[0].items()) for v in path]
    w = [max(d for _, d in t) for t in T]

    best, to_beat = None, x[-1]
    for i in range(m - 1):
        row = []  # (j, L(j), critical pair)
        for j in range(i + 1, m):
            least, pair = float("inf"), None
            for a, da in T[i]:
                for b, db in T[j]:
                    e = length(a, b)
                    if da + e + db < least:
                        least, pair = da + e + db, (a, b)
            if pair is not None:
                row.append((j, least, pair))
        S = [row[k] for k in surviving_shortcuts([x[r[0]] for r in row], [r[1] for r in row])]
        if not S:
            continue

        def probe(k, i=i, S=S):
            return _probe(w, lengths, x, i, S[k][0], S[k][1])

        lo, hi = 0, len(S) - 1
        while lo < hi:
            mid = (lo + hi) // 2
            (d1, k1), (d2, k2) = probe(mid), probe(mid + 1)
            if k1 == k2 == "rising":
                hi = mid
            elif k1 == k2 == "falling":
                lo = mid + 1
            else:
                lo = hi = mid if d1 <= d2 else mid + 1
        delta = probe(lo)[0]
        if delta < to_beat:
            to_beat, best = delta, S[lo][2]
    return best
