"""What each stage asks. Addresses, answers and marks use these names."""

from __future__ import annotations

from typing import Any, NamedTuple

from explorer.lessons.lesson import Idea
from explorer.text import ENGLISH, Catalogue, Message, Text, say, sentences
from explorer.text.breaks import filled


class Stage(NamedTuple):
    parameters: tuple[str, ...]
    task: Message
    example: list[Any]  # the arguments that its picture shows
    idea: Idea
    time: Message = say("coding-time-linear")
    advice: Text = ""


_TREE = [(0, 1, 6), (1, 2, 5), (2, 3, 5), (3, 4, 6), (1, 5, 2), (3, 6, 3)]
STAGES = {
    "survivors": Stage(
        ("weights", "lengths"),
        say("coding-task-survivors"),
        [[2, 6, 1, 5, 9], [3, 3, 4, 4, 3]],
        Idea.THE_STACK,
    ),
    "cycle_diameter": Stage(
        ("weights", "lengths"),
        say("coding-task-cycle-diameter"),
        [[2, 6, 1, 5, 9], [3, 3, 4, 4, 3]],
        Idea.TWO_PARTNERS,
    ),
    "unicycle_diameter": Stage(
        ("n", "edges"),
        say("coding-task-unicycle-diameter"),
        [7, [(0, 1, 3), (1, 2, 4), (2, 3, 2), (3, 0, 4), (1, 4, 2), (4, 5, 3), (3, 6, 5)]],
        Idea.POLES,
    ),
    "surviving_shortcuts": Stage(
        ("offsets", "costs"),
        say("coding-task-surviving-shortcuts"),
        [[4, 8, 11, 15, 19], [6, 3, 9, 9, 4]],
        Idea.VALLEYS,
        advice=say("coding-row-letters"),
    ),
    "diameter_with": Stage(
        ("weights", "lengths", "i", "j", "cost"),
        say("coding-task-diameter-with"),
        [[0, 3, 5, 2, 4, 0], [5, 4, 4, 5, 6], 1, 4, 3],
        Idea.FIVE_TRIPS,
    ),
    "best_shortcut": Stage(
        ("n", "edges", "length"),
        say("coding-task-best-shortcut"),
        [7, _TREE, 4],
        Idea.STEERING,
        say("coding-time-search"),
        say("coding-needs-the-pair", stage="diameter_with"),
    ),
}
_WIDTH, _INDENT = 64, "    "


def starter(catalogue: Catalogue = ENGLISH) -> str:
    opening = _docstring(
        catalogue.lines(say("coding-starter", command="doat check answer.py")) + "\n"
    )
    functions = []
    for name, stage in STAGES.items():
        task = _docstring(catalogue.text(sentences(stage.task, stage.time)))
        lines = [
            f"def {name}({', '.join(stage.parameters)}):",
            filled(task, _WIDTH, _INDENT),
            f"{_INDENT}raise NotImplementedError",
        ]
        functions.append("\n".join(lines))
    return "\n\n\n".join([opening, *functions]) + "\n"


def _docstring(text: str) -> str:
    """A teacher's wording may hold quotes and backslashes."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return f'"""{escaped}"""'
