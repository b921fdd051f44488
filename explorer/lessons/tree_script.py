"""The fixed parts of the tree lesson: its pseudocode and its legend."""

from enum import IntEnum

from explorer.drawing.styles import State
from explorer.lessons.lesson import Key

CODE = (
    "find a diametral path v1 … vm",
    "w(v) ← height of the subtree T(v)",
    "for each row i = 1 … m − 1:",
    "  critical pairs give the lengths",
    "  compare each shortcut s with top t:",
    "    if t dominates s: discard s",
    "    else if s dominates t: pop, repeat",
    "    else: push s",
    "  window [l, r] ← all survivors",
    "  while l < r: probe k and k + 1",
    "    both on β or δ: r ← k",
    "    both on α or γ: l ← k + 1",
    "    else: take the better one, stop",
    "  keep the best shortcut so far",
    "add the best shortcut to the tree",
)


class Line(IntEnum):
    PATH, WEIGH, ROW, CRITICAL, COMPARE, DISCARD, POP, PUSH = range(8)
    WINDOW, PROBE, LEFT, RIGHT, STOP, BEST, RESULT = range(8, 15)


LEGEND = (
    Key("line", State.CURRENT_ARC, "s, or a probe"),
    Key("line", State.TOP_ARC, "t, the top of the stack"),
    Key("line", State.STACKED_ARC, "on the stack"),
    Key("line", State.PRUNED_ARC, "dominated, or ruled out"),
    Key("line", State.CRITICAL_EDGE, "edge of a critical pair"),
    Key("line", State.SHORTCUT, "best shortcut"),
    Key("line", State.PATH, "diametral path"),
)
