"""What was set, whose answer it is, and the way back into a gradebook."""

import csv
import io
from pathlib import Path

import openpyxl
import pytest

from explorer.cli import main
from explorer.exports.grades import GradeSettings, grade_table
from solver import InputError
from tests.explorer.exports.test_grades import MET, MISSED, OTHER, PAGE, table
from tests.explorer.homework.student import answers_of, code_of
from tests.words.made_up import english_in, made_up
from tests.words.saying import like, said

CLASSES = Path(__file__).with_name("classes")
TASK = f"{PAGE}?build=four-pops"
ANN, BO = code_of("ann"), code_of("bo")


def rows_of(data):
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")))


class Marked:
    def __init__(self, source, **settings):
        data = (CLASSES / source).read_bytes() if isinstance(source, str) else source
        self.given = table(data) if isinstance(data, list) else data
        self.grades = grade_table(self.given, settings=GradeSettings(**settings))
        rows = rows_of(self.grades.table)
        self.header = next(k for k, row in enumerate(rows) if row[-1] == "points")
        columns = zip(*(row[-5:] for row in rows[self.header + 1 :]), strict=True)
        self.goal, self.met, self.why, self.same_as, self.points = map(list, columns)
        self.filled_in = rows_of(self.grades.filled_in)

    def notes(self, id, **values):
        return any(like(id, **values).fullmatch(notice) for notice in self.grades.notices)


def test_a_row_is_held_to_what_was_set():
    assumed = Marked("three-tasks-one-answered.csv")
    assert assumed.notes("grade-goals-differ") and assumed.points == ["3", "1", "1"]
    told = Marked("three-tasks-one-answered.csv", goals=["second-scan", "four-pops", "fooled"])
    assert (told.points, told.met) == (["3", "1", "1"], ["yes", "no", "no"])
    assert not told.notes("grade-goals-differ")
    one = Marked([["a"], [OTHER], [f"{MISSED} {MET}"], [f"{MET} {OTHER}"]], goals=["four-pops"])
    assert (one.points, one.met) == (["0", "1", "1"], ["no", "yes", "yes"])


@pytest.mark.parametrize(
    ("header", "teachers"),
    [
        (["Name", "Response 1", "Right answer 1"], MET),
        (["Name", "Response 1", "Question 1"], f"Such as {MET}"),
        (["Name", "Online text", "Feedback comments"], MET),
        (["Nimi", "Vastaus 1", "Oikea vastaus 1"], MET),
        (["Nimi", "Vastaus 1", "Kysymys 1"], TASK),
    ],
    ids=range(5),
)
def test_the_teachers_column_answers_for_nobody(header, teachers):
    found = Marked([header, ["Ann", MISSED, teachers], ["Bo", "-", teachers]])
    assert found.met == ["no", "no"] and found.why[1] == said("grade-no-answer")
    assert found.notes("grade-columns-left-out", count=1)


@pytest.mark.parametrize(
    ("header", "teachers", "blanks"),
    [
        (["Name", "Answer", "Solution"], MET, 2),
        (["Name", "Link", "Teacher's link"], MET, 1),
        (["Name", "Link", "Task"], TASK, 1),
        (["Nimi", "Vastaus", "Kysymys"], TASK, 2),
    ],
    ids=range(4),
)
def test_nor_where_nobody_has_answered(header, teachers, blanks):
    found = Marked([header, *[["Bo", "", teachers]] * blanks])
    assert found.why == [said("grade-no-answer")] * blanks


def test_but_an_answer_that_all_copied_is_still_theirs_and_named_columns_overrule():
    copied = Marked([["Name", "Question 1", "Question 2"], *[["x", MET, OTHER]] * 3])
    assert copied.points == ["2"] * 3 and copied.notes("grade-columns-alike")
    assert Marked([["Question 1", "Response 2"], [MET, OTHER]]).points == ["2"]
    assert Marked("right-answer-column.csv").met == ["yes", "no"]
    for columns in "right  ANSWER 1", "3", "Response 1,Right answer 1":
        assert Marked("right-answer-column.csv", columns=[columns]).met == ["yes", "yes"]
    assert Marked([["a, b", "a", "b"], [MET, MISSED, ""]], columns=["a, b"]).met == ["yes"]


