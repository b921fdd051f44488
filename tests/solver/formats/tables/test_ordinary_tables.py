"""Tables as people keep them. Each holds a small tree, which is stated beside it."""

import json

import pytest

from solver.formats import OtherReadings
from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal, workbook

FORK = {"A B": 3, "A C": 4, "B D": 5}
BARE_FORK = dict.fromkeys(FORK, 1)
NUMBERED_FORK = {"1 2": 1, "1 3": 1, "2 4": 1}


@pytest.mark.parametrize(
    "name",
    [
        *(
            "Minutes",
            "mins",
            "Hours",
            "Days",
            "Seconds",
            "Feet",
            "m",
            "Route km",
            "Walking minutes",
        ),
        *("Span (m)", "Span [ft]", "span_m", "Cable (in metres)", "Time (min.)", "time_s", "Span"),
        *("Latency (ms)", "ping_ms", "Travel time", "Duration", "Time / min", "Fahrzeit (Min)"),
    ],
)
def test_a_unit_of_length_or_time_names_the_lengths(name):
    graph = read(f"from,to,Diameter (mm),{name},Built\nA,B,90,3,1990\nB,C,60,4,2001")
    assert edges(graph) == PATH and f"come from {name!r}" in notices(graph)


@pytest.mark.parametrize(
    "name",
    [
        *("Born", "sort_order", "Year", "time", "Age (years)", "Sick days", "Hours per week"),
        *(
            "Diameter (mm)",
            "Elevation (m)",
            "Speed (km/h)",
            "km/h",
            "Area (m2)",
            "v_min",
            "Max (m)",
        ),
        *("flow_l_s", "Departure (min)", "r_ohm_per_km", "Population (M)", "s", "M code", "km2"),
    ],
)
def test_other_numbers_are_not_taken_for_lengths(name):
    try:
        assert edges(read(f"from,to,{name}\nA,B,3\nB,C,4")) == HOPS
    except OtherReadings as question:
        assert [edges(choice.graph) for choice in question.choices] == [PATH, HOPS]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("from,to,Walk\nA,B,3 min\nB,C,4 min", PATH),
        ("from,to,Minutes,cost\nA,B,9,3\nB,C,9,4", PATH),
        ("from,to,Minutes,Span (m)\nA,B,9,3\nB,C,9,4", PATH),
        ("from,to,Duration\nA,B,0:03\nB,C,0:04", HOPS),
        ("Pole,Fed from,Span (m),Wire\nA,,,\nB,A,3,x\nC,B,4,x", PATH),
        ("Person,Father,Born\nB,A,1950\nC,B,1980", HOPS),
        (
            '{"edges": [{"u": "A", "v": "B", "minutes": 3}, {"u": "B", "v": "C", "minutes": 4}]}',
            PATH,
        ),
    ],
)
def test_which_column_holds_the_lengths(content, expected):
    assert edges(read(content)) == expected


def test_a_faulty_measure_is_refused_like_any_length():
    assert "'4o'" in refusal("from,to,Minutes\nA,B,3\nB,C,4o\nC,D,5")
    assert "line 3 has no 'Minutes'" in refusal("from,to,Minutes\nA,B,3\nB,C,\nC,D,5")


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Line,Stop,Next stop,Time (min)\nRed,A,B,3\nRed,B,D,5\nBlue,A,C,4", FORK),
        ("Line,Stop,Next stop,min\nRed,A,B,3\nRed,B,D,5\nRed,D,,\nBlue,A,C,4\nBlue,C,,", FORK),
        ("Linie;Halt;Folgehalt;Zeit\nU1;A;B;3\nU1;B;D;5\nU2;A;C;4", FORK),
        ("Route,Mode,Here,There,km\nR,bus,A,B,3\nR,bus,B,D,5\nS,bus,A,C,4", FORK),
        ("Line,Stop,Next\nRed,1,2\nRed,2,4\nBlue,1,3", NUMBERED_FORK),
        ("Pipe,Upstream node,Downstream node,km\n1,1,2,1\n2,1,3,1\n3,2,4,1", NUMBERED_FORK),
        (
            "Branch,Sending end,Receiving end,R,km\n1,1,2,.1,1\n2,1,3,.3,1\n3,2,4,.1,1",
            NUMBERED_FORK,
        ),
        ("Hub,Leaf,Load\n0,1,2\n0,2,3\n0,3,4", {"0 1": 2, "0 2": 3, "0 3": 4}),
        ("Hub,Leaf,Up,Down,km\nA,B,10,50,1\nA,C,10,50,1", {"A B": 1, "A C": 1}),
        ("emp,boss no,dept no\n2,1,1\n3,1,2\n4,2,3", {"1 2": 1, "1 3": 2, "2 4": 3}),
    ],
)
def test_a_column_that_groups_or_numbers_the_rows_is_no_end(content, expected):
    assert edges(read(content)) == expected


