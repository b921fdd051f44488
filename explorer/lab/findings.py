"""Ready-made questions. Addresses name them by their keys."""

from __future__ import annotations

from typing import NamedTuple

from explorer.lab.question import Question, parse_question
from explorer.text import Text, say


class Finding(NamedTuple):
    name: Text
    meaning: Text
    question: Question


def _findings(kind: str, *rows: tuple[str, Text, Text, str]) -> dict[str, Finding]:
    return {key: Finding(name, meaning, parse_question(q, kind)) for key, name, meaning, q in rows}


_POPS = "pops", say("finding-pops"), say("finding-pops-meaning")
# Another longest path would have other rows, so the questions about rows ask for just one.
FINDINGS = {
    "tree": _findings(
        "tree",
        (*_POPS, "pop_chain >= 2 and longest_paths = 1"),
        (
            "deep-search",
            say("finding-deep-search"),
            say("finding-deep-search-meaning"),
            "sure_rounds >= 3 and longest_paths = 1",
        ),
        (
            "off-path",
            say("finding-off-path"),
            say("finding-off-path-meaning"),
            "optimal_edges > 0 and on_path = 0",
        ),
        ("no-gain", say("finding-no-gain"), say("finding-no-gain-meaning"), "optimal_edges = 0"),
    ),
    "unicycle": _findings(
        "unicycle",
        (*_POPS, "pop_chain >= 3"),
        (
            "second-scan",
            say("finding-second-scan"),
            say("finding-second-scan-meaning"),
            "second_scan > 0",
        ),
        ("inside", say("finding-inside"), say("finding-inside-meaning"), "across < diameter"),
    ),
}
