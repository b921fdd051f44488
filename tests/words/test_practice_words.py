"""Drills, goals, worksheets and the quiz take all their words from the catalogue."""

import io
import json

import pytest
from pypdf import PdfReader

from explorer.classroom.sheets.worksheets import worksheets
from explorer.course.drills.exercises import write_drill
from explorer.course.drills.goals import GOALS
from tests.explorer.course.drills.test_goals import SOLUTIONS
from tests.words.made_up import english_in, made_up
from tests.words.transcribing import Transcript, script_json, transcribe


@pytest.mark.parametrize("subject", ["drills", "goals", "worksheet", "quiz"])
def test_a_transcript_holds_no_english(subject):
    said = (line.partition(": ")[2] or line for line in transcribe(subject, made_up()))
    assert english_in(" ".join(said)) == set()


def test_nor_do_two_probes_or_a_goal_that_is_met():
    scripts = [write_drill("search", 1, 1), *(GOALS[g].script(SOLUTIONS[g]) for g in GOALS)]
    transcript = Transcript(made_up())
    for script in scripts:
        transcript.script(json.loads(script_json(script, made_up())))
    assert english_in(" ".join(line.partition(": ")[2] for line in transcript.lines)) == set()


def test_on_paper_only_the_columns_of_the_key_are_english():
    sheets, key, table = worksheets(1, 7, catalogue=made_up())
    pages = [page for pdf in (sheets, key) for page in PdfReader(io.BytesIO(pdf)).pages]
    printed = " ".join(page.extract_text() for page in pages)
    assert not [word for word in english_in(printed) if len(word) > 2], "names may touch"
    assert english_in(table.decode().splitlines()[1]) == set()