def test_a_slip_in_the_stops_does_not_make_the_lines_ends():
    graph = read("Line,Stop,Next stop\nRed,A,B\nRed,B,D\nRed,Dd,E\nBlue,A,C")
    assert "Red" not in graph


@pytest.mark.parametrize(
    "content",
    [
        "Edge \tWeight\nA - B \t3\nB - C \t4",
        "Edge   Weight\nA - B   3\nB - C   4",
        "Edge Weight\nA-B 3\nB-C 4",
        "Edge,Weight\nA-B,3\nB-C,4\nTotal,7",
        "Minimum spanning tree\nEdge\tCost\nA -- B\t3\nB -- C\t4",
        "No,Road,km\n1,A → B,3\n2,B → C,4",
        "Strecke;Länge\nA–B;3\nB–C;4",
        "From-To,Minutes\nA to B,3\nB to C,4",
        'edge,weight\n"(A, B)",3\n"(B, C)",4',
        "| Edge | Weight |\n|---|---|\n| A - B | 3 |\n| B - C | 4 |",
        "Leg,Distance,Surface,Lanes\nA - B,3,tar,1\nB - C,4,tar,2",
        "A - B,3\nB - C,4",
        "A - B\t3\nB - C\t4",
        workbook(tree=[["Edge", "Weight"], ["A-B", 3], ["B-C", 4]]),
    ],
)
def test_both_ends_in_one_cell(content):
    assert edges(read(content)) == PATH


