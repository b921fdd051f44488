import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.drawing.styles import State
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from solver.generators import Recipe
from tests.words.saying import like, said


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
    visitor.open_menu()
    visitor.button(said("player-last")).click()
    assert visitor.step == visitor.steps - 1
    visitor.page.get_by_role("slider", name=said("player-step")).fill("21")
    assert visitor.picture() == pictures[21]
    visitor.press("ArrowRight")
    visitor.button(said("player-back")).click()
    visitor.button(said("player-back")).click()
    assert visitor.picture() == pictures[20]

    expect(visitor.page).to_have_url(re.compile("step=20$"))
    visitor.page.reload()
    visitor.is_at(20)
    visitor.settle()
    assert visitor.picture() == pictures[20]


def test_play_pause_and_chapters(play):
    visitor = play("first-unicycle")
    chapters = visitor.page.get_by_label(said("player-chapter"), exact=True)
    visitor.open_menu()
    chapters.select_option(label=said("cycle-chapter-second-scan"))
    expect(visitor.sentence).to_contain_text(like("cycle-second-scan"))
    visitor.player.focus()
    visitor.press("Shift+ArrowRight")
    expect(visitor.sentence).to_contain_text(like("cycle-survivors", all_survive=False))
    visitor.press(" ")
    expect(visitor.button(said("player-pause"))).to_be_visible()
    visitor.press(" ")
    expect(visitor.button(said("player-play"))).to_be_visible()
    visitor.open_menu()
    visitor.page.get_by_label(said("player-speed")).select_option("10")
    visitor.button(said("player-play")).click()
    visitor.is_at(visitor.steps - 1)
    expect(visitor.button(said("player-play"))).to_be_visible()


def test_the_step_outlasts_another_part_and_a_key_counts_once(visit):
    visitor = visit()
    for step in 1, 2, 3:
        visitor.press("ArrowRight")
        visitor.part("learn")
        expect(visitor.page.locator(".handle").first).to_be_visible()
        visitor.part("explore")
        visitor.is_at(step)


def test_stepping_into_a_probe_and_back_after_a_reload(visit):
    visitor = visit("?sample=first-tree&step=24")
    visitor.button("G–F").click()
    visitor.click(said("path-step-into", shortcut="G–F"))
    expect(visitor.sentence).to_contain_text(said("cycle-probe", edge="G–F", row="1"))
    visitor.page.reload()
    visitor.is_at(0)
    visitor.settle()
    visitor.press("End")
    expect(visitor.sentence).to_contain_text(like("cycle-diameter", length="42"))
    expect(visitor.sentence).to_contain_text(like("cycle-ending-probe", edge="G–F"))
    visitor.click(said("page-leave-probe", to_try=False))
    visitor.is_at(24)

    without_way_back = visit(
        "?sample=first-tree&into=6-5"
    )  # its links do not say where they came from
    without_way_back.click(said("page-leave-probe", to_try=False))
    without_way_back.is_at(0)


def test_why_opens_by_button_and_key_and_leaves_the_step_as_it_was(play):
    visitor = play("first-tree", "step=22")
    picture = visitor.picture()
    visitor.button(said("player-why")).click()
    expect(visitor.sentence).to_contain_text(said("treewhy-falling-title", last="H"))
    expect(visitor.page.locator(".drawing")).to_contain_text("G–F: 14 + 16 = 30")
    visitor.press("y")
    expect(visitor.sentence).to_contain_text(said("treewhy-rising-title"))
    visitor.press("Escape")
    assert (visitor.step, visitor.picture()) == (22, picture)
    visitor.press("?", "ArrowRight")
    expect(visitor.sentence).to_contain_text(like("tree-round"))


def test_terms_and_marks_light_up_together_and_a_function_draws_its_trip(play):
    visitor = play("first-tree", "step=23")
    drawing = visitor.page.locator(".drawing")
    visitor.sentence.get_by_text("G–E").hover()
    assert sorted(drawing.locator("text[data-lit]").all_text_contents()) == ["E", "G"]
    drawing.get_by_text("42 ↘", exact=True).hover()
    expect(visitor.sentence.locator("[data-lit]")).to_have_text("42")
    visitor.page.locator(".side li", has_text="δ").hover()
    expect(drawing).to_contain_text("δ = 5 + 24 + 9 = 38")
    expect(drawing).not_to_contain_text("γ =")
    visitor.button(said("player-play")).hover()
    expect(drawing).to_contain_text("γ = 7 + 13 + 10 + 9 = 39")


