"""A visitor's long jobs. They outlast a run of the script, so a click does not restart them."""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import CancelledError, Future, wait
from typing import Any, TypeVar

import streamlit as st

from explorer.page import internals
from explorer.page.widgets import plain, visitors_catalogue
from explorer.page.work.worker import run_in_worker
from explorer.text import WordedError, cause_of, say
from solver.errors import InputError

Result = TypeVar("Result")

_TICK_SECONDS = 0.2
_GRACE_SECONDS = 5  # for a connection that drops and comes back


class Job:
    """It ends early if it is cancelled, or once its visitor has left."""

    def __init__(
        self, subject: Any, work: Callable[..., Any], arguments: tuple[Any, ...], more_seconds: int
    ) -> None:
        self.subject, self.is_cancelled, self._more_seconds = subject, False, more_seconds
        self.share: float | None = 0.0  # None while it waits for a free worker
        self.future: Future[Any] = Future()
        self.parts: deque[Any] = deque()  # that the work has yielded, and no one has taken
        self._visitor, self._last_seen = internals.visitor_id(), time.monotonic()
        threading.Thread(target=self._run, args=(work, arguments), daemon=True).start()

    def _run(self, work: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
        try:
            self.future.set_result(
                run_in_worker(
                    work,
                    *arguments,
                    progress=self._note,
                    more_seconds=self._more_seconds,
                    on_part=self.parts.append,
                )
            )
        except CancelledError:
            self.future.set_exception(WordedError(say("work-connection-lost")))
        except Exception as error:
            self.future.set_exception(error)

    def _note(self, share: float | None) -> None:
        self.share = share
        if internals.is_connected(self._visitor):
            self._last_seen = time.monotonic()
        if self.is_cancelled or time.monotonic() > self._last_seen + _GRACE_SECONDS:
            raise CancelledError


def _jobs() -> dict[str, Job]:
    return st.session_state.setdefault("jobs", {})


def begin(subject: Any, work: Callable[..., Any], *arguments: Any, more_seconds: int = 0) -> Job:
    """Start `work` in a worker process, unless it is at that subject already. It drops another."""
    running = _jobs().get(work.__name__)
    if not running or running.subject != subject:
        cancel(work)
        _jobs()[work.__name__] = Job(subject, work, arguments, more_seconds)
    return _jobs()[work.__name__]


def start_button(label: str, key: str, start: Callable[[], object], **look: Any) -> None:
    """A button's own value is lost if the next click breaks off the run. Its callback is not."""
    pressed: set[str] = st.session_state.setdefault("pressed", set())
    st.button(label, key, on_click=pressed.add, args=(key,), **look)
    if key in pressed:
        start()
        pressed.discard(key)


def cancel(work: Callable[..., Any]) -> None:
    if job := _jobs().pop(work.__name__, None):
        job.is_cancelled = True


def wait_for(caption: str, subject: Any, work: Callable[..., Result], *arguments: Any) -> Result:
    begin(subject, work, *arguments)
    job = _finished(caption, work)
    _jobs().pop(work.__name__, None)
    return job.future.result()


def result_of(caption: str, work: Callable[..., Result]) -> tuple[Any, Result] | None:
    """The subject and the result of work that was begun. A failure is shown instead, once.

    The job is kept, since a click may break off this run before the result has been used.
    """
    if work.__name__ not in _jobs():
        return None
    job = _finished(caption, work)
    try:
        return job.subject, job.future.result()
    except InputError as error:
        st.error(plain(visitors_catalogue().text(cause_of(error))))
        cancel(work)
        return None


def _finished(caption: str, work: Callable[..., Any]) -> Job:
    """Streamlit breaks off at any update of the bar if the visitor has clicked on something."""
    job, bar = _jobs()[work.__name__], st.empty()
    while not job.future.done():
        text = visitors_catalogue().say("work-waiting") if job.share is None else caption
        bar.progress(min(job.share or 0.0, 1.0), text)
        wait([job.future], _TICK_SECONDS)
    bar.empty()
    return job
