"""Lengths are dragged and typed in a lesson."""

from math import dist
from random import Random

import networkx as nx
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer.instances.changes import read_changes, with_changes
from explorer.instances.links import pack
from explorer.instances.source import Source
from explorer.lessons.choice import LessonChoice
from solver.formats import write_graph
from tests.browser.test_course import Reader
from tests.browser.walking import SLOW_SOCKET, slow_down
from tests.words.saying import like, said

C_POPS_B = "?sample=first-unicycle&step=15"
HALFWAY = """() => {
  const { animate } = Element.prototype;
  globalThis.held = [];
  Element.prototype.animate = function (frames, timing) {
    const halfway = { currentTime: timing.duration / 2, playbackRate: 0 };
    held.push(Object.assign(animate.call(this, frames, timing), halfway));
    return held.at(-1);
  };
}"""
PLACES = """(dots) => Object.fromEntries(dots.map((dot) => {
  const { x, y, width } = dot.getBoundingClientRect();
  return [dot.textContent, [x + width / 2, y + width / 2]];
}))"""


class Asker:
    def __init__(self, visitor):
        self.visitor, self.page = visitor, visitor.page
        self.line = self.page.locator(".what-if p")

    def pole(self, name):
        return self.page.get_by_role("slider", name=said("change-pole-handle", pole=name)).last

    def is_at_rest(self):
        expect(self.page.locator(".what-if")).to_have_attribute("aria-busy", "false")

    def type(self, handle, text):
        handle.click()
        self.page.keyboard.type(text)
        self.page.keyboard.press("Enter")
        self.is_at_rest()

    def do(self, command):
        self.page.locator(f"[data-do={command}]").click()
        self.is_at_rest()


def middle(handle):
    box = handle.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_step_follows_a_drag_and_undo_back_and_a_reload_agree(visit):
    visitor = visit(C_POPS_B)
    asker, page = Asker(visitor), visitor.page
    (x, y), (_, top) = middle(asker.pole("B")), middle(asker.pole("C"))
    popped = visitor.sentence.inner_text()
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x, y + (top - y) * 6 / 7, steps=5)
    expect(asker.line).to_contain_text(said("change-diameter", old="25", new="26", stays=False))
    expect(asker.line).to_contain_text(said("change-survives", poles="B", count=1))
    expect(visitor.sentence).to_have_text(like("cycle-push", new="C", touches_roof=False))
    expect(page.locator(".side li")).to_have_text(["B8", "C9"])
    expect(page.locator(".ghost.in-plot")).to_have_text("2")
    assert "change" not in visitor.fields
    page.mouse.up()
    visitor.is_at(16)
    assert visitor.fields == {"sample": "first-unicycle", "step": "16", "change": "e1-9_8"}
    expect(visitor.answer).to_contain_text(like("instance-diameter", length="26"))
    visitor.press("ArrowRight", "ArrowLeft")

    asker.type(page.locator("[data-length='0-1']"), "3,5")
    assert visitor.fields["change"] == "e1-9_8_e0-1_3.5"
    page.go_back()
    expect(asker.line).to_contain_text("2 → 8")
    asker.do("undo")
    assert visitor.fields == {"sample": "first-unicycle", "step": "15"}
    expect(visitor.sentence).to_have_text(popped)
    page.go_back()
    page.reload()
    expect(asker.line).to_contain_text("2 → 8")
    visitor.is_at(16)
    asker.type(asker.pole("G"), "4")
    expect(asker.line).to_contain_text(said("change-leaf", root="G", leaf="S", new="4"))
    found = Axe().run(page).response["violations"]
    assert [each for each in found if each["impact"] in ("serious", "critical")] == []
    asker.do("reset")
    expect(asker.line).to_have_text(said("change-hint"))
    expect(visitor.title).to_have_text(said("sample-first-unicycle"))


