"""A table of marks gives way to a new one only if nothing in it is lost."""

from pathlib import Path

import pytest

from explorer.cli import main
from tests.explorer.classroom.homework.student import code_of
from tests.explorer.classroom.marking.test_grades import table
from tests.explorer.classroom.marking.test_marking import ANN, BO, CLASSES, rows_of, with_right

CLASS = [
    ["Name", "ID", "Grade", "Answer", "Number"],
    ["=Ann", "ann", "", with_right(7), "007"],
    ["Bo", "bo", "", BO[:-1], "008"],
    ["Cy", "cy", "", "-", "009"],
    ["Di", "di", "", ANN, "010"],
]
INTO = ["--into", "Grade", "--out-of", "10"]
MARKS = Path("marks.csv")
both_kinds = pytest.mark.parametrize("flags", [[], INTO], ids=["marks", "import"])


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def grade(rows, flags):
    Path("class.csv").write_bytes(table(rows))
    return main(["grade", "class.csv", "-o", str(MARKS), *flags])


def as_a_spreadsheet_saves(rows):
    def saved(cell):
        return cell.replace("8.75", "8,75").replace("007", "7").removeprefix("'")

    return table([map(saved, row) for row in rows], ";", "cp1252")


def answered_late():
    return [[*row[:3], code_of("cy"), row[4]] if row[0] == "Cy" else row for row in CLASS]


@both_kinds
@pytest.mark.parametrize("save", [table, as_a_spreadsheet_saves])
def test_running_again_and_late_answers_need_no_force(flags, save):
    late = ["Ed", "ed", "", code_of("ed"), "011"]
    for rows in CLASS, answered_late(), *([*CLASS[:k], late, *CLASS[k:]] for k in (1, 3, 5)):
        assert grade(rows, [*flags, "--force"]) == 0
        expected = MARKS.read_bytes()
        assert grade(CLASS, [*flags, "--force"]) == 0
        MARKS.write_bytes(save(rows_of(MARKS.read_bytes())))
        assert grade(rows, flags) == 0 and MARKS.read_bytes() == expected


@both_kinds
@pytest.mark.parametrize("save", [table, as_a_spreadsheet_saves])
def test_no_cell_that_the_teacher_wrote_is_overwritten(flags, save):
    grade(CLASS, flags)
    ours = rows_of(MARKS.read_bytes())
    for k, row in enumerate(ours):
        for column in range(len(row) + 1):
            edited = save([*ours[:k], [*row[:column], "6", *row[column + 1 :]], *ours[k + 1 :]])
            MARKS.write_bytes(edited)
            assert grade(answered_late(), flags) == 2, (k, column)
            assert MARKS.read_bytes() == edited


@both_kinds
def test_nor_a_row_of_notes_a_struck_mark_or_an_answer_that_is_gone(flags):
    grade(CLASS, flags)
    assert grade(CLASS[:-1], flags) == 2
    ours = rows_of(MARKS.read_bytes())
    struck = [["" if cell in ("7", "8.75") else cell for cell in row] for row in ours]
    for rows in [*ours, ["Ask Bo"]], [["Week 3"], *ours], struck:
        MARKS.write_bytes(table(rows))
        assert grade(CLASS, flags) == 2


def test_nor_a_decision_between_copies():
    rows = [["Name", "Grade", "Answer"], ["A. Lee", "", ANN], ["B. Wu", "", ANN]]
    MARKS.write_bytes(table([rows[0], ["A. Lee", "10", ANN]]))
    assert grade(rows, INTO) == 2


@pytest.mark.parametrize(
    "old", [(CLASSES / "marks-edited.csv").read_bytes(), b"\0\1", b'"', b"x"], ids=range(4)
)
def test_nor_any_other_file(old):
    MARKS.write_bytes(old)
    assert main(["grade", str(CLASSES / "answers.csv"), "-o", str(MARKS)]) == 2
    assert MARKS.read_bytes() == old
