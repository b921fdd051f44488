"""A course's folder. It is one test, since writing the folder takes a while."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import expect

from explorer.cli import main
from explorer.instances.samples import SAMPLES
from tests.browser.test_course import PAGES
from tests.words.saying import said


def study(place):
    """From the course to the teacher's lesson, to a reason's page, and back."""
    course = place.locator("[data-pages]")
    course.locator("[data-do=contents]").click()
    course.locator("dialog").get_by_role("link", name=said("course-further-lessons")).last.click()
    place.get_by_role("link", name="<b>&mine").click()
    expect(place.locator("header")).to_contain_text("7")
    place.get_by_role("link", name=said("course-to-course")).click()

    offering = next(page for page in PAGES if 'data-go="sample=long-search"' in page.html)
    course.locator("[data-do=contents]").click()
    course.locator(f"dialog [data-of={offering.id}] a").click()
    course.locator("[data-go='sample=long-search']").click()
    lesson = place.locator("[data-steps]")
    lesson.locator(".scrubber").fill("1")
    lesson.locator(".why").click()
    place.get_by_role("button", name=said("player-in-course")).click()
    expect(course.locator("[data-scene]")).to_be_visible()
    course.locator("[data-do=next-page]").click()
    course.locator(".way-back").click()
    expect(lesson).to_have_attribute("data-step", "1")


def test_the_folder_works_from_a_file_and_in_a_frame(open_url, tmp_path, monkeypatch):
    monkeypatch.setattr("explorer.classroom.site.SEEDS", 2)
    own, folder = tmp_path / "<b>&mine.txt", tmp_path / "unit 3" / "course"
    own.write_text("a b 3\nb c 4\nc a 5\nc d 2\n")
    assert main(["site", "-o", str(folder), str(own)]) == 0
    assert {path.stem for path in folder.iterdir()} == {
        *("index", "homework", "own-b-mine"),
        *(f"lesson-{stem}" for stem in SAMPLES),
    }

    page = open_url((folder / "index.html").as_uri(), offline=True).page
    course = page.locator("[data-pages]")
    study(page)
    page.goto(f"{folder.as_uri()}/index.html#tour=8&from=javascript:alert(1)")
    page.reload()
    expect(course.locator("[data-scene]")).to_have_attribute("data-scene", "valleys")
    expect(course.locator(".way-back")).to_be_hidden()

    (tmp_path / "index.html").write_text(
        '<link rel="icon" href="data:,"><iframe src="unit 3/course/" width="1000" height="640">'
    )
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = open_url(f"http://127.0.0.1:{server.server_port}/").page
        study(page.frame_locator("iframe").first)
        server.shutdown()
