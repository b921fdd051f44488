"""The Chinese edition: no English is left in it, and its script is laid out as it should be."""

import re
import unicodedata

import pytest

from explorer.course.coding.stages import starter
from explorer.course.reader.loading import our_course
from explorer.exports import fonts
from explorer.text import shipped_catalogue
from tests.words.made_up import english_in
from tests.words.transcribing import SUBJECTS, transcribe

CHINESE = shipped_catalogue("zh")
NAMES = {
    "tour": "Ash Bay Cove Dale Elm Fen Glen Hill Ivy Moor Nook inside",
    "unicycle-lesson": "across ahead inside lap turn Python collections.deque",
    "tree-lesson": "across best to_beat depth hi left length lo mid probe right",
    "coding": """Wang Zhao Python collections.deque
        doat check answer.py def lambda raise None NotImplementedError
        survivors cycle_diameter unicycle_diameter surviving_shortcuts diameter_with best_shortcut
        weights lengths length edges offsets costs cost across ahead lap left right""",
}


@pytest.mark.parametrize("subject", SUBJECTS)
def test_only_the_names_of_towns_and_variables_are_in_latin_letters(subject):
    said = " ".join(re.sub(r"^\w+: ", "", line) for line in transcribe(subject, CHINESE))
    assert english_in(said, allowed=english_in(NAMES.get(subject, ""))) == set()


def test_the_first_page_and_the_switch_say_that_a_model_translated_it():
    assert all("模型翻译" in our_course("zh").way(way)[0].html for way in ("short", "full"))
    assert "模型翻译" in CHINESE.say("bar-own-language")


def test_the_starter_fits_the_editor_though_a_character_takes_two_columns():
    code = starter(CHINESE)
    compile(code, "answer.py", "exec")
    for line in code.splitlines():
        assert sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in line) <= 64
        assert not line.strip().startswith(tuple("，。、："))


def test_paper_gets_the_shapes_of_simplified_chinese():
    if "Noto Sans CJK SC" not in fonts._installed_families():
        pytest.skip("Noto Sans CJK is not installed")
    families, notice = fonts.choose_fonts(set("直径"))
    assert families[-1].endswith("SC") and notice is None
