import csv
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.words.saying import like, said

CLIPBOARD = ["clipboard-read", "clipboard-write"]


def diameter_of(length):
    """Whether or not a shortcut helps."""
    either = like("instance-gain", before=length), like("instance-no-gain", length=length)
    return re.compile("|".join(pattern.pattern for pattern in either))


def way_to_read(option, value):
    return said("reading-read", ways=said("reading-way", option=option, value=value, is_no=False))


def copied_link(visitor):
    visitor.button(said("player-copy-link")).click()
    expect(visitor.notice).to_contain_text(said("player-copied"))
    return visitor.page.evaluate("navigator.clipboard.readText()")


def test_a_new_graph_starts_at_step_0_and_visitors_stay_apart(visit):
    visitor, other = visit("?sample=first-tree&step=9"), visit("?sample=first-tree&step=4")
    visitor.choose(said("sidebar-sample"), said("sample-one-survivor"))
    expect(visitor.title).to_have_text(said("sample-one-survivor"))
    visitor.is_at(0)
    visitor.press("ArrowRight")
    visitor.is_at(1)
    visitor.radio(said("sidebar-source", source="random"))
    visitor.is_at(0)
    visitor.press("ArrowRight")
    visitor.is_at(1)
    visitor.click(said("sidebar-another"))
    expect(visitor.page).to_have_url(re.compile(r"\?random=tree&n=30&seed=2&shape=uniform$"))
    visitor.is_at(0)
    visitor.choose(said("sidebar-shortcut-lengths"), said("sidebar-lengths", kind="euclidean"))
    visitor.sees(said("sidebar-metric-lengths"))
    assert (
        visit("?" + visitor.page.url.split("?")[1]).answer.inner_text()
        == visitor.answer.inner_text()
    )
    other.tab("edit")
    other.tab("lesson")
    other.is_at(4)
    expect(other.title).to_have_text(said("sample-first-tree"))


def test_uploads_good_bad_and_of_the_wrong_shape(visit):
    visitor = visit("?sample=first-tree&step=5")
    visitor.radio(said("sidebar-source", source="upload"))
    visitor.upload("bad.csv", b"from,to,length\nA,B,3\nB,C,-1\n")
    expect(visitor.page.get_by_role("alert")).to_contain_text(re.compile("[Ll]ine 3"))
    expect(visitor.title).to_have_text(said("sample-first-tree"))
    visitor.is_at(5)

    visitor.upload("mesh.txt", b"A B 1\nB C 2\nC A 3\nC D 4\nD A 5\nX Y 1\n")
    visitor.click(said("reading-largest-piece"))
    visitor.sees("2 independent cycles")
    visitor.click(said("reading-spanning-tree"))
    expect(visitor.answer).to_contain_text(like("instance-gain", before="7"))
    visitor.is_at(0)

    visitor.choose(said("sidebar-shortcut-lengths"), said("sidebar-lengths", kind="table"))
    visitor.upload("lengths.csv", b"from,to,length\nB,D,1\n", which=1)
    expect(visitor.answer).to_have_text(
        said("instance-gain", before="7", after="3", edge="B – D", length="1")
    )
    visitor.sees(said("instance-rule-table", count=1))


def test_the_published_networks_upload_and_step_to_the_end(visit, corpus):
    with (corpus / "expected.csv").open(encoding="utf-8") as table:
        rows = [row for row in csv.DictReader(table) if row["file"].startswith("topohub/")]
    assert rows
    visitor = visit()
    visitor.radio(said("sidebar-source", source="upload"))
    for row in rows:
        before = visitor.answer.inner_text()
        visitor.upload("network.json", (corpus / row["file"]).read_bytes())
        expect(visitor.answer).not_to_have_text(before)
        found = float(re.search(r"[\d.]*\d", visitor.answer.inner_text())[0])
        assert found == pytest.approx(float(row["diameter"]), abs=float(row["tolerance"]))
        visitor.is_at(0)
        visitor.player.evaluate(
            """root => {
                const next = root.querySelector("[data-do=next]");
                for (let k = 1; k < root.dataset.steps; k++) next.click();
            }"""
        )
        visitor.is_at(visitor.steps - 1)


