"""Where a line may break, in scripts with spaces and without."""

from __future__ import annotations

import re

WIDE = "\u2e80-\u9fff\uff00-\uffef"  # scripts without spaces, which break after any character
CLOSING = " .,:;，。、：；？！）”"  # no line starts with these
UNBROKEN = re.compile(rf"[（“]*(?:[{WIDE}]|[^\s{WIDE}]+)[{CLOSING}]*\s*|\s+")


def filled(text: str, columns: int, indent: str) -> str:
    """Like textwrap.fill, which breaks only at spaces, and counts a wide character as one."""
    lines = [indent]
    for piece in UNBROKEN.findall(text):
        longer = (lines[-1] + piece).rstrip()
        if lines[-1] != indent and len(longer) + len(re.findall(f"[{WIDE}]", longer)) > columns:
            lines.append(indent)
        lines[-1] += piece
    return "\n".join(line.rstrip() for line in lines)
