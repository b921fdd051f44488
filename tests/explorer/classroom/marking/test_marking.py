"""What was set, whose answer it is, and the way back into a gradebook."""

import csv
import io
from pathlib import Path

import openpyxl
import pytest

from explorer.classroom.homework import stock
from explorer.classroom.marking.grades import GradeSettings, grade_table
from solver import InputError
from tests.explorer.classroom.homework.student import answers_of, code_of
from tests.explorer.classroom.marking.test_grades import MET, MISSED, OTHER, PAGE, table
from tests.words.made_up import english_in, made_up
from tests.words.saying import like, said

CLASSES = Path(__file__).with_name("classes")
TASK = f"{PAGE}?build=four-pops"
ANN, BO = code_of("ann"), code_of("bo")


def with_right(tasks, student="ann"):
    """A code in which only so many tasks are answered."""
    answers = answers_of(student)
    blanks = [(frozenset(), [None] * len(each.numbers)) for each in answers]
    return code_of(student, answers=answers[:tasks] + blanks[tasks:])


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

    def column(self, name):
        return [row[self.filled_in[0].index(name)] for row in self.filled_in[1:]]

    def notes(self, id, **values):
        return any(like(id, **values).fullmatch(notice) for notice in self.grades.notices)


def test_a_row_is_held_to_what_was_set():
    assumed = Marked("three-tasks-one-answered.csv")
    assert assumed.notes("grade-goals-other", count=1, rows="2")
    assert (assumed.points, assumed.met) == (["2", "1", "1"], ["yes", "no", "no"])
    told = Marked("three-tasks-one-answered.csv", goals=["second-scan", "four-pops", "fooled"])
    assert (told.points, told.met) == (["3", "1", "1"], ["yes", "no", "no"])
    assert not told.notes("grade-goals-assumed")
    one = Marked([["a"], [OTHER], [f"{MISSED} {MET}"], [f"{MET} {OTHER}"]], goals=["four-pops"])
    assert (one.points, one.met) == (["0", "1", "1"], ["no", "yes", "yes"])


def test_what_was_set_is_what_most_handed_in():
    assert Marked("stray-link.csv", into="Grade", out_of=10).column("Grade") == ["10", "10", "8.75"]
    for stray in MET, TASK, f"{PAGE}?build=fo":
        rows = [["id", "G", "a"], ["ann", "", f"{with_right(6)} {stray}"], ["bo", "", BO]]
        assert Marked(rows, into="G", out_of=4).column("G") == ["3", "4"]
    rows = [["id", "a"], ["ann", ANN], ["bo", BO], *[["cy", MET]] * 3]
    assert Marked(rows).points == ["8", "8", "", "", ""]  # a choice may have been offered
    assert Marked(rows, goals=["homework"]).points == ["8", "8", "", "", "0"]
    split = [["G", "a"], ["", MET], ["", OTHER]]
    assert Marked(split).points == ["1", "1"] and Marked(split).notes("grade-goals-differ")
    with pytest.raises(InputError, match=like("grade-into-no-goals")):
        Marked(split, into="G")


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
    assert Marked([["ann", ANN[:-4]], ["bo", BO]]).points == ["", "8"]
    titled = Marked("title-of-two-cells.csv")
    assert len(titled.met) == 1 and titled.notes("grade-titles", row="2")


def test_a_student_is_no_copy_of_their_own_attempt():
    assert Marked("two-attempts.csv").same_as == ["", ""]
    assert Marked("two-attempts.csv", id="id").same_as == ["", ""]
    rows = [["id", "a"], ["ann", MET], ["", MET], ["", MET], [" ANN", MET]]
    assert Marked(rows, id="id").same_as == ["", "row 2", "row 2", ""]


@pytest.mark.parametrize("id", ["id", None])
def test_a_code_counts_only_in_the_row_of_its_id(id):
    rows = [["id", "code"], ["cy", ANN], [" ＡＮＮ\u200b", f"<p>{ANN[:9]}<wbr>{ANN[9:]}</p>"]]
    rows += [["7", code_of("007")], ["di", code_of("dj")], ["bo", f"{BO} {ANN}"], ["ed", BO[:-1]]]
    found = Marked(rows, id=id)
    assert found.points == ["0", "8", "8", "", "8", ""]
    assert found.why[0] == said("grade-id-of-another", student="ann", row="3")
    assert found.why[3].startswith(said("grade-id-unknown", student="dj", expected="di"))
    assert found.why[5] == said("grade-code-unreadable", cause="cut")
    assert found.same_as == ["row 3", "", "", "", "", ""]
    assert found.notes("grade-open", count=2, rows="5 and 7")
    assert found.notes("grade-id-assumed", name="id") == (id is None)


