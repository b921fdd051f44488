"""What users stored with a release still opens, and its links show the same moments.

v1/ was recorded from commit 8f2cb0a and never changes. A step there is its line of the pseudocode,
the places on the spine that it is about, the key of its question, and where its buttons lead.
"""

import json
import re
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from explorer.instances.source import File, Source
from explorer.lessons import tree_script, unicycle_lesson
from explorer.page.address import read_address
from tests.release.contents import contents

V1 = Path(__file__).parent / "v1"


def recorded(name):
    records = json.loads((V1 / name).read_text(encoding="utf-8"))
    return pytest.mark.parametrize(
        ("key", "record"), records.items(), ids=[k[:70] for k in records]
    )


@recorded("saved.json")
def test_a_saved_graph_opens_whole(key, record):
    assert contents(Source(File((V1 / "saved" / f"{key}.json").read_bytes())).load()) == record


@recorded("addresses.json")
def test_samples_seeds_and_links_give_the_same_instance(key, record):
    assert contents(read_address(dict(parse_qsl(key))).source.load()) == record


@recorded("steps.json")
def test_each_step_shows_the_same_moment(key, record):
    address = read_address(dict(parse_qsl(key)))
    instance = address.source.load()
    lesson = address.choice.build(instance)
    lines = tree_script.Line if lesson.code == tree_script.CODE else unicycle_lesson.Line
    assert [chapter.start for chapter in lesson.chapters] == record["chapters"]
    for frame, (line, places, answer, actions) in zip(lesson.frames, record["steps"], strict=True):
        assert lines(frame.line).name == line
        assert set(places) <= {int(k) - 1 for k in re.findall(r"(?:v|, )(\d+)", frame.sentence)}
        assert (frame.question.answer if frame.question else None) == answer
        assert [[action.kind, *action.values] for action in frame.actions] == actions
