import json
from pathlib import Path
from random import Random

import networkx as nx
import pytest
from playwright.sync_api import expect

from explorer.instances.source import Source
from explorer.page.address import read_address
from tests.browser.walking import SLOW_SOCKET, Server, slow_down
from tests.words.saying import like, said

RELEASED = Path(__file__).parents[1] / "release/v4/drawings.json"
SPOTS = {
    "A": (0.15, 0.3),
    "B": (0.4, 0.2),
    "C": (0.7, 0.3),
    "D": (0.65, 0.65),
    "E": (0.3, 0.62),
    "F": (0.88, 0.88),
    "G": (0.1, 0.88),
}
SEVEN = ["A B 3", "B C 4", "C D 5", "D E 2", "D F 7", "E G 6", "E A 1"]


class Board:
    """The canvas under a mouse, or under a finger."""

    def __init__(self, visitor, *, by_touch=False):
        self.visitor, self.page = visitor, visitor.page
        self.finger = by_touch and self.page.context.new_cdp_session(self.page)
        self.list, self.status = map(self.page.locator, ["[name=edges]", ".canvas .status"])
        expect(self.status).not_to_be_empty(timeout=60_000)

    def spot(self, name):
        box, (x, y) = self.page.locator(".sheet").bounding_box(), SPOTS[name]
        return box["x"] + x * box["width"], box["y"] + y * box["height"]

    def middle(self, selector):
        box = self.page.locator(selector).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def vertex(self, name):
        return self.middle(f'[data-vertex="{name}"] .disc')

    def drag(self, *points):
        if self.finger:
            kinds = ["touchStart", *["touchMove"] * (len(points) - 1), "touchEnd"]
            for kind, at in zip(kinds, [*points, None], strict=True):
                touches = [{"x": at[0], "y": at[1]}] if at else []
                self.finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
        else:
            self.page.mouse.move(*points[0])
            self.page.mouse.down()
            self.page.mouse.move(*points[-1], steps=2)
            self.page.mouse.up()

    def do(self, name):
        self.page.locator(f".canvas [data-do={name}]").click(force=True)

    def says(self, text):
        expect(self.status).to_contain_text(text)

    def instance(self):
        """That of the address."""
        self.page.evaluate("doatPlace.awaited")
        return read_address(self.visitor.fields).source.load()


@pytest.fixture
def draw(visit):
    def open_canvas(query="sample=first-tree", **options):
        visitor = visit(f"?{query}&tab=edit", waits_for=".canvas", **options)
        return Board(visitor, by_touch=options.get("has_touch", False))

    return open_canvas


def lengths(instance):
    edges = instance.graph.edges(data="weight")
    return {frozenset(map(instance.names.get, ends)): length for *ends, length in edges}


def check_is_seven(board):
    graph = nx.parse_edgelist(SEVEN, data=[("weight", int)])
    board.says(said("edit-diameter", length=str(nx.diameter(graph, weight="weight"))))
    assert lengths(board.instance()) == {frozenset(line[:3:2]): int(line[4]) for line in SEVEN}
    assert board.list.input_value().split("\n")[:7] == SEVEN


@pytest.mark.parametrize("device", [{}, {"has_touch": True, "width": 390, "height": 664}], ids=str)
def test_seven_vertices_are_drawn_moved_and_named_and_stay_where_they_were_put(draw, device):
    board = draw(**device)
    board.do("new-graph")
    board.drag(board.spot("A"))
    for u, v, length in map(str.split, SEVEN):
        board.drag(board.spot(u), board.spot(v))
        board.page.keyboard.type(length)
    board.visitor.press("Enter")
    check_is_seven(board)

    board.drag(board.spot("B"))
    board.page.keyboard.type("Le Mans")
    x, y = board.middle(".chosen .grip")
    board.drag((x, y), (x + 20, y + 30))
    expect(board.list).to_have_value("\n".join([*SEVEN, ""]).replace("B", '"Le Mans"'))
    board.page.locator("[name=title]").fill("Whiteboard")
    assert board.instance().is_drawn
    board.page.reload()
    board.says(like("edit-diameter"))
    x, y = board.spot("B")
    assert board.vertex("Le Mans") == pytest.approx((x + 20, y + 30), abs=2)
    assert board.vertex("F") == pytest.approx(board.spot("F"), abs=2)
    board.do("step-through")
    expect(board.visitor.title).to_have_text("Whiteboard")
    board.visitor.is_at(0)


