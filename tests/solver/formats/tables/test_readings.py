"""Each decision is an option, what was done is said, and other readings are offered."""

import json

import pytest

from solver import InputError, read_graph
from solver.formats import ranking
from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal, workbook

ROWS = [
    ["Survey"],
    ["ref", "a", "b", "km"],
    ["", "", "", "m"],
    ["r1", "A", "B", 3],
    ["r2", "B", "C", 4],
]


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ("from,to,p,q,km\nX,Y,A,B,3\nY,Z,B,C,4", {"ends": "p,q"}, PATH),
        ("Title\nref,P,Q\nX,A,B\nY,B,C", {"ends": ("p", "q")}, HOPS),
        ("9 A B 3\n8 B C 4", {"ends": "2,3", "weight": "4"}, PATH),
        ("X Y 1\nA B 3\nB C 4\nC D 5", {"lines": "2-3"}, PATH),
        ("km,to,from\n1,Y,X\n3,B,A\n4,C,B", {"lines": "3-"}, PATH),
        ("A: B(3)\nB: C(4)\nprinted on a Monday", {"lines": (1, 2)}, PATH),
        (workbook(roads=ROWS), {"lines": "4-5", "ends": "a,b"}, PATH),
        ("A,top\nB,A\nC,B", {"root": "top"}, HOPS),
        ("A 0\nB A\nC B", {"root": 0}, HOPS),
        ("id,parent\nA,NULL\nB,A", {"root": "no"}, {"A NULL": 1, "A B": 1}),
        ("A/B/3\nB/C/4", {"separator": "/"}, PATH),
        ("a,b c,d", {"separator": "space"}, {"a,b c,d": 1}),
        ("1-2,2-3", {"separator": ","}, {"1-2 2-3": 1}),
        ("- A,B\n- A,C", {"tidy": "no"}, {"- A B": 1, "- A C": 1}),
        ('[{"p": "A", "q": "B", "km": 3}, {"p": "B", "q": "C", "km": 4}]', {"ends": "p,q"}, PATH),
    ],
)
def test_what_is_given_is_done(content, options, expected, tmp_path):
    (file := tmp_path / "graph").write_bytes(content.encode() if type(content) is str else content)
    assert edges(read_graph(file, **options)) == expected


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({"ends": "from"}, "two columns"),
        ({"ends": "from,via"}, "no column 'via'"),
        ({"ends": "from,1"}, "twice"),
        ({"lines": "3-2"}, "takes a range"),
        ({"lines": "7-9"}, "no rows in the lines"),
        ({"root": "NULL"}, "No row has 'NULL'"),
        ({"separator": "ab"}, "one character"),
        ({"tidy": "all"}, "yes, no or some"),
        ({"format": "gml", "ends": "1,2"}, "is for tables"),
    ],
)
def test_wrong_options(options, told):
    assert told in refusal("from,to\nA,B\nB,C", **options)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Leitung;Knoten A;Knoten B;Länge\nL1;A;B;3\nL2;B;C;4", PATH),
        ("viiva,alku,loppu,km\nL1,A,B,3\nL2,B,C,4", PATH),
        ("e1,A,B\ne2,B,C", HOPS),
        ("1,A,B,3\n2,B,C,4", PATH),
        ("person,role,boss\nA,Head,\nB,Lead,A\nC,Lead,B", HOPS),
        ("from,to,km\nA,B,3\nB,C,4\n2 rows in set", PATH),
        (
            "+---+---+----+\n| u | v | km |\n+---+---+----+\n| A | B | 3 |\n| B | C | 4 |\n+--+",
            PATH,
        ),
        (
            "[{'name': 'A', 'boss': None}, {'name': 'B', 'boss': 'A'}, {'name': 'C', 'boss': 'B'}]",
            HOPS,
        ),
        ("a|b,c|d,3\nc|d,e|f,4", {"a|b c|d": 3, "c|d e|f": 4}),
        ("(2) Roads\nfrom;to;km\nA;B;3\nB;C;4", PATH),
    ],
)
def test_real_tables_are_read_at_once(text, expected):
    assert edges(read(text)) == expected


