"""The limits are lowered here, so that small files reach them."""

import gzip

import pytest

from solver import InputError, read_graph
from solver.formats import ranking
from solver.formats.rules import limits
from solver.formats.tables import cells
from tests.solver.formats.helpers import PATH, edges, read, refusal, workbook
from tests.solver.formats.samples import GRAPHS

NESTED = {
    "JSON": lambda n: '{"edges": [["A", "B"]], "x": ' + "[" * (n - 1) + "]" * (n - 1) + "}",
    "GML": lambda n: "graph [ node [id 1] " + "x [ " * (n - 1) + "]" * n,
    "DOT": lambda n: "graph " + "{" * n + "A" + "}" * n,
    "GraphML": lambda n: (
        f'<graphml><graph><node id="A"/></graph>{"<x>" * (n - 1)}{"</x>" * (n - 1)}</graphml>'
    ),
}


@pytest.mark.parametrize("text", GRAPHS.values(), ids=GRAPHS)
@pytest.mark.parametrize(
    ("limit", "needed", "things"), [("MAX_VERTICES", 3, "vertices"), ("MAX_EDGES", 2, "edges")]
)
def test_vertices_and_edges(text, limit, needed, things, monkeypatch):
    monkeypatch.setattr(limits, limit, needed)
    assert edges(read(text)) == PATH
    monkeypatch.setattr(limits, limit, needed - 1)
    assert f"more than {needed - 1} {things}" in refusal(text)


@pytest.mark.parametrize("name", GRAPHS)
def test_cells_and_attributes(name, monkeypatch):
    monkeypatch.setattr(limits, "MAX_VALUES", 1)
    assert "which is the limit" in refusal(GRAPHS[name])


def test_bytes(tmp_path, monkeypatch):
    file = tmp_path / "roads"
    file.write_bytes(b"A B 3\nB C 4")
    monkeypatch.setattr(limits, "MAX_BYTES", 11)
    assert edges(read_graph(file)) == PATH
    monkeypatch.setattr(limits, "MAX_BYTES", 10)
    assert "more than 10 bytes" in refusal(file.read_text(encoding="utf-8"))
    with pytest.raises(InputError, match="more than 10 bytes"):
        read_graph(file)


@pytest.mark.parametrize(
    "data",
    [gzip.compress(b"A B\n" * 30_000), workbook(roads=[["A", "B"]] * 2000)],
    ids=["gzip", "xlsx"],
)
def test_unpacked_bytes(data, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 100_000)
    assert len(data) < 100_000
    assert "more than 100,000 bytes when unpacked" in refusal(data)


@pytest.mark.parametrize("nest", NESTED.values(), ids=NESTED)
def test_nesting(nest):
    assert len(read(nest(limits.MAX_NESTING))) > 0
    for depth in (limits.MAX_NESTING + 1, 100_000):
        assert "levels of nesting" in refusal(nest(depth))


def test_a_small_file_cannot_ask_for_a_huge_graph():
    assert "2,000,000 vertices" in refusal("999999999999 1\n1 2 3")
    side = "{" + " ".join(map(str, range(2000))) + "}"
    assert "3,000,000 edges" in refusal(f"graph {{ {side} -- {side} }}")


@pytest.mark.parametrize("limit", ["MAX_VERTICES", "MAX_EDGES"])
def test_a_table_over_a_limit_is_cut_once_and_no_graph_is_built(limit, monkeypatch):
    rows, delimited_rows = [], cells._delimited_rows

    def counted_rows(lines, separator):
        for row in delimited_rows(lines, separator):
            rows.extend([row] * (len(lines) > 1))
            yield row

    monkeypatch.setattr(cells, "_delimited_rows", counted_rows)
    monkeypatch.setattr(ranking, "assemble", None)
    monkeypatch.setattr(limits, limit, 100)
    text = "from,to,km\n" + "".join(f"v{k},v{k + 1},1\n" for k in range(999))
    assert "more than 100" in refusal(text)
    assert 100 < len(rows) <= (1001 if limit == "MAX_VERTICES" else 400)
