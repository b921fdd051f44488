"""Graphs copied from code, such as `edges = [(0, 1, 3), (1, 2, 4)]`.

`syntax` parses the statements, `statements` picks the one that holds the graph, and `shapes` makes
a table or a Draft of its value. `calls` knows the few calls that only wrap a value, and `records`
makes a table of JSON records.
"""

from solver.formats.literals.records import table_of_records
from solver.formats.literals.statements import read_literal

__all__ = ["read_literal", "table_of_records"]
