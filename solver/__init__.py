"""Exact diameters of trees and unicycle graphs, and the best shortcut for a tree.

After Haitao Wang and Yiming Zhao, "Algorithms for Diameters of Unicycle Graphs and
Diameter-Optimally Augmenting Trees" (WALCOM 2021). The names below are the public ones.
"""

from solver.errors import InputError
from solver.formats import read_graph
from solver.shortcut import all_best_shortcuts, best_shortcut
from solver.unicycle import diameter

__all__ = ["InputError", "all_best_shortcuts", "best_shortcut", "diameter", "read_graph"]
