"""Verdicts are those that a release recorded. test_goals.py checks the goals by brute force."""

import csv
import io
import json
from pathlib import Path
from urllib.parse import quote

import openpyxl
import pytest

from explorer.classroom.marking.grades import grade_table
from explorer.cli import main
from solver import InputError
from tests.words.saying import like, said

KNOWN = json.loads((Path(__file__).parents[3] / "release/v2/goals.json").read_text())
PAGE = "http://localhost:8501/"
MET, MISSED = (
    f"{PAGE}?build=four-pops&values={KNOWN['four-pops'][verdict][0]}"
    for verdict in ("met", "not met")
)
OTHER = f"{PAGE}?build=fooled&values={KNOWN['fooled']['met'][0]}"


def table(rows, separator=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode(encoding)


def marked(data, **options):
    text = grade_table(data, **options).table.decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text, newline="")))


def marks_of(*answers):
    rows = marked(table([["name", "answer"], *(["x", a] for a in answers)]))
    return [row[2:6] for row in rows[1:]]


def test_each_goal_gets_the_verdict_of_its_link():
    rows = [
        (goal, "yes" if verdict == "met" else "no", values)
        for goal, record in KNOWN.items()
        for verdict, links in record.items()
        for values in links[:2]
    ]
    found = marks_of(*(f"{PAGE}?build={goal}&values={values}" for goal, _, values in rows))
    assert [row[:2] for row in found] == [list(row[:2]) for row in rows]
    assert all(why and why.isprintable() for _, _, why, _ in found)


@pytest.mark.parametrize(
    "answer",
    [
        f"Here it is: {MET}.",
        f"({MET}), thanks!\nSecond line",
        f'<p><a href="{MET.replace("&", "&amp;")}">{MET[:-6]}…</a></p>',
        f"[my link]({MET})",
        f"{MET}です",
        f"https://filter.example/?url={quote(MET, safe='')}&data=05",
        f"{PAGE}?values={MET.split('=')[-1]}&embed=true&build=four-pops",
        f"Task: {PAGE}?build=four-pops Answer: {MET}&fbclid=x",
        MET.removeprefix(f"{PAGE}?"),
        MET + MET,
        f"<span>{MET.replace('&', '</span><span>&amp;')}</span>",
        MET.replace("four", "<wbr>four").replace("-15", "-1<b></b>5"),
        MET.replace("&", "\u200b&"),
        f'<a href="{PAGE}?build=four-pops">{MET.replace("&", "</a>&amp;")}',
        f"<p>{MET}</p><p>2 more things</p>",
        f"<span>{MET}</span><span>is my link</span>",
        f"<{MET}>",
    ],
)
def test_a_link_is_found_among_other_text(answer):
    assert marks_of(answer)[0][:2] == ["four-pops", "yes"]


@pytest.mark.parametrize(
    ("answer", "why"),
    [
        ("", said("grade-no-answer")),
        (f"{PAGE}?sample=first-tree", said("grade-no-answer")),
        (f"{PAGE}?build=four-po", said("grade-link-unknown-goal", goal="four-po")),
        (f"{PAGE}?build=four-pops&val", said("grade-link-without-values")),
        (MET.rpartition("-")[0], said("grade-link-torn", found=6, wanted=7)),
        (f"{MET.rpartition('-')[0]}-99", said("grade-link-altered", value="99", low=1, high=15)),
        (f"{MET.rpartition('-')[0]}-2.5", said("grade-link-altered", value="2.5", low=1, high=15)),
    ],
    ids=range(7),
)
def test_a_missing_or_torn_link_is_a_no_with_its_reason(answer, why):
    assert marks_of(answer, answer)[1][1:] == ["no", why, ""]


