"""The package is read back, and each question is solved from the numbers that it gives."""

import html
import io
import re
import sys
import zipfile
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image

from explorer.classroom.sheets.question_bank import question_bank
from explorer.classroom.sheets.quiz import write_variants
from explorer.text import ENGLISH
from solver import InputError
from tests.explorer.course.drills.rewording import reworded
from tests.reference import brute_diameter, with_edge
from tests.words.saying import messages_in

SPINE = "ABCDEFG"


def by_name(series):
    return {name: int(value) for name, value in map(str.split, series.items)}


def sum_of(terms):
    return f"{' + '.join(map(str, terms))} = {sum(terms)}"


def solved(description, question):
    """By brute force. Each claim of the feedback is checked on the way."""
    graph = nx.Graph()
    for ends, length in by_name(description["edges"]).items():
        graph.add_edge(*ends.split("–"), weight=length)
    d = dict(nx.all_pairs_dijkstra_path_length(graph))
    own = {v: [u for u in graph if min(SPINE, key=d[u].get) == v] for v in SPINE}
    *before, told = messages_in(question.feedback)
    if question.text.id in ("bank-poles-ask", "bank-diameter-ask"):
        w = {v: max(d[v][u] for u in own[v]) for v in SPINE}
        assert by_name(before[0]["weights"]) == w
        if question.text.id == "bank-poles-ask":
            kept = [v for v in SPINE if all(w[u] <= w[v] + d[u][v] for u in SPINE)]
            assert list(told["survivors"].items) == kept
            assert told["sum"] == sum_of([w[v] for v in kept])
            return sum(map(w.get, kept))
        a, b = told["start"], told["end"]
        assert told["sum"] == sum_of([w[a], d[a][b], w[b]])
        across = max(w[u] + d[u][v] + w[v] for u in SPINE for v in SPINE if u != v)
        assert w[a] + d[a][b] + w[b] == across
        assert int(told["inside"]) == max(d[u][v] for t in own.values() for u in t for v in t)
        assert int(told["diameter"]) == brute_diameter(graph)
        return brute_diameter(graph)
    offered = by_name(question.text["edges"])
    cost = {v: min(offered[u] + d[u][v] for u in own[v]) for v in SPINE[1:]}
    kept = [v for v in cost if all(cost[u] + d[u][v] > cost[v] for u in cost if u != v)]
    assert list(told["survivors"].items) == kept
    if question.text.id == "bank-shortcuts-ask":
        assert by_name(told["shortcuts"]) == cost
        assert told["sum"] == sum_of([cost[v] for v in kept])
        return sum(map(cost.get, kept))
    diameters = {f"A–{v}": brute_diameter(with_edge(graph, "A", v, x)) for v, x in offered.items()}
    assert diameters[told["edge"]] == int(told["diameter"]) == min(diameters.values())
    return min(diameters.values())


def read_back(bank):
    package = zipfile.ZipFile(io.BytesIO(bank))
    [name] = [name for name in package.namelist() if re.search(r"/text2qti\w+\.xml", name)]
    return package, ElementTree.fromstring(package.read(name)).findall(".//{*}section/{*}section")


def as_shown(markup):
    return html.unescape(re.sub("<[^>]*>", "", markup)).replace("’", "'").strip()


def test_each_question_has_its_picture_its_feedback_and_the_answer_of_brute_force():
    package, groups = read_back(question_bank(12, 3))
    assert [group.findtext(".//{*}selection_number") for group in groups] == ["1"] * 4
    written = [
        [(v.description, question) for v in write_variants(3, number) for question in v.questions]
        for number in range(1, 13)
    ]
    for group, questions in zip(groups, zip(*written, strict=True), strict=True):
        answers = []
        for item, (description, question) in zip(group.findall("{*}item"), questions, strict=True):
            markup = item.findtext("{*}presentation//{*}mattext")
            feedback = item.findtext("{*}itemfeedback//{*}mattext")
            assert as_shown(markup) == ENGLISH.text(question.text)
            assert as_shown(re.search('alt="([^"]*)"', markup)[1]) == ENGLISH.text(description)
            assert as_shown(feedback) == ENGLISH.text(question.feedback)
            answers.append(float(item.findtext(".//{*}varequal")))
            assert answers[-1] == solved(description, question)
            [picture] = re.findall(r'src="%24IMS-CC-FILEBASE%24/([^"]+)"', markup)
            assert Image.open(io.BytesIO(package.read(picture))).width > 300
            assert picture.encode() in package.read("imsmanifest.xml")
        assert max(map(answers.count, answers)) <= 4
    [meta] = [name for name in package.namelist() if name.endswith("assessment_meta.xml")]
    declared = ElementTree.fromstring(package.read(meta)).findall(".//{*}points_possible")
    assert [float(points.text) for points in declared] == [4, 4]


def test_a_teachers_words_stay_text(tmp_path):
    words = 'Is *a* <img src="x"> worth $1 or $2, [b](c) & `d`?'
    entries = dict.fromkeys(["bank-poles-ask", "bank-cycle-picture"], words)
    _, [group, *_] = read_back(question_bank(1, 3, catalogue=reworded(tmp_path, entries)))
    markup = group.findtext(".//{*}presentation//{*}mattext")
    assert as_shown(markup) == as_shown(re.search('alt="([^"]*)"', markup)[1]) == words


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "text2qti.config", None)
    with pytest.raises(InputError, match="pip install text2qti"):
        question_bank(1, 1)
