"""LaTeX to MathML, which needs no script and no download.

The converter passes on links and markup that stand in a formula. So its result is written out
again here, with only the elements and attributes that draw mathematics. What it would pass over
in silence is put in its own terms first, or refused.
"""

from __future__ import annotations

import re
from functools import lru_cache
from html import escape, unescape
from xml.etree.ElementTree import Element

from latex2mathml.commands import MATRICES
from latex2mathml.converter import convert_to_element

from explorer.text import WordedError, say

_ELEMENTS = {
    "mrow", "mi", "mn", "mo", "mtext", "mspace", "msub", "msup", "msubsup", "munder", "mover",
    "munderover", "mfrac", "msqrt", "mroot", "mtable", "mtr", "mtd", "mstyle", "mphantom",
    "mpadded",
}  # fmt: skip
# Browsers draw no `notation`, `columnalign` or bold `mathvariant`, so course.css does.
_ATTRIBUTES = {
    "accent", "columnalign", "displaystyle", "fence", "form", "linethickness", "lspace",
    "mathbackground", "mathcolor", "mathvariant", "maxsize", "minsize", "notation", "rspace",
    "stretchy", "width",
}  # fmt: skip
_PARTS = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "msubsup": 3}
# The converter's name for the same environment, and what follows it.
_ENVIRONMENTS = {
    "aligned": ("align*", ""),
    "eqnarray": ("array", "{rcl}"),
    "gather": ("array", "{c}"),
    "gathered": ("array", "{c}"),
    "multline": ("array", "{c}"),
    "dcases": ("cases", ""),
}
_ENVIRONMENT = re.compile(r"\\(begin|end) *\{([^{}]*)\}")
_CHARACTER = re.compile(r"&#x[0-9A-Fa-f]+;")
_COMMAND = re.compile(r"\\[A-Za-z]+")
_NEGATED = {"=": r"\neq", r"\le": r"\nleq", r"\ge": r"\ngeq", "<": r"\nless", ">": r"\ngtr"}


@lru_cache(maxsize=2048)
def as_mathml(latex: str, *, is_block: bool = False) -> str:
    try:
        inside = "".join(map(_written, _converted(latex)))
    except WordedError:
        raise
    except Exception:  # the converter has a dozen errors, with no class in common
        raise WordedError(say("adapt-broken-formula", formula=latex[:80])) from None
    return f'<math display="block">{inside}</math>' if is_block else f"<math>{inside}</math>"


def as_plain_text(latex: str) -> str:
    """For a title, which also stands where there can be no markup."""
    if "\\" not in latex:
        return latex
    mathml = as_mathml(latex)
    if re.search("<m(?!ath|row|[ino][ >]|text|space)| notation=", mathml):
        raise WordedError(say("adapt-formula-in-title"))
    return unescape(re.sub("<[^>]*>", "", mathml))


def _converted(latex: str) -> Element:
    latex = re.sub(r"(?<=\d)( ?)%", r"\1\\%", latex)  # or it would begin a comment
    latex = re.sub(r"\\\\\[[\d.]+ ?[a-z]{2}\]", r"\\\\", latex)  # room between two lines
    latex = re.sub(r"\\not *([=<>]|\\[lg]e)q?(?![a-z])", lambda m: f"{_NEGATED[m[1]]} ", latex)
    latex = _ENVIRONMENT.sub(_known_environment, latex)
    bare = re.sub(r"\\.|%.*", "", latex)
    if bare.count("{") != bare.count("}") or "<!--" in latex:
        raise ValueError(latex)
    formula = convert_to_element(latex)
    if formula.find(".//mspace[@linebreak='newline']") is None:
        return formula
    lines = "aligned" if "&" in bare else "gathered"
    whole = _ENVIRONMENT.sub(_known_environment, rf"\begin{{{lines}}}{latex}\end{{{lines}}}")
    return convert_to_element(whole)


def _known_environment(found: re.Match[str]) -> str:
    side, name = found.groups()
    if name.rstrip("*") in ("equation", "displaymath"):
        return " "
    name, columns = _ENVIRONMENTS.get(name.rstrip("*"), (name, ""))
    if f"\\{name}" not in MATRICES:
        raise WordedError(say("adapt-unknown-command", command=rf"\begin{{{name[:40]}}}"))
    return rf"\{side}{{{name}}}{columns if side == 'begin' else ''}"


def _written(element: Element) -> str:
    text = _CHARACTER.sub(lambda code: unescape(code[0]), element.text or "")
    if element.tag in ("mi", "mtext") and (command := _COMMAND.search(text)):
        raise WordedError(say("adapt-unknown-command", command=command[0]))
    if (
        len(element) != _PARTS.get(element.tag, len(element))
        or element.get("linebreak") == "newline"
    ):
        raise ValueError(element.tag)
    if element.tag == "mtext":
        if re.search(r"(?<!\\)\$", text):
            raise ValueError(text)
        text = re.sub(r"\\([%_&#$])", r"\1", text)
    inside = escape(text) + "".join(map(_written, element))
    tag = element.tag if element.tag in _ELEMENTS else "mrow"
    kept = {name: value for name, value in element.attrib.items() if name in _ATTRIBUTES}
    if tag == "mrow" and len(element) == 1 and not text and not kept:
        return inside
    if tag == "mo" and text in ("|", "/"):  # as in |C| and n/2, where they are no operators
        kept |= {"lspace": "0", "rspace": "0"}
    if tag == "mi" and text == "log":
        tag, kept = "mo", {"lspace": "0.15em", "rspace": "0.15em"}
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in kept.items())
    return f"<{tag}{attributes}>{inside}</{tag}>"
