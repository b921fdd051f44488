"""One visitor's state. Callbacks change it, and the page is then drawn from it."""

from __future__ import annotations

import logging
import random
import uuid
from collections import deque
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import streamlit as st

from explorer.drawing.pinned_picture import Pins
from explorer.instances.samples import FIRST_SAMPLE
from explorer.instances.source import File, Source
from explorer.lessons.choice import LessonChoice
from explorer.page import launch
from explorer.page.address import (
    LESSON_TAB,
    POSITION_FIELDS,
    PRACTICE_TAB,
    TAB_FIELDS,
    TOUR_TAB,
    TRY_TAB,
    Practice,
    Switches,
    known_fields,
    lesson_fields,
    read_address,
    read_pair,
    read_practice,
    read_scene,
    read_tab,
)
from explorer.page.cache import Opened, lesson_for, open_source
from explorer.page.jobs import BuiltLesson
from explorer.page.worker import own_fault
from solver.errors import InputError
from solver.formats import ReadOptions
from solver.generators import Recipe

_TOUR = {"tour": ""}  # any scene, since the tour changes that without the server
_UNDO_STEPS = 100
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Request:
    """What to open next. An edit brings the positions of the vertices along."""

    source: Source
    choice: LessonChoice = field(default_factory=LessonChoice)
    step: int = 0
    pins: Pins | None = None
    undoes: bool = False
    back: int | Literal["try"] | None = None


class FailedRequest(NamedTuple):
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
    options_fit_text: bool = False  # they were offered for the pasted text, and for no other
    awaits_table: bool = False
    shows_reading: bool = False  # of the open file's table