def test_a_link_brings_back_a_pasted_graph_its_lengths_and_the_step(visit, open_url):
    visitor = visit(permissions=CLIPBOARD)
    visitor.paste("A B 3\nB C 4\nC D 5\nC E 1\nD F 2")
    visitor.choose(said("sidebar-shortcut-lengths"), said("sidebar-lengths", kind="constant"))
    visitor.type(said("sidebar-constant"), "0.5")
    expect(visitor.answer).to_contain_text(like("instance-gain", length="0.5"))
    visitor.page.get_by_role("slider", name=said("player-step")).fill("7")
    picture, link = visitor.picture(), copied_link(visitor)

    other = open_url(link)
    other.is_at(7)
    other.settle()  # the sidebar comes after the picture, and takes some of its room
    width = visitor.player.locator(".clip").first.get_attribute("width")
    expect(other.player.locator(".clip").first).to_have_attribute("width", width)
    assert (other.picture(), other.answer.inner_text()) == (picture, visitor.answer.inner_text())
    other.page.goto(link[: link.index("&") - 9])
    other.sees(said("instance-link-damaged"))
    other.is_at(0)


def test_a_large_upload_gets_its_answer_and_an_overview(visit):
    visitor = visit()
    visitor.radio(said("sidebar-source", source="upload"))
    visitor.upload("path.txt", "".join(f"p{k} p{k + 1} 2\n" for k in range(8000)).encode())
    expect(visitor.answer).to_contain_text(like("instance-gain", before="16000", after="8000"))
    visitor.sees(like("page-no-lesson", vertices=8001, most=300))
    expect(visitor.page.get_by_alt_text(said("page-overview"))).to_be_visible()


def test_names_stay_text(visit):
    names = ["<img/src=x/onerror=alert(1)>", "**a**", "$x^$", ":smile:", "[a](b)", "www.a.bc"]
    visitor = visit()
    visitor.paste("from,to\n" + "".join(f"hub,{name}\n" for name in names))
    for name in names:
        expect(visitor.page.locator(".drawing title", has_text=name).first).to_be_attached()
    for name in names:
        visitor.page.locator("textarea").fill(f"from,to,length\nA,B,1\nB,C,{name}\nC,D,2")
        visitor.click(said("sidebar-load"))
        alert = visitor.page.get_by_test_id("stAlertContentError")
        expect(alert).to_contain_text(name)
        assert alert.locator("a, img, strong, .katex").count() == 0


def test_a_paste_shows_what_was_read_and_offers_other_readings(visit):
    visitor = visit()
    visitor.radio(said("sidebar-source", source="paste"))
    visitor.page.get_by_text(said("sidebar-example", example="parents"), exact=True).click()
    visitor.sees("Parent array: 7 vertices, 6 edges, first 0 – 1, length 1")
    visitor.paste("1 2 3\n2 4\n4 5 6")
    visitor.sees("has no length")
    expect(visitor.page.get_by_alt_text(like("reading-picture"))).to_have_count(1)
    # It would drop two lengths of three.
    expect(visitor.button(way_to_read("unweighted", "True"))).to_have_count(0)
    visitor.click(way_to_read("format", "adjacency list"))
    visitor.sees("Adjacency list: 6 vertices, 5 edges")
    visitor.paste("A B 3\nB C 4")  # the choice was for that text alone
    visitor.sees("Edge list: 3 vertices, 2 edges, first A – B, length 3")
    visitor.paste("1 2 3\n2 4 5")
    visitor.sees("Edge list: 3 vertices")
    visitor.click(way_to_read("format", "adjacency list"))
    expect(visitor.answer).to_contain_text(diameter_of("3"))


def test_the_reading_is_shown_and_another_column_reads_the_file_again(visit):
    visitor, inputs = visit(), Path(__file__).parents[1] / "solver/formats/inputs"
    table = visitor.page.locator(".reading")
    visitor.radio(said("sidebar-source", source="upload"))
    visitor.upload("feeder.csv", (inputs / "feeder-lines.csv").read_bytes())
    expect(visitor.answer).to_contain_text(diameter_of("0.15"))
    expect(table.locator(".header .end")).to_have_text(["bus0", "bus1"])
    expect(table.locator(".header .length")).to_have_text("length")
    expect(visitor.button(said("player-copy-link"))).to_be_in_viewport(ratio=1)
    visitor.choose(said("reading-length"), "r")
    expect(visitor.answer).to_contain_text(diameter_of("0.03"))
    visitor.choose(said("page-one-end"), "name")
    visitor.sees("not connected")
    expect(table.locator(".header .end")).to_have_text(["name", "bus1"])
    visitor.choose(said("page-one-end"), "bus0")
    expect(visitor.page.get_by_text("not connected")).to_have_count(0)
    visitor.click(said("reading-hide-table"))
    expect(table).to_have_count(0)

    visitor.upload("bad.csv", b"from,to,length\n<b>A</b>,B,3\nB,C,x\n")
    expect(table.locator("tr:nth-child(2) .end")).to_have_text(["<b>A</b>", "B"])
    visitor.upload("plain.csv", b"from,to,length\nA,B,3\nB,C,4\n")
    expect(visitor.answer).to_contain_text(diameter_of("7"))
    expect(table).to_have_count(0)
