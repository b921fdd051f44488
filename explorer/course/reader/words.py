"""A course's `words.ftl`: the catalogue in one file, in which a teacher may reword any entry."""

from __future__ import annotations

import hashlib
import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from fluent.syntax import FluentParser, ast
from fluent.syntax.errors import ParseError
from fluent.syntax.stream import FluentParserStream
from fluent.syntax.visitor import Visitor

from explorer.course.reader.mistakes import FileLine, Mistakes, suggestion
from explorer.text import ENGLISH, Catalogue, Text, WordedError, listed, say, sentences, shortened
from explorer.text.entries import BOLD

WORDS = "words.ftl"
_EDITION = re.compile(r"^### edition ([0-9a-f]+)$", re.MULTILINE)
_ENTRY = re.compile(r"^([A-Za-z][\w-]*) *=.*(?:\n+[ }].*)*", re.MULTILINE)
_VALUE = re.compile(r"\$([a-z_0-9]+)|</([a-z_]+)>")
_ODD_INDENT = re.compile(r"^ *[^\S \n]", re.MULTILINE)
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f]")
# Fluent fails a little beyond these, and only once it comes to say the sentence.
_MOST_DEPTH, _MOST_DIGITS, _MOST_BRACES, _MOST_CHARACTERS = 20, 15, 300, 2000
_TOO_DEEP = "too deep"


class _Parser(FluentParser):
    def get_entry(self, ps: FluentParserStream) -> ast.EntryType:
        """So that such an entry is junk, with its line."""
        try:
            return super().get_entry(ps)
        except RecursionError:
            raise ParseError(_TOO_DEEP) from None


class Uses(Visitor):
    """What an entry asks of the code that says it. It raises if Fluent could not say it."""

    def __init__(self, message: ast.Message) -> None:
        self._depth = self._braces = 0
        self.values: set[str] = set()
        self.numbers: set[str] = set()
        self.keys: set[str] = set()
        self.foreign: list[str] = [attribute.id.name for attribute in message.attributes]
        self.visit(message.value)

    def visit_Placeable(self, node: ast.Placeable) -> None:
        self._depth, self._braces = self._depth + 1, self._braces + 1
        if self._depth > _MOST_DEPTH:
            raise WordedError(say("adapt-too-deep", most=_MOST_DEPTH))
        if self._braces > _MOST_BRACES:
            raise WordedError(say("adapt-too-many-braces", most=_MOST_BRACES))
        self.visit(node.expression)
        self._depth -= 1

    def visit_TextElement(self, node: ast.TextElement) -> None:
        _check_length(len(node.value))

    def visit_StringLiteral(self, node: ast.StringLiteral) -> None:
        try:
            text = node.parse()["value"]
        except ValueError:  # beyond Unicode
            text = None
        if text is None or _CONTROL.search(text):
            raise WordedError(say("adapt-bad-escape", text=shortened(node.value, 40)))
        _check_length(len(text))

    def visit_NumberLiteral(self, node: ast.NumberLiteral) -> None:
        if sum(map(str.isdigit, node.value)) > _MOST_DIGITS:
            raise WordedError(say("adapt-long-number", most=_MOST_DIGITS))

    def visit_VariableReference(self, node: ast.VariableReference) -> None:
        self.values.add(node.id.name)

    def visit_MessageReference(self, node: ast.MessageReference | ast.TermReference) -> None:
        self.foreign.append(node.id.name)

    visit_TermReference = visit_MessageReference

    def visit_Variant(self, node: ast.Variant) -> None:
        if isinstance(node.key, ast.Identifier):
            self.keys.add(node.key.name)
        self.generic_visit(node)
        if node.span:
            _check_length(node.span.end - node.span.start)

    def visit_FunctionReference(self, node: ast.FunctionReference) -> None:
        match node.id.name, node.arguments.positional, node.arguments.named:
            case "NUMBER", [ast.VariableReference() as value], []:
                self.numbers.add(value.id.name)
                self.values.add(value.id.name)
            case _:
                self.foreign.append(f"{node.id.name}()")


def _check_length(characters: int) -> None:
    if characters > _MOST_CHARACTERS:
        raise WordedError(say("adapt-long-entry", most=_MOST_CHARACTERS))


class Shipped(NamedTuple):
    text: str
    sources: dict[str, str]  # of its entries, by id


@cache
def shipped(folder: str) -> Shipped:
    """Found by a pattern, since parsing the whole catalogue would hold up each reload."""
    paths = sorted(Path(folder).glob("*.ftl"))
    text = "\n".join(path.read_text(encoding="utf-8") for path in paths)
    return Shipped(text, {entry[1]: entry[0] for entry in _ENTRY.finditer(text)})


