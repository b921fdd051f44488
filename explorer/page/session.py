"""One visitor's state. Callbacks change it, and the page is then drawn from it."""

from __future__ import annotations

import uuid
from collections import deque
from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import streamlit as st

from explorer.drawing.pinned_picture import Pins
from explorer.instances.samples import FIRST_SAMPLE
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.page import launch
from explorer.page.address import lesson_fields, read_address
from explorer.page.cache import BuiltLesson, Opened, lesson_for, open_source
from solver.errors import InputError
from solver.formats import ReadOptions
from solver.generators import Recipe

LESSON_TAB = "Lesson"
_UNDO_STEPS = 100


@dataclass(frozen=True)
class Request:
    """What to open next. An edit brings the positions of the vertices along."""

    source: Source
    choice: LessonChoice = field(default_factory=LessonChoice)
    step: int = 0
    pins: Pins | None = None
    undoes: bool = False


class Refusal(NamedTuple):
    error: InputError
    source: Source | None = None


@dataclass
class Sidebar:
    """Kept here, since Streamlit forgets a widget's value while the widget is not drawn."""

    mode: str = "Samples"
    recipe: Recipe = field(default_factory=Recipe)
    upload: File | None = None
    pasted: str = ""
    options: ReadOptions = field(default_factory=ReadOptions)
    awaits_table: bool = False


class Session:
    def __init__(self) -> None:
        self.sidebar = Sidebar()
        self.request = Request(launch.first_source) if launch.first_source else None
        self.refusal: Refusal | None = None
        self.earlier: deque[Request] = deque(maxlen=_UNDO_STEPS)
        self.pins: Pins = {}
        self.is_edited = False
        self.selected: tuple[Hashable, ...] = ()
        self.way_back = LESSON_TAB, 0  # the tab and the step from which a graph was stepped into
        self._seen_address: dict[str, str] = {}
        self.opened: Opened = open_source(Source(FIRST_SAMPLE))
        self._begin(LessonChoice(), self.opened.lesson, 0)

    def _begin(self, choice: LessonChoice, lesson: BuiltLesson | None, step: int) -> None:
        self.choice, self.lesson = choice, lesson
        self.start = self.step = min(step, lesson.steps - 1) if lesson else 0
        self.visit = uuid.uuid4().hex  # a new visit tells the player to go to `start`

    @property
    def address(self) -> dict[str, str] | None:
        return self.opened.address and lesson_fields(self.opened.address, self.choice)

    def open(self, source: Source) -> None:
        self.request = Request(source)

    def choose(self, choice: LessonChoice, step: int = 0) -> None:
        """Another lesson on the same instance."""
        self._begin(choice, lesson_for(self.opened, choice), step)
        self._write_address()

    def step_into(self, ends: tuple[int, int], tab: str = LESSON_TAB) -> None:
        self.way_back = tab, self.way_back[1] if self.choice.into else self.step
        self.choose(replace(self.choice, into=ends))
        st.session_state.tab = LESSON_TAB

    def step_out(self) -> None:
        st.session_state.tab, step = self.way_back
        self.choose(replace(self.choice, into=None), step)

    def undo(self) -> None:
        if self.earlier:
            self.request = replace(self.earlier[-1], undoes=True)

    def catch_up(self) -> None:
        """Follow a changed address, then open what is requested. A failure changes nothing."""
        fields = st.query_params.to_dict()
        address = {name: value for name, value in fields.items() if name != "step"}
        is_new, is_first = address != self._seen_address, not self._seen_address
        self._seen_address = address
        try:
            if is_new or (is_first and fields):
                wanted = read_address(fields)
                source = wanted.source or (launch.first_source if is_first else None)
                if source or is_first:
                    self.request = Request(source or self.opened.source, wanted.choice, wanted.step)
            if self.request:
                self._apply(self.request)
            elif is_first and not self.refusal:
                self._write_address()
        except InputError as error:
            self.refusal = Refusal(error, self.request.source if self.request else None)
        self.request = (
            None  # not before: a click may interrupt the work, and the next run resumes it
        )

    def _apply(self, request: Request) -> None:
        opened = (
            self.opened if request.source == self.opened.source else open_source(request.source)
        )
        lesson = lesson_for(opened, request.choice)
        is_edit = request.pins is not None
        if request.undoes:
            self.earlier.pop()
        elif opened is not self.opened and (is_edit or self.is_edited):
            self.earlier.append(Request(self.opened.source, pins=self.pins))
        kept = opened.instance.graph if opened.instance and is_edit else ()
        self.selected = tuple(vertex for vertex in self.selected if vertex in kept)
        self.opened, self.pins, self.refusal = opened, request.pins or {}, None
        self.is_edited = is_edit and isinstance(request.source.origin, File)
        self.way_back, self.sidebar.awaits_table = (LESSON_TAB, 0), False
        if isinstance(request.source.origin, Recipe):
            self.sidebar.mode, self.sidebar.recipe = "Random", request.source.origin
        elif isinstance(request.source.origin, str):
            self.sidebar.mode = "Samples"
        self._begin(request.choice, lesson, request.step)
        self._write_address()

    def _write_address(self) -> None:
        self._seen_address = self.address or {}
        fields = self._seen_address | (
            {"step": str(self.step)} if self.address and self.step else {}
        )
        if fields != st.query_params.to_dict():
            st.query_params.from_dict(fields)


def visitors_session() -> Session:
    if "session" not in st.session_state:
        st.session_state.session = Session()
    return st.session_state.session
