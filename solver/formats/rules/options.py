"""The choices that settle what a file leaves open."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from solver.errors import InputError
from solver.formats.rules.wording import quote

FORMATS = {
    "table": "CSV, TSV, plain text or xlsx; the content tells which kind of table",
    "edges": "a table with one edge in each row",
    "matrix": "a square adjacency matrix",
    "contest": "a line 'n' or 'n m', then one edge in each line",
    "points": "a table of points, which becomes their minimum spanning tree",
    "json": "node-link JSON",
    "graphml": "GraphML",
    "gml": "GML",
    "gexf": "GEXF",
    "dot": "Graphviz DOT",
    "newick": "Newick",
}
TABLE_FORMATS = ("table", "edges", "matrix", "contest", "points")
ALIASES = {
    **dict.fromkeys(["csv", "tsv", "txt", "xlsx", "xlsm", "excel"], "table"),
    **dict.fromkeys(["edgelist", "edge-list", "edge_list"], "edges"),
    **dict.fromkeys(["node-link", "node_link", "nodelink"], "json"),
    **dict.fromkeys(["nwk", "nhx", "tre", "tree", "dnd", "treefile"], "newick"),
    **dict.fromkeys(["gv", "graphviz"], "dot"),
    "adjacency": "matrix",
}
READABLE = (
    "The formats that can be read are tables in CSV, TSV, text or xlsx (edge list, adjacency "
    "matrix, contest style, points), node-link JSON, GraphML, GML, GEXF, DOT and Newick."
)


@dataclass(frozen=True)
class ReadOptions:
    """Each field is a flag of the command, and None leaves the matter to the file."""

    weight: str | None = None
    format: str | None = None
    unweighted: bool = False
    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None
    header: Literal["yes", "no"] | None = None


def check_options(options: ReadOptions) -> None:
    for option in ("weight", "format", "encoding"):
        if not isinstance(value := getattr(options, option), str | None):
            raise InputError(f"--{option} takes a name, not {quote(value)}.")
    if options.decimal not in (None, "point", "comma"):
        raise InputError(f"--decimal is point or comma, not {quote(options.decimal)}.")
    if options.header not in (None, "yes", "no"):
        raise InputError(f"--header is yes or no, not {quote(options.header)}.")
    if options.weight and options.unweighted:
        raise InputError("--weight and --unweighted contradict each other. Give only one.")
    if options.format and not format_named(options.format):
        raise InputError(
            f"There is no format {quote(options.format)}. --format takes {', '.join(FORMATS)}."
        )


def format_named(name: str | None) -> str | None:
    """The key of FORMATS that a name, an alias or a file ending stands for."""
    name = (name or "").strip().lower().removeprefix(".")
    return name if name in FORMATS else ALIASES.get(name)


def unreadable(what: str) -> InputError:
    return InputError(f"This looks like {what}, which cannot be read. {READABLE}")
