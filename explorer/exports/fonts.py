"""Finds installed fonts for the characters that matplotlib's own font lacks."""

from __future__ import annotations

import unicodedata
from contextlib import suppress

from matplotlib import font_manager

from explorer.drawing.settings import own_settings
from explorer.text import Message, listed, say

USUAL_FONT = "DejaVu Sans"


@own_settings()
def choose_fonts(characters: set[str]) -> tuple[list[str], Message | None]:
    """Families in order of preference, and a notice if some character is in none of them."""
    families = [USUAL_FONT]
    missing = _lacking(USUAL_FONT, {c for c in characters if c.isprintable()})
    for family in _installed_families() if missing else []:
        if len(rest := _lacking(family, missing)) < len(missing):
            families.append(family)
            missing = rest
        if not missing:
            break
    if not missing:
        return families, None
    fonts = listed(sorted({_font_for(character) for character in missing}))
    return families, say("export-no-font", characters=" ".join(sorted(missing)[:8]), fonts=fonts)


def _installed_families() -> list[str]:
    manager = font_manager.fontManager
    known = {font.fname for font in manager.ttflist}
    for path in set(font_manager.findSystemFonts()) - known:  # matplotlib's list may be stale
        with suppress(OSError, RuntimeError, NotImplementedError):
            manager.addfont(path)
    # The last resort has a box for everything, and colour fonts have no outlines.
    usable = {
        f.name for f in manager.ttflist if "Last Resort" not in f.name and "Color" not in f.name
    }
    # SC is for Simplified Chinese, which we ship. HK or JP would draw it in other shapes.
    return sorted(
        usable, key=lambda name: ("Sans" not in name, "Mono" in name, "SC" not in name, name)
    )


def _lacking(family: str, characters: set[str]) -> set[str]:
    """Not by findfont, which prints a warning for each family without a regular weight."""
    faces = [face for face in font_manager.fontManager.ttflist if face.name == family]
    try:
        face = min(
            faces, key=lambda f: (f.style != "normal", f.weight != 400, f.stretch != "normal")
        )
        font = font_manager.get_font(font_manager.FontPath(face.fname, face.index))
    except (OSError, RuntimeError, ValueError):
        return characters
    return {c for c in characters if not font.get_char_index(ord(c))}


def _font_for(character: str) -> str:
    script = unicodedata.name(character, "SYMBOLS").split()[0]
    if script in ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLWIDTH"):
        return "Noto Sans CJK"
    is_letter = unicodedata.category(character)[0] in "LM"
    return f"Noto Sans {script.title()}" if is_letter else "Noto Emoji / Noto Sans Symbols"
