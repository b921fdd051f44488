"""Our own course is whole: Next reaches everything, and each claim of the paper has its place."""

import re
from itertools import pairwise

import pytest

from explorer.course.reader.figures import NAMES, check_by_drawing, levels_of, script_of
from explorer.course.reader.loading import our_course
from explorer.lessons.script import START
from explorer.player.script_payload import script_payload
from explorer.text import ENGLISH

COURSE = our_course()


# No page of ours opens on these, but teachers' chapters do.
OTHER_VIEWS = {
    "second-scan": {"done", "question"},
    "critical-pairs": {"question"},
    "five-trips": {"gamma", "delta", "lambda"},
    "steering": {"tie"},
}


def test_each_view_of_each_scene_and_picture_is_a_page_or_a_step_of_a_proof():
    for figure in COURSE.figures:
        check_by_drawing(figure)
    steps = [view for page in COURSE.pages for view in page.views]
    shown = {(figure.kind, figure.name, figure.view) for figure in [*COURSE.figures, *steps]}
    for kind in "scene", "picture":
        for name in NAMES[kind]:
            views = set(script_of(kind, name).views)
            assert {v for v in views if (kind, name, v) not in shown} == OTHER_VIEWS.get(
                name, set()
            )


def test_both_ways_begin_with_the_towns_and_the_short_one_ends_with_their_best_road():
    short, full = COURSE.way("short"), COURSE.way("full")
    shown = [(page.figure.name, page.figure.view) for page in (full[0], short[0], short[-1])]
    assert shown == [("which-road", START), ("which-road", START), ("which-road", "best")]


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_short_way_is_short_and_stands_alone(language):
    pages = our_course(language).way("short")
    assert pages[0].id == "brief" and len(pages) <= 15
    assert sum(page.words for page in pages) <= 2500
    assert not any(page.links or "<details>" in page.html for page in pages)


def test_the_full_way_is_light_and_no_page_of_it_repeats_a_figure():
    pages = COURSE.way("full")
    assert len(pages) <= 65
    assert not any(a.figure and a.figure == b.figure for a, b in pairwise(pages))
    assert all(page.way != "side" for page in COURSE.pages if page.claims)


@pytest.mark.parametrize("id", ["only-the-top", "pruning", "same-diameter", "one-move"])
def test_a_hard_proof_steps_and_waits_for_the_reader_before_it_ends(id):
    [page] = (page for page in COURSE.pages if page.id == id)
    script = script_of(page.figure.kind, page.figure.name)
    waits = [script.moments[script.views[step.view]].model is not None for step in page.views]
    assert any(waits) and not waits[-1]


def test_each_page_of_version_1_3_can_still_be_opened():
    ids = """
        which-road which-road-question plan poles poles-question farthest-pair strip-the-leaves
        drill-weigh roofs drop-a-pole roofs-under-roofs lone-survivor roofs-question positions stack
        only-the-top stack-question drill-stack second-scan second-scan-question pruning
        goal-second-scan code-survivors more-pruning partners partners-question sweep first-unicycle
        linear-time theorem-1 code-cycle-diameter code-unicycle-diameter more-pairing recap-1
        the-problem longest-path one-path shortcuts poles-are-enough from-inside same-diameter
        one-path-question critical-pairs critical-pairs-question drill-critical rows valleys
        drop-a-shortcut valleys-question row-stack drill-prune code-surviving-shortcuts more-valleys
        five-trips five-trips-question alpha gamma beta delta lambda trends why-prune
        trends-question probe tails code-diameter-with steering tie level steering-question
        search-it search-question binary-search drill-search two-probes all-rows first-tree
        theorem-2 cost-question code-best-shortcut more-searching recap-2 earlier-results
        open-questions repair-start repair-end repair-partners repair-both-ways repair-window
        repair-beta repair-alpha repair-no-help paper-index glossary your-own-graph
    """
    assert len(ids.split()) == 95
    assert set(ids.split()) <= {id for page in COURSE.pages for id in page.ids}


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
