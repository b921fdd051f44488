"""The one shortcut that makes a tree's diameter smallest.

`paper/` is Theorem 2, which the lessons show, and `fast/` the quicker method that is the default.
`methods` checks the input and runs either.
"""

from solver.shortcut.fast import edges_that_reach
from solver.shortcut.methods import (
    Method,
    Shortcut,
    all_best_shortcuts,
    best_shortcut,
    find_shortcut,
    shortcut_of_the_paper,
)

__all__ = [
    "Method",
    "Shortcut",
    "all_best_shortcuts",
    "best_shortcut",
    "edges_that_reach",
    "find_shortcut",
    "shortcut_of_the_paper",
]
