"""The fast method, beyond the paper: expected O(n²) time in O(n) space.

`search` meets candidates in random order, `threshold` tells whether one beats the best so far, and
`array_path` evaluates those that do, for the `record`. `roads` is a quicker search for maps.
"""

from solver.shortcut.fast.array_path import ArrayPath
from solver.shortcut.fast.search import search_at_random

__all__ = ["ArrayPath", "search_at_random"]