def test_key_steps_skip_repetition_and_travel_in_the_address(visit):
    visitor = visit("?sample=first-tree")
    visitor.page.get_by_role("switch", name=said("player-key-steps")).click()
    expect(visitor.page).to_have_url(re.compile("key=1"))
    visitor.page.reload()
    visitor.is_at(0)
    visitor.settle()
    visitor.press(*["ArrowRight"] * 35)
    visitor.is_at(112)


def test_a_brief_row_opens_on_request(visit):
    visitor = visit("?sample=long-search&step=3")
    steps = visitor.steps
    visitor.click(said("tree-show-row"))
    expect(visitor.sentence).to_contain_text(like("tree-row", row="1"))
    assert visitor.steps > steps
    assert "rows=1" in visitor.page.url


def test_map_zoom_and_full_screen(visit):
    visitor = visit("?sample=european-capitals&step=5")
    drawing, diagram = visitor.page.locator(".drawing"), visitor.picture()
    visitor.button(said("map-view")).click()
    assert visitor.picture() != diagram
    expect(drawing).to_contain_text("Kyiv")
    visitor.button(said("picture-diagram")).click()
    assert visitor.picture() == diagram
    visitor.press("+", "+")
    assert "Lisbon" not in drawing.locator("text").all_text_contents()
    visitor.press(*"dddddddddd")
    assert "Lisbon" in drawing.locator("text").all_text_contents()
    visitor.open_menu()
    visitor.button(said("player-full-screen")).click()
    visitor.page.wait_for_function("document.fullscreenElement")
    visitor.press("ArrowRight")
    assert (visitor.step, visitor.player.bounding_box()["x"]) == (6, 0)


def test_predictions_hide_the_answer_explain_mistakes_and_count_once(visit):
    visitor = visit("?sample=chain-of-pops")
    switch = visitor.page.get_by_role("switch", name=said("player-predict"))
    switch.click()
    expect(visitor.answer).to_be_hidden()
    visitor.press(*["ArrowRight"] * 20)
    expect(visitor.sentence).to_contain_text(said("stack-question"))
    asked = visitor.step
    visitor.button(said("stack-pop", top="A")).click()
    expect(visitor.sentence).to_contain_text(
        said("player-wrong", choice=said("stack-pop", top="A"))
    )

    visitor.press("ArrowLeft")
    switch.click()
    switch.click()
    visitor.press("1")
    assert visitor.step == asked
    visitor.press("ArrowRight", "ArrowRight", "1")
    expect(visitor.sentence).to_contain_text(said("player-right"))
    visitor.press("End")
    expect(visitor.sentence).to_contain_text(
        like("player-score-with-open", right="1", answered="2")
    )


def test_a_question_outlasts_a_copied_link_and_no_shadow_gives_it_away(visit):
    visitor = visit("?sample=first-tree&step=23&predict=1")
    shadows = visitor.page.locator(".drawing").locator(marks(State.FALLING_SHADOW))
    visitor.button(said("player-copy-link")).click()
    expect(visitor.notice).not_to_be_empty()
    expect(visitor.sentence).to_contain_text(said("tree-question"))
    assert shadows.count() == 0
    visitor.button(said("tree-keep-right")).click()
    expect(visitor.sentence).to_contain_text(like("tree-halving", trend="falling"))
    assert shadows.count() == 1


@pytest.mark.parametrize(("sample", "step"), [("first-unicycle", 14), ("first-tree", 10)])
def test_predicting_hides_the_roofs_and_a_remote_reveals_and_moves_on(play, sample, step):
    visitor = play(sample, f"step={step}&predict=1")
    roofs = visitor.page.locator(".drawing").locator(
        marks(State.ROOF, State.TOP_ROOF, State.CURRENT_ROOF, State.RIM)
    )
    expect(visitor.sentence).to_contain_text(said("stack-question"))
    assert roofs.count() == visitor.button(said("player-why")).count() == 0
    visitor.press("y", "PageDown")
    visitor.is_at(step + 1)
    assert roofs.count() == 0
    visitor.page.get_by_role("switch", name=said("player-predict")).click()
    assert roofs.count() > 0


