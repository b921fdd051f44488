"""A lesson follows its address in the same way in Explore, in the course and in a file."""

import pytest
from playwright.sync_api import expect

from tests.words.saying import like, said

REASON_AT = 22  # a step of the first tree that has one


@pytest.fixture(params=["explore", "course", "file"])
def first_tree(request, visit, play):
    def open_at(position):
        if request.param == "file":
            return play("first-tree", position)
        start = "sample" if request.param == "explore" else "page"
        return visit(f"?{start}=first-tree&{position}")

    return open_at


def test_an_open_reason_outlasts_a_reload(first_tree):
    visitor = first_tree(f"step={REASON_AT}")
    visitor.button(said("player-why")).click()
    reason = visitor.sentence.inner_text()
    assert "show=why-1" in visitor.page.url
    visitor.page.reload()
    expect(visitor.sentence).to_have_text(reason, use_inner_text=True)
    visitor.button(said("player-next")).click()
    visitor.is_at(REASON_AT + 1)
    assert "show" not in visitor.page.url


@pytest.mark.parametrize("wrong", ["into=90-91", "into=constructor", "change=e90-91_1"])
def test_a_lesson_that_does_not_exist_gives_way_to_the_trees_own(first_tree, wrong):
    visitor = first_tree(wrong)
    visitor.is_at(0)
    expect(visitor.player.locator("[data-do=leave]")).to_be_hidden()
    visitor.button(said("player-next")).click()
    visitor.is_at(1)
    assert "step=1" in visitor.page.url and "into" not in visitor.page.url


@pytest.mark.parametrize(
    "query",
    [
        "sample=first-tree&sample=across-v1",
        "sample=first-tree&rows=&into=&pair=&lengths=2",
        "sample=first-tree&lang=xx",
        "sample=%E4%B8&shape=%F0%9F%FF+;x",
        "random=tree&n=009&seed=1;n=3",
        f"sample=first-tree&shape={'x' * 9000}",
    ],
    ids=lambda query: query[:50],
)
def test_an_odd_address_still_gets_a_lesson_that_steps(visit, query):
    visitor = visit(f"?{query}")
    visitor.press("ArrowRight", "ArrowRight")
    visitor.settle()
    visitor.is_at(2)
    assert visitor.fields["step"] == "2"


def test_the_way_back_from_a_second_shortcut_still_leads_to_the_trees_step(visit):
    visitor = visit("?sample=first-tree&step=24&tab=try&pair=3-5", waits_for="[data-trial]")
    visitor.click(said("try-step-into"))
    visitor.is_at(0)
    visitor.press("ArrowRight")
    visitor.tab("try")
    visitor.pick("A")
    visitor.pick("E")
    visitor.click(said("try-step-into"))
    visitor.is_at(0)
    assert (visitor.fields["into"], visitor.fields["back"]) == ("0-4", "try-24")
    visitor.click(said("page-leave-probe", to_try=True))
    visitor.sees(like("trial-result", edge="A–E"))
    visitor.tab("lesson")
    visitor.is_at(24)
