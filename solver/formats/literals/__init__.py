"""Graphs copied from code, such as `edges = [(0, 1, 3), (1, 2, 4)]`.

`syntax` parses the statements, `statements` picks the one that holds the graph, and `shapes` makes
a table or a Draft of its value.
"""

from solver.formats.literals.statements import read_literal

__all__ = ["read_literal"]