def test_the_keyboard_alone_draws_and_changes(draw):
    board = draw()
    press, type = board.visitor.press, board.page.keyboard.type
    board.page.locator("[data-tab=edit]").focus()
    for _ in range(12):
        if not board.page.locator("[data-do=new-graph]:focus").count():
            press("Tab")
    press("Enter")
    type("\n".join(SEVEN))
    check_is_seven(board)
    before = board.vertex("A")
    press(*["Tab"] * 8, "ArrowDown")
    assert board.vertex("A") == pytest.approx((before[0], before[1] + 12), abs=1)
    type("c\n")
    press("Shift+Tab", "Delete")
    board.says(said("edit-shape", kind="tree", count=7))
    assert board.instance().rule.kind == "random"
    press("Control+z")
    expect(board.list).to_have_value("\n".join(SEVEN).replace("A", "c"))


def test_nothing_typed_or_unfinished_is_lost(draw):
    board = draw("sample=first-tree&pair=4-7&change=e4-7_20")
    page, opened = board.page, board.list.input_value()
    assert "E H 20\n" in opened
    board.drag(board.vertex("A"))
    page.keyboard.type("B\n")
    board.says(said("edit-name-taken", name="B", old="A"))
    board.drag(board.middle('[data-line="0"] text'))
    page.keyboard.type("2,5")
    page.reload()  # with the field still open
    board.says(like("edit-bad-length", given="2,5"))
    board.list.fill(unfinished := opened + "X Y 1\n")
    board.says(like("edit-pieces", pieces=2, first="A", second="X"))

    board.do("new-graph")
    expect(page.locator(".vertex")).to_have_count(0)
    board.do("undo")
    expect(board.list).to_have_value(unfinished)
    board.visitor.change_address("?random=tree&n=14&tab=edit")
    expect(page.locator(".vertex")).to_have_count(14)
    page.locator(".others button").click()
    expect(board.list).to_have_value(unfinished)


def test_a_tab_gets_the_length_that_is_being_typed_and_undo_after_back_stays_put(draw):
    board = draw()
    page, opened, sample = board.page, board.list.input_value(), Source("first-tree").load()
    board.drag(board.middle('[data-line="0"] text'))
    page.keyboard.type("100")
    page.locator("[data-tab=lesson]").click()
    expect(board.visitor.title).to_have_text(like("instance-edited"))
    edited = board.instance()
    assert 100 in lengths(edited).values() and edited.rule == sample.rule
    page.go_back()
    page.go_back()
    expect(board.list).to_have_value(opened)
    board.do("undo")
    assert board.list.input_value() == opened and board.visitor.fields["sample"] == "first-tree"


@pytest.mark.parametrize("link", ["[data-tab=lesson]", "[data-part=teach]"])
def test_undo_on_a_canvas_that_is_being_left_leaves_no_dead_page(draw, link):
    board = draw(init_script=SLOW_SOCKET)
    visitor, page = board.visitor, board.page
    board.list.fill(board.list.input_value() + "A Z 3\n")
    assert "Z" in board.instance().graph
    visitor.settle()
    slow_down(page, 300)
    page.evaluate(
        """([link, undo]) => { link.click(); undo.click(); }""",
        [page.locator(each).element_handle() for each in (f".bar {link}", "[data-do=undo]")],
    )
    if "teach" in link:
        expect(page.locator(".st-key-teach")).to_be_visible()
        assert visitor.fields == {"practice": "worksheets"}
    else:
        visitor.is_at(0)
        assert visitor.fields == {"sample": "first-tree"}


def test_a_drawing_too_large_for_a_link_outlasts_a_restart(open_url):
    names = [Random(k).randbytes(60).hex() for k in range(120)]
    lines = [f"{names[k // 2]} {names[k]} 1" for k in range(1, 120)]
    with Server() as server:
        board = Board(open_url(f"{server.url}?sample=first-tree&tab=edit"))
        board.list.fill("\n".join(lines))
        board.page.locator("[name=title]").fill("Large")
        board.do("step-through")
        expect(board.visitor.title).to_have_text("Large")
        assert "held" in board.visitor.fields
        server.stop()
        server.start()
        board.page.reload()
        expect(board.visitor.title).to_have_text("Large", timeout=60_000)
        board.visitor.tab("edit")
        expect(board.list).to_have_value("\n".join(lines))


def test_released_drawings_open_whole(draw):
    [(key, drawings)] = json.loads(RELEASED.read_text("utf-8")).items()
    script = f"localStorage[{key!r}] ??= {json.dumps(json.dumps(drawings))}"
    board = draw("sample=first-tree&drawing=unfini", init_script=script)
    board.says(like("edit-pieces", pieces=2, first="A", second="C"))
    board.page.locator(".others button").click()
    board.says(said("edit-diameter", length="7.5"))
    instance = board.instance()
    assert instance.title == "Roads" and list(instance.names.values()) == ["Le Mans", "B", "C"]
    assert instance.graph.nodes["A"]["pos"] == (-120, 40)
    assert [instance.shortcut_length(*ends) for ends in ("AC", "AB")] == [1, 4]
