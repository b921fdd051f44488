"""A student's code in a process of its own, which sees only the inputs. This is no sandbox."""

from __future__ import annotations

import json
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any, NamedTuple

from explorer.course.coding.judge.runner import fault
from explorer.course.coding.judge.submission import Submission
from explorer.course.coding.judge.verdicts import judge_answers, judge_growth

Data = dict[str, Any]

_LONGEST_REPLY = 1 << 20
_GRACE_SECONDS = 5  # for the child's own clock, which knows the line
_SETTINGS = {"OPENBLAS_NUM_THREADS": "1", "PYTHONHASHSEED": "0", "MPLBACKEND": "agg"}
# The empty entry of the path is the working directory, where a student may have a json.py.
_START = """import sys
sys.path[:] = [sys.argv.pop(1), *filter(None, sys.path)]
from explorer.course.coding.judge.serving import serve
del sys.path[0]
serve(*sys.argv[1:])"""


class Limits(NamedTuple):
    stage_seconds: int = 120
    load_seconds: float = 10
    import_seconds: float = 40
    small_seconds: float = 5
    large_seconds: float = 30
    most_bytes: int = 2 << 30


def judge_stage(stage: Data, submission: Submission, limits: Limits) -> Iterator[Data]:
    """The results on its answers and on its growth. Nothing that it does can reach another."""
    with closing(Child(submission.path.parent, limits)) as child:
        answers = judge_answers(stage, child, child.load(submission), lambda _: None)
        yield answers
        yield judge_growth(stage, child, answers)


@contextmanager
def leaving_no_child() -> Iterator[None]:
    """Signals that would end us at once raise SystemExit instead, so that each child is closed."""

    def leave(number: int, frame: object) -> None:
        raise SystemExit(128 + number)

    known = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    is_main = threading.current_thread() is threading.main_thread()
    taken = [number for number in known if is_main and signal.getsignal(number) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, leave)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


class Child:
    """It has the methods of a `runner.Answer`."""

    def __init__(self, folder: Path, limits: Limits) -> None:
        self._limits, self._deadline = limits, time.monotonic() + limits.stage_seconds
        self._ending: Data | None = None  # the fault after which it answers no more
        home = Path(__file__).resolve().parents[4]
        arguments = home, folder, limits.most_bytes, limits.stage_seconds + _GRACE_SECONDS
        self._process = subprocess.Popen(
            [sys.executable, "-B", "-c", _START, *map(str, arguments)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | _SETTINGS,
            start_new_session=True,
        )
        self._replies: SimpleQueue[Data | None] = SimpleQueue()
        threading.Thread(target=_relay, args=(self._process, self._replies), daemon=True).start()

    def load(self, submission: Submission) -> Data:
        limits, path = self._limits, str(submission.path)
        return self._ask(
            limits.load_seconds, limits.import_seconds, "load", submission.pieces, path
        )

    def call(self, name: str, arguments: list[Any], most_steps: int, is_large: bool) -> Data:
        limits = self._limits
        seconds = limits.large_seconds if is_large else limits.small_seconds
        request = "call", name, arguments, most_steps, is_large
        return self._ask(seconds, limits.import_seconds, *request)

    def call_afresh(self, name: str, arguments: list[Any], steps: int, is_counted: bool) -> Data:
        limits, request = self._limits, ("call_afresh", name, arguments, steps, is_counted)
        return self._ask(limits.load_seconds, limits.import_seconds, *request)

    def _ask(self, seconds: float, import_seconds: float, *request: Any) -> Data:
        if self._ending:
            return self._ending
        assert self._process.stdin
        with suppress(OSError):  # if it has ended, the relay says so
            line = json.dumps([seconds, import_seconds, *request])
            self._process.stdin.write(line.encode() + b"\n")
            self._process.stdin.flush()
        patience = max(seconds, import_seconds) + _GRACE_SECONDS
        left = max(0, self._deadline - time.monotonic())
        try:
            reply = self._replies.get(timeout=min(patience, left))
        except Empty:
            self._ending = fault("stalled" if patience < left else "out-of-time")
            return self._ending
        if reply is None:
            self._ending = fault("crash" if self._has_crashed() else "exit")
            return self._ending
        return reply

    def _has_crashed(self) -> bool:
        with suppress(subprocess.TimeoutExpired):
            return self._process.wait(1) < 0
        return False

    def close(self) -> None:
        """With any process that the student's code has started."""
        with suppress(OSError):
            if sys.platform == "win32":
                self._process.kill()
            else:
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()
        assert self._process.stdin
        with suppress(OSError):
            self._process.stdin.close()


def _relay(process: subprocess.Popen[bytes], replies: SimpleQueue[Data | None]) -> None:
    assert process.stdout
    with suppress(ValueError, OSError), process.stdout:
        while line := process.stdout.readline(_LONGEST_REPLY):
            replies.put(json.loads(line))
    replies.put(None)
