"""The one shortcut that makes a tree's diameter smallest.

`paper/` is Theorem 2, which the lessons show, and `fast/` the quicker method that is the default.
`methods` checks the input and runs either.
"""

from solver.shortcut.methods import Method, Shortcut, best_shortcut, find_shortcut

__all__ = ["Method", "Shortcut", "best_shortcut", "find_shortcut"]
