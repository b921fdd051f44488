"""The course, as one file and in the app. Pages are found by their figures, not by their words."""

import re
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.cli import main
from explorer.course.drills.exercises import EXERCISES, write_drill
from explorer.course.reader.figures import Figure
from explorer.course.reader.loading import our_course
from explorer.course.reader.ways import walks
from explorer.text import ENGLISH
from tests.words.saying import like, said

INSPECT = Path(__file__).with_name("inspect_figure.js").read_text(encoding="utf-8")
STOPS = """(root, k) => {
  const { handles } = root.course.figures.player;
  const { left, top } = handles.svg.getBoundingClientRect();
  return handles.stopsOf(handles.handles[k]).map(([x, y]) => [left + x, top + y]);
}"""
WALKS = walks(our_course())
PAGES = [page for walk in WALKS for page in walk.pages]  # the full way first
NUMBERED_SCENES = [
    "which-road",
    "poles",
    "roofs",
    "stack",
    "second-scan",
    "partners",
    "critical-pairs",
    "valleys",
    "trends",
    "search",
    "one-path",
    "five-trips",
    "steering",
    "cost",
]


def page_with(*figure, **more):
    return next(page for page in PAGES if page.figure == Figure(*figure, **more))


def walk_of(page):
    return next(walk for walk in WALKS if page in walk.pages)


def after(page):
    walk = walk_of(page)
    return [*walk.pages, walk.home][walk.pages.index(page) + 1]


def middle(handle):
    box = handle.locator(".grip").bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


class Reader:
    def __init__(self, visitor):
        self.visitor, self.page = visitor, visitor.page
        self.root = self.page.locator("[data-pages]")
        self.sentence = self.root.locator("[aria-live]")
        self.choices = self.root.locator(".choices button")
        self.root.wait_for(timeout=60_000)

    def is_on(self, page):
        expect(self.root).to_have_attribute("data-page", page.id)
        expect(self.root.locator(".holder")).to_have_attribute("aria-busy", "false")

    def do(self, command):
        self.root.locator(f"[data-do={command}]").click()

    def go(self, fields):
        self.page.evaluate("fields => location.hash = fields", fields)


@pytest.fixture(scope="session")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("course") / "course.html"
    assert main(["tour", "-o", str(path)]) == 0
    return path.as_uri()


@pytest.fixture
def read(open_url, file):
    return lambda fields="", *size, **options: Reader(
        open_url(f"{file}#{fields}", *size, offline=True, **options)
    )


@pytest.mark.parametrize(("width", "height"), [(1366, 768), (390, 844)])
def test_next_leads_through_every_page_and_each_moment_fits(read, width, height):
    reader, faults, inspected = read("", width, height), [], set()
    for page in PAGES:
        walk = walk_of(page)
        if page is walk.pages[0]:
            reader.go(f"page={page.id}")
        else:
            reader.root.locator("[data-do=next-page]").dispatch_event("click")
        reader.is_on(page)
        kind, name = (page.figure.kind, page.figure.name) if page.figure else ("", "")
        shown = reader.root.evaluate(
            """root => [
              root.querySelector("h1").textContent,
              Number(root.dataset.pages),
              root.querySelectorAll(".drawing text").length > 0,
              root.querySelectorAll("[aria-live]").length,
              root.querySelector("footer").getBoundingClientRect().bottom <= innerHeight,
              document.documentElement.scrollWidth <= innerWidth,
            ]"""
        )
        has_sentence = kind in ("scene", "picture", "lesson", "drill", "goal")
        has_drawing = has_sentence or kind == "code"
        assert shown == [page.title, len(walk.pages), has_drawing, has_sentence, True, True]
        if kind in ("scene", "picture") and (kind, name) not in inspected:
            inspected.add((kind, name))
            faults += reader.root.evaluate(INSPECT)
    assert faults == []
    expect(reader.root.locator("[data-do=next-page]")).to_be_disabled()

    reader.go("")
    reader.page.reload()
    reader.is_on(PAGES[0])
    reader.do("contents")
    expect(reader.root.locator("dialog [data-seen]")).to_have_count(len(PAGES))
    reader.do("close-contents")
    reader.root.locator(".way-back").click()
    reader.is_on(PAGES[-1])


def test_each_released_scene_opens_with_its_handles_which_take_drags_and_keys(read):
    reader = read()
    mouse = reader.page.mouse
    for number, scene in enumerate(NUMBERED_SCENES, 1):
        reader.go(f"tour={number}")
        expect(reader.root.locator("[data-scene]")).to_have_attribute("data-scene", scene)
        assert reader.root.get_by_role("slider").count() or scene == "search"
        for k, handle in enumerate(reader.root.get_by_role("slider").all()):
            said_here, last = set(), int(handle.get_attribute("aria-valuemax"))
            mouse.move(*middle(handle))
            mouse.down()
            for stop in range(last + 1):
                mouse.move(*reader.root.evaluate(STOPS, k)[stop])
                assert handle.get_attribute("aria-valuenow") == str(stop)
                said_here.add(reader.sentence.inner_text())
            mouse.up()
            assert len(said_here) > 1
            for key, stop in ("Home", 0), ("ArrowUp", 1), ("End", last), ("ArrowLeft", last - 1):
                handle.press(key)
                assert handle.get_attribute("aria-valuenow") == str(stop)


def test_a_remote_steps_through_a_lesson(read):
    lesson = page_with("lesson", "first-unicycle")
    reader = read(f"page={lesson.id}", 1366, 1200)
    reader.is_on(lesson)
    reader.visitor.press("PageDown", "ArrowRight")
    reader.visitor.is_at(2)
    expect(reader.page).to_have_url(re.compile("step=2"))
    reader.visitor.press("End", "PageDown")
    reader.is_on(after(lesson))
    reader.page.go_back()
    reader.visitor.is_at(reader.visitor.steps - 1)


