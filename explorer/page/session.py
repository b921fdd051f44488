"""One visitor on the server: the place that the browser reports, and the graph that is open there.

Callbacks make moves, and the page is then drawn from the place.
"""

from __future__ import annotations

import logging
from collections.abc import Hashable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import streamlit as st

from explorer.instances.source import File, Source
from explorer.page import internals, launch
from explorer.page.address import (
    EXPLORE_START,
    GRAPH_NAMES,
    Address,
    changes_towards,
    nearest_place,
    read_place,
)
from explorer.page.languages import catalogue_for, unknown_language
from explorer.page.moves import Moves, Report
from explorer.page.place import Explore, Place, Tab
from explorer.page.sidebar_state import SidebarState, with_options
from explorer.page.visitors_graphs import VisitorsGraphs
from explorer.page.work.cache import Opened, changed, lesson_for
from explorer.page.work.jobs import BuiltLesson
from explorer.page.work.waiting import wait_for
from explorer.page.work.worker import own_fault
from explorer.text import Catalogue, Text, cause_of
from solver.errors import InputError

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Request:
    """A graph to move to, if it can be opened."""

    source: Source
    tab: Tab | None = None
    keeps_step: bool = False


class FailedRequest(NamedTuple):
    error: InputError
    source: Source | None = None


class Session:
    unchanged: Opened  # these three, once Explore has been drawn
    opened: Opened  # with the changes of the address
    lesson: BuiltLesson | None

    def __init__(self) -> None:
        self.place, self.report, self.moves = Place(EXPLORE_START), Report({}), Moves()
        self.fault: Text | None = None  # of the address; `place` is then the nearest one
        self.request: Request | None = None
        self.refusal: FailedRequest | None = None
        self.graphs, self.sidebar = VisitorsGraphs(), SidebarState()

    @property
    def catalogue(self) -> Catalogue:
        return catalogue_for(self.place.language)

    @property
    def explore(self) -> Explore:
        return self.place.part if isinstance(self.place.part, Explore) else EXPLORE_START

    @property
    def _is_exploring(self) -> bool:
        return isinstance(self.place.part, Explore)

    @property
    def fields(self) -> dict[str, str]:
        return self.moves.applied_to(self.report)

    @property
    def selected(self) -> tuple[Hashable, ...]:
        vertices = list(self.opened.instance.graph) if self.opened.instance else []
        return tuple(vertices[number] for number in self.explore.pair if number < len(vertices))

    @property
    def hides_answers(self) -> bool:
        """A graph without a lesson has nothing to predict, and no switch to show its answer."""
        return self.explore.switches.predict and self.lesson is not None

    def go(self, explore: Explore) -> None:
        if self._is_exploring:  # or the click was on a part that is leaving
            self._arrive(explore)

    def _arrive(self, explore: Explore) -> None:
        self.place, self.fault = replace(self.place, part=explore), None
        if changes := changes_towards(self.place, self.fields):
            self.moves = self.moves.followed_by(changes, self.report)

    def move(self, **change: Any) -> None:
        self.go(replace(self.explore, **change))

    def open(self, source: Source, tab: Tab | None = None) -> None:
        self.request = Request(source, tab)

    def read_again(self, source: Source, **change: Any) -> None:
        """The same file under other options."""
        assert isinstance(source.origin, File)
        options = with_options(source.origin.options, **change)
        source = replace(source, origin=replace(source.origin, options=options))
        self.sidebar.note_options(source)
        self.open(source)

    def follow_address(self, report: Report) -> None:
        if report.number < self.report.number:  # Streamlit's own, on Back. A whole one follows.
            report = self.report
        was_exploring, is_new_turn = self._is_exploring, report.turn != self.report.turn
        self.report = report
        self.place, self.fault = _place_and_fault(self.fields)
        if is_new_turn and was_exploring and self._is_exploring:
            self.request = self.refusal = None  # Back is the later click
        if self._is_exploring and not (self.fault or self.fields.keys() & GRAPH_NAMES):
            self._name_first_graph()

    def _name_first_graph(self) -> None:
        """Where the address names none, it is the command's file, or else a sample."""
        if launch.first_source:
            self.request = Request(launch.first_source, keeps_step=True)
        self._arrive(self.explore)

    def carry_out_request(self) -> None:
        """A failure leaves the visitor where they were."""
        if not (request := self.request):
            return
        try:
            self._move_to(request)
        except Exception as error:
            self.refusal = FailedRequest(_as_refusal(error), request.source)
        # Not before: a click may interrupt the wait, and the next run goes on waiting for it.
        self.request = None

    def _move_to(self, request: Request) -> None:
        before = self.graphs.current
        opened = self.graphs.open(request.source, self.catalogue)
        explore = self.explore.with_graph(opened.link)
        if request.keeps_step or (request.tab is None and opened.link == self.explore.graph):
            explore = replace(self.explore, graph=opened.link)
        self.go(replace(explore, tab=request.tab or explore.tab))
        self.opened, self.refusal = opened, None
        self.sidebar.follow(opened, before)

    def open_place(self) -> None:
        """Sets `opened` and `lesson`. What the address asks in vain is named, and left out."""
        wanted = self.explore
        start = replace(EXPLORE_START, tab=wanted.tab)
        for explore in wanted, replace(wanted.at_start(), pair=(), changes=()), start:
            try:
                self._open(explore)
            except Exception as error:
                self.fault = self.fault or cause_of(_as_refusal(error))
            else:
                self.place = replace(self.place, part=explore)
                return

    def _open(self, explore: Explore) -> None:
        before = self.graphs.current
        opened = self.graphs.follow(explore.graph, self.catalogue, self.report.drawn)
        if not before or opened.source != before.source:
            self.sidebar.follow(opened, before)
        self.unchanged, opened = opened, changed(opened, explore.changes)
        if opened.instance:
            explore.chosen_in(opened.instance)
        self.opened, self.lesson = opened, lesson_for(opened, explore.choice, wait_for)


def _place_and_fault(fields: Address) -> tuple[Place, Text | None]:
    fault = None
    try:
        place = read_place(fields)
    except InputError as error:
        place, fault = nearest_place(fields), cause_of(error)
    if unknown := unknown_language(place.language):
        return replace(place, language=""), unknown
    return place, fault


def _as_refusal(error: Exception) -> InputError:
    """A fault of ours must not cost the visitor the open graph."""
    if isinstance(error, InputError):
        return error
    _log.error("Opening a graph failed", exc_info=error)
    return own_fault(error)


def visitors_session() -> Session:
    if "session" not in st.session_state:
        st.session_state.session = Session()
        internals.note_arrival()
    return st.session_state.session
