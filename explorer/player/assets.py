"""Markup, styles and scripts, ready for a page. Each is named by its path within `explorer`."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from explorer.drawing.styles import PALETTE, STYLES, State, Style
from explorer.lessons.choice import MAX_OPEN_ROWS
from explorer.lessons.tree.letters import GLOSSARY
from explorer.player.bundling import bundle, with_values
from explorer.player.payload import as_json
from explorer.player.words import worded_markup, words_in
from explorer.text import Catalogue

_PACKAGE = Path(__file__).parents[1]
COLOURS = "".join(f"--{role}: light-dark({a}, {b});" for role, (a, b) in PALETTE.items())


@cache
def source(*names: str) -> str:
    return "\n".join((_PACKAGE / name).read_text(encoding="utf-8") for name in names)


@cache
def markup(name: str, catalogue: Catalogue) -> str:
    """Of a player."""
    inner = worded_markup(source(name), catalogue)
    return f'<div style="container-type: inline-size">{inner}</div>'


@cache
def javascript(name: str, catalogue: Catalogue) -> str:
    """A module with all that it imports, and with its words."""
    script = bundle(_PACKAGE / name)
    values = {
        "WORDS": words_in(script, catalogue),
        "GLOSSARY": GLOSSARY,
        "MOST_OPEN_ROWS": MAX_OPEN_ROWS,
        "BACKDROPS": [int(state) for state, style in STYLES.items() if style.backdrop],
        "BOLD": [int(state) for state, style in STYLES.items() if style.bold],
        "CURRENT": int(State.CURRENT),
    }
    return with_values(script, {id: as_json(value, catalogue) for id, value in values.items()})


@cache
def stylesheet(*more: str) -> str:
    """What every player needs, and then `more`."""
    states = "\n".join(f".s{int(state)} {{{_css(style)}}}" for state, style in STYLES.items())
    paper = "--paper: var(--st-background-color, light-dark({}, {}));".format(*PALETTE["paper"])
    colours = f".doat, .course {{{COLOURS}{paper}}}"
    return "\n".join([colours, states, source("player/player.css", *more)])


def lesson_style() -> str:
    return stylesheet("player/moments.css", "player/what_if.css", "player/small_screens.css")


def _css(style: Style) -> str:
    def pen(size: float) -> str:
        return f"calc(var(--pen) * {size})"

    rules = {
        "fill": f"var(--{style.fill})" if style.fill else "none",
        "stroke": style.stroke and f"var(--{style.stroke})",
        "stroke-width": style.stroke and pen(style.width),
        "stroke-dasharray": " ".join(map(pen, style.dashes)),
        "fill-opacity": style.opacity < 1 and style.opacity,
        "font-weight": style.bold and "700",
    }
    return "".join(f"{name}: {value};" for name, value in rules.items() if value)