def test_ids_that_only_zeros_tell_apart_and_ids_that_no_column_holds():
    rows = [["id", "code"], ["7", code_of("007")], ["007", code_of("007")]]
    assert Marked(rows, id="id").points == ["0", "8"]
    unchecked = Marked([["name", "code"], ["A. Lee", ANN], ["B. Wu", ANN]])
    assert unchecked.notes("grade-id-not-found") and unchecked.same_as == ["", "row 2"]
    assert unchecked.points == ["", ""]
    assert Marked("no-id-column.csv", into="Grade").column("Grade") == ["", "", ""]
    rows = [["name", "code"], ["A. Lee", ANN], ["B. Wu", with_right(3)], ["C. Ng", BO]]
    assert Marked(rows).points == ["", "", "8"]
    wrong = Marked([["id", "login", "code"], ["1", "ann", ANN]], id="id")
    assert wrong.points == [""] and wrong.notes("grade-id-elsewhere", name="login")


def test_a_code_counts_only_for_the_seed_that_was_set():
    rows = [["id", "code"], ["ann", ANN], ["bo", BO], ["cy", code_of("cy", 7)]]
    assert Marked(rows).points == Marked(rows, seed=1).points == ["8", "8", ""]
    assert Marked(rows, seed=7).points == ["", "", "8"]
    assert Marked(rows, seed=0).points == ["", "", ""]
    assert Marked([*rows, ["di", code_of("di", 0)]], seed=0).points == ["", "", "", "8"]
    tied = Marked([rows[0], *rows[2:]])
    assert tied.points == ["", ""] and tied.notes("grade-seeds-differ")
    both = Marked([["id", "a", "b"], ["ann", ANN, MET]], goals=["homework", "four-pops", "fooled"])
    assert (both.points, both.met) == (["9"], ["no"])


def test_other_seeds_get_no_stock_and_every_such_row_is_listed(monkeypatch):
    answers, made, make = answers_of("ann"), set(), stock.stock
    rows = [["id", "code"], *([f"s{k}", code_of(f"s{k}", 100 + k, answers)] for k in range(30))]
    rows += [["x", code_of("y", 99, answers)], ["ann", ANN]]
    monkeypatch.setattr(stock, "stock", lambda *args: made.add(args[1]) or make(*args))
    found = Marked(rows, seed=1)
    assert made == {1} and found.points == [""] * 31 + ["8"]
    assert found.notes("grade-open", count=31, rows=", ".join(map(str, range(2, 32))) + " and 32")


def test_the_last_code_in_a_row_is_marked():
    three, five = with_right(3), with_right(5)
    for codes, points in ([ANN, three], "3"), ([three, five], "5"), ([three, five, three], "3"):
        assert Marked([["id", "a"], ["ann", " ".join(codes)]]).points == [points]
        assert Marked([["id", *"abc"], ["ann", *codes]]).points == [points]


def test_a_damaged_code_is_read_or_left_for_the_teacher():
    assert Marked("damaged-codes.csv").points == ["8", "", "8", "8", "8"]
    old, spaced = with_right(3), " ".join(ANN[k : k + 5] for k in range(8, len(ANN), 5))
    torn = [ANN[:-3], ANN[9:], ANN[9:].lower(), ANN.replace("-", "")[:-1], ANN.replace("1-", "2-")]
    cells = [ANN[-12:], spaced, "doat", *torn, *(f"{old} no, {each}" for each in torn)]
    for cell in *cells, f"{ANN} {old[:-1]}", f"{ANN[:-1]}, and not {old}":
        found = Marked([["id", "G", "a"], ["ann", "", cell], ["bo", "", BO]], into="G")
        assert found.column("G") == found.points == ["", "8"], cell
        assert found.notes("grade-open", count=1, rows="2")
    assert Marked([["id", "a"], ["ann", ANN[9:]]]).points == [""]
    assert Marked([["id", "a"], ["ann", f"{ANN[:-1]} again: {ANN}"]]).points == ["8"]
    keyed = [["id", "a", "key"], ["ann", ANN, "X1Y2" * 6], ["bo", "<p>No idea.</p>", "Z3Y2" * 6]]
    assert Marked(keyed).points == ["8", "0"]


