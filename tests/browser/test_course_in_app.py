"""The course as the app serves it: without Streamlit, and with its figures from the route."""

import re

import pytest
from playwright.sync_api import expect

from explorer.course.reader.loading import our_course
from explorer.text import shipped_catalogue
from tests.browser.test_course import Reader, page_with
from tests.words.saying import like, said


def test_each_page_turns_and_streamlit_is_never_loaded(open_url, address):
    reader, pages = Reader(open_url(f"{address}?page=")), our_course().way("full")
    reader.is_on(pages[0])
    assert reader.visitor.fields == {"page": pages[0].id}
    for page in pages[1:]:
        reader.root.locator("[data-do=next-page]").dispatch_event("click")
        reader.is_on(page)
        expect(reader.root.locator(".remark")).to_be_hidden()
    assert reader.visitor.fields == {"page": pages[-1].id}
    asked = reader.page.evaluate("performance.getEntriesByType('resource').map(({ name }) => name)")
    assert asked and all(re.search(r"/figure\?|/random-tree\?|\.woff2$", name) for name in asked)


def test_another_language_opens_on_the_same_page_and_back_returns(open_url, address):
    roofs, reader = page_with("scene", "roofs"), Reader(open_url(f"{address}?tour=3"))
    reader.is_on(roofs)
    english = reader.sentence.inner_text()
    reader.page.get_by_label(said("bar-language")).select_option("zh")
    in_chinese = next(page for page in our_course("zh").pages if page.id == roofs.id)
    expect(reader.root.locator("h1")).to_have_text(in_chinese.title)
    expect(reader.page).to_have_title(re.compile(f"^{in_chinese.title}"))
    expect(reader.sentence).to_contain_text(re.compile("[一-鿿]"))
    reader.do("next-page")
    reader.visitor.part("teach")
    expect(reader.page.locator(".parts [aria-current]")).to_have_text(
        shipped_catalogue("zh").say("bar-teach")
    )
    reader.page.evaluate("history.go(-3)")
    expect(reader.sentence).to_have_text(english)


@pytest.mark.parametrize(
    "query",
    ["build=four-po", "build=four-pops&values=3-2-", "build=four-pops&val", "tour=3&lang=x"],
)
def test_a_torn_link_gets_a_figure(open_url, address, query):
    reader = Reader(open_url(f"{address}?{query}"))
    expect(reader.root.get_by_role("slider").first).to_be_visible()
    expect(reader.page.locator("[role=alert]:visible")).to_have_count(
        0 if query[-4:] == "&val" else 1
    )


def test_a_figure_that_does_not_come_is_said_so_and_can_be_asked_for_again(open_url, address):
    reader = Reader(open_url(f"{address}?page={page_with('glossary').id}"))
    reader.page.route("**/figure?*", lambda route: route.abort())
    reader.visitor.change_address("?tour=valleys")
    expect(reader.root.locator(".remark")).to_contain_text(like("bar-no-server"))
    reader.page.unroute("**/figure?*")
    reader.visitor.button(said("course-try-again")).click()
    expect(reader.root.locator("[data-scene=valleys] .handle")).to_be_visible()
    expect(reader.root.locator(".remark")).to_be_hidden()


def test_in_the_app_any_seed_opens_and_a_goal_is_handed_in_as_a_link(open_url, address):
    options = {"permissions": ["clipboard-read", "clipboard-write"]}
    reader = Reader(open_url(f"{address}?practice=farthest&level=3&seed=70", **options))
    expect(reader.sentence).not_to_be_empty()
    before = reader.root.locator(".drawing").text_content()
    reader.do("another")
    expect(reader.page).to_have_url(re.compile("seed=71"))
    expect(reader.root.locator(".drawing")).not_to_have_text(before)

    reader.visitor.change_address("?build=one-survivor")
    expect(reader.root.get_by_role("slider")).to_have_count(7)
    standing = reader.sentence.inner_text()
    reader.do("hint")
    expect(reader.sentence).to_contain_text(standing)
    reader.root.get_by_role("slider").nth(3).press("End")
    reader.do("link")  # at once, before the server has heard of the drag
    expect(reader.sentence).to_contain_text(said("course-goal-met"))
    link = reader.page.evaluate("navigator.clipboard.readText()")
    assert "build=one-survivor" in link and "values=3-2-3-15-3-2-3" in link
    expect(Reader(open_url(link)).sentence).to_contain_text(said("course-goal-met"))
