"""The label of a vertex in DOT as Graphviz draws it, on one line."""

from __future__ import annotations

import html
import re

from solver.formats.graphs.dot_tokens import Html

ESCAPE = re.compile(r"\\(.)", re.DOTALL)
ENTITY = re.compile(r"&#?\w{1,10};")
BREAK = re.compile(r"(?i)<(?:br|/td|/tr)\b[^<>]*+>")
TAG = re.compile(r"<[^<>]*+>")
RECORD_SIGN = re.compile(r"(\\.)|<[^<>]*+>|[{}]|(\|)", re.DOTALL)
MOST_CHARACTERS = 1000  # that all \N or \G in one label stand for


def drawn_label(attributes: dict[str, str], vertex: str, graph: str) -> str:
    label = attributes["label"]
    if (copies := label.count("\\N") + label.count("\\G")) > 1 or len(graph) > MOST_CHARACTERS:
        vertex, graph = (name[: MOST_CHARACTERS // max(copies, 1)] for name in (vertex, graph))
    if isinstance(label, Html):
        label = TAG.sub("", BREAK.sub(" ", label.source))
        label = label.replace("\\N", vertex).replace("\\G", graph)
    else:
        if attributes.get("shape") in ("record", "Mrecord"):  # fields, without their ports
            label = RECORD_SIGN.sub(lambda sign: sign[1] or " | " * bool(sign[2]), label)
        meanings = {"n": " ", "l": " ", "r": " ", "E": "", "N": vertex, "G": graph}
        label = ESCAPE.sub(lambda escape: meanings.get(escape[1], escape[1]), label)
    return " ".join(ENTITY.sub(lambda entity: html.unescape(entity[0]), label).split())
