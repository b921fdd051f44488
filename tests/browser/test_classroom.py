import csv
import re

import psutil
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.live import serving, streamlit_command


def outlines(visitor):
    return set(
        visitor.page.locator("circle.pick").evaluate_all("p => p.map(v => v.style.translate)")
    )


def test_trying_a_shortcut_by_clicks_and_lists_and_stepping_into_it(visit):
    visitor = visit("?sample=first-tree")
    visitor.tab("Try a shortcut")
    visitor.pick("A")
    visitor.sees("the lengths of the shortcuts from A")
    visitor.pick("E")
    visitor.sees("the diameter is 47, from H to G.")
    assert "30" not in visitor.page.get_by_test_id("stMain").inner_text()
    visitor.page.get_by_text("Show the best shortcut").click()
    expect(visitor.page.get_by_alt_text("Heat map")).to_be_visible()
    visitor.sees("The best shortcut gets it down to 30")
    visitor.choose("One end", "D")
    visitor.choose("Other end", "F")
    visitor.sees("No shortcut does better")
    visitor.click("Step into its lesson")
    visitor.is_at(0)
    visitor.press("End")
    expect(visitor.sentence).to_contain_text("The diameter is 30,")
    visitor.click("← Back to your shortcut")
    visitor.sees("With D–F, of length 1")


def test_editing_in_the_drawing_keeps_places_refuses_breaks_and_undoes(visit):
    visitor = visit("?sample=first-tree")
    visitor.tab("Edit")
    visitor.pick("H")
    places = outlines(visitor)
    visitor.type("Edge length", "10")
    visitor.click("Add as a leaf")
    expect(visitor.answer).to_contain_text("Diameter 57 →")
    assert places < outlines(visitor)

    visitor.click("Remove vertex")
    visitor.sees("Nothing was changed. The graph is not connected")
    visitor.pick("G")
    visitor.type("Shortcut length", "0")
    visitor.click("Set shortcut")
    visitor.sees("but for 1 listed pair")
    visitor.click("Add edge")
    expect(visitor.answer).to_contain_text("between")
    assert places < outlines(visitor)
    assert "?g=1." in visitor.page.url

    for _ in range(3):
        visitor.click("Undo")
    expect(visitor.title).to_have_text("A first tree")
    expect(visitor.button("Undo")).to_be_disabled()


def test_editing_in_the_table(visit):
    visitor = visit()
    visitor.paste("A B 3\nB C 4\nC A 5")
    visitor.tab("Edit")
    grid = visitor.page.get_by_test_id("stDataFrame").first

    def set_first_length(text):
        grid.click(position={"x": grid.bounding_box()["width"] - 40, "y": 52})
        visitor.settle()
        visitor.press("Control+ArrowUp", "Enter")
        cell = visitor.page.locator("#portal textarea")
        cell.fill(text)
        cell.press("Enter")
        visitor.settle()
        visitor.click("Apply the tables")

    set_first_length("far")
    visitor.sees("Row 1 of the edges: The length of the edge is 'far'")
    set_first_length("8")
    expect(visitor.answer).to_contain_text("Diameter 8,")


def test_random_instances_are_checked_searched_saved_and_opened(visit):
    visitor = visit()
    visitor.tab("Random instances")
    visitor.page.get_by_label("Seeds", exact=True).fill("40")
    visitor.click("Run")
    visitor.sees("Brute force agrees on 40 of 40")
    expect(visitor.page.get_by_alt_text("Plots of gain")).to_be_visible()
    visitor.choose("Their shortcuts", "Constant")
    visitor.click("Run")
    means = visitor.page.get_by_test_id("stDataFrame").first
    expect(means).to_contain_text(re.compile("This run.*constant.*Previous.*random table"))
    visitor.choose("Find", "Deepest search")
    with visitor.download("Download CSV").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert rows[0]["deepest search"] == max(row["deepest search"] for row in rows)
    visitor.click("Open as a lesson")
    visitor.is_at(0)
    expect(visitor.answer).to_contain_text(f"{rows[0]['diameter']} → {rows[0]['with shortcut']}")
    assert f"n={rows[0]['n']}&seed={rows[0]['seed']}" in visitor.page.url


