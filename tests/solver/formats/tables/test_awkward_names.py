"""Whatever its vertices are called, a plain table gives the graph that was written."""

import random
from string import ascii_lowercase

import pytest

from tests.solver.formats.helpers import read

AWKWARD = ["1) Hall", "2) Lab", "<30", ">50", "SW-1", "SW-2", "a)", "b)", "NA", "Nan", "-1", "None"]
AWKWARD += ["sw1:eth0", "007", "7", "New York", "f(x)", "(old) Mill", "1. FC", "10.0.0.1", "Köln"]
SERIES = ["{k}) Hall", "<{k}0", "SW-{k}", "{letter})", "sw{k}:eth0", "{k}. Floor", "({letter}) Lab"]
HEADERS = [
    None,
    None,
    ["from", "to", "length"],
    ["node1", "node2", "cost"],
    ["Stop", "Next", "Time"],
]


def some_edges(rng):
    n, form = rng.choice([4, 4, 5, 6, 8, 12]), rng.choice([*SERIES, *[None] * 5])
    if form:
        names = [form.format(k=k + 1, letter=ascii_lowercase[k]) for k in range(n)]
    else:
        names = rng.sample(AWKWARD, n)
    parent = rng.choice([rng.randrange, rng.randrange, lambda k: k - 1, lambda k: 0])
    pairs = [(names[parent(k)], names[k]) for k in range(1, n)]
    extra = tuple(rng.sample(names, 2))
    if rng.random() < 0.3 and set(extra) not in map(set, pairs):
        pairs.append(extra)
    turned = rng.choice([0, 0, 0.5, 1])
    return [pair[::-1] if rng.random() < turned else pair for pair in pairs]


def written(rows, separator, rng):
    ending = separator.strip(" ") * (rng.random() < 0.3)
    quoted = ([f'"{c}"' if separator == " " and " " in c else c for c in row] for row in rows)
    lines = [separator.join(row) + ending for row in quoted]
    if rng.random() < 0.2:
        lines.insert(rng.randrange(len(lines) + 1), "# a remark, of sorts")
    return "\n".join(lines)


@pytest.mark.parametrize("separator", [",", ", ", ";", "\t", "|", " "])
def test_the_true_graph_comes_back(separator):
    rng = random.Random(separator)
    for _ in range(400):
        width, header = rng.choice([2, 3, 3]), rng.choice(HEADERS)
        lengths = {pair: rng.randint(1, 30) if width == 3 else 1 for pair in some_edges(rng)}
        rows = [[u, v, str(length)] for (u, v), length in lengths.items()]
        text = written([row[:width] for row in [header, *rows] if row], separator, rng)
        graph = read(text)
        found = {frozenset((u, v)): length for u, v, length in graph.edges(data="weight")}
        assert found == {frozenset(pair): length for pair, length in lengths.items()}, text
        assert len(graph) == len(set().union(*lengths)), text
