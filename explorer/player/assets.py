"""The player's markup, style and script, for the page and for the HTML export."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Literal

from explorer.drawing.styles import PALETTE, STYLES, State, Style
from explorer.lessons.tree.letters import GLOSSARY
from explorer.player.bundling import bundle, with_values
from explorer.player.payload import as_json
from explorer.player.words import worded_markup, words_in
from explorer.text import Catalogue

FOLDER = Path(__file__).parent
Kind = Literal["player", "moments", "coding", "course", "homework"]


def source(*names: str) -> str:
    return "\n".join((FOLDER / name).read_text(encoding="utf-8") for name in names)


@cache
def markup(kind: Kind, catalogue: Catalogue) -> str:
    """Of a player. That of the course, which holds them, is in `course_markup`."""
    inner = source(f"{kind}.html")
    return f'<div style="container-type: inline-size">{worded_markup(inner, catalogue)}</div>'


@cache
def javascript(entry: Path, catalogue: Catalogue) -> str:
    """A module with all that it imports, and with its words."""
    script = bundle(entry)
    values = {
        "WORDS": words_in(script, catalogue),
        "GLOSSARY": GLOSSARY,
        "BACKDROPS": [int(state) for state, style in STYLES.items() if style.backdrop],
        "BOLD": [int(state) for state, style in STYLES.items() if style.bold],
        "CURRENT": int(State.CURRENT),
    }
    return with_values(script, {name: as_json(value, catalogue) for name, value in values.items()})


@cache
def stylesheet(kind: Kind) -> str:
    colours = "".join(f"--{role}: light-dark({a}, {b});" for role, (a, b) in PALETTE.items())
    states = "\n".join(f".s{int(state)} {{{_css(style)}}}" for state, style in STYLES.items())
    colours += "--paper: var(--st-background-color, light-dark({}, {}));".format(*PALETTE["paper"])
    sheets = [f".doat, .course {{{colours}}}", states, source("player.css")]
    if kind == "homework":
        return "\n".join([*sheets, source("homework.css")])
    sheets.append(source("moments.css"))
    if kind != "course":
        return "\n".join([*sheets, source("small_screens.css")])
    # The editor lays itself out on a small screen. `:where` keeps each rule's own weight.
    sheets.append(f":where(.holder:not([data-player=coding])) {{{source('small_screens.css')}}}")
    return "\n".join([*sheets, source("coding.css", "course.css")])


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
