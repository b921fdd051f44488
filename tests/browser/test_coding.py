"""Practice › Write the code."""

import os
import re
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.coding.check import check
from explorer.coding.stages import STAGES
from tests.explorer.coding.mistakes import ANSWERS, MISTAKES, SLOW


class Desk:
    def __init__(self, visitor):
        self.visitor, self.page = visitor, visitor.page
        self.editor = self.page.get_by_label("Your code")
        self.verdict = self.page.get_by_label("Verdict")
        self.editor.wait_for(timeout=60_000)

    def start(self, source, stage="survivors"):
        self.page.locator(".stages button").nth(list(STAGES).index(stage)).click()
        self.editor.fill(source)
        self.visitor.button("Run").click()

    def run(self, source, stage="survivors"):
        self.start(source, stage)
        expect(self.page.locator("[data-running]")).to_have_count(0, timeout=240_000)
        return self.results()

    def results(self):
        return list(self.page.locator(".coding").evaluate("root => root.coding.results").values())


@pytest.fixture
def desk(open_url, address):
    return Desk(open_url(address + "?code=survivors"))


@pytest.mark.parametrize("stage", STAGES)
def test_the_page_and_the_command_agree(desk, stage):
    """On a sample of the answers, or with DOAT_ALL_ANSWERS=1 on all, which takes eight minutes."""

    def told(results, *fields):
        return [[result.get(field) for field in ("status", "case", *fields)] for result in results]

    def by_command(source):
        answers, growth = check(source, Path(__file__).parent, (stage,))
        return [answers, growth] if answers["status"] == "passed" else [answers]

    wrong, slow = ([m.source for m in ms.values() if m.stage == stage] for ms in (MISTAKES, SLOW))
    slow = slow[:1] or [ANSWERS["brute_force"]]
    in_full = [ANSWERS["from_the_page"], ANSWERS["other_ways"], *slow, wrong.pop()]
    if not os.environ.get("DOAT_ALL_ANSWERS"):
        number = list(STAGES).index(stage)
        # Counting the lines of the last stage takes a minute, so there only wrong answers run.
        in_full = in_full[-1:] if stage == "best_shortcut" else [in_full[number % 3]]
        wrong = wrong[::4]
    for source in in_full:
        assert told(desk.run(source, stage), "hint") == told(by_command(source), "hint")
    for source in wrong:  # stopped at their first failure, which is far quicker
        desk.start(source, stage)
        desk.verdict.locator("section").wait_for(timeout=120_000)
        found = desk.results()
        desk.page.locator(".coding").evaluate("root => root.coding.stop()")
        assert told(found) == told(by_command(source))


def test_a_mistake_leads_to_its_lesson_and_the_draft_outlasts_a_reload(desk):
    source = MISTAKES["no second scan"].source + "print('<b>hello</b>')\n"
    sent = []
    desk.page.on("request", lambda request: sent.append(request.url))
    desk.run(source)
    expect(desk.verdict).to_contain_text("across the cut")
    assert [url for url in sent if not url.startswith("blob:") and "/static/" not in url] == []
    found = Axe().run(desk.page, context=".st-key-coding").response
    assert [v for v in found["violations"] if v["impact"] in ("serious", "critical")] == []
    with desk.page.expect_popup() as popup:
        desk.verdict.get_by_role("link").click()
    expect(popup.value.locator(".doat-header .answer")).to_contain_text("Diameter 3,")
    desk.run(source, "surviving_shortcuts")
    expect(desk.verdict).to_contain_text("<b>hello</b>")
    expect(desk.verdict.get_by_role("img", name="Lines executed")).to_be_visible()
    expect(desk.page).to_have_url(re.compile(r"\?code=surviving_shortcuts$"))
    desk.page.reload()
    expect(desk.editor).to_have_value(source)
    assert desk.visitor.download("Download").read_text(encoding="utf-8") == source


def test_the_editor_indents_and_lets_go_and_stop_ends_a_loop(desk):
    desk.editor.fill("")
    desk.editor.press_sequentially("def survivors(w, x):\nwhile True:\npass\n")
    desk.visitor.press("Shift+Tab", "Backspace")
    expect(desk.editor).to_have_value("def survivors(w, x):\n    while True:\n        pass\n")
    desk.visitor.press("Escape", "Tab", "Enter")
    desk.visitor.button("Stop").click()
    expect(desk.verdict).to_have_text("Stopped.")
    desk.editor.press("Control+Enter")
    expect(desk.verdict).to_contain_text(re.compile("Line [23]: It did not finish"))


def test_what_brython_lacks_is_not_called_a_mistake(desk):
    [result] = desk.run("import numpy\n" + ANSWERS["from_the_page"])
    assert result["status"] == "unknown"
    expect(desk.verdict).to_contain_text("doat check")
    sums = "from itertools import *\nprint(*accumulate([0, -1], max), *islice(count(), 2))\n"
    assert desk.run(sums + ANSWERS["from_the_page"])[0]["printed"] == "0 0 0 1\n"


def test_the_code_reaches_neither_the_page_nor_a_server(desk, address):
    asked = []

    class Listener(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Listener) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        attempts = [
            "document.querySelector('.doat').title",
            "parent.document",
            "localStorage.length",
        ]
        for url in f"{address}_stcore/health", f"http://127.0.0.1:{server.server_port}/":
            attempts += [
                f"const r = new XMLHttpRequest(); r.open('GET', '{url}', false); r.send()",
                f"importScripts('{url}')",
            ]
        [result] = desk.run(
            f"from browser import self\nprint(self.origin)\nfor code in {attempts!r}:\n"
            "    print(self.eval('try {' + code + '; `done`} catch {`refused`}'))\n"
            "raise SystemExit"
        )
        server.shutdown()
    assert (result["printed"].split(), asked) == (["null"] + ["refused"] * len(attempts), [])


def test_brython_is_sent_only_in_this_mode(browser, address):
    def received(query):
        sizes = []
        with browser.new_context() as context:
            page = context.new_page()
            page.on("websocket", lambda s: s.on("framereceived", lambda f: sizes.append(len(f))))
            page.goto(address + query)
            page.locator(".doat .drawing path").first.wait_for(state="attached", timeout=60_000)
            return sum(sizes)

    assert received("?practice=stack") < 1_000_000 < received("?code=survivors")
