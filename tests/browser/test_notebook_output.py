"""A cell's output in viewers other than JupyterLab, which tests/notebook/ covers."""

import networkx as nx
from playwright.sync_api import expect

import explorer


def test_a_packed_lesson_plays_and_a_viewer_without_scripts_shows_the_picture(open_url, tmp_path):
    cycle = nx.cycle_graph(300)
    nx.set_edge_attributes(cycle, {edge: 1 + edge[0] % 7 / 3 for edge in cycle.edges}, "weight")
    output = explorer.show(cycle, step=2)._repr_html_()
    assert len(output) < 1_000_000, "so it is packed"
    (file := tmp_path / "cell.html").write_text(f"<meta charset=utf-8>{output}", encoding="utf-8")
    frame = open_url(file.as_uri()).page.frame_locator("iframe")
    expect(frame.locator("[data-steps]")).to_have_attribute("data-step", "2")
    frame = open_url(file.as_uri(), java_script_enabled=False).page.frame_locator("iframe")
    expect(frame.locator("img")).to_be_visible()
    expect(frame.locator(".doat")).to_be_hidden()
