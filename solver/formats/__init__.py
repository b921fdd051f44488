"""Reading and saving graphs. docs/formats.md states the rules.

    bytes → text → format → Draft, what the file says → graph, by the rules in `assembly`

`reading` is the way in. Each format's module fills in a Draft, and `tables` does so for the four
kinds of table.
"""

from solver.formats.reading import parse_graph, parse_shortcut_table, read_bytes, read_graph
from solver.formats.rules.limits import MAX_BYTES
from solver.formats.rules.options import FORMATS, ReadOptions
from solver.formats.saved import write_graph

__all__ = [
    "FORMATS",
    "MAX_BYTES",
    "ReadOptions",
    "parse_graph",
    "parse_shortcut_table",
    "read_bytes",
    "read_graph",
    "write_graph",
]
