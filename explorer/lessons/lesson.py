"""A lesson is a scene and a list of frames. Step k is built from the start, never by undoing."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Literal, NamedTuple

from explorer.drawing.other_edge import OtherEdge
from explorer.drawing.scene import Framing, Highlights, Part, Scene, Shot, View
from explorer.drawing.styles import State
from explorer.lessons.in_paper import InPaper
from explorer.text import Text
from solver.lengths import Length

STACK_ROWS = 11


class SideEntry(NamedTuple):
    """A line in the column beside the picture."""

    name: Text
    value: Text = ""
    look: Literal["kept", "top", "new", "gone", "gap", "trip", "longest"] = "kept"
    note: Text = ""


class Side(NamedTuple):
    """A stack stands on its first row. Other lists hang from their heading."""

    heading: Text
    rows: tuple[SideEntry, ...]
    is_stack: bool = True


class Prediction(NamedTuple):
    """Asked on one frame. The next frame's sentence explains the answer."""

    name: str  # the same when the lesson is rebuilt with more rows
    prompt: Text
    choices: tuple[Text, ...]
    answer: int


class Action(NamedTuple):
    """A button that asks the page for another lesson."""

    label: Text
    kind: Literal["into", "row"]
    values: tuple[int, ...]


class Variant(NamedTuple):
    """One position of a switch within a step. Without a shot, it is the step's own picture."""

    label: Text
    shot: Shot | None = None
    side: Side | None = None
    action: int | None = None  # one of the step's, which only this position offers


class OtherEdges(NamedTuple):
    """Those that are as good as the best one. A visitor steps through them within one step."""

    edges: list[tuple[int, int, str]]  # the ends, and the length as printed
    diameter: str
    shot: Shot  # with whichever of them is in the `drawing`
    drawing: OtherEdge


class Inset(NamedTuple):
    """A small drawing of one part, which stays beside the picture."""

    view: View
    part: int
    starts: dict[int, int]  # for each of its marks that can be clicked, the step to go to


class LegendEntry(NamedTuple):
    """It is listed while some mark is on show in this state."""

    state: State
    symbol: str
    text: Text


class LessonChapter(NamedTuple):
    title: Text
    start: int
    row: int | None = None  # of the search, if the chapter shows it in full


class Idea(StrEnum):
    """What there is to understand, by the name of the course's scene that teaches it.

    Links and teachers' chapters may count the scenes from 1 instead, so this order must stay.
    """

    THE_PROBLEM = "which-road"
    POLES = "poles"
    ROOFS = "roofs"
    THE_STACK = "stack"
    SECOND_SCAN = "second-scan"
    TWO_PARTNERS = "partners"
    CRITICAL_PAIRS = "critical-pairs"
    VALLEYS = "valleys"
    TRENDS = "trends"
    THE_SEARCH = "search"
    ONE_PATH = "one-path"
    FIVE_TRIPS = "five-trips"
    STEERING = "steering"
    THE_COST = "cost"


@dataclass(frozen=True, eq=False)
class Aside:
    """A reason. Without a shot of its own it keeps the picture of its step."""

    idea: Idea
    statement: Text  # of the paper, which it is about
    title: Text
    text: Text
    shot: Shot | None = None


class Subject(NamedTuple):
    """What a step is about, in terms that outlast a change of lengths."""

    kind: str
    vertices: tuple[int, ...] = ()
    turn: int = 0  # which scan, or which round of a search
    row: int | None = None  # the vertex from which the row's shortcuts start


_NO_SUBJECT = Subject("")


class Outcome(NamedTuple):
    """What a run has found."""

    diameter: Length
    survivors: frozenset[int] = frozenset()  # on a cycle
    best: Length | None = None  # a tree's diameter with the best shortcut
    edge: tuple[int, ...] = ()  # that shortcut, if one helps


@dataclass(frozen=True)
class Frame:
    text: Text
    shot: Shot
    changes: dict[int, State]  # to the lasting states
    line: int = 0
    side: Side | None = None
    question: Prediction | None = None
    actions: tuple[Action, ...] = ()
    asides: tuple[Aside, ...] = ()
    variants: tuple[Variant, ...] = ()
    is_key: bool = True  # false where a step repeats an idea
    guarded: bool = False  # the scene's spoilers would give a prediction away
    subject: Subject = _NO_SUBJECT
    as_drawn: bool = False  # it shows the vertices where the visitor has put them
    in_paper: InPaper | None = None
    other_edges: OtherEdges | None = None


@dataclass(frozen=True)
class Lesson:
    title: Text
    answer: Text
    scene: Scene
    frames: list[Frame]
    chapters: list[LessonChapter]
    code: Sequence[Text] = ()
    picks: dict[int, tuple[int, ...]] = field(default_factory=dict)  # the vertices a mark selects
    unfolded: Sequence[Text] = ()  # the details of each line of the code
    story: Sequence[Sequence[int]] = ()  # the lines whose steps sum up a run
    inset: Inset | None = None
    legend: Sequence[LegendEntry] = ()
    is_touchable: bool = False  # the player gets its lengths, which would give a drill away
    outcome: Outcome | None = None
    framing: Framing | None = None

    def chapter_steps(self, chapter: int) -> range:
        starts = [chapter.start for chapter in self.chapters] + [len(self.frames)]
        return range(starts[chapter], starts[chapter + 1])

    def key_entries(self) -> list[tuple[int, int]]:
        """The ends of each shortcut that a key step offers to step into."""
        actions = (action for frame in self.frames if frame.is_key for action in frame.actions)
        return list(
            dict.fromkeys((ends[0], ends[1]) for _, kind, ends in actions if kind == "into")
        )

    def only(self, step: int) -> Lesson:
        """That one step, and no mark that it does not show."""
        frame, lasting = self.frames[step], {}
        for earlier in self.frames[: step + 1]:
            lasting.update(earlier.changes)
        others = [aside.shot for aside in frame.asides] + [each.shot for each in frame.variants]
        shots = [frame.shot, *filter(None, others)]
        marks = {*lasting, *(mark for shot in shots for mark in shot.lit)}
        parts = {part for shot in shots for part in shot.parts}
        parts |= {self.inset.part} if self.inset else set()
        scene = copy(self.scene)
        scene.parts = [p.with_only(marks if p.number in parts else ()) for p in scene.parts]
        return replace(self, scene=scene, frames=[replace(frame, changes=lasting)])

    def states(self, step: int, shot: Shot | None = None) -> bytearray:
        """Of every mark, at a step or in one of its asides."""
        states = bytearray(len(self.scene))
        lasting = (frame.changes for frame in self.frames[: step + 1])
        for changes in (*lasting, (shot or self.frames[step].shot).lit):
            for mark, state in changes.items():
                states[mark] = state
        return states


def still_lesson(
    title: Text,
    sentence: Text,
    scene: Scene,
    highlights: Highlights | None = None,
    *,
    parts: Sequence[Part] = (),
    picks: dict[int, tuple[int, ...]] | None = None,
    actions: tuple[Action, ...] = (),
) -> Lesson:
    """One picture, by default of all parts, with no pseudocode, no steps and no close-up."""
    shot = scene.shot(parts or scene.parts, highlights or {})._replace(focus=None)
    frames = [Frame(sentence, shot, scene.take_changes(), actions=actions)]
    return Lesson(title, sentence, scene, frames, [LessonChapter("", 0)], (), picks or {})
