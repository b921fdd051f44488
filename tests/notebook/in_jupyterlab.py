"""The example notebook in a real JupyterLab. `make test-notebook` installs that and runs this."""

import json
import sys

import networkx as nx
from playwright.sync_api import expect

import explorer
from tests.live import ROOT, chromium, serving

JUPYTERLAB = [
    *(sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root", "--ip=127.0.0.1"),
    "--IdentityProvider.token=test",
    # Nothing may ask the network for news, updates or extensions.
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    "--port",
]


def test_an_untrusted_output_shows_a_picture_and_two_players_work_apart(tmp_path, monkeypatch):
    expect.set_options(timeout=90_000)
    notebook = json.loads((ROOT / "docs/example.ipynb").read_text(encoding="utf-8"))
    stored = {"text/html": explorer.show(nx.cycle_graph(5))._repr_html_()}  # by a stranger
    cell = next(cell for cell in notebook["cells"] if cell["cell_type"] == "code")
    cell["outputs"] = [{"output_type": "display_data", "data": stored, "metadata": {}}]
    (tmp_path / "example.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    for folder in "CONFIG", "DATA", "RUNTIME":
        monkeypatch.setenv(f"JUPYTER_{folder}_DIR", str(tmp_path / f".{folder}"))
    with serving(JUPYTERLAB, tmp_path) as (url, _), chromium() as browser:
        page = browser.new_page(viewport={"width": 1400, "height": 2400})
        page.goto(f"{url}lab/tree/example.ipynb?token=test")
        expect(page.locator(".jp-StatusBar-TextItem", has_text="| Idle")).to_be_visible()
        expect(page.locator(".jp-OutputArea img")).to_have_js_property("naturalWidth", 960)
        expect(page.locator(".jp-OutputArea iframe")).to_have_count(0)
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.get_by_text("Run All Cells", exact=True).click()
        frames = page.locator(".jp-OutputArea iframe")
        expect(frames).to_have_count(2)
        first, second = (frames.nth(k).content_frame.locator("[data-steps]") for k in (0, 1))
        expect(second).to_have_attribute("data-step", "3")
        first.get_by_role("button", name="Next step").click()
        page.keyboard.press("ArrowRight")
        expect(first).to_have_attribute("data-step", "2")
        expect(first.locator(".drawing text").first).to_be_visible()
        expect(second).to_have_attribute("data-step", "3")
        expect(page.locator(".jp-OutputArea").last).to_contain_text("From 14 vertices to")
