import io
import json
import re
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image, ImageSequence
from pypdf import PdfReader

from explorer.drawing.labels import Box, text_width
from explorer.exports import fonts
from explorer.exports.formats import ExportRequest, export, export_instance
from explorer.exports.slides import figure
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.text import ENGLISH, listed
from solver import InputError
from solver.generators import Recipe
from tests.words.saying import like

NAMES = ["</script>", "$x^$", "**a**", "=1+1", "<b>&lt;"]


def lesson_on(names):
    ring = zip(names, [*names[1:], names[0]], strict=True)
    table = "from,to,length\n" + "".join(f"{u},{v},{k}\n" for k, (u, v) in enumerate(ring, 1))
    return LessonChoice().build(Source(File(table, "$a_$ <i>.csv")).load())


@pytest.fixture(scope="module")
def lesson():
    return lesson_on(NAMES)


def opened(lesson, *request):
    return io.BytesIO(export(lesson, ExportRequest(*request)).data)


def test_html_holds_every_frame_and_no_name_as_markup(lesson):
    page = opened(lesson, "html").getvalue().decode()
    assert page.count("</script>") == page.count("<script")
    assert "<b>" not in page and "<i>" not in page
    assert not re.search(r"(src|href)=\"(?!data:)|@import|url\(", page)
    sent = json.loads(re.search('id="lesson">(.*?)</script>', page)[1])[""]
    told = [
        "".join(
            word if isinstance(word, str) else sent["terms"][word][0] for word in frame["words"]
        )
        for frame in sent["frames"]
    ]
    assert told == [ENGLISH.text(frame.text) for frame in lesson.frames]
    assert set(NAMES) <= {label[3] for part in sent["scene"]["parts"] for label in part["labels"]}


def test_pdf_has_a_slide_for_each_step_with_names_as_typed(lesson):
    pages = [
        " ".join(page.extract_text().split()) for page in PdfReader(opened(lesson, "pdf")).pages
    ]
    for page, frame in zip(pages, lesson.frames, strict=True):
        squeezed = page.replace(" ", "")
        for text in frame.text, lesson.code[frame.line], "$a_$ <i>", *NAMES:
            assert ENGLISH.text(text).replace(" ", "") in squeezed
    assert len(PdfReader(opened(lesson, "pdf", None, 1)).pages) == len(lesson.chapter_steps(1))


def test_svg_is_well_formed_with_names_as_text(lesson):
    texts = {element.text for element in ElementTree.parse(opened(lesson, "svg", 1)).iter()}
    assert set(NAMES) <= texts


def test_gif_has_a_frame_for_each_step_and_they_show_what_a_png_shows(lesson):
    steps = lesson.chapter_steps(1)
    with Image.open(opened(lesson, "gif", 0, 1)) as gif:
        frames = [np.asarray(frame.convert("L"), float) for frame in ImageSequence.Iterator(gif)]
    assert len(frames) == len(steps)
    for k in 0, 5, len(steps) - 1:
        png = Image.open(opened(lesson, "png", steps[k])).convert("L").reduce(2)
        assert np.argmin([np.abs(frame - np.asarray(png)).mean() for frame in frames]) == k


def test_a_missing_font_is_named(monkeypatch):
    assert export(lesson_on(["Москва", "Αθήνα", "Łódź"]), ExportRequest("png")).notice is None
    monkeypatch.setattr(fonts, "_installed_families", list)
    notice = export(lesson_on(["東京", "दिल्ली", "Oslo"]), ExportRequest("png")).notice
    wanted = listed(["Noto Sans CJK", "Noto Sans Devanagari"])
    assert like("export-no-font", fonts=wanted).search(notice)


def test_another_installed_font_fills_in():
    families, notice = fonts.choose_fonts({"a", "𝒜"})  # matplotlib brings STIX, which has it
    assert (len(families), notice) == (2, None)


def test_a_large_graph_has_pictures_but_no_slides():
    large = Source(Recipe(n=400)).load()
    drawn = export_instance(large, ExportRequest("svg")).data.decode()
    assert ENGLISH.text(large.state_answer(large.solve())).split()[0] in drawn
    with pytest.raises(InputError, match="300"):
        export_instance(large, ExportRequest("pdf"))


