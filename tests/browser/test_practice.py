import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.practice.exercises import EXERCISES, write_drill
from explorer.text import ENGLISH
from tests.browser.test_tour import middle
from tests.words.saying import said


@pytest.fixture
def practise(open_url, address):
    def open_practice(query, **options):
        visitor = open_url(address + query, **options)
        visitor.player = visitor.page.locator("[data-moment]")
        visitor.sentence = visitor.player.locator("[aria-live]")
        visitor.player.wait_for(timeout=60_000)
        visitor.settle()
        return visitor

    return open_practice


def answer(visitor, drill, option):
    """In the picture, where the answer has a dot there."""
    marks = (drill.board.scene.mark(key) for key in option.clicks)
    dots = visitor.player.locator(", ".join([*(f"circle[data-mark='{m}']" for m in marks), "none"]))
    (dots.last if dots.count() else visitor.button(ENGLISH.text(option.label))).click()


def test_each_exercise_is_worked_in_the_picture_with_one_mistake(practise):
    visitor = practise("?practice=weigh&level=1&seed=4")
    for name, exercise in EXERCISES.items():
        if name != "weigh":
            visitor.choose("Exercise", ENGLISH.text(exercise.title))
        expect(visitor.page).to_have_url(re.compile(f"practice={name}&level=1&seed=4"))
        expect(visitor.player.locator("h2")).to_have_text(ENGLISH.text(exercise.title))
        drill = write_drill(name, 1, 4)
        answer(visitor, drill, next(option for option in drill.tasks[0] if not option.is_right))
        expect(visitor.sentence).to_contain_text("Not quite. Hint:")
        for options in drill.tasks:
            answer(visitor, drill, next(option for option in options if option.is_right))
            expect(visitor.sentence).to_contain_text("Right.")
            visitor.button(said("drill-go-on")).click()
        count = len(drill.tasks)
        expect(visitor.player.locator(".tally")).to_contain_text(f"{count - 1} of {count}")
        box = visitor.player.bounding_box()
        assert box["y"] + box["height"] <= 768


def test_the_model_answer_another_instance_and_a_tally_that_outlasts_a_reload(practise):
    visitor = practise("?practice=stack&level=3&seed=4", width=390, height=844)
    visitor.button("Model answer").click()
    expect(visitor.sentence).to_contain_text(
        ENGLISH.text(write_drill("stack", 3, 4).tasks[0][1].reason)
    )
    found = Axe().run(visitor.page, context=".st-key-practice").response
    assert [v for v in found["violations"] if v["impact"] in ("serious", "critical")] == []
    visitor.page.reload()
    visitor.button("Model answer").click()
    expect(visitor.player.locator(".tally")).to_contain_text("0 of 1")
    visitor.click("Another one")
    expect(visitor.page).to_have_url(re.compile("seed=5"))
    visitor.button("Model answer").click()
    expect(visitor.player.locator(".tally")).to_contain_text("0 of 2")


def test_an_example_is_built_by_dragging_and_handed_in_as_a_link(practise):
    visitor = practise("?build=one-survivor", permissions=["clipboard-read", "clipboard-write"])
    visitor.button("Hint").click()
    expect(visitor.sentence).to_contain_text("Hint:")
    handle, mouse = (
        visitor.page.get_by_role("slider", name=said("goal-height", pole="D")),
        visitor.page.mouse,
    )
    x, y = middle(handle)
    mouse.move(x, y)
    mouse.down()
    mouse.move(x, 0, steps=5)
    mouse.up()
    expect(visitor.sentence).to_contain_text(said("goal-survivors-left", count=1))
    visitor.button("Copy link").click()
    expect(visitor.sentence).to_contain_text("is copied")
    link = visitor.page.evaluate("navigator.clipboard.readText()")
    teacher = practise("?" + link.partition("?")[2])
    expect(teacher.sentence).to_contain_text("Goal met!")
    handle.press("Home")
    expect(visitor.sentence).to_have_text(said("goal-survivors-left", count=7))
    visitor.tab("Lesson")
    expect(visitor.page).to_have_url(re.compile("sample=first-tree"))


def test_a_length_is_dragged_in_edit(visit):
    visitor = visit()
    visitor.tab("Edit")
    visitor.pick("E")
    visitor.pick("H")
    x, y = middle(visitor.page.get_by_role("slider", name="The length of E – H"))
    visitor.page.mouse.move(x, y)
    visitor.page.mouse.down()
    visitor.page.mouse.move(x, 0, steps=5)
    visitor.page.mouse.up()
    expect(visitor.answer).to_contain_text("Diameter 57 →")
    visitor.click("Undo")
    expect(visitor.answer).to_contain_text("Diameter 47 →")
