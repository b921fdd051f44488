"""Theorem 1: the diameter of a unicycle graph in O(n) time.

`theorem_1` is the whole. It weighs the `cycle` (Lemma 2), drops dominated vertices in `pruning`
(Algorithm 1), and pairs the survivors in `sweep` (Lemmas 4 and 5).
"""

from solver.unicycle.cycle import WeightedCycle
from solver.unicycle.pruning import undominated
from solver.unicycle.sweep import farthest_pair
from solver.unicycle.theorem_1 import Diameter, diameter, find_diameter

__all__ = ["Diameter", "WeightedCycle", "diameter", "farthest_pair", "find_diameter", "undominated"]
