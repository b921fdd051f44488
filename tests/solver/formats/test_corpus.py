import csv

import pytest

from solver import InputError, diameter, read_graph

NOTICES = {
    "newick/dendropy-test-trees-n12-x2.newick": "2 trees",
    "gml/Sago.gml": "great-circle",
    "gml/Syringa.gml": "coordinates are not used",
    "gml/Eenet.gml": "parallel",
    "graphml/RestFlow.graphml": "direction",
    "graphml/4-node_4-edge_manual-yED.graphml": "self-loop",
    "gexf/edge_data.gexf": "parallel",
    "topohub/Arn.json": "'dist'",
}


def test_every_file_has_its_known_diameter(corpus):
    with (corpus / "expected.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert rows
    found, expected = {}, {}
    for row in rows:
        name, known = row["file"], row["diameter"]
        if known != "refused":
            known = pytest.approx(float(known), abs=float(row["tolerance"]))
        expected[name] = known
        try:
            found[name] = diameter(read_graph(corpus / name)).length
        except InputError:
            found[name] = "refused"
    assert found == expected


@pytest.mark.parametrize("name", NOTICES)
def test_what_was_assumed_is_told(corpus, name):
    assert NOTICES[name] in " ".join(read_graph(corpus / name).graph["notices"])


def test_negative_branches_are_the_reason_for_a_refusal(corpus):
    with pytest.raises(InputError, match="negative"):
        read_graph(corpus / "newick/horses.tree")


def test_topohub_positions_are_recognised_as_a_map(corpus):
    kinds = {read_graph(file).graph["coordinates"] for file in corpus.glob("topohub/*.json")}
    assert kinds == {"geographic"}
