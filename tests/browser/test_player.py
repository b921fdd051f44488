import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.drawing.styles import State


def marks(*states):
    return ", ".join(f".s{state:d}" for state in states)


@pytest.mark.parametrize(
    ("sample", "motion"), [("first-tree", "reduce"), ("first-unicycle", "no-preference")]
)
def test_keys_buttons_and_scrubber_give_one_picture_by_any_route(visit, sample, motion):
    visitor = visit(f"?sample={sample}", reduced_motion=motion)
    pictures, boxes = [], set()
    for step in range(30):
        assert visitor.step == step
        pictures.append(visitor.picture())
        boxes.add(str(visitor.page.locator(".scrubber").bounding_box()))
        visitor.press("ArrowRight")
    assert len(set(pictures)) == 30
    assert len(boxes) == 1, "nothing moves between steps"

    for keys, step in [(["End", "Home"], 0), (["PageDown"] * 3, 3), (["PageUp", "ArrowLeft"], 1)]:
        visitor.press(*keys)
        assert (visitor.step, visitor.picture()) == (step, pictures[step])
    visitor.button("Last step").click()
    assert visitor.step == visitor.steps - 1
    visitor.page.get_by_role("slider", name="Step").fill("21")
    assert visitor.picture() == pictures[21]
    visitor.press("ArrowRight")
    visitor.button("Previous step").click()
    visitor.button("Previous step").click()
    assert visitor.picture() == pictures[20]

    expect(visitor.page).to_have_url(re.compile("step=20$"))
    visitor.page.reload()
    visitor.is_at(20)
    assert visitor.picture() == pictures[20]


def test_play_pause_and_chapters(play):
    visitor = play("first-unicycle")
    chapters = visitor.page.get_by_label("Chapter", exact=True)
    chapters.select_option(label="The second scan")
    expect(visitor.sentence).to_contain_text("second turn")
    visitor.player.focus()
    visitor.press("Shift+ArrowRight")
    expect(visitor.sentence).to_contain_text("The scans are over")
    visitor.press(" ")
    expect(visitor.button("Pause")).to_be_visible()
    visitor.press(" ")
    expect(visitor.button("Play")).to_be_visible()
    visitor.page.get_by_label("Speed").select_option("10")
    visitor.button("Play").click()
    visitor.is_at(visitor.steps - 1)
    expect(visitor.button("Play")).to_be_visible()


def test_the_step_outlasts_another_tab_and_a_key_counts_once(visit):
    visitor = visit()
    for step in 1, 2, 3:
        visitor.press("ArrowRight")
        visitor.tab("Tour")
        visitor.sees("Which road would you build?")
        visitor.tab("Lesson")
        visitor.is_at(step)


def test_stepping_into_a_probe_and_back_after_a_reload(visit):
    visitor = visit("?sample=first-tree&step=24")
    visitor.click("Step into G–F")
    expect(visitor.sentence).to_contain_text("This is the probe G–F of row 1")
    visitor.page.reload()
    visitor.is_at(0)
    visitor.settle()
    visitor.press("End")
    expect(visitor.sentence).to_contain_text(re.compile("The diameter is 42,.*probe G–F"))
    visitor.click("← Back to the tree")
    visitor.is_at(24)

    released = visit("?sample=first-tree&into=6-5")  # its links do not say where they came from
    released.click("← Back to the tree")
    released.is_at(23)


def test_why_opens_by_button_and_key_and_leaves_the_step_as_it_was(play):
    visitor = play("first-tree", "step=22")
    picture = visitor.picture()
    visitor.button("Why?").click()
    expect(visitor.sentence).to_contain_text("Why do trips to H fall?")
    expect(visitor.page.locator(".drawing")).to_contain_text("by G–F: 14 + 16 = 30")
    visitor.press("y")
    expect(visitor.sentence).to_contain_text("Why do trips into the cycle rise?")
    visitor.press("Escape")
    assert (visitor.step, visitor.picture()) == (22, picture)
    visitor.press("?", "ArrowRight")
    expect(visitor.sentence).to_contain_text("Probe the middle two")


def test_terms_and_marks_light_up_together_and_a_function_draws_its_trip(play):
    visitor = play("first-tree", "step=23")
    drawing = visitor.page.locator(".drawing")
    visitor.sentence.get_by_text("G–E").hover()
    assert sorted(drawing.locator("text[data-lit]").all_text_contents()) == ["E", "G"]
    drawing.get_by_text("42", exact=True).hover()
    expect(visitor.sentence.locator("[data-lit]")).to_have_text("Δ = 42")
    visitor.page.locator(".side li", has_text="δ").hover()
    expect(drawing).to_contain_text("δ = 5 + 21 + 7 = 33")
    expect(drawing).not_to_contain_text("γ =")
    visitor.button("Play").hover()
    expect(drawing).to_contain_text("γ = 5 + 7 + 14 + 16 = 42")


def test_key_steps_skip_repetition_and_travel_in_the_address(visit):
    visitor = visit("?sample=first-tree")
    visitor.page.get_by_role("switch", name="Key steps").click()
    expect(visitor.page).to_have_url(re.compile("key=1"))
    visitor.page.reload()
    visitor.is_at(0)
    visitor.settle()
    visitor.press(*["ArrowRight"] * 35)
    visitor.is_at(112)


def test_a_brief_row_opens_on_request(visit):
    visitor = visit("?sample=long-search&step=3")
    steps = visitor.steps
    visitor.click("Show this row in full")
    expect(visitor.sentence).to_contain_text("Row 1: new edges")
    assert visitor.steps > steps
    assert "rows=1" in visitor.page.url


