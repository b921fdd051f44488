"""A visitor's surveys, which grow from one run of the script to the next."""

from __future__ import annotations

import time
from dataclasses import dataclass, field

import streamlit as st
from cachetools import LRUCache

from explorer.instances.instance import MAX_LESSON_VERTICES
from explorer.lab.gallery import DOZEN
from explorer.lab.survey import Batch, Row, Survey, run_survey
from explorer.page.widgets import plain
from explorer.page.work.waiting import begin, cancel
from explorer.page.work.worker import cores_of_a_worker
from explorer.text import Catalogue, Text, cause_of, say, sentences
from solver.errors import InputError

_KEPT_RUNS = 6
_HEAD_START_SECONDS = 0.05, 0.25  # once there is something to show, and until then


@dataclass
class SurveyRun:
    survey: Survey
    tried: int = 0
    rows: list[Row] = field(default_factory=list)
    fault: Text | None = None  # that has stopped it
    is_queued: bool = False

    @property
    def is_busy(self) -> bool:
        return self.tried < self.survey.count and not self.fault

    def add(self, batch: Batch) -> None:
        self.tried += batch.tried
        self.rows += batch.rows

    def stop(self) -> None:
        if self.is_busy:
            self.fault = say("survey-was-stopped")

    def go_on(self) -> None:
        self.fault = None

    def with_queue(self, status: Text) -> Text:
        return sentences(status, say("work-waiting") if self.is_queued else None)


def run_so_far(survey: Survey, catalogue: Catalogue) -> SurveyRun:
    """It never waits: the browser asks again while the run is busy."""
    kept: LRUCache[Survey, SurveyRun] = st.session_state.setdefault("runs", LRUCache(_KEPT_RUNS))
    if survey not in kept:
        stop_surveying()
        run = kept[survey] = _with_head_start(SurveyRun(survey))
        if run.rows:  # a worker that starts now would hold up the drawing of these
            return run
    run = kept[survey]
    if run.is_busy:
        _collect(run)
    if not run.is_busy:
        stop_surveying()
    if run.fault:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.warning(plain(catalogue.text(run.fault)))
            st.button(catalogue.say("survey-go-on"), on_click=run.go_on)
    return run


def stop_surveying() -> None:
    cancel(run_survey)


def _with_head_start(run: SurveyRun) -> SurveyRun:
    """A worker takes longer to start than the first instances take to solve."""
    start, (short, long) = time.monotonic(), _HEAD_START_SECONDS
    while run.is_busy and run.survey.instance_at(run.tried)[1] <= MAX_LESSON_VERTICES:
        has_dozen = run.survey.question and len(run.rows) >= DOZEN
        if has_dozen or time.monotonic() > start + (short if run.rows else long):
            break
        run.add(run.survey.batch(range(run.tried, run.tried + 1)))
    return run


def _collect(run: SurveyRun) -> None:
    job = begin(run.survey, run_survey, run.survey, run.tried, cores_of_a_worker())
    error = job.future.exception() if job.future.done() else None  # first, so no part is missed
    while job.parts:
        run.add(job.parts.popleft())
    run.is_queued = job.share is None
    if isinstance(error, InputError):
        run.fault = cause_of(error)
    elif error:
        raise error
