"""Brython's queue needs threading, which takes seconds to import. This one serves one thread."""

from __future__ import annotations

from heapq import heappop, heappush
from types import GenericAlias

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from typing import Any


class Empty(Exception):
    pass


class Full(Exception):
    pass


class Queue:
    __class_getitem__: Any = classmethod(GenericAlias)

    def __init__(self, maxsize: int = 0) -> None:
        self.maxsize = maxsize
        self.queue: list[Any] = []

    def qsize(self) -> int:
        return len(self.queue)

    def empty(self) -> bool:
        return not self.queue

    def full(self) -> bool:
        return 0 < self.maxsize <= len(self.queue)

    def put(self, item: Any, block: bool = True, timeout: float | None = None) -> None:
        if self.full():
            raise Full
        self._put(item)

    def get(self, block: bool = True, timeout: float | None = None) -> Any:
        if not self.queue:  # no other thread will come, so waiting could only be endless
            raise Empty
        return self._get()

    put_nowait, get_nowait = put, get

    def task_done(self) -> None:
        pass

    join = task_done

    def _put(self, item: Any) -> None:
        self.queue.append(item)

    def _get(self) -> Any:
        return self.queue.pop(0)


class SimpleQueue(Queue):
    pass


class LifoQueue(Queue):
    def _get(self) -> Any:
        return self.queue.pop()


class PriorityQueue(Queue):
    def _put(self, item: Any) -> None:
        heappush(self.queue, item)

    def _get(self) -> Any:
        return heappop(self.queue)
