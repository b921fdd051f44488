"""What the algorithms report to a listener, in the paper's terms.

Places on the spine count from 0: place k is v_(k+1). Without a listener no event is made.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Literal, NamedTuple

from solver.graph import Pair, Spine
from solver.lengths import Length

FunctionName = Literal["α", "β", "γ", "δ", "λ"]


class Candidate(NamedTuple):
    """The shortcut ē(v_i, v_j) of the path, and the pair (x, y) of the tree behind it."""

    i: int
    j: int
    length: Length  # depth of x + edge_length + depth of y
    x: int
    y: int
    edge_length: Length


class Probe(NamedTuple):
    """Δ(i, j) of a candidate, and a function that attains it."""

    candidate: Candidate
    diameter: Length
    function: FunctionName


class Trip(NamedTuple):
    """From the deepest vertex of one subtree to that of a later one."""

    start: int
    end: int
    takes_shortcut: bool
    legs: tuple[Length, ...]  # up; the walk, or to, along and from the shortcut; down

    @property
    def length(self) -> Length:
        return sum(self.legs)


class Verdict(Enum):
    """What a round of the binary search concludes."""

    KEEP_LEFT = "left"  # both probes lie on rising functions
    KEEP_RIGHT = "right"  # both on falling ones
    CROSSING = "crossing"  # one of each, so the better probe is optimal
    FLOOR = "floor"  # a probe attains λ, which no j can get under


@dataclass(frozen=True, slots=True)
class SpineFound:
    spine: Spine


@dataclass(frozen=True, slots=True)
class HalfScanStarted:
    pass


@dataclass(frozen=True, slots=True)
class Rescanned:
    """`place` leaves the bottom of the stack, to be processed again."""

    place: int


@dataclass(frozen=True, slots=True)
class Pushed:
    """`top` is None on an empty stack. `distance` is None if `top` is outside C_ccw(place)."""

    place: int
    top: int | None
    distance: Length | None


@dataclass(frozen=True, slots=True)
class Popped:
    """`place` dominates `top`."""

    place: int
    top: int
    distance: Length


@dataclass(frozen=True, slots=True)
class Discarded:
    """`top` dominates `place`."""

    place: int
    top: int
    distance: Length


@dataclass(frozen=True, slots=True)
class Pruned:
    survivors: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Swept:
    """The farthest survivor in each half-cycle of `place`, and the farther of these two.

    It `improves` on the pairs before it if it is longer by more than rounding.
    """

    place: int
    clockwise: int | None
    counterclockwise: int | None
    farther: Pair
    improves: bool


@dataclass(frozen=True, slots=True)
class Concluded:
    """The two cases of Theorem 1: places across the cycle, and vertices inside one tree."""

    across: Pair
    inside: Pair
    inside_wins: bool


@dataclass(frozen=True, slots=True)
class RowStarted:
    """The v_i-shortcuts that are not forbidden, in order of j."""

    i: int
    candidates: tuple[Candidate, ...]


@dataclass(frozen=True, slots=True)
class Round:
    """The probes are the middle two of `window`, and `kept` is what is left. Both count survivors.

    `decisive` is the probe that rules out a half or, if the search stops, the better one.
    """

    window: range
    probes: tuple[Probe, Probe]
    verdict: Verdict
    decisive: Probe
    kept: range

    @property
    def middle(self) -> int:
        return self.window[(len(self.window) - 1) // 2]


@dataclass(frozen=True, slots=True)
class RowFinished:
    best: Probe | None
    improves: bool


Decision = Pushed | Popped | Discarded
Event = (
    SpineFound
    | HalfScanStarted
    | Rescanned
    | Decision
    | Pruned
    | Swept
    | Concluded
    | RowStarted
    | Round
    | RowFinished
)
Listener = Callable[[Event], None] | None
Progress = Callable[[float], None] | None  # told the share of the work that is done
