"""A teacher sets work and marks it, with the page's own controls."""

import csv

from pypdf import PdfReader

from tests.explorer.homework.student import code_of
from tests.words.saying import like, said


def rows_in(path):
    return list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_sheets_and_marks_from_the_page(open_url, address):
    visitor = open_url(f"{address}?practice=worksheets")
    visitor.radio(said("teach-kind", kind="paper"))
    visitor.type(said("teach-variants"), "2")
    visitor.click(said("teach-make"))
    for label in said("teach-download-sheets"), said("teach-download-key"):
        assert len(PdfReader(visitor.download(label)).pages) == 4
    assert len(rows_in(visitor.download(said("teach-download-key-table")))) == 3

    ann = code_of("ann")
    visitor.upload("a.csv", f"name,id,Grade,code\nZoë,ann,,{ann}\nBo,bo,,{ann}".encode("cp1252"))
    visitor.sees(like("grade-id-assumed", name="id"))
    assert "--" not in visitor.page.get_by_test_id("stAlert").inner_text()
    marks = rows_in(visitor.download(said("teach-download-marks")))
    assert [row[-1] for row in marks] == ["points", "8", "0"]
    visitor.choose(said("teach-into"), said("teach-column", number="3", name="Grade"))
    filled_in = rows_in(visitor.download(said("teach-download-import")))
    assert [row[2] for row in filled_in] == ["Grade", "8", "0"]
