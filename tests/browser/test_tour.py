import re
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.cli import main

INSPECT = Path(__file__).with_name("inspect_tour.js").read_text(encoding="utf-8")
STOPS = """(root, k) => {
  const { handles } = root.tour, { left, top } = handles.svg.getBoundingClientRect();
  return handles.stopsOf(handles.handles[k]).map(([x, y]) => [left + x, top + y]);
}"""


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("tour") / "tour.html"
    assert main(["tour", "-o", str(path)]) == 0
    return path.as_uri()


def tour_of(visitor, scene):
    root = visitor.page.locator("[data-scenes]")
    expect(root).to_have_attribute("data-scene", str(scene), timeout=60_000)
    return root


def middle(handle):
    box = handle.locator(".grip").bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


@pytest.mark.parametrize("scene", range(1, 15))
def test_every_handle_is_dragged_to_every_stop_and_takes_keys(open_url, file, scene):
    visitor = open_url(f"{file}#tour={scene}", offline=True)
    root, mouse = tour_of(visitor, scene), visitor.page.mouse
    if scene == 10:
        visitor.button(re.compile("all rows")).click()
    sentence = root.locator("[aria-live]")
    assert root.get_by_role("slider").count() == (2 if scene in (1, 7) else 1)
    for k, handle in enumerate(root.get_by_role("slider").all()):
        said, last = set(), int(handle.get_attribute("aria-valuemax"))
        mouse.move(*middle(handle))
        mouse.down()
        for stop in range(last + 1):
            at = root.evaluate(STOPS, k)[stop]
            mouse.move(*at)
            assert handle.get_attribute("aria-valuenow") == str(stop)
            assert middle(handle) == pytest.approx(at, abs=12)
            said.add(sentence.inner_text())
        mouse.up()
        assert len(said) == last + 1
        for key, stop in ("Home", 0), ("ArrowUp", 1), ("End", last), ("ArrowLeft", last - 1):
            handle.press(key)
            assert handle.get_attribute("aria-valuenow") == str(stop)
    assert root.get_attribute("data-scene") == str(scene)


def test_a_finger_drags_a_pole_on_a_phone(open_url, file):
    visitor = open_url(f"{file}#tour=3", 390, 844, has_touch=True)
    root = tour_of(visitor, 3)
    handle, touch = root.get_by_role("slider"), visitor.page.context.new_cdp_session(visitor.page)
    stops = root.evaluate(STOPS, 0)
    for kind, points in (
        ("touchStart", stops[1:2]),
        *(("touchMove", [s]) for s in stops[2:]),
        ("touchEnd", []),
    ):
        touch.send(
            "Input.dispatchTouchEvent",
            {"type": kind, "touchPoints": [{"x": x, "y": y} for x, y in points]},
        )
    expect(handle).to_have_attribute("aria-valuetext", "Height 14")
    expect(root.locator("[aria-live]")).to_contain_text("survives alone")


def test_a_scene_leads_on_and_a_tap_explains_a_letter(open_url, file):
    visitor = open_url(f"{file}#tour=9", 390, 844, has_touch=True)
    visitor.button("All kinds of trip →").tap()
    root = tour_of(visitor, 12)
    root.locator("[aria-live] abbr").tap()
    expect(root.get_by_role("tooltip")).to_contain_text("γ is the longest trip to the path's right")
    root.locator(".lead").tap()
    expect(root.get_by_role("tooltip")).to_be_hidden()
    root.get_by_role("button", name="Scene 14:").tap()
    visitor.button("Results").tap()
    expect(root.get_by_role("row", name="Theorem 2")).to_contain_text("O(n² log n)")


def test_switches_probes_and_questions(open_url, file):
    visitor = open_url(f"{file}#tour=9")
    root = tour_of(visitor, 9)
    sentence = root.locator("[aria-live]")
    root.get_by_role("switch", name="Pruning").click()
    expect(sentence).to_contain_text("zigzag")
    visitor.button("Check yourself").click()
    picture = root.locator(".drawing").inner_html()
    visitor.button("Any shortcuts would do that").click()
    expect(sentence).to_contain_text("Not quite. Hint:")
    visitor.button("Show me").click()
    expect(root.locator("[aria-pressed=true]")).to_have_text("It saves more than it adds")
    assert root.locator(".drawing").inner_html() != picture
    visitor.button("Back to the figure").click()
    expect(sentence).to_contain_text("zigzag")

    visitor.press("PageDown", "PageDown")
    tour_of(visitor, 10)
    assert visitor.page.url.endswith("#tour=10")
    root.locator("circle.pick").nth(2).click()
    expect(sentence).to_contain_text("A–F gives 39, by a trip to Z")
    visitor.button("G").click()
    visitor.button("Z").click()
    expect(sentence).to_contain_text("Done in 3 probes")


@pytest.mark.parametrize(
    ("width", "height", "theme"), [(1366, 768, "light"), (1024, 768, "dark"), (390, 844, "light")]
)
def test_every_moment_fits_the_page_and_axe_finds_nothing_serious(
    open_url, address, width, height, theme
):
    visitor = open_url(address, width, height, color_scheme=theme)
    root = tour_of(visitor, 1)
    visitor.settle()
    assert root.evaluate(INSPECT) == []
    for scene, button in (6, None), (9, None), (3, "Check yourself"):
        root.get_by_role("button", name=f"Scene {scene}:").click()
        if button:
            visitor.button(button).click()
            root.locator(".choices button").first.click()
        found = Axe().run(visitor.page, context=".st-key-tour").response
        assert found["passes"]
        assert [v for v in found["violations"] if v["impact"] in ("serious", "critical")] == []


def test_the_bare_address_opens_the_tour_and_any_graph_its_lesson(open_url, address):
    visitor = open_url(address)
    tour_of(visitor, 1)
    visitor.settle()
    assert visitor.page.url == address
    visitor.press("ArrowRight")
    expect(visitor.page).to_have_url(f"{address}?tour=2")
    visitor.page.reload()
    tour_of(visitor, 2)
    visitor.settle()
    visitor.choose("Sample", "A first tree")
    visitor.is_at(0)
    expect(visitor.page).to_have_url(f"{address}?sample=first-tree")

    visitor.page.get_by_role("slider", name="Step").fill("11")
    visitor.button("Why?").click()
    visitor.click("In the tour")
    tour_of(visitor, 8)
    expect(visitor.page).to_have_url(f"{address}?tour=8")
    visitor.tab("Lesson")
    visitor.is_at(11)

    visitor.tab("Tour")
    visitor.page.get_by_role("button", name="Scene 10:").click()
    visitor.button(re.compile("all rows")).click()
    visitor.click("Unicycle lesson")
    expect(visitor.title).to_have_text("A first unicycle graph")
    visitor.is_at(0)