def test_keys_change_a_length_and_what_is_no_length_is_refused(visit):
    visitor = visit(C_POPS_B)
    asker, handle = Asker(visitor), visitor.page.locator("[data-length='0-1']")
    for key, change in ("ArrowUp", "e0-1_4"), ("Home", "e0-1_4_e0-1_0"):
        handle.press(key)
        visitor.page.wait_for_url(f"**change={change}")
    handle.press("End")
    visitor.press("PageDown")  # while the change is under way
    visitor.page.wait_for_url("**_10")
    expect(handle).to_have_attribute("aria-valuenow", "10")
    before = visitor.fields
    for text in "-1", "abc", "1,000":
        asker.type(handle, text)
        expect(visitor.notice).to_contain_text(like("change-not-a-length", given=text))
    assert visitor.fields == before


def test_under_predict_a_change_returns_to_the_question_and_tells_no_result(visit):
    visitor = visit(f"{C_POPS_B}&predict=1")
    asker = Asker(visitor)
    asker.type(asker.pole("B"), "8")
    expect(asker.line).to_have_text(
        said("change-length", kind="edge", edge="B–J", old="2", new="8")
    )
    expect(visitor.button(said("player-show-me"))).to_be_visible()
    visitor.settle()
    expect(visitor.answer).to_have_count(0)


def test_a_finger_drags_a_shortcut_in_a_graph_that_no_address_can_hold(visit):
    random, visitor = Random(1), visit(has_touch=True)
    names = [f"n{random.getrandbits(3000):x}" for _ in range(30)]
    visitor.paste("\n".join(f"{names[k // 2]} {names[k]} 5" for k in range(1, 30)))
    visitor.press("End")
    x, y = middle(visitor.page.locator(".length[data-kind=shortcut]"))
    touch = visitor.page.context.new_cdp_session(visitor.page)
    for kind, points in ("touchStart", [(x, y)]), ("touchMove", [(x, y + 42)]), ("touchEnd", []):
        fingers = [{"x": x, "y": y} for x, y in points]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    expect(Asker(visitor).line).to_contain_text("5 → 2")
    expect(visitor.title).to_have_text(like("instance-changed"))
    assert {"held", "change"} <= visitor.fields.keys()


def test_the_way_out_of_a_probe_keeps_its_subject_through_a_change_and_its_undoing(visit):
    visitor = visit("?sample=first-tree&into=3-5&back=112")
    asker = Asker(visitor)
    for edge, length in ("3-9", "27"), ("4-7", "14"):
        asker.type(visitor.page.locator(f"[data-length='{edge}']"), length)
    changed = with_changes(Source("first-tree").load(), read_changes(visitor.fields["change"]))
    last = len(LessonChoice().build(changed).frames) - 1
    assert visitor.fields["back"] == str(last) != "112"
    asker.do("reset")
    assert visitor.fields == {"sample": "first-tree", "into": "3-5", "back": "112"}


def test_the_length_of_ones_own_shortcut_is_typed_in_try(visit):
    query = "?sample=first-tree&tab=try&pair=6-5&step=100&rows=2"
    visitor = visit(query, waits_for="[data-length='5-6']")
    visitor.page.locator("[data-length='5-6']").click()
    visitor.page.keyboard.type("2\n")
    expect(visitor.page.locator(".sentence")).to_contain_text(like("trial-result", length="2"))
    assert visitor.fields["change"] == "s5-6_2"
    assert not visitor.fields.keys() & {"step", "rows"}  # they would now mean something else


def test_back_in_try_undoes_a_length_that_streamlit_has_not_yet_drawn(visit):
    query, edge = "?sample=first-tree&tab=try&pair=6-5", "[data-length='5-6']"
    visitor = visit(query, waits_for=edge)
    page, sentence = visitor.page, visitor.page.locator(".sentence")
    before = sentence.inner_text()
    page.evaluate("WebSocket.prototype.send = () => {}")
    page.locator(edge).click()
    page.keyboard.type("2\n")
    expect(sentence).to_contain_text(like("trial-result", length="2"))
    page.go_back()
    expect(sentence).to_have_text(before, timeout=5000)


