"""A lesson is a scene and a list of complete frames. Nothing in it is ever undone."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from explorer.drawing.scene import Highlights, Scene
from explorer.drawing.styles import State

STACK_ROWS = 11


class StackRow(NamedTuple):
    name: str
    value: str = ""
    look: Literal["kept", "top", "new", "gone", "gap"] = "kept"


class Question(NamedTuple):
    """Asked on one frame. The next frame's sentence explains the answer."""

    name: str  # the same when the lesson is rebuilt with more rows
    prompt: str
    choices: tuple[str, ...]
    answer: int


class Action(NamedTuple):
    """A button that asks the page for another lesson."""

    label: str
    kind: Literal["into", "row"]
    values: tuple[int, ...]


class Key(NamedTuple):
    """A line of the legend."""

    shape: Literal["dot", "line", "arrow", "band"]
    state: State
    meaning: str


class Chapter(NamedTuple):
    title: str
    start: int
    row: int | None = None  # of the search, if the chapter shows it in full


@dataclass(frozen=True)
class Frame:
    states: bytes  # of every mark
    sentence: str
    line: int
    stack: tuple[StackRow, ...]  # from the bottom up
    question: Question | None = None
    actions: tuple[Action, ...] = ()
    searching: bool = False  # the spoilers would give a prediction away


@dataclass(frozen=True)
class Lesson:
    title: str
    answer: str
    scene: Scene
    frames: list[Frame]
    chapters: list[Chapter]
    code: Sequence[str] = ()
    legend: Sequence[Key] = ()
    picks: dict[int, tuple[int, ...]] = field(
        default_factory=dict
    )  # mark → the vertices it selects

    def chapter_steps(self, chapter: int) -> range:
        starts = [chapter.start for chapter in self.chapters] + [len(self.frames)]
        return range(starts[chapter], starts[chapter + 1])


class Storyboard:
    """Collects frames. The scene's own states last; highlights hold for one frame."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        self.stack: list[StackRow] = []
        self.chapters: list[Chapter] = []
        self._frames: list[Frame] = []

    def chapter(self, title: str, row: int | None = None) -> None:
        self.chapters.append(Chapter(title, len(self._frames), row))

    def keep(self, highlights: Highlights) -> None:
        for key, state in highlights.items():
            self.scene.set(key, state)

    def step(
        self,
        line: int,
        sentence: str,
        highlights: Highlights | None = None,
        *,
        stack: list[StackRow] | None = None,
        question: Question | None = None,
        actions: Sequence[Action] = (),
        searching: bool = False,
    ) -> None:
        marks = {self.scene.mark(key): state for key, state in (highlights or {}).items()}
        states = self.scene.states.copy()
        for mark, state in marks.items():
            states[mark] = state
        rows = list(self.stack if stack is None else stack)
        if (extra := len(rows) - STACK_ROWS) > 0:
            rows[2 : extra + 3] = [StackRow(f"{extra + 1} more", look="gap")]
        frame = Frame(
            bytes(states), sentence, line, tuple(rows), question, tuple(actions), searching
        )
        self._frames.append(frame)

    def stack_with_top(self, look: Literal["top", "new"]) -> list[StackRow]:
        return [*self.stack[:-1], self.stack[-1]._replace(look=look)]

    def frames(self) -> list[Frame]:
        """Marks that were added later are hidden in the earlier frames."""
        marks = len(self.scene.states)
        return [replace(frame, states=frame.states.ljust(marks, b"\0")) for frame in self._frames]


def still_lesson(
    title: str,
    sentence: str,
    scene: Scene,
    *,
    legend: Sequence[Key] = (),
    picks: dict[int, tuple[int, ...]] | None = None,
) -> Lesson:
    """One picture of the scene as it stands, with no pseudocode and no steps."""
    frames = [Frame(bytes(scene.states), sentence, 0, ())]
    return Lesson(title, sentence, scene, frames, [Chapter("", 0)], (), legend, picks or {})
