import re

import psutil
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

from explorer.exports.formats import ExportRequest, export_instance
from explorer.instances.source import Source
from tests.live import serving, streamlit_command
from tests.words.saying import like, said


def svg_words(data):
    return re.findall(rb">([^<>]+)</text>|<!-- (.*?) -->", data)


def export(visitor, label, format):
    visitor.radio(label)
    if format in ("PDF", "GIF"):
        visitor.choose(said("menu-steps"), said("cycle-chapter-diameter"))
    visitor.click(said("menu-make"))
    return visitor.download(said("menu-download", format=format))


def test_each_export_from_the_menu(visit):
    visitor = visit("?sample=across-v1")
    visitor.press("ArrowRight")
    visitor.page.wait_for_url(re.compile("step=1"))
    visitor.click(re.compile(f"^{said('menu-export')}"))
    file = export(visitor, said("menu-step", format="SVG"), "SVG")
    step_1 = export_instance(Source("across-v1").load(), ExportRequest("svg", step=1))
    assert svg_words(file.read_bytes()) == svg_words(step_1.data) != []
    assert Image.open(export(visitor, said("menu-step", format="PNG"), "PNG")).size == (1920, 1080)
    assert len(PdfReader(export(visitor, said("menu-slides"), "PDF")).pages) == 2
    assert Image.open(export(visitor, said("menu-animation"), "GIF")).n_frames == 2


def test_the_html_export_plays_offline_and_in_an_iframe(visit, open_url, tmp_path):
    visitor = visit()
    visitor.paste("from,to,length\n</script>,<!--,3\n<!--,=1+1,4\n=1+1,</script>,9\n<!--,D,1")
    expect(visitor.title).to_have_text(said("instance-pasted"))
    visitor.click(re.compile(f"^{said('menu-export')}"))
    file = tmp_path / "lesson.html"
    file.write_bytes(export(visitor, said("menu-player"), "HTML").read_bytes())

    offline = open_url(file.as_uri(), offline=True)
    assert offline.steps == visitor.steps
    offline.page.get_by_role("switch", name=said("player-predict")).click()
    offline.press(*["ArrowRight"] * 9)
    expect(offline.sentence).to_contain_text(said("stack-question"))
    offline.press("End")
    expect(offline.sentence).to_contain_text("</script>")
    expect(offline.sentence).to_contain_text("=1+1")

    host = tmp_path / "course.html"
    host.write_text(
        '<iframe src="lesson.html#step=2" sandbox="allow-scripts" width="1000" height="600">'
    )
    framed = open_url(host.as_uri()).page.frame_locator("iframe")
    framed.get_by_role("button", name=said("player-next")).click()
    expect(framed.locator("[data-step]")).to_have_attribute("data-step", "3")


def test_the_html_export_gives_reasons_steps_into_probes_and_shows_all_its_code(play):
    offline = play("first-tree", "step=23", width=1024)
    offline.is_at(23)
    offline.open_menu()
    offline.page.get_by_role("switch", name=said("player-code")).click()
    code = offline.page.locator(".code")
    assert code.evaluate("c => c.scrollWidth <= c.clientWidth && c.scrollHeight <= c.clientHeight")
    assert code.bounding_box()["x"] + code.bounding_box()["width"] <= 1024
    offline.page.locator(".code summary", has_text=said("treecode-probe")).click()
    expect(code.locator("details[open] pre").last).to_contain_text(said("treecode-probe-details"))
    assert code.bounding_box()["x"] + code.bounding_box()["width"] <= 1024
    offline.button(said("player-fold-all")).click()
    offline.page.locator(".side li", has_text="γ").hover()
    expect(offline.page.get_by_role("tooltip")).to_contain_text(like("letter-kind", kind="gamma"))
    offline.press("y")
    expect(offline.sentence).to_contain_text(said("treewhy-probe-title"))
    offline.press("Escape")
    offline.button("G–F").click()
    offline.button(said("path-step-into", shortcut="G–F")).click()
    expect(offline.sentence).to_contain_text(said("cycle-probe", edge="G–F", row="1"))
    offline.page.wait_for_url(re.compile("into=6-5&back=23"))
    offline.page.reload()
    offline.button(said("page-leave-probe", to_try=False)).click()
    offline.is_at(23)


def test_a_long_job_goes_on_behind_another_tab(browser, open_url):
    """On a server of its own, so that its workers can be told from those of other tests."""
    with serving(streamlit_command()) as (url, pid):
        visitor, workers = open_url(url + "?sample=first-tree"), set()

        def note_workers():
            workers.update(child.pid for child in psutil.Process(pid).children())

        visitor.settle()
        visitor.change_address("?sample=first-tree&tab=instances&survey=900-30-50")
        visitor.page.locator(".status[aria-busy=true]").wait_for()
        for _ in range(100):  # the first rows need no worker
            note_workers()
            visitor.page.wait_for_timeout(0 if workers else 100)
        visitor.tab("lesson")
        visitor.is_at(0)
        visitor.page.locator("[data-tab=instances]").click()
        visitor.page.wait_for_timeout(500)
        note_workers()
        visitor.sees(said("survey-solved", count=900))
        assert len(workers) == 1