class Session:
    def __init__(self) -> None:
        self.sidebar = Sidebar()
        self.request = Request(launch.first_source) if launch.first_source else None
        self._chosen: tuple[LessonChoice, Callable[[BuiltLesson], int]] | None = None
        self.refusal: FailedRequest | None = None
        self.earlier: deque[Request] = deque(maxlen=_UNDO_STEPS)
        self.pins: Pins = {}
        self.is_edited = self.has_drawn = False
        self.selected: tuple[Hashable, ...] = ()
        self.switches = Switches()
        self.back: int | Literal["try"] | None = None  # from where a graph was stepped into
        self._left_at = 0  # the tree's step then
        self.scene, self.tour_visit = 1, ""  # a new visit tells the tour to go to `scene`
        # Neighbours in a class should not all get the same instance.
        self.practice = Practice(seed=random.randrange(1, 100_000))
        self._addressed: object = None  # the place for which the address stands
        self._seen_address: dict[str, str] | None = None
        self._drawn_for: object = None
        self.opened: Opened = open_source(Source(FIRST_SAMPLE))
        self._begin(LessonChoice(), self.opened.lesson, 0)
        self.first_visit = self.visit  # in which a browser may know its place better than we do

    def _begin(self, choice: LessonChoice, lesson: BuiltLesson | None, step: int) -> None:
        self.choice, self.lesson = choice, lesson
        self.start = self.step = min(step, lesson.steps - 1) if lesson else 0
        self.visit = uuid.uuid4().hex  # a new visit tells the player to go to `start`

    @property
    def address(self) -> dict[str, str] | None:
        back = {"back": str(self.back)} if self.choice.into and self.back is not None else {}
        return self.opened.address and lesson_fields(self.opened.address, self.choice) | back

    @property
    def table(self) -> dict[str, Any] | None:
        """The excerpt of the visitor's own table, beside its lesson."""
        is_own = isinstance(self.opened.source.origin, File) and not self.tab_without_graph
        return self.opened.summary.table if is_own else None

    @property
    def hides_answers(self) -> bool:
        """A graph without a lesson has nothing to predict, and no switch to show its answer."""
        return self.switches.predict and self.lesson is not None

    def open(self, source: Source) -> None:
        self.request = Request(source)

    def read_again(self, source: Source, **change: Any) -> None:
        """The same file under other options."""
        assert isinstance(source.origin, File)
        options = replace(source.origin.options, **change)
        self.sidebar.options, self.sidebar.options_fit_text = options, True
        self.open(replace(source, origin=replace(source.origin, options=options)))

    def choose(
        self, choice: LessonChoice, step: Callable[[BuiltLesson], int] = lambda _: 0
    ) -> None:
        """Another lesson on the same instance, to be built on the next run."""
        self._chosen = choice, step

    def open_row(self, row: int) -> None:
        self.choose(
            self.choice.with_row(row),
            lambda lesson: next(c.start for c in lesson.chapters if c.row == row),
        )

    def step_into(self, ends: tuple[int, int], tab: str = LESSON_TAB) -> None:
        self._left_at = self._left_at if self.choice.into else self.step
        self.back = "try" if tab == TRY_TAB else self._left_at
        self.choose(replace(self.choice, into=ends))
        st.session_state.tab = LESSON_TAB

    def step_out(self) -> None:
        x, y = self.choice.into or (0, 0)
        left_at = self._left_at if self.back == "try" else self.back

        def step(tree: BuiltLesson) -> int:
            """A link without `back` returns to where the probe is made."""
            probe = tree.entries.get((x, y), tree.entries.get((y, x), 0))
            return probe if left_at is None else left_at

        st.session_state.tab = TRY_TAB if self.back == "try" else LESSON_TAB
        self.choose(replace(self.choice, into=None), step)

    @property
    def tab_without_graph(self) -> str:
        """The open tab, if it brings its own graphs and address."""
        tab = st.session_state.get("tab")
        return tab if tab in (TOUR_TAB, PRACTICE_TAB) else ""

    def practise(self, practice: Practice) -> None:
        self.practice = practice
        self._write_address()

    def open_tour(self, scene: int) -> None:
        self.scene, self.tour_visit, st.session_state.tab = scene, uuid.uuid4().hex, TOUR_TAB

    def undo(self) -> None:
        if self.earlier:
            self.request = replace(self.earlier[-1], undoes=True)

    def catch_up(self) -> None:
        """Follow a changed address, then open what is requested. A failure changes nothing."""
        fields = known_fields(st.query_params.to_dict())
        address = {name: value for name, value in fields.items() if name not in POSITION_FIELDS}
        is_first, is_new = self._seen_address is None, address != self._seen_address
        was_touring, had_tab = self._seen_address == _TOUR, "tab" in (self._seen_address or {})
        names_graph_tab = False
        self._seen_address = address
        if is_first and "tab" not in st.session_state:
            st.session_state.tab = LESSON_TAB if fields or launch.first_source else TOUR_TAB
        try:
            if was_touring and not fields:
                self._seen_address = _TOUR  # its first scene keeps the bare address
            elif is_new and (scene := read_scene(fields)):
                self._seen_address = _TOUR
                if is_first:
                    st.session_state.tab = TOUR_TAB
                elif not was_touring:
                    self.open_tour(scene)
                self.scene = scene
            elif is_new and (practice := read_practice(fields)):
                self.practice, st.session_state.tab = practice, PRACTICE_TAB
            elif is_new and (fields or not self.tab_without_graph):
                wanted = read_address(fields)
                self.switches, names_graph_tab = wanted.switches, True
                source = wanted.source or (launch.first_source if is_first else None)
                if source or is_first:
                    source = source or self.opened.source
                    self.request = Request(source, wanted.choice, wanted.step, back=wanted.back)
            if self.request:
                self._apply(self.request)
            elif self._chosen:
                choice, step = self._chosen
                lesson = lesson_for(self.opened, choice)
                self._begin(choice, lesson, step(lesson) if lesson else 0)
            if names_graph_tab:
                self._take_place(fields, had_tab)
            if self._place() != self._addressed:
                self._write_address()
        except InputError as error:
            self.refusal = FailedRequest(error, self.request.source if self.request else None)
        except Exception as error:  # a fault of ours must not cost the visitor the open graph
            _log.exception("Opening a graph failed")
            self.refusal = FailedRequest(own_fault(error))
        # Not before: a click may interrupt the wait, and the next run goes on waiting for it.
        self.request = self._chosen = None
        # After a refusal too, so that a wrong address stays there to be mended.
        self._addressed, self._drawn_for = self._place(), self._page_settings()
        self.first_visit = self.visit if is_first else self.first_visit

    def _page_settings(self) -> object:
        return st.session_state.get("tab"), self.switches, replace(self.sidebar)

    def redraw_if_outdated(self) -> None:
        """For a fragment. Its callbacks may change the page around it. So may a widget out there,
        since the browser sends a click along with a fragment's report of the same moment."""
        if self.request or self._chosen or self._drawn_for != self._page_settings():
            st.rerun()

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
        if opened is not self.opened:
            was_file, file = self.opened.source.origin, request.source.origin
            is_same = (
                isinstance(was_file, File) and isinstance(file, File) and was_file.data == file.data
            )
            in_doubt = bool(opened.summary.table and opened.summary.table["in_doubt"])
            self.sidebar.shows_reading = self.sidebar.shows_reading if is_same else in_doubt
        kept = opened.instance.graph if opened.instance and is_edit else ()
        self.selected = tuple(vertex for vertex in self.selected if vertex in kept)
        self.opened, self.pins, self.refusal = opened, request.pins or {}, None
        self.is_edited = is_edit and isinstance(request.source.origin, File)
        self.back, self._left_at, self.sidebar.awaits_table = request.back, 0, False
        if isinstance(request.source.origin, Recipe):
            self.sidebar.mode, self.sidebar.recipe = "Random", request.source.origin
        elif isinstance(request.source.origin, str):
            self.sidebar.mode = "Samples"
        self._begin(request.choice, lesson, request.step)
        if self.tab_without_graph:
            st.session_state.tab = LESSON_TAB

    def _take_place(self, fields: dict[str, str], had_tab: bool) -> None:
        if (tab := read_tab(fields)) or (had_tab and not self.tab_without_graph):
            st.session_state.tab = tab or LESSON_TAB
        if self.opened.instance:
            self.selected = read_pair(fields, list(self.opened.instance.graph))

    def _place(self) -> object:
        return st.session_state.get("tab"), self.selected, self.visit

    def _place_fields(self) -> dict[str, str]:
        vertices = list(self.opened.instance.graph) if self.opened.instance else []
        pair = "-".join(str(vertices.index(vertex)) for vertex in self.selected)
        fields = {"tab": TAB_FIELDS.get(st.session_state.get("tab", ""), ""), "pair": pair}
        return {name: value for name, value in fields.items() if value}

    def _write_address(self) -> None:
        if self.tab_without_graph == PRACTICE_TAB:
            self._seen_address = self.practice.fields()
            st.query_params.from_dict(self._seen_address)
            return
        if self.tab_without_graph == TOUR_TAB:
            self._seen_address = _TOUR
            if st.query_params.to_dict() or self.scene > 1:
                st.query_params.from_dict({"tour": str(self.scene)})
            return
        self._seen_address = self.address | self._place_fields() if self.address else {}
        position = zip(POSITION_FIELDS, (self.step, *self.switches), strict=True)
        fields = self._seen_address | {k: f"{v:d}" for k, v in position if v and self.address}
        if fields != st.query_params.to_dict():
            st.query_params.from_dict(fields)


def visitors_session() -> Session:
    if "session" not in st.session_state:
        st.session_state.session = Session()
    return st.session_state.session
