"""The package is read back, and each question is solved from its own words."""

import html
import io
import re
import sys
import zipfile
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image

from explorer.exports.question_bank import question_bank
from solver import InputError
from tests.reference import brute_diameter, with_edge


def solved(text):
    graph = nx.Graph()
    for u, v, length in re.findall(r"(\w)–(\w) (\d+)", re.search('alt="([^"]*)"', text)[1]):
        graph.add_edge(u, v, weight=int(length))
    d, spine = dict(nx.all_pairs_dijkstra_path_length(graph)), "ABCDEFG"
    own = {v: [u for u in graph if min(spine, key=d[u].get) == v] for v in spine}
    offered = {v: int(x) for v, x in re.findall(r"\b([B-Gb-g]) (\d+)", text.partition("/>")[2])}
    if "sum of the weights" in text:
        w = {v: max(d[v][u] for u in own[v]) for v in spine}
        return sum(w[v] for v in spine if all(w[u] <= w[v] + d[u][v] for u in spine))
    if "sum of the lengths" in text:
        cost = {v: min(offered[u] + d[u][v] for u in own[v]) for v in spine[1:]}
        kept = (v for v in cost if all(cost[u] + d[u][v] > cost[v] for u in cost if u != v))
        return sum(map(cost.get, kept))
    if "smallest diameter" in text:
        return min(brute_diameter(with_edge(graph, "A", v, x)) for v, x in offered.items())
    return brute_diameter(graph)


def test_each_question_has_its_picture_its_feedback_and_the_answer_of_brute_force():
    package = zipfile.ZipFile(io.BytesIO(question_bank(12, 3)))
    [name] = [name for name in package.namelist() if re.search(r"/text2qti\w+\.xml", name)]
    groups = ElementTree.fromstring(package.read(name)).findall(".//{*}section/{*}section")
    assert [group.findtext(".//{*}selection_number") for group in groups] == ["1"] * 4
    for group in groups:
        answers = []
        for item in group.findall("{*}item"):
            text = html.unescape(item.findtext("{*}presentation//{*}mattext"))
            answers.append(float(item.findtext(".//{*}varequal")))
            assert answers[-1] == solved(text)
            assert str(solved(text)) in item.findtext("{*}itemfeedback//{*}mattext")
            [picture] = re.findall(r'src="%24IMS-CC-FILEBASE%24/([^"]+)"', text)
            assert Image.open(io.BytesIO(package.read(picture))).width > 300
            assert picture.encode() in package.read("imsmanifest.xml")
        assert len(answers) == 12 and max(map(answers.count, answers)) <= 4


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "text2qti.config", None)
    with pytest.raises(InputError, match="pip install text2qti"):
        question_bank(1, 1)
