"""Reads a Fluent file. Fluent chooses an entry's variant, and leaves slots for its values.

So no value is ever parsed, which keeps users' text as text. And a variant is worked out only
once, though a long lesson says it thousands of times.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from fluent.runtime import FluentBundle
from fluent.syntax import FluentParser, ast

from explorer.text.breaks import WIDE

_SLOT = "\x00"
_SPAN = re.compile(r"<([a-z_]+)>(.*?)</\1>", re.DOTALL)
BREAK_WITHOUT_SPACE = re.compile(f"(?<=[{WIDE}])\n *(?=[{WIDE}])")
_BREAK = re.compile(r"(?<!\n)\n(?!\n) *")
BOLD = "b"  # the one span that needs no value


class Slot(NamedTuple):
    name: str


class Span(NamedTuple):
    """Words between <name> and </name>, which the term of that name lights up."""

    name: str
    inside: tuple[str | Slot, ...]


Template = tuple[str | Slot | Span, ...]


class Entry:
    def __init__(self, message: ast.Message, language: str) -> None:
        self.id = message.id.name
        self._shown: set[str] = set()
        self._deciding: set[str] = set()
        self._spans: set[str] = set()
        assert message.value
        self._make_slots(message.value)
        self.deciding = tuple(sorted(self._deciding))  # the values that Fluent itself needs
        self.names = frozenset(self._shown | self._deciding | self._spans) - {BOLD}
        self._bundle = _bundle_for(language)
        self._bundle.add_resource(ast.Resource([message]))
        self.template = lru_cache(maxsize=64)(self._template)

    def _make_slots(self, pattern: ast.Pattern) -> None:
        elements = list(pattern.elements)
        for k, element in enumerate(elements):
            if isinstance(element, ast.TextElement):
                self._spans.update(re.findall(r"</([a-z_]+)>", element.value))
                continue
            expression = element.expression
            while isinstance(expression, ast.Placeable):  # as in {{ $name }}
                expression = expression.expression
            if isinstance(expression, ast.VariableReference):
                self._shown.add(expression.id.name)
                elements[k] = ast.TextElement(f"{_SLOT}{expression.id.name}{_SLOT}")
            else:
                self._look_into(expression)
        pattern.elements = elements

    def _look_into(self, expression: ast.SyntaxNode) -> None:
        if isinstance(expression, ast.VariableReference):
            self._deciding.add(expression.id.name)
        elif isinstance(expression, ast.FunctionReference):
            for argument in expression.arguments.positional:
                self._look_into(argument)
        elif isinstance(expression, ast.SelectExpression):
            self._look_into(expression.selector)
            for variant in expression.variants:
                self._make_slots(variant.value)

    def _template(self, deciding: tuple[str | int, ...], keeps_lines: bool) -> Template:
        pattern = self._bundle.get_message(self.id).value
        assert pattern
        arguments = dict(zip(self.deciding, deciding, strict=True))
        formatted, faults = self._bundle.format_pattern(pattern, arguments)
        if faults:
            raise ValueError(f"{self.id}: {faults[0]}")
        text = str(formatted)
        if not keeps_lines:
            text = _BREAK.sub(" ", BREAK_WITHOUT_SPACE.sub("", text))
        template: list[str | Slot | Span] = []
        start = 0
        for span in _SPAN.finditer(text):
            if span[1] not in self._spans:  # it was put together from escapes, and stays text
                continue
            template += [*_with_slots(text[start : span.start()])]
            template.append(Span(span[1], _with_slots(span[2])))
            start = span.end()
        return (*template, *_with_slots(text[start:]))


def _bundle_for(language: str) -> FluentBundle:
    """Fluent passes over a code that it does not know, but raises if it cannot take one apart."""
    rougher = [language.partition("-")[0], "en"]
    try:
        return FluentBundle([language, *rougher], use_isolating=False)
    except ValueError:
        return FluentBundle(rougher, use_isolating=False)


def _with_slots(text: str) -> tuple[str | Slot, ...]:
    pieces = enumerate(text.split(_SLOT))
    return tuple(Slot(piece) if k % 2 else piece for k, piece in pieces if piece)


def read_entries(source: str, language: str) -> dict[str, Entry]:
    entries = {}
    for item in FluentParser(with_spans=False).parse(source).body:
        if isinstance(item, ast.Junk):
            raise ValueError(f"This entry is broken: {item.content}")
        if isinstance(item, ast.Message):
            entries[item.id.name] = Entry(item, language)
    return entries