def test_names_with_a_dash_stay_whole():
    assert set(read("Host,Switch\nweb-1,1\nweb-2,1")) == {"web-1", "web-2", "1"}
    assert set(read("Link,Near,Far\nL-1,A,B\nL-2,B,C")) == set("ABC")
    assert set(read("alku,loppu,km\n0-1,1-1,3\n1-1,1-2,4")) == {"0-1", "1-1", "1-2"}
    assert "neither edges nor points" in refusal("Edge,Weight\nA-B,3\nB-C,4\nCD,5")
    graph = read("Route,km\nSaint-Denis - New York,3\nNew York - Rome,4")
    assert set(graph) == {"Saint-Denis", "New York", "Rome"}


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ('Node,Neighbours\nA,"B, C"\nB,"A, D"\nC,A\nD,B', BARE_FORK),
        ("Parent,Children\nA,B;C\nB,D\nC,\nD,", BARE_FORK),
        ("My tree\nName;Kinder\nA;B, C\nB;D", BARE_FORK),
        ("Node\tAdjacent to\nA\tB C\nB\tA D", BARE_FORK),
        ("Node,Neighbors\nA,B,C\nB,A,D\nC,A\nD,B", BARE_FORK),
        ("Node Neighbors\nA B C\nB A D\nC A\nD B", BARE_FORK),
        ("Task,Owner,Depends on\nA,Jo,B|C\nB,Al,D\nC,Jo,-\nD,Jo,-", BARE_FORK),
        (",node,neighbors\n0,A,\"['B', 'C']\"\n1,B,['D']\n2,C,[]", BARE_FORK),
        ('Solmu,Naapurit\nA,"B, C"\nB,"A, D"\nC,A\nD,B', BARE_FORK),
        ('A,"B, C"\nB,"A, D"\nC,A\nD,B', BARE_FORK),
        ('[{"id": 1, "children": [2, 3]}, {"id": 2, "children": [4]}]', NUMBERED_FORK),
        (workbook(tree=[["Node", "Neighbours"], ["A", "B\nC"], ["B", "D"]]), BARE_FORK),
        ('Node,Neighbours\nA,"B (3), C (4)"\nB,"A (3), D (5)"', FORK),
        ("Node,Neighbours\nA,B:3;C:4\nB,D:5", FORK),
        ("node,adj\nA,\"[('B', 3), ('C', 4)]\"\nB,\"[('D', 5)]\"", FORK),
        ('Node,Neighbours,Distances\nA,"B, C","3, 4"\nB,D,5', FORK),
        (
            'State,Neighbours\nOhio,"New York, Iowa"\nIowa,Ohio',
            {"New York Ohio": 1, "Iowa Ohio": 1},
        ),
        ("node,left,right\n1,2,3\n2,4,\n3,,\n4,,", NUMBERED_FORK),
        ("node,L,R\n1,2,3\n2,4,\n3,,\n4,,", NUMBERED_FORK),
        ("Country,Borders\nA,B/C\nB,A/D\nC,A\nD,B", BARE_FORK),
        ("A\tB C\nB\tD\nC\t\nD\t", BARE_FORK),
        ("node;left;right\nB;A;C\nA;;\nC;;", HOPS),
        ("Parent,Children\nA,B\nB,C\nC,", HOPS),
        ("B\tA C\nA\tB\nC\tB", HOPS),
        ("node,left,right\n1,2,3\n2,4.0,\n3,,\n4,,", NUMBERED_FORK),
        ("node left right\n1 2 3\n2 -1 4\n3 -1 -1\n4 -1 -1", NUMBERED_FORK),
        ("id,value,left_child,right_child\n1,70,2,3\n2,50,4,0\n3,90,0,0", NUMBERED_FORK),
        ("key,left,right\n8,3,10\n3,1,6", {"3 8": 1, "10 8": 1, "1 3": 1, "3 6": 1}),
        ("Name,Child 1,Child 2\nA,B,C\nB,NULL,D", BARE_FORK),
        ("node,left,left length,right,right length\nA,B,3,C,4\nB,,,D,5", FORK),
        ("id,left,right\n1,1,2\n2,1,3\n3,2,4", NUMBERED_FORK),
        ("name,boss,children\nB,A,3\nC,A,4\nD,B,5", FORK),
        ("City\tNeighbour\nA\tYork\nYork\tNew York", {"A York": 1, "New York York": 1}),
        ('Parent,Children\nA,"B, C"\nA,D', {"A B, C": 1, "A D": 1}),
        ('City,Neighbour\nParis,"Lyon, FR"\nParis,Bonn', {"Lyon, FR Paris": 1, "Bonn Paris": 1}),
    ],
)
def test_neighbours_in_a_cell_or_in_columns(content, expected):
    assert edges(read(content)) == expected


def test_lengths_that_do_not_match_the_neighbours():
    told = refusal('Node,Neighbours,Distance\nA,"B, C",3\nB,D,5')
    assert "Line 2 has 1 length for 'B', 'C'" in told and "--unweighted" not in told


def nested(children="children", name="name", length="length"):
    b = {name: "B", length: 3, children: [{name: "D", length: 5, children: []}]}
    return {name: "A", children: [b, {name: "C", length: 4}]}