def test_several_links_are_all_judged_and_copies_point_to_the_first():
    elsewhere = MET.replace("localhost:8501", "other.example")
    first, second, both, mixed = marks_of(MET, elsewhere, f"{OTHER},{MET}", f"{MISSED} {OTHER}")
    assert (first[3], second[3]) == ("", "row 2")
    assert (*both[:2], both[3]) == ("fooled; four-pops", "yes", "row 2 (four-pops)")
    assert (mixed[1], mixed[3]) == ("no", "row 4 (fooled)")
    assert mixed[2].endswith(said("grade-not-set", goal="fooled"))


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_all_rows_and_columns_are_kept(separator, encoding):
    rows = [
        ["Last name, first name", "ID", "Response 1", ""],
        ["Müller; Jörg", "007", f'I said "see"\r\n{MET}', " "],
        ["", "", "", ""],
        ["O'Neil", "1,5", "-", "x"],
    ]
    found = marked(table(rows, separator, encoding))
    assert [row[:4] for row in found] == rows
    assert found[0][4:] == ["goal", "met", "why", "same_as", "points"]
    assert [row[5] for row in found[1:]] == ["yes", "", "no"]


def test_odd_shapes():
    assert marked(f"answer\nSee, here; {MET}\n".encode())[1][0] == f"See, here; {MET}"
    assert marked(f"sep=;\na,b;c\n1;{MET};more\n".encode())[0][:4] == ["a,b", "c", "", "goal"]
    titled = marked(f"Unit 3, homework\n\nname;id;link\nAnn;1;{MET}\nBo;2;{MET}\n".encode())
    assert [row[4] for row in titled] == ["", "", "met", "yes", "yes"]
    assert (titled[0][0], titled[-1][-2]) == ("Unit 3, homework", "row 4")
    assert marked(f"a;b;c\n1,5;{MET}\n".encode())[1][:3] == ["1,5", MET, ""]
    assert marked(f"a; or b,c\n1,{MET.replace('&', '&amp;')};\n".encode())[0][0] == "a; or b"
    headless = f"Ann,{MET}\nBo,{MISSED}\n".encode()
    assert [row[3] for row in marked(headless)] == ["met", "yes", "no"]
    assert [row[3] for row in marked(headless, header=True)] == ["met", "no"]
    assert marked(table([["a", "b"], ["x" * 200_000, MET]]))[1][3] == "yes"


def test_text_stays_text():
    texts = ["=1+1", "+SUM(A1)", "-2+3", "@x", " =1", "\t=1", "＝1"]
    found = marked(table([["=name", "answer"], *([t, f"{PAGE}?build=-x"] for t in texts)]))
    assert [row[0] for row in found] == [f"'{text}" for text in ["=name", *texts]]
    assert found[1][2] == "'-x"


def test_a_workbook_with_hyperlinks():
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = "About this export"
    sheet = book.create_sheet("Answers")
    for row in ["id", "answer"], [7, "my link"], [8.5, f'=HYPERLINK("{MISSED}","x")'], [9, None]:
        sheet.append(row)
    sheet["B2"].hyperlink = MET
    book.save(file)
    assert [[*row[:1], *row[2:4]] for row in marked(file.getvalue())[1:]] == [
        ["7", "four-pops", "yes"],
        ["8.5", "four-pops", "no"],
        ["9", "", "no"],
    ]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"\n\n", like("grade-table-empty")),
        (b'a,b\n1,2\n3,"open\n4,5\n', like("grade-table-open-quote", line="3")),
        (b"%PDF-1.4", "application/pdf"),
        (b"PK\x03\x04 torn", like("grade-table-damaged")),
    ],
)
def test_a_table_that_cannot_be_read(data, message):
    with pytest.raises(InputError, match=message):
        grade_table(data)


def test_the_command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_bytes(table([["name", "a"], ["Łucja", MET]], ";", "cp1250"))
    assert main(["grade", "class.csv", "-o", "marks.csv", "--encoding", "cp1250"]) == 0
    assert "Łucja" in Path("marks.csv").read_text(encoding="utf-8")
    assert (
        said("grade-summary", rows=1, met=1, not_met=0, blank=0, repeated=0)
        in capsys.readouterr().err
    )
    assert main(["grade", "class.csv", "-o", "./class.csv"]) == 2


def test_too_large_a_table_is_refused_before_its_end_is_read(monkeypatch):
    monkeypatch.setattr("explorer.classroom.marking.class_table.MAX_CELLS", 20)
    assert len(marked(b"a,b\n" * 10 + b",\n" * 100, header=True)) == 10
    with pytest.raises(InputError, match=like("grade-table-too-large", most=20)):
        grade_table(b"a,b\n" * 11 + b'"a fault that is never met')
