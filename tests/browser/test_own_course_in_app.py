"""A teacher edits a course while the app runs, and two visitors read it in two languages."""

import re
import sys

from playwright.sync_api import expect

from explorer.cli import main
from explorer.text import shipped_catalogue
from tests.live import ROOT, serving
from tests.words.saying import like

TOWN = "# Town\n\n## Our town\nfigure: lesson town.txt\n\nFour <b>roads</b>.\n"


def test_a_reload_shows_each_edit_and_a_mistake_loses_nothing(open_url, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    folder = tmp_path / "mine"
    assert main(["course", "-o", str(folder)]) == 0
    command = [sys.executable, "-m", "explorer.cli", "--course", str(folder), "--port"]

    def edit(name, pattern, new):
        text = (folder / name).read_text("utf-8")
        (folder / name).write_text(re.sub(pattern, new, text, count=1), "utf-8")

    with serving(command, tmp_path) as (url, _):
        (folder / "town.txt").write_text("a b 3\nb c 4\nc a 5\nc d 2\n")
        (folder / "town.md").write_text(TOWN)
        edit("course.toml", r"(?s)chapters = \[.*\]", 'chapters = ["town.md"]')
        edit("words.ftl", "(?m)^course-contents = .*", "course-contents = All pages")
        (folder / "glossary.md").write_text("# Words\n")
        page = open_url(url).page
        course, contents = page.locator("[data-pages]"), page.locator("[data-do=contents]")
        expect(course).to_have_attribute("data-pages", "1", timeout=60_000)
        expect(course).to_contain_text("Four <b>roads</b>.")
        expect(course.locator("[data-steps] .drawing")).to_contain_text("d")
        expect(contents).to_have_text("All pages")

        other = open_url(f"{url}?lang=zh").page.locator("[data-do=contents]")
        expect(other).to_have_text(shipped_catalogue("zh").say("course-contents"))

        edit("town.md", "Four", "Five")
        page.reload()
        expect(course).to_contain_text("Five")
        expect(contents).to_have_text("All pages")

        edit("town.md", "lesson town.txt", "film")
        page.reload()
        expect(page.get_by_role("alert").first).to_contain_text(
            like("adapt-at", file="town.md", line=4)
        )
        expect(course).to_contain_text("Five")
