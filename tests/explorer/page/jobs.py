"""Jobs that go wrong, where a worker process can import them."""

import os
import threading

from solver.graph import ShapeError


def refuse(progress):
    raise ShapeError("In pieces.", pieces=3)


def never_end(progress):
    threading.Event().wait()


def ask_for_memory(size, progress):
    return len(bytes(size))


def crash(progress):
    os._exit(1)


def divide_by_zero(progress):
    return 1 / 0


def priority(progress):
    return os.nice(0)