@cache
def edition() -> str:
    """It changes when an entry comes or goes, or gets other values, but not with its wording."""
    sources = shipped(ENGLISH.folder).sources
    shapes = [(id, sorted(set(_VALUE.findall(source)))) for id, source in sorted(sources.items())]
    return hashlib.sha256(repr(shapes).encode()).hexdigest()[:12]


def words_to_edit(catalogue: Catalogue) -> str:
    advice = catalogue.lines(say("adapt-words-advice")).splitlines()
    header = "".join(f"### {line}".rstrip() + "\n" for line in [*advice, f"edition {edition()}"])
    return f"{header}\n{shipped(catalogue.folder).text}"


def read_words(text: str, ours: Catalogue, mistakes: Mistakes) -> Catalogue:
    """`ours`, with the entries that the teacher has changed."""
    english, usual = shipped(ENGLISH.folder).sources, shipped(ours.folder).sources
    written_for = _EDITION.search(text)
    is_from_another_edition = bool(written_for and written_for[1] != edition())
    unchanged = {entry[1] for entry in _ENTRY.finditer(text) if entry[0] == usual.get(entry[1])}
    # Blank lines take their place, so that the others keep their numbers.
    rest = _ENTRY.sub(lambda e: "\n" * e[0].count("\n") if e[0] == usual.get(e[1]) else e[0], text)

    changed: dict[str, str] = {}
    line, counted = 1, 0
    for item in _Parser().parse(rest).body:
        assert item.span
        start = (
            item.id.span.start
            if isinstance(item, ast.Message) and item.id.span
            else item.span.start
        )
        line, counted = line + rest.count("\n", counted, start), start
        spot, source = FileLine(WORDS, line), rest[start : item.span.end]
        if isinstance(item, ast.Junk) and (odd := _ODD_INDENT.search(source)):
            its_line = line + source.count("\n", 0, odd.start())
            mistakes.add(FileLine(WORDS, its_line), say("adapt-indent-with-spaces"))
        elif isinstance(item, ast.Junk | ast.Term):
            mistakes.add(spot, _why_broken(item))
        elif not isinstance(item, ast.Message):
            continue
        elif (id := item.id.name) not in english:
            mistakes.notice(spot, sentences(say("adapt-no-entry", id=id), suggestion(id, english)))
        elif id in changed:
            mistakes.add(spot, say("adapt-entry-twice", id=id))
        else:
            try:
                check_entry(item, source, english[id])
                changed[id] = source
            except WordedError as error:
                if not is_from_another_edition:
                    mistakes.add(spot, error.text)
                else:
                    mistakes.notice(spot, sentences(error.text, say("adapt-outdated-entry")))
    if missing := [id for id in english if id not in unchanged and id not in changed]:
        told = say("adapt-missing-entries", count=len(missing), ids=listed(missing, most=3))
        mistakes.notices.append(told)
    return replace(ours, reworded="\n".join(changed.values()))


def _why_broken(item: ast.Junk | ast.Term) -> Text:
    annotations = item.annotations if isinstance(item, ast.Junk) else []
    if annotations and annotations[0].code == _TOO_DEEP:
        return say("adapt-too-deep", most=_MOST_DEPTH)
    cause = annotations[0].message or "" if annotations else "-"
    return say("adapt-broken-entry", cause=cause)


def check_entry(message: ast.Message, source: str, english_source: str) -> None:
    """That it needs nothing but what the English entry gets."""
    english = FluentParser().parse_entry(english_source)
    assert isinstance(english, ast.Message)
    id, uses, offered = message.id.name, Uses(message), Uses(english)
    if uses.foreign:
        raise WordedError(say("adapt-foreign-reference", id=id, name=uses.foreign[0]))
    known = [f"${name}" for name in sorted(offered.values)] + _spans(english_source)
    asked = [f"${name}" for name in sorted(uses.values)] + _spans(source)
    if unknown := [name for name in asked if name not in known]:
        names = listed(known, most=20)
        raise WordedError(
            say("adapt-no-value", id=id, name=unknown[0], count=len(known), known=names)
        )
    if uses.numbers - offered.numbers:
        raise WordedError(say("adapt-no-number", id=id, name=min(uses.numbers - offered.numbers)))
    plurals = {"zero", "one", "two", "few", "many", "other"}
    if strange := uses.keys - offered.keys - plurals:
        raise WordedError(say("adapt-no-variant", id=id, name=min(strange)))


def _spans(source: str) -> list[str]:
    return [f"<{name}>" for name in sorted(set(re.findall(r"</([a-z_]+)>", source)) - {BOLD})]
