import datetime
import io
import re
import zipfile

import pytest

from tests.solver.formats.helpers import HOPS, PATH, edges, notices, read, refusal, workbook

ROWS = [["From", "To", "Length (km)"], ["A", "B", 3], ["B", "C", 4]]


def with_member(data, name, change):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w") as new:
        for member in old.namelist():
            new.writestr(member, change(old.read(member)) if member == name else old.read(member))
    return file.getvalue()


@pytest.mark.parametrize(
    "rows",
    [
        ROWS,
        ROWS[1:],
        [["Roads"], [], *([None, *row] for row in ROWS)],
        [ROWS[0], [" A ", "B", "3"], ["# closed"], ["B", "C", "4,0"]],
        [["from;to;km"], ["A;B;3"], ["B;C;4"]],
        [[None, "A", "B", "C"], ["A", None, 3], ["B", 3, None, 4], ["C", None, 4]],
        [["name", "x", "y"], ["A", 0, 0], ["B", 3, 0], ["C", 3, 4]],
        [[3, 2], *ROWS[1:]],
    ],
)
def test_every_kind_of_table(rows):
    assert edges(read(workbook(roads=rows))) == PATH


def test_the_visible_sheet_with_edges_is_read():
    data = workbook(hidden=[ROWS[0], ["X", "Y", 1]], towns=[["Id", "Label"], [1, "A"]], roads=ROWS)
    graph = read(data)
    assert edges(graph) == PATH
    assert "'roads' was read" in notices(graph)


def test_stored_numbers_are_never_in_doubt():
    graph = read(workbook(roads=[[7, "007", 1.234], ["7", 8.0, 5]]), decimal="comma")
    assert edges(graph) == {"007 7": 1.234, "7 8": 5}
    assert {type(vertex) for vertex in graph} == {str}


@pytest.mark.parametrize(
    ("cell", "told"),
    [
        (datetime.date(2020, 5, 1), "not a number"),
        (True, "not a number"),
    ],
)
def test_dates_are_no_lengths(cell, told):
    message = refusal(workbook(roads=[*ROWS, ["C", "D", cell]]))
    assert told in message
    assert "line 4" in message


def test_entities_are_not_expanded():
    data = with_member(
        workbook(roads=ROWS),
        "xl/worksheets/sheet1.xml",
        lambda xml: b'<!DOCTYPE w [<!ENTITY n "3">]>' + xml.replace(b">3<", b">&n;<"),
    )
    assert "never expanded" in refusal(data)


def test_empty_and_damaged_workbooks():
    assert "empty" in refusal(workbook(roads=[]))
    assert "damaged" in refusal(workbook(roads=ROWS)[:-50])
    assert "not GML" in refusal(workbook(roads=ROWS), format="gml")


def with_stored(data, value):
    stored = b"<v>%s</v>" % value
    return with_member(
        data,
        "xl/worksheets/sheet1.xml",
        lambda xml: re.sub(rb"<v ?/>|<v></v>", stored, xml),
    )


def test_a_formula_counts_only_with_its_stored_value():
    data = workbook(roads=[*ROWS[:2], ["B", "C", "=2+2"]])
    assert "cell C3 holds a formula with no stored value" in refusal(data)
    assert "cell C3 holds a formula" in refusal(with_stored(data, b"0"))  # a writer's stand-in
    assert edges(read(with_stored(data, b"4"))) == PATH
    assert edges(read(data, unweighted=True)) == HOPS


def test_faults_beside_the_data_do_no_harm():
    rows = [["=TODAY()"], [*ROWS[0], "Note"], [*ROWS[1], "=1"], [*ROWS[2], "#N/A"]]
    assert edges(read(workbook(roads=[*rows, ["Total", None, "=SUM(C3:C4)"]]))) == PATH


@pytest.mark.parametrize("header", [ROWS[:1], []])
def test_errors_are_no_names(header):
    message = refusal(workbook(roads=[*header, ["A", "#N/A", 3], ["B", "#N/A", 4]]))
    assert f"cell B{1 + len(header)} holds the error #N/A" in message


def test_escaped_line_ends_leave_the_names():
    assert edges(read(workbook(roads=[["A", "B_x000D_", 3], ["B_x000D_\n", "C", 4]]))) == PATH


POINTS = [["Node", "X [m]", "Y [m]"], ["A", 0, 0], ["B", 1, 0], ["C", 1, 1]]
PIPES = [["A", "B", 3], ["B", "C", 4]]


@pytest.mark.parametrize(
    "header", [["Beginning Node", "Ending Node", "Length [m]"], ["alku", "loppu", "pituus"]]
)
def test_the_sheet_that_joins_the_points_comes_before_them(header):
    data = workbook(nodes=POINTS, demand=[["Node", "kW"], ["A", 5]], pipes=[header, *PIPES])
    graph = read(data)
    assert edges(graph) == PATH and "3 sheets, 'pipes' was read" in notices(graph)
    assert [other["change"] for other in graph.graph["other_readings"]] == [{"sheet": "nodes"}]
    table = graph.graph["table"]
    assert (table["sheet"], table["sheets"]) == ("pipes", ["nodes", "demand", "pipes"])


@pytest.mark.parametrize(
    "first",
    [[["Survey of the pipes"], ["May 2020"]], [["Bus", "kV"], ["A", 1], ["B", 1], ["C", 1]]],
)
def test_remarks_or_vertices_give_way_to_a_later_sheet(first):
    lines = [["Sending bus", "Receiving bus", "Span (m)"], *PIPES]
    assert edges(read(workbook(first=first, lines=lines))) == PATH


def test_a_misspelt_pipe_does_not_bring_the_points_back():
    pipes = [["Beginning Node", "Ending Node", "Length"], ["A", "Bb", 3], ["B", "Cc", 4]]
    assert edges(read(workbook(nodes=POINTS, pipes=pipes))) == {"A Bb": 3, "B Cc": 4}


def test_points_stay_beside_a_sheet_that_joins_none():
    graph = read(workbook(nodes=POINTS, hours=[["Node", "Start hour", "Final hour"], ["A", 1, 2]]))
    assert edges(graph) == {"A B": 1, "B C": 1}


def test_a_sheet_is_chosen_by_name_or_number():
    data = workbook(notes=[["Survey"], ["May"]], empty=[], hidden=[["X", "Y", 1]], Pipes=PIPES)
    assert "With --sheet Pipes it reads as" in refusal(data)
    assert edges(read(data, sheet="pipes")) == edges(read(data, sheet=3)) == PATH
    assert edges(read(data, sheet="hidden")) == {"X Y": 1}
    assert "'empty' is empty" in refusal(data, sheet="empty")
    assert "no sheet 'roads' (--sheet) in 'notes', 'empty', 'Pipes'" in refusal(data, sheet="roads")
    assert "is for xlsx workbooks" in refusal("A B 3", sheet="roads")


@pytest.mark.parametrize(
    ("member", "told"),
    [("roads.csv", "holds 'roads.csv'. Unzip it"), ("mimetype", "as xlsx or CSV")],
)
def test_other_zip_files(member, told):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr(member, "A,B,3")
    assert told in refusal(file.getvalue())
