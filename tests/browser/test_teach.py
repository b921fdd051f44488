"""A teacher sets work and marks it, with the page's own controls."""

import csv

from pypdf import PdfReader

from tests.explorer.classroom.homework.student import code_of
from tests.words.saying import like, said


def rows_in(path):
    return list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_each_download_uses_what_was_typed_without_enter(open_url, address):
    visitor = open_url(f"{address}?practice=worksheets")
    page, names = visitor.page, []
    page.on("download", lambda download: names.append(download.suggested_filename))

    def fill(id, text):
        page.get_by_label(said(id), exact=True).fill(text)

    visitor.radio(said("teach-kind", kind="paper"))
    fill("teach-variants", "1001")
    visitor.click(said("teach-make"))
    visitor.sees(like("worksheet-too-many", most=1000, given="1001"))
    fill("teach-variants", "2")
    fill("teach-seed", "7")
    for label in said("teach-download-sheets"), said("teach-download-key"):
        assert len(PdfReader(visitor.download(label)).pages) == 4
    assert len(rows_in(visitor.download(said("teach-download-key-table")))) == 3

    ann = code_of("ann")
    visitor.upload("a.csv", f"name,id,Grade,code\nŁucja,ann,,{ann}\nBo,bo,,{ann}".encode("cp1250"))
    visitor.sees(like("grade-id-assumed", name="id"))
    assert "--" not in page.get_by_test_id("stAlert").inner_text()
    visitor.choose(said("teach-into"), said("teach-column", number="3", name="Grade"))
    fill("teach-out-of", "2.5")
    filled_in = rows_in(visitor.download(said("teach-download-import")))
    assert [row[2] for row in filled_in] == ["Grade", "2.5", "0"]
    page.get_by_text(said("teach-more")).click()
    fill("teach-encoding", "cp1251")
    fill("teach-marked-seed", "0")
    marks = rows_in(visitor.download(said("teach-download-marks")))
    assert [(row[0], row[-1]) for row in marks[1:]] == [("Јucja", ""), ("Bo", "0")]

    visitor.radio(said("teach-kind", kind="quiz"))  # a later run sends nothing again
    sheets = ["homework-sheets-7.pdf", "homework-key-7.pdf", "homework-key-7.csv"]
    assert names == [*sheets, "import.csv", "marks.csv"]
