"""Reading and saving graphs. docs/formats.md states the rules.

    bytes → text → format → Draft, what the file says → graph, by the rules that all share

`reading` is the way in, and `registry` lists the formats. The readers in `literals/`, `tables/` and
`graphs/` fill in a Draft, and `rules/` makes a graph of it. Where a file can be read in several
ways, `ranking` tries them and takes one, and `report` says what was done.
"""

from solver.formats.choices import ANOTHER_WAY, Choice, OtherReadings, with_options_as
from solver.formats.decoding import decode_bytes
from solver.formats.reading import parse_graph, parse_shortcut_table, read_bytes, read_graph
from solver.formats.registry import FORMATS, list_formats
from solver.formats.report import LEFT_UNREAD
from solver.formats.rules.limits import MAX_BYTES, OverBudget, reading_budget
from solver.formats.rules.options import SEPARATORS, ReadOptions
from solver.formats.saved import write_graph
from solver.formats.tables.workbook import check_workbook

__all__ = [
    "ANOTHER_WAY",
    "FORMATS",
    "LEFT_UNREAD",
    "MAX_BYTES",
    "SEPARATORS",
    "Choice",
    "OtherReadings",
    "OverBudget",
    "ReadOptions",
    "check_workbook",
    "decode_bytes",
    "list_formats",
    "parse_graph",
    "parse_shortcut_table",
    "read_bytes",
    "read_graph",
    "reading_budget",
    "with_options_as",
    "write_graph",
]