def test_rows_that_are_no_students_stay_unmarked():
    assert Marked("canvas-gradebook.csv").met == ["", "", "yes"]
    header = ["name", "answer"]
    rows = [header, ["Ann", MET], [" ", ""], header, ["Bo", ""], ["Overall average", "-"]]
    assert Marked(rows).met == ["yes", "", "", "no", ""]
    assert Marked("formatted-empty-cell.xlsx").met == ["yes"]


@pytest.mark.parametrize(
    ("rows", "header"),
    [
        ([["Course", "CS101"], ["Name", "Answer"], ["Ann", MET]], 1),
        ([["Kurssi", "CS101", ""], ["Nimi", "Ryhmä", "Vastaus"], ["Ann", "A", MET]], 1),
        ([["Course name", "Graphs"], ["Term", "2024"], [], ["Name", "Link"], ["Ann", MET]], 3),
        ([["Nimi", "Vastaus"], ["Bo", "no answer"], ["Ann", MET]], 0),
        ([["Timestamp", f"Your link, such as {MISSED}"], ["noon", MET]], 0),
        ([["Nimi", "Vastaus"], ["Student 1", "no idea"], ["Student 2", MET]], 0),
        ([["Nimi", "1"], ["Bo", ""], ["Ann", MET]], 0),
        ([*[[]] * 20, ["Name", "Answer"], ["Ann", MET]], 20),
        ([["", "Vastaus", ""], ["1", "-", "x"], ["2", MET, "y"]], 0),
    ],
)
def test_the_header_is_found_under_a_title_and_above_blank_answers(rows, header):
    found = Marked(rows)
    assert found.header == header and not found.notes("grade-header-added")
    assert Marked([["ann", ANN[:-4]], ["bo", BO]]).points == ["0", "8"]
    titled = Marked("title-of-two-cells.csv")
    assert len(titled.met) == 1 and titled.notes("grade-titles", row="2")


def test_a_student_is_no_copy_of_their_own_attempt():
    assert Marked("two-attempts.csv").same_as == ["", "row 2"]
    assert Marked("two-attempts.csv", id="id").same_as == ["", ""]
    rows = [["id", "a"], ["ann", MET], ["", MET], ["", MET], [" ANN", MET]]
    assert Marked(rows, id="id").same_as == ["", "row 2", "row 2", ""]


@pytest.mark.parametrize("id", ["id", None])
def test_a_code_counts_only_in_the_row_of_its_id(id):
    rows = [["id", "code"], ["cy", ANN], [" ＡＮＮ\u200b", f"<p>{ANN[:9]}<wbr>{ANN[9:]}</p>"]]
    rows += [["7", code_of("007")], ["di", code_of("dj")], ["bo", f"{BO} {ANN}"], ["ed", BO[:-1]]]
    found = Marked(rows, id=id)
    assert found.points == ["0", "8", "8", "0", "8", "0"]
    assert found.why[0] == said("grade-id-of-another", student="ann", row="3")
    assert found.why[3].startswith(said("grade-id-unknown", student="dj", expected="di"))
    assert found.why[5] == said("grade-code-unreadable", cause="cut")
    assert found.same_as == ["row 3", "", "", "", "", ""]
    assert found.notes("grade-open", count=2, fills=False)
    assert found.notes("grade-id-assumed", name="id") == (id is None)


def test_ids_that_only_zeros_tell_apart_and_ids_that_no_column_holds():
    rows = [["id", "code"], ["7", code_of("007")], ["007", code_of("007")]]
    assert Marked(rows, id="id").points == ["0", "8"]
    unchecked = Marked([["name", "code"], ["A. Lee", ANN], ["B. Wu", ANN]])
    assert unchecked.notes("grade-id-not-found") and unchecked.same_as == ["", "row 2"]
    wrong = Marked([["id", "login", "code"], ["1", "ann", ANN]], id="id")
    assert wrong.points == ["0"] and wrong.notes("grade-id-elsewhere", name="login")


def test_a_code_counts_only_for_the_seed_that_was_set():
    rows = [["id", "code"], ["ann", ANN], ["bo", BO], ["cy", code_of("cy", 7)]]
    assert Marked(rows).notes("grade-seeds-differ", seed="1", count=1, rows="4")
    assert Marked(rows, seed=1).points == ["8", "8", "0"]
    both = Marked([["id", "a", "b"], ["ann", ANN, MET]], goals=["homework", "four-pops", "fooled"])
    assert (both.points, both.met) == (["9"], ["no"])


