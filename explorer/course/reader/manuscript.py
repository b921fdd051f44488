"""A chapter as it was typed, turned into the Markdown that its author meant.

Comments go, and all ways to mark a formula become dollar signs. Code stays as it is.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from markdown_it.token import Token

from explorer.course.reader.markdown import MARKDOWN
from explorer.course.reader.mistakes import FileLine, Mistakes
from explorer.text import Text, say
from explorer.text.entries import WIDE

# Characters that no text holds. The parser takes them for letters, and none is left after it.
_BAR, _LETTER, _CUT, _CUT_LINE = "\ufdd0", "\ufdd1", "\ufdd2", "\ufdd3"
_RESTORED = str.maketrans({_BAR: "|", _LETTER: None})
_IN_PARAGRAPH = r"(?:[^\n]|\n(?![> \t]*\n))"
_PIECE = re.compile(
    rf"""
      (?P<code> ^[> \t]* (?:[-*+]\ |\d+\.\ )? (?P<fence>```+(?=[^`\n]*$)|~~~+)
                (?s:.*?) (?:\n[> \t]*(?P=fence)|\Z) )
    | (?P<span> (?P<ticks>`++) {_IN_PARAGRAPH}+? (?<!`)(?P=ticks)(?!`) )
    | (?P<comment> <!-- (?s:.*?) (?:-->|\Z) )
    | (?P<prices> \$\d[^$\s]*\$(?=\d) )
    | (?P<dollars> \$\$ (?:(?!\n\#\#\ )[^$]|\$(?!\$))+ \$\$
                | \$(?![\s$]) (?:\\.|(?![$\\]|<!--){_IN_PARAGRAPH})+ (?<!\s)\$ )
    | (?P<spaced> \$\ ? (?:[A-Za-z]|(?=[^$\n]*[\\_^=<>+])(?:(?!\ \|\ )[^$\n])+?) \ ?\$(?!\w) )
    | (?P<round> \\\( {_IN_PARAGRAPH}+? \\\) )
    | (?P<square> \\\[ {_IN_PARAGRAPH}+? \\\] )
    | (?P<environment> \\begin\{{(?P<name>[a-z]+\*?)\}} {_IN_PARAGRAPH}+? \\end\{{(?P=name)\}} )
    | (?P<escape> \\. )
    | (?P<times> (?<=\d)\*(?=\d) )
    | (?P<stars> \*++ )
    """,
    re.VERBOSE | re.MULTILINE,
)
_COMMENT = re.compile("<!--.*?-->", re.DOTALL)
_MATHEMATICS = re.compile(r"[\\_^=<>+\n]")
_TIGHT = re.compile(rf"[{WIDE}]\S|\S[{WIDE}]|[:.]\w")


class Manuscript:
    """`lines` are those that the parser reads. A token's `map` counts them."""

    def __init__(self, file: str, text: str, mistakes: Mistakes) -> None:
        self._file, self._mistakes = file, mistakes
        self.lines: list[str] = []
        self._numbers: list[int] = []
        number = 1
        for line in _PIECE.sub(self._rewritten, text).split("\n"):
            kept = line.replace(_CUT, "").replace(_CUT_LINE, "")
            # A line that held only a comment must not part a paragraph or a table.
            if kept == line or kept.strip("> \t"):
                self.lines.append(kept)
                self._numbers.append(number)
            number += 1 + line.count(_CUT_LINE)
        self.tokens = MARKDOWN.parse("\n".join(self.lines))
        _restore(self.tokens)

    def spot(self, row: int) -> FileLine:
        return FileLine(self._file, self._numbers[row] if row < len(self._numbers) else 1)

    def spot_of(self, token: Token) -> FileLine:
        return self.spot(token.map[0] if token.map else 0)

    def _rewritten(self, found: re.Match[str]) -> str:
        text, source = found[0], found.string
        match found.lastgroup:
            case "code" if not text.endswith(found["fence"]) and "\n## " in text:
                self._refuse(found, say("adapt-open-code"))
            case "comment":
                if not text.endswith("-->"):
                    self._refuse(found, say("adapt-open-comment"))
                return _cut(found)
            case "span":
                return _with_safe_bars(text)
            case "dollars":
                return _with_safe_bars(_COMMENT.sub(_cut, text))
            case "prices" | "times":
                return re.sub(r"[$*]", r"\\\g<0>", text)
            case "spaced":
                return _formula("$", text[1:-1].strip())
            case "round":
                return _formula("$", re.sub("\n[> ]*", f"{{}}{_CUT_LINE}", text[2:-2].strip(" ")))
            case "square" if _MATHEMATICS.search(text[2:-2]):  # or they are plain brackets
                return _formula("$$", text[2:-2])
            case "environment":
                return _formula("$$", text)
            case "stars":
                # Markdown wants a blank beside emphasis that ends in a sign, and Chinese has none.
                around = (
                    source[found.start() - 1 : found.start()]
                    + source[found.end() : found.end() + 1]
                )
                if _TIGHT.fullmatch(around):
                    return _LETTER + text + _LETTER
        return _COMMENT.sub(_cut, text) if found["square"] else text

    def _refuse(self, found: re.Match[str], why: Text) -> None:
        line = found.string.count("\n", 0, found.start()) + 1
        self._mistakes.add(FileLine(self._file, line), why)


def _cut(comment: re.Match[str]) -> str:
    return _CUT + _CUT_LINE * comment[0].count("\n")


def _formula(dollars: str, latex: str) -> str:
    return dollars + _with_safe_bars(_COMMENT.sub(_cut, latex)) + dollars


def _with_safe_bars(text: str) -> str:
    """So that they do not end a table's cell."""
    return re.sub(r"(?<!\\)\|", _BAR, text)


def _restore(tokens: Iterable[Token]) -> None:
    for token in tokens:
        token.content = token.content.translate(_RESTORED)
        _restore(token.children or ())
