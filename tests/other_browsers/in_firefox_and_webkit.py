"""A short visit in Firefox and WebKit. `make test-browsers` runs this without a network."""

import json
import time

import pytest
from selenium.webdriver import Keys

from tests.explorer.course.coding.mistakes import ANSWERS, MISTAKES
from tests.live import serving, streamlit_command
from tests.other_browsers.drivers import firefox, webkit
from tests.words.saying import said


@pytest.fixture(scope="module")
def address():
    with serving(streamlit_command()) as (url, _):
        yield url


@pytest.fixture(scope="module", params=[firefox, webkit])
def browser(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("profile")) as started:
        yield started


@pytest.fixture
def visit(browser, address):
    def open_page(query):
        browser.open(address + query)
        browser.wait_for("!!part('.drawing text') && !!part('.brand')")
        time.sleep(1)  # for the picture to take its place under the header
        return browser

    return open_page


def test_a_drag_in_the_course_moves_the_scene_and_selects_nothing(visit):
    page = visit("?tour=3")
    before, (x, y) = page.value("part('.doat').dataset.moment"), page.middle(".handle")
    page.drag([(x, y), (x, y - 40), (x - 300, y - 200), (x, y - 150)])
    page.wait_for(f"part('.doat').dataset.moment !== {before!r}")
    assert page.value("getSelection().type") != "Range"
    for _ in range(4):
        shown = page.value("part('.course').dataset.page")
        page.click("[data-do=next-page]")
        page.wait_for(f"part('.course').dataset.page !== {shown!r} && !!part('.drawing text')")


def test_a_lesson_takes_keys_and_gives_reasons(visit):
    page = visit("?sample=first-tree&step=14")
    page.value("delete Element.prototype.checkVisibility")  # as before Safari 17.4
    page.click(".sentence")
    page.press(Keys.ARROW_RIGHT)
    page.wait_for("location.search.endsWith('step=15')")
    assert "18 ≥ 14 + 3" in page.value("part('.sentence').textContent")
    page.click(".why")
    page.wait_for("part('.doat').hasAttribute('data-why')")
    assert page.value("part('.controls').getBoundingClientRect().bottom <= innerHeight")


def test_a_length_is_dragged_in_a_lesson(visit):
    page = visit("?sample=first-unicycle&step=15")
    x, y = page.middle('[data-kind="pole in plot"][data-length="1-9"]')
    page.drag([(x, y), (x, y - 60), (x, y - 200)])
    page.wait_for("location.search.includes('change=e1-9_')")
    assert "B–J: 2 →" in page.value("part('.what-if p').textContent")
    assert page.value("getSelection().type") != "Range"


def test_a_drill_counts_an_answer(visit):
    page = visit("?practice=stack&level=1&seed=1")
    page.click(".choices button")
    tallies = [said("course-tally", right=right, all=1) for right in (0, 1)]
    page.wait_for(f"{tallies}.includes(part('.tally').textContent)")


def test_code_is_judged(visit):
    page = visit("?code=survivors")
    for source, verdict in (
        (MISTAKES["no second scan"].source, said("judge-hint-cut")),
        (ANSWERS["from_the_page"], said("coding-growth", status=said("judge-passed"))),
    ):
        page.value(f"part('.editor textarea').value = {json.dumps(source)}")
        page.click("[data-do=run]")
        page.wait_for(f"part('.verdicts').textContent.includes({verdict!r})")
