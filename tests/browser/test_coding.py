"""The coding stages of the course."""

import json
import os
import threading
from http.server import (
    BaseHTTPRequestHandler,
    HTTPServer,
)
from urllib.parse import urljoin

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.course.coding.stages import STAGES
from tests.explorer.course.coding.judging import judged, messages
from tests.explorer.course.coding.mistakes import ANSWERS, MISTAKES, SLOW
from tests.explorer.course.coding.slow import QUADRATIC
from tests.words.saying import like, said


class Desk:
    def __init__(self, visitor):
        self.visitor, self.page = visitor, visitor.page
        self.editor = self.page.locator(".editor textarea")
        self.verdict = self.page.locator(".verdicts")
        self.editor.wait_for(timeout=60_000)

    def start(self, source, stage="survivors"):
        self.open(stage)
        self.paste(source)
        self.page.evaluate("verdicts = {}")
        self.press("run")

    def paste(self, source):
        """Playwright's fill types line by line, which is slow."""
        script = "(area, text) => { area.value = text; area.dispatchEvent(new Event('input')) }"
        self.editor.evaluate(script, source)

    def open(self, stage):
        self.page.locator(f".stages [data-name={stage}]").click()
        expect(self.page.locator(".doat.coding")).to_have_attribute("data-stage", stage)

    def press(self, button):
        self.page.locator(f".doat.coding [data-do={button}]").click()

    def ticks(self):
        self.page.evaluate("new Promise(requestAnimationFrame)")
        ticked = self.page.locator(".stages [data-passed]")
        return ticked.evaluate_all("all => all.map(button => button.dataset.name)")

    def run(self, source, stage="survivors"):
        self.start(source, stage)
        expect(self.page.locator("[data-running]")).to_have_count(0, timeout=240_000)
        return self.results()

    def results(self):
        return list(self.page.evaluate("verdicts").values())


# Notes each result that the judge sends, under the name of its test.
LISTENING = """
globalThis.verdicts = {};
addEventListener("message", ({ data }) => {
  const { result } = data?.run ? JSON.parse(data.message) : {};
  if (result) verdicts[result.name] = result;
});"""
RIGHT = ANSWERS["other_ways"]


@pytest.fixture
def desk(open_url, address):
    return Desk(open_url(address + "?code=survivors", init_script=LISTENING))


@pytest.mark.parametrize("stage", STAGES)
def test_the_page_and_the_command_agree(desk, stage):
    """On a sample of the answers, or with DOAT_ALL_ANSWERS=1 on all. They count the same steps."""

    def told(results, *fields):
        fields = "status", "case", "summary", *fields
        return json.loads(json.dumps([[each.get(name) for name in fields] for each in results]))

    def by_command(source):
        answers, growth = judged(source, stage)
        return [answers, growth] if answers["status"] == "passed" else [answers]

    wrong, slow = ([m.source for m in ms.values() if m.stage == stage] for ms in (MISTAKES, SLOW))
    slow += [source for its_stage, source in QUADRATIC.values() if its_stage == stage]
    right = [ANSWERS[name] for name in ("from_the_page", "many_styles", "other_ways")]
    in_full = [*(each for each in right if f"def {stage}(" in each), *slow, wrong.pop()]
    if not os.environ.get("DOAT_ALL_ANSWERS"):
        # The large inputs of the last stage take long, so there only wrong answers run.
        one = {"cycle_diameter": slow[0], "best_shortcut": in_full[-1]}
        one |= {"surviving_shortcuts": ANSWERS["many_styles"], "diameter_with": RIGHT}
        in_full = [one.get(stage, ANSWERS["from_the_page"])]
        wrong = wrong[::6]
    for source in in_full:
        fields = "hint", "series", "plot"
        assert told(desk.run(source, stage), *fields) == told(by_command(source), *fields)
    for source in wrong:  # stopped at their first failure, which is far quicker
        desk.start(source, stage)
        desk.verdict.locator("section").wait_for(timeout=120_000)
        found = desk.results()
        desk.page.locator("[data-do=stop]").dispatch_event("click")
        assert told(found) == told(by_command(source))


def test_a_mistake_leads_to_its_lesson_and_the_draft_outlasts_a_reload(desk):
    source = MISTAKES["no second scan"].source + "print('<b>hello</b>')\n"
    sent, ours = [], ("blob:", "/static/", "/python?")
    desk.page.on("request", lambda request: sent.append(request.url))
    desk.run(source)
    expect(desk.verdict).to_contain_text(said("judge-hint-cut"))
    others = {url for url in sent if not any(part in url for part in ours)}
    assert others <= {urljoin(desk.page.url, "figure?page=pruning")}  # the next page's figure
    found = Axe().run(desk.page).response
    assert [v for v in found["violations"] if v["impact"] in ("serious", "critical")] == []
    with desk.page.expect_popup() as popup:
        desk.verdict.get_by_role("link").click()
    diameter = like("instance-diameter", length="3")
    expect(popup.value.locator(".doat-header .answer")).to_contain_text(diameter, timeout=60_000)
    desk.page.locator("[data-do=next-page]").click()  # which takes the editor out of the page
    expect(desk.editor).to_have_count(0)
    desk.page.go_back()
    desk.run(source, "surviving_shortcuts")
    expect(desk.verdict).to_contain_text("<b>hello</b>")
    expect(desk.verdict.locator("svg.growth")).to_be_visible()
    desk.page.reload()
    expect(desk.editor).to_have_value(source, timeout=60_000)
    expect(desk.page.locator(".doat.coding")).to_have_attribute("data-stage", "surviving_shortcuts")
    assert desk.ticks() == ["surviving_shortcuts"]
    download = desk.visitor.download(said("coding-download"))
    assert download.read_text(encoding="utf-8") == source


