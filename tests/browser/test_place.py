"""The address holds the visitor's place. test_walk.py tries the moves in any order."""

import re
from random import Random

import pytest
from playwright.sync_api import expect

from tests.browser.walking import SLOW_SOCKET, slow_down
from tests.explorer.page.test_place import PARTS
from tests.words.saying import like, said

CLIPBOARD = ["clipboard-read", "clipboard-write"]
# Reads the server's messages before the slow socket hands them to the page.
OVERHEAR = """() => {
  globalThis.overheard = "";
  socket.onmessage = ({ data }) => (overheard += new TextDecoder().decode(data));
}"""


def test_the_browser_and_the_server_tell_the_parts_apart_alike_and_an_error_goes(visit):
    visitor = visit("?sample=first-unicycle&into=0-1")
    error = visitor.page.get_by_test_id("stAlertContentError")
    expect(error).to_have_text(like("instance-no-such-shortcut"))
    visitor.press("ArrowRight")
    expect(error).to_have_count(0)
    assert visitor.fields == {"sample": "first-unicycle", "step": "1"}
    parts = visitor.page.evaluate(
        """queries => queries.map((query) => doatPlace.partOf(new URLSearchParams(query)))""",
        list(PARTS),
    )
    assert parts == [part or "explore" for part in PARTS.values()]


@pytest.mark.parametrize("size", [(1366, 768), (1024, 768), (390, 664)])
def test_the_first_screen_is_a_lesson_and_all_else_is_one_click_away(visit, size):
    visitor = visit("?lang=en", width=size[0], height=size[1])
    page = visitor.page
    assert visitor.fields == {"sample": "first-unicycle", "lang": "en"}
    expect(visitor.button(said("player-next"))).to_be_in_viewport(ratio=1)
    page.get_by_role("link", name=said("page-invitation", is_short=True)).click()
    expect(page).to_have_url(re.compile("page=brief&lang=en"))
    page.go_back()
    visitor.is_at(0)
    visitor.press("End")
    visitor.click(said("page-onward"))
    assert visitor.fields == {"sample": "first-tree", "lang": "en"}
    for kind in "tree", "unicycle":
        page.locator(f"[data-random={kind}]").click()
        expect(visitor.title).to_have_text(like("instance-random", kind=kind, shape="uniform"))
        visitor.is_at(0)
    page.locator("[data-do=load]").click()
    expect(page.get_by_text(said("sidebar-graph-file"))).to_be_in_viewport()


@pytest.mark.parametrize(
    "query", ["g=1.eNqrVkrLz1eyUs", "held=abc&step=3", "sample=first-tree&pair=1-99&step=x"]
)
def test_the_tabs_open_after_a_bad_link(visit, query):
    visitor = visit(f"?{query}")
    error = visitor.page.get_by_test_id("stAlertContentError")
    expect(error).to_have_count(1)
    visitor.tab("instances")
    expect(visitor.page.locator(".cards a").first).to_be_visible()
    visitor.page.locator(".cards a").first.click()
    visitor.is_at(0)
    expect(error).to_have_count(0)


def test_clicks_that_cross_the_servers_answers_all_count(visit):
    visitor = visit("?random=tree&n=6&seed=1", permissions=CLIPBOARD, init_script=SLOW_SOCKET)
    page = visitor.page
    slow_down(page, 400)
    page.evaluate(OVERHEAR)
    for seed in 2, 3, 4:
        visitor.button(said("sidebar-another")).click()
        visitor.press("PageDown")
        if seed < 4:  # Streamlit merges the presses of one button that reach it during one run
            page.wait_for_function(rf"""/"seed": \[\d+, "{seed}"/.test(overheard)""")
    page.locator("[data-tab=try]").click()
    visitor.settle()
    assert (visitor.fields["seed"], visitor.fields["tab"]) == ("4", "try")
    expect(page.get_by_label(said("sidebar-seed"), exact=True)).to_have_value("4")

    visitor.tab("edit")
    page.locator("[name=edges]").fill("A B 1\nB C 2")
    page.locator("[data-do=copy-place]").click()
    visitor.sees(said("bar-copied"))
    assert "g=1." in page.url and page.evaluate("navigator.clipboard.readText()") == page.url

    visitor.settle()
    page.locator("[name=edges]").fill("A B 1\nB C 2\nC D 3")
    page.locator(".bar [data-part=teach]").click()
    visitor.settle()
    assert visitor.fields == {"practice": "worksheets"}
    page.reload()
    visitor.part("explore")
    expect(page.locator(".vertex")).to_have_count(4)

    with page.expect_event("load"):  # a message that makes Streamlit give up
        page.evaluate("socket.dispatchEvent(new MessageEvent('message', { data: 'unreadable' }))")
    expect(page.locator(".vertex")).to_have_count(4)


