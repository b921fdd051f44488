"""A student's code in a process of its own, which sees only the inputs. This is no sandbox."""

from __future__ import annotations

import json
import os
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

Outcome = dict[str, Any]

CALL_SECONDS, LOAD_SECONDS, COUNTING_SECONDS, STAGE_SECONDS = 3, 10, 30, 120
_LOOKING_SECONDS = 0.3  # for the line at which an endless loop turns
_LONGEST_REPLY = 1 << 20


def _fault(kind: str) -> Outcome:
    return {"fault": kind, "text": "", "line": 0, "printed": ""}


class Child:
    """One for each stage, so that nothing that a stage does can reach another."""

    def __init__(self, source: str, folder: Path, *, load_stalls: bool = False) -> None:
        self._source, self._folder, self.load_stalls = source, folder, load_stalls
        self._deadline = time.monotonic() + STAGE_SECONDS
        self.loaded = self._start()

    def _start(self) -> Outcome:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-B", str(Path(__file__).with_name("serving.py")), self._folder],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
            start_new_session=True,
        )
        self._replies: SimpleQueue[Outcome] = SimpleQueue()
        threading.Thread(target=_relay, args=(self._process, self._replies), daemon=True).start()
        self._replies.get()  # it is ready
        if self.load_stalls:  # then only up to the loop, so that the functions above it can run
            return self._ask(LOAD_SECONDS, "load", self._source, 2) or _fault("endless")
        if loaded := self._ask(LOAD_SECONDS, "load", self._source):
            return loaded
        self.close()
        self.load_stalls = True
        return self._start()

    def call(self, name: str, arguments: list[Any], lines: int) -> Outcome:
        if time.monotonic() > self._deadline:
            return _fault("endless")
        seconds = COUNTING_SECONDS if lines else CALL_SECONDS
        if outcome := self._ask(seconds, "call", name, arguments, lines):
            return outcome
        self.close()
        self._start()
        watched = self._ask(CALL_SECONDS, "call", name, arguments, 0, _LOOKING_SECONDS)
        return watched if watched and "fault" in watched else _fault("endless")

    def _ask(self, seconds: float, *request: Any) -> Outcome | None:
        """None if the time runs out."""
        assert self._process.stdin
        try:
            self._process.stdin.write(json.dumps(request).encode() + b"\n")
            self._process.stdin.flush()
            return self._replies.get(timeout=seconds)
        except Empty:
            return None
        except OSError:
            return _fault("exit")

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


def _relay(process: subprocess.Popen[bytes], replies: SimpleQueue[Outcome]) -> None:
    assert process.stdout
    with suppress(ValueError, OSError), process.stdout:
        while line := process.stdout.readline(_LONGEST_REPLY):
            replies.put(json.loads(line))
    replies.put(_fault("exit"))
