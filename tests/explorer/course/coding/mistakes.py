"""Wrong answers, each a right one with a slip. Those marked "printed" are the paper's own."""

from pathlib import Path
from typing import NamedTuple

ANSWERS = {
    p.stem: p.read_text(encoding="utf-8") for p in Path(__file__).with_name("answers").glob("*.py")
}


class Mistake(NamedTuple):
    stage: str
    old: str
    new: str
    hint: str = ""  # a pattern for the end of the id of the hint that it must get
    answer: str = "from_the_page"

    @property
    def source(self):
        assert ANSWERS[self.answer].count(self.old) == 1, self.old
        return ANSWERS[self.answer].replace(self.old, self.new)


STOP = "lifted[v] or (v != 0 and 2 * x[v] >= C)"
POPS = "if costs[s] + g <= costs[t]:"
PRUNED = "surviving_shortcuts([x[r[0]] for r in row], [r[1] for r in row])"
WINDOW = "surviving_shortcuts([x[v] for v in path[i + 1 :]], [offer.cost for offer in row])"
PROBE = "    return _probe(weights, lengths, _positions(lengths), i, j, cost)[0]"
FIVE_FUNCTIONS = """
    w, x, m = weights, _positions(lengths), len(weights)
    by = lambda a, b: abs(x[a] - x[i]) + cost + abs(x[j] - x[b])
    trips = [%s, max(x[k] + w[k] for k in range(i + 1))]
    trips += [%s for b in range(i + 1, j)]
    inside = [(a, b) for a in range(i + 1, m) for b in range(a + 1, m) if b < j or b == m - 1]
    return max(trips + [w[a] + min(x[b] - x[a], by(a, b)) + w[b] for a, b in inside])
"""
ALPHA, BETA = "min(x[-1], by(0, m - 1))", "min(x[b], by(0, b)) + w[b]"
ONLY_DISCARDS = "[k for k in range(len(row)) if all(%s + x[%s] - x[%s] > %s for t in range(k))]"
ONLY_POPS = (
    "[k for k in range(len(row)) if all(%s + x[%s] - x[%s] > %s for t in range(k + 1, len(row)))]"
)

