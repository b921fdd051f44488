"""What we take from Streamlit's undocumented parts. Each failure names what an upgrade changed."""

import re
from pathlib import Path

from playwright.sync_api import expect

from explorer.page import internals
from tests.live import ROOT
from tests.words.saying import like, said

FOLDER = Path(internals.__file__).parent
OURS = "".join((FOLDER / f"internals.{kind}").read_text("utf-8") for kind in ("js", "css"))
TEST_IDS = sorted(set(re.findall(r"data-testid=(\w+)", OURS)))
SEEN_IDS = """
  globalThis.seenIds = new Set();
  const all = () => document.querySelectorAll("[data-testid]");
  const note = () => all().forEach((each) => seenIds.add(each.dataset.testid));
  new MutationObserver(note).observe(document, { childList: true, subtree: true });
"""


def test_no_other_file_reaches_into_streamlit():
    names = r"data-test|stComm|\bstApp\b|\bst\.runtime|(from|import) streamlit\.(?!delta)"
    reaching = re.compile(names)
    files = (
        path for path in (ROOT / "explorer").rglob("*") if path.suffix in (".py", ".js", ".css")
    )
    assert {path.stem for path in files if reaching.search(path.read_text("utf-8"))} == {
        "internals"
    }


def test_each_test_id_and_the_theme_are_still_there(visit):
    visitor = visit("?random=tree&n=400", ".doat-header", width=1024, init_script=SEEN_IDS)
    page = visitor.page
    expect(page.get_by_test_id("stExpandSidebarButton"), "foldSidebar").to_be_visible()
    expect(page.get_by_test_id("stApp"), "isConnected").to_have_attribute(
        "data-test-connection-state", "CONNECTED"
    )
    assert [id for id in TEST_IDS if id not in page.evaluate("[...seenIds]")] == []

    page.get_by_test_id("stMainMenu").locator("button").click()
    page.get_by_text("Dark").click()
    page.goto(page.url.split("?")[0] + "?page=")
    expect(page.locator("html"), "chosenTheme").to_have_css("color-scheme", "dark")
    assert internals.font_address()


def test_the_page_works_on_when_every_test_id_is_renamed(open_url, address):
    def rename(route):
        script = route.fetch().text()
        for id in [*TEST_IDS, "data-test-connection-state"]:
            script = re.sub(rf"(?<=[`'\" ]){id}(?=[`'\" ])", f"{id}-renamed", script)
        route.fulfill(body=script, content_type="text/javascript")

    visitor = open_url("data:,")
    visitor.page.route("**/static/js/index.*.js", rename)
    visitor.page.goto(address)
    visitor.button(said("player-next")).click()
    visitor.is_at(1)
    expect(visitor.page.get_by_test_id("stApp")).to_have_count(0)
    visitor.page.locator("[data-random=tree]").click()  # askForRun
    expect(visitor.title).to_have_text(like("instance-random", kind="tree", shape="uniform"))
    visitor.page.locator("[data-tab=instances]").click()
    expect(visitor.page.locator(".cards a").first).to_be_visible()
