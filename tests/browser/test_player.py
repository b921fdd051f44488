import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

BOTH_LESSONS = pytest.mark.parametrize("sample", ["first-tree", "first-unicycle"])


@BOTH_LESSONS
def test_keys_buttons_and_scrubber_give_one_picture_by_any_route(visit, sample):
    visitor = visit(f"?sample={sample}")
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


def test_play_pause_and_chapters(visit):
    visitor = visit("?sample=first-unicycle")
    chapters = visitor.page.get_by_label("Chapter", exact=True)
    chapters.select_option(label="Half-cycle scan")
    expect(visitor.sentence).to_contain_text("second turn")
    visitor.button("Skip to the next chapter").click()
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
        visitor.tab("How it works")
        visitor.sees("The five functions")
        visitor.tab("Lesson")
        visitor.is_at(step)


def test_stepping_into_a_probe_and_back(visit):
    visitor = visit("?sample=first-tree&step=23")
    probed = re.search(r"Probe k: Δ\(1, 6\) = (\d+)", visitor.sentence.inner_text())[1]
    visitor.click("Step into v1–v6")
    expect(visitor.sentence).to_contain_text("exactly one cycle")
    visitor.press("End")
    expect(visitor.sentence).to_contain_text(f"The diameter is {probed},")
    visitor.click("← Back to the tree")
    visitor.is_at(23)


def test_a_brief_row_opens_on_request(visit):
    visitor = visit("?sample=long-search&step=3")
    steps = visitor.steps
    visitor.click("Show this row in full")
    expect(visitor.sentence).to_contain_text("Row 1: shortcuts from T(v1)")
    assert visitor.steps > steps
    assert "rows=1" in visitor.page.url


def test_map_zoom_and_full_screen(visit):
    visitor = visit("?sample=european-capitals&step=5")
    drawing, diagram = visitor.page.locator(".drawing"), visitor.picture()
    visitor.button("Map").click()
    expect(drawing).to_contain_text("v1 Kyiv")
    visitor.button("Diagram").click()
    assert visitor.picture() == diagram
    labels = drawing.locator("text[visibility=visible]")
    before = labels.count()
    visitor.press("+")
    expect(drawing).to_have_attribute("viewBox", "180 110 360 220")
    assert labels.count() > before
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
    visitor.button("Pop v1").click()
    expect(visitor.sentence).to_contain_text("Not “Pop v1”. Neither dominates the other: 3 ≤ 2 + 2")

    visitor.press("ArrowLeft")
    switch.click()
    switch.click()
    visitor.press("1")
    assert visitor.step == asked
    visitor.press("ArrowRight", "ArrowRight", "1")
    expect(visitor.sentence).to_contain_text("Right.")
    visitor.press("End")
    expect(visitor.sentence).to_contain_text("Score: 1 of 2 right")


def test_predicting_a_search_hides_its_curves(visit):
    visitor = visit("?sample=first-tree&step=23")
    shown = visitor.page.locator(".drawing path:not(.s0)")
    with_curves = shown.count()
    visitor.page.get_by_role("switch", name="Predict").click()
    assert shown.count() == with_curves - 5  # Δ and four functions: the first row has no λ
    visitor.button("Right half").click()
    expect(visitor.sentence).to_contain_text("Right. Both probes are on falling functions")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_it_fits_a_projector_and_axe_finds_nothing_serious(visit, theme):
    visitor = visit("?sample=first-tree&step=23", color_scheme=theme, reduced_motion="reduce")
    visitor.page.get_by_role("switch", name="Predict").click()
    box = visitor.player.bounding_box()
    assert box["y"] + box["height"] <= 768
    assert visitor.sentence.evaluate("p => p.scrollHeight <= p.clientHeight + 1")
    assert visitor.button("Play").evaluate("b => getComputedStyle(b).transitionDuration") == "0s"
    found = Axe().run(visitor.page, context=".st-key-player").response
    assert found["passes"]
    assert [v["id"] for v in found["violations"] if v["impact"] in ("serious", "critical")] == []


def test_it_is_usable_on_a_phone(visit):
    visitor = visit(width=390, height=844)
    for part in visitor.player.locator("button:visible, select, .drawing, .code").all():
        box = part.bounding_box()
        assert box["x"] >= 0 and box["x"] + box["width"] <= 390
    visitor.button("Next step").click()
    visitor.is_at(1)