def test_map_zoom_and_full_screen(visit):
    visitor = visit("?sample=european-capitals&step=5")
    drawing, diagram = visitor.page.locator(".drawing"), visitor.picture()
    visitor.button("Map").click()
    assert visitor.picture() != diagram
    expect(drawing).to_contain_text("Kyiv")
    visitor.button("Diagram").click()
    assert visitor.picture() == diagram
    visitor.press("+", "+")
    assert "Lisbon" not in drawing.locator("text").all_text_contents()
    visitor.press(*"dddddddddd")
    assert "Lisbon" in drawing.locator("text").all_text_contents()
    visitor.button("Full screen").click()
    visitor.page.wait_for_function("document.fullscreenElement")
    visitor.press("ArrowRight")
    assert (visitor.step, visitor.player.bounding_box()["x"]) == (6, 0)


def test_predictions_hide_the_answer_explain_mistakes_and_count_once(visit):
    visitor = visit("?sample=chain-of-pops")
    switch = visitor.page.get_by_role("switch", name="Predict")
    switch.click()
    expect(visitor.answer).to_be_hidden()
    visitor.press(*["ArrowRight"] * 20)
    expect(visitor.sentence).to_contain_text("Push, pop or discard?")
    asked = visitor.step
    visitor.button("Pop A").click()
    expect(visitor.sentence).to_contain_text("Not “Pop A”. Their heights, 3 and 2, differ")

    visitor.press("ArrowLeft")
    switch.click()
    switch.click()
    visitor.press("1")
    assert visitor.step == asked
    visitor.press("ArrowRight", "ArrowRight", "1")
    expect(visitor.sentence).to_contain_text("Right.")
    visitor.press("End")
    expect(visitor.sentence).to_contain_text("Score: 1 of 2 right")


def test_predicting_a_search_hides_its_curves(play):
    visitor = play("first-tree", "step=23")
    drawing = visitor.page.locator(".drawing")
    expect(drawing).to_contain_text("trips to H fall")
    visitor.page.get_by_role("switch", name="Predict").click()
    expect(drawing).not_to_contain_text("trips to H fall")
    assert drawing.locator(marks(State.ENVELOPE, State.FALLING, State.RISING)).count() == 0
    visitor.button("Right half").click()
    expect(visitor.sentence).to_contain_text("Right. Both are set by falling trips")


@pytest.mark.parametrize(("sample", "step"), [("first-unicycle", 14), ("first-tree", 10)])
def test_predicting_hides_the_roofs_and_a_remote_reveals_and_moves_on(play, sample, step):
    visitor = play(sample, f"step={step}&predict=1")
    roofs = visitor.page.locator(".drawing").locator(
        marks(State.ROOF, State.TOP_ROOF, State.CURRENT_ROOF, State.RIM)
    )
    expect(visitor.sentence).to_contain_text("Push, pop or discard?")
    assert roofs.count() == visitor.button("Why?").count() == 0
    visitor.press("y", "PageDown")
    visitor.is_at(step + 1)
    assert roofs.count() == 0
    visitor.page.get_by_role("switch", name="Predict").click()
    assert roofs.count() > 0


def test_predict_hides_the_answer_everywhere_and_outlasts_a_reload(visit):
    visitor = visit("?sample=long-search", permissions=["clipboard-read", "clipboard-write"])
    visitor.sees("prune almost nothing")
    answer = visitor.answer.inner_text()
    visitor.page.get_by_role("switch", name="Predict").click()
    expect(visitor.page).to_have_url(re.compile("predict=1"))
    visitor.page.reload()
    expect(visitor.page.get_by_role("switch", name="Predict")).to_be_checked()
    assert "Row" not in visitor.page.get_by_label("Chapter", exact=True).inner_text()
    visitor.button("Copy link").click()
    expect(visitor.sentence).to_contain_text("is copied")
    assert "predict=1" in visitor.page.evaluate("navigator.clipboard.readText()")
    for tab in "Try a shortcut", "Edit", "Random instances", "Lesson":
        visitor.tab(tab)
        text = visitor.page.locator("body").inner_text()
        assert not any(
            spoiler in text for spoiler in (answer, "Watch for", "prune almost", "Show the best")
        )
        assert visitor.page.get_by_alt_text("Heat map").count() == 0
    visitor.page.get_by_role("switch", name="Predict").click()
    expect(visitor.answer).to_have_text(answer)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_it_fits_a_projector_and_axe_finds_nothing_serious(visit, theme):
    visitor = visit("?sample=first-tree&step=23", color_scheme=theme)
    visitor.page.get_by_role("switch", name="Predict").click()
    box = visitor.player.bounding_box()
    assert box["y"] + box["height"] <= 768
    assert visitor.sentence.evaluate("p => p.scrollHeight <= p.clientHeight + 1")
    assert visitor.button("Play").evaluate("b => getComputedStyle(b).transitionDuration") == "0s"
    found = Axe().run(visitor.page, context=".st-key-player").response
    assert found["passes"]
    assert [v["id"] for v in found["violations"] if v["impact"] in ("serious", "critical")] == []


def test_it_is_usable_on_a_phone(visit):
    visitor = visit("?sample=first-tree&step=10", width=390, height=844)
    for part in ".drawing", ".side ol", ".sentence", "[data-do=next]":
        expect(visitor.player.locator(part)).to_be_in_viewport(ratio=1)
    for part in visitor.player.locator("button:visible, select:visible, .drawing").all():
        box = part.bounding_box()
        assert box["x"] >= 0 and box["x"] + box["width"] <= 390
    visitor.button("Next step").click()
    visitor.is_at(11)
    visitor.page.get_by_test_id("stExpandSidebarButton").click()
    visitor.radio("Paste")
    expect(visitor.button("Load")).to_be_in_viewport()
