"""What a page's line `figure: …` can name."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from explorer.course.coding.stages import STAGES
from explorer.course.drills.exercises import EXERCISES
from explorer.course.drills.goals import GOALS
from explorer.course.figures.contents import PICTURES, write_scene
from explorer.course.reader.files import Files
from explorer.course.reader.mistakes import FileLine
from explorer.instances.samples import SAMPLES
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.lessons.lesson import Idea
from explorer.lessons.script import START, Script
from explorer.text import WordedError, listed, say

Kind = Literal["scene", "picture", "lesson", "drill", "goal", "code", "map", "index", "glossary"]
LISTS: tuple[Kind, ...] = "map", "index", "glossary"  # these are text, and need no script
_FORMS: dict[Kind, str] = {
    "scene": r"(?P<name>\S+)(?: (?P<view>\S+))?",
    "picture": r"(?P<name>\S+)(?: (?P<view>\S+))?",
    "lesson": r"(?P<name>.+?)(?: step (?P<step>[0-9]{1,6}))?",
    "drill": r"(?P<name>\S+)(?: level (?P<level>\S+))?",
    "goal": r"(?P<name>\S+)",
    "code": r"(?P<name>\S+)",
    **dict.fromkeys(LISTS, ""),
}
NAMES: dict[Kind, Collection[str]] = {
    "scene": [idea.value for idea in Idea],
    "picture": PICTURES,
    "lesson": SAMPLES,
    "drill": EXERCISES,
    "goal": GOALS,
    "code": STAGES,
}


@dataclass(frozen=True)
class Figure:
    kind: Kind
    name: str = ""
    view: str = START  # of a scene or a picture
    step: int = 0  # of a lesson
    level: int = 1  # of a drill
    graph: File | None = None  # of a lesson on the teacher's own file
    spot: FileLine | None = field(default=None, compare=False)

    @property
    def source(self) -> Source:
        return Source(self.graph or self.name)


def read_figure(line: str, files: Files, spot: FileLine) -> Figure:
    word, _, rest = " ".join(line.split()).partition(" ")
    kind = next((kind for kind in _FORMS if kind == word.lower()), None)
    if not kind or not (found := re.fullmatch(_FORMS[kind], rest)):
        raise WordedError(say("adapt-unknown-figure", figure=line[:80]))
    given = {name: value for name, value in found.groupdict().items() if value}
    if kind in LISTS:
        return Figure(kind, spot=spot)
    name, graph = given["name"], None
    if kind == "lesson" and "." in name:
        graph = File(files.content(name), files.shown(name))
    else:
        name = name_of(kind, name, kind)
    level = given.get("level", "1")
    if kind == "drill":
        one_of(level, levels_of(name), f"drill {name} level")
    step = int(given.get("step", 0))
    return Figure(kind, name, given.get("view", START), step, int(level), graph, spot)


def name_of(kind: Kind, given: str, after: str) -> str:
    """A scene may be given by its number."""
    numbered = {str(k): idea.value for k, idea in enumerate(Idea, 1)} if kind == "scene" else {}
    name = numbered.get(given, given)
    one_of(name, NAMES[kind], after)
    return name


def levels_of(exercise: str) -> list[str]:
    return [str(level) for level in EXERCISES[exercise].levels]


def one_of(name: str, known: Collection[str], after: str) -> None:
    if name not in known:
        choices = listed(known, most=40)
        raise WordedError(say("adapt-one-of", name=name[:80], after=after, known=choices))


@cache
def script_of(kind: Kind, name: str) -> Script:
    """Of a scene or a picture. It is in no language yet, so all visitors share it."""
    return write_scene(Idea(name)) if kind == "scene" else PICTURES[name]()


def check_by_drawing(figure: Figure) -> None:
    """For the mistakes that show only when the figure is made, which takes a while."""
    if figure.kind in ("scene", "picture"):
        views = script_of(figure.kind, figure.name).views
        one_of(figure.view, views, f"{figure.kind} {figure.name}")
    elif figure.kind == "lesson":
        last = len(LessonChoice().build(figure.source.load()).frames) - 1
        if figure.step > last:
            raise WordedError(say("adapt-no-step", step=figure.step, last=last))