def test_predict_hides_the_answer_everywhere_and_outlasts_a_reload(visit):
    visitor = visit("?sample=long-search", permissions=["clipboard-read", "clipboard-write"])
    visitor.sees(said("sidebar-metric-lengths"))
    answer = visitor.answer.inner_text()
    visitor.page.get_by_role("switch", name=said("player-predict")).click()
    expect(visitor.page).to_have_url(re.compile("predict=1"))
    visitor.page.reload()
    expect(visitor.page.get_by_role("switch", name=said("player-predict"))).to_be_checked()
    later_chapters = visitor.page.get_by_label(said("player-chapter"), exact=True).locator(
        "option + option"
    )
    assert all(map(like("player-chapter-number").fullmatch, later_chapters.all_text_contents()))
    visitor.button(said("player-copy-link")).click()
    expect(visitor.notice).to_contain_text(said("player-copied"))
    assert "predict=1" in visitor.page.evaluate("navigator.clipboard.readText()")
    for tab in "try", "edit", "instances", "lesson":
        visitor.tab(tab)
        text = visitor.page.locator("body").inner_text()
        assert not any(
            spoiler in text
            for spoiler in (
                answer,
                said("sample-long-search-about"),
                said("sidebar-metric-lengths"),
                said("try-show-best"),
            )
        )
        assert visitor.page.get_by_alt_text(said("try-heat-map")).count() == 0
    visitor.page.get_by_role("switch", name=said("player-predict")).click()
    expect(visitor.answer).to_have_text(answer)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_it_fits_a_projector_and_axe_finds_nothing_serious(visit, theme):
    visitor = visit("?sample=first-tree&step=23", color_scheme=theme)
    visitor.page.get_by_role("switch", name=said("player-predict")).click()
    box = visitor.player.bounding_box()
    assert box["y"] + box["height"] <= 768
    assert visitor.sentence.evaluate("p => p.scrollHeight <= p.clientHeight + 1")
    assert (
        visitor.button(said("player-play")).evaluate("b => getComputedStyle(b).transitionDuration")
        == "0s"
    )
    found = Axe().run(visitor.page, context=".st-key-top, .st-key-tab-lesson").response
    assert found["passes"]
    assert [v["id"] for v in found["violations"] if v["impact"] in ("serious", "critical")] == []


def test_it_is_usable_on_a_phone(visit):
    visitor = visit("?sample=first-tree&step=10", width=390, height=844)
    for part in ".drawing", ".side ol", ".sentence", "[data-do=next]":
        expect(visitor.player.locator(part)).to_be_in_viewport(ratio=1)
    for part in visitor.player.locator("button:visible, select:visible, .drawing").all():
        box = part.bounding_box()
        assert box["x"] >= 0 and box["x"] + box["width"] <= 390
    visitor.button(said("player-next")).click()
    visitor.is_at(11)
    visitor.page.get_by_test_id("stExpandSidebarButton").click()
    visitor.radio(said("sidebar-source", source="paste"))
    expect(visitor.button(said("sidebar-load"))).to_be_in_viewport()


def test_a_seventh_row_closes_the_first_and_still_opens_at_its_start(visit):
    path = Source(Recipe("tree", 12, 3, "path")).load()
    before = LessonChoice(tuple(range(6))).build(path)
    brief = (step for step, frame in enumerate(before.frames) if frame.actions)
    step = next(step for step in brief if before.frames[step].actions[0].kind == "row")
    [row] = before.frames[step].actions[0].values
    after = LessonChoice((*range(1, 6), row)).build(path)

    visitor = visit(f"?random=tree&n=12&seed=3&shape=path&rows=1-2-3-4-5-6&step={step}")
    visitor.click(said("tree-show-row"))
    visitor.is_at(next(chapter.start for chapter in after.chapters if chapter.row == row))
    assert visitor.fields["rows"] == f"2-3-4-5-6-{row + 1}"
