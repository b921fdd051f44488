"""The fast method, beyond the paper: expected O(n²) time in O(n) space.

`search` meets candidates in random order, `threshold` tells whether one beats the best so far, and
`array_path` evaluates those that do, for the `record`. `roads` is a quicker search for maps.
`ties` uses the same test to list all best edges.
"""

from solver.shortcut.fast.array_path import ArrayPath
from solver.shortcut.fast.search import search_at_random
from solver.shortcut.fast.ties import edges_that_reach

__all__ = ["ArrayPath", "edges_that_reach", "search_at_random"]
