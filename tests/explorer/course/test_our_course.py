"""Our own course is whole: Next reaches everything, and each claim of the paper has its place."""

import re

from explorer.course.reader.figures import NAMES, check_by_drawing, levels_of, script_of
from explorer.course.reader.loading import our_course
from explorer.lessons.script import START
from explorer.player.script_payload import script_payload
from explorer.text import ENGLISH

COURSE = our_course()


def test_each_view_of_each_scene_and_picture_is_a_page():
    for figure in COURSE.figures:
        check_by_drawing(figure)
    shown = {(figure.kind, figure.name, figure.view) for figure in COURSE.figures}
    for kind in "scene", "picture":
        for name in NAMES[kind]:
            assert {(kind, name, view) for view in script_of(kind, name).views} <= shown
    assert COURSE.pages[0].figure.kind == "scene"
    assert (COURSE.pages[0].figure.name, COURSE.pages[0].figure.view) == ("which-road", START)


def test_an_address_can_name_each_moment():
    for kind in "scene", "picture":
        for name in NAMES[kind]:
            names = [m["name"] for m in script_payload(script_of(kind, name), ENGLISH)["moments"]]
            assert len(set(names)) == len(names)
            assert all(re.fullmatch(r"[\w.-]{1,80}", each) for each in names), names


def test_each_sample_drill_goal_and_stage_is_shown_or_linked():
    links = " ".join(page.html for page in COURSE.pages)
    shown = {(figure.kind, figure.name) for figure in COURSE.figures}
    fields = {"lesson": "sample", "drill": "practice", "goal": "build", "code": "code"}
    for kind, field in fields.items():
        for name in NAMES[kind]:
            assert (kind, name) in shown or f'data-go="{field}={name}' in links, name


def test_each_level_of_each_drill_is_shown_or_linked():
    links = " ".join(page.html for page in COURSE.pages)
    shown = {(f.name, str(f.level)) for f in COURSE.figures if f.kind == "drill"}
    linked = set(re.findall(r'data-go="practice=(\w+)&amp;level=(\d)"', links))
    assert shown | linked == {(name, k) for name in NAMES["drill"] for k in levels_of(name)}


def test_each_statement_of_the_paper_has_a_figure_and_each_lemma_and_theorem_a_proof():
    counts = {"Definition": 2, "Lemma": 11, "Theorem": 2}
    for number in (f"{kind} {k}" for kind, count in counts.items() for k in range(1, count + 1)):
        pages = [page for page in COURSE.pages if number in dict(page.claims)]
        assert pages, number
        for page in pages:
            assert page.figure, page.id
            assert number.startswith("Definition") or "<details>" in page.html, page.id
