"""Brython lacks `pairwise`. Its `accumulate` starts afresh at each 0, and its `islice` overruns."""

from __future__ import annotations

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable, Iterator
    from typing import Any


def accumulate(
    iterable: Iterable[Any], func: Callable[[Any, Any], Any] | None = None, *, initial: Any = None
) -> Iterator[Any]:
    total, has_total = initial, initial is not None
    if has_total:
        yield total
    for item in iterable:
        if not has_total:
            total, has_total = item, True
        else:
            total = total + item if func is None else func(total, item)
        yield total


def pairwise(iterable: Iterable[Any]) -> Iterator[tuple[Any, Any]]:
    before = None
    for k, item in enumerate(iterable):
        if k:
            yield before, item
        before = item


def islice(iterable: Iterable[Any], *bounds: int | None) -> Iterator[Any]:
    if any(bound is not None and bound < 0 for bound in bounds):
        raise ValueError("Indices for islice() must be None or an integer: 0 <= x <= sys.maxsize.")
    start, stop, step = (0, *bounds, 1) if len(bounds) == 1 else (*bounds, 1)[:3]
    return _sliced(iter(iterable), start or 0, stop, step or 1)


def _sliced(items: Iterator[Any], start: int, stop: int | None, step: int) -> Iterator[Any]:
    if stop == 0:
        return
    for k, item in enumerate(items):
        if k >= start and (k - start) % step == 0:
            yield item
        if k + 1 == stop:
            return