def test_a_finger_drags_a_pole_and_taps_a_word_on_a_phone(read):
    reader = read("tour=3", 390, 844, has_touch=True)
    word = reader.root.locator("[data-word]").first
    meaning = next(w for w in our_course().glossary if w.id == word.get_attribute("data-word"))
    word.tap()
    expect(reader.root.locator(".word-tip b").first).to_have_text(meaning.title)
    reader.root.locator("h1").tap()
    expect(reader.root.locator(".word-tip")).to_be_hidden()

    handle, touch = (
        reader.root.get_by_role("slider"),
        reader.page.context.new_cdp_session(reader.page),
    )
    reader.sentence.scroll_into_view_if_needed()
    stops = reader.root.evaluate(STOPS, 0)
    moves = [("touchStart", stops[1:2]), *(("touchMove", [s]) for s in stops[2:]), ("touchEnd", [])]
    for kind, points in moves:
        fingers = [{"x": x, "y": y} for x, y in points]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    expect(handle).to_have_attribute("aria-valuenow", str(len(stops) - 1))


def test_a_link_has_a_way_back_and_a_wrong_address_a_message(read):
    index = page_with("index")
    reader = read(f"page={index.id}")
    reader.root.locator(".index a").last.click()
    target = [p for p in PAGES if any(claim.number == "Theorem 2" for claim in p.claims)][-1]
    reader.is_on(target)
    reader.root.locator(".way-back").click()
    reader.is_on(index)

    for fields in "page=<b>", "tour=15", "practice=stack&level=9", "build=fooled&values=1":
        reader.go(fields)
        expect(reader.root.locator(".remark")).to_be_visible()
        reader.go(f"page={index.id}")
        expect(reader.root.locator(".remark")).to_be_hidden()


def answer(reader, drill, option):
    """In the picture, where the answer has a dot there."""
    marks = (drill.board.scene.mark(key) for key in option.clicks)
    dots = reader.root.locator(", ".join([*(f"circle[data-mark='{m}']" for m in marks), "none"]))
    button = reader.visitor.button(ENGLISH.text(option.label))
    (dots.last if dots.count() else button).click()


def test_each_drill_is_worked_in_the_picture_with_one_mistake(read):
    reader = read()
    for name in EXERCISES:
        reader.go(f"practice={name}&level=1&seed=2")
        drill = write_drill(name, 1, 2)
        expect(reader.root.locator(".opening h2")).to_have_text(ENGLISH.text(drill.title))
        question = reader.sentence.inner_text()
        answer(reader, drill, next(option for option in drill.tasks[0] if not option.is_right))
        expect(reader.sentence).to_contain_text(said("course-wrong"))
        expect(reader.sentence).to_contain_text(question)
        for options in drill.tasks:
            answer(reader, drill, next(option for option in options if option.is_right))
            expect(reader.sentence).to_contain_text(said("course-right"))
            reader.choices.dblclick()  # whose second click must not answer the next task
        count = len(drill.tasks)
        tally = said("course-tally", right=count - 1, all=count)
        expect(reader.root.locator(".tally")).to_have_text(tally)
    ending = reader.sentence.inner_text()
    reader.do("next-page")
    reader.page.go_back()
    reader.page.reload()
    expect(reader.sentence).to_have_text(ending)
    expect(reader.root.locator(".tally")).to_have_text(tally)


def test_each_level_and_another_one_bring_other_drills(read):
    reader, seen = read("practice=stack&level=1&seed=1"), set()
    for level in EXERCISES["stack"].levels:
        reader.root.locator(".levels").select_option(str(level))
        for _ in range(2):
            reader.is_on(page_with("drill", "stack"))
            expect(reader.page).to_have_url(re.compile(f"level={level}"))
            seen.add(reader.root.locator(".drawing").text_content())
            reader.do("another")
    assert len(seen) == 8
    reader.go("practice=stack&level=1&seed=99")
    expect(reader.root.locator(".remark")).to_have_text(like("course-no-seed", most=3))


def test_one_goal_is_met_without_a_server_and_the_others_lead_to_the_app(read):
    reader = read("build=second-scan")
    reader.root.get_by_role("slider").last.press("End")
    expect(reader.sentence).to_contain_text(said("course-goal-met"))
    expect(reader.page).to_have_url(re.compile("values=3-2-3-2-3-2-12"))
    reader.go("build=four-pops")
    link = reader.root.locator(".remark a")
    expect(link).to_have_attribute("href", "http://127.0.0.1:8501/?build=four-pops")


@pytest.mark.parametrize(("width", "height", "theme"), [(1024, 768, "dark"), (390, 844, "light")])
def test_axe_finds_nothing_serious(read, width, height, theme):
    reader = read("", width, height, color_scheme=theme)
    for page in page_with("scene", "roofs"), page_with("drill", "stack"), page_with("glossary"):
        reader.go(f"page={page.id}")
        reader.is_on(page)
        if page.figure.kind == "glossary":
            reader.do("contents")
        found = Axe().run(reader.page).response
        assert found["passes"]
        assert [v for v in found["violations"] if v["impact"] in ("serious", "critical")] == []


def test_without_scripts_all_text_shows_and_says_why_the_figures_are_missing(open_url, file):
    page = open_url(file, java_script_enabled=False).page
    expect(page.get_by_text(said("course-no-scripts"))).to_be_visible()
    expect(page.locator("article h1:visible")).to_have_text([p.title for p in our_course().pages])
    expect(page.get_by_text(said("course-no-figure")).first).to_be_visible()
