"""A course's folder. It is one test, since writing the folder takes a while."""

import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.cli import main
from explorer.instances.samples import SAMPLES
from explorer.practice.exercises import EXERCISES
from tests.explorer.coding.mistakes import MISTAKES


def study(place, keyboard):
    """From the front page to a lesson, its scene and back, a drill, and the code."""

    def follow(name):
        place.get_by_role("link", name=name, exact=True).click()

    def click(name):
        place.get_by_role("button", name=name, exact=True).click()

    root = place.locator(".doat")
    follow("A first tree")
    root.locator(".scrubber").fill("15")
    click("Why?")
    click("In the tour")
    expect(root).to_have_attribute("data-scene", "8")
    click("Next →")
    follow("← Back to the lesson")
    expect(root).to_have_attribute("data-step", "15")
    follow("Contents")
    follow("<b>&mine")
    expect(place.locator("header")).to_contain_text("Diameter 7")
    follow("Contents")
    follow("Run the stack, level 4")
    first = root.locator(".drawing").text_content()
    root.locator(".choices button").first.click()
    expect(root.locator(".tally")).to_contain_text("of 1")
    click("Another one")
    expect(root.locator(".drawing")).not_to_have_text(first)
    follow("Contents")
    follow("survivors")
    place.get_by_label("Your code").fill(MISTAKES["no second scan"].source)
    keyboard.press("Control+Enter")
    expect(place.get_by_label("Verdict")).to_contain_text("across the cut")


def test_the_course_works_from_a_file_and_framed_in_a_subfolder(open_url, tmp_path, monkeypatch):
    monkeypatch.setattr("explorer.exports.site.SEEDS", range(1, 3))
    own, folder = tmp_path / "<b>&mine.txt", tmp_path / "unit 3" / "course"
    own.write_text("a b 3\nb c 4\nc a 5\nc d 2\n")
    assert main(["site", "-o", str(folder), str(own)]) == 0
    linked = set(re.findall(r'href="([^"#:]+)["#]', (folder / "index.html").read_text("utf-8")))
    assert linked == {path.name for path in folder.iterdir()} - {"index.html"}
    assert len(linked) == len(SAMPLES) + sum(len(e.levels) for e in EXERCISES.values()) + 3

    page = open_url((folder / "index.html").as_uri(), offline=True).page
    assert Axe().run(page).response["violations"] == []
    study(page, page.keyboard)
    page.goto((folder / "tour.html").as_uri() + "#tour=2&from=javascript:alert(1)")
    expect(page.locator("header a")).to_have_text(["Contents"])

    (tmp_path / "index.html").write_text(
        '<link rel="icon" href="data:,"><iframe src="unit 3/course/" width="1000" height="640">'
    )
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = open_url(f"http://127.0.0.1:{server.server_port}/").page
        study(page.frame_locator("iframe").first, page.keyboard)
        server.shutdown()