def test_a_reload_in_the_middle_of_a_report_leaves_the_server_listening(visit):
    visitor = visit("?sample=first-tree&_report=5.2.60&_drawn=1.x")
    assert visitor.fields == {"sample": "first-tree"}
    visitor.tab("try")
    expect(visitor.page.locator("[data-trial]")).to_be_visible()
    visitor.radio(said("sidebar-source", source="random"))
    assert visitor.fields["random"] == "tree"


def test_learn_opens_where_it_was_left_after_back(visit):
    visitor = visit("?page=farthest-pair", waits_for=".course[data-page]")
    page = visitor.page
    page.locator("[data-do=next-page]").click()
    page.go_back()
    expect(page.locator(".course")).to_have_attribute("data-page", "farthest-pair")
    visitor.part("teach")
    visitor.part("learn")
    assert visitor.fields["page"] == "farthest-pair"


def test_a_reason_leads_into_the_course_and_back_returns(visit):
    visitor = visit("?sample=first-tree&step=21")
    visitor.press("ArrowRight", "y")
    visitor.click(said("player-in-course"))
    expect(visitor.page.locator("[data-scene]")).to_be_visible()
    visitor.page.go_back()
    visitor.is_at(22)
    expect(visitor.title).to_have_text(said("sample-first-tree"))


def test_a_graph_that_no_address_can_hold_is_kept_and_then_said_to_be_gone(visit):
    random, visitor = Random(1), visit()
    names = [f"n{random.getrandbits(3000):x}" for _ in range(30)]
    visitor.paste("\n".join(f"{names[k // 2]} {names[k]} 1" for k in range(1, 30)))
    visitor.press("ArrowRight")
    visitor.button(said("player-copy-link")).click()
    expect(visitor.notice).to_contain_text(said("player-too-large"))
    visitor.click(said("player-save"))
    assert names[-1] in visitor.download(said("menu-save")).read_text(encoding="utf-8")
    visitor.part("teach")
    visitor.part("explore")
    expect(visitor.title).to_have_text(said("instance-pasted"))
    visitor.is_at(1)
    with visitor.page.expect_popup() as course:  # leaving would lose the graph
        visitor.page.locator(".bar [data-part=learn]").click()
    expect(course.value.locator("[data-page]")).to_be_visible()
    visitor.is_at(1)
    visitor.page.reload()
    visitor.sees(said("address-gone"))


def test_an_embedded_page_stays_so_and_records_its_place(open_url, address):
    embedding = "embed=true&embed_options=light_theme"
    visitor = open_url(f"{address}?fbclid=x&page=roofs&{embedding}", color_scheme="dark")
    expect(visitor.page.locator("html")).to_have_css("background-color", "rgb(255, 255, 255)")
    visitor.part("teach")
    visitor.page.locator(".bar [data-part=explore]").click()
    visitor.button(said("player-next")).click()
    expect(visitor.page).to_have_url(f"{address}?sample=first-unicycle&{embedding}&step=1")
    visitor.click(said("player-copy-link"))
    link = visitor.page.get_by_label(said("player-link"), exact=True)
    expect(link).to_have_value(f"{address}?sample=first-unicycle&step=1")


def test_a_host_that_frames_the_app_from_a_path_of_its_own(open_url, address):
    """As Streamlit's cloud does. The host keeps its address by the messages that it gets."""
    page = open_url(f"{address}_stcore/health").page
    page.evaluate(
        "addEventListener('message', ({ data }) => window.told = data.queryParams ?? window.told)"
    )
    page.evaluate("""document.body.append(Object.assign(document.createElement("iframe"),
        { src: "/?sample=first-tree", width: 1300, height: 700 }))""")
    app = page.frame_locator("iframe")
    app.locator(".doat-header").wait_for(timeout=60_000)
    page.frames[1].evaluate("history.replaceState(null, '', '/~/+/' + location.search)")
    app.locator("[data-do=next]").click()
    app.locator("[data-do=link]").click()
    link = app.get_by_label(said("player-link"), exact=True)
    expect(link).to_have_value(f"{address}?sample=first-tree&step=1")
    page.wait_for_function("window.told === '?sample=first-tree&step=1'")


def test_a_held_key_does_not_outrun_the_browsers_limit_on_changes_of_the_address(visit):
    visitor = visit("?sample=first-tree")
    visitor.player.evaluate(
        """root => {
            for (let k = 0; k < 150; k++) ["next", "back"].forEach((move) => root.player.run(move));
            root.player.jump(7);
        }"""
    )
    expect(visitor.page).to_have_url(re.compile("step=7$"))
    visitor.tab("try")
    assert visitor.fields == {"sample": "first-tree", "step": "7", "tab": "try"}
