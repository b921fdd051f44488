"""Paths, options, encodings and the choice of a format."""

import gzip
import io

import pytest

from solver import InputError, read_graph
from solver.formats import decode_bytes, list_formats
from tests.solver.formats.helpers import PATH, edges, notices, read, refusal
from tests.solver.formats.samples import GRAPHS

SAVINGS = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16, big end first": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252") + b"\x1a",
    "old Mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "doubled returns": lambda text: text.replace("\n", "\r\r\n").encode(),
    "blank lines": lambda text: "\n \n" + text.replace("\n", " \n\n"),
    "copied from Markdown": lambda text: f"```text\n{text}```\n",
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("save", SAVINGS.values(), ids=SAVINGS)
@pytest.mark.parametrize("text", GRAPHS.values(), ids=GRAPHS)
def test_every_format_however_it_is_saved(text, save):
    assert edges(read(save(text.replace("C", "Cöln")))) == {"A B": 3, "B Cöln": 4}


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        ("Köln München Bonn", "cp1252"),
        ("Łódź Kraków Gdańsk", "cp1250"),
        ("Москва Тверь Казань", "cp1251"),
        ("北京 上海 深圳", "gb18030"),
        ("東京 大阪 京都", "cp932"),
        ("서울 부산 대구", "cp949"),
    ],
)
def test_a_code_page_is_guessed_and_told(names, encoding):
    graph = read("from,to,length\n{0},{1},3\n{1},{2},4\n".format(*names.split()).encode(encoding))
    assert list(graph) == names.split()
    assert "--encoding" in notices(graph)


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16", "utf-16-le"])
def test_no_doubt_is_raised_over_unicode(encoding):
    assert decode_bytes("from,to\nA,B\n".encode(encoding)) == ("from,to\nA,B\n", None)


def test_the_first_accent_may_come_late():
    decoded = decode_bytes(b"A,B,3\n" * 50_000 + "B,Köln,4".encode())
    assert decoded.text.endswith("B,Köln,4")
    assert not decoded.notices


def test_a_given_or_declared_encoding_is_used():
    assert list(read("Łódź,A".encode("cp1250"), encoding="cp1250")) == ["Łódź", "A"]
    xml = '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="Łódź"/></graph>'
    assert list(read((xml + "</graphml>").encode("iso-8859-2"))) == ["Łódź"]
    assert "Line 2" in refusal(b"A,B\nB,\xff", encoding="utf-8")


@pytest.mark.parametrize("line_end", ["\n", "\r", "\r\n", "\u2028"])
def test_lines_are_counted_as_an_editor_does(line_end):
    assert "line 4" in refusal(line_end.join(["A,B,3", "", "", "B,C,-4"]))


OTHER_FORMATS = {
    "Pajek": '*Vertices 2\n1 "A"\n2 "B"\n*Edges\n1 2 3',
    "DIMACS": "c roads\np edge 3 2\ne 1 2\ne 2 3",
    "Matrix Market": "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 3\n2 3 4",
    "NEXUS": "#NEXUS\nbegin trees;\ntree t = (A,B);\nend;",
    "TSPLIB": "NAME: t\nNODE_COORD_SECTION\n1 0 0\n2 3 0\nEOF",
    "TGF": "1 A\n2 B\n#\n1 2",
    "GDF": "nodedef>name\nA\nB\nedgedef>node1,node2\nA,B",
    "LEDA": "LEDA.GRAPH\nstring\nint\n2",
    "UCINET": "dl n=2\ndata:\n0 1\n1 0",
    "Tulip": '(tlp "2.3" (nodes 0 1) (edge 0 0 1))',
    "Mermaid": "graph TD\nA --> B\nB --> C",
    "SIF": "A pp B\nB pp C",
    "YAML": "edges:\n  - [A, B]\n  - [B, C]",
    "SWC": "# a neuron\n1 1 0 0 0 1 -1\n2 3 3 0 0 1 1",
    "nested dictionaries": "{'A': {'B': {'C': {}}}}",
    "settings": "width = 3\nheight = 4",
    "GeoJSON": '{"type": "FeatureCollection", "features": []}',
    "phyloXML": '<?xml version="1.0"?><phyloxml><phylogeny/></phyloxml>',
    "HTML": "<!DOCTYPE html><html><body>A B</body></html>",
    "PDF": b"%PDF-1.7\n1 0 obj",
    "xls": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    "pickle": b"\x80\x04\x95\x05\x00\x00\x00\x00\x00\x00\x00]\x94K\x01a.",
}


@pytest.mark.parametrize("content", OTHER_FORMATS.values(), ids=OTHER_FORMATS)
@pytest.mark.parametrize("name", ["", "graph.txt"])
def test_another_format_gets_the_list_of_formats(content, name):
    assert list_formats() in refusal(content, name)


def test_the_ending_tells_what_the_content_cannot():
    assert list_formats() in refusal("1 2 3\n2 4 5", "graph.metis")
    assert len(read("1 2 3\n2 4 5", "graph.adjlist")) == 5
    assert list(read("(a),b\nb,c", "graph.csv")) == ["(a)", "b", "c"]
    assert "not valid JSON" in refusal("A B 3", "graph.json")


@pytest.mark.parametrize("text", GRAPHS.values(), ids=GRAPHS)
def test_the_content_outweighs_a_wrong_ending(text):
    assert edges(read(text, "graph.txt")) == PATH


def test_a_path_and_standard_input(tmp_path, monkeypatch):
    file = tmp_path / "roads.csv"
    file.write_text("from,to,km,time\nA,B,9,3\nB,C,9,4")
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(file.read_bytes())))
    for path in (file, str(file), "-"):
        assert edges(read_graph(path, weight="time", format="csv")) == PATH
    assert read_graph(file).name == "roads"


def test_paths_that_cannot_be_read(tmp_path):
    for path, told in [(tmp_path / "none", "no file"), (tmp_path, "folder"), (7, "path of a file")]:
        with pytest.raises(InputError, match=told):
            read_graph(path)


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({"format": "pajek"}, "--format takes"),
        ({"encoding": "runes"}, "unknown"),
        ({"decimal": ","}, "point or comma"),
        ({"header": True}, "yes or no"),
        ({"weight": 3}, "takes a name"),
        ({"weight": "3", "unweighted": True}, "contradict"),
    ],
)
def test_wrong_options(options, told):
    assert told in refusal(b"A B 3", **options)


@pytest.mark.parametrize("content", [b"", " \n", b"\xef\xbb\xbf"])
def test_an_empty_file(content):
    assert "empty" in refusal(content)
