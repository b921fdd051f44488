"""The child process: it answers each line of JSON with the outcome of a load or a call."""

from __future__ import annotations

import json
import os
import signal
import sys
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import FrameType

from explorer.course.coding.judge.own_modules import AnswerWithModules
from explorer.course.coding.judge.runner import Answer, Overdue

WATCHED_SECONDS = 0.5  # to see which loop goes on
_MOST_DEPTH = 4000  # so that a recursion over our largest inputs fits


def serve(folder: str, most_bytes: str, most_seconds: str) -> None:
    # The student's code gets none of the streams that carry the requests and the replies.
    requests, replies = os.fdopen(os.dup(0)), os.fdopen(os.dup(1), "w")
    nowhere = os.open(os.devnull, os.O_RDWR)
    for stream in 0, 1, 2:
        os.dup2(nowhere, stream)
    _limit(int(most_bytes), int(most_seconds))
    answer = AnswerWithModules(Path(folder))
    answer.take_over_imports()
    del sys.argv[1:]
    try:
        for line in requests:
            seconds, import_seconds, method, *arguments = json.loads(line)
            with _clock(answer, seconds, import_seconds):
                outcome = getattr(answer, method)(*arguments)
            print(json.dumps(outcome), file=replies, flush=True)
    except BrokenPipeError:
        pass
    # The judge is gone. Leave nothing behind that the student's code has started.
    if sys.platform != "win32":
        os.killpg(0, signal.SIGKILL)
    os._exit(0)


def _limit(most_bytes: int, most_seconds: int) -> None:
    """The limit on time ends this process even if the judge was killed outright."""
    sys.setrecursionlimit(_MOST_DEPTH)
    if sys.platform != "win32":
        import resource

        limits = {resource.RLIMIT_AS: most_bytes, resource.RLIMIT_CPU: most_seconds}
        for kind, most in (limits | {resource.RLIMIT_CORE: 0}).items():
            with suppress(ValueError, OSError):  # macOS takes no limit on memory
                resource.setrlimit(kind, (most, most))


@contextmanager
def _clock(answer: Answer, seconds: float, import_seconds: float) -> Iterator[None]:
    """Stops code that takes few steps but much time. Importing a library may take longer."""
    if sys.platform == "win32":  # there the judge can only end the process
        yield
        return
    start, is_watching = time.monotonic(), False

    def on_alarm(number: int, frame: FrameType | None) -> None:
        nonlocal is_watching, seconds
        files = [each.f_code.co_filename for each, _ in traceback.walk_stack(frame)]
        own = [depth for depth, file in enumerate(files) if file in answer.files]
        if not own:
            return
        elapsed = time.monotonic() - start
        if any("importlib" in file for file in files[: own[0]]):
            if elapsed > import_seconds:
                raise Overdue("slow-import")
            seconds += WATCHED_SECONDS
        elif elapsed > seconds and is_watching:
            raise Overdue("stalled")
        elif elapsed > seconds:
            is_watching = True
            answer.meter.watch()

    signal.signal(signal.SIGALRM, on_alarm)
    signal.setitimer(signal.ITIMER_REAL, WATCHED_SECONDS, WATCHED_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
