import networkx as nx
import pytest

from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal

SAME_PATH = {
    "spaces": "A B 3\nB C 4",
    "tabs": "A\tB\t3\nB\tC\t4\n",
    "semicolons": "A;B;3\nB;C;4",
    "lined up by tabs": "A\t\tB\t3\nB\tC\t\t4",
    "Markdown": "| from | to | km |\n|---|---|---|\n| A | B | 3 |\n| B | C | 4 |",
    "Excel's separator line": "sep=;\nfrom;to;length\nA;B;3\nB;C;4",
    "all quoted": '"from","to","length"\n"A","B","3"\n"B","C","4"',
    "spaces around cells": ' from , to , length \n A ,\t"B" , 3 \nB\u00a0, C , 4',
    "empty rows and margins": "\n,,,,\n,from,to,length,\n,A,B,3,\n,,,,\n,B,C,4,\n\n",
    "comments": "# roads\n% old\nA,B,3 # paved\n// A,C,1 is closed\nB,C,4",
    "header in capitals": "SOURCE,TARGET,WEIGHT\nA,B,3\nB,C,4",
    "header with a unit": "From,To,Length (km)\nA,B,3\nB,C,4",
    "header with a unit between spaces": "From To Length (km)\nA B 3\nB C 4",
    "header in a comment": "# weight source target\n3 A B\n4 B C",
    "header in German": "Länge;Von;Nach\n3;A;B\n4;B;C",
    "header in unknown words": "här,där,mil\nA,B,3\nB,C,4",
    "header repeated": "from,to,cost\nA,B,3\nfrom,to,cost\nB,C,4",
    "numbered headings": "dist,node 2,node 1\n3,B,A\n4,C,B",
    "other order": "distance,target,source\n3,B,A\n4,C,B",
    "length between, no header": "A 3 B\nB 4 C",
    "extra columns": 'id,from,lanes,to,len,note\n1,A,2,B,3,"wet,\nslow"\n2,B,6,C,4,',
    "a remark beside the table": "from,to,length\nA,B,3,check this\nB,C,4",
    "title": "Roads, 2020\nFrom the atlas\n\nfrom,to,length\nA,B,3\nB,C,4",
    "title without a header": "Distances from town to town\nA B 3\nB C 4",
    "total": "from,to,length\nA,B,3\nB,C,4\nTotal,,7",
    "Gephi": "Source,Target,Type,Id,Label,Weight\nA,B,Directed,0,,3.0\nB,C,Directed,1,,4.0",
    "Gephi's own weights": "Source,Target,Weight,Length\nA,B,1.0,3\nB,C,1.0,4",
    "pandas": ",source,target,weight\n0,A,B,3\n1,B,C,4",
    "pandas without names": ",0,1,2\n0,A,B,3\n1,B,C,4",
    "R": '"from" "to" "weight"\n"1" "A" "B" 3\n"2" "B" "C" 4',
    "networkx": "A B {'weight': 3, 'kind': 'a, b'}\nB C {'weight': np.float64(4.0)}",
    "parents": "Name,Parent,Length\nA,,\nB,A,3\nC,B,4",
    "a source that is a citation": "From,To,Distance,Source\nA,B,3,map\nB,C,4,atlas",
    "ends with a region": "from_state,from_city,to_city,to_state,km\nX,A,B,X,3\nX,B,C,Y,4",
    "numbered ends with a region": "land1,town1,land2,town2,km\nX,A,X,B,3\nX,B,Y,C,4",
    "a weight that is no length": "from,to,Weight class,Distance\nA,B,30,3\nB,C,40,4",
    "arrows": "A -> B 3\nB -> C 4",
    "dashes and colons": "A - B: 3\nB - C: 4",
    "a dash before the length": "A B - 3\nB C - 4",
    "joined ends": "A-B: 3\nB-C: 4",
    "joined ends and a comma": "A-B,3\nB-C,4",
    "tuples": "(A, B, 3),\n(B, C, 4)",
    "a unit in each cell": "A,B,3 km\nB,C,4 km",
}


@pytest.mark.parametrize("text", SAME_PATH.values(), ids=SAME_PATH)
def test_tables_as_people_save_them(text):
    graph = read(text)
    assert edges(graph) == PATH
    assert len(graph) == 3


@pytest.mark.parametrize(
    "text", ["A B\nB C", "from,to\nA,B\nB,C", "v1,v2\nA,B\nB,C", "A-B\nB-C", "A B {}\nB C {}"]
)
def test_edges_without_lengths_count_as_one(text):
    graph = read(text)
    assert edges(graph) == HOPS
    assert "every edge counts as 1" in notices(graph)


@pytest.mark.parametrize("separator", [",", ";", "\t", " "])
def test_names_stay_as_typed(separator):
    names = ["NA", "null", "007", "7", "7.0", "None", "true", "a", "A", "1e3", "O'Hare", "Zürich"]
    text = "\n".join(separator.join([u, v, "1"]) for u, v in nx.utils.pairwise(names))
    assert list(read(text)) == names


