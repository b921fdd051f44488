"""Theorem 2: the best shortcut in O(n² log n) time and O(n) space.

`theorem_2` goes through the rows. Each takes `critical_pairs` (Lemma 7), `pruning` (Lemmas 9 and
10) and a `binary_search` (Lemma 11), whose probes `weighted_path` evaluates (Lemma 8).
"""

from solver.shortcut.paper.binary_search import RISING, best_of_row
from solver.shortcut.paper.pruning import undominated_shortcuts
from solver.shortcut.paper.theorem_2 import search_rows
from solver.shortcut.paper.weighted_path import WeightedPath

__all__ = ["RISING", "WeightedPath", "best_of_row", "search_rows", "undominated_shortcuts"]
