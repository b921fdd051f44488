"""The one table from states to styles, for the player and for exports.

Hues follow Okabe and Ito's colour-blind-safe set. States also differ in stroke or fill.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum, auto
from typing import Literal, NamedTuple

# role: (on a light page, on a dark one)
PALETTE = {
    "paper": ("#ffffff", "#0e1117"),
    "ink": ("#1c2430", "#eef1f6"),
    "muted": ("#596474", "#c5ccd8"),
    "line": ("#8b95a4", "#737e8f"),
    "faint": ("#dde1e8", "#313949"),
    "blue": ("#0068a8", "#62b8ee"),
    "blue-tint": ("#cfe7f7", "#17405c"),
    "blue-band": ("#a9d3f0", "#1d5a85"),
    "orange": ("#a94a00", "#ffab45"),
    "orange-tint": ("#ffdca8", "#66400c"),
    "orange-band": ("#f7b15c", "#9a5c10"),
    "shade": ("#fdf5e4", "#262012"),
    "roof": ("#e3f0fa", "#142c40"),
    "green": ("#007a58", "#38cf9f"),
    "green-tint": ("#c6eedf", "#114736"),
    "green-band": ("#6fd3b0", "#17805f"),
    "purple": ("#a53c7c", "#e893c5"),
    "purple-tint": ("#f5d5e8", "#59264a"),
    "purple-band": ("#ecb4d6", "#7d3566"),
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
    # points of a plot
    POINT = auto()
    BLUE_POINT = auto()
    ORANGE_POINT = auto()
    GREEN_POINT = auto()
    PURPLE_POINT = auto()
    HOLLOW_POINT = auto()
    # edges, poles and shortcuts
    EDGE = auto()
    SPINE_EDGE = auto()
    MEASURED = auto()
    POLE = auto()
    CURRENT_POLE = auto()
    STACKED_POLE = auto()
    DOMINATED_POLE = auto()
    ARC = auto()
    RIM_ARC = auto()
    CURRENT_ARC = auto()
    TOP_ARC = auto()
    RIVAL = auto()
    SHORTCUT = auto()
    TRIP = auto()
    OTHER_TRIP = auto()
    FALLING_TRIP = auto()
    RISING_TRIP = auto()
    HAIRLINE = auto()
    FINE_TRIP = auto()
    FINE_RIM = auto()
    # roofs and valleys
    RIM = auto()
    ROOF = auto()
    CURRENT_RIM = auto()
    CURRENT_ROOF = auto()
    TOP_RIM = auto()
    TOP_ROOF = auto()
    GAUGE = auto()
    # charts
    SHADE = auto()
    GRID = auto()
    AXIS = auto()
    ENVELOPE = auto()
    FALLING = auto()
    RISING = auto()
    LEVEL = auto()
    # what a search knows
    WINDOW = auto()
    DOUBT = auto()
    FALLING_POINT = auto()
    RISING_POINT = auto()
    LEVEL_POINT = auto()
    FALLING_SHADOW = auto()
    RISING_SHADOW = auto()
    LEVEL_SHADOW = auto()
    FALLING_FLOOR = auto()
    RISING_FLOOR = auto()
    LEVEL_FLOOR = auto()
    # the table of rows
    WAITING_ROW = auto()
    CURRENT_ROW = auto()
    FINISHED_ROW = auto()
    PRUNED = auto()
    PRUNED_RUN = auto()
    PROBED = auto()
    BEST = auto()
    TIED = auto()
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
    """Colours are roles in PALETTE, and sizes are pixels. Text takes the fill."""

    stroke: str | None = None
    width: float = 0
    fill: str | None = None
    dashes: tuple[float, ...] = ()
    bold: bool = False
    opacity: float = 1  # of the fill
    backdrop: bool = False  # labels may cross it


STYLES = {
    State.VERTEX: Style("muted", 1.5, "paper"),
    State.SPINE_VERTEX: Style("ink", 1.8, "paper"),
    State.CURRENT: Style("orange", 3.5, "orange-tint"),
    State.STACKED: Style("blue", 2.2, "blue-tint"),
    State.TOP: Style("blue", 4, "blue-tint"),
    State.DOMINATED: Style("line", 1.5, "faint", (2, 3.5)),
    State.PATH_END: Style("purple", 3, "purple-tint"),
    State.SHORTCUT_END: Style("green", 3, "green-tint"),
    State.POINT: Style("paper", 1, "ink"),
    State.BLUE_POINT: Style("paper", 1, "blue"),
    State.ORANGE_POINT: Style("orange", 4, "orange"),
    State.GREEN_POINT: Style("green", 4, "green"),
    State.PURPLE_POINT: Style("purple", 4, "purple"),
    State.HOLLOW_POINT: Style("line", 1.8, "paper"),
    State.EDGE: Style("muted", 1.5),
    State.SPINE_EDGE: Style("ink", 2.4),
    State.MEASURED: Style("orange", 5),
    State.POLE: Style("muted", 3),
    State.CURRENT_POLE: Style("orange", 5),
    State.STACKED_POLE: Style("blue", 4),
    State.DOMINATED_POLE: Style("line", 2.5, dashes=(1, 5)),
    State.ARC: Style("ink", 2),
    State.RIM_ARC: Style("blue", 1.6),
    State.CURRENT_ARC: Style("orange", 3.5),
    State.TOP_ARC: Style("blue", 3, dashes=(8, 6)),
    State.RIVAL: Style("line", 1.4, dashes=(3, 4)),
    State.SHORTCUT: Style("green", 4.5),
    State.TRIP: Style("purple-band", 18, backdrop=True),
    State.OTHER_TRIP: Style("green-band", 10, backdrop=True),
    State.FALLING_TRIP: Style("blue-band", 18, backdrop=True),
    State.RISING_TRIP: Style("orange-band", 10, backdrop=True),
    State.HAIRLINE: Style("line", 0.7, backdrop=True),
    State.FINE_TRIP: Style("purple", 2.8, backdrop=True),
    State.FINE_RIM: Style("blue", 0.7, backdrop=True),
    State.RIM: Style("blue", 4),
    State.ROOF: Style(fill="roof", backdrop=True),
    State.CURRENT_RIM: Style("orange", 2.2),
    State.CURRENT_ROOF: Style(fill="orange-tint", opacity=0.5, backdrop=True),
    State.TOP_RIM: Style("blue", 2.2),
    State.TOP_ROOF: Style(fill="blue-tint", opacity=0.8, backdrop=True),
    State.GAUGE: Style("ink", 2.2, dashes=(0.5, 4.5)),
    State.SHADE: Style(fill="shade", backdrop=True),
    State.GRID: Style("faint", 1, backdrop=True),
    State.AXIS: Style("line", 1.2),
    State.ENVELOPE: Style("purple-tint", 12, backdrop=True),
    State.FALLING: Style("blue", 2.6),
    State.RISING: Style("orange", 2.6, dashes=(8, 6)),
    State.LEVEL: Style("muted", 1.6, dashes=(2, 5)),
    State.WINDOW: Style("line", 1, "faint", opacity=0.6, backdrop=True),
    State.DOUBT: Style(fill="ink", bold=True),
    State.FALLING_POINT: Style("paper", 1, "blue"),
    State.RISING_POINT: Style("paper", 1, "orange"),
    State.LEVEL_POINT: Style("paper", 1, "purple"),
    State.FALLING_SHADOW: Style(fill="blue-tint", opacity=0.6, backdrop=True),
    State.RISING_SHADOW: Style(fill="orange-tint", opacity=0.5, backdrop=True),
    State.LEVEL_SHADOW: Style(fill="purple-tint", opacity=0.5, backdrop=True),
    State.FALLING_FLOOR: Style("blue", 2, dashes=(0.5, 4.5)),
    State.RISING_FLOOR: Style("orange", 2, dashes=(0.5, 4.5)),
    State.LEVEL_FLOOR: Style("purple", 2, dashes=(0.5, 4.5)),
    State.WAITING_ROW: Style("faint", 1, "paper", backdrop=True),
    State.CURRENT_ROW: Style("orange-band", 1, "orange-tint", backdrop=True),
    State.FINISHED_ROW: Style("faint", 1, "faint", opacity=0.35, backdrop=True),
    State.PRUNED: Style("muted", 1.2),
    State.PRUNED_RUN: Style(fill="line", opacity=0.55),
    State.PROBED: Style(fill="ink"),
    State.BEST: Style("paper", 1.5, "green"),
    State.TIED: Style("green", 1.5, "green-tint"),
    State.TEXT: Style(fill="ink"),
    State.STRONG_TEXT: Style(fill="ink", bold=True),
    State.MUTED_TEXT: Style(fill="muted"),
    State.BLUE_TEXT: Style(fill="blue", bold=True),
    State.ORANGE_TEXT: Style(fill="orange", bold=True),
    State.GREEN_TEXT: Style(fill="green", bold=True),
    State.PURPLE_TEXT: Style(fill="purple", bold=True),
}
LEADER = Style("line", 1.2, dashes=(0.1, 3))  # to a label; dotted, unlike any edge


class Look(NamedTuple):
    """How all the marks of one candidate show its part in a scan."""

    vertex: State
    pole: State
    point: State
    text: State


WAITING = Look(State.SPINE_VERTEX, State.POLE, State.POINT, State.TEXT)
CURRENT = Look(State.CURRENT, State.CURRENT_POLE, State.ORANGE_POINT, State.ORANGE_TEXT)
STACKED = Look(State.STACKED, State.STACKED_POLE, State.BLUE_POINT, State.BLUE_TEXT)
TOP = STACKED._replace(vertex=State.TOP)
DOMINATED = Look(State.DOMINATED, State.DOMINATED_POLE, State.HOLLOW_POINT, State.MUTED_TEXT)
# Two trips can be on show at once, a narrow one upon a wide one: lanes 0 and 1, or 2 and 3.
TRIP_LOOKS = (
    (State.TRIP, State.PURPLE_TEXT),
    (State.OTHER_TRIP, State.GREEN_TEXT),
    (State.FALLING_TRIP, State.BLUE_TEXT),
    (State.RISING_TRIP, State.ORANGE_TEXT),
)
LANE_COLOURS = "purple", "green", "blue", "orange"


Tone = Literal["light", "dark", "grey"]


def symbol_colour(state: State) -> str:
    """The role for a character that stands for this state in a legend."""
    style = STYLES[state]
    return style.stroke if style.stroke and style.stroke != "paper" else style.fill or "ink"


def colour(role: str, tone: Tone = "light") -> str:
    """For paper, slides and other pictures that cannot follow the page's theme."""
    light, dark = PALETTE[role]
    if tone != "grey":
        return dark if tone == "dark" else light
    red, green, blue = bytes.fromhex(light[1:])
    return "#" + 3 * f"{round(0.3 * red + 0.59 * green + 0.11 * blue):02x}"
