"""Which format a text is in. The content decides, and the file's name only where it cannot."""

from __future__ import annotations

import re

from solver.formats.graphs.newick import is_tree_after_preface
from solver.formats.registry import REGISTRY, TABLE, Format, format_named
from solver.formats.rules.numerals import is_number
from solver.formats.rules.options import unreadable

HEAD = 100_000
LEADING_COMMENTS = re.compile(r"(?>(?:\s++|(?:#|//|%)[^\n]*+|/\*.*?\*/)*)", re.DOTALL)
XML_ROOT = re.compile(r"<(?![?!])(?:[\w.-]++:)?([\w.-]++)")
XML_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
TUPLES = re.compile(r"\((?:(?:\s*+\([^():;]++\),?)++\s*+|[^():;]++)\),?\s*+")
BRACKETED_LABEL = re.compile(r"\([^():\n]*+\)(?!:)[^\n]*+\n\s*+[^\n]*?[\s,;|][^\n]")
OTHER_CONTENT = {
    "a NEXUS file": r"(?i)\A\s*#nexus",
    "a Matrix Market file": r"(?i)\A\s*+%++ ?MatrixMarket",
    "a neuron in SWC": r"\A(?>(?:\s*+#[^\n]*+)*)\s*+1(?:[ \t]++[-+.\de]++){5}[ \t]++-1\s++2\s",
    "a Pajek file": r"(?im)^\*(?:vertices|arcs|edges|network)\b",
    "a DIMACS file": r"(?m)^p[ \t]+[a-z]{2,5}[ \t]+\d+[ \t]+\d+[ \t]*$",
    "a TSPLIB file": r"(?m)^(?:NODE_COORD|EDGE_WEIGHT)_SECTION",
    "a SteinLib file": r"(?m)^SECTION Graph",
    "a LEDA file": r"(?m)^LEDA\.GRAPH",
    "a UCINET DL file": r"(?i)\A\s*dl[\s,]+n\s*=",
    "a GDF file": r"(?i)\A\s*nodedef>",
    "a VNA file": r"(?im)^\*(?:node|tie) data",
    "a Tulip file": r"\A\s*\(tlp\b",
    "a Mermaid diagram": r"(?m)^(?:graph|flowchart) (?:TD|TB|BT|LR|RL);?[ \t]*$",
    "a PlantUML diagram": r"\A\s*@startuml",
    "a graph6 file": r"\A>>(?:graph|sparse|digraph)6<<",
    "a FASTA file": r"\A>[^\n]*\n[A-Za-z*-]{10,}\n",
    "a YAML file": r"(?m)\A%YAML|^(?:nodes|edges|links):[ \t]*\n[ \t]*-",
    "a Trivial Graph Format file": r"\A(?>(?:\d++(?: [^\n]*+)?\n)+)#[ \t]*\n\d+ \d",
    "a rich text document": r"\A\{\\rtf",
}
OTHER_ENDINGS = {
    "g6": "a graph6 file",
    "s6": "a sparse6 file",
    "lgl": "an LGL file",
    "metis": "a METIS file",
    "sif": "a SIF file",
    "swc": "a neuron in SWC",
    "tgf": "a Trivial Graph Format file",
    "yaml": "a YAML file",
    "yml": "a YAML file",
}


def detect_format(text: str, ending: str) -> Format:
    """`ending` is that of the file's name, in lower case and without its dot."""
    head = text[:HEAD]
    by_name = format_named(ending)
    start = LEADING_COMMENTS.match(text).end()  # type: ignore[union-attr]  # it matches nothing too
    content = text[start : start + HEAD]
    if re.match(r"<[?!]|<[\w:]+(?:\s+[\w:]+\s*=|>\s*<)", content):
        return _xml_format(content)
    found = next((f for f in REGISTRY if f.matches(content)), None)
    if not found or not content[:1].isalpha():  # an opening bracket proves little
        for what, pattern in OTHER_CONTENT.items():
            if re.search(pattern, head):
                raise unreadable(what)
    if found and found.name == "newick" and by_name and by_name.is_table and ending != "txt":
        found = found if text.rstrip().endswith(";") else None  # a name may begin with a bracket
    is_lookalike = (
        found and found.name == "newick" and (_is_python_tuple(content) or _is_label(content))
    )
    if found and not is_lookalike:
        return found
    if is_tree_after_preface(text) and not _is_label(content):
        return format_named("newick") or TABLE
    if re.match(r"#[^\n]*+\n# GMT [^\n]*+\n#", head):  # as networkx heads them
        return format_named("adjlist") or TABLE
    if ending in OTHER_ENDINGS:
        raise unreadable(OTHER_ENDINGS[ending])
    if ending == "tree":  # as likely an edge list as Newick
        return TABLE
    return by_name or TABLE


def _is_label(text: str) -> bool:
    """A title or a name such as '(a) The roads', with further lines and no end of a tree."""
    may_be_a_tree = text.rstrip().endswith(";") and not re.match(r"\(\w++\) ", text)
    return bool(BRACKETED_LABEL.match(text)) and not may_be_a_tree


def _is_python_tuple(text: str) -> bool:
    """Without its ';' a Newick tree looks alike, but does not repeat its leaves."""
    if not TUPLES.fullmatch(text):
        return False
    rows = [re.findall(r"[^,\s]++", row) for row in re.findall(r"\(([^()]*+)\)", text)]
    if len(rows) == 1:
        return ", " in text and is_number(rows[0][-1] if rows[0] else "")
    ends = [name for row in rows for name in row[:2]]
    return len(set(ends)) < len(ends)


def _xml_format(head: str) -> Format:
    root = XML_ROOT.search(XML_COMMENT.sub("", head))
    name = root[1].lower() if root else ""
    if found := next((format for format in REGISTRY if format.xml_root == name), None):
        return found
    raise unreadable("a web page" if name == "html" else f"XML of another kind (<{name[:40]}>)")
