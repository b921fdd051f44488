"""The player's markup, style and script, for the page and for the HTML export."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Literal

from explorer.drawing.styles import PALETTE, STYLES, State, Style
from explorer.lessons.tree.letters import GLOSSARY
from explorer.player.payload import as_json
from explorer.player.words import worded_markup, worded_script
from explorer.text import Catalogue

Kind = Literal["player", "moments", "coding", "course", "homework"]
Host = Literal["in_streamlit", "ahead", "offline"]
_SHARED = (
    "words",
    "camera",
    "labels",
    "drawing",
    "narration",
    "glossary",
    "stage",
    "handles",
    "keys",
    "place",
    "hosts",
)
_OWN = {
    "player": ("quiz", "pseudocode", "inset", "player"),
    "moments": ("moments", "practice"),
    "coding": ("python_tokens", "editor", "ticks", "sandbox", "verdicts", "coding"),
    "homework": ("homework_code", "homework_work", "homework"),
}
_OWN["course"] = (
    *(name for kind in ("player", "moments", "coding") for name in _OWN[kind]),
    *(f"course_{part}" for part in ("address", "stock", "figures", "progress", "words")),
    "course",
)


def source(*names: str) -> str:
    return "\n".join((Path(__file__).parent / name).read_text(encoding="utf-8") for name in names)


@cache
def markup(kind: Kind, catalogue: Catalogue) -> str:
    """Of a player. That of the course, which holds them, is in `course_markup`."""
    inner = source(f"{kind}.html")
    return f'<div style="container-type: inline-size">{worded_markup(inner, catalogue)}</div>'


@cache
def javascript(kind: Kind, host: Host, catalogue: Catalogue) -> str:
    """The player, followed by the file that mounts it."""
    backdrops = [int(state) for state, style in STYLES.items() if style.backdrop]
    bold = [int(state) for state, style in STYLES.items() if style.bold]
    states = f"const BACKDROPS = {backdrops}, BOLD = {bold}, CURRENT = {State.CURRENT:d};"
    glossary = f"const GLOSSARY = {as_json(GLOSSARY, catalogue)};"
    served = ["course_served"] if kind == "course" and host != "offline" else []
    own = [*_OWN[kind], *served, host if kind == "player" else f"{kind}_{host}"]
    script = worded_script(source(*(f"{name}.js" for name in [*_SHARED, *own])), catalogue)
    return "\n".join([states, glossary, script])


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
