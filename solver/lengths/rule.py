"""Shortcut lengths as plain data, so that they can be shown, saved and edited."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from solver.lengths.numbers import Length

RuleKind = Literal["constant", "euclidean", "great-circle", "random", "table"]


@dataclass(frozen=True)
class ShortcutRule:
    """A rule for every pair, and `pairs` that override it. A "table" forbids unlisted pairs."""

    kind: RuleKind
    value: Length = 0  # of a constant
    seed: int = 0  # a random table holds integers from low to high, a function of seed and names
    low: int = 0
    high: int = 0
    pairs: Mapping[tuple[Hashable, Hashable], Length] = field(default_factory=dict)
