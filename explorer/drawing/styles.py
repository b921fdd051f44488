"""The one table from states to styles, for the player and for exports.

Hues follow Okabe and Ito's colour-blind-safe set. States also differ in stroke or fill.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum, auto

# role: (on a light page, on a dark one)
PALETTE = {
    "paper": ("#ffffff", "#0e1117"),
    "ink": ("#1c2430", "#eef1f6"),
    "muted": ("#596474", "#a6b0bf"),
    "line": ("#8b95a4", "#737e8f"),
    "faint": ("#dde1e8", "#2b3240"),
    "blue": ("#0068a8", "#62b8ee"),
    "blue-tint": ("#cfe7f7", "#17405c"),
    "orange": ("#b85200", "#ffab45"),
    "orange-tint": ("#ffdca8", "#66400c"),
    "shade": ("#fdeed3", "#3a2c14"),
    "green": ("#007a58", "#38cf9f"),
    "green-tint": ("#c6eedf", "#114736"),
    "purple": ("#a53c7c", "#e893c5"),
    "purple-tint": ("#f5d5e8", "#59264a"),
}


class State(IntEnum):
    HIDDEN = 0
    # vertices
    VERTEX = auto()
    SPINE_VERTEX = auto()
    CURRENT = auto()
    STACKED = auto()
    TOP = auto()
    DOMINATED = auto()
    PATH_END = auto()
    SHORTCUT_END = auto()
    # edges and arcs
    EDGE = auto()
    SPINE_EDGE = auto()
    MEASURED = auto()
    PATH = auto()
    CANDIDATE = auto()
    CURRENT_ARC = auto()
    STACKED_ARC = auto()
    TOP_ARC = auto()
    PRUNED_ARC = auto()
    CRITICAL_EDGE = auto()
    SHORTCUT = auto()
    ARROW = auto()
    NEW_ARROW = auto()
    SHADE = auto()
    # the chart
    GRID = auto()
    AXIS = auto()
    ENVELOPE = auto()
    ALPHA = auto()
    BETA = auto()
    GAMMA = auto()
    DELTA = auto()
    LAMBDA = auto()
    # text
    TEXT = auto()
    STRONG_TEXT = auto()
    MUTED_TEXT = auto()
    BLUE_TEXT = auto()
    ORANGE_TEXT = auto()
    GREEN_TEXT = auto()
    PURPLE_TEXT = auto()


@dataclass(frozen=True)
class Style:
    """Colours are roles in PALETTE. Text takes the fill, and the stroke is its halo."""

    stroke: str | None = None
    width: float = 0
    fill: str | None = None
    dashes: tuple[float, ...] = ()
    bold: bool = False


STYLES = {
    State.VERTEX: Style("line", 1.3, "paper"),
    State.SPINE_VERTEX: Style("ink", 1.6, "paper"),
    State.CURRENT: Style("orange", 4, "orange-tint"),
    State.STACKED: Style("blue", 2, "blue-tint"),
    State.TOP: Style("blue", 4, "blue-tint", (5, 1.6)),
    State.DOMINATED: Style("line", 1.5, "faint", (2.5, 2.5)),
    State.PATH_END: Style("purple", 3.5, "purple-tint"),
    State.SHORTCUT_END: Style("green", 3, "green-tint"),
    State.EDGE: Style("line", 1.4),
    State.SPINE_EDGE: Style("ink", 2.4),
    State.MEASURED: Style("orange", 4),
    State.PATH: Style("purple", 5.5),
    State.CANDIDATE: Style("line", 1.1),
    State.CURRENT_ARC: Style("orange", 3.6),
    State.STACKED_ARC: Style("blue", 2),
    State.TOP_ARC: Style("blue", 3.6, dashes=(9, 3)),
    State.PRUNED_ARC: Style("line", 1, dashes=(1.5, 4)),
    State.CRITICAL_EDGE: Style("orange", 2.4, dashes=(5, 4)),
    State.SHORTCUT: Style("green", 5, dashes=(12, 3)),
    State.ARROW: Style("muted", 1.4),
    State.NEW_ARROW: Style("orange", 2.8),
    State.SHADE: Style(fill="shade"),
    State.GRID: Style("faint", 1),
    State.AXIS: Style("line", 1),
    State.ENVELOPE: Style("purple-tint", 9),
    State.ALPHA: Style("blue", 2),
    State.BETA: Style("orange", 2, dashes=(10, 2.5, 2, 2.5)),
    State.GAMMA: Style("blue", 2, dashes=(7, 4)),
    State.DELTA: Style("orange", 2, dashes=(3, 2.5)),
    State.LAMBDA: Style("muted", 1.6, dashes=(1.5, 3)),
    State.TEXT: Style(fill="ink"),
    State.STRONG_TEXT: Style(fill="ink", bold=True),
    State.MUTED_TEXT: Style("paper", 3, "muted"),
    State.BLUE_TEXT: Style("paper", 3, "blue", bold=True),
    State.ORANGE_TEXT: Style("paper", 3, "orange", bold=True),
    State.GREEN_TEXT: Style("paper", 3, "green", bold=True),
    State.PURPLE_TEXT: Style(fill="purple", bold=True),
}


def colour(role: str) -> str:
    """For paper and slides, which are always light."""
    return PALETTE[role][0]
