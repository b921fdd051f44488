"""LaTeX to MathML, which needs no script and no download.

The converter passes on links and markup that stand in a formula. So its result is written out
again here, with only the elements and attributes that draw mathematics.
"""

from __future__ import annotations

import re
from functools import lru_cache
from html import escape, unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from explorer.text import WordedError, say

_ELEMENTS = {
    "mrow", "mi", "mn", "mo", "mtext", "mspace", "msub", "msup", "msubsup", "munder", "mover",
    "munderover", "mfrac", "msqrt", "mroot", "mtable", "mtr", "mtd", "mstyle", "mphantom",
    "mpadded",
}  # fmt: skip
_ATTRIBUTES = {
    "accent", "columnalign", "displaystyle", "fence", "form", "linethickness", "lspace",
    "mathvariant", "maxsize", "minsize", "rspace", "stretchy", "width",
}  # fmt: skip
_CHARACTER = re.compile(r"&#x[0-9A-Fa-f]+;")
_COMMAND = re.compile(r"\\[A-Za-z]+")


@lru_cache(maxsize=2048)
def as_mathml(latex: str, *, is_block: bool = False) -> str:
    try:
        inside = "".join(map(_written, convert_to_element(latex)))
    except WordedError:
        raise
    except Exception:  # the converter has a dozen errors, with no class in common
        raise WordedError(say("adapt-broken-formula", formula=latex[:80])) from None
    return f'<math display="block">{inside}</math>' if is_block else f"<math>{inside}</math>"


def _written(element: Element) -> str:
    text = _CHARACTER.sub(lambda code: unescape(code[0]), element.text or "")
    if element.tag == "mi" and _COMMAND.fullmatch(text):
        raise WordedError(say("adapt-unknown-command", command=text))
    inside = escape(text) + "".join(map(_written, element))
    tag = element.tag if element.tag in _ELEMENTS else "mrow"
    if tag == "mrow" and len(element) == 1 and not text:
        return inside
    kept = {name: value for name, value in element.attrib.items() if name in _ATTRIBUTES}
    if tag == "mo" and text in ("|", "/"):  # as in |C| and n/2, where they are no operators
        kept |= {"lspace": "0", "rspace": "0"}
    if tag == "mi" and text == "log":
        tag, kept = "mo", {"lspace": "0.15em", "rspace": "0.15em"}
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in kept.items())
    return f"<{tag}{attributes}>{inside}</{tag}>"