@pytest.mark.parametrize(
    "text",
    [
        "New York,San Jose,3\nSan Jose,Lima,4",
        '"New York" "San Jose" 3\n"San Jose" Lima 4',
        "New York  San Jose  3\nSan Jose  Lima      4",
        "New York - San Jose 3\nSan Jose - Lima 4",
    ],
)
def test_names_with_spaces(text):
    assert edges(read(text)) == {"New York San Jose": 3, "Lima San Jose": 4}


@pytest.mark.parametrize(
    "text", ["u v\nv w", "x y\ny z", "v1 v2\nv2 v3", "start,end,3\nend,far,4", "#a,b\nc,#a"]
)
def test_a_first_edge_is_not_taken_for_a_header_or_a_comment(text):
    assert read(text).number_of_edges() == 2


@pytest.mark.parametrize(
    "text",
    [
        "St. Louis\tLima",
        "10.0.0.1,10.0.0.2",
        "inf None\nnull NA\ninf null",
        "None,null\nNone,7\n7,inf",
    ],
)
def test_odd_names_make_no_other_kind_of_table(text):
    assert read(text).number_of_edges() == text.count("\n") + 1


def test_vertices_named_like_headings_are_no_title():
    rows = "source end\nsink start\nstart end\nsink root\ntarget sink"
    assert read("node1 node2\n" + rows).number_of_edges() == 5
    assert read(rows, header="no").number_of_edges() == 5
    assert edges(read("Roads in the north\nv u cost lanes\nu b 3 1")) == {"b u": 3}


def test_a_spreadsheet_error_is_no_comment():
    assert edges(read("A,B,3\n#N/A,B,4\n#REF!,A,5")) == {"A B": 3, "#N/A B": 4, "#REF! A": 5}


def test_header_option_settles_a_doubtful_first_row():
    text = "start end\nend far"
    assert "--header" in refusal(text)
    assert edges(read(text, header="no")) == {"end start": 1, "end far": 1}
    assert edges(read(text, header="yes")) == {"end far": 1}


def test_weight_option_settles_which_unnamed_column():
    text = "A B 9 3\nB C 9 4"
    assert "Line 1" in refusal(text)
    assert "--weight 3 or --weight 4" in refusal(text)
    assert edges(read(text, weight="4")) == PATH
    assert "--weight 1" in refusal("3,A,B\n4,B,C")
    assert edges(read("3,A,B\n4,B,C", weight="1")) == PATH


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (SAME_PATH["title"], "Skipped 2 lines of title"),
        (SAME_PATH["total"], "Skipped the total on line 4"),
        (SAME_PATH["header in unknown words"], "was read as a header"),
        (SAME_PATH["a source that is a citation"], "'From' and 'To' were read as the ends"),
        (SAME_PATH["Gephi"], "direction"),
        (SAME_PATH["R"], "numbers of the rows"),
        ("Roads of 2020\nA B 3\nB C 4", "--header yes"),
        ("A,B,3\n#C,D,1\nB,C,4", "comment shaped like a row, first on line 2"),
        ("u v\nv w", "not as a header"),
        ("A,B,wet,3\nB,C,dry,4", "column 4"),
    ],
)
def test_guesses_are_told(text, told):
    assert told in notices(read(text))


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("A B 3\nB C", "'B' – 'C' on line 2 has no length"),
        ("A,B,\nB,C,4", "'A' – 'B' on line 1 has no length"),
        ("A,B,3\nB,C,NA", "line 2 is 'NA'"),
        ("A,B,3\n,C,4", "Line 2: an edge needs two vertices"),
        ("from,to,km\nA,B,1,5\nB,C,4", "Line 2 has 4 cells"),
        ("New York Lima 3\nLima Cusco 4\nCusco Puno 2", "Line 1 has 4 cells"),
        ("from\tto\tkm\tkind\n1\t5\t6\t3\troad\n2\t6\t7\t4\trail", "one cell more than the header"),
        ("Route 1 - Route 2\nRoute 2 - Route 3", "double quotes"),
        ("A -> B -> C\nC -> D -> E", "one edge in each line"),
        ('A,"B,3\nB,C,4', "Line 1: a quotation mark"),
        ("from,to,length\n", "no rows follow"),
        ("Id,Label\n1,A\n2,B", "neither edges nor points"),
        ("id,name,age\n1,Bob,3\n2,Ann,4", "neither edges nor points"),
        ("# nothing\n", "only comments"),
    ],
)
def test_faults_are_named(text, told):
    assert told in refusal(text)


def test_coordinates_of_the_ends_give_kilometres():
    graph = read("from,to,from_lat,from_lon,to_lat,to_lon\nA,B,0,0,0,1\nB,C,0,1,2,1")
    assert edges(graph) == pytest.approx({"A B": 111.195, "B C": 222.39}, abs=0.01)
    assert graph.nodes["C"]["pos"] == (1, 2)
