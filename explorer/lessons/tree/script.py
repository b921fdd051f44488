"""The pseudocode of Theorem 2."""

from enum import IntEnum

CODE = (
    "find a longest path v₁ … vₘ",
    "w(v) ← height of the subtree at v",
    "for each row i = 1 … m − 1:",
    "  critical pairs give the lengths",
    "  compare each shortcut s with top t:",
    "    if t dominates s: discard s",
    "    else if s dominates t: pop, repeat",
    "    else: push s",
    "  window ← all survivors",
    "  probe the middle two, and repeat:",
    "    both rising: keep the left half",
    "    both falling: keep the right half",
    "    else: take the better one, stop",
    "  keep the best shortcut so far",
    "add the best shortcut to the tree",
)


class Line(IntEnum):
    PATH, WEIGH, ROW, CRITICAL, COMPARE, DISCARD, POP, PUSH = range(8)
    WINDOW, PROBE, LEFT, RIGHT, STOP, BEST, RESULT = range(8, 15)
