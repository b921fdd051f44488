"""What users stored with a release still opens, and its links show the same moments.

v1/ was recorded from commit 8f2cb0a and never changes. A step there is its line of the pseudocode,
the places on the spine that it is about, the key of its question, and where its buttons lead.
v2/ was recorded from commit 9d4847b, and holds what its seeds generate, and verdicts on links.
"""

import hashlib
import json
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from explorer.classroom.sheets.tasks import write_sheet
from explorer.course.drills.exercises import write_drill
from explorer.course.drills.goals import GOALS
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.tree import pseudocode as tree_code
from explorer.lessons.unicycle import pseudocode as unicycle_code
from explorer.page.address import read_address
from explorer.text import Message, marks_named
from tests.release.contents import contents

V1 = Path(__file__).parent / "v1"
V2 = V1.with_name("v2")


def digest(value):
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:16]


def recorded(name, folder=V1):
    records = json.loads((folder / name).read_text(encoding="utf-8"))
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
    lines = tree_code.Line if lesson.code == tree_code.CODE else unicycle_code.Line
    if into := address.choice.into:
        instance = instance.with_shortcut(*(list(instance.graph)[end] for end in into))
    spine, keys = instance.spine().vertices, lesson.scene.keys()
    assert [chapter.start for chapter in lesson.chapters] == record["chapters"]
    for frame, (line, places, answer, actions) in zip(lesson.frames, record["steps"], strict=True):
        assert lines(frame.line).name == line
        named = marks_named(frame.text)
        assert {("vertex", spine[place]) for place in places} <= {keys[mark] for mark in named}
        assert (frame.question.answer if frame.question else None) == answer
        assert [[action.kind, *action.values] for action in frame.actions] == actions


def test_no_lesson_takes_a_tie_between_antipodes_for_a_gain():
    road = Source(File("name,lon,lat\nA,-170,0\nB,-80,0\nC,10,0")).load()
    assert LessonChoice().build(road).answer.id == "instance-no-gain"


# How the records name a drill's moves, whatever the buttons say today.
MOVES = {
    "stack-push": "Push {new}",
    "stack-pop": "Pop {top}",
    "stack-discard": "Discard {new}",
    "drill-stop": "Stop",
    "drill-search-left-half": "Left half",
    "drill-search-right-half": "Right half",
}


def as_recorded(label):
    return MOVES[label.id].format(**label.values) if isinstance(label, Message) else label


@recorded("drills.json", V2)
def test_a_drill_keeps_its_graph_and_its_answers(key, record):
    name, level, seed = key.split()
    drill = write_drill(name, int(level), int(seed))
    answers = [[as_recorded(o.label) for o in task if o.is_right] for task in drill.tasks]
    assert digest([contents(drill.instance), answers]) == record


@recorded("sheets.json", V2)
def test_a_worksheet_keeps_its_graphs_and_its_answers(key, record):
    pages = write_sheet(*map(int, key.split()))
    assert digest([contents(page.instance) for page in pages]) == record["graphs"]
    weights, poles, moves, diameter, shortcuts, kept, probe = (
        task.answer for page in pages for task in page.tasks
    )
    assert record["answers"] == {
        "weights": list(weights["weights"].items),
        "poles": list(poles["survivors"].items),
        "moves": [[move.id.partition("-")[2], move["name"]] for move in moves["moves"].items],
        "diameter": [diameter[name] for name in ("start", "end", "sum", "inside", "diameter")],
        "shortcuts": list(shortcuts["shortcuts"].items),
        "kept": list(kept["survivors"].items),
        "probe": [probe["start"], probe["end"], probe["sum"].split()[-1], probe["side"]],
    }


@recorded("goals.json", V2)
def test_a_built_example_keeps_its_verdict(key, record):
    for verdict, links in record.items():
        for values in links:
            built = GOALS[key].template.build(tuple(map(int, values.split("-"))))
            assert built.verdict.is_met == (verdict == "met")
