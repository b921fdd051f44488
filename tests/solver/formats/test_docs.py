"""The page about formats says what the readers do."""

import math
from dataclasses import fields

import pytest

from solver.formats import FORMATS, ReadOptions, parse_shortcut_table
from solver.formats.rules import limits
from solver.lengths import ShortcutRule
from tests.solver.formats.helpers import PATH, edges, read
from tests.solver.formats.samples import EXAMPLES, GRAPHS, PAGE


@pytest.mark.parametrize("name", [name for name in FORMATS if name not in ("table", "parents")])
def test_each_format_has_an_example_that_holds_the_path(name):
    assert edges(read(GRAPHS[name])) == edges(read(GRAPHS[name], format=name)) == PATH


def test_the_example_of_parents():
    assert edges(read(EXAMPLES["parents"])) == {"0 1": 3, "1 2": 4}


def test_the_saved_example():
    graph = read(GRAPHS["saved"])
    assert edges(graph) == PATH
    assert graph.graph["shortcut_lengths"] == ShortcutRule(
        "euclidean", pairs={("A", "B"): math.inf}
    )


def test_the_example_of_shortcut_lengths():
    pairs = parse_shortcut_table(EXAMPLES["shortcuts"], "", read(GRAPHS["edges"]))
    assert pairs == {("A", "C"): 5, ("A", "B"): math.inf}


def test_every_option_and_limit_is_stated():
    assert all(f"| `--{option.name}" in PAGE for option in fields(ReadOptions))
    values = [value for name, value in vars(limits).items() if name.startswith("MAX_")]
    assert all(f"| {value:,} |" in PAGE for value in values)
