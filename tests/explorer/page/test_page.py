"""The page without a browser. tests/browser has all that needs the player."""

import tomllib
from pathlib import Path

import pytest
from streamlit.testing.v1 import AppTest

from explorer.instances.source import File, Source
from explorer.page.launch import SETTINGS
from explorer.page.widgets import plain

ROOT = Path(__file__).parents[3]
TABS = ["Lesson", "Try a shortcut", "Edit", "Random instances"]


def page(tab="Lesson", /, **address):
    app = AppTest.from_file(ROOT / "app.py", default_timeout=120)
    app.query_params.update(address)
    if tab:
        app.session_state.tab = tab
    app.run()
    assert not app.exception
    return app


def test_the_command_and_the_checkout_have_the_same_private_settings():
    def flat(table, prefix=""):
        for key, value in table.items():
            inner = isinstance(value, dict)
            yield from flat(value, f"{prefix}{key}.") if inner else [(prefix + key, value)]

    config = (ROOT / ".streamlit/config.toml").read_text(encoding="utf-8")
    assert dict(flat(tomllib.loads(config))) == SETTINGS
    assert SETTINGS["server.address"] == "127.0.0.1"
    assert SETTINGS["browser.gatherUsageStats"] is False


@pytest.mark.parametrize("tab", TABS)
@pytest.mark.parametrize(
    "address",
    [
        {"random": "tree", "n": "1"},
        {"random": "tree", "n": "2", "low": "0", "high": "0"},
        {"random": "unicycle", "n": "3", "shape": "points"},
        {"sample": "european-capitals", "lengths": "inf"},
    ],
    ids=lambda address: "-".join(address.values()),
)
def test_every_tab_takes_the_smallest_and_oddest_graphs(address, tab):
    app = page(tab, **address)
    assert not app.error
    assert app.session_state.session.address.items() >= address.items()


def test_a_wrong_address_gets_a_message_and_the_first_sample():
    app = page(random="tree", n="ten")
    assert "must be a whole number" in app.error[0].value
    assert app.session_state.session.opened.summary.title == "A first tree"


def test_visitors_share_a_samples_lesson_but_not_their_place_in_it():
    first, second = (page(sample="across-v1", step=step).session_state.session for step in "47")
    assert first.lesson is second.lesson
    assert (first.step, second.step) == (4, 7)


@pytest.mark.parametrize(
    ("text", "markdown"),
    [
        ("Line 3: no length", "Line 3: no length"),
        ("a **b** $c$", "a ` **b** ` ` $c$ `"),
        ("`a`", "`` `a` ``"),
        ("1. a", r"1\. a"),
    ],
)
def test_markup_in_users_text_is_made_literal(text, markdown):
    assert plain(text) == markdown


@pytest.mark.parametrize(
    ("address", "tab", "scene"),
    [
        ({}, "Tour", 1),
        ({"tour": "7"}, "Tour", 7),
        ({"step": "5"}, "Lesson", 1),
        ({"fbclid": "x"}, "Tour", 1),
        ({"utm_source": "x", "tour": "3"}, "Tour", 3),
        ({"sample": "across-v1", "tab": "edit"}, "Edit", 1),
        ({"tour": "2", "sample": "across-v1"}, "Lesson", 1),
    ],
)
def test_which_addresses_open_the_tour(address, tab, scene):
    state = page(None, **address).session_state
    assert (state.tab, state.session.scene) == (tab, scene)


@pytest.mark.parametrize("wrong", [{"tab": "x"}, {"pair": "0-99"}, {"pair": "1-1"}])
def test_a_wrong_place_is_named_and_the_graph_still_opens(wrong):
    app = page(None, sample="across-v1", **wrong)
    assert f"{next(iter(wrong))!r} must be one" in app.error[0].value
    assert app.session_state.session.opened.source == Source("across-v1")


def test_a_scene_that_does_not_exist():
    assert "'tour' must be from 1 to 14, not 15" in page(None, tour="15").error[0].value


def test_many_open_rows_are_written_by_a_worker():
    address = {"random": "tree", "n": "60", "shape": "path"}
    few, many = (page(**address, rows=rows).session_state.session for rows in ("1", "1-2-3-4-5-6"))
    assert many.lesson.answer == few.lesson.answer
    assert {chapter.row for chapter in many.lesson.chapters} >= set(range(6))


def test_whatever_a_reader_raises_the_page_says_so_and_keeps_its_graph(monkeypatch):
    app = page(sample="first-tree")
    monkeypatch.setattr("explorer.instances.source.parse_graph", lambda *_, **__: [][0])
    app.session_state.session.open(Source(File("A B 3 # only read here")))
    assert "IndexError" in app.run().error[0].value and not app.exception
    assert app.run().session_state.session.opened.source == Source("first-tree")
    assert not app.exception