# A worker that passes everything, so that six stages can be ticked in no time.
PASSING = """
globalThis.Worker = class {
  terminate() {}
  postMessage(job) {
    const { name } = JSON.parse(job).stage;
    const result = { status: "passed", summary: "", facts: [], notes: [] };
    const results = [name, `${name} growth`].map((name) => ({ result: { ...result, name } }));
    for (const message of [...results, { done: true }]) {
      this.onmessage({ data: JSON.stringify(message) });
    }
  }
};"""


def test_a_tick_lasts_as_long_as_the_code_behind_it(open_url, address):
    source = f"# Mine: é\t<b>\nLIMIT = 3\n{RIGHT}".replace("roof = -1", "roof = -LIMIT")
    as_released = f"localStorage['doat answer'] ??= {json.dumps(json.dumps({'text': source}))}"
    script = f"try {{ {as_released} }} catch {{}}{PASSING}"
    desk = Desk(open_url(address + "?code=survivors", init_script=script))
    expect(desk.editor).to_have_value(source)
    expect(desk.page.locator(".colours")).to_have_js_property("textContent", source)
    expect(desk.page.locator(".python-comment").first).to_have_text("# Mine: é <b>")
    pseudocodes = set()
    for stage in STAGES:
        expect(desk.page.locator(".all-passed")).to_be_hidden()
        desk.open(stage)
        pseudocodes.add(desk.page.locator(".recipe ol").inner_text())
        desk.press("run")
        desk.page.locator(f"[data-name={stage}][data-passed]").wait_for()
    assert len(pseudocodes - {""}) == len(STAGES)
    expect(desk.page.locator(".advice")).to_have_text(like("coding-needs-the-pair"))
    expect(desk.page.locator(".all-passed")).to_be_visible()
    one, two, three, four, five, six = STAGES
    for old, new, lost in [
        ("    m, covered =", "    # a comment\n\n    m,  covered =", set()),
        ("import heapq", "import math\nprint(1)\ndef unused(): pass\nimport heapq", set()),
        ("LIMIT = 3", "LIMIT = 4", {one}),
        ("covered.add(k % m)", "covered.add(k % m", {one}),
        ("window.popleft()", "window.pop()", {two, three, five, six}),
        ("frozen=True", "frozen=False", {six}),
        ("def probe(", "def surviving_shortcuts(x, c): pass\ndef probe(", {four, six}),
        ("            covered.add", "        covered.add", {one}),
        ("", "", set()),
    ]:
        desk.paste(source.replace(old, new))
        assert set(STAGES) - set(desk.ticks()) == lost, new


def test_the_editor_indents_and_lets_go_and_stop_ends_a_loop(desk):
    desk.editor.fill("")
    desk.editor.press_sequentially("def survivors(w, x):\nwhile True:\npass\n")
    desk.visitor.press("Shift+Tab", "Backspace")
    expect(desk.editor).to_have_value("def survivors(w, x):\n    while True:\n        pass\n")
    desk.visitor.press("Escape", "Tab", "Enter")
    desk.press("stop")
    expect(desk.verdict).to_have_text(said("coding-stopped"))
    desk.editor.press("Control+Enter")
    expect(desk.verdict).to_contain_text(said("judge-endless"), timeout=120_000)
    expect(desk.verdict).to_contain_text(said("judge-line", file="answer.py", line=2))


def test_the_keys_indent_as_the_pasted_function_does(desk):
    spaced = "def first():\n    return (1,\n\t2)\n"
    for level in "\t", "  ":
        desk.paste(f"{spaced}def second(a):\n{level}b = (1,\n     2)\n{level}if a:  # so")
        start = desk.editor.input_value()
        desk.editor.press("Control+End")
        desk.editor.press_sequentially("\nb = 1  # note:\n")
        desk.visitor.press("Backspace", "Backspace", "Tab", "c", "Enter", "d", "Shift+Tab")
        desk.visitor.press("Shift+Home", "Tab")
        ending = f"\n{level * 2}b = 1  # note:\n{level}c\n{level}d"
        expect(desk.editor).to_have_value(start + ending)


def test_what_brython_lacks_is_not_called_a_mistake(desk):
    [result] = desk.run("import numpy\n" + ANSWERS["from_the_page"])
    assert result["status"] == "unknown"
    expect(desk.verdict).to_contain_text(like("judge-engine"))


def test_the_page_tells_the_same_faults_as_the_command(desk):
    start = "import sys\nsys.stdout.reconfigure(encoding='utf-8')\nprint(__file__)\n"
    stale = "def survivors(w, x, seen=[]):\n seen += [0, 1, 2]\n return seen"
    for source in start + stale, "x = 1\ninput()":
        [result], (expected, _) = desk.run(source), judged(source, "survivors")
        assert (messages(result), result["printed"]) == (messages(expected), expected["printed"])


def test_python_starts_only_once_the_editor_is_in_use(desk):
    frames = desk.page.locator(".coding iframe")
    expect(frames).to_have_count(0)
    desk.page.locator(".coding textarea").focus()
    expect(frames).to_have_count(1)


def test_a_host_that_forbids_the_worker_is_named(desk):
    """The policy is the one that Canvas sends with a file, if an account has it switched on."""
    policy = "frame-src 'self' blob:; script-src 'self' 'unsafe-eval' 'unsafe-inline'"
    tag = f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
    desk.visitor.settle()  # Streamlit itself could not start under that policy
    desk.page.evaluate("tag => document.head.insertAdjacentHTML('beforeend', tag)", tag)
    desk.press("run")
    expect(desk.verdict).to_have_text(said("coding-no-worker"), timeout=60_000)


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