@pytest.mark.parametrize("file", ["", "tree.json"])
@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (json.dumps(nested()), FORK),
        (json.dumps([nested("nodes", "text", "branch_length")], indent=1), FORK),
        (json.dumps({"root": nested(name="id", length="size")}), BARE_FORK),
        (json.dumps(nested("reports", "employee", "km")), FORK),
        (f"tree = {nested()}", FORK),
        ('{"name": "A", "children": [{"name": "B", "children": ["D"]}, "C"]}', BARE_FORK),
        (
            '{"val": 1, "left": {"val": 2, "right": {"val": 4}}, "right": {"val": 3}}',
            NUMBERED_FORK,
        ),
        ('{"left": {"up": 3}, "up": {"right": 4}}', {"left up": 3, "right up": 4}),
    ],
)
def test_nested_children(content, expected, file):
    assert edges(read(content, file)) == expected


def test_nested_children_of_one_name_stay_apart():
    source = {"name": "src", "children": [{"name": "index"}]}
    graph = read(json.dumps({"name": "app", "children": [source, {"name": "index"}]}))
    assert (len(graph), graph.size()) == (4, 3)


@pytest.mark.parametrize("header", ["id,parent", "folder,parent"])
@pytest.mark.parametrize(
    ("mark", "is_taken"),
    [("*", True), ("[none]", True), ("(root)", True), ("?", True), ("ROOT", False), ("/", False)],
)
def test_a_mark_for_the_root_is_taken_or_offered(header, mark, is_taken):
    text = f"{header}\nA,{mark}\nB,A\nC,B"
    graph = read(text)
    (other,) = graph.graph["other_readings"]
    readings = [set(graph), set(read(text, **other["change"]))]
    assert readings[not is_taken] == set("ABC") and readings[is_taken] == {*"ABC", mark}


def test_a_sign_with_two_children_is_a_vertex():
    assert edges(read("id,parent\na,*\nb,*")) == {"* a": 1, "* b": 1}


@pytest.mark.parametrize(
    ("content", "options", "expected"),
    [
        ("who whom\nA B C\nB D", {"format": "adjlist", "header": "yes"}, BARE_FORK),
        ("Who: Whom\nA: B, C\nB: D", {"header": "yes"}, BARE_FORK),
        ("x,p,q\n9,A,B C\n9,B,D", {"format": "adjlist", "header": "yes", "ends": "p,q"}, BARE_FORK),
        ("A B C\nB D ~", {"format": "adjlist", "root": "~"}, BARE_FORK),
        ("parent\n0\n1\n1\n2", {"format": "parents", "header": "yes"}, NUMBERED_FORK),
        ("up,km\n-1\n0,3\n1,4", {"format": "parents", "header": "yes"}, {"0 1": 3, "1 2": 4}),
        ("node,parent\n1,\n2,1\n3,1\n4,2", {"format": "parents", "header": "yes"}, NUMBERED_FORK),
        ("~ 1 1 2", {"format": "parents", "root": "~"}, NUMBERED_FORK),
        ("n m\n3 2\nA B 3\nB C 4", {"format": "contest", "header": "yes"}, PATH),
    ],
)
def test_an_option_is_followed_in_each_format(content, options, expected):
    assert edges(read(content, **options)) == expected


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("graph { A -- B }", {"header": "yes"}),
        ("{'A': ['B'], 'B': ['C']}", {"header": "no"}),
        ("A: B, C\nB: D", {"format": "matrix"}),
        ("0 3\n3 0", {"format": "matrix", "root": "-1"}),
        ("x,y\n0,0\n1,1", {"format": "points", "ends": "x,y"}),
        (workbook(roads=[["A", "B"]]), {"separator": "tab"}),
        (workbook(roads=[["A", "B"]]), {"encoding": "cp1250"}),
    ],
)
def test_or_said_to_have_no_effect(content, options):
    told = [text for text in read(content, **options).graph["notices"] if "no effect" in text]
    assert [text.split()[0] for text in told] == [f"--{[*options][-1]}"]
