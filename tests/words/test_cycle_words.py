"""In a made-up language, the unicycle lesson, instances and experiments show no English."""

import json
import re

import pytest

from explorer.instances.source import Source
from explorer.lab.findings import FINDINGS
from explorer.lab.gallery import make_card
from explorer.lab.heat_map import heat_map
from explorer.lab.survey_plot import PlotChoice, survey_plot
from explorer.lab.trial import measure_pairs, try_shortcut
from explorer.lessons.choice import LessonChoice
from explorer.lessons.overview import overview
from explorer.player.payload import lesson_json
from solver.generators import KINDS, Recipe
from tests.words.made_up import english_in, made_up
from tests.words.transcribing import Transcript, lesson


def english_of(built):
    transcript, figure = Transcript(made_up()), json.loads(lesson_json(built, made_up()))
    for frame in figure["frames"]:
        transcript.frame("0", figure, frame)
    transcript.labels(figure)
    transcript.add("0", built.title)
    return english_on(transcript)


def english_on(transcript):
    return english_in(" ".join(re.sub(r"^\w+: ", "", line) for line in transcript.lines))


@pytest.mark.parametrize("stem", ["first-unicycle", "across-v1", "one-survivor"])
def test_the_unicycle_lesson(stem):
    transcript = Transcript(made_up())
    lesson(stem, transcript)
    transcript.add("0", Source(stem).load().description)
    assert len(transcript.lines) > 40 and not english_on(transcript)


def test_a_probe_an_overview_and_a_tried_shortcut():
    tree = Source(Recipe(n=9)).load()
    assert not english_in(made_up().text(tree.describe_rule()))
    assert not english_of(LessonChoice(into=(6, 5)).build(Source("first-tree").load()))
    assert not english_of(overview(tree)) | english_of(overview(Source(Recipe("unicycle")).load()))
    for ends in "", "A", "AC":
        assert not english_of(try_shortcut(tree, ends, best=1))


@pytest.mark.parametrize("kind", KINDS)
def test_the_gallery_and_the_plots(kind):
    catalogue = made_up()
    lines = []
    for finding in FINDINGS[kind].values():
        card = make_card(Recipe(kind, 6), tuple((key, 1) for key in finding.question.quantities()))
        lines += [finding.name, finding.meaning, card.line, *card.values]
    assert not english_in(" ".join(map(catalogue.text, lines)))
    points = [{"n": 5, "survivors": 2}]
    plots = [survey_plot(points, points, kind, PlotChoice(), catalogue)]
    if kind == "tree":
        plots += [heat_map(measure_pairs(Source("first-tree").load()), (0, 2), False, catalogue)]
    for svg in plots:
        words = re.findall(r">([^<]+)</text>", svg)
        assert words and not english_in(" ".join(words))
