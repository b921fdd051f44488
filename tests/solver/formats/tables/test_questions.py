"""No table gives a guessed result: it is read rightly, or its readings are on offer."""

import pytest

from explorer.cli import main
from solver import diameter
from solver.formats import OtherReadings, parse_graph, parse_shortcut_table
from tests.solver.formats.helpers import read, refusal, workbook

TRIANGLE = "from,to,km\nA,{},3\n{},C,4\nC,A,1"  # 4 across, but 8 if it is cut open

DIAMETERS = {
    "Source,Target,Value,Year\nA,B,5,1990\nB,C,7,1991": 12,
    '{"links": [{"source": 1, "target": 2, "value": 5}]}': 5,
    '{"name": "A", "children": [{"name": "B", "value": 5}]}': 1,
    "Unnamed: 0,source,target\n0,A,B\n1,B,C": 2,
    "from,to,km\n#1,#2,5\n#2,#3,7": 12,
    "from,to,km,note\n#1,A,5\nA,B,7,x\nB,C,1,y": 13,
    "from,to,km\n# 1,# 2,5\n# 2,A,7": 12,
    "from;to;km\n%a;B;5,5\nB;C;7": 12.5,
    "from,to\n#ai,ml\nml,data\n#x,data": 3,
    "#1 #2 5\n#2 #3 7\nA #3 1": 13,
    "#1: A\nA: B, C\nB: D": 3,
    ",#a,#b,c\n#a,0,3,0\n#b,3,0,4\nc,0,4,0": 7,
    "from to\n#two words\nA B\nB C": 2,
    "from,to,km\nA,B,1\nB,C,2\n# A,C,9": 3,
    TRIANGLE.format("New  York", "New York"): 4,
    TRIANGLE.format("New\u00a0York", "New\u2009York"): 4,
    TRIANGLE.format("Köln", "Ko\u0308ln"): 4,
    TRIANGLE.format("King’s", "Ki\u00adng's"): 4,
    TRIANGLE.format("b", "B"): 8,
    "name,weight\nHLA-A (pp) B-1,3\nB-1 (binds to it) C,4": 7,
    "hub,leaf,km\nH,A,3\nH,B,4": 7,
    "parent,left,right\nA,B,C\nB,D,E": 3,
    "北京，天津，３．５\n天津，济南，４": 7.5,
    "北京\u3000天津\u3000３\n天津\u3000济南\u3000４": 7,
    "０,３,０\n３,０,４\n０,４,０": 7,
    "起点,终点,距离（公里）\n１号,２号,１２\n２号,３号,４": 16,
}
QUESTIONS = {
    "from,to,score\nA,B,5\nB,C,7": {"--weight score": 12, "--unweighted": 2},
    "id,parent,value\nA,,3\nB,A,4\nC,B,5": {"--weight value": 9, "--unweighted": 2},
    "from,to,score\nA,B,5\nB,C,7\nRoads of 2020": {
        "--lines 1-3 --weight score": 12,
        "--lines 1-3 --unweighted": 2,
    },
    TRIANGLE.format("Bonn", "BONN"): {"--case ignore": 4, "--case keep": 8},
    "A: Ulm\nulm: C\nC: A": {"--case ignore": 1, "--case keep": 3},
    "from,to,km\nA,B,1\nB,C,2\n#A,C,9": {"--comments yes": 3, "--comments no": 12},
    "#a,B,3\nB,C,4": {"--comments yes": 4, "--comments no": 7},
    "from,to,km\n# 1,A,5\nA,B,7": {"--comments yes": 7, "--comments no": 12},
    "hub,leaf,note,km\nH,A,x,3\nH,B,y,4": {"--ends 1,2": 7},
}


@pytest.mark.parametrize("text", DIAMETERS)
def test_the_right_diameter(text):
    assert diameter(parse_graph(text, one_piece=True)).length == DIAMETERS[text]


@pytest.mark.parametrize("text", QUESTIONS)
def test_each_reading_is_on_offer_and_can_be_taken(text):
    with pytest.raises(OtherReadings) as caught:
        parse_graph(text, one_piece=True)
    choices = caught.value.choices
    assert {c.flags: diameter(read(text, **c.change)).length for c in choices} == QUESTIONS[text]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("source,target,value\nA,B,5\nB,C,\nC,D,3", "has no 'value'"),
        ("source,target,value\nA,B,n/a\nB,C,7", "not a number"),
        ("SUID,interaction,weight\n70,pp,3\n71,pp,4", "Every row has 'pp'"),
        ("parent,child1,child2,height\n3,0,1,1\n4,2,3,3", "linkage table"),
        ("A B 1\nC D 2\nE F 3", "3 pieces"),
    ],
)
def test_no_advice_drops_most_of_the_data(text, cause, tmp_path, capsys):
    (file := tmp_path / "table.csv").write_text(text)
    assert main(["diameter", str(file)]) == 2
    message = capsys.readouterr().err
    assert cause in message and "--" not in message


def test_edges_written_as_in_a_book_are_no_star_round_their_length():
    assert "two ends apart" in refusal("AB 4\nBC 4\nBD 4")


def test_full_width_digits_in_a_workbook():
    book = workbook(roads=[["起点", "终点", "长度"], ["甲", "乙", "３．５"], ["乙", "丙", 4]])
    assert diameter(read(book)).length == 7.5


def test_a_shortcut_finds_its_vertex_by_its_looks():
    graph = read("A,New York,3\nNew York,C,4")
    assert parse_shortcut_table("A,New\u00a0York,1", "", graph) == {("A", "New York"): 1}
