"""The tree lesson, its player and its exports take all their words from the catalogue."""

import io
import json
import re

import pytest
from pypdf import PdfReader

from explorer.exports.formats import ExportRequest, export
from explorer.exports.slides import wrapped
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.tree.letters import GLOSSARY
from explorer.player.assets import markup
from explorer.text import ENGLISH, Run, shipped_catalogue
from tests.words.made_up import english_in, made_up
from tests.words.transcribing import Transcript, lesson


@pytest.fixture(scope="module")
def first_tree():
    return LessonChoice().build(Source("first-tree").load())


@pytest.mark.parametrize("sample", ["first-tree", "long-search", "no-shortcut-helps"])
def test_a_lesson_shows_no_english(sample):
    transcript = Transcript(made_up())
    lesson(sample, transcript)
    said = " ".join(line.partition(": ")[2] or line for line in transcript.lines)
    assert english_in(said, allowed=["hub"]) == set()


def test_the_player_and_the_letters_show_no_english():
    page = markup("player/player.html", made_up())
    shown = [*re.findall(r'(?:title|aria-label)="(.*?)"', page), *re.findall(">([^<]+)<", page)]
    shown += map(made_up().text, GLOSSARY.values())
    assert english_in(" ".join(shown)) == set()


@pytest.mark.parametrize("asked", [ExportRequest("pdf", 24), ExportRequest("pdf", one_page=True)])
def test_a_pdf_shows_no_english(first_tree, asked):
    [page] = PdfReader(io.BytesIO(export(first_tree, asked, catalogue=made_up()).data)).pages
    assert len(page.extract_text()) > 300 and english_in(page.extract_text()) == set()


def test_a_lesson_is_the_same_lesson_in_any_language(first_tree):
    def sent(catalogue):
        page = export(first_tree, ExportRequest("html"), catalogue=catalogue).data.decode()
        return json.loads(re.search('id="lesson">(.*?)</script>', page)[1])[""]

    english, other = sent(ENGLISH), sent(shipped_catalogue("zh"))
    assert english["id"] == other["id"] and english["chapters"] != other["chapters"]


def test_a_script_without_spaces_breaks_anywhere_but_before_its_punctuation():
    lines = wrapped([Run("甲乙丙，丁戊 G–F 己。")], lambda text, _: len(text), 3)
    assert [line[0][0].strip() for line in lines] == ["甲乙", "丙，丁", "戊", "G–F", "己。"]