def test_try_follows_a_length_while_it_is_dragged(visit):
    visitor = visit("?sample=first-tree&tab=try&pair=3-5", waits_for="[data-length='3-5']")
    page, sentence, start = visitor.page, visitor.page.locator(".sentence"), visitor.fields
    dots = page.locator(".drawing circle.pick")
    places, before = dots.evaluate_all(PLACES), sentence.inner_text()
    for edge in "3-5", "4-7":
        handle = page.locator(f"[data-length='{edge}']")
        x, y = middle(handle)
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x + 60, y - 60, steps=3)
        change = f"{'s' if edge == '3-5' else 'e'}{edge}_{handle.get_attribute('aria-valuenow')}"
        tree = with_changes(Source("first-tree").load(), read_changes(change))
        longest = nx.diameter(tree.with_shortcut("D", "F").graph, weight="weight")
        expect(sentence).to_contain_text(like("trial-result", diameter=str(longest)))
        expect(sentence).not_to_have_text(before)
        assert visitor.fields == start and dots.evaluate_all(PLACES) == places
        if edge == "3-5":  # back to where it was, which is no change
            page.mouse.move(x, y)
            page.mouse.up()
            expect(sentence).to_have_text(before)
    page.mouse.up()
    visitor.settle()
    assert visitor.fields == start | {"change": change}
    page.go_back()
    expect(sentence).to_have_text(before)


def test_a_lesson_of_the_course_is_changed_too_but_not_one_in_a_file(open_url, address, play):
    reader = Reader(open_url(f"{address}?page=first-unicycle&step=15"))
    asker = Asker(reader.visitor)
    asker.type(asker.pole("B"), "8")
    reader.page.reload()
    expect(asker.line).to_contain_text("25 → 26")
    reader.visitor.is_at(16)
    reader.page.go_back()
    expect(asker.line).to_have_text(said("change-hint"))

    offline = play("first-unicycle", "step=15")
    offline.is_at(15)
    expect(offline.page.locator(".length, .what-if:visible")).to_have_count(0)


def test_a_change_that_arrives_late_is_not_made_to_the_next_graph(visit):
    visitor, held = visit(C_POPS_B, init_script=SLOW_SOCKET), []
    asker, page = Asker(visitor), visitor.page
    page.route("**/figure?*", lambda route: held.append(route))
    asker.pole("B").click()
    page.keyboard.type("8\n")
    slow_down(page, 1500)
    page.locator("[data-random=unicycle]").click()
    page.unroute_all()  # which lets the held requests go on
    asker.is_at_rest()
    assert held and visitor.fields["random"] == "unicycle" and "change" not in visitor.fields


def test_a_drawn_graph_starts_as_drawn_and_its_vertices_glide(visit):
    graph = Source("first-unicycle").load().whole()
    for k, vertex in enumerate(graph):
        graph.nodes[vertex]["pos"] = (k % 6, -(k // 6))
    graph.graph["coordinates"] = "screen"
    visitor = visit(f"?g={pack(write_graph(graph).encode())}", reduced_motion="no-preference")
    dots = visitor.player.locator(".drawing circle:has(title)")
    rows = dots.evaluate_all(
        "all => all.map((dot) => Math.round(dot.getBoundingClientRect().y / 60))"
    )
    assert len(rows) == 18 and len(set(rows)) <= 4
    hold_glides_halfway(visitor.page)
    places = dots.evaluate_all(PLACES)
    visitor.press("ArrowRight")
    is_halfway(visitor, places)


def test_the_vertices_glide_into_a_probes_lesson(visit):
    visitor = visit("?sample=first-tree&step=112", reduced_motion="no-preference")
    hold_glides_halfway(visitor.page)
    places = visitor.player.locator(".drawing circle:has(title)").evaluate_all(PLACES)
    visitor.click(said("tree-step-into-result"))
    visitor.is_at(0)
    is_halfway(visitor, places)


def hold_glides_halfway(page):
    page.wait_for_load_state("networkidle")  # a late widget resizes the figure, which ends a glide
    page.evaluate(HALFWAY)


def is_halfway(visitor, starts):
    dots = visitor.player.locator(".drawing circle:has(title)")
    expect(visitor.player.locator(".gliding")).to_have_count(1)
    now = dots.evaluate_all(PLACES)
    visitor.page.evaluate("held.forEach((each) => each.cancel())")
    expect(visitor.player.locator(".gliding")).to_have_count(0)
    for name, end in dots.evaluate_all(PLACES).items():
        way = dist(starts[name], end)
        assert dist(starts[name], now[name]) + dist(now[name], end) < way + 3
        assert way < 20 or 0.1 * way < dist(now[name], end) < 0.9 * way