def export(visitor, label, format):
    visitor.radio(label)
    if format in ("PDF", "GIF"):
        visitor.choose("Steps", "The diameter")
    visitor.click("Make the file")
    return visitor.download(f"Download {format}")


def test_each_export_from_the_menu(visit):
    visitor = visit("?sample=across-v1")
    visitor.press("ArrowRight")
    visitor.page.wait_for_url(re.compile("step=1"))
    visitor.click(re.compile("^Export"))
    assert "Strip off leaves" in export(visitor, "This step (SVG)", "SVG").read_text(
        encoding="utf-8"
    )
    assert Image.open(export(visitor, "This step (PNG)", "PNG")).size == (1920, 1080)
    assert len(PdfReader(export(visitor, "Slides (PDF)", "PDF")).pages) == 2
    assert Image.open(export(visitor, "Animation (GIF)", "GIF")).n_frames == 2


def test_the_html_export_plays_offline_and_in_an_iframe(visit, open_url, tmp_path):
    visitor = visit()
    visitor.paste("from,to,length\n</script>,<!--,3\n<!--,=1+1,4\n=1+1,</script>,9\n<!--,D,1")
    expect(visitor.title).to_have_text("Pasted graph")
    visitor.click(re.compile("^Export"))
    file = tmp_path / "lesson.html"
    file.write_bytes(export(visitor, "Whole player, offline (HTML)", "HTML").read_bytes())

    offline = open_url(file.as_uri(), offline=True)
    assert offline.steps == visitor.steps
    offline.page.get_by_role("switch", name="Predict").click()
    offline.press(*["ArrowRight"] * 9)
    expect(offline.sentence).to_contain_text("Push, pop or discard?")
    offline.press("End")
    expect(offline.sentence).to_contain_text("</script>")
    expect(offline.sentence).to_contain_text("=1+1")

    host = tmp_path / "course.html"
    host.write_text(
        '<iframe src="lesson.html#step=2" sandbox="allow-scripts" width="1000" height="600">'
    )
    framed = open_url(host.as_uri()).page.frame_locator("iframe")
    framed.get_by_role("button", name="Next step").click()
    expect(framed.locator("[data-step]")).to_have_attribute("data-step", "3")


def test_the_html_export_gives_reasons_steps_into_probes_and_shows_all_its_code(play):
    offline = play("first-tree", "step=23", width=1024)
    offline.is_at(23)
    offline.page.get_by_role("switch", name="Code").click()
    code = offline.page.locator(".code")
    assert code.evaluate("c => c.scrollWidth <= c.clientWidth && c.scrollHeight <= c.clientHeight")
    assert code.bounding_box()["x"] + code.bounding_box()["width"] <= 1024
    offline.page.locator("summary", has_text="probe the middle two").click()
    expect(code.get_by_text("probe(j) gives the diameter")).to_be_visible()
    assert code.bounding_box()["x"] + code.bounding_box()["width"] <= 1024
    offline.button("Fold all").click()
    offline.sentence.locator("abbr", has_text="γ").first.hover()
    expect(offline.page.get_by_role("tooltip")).to_contain_text("inside the cycle or in the right")
    offline.press("y")
    expect(offline.sentence).to_contain_text("What does a probe cost?")
    offline.press("Escape")
    offline.button("Step into G–F").click()
    expect(offline.sentence).to_contain_text("This is the probe G–F")
    offline.page.wait_for_url(re.compile("into=6-5&back=23"))
    offline.page.reload()
    offline.button("← Back to the tree").click()
    offline.is_at(23)


def test_a_long_job_goes_on_behind_another_tab(browser, open_url):
    """On a server of its own, so that its workers can be told from those of other tests."""
    with serving(streamlit_command()) as (url, pid):
        visitor, workers = open_url(url + "?sample=first-tree"), set()

        def note_workers():
            workers.update(child.pid for child in psutil.Process(pid).children())

        visitor.tab("Random instances")
        visitor.page.get_by_label("Seeds", exact=True).fill("150")
        visitor.button("Run").click()
        visitor.sees("Solving 150 instances")
        note_workers()
        visitor.tab("Lesson")
        visitor.is_at(0)
        visitor.page.get_by_role("tab", name="Random instances").click()
        visitor.page.wait_for_timeout(500)
        note_workers()
        visitor.sees("of 150 instances")
        assert len(workers) == 1
