"""What each stage asks. Addresses, answers and marks use these names."""

from __future__ import annotations

import textwrap
from typing import Any, NamedTuple

from explorer.lessons.lesson import Idea


class Stage(NamedTuple):
    parameters: tuple[str, ...]
    task: str
    example: list[Any]  # the arguments that its picture shows
    idea: Idea
    growth: str = "linear"


_CYCLE = "Vertex k has a pole of height weights[k], and lengths[k] leads on to the next vertex."
_TREE = [(0, 1, 6), (1, 2, 5), (2, 3, 5), (3, 4, 6), (1, 5, 2), (3, 6, 3)]
STAGES = {
    "survivors": Stage(
        ("weights", "lengths"),
        f"List the vertices of a cycle that no other dominates, in rising order. {_CYCLE} "
        "u dominates v if weights[u] > weights[v] + their distance.",
        [[2, 6, 1, 5, 9], [3, 3, 4, 4, 3]],
        Idea.THE_STACK,
    ),
    "cycle_diameter": Stage(
        ("weights", "lengths"),
        "Return the length of the longest trip down one pole of a cycle, the shorter way round, "
        f"and up another. {_CYCLE}",
        [[2, 6, 1, 5, 9], [3, 3, 4, 4, 3]],
        Idea.TWO_PARTNERS,
    ),
    "unicycle_diameter": Stage(
        ("n", "edges"),
        "Return the diameter of a connected graph with n vertices and n edges. Each edge is "
        "(u, v, length).",
        [7, [(0, 1, 3), (1, 2, 4), (2, 3, 2), (3, 0, 4), (1, 4, 2), (4, 5, 3), (3, 6, 5)]],
        Idea.POLES,
    ),
    "surviving_shortcuts": Stage(
        ("offsets", "costs"),
        "List the shortcuts of one row that no other dominates, in rising order. Shortcut k has "
        "the length costs[k], and ends at offsets[k] along the path; these rise. j dominates k if "
        "costs[j] + the walk between their ends ≤ costs[k].",
        [[4, 8, 11, 15, 19], [6, 3, 9, 9, 4]],
        Idea.VALLEYS,
    ),
    "diameter_with": Stage(
        ("weights", "lengths", "i", "j", "cost"),
        "Return the diameter of a path with poles, once a shortcut of this cost joins i < j. "
        f"{_CYCLE} No pole is taller than the way to either end.",
        [[0, 3, 5, 2, 4, 0], [5, 4, 4, 5, 6], 1, 4, 3],
        Idea.FIVE_TRIPS,
    ),
    "best_shortcut": Stage(
        ("n", "edges", "length"),
        "Return any new edge (u, v) that makes the tree's diameter smallest, or None if none "
        "lowers it. Each edge is (u, v, length). The function length(u, v) gives that of a new "
        "edge, which may also run beside an old one.",
        [7, _TREE, 4],
        Idea.STEERING,
        "n² log n",
    ),
}
_OPENING = '''"""Wang and Zhao's two algorithms, in six stages.

Vertices count from 0. Lengths are positive whole numbers, and
weights may be 0. A function may call those above it. Each is
judged on its answers, and on how its work grows:

    doat check answer.py
"""
'''


def starter() -> str:
    def empty(name: str, stage: Stage) -> str:
        text = f'"""{stage.task} Time: {stage.growth}."""'
        docstring = textwrap.fill(text, 64, initial_indent="    ", subsequent_indent="    ")
        head = f"def {name}({', '.join(stage.parameters)}):"
        return f"{head}\n{docstring}\n    raise NotImplementedError\n"

    return "\n\n".join([_OPENING, *(empty(*item) for item in STAGES.items())])
