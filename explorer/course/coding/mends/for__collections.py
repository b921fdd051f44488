"""Brython's deque lacks several methods, and deletes the wrong item at a negative index."""

from __future__ import annotations

from types import GenericAlias

TYPE_CHECKING = False  # Brython takes long to import typing
if TYPE_CHECKING:
    from collections import defaultdict
    from collections.abc import Iterable, Iterator
    from typing import Any


class deque:
    """On a list. At the sizes of the exercises, shifting one is quicker than anything else here."""

    __module__ = "collections"
    __hash__ = None  # type: ignore[assignment]
    __class_getitem__: Any = classmethod(GenericAlias)

    def __init__(self, iterable: Iterable[Any] = (), maxlen: int | None = None) -> None:
        if maxlen is not None and maxlen < 0:
            raise ValueError("maxlen must be non-negative")
        self.maxlen, self._changes = maxlen, 0
        self._items: list[Any] = []
        self.extend(iterable)

    def append(self, item: Any) -> None:
        self._changes += 1
        self._items.append(item)
        if self.maxlen is not None and len(self._items) > self.maxlen:
            self._items.pop(0)

    def appendleft(self, item: Any) -> None:
        self._changes += 1
        self._items.insert(0, item)
        if self.maxlen is not None and len(self._items) > self.maxlen:
            self._items.pop()

    def pop(self) -> Any:
        if not self._items:
            raise IndexError("pop from an empty deque")
        self._changes += 1
        return self._items.pop()

    def popleft(self) -> Any:
        if not self._items:
            raise IndexError("pop from an empty deque")
        self._changes += 1
        return self._items.pop(0)

    def extend(self, iterable: Iterable[Any]) -> None:
        for item in list(iterable) if iterable is self else iterable:
            self.append(item)

    def extendleft(self, iterable: Iterable[Any]) -> None:
        for item in list(iterable) if iterable is self else iterable:
            self.appendleft(item)

    def insert(self, place: int, item: Any) -> None:
        if len(self._items) == self.maxlen:
            raise IndexError("deque already at its maximum size")
        self._changes += 1
        self._items.insert(place, item)

    def remove(self, item: Any) -> None:
        del self[self.index(item)]

    def clear(self) -> None:
        self._become([])

    def reverse(self) -> None:
        self._become(self._items[::-1])

    def rotate(self, steps: int = 1) -> None:
        cut = -steps % len(self._items) if self._items else 0
        self._become(self._items[cut:] + self._items[:cut])

    def _become(self, items: list[Any]) -> None:
        self._changes += 1
        self._items = items

    def copy(self) -> deque:
        return type(self)(self._items, self.maxlen)

    __copy__ = copy

    def count(self, item: Any) -> int:
        return self._items.count(item)

    def index(self, item: Any, *bounds: int) -> int:
        try:
            return self._items.index(item, *bounds)
        except ValueError:
            raise ValueError(f"{item!r} is not in deque") from None

    def _checked(self, place: int) -> int:
        if not isinstance(place, int):
            raise TypeError(f"sequence index must be integer, not {type(place).__name__!r}")
        if not -len(self._items) <= place < len(self._items):
            raise IndexError("deque index out of range")
        return place

    def __getitem__(self, place: int) -> Any:
        return self._items[self._checked(place)]

    def __setitem__(self, place: int, item: Any) -> None:
        self._items[self._checked(place)] = item

    def __delitem__(self, place: int) -> None:
        self._items.pop(self._checked(place))
        self._changes += 1

    def __len__(self) -> int:
        return len(self._items)

    def __contains__(self, item: Any) -> bool:
        return item in self._items

    def __iter__(self) -> Iterator[Any]:
        return self._unchanged(iter(self._items), self._changes)

    def __reversed__(self) -> Iterator[Any]:
        return self._unchanged(reversed(self._items), self._changes)

    def _unchanged(self, items: Iterator[Any], changes: int) -> Iterator[Any]:
        for item in items:
            yield item
            if self._changes != changes:
                raise RuntimeError("deque mutated during iteration")

    def __add__(self, other: Any) -> Any:
        if not isinstance(other, deque):
            return NotImplemented
        return type(self)(self._items + other._items, self.maxlen)

    def __iadd__(self, other: Any) -> Any:
        self.extend(other)
        return self

    def __mul__(self, times: int) -> deque:
        return type(self)(self._items * times, self.maxlen)

    __rmul__ = __mul__

    def __imul__(self, times: int) -> deque:
        self._become((self * times)._items)
        return self

    def __eq__(self, other: object) -> Any:
        return self._items == other._items if isinstance(other, deque) else NotImplemented

    def __lt__(self, other: object) -> Any:
        return self._items < other._items if isinstance(other, deque) else NotImplemented

    def __le__(self, other: object) -> Any:
        return self._items <= other._items if isinstance(other, deque) else NotImplemented

    def __reduce__(self) -> Any:
        return type(self), (list(self._items), self.maxlen)

    def __repr__(self) -> str:
        limit = "" if self.maxlen is None else f", maxlen={self.maxlen}"
        return f"deque({self._items!r}{limit})"


def _pop(self: Any, key: Any, *default: Any) -> Any:
    """Brython's makes up a value for a missing key."""
    if key in self:
        return dict.pop(self, key)
    if not default:
        raise KeyError(key)
    return default[0]


def _joined(self: Any, other: Any) -> Any:
    joined = self.copy()
    joined.update(other)
    return joined


defaultdict.pop, defaultdict.__or__ = _pop, _joined  # type: ignore[method-assign]
