"""GML: nested lists of keys and values.

`networkx.read_gml` recurses, and refuses repeated labels, undeclared parallel edges and any
letter beyond ASCII, all of which real files have.
"""

from __future__ import annotations

import html
import re
from collections.abc import Hashable
from typing import Any

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import Draft
from solver.formats.rules.numerals import PLAIN, plain_number
from solver.formats.rules.wording import error_at, quote

GAP = r"(?>(?:\s++|\#[^\n]*+)*)"
ENTRY = re.compile(
    rf"""{GAP}(?:
        (?P<key>[^\W\d][\w.-]*+){GAP}
        (?:(?P<open>\[) | "(?P<text>[^"]*+)" | (?P<word>[^\s\[\]"#]++))
      | (?P<close>\]) | (?P<end>\Z) | (?P<other>\S++))""",
    re.VERBOSE,
)
ENTITY = re.compile(r"&#?\w{1,10};")

Block = dict[str, Any]


def read_gml(text: str) -> Draft:
    reader = GmlReader()
    blocks: list[tuple[str, int, Block]] = [("", 1, {})]  # the open ones: key, line and entries
    line, counted_to = 1, 0
    for entry in ENTRY.finditer(text):
        kind = entry.lastgroup
        if kind == "open":
            line += text.count("\n", counted_to, entry.start("key"))
            counted_to = entry.start("key")
            blocks.append((entry["key"], line, {}))
            limits.check_nesting(len(blocks) - 1)
        elif kind == "text":
            _put(blocks[-1][2], entry["key"], ENTITY.sub(_unescape, entry["text"]))
        elif kind == "word":
            word = entry["word"]
            _put(blocks[-1][2], entry["key"], plain_number(word) if PLAIN.fullmatch(word) else word)
        elif kind == "close" and len(blocks) > 1:
            key, start, block = blocks.pop()
            if len(blocks) == 1 and key.lower() == "graph":
                reader.close_graph(block)
            elif (
                len(blocks) == 2
                and blocks[1][0].lower() == "graph"
                and key.lower() in ("node", "edge")
            ):
                reader.add(key.lower(), block, start)
            else:
                _put(blocks[-1][2], key, block)
        elif kind != "end":
            problem = f"expected a GML key with its value, but found {quote(entry[kind or 0])}."
            raise error_at(text, entry.start(kind or 0), problem)
    if len(blocks) > 1:
        key, start, _ = blocks[-1]
        raise InputError(f"Line {start}: the '[' after {quote(key)} is never closed.")
    return reader.finish()


def _unescape(entity: re.Match[str]) -> str:
    return html.unescape(entity[0])


def _put(block: Block, key: str, value: Any) -> None:
    """A repeated key makes a list, which is how networkx writes a position."""
    if key not in block:
        block[key] = value
    elif isinstance(block[key], list):
        block[key].append(value)
    else:
        block[key] = [block[key], value]


class GmlReader:
    def __init__(self) -> None:
        self.draft = Draft(screen_y_downward=True)
        self.groups: list[Hashable] = []
        self.graph_count = 0

    def add(self, kind: str, block: Block, line: int) -> None:
        if self.graph_count:
            return
        if isinstance(caption := block.pop("LabelGraphics", None), dict) and "text" in caption:
            block.setdefault("label", caption["text"])  # as yEd writes it
        if kind == "edge":
            source, target = (_take_id(block, end, kind, line) for end in ("source", "target"))
            self.draft.add_edge(source, target, block, line)
            return
        vertex = _take_id(block, "id", kind, line)
        self.draft.declare_vertex(vertex, block, f"Line {line}")
        if isinstance(box := block.pop("graphics", None), dict) and "x" in box and "y" in box:
            self.draft.screen[vertex] = box["x"], box["y"]
        if block.get("isGroup") == 1:
            self.groups.append(vertex)

    def close_graph(self, block: Block) -> None:
        self.graph_count += 1
        if self.graph_count == 1:
            self.draft.directed = block.get("directed") == 1
            name = block.get("name") or block.get("label")
            self.draft.attributes["name"] = name if isinstance(name, str) else ""

    def finish(self) -> Draft:
        if not self.graph_count:
            raise InputError("A GML file needs a list 'graph [ … ]', and this one has none.")
        self.draft.note_further_graphs(self.graph_count)
        self.draft.require_declared_ends()
        self.draft.drop_groups(self.groups)
        return self.draft


def _take_id(block: Block, key: str, kind: str, line: int) -> Hashable:
    value = block.pop(key, None)
    if type(value) not in (int, str):
        raise InputError(f"Line {line}: the {kind} needs one {key!r}, a whole number or a string.")
    return value
