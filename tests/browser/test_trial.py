"""Try a shortcut, the other best edges, and the export of what is on screen."""

import re

from playwright.sync_api import expect

from tests.words.saying import like, said

TIED = "?random=tree&n=14&seed=1&shape=uniform&lengths=constant"


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def vertex(page, name):
    return page.locator("circle.pick", has=page.locator(f"title:text-is('{name}')"))


def exported(visitor):
    """The words of This step, as SVG."""
    visitor.settle()
    visitor.click(said("menu-export"))
    visitor.radio(said("menu-step", format="SVG"))
    visitor.click(said("menu-make"))
    svg = visitor.download(said("menu-download", format="SVG")).read_text(encoding="utf-8")
    return " ".join(re.findall(r">([^<>]+)</text>", svg))


def test_an_end_is_dragged_and_the_server_hears_of_it_afterwards(visit):
    visitor = visit("?sample=first-tree&tab=try&pair=3-5", waits_for="[data-trial]")
    page, handles = visitor.page, visitor.page.locator(".handle")
    sentence, start = page.locator(".sentence"), visitor.fields
    expect(page.get_by_test_id("stMain").get_by_role("combobox")).to_have_count(1)  # the language
    expect(sentence).to_contain_text(like("trial-result", edge="D–F", diameter="30"))
    for handle, name in (handles.first, "A"), (handles.last, "E"):
        page.mouse.move(*middle(handle))
        page.mouse.down()
        before = visitor.fields
        page.mouse.move(*middle(vertex(page, name)), steps=4)
        expect(sentence).to_contain_text(f"{name}–" if name == "A" else "A–E")
        assert visitor.fields == before
        page.mouse.up()
        visitor.settle()
    expect(sentence).to_contain_text(like("trial-result", diameter="47", first="H", second="G"))
    assert "30" not in page.get_by_test_id("stMain").inner_text()
    page.go_back()
    page.go_back()
    expect(sentence).to_contain_text(like("trial-result", edge="D–F"))
    assert visitor.fields == start

    handles.last.press("End")
    expect(sentence).to_contain_text(like("trial-result", edge="D–H"))
    expect(handles.last).to_be_focused()
    visitor.pick("F")
    expect(sentence).to_contain_text(said("trial-one-end", end="F"))
    visitor.pick("D")
    page.get_by_text(said("try-show-best")).click()
    expect(page.get_by_alt_text(said("try-heat-map"))).to_be_visible()
    expect(sentence).to_contain_text(said("trial-optimal"))
    assert said("trial-optimal") in exported(visitor)
    visitor.press("Escape")
    visitor.click(said("try-step-into"))
    visitor.is_at(0)
    visitor.press("End")
    expect(visitor.sentence).to_contain_text(like("cycle-diameter", length="30"))
    visitor.click(said("page-leave-probe", to_try=True))
    visitor.sees(like("trial-result", edge="F–D", length="1"))


def test_another_best_edge_is_in_the_link_and_in_the_export(visit):
    visitor = visit(TIED)
    visitor.press("End")
    last, named = visitor.step, visitor.sentence.inner_text()
    visitor.click(said("player-next-edge"))
    told = visitor.sentence.inner_text()
    assert like("player-other-edge").fullmatch(told) and told.split()[3].strip(",") in named
    visitor.page.reload()
    expect(visitor.sentence).to_have_text(told)
    assert told[:30] in exported(visitor)
    visitor.press("Escape")
    visitor.click(said("player-previous-edge"))
    expect(visitor.sentence).to_have_text(named)
    assert visitor.step == last and "show" not in visitor.fields