def test_a_student_who_submits_twice_is_named_and_counts_once():
    found = Marked("form-sent-twice.csv")
    assert found.points == ["", "5", "8", "8"]
    assert found.notes("grade-twice", rows="2 and 4", student="ana@uni.example", row="4")
    assert said("grade-mean", mean="7", worth=8) in found.grades.summary
    for first, second, grades in [
        (with_right(3), with_right(5), ["", "5"]),
        (with_right(5), with_right(3), ["", ""]),
        (with_right(5), ANN[:-1], ["", ""]),
        (ANN[:-1], ANN, ["", "8"]),
        (ANN, "", ["8", ""]),
        (MISSED, MET, ["", "1"]),
    ]:
        rows = [["ID", "Email", "G", "a"], [1, "a@b.c", "", first], [2, "A@b.c", "", second]]
        assert Marked(rows, into="G").column("G") == grades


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
        expected = rows_of(found.given.replace(b"- good", b"'- good"))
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


def test_no_cell_of_an_import_is_a_formula():
    found = Marked("text-like-formulas.csv", into="Grade")
    assert not [c for row in found.filled_in for c in row if c.lstrip().startswith(tuple("=+-@＝"))]
    assert found.notes("grade-into-text", count=4)


def worksheet(stated, *after):
    """As Moodle writes it in French. `after` are the cells that follow the maximum, row by row."""
    header = ["Identifiant", "Nom", "Statut", "Note", "Max", *"xy"[: len(after[0])], "Texte"]
    codes = {"ann": with_right(5), "bo": BO}
    rows = zip(codes.items(), after, strict=True)
    return [
        header,
        *(
            [f"Participant {len(id)}", id, "Remis", "", stated, *cells, code]
            for (id, code), cells in rows
        ),
    ]


def test_moodles_columns_are_found_by_their_places():
    with pytest.raises(InputError, match=like("grade-into-above", most="8", maximum="5")):
        Marked("moodle-not-english.csv", into="Bewertung")
    german = Marked("moodle-not-english.csv", into="Bewertung", out_of=5)
    assert german.column("Bewertung") == ["5", "3.12", "1.88"]
    assert not any("Moodle" in notice for notice in german.grades.notices)
    with pytest.raises(InputError, match=like("grade-into-above", most="8", maximum="7.5")):
        Marked(worksheet("7,50", ["Non évalué", "Oui"], ["Publié", "Oui"]), into="Note")
    other = [["id", "G", "Year", "Group", "a"], ["ann1", "", "2", "A", code_of("ann1")]]
    assert Marked(other, into="G").column("G") == ["8"]


def test_the_teacher_hears_which_grades_an_importer_passes_over():
    locked = Marked("moodle-locked-grade.csv", into="Grade")
    assert locked.notes("grade-into-locked", count=1, rows="3", word="No")
    for after, rows in [
        ([["Non"], ["Oui"]], "2"),
        ([["否"], ["否"]], "2 and 3"),
        ([["Publié", "Oui"], ["Publié", "Non"]], "3"),
    ]:
        found = Marked(worksheet("8", *after), into="Note")
        assert found.notes("grade-into-locked", count=len(rows.split("and")), rows=rows)
    rows = worksheet("0\n4\n8", ["Oui"], ["Oui"])
    assert Marked(rows, into="Note").notes("grade-into-scale", count=1, rows="2")
    assert Marked(rows, into="Statut").notes("grade-into-elsewhere", name="Note")
    rows[2][3] = "4"
    assert Marked(rows, into="Note").notes("grade-into-dated", count=1, rows="3")
    for into in "Final Grade homework", "Current Score":
        assert Marked("canvas-ignored-column.csv", into=into).notes("grade-into-total")
    assert not Marked("canvas-gradebook.csv", into="Homework").notes("grade-into-total")


def test_all_words_come_from_the_catalogue_but_those_that_programs_read():
    wrong = code_of("ann", answers=answers_of("bo"))
    rows = [["id", "a"], ["ann", f"{wrong} {MET} {OTHER}"], ["bo", f"{BO[:-1]} {MET}"], ["cy", ANN]]
    grades = grade_table(table(rows), catalogue=made_up())
    header, *marked = rows_of(grades.table)
    assert header[2:] == ["goal", "met", "why", "same_as", "points"]
    assert marked[1][2:4] + marked[1][5:] == ["four-pops; homework", "no", "row 2 (four-pops)", ""]
    words = " ".join([grades.summary, *grades.notices, *(row[4] for row in marked)])
    names = "ann id four pops fooled homework columns goals seed"
    assert not english_in(words, names.split())
