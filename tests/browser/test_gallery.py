"""Random instances: the gallery, its questions, and the plot."""

import csv
import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from explorer import survey
from tests.words.saying import like, said


def cards(visitor):
    return visitor.page.locator(".cards a")


def begins_with(visitor, name):
    expect(cards(visitor).first.locator("small").first).to_have_text(name)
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
    expect(visitor.page.get_by_label(said("sidebar-vertices"), exact=True)).to_have_count(0)


def answers(visitor, text):
    expect(visitor.page.locator(".gallery .status")).to_have_text(text)
    visitor.settle()


def test_a_question_from_menus_is_counted_and_an_instance_shrunk(visit):
    visitor = visit("?random=unicycle&n=12&tab=instances", waits_for=".cards")
    expect(visitor.button(said("question-add"))).to_have_count(0)
    visitor.page.get_by_text(said("question-own"), exact=True).click()
    visitor.choose(said("question-quantity", row=1), said("quantity-pop-chain"))
    answers(visitor, said("question-met", found=0, tried=1000, is_none=True))

    visitor.type(said("question-number", row=1), "many")
    visitor.sees(like("question-unknown", kind="unicycle"))
    visitor.type(said("question-number", row=1), "1.5")
    table = survey("unicycle", 12, 1000, where="pop_chain > 1.5")
    answers(visitor, said("question-met", found=len(table), tried=1000, is_none=False))
    assert visitor.fields["where"] == "pop_chain > 1.5"
    begins_with(visitor, said("gallery-seed", seed=str(table.seed[0])))
    value = said("gallery-value", name=said("quantity-pop-chain"), value=str(table.pop_chain[0]))
    expect(cards(visitor).first).to_contain_text(value)

    visitor.button(said("question-shrink")).first.click()
    visitor.is_at(0)
    expect(visitor.title).to_have_text(like("question-shrunk", before="12"))
    visitor.sees(said("question-no-step", question="pop_chain > 1.5"))
    visitor.page.go_back()
    begins_with(visitor, said("gallery-seed", seed=str(table.seed[0])))


def test_a_point_opens_its_instance_and_back_returns_to_the_plot(visit):
    visitor = visit("?random=tree&seed=7&tab=instances&survey=10-10-50", waits_for=".plot")
    answers(visitor, said("survey-solved", count=10))
    visitor.choose(said("survey-y"), said("quantity-best"))
    assert visitor.fields["plot"] == "best-n-none-none"
    assert said("quantity-best") in visitor.download(said("survey-download-plot")).read_text(
        "utf-8"
    )
    with visitor.download(said("survey-download")).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert sorted(int(row["seed"]) for row in rows) == list(range(7, 17))

    visitor.page.locator(".plot a").nth(2).click()
    gain = like("instance-gain", before=rows[2]["diameter"], after=rows[2]["best"])
    expect(visitor.answer).to_contain_text(gain)
    visitor.page.go_back()
    expect(visitor.page.locator(".plot")).to_contain_text(said("quantity-best"))
    expect(visitor.page.locator(".plot a").nth(2)).to_be_in_viewport()
