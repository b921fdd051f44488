"""A student does the homework in the offline page, and the teacher's command marks the code."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from explorer.classroom.homework.codes import find_codes
from explorer.classroom.homework.page import homework_page
from explorer.classroom.homework.problems import TASKS
from explorer.classroom.marking.of_codes import mark
from explorer.text import ENGLISH
from tests.explorer.classroom.homework.student import answers_of, code_of
from tests.words.saying import like, said

SEED = 2**40 + 7
IDS = json.loads((Path(__file__).parents[1] / "release/v3/homework.json").read_text("utf-8"))["ids"]


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("homework") / "homework.html"
    path.write_text(homework_page(ENGLISH, SEED), encoding="utf-8")
    return path


def start(page, id):
    page.locator("[name=student]").fill(id)
    page.keyboard.press("Enter")


def code_on(page):
    page.locator(".steps button").last.click()
    page.click("[data-do=forward]")
    return page.locator("textarea").input_value()


def test_by_keyboard_alone_with_a_reload_on_the_way(open_url, file):
    page = open_url(file.as_uri(), offline=True).page
    start(page, " Ａnn  Lee")
    for task, (picks, numbers) in zip(TASKS, answers_of("annlee", SEED), strict=True):
        for choice in task.choices:
            page.keyboard.press("Tab")
            if choice in picks:
                page.keyboard.press("Space")
        for number in numbers:
            page.keyboard.press("Tab")
            page.keyboard.type(str(number))
        if not numbers:
            while not page.locator("[data-do=forward]:focus").count():
                page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        if task.name == "farthest":
            page.reload()
            page.wait_for_selector("[data-task=critical]")
    assert page.inner_text(".unfinished") == said("homework-finished")
    code = page.locator("textarea").input_value()
    assert code == code_of("annlee", SEED) and mark(*find_codes(code)).points == len(TASKS)

    page.click("[data-do=change-id]")
    start(page, "李雷")
    [blank] = find_codes(code_on(page))
    assert (blank.student, mark(blank).points) == ("李雷", 0)
    assert like("homework-unfinished").fullmatch(page.inner_text(".unfinished"))
    later = page.context.new_page()  # as on another day: it asks for the id, and has kept the work
    later.goto(file.as_uri())
    start(later, "ANNLEE")
    assert later.locator("textarea").input_value() == code


def test_on_a_phone_by_taps_on_the_picture(open_url, file):
    page = open_url(file.as_uri(), 360, 740, has_touch=True).page
    start(page, " ")
    assert page.inner_text(".status") == said("homework-id-missing")
    start(page, "7")
    page.locator(".numbers input").first.fill("3.5")
    assert page.inner_text(".status") == said("homework-bad-number", most=250)
    page.locator(".numbers input").first.fill("１２")
    page.locator(".steps button").nth(3).tap()
    for name in "BDBGE":  # the second B takes the first back, and E replaces the oldest of two
        page.locator(".drawing text.pick", has_text=name).tap()
    [code] = find_codes(code_on(page))
    assert (code.answers[0].numbers, code.answers[3].picks) == ((12, None, None), {"E", "G"})


def test_an_id_is_made_plain_as_it_always_was(open_url, file):
    page = open_url(file.as_uri()).page
    for typed, plain in IDS.items():
        start(page, typed)
        assert page.evaluate("document.querySelector('.doat').homework.work.student") == plain
        page.click("[data-do=change-id]")


EVERY_PICTURE = """() => {
  const { homework } = document.querySelector(".doat"), faults = [];
  const inside = (a, b) => a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 && a.bottom <= b.bottom + 1;
  homework.homework.tasks.forEach(({ name, stock }, at) => stock.forEach((problem, k) => {
    homework.work.problems[at] = problem;
    homework.go(at);
    homework.stage.drawing.resize();
    const { scene, frames: [{ shot }] } = homework.figure, { states, named } = homework.stage.shown;
    const room = homework.part(".figure").getBoundingClientRect();
    const needed = shot.parts.flatMap((part) => scene.parts[part].labels).filter(([mark]) => states[mark] && named.includes(mark));
    const lost = needed.filter(({ element }) => !element?.isConnected || !inside(element.getBoundingClientRect(), room));
    if (needed.length < 12 || lost.length || document.documentElement.scrollWidth > innerWidth) faults.push([name, k, lost.map((label) => label[3])]);
  }));
  return faults;
}"""  # noqa: E501


def test_no_picture_of_the_stock_loses_a_number_on_a_small_phone(open_url, file):
    page = open_url(file.as_uri(), 320, 568).page
    start(page, "7")
    assert page.evaluate(EVERY_PICTURE) == []


def test_in_a_frame_that_may_keep_and_copy_nothing(open_url, file):
    course = file.with_name("course.html")
    course.write_text(f'<iframe sandbox="allow-scripts" src="{file.name}" height=700 width=900>')
    frame = open_url(course.as_uri()).page.frame_locator("iframe")
    frame.locator("[name=student]").fill("7")
    frame.locator("[name=student]").press("Enter")
    assert frame.locator(".status").inner_text() == said("homework-not-kept")
    frame.locator(".steps button").last.click()
    frame.locator("[data-do=forward]").click()
    frame.locator("[data-do=copy]").click()
    expect(frame.locator(".status")).to_have_text(said("homework-copy-yourself"))
    assert find_codes(frame.locator("textarea:focus").input_value())[0].student == "7"
