import html
import json
import re
import subprocess
import sys
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import explorer
from solver import InputError, best_shortcut
from tests.live import ROOT
from tests.words.saying import like, said


def page_of(shown):
    return html.unescape(re.search('srcdoc="([^"]*)"', shown._repr_html_())[1])


@pytest.mark.parametrize(
    "lengths",
    [1, Fraction(1, 2), lambda u, v: abs(u - v) // 2, {(0, 5): 1}, np.ones((6, 6)), "euclidean"],
)
def test_any_kind_of_lengths_gives_the_solvers_answer(lengths):
    tree = nx.path_graph(6)
    nx.set_node_attributes(tree, {v: np.array([v % 3, v // 3]) for v in tree}, "pos")
    shown, best = explorer.show(tree, lengths, step=np.int64(2)), best_shortcut(tree, lengths)
    assert float(re.search(r"→ ([\d.]+)", shown.answer)[1]) == pytest.approx(
        float(best.diameter), rel=1e-5
    )
    assert 'data-start="2"' in page_of(shown)
    assert not any(data for *_, data in tree.edges(data=True)), "the graph is not changed"


def test_odd_graphs_and_names():
    graph = nx.MultiGraph([('"></iframe>', (1, 2)), ('"></iframe>', (1, 2)), ((1, 2), (1, 2))])
    graph.nodes[1, 2]["pos"] = "here"
    shown = explorer.show(graph)
    assert shown._repr_html_().count("</iframe>") == 1
    assert json.loads(re.search('id="lesson">(.*?)</script>', page_of(shown))[1])[""]["frames"]
    assert explorer.show(nx.cycle_graph(400))._repr_html_().startswith("<img")


@pytest.mark.parametrize(
    ("graph", "options", "message"),
    [
        (nx.complete_graph(4), {}, "more than one cycle"),
        (nx.cycle_graph(4), {"lengths": 1}, like("export-lengths-need-tree")),
        (nx.path_graph(4), {"step": 999}, like("export-no-such-step", step=999)),
        (nx.path_graph(4), {"step": "2"}, like("export-step-not-whole")),
        (nx.path_graph(4), {"lengths": "far"}, "Unknown shortcut lengths"),
    ],
)
def test_bad_input(graph, options, message):
    with pytest.raises(InputError, match=message):
        explorer.show(graph, **options)


def test_a_long_path_stays_small_and_says_what_is_left_out():
    shown = explorer.show(nx.path_graph(300))
    assert len(shown._repr_html_().encode()) + 2 * len(shown._repr_png_()) < 3_000_000
    assert said("export-without-probes") in shown._repr_html_()
    assert (
        said("export-without-probes")
        not in explorer.show(nx.path_graph(9))._repr_html_().rpartition("iframe")[2]
    )


def test_it_does_not_import_streamlit():
    program = (
        "import sys, explorer, networkx as nx; explorer.show(nx.path_graph(4)); "
        "print('streamlit' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], cwd=ROOT).strip() == b"False"
