"""The lines of the lessons' pseudocode that each stage is about."""

from __future__ import annotations

from explorer.course.coding.lessons import instance_of
from explorer.course.coding.stages import STAGES
from explorer.lessons.choice import LessonChoice
from explorer.lessons.tree.pseudocode import Line as Tree
from explorer.lessons.unicycle.pseudocode import Line as Cycle
from explorer.text import Text, say

_PROCESS = range(Cycle.COMPARE - 1, Cycle.PUSH + 1)  # with its heading
_LINES = {
    "survivors": [*range(Cycle.FULL_SCAN, Cycle.SURVIVORS + 1), *_PROCESS],
    "cycle_diameter": [Cycle.SURVIVORS, Cycle.LONE, Cycle.SWEEP],
    "unicycle_diameter": [Cycle.CYCLE, Cycle.WEIGH, Cycle.CONCLUDE],
    "surviving_shortcuts": [*range(Tree.COMPARE, Tree.PUSH + 1)],
    "best_shortcut": [*range(Tree.RESULT + 1)],
}
_PROBE: list[tuple[Text, Text]] = [
    (say("coding-probe-cycle"), say("coding-probe-cycle-details")),
    (say("coding-probe-tails"), say("coding-probe-tails-details")),
    (say("coding-probe-result"), say("coding-probe-result-details")),
]


def pseudocode(stage: str) -> list[tuple[Text, Text]]:
    """Each line with the details that it unfolds into."""
    if stage == "diameter_with":  # the lessons have the probe only as a part of the search
        return _PROBE
    lesson = LessonChoice().build(instance_of(stage, STAGES[stage].example))
    lines = [(lesson.code[line], lesson.unfolded[line]) for line in _LINES[stage]]
    if stage in ("survivors", "cycle_diameter"):  # which are given their cycle
        lines.insert(0, (say("coding-positions"), say("coding-positions-details")))
    if stage == "unicycle_diameter":
        lines.insert(-1, (say("coding-across"), say("coding-across-details")))
    return lines