@pytest.mark.parametrize(
    ("asked", "id"),
    [
        (ExportRequest("png", step=-1), "export-no-such-step"),
        (ExportRequest("pdf", chapter=9), "export-no-such-chapter"),
        (ExportRequest("svg", on_map=True), "export-no-map"),
    ],
)
def test_a_request_that_cannot_be_met(lesson, asked, id):
    with pytest.raises(InputError) as refusal:
        export(lesson, asked)
    assert refusal.value.text.id == id


@pytest.mark.parametrize(
    "origin",
    ["first-tree", "european-capitals", Recipe(n=60, shape="spider"), Recipe("unicycle", 90)],
    ids=str,
)
def test_a_slide_labels_what_its_sentence_names_and_no_labels_overlap(origin):
    lesson = LessonChoice().build(Source(origin).load())
    keys = lesson.scene.keys()
    names = {
        label.mark: label.text
        for part in lesson.scene.parts
        for label in part.labels
        if keys[label.mark][0] == "name"
    }
    for step in range(0, len(lesson.frames), 5):
        words = figure(
            lesson, ENGLISH, lesson.scene.views[0], step, Box(0, 0, 1080, 540)
        ).inscriptions
        named = {names[mark] for mark in lesson.frames[step].shot.named if mark in names}
        assert named <= {each.text for each in words}
        for a, b in combinations([each for each in words if each.halo], 2):
            widths = sum(text_width(w.text, w.size, w.style.bold) for w in (a, b))
            assert abs(a.x - b.x) >= widths / 2 or abs(a.y - b.y) >= (a.size + b.size) / 2 - 1


def test_handouts_of_the_key_steps_and_of_the_whole_run():
    lesson = LessonChoice().build(Source("first-unicycle").load())

    def pages(**options):
        reader = PdfReader(io.BytesIO(export(lesson, ExportRequest("pdf", **options)).data))
        return ["".join(page.extract_text().split()) for page in reader.pages]

    key = ["".join(ENGLISH.text(frame.text).split()) for frame in lesson.frames if frame.is_key]
    assert all(text in page for text, page in zip(key, pages(key_steps=True), strict=True))
    [page] = pages(one_page=True)
    assert sum(text in page for text in key) == 6 and key[-1] in page


@pytest.mark.parametrize("origin", ["first-tree", "first-unicycle", "european-capitals"])
def test_the_handout_can_be_read_when_printed(origin):
    made = export_instance(Source(origin).load(), ExportRequest("pdf", one_page=True))
    [page], sizes = PdfReader(io.BytesIO(made.data)).pages, []
    page.extract_text(visitor_text=lambda text, *rest: text.strip() and sizes.append(rest[-1]))
    assert min(sizes) > 7 and np.median(sizes) >= 8


def test_a_pdf_of_one_step_has_truetype_fonts(lesson):
    [page] = PdfReader(opened(lesson, "pdf", 3)).pages
    assert "".join(ENGLISH.text(lesson.frames[3].text).split()) in "".join(
        page.extract_text().split()
    )
    for font in page["/Resources"]["/Font"].values():
        assert "/FontFile2" in font["/DescendantFonts"][0]["/FontDescriptor"]


@pytest.mark.parametrize("step", [0, 12, 45])
def test_a_bare_picture_has_no_sentence_and_ends_just_past_its_ink(step):
    instance = Source("first-unicycle").load()
    png, svg, pdf = (
        io.BytesIO(export_instance(instance, ExportRequest(format, step, bare=True)).data)
        for format in ("png", "svg", "pdf")
    )
    ink = np.asarray(Image.open(png).convert("L")) < 250
    for axis in 0, 1:
        inked = np.flatnonzero(ink.any(axis))
        assert 0 < inked[0] < 40 and 0 < ink.shape[1 - axis] - 1 - inked[-1] < 40
    [page] = PdfReader(pdf).pages
    drawn = {element.text for element in ElementTree.parse(svg).iter()}
    assert set("ABCDEFGH") <= drawn and "step" not in page.extract_text()
    assert page.mediabox.width * 250 / 72 == pytest.approx(ink.shape[1], abs=2)
