"""The words and signs of Graphviz's DOT language."""

from __future__ import annotations

import re
from collections.abc import Iterator

from solver.errors import InputError
from solver.formats.rules.wording import error_at, quote

NAME, END = "a name", "the end of the file"  # every other kind of token is its own text
KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
TOKEN = re.compile(
    r"""(?>(?:\s++ | (?://|\#)[^\n]*+ | /\*.*?\*/)*)
    (?: (?P<sign>--|->|[{}\[\];,=:+])
      | (?P<word>-?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?\w*+(?!\.)
                 | (?>(?:\w|[^\x00-\x7f\s])+)(?!\.))
      | "(?P<quoted>(?>(?:[^"\\]++|\\.)*))"
      | (?P<html><) | (?P<end>\Z) | (?P<other>\S{1,40}))""",
    re.VERBOSE | re.DOTALL,
)
ESCAPE = re.compile(r"\\(.)", re.DOTALL)
ANGLE_BRACKET = re.compile(r"[<>]")


class Html(str):
    """The text of a name in angle brackets. As a label it needs its markup too."""

    source: str

    @staticmethod
    def of(source: str) -> Html:
        name = Html(re.sub(r"<[^<>]*+>", "", source).strip())
        name.source = source
        return name


class Tokens:
    """A cursor: `kind`, `value` and `line` describe the token that comes next."""

    def __init__(self, text: str) -> None:
        self._stream = _scan(text)
        self.kind, self.value, self.line = next(self._stream)

    def advance(self) -> str:
        value = self.value
        self.kind, self.value, self.line = next(self._stream, (END, "", self.line))
        return value

    def accept(self, *kinds: str) -> bool:
        found = self.kind in kinds
        if found:
            self.advance()
        return found

    def expect(self, kind: str) -> str:
        if self.kind != kind:
            raise self.unexpected(kind if kind == NAME else repr(kind))
        return self.advance()

    def name(self) -> str:
        return str(self.value_of_attribute())

    def value_of_attribute(self) -> str:
        parts = [self.expect(NAME)]
        while self.accept("+"):
            parts.append(self.expect(NAME))
        return parts[0] if len(parts) == 1 else "".join(parts)

    def unexpected(self, wanted: str) -> InputError:
        found = END if self.kind == END else quote(self.value)
        return InputError(f"Line {self.line}: in DOT, expected {wanted} but found {found}.")


def _scan(text: str) -> Iterator[tuple[str, str, int]]:
    position, line, counted_to = 0, 1, 0
    while token := TOKEN.match(text, position):
        kind = token.lastgroup or ""
        value, start, position = token[kind], token.start(kind), token.end()
        line += text.count("\n", counted_to, start)
        counted_to = start
        if kind == "sign":
            yield value, value, line
        elif kind == "word":
            yield value.lower() if value.lower() in KEYWORDS else NAME, value, line
        elif kind == "quoted":
            yield NAME, ESCAPE.sub(_unescape, value), line
        elif kind == "html":
            position = _end_of_html(text, start)
            yield NAME, Html.of(text[start + 1 : position - 1]), line
        elif kind == "end":
            yield END, "", line
            return
        elif value.startswith(('"', "/*")):
            raise error_at(text, start, f"the string or comment {quote(value)} is never closed.")
        else:
            raise error_at(text, start, f"in DOT, {quote(value)} must be in double quotes.")


def _unescape(escape: re.Match[str]) -> str:
    return {'"': '"', "\n": ""}.get(escape[1], escape[0])


def _end_of_html(text: str, start: int) -> int:
    depth = 0
    for bracket in ANGLE_BRACKET.finditer(text, start):
        depth += 1 if bracket[0] == "<" else -1
        if depth == 0:
            return bracket.end()
    raise error_at(text, start, "the '<' is never closed.")