def test_records_keep_the_types_of_their_ids_and_name_their_lines():
    records = [{"id": 1, "parent": None}, {"id": 2, "parent": 1, "length": 3}]
    assert list(read(json.dumps(records)).edges(data="weight")) == [(1, 2, 3)]
    assert "line 11" in refusal(json.dumps([*records, {"id": 3, "parent": 2}], indent=1))


@pytest.mark.parametrize(
    "text",
    [
        "from,to,km\nA,B,3\nB,C,4\nC,D",
        "from,to,km\nA,B,3\nB,C,4\nX,Y,far",
        "A,B,3\nB,C,4\n\nX,Y",
        "1) Hall,2) Lab,NA\n2) Lab,3) Yard,4\n3) Yard,4) Gate,5",
        "New York,Boston,3\nNew Haven,Boston,NA",
    ],
)
def test_a_faulty_edge_is_never_dropped_unasked(text):
    assert "line" in refusal(text)


@pytest.mark.parametrize(
    ("text", "first", "flags", "second"),
    [
        ("1) A,H\n2) B,H", {"1) A", "2) B", "H"}, "--tidy yes", {"A", "B", "H"}),
        ("A NA\nB A\nC B", {"A", "B", "C", "NA"}, "--root NA", {"A", "B", "C"}),
    ],
)
def test_cells_as_typed_win_and_the_other_reading_is_offered(text, first, flags, second):
    graph = read(text)
    (other,) = graph.graph["other_readings"]
    assert set(graph) == first and f"With {flags} it reads as" in notices(graph)
    assert set(read(text, **other["change"])) == second


def test_the_summary_and_the_excerpt_say_what_was_read():
    text = "Feeder\nname,from,to,km\n" + "".join(f"L{k},v{k},v{k + 1},2\n" for k in range(20))
    about = read(text + "Total,,,40").graph
    assert about["read"].endswith(
        "ends 'from' and 'to', lengths 'km'; unread: 'name' and lines 1, 23"
    )
    table = about["table"]
    assert table["roles"] == ["unread", "end", "end", "length"] and table["in_doubt"]
    assert [row and row[:2] for row in table["rows"]] == [
        *([1, "unread"], [2, "header"], [3, "data"], [4, "data"], [5, "data"], None),
        *([21, "data"], [22, "data"], [23, "unread"]),
    ]
    assert not read("from,to,km\nA,B,3\nB,C,4").graph["table"]["in_doubt"]
    with pytest.raises(InputError) as error:
        read("A,B,3\nB,C,far")
    assert error.value.table["rows"][1] == [2, "data", ["B", "C", "far"]]


def test_a_large_plain_file_is_read_once(monkeypatch):
    drafts, assemble = [], ranking.assemble
    monkeypatch.setattr(ranking, "MOST_BYTES_FOR_OFFERS", 10)
    monkeypatch.setattr(ranking, "assemble", lambda *given: drafts.append(1) or assemble(*given))
    assert len(read("".join(f"{k // 2} {k} {k % 7}\n" for k in range(1, 50)))) == 50
    assert len(drafts) == 1


@pytest.mark.parametrize(
    "call", ["math.sqrt(4)", "abs(-4)", "int(4.5)", "max(1, 4)", "w[0]", "Sqrt[4]", "-float(4)"]
)
@pytest.mark.parametrize("text", ["e = [(0, 1, 3), (1, 2, %s)]", "{0: {1: 3}, 1: {2: %s}}"])
def test_literals_never_compute(text, call):
    assert call.replace("[", "(").partition("(")[0] in refusal(text % call)


@pytest.mark.parametrize(
    "text",
    [
        "[('A', 'B', np.int64(3)), ('B', np.str_('C'), float('4'))]",
        "roads = [Road('A', 'B', 3), Road('B', 'C', 4)]\nm = len(roads)",
        "[('A', 'B', {'weight': 3, 'ink': rgb(0, 0, 9)}), ('B', 'C', {'weight': 4})]",
    ],
)
def test_wrappers_and_unused_calls_do_no_harm(text):
    assert edges(read(text)) == PATH
