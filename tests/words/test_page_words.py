"""The page's controls and messages come from the visitor's catalogue, and from no other."""

import html
import re

import pytest

from explorer.page import session, top_bar
from explorer.page.component import registered_name
from explorer.page.explore.sidebar import PASTE_EXAMPLES
from explorer.text import ENGLISH
from solver.formats import FORMATS, SEPARATORS, list_formats
from tests.explorer.page.test_page import page, session_of
from tests.words.made_up import english_in, made_up

_KEYWORDS = "from to blank no utf cp shift jis gb forbidden pair"  # what is typed, as it is typed
_NAMES = [_KEYWORDS, list_formats(), *FORMATS, *SEPARATORS, *PASTE_EXAMPLES.values()]
_ALLOWED = english_in(" ".join(_NAMES))


@pytest.fixture
def in_made_up(monkeypatch):
    monkeypatch.setattr(session, "catalogue_for", lambda place: made_up())


def words_on(app):
    for element in [*app.main, *app.sidebar]:
        proto = getattr(element, "proto", None)
        for name in "label", "body", "placeholder", "help":
            yield html.unescape(re.sub("<[^>]*>", " ", getattr(proto, name, "")))
        yield from (getattr(option, "content", option) for option in getattr(proto, "options", ()))


@pytest.mark.parametrize(
    ("query", "mode"),
    [
        ("sample=long-search&into=0-1", "samples"),
        ("random=unicycle&n=8&tab=try", "random"),
        ("sample=first-tree&tab=try&pair=0-3&best=1", "paste"),
        ("sample=first-tree&lengths=2&pair=4-7", "upload"),
        ("sample=first-tree&pair=99", "samples"),
    ],
)
def test_explore_shows_no_english(in_made_up, query, mode):
    app = page(query)
    session_of(app).sidebar.mode = mode
    app.session_state["export menu"] = True
    words = " ".join(words_on(app.run()))
    assert made_up().say("menu-make") in words
    assert english_in(words, _ALLOWED) == set()


def test_the_top_bar_shows_no_english():
    markup = top_bar.bar_markup(made_up())
    shown = [re.sub("<[^>]*>", " ", markup), *re.findall('(?:label|title)="([^"]*)"', markup)]
    assert english_in(html.unescape(" ".join(shown))) == set()


def test_two_languages_share_no_lesson_and_no_component(monkeypatch):
    query = "sample=first-tree&into=6-5"
    english = session_of(page(query))
    monkeypatch.setattr(session, "catalogue_for", lambda place: made_up())
    other = session_of(page(query))
    for each, catalogue in (english, ENGLISH), (other, made_up()):
        assert catalogue.say("sample-first-tree") == each.opened.summary.title
        assert catalogue.say("sample-first-tree") in each.lesson.title
    assert registered_name("player", ENGLISH) != registered_name("player", made_up())
