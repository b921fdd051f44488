"""The course starts ahead of Streamlit. Here Streamlit's script is held back for a while."""

import json
import sys

import pytest
from playwright.sync_api import expect

from explorer.cli import main
from explorer.course.figures import Figure
from explorer.course.loading import our_course
from tests.live import serving

PAGES = our_course().pages
WITHOUT_MOVE_BEFORE = "delete Element.prototype.moveBefore"


class EarlyVisit:
    def __init__(self, visitor, url):
        self.visitor, self.page, self._held = visitor, visitor.page, []
        self.page.route("**/static/js/index.*.js", lambda route: self._held.append(route))
        self.page.goto(url, wait_until="commit")
        self.root, self.cover = self.page.locator("[data-pages]"), self.page.locator("#doat-ahead")
        self.root.wait_for(timeout=60_000)
        self.page.wait_for_function("document.fonts.status === 'loaded'")

    def start_streamlit(self):
        self.page.unroute("**/static/js/index.*.js")  # which lets the held request go on
        self.visitor.settle()

    def is_taken_over(self):
        expect(self.cover).to_have_count(0)
        expect(self.page.locator(".st-key-learn [data-pages]")).to_be_visible()
        expect(self.root).to_have_count(1)


@pytest.fixture
def come_early(open_url, address):
    def open_page(query="", *size, server=address, **options):
        return EarlyVisit(open_url("data:,", *size, **options), server + query)

    return open_page


@pytest.mark.parametrize(("size", "script"), [((1366, 768), ""), ((390, 700), WITHOUT_MOVE_BEFORE)])
def test_the_figure_works_before_streamlit_and_stays_as_it_was(come_early, size, script):
    early = come_early("", *size, init_script=script)
    page, sentence = early.page, early.root.locator("[aria-live]")
    handle, first = page.get_by_role("slider").first, sentence.inner_text()
    handle.press("End")
    expect(sentence).not_to_have_text(first)
    before = sentence.inner_text(), handle.locator(".grip").bounding_box(), page.title()

    early.start_streamlit()
    early.is_taken_over()
    assert sentence.inner_text() == before[0] and page.title() == before[2]
    assert handle.locator(".grip").bounding_box() == pytest.approx(before[1], abs=1)
    expect(handle).to_be_focused()
    page.keyboard.press("PageDown")
    expect(early.root).to_have_attribute("data-page", PAGES[1].id)


def test_a_drag_is_not_broken_off(come_early):
    early = come_early()
    page, handle = early.page, early.page.get_by_role("slider").first
    handle.hover()
    page.mouse.down()
    early.start_streamlit()
    held_at = handle.get_attribute("aria-valuenow")
    page.mouse.move(520, 150)
    expect(handle).not_to_have_attribute("aria-valuenow", held_at)
    page.mouse.up()
    early.is_taken_over()


def test_a_page_that_is_turned_early_gets_its_figure(come_early):
    at = next(k for k, page in enumerate(PAGES) if page.figure == Figure("drill", "weigh"))
    early = come_early(f"?page={PAGES[at - 1].id}")
    early.page.evaluate("localStorage.setItem('doat seed weigh 1', '\"9876\"')")  # not in stock
    early.root.locator("[data-do=next-page]").click()
    early.start_streamlit()
    early.is_taken_over()
    expect(early.root.locator("[aria-live]")).not_to_be_empty()
    assert early.visitor.fields["seed"] == "9876"


def test_a_link_that_is_followed_early_leads_to_explore(come_early):
    offer = next(page for page in PAGES if 'data-go="random=tree' in page.html)
    early = come_early(f"?page={offer.id}")
    early.root.locator("a[data-go^='random=tree']").click()
    early.start_streamlit()
    expect(early.visitor.player).to_be_visible()
    expect(early.root).to_have_count(0)


def test_back_sends_its_counts_after_streamlits_own_request(come_early):
    """A busy server hears only the last of the two, and ignores one without counts."""
    early, sent = come_early(), []
    early.page.on("websocket", lambda socket: socket.on("framesent", lambda m: sent.append(m)))
    early.start_streamlit()
    early.visitor.part("teach")
    early.page.go_back()
    early.page.wait_for_timeout(500)
    assert b"_report" in sent[-1]
    early.is_taken_over()


@pytest.mark.parametrize(
    "query", ["?sample=first-tree", "?practice=worksheets", "?embed=true", "?practice=nothing"]
)
def test_other_addresses_get_streamlit_alone(browser, address, query):
    context = browser.new_context()
    pages = [context.request.get(address + q, headers={"Accept": "text/html"}) for q in ("", query)]
    assert ['id="doat-ahead"' in page.text() for page in pages] == [True, False]
    context.close()


def test_a_teachers_title_stays_text(come_early, tmp_path):
    trap, folder = "</script></template><script>alert(1)</script> $figure <!--", tmp_path / "mine"
    assert main(["course", "-o", str(folder)]) == 0
    settings = folder / "course.toml"
    ours = json.dumps(our_course().title)
    settings.write_text(settings.read_text("utf-8").replace(ours, json.dumps(trap)), "utf-8")
    command = [sys.executable, "-m", "explorer.cli", "--course", str(folder), "--port"]
    with serving(command) as (url, _):
        early = come_early(server=url)
        assert early.page.title().endswith(trap)