def test_a_workbook_of_codes():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = "About this export"
    sheet = book.create_sheet()
    for row in ["id", "code"], [42, code_of("0042")]:
        sheet.append(row)
    book.save(file)
    assert Marked(file.getvalue(), id="id").points == ["8"]


@pytest.mark.parametrize(
    ("file", "into", "place"),
    [("moodle-worksheet.csv", "Grade", (1, 1)), ("canvas-gradebook.csv", "Homework", (3, 4))],
)
def test_a_gradebook_comes_back_with_one_cell_changed(file, into, place):
    for out_of, grade in (None, "1"), (10, "10"):
        found = Marked(file, into=into, out_of=out_of)
        expected = rows_of(found.given)
        expected[place[0]][place[1]] = grade
        assert found.filled_in == expected
        assert found.grades.filled_in[:3] == found.given[:3]  # no byte order mark is added
        assert found.notes("grade-into-below", most="1", maximum="10") == (out_of is None)


def test_no_grade_is_filled_in_on_a_guess():
    rows = [["id", "Grade", "text"], ["ann", "3", ANN], ["bo", "", BO[:-3]], ["cy", "", ANN]]
    rows += [["di", "EX", ""], ["ed", "7", "-"], ["=flo", "-", "+x()"]]
    found = Marked(rows, into="Grade", id="id", out_of=2.5)
    assert [row[1] for row in found.filled_in[1:]] == ["2.5", "", "0", "EX", "7", "0"]
    assert found.filled_in[-1] == ["'=flo", "0", "'+x()"]
    assert found.notes("grade-into-replaced", count=1, rows="2")
    assert found.notes("grade-into-kept", count=2)


@pytest.mark.parametrize(
    ("settings", "refusal"),
    [
        ({"goals": ["four-pop"]}, like("grade-goal-unknown", name="four-pop")),
        ({"id": "Login"}, like("grade-column-unknown", control="--id", name="Login")),
        ({"columns": ["7"]}, like("grade-column-unknown", name="7")),
        ({"into": "Online text"}, like("grade-into-needed")),
        ({"into": "Grade", "columns": ["1"]}, like("grade-into-no-answers")),
        ({"into": "Grade", "out_of": 20}, like("grade-into-above", most="20", maximum="10")),
        ({"into": "Grade", "out_of": float("nan")}, like("grade-out-of-range", most=10**6)),
        ({"out_of": 10}, like("grade-out-of-alone")),
        ({"seed": -1}, like("homework-bad-seed")),
    ],
)
def test_a_setting_that_cannot_be_followed_is_refused(settings, refusal):
    with pytest.raises(InputError, match=refusal):
        Marked("moodle-worksheet.csv", **settings)


def test_the_command_renews_its_import_but_keeps_a_grade_added_by_hand(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in.csv").write_bytes(table([["id", "G", "a"], ["ann", "", ANN], ["bo", "", BO[:-1]]]))
    line = [
        "grade",
        "in.csv",
        "-o",
        "out.csv",
        "--goals",
        "homework",
        "--seed",
        "1",
        "--columns",
        "a",
        "--id",
        "id",
        "--into",
        "G",
    ]
    assert main(line) == main([*line, "--out-of", "4"]) == 0
    out = Path("out.csv")
    assert [row[1] for row in rows_of(out.read_bytes())] == ["G", "4", ""]
    out.write_bytes(out.read_bytes().replace(b"bo,,", b"bo,3,"))
    assert main(line) == 2


def test_all_words_come_from_the_catalogue_but_those_that_programs_read():
    wrong = code_of("ann", answers=answers_of("bo"))
    rows = [["id", "a"], ["ann", f"{wrong} {MET} {OTHER}"], ["bo", f"{BO[:-1]} {MET}"], ["cy", ANN]]
    grades = grade_table(table(rows), catalogue=made_up())
    header, *marked = rows_of(grades.table)
    assert header[2:] == ["goal", "met", "why", "same_as", "points"]
    assert marked[1][2:4] + marked[1][5:] == ["four-pops; homework", "no", "row 2 (four-pops)", "1"]
    words = " ".join([grades.summary, *grades.notices, *(row[4] for row in marked)])
    names = "ann id four pops fooled homework columns goals"
    assert not english_in(words, names.split())
