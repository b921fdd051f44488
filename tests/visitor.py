"""What a student does with the page, for the browser tests."""

import re
from contextlib import suppress
from urllib.parse import parse_qsl, urlsplit

from playwright.sync_api import Error, expect

from tests.words.saying import said

expect.set_options(timeout=30_000)
IS_STARTED = "globalThis.doatPlace?.drawn ?? document.querySelector('.course[data-page]')"
# Streamlit sends a click from a timer. A report before that would carry the click too.
REPORT = "new Promise((done) => setTimeout(() => done(doatPlace.catchUp?.()), 20))"


class Visitor:
    def __init__(self, page):
        self.page = page
        self.player = page.locator("[data-steps]")
        self.sentence = self.player.locator("[aria-live]")
        self.notice = self.player.locator(".notice")
        self.answer = page.locator(".doat-header .answer")
        self.title = page.locator(".doat-header h1")

    @property
    def step(self):
        return int(self.player.get_attribute("data-step"))

    @property
    def steps(self):
        return int(self.player.get_attribute("data-steps"))

    def is_at(self, step):
        expect(self.player).to_have_attribute("data-step", str(step))

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def picture(self):
        return self.player.locator(".stage").inner_html() + self.sentence.inner_html()

    def settle(self):
        """Wait until the server has answered all that was done, and has nothing more to draw."""
        for _ in range(3):
            with suppress(Error):  # the other document has come in the meantime
                self.page.wait_for_function(IS_STARTED)
                self.page.evaluate(REPORT)
                break
        self.wait_for_server()
        self.page.wait_for_timeout(100)

    def wait_for_server(self):
        expect(self.page.locator("body[data-behind]")).to_have_count(0)
        is_drawn = '.holder[aria-busy=false], [data-test-script-state="notRunning"]'
        expect(self.page.locator(is_drawn).first).to_be_attached()
        expect(self.page.locator(".holder[aria-busy=true]")).to_have_count(0)

    @property
    def fields(self):
        return dict(parse_qsl(urlsplit(self.page.url).query))

    def change_address(self, query):
        """As Back and Forward do, which is far quicker than loading the page."""
        self.page.evaluate(
            "query => { history.pushState({}, '', query); dispatchEvent(new Event('popstate')); }",
            query,
        )

    def follow(self, query):
        """To another lesson."""
        before = self.player.evaluate("root => root.shown")
        self.change_address(query)
        expect(self.player).not_to_have_js_property("shown", before)
        self.settle()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=isinstance(name, str))

    def click(self, name):
        self.button(name).click()
        self.settle()

    def open_menu(self):
        self.player.locator(".menu summary").click()

    def part(self, name):
        self.page.locator(f".bar [data-part={name}]").click()
        expect(self.page.locator(".bar")).to_have_attribute("data-in", name)
        self.settle()

    def tab(self, name):
        self.page.locator(f".bar [data-tab={name}]").click()
        self.settle()

    def radio(self, label):
        self.page.get_by_role("radiogroup").get_by_text(label, exact=True).click()
        self.settle()

    def choose(self, label, option):
        box = self.page.get_by_role("combobox", name=re.compile(f"(^|\\. ){re.escape(label)}"))
        box.click()
        box.fill(option)
        self.page.get_by_role("option", name=option, exact=True).click()
        self.settle()

    def type(self, label, text):
        field = self.page.get_by_label(label, exact=True)
        field.fill(text)
        field.press("Enter")
        self.settle()

    def upload(self, name, data, which=0):
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.page.locator("input[type=file]").nth(which).set_input_files(file)
        self.settle()

    def paste(self, text):
        self.radio(said("sidebar-source", source="paste"))
        self.page.locator("textarea").fill(text)
        self.click(said("sidebar-load"))

    def pick(self, name):
        """Click a vertex in a figure."""
        title = self.page.locator("title", has_text=re.compile(f"^{name}$"))
        self.page.locator("circle.pick", has=title).click()
        self.settle()

    def download(self, button):
        with self.page.expect_download() as waiting:
            self.button(button).click()
        return waiting.value.path()

    def sees(self, text):
        expect(self.page.get_by_text(text).first).to_be_visible()
