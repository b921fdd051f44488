"""Parts of itertools that Brython lacks or gets wrong. Its `accumulate` starts afresh at each 0."""

from __future__ import annotations

import itertools

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from typing import Any


def accumulate(
    iterable: Iterable[Any], func: Callable[[Any, Any], Any] | None = None, *, initial: Any = None
) -> Iterator[Any]:
    total, add = initial, func or (lambda a, b: a + b)
    if total is not None:
        yield total
    for item in iterable:
        total = item if total is None else add(total, item)
        yield total


def pairwise(iterable: Iterable[Any]) -> Iterator[tuple[Any, Any]]:
    before = None
    for k, item in enumerate(iterable):
        if k:
            yield before, item
        before = item


def islice(iterable: Iterable[Any], *bounds: int | None) -> Iterator[Any]:
    start, stop, step = (0, *bounds, 1) if len(bounds) == 1 else (*bounds, 1)[:3]
    start, step = start or 0, step or 1
    for k, item in zip(itertools.count() if stop is None else range(stop), iterable, strict=False):
        if k >= start and (k - start) % step == 0:
            yield item


def mend_itertools() -> None:
    for function in accumulate, pairwise, islice:
        setattr(itertools, function.__name__, function)
