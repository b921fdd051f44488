"""Phones, tablets, small frames, the dark theme, and names that are read from the right."""

import io

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from explorer.instances.source import File
from tests.words.saying import said

CUT_OFF = """root => [...root.querySelectorAll(".figure, .lead, .sentence, button, input")]
  .filter((part) => {
    const { left, top, right, bottom, width } = part.getBoundingClientRect();
    return width && (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight);
  }).map((part) => part.className || part.textContent)"""


def go(visitor, query):
    visitor.change_address(query)
    visitor.settle()


def test_picture_question_and_buttons_are_in_view_together(visit):
    """In a lesson. A page of the course scrolls on a phone, as its text comes first."""
    visitor = visit(has_touch=True, width=390, height=664)
    page, root = visitor.page, visitor.page.locator(".doat")
    for query in "?sample=first-tree&step=23&predict=1", "?sample=first-unicycle&step=14":
        go(visitor, query)
        for width, height in (390, 664), (390, 844), (560, 400), (844, 390), (768, 1024):
            page.set_viewport_size({"width": width, "height": height})
            page.wait_for_timeout(400)
            assert root.evaluate(CUT_OFF) == [], (query, width, height)
            figure, whole = root.locator(".figure").bounding_box(), root.bounding_box()
            assert figure["height"] > 0.4 * height, (query, width, height)
            assert whole["y"] + whole["height"] > 0.95 * height, (query, width, height)


def test_a_touch_moves_the_nearest_handle(open_url, address):
    page = open_url(f"{address}?build=fooled", 390, 664, has_touch=True).page
    handles = page.get_by_role("slider")
    expect(handles).to_have_count(8)
    page.wait_for_timeout(1000)
    box = handles.nth(6).bounding_box()  # its neighbour is close, and lies on top
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    touch = page.context.new_cdp_session(page)
    for kind, points in ("Start", [(x, y)]), ("Move", [(x, y - 25)]), ("End", []):
        at = [{"x": x, "y": y} for x, y in points]
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": at})
    page.wait_for_url("**values=*")
    values = page.url.split("values=")[1].split("-")
    assert [value != "12" for value in values] == [k == 6 for k in range(8)]


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_overview_follows_the_theme_and_a_long_title_fits(open_url, address, theme):
    visitor = open_url(f"{address}?random=unicycle&n=400", color_scheme=theme)
    visitor.answer.wait_for(timeout=90_000)
    visitor.settle()
    picture = visitor.page.get_by_alt_text(said("page-overview")).screenshot()
    greys = np.asarray(Image.open(io.BytesIO(picture)).convert("L"))
    assert (np.median(greys) < 50) == (theme == "dark") and np.ptp(greys) > 200
    go(visitor, "?sample=first-tree")
    field = visitor.page.locator("[class*=st-key-sample--] input")
    field.fill("A title that is quite as long")  # as the longest, whatever its wording is
    assert field.evaluate("field => field.scrollWidth <= field.clientWidth")


def test_names_from_the_right_do_not_turn_the_arithmetic(play):
    names = ["القاهرة", "תל אביב", "دمشق 2", "חיפה", "عمان"]
    edges = [(k, (k + 1) % 4, 2 + k) for k in range(4)] + [(0, 4, 30)]
    visitor = play(File("".join(f"{names[u]},{names[v]},{x}\n" for u, v, x in edges)))
    # Apart from the names, each character must stand right of the one before, or on a new line.
    turned = """(sentence, names) => {
      const walker = document.createTreeWalker(sentence, NodeFilter.SHOW_TEXT), range = new Range();
      const boxes = [];
      for (let node; (node = walker.nextNode()); ) {
        const blank = (text, name) => text.replaceAll(name, " ".repeat(name.length));
        const bare = names.reduce(blank, node.data);
        for (const { index } of bare.matchAll(/[!-~−]/g)) {
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          boxes.push(range.getBoundingClientRect());
        }
      }
      const turnsBack = (box, before) => box.left < before.left && box.top < before.top + 8;
      return boxes.some((box, k) => k && turnsBack(box, boxes[k - 1]));
    }"""
    for _ in range(visitor.steps):
        assert not visitor.sentence.evaluate(turned, names), visitor.sentence.inner_text()
        visitor.press("ArrowRight")
