"""Random instances: the gallery, and the statistics below it."""

import csv
import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.words.saying import like, said


def cards(visitor):
    return visitor.page.locator(".cards a")


def begins_with(visitor, name):
    expect(cards(visitor).first.locator("small")).to_have_text(name)
    expect(cards(visitor)).to_have_count(12)


def test_a_card_opens_its_lesson_and_no_way_back_changes_the_gallery(visit):
    visitor = visit("?random=unicycle&n=9&seed=5")
    visitor.tab("instances")
    expect(visitor.title).to_have_text(said("gallery-title", kind="unicycle", size=9))
    begins_with(visitor, said("gallery-seed", seed="5"))
    expect(cards(visitor).last).to_be_in_viewport(ratio=1)
    found = Axe().run(visitor.page, context=".st-key-gallery-cards").response
    assert [v["id"] for v in found["violations"] if v["impact"] in ("serious", "critical")] == []

    cards(visitor).nth(3).click()
    visitor.is_at(0)
    assert visitor.fields["seed"] == "8"
    visitor.tab("instances")
    begins_with(visitor, said("gallery-seed", seed="5"))

    visitor.radio(said("sidebar-kind", kind="tree"))
    visitor.click(said("gallery-next"))
    begins_with(visitor, said("gallery-seed", seed="17"))
    line = cards(visitor).first.inner_text()
    before, after = re.findall(r"\d+", line)[1:]
    cards(visitor).first.press("Enter")
    expect(visitor.answer).to_contain_text(like("instance-gain", before=before, after=after))
    visitor.page.go_back()
    expect(cards(visitor).first).to_have_text(line, use_inner_text=True)

    visitor.page.get_by_text(said("finding-off-path"), exact=True).click()
    smallest = like("gallery-size-and-seed", size="4")
    begins_with(visitor, smallest)
    visitor.page.reload()
    begins_with(visitor, smallest)
    expect(visitor.page.get_by_label(said("sidebar-vertices"), exact=True)).to_be_disabled()


def test_the_statistics_follow_the_one_form_and_are_saved_and_opened(visit):
    visitor = visit("?random=tree&seed=7")
    visitor.tab("instances")
    visitor.page.get_by_label(said("survey-count"), exact=True).fill("10")
    visitor.click(said("survey-run"))
    visitor.sees(said("survey-checked", agreeing=10, count=10))
    expect(visitor.page.get_by_alt_text(said("survey-plot-gain"))).to_be_visible()

    constant, table = (said("sidebar-lengths", kind=kind) for kind in ("constant", "random"))
    visitor.choose(said("sidebar-shortcut-lengths"), constant)
    visitor.click(said("survey-run"))
    means = visitor.page.get_by_test_id("stDataFrame").first
    expect(means).to_contain_text(re.compile(f"{constant}.*{said('survey-previous-run')}.*{table}"))
    with visitor.download(said("survey-download")).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert [(row["seed"], row["pruned %"]) for row in rows] == [
        (str(k), "0.0") for k in range(7, 17)
    ]

    visitor.choose(said("survey-seed-to-open"), "9")
    visitor.click(said("survey-open"))
    gain = like("instance-gain", before=rows[2]["diameter"], after=rows[2]["with shortcut"])
    expect(visitor.answer).to_contain_text(gain)
    visitor.tab("instances")
    begins_with(visitor, said("gallery-seed", seed="7"))
    visitor.sees(said("survey-checked", agreeing=10, count=10))
