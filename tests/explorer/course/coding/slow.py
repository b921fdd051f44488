"""Right answers that are quadratic. Each is quick on some shapes, or hides a loop in a built-in."""

from tests.explorer.course.coding.mistakes import ANSWERS, Mistake

_START = f"""{ANSWERS["other_ways"]}
import bisect, itertools
fast_survivors = survivors
def apart(x, u, v):
    return min(abs(x[u] - x[v]), x[-1] - abs(x[u] - x[v]))
"""
_CYCLE = "(w, l):\n    m, x = len(w), [0, *accumulate(l)]"
_ROW = "(x, c):\n    m = len(c)"
_BODIES = {
    "tallest first": f"""survivors{_CYCLE}
    order, kept = sorted(range(m), key=lambda u: -w[u]), []
    for v in range(m):
        for u in order:
            if w[u] <= w[v] + min(1, l[0]) or u == v:
                kept.append(v)
                break
            if w[u] > w[v] + apart(x, u, v): break
    return kept""",
    "outwards while a roof could reach": f"""survivors{_CYCLE}
    tallest, covered = max(w), set()
    for v, step in itertools.product(range(m), (1, -1)):
        u, walked = v, 0
        while w[v] + walked < tallest and walked <= x[m] and v not in covered:
            walked += l[u if step > 0 else u - 1]
            u = (u + step) % m
            if w[u] > w[v] + walked: covered.add(v)
    return set(range(m)) - covered""",
    "each pole marks what it covers": f"""survivors{_CYCLE}
    covered = set()
    for u, step in itertools.product(range(m), (1, -1)):
        v = (u + step) % m
        while v != u and w[u] > w[v] + apart(x, u, v):
            covered.add(v)
            v = (v + step) % m
    return set(range(m)) - covered""",
    "in a list": f"""survivors{_CYCLE}
    stack = list(fast_survivors(w, l))
    return [v for v in range(m) if v in stack]""",
    "a new set each time": f"""survivors{_CYCLE}
    stack = fast_survivors(w, l)
    return [v for v in range(m) if v in set(stack)]""",
    "count": f"""survivors{_CYCLE}
    return list(filter(lambda v, stack=fast_survivors(w, l): stack.count(v), range(m)))""",
    "sums of slices": """cycle_diameter(w, l):
    x = [sum(l[:k]) for k in range(len(l) + 1)]
    return farthest(w, [b - a for a, b in pairwise(x)])[0]""",
    "the lap each time": """cycle_diameter(w, l):
    total = sum
    return farthest(w, [length % total(l) for length in l])[0]""",
    "max of an iterator": f"""cycle_diameter{_CYCLE}
    x = [0, *accumulate(l + l)]
    far = [a + b for a, b in zip(w + w, x)]
    ends = [bisect.bisect_right(x, x[u] + x[m] / 2) for u in range(m)]
    return max(
        w[u] - x[u] + max(itertools.islice(far, u + 1, end), default=-999)
        for u, end in enumerate(ends)
    )""",
    "pairs until a bound": f"""cycle_diameter{_CYCLE}
    order, best = sorted(range(m), key=w.__getitem__, reverse=True), 0
    for k, u in enumerate(order):
        for j in range(k):
            if w[u] + w[order[j]] + x[m] // 2 <= best: break
            best = max(best, w[u] + w[order[j]] + apart(x, u, order[j]))
    return best""",
    "min of the rest": f"""surviving_shortcuts{_ROW}
    left, right = [a - b for a, b in zip(c, x)], [a + b for a, b in zip(c, x)]
    return [
        k for k in range(m)
        if min(left[:k], default=9999) > left[k] and min(right[k + 1:], default=9999) > right[k]
    ]""",
    "cheapest first": f"""surviving_shortcuts{_ROW}
    order, kept = sorted(range(m), key=c.__getitem__), []
    for k in range(m):
        cheaper = itertools.takewhile(lambda j: c[j] < c[k], order)
        if all(c[j] + abs(x[j] - x[k]) > c[k] for j in cheaper): kept.append(k)
    return kept""",
    "a stack that is copied": f"""surviving_shortcuts{_ROW}
    stack = []
    for k in range(m):
        while stack and c[k] + x[k] - x[stack[-1]] <= c[stack[-1]]: stack.pop()
        if not stack or c[stack[-1]] + x[k] - x[stack[-1]] > c[k]: stack = stack + [k]
    return stack""",
    "sorted again and again": f"""surviving_shortcuts{_ROW}
    stack = []
    for k in range(m):
        stack.sort()
        while stack and c[k] + x[k] - x[stack[-1]] <= c[stack[-1]]: stack.pop()
        if not stack or c[stack[-1]] + x[k] - x[stack[-1]] > c[k]: stack.append(k)
    return stack""",
}
_LEAVES = "leaves.append(parent)\n"
_CHANGES = {
    "a pass for each layer of leaves": Mistake(
        "unicycle_diameter",
        f"        if len(around[parent]) == 1:\n            {_LEAVES}",
        "        leaves = leaves or deque(v for v in around if len(around[v]) == 1)\n",
        answer="other_ways",
    ),
    "a walk round the cycle that searches its list": Mistake(
        "unicycle_diameter",
        "if v != ring[-2]))",
        "if v != ring[-2] and (v not in ring or v == ring[0])))",
        answer="other_ways",
    ),
    "a new table for each tree": Mistake(
        "unicycle_diameter", "[height[v] for", "[height[v] + ([0] * n)[v] for", answer="other_ways"
    ),
    "neighbours in a list": Mistake(
        "unicycle_diameter",
        "        del around[parent][leaf]\n",
        "        list(around[parent]).remove(leaf)\n        del around[parent][leaf]\n",
        answer="other_ways",
    ),
    "a tail that is added up anew": Mistake(
        "diameter_with",
        "left = max(x[k] + weights[k]",
        "left = max(sum(lengths[:k]) + weights[k]",
        answer="other_ways",
    ),
}
QUADRATIC = {
    name: (body.partition("(")[0], f"{_START}def {body}\n") for name, body in _BODIES.items()
} | {name: (change.stage, change.source) for name, change in _CHANGES.items()}
