"""The three ways, proofs that step, and reading by keys or on a phone, in a teacher's course."""

import json
import re

import pytest
from playwright.sync_api import expect

from explorer.cli import main
from explorer.course.drills.exercises import EXERCISES, write_drill
from explorer.text import ENGLISH
from tests.browser.test_course import Reader, answer
from tests.words.saying import like, said

LONG = "\n\n".join(f"Paragraph {k} of a long text, which goes on for a while." for k in range(40))
CHAPTERS = {
    "short.md": "# In brief\nway: short\n## Brief\nfigure: scene 1\n## Briefer\nThe end.",
    "full.md": f"""# All of it
## Towns
figure: scene 1
## Proved
formerly: dropped, gone
figure: scene 1

> **A claim.**
>
> ---
>
> view: start
> First, see [the towns](#towns).
>
> view: question
> Second, answer.
>
> view: start
> Third.

## Drill
way: side
figure: drill stack

Your turn.

## More
way: side
## Long
figure: scene 1

{LONG}

> **Another claim.**
>
> ---
>
> See [more](#more), or [the towns](#towns).

## Last
""",
    "side.md": "# Repairs\nway: side of towns\n## One\n## Two",
}


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ways")
    settings = f'format = 1\ntitle = "Mine"\nchapters = {json.dumps(list(CHAPTERS))}'
    for name, text in (CHAPTERS | {"course.toml": settings, "glossary.md": "# Words"}).items():
        (folder / name).write_text(text, "utf-8")
    assert main(["tour", "-o", str(folder / "course.html"), "--course", str(folder)]) == 0
    return (folder / "course.html").as_uri()


@pytest.fixture
def read(open_url, file):
    return lambda fields, *size, **options: Reader(open_url(f"{file}#{fields}", *size, **options))


def is_on(reader, id, pages=None):
    expect(reader.root).to_have_attribute("data-page", id)
    expect(reader.root.locator(".holder")).to_have_attribute("aria-busy", "false")
    if pages:
        expect(reader.root).to_have_attribute("data-pages", str(pages))


def test_next_stays_on_a_way_and_the_short_one_ends_with_a_choice(read):
    reader = read("page=")
    is_on(reader, "towns", 4)
    reader.root.locator(".other-way a").click()
    is_on(reader, "brief", 2)
    expect(reader.root.locator(".progress i:visible")).to_have_count(2)
    expect(reader.root.locator("[data-do=previous-page]")).to_be_disabled()
    reader.do("next-page")
    expect(reader.root.locator("[data-do=next-page]")).to_be_disabled()
    own, whole = reader.root.locator(".choice a").all()
    expect(own).to_have_attribute("href", re.compile(r"\?tab=own$"))
    whole.click()
    for id in "towns", "proved", "long":
        is_on(reader, id, 4)
        reader.do("next-page")
    is_on(reader, "last")
    reader.go("tour=1")
    is_on(reader, "towns")
    reader.do("contents")
    expect(reader.root.locator("nav > h2")).to_contain_text(
        [said("course-way", way=way) for way in ("short", "full", "side")]
    )


def test_side_pages_are_offered_and_return_to_where_the_reader_was(read):
    reader = read("page=towns")
    reader.root.locator(".side-pages").get_by_text("Repairs").click()
    for id in "one", "two":
        is_on(reader, id, 2)
        reader.do("next-page")
    is_on(reader, "towns")
    reader.go("page=more")
    is_on(reader, "more", 1)
    reader.do("previous-page")
    is_on(reader, "proved")
    reader.go("page=long&proof=1")
    reader.root.locator("details").get_by_text("more").click()
    reader.do("next-page")
    is_on(reader, "long")
    expect(reader.root.locator("details p")).to_be_in_viewport()


def test_a_dropped_page_leads_on_in_links_and_in_stored_progress(read):
    progress = json.dumps({"seen": ["gone"], "last": "gone"})
    reader = read("page=", init_script=f"localStorage['doat course'] ??= '{progress}'")
    expect(reader.root.locator("dialog [data-of=proved]")).to_have_attribute("data-seen", "")
    expect(reader.root.locator(".way-back")).to_have_text(said("course-go-on", title="Proved"))
    reader.go("page=dropped")
    is_on(reader, "proved")
    expect(reader.page).to_have_url(re.compile("#page=proved$"))
    expect(reader.root.locator(".remark")).to_be_hidden()


