"""Every format that can be read. Detection, options, help and messages all come from this list."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass

from solver.formats.graphs.dot import read_dot
from solver.formats.graphs.gexf import read_gexf
from solver.formats.graphs.gml import read_gml
from solver.formats.graphs.graphml import read_graphml
from solver.formats.graphs.newick import read_newick
from solver.formats.graphs.node_link import read_node_link
from solver.formats.rules.draft import Draft

GAP = r"(?>(?:\s++|(?:#|//)[^\n]*+|/\*.*?\*/)*)"


@dataclass(frozen=True)
class Format:
    """One without `read` is a kind of table, which `tables/kinds.py` reads from its cells."""

    name: str  # for --format
    description: str
    aliases: tuple[str, ...] = ()  # other names, and endings of files
    read: Callable[[str], Draft] | None = None
    start: str | None = None  # a pattern for the text after any comments
    xml_root: str | None = None
    title: str = ""  # in a list of formats, if not the description

    @property
    def is_table(self) -> bool:
        return self.read is None

    def matches(self, text: str) -> bool:
        return bool(self.start and re.match(self.start, text, re.DOTALL))

    @property
    def heading(self) -> str:
        title = self.title or self.description
        return title[0].upper() + title[1:]


TABLE = Format(
    "table",
    "CSV, TSV, plain text or xlsx; the content tells which kind of table",
    ("csv", "tsv", "txt", "xlsx", "xlsm", "excel"),
)
REGISTRY = (
    TABLE,
    Format(
        "edges",
        "a table with one edge in each row",
        ("edgelist", "edge-list", "edge_list"),
        title="edge list",
    ),
    Format("matrix", "a square adjacency matrix", ("adjacency",), title="adjacency matrix"),
    Format(
        "adjlist",
        "a vertex and its neighbours in each line",
        ("adjacency-list", "adjacency_list"),
        title="adjacency list",
    ),
    Format("parents", "the parent of each vertex in turn", ("parent",), title="parent array"),
    Format("contest", "a line 'n' or 'n m', then one edge in each line", title="contest style"),
    Format(
        "points", "a table of points, which becomes their minimum spanning tree", title="points"
    ),
    Format(
        "json",
        "node-link or Cytoscape JSON",
        ("node-link", "node_link", "nodelink", "cyjs"),
        read_node_link,
        # Other JSON is a literal.
        start=r"""\[\s*+\{\s*+"\D|(?=\{\s*+").*?"(?:nodes|edges|links|elements|doat_format)"\s*+:""",
        title="JSON",
    ),
    Format("graphml", "GraphML", read=read_graphml, xml_root="graphml"),
    Format(
        "gml",
        "GML",
        read=read_gml,
        start=rf"""(?i)(?>(?:[a-z]\w*+\s++(?:"[^"]*+"|[-\d.]++){GAP})*)graph{GAP}\[(?!\s*+\{{)""",
    ),
    Format("gexf", "GEXF", read=read_gexf, xml_root="gexf"),
    Format(
        "dot",
        "Graphviz DOT",
        ("gv", "graphviz"),
        read_dot,
        start=rf"""(?i)(?:strict\s++)?(?:di)?graph\b{GAP}(?:"[^"]*+"|[\w.]++)?{GAP}\{{"""
        r"(?!'|\}\n\S)",  # but not a line of a networkx edge list, from a vertex called graph
        title="DOT",
    ),
    Format(
        "newick",
        "Newick",
        ("nwk", "nhx", "tre", "tree", "dnd", "treefile"),
        read_newick,
        start=r"(?>(?:\[[^\]]*+\]\s*+)*)\("
        # but not one tuple after another
        r"(?![^():;\n]++\)(?: ?[:=]? *+[0-9.]++)?[\s,]++\()",
    ),
)
FORMATS = {format.name: format.description for format in REGISTRY}


def format_named(name: str | None) -> Format | None:
    """The format that a name, an alias or a file ending stands for."""
    name = (name or "").strip().lower().removeprefix(".")
    return next((f for f in REGISTRY if name == f.name or name in f.aliases), None)


def list_formats() -> str:
    kinds = [f.title for f in REGISTRY if f.is_table and f is not TABLE]
    *others, last = (f.title or f.description for f in REGISTRY if not f.is_table)
    tables = f"tables in CSV, TSV, text, xlsx or literals of code ({', '.join(kinds)})"
    return f"{tables}, {', '.join(others)} and {last}"
