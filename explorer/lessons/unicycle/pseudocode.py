"""The pseudocode of Theorem 1. Each line unfolds into all that is needed to code it."""

from enum import IntEnum

from explorer.text import Series, Text, say


def _indented(line: Text) -> Text:
    return Series(("  ", line), "none")


UNFOLDED: dict[Text, Text] = {
    say("cyclecode-cycle"): say("cyclecode-cycle-details"),
    say("cyclecode-weigh"): say("cyclecode-weigh-details"),
    say("cyclecode-full-scan"): say("cyclecode-full-scan-details"),
    say("cyclecode-half-scan"): say("cyclecode-half-scan-details"),
    _indented(say("cyclecode-lift")): say("cyclecode-lift-details"),
    say("cyclecode-survivors"): say("cyclecode-survivors-details"),
    say("cyclecode-lone"): say("cyclecode-lone-details"),
    say("cyclecode-sweep"): say("cyclecode-sweep-details"),
    say("cyclecode-conclude"): say("cyclecode-conclude-details"),
    say("cyclecode-process"): say("cyclecode-process-details"),
    _indented(say("cyclecode-compare")): say("cyclecode-compare-details"),
    _indented(say("cyclecode-pop")): say("cyclecode-pop-details"),
    _indented(say("cyclecode-discard")): say("cyclecode-discard-details"),
    _indented(say("cyclecode-push")): say("cyclecode-push-details"),
}
CODE = tuple(UNFOLDED)


class Line(IntEnum):
    CYCLE, WEIGH, FULL_SCAN, HALF_SCAN, LIFT, SURVIVORS, LONE, SWEEP, CONCLUDE = range(9)
    COMPARE, POP, DISCARD, PUSH = range(10, 14)


# The run in six steps. Where a run lacks a line, the next beside it stands in.
STORY = (
    (Line.WEIGH,),
    (Line.POP, Line.DISCARD, Line.PUSH),
    (Line.HALF_SCAN,),
    (Line.SURVIVORS,),
    (Line.SWEEP, Line.LONE),
    (Line.CONCLUDE,),
)
