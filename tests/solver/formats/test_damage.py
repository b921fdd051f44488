"""Whatever is done to a file, reading it gives a sound graph or an InputError."""

import gzip
import io
import json
import math
import random
import re
import zipfile
from functools import partial
from pathlib import Path

import networkx as nx
import pytest

from solver import InputError
from solver.formats import FORMATS, parse_shortcut_table, write_graph
from tests.solver.formats.helpers import read, workbook
from tests.solver.formats.samples import EXAMPLES, GRAPHS

ROUNDS = 600
PIECES = [
    *(bytes([byte]) for byte in b"\"'()[]{}<>,;:|#%&=-+.\\/ \t\n\r\x00\xff019"),
    *b"-1 1e999 nan inf null true 1,234 1.234 -> -- [] {} from to x lat weight parent".split(),
    *(text.encode() for text in ("²", "٣", "∞", "\u2028", "\ufeff", "\u00a0", "9" * 5000)),
    b"\\ud800",
    b"&#0;",
]
VALUES = [None, True, -1, 0, 2, 1.5, 10**400, math.nan, "", "A", "table", [], [[]], [1, "x"], {}]
OPTIONS = [{"weight": "3"}, {"unweighted": True}, {"decimal": "comma"}]
OPTIONS += [
    {"ends": "2,3"},
    {"lines": "2-3"},
    {"root": "blank"},
    {"separator": ";"},
    {"tidy": "no"},
]
OPTIONS += [{"header": "yes"}, {"header": "no"}, *({"format": name} for name in FORMATS)]
ROWS = [["from", "to", "km"], ["A", "B", 3], ["B", "C", 4.5]]
FILES = {name: text.encode() for name, text in GRAPHS.items()} | {
    "spaces": b"Roads\n# u v w\nA -> B 3\nB -> C 4,5\n",
    "networkx": b"A B {'weight': 3}\nB C {'weight': 4}\n",
    "numbers": b"0 3 0\n3 0 4\n0 4 0\n",
    "places": "name;lat;lon\nA;52,5;13°24′E\nB;48;2\n".encode(),
    "parents": b"id\tparent\tkm\nA\t\t\nB\tA\t3\nTotal\t\t3\n",
    "gzip": gzip.compress(b"A B 3\nB C 4\n", mtime=0),
}


def damaged(data, rng):
    parts = re.findall(rb"\w+|\W", data)
    for _ in range(rng.choice([1, 1, 2, 5])):
        start = rng.randrange(len(parts) + 1)
        end = start + rng.choice([0, 1, 1, 1, 4, 1000])
        parts[start:end] = rng.choice(
            [[], [rng.choice(PIECES)], [rng.choice(PIECES)], parts[start:end] * 2, parts[:3]]
        )
    return b"".join(parts)


def is_read(content, **options):
    try:
        graph = read(content, **options)
    except InputError as error:
        assert 0 < len(str(error).encode()) < 2000
        return False
    except Exception as error:
        error.add_note(f"reading {content[:600]!r} with {options}")
        raise
    assert type(graph) is nx.Graph and len(graph) > 0
    for u, v, length in graph.edges(data="weight"):
        assert u != v and type(length) in (int, float) and 0 <= length < math.inf, content
    assert nx.utils.edges_equal(read(write_graph(graph)).edges(data=True), graph.edges(data=True))
    return True


@pytest.mark.parametrize("name", FILES)
def test_damaged_text(name):
    rng = random.Random(name)
    outcomes = {
        is_read(damaged(FILES[name], rng), **(rng.choice(OPTIONS) if k % 3 == 0 else {}))
        for k in range(ROUNDS)
    }
    assert outcomes == {True, False}


@pytest.mark.parametrize("seed", range(3))
def test_damaged_inputs(seed):
    rng, files = random.Random(seed), sorted((Path(__file__).parent / "inputs").iterdir())
    outcomes = {
        is_read(
            damaged(rng.choice(files).read_bytes(), rng), **rng.choice([{}, *OPTIONS] + [{}] * 20)
        )
        for _ in range(ROUNDS)
    }
    assert outcomes == {True, False}


def with_other_value(value, rng):
    if not value or not isinstance(value, list | dict) or rng.random() < 0.1:
        return rng.choice(VALUES)
    copy = value.copy()
    key = rng.choice(list(value) if isinstance(value, dict) else range(len(value)))
    copy[key] = with_other_value(value[key], rng)
    return copy


@pytest.mark.parametrize("name", ["json", "saved"])
def test_json_with_values_of_the_wrong_type(name):
    rng, document = random.Random(name), json.loads(GRAPHS[name])
    outcomes = {is_read(json.dumps(with_other_value(document, rng))) for _ in range(2 * ROUNDS)}
    assert outcomes == {True, False}


def test_damaged_workbooks():
    rng, outcomes = random.Random(0), set()
    with zipfile.ZipFile(io.BytesIO(workbook(roads=ROWS))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    del members["docProps/core.xml"]  # it holds the time of day
    for _ in range(ROUNDS // 4):
        victim, file = rng.choice([*members, *["xl/worksheets/sheet1.xml"] * 9]), io.BytesIO()
        with zipfile.ZipFile(file, "w") as archive:
            for name, data in members.items():
                change = partial(damaged, rng=rng) if name == victim else bytes
                archive.writestr(zipfile.ZipInfo(name), change(data))
        outcomes |= {is_read(file.getvalue()), is_read(damaged(file.getvalue(), rng))}
    assert outcomes == {True, False}


@pytest.mark.parametrize("name", ["shortcuts", "matrix"])
def test_damaged_shortcut_tables(name):
    rng, graph, refused = random.Random(name), read(GRAPHS["edges"]), 0
    for _ in range(ROUNDS):
        try:
            pairs = parse_shortcut_table(damaged(EXAMPLES[name].encode(), rng), "", graph)
        except InputError:
            refused += 1
        else:
            assert all(u in graph and v in graph and w >= 0 for (u, v), w in pairs.items())
    assert 0 < refused < ROUNDS
