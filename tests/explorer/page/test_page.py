"""The page without a browser. tests/browser has all that needs the player."""

from urllib.parse import parse_qsl

import pytest
from streamlit.testing.v1 import AppTest

from explorer.instances.source import File, Source
from explorer.page.explore.export_menu import file_name
from explorer.page.server import settings
from explorer.page.widgets import plain
from tests.words.saying import said

SCRIPT = "from explorer.page.main import show_page\nshow_page()"
TABS = ["lesson", "try", "edit", "instances"]


def page(query=""):
    app = AppTest.from_string(SCRIPT, default_timeout=120)
    return reporting(app, query)


def reporting(app, query):
    app.query_params.clear()
    app.query_params.update(parse_qsl(query, keep_blank_values=True))
    app.run()
    assert not app.exception
    return app


def session_of(app):
    return app.session_state.session


def widget(app, kind, id):
    return next(each for each in app.get(kind) if each.label == said(id))


def paste(app, text):
    widget(app, "radio", "sidebar-graph").set_value("paste").run()
    app.text_area[0].set_value(text)
    widget(app, "button", "sidebar-load").click().run()
    assert not app.exception


def test_the_command_has_the_checkouts_private_settings():
    assert settings()["server.address"] == "127.0.0.1"
    assert settings()["browser.gatherUsageStats"] is False
    assert settings()["client.showErrorDetails"] == "none"


@pytest.mark.parametrize("tab", TABS)
@pytest.mark.parametrize(
    "query",
    [
        "random=tree&n=1",
        "random=tree&n=2&low=0&high=0",
        "random=unicycle&n=3&shape=points",
        "sample=european-capitals&lengths=inf",
    ],
)
def test_every_tab_takes_the_smallest_and_oddest_graphs(query, tab):
    app = page(f"{query}&tab={tab}")
    assert not app.error
    assert set(session_of(app).opened.link.fields) >= set(parse_qsl(query))


def test_visitors_share_a_samples_lesson_but_not_their_place_in_it():
    first, second = (session_of(page(f"sample=across-v1&step={step}")) for step in "47")
    assert first.lesson is second.lesson
    assert (first.explore.step, second.explore.step) == (4, 7)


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
    ("query", "fault", "shown"),
    [
        ("random=tree&n=ten", "address-number", "first-unicycle"),
        ("sample=across-v1&tab=x", "address-one-of", "across-v1"),
        ("sample=across-v1&tab=try&pair=0-99", "address-no-vertex", "across-v1"),
        ("sample=across-v1&lang=xx", "address-one-of", "across-v1"),
        ("held=abc&step=4", "address-gone", "first-unicycle"),
        ("sample=across-v1&into=0-1", None, "across-v1"),
        ("sample=first-tree&into=2-2&tab=edit", None, "first-tree"),
        ("sample=first-tree&rows=1-2-3-4-5-6-7", None, "first-tree"),
        ("sample=first-tree&lengths=euclidean", None, "first-unicycle"),
    ],
)
def test_a_wrong_address_is_named_until_it_is_mended(query, fault, shown):
    app = page(query)
    session = session_of(app)
    assert len(app.error) == 1
    assert not fault or session.fault.id == fault
    assert session.opened.source == Source(shown)
    assert session.fields == dict(parse_qsl(query)), "it stays there to be mended"
    assert not reporting(app, "sample=across-v1&_report=1.0.1").error


def test_a_report_without_counts_does_not_bring_old_moves_back():
    app = page("sample=first-tree")
    widget(app, "selectbox", "sidebar-sample").set_value("across-v1").run()
    reporting(app, "sample=one-survivor&_report=1.1.1")
    assert session_of(reporting(app, "sample=one-survivor")).fields == {"sample": "one-survivor"}


def test_many_open_rows_are_written_by_a_worker():
    query = "random=tree&n=60&shape=path&rows="
    few, many = (session_of(page(query + rows)) for rows in ("1", "1-2-3-4-5-6"))
    assert many.lesson.answer == few.lesson.answer
    assert {chapter.row for chapter in many.lesson.chapters} >= set(range(6))


def test_whatever_a_reader_raises_the_page_says_so_and_keeps_its_graph(monkeypatch):
    app = page("sample=first-tree")
    monkeypatch.setattr("explorer.instances.source.parse_graph", lambda *_, **__: [][0])
    session_of(app).open(Source(File("A B 3 # only read here")))
    assert "IndexError" in app.run().error[0].value and not app.exception
    assert session_of(app.run()).opened.source == Source("first-tree")
    assert not app.exception


def test_a_reading_option_keeps_the_lengths_and_the_later_of_two_rivals_wins():
    app = page("sample=first-tree")
    session = session_of(app)
    paste(app, "from,to,km,cost\nA,B,3,10\nB,C,4,20\nC,D,5,30")
    widget(app, "selectbox", "sidebar-shortcut-lengths").set_value("constant").run()
    widget(app, "text_input", "sidebar-constant").set_value("2.5").run()

    def total():
        assert not app.error and session.opened.instance.rule.value == 2.5
        return session.opened.instance.graph.size("weight")

    widget(app, "selectbox", "reading-weight").set_value("cost").run()
    assert total() == 60
    widget(app, "checkbox", "reading-unweighted").check().run()
    assert total() == 3
    widget(app, "selectbox", "reading-weight").set_value("km").run()
    assert total() == 12
    assert not widget(app, "checkbox", "reading-unweighted").value


def test_messages_name_controls_and_a_refused_file_is_not_described_as_the_open_one():
    def descriptions():
        return [each for each in app.sidebar.get("html") if "was-read" in each.proto.body]

    app = page("sample=first-tree")
    paste(app, "from,to,km\nA,B,3\nB,C,4")
    assert descriptions()
    widget(app, "text_input", "reading-lines").set_value("x").run()
    assert said("reading-lines") in app.error[0].value and "--" not in app.error[0].value
    widget(app, "text_input", "reading-lines").set_value("").run()
    paste(app, "from,to,km\nA,B,3\nB,C,-4")
    assert app.error and not descriptions()
    widget(app, "button", "page-dismiss").click().run()
    assert not app.error and not descriptions()


def test_an_uploads_options_are_not_those_of_pasted_text():
    app = page("sample=first-tree")
    sidebar = session_of(app).sidebar
    sidebar.mode, sidebar.upload = "upload", File(b"# roads\nA B 3\nB C 4\nC D 5", "roads.txt")
    widget(app.run(), "text_input", "reading-lines").set_value("3-4").run()
    assert len(session_of(app).opened.instance.graph) == 3
    paste(app, "A B 1\nB C 2\nC D 3\nD E 4")
    assert len(session_of(app).opened.instance.graph) == 5


def test_an_export_inside_a_probe_is_named_after_the_probe():
    session = session_of(page("sample=first-tree&into=6-5"))
    assert file_name(session.lesson.title, "pdf").endswith("-g-f.pdf")
    assert file_name(f"{'long ' * 30} + G – F", "pdf").endswith("-g-f.pdf")
