"""Spreads work over all cores.

`multiprocessing` would run a user's script again in each process, or fork a program that has
threads. These processes import only what the work needs, and end with the one that started them.
"""

from __future__ import annotations

import os
import pickle
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_ALONE_SECONDS = 0.3  # about what a process takes to start


def count_cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def start_python(module: str, *, hears_ctrl_c: bool = True) -> subprocess.Popen[bytes]:
    """One of our modules as a program, with pipes to it."""
    root = str(Path(__file__).parents[2])
    path = os.pathsep.join(filter(None, [root, os.environ.get("PYTHONPATH")]))
    return subprocess.Popen(
        [sys.executable, "-P", "-m", module],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONPATH": path, "OPENBLAS_NUM_THREADS": "1"},
        start_new_session=not hears_ctrl_c,
    )


def on_all_cores(
    work: Callable[[Item], Result], items: Iterable[Item], cores: int
) -> Generator[Result, None, None]:
    """Like `map`. Short work is done before any process is started."""
    rest, alone_until = iter(items), time.monotonic() + _ALONE_SECONDS
    for item in rest:
        yield work(item)
        if cores > 1 and time.monotonic() > alone_until:
            yield from _shared(work, rest, _Others(cores - 1))


def _shared(
    work: Callable[[Item], Result], items: Iterator[Item], others: _Others
) -> Iterator[Result]:
    """This process takes an item itself whenever the others have enough."""
    turns: deque[tuple[Item, Future[Result]]] = deque()

    def next_result() -> Result:
        item, future = turns.popleft()
        return work(item) if future.exception() else future.result()  # a true fault recurs here

    try:
        for item in items:
            if sum(not future.done() for _, future in turns) < 2 * others.count:
                turns.append((item, others.submit(work, item)))
            else:
                turns.append((item, Future()))
                turns[-1][1].set_result(work(item))
            while turns and turns[0][1].done():
                yield next_result()
        while turns:
            yield next_result()
    finally:
        others.end()


class _Others:
    """A process for each thread, started when it is first needed."""

    def __init__(self, count: int) -> None:
        self.count, self._threads = count, ThreadPoolExecutor(count)
        self._all: list[subprocess.Popen[bytes]] = []
        self._idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()

    def submit(self, work: Callable[[Item], Result], item: Item) -> Future[Result]:
        if len(self._all) < self.count:
            self._all.append(start_python(__name__, hears_ctrl_c=False))
            self._idle.put(self._all[-1])
        return self._threads.submit(self._ask, (work, item))

    def _ask(self, request: Any) -> Any:
        process = self._idle.get()
        assert process.stdin and process.stdout
        try:
            pickle.dump(request, process.stdin)
            process.stdin.flush()
            return pickle.load(process.stdout)
        finally:
            self._idle.put(process)

    def end(self) -> None:
        for process in self._all:
            process.kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._all:
            with suppress(OSError), process:  # closes its pipes, and waits for it
                pass


def _serve() -> None:
    """Each request gets a thread, so that the end of the input is noticed during long work."""

    def answer(work: Callable[[Any], Any], item: Any) -> None:
        try:
            pickle.dump(work(item), sys.stdout.buffer)
            sys.stdout.flush()
        except Exception:
            os._exit(1)

    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            threading.Thread(target=answer, args=pickle.load(sys.stdin.buffer)).start()
    os._exit(0)


if __name__ == "__main__":
    _serve()
