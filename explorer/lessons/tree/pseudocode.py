"""The pseudocode of Theorem 2. Each line unfolds into all that is needed to code it."""

from enum import IntEnum

from explorer.text import Series, say

_LINES = (  # each with its depth and its details
    (0, say("treecode-path"), say("treecode-path-details")),
    (0, say("treecode-weigh"), say("treecode-weigh-details")),
    (0, say("treecode-row"), say("treecode-row-details")),
    (1, say("treecode-critical"), say("treecode-critical-details")),
    (1, say("treecode-compare"), say("treecode-compare-details")),
    (2, say("treecode-discard"), say("treecode-discard-details")),
    (2, say("treecode-pop"), say("treecode-pop-details")),
    (2, say("treecode-push"), say("treecode-push-details")),
    (1, say("treecode-window"), say("treecode-window-details")),
    (1, say("treecode-probe"), say("treecode-probe-details")),
    (2, say("treecode-left"), say("treecode-left-details")),
    (2, say("treecode-right"), say("treecode-right-details")),
    (2, say("treecode-stop"), say("treecode-stop-details")),
    (1, say("treecode-best"), say("treecode-best-details")),
    (0, say("treecode-result"), say("treecode-result-details")),
)
CODE = tuple(Series(("  " * depth, line), "none") for depth, line, _ in _LINES)
UNFOLDED = tuple(details for *_, details in _LINES)


class Line(IntEnum):
    PATH, WEIGH, ROW, CRITICAL, COMPARE, DISCARD, POP, PUSH = range(8)
    WINDOW, PROBE, LEFT, RIGHT, STOP, BEST, RESULT = range(8, 15)


# The run in six steps. Where a run lacks a line, the next beside it stands in.
STORY = (
    (Line.WEIGH,),
    (Line.CRITICAL,),
    (Line.POP, Line.DISCARD, Line.PUSH),
    (Line.WINDOW,),
    (Line.RIGHT, Line.LEFT, Line.STOP),
    (Line.RESULT,),
)
