"""Nested brackets as Python, JSON, C, Java, NumPy and Wolfram write them. Nothing is evaluated.

`ast.literal_eval` and `json` each know one of these languages, and neither knows NumPy's printing.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from solver.errors import InputError
from solver.formats.literals import calls
from solver.formats.rules import limits
from solver.formats.rules.numerals import PLAIN, TypedNumber
from solver.formats.rules.wording import quote

CLOSING = {"(": ")", "[": "]", "{": "}"}
GAP = re.compile(r"(?>(?:\s++|(?:#|//)[^\n]*+|/\*.*?(?:\*/|\Z))*)", re.DOTALL)
TOKEN = re.compile(
    r"""(?P<sign>[()\[\]{},:=]) | "(?P<double>(?>(?:[^"\\\n]++|\\.)*))" | <class\ '\w++'>
      | '(?P<single>(?>(?:[^'\\\n]++|\\.)*))' | (?P<word>(?!')[^\s,:;=()\[\]{}"]++)""",
    re.VERBOSE,
)
ESCAPE = re.compile(r"\\(?:u(?![dD][89a-fA-F])([0-9a-fA-F]{4})|x([0-9a-fA-F]{2})|(['\"\\/]))")
INFINITY = re.compile(r"(?:np|math)\.inf|INT_MAX|Integer\.MAX_VALUE")
# What may stand around the values: prompts, imports, and the rest of a LeetCode example.
FILLER = re.compile(
    r"[,;]|>>>|(?:import|from \S++ import|using namespace) [^\n]*+|Out\[\d++\]:|Input:"
    r"|Example \d++:|(?:Output|Explanation):.*+",
    re.DOTALL,
)
DECLARATION = re.compile(
    r"""([A-Za-z_][^=\n"'(){};]{0,120}?)(?:=|<-)|([A-Za-z_][\w ]{0,40}+):(?=\s*+[-\d(\[{])"""
)
CALL = re.compile(r"(?:new )?[A-Za-z_][\w.:<>]{0,60}+(?:\[\d*+\])*+ ?(?=[(\[{])")
CODE = "this is code, which is never run. Keep one list of edges, each as (u, v, length)."


class Word(str):
    """Text that stood in no quotation marks."""

    __slots__ = ()


@dataclass(slots=True)
class Group:
    """What one pair of brackets holds. A dictionary has a key for each item."""

    bracket: str
    line: int
    items: list[Value] = field(default_factory=list)
    keys: list[Value] = field(default_factory=list)


Value = str | Group


@dataclass
class Statement:
    names: list[str]  # the words before its "=", the variable last
    value: Value
    line: int


class NoLiteral(Exception):
    """The text is something else, and no damaged literal."""


