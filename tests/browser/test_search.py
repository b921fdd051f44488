"""The tree lesson's search in the player, and what a presenter needs of any lesson."""

from playwright.sync_api import expect

from explorer.drawing.styles import State
from tests.words.saying import like, said

CURVES = f".drawing :is(.s{State.ENVELOPE:d}, .s{State.FALLING:d}, .s{State.RISING:d})"


def test_a_row_is_searched_with_one_trip_at_a_time_and_its_curves_come_last(play):
    visitor = play("first-tree", "step=22")
    part = visitor.player.locator
    expect(part(".drawing text", has_text="?")).to_have_count(5)
    expect(part(".legend")).to_contain_text(said("legend-in-doubt"))
    expect(part(".legend")).not_to_contain_text(said("legend-falling"))

    visitor.press("ArrowRight")
    expect(part(".legend")).to_contain_text(said("legend-falling"))
    for shortcut, trip in ("G–F", "γ = 5 + 7 + 14 + 16 = 42"), ("G–E", "γ = 7 + 13 + 10 + 9 = 39"):
        visitor.button(shortcut).click()
        expect(part(".drawing text", has_text="γ =")).to_have_text(trip)
        expect(part(".side .longest span")).to_have_text(trip[-2:])
        steps_into = said("path-step-into", shortcut=shortcut)
        expect(part(".choices button")).to_have_text([steps_into, said("player-why")])

    visitor.press("ArrowRight")
    expect(part(".drawing")).to_contain_text(said("path-at-least", diameter="39"))
    expect(part(CURVES)).to_have_count(0)
    visitor.button(said("player-why")).click()
    visitor.button(said("treewhy-curves-title")).click()
    expect(part(CURVES)).to_have_count(3)
    visitor.press("Escape", "ArrowRight", "ArrowRight", "ArrowRight")
    expect(part(CURVES)).to_have_count(3)

    visitor.button(said("player-skip-repeats")).click()
    visitor.is_at(28)
    expect(part("[data-do=key]")).to_have_attribute("aria-checked", "true")
    # The notice leaves the sentence alone.
    expect(part(".notice")).to_have_text(said("player-skip-repeats-notice"))
    expect(visitor.sentence).to_contain_text(like("tree-row", row=2))
    part(".inset .pick").nth(2).click()
    expect(visitor.sentence).to_contain_text(like("tree-row", row=3))

    visitor.press("End")
    for position, length in ("tree-before", "47"), ("tree-after", "30"):
        visitor.button(said(position)).click()
        note = said("path-named-trip", name=said("path-longest-trip"), sum=length)
        expect(part(".drawing")).to_contain_text(note)


def test_the_remote_reveals_an_answer_even_from_a_list(play):
    visitor = play("first-tree", "step=23&predict=1")
    visitor.open_menu()
    visitor.page.get_by_label(said("player-chapter"), exact=True).focus()
    visitor.press("PageDown")
    visitor.is_at(24)
    visitor.press("PageDown", "PageUp")
    visitor.is_at(24)


def test_a_double_click_counts_once(play):
    visitor = play("first-tree", "step=23&predict=1")
    # Whatever takes the place of the answer would get the second click.
    visitor.button(said("tree-keep-right")).click()
    visitor.button(said("player-why")).dispatch_event("click", {"detail": 2})
    expect(visitor.sentence).to_contain_text(said("player-right"))
    assert visitor.player.get_attribute("data-why") is None
