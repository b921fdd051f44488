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

Kind = Literal["player", "tour", "practice", "coding", "homework"]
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
    "tour": ("moments", "tour"),
    "practice": ("moments", "practice"),
    "coding": ("editor", "sandbox", "verdicts", "coding"),
    "homework": ("homework_code", "homework_work", "homework"),
}


def _read(*names: str) -> str:
    return "\n".join((Path(__file__).parent / name).read_text(encoding="utf-8") for name in names)


@cache
def markup(kind: Kind, catalogue: Catalogue) -> str:
    if kind in ("player", "coding", "homework"):
        inner = _read(f"{kind}.html")
    else:
        label = "Guided tour" if kind == "tour" else "Practice"
        inner = _read("moments.html").format(label=label, controls=_read(f"{kind}_controls.html"))
    return f'<div style="container-type: inline-size">{worded_markup(inner, catalogue)}</div>'


@cache
def javascript(kind: Kind, host: Literal["in_streamlit", "offline"], catalogue: Catalogue) -> str:
    """The player, followed by the file that mounts it."""
    backdrops = [int(state) for state, style in STYLES.items() if style.backdrop]
    bold = [int(state) for state, style in STYLES.items() if style.bold]
    states = f"const BACKDROPS = {backdrops}, BOLD = {bold}, CURRENT = {State.CURRENT:d};"
    glossary = f"const GLOSSARY = {as_json(GLOSSARY, catalogue)};"
    own = [*_OWN[kind], host if kind == "player" else f"{kind}_{host}"]
    script = worded_script(_read(*(f"{name}.js" for name in [*_SHARED, *own])), catalogue)
    return "\n".join([states, glossary, script])


@cache
def stylesheet(kind: Kind) -> str:
    colours = "".join(f"--{role}: light-dark({a}, {b});" for role, (a, b) in PALETTE.items())
    states = "\n".join(f".s{int(state)} {{{_css(style)}}}" for state, style in STYLES.items())
    colours += "--paper: var(--st-background-color, light-dark({}, {}));".format(*PALETTE["paper"])
    own = (
        [f"{kind}.css"] if kind in ("coding", "homework") else ["moments.css", "small_screens.css"]
    )
    return f".doat {{{colours}}}\n{states}\n{_read('player.css', *own)}"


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
