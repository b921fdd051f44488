"""Lengths: what counts as one, how they compare, and the paper's oracle for those of shortcuts.

`numbers` checks and compares them, `geometry` measures between positions, `rule` holds shortcut
lengths as plain data, and `oracle` turns any way of giving them into one function.
"""

from solver.lengths import geometry
from solver.lengths.geometry import Metric, Points, distances, embed
from solver.lengths.numbers import (
    INT64_HEADROOM,
    LARGEST_TOTAL,
    RELATIVE_TOLERANCE,
    Indices,
    Length,
    LengthArray,
    as_length,
    as_length_array,
    is_less,
    longer,
)
from solver.lengths.oracle import (
    ConstantOracle,
    MetricOracle,
    Oracle,
    RandomOracle,
    blur_of,
    make_oracle,
)
from solver.lengths.rule import RuleKind, ShortcutRule

__all__ = [
    "INT64_HEADROOM",
    "LARGEST_TOTAL",
    "RELATIVE_TOLERANCE",
    "ConstantOracle",
    "Indices",
    "Length",
    "LengthArray",
    "Metric",
    "MetricOracle",
    "Oracle",
    "Points",
    "RandomOracle",
    "RuleKind",
    "ShortcutRule",
    "as_length",
    "as_length_array",
    "blur_of",
    "distances",
    "embed",
    "geometry",
    "is_less",
    "longer",
    "make_oracle",
]