MISTAKES = {
    "printed: v1 blocks the second scan": Mistake(
        "survivors", STOP, "lifted[v] or v == 0 or 2 * x[v] >= C", "cut"
    ),
    "printed: the second scan never ends": Mistake("survivors", STOP, "2 * x[v] >= C"),
    "no second scan": Mistake("survivors", STOP, "True", "cut"),
    "a second scan of v1 alone": Mistake("survivors", STOP, "lifted[v] or v != 0", "cut"),
    "a tie pops": Mistake("survivors", "w[v] > w[t] + g", "w[v] >= w[t] + g", "tie"),
    "a tie is discarded": Mistake("survivors", "w[t] > w[v] + g", "w[t] >= w[v] + g", "tie"),
    "one pop at most": Mistake(
        "survivors",
        "                stack.pop()\n            elif",
        "                stack.pop()\n                break\n            elif",
    ),
    "half a lap is too far": Mistake("survivors", "if 2 * g > C:", "if 2 * g >= C:", "half"),
    "printed: partners may be dominated": Mistake(
        "cycle_diameter",
        "s = survivors(w, lengths)",
        "s = list(range(m))",
        "covered|lone|pops",
    ),
    "the lone survivor is forgotten": Mistake("cycle_diameter", "if k == 1:", "if False:", "lone"),
    "the longer way round": Mistake("cycle_diameter", "min(g, C - g)", "g"),
    "half a lap is left out": Mistake(
        "cycle_diameter",
        "2 * (x[b] - x[window[0]]) > total",
        "2 * (x[b] - x[window[0]]) >= total",
        "half",
        "other_ways",
    ),
    "no look inside the trees": Mistake(
        "unicycle_diameter",
        "max(widest, cycle_diameter(weights, lengths))",
        "cycle_diameter(weights, lengths)",
        "inside",
    ),
    "weights of one edge": Mistake(
        "unicycle_diameter", "max(w[p], e + w[c])", "max(w[p], e)", "deep"
    ),
    "the last branch counts": Mistake(
        "unicycle_diameter", "max(w[p], e + w[c])", "e + w[c]", "forks"
    ),
    "printed: domination one way": Mistake("surviving_shortcuts", POPS, "if False:", "backward"),
    "a tie does not pop": Mistake("surviving_shortcuts", POPS, POPS.replace("<=", "<"), "tie"),
    "a tie is kept": Mistake(
        "surviving_shortcuts", "costs[t] + g <= costs[s]", "costs[t] + g < costs[s]", "tie"
    ),
    "printed: β lacks its weight in one arm": Mistake(
        "diameter_with",
        PROBE,
        FIVE_FUNCTIONS % (ALPHA, "min(x[b], by(0, b) + w[b])"),
        "beta",
    ),
    "printed: α is not capped": Mistake(
        "diameter_with", PROBE, FIVE_FUNCTIONS % ("by(0, m - 1)", BETA), "useless"
    ),
    "no left tail": Mistake(
        "diameter_with", "max(across, left, right)", "max(across, right)", "left"
    ),
    "no right tail": Mistake(
        "diameter_with", "max(across, left, right)", "max(across, left)", "right"
    ),
    "printed: the window never shrinks": Mistake("best_shortcut", "lo = mid + 1", "lo = mid"),
    "printed: some shortcut helps": Mistake("best_shortcut", "None, x[-1]", "None, 10**9", "none"),
    "only edges on the path": Mistake(
        "best_shortcut", "if da + e + db < least", "if da + db == 0", "off"
    ),
    "the shortest edge is critical": Mistake(
        "best_shortcut", "least, pair = da + e + db, (a, b)", "least, pair = e, (a, b)"
    ),
    "only the first row": Mistake("best_shortcut", "for i in range(m - 1):", "for i in range(1):"),
    "no neighbours": Mistake(
        "best_shortcut", "for j in range(i + 1, m):", "for j in range(i + 2, m):"
    ),
    "the half loses its probe": Mistake("best_shortcut", "hi = mid\n", "hi = max(lo, mid - 1)\n"),
    "the left probe at a crossing": Mistake("best_shortcut", "mid if d1 <= d2 else mid + 1", "mid"),
    "no pruning": Mistake("best_shortcut", PRUNED, "range(len(row))", "zigzag|pruned"),
    "pruning only discards": Mistake(
        "best_shortcut",
        PRUNED,
        ONLY_DISCARDS % ("row[t][1]", "row[k][0]", "row[t][0]", "row[k][1]"),
    ),
    "pruning only pops": Mistake(
        "best_shortcut", PRUNED, ONLY_POPS % ("row[t][1]", "row[t][0]", "row[k][0]", "row[k][1]")
    ),
    "one probe, no pruning": Mistake(
        "best_shortcut", WINDOW, "list(range(len(row)))", "", "other_ways"
    ),
    "one probe, only discards": Mistake(
        "best_shortcut",
        WINDOW,
        ONLY_DISCARDS % ("row[t].cost", "path[i + 1 + k]", "path[i + 1 + t]", "row[k].cost"),
        "",
        "other_ways",
    ),
    "one probe, only pops": Mistake(
        "best_shortcut",
        WINDOW,
        ONLY_POPS % ("row[t].cost", "path[i + 1 + t]", "path[i + 1 + k]", "row[k].cost"),
        "",
        "other_ways",
    ),
    "steering by the lower Δ": Mistake(
        "best_shortcut",
        'if k1 == k2 == "rising":\n                hi = mid\n'
        '            elif k1 == k2 == "falling":',
        "if d1 <= d2:\n                hi = mid\n            elif d1 > d2:",
    ),
}
# The remaining slip of docs/algorithms.md needs edges of length 0, which the exercises never have.
MODULO = Mistake("survivors", "x[v] - x[t] + (C if v < t else 0)", "(x[v] - x[t]) % C")
SLOW = {
    "every survivor is probed": Mistake(
        "best_shortcut",
        "        delta = probe(lo)[0]\n",
        "        lo = min(range(len(S)), key=probe)\n        delta = probe(lo)[0]\n",
    ),
    "every survivor, and only once": Mistake(
        "best_shortcut",
        "window[k + 1 :] if falls else window[:k]",
        "window[:k] + window[k + 1 :]",
        "",
        "other_ways",
    ),
    "the pointer starts afresh": Mistake("cycle_diameter", "q = max(q, a + 1)", "q = a + 1"),
}
