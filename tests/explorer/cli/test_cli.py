import csv
import io
import json
import subprocess
import sys
import threading
from pathlib import Path

import networkx as nx
import pytest

import explorer
from explorer.cli import main, progress
from tests.reference import brute_diameter
from tests.words.saying import said

ROOT = Path(__file__).parents[3]


def answer(result):
    code, output, _ = result
    assert code == 0
    return json.loads(output)


def test_diameter(doat):
    found = answer(doat("diameter tree.csv --json"))
    assert sorted(found.pop("path")) == list("ABCD")
    assert sorted(found.pop("pair")) == list("AD")
    assert found == {"diameter": 12}
    assert answer(doat("diameter tree.csv --json --weight cost"))["diameter"] == 9
    assert answer(doat("diameter tree.csv --json --unweighted"))["diameter"] == 3
    assert doat("diameter tree.csv")[1] == (
        said("instance-diameter", length="12", first="A", second="D")
        + "\nPath of 3 edges: A – B – C – D\n"
    )


@pytest.mark.parametrize("method", ["fast", "paper"])
def test_shortcut(doat, method):
    result = doat("shortcut tree.csv --lengths lengths.csv --json --method", method)
    expected = {"edge": ["B", "D"], "length": 1, "diameter": 7, "original_diameter": 12}
    assert answer(result) == expected
    assert said("instance-rule-table", count=1) in result[2]
    assert answer(doat("shortcut tree.csv --lengths 99 --json --method", method))["edge"] is None


def test_a_random_instance_opens_in_networkx_and_from_standard_input(doat, monkeypatch):
    assert doat("random unicycle -n 12 --seed 4 --shape spider -o saved.json")[0] == 0
    text = doat("random unicycle -n 12 --seed 4 --shape spider")[1]
    assert text == Path("saved.json").read_text(encoding="utf-8")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    graph = nx.node_link_graph(json.loads(text), edges="edges")
    assert (len(graph), graph.size()) == (12, 12)
    assert answer(doat("diameter - --json"))["diameter"] == brute_diameter(graph)


def test_a_wrong_shape_names_the_flag_that_repairs_it(doat):
    assert "add --largest-piece" in doat("diameter mesh.txt")[2]
    assert "add --spanning-tree" in doat("diameter mesh.txt --largest-piece")[2]
    assert answer(doat("diameter mesh.txt --largest-piece --spanning-tree --json"))["diameter"] == 7


@pytest.mark.parametrize(
    ("ending", "start"),
    [("html", b"<!doc"), ("pdf", b"%PDF"), ("gif", b"GIF89"), ("png", b"\x89PNG"), ("svg", b"<?x")],
)
def test_export(doat, ending, start):
    assert doat(f"export tree.csv --lengths 1 --step 2 --chapter 1 -o out.{ending}")[0] == 0
    assert Path(f"out.{ending}").read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("diameter absent.csv", "absent.csv"),
        ("diameter tree.csv --format pajek", "newick"),
        ("diameter tree.csv --weight km", "'km'"),
        ("shortcut tree.csv --lengths -1", "negative"),
        ("shortcut tree.csv --lengths euclidean", "vertex 'A' has none"),
        ("shortcut tree.csv --lengths euclid", "--lengths takes a number"),
        ("random unicycle -n 2", "n from 3"),
        ("random tree -o absent/tree.json", "cannot be written"),
        ("export tree.csv -o out.docx", "must end in .html"),
        ("export tree.csv -o out.png --step 999", "999"),
        ("tour -o tour.pdf", "must end in .html"),
        ("worksheet -o a.pdf --variants 1001", said("worksheet-too-many", most=1000, given="1001")),
        ("worksheet -o a.pdf --key a.pdf", "a file of its own"),
        ("worksheet -o a.pdf --key absent/b.pdf", "no folder"),
        ("export tree.csv -o out.gif --one-page", said("export-one-page-formats")),
        ("--port 70000", "from 1 to 65535"),
    ],
)
def test_bad_input_exits_with_2_and_a_message(doat, line, message):
    code, output, errors = doat(line)
    assert (code, output) == (2, "")
    assert message in errors


def test_every_file_of_the_corpus(doat, corpus):
    with (corpus / "expected.csv").open(encoding="utf-8") as table:
        rows = list(csv.DictReader(table))
    assert rows
    for row in rows:
        result = doat("diameter --json", corpus / row["file"])
        if row["diameter"] == "refused":
            assert result[0] == 2, row
        else:
            known = pytest.approx(float(row["diameter"]), abs=float(row["tolerance"]))
            assert answer(result)["diameter"] == known, row


def test_solving_imports_neither_streamlit_nor_matplotlib():
    program = """
import sys
from explorer.cli import main
for line in "diameter sample_graphs/one-survivor.dot", "shortcut sample_graphs/first-tree.json":
    assert main(line.split()) == 0
assert main(["random", "tree", "--shape", "points"]) == 0
print({"streamlit", "matplotlib"} & set(sys.modules))
"""
    output = subprocess.check_output([sys.executable, "-c", program], cwd=ROOT)
    assert output.splitlines()[-1] == b"set()"


def test_a_terminal_gets_a_progress_bar(monkeypatch):
    shown = threading.Event()

    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def write(self, text):
            if "40%" in text:
                shown.set()

    monkeypatch.setattr(sys, "stderr", Terminal())
    with progress.progress_bar() as report:
        report(0.4)
        assert shown.wait(30)


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_signs_that_the_output_lacks_are_spelled_out(doat, monkeypatch, encoding):
    Path("towns.txt").write_text("Łódź B 3\nB C 4\nC D 5", encoding="utf-8")
    monkeypatch.setattr(sys, "stdout", output := io.TextIOWrapper(io.BytesIO(), encoding))
    assert main(["shortcut", "tree.csv", "--lengths", "lengths.csv"]) == 0
    assert main(["diameter", "towns.txt"]) == 0
    first, second, _ = output.buffer.getvalue().decode(encoding).splitlines()
    assert "12 -> 7" in first and "B - D" in first.replace("–", "-")
    assert r"\u0141" in second


def test_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out == f"doat {explorer.__version__}\n"