class Parser:
    def __init__(self, text: str) -> None:
        self.text = text.replace("\\[UndirectedEdge]", "<->")
        self.position, self.line = 0, 1
        self.is_certain = False  # that this is meant as a literal, so that a fault is reported
        self.value_count = 0

    def statements(self) -> list[Statement]:
        found = []
        while self._skip_gap():
            if self._take(FILLER):
                continue
            declared = self._take(DECLARATION)
            names = _declared_names(declared[1] or declared[2]) if declared else []
            self._skip_gap()
            line, call = self.line, self._take(CALL)
            value: Value
            kind, value = self._token()
            if kind in CLOSING:
                self.is_certain |= bool(declared and declared[1]) and kind != "("
                value = self._group(kind, depth=1, callee=call[0].strip() if call else "")
            elif kind in CLOSING.values():
                raise self._fault(f"the {kind!r} closes nothing.")
            elif not declared or kind != "text":
                raise NoLiteral
            if isinstance(value, Group) and value.bracket == "call":
                if value.items:
                    raise self._fault(CODE)  # such as add_edge(1, 2)
                continue  # such as nx.Graph()
            if not declared and not isinstance(value, Group):
                raise NoLiteral  # a name such as f(x)
            found.append(Statement(names, value, line))
        return found

    def _group(
        self, bracket: str, depth: int, callee: str = "", *, is_value: bool = False
    ) -> Value:
        """`is_value` says that it stands after a key of a dictionary."""
        if depth > limits.MAX_NESTING and not self.is_certain:
            raise NoLiteral
        limits.check_nesting(depth)
        group, has_commas, start = Group(bracket, self.line), False, self.position - 1
        run: list[Value] = []  # the values since the last comma
        while True:
            if not self._skip_gap():
                raise self._fault(f"the {bracket!r} is never closed.", group.line)
            kind, value = self._token()
            self.is_certain |= bracket != "(" and kind in "([{:"
            if kind == "text" and type(value) is Word and self._next_is_bracket():
                after_key = bracket == "{" and len(group.keys) > len(group.items)
                run.append(self._group(self._token()[0], depth + 1, value, is_value=after_key))
            elif kind == "text":
                run.append(value)
            elif kind in CLOSING:
                run.append(self._group(kind, depth + 1))
            elif kind in ":=" and run and (bracket == "{" or callee):
                if len(group.keys) > len(group.items) or len(keys := _joined(run)) > 1:
                    raise self._fault(f"a comma is missing before the {kind!r}.")
                group.keys += [""] * (len(group.items) - len(group.keys)) + keys
                run, has_commas = [], True
            elif kind == "," and run:
                group.items += _joined(run)
                run, has_commas = [], True
            elif kind == CLOSING[bracket]:
                group.items += _joined(run) if has_commas else run
                if not callee or bracket == "{":  # the braces after new int[][] are a list
                    return self._checked(group)
                return self._called(callee, group, start, depth, is_value=is_value)
            else:
                raise self._fault(f"{quote(value)} is out of place in a list.")

    def _called(self, callee: str, call: Group, start: int, depth: int, *, is_value: bool) -> Value:
        """What `np.array([…], dtype=int)`, `float('inf')` or `Edge(1, 2, weight=3)` stands for."""
        if len(call.keys) > len(call.items):
            raise self._fault(f"the call on this line gives {quote(call.keys[-1])} no value.")
        keys = call.keys + [""] * (len(call.items) - len(call.keys))
        items = [i for k, i in zip(keys, call.items, strict=True) if k not in ("dtype", "shape")]
        lists = [item for item in items if isinstance(item, Group)]
        if len(lists) == 1 and calls.wraps_a_list(callee):
            return lists[0]
        if len(items) == 1 and isinstance(items[0], str) and calls.wraps(callee, items[0]):
            return items[0]
        if not items or (len(items) > 1 and calls.makes_a_row(callee)):
            return Group("call", call.line, items)
        if not lists and (is_value or (depth == 1 and len(items) == 1)):  # it may go unused
            return Word(callee + self.text[start : self.position][:80])  # which is no number
        raise self._fault(
            f"this is code that calls {quote(callee)}, and code is never run. Write its value."
        )

    def _checked(self, group: Group) -> Group:
        self.value_count += len(group.items)
        limits.check_limit(self.value_count, limits.MAX_VALUES, "values")
        if group.keys and (len(group.keys) != len(group.items)):
            raise self._fault("each entry of a dictionary needs one key and one value.", group.line)
        for item in group.items:
            if type(item) is Word and item in ("...", "…"):
                raise self._fault("the list is cut short by '...'. Print all of it.", group.line)
            if type(item) is Word and item == "for" and len(group.items) > 3:
                raise self._fault(CODE)
        return group

    def _token(self) -> tuple[str, str]:
        if not (token := TOKEN.match(self.text, self.position)):
            rest = self.text[self.position : self.position + 1]
            raise self._fault(f"{rest!r} is out of place, or never closed.")
        self.position, kind = token.end(), token.lastgroup
        if kind == "sign":
            return token[0], token[0]
        if kind in ("double", "single"):
            return "text", ESCAPE.sub(_unescape, token[kind])
        word = token[0]
        if PLAIN.fullmatch(word):  # in an array of floats, the vertex 2 is printed as 2. or 2.0
            return "text", TypedNumber(word.removesuffix(".0").removesuffix(".") or "0")
        return "text", Word("inf" if INFINITY.fullmatch(word) else word)

    def _next_is_bracket(self) -> bool:
        return self.text[self.position : self.position + 1] in CLOSING

    def _skip_gap(self) -> bool:
        """Whether any text is left."""
        self._take(GAP)
        return self.position < len(self.text)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.text, self.position):
            self.line += match[0].count("\n")
            self.position = match.end()
        return match

    def _fault(self, problem: str, line: int = 0) -> Exception:
        return (
            InputError(f"Line {line or self.line}: {problem}") if self.is_certain else NoLiteral()
        )


def _unescape(escape: re.Match[str]) -> str:
    return escape[3] or chr(int(escape[1] or escape[2], 16))


def _declared_names(declaration: str) -> list[str]:
    """Without types: `int edges[][2]` and `edges: list[Edge]` both end in edges."""
    untyped = re.sub(r"\[[^\[\]]*+\]|(?<!:):(?!:).*", " ", declaration)
    return re.findall(r"[^\W\d]\w*+", untyped)


def _joined(run: list[Value]) -> list[Value]:
    """Between commas, bare words such as New York or 1 <-> 2 are one item."""
    words = [item for item in run if type(item) in (Word, TypedNumber)]
    return [Word(" ".join(map(str, words)))] if len(words) == len(run) > 1 else run
