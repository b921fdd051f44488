"""The README and docs/ are true: their examples run, and their links lead where they say."""

import doctest
import re
import shlex
import shutil
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from explorer.cli import main
from explorer.instances import links
from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.lab import survey
from explorer.lessons.choice import MAX_OPEN_ROWS
from explorer.page import address
from explorer.page.figures import figure_at
from explorer.page.work import worker

ROOT = Path(__file__).parent.parent
PAGES = {
    path: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}
LINK = re.compile(r"\[([^]]*)\]\(([^)]+)\)")
LOCAL = "http://127.0.0.1:8501/?"


def pages_with(text):
    paths = [path for path, page in PAGES.items() if text in page]
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.name)


@pages_with(">>> ")
def test_python_examples(path, monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, tried = doctest.testfile(str(path), module_relative=False, encoding="utf-8")
    assert tried and not failed


@pages_with("$ doat ")
def test_commands(path, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "sample_graphs", tmp_path / "sample_graphs")
    monkeypatch.chdir(tmp_path)
    for command in re.findall(r"(?:\$ |`(?=doat export sample))doat ([^`\n]+)", PAGES[path]):
        assert main(shlex.split(command)) == 0, command


@pages_with("](")
def test_links_to_files_and_headings(path):
    for _, target in LINK.findall(re.sub("```.*?```", "", PAGES[path], flags=re.DOTALL)):
        if not target.startswith((LOCAL, "https://")):
            file, _, anchor = target.partition("#")
            linked = (path.parent / (file or path.name)).resolve()
            assert linked.exists(), target
            if anchor:
                headings = re.findall(r"^#+ (.*)", PAGES[linked], re.MULTILINE)
                assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_teaching_guide_opens_what_it_names_and_no_answer():
    links = [
        target
        for _, target in LINK.findall(PAGES[ROOT / "docs/teaching.md"])
        if target.startswith(LOCAL)
    ]
    assert len(links) > 10
    for target in links:
        fields = dict(parse_qsl(target.removeprefix(LOCAL)))
        if address.part_named(fields) == "explore":
            explore = address.read_address(fields)
            assert explore.switches.predict and explore.source.load().has_lesson
        else:
            assert figure_at(fields, wait=None)
            assert fields.get("seed", "1") == "1"  # which a folder has too
            assert "values" not in fields


@pytest.mark.parametrize(
    "words",
    [
        f"lesson | {MAX_LESSON_VERTICES} |",
        f"up to {MAX_OPEN_ROWS} that you open",
        f"| {links.MAX_LINK_CHARACTERS:,}, unpacking to {links.MAX_UNPACKED_BYTES // 10**6} MB",
        f"| {survey.MAX_SEEDS:,}, ",
        f"| {worker.MAX_SECONDS} s",
        f"visitors | {worker.MAX_WORKERS} |",
    ],
)
def test_the_stated_limits_are_those_in_force(words):
    assert words in PAGES[ROOT / "docs/page.md"]
