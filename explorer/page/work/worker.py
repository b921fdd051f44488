"""Runs heavy work in a process of its own, so that one visitor cannot stall the others."""

from __future__ import annotations

import inspect
import pickle
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import IO, Any, TypeVar

from explorer.lab.cores import count_cores, start_python
from explorer.page.work.memory import worker_bytes
from explorer.text import Message, WordedError, say
from solver.errors import InputError

Result = TypeVar("Result")

MAX_WORKERS = 2
MAX_SECONDS = 180
_TICK_SECONDS = 0.25
_BYTES_PER_CORE = 1 << 28

_slots = threading.BoundedSemaphore(MAX_WORKERS)


def run_in_worker(
    job: Callable[..., Result],
    *arguments: Any,
    progress: Callable[[float | None], None],
    more_seconds: int = 0,
    on_part: Callable[[Any], None] = lambda part: None,
) -> Result:
    """`job(*arguments, progress=…)`, within the bounds above.

    `progress` is called a few times a second, with None while waiting for a free worker. If it
    raises, the work is ended. A job that is a generator hands each of its parts to `on_part`.
    """
    while not _slots.acquire(timeout=_TICK_SECONDS):
        progress(None)
    try:
        process = start_python("explorer.page.work.worker")
        try:
            return _follow(process, (job, arguments), progress, on_part, MAX_SECONDS + more_seconds)
        finally:
            process.kill()
            process.wait()
    finally:
        _slots.release()


def _follow(
    process: subprocess.Popen[bytes],
    request: Any,
    progress: Callable[[float | None], None],
    on_part: Callable[[Any], None],
    seconds: float,
) -> Any:
    messages: SimpleQueue[tuple[str, Any]] = SimpleQueue()

    def relay() -> None:
        assert process.stdin and process.stdout
        with suppress(EOFError, OSError, pickle.UnpicklingError), process.stdout:
            with process.stdin:
                pickle.dump(request, process.stdin)
            while True:
                messages.put(pickle.load(process.stdout))
        messages.put(("failed", WordedError(_why_it_stopped(process.wait()))))

    threading.Thread(target=relay, daemon=True).start()
    deadline, share = time.monotonic() + seconds, 0.0
    while time.monotonic() < deadline:
        progress(share)
        with suppress(Empty):
            kind, content = messages.get(timeout=_TICK_SECONDS)
            if kind == "done":
                return content
            if kind == "failed":
                raise content
            if kind == "part":
                on_part(content)
            else:
                share = content
    raise WordedError(say("work-out-of-time", seconds=str(seconds)))


def cores_of_a_worker() -> int:
    """All, unless a process for each would not fit into its share of the memory."""
    if sys.platform != "linux":
        return count_cores()
    return min(count_cores(), worker_bytes(MAX_WORKERS) // _BYTES_PER_CORE)


def own_fault(error: Exception) -> InputError:
    return WordedError(say("work-own-fault", fault=f"{type(error).__name__}: {error!s:.300}"))


def _why_it_stopped(status: int) -> Message:
    if status >= 0:
        return say("work-exited", status=str(status))
    name = signal.Signals(-status).name
    return say("work-got-signal", signal=name, is_killed=-status == signal.SIGKILL)


def _serve(requests: IO[bytes], replies: IO[bytes], out_of_memory: Message) -> None:
    last_report = 0.0

    def send(kind: str, content: Any) -> None:
        replies.write(pickle.dumps((kind, content)))
        replies.flush()

    def progress(share: float) -> None:
        nonlocal last_report
        if time.monotonic() > last_report + _TICK_SECONDS:
            last_report = time.monotonic()
            send("progress", share)

    try:
        job, arguments = pickle.load(requests)
        result = job(*arguments, progress=progress)
        if inspect.isgenerator(result):
            for part in result:
                send("part", part)
            result = None
        send("done", result)
    except InputError as error:
        send("failed", error)
    except MemoryError:
        send("failed", WordedError(out_of_memory))
    except Exception as error:
        traceback.print_exc()  # to the server's log
        send("failed", own_fault(error))


def _limit_memory() -> Message:
    """Returns what to say at the limit. The priority stays, or a busy machine would starve us."""
    if sys.platform != "linux":
        return say("work-out-of-free-memory")
    import resource

    most = worker_bytes(MAX_WORKERS)
    with suppress(ValueError, OSError):  # a stricter limit is in force
        resource.setrlimit(resource.RLIMIT_DATA, (most, most))
    return say("work-out-of-memory", gigabytes=f"{most / 2**30:.1f}")


if __name__ == "__main__":
    for name in "SIGINT", "SIGPIPE":  # when the server stops, end without a traceback
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_DFL)
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    _serve(sys.stdin.buffer, replies, _limit_memory())
