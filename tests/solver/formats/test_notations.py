"""What students type or copy: random trees in each notation, and the files in inputs/."""

import csv
import json
import random
import re
import shlex
from pathlib import Path

import networkx as nx
import pytest

from explorer.cli import main
from solver.formats import OtherReadings
from tests.solver.formats.helpers import edges, read
from tests.solver.formats.notations import UNWEIGHTED, WEIGHTED

INPUTS = Path(__file__).parent / "inputs"
CASES = list(csv.DictReader((INPUTS / "expected.csv").read_text(encoding="utf-8").splitlines()))
NOTATIONS = WEIGHTED | UNWEIGHTED
ROUNDS = 60


def random_tree(rng, start, longest):
    n = rng.choice([3, 3, 4, 4, 5, 6, 9, 14])
    names = [chr(ord("A") + k) for k in range(n)] if start == "A" else range(start, start + n)
    tree = nx.empty_graph(names)
    for k in range(1, n):
        tree.add_edge(names[rng.randrange(k)], names[k], weight=rng.randint(1, longest))
    return tree


@pytest.mark.parametrize("notation", NOTATIONS)
def test_random_trees_come_back(notation):
    """Small trees with small numbers, where the notations look most alike."""
    rng, (starts, write) = random.Random(notation), NOTATIONS[notation]
    asked = 0
    for _ in range(ROUNDS):
        tree = random_tree(
            rng, rng.choice(starts), rng.choice([4, 30]) if notation in WEIGHTED else 1
        )
        text = write(tree)
        try:
            graphs = [read(text)]
        except OtherReadings as question:
            graphs, asked = [choice.graph for choice in question.choices], asked + 1
        assert (len(tree), edges(tree)) in [(len(g), edges(g)) for g in graphs], text
    assert asked <= ROUNDS // 20


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_the_inputs(case, capsys):
    def run(*flags):
        status = main(["diameter", str(INPUTS / case["file"]), "--json", *flags])
        return status, *capsys.readouterr()

    def diameter(out):
        return pytest.approx(json.loads(out)["diameter"], abs=0.01)

    outcome, value = case["outcome"], case["value"]
    status, out, message = run()
    if status:
        assert outcome != "read", message
        assert not any(flag in message for flag in ("--unweighted", "--weight", "--largest-piece"))
    if outcome in ("refuse", "say"):
        assert value in message and (status == 2 or outcome == "say")
        return
    if status or (outcome == "offer" and diameter(out) != float(value)):
        (advised,) = re.findall(r"With (.*?) it reads as", message)  # its one piece of advice
        status, out, message = run(*shlex.split(advised))
    assert diameter(out) == float(value)
