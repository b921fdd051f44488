"""The example notebook's prose is true of what its cells compute."""

import json
from itertools import combinations

import networkx as nx
import pytest

from solver.generators import shortcut_lengths
from tests.live import ROOT
from tests.reference import brute_best_edges, brute_diameter


def test_the_three_answers():
    names = {}
    for cell in json.loads((ROOT / "docs/example.ipynb").read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), names)
    rings, means, small = names["rings"], names["means"], names["small"]
    shares = (rings.survivors / rings.cycle).groupby(rings.n).mean()
    assert list(shares) == pytest.approx([0.4] * len(shares), abs=0.04)
    assert list(means.row_probes.diff()[1:]) == pytest.approx([2] * 3, abs=0.5)

    length, d = shortcut_lengths(small), dict(nx.all_pairs_dijkstra_path_length(small))
    edges = brute_best_edges(small, {pair: length(*pair) for pair in combinations(small, 2)})
    assert edges and len(small) < 7
    assert all(max(d[end].values()) < brute_diameter(small) for edge in edges for end in edge)
