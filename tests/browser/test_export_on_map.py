from playwright.sync_api import expect

from explorer.cli import main
from tests.live import ROOT


def test_a_page_exported_with_map_opens_on_it_until_one_leaves_it(open_url, tmp_path):
    graph, names = str(ROOT / "sample_graphs/european-capitals.csv"), []
    for flags in [], ["--map"]:
        file = tmp_path / f"lesson{len(flags)}.html"
        assert main(["export", graph, "-o", str(file), *flags]) == 0
        page = open_url(file.as_uri(), offline=True).page
        other_view = page.locator("[data-do=view]")
        expect(other_view).to_be_visible()
        names.append(other_view.inner_text())
    assert names[0] != names[1]
    other_view.click()
    page.wait_for_url("**#step=0")
    page.reload()
    expect(other_view).to_have_text(names[0])
