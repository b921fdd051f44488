"""The pseudocode of Theorem 1."""

from enum import IntEnum

CODE = (
    "find the cycle v₁ … vₘ",
    "w(v) ← height of the tree at v",
    "for v = v₁ … vₘ: process(v)",
    "for v on the stack, up to half a lap:",
    "  lift v off the bottom, process(v)",
    "the stack holds the survivors",
    "if only one: try it with each vertex",
    "else: try each with two partners",
    "compare with the widest tree",
    "process(v):",
    "  t ← top, if within half a lap",
    "  if v dominates t: pop t, repeat",
    "  else if t dominates v: discard v",
    "  else: push v",
)


class Line(IntEnum):
    CYCLE, WEIGH, FULL_SCAN, HALF_SCAN, LIFT, SURVIVORS, LONE, SWEEP, CONCLUDE = range(9)
    COMPARE, POP, DISCARD, PUSH = range(10, 14)
