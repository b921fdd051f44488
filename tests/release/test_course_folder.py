"""A course folder of format 1, as `doat course` wrote it and a teacher then edited it."""

import json
import re
from pathlib import Path
from zipfile import ZipFile

from explorer.course.page.stock import figure_json
from explorer.course.reader.loading import own_course


def test_it_opens_whole(tmp_path):
    with ZipFile(Path(__file__).with_name("v3") / "course.zip") as stored:
        stored.extractall(tmp_path)
    course = own_course(tmp_path)  # which also draws each figure, and follows each link

    names = re.findall(r'"(chapters/.*\.md)"', (tmp_path / "course.toml").read_text("utf-8"))
    text = "".join((tmp_path / name).read_text("utf-8") for name in names)
    assert [page.id for page in course.pages] == re.findall(r"(?m)^## .*\{#(.*)\}$", text)
    assert len(course.figures) == len(re.findall("(?m)^figure: ", text)) > 80
    assert course.title == "Roads of our town"
    assert course.catalogue.say("course-tally", right=1, all=2) == "Score: 1/2"
    assert json.loads(figure_json(course.figures[-1], course.catalogue))[""]["frames"]
