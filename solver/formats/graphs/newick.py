"""Newick trees, after Gary Olsen's description of the format.

Biopython and DendroPy recurse into subtrees, so they fail on a tree some thousands deep.
Underscores in names are kept as typed.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from solver.errors import InputError
from solver.formats.rules import limits
from solver.formats.rules.draft import UNNAMED_LENGTH, Draft, distinct_ids
from solver.formats.rules.numerals import PLAIN, plain_number
from solver.formats.rules.options import Refusal, unreadable
from solver.formats.rules.wording import counted, error_at, quote

TOKEN = re.compile(
    r"""\s*+(?: (?P<sign>[(),:;]) | '(?P<single>(?>(?:[^']|'')*))' | "(?P<double>[^"]*+)"
      | (?P<word>[^(),:;\[\]'"\s][^(),:;\[\]]*+) | (?P<comment>\[) | (?P<other>\S))""",
    re.VERBOSE,
)
BRACKET = re.compile(r"[\[\]]")
SUPPORT = re.compile(r"[0-9.]++(?:[eE][-+]?[0-9]++)?(?>(?:/[0-9.]++)*)")  # such as 95 or 0.98/100
HYBRID = re.compile(r"#(?:H|R|LGT)[0-9]++\Z")  # marks the copies of a node with several parents
# A title of a few lines, then a count, 'tree t =' or a quotation mark on the tree's own line.
PREFACE = re.compile(
    r"""(?>(?:\s*+\#[^\n]*+)*)\s*+
    (?P<title>(?:[^;\s(\[][^;\n]{0,200}+\n\s*+){0,5}?
      (?:[0-9]++ | [^(;\n=:]{1,80}+[=:])?) [ \t]*+ (?P<quote>["']?)
    (?=(?>(?:\[[^\]]*+\]\s*+)*)\()""",
    re.VERBOSE,
)
TREE_ENDS = re.compile(r"""\)[^(),;]*+(;?)(?:["'];?)?\Z""")
BRANCH_LENGTH = re.compile(r"[\w)]:[0-9.]++\)")

# A node has children, a name and a length, in this order, and may lack any of them.
AFTER_NAME = {":"}
AFTER_CHILDREN = AFTER_NAME | {"word", "quoted"}
AT_START = AFTER_CHILDREN | {"("}

Token = tuple[str, str, int]  # kind, text and line


@dataclass
class Nodes:
    """The nodes of a tree in the order in which they begin. The root is the first."""

    parents: list[int] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    lengths: list[float | None] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    broken_names: list[int] = field(default_factory=list)  # by a program that wraps long lines

    def add(self, parent: int, line: int) -> int:
        limits.check_limit(len(self.parents) + 1, limits.MAX_VERTICES, "vertices")
        self.parents.append(parent)
        self.names.append("")
        self.lengths.append(None)
        self.lines.append(line)
        return len(self.parents) - 1


def is_tree_after_preface(text: str) -> bool:
    tail = text[-1000:].rstrip()
    ending = TREE_ENDS.search(tail)
    return bool(ending and (ending[1] or BRANCH_LENGTH.search(tail)) and PREFACE.match(text))


def read_newick(text: str) -> Draft:
    preface = PREFACE.match(text) or re.match(r"(?>(?:\s*+#[^\n]*+)*)(?P<title>)(?P<quote>)", text)
    assert preface
    if mark := preface["quote"]:
        text = text.rstrip().removesuffix(f"{mark};").removesuffix(mark)
    tokens = _scan(text, preface.end())
    draft = _as_draft(_read_tree(tokens))
    if title := " ".join(preface["title"].split()):
        draft.notices.append(f"Skipped {quote(title)} before the tree.")
    rest = Counter(kind for kind, _, _ in tokens)
    if rest["("]:
        draft.note_further_graphs(1 + max(rest[";"], 1), "tree")
    elif rest.keys() - {";"}:
        draft.notices.append("The text after the tree's closing ';' is ignored.")
    return draft


def _scan(text: str, position: int) -> Iterator[Token]:
    line, counted_to = 1, 0
    while token := TOKEN.match(text, position):
        kind = token.lastgroup or ""
        value, start, position = token[kind], token.start(kind), token.end()
        line += text.count("\n", counted_to, start)
        counted_to = start
        if kind == "sign":
            yield value, value, line
        elif kind == "word":
            yield "word", value.rstrip(), line
        elif kind == "comment":
            position = _end_of_comment(text, start)
        elif kind == "other":
            raise InputError(f"Line {line}: in Newick, the {value} has no partner.")
        else:
            yield "quoted", value.replace("''", "'") if kind == "single" else value, line


def _end_of_comment(text: str, start: int) -> int:
    depth = 0
    for bracket in BRACKET.finditer(text, start):
        depth += 1 if bracket[0] == "[" else -1
        if depth == 0:
            return bracket.end()
    raise error_at(text, start, "the comment that opens with '[' is never closed.")


def _read_tree(tokens: Iterator[Token]) -> Nodes:
    nodes = Nodes()
    node = nodes.add(-1, 1)
    allowed = AT_START
    kind = previous = ""
    line = 1
    for kind, value, line in tokens:
        parent = nodes.parents[node]
        if kind == ";":
            break
        if kind == "," and parent >= 0:
            node, allowed = nodes.add(parent, line), AT_START
        elif kind == ")" and parent >= 0:
            node, allowed = parent, AFTER_CHILDREN
            nodes.lines[node] = line
        elif kind in (":", "word") and ":" not in allowed and _is_support(kind, value, previous):
            pass  # Rich Newick goes on with :support:probability
        elif kind not in allowed:
            raise Refusal(
                f"Line {line}: {quote(value)} is out of place in a Newick tree.",
                {"format": "edges"},
            )
        elif kind == "(":
            node = nodes.add(node, line)
        elif kind == ":":
            nodes.lengths[node], allowed = _read_length(tokens, line), set()
        else:
            nodes.names[node], allowed = value.replace("\n", ""), AFTER_NAME
            nodes.lines[node] = line
            if "\n" in value:
                nodes.broken_names.append(node)
        previous = kind
    if nodes.parents[node] >= 0:
        raise InputError(f"Line {line}: the Newick tree ends before every '(' is closed.")
    if len(nodes.names) == 1 and (not nodes.names[0] or kind != ";"):
        raise InputError(f"Line {line}: expected a Newick tree, such as (A:1,B:2);")
    return nodes


def _is_support(kind: str, value: str, previous: str) -> bool:
    return kind == ":" or (previous == ":" and bool(SUPPORT.fullmatch(value)))


def _read_length(tokens: Iterator[Token], line: int) -> float:
    kind, value, line = next(tokens, ("", "", line))
    if kind != "word" or not PLAIN.fullmatch(value):
        raise InputError(f"Line {line}: after ':' comes {quote(value)}, which is not a number.")
    return plain_number(value)


def _as_draft(nodes: Nodes) -> Draft:
    hybrids = Counter(match[0] for name in nodes.names if (match := HYBRID.search(name)))
    if max(hybrids.values(), default=0) > 1:
        raise unreadable("a network in extended Newick")
    inner = set(nodes.parents[1:])
    supports = [node for node in inner if SUPPORT.fullmatch(nodes.names[node])]
    # Programs that number all their nodes also number the leaves, and never repeat a number.
    if all(name.isdigit() for name in nodes.names) and len(set(nodes.names)) == len(nodes.names):
        supports = []
    for node in supports:
        nodes.names[node] = ""
    draft = Draft(distinct_ids(nodes.names, "node"))
    vertices = list(draft.vertices)
    for node in range(1, len(vertices)):
        values = {UNNAMED_LENGTH: nodes.lengths[node]}
        draft.add_edge(vertices[nodes.parents[node]], vertices[node], values, nodes.lines[node])
    if draft.columns:
        draft.length_column = UNNAMED_LENGTH
    if supports:
        draft.notices.append(
            f"Read {counted(len(supports), 'number')} at inner nodes as support, not as names."
        )
    if nodes.broken_names:
        node = nodes.broken_names[0]
        draft.notices.append(
            f"Joined {counted(len(nodes.broken_names), 'name')} across a line break, "
            f"first {quote(nodes.names[node])} on line {nodes.lines[node]}."
        )
    if nodes.lengths[0]:
        draft.notices.append(f"The root's length of {nodes.lengths[0]} belongs to no edge.")
    return draft