@pytest.mark.parametrize("size", [(1366, 768), (390, 664)])
def test_a_proof_steps_with_its_figure_and_waits_for_the_reader(read, size):
    reader = read("page=proved", *size)
    steps, button = reader.root.locator(".step:visible"), reader.root.locator("[data-do=next-step]")
    reader.root.locator("summary").click()
    expect(steps).to_have_count(1)
    button.click()
    expect(steps).to_have_count(2)
    expect(button).to_have_text(said("course-show-me"))
    for part in steps.last, button, reader.choices.last:
        expect(part).to_be_in_viewport(ratio=1)
    for choice in reader.choices.all():
        choice.click()
        if said("course-right") in reader.sentence.inner_text():
            break
        expect(button).to_have_text(said("course-show-me"))
    expect(button).to_have_text(said("course-next-step"))
    reader.page.reload()
    expect(reader.sentence).to_contain_text(said("course-right"))
    steps.first.get_by_role("link").click()
    is_on(reader, "towns")
    reader.root.locator(".way-back").click()
    expect(steps).to_have_count(2)
    expect(reader.sentence).to_contain_text(said("course-right"))
    button.click()
    expect(reader.root.get_by_role("slider").first).to_be_visible()
    expect(reader.page).to_have_url(re.compile("proof=3"))
    button.click()
    expect(steps).to_have_count(0)


def test_a_remote_steps_through_a_proof_and_a_drag_outlasts_turns(read):
    reader = read("page=towns")
    reader.root.get_by_role("slider").first.press("End")
    dragged, steps = reader.sentence.inner_text(), reader.root.locator(".step:visible")
    for count in 0, 1, 2, 2, 3:  # the second 2 shows the answer
        reader.visitor.press("PageDown")
        is_on(reader, "proved")
        expect(steps).to_have_count(count)
    reader.visitor.press("PageDown")
    is_on(reader, "long")
    for count in 3, 2, 1, 0:
        reader.visitor.press("PageUp")
        expect(steps).to_have_count(count)
    reader.visitor.press("PageUp")
    reader.page.reload()
    expect(reader.sentence).to_have_text(dragged)


@pytest.mark.parametrize("size", [(1366, 768), (390, 664)])
def test_keys_scroll_a_turned_page_and_skip_no_text(read, size):
    reader = read("page=proved", *size)
    reader.do("next-page")
    is_on(reader, "long")
    title = reader.root.locator("h1")
    reader.visitor.press(*["ArrowDown"] * 3)
    expect(title).not_to_be_in_viewport()
    reader.visitor.press(*["ArrowUp"] * 3)
    expect(title).to_be_in_viewport()
    in_view = """root => {
      const { top, bottom } = root.querySelector(".sheet").getBoundingClientRect();
      const isInView = (box) => box.top >= top && box.bottom <= bottom;
      const paragraphs = [...root.querySelectorAll(".body p")];
      return paragraphs.filter((p) => p.checkVisibility() && isInView(p.getBoundingClientRect()))
        .map((p) => p.textContent);
    }"""
    seen = set()
    for _ in range(20):
        if reader.root.get_attribute("data-page") == "long":
            seen.update(reader.root.evaluate(in_view))
            reader.visitor.press("PageDown")
    is_on(reader, "last")
    assert len(seen) == 42


@pytest.mark.parametrize("height", [664, 844])
def test_a_phone_shows_a_whole_drill_which_stands_still_and_says_that_there_is_more(read, height):
    reader = read("page=drill", 390, height, has_touch=True)
    picture, more = reader.root.locator(".drawing"), reader.root.locator("[data-do=page-down]")
    for name in EXERCISES:
        reader.go(f"page={'drill' if name == 'stack' else 'last'}&practice={name}&seed=2")
        drill = write_drill(name, 1, 2)
        expect(reader.root.locator(".opening h2")).to_have_text(ENGLISH.text(drill.title))
        for button in reader.root.locator(".holder button:visible").all():
            expect(button).to_be_in_viewport(ratio=1)
        before = picture.bounding_box()
        answer(reader, drill, next(option for option in drill.tasks[0] if not option.is_right))
        expect(reader.sentence).to_contain_text(said("course-wrong"))
        assert picture.bounding_box() == before, name
    reader.go("page=drill")
    more.tap()
    expect(reader.root.locator(".body p").first).to_be_in_viewport()
    expect(more).to_be_hidden()


def test_without_scripts_a_proof_is_plain_and_the_ways_are_links(open_url, file):
    page = open_url(f"{file}#page=gone", java_script_enabled=False).page
    expect(page.get_by_role("heading", name="Proved")).to_be_in_viewport()
    page.locator("summary").first.click()
    expect(page.locator(".step:visible")).to_have_count(3)
    page.get_by_text(like("course-offer-short")).click()
    expect(page.get_by_role("heading", name="Brief", exact=True)).to_be_in_viewport()
