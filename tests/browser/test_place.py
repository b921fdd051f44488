"""A visitor's place outlasts a reload, a change of tab, a restart of the server, and a frame."""

import re
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.live import serving, streamlit_command


def test_a_restart_keeps_the_step_and_the_scene(open_url):
    with serving(streamlit_command()) as (url, _):
        lesson, tour = open_url(f"{url}?sample=first-tree&step=2"), open_url(f"{url}?tour=2")
        lesson.is_at(2)
        lesson.settle()
        lesson.press("ArrowRight", "ArrowRight")
        lesson.page.get_by_role("switch", name="Predict").click()
        tour.click("Next →")
        expect(tour.page).to_have_url(f"{url}?tour=3")
        expect(lesson.answer).to_have_count(0)
    lesson.player.evaluate("root => root.player.run('next')")  # while the server is away
    visit = lesson.player.evaluate("root => root.visit")
    with serving(streamlit_command(), port=urlsplit(url).port):
        expect(lesson.player).not_to_have_js_property("visit", visit, timeout=120_000)
        expect(lesson.page).to_have_url(f"{url}?sample=first-tree&step=5&predict=1")
        lesson.is_at(5)
        expect(lesson.answer).to_have_count(0)
        app = tour.page.get_by_test_id("stApp")
        expect(app).to_have_attribute("data-test-connection-state", "CONNECTED", timeout=120_000)
        tour.settle()
        expect(tour.page).to_have_url(f"{url}?tour=3")
        tour.tab("Lesson")
        tour.tab("Tour")
        expect(tour.page.locator("[data-scene]")).to_have_attribute("data-scene", "3")


def test_a_reload_keeps_the_tab_the_map_and_the_pair(visit):
    visitor = visit("?sample=european-capitals&step=3")
    page = visitor.page
    visitor.click("Map")
    expect(page).to_have_url(re.compile("step=3&map=1$"))
    visitor.tab("Try a shortcut")
    visitor.choose("One end", "Oslo")
    visitor.choose("Other end", "Rome")
    verdict = page.locator(".verdict").inner_text()
    page.reload()
    expect(page.locator(".verdict")).to_have_text(verdict)
    for tab in "Edit", "Random instances":
        visitor.tab(tab)
        page.reload()
        expect(page.get_by_role("tab", selected=True)).to_have_text(tab)
    visitor.tab("Lesson")
    visitor.is_at(3)
    expect(visitor.button("Diagram")).to_be_visible()


def test_a_change_of_tab_keeps_a_drill(open_url, address):
    visitor = open_url(f"{address}?practice=stack&level=2&seed=4")
    root = visitor.page.locator("[data-moment]")
    start = root.get_attribute("data-moment", timeout=60_000)
    visitor.click("Model answer")
    moment = root.get_attribute("data-moment")
    visitor.tab("Tour")
    visitor.tab("Practice")
    expect(root).to_have_attribute("data-moment", moment)
    assert moment != start


def test_an_embedded_page_stays_so_and_records_its_place(open_url, address):
    visitor = open_url(f"{address}?fbclid=x&embed=true&embed_options=light_theme")
    embedded = f"{address}?embed=true&embed_options=light_theme"
    visitor.click("Next →")
    expect(visitor.page).to_have_url(f"{embedded}&tour=2")
    visitor.tab("Lesson")
    visitor.button("Next step").click()
    expect(visitor.page).to_have_url(f"{embedded}&sample=first-tree&step=1")
    visitor.click("Copy link")
    expect(visitor.page.get_by_label("Link")).to_have_value(f"{address}?sample=first-tree&step=1")


def test_a_host_that_frames_the_app_from_a_path_of_its_own(open_url, address):
    """As Streamlit's cloud does. The host keeps its address by the messages that it gets."""
    page = open_url(f"{address}_stcore/health").page
    page.evaluate(
        "addEventListener('message', ({ data }) => window.told = data.queryParams ?? window.told)"
    )
    page.evaluate("""document.body.append(Object.assign(document.createElement("iframe"),
        { src: "/?sample=first-tree", width: 1300, height: 700 }))""")
    app = page.frame_locator("iframe")
    app.get_by_role("tab").first.wait_for(timeout=60_000)
    page.frames[1].evaluate("history.replaceState(null, '', '/~/+/' + location.search)")
    app.get_by_role("button", name="Next step").click()
    app.get_by_role("button", name="Copy link").click()
    expect(app.get_by_label("Link")).to_have_value(f"{address}?sample=first-tree&step=1")
    page.wait_for_function("window.told === '?sample=first-tree&step=1'")
