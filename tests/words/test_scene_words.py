"""The course's figures take all their words from the catalogue."""

import json

import pytest

from explorer.course.figures import examples
from explorer.course.figures.contents import PICTURES
from explorer.lessons.lesson import Idea
from tests.explorer.course.figures.reading import script_of
from tests.words.made_up import english_in, made_up
from tests.words.transcribing import Transcript, script_json

# Towns are names, and "inside" is a variable of the pseudocode.
NOT_WORDS = [*examples.road_map().graph, "inside"]


@pytest.mark.parametrize("figure", [*Idea, *PICTURES])
def test_a_figure_shows_no_english(figure):
    transcript = Transcript(made_up())
    transcript.script(json.loads(script_json(script_of(figure), made_up())))
    said = " ".join(line.partition(": ")[2] or line for line in transcript.lines)
    assert english_in(said, NOT_WORDS) == set()
